// What the last visit found, and what has become of it.

import { fetchQuestions } from "./checklist.js";
import { button, byId, card, element, foldable, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, field, thumbnail } from "./fields.js";
import { reveal } from "./navigation.js";
import { allPlaces, placeWithId } from "./places.js";
import { idOf } from "./problems.js";
import { fieldsOf, photos, radios } from "./questions.js";
import { specAt } from "./schema.js";

const TONES = { fixed: "good", overdue: "bad", open: "bad" };
const STATES = [["так", "true", "усунено"], ["ні", "false", "не усунено"]];
const violations = () => draft.items(["previous", "violations"]);

function violation(path) {
  const text = (key) => draft.text([...path, key]);
  const [today, place] = [[...path, "today"], placeWithId(text("place"))];
  const isOurs = place && !text("id").startsWith("violations.") && (place[0] === "site" || draft.text([...place, "name"]) === text("where"));
  const answer = isOurs && draft.read([...today, "fixed"]) == null
    ? button({ onclick: () => reveal([...place, "checks", text("id")]) }, "До вимоги")
    : radios([...today, "fixed"], `Стан сьогодні: ${text("text")}`, draft.text([...today, "fixed"]), STATES);
  return element(
    "div",
    { class: "item", id: `${idOf(path)}-item` },
    element("div", { class: "question" }, element("span", {}, element("b", {}, `${text("where")}. `), text("text"), " ", element("span", { class: "badge" })), answer),
    hint([`Виявлено ${text("since")}`, text("deadline") && `строк — ${text("deadline")}`, text("responsible")].filter(Boolean).join("; ")),
    element("p", { class: "found" }),
    toolbar([draft.read([...path, "photos"]) ?? []].flat().map(thumbnail)),
    foldable(idOf(today), "Примітка й фото теперішнього стану", () => [fieldsOf(today, "note", ...(answer.matches(".answers") ? ["deadline", "responsible", "cost"] : [])), toolbar(photos(today))], { style: "more" }),
    errorFor(path),
  );
}

export async function refreshPrevious() {
  const { past } = await fetchQuestions().catch(() => ({ past: [] }));
  for (const [index, { status, label, why }] of past.entries()) {
    const row = byId(`${idOf(["previous", "violations", index])}-item`);
    if (!row) continue;
    Object.assign(row.querySelector(".badge"), { textContent: label, className: `badge ${TONES[status] ?? ""}` });
    row.querySelector(".found").textContent = why;
  }
}

function measure(path) {
  const text = (key) => draft.text([...path, key]);
  const isCarried = draft.items(["actions"]).some((entry) => ["line", "text"].every((key) => draft.text([...entry, key]) === text(key)));
  const { was, is_done: _, ...entry } = draft.read(path) ?? {};
  const carry = button({ onclick: () => draft.edit(() => draft.append(["actions"], structuredClone(entry))) }, "Не виконано: перенести до заходів");
  const terms = [text("where"), text("deadline") && `строк — ${text("deadline")}`, text("responsible")].filter(Boolean).join("; ");
  return element("div", { class: "item question" }, element("span", {}, was || text("text"), hint(terms)), isCarried ? hint("перенесено до заходів") : [field([...path, "is_done"]), carry]);
}

// What may well hold today too, but only by the auditor's own act.
function sameAsThen(key, today, label) {
  const then = draft.read(["previous", key]);
  const take = () => draft.edit(() => draft.write(today, structuredClone(then)));
  return then != null && draft.read(today) == null && button({ onclick: take }, label);
}

function note(path) {
  const [where, text] = [draft.text([...path, "where"]), draft.text([...path, "text"])];
  const [place, another] = allPlaces().filter((each) => draft.text([...each, "name"]) === where && specAt([...each, "note"]));
  const isFree = place && !another && draft.read([...place, "note"]) == null;
  const carry = () => draft.edit(() => draft.write([...place, "note"], text));
  return element("div", { class: "item question" }, element("span", {}, element("b", {}, `${where}. `), text), isFree && button({ onclick: carry }, "Чинна й сьогодні"));
}

export function previousPage() {
  const measures = draft.items(["previous", "actions"]).map(measure);
  const notes = draft.items(["previous", "notes"]).map(note);
  const conclusion = draft.text(["previous", "conclusion"]);
  return [
    hint(`Обстеження від ${draft.text(["previous", "date"])}. Порушення вимоги стає усуненим, коли ви сьогодні відповісте на неї «так». Якщо ж його визначено за описом (двері, вогнегасники, сповіщувачі), виправте таблиці будівлі.`),
    toolbar(sameAsThen("auditors", ["audit", "auditors"], "Ті самі виконавці"), sameAsThen("approved_by", ["audit", "approved_by"], "Затверджує та сама особа"), sameAsThen("figures", ["figures"], "Узяти тодішні рисунки")),
    card("Що було виявлено", violations().length ? violations().map(violation) : hint("Порушень не було."), errorFor(["previous"])),
    measures.length > 0 && card("Ваші тодішні заходи й уточнення", measures),
    conclusion && card("Тодішній висновок", element("p", {}, conclusion)),
    notes.length > 0 && card("Тодішні примітки", notes),
  ];
}
