// The pages of the site as a whole, and of a tank.

import { sheet, strangers } from "./blocks.js";
import { extinguishers } from "./building.js";
import { button, card, element, hint, showMessage, today, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { field, picturePicker } from "./fields.js";

function withoutFindings(node) {
  if (Array.isArray(node)) return node.map(withoutFindings);
  if (!draft.isBlock(node)) return node;
  return Object.fromEntries(Object.entries(node).filter(([key]) => key !== "checks").map(([key, value]) => [key, withoutFindings(value)]));
}

// Last year's «так» says nothing of this year.
export function startNewVisit() {
  const { conclusion, ...next } = withoutFindings(draft.read([]));
  const { number, ...audit } = next.audit ?? {};
  draft.replace({ ...next, audit: { ...audit, date: today() } });
  showMessage("Дату оновлено; відповіді, номер і висновок прибрано. Перевірте ціни та вік систем, заданий у роках.");
}

export function sitePage() {
  const page = sheet([]);
  return [
    page.card("", "Далі опишіть будівлі: для результату досить приміщень, виходів і людей. Число без одиниці буде взято в одиниці, указаній біля поля.", "site.name", "site.address", "audit.date"),
    page.folded("Титульний аркуш", "Незаповнене буде надруковано порожніми рядками.", "audit.number", "audit.customer", "audit.organisation", "audit.city", "audit.logo", "audit.approved_by", "audit.auditors", "audit.credentials"),
    [[], ["audit"], ["site"]].map(strangers),
    toolbar(button({ onclick: startNewVisit }, "Почати нове обстеження цього об’єкта")),
  ];
}

export function costsPage() {
  const page = sheet([], "format", "audit", "site", "buildings", "outdoors", "tanks", "figures", "conclusion");
  const prices = ["control_panel", "detectors", "sounders", "sprinklers", "exits", "fire_doors"].map((item) => `prices.${item}.price`);
  return [
    page.prices("Засоби захисту", "Необов’язково. За цінами (без монтажу, з пропозицій постачальників) програма добирає найдешевший план; без них план містить лише обов’язкові заходи.", prices),
    page.advanced("Пожежно-рятувальний підрозділ потрібен лише для збитків і ризику за методикою Коваля і Гуліди.")[0],
  ];
}

export function textsPage() {
  const page = sheet([]);
  const figure = (path) => element("div", { class: "fields item" }, field([...path, "file"]), field([...path, "caption"]), toolbar(button({ onclick: () => draft.edit(() => draft.remove(path)) }, "Прибрати рисунок")));
  return [
    page.card("", "", "site.description", "conclusion"),
    card("Плани та фотографії", hint("PNG або JPEG. Програма зменшить їх і прибере дані про місце зйомки."), draft.items(["figures"]).map(figure), toolbar(picturePicker("Додати рисунок…", (file) => draft.append(["figures"], { file }), true))),
  ];
}

export function outdoorPage(place) {
  const page = sheet(place, "id", "extinguishers", "facts", "checks");
  return [page.card("", "Для майданчика перевіряють лише вимоги.", "name", "use", "length", "width", "volume", "note"), extinguishers(place), strangers(place), toolbar(button({ class: "danger", onclick: () => draft.edit(() => draft.remove(place)) }, "Видалити майданчик"))];
}

export function tankPage(tank) {
  const page = sheet(tank, "id");
  return [page.card("", "Це розрахунок міцності стінки. Щоб перевірити вимоги пожежної безпеки до резервуара, додайте його як майданчик.", "name", "strength", "stress"), page.advanced(""), toolbar(button({ class: "danger", onclick: () => draft.edit(() => draft.remove(tank)) }, "Видалити резервуар"))];
}
