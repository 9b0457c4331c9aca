// The walk round the site, place by place: its facts, the core requirements, then the others.

import { stranger } from "./blocks.js";
import { button, byId, card, closeDialog, element, fill, foldable, hint, keepingFocus, openDialog, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { linkTo, reveal } from "./navigation.js";
import { offerUndo } from "./paste.js";
import { allPlaces, fullNameOf, nameOf, SITE } from "./places.js";
import * as problems from "./problems.js";
import { fact, ownViolation, requirement, showOutcome } from "./questions.js";
import { relevance } from "./relevance.js";
import { fetchReport } from "./reports.js";
import { describe } from "./results.js";
import { ask } from "./server.js";

const { idOf } = problems;
const TIERS = { core: "Основні вимоги", further: "Додаткові вимоги", waiting: "Вимоги, які залежать від ще не вказаних відомостей" };
const MOST_OFFERED = 8;
let drawnFor = "";
let latest = 0;
let onlyOpen = false;
let shown = [];
// A row stays in the group that it was first drawn in, so that it does not jump away when it is answered.
const drawnIn = new Map();

const isAt = (place) => ({ path }) => idOf(path.slice(0, -2)) === idOf(place);
const isOpen = ({ path, outcome }) => outcome === "unchecked" && draft.read(path) == null;
const showOutcomes = () => shown.forEach((item) => showOutcome(item, onlyOpen));
const isDue = (item) => item.outcome === "unchecked" && item.tier !== "waiting";

export async function fetchQuestions() {
  const list = await ask("checklist", draft.asJson());
  return { ...list, items: list.topics.flatMap(({ title, items }) => items.map((item) => ({ ...item, topic: title }))) };
}

function groupOf(item) {
  const group = item.outcome === "violated" || item.was === "violated" ? "core" : item.tier;
  const earlier = drawnIn.get(idOf(item.path));
  drawnIn.set(idOf(item.path), earlier && (earlier !== "waiting" || draft.read(item.path) != null) ? earlier : group);
  return drawnIn.get(idOf(item.path));
}

function answerYes(items, place) {
  const before = draft.asJson();
  closeDialog();
  draft.edit(() => items.forEach(({ path }) => draft.write(path, "так")));
  offerUndo(`«${nameOf(place)}»: відповідь «так» поставлено на вимоги (${items.length}).`, before);
}

// Neither act touches what was violated last time, or what has a note or a measurement: those are looked at one by one.
async function confirmMet(place, asLastTime) {
  const { items } = await fetchQuestions().catch(() => ({ items: [] }));
  const open = items.filter(isAt(place)).filter((item) => isOpen(item) && isDue(item) && !item.isByItself && item.was !== "violated" && (!asLastTime || item.was === "yes"));
  const apart = items.filter(isAt(place)).filter((item) => isDue(item) && (item.isByItself || item.was === "violated"));
  const core = open.filter(({ tier }) => tier === "core");
  const listed = (tier) => open.some((item) => item.tier === tier) && [element("h3", {}, TIERS[tier]), element("ul", { class: "titles" }, open.filter((item) => item.tier === tier).map(({ title }) => element("li", {}, title)))];
  openDialog(
    `${nameOf(place)}: ${asLastTime ? "підтвердити минулі «так»" : "решту вимог виконано"}`,
    hint(open.length ? "У звіті ці вимоги стоятимуть як перевірені вами й виконані." : "Таких вимог тут не залишилося."),
    apart.length > 0 && hint(`Окремо треба відповісти на такі: ${apart.map(({ title }) => `«${title}»`).join(", ")}.`),
    toolbar(
      open.length > 0 && button({ class: "primary", onclick: () => answerYes(open, place) }, `Підтверджую всі (${open.length})`),
      core.length > 0 && core.length < open.length && button({ onclick: () => answerYes(core, place) }, `Лише основні (${core.length})`),
    ),
    ["core", "further"].map(listed),
  );
}

// Any requirement to the site or to a building can be answered at the place within it where it was seen.
export async function addViolation(start) {
  const { items } = await fetchQuestions().catch(() => ({ items: [] }));
  const places = allPlaces();
  const where = element("select", { id: "violation-place", onchange: () => offer() }, places.map((place, index) => element("option", { value: index, selected: idOf(place) === idOf(start ?? SITE) }, fullNameOf(place))));
  const words = element("input", { type: "text", id: "violation-words", autofocus: true, oninput: () => offer() });
  const offered = element("div", { "aria-live": "polite" });
  const record = (write) => {
    closeDialog();
    let path;
    draft.edit(() => (path = write(places[where.value])));
    reveal(path);
  };
  const own = (event) => {
    event.preventDefault();
    record((place) => [...draft.append([...place, "violations"], words.value.trim() ? { text: words.value.trim() } : {}), words.value.trim() ? "remedy" : "text"]);
  };
  const violate = (rule) => record((place) => {
    const check = [...place, "checks", rule];
    draft.write([...check, "answer"], "ні");
    if (words.value.trim().includes(" ") && !draft.text([...check, "note"])) draft.write([...check, "note"], words.value.trim());
    return [...check, "note"];
  });
  function offer() {
    const place = places[where.value];
    const scoreOf = (item) => relevance(item, words.value, nameOf(place));
    const binding = items.filter((item) => isAt(place)(item) || item.subject === "site" || (item.subject === "building" && draft.startsWith(place, item.path.slice(0, 2))));
    const scored = [...new Map(binding.map((item) => [item.path.at(-1), { ...item, score: scoreOf(item) }]))].filter(([, { score }]) => score);
    const rows = scored.sort(([, one], [, other]) => other.score - one.score).slice(0, MOST_OFFERED).map(([rule, { title, text, citation }]) => button({ class: "row problem", onclick: () => violate(rule) }, element("b", {}, title), element("span", { class: "hint" }, `${text} ${citation}`)));
    fill(offered, rows.length > 0 && [element("h3", {}, "Якщо порушено одну з цих вимог, виберіть її: звіт наведе пункт норм"), rows]);
  }
  const labelled = (text, input) => element("div", { class: "field" }, element("label", { for: input.id }, text), input);
  openDialog("Нове порушення", element("form", { onsubmit: own }, labelled("Де", where), labelled("Що виявлено", words), toolbar(element("button", { class: "primary" }, "Записати як власне порушення"))), offered);
}

// Answers to requirements that the list lacks, because their names are mistyped, say.
function faulty(list, place) {
  const listed = new Set([...list.facts, ...list.items].map(({ path }) => idOf(path)));
  const cut = ({ location }) => location.slice(0, location.findIndex((key) => key === "checks" || key === "facts") + 2);
  const paths = problems.known().map(cut).filter((path) => path.length > 2 && isAt(place)({ path }) && !listed.has(idOf(path)) && draft.read(path) !== undefined);
  return [...new Map(paths.map((path) => [idOf(path), path])).values()];
}

function byTopic(items) {
  return [...Map.groupBy(items, ({ topic }) => topic)].map(([topic, found]) => [element("h3", {}, topic), found.map(requirement)]);
}

function drawPlace(place, facts, items, unknown) {
  const groups = Map.groupBy(items, groupOf);
  const folded = (tier) => groups.has(tier) && foldable(`${idOf(place)} ${tier}`, `${TIERS[tier]} (${groups.get(tier).length})`, () => (setTimeout(showOutcomes), byTopic(groups.get(tier))));
  const acts = toolbar(
    items.some(({ was }) => was === "yes") && button({ id: "as-last-time", onclick: () => confirmMet(place, true) }, "Підтвердити минулі «так»…"),
    items.length > 0 && button({ id: "rest-met", onclick: () => confirmMet(place, false) }, "Решту тут виконано…"),
  );
  fill(
    byId("checklist"),
    unknown.map(stranger),
    facts.length > 0 && card("Що тут є", hint("Від цих відповідей залежить, які вимоги стосуються об’єкта."), facts.map(fact)),
    groups.has("core") && card(TIERS.core, byTopic(groups.get("core"))),
    ["further", "waiting"].map(folded),
    items.length > 0 ? acts : hint("Окремих запитань до цього місця немає. Вимоги до всього об’єкта, зокрема до території та відкритих складів, стоять у місці «Об’єкт загалом»."),
  );
}

function showCounts({ items, unchecked, total }) {
  byId("checklist-count").textContent = `Перевірено ${total - unchecked} із ${total}; не перевірено — ${unchecked}`;
  Object.assign(byId("checklist-progress"), { max: total || 1, value: total - unchecked });
  for (const [index, place] of allPlaces().entries()) {
    const open = items.filter(isAt(place)).filter(({ outcome, isExtra }) => outcome === "unchecked" && !isExtra).length;
    byId("walk").options[index].textContent = `${fullNameOf(place)}${open ? ` — не перевірено ${open}` : ""}`;
  }
}

// Says whether its answer was the latest, and so was drawn.
export async function refreshChecklist(place) {
  const mine = ++latest;
  const list = await fetchQuestions().catch((refusal) => refusal);
  if (mine !== latest || byId("checklist")?.dataset.place !== idOf(place)) return false;
  if (list.problems) {
    drawnFor = "";
    fill(byId("checklist"), card("", "Перелік вимог залежить від опису об’єкта, а він ще неповний. ", element("a", { href: linkTo(["results"]) }, "Що треба заповнити"), list.problems.slice(0, 3).map(({ location, message }) => hint(`${describe(location)}. ${problems.asSentence(message)}`))));
    byId("checklist-count").textContent = "Переліку ще немає";
    byId("checklist-progress").value = 0;
    return true;
  }
  const [facts, items, unknown] = [list.facts.filter(isAt(place)), list.items.filter(isAt(place)), faulty(list, place)];
  const shape = JSON.stringify([unknown, facts, items.map((item) => [item.path, groupOf(item)])]);
  if (shape !== drawnFor) keepingFocus(() => drawPlace(place, facts, items, unknown));
  drawnFor = shape;
  showCounts(list);
  shown = items;
  showOutcomes();
  problems.mark();
  return true;
}

export function checklistPage(place, isRedrawn) {
  drawnFor = "";
  if (!isRedrawn) drawnIn.clear();
  const places = allPlaces();
  const position = places.findIndex((each) => idOf(each) === idOf(place));
  const go = ({ target }) => (location.hash = linkTo(["checklist", ...places[target.value]]));
  const onchange = ({ target }) => {
    onlyOpen = target.checked;
    showOutcomes();
  };
  const own = draft.items([...place, "violations"]);
  const next = places[position + 1];
  return [
    element(
      "div",
      { class: "card progress" },
      element("select", { id: "walk", "aria-label": "Місце", onchange: go }, places.map((each, index) => element("option", { value: index, selected: index === position }, fullNameOf(each)))),
      button({ id: "violation-here", onclick: () => addViolation(place) }, "+ Порушення тут"),
      element("label", { id: "checklist-count", for: "checklist-progress" }, "Складаю перелік…"),
      element("progress", { id: "checklist-progress" }),
    ),
    hint("«Так» означає, що вимогу виконано. Клавіші 1, 2 і 3 ставлять «так», «ні» чи «не стосується» та ведуть до наступного запитання; 0 знімає відповідь."),
    toolbar(element("label", { class: "check" }, element("input", { type: "checkbox", id: "only-open", checked: onlyOpen, onchange }), "лише неперевірені"), button({ class: "quiet", onclick: () => fetchReport("checklist") }, "Перелік для друку")),
    own.length > 0 && card("Порушення, які ви записали", own.map(ownViolation)),
    // The old list stays until the new one comes, so that the page does not jump.
    (isRedrawn && byId("checklist")?.dataset.place === idOf(place) && byId("checklist")) || element("div", { id: "checklist", "data-place": idOf(place) }),
    toolbar(element("a", { class: "next", href: linkTo(next ? ["checklist", ...next] : ["results"]) }, `Далі: ${next ? fullNameOf(next) : "результати"} →`)),
  ];
}
