// The faults of the draft, each shown beside its field, but only once the user has left that field.

import { byId } from "./dom.js";
import * as draft from "./draft.js";

export const idOf = (path) => `field-${path.join("-")}`;
const visited = new Set();
let problems = [];
let showsAll = false;

export const known = () => problems;
// A message names a field by its key too, for those who edit the file. What stands in «» is the user's own.
export const withoutKeys = (text) => text.replace(/(«[^»]*»)| \([a-z]+(?:_[a-z]+)*\)/g, "$1");
export const asSentence = (text) => text[0].toUpperCase() + withoutKeys(text.slice(1));

export function forget() {
  visited.clear();
  [problems, showsAll] = [[], false];
}

export function showAll() {
  showsAll = true;
  mark();
}

export function set(found) {
  problems = found;
  if (!found.length) showsAll = false;
  mark();
}

export function mark() {
  const slots = new Map([...document.querySelectorAll("#panel [data-error]")].map((slot) => [slot.dataset.error, slot]));
  const texts = new Map();
  for (const { location, message } of problems) {
    const id = idOf(location);
    const nearest = location.map((_, cut) => slots.get(idOf(location.slice(0, location.length - cut)))).filter(Boolean);
    const slot = nearest.find((each) => !each.closest("details:not([open])")) ?? nearest[0];
    // While a field is being typed in, an error may go but a new one may not come.
    const isBeingTyped = document.activeElement?.id === id && !slot?.textContent && !showsAll;
    const isDue = showsAll || visited.has(id) || (draft.read(location) ?? null) !== null || location.includes("checks");
    if (slot && isDue && !isBeingTyped) texts.set(slot, [...(texts.get(slot) ?? []), asSentence(message)]);
  }
  for (const [id, slot] of slots) {
    slot.textContent = texts.has(slot) ? (slot.dataset.prefix ?? "") + texts.get(slot).join(" ") : "";
    if (byId(id)?.matches("input, select, textarea")) byId(id).setAttribute("aria-invalid", texts.has(slot));
  }
}

document.addEventListener("focusout", ({ target }) => {
  if (!target.id?.startsWith("field-") || !target.isConnected) return;
  // A new row puts the focus in its first cell by itself; leaving that empty is no fault yet.
  const isUntouched = target.dataset.unasked && !target.value;
  delete target.dataset.unasked;
  if (isUntouched) return;
  visited.add(target.id);
  // Not at once: a message that moves the page between press and release would swallow the click.
  setTimeout(mark, 200);
});
