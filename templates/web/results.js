// The results: the answers and the first things to do, then the numbers; or what is still to be typed.

import { follow, row } from "./derivation.js";
import { button, card, element, foldable, hint, tone } from "./dom.js";
import * as draft from "./draft.js";
import { actionText } from "./measures.js";
import { linkTo, reveal } from "./navigation.js";
import { asSentence, withoutKeys } from "./problems.js";
import { context, titleAt } from "./schema.js";
import { ask, query } from "./server.js";

const FIRST_ACTIONS = 5;
const MOST_PROBLEMS = 100;
const explain = (id) => () => follow((wanted) => ask(`explain${query({ id: wanted })}`, draft.asJson()), id);
const note = (text) => element("p", { class: "note" }, text);

function answer(question, { word, detail, severity, id }) {
  const content = [element("span", {}, `${question}?`), element("b", {}, word), element("span", {}, detail)];
  const style = `answer ${tone(severity)}`;
  return id ? button({ class: style, onclick: explain(id) }, content) : element("div", { class: style }, content);
}

function violations({ violated, probable, unchecked, met }) {
  const headline = violated ? `Порушень вимог: ${violated}` : probable ? "Є лише імовірні порушення" : "Серед перевірених вимог порушень немає";
  const counts = [`виконано — ${met}`, probable && `імовірних порушень — ${probable}`, `не перевірено — ${unchecked}`].filter(Boolean).join("; ");
  return [element("p", { class: "lead-answer" }, headline), element("p", {}, `Вимоги: ${counts}. `, unchecked > 0 && element("a", { href: linkTo(["checklist"]) }, "Продовжити перевірку"))];
}

// In the order of the report's summary: what the law backs, the auditor's word, evacuation, and last the estimate of risk.
export function resultsPage({ headline, questions, buildings, tally, visits, actions, total, heed, groups, doubts, doubtFields, cautions, warnings }) {
  const others = [...cautions, ...warnings].map(withoutKeys);
  const conclusion = draft.text(["conclusion"]);
  const doubt = (text, index) => element("p", { class: "note doubt" }, withoutKeys(text), " ", doubtFields[index].length > 0 && button({ class: "quiet", onclick: () => reveal(doubtFields[index]) }, "Перейти до поля"));
  const first = actions.slice(0, FIRST_ACTIONS).map((action) => element("li", {}, actionText(action)));
  return [
    doubts.length > 0 && card("Перевірте ці дані: від них залежить результат", doubts.map(doubt)),
    card("", tally && violations(tally), visits && element("p", {}, visits), element("p", {}, element("b", {}, "Ваш висновок. "), conclusion, " ", button({ class: "quiet", onclick: () => reveal(["conclusion"]) }, conclusion ? "Змінити" : "Написати"))),
    actions.length > 0 && card("Що зробити насамперед", element("ol", { class: "actions" }, first), total && row(total, explain(total.id)), element("a", { href: linkTo(["measures"]) }, `Усі заходи (${actions.length}), строки й відповідальні`)),
    buildings.map(({ name, answers }) => card(name, element("div", { class: "three" }, answers.map((each, index) => answer(questions[index], each))))),
    headline && card("Орієнтовний ризик", hint("Це не нормативний пожежний ризик за ДСТУ 8828:2019."), row({ ...headline, severity: undefined }, explain(headline.id))),
    heed.length > 0 && card("На що зважити", heed.map(note)),
    others.length > 0 && foldable("warnings", `Усі застереження (${others.length})`, () => others.map(note)),
    groups.length > 0 && [element("h2", {}, "Числа"), hint("Натисніть на будь-який рядок, щоб побачити, звідки взялося число.")],
    groups.map((group) => foldable(`results ${group.title}`, group.title, () => [group.rows.map((each) => row(each, explain(each.id))), group.notes.map(note)])),
  ];
}

export function describe(location) {
  const words = location.map((key, depth) => {
    const path = location.slice(0, depth + 1);
    if (typeof key === "number") return draft.text([...path, "name"]) || `${titleAt(path.slice(0, -1))}, № ${key + 1}`;
    return typeof location[depth + 1] === "number" ? "" : ["checks", "facts"].includes(location[depth - 1]) ? (context.norms.get(key)?.title ?? key) : titleAt(path);
  });
  return words.filter(Boolean).join(" → ");
}

export function problemsPage(problems) {
  const rows = problems.slice(0, MOST_PROBLEMS).map(({ file, location, message }) => {
    const isOfAudit = !file || file === "audit.yaml";
    return button({ class: "row problem", onclick: () => isOfAudit && reveal(location, true) }, element("b", {}, isOfAudit ? describe(location) : file), element("span", {}, asSentence(message)));
  });
  return card("Що треба заповнити чи виправити", hint("Результати з’являться, щойно опис стане повним. Усе введене вже збережено."), rows);
}
