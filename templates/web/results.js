// The results: the three answers first, then what to do, then the numbers.

import { follow, row } from "./derivation.js";
import { button, card, element, foldable, hint, tone } from "./dom.js";
import * as draft from "./draft.js";
import { titleAt } from "./schema.js";
import { ask, query } from "./server.js";

const MOST_PROBLEMS = 100;
const explain = (id) => () => follow((wanted) => ask(`explain${query({ id: wanted })}`, draft.asJson()), id);
const note = (text) => element("p", { class: "note" }, text);

function answer(question, { word, detail, severity, id }) {
  const content = [element("span", {}, `${question}?`), element("b", {}, word), element("span", {}, detail)];
  const style = `answer ${tone(severity)}`;
  return id ? button({ class: style, onclick: explain(id) }, content) : element("div", { class: style }, content);
}

function action({ where, text, urgency, cost, deadline }) {
  return element("li", {}, element("span", {}, element("b", {}, `${where}. `), text, " ", element("span", { class: "badge" }, [urgency, deadline].filter(Boolean).join(", "))), cost && element("b", {}, cost));
}

export function resultsPage({ headline, questions, buildings, rules, actions, total, heed, groups, doubts, cautions, warnings }) {
  const others = [...cautions, ...warnings];
  return [
    headline && row(headline, explain(headline.id), "headline"),
    doubts.map((text) => element("p", { class: "note doubt" }, text)),
    buildings.map(({ name, answers }) => card(name, element("div", { class: "three" }, answers.map((each, index) => answer(questions[index], each))))),
    rules && hint(`Вимоги загалом: ${rules}.`),
    actions.length > 0 && card("Що зробити", element("ol", { class: "actions" }, actions.map(action)), total && row(total, explain(total.id))),
    heed.length > 0 && card("На що зважити", heed.map(note)),
    others.length > 0 && foldable("warnings", `Усі застереження (${others.length})`, () => others.map(note)),
    groups.length > 0 && [element("h2", {}, "Числа"), hint("Натисніть на будь-який рядок, щоб побачити, звідки взялося число.")],
    groups.map((group) => foldable(`results ${group.title}`, group.title, () => [group.rows.map((each) => row(each, explain(each.id))), group.notes.map(note)])),
  ];
}

function describe(location) {
  const words = location.map((key, depth) => {
    const path = location.slice(0, depth + 1);
    if (typeof key === "number") return draft.text([...path, "name"]) || `${titleAt(path.slice(0, -1))}, № ${key + 1}`;
    return typeof location[depth + 1] === "number" ? "" : ["checks", "facts"].includes(location[depth - 1]) ? key : titleAt(path);
  });
  return words.filter(Boolean).join(" → ");
}

export function problemsPage(problems, reveal) {
  const rows = problems.slice(0, MOST_PROBLEMS).map(({ file, location, message }) => {
    const isOfAudit = !file || file === "audit.yaml";
    return button({ class: "row problem", onclick: () => isOfAudit && reveal(location) }, element("b", {}, isOfAudit ? describe(location) : file), element("span", {}, message));
  });
  return card("Що треба заповнити чи виправити", hint("Результати з’являться, щойно опис стане повним. Усе введене вже збережено."), rows);
}
