// The audit being edited: the tree of its file, kept in the browser's storage.

import { showMessage } from "./dom.js";

const KEY = "firerisk.draft";
const PREVIOUS = "firerisk.previous";
const UNTOUCHED = "firerisk.untouched";

export const isBlock = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export function blank() {
  const date = new Date().toLocaleDateString("uk-UA");
  return { format: "1", audit: { date }, site: {}, buildings: [{ id: "b1" }] };
}

function stored(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function store(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    showMessage("Браузер не зберігає чернетку. Збережіть файл аудиту, перш ніж закривати сторінку.");
  }
}

let tree = stored(KEY) ?? blank();

export const asJson = () => JSON.stringify(tree);
export const read = (path) => path.reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), tree);
export const previous = () => stored(PREVIOUS);

// A blank form or a sample as it came: nobody's work, so it must not push the user's own draft out.
export const isUntouched = () => stored(KEY) === null || stored(UNTOUCHED) === asJson();

export function replace(next, untouched) {
  if (!isUntouched()) store(PREVIOUS, tree);
  tree = next;
  store(KEY, tree);
  store(UNTOUCHED, untouched ? asJson() : null);
}

export function write(path, value) {
  const parent = path.slice(0, -1).reduce((node, key) => (node[key] ??= {}), tree);
  parent[path.at(-1)] = value;
  store(KEY, tree);
}

// An optional block goes with its last value. An item of a list and an override stay until they are removed.
export function remove(path) {
  const above = path.slice(0, -1);
  const parent = read(above);
  if (Array.isArray(parent)) parent.splice(path.at(-1), 1);
  else if (parent) delete parent[path.at(-1)];
  const stays = typeof above.at(-1) === "number" || above.at(-2) === "overrides" || ["", "audit", "site"].includes(above.join());
  if (parent && !stays && Object.values(parent).every((value) => value === null)) remove(above);
  store(KEY, tree);
}

export function whenChangedInAnotherTab(refresh) {
  addEventListener("storage", (event) => {
    if (event.key !== KEY) return;
    tree = stored(KEY) ?? tree;
    refresh();
  });
}
