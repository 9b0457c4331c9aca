// Browsing the knowledge base.

import { byId, element } from "./dom.js";
import { ask } from "./server.js";

let norms = [];
const plain = (text) => text.toLowerCase().replace(/['`ʼ]/g, "’");
const current = (norm) => norm.editions.find((edition) => edition.in_force);

function card(norm) {
  const now = current(norm);
  const brief = now ? ` — ${now.value.length > 60 ? "таблиця" : now.value}; ${now.citation}; ${now.evidence_label}` : " — не чинна";
  const editions = norm.editions.map((e) =>
    element("li", {}, `${e.period}: ${e.value}. ${e.citation}; ${e.evidence_label}. ${[...e.notes, ...e.cautions].join(" ")}`),
  );
  return element(
    "details",
    { class: "block" },
    element("summary", {}, norm.title, element("span", {}, brief)),
    element("p", { class: "hint" }, `Ідентифікатор: ${norm.id}`),
    element("h3", {}, "Редакції"),
    element("ul", {}, editions),
    element("h3", {}, "Де використано"),
    element("ul", {}, norm.used_by.map((use) => element("li", {}, use))),
  );
}

function draw() {
  const words = plain(byId("norm-words").value).split(/\s+/);
  const shown = norms
    .filter((norm) => words.every((word) => plain(`${norm.id} ${norm.title} ${current(norm)?.citation ?? ""}`).includes(word)))
    .filter((norm) => !byId("norm-unread").checked || (current(norm) && current(norm).evidence !== "read"));
  byId("norm-count").textContent = `Показано ${shown.length} із ${norms.length}.`;
  byId("norm-list").replaceChildren(...shown.map(card));
}

async function load() {
  try {
    ({ norms } = await ask(`norms?date=${encodeURIComponent(byId("norm-date").value.trim())}`));
    draw();
  } catch (refusal) {
    byId("norm-count").textContent = refusal.message;
  }
}

export function setUpNorms() {
  byId("norm-words").addEventListener("input", draw);
  byId("norm-unread").addEventListener("input", draw);
  byId("norm-date").addEventListener("change", load);
  load();
}
