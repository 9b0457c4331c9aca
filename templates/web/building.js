// The pages of a building and of a room.

import { listOf, sheet, stranger } from "./blocks.js";
import { button, byId, card, element, fill, foldable, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, valueOf } from "./fields.js";
import { column, grid } from "./grid.js";
import { idOf } from "./problems.js";
import { ask } from "./server.js";

const BOX_KEYS = ["length", "width", "height", "people", "occupied_per_day", "floor_value", "sprinklers", "fire", "evacuation", "timing"];
const STUDIED = ["floors", "consequence_class", "fire_resistance", "systems", "water_supply", "fire_retardants", "lightning_protection"];
const ROOM_SYSTEMS = ["detectors", "sounders", "smoke_vents", "curtains", "door_openers"];
const IN_TABLE = ["name", "use", "category", "floor", "length", "width", "height", "people", "occupied_per_day"];
const FOR_PAPERS = "Ці дані потрібні лише для методики Коваля і Гуліди і особливих випадків. Без них вимоги, евакуацію й ризик буде розраховано.";

export const newRoom = () => ({ id: draft.freshId("room"), exits: [{ to: "outside" }] });
export const nameOf = (path, fallback) => draft.text([...path, "name"]) || `${fallback} ${path.at(-1) + 1}`;
const same = (one, other) => one.toLowerCase() === other.toLowerCase();

function added(list, item) {
  draft.append(list, item);
  return draft.items(list).at(-1);
}

function roomsTable(building, linkTo) {
  const list = [...building, "rooms"];
  const titles = [["Назва"], ["Призначення", 11], ["Категорія", 4.4], ["Поверх", 3.8], ["Довжина", 4.4], ["Ширина", 4.4], ["Висота", 4], ["Людей", 3.8], ["Перебування за добу", 5.6]];
  return grid({
    name: "Приміщення",
    columns: IN_TABLE.map((key, index) => column([...list, 0], key, ...titles[index])),
    rows: () => draft.items(list),
    label: (_, index) => `приміщення ${index + 1}`,
    add: () => added(list, newRoom()),
    remove(room) {
      const id = draft.text([...room, "id"]);
      for (const way of draft.items([...building, "ways"])) if (same(draft.text([...way, "in"]), id)) draft.remove([...way, "in"]);
      draft.remove(room);
    },
    extra: (room) => element("a", { href: linkTo(room), "aria-label": `Захист і вогнегасники: приміщення ${room.at(-1) + 1}` }, "Захист…"),
    addLabel: "Додати приміщення",
  });
}

function exitsTable(building) {
  const rooms = () => draft.items([...building, "rooms"]);
  const exitsOf = (room) => draft.items([...room, "exits"]);
  const sample = [...building, "rooms", 0, "exits", 0];
  const roomColumn = {
    title: "Приміщення",
    draw(exit, about) {
      const move = ({ target }) => draft.edit(() => {
        draft.append([...rooms()[target.value], "exits"], draft.read(exit));
        draft.remove(exit);
      });
      const select = element("select", { id: `${idOf(exit)}-room`, "aria-label": about, onchange: move });
      select.refresh = () => fill(select, rooms().map((room, index) => element("option", { value: index, selected: index === exit[3] }, nameOf(room, "Приміщення"))));
      select.refresh();
      return select;
    },
  };
  const to = column(sample, "to", "Куди веде");
  // A way that a pasted exit names is made for it.
  to.paste = (exit, text) => {
    const known = valueOf(to.spec, [...exit, "to"], text || "outside");
    const isKnown = known === "outside" || /^(надвір|на вулицю|вулиця|наружу|на улицу)$/i.test(known) || draft.items([...building, "ways"]).some((way) => draft.text([...way, "id"]) === known);
    draft.write([...exit, "to"], isKnown ? known : draft.text([...added([...building, "ways"], { id: draft.freshId("way"), name: text, to: "outside" }), "id"]));
  };
  let seen = new Map();
  return grid({
    name: "Виходи",
    columns: [roomColumn, column(sample, "width", "Ширина", 5), to, column(sample, "opens_outward", "Відчиняються в бік виходу", 7), column(sample, "fire_door", "Проти\u00adпожежні", 4), column(sample, "self_closing", "Само\u00adзачинні", 4), column(sample, "kind", "Вид", 6), column(sample, "locked", "Замк\u00adнено", 3), column(sample, "people", "Людей", 3.5), column(sample, "name", "Назва виходу")],
    rows: () => ((seen = new Map()), rooms().flatMap(exitsOf)),
    label: (exit) => `вихід ${exit.at(-1) + 1} із приміщення ${exit[3] + 1}`,
    // Pasted rows fill the exits of the room that each names, in order, and add to them.
    place(line, columns, atCursor) {
      if (columns[0] !== roomColumn) return atCursor;
      const room = rooms().find((each) => same(nameOf(each, "Приміщення"), line[0])) ?? added([...building, "rooms"], { ...newRoom(), name: line[0] });
      const position = seen.get(idOf(room)) ?? 0;
      seen.set(idOf(room), position + 1);
      return exitsOf(room)[position] ?? added([...room, "exits"], { to: "outside" });
    },
    add: () => added([...(rooms().find((room) => !exitsOf(room).length) ?? rooms().at(-1) ?? added([...building, "rooms"], { id: draft.freshId("room") })), "exits"], { to: "outside" }),
    remove: draft.remove,
    extra: (exit) => button({ class: "quiet", "aria-label": `Ще один вихід із приміщення ${exit[3] + 1}`, onclick: () => draft.edit(() => draft.append(exit.slice(0, -1), { to: "outside" })) }, "+ ще один"),
    addLabel: "Додати вихід",
  });
}

