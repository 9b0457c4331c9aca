// The list of the folder's audits, its bin, and drafts that the browser still holds.

import { askFor, button, byId, card, element, filePicker, fill, foldable, hint, reporting, showMessage, today, toolbar, when } from "./dom.js";
import { leftBehind, save } from "./saving.js";
import { context } from "./schema.js";
import { ask, auditPath, query } from "./server.js";

const SAMPLES = { sawmill: "Лісопильний завод", "sawmill-2": "Лісопильний завод, повторне обстеження", factory: "Фабрика з приміщеннями", workshop: "Цех як одне приміщення", tank: "Міцність резервуара" };
// Where the first release kept its draft, and the one before it.
const OLD_DRAFTS = ["firerisk.draft", "firerisk.previous"];
const IMPORTED = "firerisk.imported.";

const linkTo = (file) => `#edit/${encodeURIComponent(file)}`;
const stem = (file) => file.replace(/\.\w+$/, "");
const act = (label, action, attributes = {}) => button({ ...attributes, onclick: reporting(action) }, label);

async function create(title, content, more = {}) {
  const created = await ask(`audits${query({ title, ...more })}`, content);
  location.hash = linkTo(created.file);
  return created;
}

const afterOpening = (action) => addEventListener("hashchange", action, { once: true });

export async function importFile(file) {
  const { fromReport } = await create(file.name, file, { upload: "1" });
  if (fromReport) afterOpening(() => showMessage("Аудит відновлено зі звіту з тодішньою датою й відповідями.", act("Почати повторне обстеження…", () => offerNewVisit(file), { class: "primary" })));
}

// From an audit of the folder, by its name; or from an issued report, whose findings stay as they were issued.
export function offerNewVisit(source) {
  const start = async (date) => {
    await save();
    const { file, advice } = await (typeof source === "string" ? ask(auditPath(source, `/revisit${query({ date })}`), "") : ask(`revisit${query({ date })}`, source));
    afterOpening(() => showMessage(advice));
    location.hash = `${linkTo(file)}/previous`;
  };
  askFor("Повторне обстеження", [{ label: "Дата обстеження", value: today() }], "Почати", start, "Буде створено новий аудит. Попередній залишиться без змін.");
}

function newAudit() {
  const blank = (name) => ({ format: "1", audit: { date: today() }, site: { name }, buildings: [{ id: "building1", rooms: [{ id: "room1", exits: [{ to: "outside" }] }] }] });
  askFor("Новий аудит", [{ label: "Назва об’єкта" }], "Створити", (name) => create(name, JSON.stringify(blank(name))));
}

function auditRow({ file, name, date, changed, fault }) {
  const change = (rest) => ask(auditPath(file, rest), "").then(showAudits);
  const tool = (label, action) => act(label, action, { class: "quiet", "aria-label": `${label}: ${stem(file)}` });
  const rename = () => askFor("Перейменувати", [{ label: "Ім’я файлу", value: stem(file) }], "Перейменувати", (title) => change(`/rename${query({ title })}`));
  return element(
    "li",
    {},
    element("div", {}, element("a", { href: linkTo(file) }, stem(file)), hint(fault ?? [name !== stem(file) && name, date && `дата аудиту ${date}`, `змінено ${when(changed)}`].filter(Boolean).join(" · "))),
    toolbar(tool("Повторне обстеження", () => offerNewVisit(file)), tool("Створити копію", () => change("/duplicate")), tool("Перейменувати", rename), tool("У кошик", () => change("/discard"))),
  );
}

function offers() {
  const offer = (text, title, content, done) => {
    const take = async () => (await create(title, content), done());
    return element("div", { class: "note offer" }, element("span", {}, text), toolbar(act("Зберегти як аудит", take, { class: "primary" }), act("Не потрібно", () => (done(), showAudits()))));
  };
  // An old draft is only marked as taken: it stays in the browser.
  const old = OLD_DRAFTS.map((key) => [key, localStorage.getItem(key)]).filter(([key, text]) => text?.startsWith("{") && localStorage.getItem(IMPORTED + key) !== text);
  return [
    old.map(([key, text]) => {
      const name = String(JSON.parse(text).site?.name ?? "без назви");
      return offer(`У браузері є чернетка з попередньої версії програми: «${name}».`, name, text, () => localStorage.setItem(IMPORTED + key, text));
    }),
    leftBehind().map(({ key, file, text, at }) => offer(`У браузері є незбережені зміни до «${stem(file)}» від ${when(at)}.`, `${stem(file)} — відновлено`, text, () => localStorage.removeItem(key))),
  ];
}

export async function showAudits() {
  if (!context.hasFolder) return fill(byId("audits"), card("", "Щоб працювати з аудитами, відкрийте повну адресу, яку надрукувала команда «firerisk serve». Перевірка звіту й норми доступні й без неї."));
  const { folder, audits, bin } = await ask("audits");
  const sample = ([name, title]) => act(title, async () => (location.hash = linkTo((await ask(`samples/${name}${query({ title: `Приклад — ${title}` })}`, "")).file)));
  const restore = ({ stamp, file }) => element("li", {}, element("div", {}, stem(file), hint(`у кошику з ${when(stamp / 1000)}`)), act("Відновити", () => ask(`bin/${stamp}/restore`, "").then(showAudits), { "aria-label": `Відновити: ${stem(file)}` }));
  fill(
    byId("audits"),
    offers(),
    toolbar(act("+ Новий аудит", newAudit, { class: "primary" }), filePicker({}, "Відкрити файл аудиту чи звіт…", { id: "audit-file" }, importFile)),
    card("", audits.length ? element("ul", { class: "files" }, audits.map(auditRow)) : element("p", {}, "Аудитів ще немає. Створіть новий або перегляньте приклад."), hint(`Тека: ${folder}`)),
    bin.length > 0 && foldable("bin", `Кошик (${bin.length})`, () => element("ul", { class: "files" }, bin.map(restore))),
    card("Приклади", toolbar(Object.entries(SAMPLES).map(sample))),
  );
}
