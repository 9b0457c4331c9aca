// One field of the form, by its kind in the schema.

import { askFor, button, element, filePicker, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { nameOf, newRoom, newWay } from "./places.js";
import { idOf } from "./problems.js";
import { context, specAt } from "./schema.js";
import { ask, query } from "./server.js";

const BARE_NUMBER = /^[-+]?[\d\s.,]*\d([eе][-+]?\d+)?$/i;
const YEAR = /^(19|20|21)\d\d$/;
const YES = ["так", "true", "yes", "є", "1", "on", "да", "есть"];
const NO = ["ні", "false", "no", "немає", "0", "off", "нет"];
const OUTSIDE = { outside: "назовні" };
// A place that an exit leads to can be made from its drop-down. No id begins with a plus.
const NEW_PLACES = { "+level": "+ Новий коридор…", "+stairs_down": "+ Нові сходи вниз…", "+stairs_up": "+ Нові сходи вгору…", "+room": "+ Нове приміщення…" };

export const errorFor = (path, prefix) => element("p", { class: "error", id: `${idOf(path)}-error`, "data-error": idOf(path), "data-prefix": prefix });
export const flagOf = (value) => (YES.includes(value.toLowerCase()) ? "true" : NO.includes(value.toLowerCase()) ? "false" : value);
const store = (path, value) => (value === "" ? draft.remove(path) : draft.write(path, value));
export const typed = (path, value) => draft.edit(() => store(path, value), idOf(path));

// A bare number takes the unit shown beside the field, and is stored with it. For an age, 2014 is the year it began.
function withUnit(text, unit) {
  if (unit === "роки" && YEAR.test(text)) return `з ${text} року`;
  return unit && BARE_NUMBER.test(text) ? `${text} ${unit}` : text;
}

function withoutUnit(text, unit) {
  const number = unit && text.endsWith(` ${unit}`) ? text.slice(0, -unit.length - 1) : "";
  return BARE_NUMBER.test(number) ? number : text;
}

// The ways or rooms of the building that a field is in.
function placesFor(kind, path) {
  const building = path.slice(0, 2);
  const isProposed = path.includes("measures") && draft.items([...building, "measures", "ways"]).length > 0;
  const lists = kind === "room" ? [["rooms"]] : [isProposed ? ["measures", "ways"] : ["ways"], ["rooms"]];
  const others = lists.flatMap((list) => draft.items([...building, ...list])).filter((place) => !idOf(path).startsWith(`${idOf(place)}-`));
  const named = others.map((place) => [draft.text([...place, "id"]), nameOf(place)]);
  return { ...(kind === "way" && OUTSIDE), ...Object.fromEntries(named) };
}

function labelsOf(spec, path) {
  if (spec.kind === "way" || spec.kind === "room") return placesFor(spec.kind, path);
  if (spec.kind === "flag") return { true: "так", false: "ні" };
  // The schema sorts the labels by their keys; its examples keep their order.
  const ordered = spec.labels && Object.fromEntries((spec.examples ?? Object.keys(spec.labels)).map((key) => [key, spec.labels[key]]));
  return { material: context.materials, substance: context.substances }[spec.kind] ?? ordered;
}

const keyAmong = (labels, text) => Object.entries(labels).find((pair) => pair.some((word) => word.toLowerCase() === text.toLowerCase()))?.[0];

// What goes into the file for a text, typed or pasted.
export function valueOf(spec, path, text) {
  const labels = labelsOf(spec, path);
  if (spec.kind === "flag") return labels[flagOf(text)] ?? text;
  return labels ? (keyAmong(labels, text) ?? text) : withUnit(text, spec.unit);
}

// A stored value in the words that its field shows.
export function wordsOf(spec, path) {
  const labels = labelsOf(spec, path) ?? {};
  return [draft.read(path) ?? []].flat().map((text) => labels[keyAmong(labels, String(text))] ?? text).join("; ");
}

function textInput(spec, path, attributes, assumed) {
  const stored = [draft.read(path) ?? []].flat().filter((text) => typeof text === "string");
  const input = element("input", { ...attributes, type: "text", value: stored.map((text) => withoutUnit(text, spec.unit)).join("; ") });
  const unit = element("span", { class: "unit" }, spec.unit);
  // Where the user typed a unit of their own, ours would contradict it.
  const hasOwnUnit = (text) => text && withUnit(text, spec.unit) !== `${text} ${spec.unit}`;
  const showUnit = () => (unit.hidden = !spec.unit || input.value.split(";").some((text) => hasOwnUnit(text.trim())));
  showUnit();
  if (assumed) input.placeholder = withoutUnit(assumed.replaceAll("\u00a0", " "), spec.unit);
  if (spec.kind === "date") input.placeholder = "ДД.ММ.РРРР";
  input.addEventListener("input", () => {
    const parts = spec.kind === "groups" ? input.value.split(/;|,\s/) : [input.value];
    const values = parts.map((text) => withUnit(text.trim(), spec.unit)).filter(Boolean);
    typed(path, values.length > 1 ? values : (values[0] ?? ""));
    showUnit();
  });
  return [input, unit];
}

function makePlace(path, choice, use) {
  const [building, kind] = [path.slice(0, 2), choice.slice(1)];
  const questions = [{ label: "Назва" }, ...(kind === "room" ? [] : [{ label: "Довжина, м" }, { label: "Ширина, м" }])];
  const about = kind === "room" ? "Розміри й виходи допишіть у таблицях." : "Новий шлях вестиме назовні; це можна змінити в таблиці «Коридори та сходи».";
  askFor(NEW_PLACES[choice].slice(2, -1), questions, "Створити", (name, length, width) => draft.edit(() => {
    const made = kind === "room" ? { ...newRoom(), name } : { ...newWay(), name, kind, length: withUnit(length, "м"), width: withUnit(width, "м") };
    draft.append([...building, kind === "room" ? "rooms" : "ways"], made);
    use(made.id);
  }), about);
}

function fillOptions(select, labels, value, empty) {
  const chosen = keyAmong(labels, value);
  // A spelling from a file that the list lacks is kept, not dropped.
  const options = [["", empty], ...Object.entries(labels), ...(value && !chosen ? [[value, value]] : [])];
  select.replaceChildren(...options.map(([key, label]) => element("option", { value: key }, label)));
  select.value = chosen ?? value;
}

function selectInput(spec, path, attributes, assumed) {
  const select = element("select", attributes);
  select.refresh = () => fillOptions(select, labelsOf(spec, path), spec.kind === "flag" ? flagOf(draft.text(path)) : draft.text(path), assumed ? `— (${assumed})` : "—");
  select.refresh();
  select.addEventListener("input", () => typed(path, select.value && valueOf(spec, path, select.value)));
  return select;
}

// Where an exit or a way leads. A way may fork: it has one drop-down for each target, and one more to add another.
function targetInput(spec, path, attributes) {
  const targets = [draft.read(path) ?? []].flat();
  const set = (index, value) => {
    const next = targets.toSpliced(index, 1, value).filter(Boolean);
    store(path, next.length > 1 ? next : (next[0] ?? ""));
  };
  const choose = (index, select) => {
    const { value } = select;
    if (!NEW_PLACES[value]) return draft.edit(() => set(index, value));
    select.refresh();
    makePlace(path, value, (id) => set(index, id));
  };
  const offered = () => ({ ...labelsOf(spec, path), ...(!path.includes("measures") && NEW_PLACES) });
  const one = (target, index) => {
    const more = index ? { id: `${attributes.id}-${index}`, "aria-label": `${attributes["aria-label"] ?? spec.title}, напрямок ${index + 1}` } : {};
    const select = element("select", { ...attributes, ...more, oninput: () => choose(index, select) });
    select.refresh = () => fillOptions(select, offered(), target, index && !target ? "+ ще напрямок" : "—");
    select.refresh();
    return select;
  };
  return (spec.items || !targets.length ? [...targets, ""] : targets).map(one);
}

function checkbox(path, attributes) {
  const onchange = ({ target }) => draft.edit(() => store(path, target.checked ? "так" : ""));
  return element("input", { ...attributes, type: "checkbox", checked: flagOf(draft.text(path)) === "true", onchange });
}

const isCheckbox = (spec) => spec.kind === "flag" && spec.assumed;
const assumedFor = (spec) => spec.assumed ?? context.norms.get(spec.assumedNorm)?.editions.find((edition) => edition.in_force)?.value;

export function control(spec, path, more = {}) {
  const id = idOf(path);
  const attributes = { id, "aria-required": spec.isRequired && "true", "aria-describedby": `${id}-error`, ...more };
  if (isCheckbox(spec)) return checkbox(path, attributes);
  if (spec.kind === "way") return targetInput(spec, path, attributes);
  if (spec.kind === "prose") return element("textarea", { ...attributes, rows: 4, oninput: ({ target }) => typed(path, target.value.trim()) }, draft.text(path));
  return labelsOf(spec, path) ? selectInput(spec, path, attributes, assumedFor(spec)) : textInput(spec, path, attributes, assumedFor(spec));
}

export const thumbnail = (name) => element("img", { class: "thumbnail", src: `api/pictures${query({ name })}`, alt: name });

export function picturePicker(label, use, multiple = false) {
  return filePicker({}, label, { accept: "image/png,image/jpeg,.heic,.heif", multiple }, async (file) => {
    const { name } = await ask("pictures", file);
    draft.edit(() => use(name));
  });
}

function pictureField(spec, path) {
  const name = draft.text(path);
  const remover = name && !spec.isRequired && button({ onclick: () => draft.edit(() => draft.remove(path)) }, "Прибрати");
  const picker = picturePicker(`${name ? "Замінити" : "Вибрати"}: ${spec.title.toLowerCase()}…`, (chosen) => draft.write(path, chosen));
  return element("div", { class: "field" }, name && thumbnail(name), toolbar(picker, remover), errorFor(path));
}

export function field(path, spec = specAt(path)) {
  if (spec.kind === "picture") return pictureField(spec, path);
  const id = idOf(path);
  const label = element("label", { for: id }, spec.title, spec.isRequired && element("span", { "aria-hidden": "true" }, " *"));
  const about = [spec.description, spec.kind === "groups" && "Кілька груп розділяйте крапкою з комою."].filter(Boolean).join(" ");
  const input = control(spec, path, { "aria-describedby": `${id}-hint ${id}-error` });
  return element(
    "div",
    { class: `field ${spec.kind === "prose" ? "wide" : spec.kind === "text" || spec.description?.length > 100 ? "long" : ""}` },
    isCheckbox(spec) ? element("div", { class: "check" }, input, label) : [label, element("div", { class: "control" }, input)],
    Object.assign(hint(about) || element("span"), { id: `${id}-hint` }),
    errorFor(path),
  );
}
