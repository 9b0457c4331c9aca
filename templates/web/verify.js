// The regulator's view: is this report what it says it is, and where does each number come from?

import { importFile, offerNewVisit } from "./audits.js";
import { follow, row } from "./derivation.js";
import { button, byId, card, download, element, fill, foldable, hint, onFilesChosen, reporting, toolbar } from "./dom.js";
import { context } from "./schema.js";
import { ask, request } from "./server.js";

const MOST_FOUND = 40;
const STATES = { proposed: "із запропонованими заходами", recommended: "за рекомендованим планом", cheapest: "за найдешевшим планом", full: "за повного комплекту", monte_carlo: "за випадковим пошуком" };
let latest = 0;

function browser({ path, items, verdicts }) {
  const about = (id) => {
    const [subject, state] = id.split(".");
    const place = items[id].place || (subject === "site" ? "об’єкт загалом" : ["norm", "input"].includes(subject) ? "" : subject);
    const isMarginal = id.endsWith(".evacuation_class") && verdicts[id.replace(/evacuation_class$/, "lateness")] === "marginal";
    return { ...items[id], id, shown: items[id].shown + (isMarginal ? " (у межах похибки методу)" : ""), place: [place, STATES[state], items[id].formula && `формула (${items[id].formula})`].filter(Boolean).join(", ") };
  };
  const load = (id) => ({ ...about(id), uses: items[id].uses.filter((used) => items[used]).map(about) });
  const rows = (ids) => ids.filter((id) => items[id]).map((id) => row(about(id), () => follow(load, id)));
  const where = (test) => Object.keys(verdicts).filter((id) => test(id.split("."), verdicts[id]));
  const ofRules = (outcome) => where((parts, value) => parts[1] === "rules" && value === outcome);
  const isProbable = (id) => items[id]?.shown.startsWith("імовірно");
  const groups = {
    "Оцінки будівель і приміщень": where((parts) => parts[1] === "current"),
    "Оцінки після заходів": where((parts) => Object.hasOwn(STATES, parts[1])),
    "Порушені вимоги": ofRules("violated").filter((id) => !isProbable(id)),
    "Імовірно порушені вимоги": ofRules("violated").filter(isProbable),
    "Неперевірені вимоги": ofRules("unchecked"),
    "Виконані вимоги": ofRules("met"),
  };
  const found = element("div");
  const plain = (text) => text.toLowerCase().replace(/\s/g, "");
  const oninput = ({ target }) => {
    // A space between digits groups thousands.
    const words = target.value.split(/(?<!\d)\s+|\s+(?!\d)/).map(plain).filter(Boolean);
    const matches = (id) => words.every((word) => plain(`${items[id].title}|${items[id].shown}|${about(id).place}`).includes(word));
    fill(found, words.length > 0 && rows(Object.keys(items).filter(matches).slice(0, MOST_FOUND)));
  };
  return [
    card(path ? `Оцінки звіту «${path}»` : "Оцінки звіту", hint("Натисніть на рядок, щоб простежити його до вихідних даних і пунктів норм."), rows(where((parts) => parts.length === 2))),
    Object.entries(groups).map(([title, ids]) => ids.length > 0 && foldable(`${path} ${title}`, `${title} (${ids.length})`, () => rows(ids))),
    card("", element("label", { class: "field" }, "Знайти число: значення, назва або номер формули", element("input", { type: "search", oninput })), found),
  ];
}

// The pages of the file itself are not vouched for, so the reader is given those that its attachments make.
async function authenticCopy(file) {
  const response = await request("copy", file);
  const [name, pages, blob] = [response.headers.get("X-Copy"), Number(response.headers.get("X-Pages")), await response.blob()];
  const [picture, position] = [element("img", { class: "sheet" }), element("span", { role: "status" })];
  let page = 0;
  const turn = (by) => {
    page = Math.min(pages, Math.max(1, page + by));
    Object.assign(picture, { src: `api/copy/${name}/${page}`, alt: `Сторінка ${page} справжнього звіту` });
    position.textContent = `Сторінка ${page} із ${pages}`;
  };
  turn(1);
  const tools = toolbar(button({ onclick: () => turn(-1) }, "← Попередня"), position, button({ onclick: () => turn(1) }, "Наступна →"), button({ class: "primary", onclick: () => download(blob, "Справжній звіт.pdf") }, "Завантажити справжній звіт"));
  return card("Справжній звіт за вкладеннями", hint("Його щойно складено з перевірених вкладень. Покладайтеся на ці сторінки, а не на сторінки отриманого файлу."), tools, picture);
}

export async function verifyReport(file) {
  const mine = ++latest;
  const show = (id, ...content) => mine === latest && fill(byId(id), content);
  show("verification", element("label", {}, `Перевіряю «${file.name}». Для великого звіту це може тривати кілька хвилин… `, element("progress")));
  show("report-content");
  show("authentic");
  try {
    const outcome = await ask("verify", file);
    const list = (items) => element("ul", {}, items.map((item) => element("li", {}, item)));
    show(
      "verification",
      element("p", { class: `conclusion ${!outcome.ok ? "bad" : outcome.pagesConfirmed ? "good" : "mixed"}` }, outcome.conclusion),
      element("p", {}, [`Файл: ${file.name}`, outcome.subject, outcome.fingerprint && `Відбиток: ${outcome.fingerprint}`].filter(Boolean).join(". ")),
      toolbar(
        outcome.ok && context.hasFolder && button({ onclick: reporting(() => importFile(file)) }, "Відкрити як новий аудит"),
        outcome.ok && context.hasFolder && button({ onclick: () => offerNewVisit(file) }, "Почати повторне обстеження…"),
      ),
      outcome.sections.map(([title, items]) => (title === "Перевірено" ? foldable(title, title, () => list(items)) : card(title, list(items)))),
    );
    show("report-content", outcome.reports.map(browser));
    if (!outcome.hasCopy || outcome.pagesConfirmed) return;
    show("authentic", element("label", {}, "Складаю справжній звіт за вкладеннями… ", element("progress")));
    show("authentic", await authenticCopy(file).catch((refusal) => hint(refusal.message)));
  } catch (refusal) {
    show("verification", element("p", { class: "conclusion bad" }, `Файл «${file.name}» не перевірено: ${refusal.message}`));
  }
}

export const setUpVerify = () => onFilesChosen(byId("choose-report"), byId("report-file"), verifyReport);
