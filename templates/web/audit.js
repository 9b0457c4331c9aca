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
  clearTimeout(timer);
  timer = setTimeout(recalculate, PAUSE);
}

function refresh() {
  drawForm({ afresh: true });
  byId("undo").hidden = !draft.previous();
  recalculate();
}

async function start(next, failure = "") {
  try {
    draft.replace(await next);
    showMessage("");
    refresh();
  } catch (refusal) {
    showMessage(failure + refusal.message);
  }
}

export const openAudit = (file) => start(ask("open", file), `Не вдалося відкрити «${file.name}».\n`);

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
    byId("progress").textContent = `Файл «${name}» завантажено.`;
  } catch (refusal) {
    const [first] = refusal.problems;
    byId("progress").textContent = first.location.length ? "Спочатку заповніть чи виправте позначені поля." : "";
    if (first.location.length) reveal(first.location);
    else showMessage(first.message);
  } finally {
    trigger.removeAttribute("aria-disabled");
  }
}

export async function setUpAudit() {
  const [{ schema, materials }, { norms }] = await Promise.all([ask("form"), ask("norms")]);
  setUpForm({ schema, materials, norms: new Map(norms.map((norm) => [norm.id, norm])) }, changed);
  setUpDerivation();
  draft.whenChangedInAnotherTab(refresh);
  byId("blank").addEventListener("click", () => start(draft.blank()));
  byId("undo").addEventListener("click", () => start(draft.previous()));
  byId("status").addEventListener("click", () => byId("outcome").focus());
  byId("save").addEventListener("click", () => fetchFile(byId("save"), "save", `${fileName("Аудит")}.yaml`, ""));
  onFileChosen(byId("open"), byId("audit-file"), openAudit);
  for (const trigger of document.querySelectorAll("[data-sample]")) {
    trigger.addEventListener("click", () => start(ask(`samples/${trigger.dataset.sample}`)));
  }
  for (const trigger of document.querySelectorAll("[data-report]")) {
    const kind = trigger.dataset.report;
    trigger.addEventListener("click", () => fetchFile(trigger, `report/${kind}`, `${fileName("Звіт")}.${kind}`, "Складаю звіт…"));
  }
  refresh();
}