function waysTable(building) {
  const list = [...building, "ways"];
  const titles = { name: ["Назва"], kind: ["Вид", 8.5], length: ["Довжина", 4.6], width: ["Ширина", 4.6], to: ["Куди веде"], door: ["Ширина дверей у кінці", 5.5], in: ["Пролягає крізь приміщення", 7.5] };
  return grid({
    name: "Коридори та сходи",
    columns: Object.entries(titles).map(([key, given]) => column([...list, 0], key, ...given)),
    rows: () => draft.items(list),
    label: (_, index) => `шлях ${index + 1}`,
    // A way that an exit or another way has named already is the same way.
    place: (line, columns, atCursor) => (columns[0].key === "name" && draft.items(list).find((way) => same(draft.text([...way, "name"]), line[0]))) || (columns[0].key === "name" && atCursor && draft.text([...atCursor, "name"]) ? undefined : atCursor),
    after() {
      for (const way of draft.items(list)) if (!Array.isArray(draft.read([...way, "to"]))) draft.write([...way, "to"], valueOf({ kind: "way" }, [...way, "to"], draft.text([...way, "to"]) || "outside"));
    },
    add: () => added(list, { id: draft.freshId("way"), to: "outside" }),
    remove(way) {
      const [id, onwards] = ["id", "to"].map((key) => draft.text([...way, key]));
      const leading = [...draft.items(list), ...draft.items([...building, "rooms"]).flatMap((room) => draft.items([...room, "exits"]))];
      for (const place of leading) if (same(draft.text([...place, "to"]), id)) draft.write([...place, "to"], onwards || "outside");
      draft.remove(way);
    },
    addLabel: "Додати коридор чи сходи",
  });
}

export async function drawDiagram(building) {
  const holder = byId("diagram");
  const answer = holder && (await ask("diagram", JSON.stringify(draft.read(building) ?? {})).catch(() => null));
  if (answer) fill(holder, answer.diagramsHtml.map((serverHtml) => element("div", { serverHtml })));
}

