// The open audit: the tree of its parts, the page of the current one, and recalculating as it changes.

import { buildingPage, drawDiagram, roomPage, wayPage } from "./building.js";
import { addViolation, checklistPage, refreshChecklist } from "./checklist.js";
import { button, byId, element, fill, hint, keepingFocus, reporting } from "./dom.js";
import * as draft from "./draft.js";
import { measuresPage } from "./measures.js";
import { linkTo, pageWith, reveal } from "./navigation.js";
import { nameOf, newRoom, NOUNS, placeHolding, SITE } from "./places.js";
import { previousPage, refreshPrevious } from "./previous.js";
import * as problems from "./problems.js";
import { fetchReport, offerReports } from "./reports.js";
import { problemsPage, resultsPage } from "./results.js";
import * as saving from "./saving.js";
import { findField } from "./search.js";
import { ask } from "./server.js";
import { costsPage, outdoorPage, sitePage, tankPage, textsPage } from "./site.js";

const PAUSE = 300;
const PAGES = { site: "Об’єкт", previous: "Минуле обстеження", checklist: "Перевірка вимог", costs: "Ціни", measures: "Заходи", texts: "Висновок і рисунки", results: "Результати" };
let place = ["site"];
let results = null;
let actions = null;
let wantedField = null;
let timer;
let latest = 0;

const titleOf = (path) => PAGES[path[0]] ?? nameOf(path);
// The place of the site that the current page is about.
const standingAt = () => placeHolding(place[0] === "checklist" ? place.slice(1) : place) ?? SITE;

function addTo(list, item) {
  draft.edit(() => draft.append([list], item));
  reveal([...draft.items([list]).at(-1), "name"]);
}

function status() {
  if (!results) return problems.known().length > 0 && element("span", { class: "badge" }, "бракує даних");
  return results.tally && element("span", { class: "badge" }, `порушень — ${results.tally.violated}`);
}

function drawTree() {
  const link = (path, ...more) => element("li", {}, element("a", { href: linkTo(path), id: `tree-${path.join("-")}`, "aria-current": path.join() === (place[0] === "checklist" ? place[0] : place.join()) && "page" }, titleOf(path), more[0]), more[1]);
  const adder = (label, onclick) => element("li", {}, button({ class: "quiet", id: `tree-${label}`.replaceAll(" ", "-"), onclick }, `+ ${label}`));
  // Only the current building shows its rooms, so that a large site's tree stays short.
  const rooms = (building) => place[0] === "buildings" && place[1] === building[1] && element("ul", {}, draft.items([...building, "rooms"]).map((room) => link(room)));
  const pages = [...(draft.read(["previous"]) ? ["previous"] : []), "checklist", "costs", "measures", "texts"];
  const subjects = element(
    "ul",
    {},
    draft.items(["buildings"]).map((building) => link(building, null, rooms(building))),
    ["outdoors", "tanks"].map((list) => draft.items([list]).map((each) => link(each))),
    adder("Додати будівлю", () => addTo("buildings", { id: draft.freshId("building"), rooms: [newRoom()] })),
    adder("Додати майданчик", () => addTo("outdoors", { id: draft.freshId("outdoor") })),
    adder("Розрахувати міцність резервуара", () => addTo("tanks", { id: draft.freshId("tank") })),
  );
  keepingFocus(() => fill(byId("tree"), element("ul", {}, link(["site"], null, subjects), pages.map((page) => link([page])), link(["results"], status()))));
}

function pageOf(isRedrawn) {
  if (place[0] === "results") return problems.known().length ? problemsPage(problems.known()) : results ? resultsPage(results) : hint("Розраховую…");
  if (place[0] === "buildings") return ({ rooms: roomPage, ways: wayPage }[place[2]] ?? buildingPage)(place);
  if (place[0] === "outdoors") return outdoorPage(place);
  if (place[0] === "tanks") return tankPage(place);
  if (place[0] === "checklist") return checklistPage(standingAt(), isRedrawn);
  return { site: sitePage, costs: costsPage, texts: textsPage, previous: previousPage, measures: () => measuresPage(actions) }[place[0]]();
}

