// Fetching a report in the background, with its progress in sight.

import { byId, download, element, fill, showMessage } from "./dom.js";
import * as draft from "./draft.js";
import { fileName } from "./saving.js";
import { ask, query, request } from "./server.js";

const KINDS = { pdf: ["звіт PDF", "pdf"], docx: ["копію для Word", "docx"], checklist: ["перелік запитань", "pdf"] };
const POLL = 700;
const SHOWN_FOR = 15000;
const running = new Set();

export async function fetchReport(kind) {
  if (running.has(kind)) return;
  running.add(kind);
  const [what, extension] = KINDS[kind];
  const name = `${fileName().replace(/\.\w+$/, "")}${kind === "checklist" ? " — запитання" : ""}.${extension}`;
  const job = crypto.randomUUID();
  const bar = element("progress");
  const line = element("label", {}, `Складаю ${what}… `, bar);
  byId("jobs").append(line);
  const poll = setInterval(async () => {
    const { done } = await ask(`progress/${job}`).catch(() => ({}));
    if (done) bar.value = done;
  }, POLL);
  try {
    download(await (await request(`report/${kind}${query({ job })}`, draft.asJson())).blob(), name);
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
