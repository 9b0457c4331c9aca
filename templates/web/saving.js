// Keeping the draft and its file in step. Until the file has a change, the browser's storage holds it too.

import { button, byId, closeDialog, element, hint, openDialog, reporting, showMessage, toolbar, when } from "./dom.js";
import * as draft from "./draft.js";
import { ask, auditPath, query } from "./server.js";

const PAUSE = 400;
const RETRY = 4000;
const UNSAVED = "firerisk.unsaved.";
const tab = crypto.randomUUID();
let current = null;
let timer;
let underWay = Promise.resolve();

export const fileName = () => current?.file;
const isDirty = () => current !== null && draft.asJson() !== current.saved;
const storageKey = () => `${UNSAVED}${tab}.${current.file}`;

function show(state, isTrouble = false) {
  byId("saving").textContent = state;
  byId("saving").className = isTrouble ? "trouble" : "";
}

function remember() {
  try {
    if (isDirty()) localStorage.setItem(storageKey(), JSON.stringify({ file: current.file, revision: current.revision, text: draft.asJson(), at: Date.now() }));
    else localStorage.removeItem(storageKey());
  } catch {
    // The file is what counts; leaving the page is still warned of.
  }
}

// What a tab could not save before it was closed, for the list to offer.
export function leftBehind() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(UNSAVED));
  return keys.map((key) => ({ key, ...JSON.parse(localStorage.getItem(key)) }));
}

export async function open(file) {
  await close();
  const { tree, revision } = await ask(auditPath(file));
  draft.load(tree);
  current = { file, revision, writer: tab, saved: draft.asJson(), isInConflict: false };
  show("Усе збережено");
  // Work typed just before a reload goes on, if the file is still the one that it was typed over.
  const left = leftBehind().find((kept) => kept.file === file && kept.revision === revision);
  if (left) {
    draft.replace(JSON.parse(left.text));
    if (left.key !== storageKey()) localStorage.removeItem(left.key);
  }
}

export async function close() {
  await save();
  clearTimeout(timer);
  current = null;
}

export const save = () => (underWay = underWay.then(saveNow));

async function saveNow() {
  clearTimeout(timer);
  if (!isDirty() || current.isInConflict) return;
  const text = draft.asJson();
  try {
    const { revision } = await ask(auditPath(current.file, query({ revision: current.revision, writer: current.writer })), text);
    Object.assign(current, { revision, saved: text });
    remember();
    if (!isDirty()) show("Усе збережено");
  } catch (refusal) {
    if (refusal.status === 409) return conflict(refusal.message);
    show(`Не збережено. ${refusal.message} Зміни поки що зберігає браузер.`, true);
    timer = setTimeout(save, RETRY);
  }
}

function conflict(message) {
  current.isInConflict = true;
  show("Не збережено: файл змінено в іншому місці.", true);
  const choice = (label, action, style) => button({ class: style, onclick: reporting(action) }, label);
  openDialog(
    "Є дві різні версії",
    element("p", {}, message),
    hint("Хоч би що ви вибрали, інша версія залишиться у списку «Версії»."),
    toolbar(choice("Зберегти мою як окремий аудит", saveAsCopy, "primary"), choice("Узяти версію з файлу", takeTheirs), choice("Записати мою у файл", keepMine)),
  );
}

async function saveAsCopy() {
  const { file } = await ask(`audits${query({ title: `${current.file.replace(/\.\w+$/, "")} — моя версія` })}`, draft.asJson());
  current.saved = draft.asJson();
  remember();
  closeDialog();
  location.hash = `#edit/${encodeURIComponent(file)}`;
}

async function settle(takesTheirs) {
  const isGone = !takesTheirs && !(await ask("audits")).audits.some(({ file }) => file === current.file);
  const { tree, revision } = isGone ? { tree: null, revision: "gone" } : await ask(auditPath(current.file));
  // What was typed since the conflict began goes to the versions too.
  if (takesTheirs && isDirty()) await ask(auditPath(current.file, query({ revision: "" })), draft.asJson()).catch(() => {});
  Object.assign(current, { revision, saved: JSON.stringify(tree), isInConflict: false });
  if (takesTheirs) draft.replace(tree);
  changed();
}

const takeTheirs = () => settle(true).then(closeDialog);
const keepMine = () => settle(false).then(closeDialog);

function changed() {
  if (!current) return;
  remember();
  if (current.isInConflict) return conflict("Ці зміни ще не збережено.");
  if (byId("saving").className === "" || !isDirty()) show(isDirty() ? "Зберігаю…" : "Усе збережено");
  clearTimeout(timer);
  timer = setTimeout(save, PAUSE);
}

async function lookForChanges() {
  await underWay;
  if (!current || isDirty()) return;
  const { file, revision: known } = current;
  const found = await ask(auditPath(file)).catch(() => null);
  if (!found || current?.file !== file || current.revision !== known || found.revision === known || isDirty()) return;
  Object.assign(current, { revision: found.revision, saved: JSON.stringify(found.tree) });
  draft.replace(found.tree);
  showMessage("Файл змінено в іншій вкладці чи програмі. Показано його нову версію.");
}

export async function showVersions() {
  await save();
  const { versions } = await ask(auditPath(current.file, "/versions"));
  const restore = async (version) => {
    const tree = await ask(auditPath(current.file, `/versions/${version}`));
    closeDialog();
    // As another writer, so that what it replaces is kept as a version too.
    current.writer = crypto.randomUUID();
    draft.replace(tree);
  };
  openDialog(
    "Попередні версії",
    hint(versions.length ? "Повернення до версії теж можна скасувати." : "Попередніх версій ще немає."),
    versions.map((version) => button({ class: "row", onclick: reporting(() => restore(version)) }, when(version / 1000), element("b", {}, "Повернутися"))),
  );
}

draft.onChange(changed);
addEventListener("focus", lookForChanges);
addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