function drawPanel(isRedrawn) {
  while (!Object.hasOwn(PAGES, place[0]) && !(Object.hasOwn(NOUNS, place.at(-2)) && draft.isBlock(draft.read(place)))) place = place.length > 2 ? place.slice(0, 2) : ["site"];
  const above = place[0] === "buildings" && place.length > 2 && element("a", { class: "crumb", href: linkTo(place.slice(0, 2)) }, `← ${titleOf(place.slice(0, 2))}`);
  keepingFocus(() => fill(byId("panel"), above, element("h1", { id: "place", tabindex: "-1" }, titleOf(place)), pageOf(isRedrawn)));
  problems.mark();
  refreshLiveParts();
}

function refreshLiveParts() {
  if (place[0] === "buildings" && place.length === 2) drawDiagram(place);
  if (place[0] === "previous") refreshPrevious();
  // A field of the checklist can be focused only when its questions have come.
  if (place[0] === "checklist") refreshChecklist(standingAt()).then((isDrawn) => isDrawn && wantedField && focusWanted());
}

async function recalculate() {
  const mine = ++latest;
  const answer = await ask("calculate", draft.asJson()).catch((refusal) => refusal);
  // A slow answer must not overwrite a newer one.
  if (mine !== latest || !saving.fileName()) return;
  results = answer.problems ? null : answer;
  const lines = JSON.stringify(actions);
  actions = results?.actions ?? actions;
  problems.set(answer.problems ?? []);
  drawTree();
  if (place[0] === "results" || (place[0] === "measures" && lines !== JSON.stringify(actions))) drawPanel(true);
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
    for (const cell of byId("panel").querySelectorAll(".grid :is(select, a)")) if (cell !== document.activeElement) cell.refresh?.();
  }
  drawTree();
  byId("undo").disabled = !draft.canUndo();
  byId("redo").disabled = !draft.canRedo();
  clearTimeout(timer);
  timer = setTimeout(recalculate, PAUSE);
}

// A field that is not drawn, such as one of an empty list, gives way to the nearest block that is.
function focusWanted() {
  const path = wantedField;
  wantedField = null;
  for (let depth = 0; depth < 2; depth++) for (const details of byId("panel").querySelectorAll("details")) details.build();
  const find = (id) => byId(id) ?? byId("panel").querySelector(`[id^="${CSS.escape(id)}-"]:is(input, select, textarea)`) ?? byId(`${id}-error`)?.parentNode.querySelector("input, select, button");
  const target = path.map((_, cut) => find(problems.idOf(path.slice(0, path.length - cut)))).find(Boolean) ?? byId("place");
  for (let fold = target.closest("details"); fold; fold = fold.parentNode.closest("details")) fold.open = true;
  target.closest(".item")?.removeAttribute("hidden");
  target.focus();
  target.scrollIntoView({ block: "center" });
  problems.mark();
}

function goTo({ path, withErrors }) {
  if (withErrors) problems.showAll();
  wantedField = path;
  if (location.hash !== linkTo(pageWith(path))) location.hash = linkTo(pageWith(path));
  else if (place[0] === "checklist") refreshLiveParts();
  else focusWanted();
}

export async function showEditor(file, path) {
  const isNew = saving.fileName() !== file;
  const wasWalking = document.activeElement.id === "walk";
  if (isNew) {
    await saving.open(file);
    [results, actions] = [null, null];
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
  if (wantedField && place[0] !== "checklist") focusWanted();
  else (wasWalking ? byId("walk") : byId("place"))?.focus({ preventScroll: true });
}

export function setUpEditor() {
  draft.onChange(changed);
  byId("panel").addEventListener("submit", (event) => event.preventDefault());
  byId("panel").addEventListener("toggle", () => setTimeout(problems.mark), true);
  byId("undo").addEventListener("click", draft.undo);
  byId("redo").addEventListener("click", draft.redo);
  byId("versions").addEventListener("click", reporting(saving.showVersions));
  byId("other-reports").addEventListener("click", offerReports);
  byId("add-violation").addEventListener("click", () => addViolation(standingAt()));
  byId("find-field").addEventListener("click", () => findField(standingAt()));
  addEventListener("firerisk-reveal", ({ detail }) => goTo(detail));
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
