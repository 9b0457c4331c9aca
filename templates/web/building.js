// The pages of a building, and of a room or a way in it.

import { sheet, stranger } from "./blocks.js";
import { button, byId, card, element, fill, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor } from "./fields.js";
import { IN_PROTECTION_TABLE, IN_ROOMS_TABLE, IN_WAYS_TABLE } from "./navigation.js";
import { nameOf, newRoom, roomsOf } from "./places.js";
import { ask } from "./server.js";
import { exitsTable, extinguishersTable, protectionTable, roomsTable, waysTable } from "./tables.js";

const BOX_KEYS = ["length", "width", "height", "people", "occupied_per_day", "floor_value", "sprinklers", "fire", "evacuation", "timing"];
const STUDIED = ["in_use_since", "floors", "consequence_class", "fire_resistance", "systems", "water_supply", "fire_retardants", "lightning_protection"];
const ROOM_SYSTEMS = ["detectors", "sounders", "smoke_vents", "curtains", "door_openers"];
const ON_OTHER_PAGES = ["id", "facts", "checks", "violations", "declined"];
const FOR_PAPERS = "Ці дані потрібні лише для методики Коваля і Гуліди та особливих випадків. Без них вимоги, евакуацію й ризик буде розраховано.";
const INSPECTIONS = "Для періодичності планових перевірок досить категорії будівлі та її призначення.";

// The inspection has a class of consequences of its own, for a building under construction alone.
const needless = (building) => (["under_construction", "consequence_class"].some((key) => draft.read([...building, "inspection", key]) != null) ? [] : ["inspection.consequence_class"]);

export async function drawDiagram(building) {
  const holder = byId("diagram");
  const answer = holder && (await ask("diagram", JSON.stringify(draft.read(building) ?? {})).catch(() => null));
  if (answer) fill(holder, answer.diagramsHtml.map((serverHtml) => element("div", { serverHtml })));
}

function ofRooms(building) {
  const inRooms = ["protection", "measures"].flatMap((block) => ROOM_SYSTEMS.map((system) => `${block}.${system}`));
  const page = sheet(building, "rooms", "ways", ...ON_OTHER_PAGES, ...BOX_KEYS, ...inRooms, ...needless(building));
  const misplaced = [...BOX_KEYS, ...inRooms].map((key) => [...building, ...key.split(".")]).filter((path) => draft.read(path) != null);
  const lacking = roomsOf(building).map((room) => errorFor([...room, "exits"], `${nameOf(room)}. `));
  return [
    page.card("", "", "name"),
    card("Приміщення", hint("Приміщення — це те, що огороджено стінами: частини одного залу є одним приміщенням. Категорію зазначено на дверях; адміністративному приміщенню вона не потрібна. Пил, рідини, антресоль і приміщення, яке не оцінюють, описують за посиланням «Вміст…»."), roomsTable(building), errorFor([...building, "rooms"])),
    card("Виходи", hint("Ширину дверей вимірюйте в просвіті. Вихід може вести назовні, в інше приміщення, у коридор чи на сходи; нове місце можна створити просто в списку «Куди веде». Чи є замкнені двері евакуаційним виходом, зазначте в «Перевірці вимог» цього приміщення."), exitsTable(building), lacking),
    card("Коридори та сходи", hint("Потрібні лише тоді, коли вихід веде не безпосередньо назовні. Довжину сходів вимірюйте вздовж маршів."), waysTable(building)),
    card("Схема", element("div", { id: "diagram", class: "scroll", tabindex: "0", role: "group", "aria-label": "Схема приміщень і шляхів" })),
    card("Захист", hint("Заповнюйте лише те, що встановлено: порожня клітинка означає, що пристроїв немає. Замість віку можна написати рік установлення."), protectionTable(building), page.fields("protection.control_panel")),
    card("Вогнегасники", hint("Тип пишіть, як на корпусі: ВП-5, ВВК-3,5. Якщо вогнегасників немає, позначте це в таблиці «Захист»; інакше їх вважають неперевіреними."), extinguishersTable(building)),
    page.folded("Відомості про будівлю", "", "area", ...STUDIED, "not_assessed", "note"),
    page.folded("Планові перевірки", INSPECTIONS, "inspection"),
    page.advanced(FOR_PAPERS),
    misplaced.map(stranger),
  ];
}

function ofOneBox(building) {
  const page = sheet(building, "rooms", "ways", "area", ...ON_OTHER_PAGES, "measures.ways", ...needless(building));
  return [
    page.card("", "Цю будівлю описано як одне приміщення, за методикою Коваля і Гуліди. Оцінка за приміщеннями точніша.", "name", "length", "width", "height", "people", "occupied_per_day", "floor_value", "sprinklers"),
    page.folded("Пожежа й евакуація", "", "fire", "evacuation"),
    page.folded("Наявний захист", "", "protection"),
    page.folded("Відомості про будівлю", "", ...STUDIED, "note"),
    page.folded("Планові перевірки", INSPECTIONS, "inspection"),
    page.advanced(""),
    ["ways", "area"].filter((key) => draft.read([...building, key]) != null).map((key) => stranger([...building, key])),
  ];
}

export function buildingPage(building) {
  const hasRooms = Array.isArray(draft.read([...building, "rooms"]));
  const isEmpty = !hasRooms ? BOX_KEYS.every((key) => draft.read([...building, key]) == null) : draft.items([...building, "rooms"]).every((room) => Object.keys(draft.read(room) ?? {}).length <= 2);
  const change = () => draft.edit(() => (hasRooms ? draft.remove([...building, "rooms"]) : draft.write([...building, "rooms"], [newRoom()])));
  return [
    hasRooms ? ofRooms(building) : ofOneBox(building),
    toolbar(
      (isEmpty || !hasRooms) && button({ onclick: change }, hasRooms ? "Описати як одне приміщення (методика Коваля і Гуліди)" : "Описати приміщеннями"),
      button({ class: "danger", onclick: () => draft.edit(() => draft.remove(building)) }, "Видалити будівлю"),
    ),
  ];
}

export function roomPage(room) {
  const page = sheet(room, "exits", "extinguishers", ...ON_OTHER_PAGES, ...IN_ROOMS_TABLE, ...IN_PROTECTION_TABLE);
  return [
    hint("Розміри, людей, виходи, захист і вогнегасники вказують у таблицях будівлі. Усе на цій сторінці необов’язкове."),
    page.card("Пожежа та евакуація", "Без цих даних програма візьме типові для такого приміщення значення.", "liquids", "fire.material", "fire.pool_area", "longest_walk", "aisle_width", "area", "elevation", "overlooks", "not_assessed"),
    page.card("Що може горіти чи вибухнути", "Заповніть те, що є в приміщенні, і програма оцінить його категорію та тиск вибуху.", "contents.fire_load", "contents.dust", "contents.spill", "contents.temperature"),
    page.card("", "", "note"),
    page.folded("Строк служби пристроїв та інший захист", "", "protection"),
    page.advanced(FOR_PAPERS),
  ];
}

export function wayPage(way) {
  const page = sheet(way, "extinguishers", ...ON_OTHER_PAGES, ...IN_WAYS_TABLE, ...IN_PROTECTION_TABLE);
  return [hint("Розміри, захист і вогнегасники вказують у таблицях будівлі."), page.card("", "", "critical_time", "critical_time_source", "protection")];
}
