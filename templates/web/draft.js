// The audit being edited: the tree of its file, with undo.

const MOST_UNDOS = 200;
const listeners = [];
let tree = {};
let past = [];
let future = [];
let typingIn = null;

export const isBlock = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
export const isSame = (one, other) => one.toLowerCase() === other.toLowerCase();
export const startsWith = (path, start) => start.every((key, depth) => path[depth] === key);
export const asJson = () => JSON.stringify(tree);
export const read = (path) => path.reduce((node, key) => (node && typeof node === "object" && Object.hasOwn(node, key) ? node[key] : undefined), tree);
export const text = (path) => (typeof read(path) === "string" ? read(path) : "");
export const items = (path) => (Array.isArray(read(path)) ? read(path).map((_, index) => [...path, index]) : []);
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

// A listener is told whether more than one field's text changed, so that the form must be drawn again.
export const onChange = (listener) => listeners.push(listener);
const tell = (isStructural) => listeners.forEach((listener) => listener(isStructural));

export function load(next) {
  [tree, past, future, typingIn] = [next, [], [], null];
}

// One step of undo. Typing in one field is a single step.
export function edit(change, field = null) {
  const before = asJson();
  change();
  if (asJson() === before) return;
  if (field === null || field !== typingIn) past = [...past.slice(-MOST_UNDOS), before];
  [future, typingIn] = [[], field];
  tell(field === null);
}

export const replace = (next) => edit(() => (tree = next));

function travel(from, to) {
  if (!from.length) return;
  to.push(asJson());
  [tree, typingIn] = [JSON.parse(from.pop()), null];
  tell(true);
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

export function write(path, value) {
  const parent = path.slice(0, -1).reduce((node, key, depth) => {
    // The short form of a check is its answer.
    if (typeof node[key] === "string" && path[depth - 1] === "checks") node[key] = { answer: node[key] };
    if (node[key] === null || typeof node[key] !== "object") node[key] = typeof path[depth + 1] === "number" ? [] : {};
    return node[key];
  }, tree);
  parent[path.at(-1)] = typeof value === "string" ? visible(value) : value;
}

// A paste can bring signs that nobody sees, and so could not delete.
const visible = (text) => text.toWellFormed().replace(/[\v\f\u0085\u2028\u2029]/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "");

export function append(path, value) {
  const item = [...path, items(path).length];
  write(item, value);
  return item;
}

export function insertAfter(item, value) {
  read(item.slice(0, -1)).splice(item.at(-1) + 1, 0, value);
  return item.with(-1, item.at(-1) + 1);
}

// An optional block goes with its last value. An item of a list and an override stay until they are removed.
export function remove(path) {
  const above = path.slice(0, -1);
  const parent = read(above);
  if (typeof parent === "string" && path.at(-1) === "answer") return remove(above);
  if (!parent || typeof parent !== "object") return;
  if (Array.isArray(parent)) parent.splice(path.at(-1), 1);
  else delete parent[path.at(-1)];
  const stays = typeof above.at(-1) === "number" || above.at(-2) === "overrides" || above.at(-1) === "rooms" || ["", "audit", "site"].includes(above.join());
  if (!stays && Object.values(parent).every((value) => value === null)) remove(above);
}

export function freshId(prefix) {
  const taken = asJson().toLowerCase();
  let number = 1;
  while (taken.includes(`"${prefix}${number}"`)) number++;
  return `${prefix}${number}`;
}
