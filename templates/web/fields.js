// One field of the form, by its kind in the schema.

import { element } from "./dom.js";
import * as draft from "./draft.js";

export const idOf = (path) => `field-${path.join("-")}`;
export const errorFor = (path) => element("p", { class: "error", id: `${idOf(path)}-error` });

const BARE_NUMBER = /^[-+]?[\d\s.,]*\d([eе][-+]?\d+)?$/i;

// A bare number takes the unit shown beside the field, and is stored with it.
const withUnit = (text, unit) => (unit && BARE_NUMBER.test(text) ? `${text} ${unit}` : text);
const withoutUnit = (text, unit) => {
  const number = unit && text.endsWith(` ${unit}`) ? text.slice(0, -unit.length - 1) : "";
  return BARE_NUMBER.test(number) ? number : text;
};

function textInput(spec, path, attributes, assumed) {
  const shown = [draft.read(path) ?? []].flat().filter(Boolean).map((text) => withoutUnit(text, spec.unit)).join("; ");
  const input = element("input", { ...attributes, type: "text", value: shown });
  const unit = element("span", { class: "unit" }, spec.unit);
  // Where the user typed a unit of their own, ours would contradict it.
  const showUnit = () => (unit.hidden = !spec.unit || input.value.split(";").some((t) => t.trim() && !BARE_NUMBER.test(t.trim())));
  showUnit();
  if (assumed) input.placeholder = withoutUnit(assumed.replaceAll("\u00a0", " "), spec.unit);
  input.addEventListener("input", () => {
    const parts = spec.kind === "groups" ? input.value.split(/;|,\s/) : [input.value];
    const values = parts.map((text) => withUnit(text.trim(), spec.unit)).filter(Boolean);
    if (values.length) draft.write(path, values.length > 1 ? values : values[0]);
    else draft.remove(path);
    showUnit();
  });
  return [input, unit];
}

function selectInput(labels, path, attributes, assumed) {
  const value = draft.read(path) ?? "";
  const options = Object.entries(labels);
  const chosen = options.find((pair) => pair.some((word) => word.toLowerCase() === value.toLowerCase()));
  // A spelling from a file that the list lacks is kept, not dropped.
  if (value && !chosen) options.push([value, value]);
  const select = element(
    "select",
    attributes,
    element("option", { value: "" }, assumed ? `не задано (${assumed})` : "не задано"),
    options.map(([key, label]) => element("option", { value: key }, label)),
  );
  select.value = chosen ? chosen[0] : value;
  select.addEventListener("input", () => (select.value ? draft.write(path, select.value) : draft.remove(path)));
  return [select];
}

export function field(spec, path, required, context) {
  const id = idOf(path);
  const assumed = spec.assumed ?? context.norms.get(spec.assumedNorm)?.editions.find((e) => e.in_force)?.value;
  const labels = spec.kind === "material" ? context.materials : spec.labels;
  const attributes = { id, "aria-required": required && "true", "aria-describedby": `${id}-hint ${id}-error` };
  const hints = [
    spec.description,
    spec.kind === "groups" && "Кілька груп розділяйте крапкою з комою.",
    assumed && !labels && `Якщо не задано: ${assumed}.`,
  ];
  return element(
    "div",
    { class: "field" },
    element("label", { for: id }, spec.title, required && " *"),
    element("div", { class: "control" }, labels ? selectInput(labels, path, attributes, assumed) : textInput(spec, path, attributes, assumed)),
    element("p", { class: "hint", id: `${id}-hint` }, hints.filter(Boolean).join(" ")),
    errorFor(path),
  );
}