function ofRooms(building, linkTo) {
  const inRooms = ["protection", "measures"].flatMap((block) => ROOM_SYSTEMS.map((system) => `${block}.${system}`));
  const page = sheet(building, "id", "rooms", "ways", "facts", "checks", ...BOX_KEYS, ...inRooms);
  const misplaced = [...BOX_KEYS, ...inRooms].map((key) => [...building, ...key.split(".")]).filter((path) => draft.read(path) != null);
  const lacking = draft.items([...building, "rooms"]).map((room) => errorFor([...room, "exits"], `${nameOf(room, "Приміщення")}. `));
  return [
    page.card("", "", "name"),
    card("Приміщення", hint("Приміщення — це те, що огороджено стінами: частини одного залу є одним приміщенням. Категорію зазначено на дверях; адміністративному приміщенню вона не потрібна. Сповіщувачі й вогнегасники вкажіть за посиланням «Захист…»: без цього вважається, що сповіщувачів немає."), roomsTable(building, linkTo), errorFor([...building, "rooms"])),
    card("Виходи", hint("Ширину дверей вимірюйте в просвіті. Якщо вихід веде в коридор чи на сходи, спершу додайте їх у наступній таблиці."), exitsTable(building), lacking),
    card("Коридори та сходи", hint("Потрібні лише тоді, коли вихід веде не безпосередньо назовні. Довжину сходів вимірюйте вздовж маршів."), waysTable(building)),
    card("Схема", element("div", { id: "diagram", class: "scroll", tabindex: "0", role: "group", "aria-label": "Схема приміщень і шляхів" })),
    page.folded("Приймально-контрольний прилад (ППКП)", "Один на всю будівлю. Сповіщувачі й оповіщувачі вказують на сторінках приміщень.", "protection.control_panel"),
    page.folded("Відомості про будівлю", "", "area", ...STUDIED, "not_assessed", "note"),
    page.folded("Планові перевірки", "Досить категорії та призначення.", "inspection"),
    page.advanced(FOR_PAPERS),
    misplaced.map(stranger),
  ];
}

function ofOneBox(building) {
  const page = sheet(building, "id", "rooms", "ways", "area", "facts", "checks", "measures.ways");
  return [
    page.card("", "Цю будівлю описано як одне приміщення, за методикою Коваля і Гуліди. Оцінка за приміщеннями точніша.", "name", "length", "width", "height", "people", "occupied_per_day", "floor_value", "sprinklers"),
    page.folded("Пожежа й евакуація", "", "fire", "evacuation"),
    page.folded("Наявний захист", "", "protection"),
    page.folded("Відомості про будівлю", "", ...STUDIED, "note"),
    page.folded("Планові перевірки", "Досить категорії та призначення.", "inspection"),
    page.advanced(""),
    ["ways", "area"].filter((key) => draft.read([...building, key]) != null).map((key) => stranger([...building, key])),
  ];
}

export function buildingPage(building, linkTo) {
  const hasRooms = Array.isArray(draft.read([...building, "rooms"]));
  const isEmpty = !hasRooms ? BOX_KEYS.every((key) => draft.read([...building, key]) == null) : draft.items([...building, "rooms"]).every((room) => Object.keys(draft.read(room) ?? {}).length <= 2);
  const change = () => draft.edit(() => (hasRooms ? draft.remove([...building, "rooms"]) : draft.write([...building, "rooms"], [newRoom()])));
  return [
    hasRooms ? ofRooms(building, linkTo) : ofOneBox(building),
    toolbar(
      (isEmpty || !hasRooms) && button({ onclick: change }, hasRooms ? "Описати як одне приміщення (методика Коваля і Гуліди)" : "Описати приміщеннями"),
      button({ class: "danger", onclick: () => draft.edit(() => draft.remove(building)) }, "Видалити будівлю"),
    ),
  ];
}

export function extinguishers(room) {
  const path = [...room, "extinguishers"];
  const onchange = ({ target }) => draft.edit(() => (target.checked ? draft.write(path, []) : draft.remove(path)));
  const none = element("input", { type: "checkbox", id: idOf(path), checked: Array.isArray(draft.read(path)), onchange });
  const isEmpty = draft.items(path).length === 0;
  return card("Вогнегасники", hint("Тип пишіть, як на корпусі: ВП-5, ВВК-3,5."), listOf(path, "Додати вогнегасники"), isEmpty && element("label", { class: "check" }, none, "Перевірено: вогнегасників немає"));
}

export function roomPage(room) {
  const page = sheet(room, "id", "exits", "extinguishers", "facts", "checks");
  const basics = page.fields(...IN_TABLE);
  return [
    page.card("Пожежа та евакуація", "Усе тут необов’язкове: без цих даних програма візьме типові для такого приміщення значення.", "liquids", "fire.material", "fire.pool_area", "longest_walk", "aisle_width", "area", "elevation", "overlooks", "not_assessed"),
    page.card("Захист", "Заповнюйте лише те, що встановлено.", "sprinklers", "protection.detectors", "protection.sounders", "protection.smoke_vents"),
    extinguishers(room),
    page.card("", "", "note"),
    foldable(`${idOf(room)} basics`, "Назва, розміри й люди", () => basics),
    page.advanced(FOR_PAPERS),
  ];
}
