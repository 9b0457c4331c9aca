// Fetching a report in the background, with its progress in sight.

import { button, byId, closeDialog, download, element, fill, openDialog, showMessage } from "./dom.js";
import * as draft from "./draft.js";
import { fileName } from "./saving.js";
import { ask, query, request } from "./server.js";

const KINDS = {
  pdf: { route: "pdf", what: "звіт PDF" },
  docx: { route: "docx", what: "копію для Word", offer: "Звіт для Word" },
  briefPdf: { route: "pdf", brief: "1", what: "стислий звіт", suffix: " — стисло", offer: "Стисло для керівника, PDF" },
  briefDocx: { route: "docx", brief: "1", what: "стислий звіт", suffix: " — стисло", offer: "Стисло для керівника, Word" },
  xlsx: { route: "xlsx", what: "таблиці для Excel", offer: "Порушення, заходи й календар для Excel" },
  checklist: { route: "checklist", extension: "pdf", what: "перелік запитань", suffix: " — запитання", offer: "Перелік запитань для друку" },
};
const POLL = 700;
const SHOWN_FOR = 15000;
const running = new Set();

export async function fetchReport(kind) {
  if (running.has(kind)) return;
  running.add(kind);
  const { route, what, extension = route, suffix = "", brief = "" } = KINDS[kind];
  const name = `${fileName().replace(/\.\w+$/, "")}${suffix}.${extension}`;
  const job = crypto.randomUUID();
  const bar = element("progress");
  const line = element("label", {}, `Складаю ${what}… `, bar);
  byId("jobs").append(line);
  const poll = setInterval(async () => {
    const { done } = await ask(`progress/${job}`).catch(() => ({}));
    if (done) bar.value = done;
  }, POLL);
  try {
    download(await (await request(`report/${route}${query({ job, brief })}`, draft.asJson())).blob(), name);
    fill(line, `Файл «${name}» збережено серед завантажень.`);
    setTimeout(() => line.remove(), SHOWN_FOR);
  } catch (refusal) {
    line.remove();
    if (refusal.problems?.[0].location.length) dispatchEvent(new Event("firerisk-incomplete"));
    else showMessage(refusal.message);
  } finally {
    clearInterval(poll);
    running.delete(kind);
  }
}

export function offerReports() {
  const choice = ([kind, { offer }]) => offer && button({ class: "row", onclick: () => (closeDialog(), fetchReport(kind)) }, offer);
  openDialog("Інші документи", Object.entries(KINDS).map(choice));
}
