// Following a number down to its inputs and clauses.

import { button, element, hint, openDialog, reporting, tone } from "./dom.js";

export function row({ title, place, shown, severity, symbolHtml }, onclick, style = "") {
  const symbol = symbolHtml && [element("span", { class: "symbol", serverHtml: symbolHtml }), " — "];
  return button({ class: `row ${style} ${tone(severity)}`, onclick }, element("span", {}, symbol, title, place && element("span", { class: "hint" }, ` ${place}`)), element("b", {}, shown));
}

// `load` gives a step by its id; `trail` holds the ids from the first number to this one.
export const follow = reporting(async (load, ...trail) => {
  const step = await load(trail.at(-1));
  openDialog(
    `${step.title}: ${step.shown}`,
    trail.length > 1 && button({ onclick: () => follow(load, ...trail.slice(0, -1)) }, "← Назад"),
    hint(step.place),
    step.equationHtml && element("div", { class: "scroll", serverHtml: step.equationHtml }),
    step.conditionHtml && element("p", {}, "Умова: ", element("span", { class: "symbol", serverHtml: step.conditionHtml })),
    [step.reason, step.source && `Джерело: ${step.source}`, ...(step.details ?? [])].filter(Boolean).map((text) => element("p", {}, text)),
    step.uses.length > 0 && element("h3", {}, "З чого отримано"),
    step.uses.map((used) => row(used, () => follow(load, ...trail, used.id))),
  );
});
