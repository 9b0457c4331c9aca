// Blocks and lists of the schema as parts of a form, so that no key of the file is out of reach.

import { button, card, element, fields, foldable, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, field } from "./fields.js";
import { column, grid } from "./grid.js";
import { idOf } from "./problems.js";
import { context, specAt } from "./schema.js";

const group = (spec, path, ...children) => element("fieldset", { class: "wide" }, element("legend", {}, spec.title), hint(spec.description), children, errorFor(path));

export function listOf(path, addLabel = "Додати рядок") {
  const keys = Object.keys(specAt([...path, 0]).properties);
  const add = () => draft.append(path, keys.includes("id") ? { id: draft.freshId("way") } : {});
  const columns = keys.filter((key) => key !== "id" && specAt([...path, 0, key]).kind).map((key) => column([...path, 0], key));
  return grid({ name: specAt(path).title, columns, rows: () => draft.items(path), add, remove: draft.remove, addLabel });
}

function overrides(path) {
  const options = [...context.norms.values()].filter((norm) => norm.can_override && !draft.read([...path, norm.id]));
  const onchange = ({ target }) => target.value && draft.edit(() => draft.write([...path, target.value], {}));
  const chosen = Object.keys(draft.isBlock(draft.read(path)) ? draft.read(path) : {}).map((id) => {
    const norm = context.norms.get(id);
    const value = { ...specAt([...path, id, "value"]), unit: norm?.unit, assumedNorm: id };
    const remover = button({ onclick: () => draft.edit(() => draft.remove([...path, id])) }, "Повернути норму");
    return group({ title: norm?.title ?? id }, [...path, id], fields(field([...path, id, "value"], value), field([...path, id, "reason"])), toolbar(remover));
  });
  const all = options.map((norm) => element("option", { value: norm.id }, norm.title));
  return [chosen, element("select", { "aria-label": "Замінити норму", onchange }, element("option", { value: "" }, "Замінити норму…"), all)];
}

// What the file holds and the schema does not know is shown, so that it is never dropped unseen.
export function strangers(path) {
  const [block, known] = [draft.read(path), specAt(path)?.properties ?? {}];
  return Object.keys(draft.isBlock(block) ? block : {}).filter((key) => !Object.hasOwn(known, key)).map((key) => stranger([...path, key]));
}

export function stranger(path) {
  const remover = button({ id: idOf(path), onclick: () => draft.edit(() => draft.remove(path)) }, "Видалити це поле");
  return element("div", { class: "note wide" }, `Поле «${path.at(-1)}» у файлі: ${JSON.stringify(draft.read(path)).slice(0, 200)} `, remover, errorFor(path));
}

function part(path, shown) {
  const spec = specAt(path);
  const value = draft.read(path) ?? null;
  const fits = spec.kind ? !draft.isBlock(value) : spec.items ? Array.isArray(value) : draft.isBlock(value);
  if (value !== null && !fits) return stranger(path);
  if (spec.kind) return field(path, spec);
  if (path.at(-1) === "overrides") return group(spec, path, overrides(path));
  if (spec.items) return group(spec, path, listOf(path));
  const inner = rest(path, shown);
  return inner.length > 0 && group(spec, path, fields(inner, strangers(path)));
}

const rest = (path, shown) => Object.keys(specAt(path).properties).map((key) => [...path, key]).filter((inner) => !shown.has(idOf(inner))).map((inner) => part(inner, shown)).filter(Boolean);

// The parts of one block's page. It remembers the keys that it has placed; `advanced` holds all the others.
export function sheet(base, ...elsewhere) {
  const pathOf = (key) => [...base, ...key.split(".")];
  const shown = new Set(elsewhere.map((key) => idOf(pathOf(key))));
  const claim = (keys) => keys.map(pathOf).map((path) => (shown.add(idOf(path)), path));
  const draw = (paths) => fields(paths.map((path) => part(path, shown)));
  return {
    fields: (...keys) => draw(claim(keys)),
    card: (title, about, ...keys) => card(title, hint(about), draw(claim(keys))),
    // Each is called by its block, since the fields themselves are all «ціна».
    prices: (title, about, keys) => card(title, hint(about), fields(claim(keys).map((path) => field(path, { ...specAt(path), title: specAt(path.slice(0, -1)).title, description: "", isRequired: false })))),
    folded(title, about, ...keys) {
      const paths = claim(keys);
      return foldable(`${idOf(base)} ${title}`, title, () => [hint(about), draw(paths)]);
    },
    advanced: (about) => [foldable(`${idOf(base)} advanced`, "Додатково", () => [hint(about), fields(rest(base, shown))]), strangers(base)],
  };
}
