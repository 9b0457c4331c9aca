// The form, built from the JSON Schema of the audit file.

import { button, byId, element } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, field, idOf } from "./fields.js";

const ITEMS = {
  buildings: ["Будівля", "будівлю", "b"],
  tanks: ["Резервуар", "резервуар", "t"],
  auditors: ["Виконавець", "виконавця"],
  samples: ["Пара", "пару"],
};
const OPEN_AT_FIRST = new Set(["audit", "site", "fire_service", "buildings", "fire", "evacuation", "strength", "stress"]);
const MOST_ITEMS = 200;

let context;
let changed;
const folded = new Map();

export function setUpForm(formContext, onChange) {
  context = formContext;
  changed = onChange;
  byId("form").addEventListener("input", changed);
  byId("form").addEventListener("submit", (event) => event.preventDefault());
}

export function drawForm({ afresh = false } = {}) {
  if (afresh) folded.clear();
  if (draft.read(["format"]) == null) draft.write(["format"], "1");
  byId("form").replaceChildren(errorFor([]), fields(context.schema, []));
}

function resolved(spec) {
  const inner = spec.anyOf?.find((option) => option.type !== "null") ?? {};
  const reference = spec.$ref ?? inner.$ref;
  return { ...(reference && context.schema.$defs[reference.split("/").pop()]), ...inner, ...spec };
}

function fields(spec, path) {
  const known = Object.entries(spec.properties).map(([key, property]) =>
    part(resolved(property), [...path, key], spec.required?.includes(key)),
  );
  const unknown = Object.keys(draft.read(path) ?? {}).filter((key) => !Object.hasOwn(spec.properties, key));
  return element("div", { class: "fields" }, known, unknown.map((key) => leftover([...path, key])));
}

function part(spec, path, required) {
  const value = draft.read(path);
  if (spec.kind === "format") return value !== "1" && leftover(path);
  if (value != null && !fits(spec, value)) return leftover(path);
  if (spec.kind) return field(spec, path, required, context);
  const content = spec.items ? list(spec, path) : spec.properties ? [fields(spec, path)] : overrides(spec, path);
  return section(spec.title, spec.description, path, content);
}

function fits(spec, value) {
  if (spec.kind === "groups") return [value].flat().every((item) => item === null || typeof item === "string");
  if (spec.kind) return typeof value === "string";
  return spec.items ? Array.isArray(value) : draft.isBlock(value);
}

function section(title, hint, path, content) {
  const id = idOf(path);
  const wanted = OPEN_AT_FIRST.has(path.at(-1)) || (draft.read(path) != null && path.at(-1) !== "samples");
  return element(
    "details",
    { class: "block", open: folded.has(id) ? !folded.get(id) : wanted, ontoggle: (event) => folded.set(id, !event.target.open) },
    element("summary", { id }, title),
    hint && element("p", { class: "hint" }, hint),
    errorFor(path),
    content,
  );
}

// What a file holds that the form has no place for. It stays until the user removes it.
function leftover(path) {
  const text = `Поле «${path.at(-1)}» з файлу: ${JSON.stringify(draft.read(path)).slice(0, 200)}`;
  return element("div", { class: "wide" }, text, errorFor(path), removeButton("Видалити це поле", path, idOf(path)));
}

function restructure(change, focusOn) {
  change();
  drawForm();
  changed();
  reveal(focusOn);
}

function removeButton(label, path, id) {
  const remove = () => {
    const hasData = Object.keys(draft.read(path) ?? {}).length > 1;
    if (!hasData || confirm(`${label}? Введені тут дані буде втрачено.`)) restructure(() => draft.remove(path), path.slice(0, -1));
  };
  return button({ class: "remove", id, onclick: remove }, label);
}

function list(spec, path) {
  const items = draft.read(path) ?? [];
  const [noun, accusative, prefix] = ITEMS[path.at(-1)];
  if (items.length > MOST_ITEMS) return [element("p", {}, `Елементів: ${items.length}. Стільки редагують лише у файлі.`)];
  const drawn = items.map((item, index) => {
    const here = [...path, index];
    if (!draft.isBlock(item)) return leftover(here);
    const title = () => `${noun} ${index + 1}${typeof item.name === "string" ? `: ${item.name}` : ""}`;
    const block = section(title(), "", here, [fields(resolved(spec.items), here), removeButton(`Видалити ${accusative}`, here)]);
    block.addEventListener("input", () => (block.firstChild.textContent = title()));
    return block;
  });
  const add = () => draft.write(path, [...(draft.read(path) ?? []), prefix ? { id: freeId(prefix) } : {}]);
  return [...drawn, button({ onclick: () => restructure(add, [...path, items.length]) }, `Додати ${accusative}`)];
}

function freeId(prefix) {
  const taken = ["buildings", "tanks"].flatMap((key) => draft.read([key]) ?? []).map((item) => item?.id);
  let number = 1;
  while (taken.includes(prefix + number)) number += 1;
  return prefix + number;
}

function overrides(spec, path) {
  const present = Object.keys(draft.read(path) ?? {});
  const drawn = present.map((id) => {
    const [here, norm] = [[...path, id], context.norms.get(id)];
    if (!draft.isBlock(draft.read(here))) return leftover(here);
    const standard = norm?.editions.find((edition) => edition.in_force);
    const block = structuredClone(resolved(spec.additionalProperties));
    block.properties.value.unit = norm?.unit;
    const content = [fields(block, here), removeButton("Видалити заміну", here)];
    return section(norm?.title ?? id, standard && `За нормою: ${standard.value} (${standard.citation}).`, here, content);
  });
  const offered = [...context.norms.values()].filter((norm) => norm.can_override && !present.includes(norm.id));
  offered.sort((a, b) => a.title.localeCompare(b.title, "uk"));
  const options = offered.map((norm) => element("option", { value: norm.id }, norm.title));
  const select = element("select", { "aria-label": "Норма, яку треба замінити" }, element("option", { value: "" }, "виберіть норму"), options);
  const add = () => select.value && restructure(() => draft.write([...path, select.value], {}), [...path, select.value]);
  return [...drawn, element("div", { class: "control" }, select, button({ onclick: add }, "Замінити"))];
}

// The deepest part of the form that a location reaches.
function nearest(location) {
  const path = [...location];
  while (path.length && !byId(`${idOf(path)}-error`)) path.pop();
  return path;
}

export function reveal(location) {
  const target = byId(idOf(nearest(location)));
  for (let node = target; node; node = node.parentElement) if (node.tagName === "DETAILS") node.open = true;
  target?.focus();
}

export function describe(location) {
  const path = nearest(location);
  const names = path.map((_, index) => byId(idOf(path.slice(0, index + 1))));
  const titles = names.map((node) => (node?.labels?.[0] ?? node)?.textContent.replace(" *", ""));
  return titles.filter((title, index) => title && typeof path[index + 1] !== "number" && names[index].tagName !== "BUTTON").join(" → ");
}

export function markProblems(problems) {
  for (const node of byId("form").querySelectorAll(".error")) node.textContent = "";
  for (const node of byId("form").querySelectorAll("[aria-invalid]")) node.removeAttribute("aria-invalid");
  for (const { location, message } of problems) {
    const id = idOf(nearest(location));
    byId(`${id}-error`).textContent += `${message} `;
    if (byId(id)?.labels) byId(id).setAttribute("aria-invalid", "true");
  }
}
