// The audit view: starting a draft, recalculating as it changes, and the downloads.

import { byId, download, onFileChosen, showMessage } from "./dom.js";
import * as draft from "./draft.js";
import { drawForm, reveal, setUpForm } from "./form.js";
import { setUpDerivation, showProblems, showResults } from "./results.js";
import { ask, request } from "./server.js";

const PAUSE = 250;
let timer;
let latest = 0;

async function recalculate() {
  const mine = ++latest;
  const answer = await ask("calculate", draft.asJson()).catch((refusal) => refusal);
  // A slow answer must not overwrite a newer one.
  if (mine !== latest) return;
  if (answer.problems) showProblems(answer.problems);
  else showResults(answer);
}

function changed() {
  byId("progress").textContent = "";
  clearTimeout(timer);
  timer = setTimeout(recalculate, PAUSE);
}

function refresh() {
  byId("progress").textContent = "";
  drawForm({ afresh: true });
  byId("undo").hidden = !draft.previous();
  recalculate();
}

async function start(next, { untouched = false, failure = "" } = {}) {
  try {
    draft.replace(await next, untouched);
    showMessage("");
    refresh();
  } catch (refusal) {
    showMessage(failure + refusal.message);
  }
}

export const openAudit = (file) => start(ask("open", file), { failure: `Не вдалося відкрити «${file.name}».\n` });

function fileName(kind) {
  const name = String(draft.read(["site", "name"]) ?? "").replace(/[^\p{L}\p{N}]+/gu, " ").trim().slice(0, 60);
  return name ? `${kind} — ${name}` : kind;
}

async function fetchFile(trigger, path, name, working) {
  if (trigger.getAttribute("aria-disabled")) return;
  trigger.setAttribute("aria-disabled", "true");
  byId("progress").textContent = working;
  try {
    download(await (await request(path, draft.asJson())).blob(), name);
    byId("progress").textContent = `Файл «${name}» збережено серед завантажень.`;
  } catch (refusal) {
    const [first] = refusal.problems;
    byId("progress").textContent = first.location.length ? "Спочатку заповніть чи виправте позначені поля." : "";
    if (first.location.length) reveal(first.location);
    else showMessage(first.message);
  } finally {
    trigger.removeAttribute("aria-disabled");
  }
}

function goToResults() {
  byId("outcome").focus({ preventScroll: true });
  byId("outcome").scrollIntoView({ block: "start" });
}

export async function setUpAudit() {
  const [{ schema, materials }, { norms }] = await Promise.all([ask("form"), ask("norms")]);
  setUpForm({ schema, materials, norms: new Map(norms.map((norm) => [norm.id, norm])) }, changed);
  setUpDerivation();
  draft.whenChangedInAnotherTab(refresh);
  byId("blank").addEventListener("click", () => start(draft.blank(), { untouched: true }));
  byId("undo").addEventListener("click", () => start(draft.previous()));
  for (const id of ["status", "skip"]) byId(id).addEventListener("click", goToResults);
  byId("save").addEventListener("click", () => fetchFile(byId("save"), "save", `${fileName("Аудит")}.yaml`, ""));
  onFileChosen(byId("open"), byId("audit-file"), openAudit);
  for (const trigger of document.querySelectorAll("[data-sample]")) {
    trigger.addEventListener("click", () => start(ask(`samples/${trigger.dataset.sample}`), { untouched: true }));
  }
  for (const trigger of document.querySelectorAll("[data-report]")) {
    const kind = trigger.dataset.report;
    trigger.addEventListener("click", () => fetchFile(trigger, `report/${kind}`, `${fileName("Звіт")}.${kind}`, "Складаю звіт…"));
  }
  refresh();
}
