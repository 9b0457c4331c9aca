// Finding any field of the audit, or any question of the checklist, by its words.

import { fetchQuestions } from "./checklist.js";
import { button, closeDialog, element, fill, hint, openDialog } from "./dom.js";
import * as draft from "./draft.js";
import { reveal } from "./navigation.js";
import { allPlaces, fullNameOf, partsOf, placeHolding } from "./places.js";
import { specAt } from "./schema.js";

const MOST_FOUND = 30;
// Places are searched by themselves; the rest is not typed, or has a page of its own kind.
const SKIPPED = ["id", "format", "site", "buildings", "rooms", "ways", "outdoors", "tanks", "checks", "facts", "previous"];
// A building that is described by rooms has these in its rooms.
const OF_A_BOX = /^(length|width|height|people|occupied_per_day|floor_value|sprinklers|fire|evacuation|timing|(protection|measures)\.(?!control_panel|ways).*)(\.|$)/;

function fieldsUnder(path, titles) {
  const spec = specAt(path);
  if (spec.kind || !(spec.properties ?? spec.items?.properties)) return [{ path, titles, about: spec.description }];
  const inner = spec.items ? [...path, 0] : path;
  return Object.keys(specAt(inner).properties).filter((key) => !SKIPPED.includes(key)).flatMap((key) => fieldsUnder([...inner, key], [...titles, specAt([...inner, key]).title]));
}

function fieldsOfPlace(place) {
  const found = fieldsUnder(place, []).map((each) => ({ ...each, where: place.length ? fullNameOf(place) : "" }));
  return place[0] === "buildings" && place.length === 2 && partsOf(place).length ? found.filter(({ path }) => !OF_A_BOX.test(path.slice(2).join("."))) : found;
}

export async function findField(current) {
  const { items, facts } = await fetchQuestions().catch(() => ({ items: [], facts: [] }));
  const questions = [...facts, ...items].map(({ path, title, text }) => ({ path, titles: ["Перевірка вимог", title], about: text, where: fullNameOf(placeHolding(path)) }));
  const all = [...[[], ...allPlaces(), ...draft.items(["tanks"])].flatMap(fieldsOfPlace), ...questions];
  const found = element("div", { "aria-live": "polite" });
  const oninput = ({ target }) => {
    const words = target.value.toLowerCase().split(/\s+/).filter(Boolean).map((word) => (word.length > 5 ? word.slice(0, -2) : word));
    const has = (...texts) => words.every((word) => texts.join(" ").toLowerCase().includes(word));
    const rank = ({ path, titles, where }) => 4 * has(titles, where) + 2 * (current && draft.startsWith(path, current) ? 1 : 0) + has(titles.at(-1));
    const matches = words.length ? all.filter(({ titles, about, where }) => has(titles, about, where)).sort((one, other) => rank(other) - rank(one)) : [];
    // Each field once, at its likeliest place, before the same field at the others.
    const groups = [...Map.groupBy(matches, ({ titles }) => titles.join()).values()];
    const rows = [...groups.map(([first]) => first), ...groups.flatMap((group) => group.slice(1))].slice(0, MOST_FOUND);
    const row = ({ path, titles, where }) => button({ class: "row problem", onclick: () => (closeDialog(), reveal(path)) }, element("b", {}, titles.join(" → ")), hint(where));
    fill(found, rows.map(row), words.length > 0 && !rows.length && hint("Нічого не знайдено."));
  };
  const onsubmit = (event) => (event.preventDefault(), found.querySelector("button")?.click());
  openDialog("Знайти поле", element("form", { onsubmit }, element("label", { class: "field" }, "Назва поля чи вимоги; можна додати назву приміщення", element("input", { type: "search", autofocus: true, oninput }))), found);
}
