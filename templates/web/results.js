// The results beside the form, and the derivation of any of them.

import { button, byId, element, showMessage } from "./dom.js";
import * as draft from "./draft.js";
import { describe, markProblems, reveal } from "./form.js";
import { ask } from "./server.js";

const MOST_PROBLEMS = 100;
const TWO_ESTIMATES =
  "Пожежний ризик визначено двічі: за методикою, для якої досить однієї справної системи, і за контрольною оцінкою, " +
  "що враховує лише повністю укомплектовані системи. Загальний клас дає гірший результат.";
const unfolded = new Set();
let trail = [];

const tone = (severity) => (severity === 0 ? "good" : severity > 0.9 ? "bad" : severity > 0.4 ? "mixed" : "");

function row({ id, title, shown, severity, symbolHtml }, style = "") {
  const symbol = symbolHtml && [element("span", { class: "symbol", serverHtml: symbolHtml }), " — "];
  return button(
    { class: `row ${style} ${tone(severity)}`, onclick: () => openDerivation([...trail, id]) },
    element("span", {}, symbol, title),
    element("b", {}, shown),
  );
}

function foldable(title, content) {
  const remember = (event) => unfolded[event.target.open ? "add" : "delete"](title);
  return element("details", { open: unfolded.has(title), ontoggle: remember }, element("summary", {}, title), content);
}

const note = (text) => element("p", { class: "note" }, text);

export function showResults({ headline, groups, warnings, cautions, doubts }) {
  markProblems([]);
  const drawn = groups.map((group) => {
    const content = [...group.rows.map((each) => row(each)), ...group.notes.map(note)];
    return group.secondary ? foldable(group.title, content) : element("div", {}, element("h3", {}, group.title), content);
  });
  byId("results").replaceChildren(
    element(
      "div",
      {},
      headline && row(headline, "headline"),
      doubts.map((text) => element("p", { class: "note doubt" }, text)),
      headline && element("p", { class: "hint" }, TWO_ESTIMATES),
      cautions.map(note),
      warnings.length && foldable("Застереження щодо норм", warnings.map(note)),
      groups.length && element("p", { class: "hint" }, "Натисніть на будь-який рядок, щоб побачити, звідки взялося число."),
      drawn,
    ),
  );
  byId("status").textContent = headline ? `${headline.title}: ${headline.shown}` : "До результатів";
}

export function showProblems(problems) {
  // An untouched form is not yet wrong: the list says what it needs.
  markProblems(draft.isUntouched() ? [] : problems);
  const rows = problems.slice(0, MOST_PROBLEMS).map(({ location, message }) =>
    button({ class: "row problem", onclick: () => reveal(location) }, element("b", {}, describe(location)), message),
  );
  const title = `Що треба заповнити чи виправити: ${problems.length}`;
  byId("results").replaceChildren(element("h3", {}, title), ...rows);
  byId("status").textContent = title;
}

async function openDerivation(next) {
  let step;
  try {
    step = await ask(`explain?id=${encodeURIComponent(next.at(-1))}`, draft.asJson());
  } catch (refusal) {
    byId("derivation").close();
    return showMessage(refusal.message);
  }
  trail = next;
  const title = element("h2", { id: "derivation-title", tabindex: "-1" }, `${step.title}: ${step.shown}`);
  byId("derivation-body").replaceChildren(
    element(
      "div",
      {},
      title,
      step.equationHtml && element("div", { serverHtml: step.equationHtml }),
      step.conditionHtml && element("p", {}, "Умова: ", element("span", { class: "symbol", serverHtml: step.conditionHtml })),
      step.reason && element("p", {}, step.reason),
      step.source && element("p", { class: "hint" }, `Джерело: ${step.source}`),
      step.uses.map((used) => row(used)),
    ),
  );
  byId("derivation-back").hidden = trail.length < 2;
  if (!byId("derivation").open) byId("derivation").showModal();
  title.focus();
}

export function setUpDerivation() {
  byId("derivation-back").addEventListener("click", () => openDerivation(trail.slice(0, -1)));
  byId("derivation-close").addEventListener("click", () => byId("derivation").close());
  byId("derivation").addEventListener("close", () => (trail = []));
}
