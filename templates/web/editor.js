// The open audit: the tree of its parts, the page of the current one, and recalculating as it changes.

import { buildingPage, drawDiagram, nameOf, newRoom, roomPage } from "./building.js";
import { checklistPage, refreshChecklist } from "./checklist.js";
import { button, byId, element, fill, hint, keepingFocus, reporting, tone } from "./dom.js";
import * as draft from "./draft.js";
import * as problems from "./problems.js";
import { fetchReport } from "./reports.js";
import { problemsPage, resultsPage } from "./results.js";
import * as saving from "./saving.js";
import { ask } from "./server.js";
import { costsPage, outdoorPage, sitePage, tankPage, textsPage } from "./site.js";

const PAUSE = 300;
const PAGES = { site: "Об’єкт", checklist: "Перевірка вимог", costs: "Ціни", texts: "Тексти й рисунки", results: "Результати" };
const NOUNS = { buildings: "Будівля", rooms: "Приміщення", outdoors: "Майданчик", tanks: "Резервуар" };
let place = ["site"];
let results = null;
let wantedField = null;
let timer;
let latest = 0;

const linkTo = (path) => `#edit/${encodeURIComponent(saving.fileName())}/${path.join("/")}`;
const titleOf = (path) => PAGES[path[0]] ?? nameOf(path, NOUNS[path.at(-2)]);

function addTo(list, item) {
  draft.edit(() => draft.append([list], item));
  reveal([...draft.items([list]).at(-1), "name"], false);
}

function drawTree() {
  const link = (path, ...more) => element("li", {}, element("a", { href: linkTo(path), id: `tree-${path.join("-")}`, "aria-current": path.join() === place.join() && "page" }, titleOf(path), more[0]), more[1]);
  const adder = (label, onclick) => element("li", {}, button({ class: "quiet", id: `tree-${label}`.replaceAll(" ", "-"), onclick }, `+ ${label}`));
  // Only the current building shows its rooms, so that a large site's tree stays short.
  const rooms = (building) => place[0] === "buildings" && place[1] === building[1] && element("ul", {}, draft.items([...building, "rooms"]).map((room) => link(room)));
  const status = results?.headline ? element("span", { class: `badge ${tone(results.headline.severity)}` }, results.headline.shown) : problems.known().length > 0 && element("span", { class: "badge" }, "бракує даних");
  const subjects = element(
    "ul",
    {},
    draft.items(["buildings"]).map((building) => link(building, null, rooms(building))),
    ["outdoors", "tanks"].map((list) => draft.items([list]).map((each) => link(each))),
    adder("Додати будівлю", () => addTo("buildings", { id: draft.freshId("building"), rooms: [newRoom()] })),
    adder("Додати майданчик", () => addTo("outdoors", { id: draft.freshId("outdoor") })),
    adder("Розрахувати міцність резервуара", () => addTo("tanks", { id: draft.freshId("tank") })),
  );
  keepingFocus(() => fill(byId("tree"), element("ul", {}, link(["site"], null, subjects), ["checklist", "costs", "texts"].map((page) => link([page])), link(["results"], status))));
}

function pageOf(isRedrawn) {
  if (place[0] === "results") return problems.known().length ? problemsPage(problems.known(), reveal) : results ? resultsPage(results) : hint("Розраховую…");
  if (place[0] === "buildings") return place.length > 2 ? roomPage(place) : buildingPage(place, linkTo);
  if (place[0] === "outdoors") return outdoorPage(place);
  if (place[0] === "tanks") return tankPage(place);
  return place[0] === "checklist" ? checklistPage(linkTo, isRedrawn) : { site: sitePage, costs: costsPage, texts: textsPage }[place[0]]();
}

function drawPanel(isRedrawn) {
  while (!Object.hasOwn(PAGES, place[0]) && !(Object.hasOwn(NOUNS, place.at(-2)) && draft.isBlock(draft.read(place)))) place = place.length > 2 ? place.slice(0, 2) : ["site"];
  const above = place.length > 2 && element("a", { class: "crumb", href: linkTo(place.slice(0, 2)) }, `← ${titleOf(place.slice(0, 2))}`);
  keepingFocus(() => fill(byId("panel"), above, element("h1", { id: "place", tabindex: "-1" }, titleOf(place)), pageOf(isRedrawn)));
  problems.mark();
  refreshLiveParts();
}

