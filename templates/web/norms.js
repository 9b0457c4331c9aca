// Browsing the knowledge base.

import { button, byId, element, fill, foldable, hint } from "./dom.js";
import { addEdition } from "./edition.js";
import { context } from "./schema.js";
import { ask, query } from "./server.js";

const MOST_SHOWN = 60;
let norms = [];
const plain = (text) => text.toLowerCase().replace(/['`ʼ]/g, "’");
const current = (norm) => norm.editions.find((edition) => edition.in_force);

function card(norm) {
  const now = current(norm);
  const brief = now ? ` ${norm.noun}; ${now.value.length > 60 ? "" : `${now.value}; `}${now.citation}; ${now.evidence_label}` : " нечинна";
  const edition = (e) => element("li", {}, `${e.period}: ${e.value}. ${e.citation}; ${e.evidence_label}. ${[...e.notes, ...e.cautions].join(" ")}`);
  return foldable(`${norm.section} ${norm.id}`, [norm.title, element("span", { class: "hint" }, brief)], () => [
    hint(`Ідентифікатор: ${norm.id}`),
    element("h2", {}, "Редакції"),
    element("ul", {}, norm.editions.map(edition)),
    norm.used_by.length > 0 && [element("h2", {}, "Де використано"), element("ul", {}, norm.used_by.map((use) => element("li", {}, use)))],
    context.hasFolder && norm.form.length > 0 && button({ class: "primary", onclick: () => addEdition(norm, load) }, "Додати редакцію"),
  ]);
}

function draw() {
  const words = plain(byId("norm-words").value).split(/\s+/);
  const shown = norms
    .filter((norm) => words.every((word) => plain(`${norm.id} ${norm.noun} ${norm.title} ${current(norm)?.citation ?? ""}`).includes(word)))
    .filter((norm) => !byId("norm-unread").checked || (current(norm) && current(norm).evidence !== "read"));
  byId("norm-count").textContent = `Знайдено ${shown.length} із ${norms.length}${shown.length > MOST_SHOWN ? `; показано перші ${MOST_SHOWN}, уточніть пошук` : ""}.`;
  fill(byId("norm-list"), shown.slice(0, MOST_SHOWN).map(card));
}

async function load() {
  const date = byId("norm-date").value.trim();
  try {
    ({ norms } = await ask(`norms${query({ date })}`));
    if (!date) context.norms = new Map(norms.filter((norm) => norm.section === "values").map((norm) => [norm.id, norm]));
    draw();
  } catch (refusal) {
    byId("norm-count").textContent = refusal.message;
  }
}

export function setUpNorms() {
  byId("norm-words").addEventListener("input", draw);
  byId("norm-unread").addEventListener("input", draw);
  byId("norm-date").addEventListener("change", load);
  return load();
}
