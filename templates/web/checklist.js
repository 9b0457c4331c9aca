// The walk round the site: facts, then each requirement with its answer, measurements, note and photos.

import { stranger } from "./blocks.js";
import { button, byId, card, element, fill, foldable, hint, keepingFocus, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, field, flagOf, picturePicker, thumbnail, typed } from "./fields.js";
import * as problems from "./problems.js";
import { fetchReport } from "./reports.js";
import { ask } from "./server.js";

const { idOf } = problems;
const ANSWERS = [["так", "true"], ["ні", "false"], ["не стосується", "not_applicable"]];
const TONES = { met: "good", violated: "bad" };
let drawnFor = "";
let latest = 0;
let onlyOpen = false;

function radios(path, legend, stored, options) {
  const chosen = flagOf(stored);
  const inputs = options.map(([word, key], index) => {
    const input = element("input", { type: "radio", name: idOf(path), id: `${idOf(path)}-${index}`, checked: [word, key].includes(chosen), onchange: () => typed(path, word) });
    return element("label", {}, input, word);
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
    const groups = [...document.querySelectorAll("#checklist .answers")].filter((each) => each.offsetParent);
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
  const groups = [...document.querySelectorAll("#checklist .answers")].filter((each) => each.offsetParent);
  const group = groups.find((each) => clicked?.contains(each)) ?? groups.find((each) => !each.querySelector(":checked") && (each.closest(".item").dataset.outcome ?? "unchecked") === "unchecked");
  group?.dispatchEvent(new KeyboardEvent("keydown", { key: event.key }));
});

function fact({ path, where, ...spec }) {
  const title = where ? `${where}: ${spec.title.toLowerCase()}` : spec.title;
  if (spec.kind !== "flag") return element("div", { class: "item" }, field(path, { ...spec, title }));
  return element("div", { class: "item" }, element("div", { class: "question" }, element("span", {}, title), radios(path, title, draft.text(path), ANSWERS.slice(0, 2))), errorFor(path));
}

function photos(path) {
  const list = [...path, "photos"];
  const names = [draft.read(list) ?? []].flat();
  const set = (next) => (next.length ? draft.write(list, next) : draft.remove(list));
  const shown = names.map((name) => element("span", {}, thumbnail(name), button({ class: "quiet", "aria-label": "Прибрати фото", onclick: () => draft.edit(() => set(names.filter((other) => other !== name))) }, "✕")));
  return toolbar(shown, picturePicker("Додати фото…", (name) => set([...new Set([...[draft.read(list) ?? []].flat(), name])]), true));
}

function item({ path, title, where, text, citation, asks }) {
  const legend = `${title} (${where})`;
  const fields = (...children) => element("div", { class: "fields" }, children);
  const more = () => [
    hint(`${text} ${citation}.`),
    fields(Object.entries(asks).map(([name, spec]) => field([...path, name], spec))),
    fields(["note", "deadline", "responsible", "cost", "reason"].map((key) => field([...path, key]))),
    photos(path),
  ];
  return element(
    "div",
    { class: "item", id: `${idOf(path)}-item` },
    element(
      "div",
      { class: "question" },
      element("span", {}, element("b", {}, title), element("span", { class: "hint" }, ` ${where} `), element("span", { class: "badge" })),
      radios([...path, "answer"], legend, draft.text(path) || draft.text([...path, "answer"]), ANSWERS),
    ),
    element("p", { class: "hint found" }),
    errorFor(path),
    foldable(idOf(path), Object.keys(asks).length ? "Текст вимоги, виміри, примітка, фото" : "Текст вимоги, примітка, фото", more, { style: "more" }),
  );
}

function update({ topics, unchecked, total }) {
  byId("checklist-count").textContent = `Перевірено ${total - unchecked} із ${total}; не перевірено — ${unchecked}`;
  Object.assign(byId("checklist-progress"), { max: total || 1, value: total - unchecked });
  for (const { path, outcome, label, found } of topics.flatMap((topic) => topic.items)) {
    const row = byId(`${idOf(path)}-item`);
    if (!row) continue;
    Object.assign(row.querySelector(".badge"), { textContent: label, className: `badge ${TONES[outcome] ?? ""}` });
    row.querySelector(".found").textContent = found;
    row.dataset.outcome = outcome;
    // The row that is being worked on stays, however it is answered.
    row.hidden = onlyOpen && outcome !== "unchecked" && !row.contains(document.activeElement);
  }
}

// Answers to requirements that the list lacks, because their names are mistyped, say.
function faulty(list) {
  const listed = new Set([...list.facts, ...list.topics.flatMap((topic) => topic.items)].map(({ path }) => idOf(path)));
  const cut = ({ location }) => location.slice(0, location.findIndex((key) => key === "checks" || key === "facts") + 2);
  const paths = problems.known().map(cut).filter((path) => path.length > 2 && !listed.has(idOf(path)) && draft.read(path) !== undefined);
  return [...new Map(paths.map((path) => [idOf(path), path])).values()];
}

export async function refreshChecklist(linkTo) {
  const mine = ++latest;
  const list = await ask("checklist", draft.asJson()).catch((refusal) => refusal);
  if (mine !== latest || !byId("checklist")) return;
  if (list.problems) {
    drawnFor = "";
    return fill(byId("checklist"), card("", "Перелік вимог залежить від опису об’єкта, а він ще неповний. ", element("a", { href: linkTo(["results"]) }, "Що треба заповнити")));
  }
  const unknown = faulty(list);
  const shape = JSON.stringify([unknown, list.facts, list.topics.map((topic) => topic.items.map(({ path }) => path))]);
  if (shape !== drawnFor) {
    const facts = list.facts.length > 0 && card("Що є на об’єкті", hint("Відповідь «ні» прибирає з переліку вимоги, які об’єкта не стосуються."), list.facts.map(fact));
    keepingFocus(() => fill(byId("checklist"), unknown.map(stranger), facts, list.topics.map(({ title, items }) => card(title, items.map(item)))));
    drawnFor = shape;
  }
  update(list);
  problems.mark();
}

export function checklistPage(linkTo, isRedrawn) {
  drawnFor = "";
  const onchange = ({ target }) => {
    onlyOpen = target.checked;
    refreshChecklist(linkTo);
  };
  return [
    hint("Клавіші 1, 2 і 3 ставлять відповідь «так», «ні» чи «не стосується» та відкривають наступне запитання; 0 знімає відповідь. «Так» означає, що вимогу виконано."),
    element(
      "div",
      { class: "card progress" },
      element("label", { id: "checklist-count", for: "checklist-progress" }, "Складаю перелік…"),
      element("progress", { id: "checklist-progress" }),
      toolbar(element("label", { class: "check" }, element("input", { type: "checkbox", id: "only-open", checked: onlyOpen, onchange }), "лише неперевірені"), button({ onclick: () => fetchReport("checklist") }, "Перелік для друку")),
    ),
    // The old list stays until the new one comes, so that the page does not jump.
    (isRedrawn && byId("checklist")) || element("div", { id: "checklist" }),
  ];
}