function refreshLiveParts() {
  if (place[0] === "checklist") refreshChecklist(linkTo);
  if (place[0] === "buildings" && place.length === 2) drawDiagram(place);
}

async function recalculate() {
  const mine = ++latest;
  const answer = await ask("calculate", draft.asJson()).catch((refusal) => refusal);
  // A slow answer must not overwrite a newer one.
  if (mine !== latest || !saving.fileName()) return;
  results = answer.problems ? null : answer;
  problems.set(answer.problems ?? []);
  drawTree();
  if (place[0] === "results") drawPanel(true);
  else refreshLiveParts();
}

function changed(isStructural) {
  if (!saving.fileName()) return;
  if (isStructural) {
    // Rows may have moved, so the old faults would point at the wrong ones.
    problems.set([]);
    drawPanel(true);
  } else {
    byId("place").textContent = titleOf(place);
    for (const select of byId("panel").querySelectorAll(".grid select")) if (select !== document.activeElement) select.refresh?.();
  }
  drawTree();
  byId("undo").disabled = !draft.canUndo();
  byId("redo").disabled = !draft.canRedo();
  clearTimeout(timer);
  timer = setTimeout(recalculate, PAUSE);
}

function pageWith(location) {
  if (location.includes("checks") || location.includes("facts")) return ["checklist"];
  const inTable = ["name", "use", "category", "floor", "length", "width", "height", "people", "occupied_per_day", "exits"];
  if (location[2] === "rooms" && location.length > 4 && !inTable.includes(location[4])) return location.slice(0, 4);
  if (Object.hasOwn(NOUNS, location[0]) && location.length > 1) return location.slice(0, 2);
  if (["prices", "fire_service", "overrides"].includes(location[0])) return ["costs"];
  return ["figures", "conclusion"].includes(location[0]) || location[1] === "description" ? ["texts"] : ["site"];
}

function focusWanted() {
  const id = problems.idOf(wantedField);
  wantedField = null;
  for (const details of byId("panel").querySelectorAll("details")) details.build();
  const target = byId(id) ?? byId("panel").querySelector(`[id^="${CSS.escape(id)}-"]:is(input, select, textarea)`) ?? byId("place");
  if (target.closest("details")) target.closest("details").open = true;
  target.focus();
  problems.mark();
}

function reveal(path, withErrors = true) {
  if (withErrors) problems.showAll();
  wantedField = path;
  if (location.hash === linkTo(pageWith(path))) focusWanted();
  else location.hash = linkTo(pageWith(path));
}

export async function showEditor(file, path) {
  const isNew = saving.fileName() !== file;
  if (isNew) {
    await saving.open(file);
    results = null;
    problems.forget();
    byId("file-name").textContent = file.replace(/\.\w+$/, "");
  }
  place = path.length ? path.map((key) => (/^\d+$/.test(key) ? Number(key) : key)) : ["site"];
  byId("edit-view").hidden = false;
  drawPanel(false);
  if (isNew) changed(false);
  drawTree();
  scrollTo(0, 0);
  byId(`tree-${place.join("-")}`)?.scrollIntoView({ block: "nearest", inline: "center" });
  if (wantedField) focusWanted();
  else byId("place").focus({ preventScroll: true });
}

export function setUpEditor() {
  draft.onChange(changed);
  byId("panel").addEventListener("submit", (event) => event.preventDefault());
  byId("panel").addEventListener("toggle", () => setTimeout(problems.mark), true);
  byId("undo").addEventListener("click", draft.undo);
  byId("redo").addEventListener("click", draft.redo);
  byId("versions").addEventListener("click", reporting(saving.showVersions));
  for (const trigger of document.querySelectorAll("[data-report]")) trigger.addEventListener("click", () => fetchReport(trigger.dataset.report));
  addEventListener("firerisk-incomplete", () => {
    problems.showAll();
    location.hash = linkTo(["results"]);
  });
  // By the key's place, so that it works in the Ukrainian layout too.
  addEventListener("keydown", (event) => {
    if (byId("edit-view").hidden || byId("dialog").open || !(event.ctrlKey || event.metaKey) || !["KeyZ", "KeyY"].includes(event.code)) return;
    event.preventDefault();
    (event.code === "KeyY" || event.shiftKey ? draft.redo : draft.undo)();
  });
}
