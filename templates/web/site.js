// The pages of the site as a whole, and of a tank.

import { offerNewVisit } from "./audits.js";
import { listOf, sheet, strangers } from "./blocks.js";
import { button, card, element, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { field, picturePicker, thumbnail, errorFor } from "./fields.js";
import { removeFigure, replaceFigure } from "./pins.js";
import { fileName } from "./saving.js";
import { noExtinguishers } from "./tables.js";

export function sitePage() {
  const page = sheet([]);
  return [
    page.card("", "Далі опишіть будівлі: для результату досить приміщень, виходів і людей. Число без одиниці буде взято в одиниці, указаній біля поля.", "site.name", "site.address", "audit.date"),
    page.folded("Титульний аркуш", "Незаповнене буде надруковано порожніми рядками.", "audit.number", "audit.customer", "audit.organisation", "audit.city", "audit.logo", "audit.approved_by", "audit.auditors", "audit.credentials"),
    page.folded("Пожежно-рятувальний підрозділ", "Необов’язково. Досить відстані; решта потрібна лише для збитків і ризику за методикою Коваля і Гуліди.", "fire_service"),
    [[], ["audit"], ["site"]].map(strangers),
    toolbar(button({ onclick: () => offerNewVisit(fileName()) }, "Почати повторне обстеження…")),
  ];
}

export function costsPage() {
  const page = sheet([], "format", "audit", "site", "buildings", "outdoors", "tanks", "figures", "conclusion", "fire_service", "actions", "previous");
  const prices = ["control_panel", "detectors", "sounders", "sprinklers", "exits", "fire_doors"].map((item) => `prices.${item}.price`);
  return [
    page.prices("Засоби захисту", "Необов’язково. За цінами (без монтажу, з пропозицій постачальників) програма добирає найдешевший план; без них план містить лише обов’язкові заходи.", prices),
    page.advanced("")[0],
  ];
}

export function textsPage() {
  const page = sheet([]);
  const figure = (path) => element("div", { class: "fields item" }, element("div", {}, thumbnail(draft.text([...path, "file"])), errorFor([...path, "file"])), field([...path, "caption"]), toolbar(picturePicker("Замінити…", (file) => replaceFigure(path, file)), button({ onclick: () => draft.edit(() => removeFigure(path)) }, "Прибрати рисунок")));
  return [
    page.card("", "", "site.description", "conclusion"),
    card("Плани та фотографії", hint("PNG, JPEG чи HEIC. Програма зменшить їх і прибере дані про місце зйомки."), draft.items(["figures"]).map(figure), toolbar(picturePicker("Додати рисунок…", (file) => draft.append(["figures"], { file }), true))),
  ];
}

export function outdoorPage(place) {
  const page = sheet(place);
  const none = noExtinguishers(place);
  const extinguishers = card("Вогнегасники", hint("Тип пишіть, як на корпусі: ВП-5, ВВК-3,5."), listOf([...place, "extinguishers"], "Додати вогнегасники"), none && element("label", { class: "check" }, none, "Перевірено: вогнегасників немає"));
  return [page.card("", "Для майданчика перевіряють лише вимоги.", "name", "use", "length", "width", "volume", "note"), extinguishers, strangers(place), toolbar(button({ class: "danger", onclick: () => draft.edit(() => draft.remove(place)) }, "Видалити майданчик"))];
}

export function tankPage(tank) {
  const page = sheet(tank, "id");
  return [page.card("", "Це розрахунок міцності стінки. Щоб перевірити вимоги пожежної безпеки до резервуара, додайте його як майданчик.", "name", "strength", "stress"), page.advanced(""), toolbar(button({ class: "danger", onclick: () => draft.edit(() => draft.remove(tank)) }, "Видалити резервуар"))];
}
