// One row of the walk: a fact, a requirement with its answer and record, or the auditor's own violation.

import { button, byId, element, fields, foldable, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, field, flagOf, picturePicker, thumbnail, typed } from "./fields.js";
import { linkTo } from "./navigation.js";
import { pinControl } from "./pins.js";
import { idOf } from "./problems.js";

const ANSWERS = [["так", "true"], ["ні", "false"], ["не стосується", "not_applicable"]];
const TONES = { met: "good", violated: "bad" };
const visibleGroups = () => [...document.querySelectorAll("#checklist .answers")].filter((each) => each.checkVisibility());

export function radios(path, legend, stored, options) {
  const chosen = flagOf(stored);
  const inputs = options.map(([word, key, label], index) => {
    const input = element("input", { type: "radio", name: idOf(path), id: `${idOf(path)}-${index}`, checked: [word, key].includes(chosen), onchange: () => typed(path, word) });
    return element("label", {}, input, label ?? word);
  });
  const clear = () => {
    for (const label of inputs) label.firstChild.checked = false;
    typed(path, "");
  };
  const group = element("div", { class: "answers", role: "radiogroup", "aria-label": legend }, inputs, button({ class: "quiet", tabindex: "-1", "aria-label": `Зняти відповідь: ${legend}`, title: "Зняти відповідь", onclick: clear }, "✕"));
  // A digit answers and goes on to the next question; 0 takes the answer back.
  group.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (event.key === "0") return clear();
    if (!inputs[event.key - 1]) return;
    inputs[event.key - 1].firstChild.click();
    const groups = visibleGroups();
    const next = groups[groups.indexOf(group) + 1];
    (next?.querySelector(":checked") ?? next?.querySelector("input"))?.focus();
  });
  return group;
}

// A digit pressed elsewhere on the page goes to the question last clicked, or else to the first open one.
let clicked = null;
document.addEventListener("click", ({ target }) => (clicked = target.closest?.("#checklist .item")));
document.addEventListener("keydown", (event) => {
  if (!/^[123]$/.test(event.key) || event.ctrlKey || event.altKey || event.metaKey || event.target.closest("input, select, textarea, dialog, .answers")) return;
  const groups = visibleGroups();
  const group = groups.find((each) => clicked?.contains(each)) ?? groups.find((each) => !each.querySelector(":checked") && (each.closest(".item").dataset.outcome ?? "unchecked") === "unchecked");
  group?.dispatchEvent(new KeyboardEvent("keydown", { key: event.key }));
});

export function fact({ path, where, ...spec }) {
  if (spec.kind !== "flag") return element("div", { class: "item" }, field(path, spec));
  return element("div", { class: "item" }, element("div", { class: "question" }, element("span", {}, spec.title), radios(path, spec.title, draft.text(path), ANSWERS.slice(0, 2))), errorFor(path));
}

export function photos(path) {
  const list = [...path, "photos"];
  const names = () => [draft.read(list) ?? []].flat();
  const set = (next) => (next.length ? draft.write(list, next) : draft.remove(list));
  const shown = names().map((name) => element("span", {}, thumbnail(name), button({ class: "quiet", "aria-label": "Прибрати фото", onclick: () => draft.edit(() => set(names().filter((other) => other !== name))) }, "✕")));
  return [shown, picturePicker("Додати фото…", (name) => set([...new Set([...names(), name])]), true), errorFor(list)];
}

export const fieldsOf = (path, ...keys) => fields(keys.map((key) => field([...path, key])));

export function requirement({ path, title, text, citation, asks, last, isByItself, isByDescription }) {
  const more = () => [
    hint(`${citation}.`),
    fields(Object.entries(asks).map(([name, spec]) => field([...path, name], spec))),
    fieldsOf(path, "note", "deadline", "responsible", "cost", "reason"),
    toolbar(photos(path), pinControl(path)),
  ];
  return element(
    "div",
    { class: "item", id: `${idOf(path)}-item` },
    element(
      "div",
      { class: "question" },
      element("span", {}, element("b", {}, title), " ", element("span", { class: "badge" }), hint(text)),
      radios([...path, "answer"], title, draft.text(path) || draft.text([...path, "answer"]), ANSWERS),
    ),
    last && element("p", { class: "last" }, `Минулого разу: ${last}`),
    element("p", { class: "found" }),
    isByDescription && path.length > 3 && element("p", { class: "hint" }, "Це визначено за описом. Якщо стан змінився, ", element("a", { href: linkTo(path.slice(0, 2)) }, "виправте опис"), "."),
    errorFor(path),
    foldable(idOf(path), Object.keys(asks).length ? "Виміри, примітка, строк, фото" : "Примітка, строк, фото", more, { style: "more", open: isByItself }),
  );
}

export function showOutcome({ path, outcome, label, found }, onlyOpen) {
  const row = byId(`${idOf(path)}-item`);
  if (!row) return;
  Object.assign(row.querySelector(".badge"), { textContent: label, className: `badge ${TONES[outcome] ?? ""}` });
  row.querySelector(".found").textContent = found;
  row.dataset.outcome = outcome;
  // The row that is being worked on stays, however it is answered.
  row.hidden = onlyOpen && outcome !== "unchecked" && !row.contains(document.activeElement);
}

export function ownViolation(path) {
  const remover = button({ class: "danger", onclick: () => draft.edit(() => draft.remove(path)) }, "Видалити порушення");
  return element("div", { class: "item" }, fieldsOf(path, "text", "remedy", "basis", "urgency", "deadline", "responsible", "cost"), toolbar(photos(path), pinControl(path), remover), errorFor(path));
}
