// The table of measures, where the auditor has the last word: any line can be amended, and some declined.

import { askFor, button, card, element, fields, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, field } from "./fields.js";
import { reveal } from "./navigation.js";
import { allPlaces, fullNameOf } from "./places.js";
import { fieldsOf } from "./questions.js";
import { specAt } from "./schema.js";

const entries = () => draft.items(["actions"]);
const lineOf = (entry) => draft.text([...entry, "line"]);
const remover = (path, label) => button({ onclick: () => draft.edit(() => draft.remove(path)) }, label);

export function actionText({ where, text, urgency, cost, deadline, responsible }) {
  const terms = [urgency, deadline, responsible].filter(Boolean).join(", ");
  return element("div", { class: "action" }, element("span", {}, element("b", {}, `${where}. `), text, " ", element("span", { class: "badge" }, terms)), cost && element("b", {}, cost));
}

function add(entry, first) {
  let path;
  draft.edit(() => (path = draft.append(["actions"], entry)));
  reveal([...path, first]);
}

function decline(path) {
  const use = (reason) => draft.edit(() => draft.write(path, reason));
  askFor("Відхилити захід", [{ label: "Чому його не можна виконати" }], "Відхилити", use, "Підставу буде надруковано, а план — складено без цього заходу. Порушення, яке він усував, залишиться.");
}

const amended = (path) => field(path, { ...specAt(path), assumed: path.at(-1) === "urgency" ? "без змін" : undefined });
const amendment = (entry) => [fields(["deadline", "responsible", "urgency", "text"].map((key) => amended([...entry, key]))), toolbar(remover(entry, "Прибрати уточнення")), errorFor(entry)];

function line(action) {
  const entry = entries().find((each) => draft.isSame(lineOf(each), action.line));
  const tool = (label, onclick) => button({ class: "quiet", "aria-label": `${label}: ${action.where}. ${action.text}`, onclick }, label);
  const tools = toolbar(!entry && tool("Строк, відповідальний, формулювання", () => add({ line: action.line }, "deadline")), action.declineAt && tool("Відхилити…", () => decline(action.declineAt)));
  return element("li", {}, actionText(action), tools, entry && amendment(entry));
}

function declined() {
  const of = (place) => Object.keys(draft.read([...place, "declined"]) ?? {}).map((kind) => [...place, "declined", kind]);
  return allPlaces().flatMap((place) => of(place).map((path) => element("div", { class: "item" }, element("b", {}, fullNameOf(place)), fields(field(path)), toolbar(remover(path, "Повернути захід до плану")))));
}

// `actions` are those of the last calculation that succeeded, so that a half-typed date does not take the list away.
export function measuresPage(actions) {
  const lines = actions?.filter((action) => action.line) ?? [];
  const own = entries().filter((entry) => !lineOf(entry)).map((entry) => element("div", { class: "item" }, fieldsOf(entry, "text", "where", "urgency", "deadline", "responsible", "cost"), toolbar(remover(entry, "Видалити захід")), errorFor(entry)));
  const stray = entries().filter((entry) => lineOf(entry) && !lines.some(({ line }) => draft.isSame(line, lineOf(entry))));
  return [
    card("Ваші заходи", own, toolbar(button({ id: "add-action", onclick: () => add({}, "text") }, "+ Додати захід"))),
    declined().length > 0 && card("Відхилені заходи", declined()),
    stray.length > 0 && card("Уточнення до заходів, яких зараз у переліку немає", stray.map((entry) => element("div", { class: "item" }, amendment(entry)))),
    card("Заходи, які визначила програма", actions ? element("ol", { class: "actions" }, lines.map(line)) : hint("Заходи з’являться, щойно опис стане повним.")),
  ];
}
