// A building as tables: its rooms, exits, ways, protection and extinguishers.

import { askFor, button, element, fill, showMessage } from "./dom.js";
import * as draft from "./draft.js";
import { valueOf } from "./fields.js";
import { column, grid } from "./grid.js";
import { IN_PROTECTION_TABLE, IN_ROOMS_TABLE, IN_WAYS_TABLE, linkTo } from "./navigation.js";
import { offerUndo } from "./paste.js";
import { duplicateFloor, duplicateRoom, floorOf, idAt, nameOf, newRoom, newWay, partsOf, removePart, roomsOf, waysOf } from "./places.js";
import { idOf } from "./problems.js";

const OUTSIDE = /^(outside|надвір|на вулицю|вулиця|наружу|на улицу)$/i;
const columnsOf = (sample, keys, titles) => keys.map((key, index) => column(sample, key, ...titles[index]));
const named = (places, name) => places.find((place) => draft.isSame(nameOf(place), name));
const labelOf = (place) => `${place[2] === "rooms" ? "приміщення" : "шлях"} ${place.at(-1) + 1}`;
const ownPage = (place, text) => element("a", { href: linkTo(place), "aria-label": `${text}: ${labelOf(place)}` }, `${text}…`);

function askForFloor(building) {
  const floors = roomsOf(building).map(floorOf).filter(Number.isInteger);
  const top = Math.max(...floors, 1);
  const questions = [{ label: "Який поверх скопіювати", value: top }, { label: "Номер нового поверху", value: top + 1 }];
  askFor("Копія поверху", questions, "Скопіювати", (...given) => {
    const [[from, to], before] = [given.map(Number), draft.asJson()];
    if (!floors.includes(from) || !Number.isInteger(to)) return showMessage(`На поверсі «${given[0]}» немає приміщень, або номер нового поверху не є цілим числом.`);
    draft.edit(() => duplicateFloor(building, from, to));
    offerUndo(`Поверх ${to} створено. Допишіть довжину нових сходів і вкажіть, куди ведуть виходи, які раніше вели назовні.`, before);
  }, "Буде скопійовано приміщення з виходами, коридорами, захистом і вогнегасниками, але без відповідей і порушень.");
}

export function roomsTable(building) {
  const list = [...building, "rooms"];
  const titles = [["Назва"], ["Призначення", 11], ["Категорія", 4.4], ["Поверх", 3.8], ["Довжина", 4.4], ["Ширина", 4.4], ["Висота", 4], ["Людей", 3.8], ["Перебування за добу", 5.6]];
  const duplicate = (room) => button({ class: "quiet", id: `${idOf(room)}-copy`, "aria-label": `Копія: ${labelOf(room)}`, onclick: () => draft.edit(() => duplicateRoom(room)) }, "Копія");
  return grid({
    name: "Приміщення",
    columns: columnsOf([...list, 0], IN_ROOMS_TABLE, titles),
    rows: () => roomsOf(building),
    label: labelOf,
    nameOf,
    add: () => draft.append(list, newRoom()),
    remove: removePart,
    extra: (room) => [ownPage(room, "Вміст"), duplicate(room)],
    addLabel: "Додати приміщення",
    tools: button({ onclick: () => askForFloor(building) }, "Скопіювати поверх…"),
  });
}

// One table of a list that each of several places has. Its first column is the place, and can move a row.
function acrossPlaces(building, { places, key, title, columns, blank, makePlace, ...table }) {
  const itemsOf = (place) => draft.items([...place, key]);
  const holder = (item) => item.slice(0, -2);
  const placeColumn = {
    title,
    draw(item, about) {
      const move = ({ target }) => {
        let moved;
        draft.edit(() => {
          moved = draft.append([...places()[target.value], key], draft.read(item));
          draft.remove(item);
        });
        document.getElementById(`${idOf(moved)}-place`)?.focus();
      };
      const select = element("select", { id: `${idOf(item)}-place`, "aria-label": about, onchange: move });
      select.refresh = () => fill(select, places().map((place, index) => element("option", { value: index, selected: draft.startsWith(item, place) }, nameOf(place))));
      select.refresh();
      return select;
    },
  };
  const addTo = (place) => draft.append([...place, key], blank());
  return grid({
    ...table,
    columns: [placeColumn, ...columns],
    rows: () => places().flatMap(itemsOf),
    nameOf: (item) => `${nameOf(holder(item))}, рядок ${item.at(-1) + 1}`,
    // Pasted rows fill the list of the place that each names, in order, and add to it. A merged cell names the one above.
    placer(pasted) {
      const filled = new Map();
      let place;
      return (line, atCursor) => {
        if (pasted[0] !== placeColumn) return atCursor ?? false;
        place = line[0] ? (named(places(), line[0]) ?? makePlace?.(line[0]) ?? false) : (place ?? (atCursor && holder(atCursor)));
        if (!place) return false;
        const position = filled.get(idOf(place)) ?? 0;
        filled.set(idOf(place), position + 1);
        return itemsOf(place)[position] ?? addTo(place);
      };
    },
    add: () => addTo(places().find((place) => !draft.read([...place, key])) ?? places().at(-1) ?? draft.append([...building, "rooms"], { id: draft.freshId("room") })),
    remove: draft.remove,
    extra: (item) => button({ class: "quiet", "aria-label": `Ще один рядок: ${table.label(item)}`, onclick: () => draft.edit(() => addTo(holder(item))) }, "+ ще один"),
  });
}

// The ids of the places that a pasted text names. One that is not there yet is made as a way.
function targetsOf(building, path, text) {
  const ids = text.split(";").map((name) => name.trim()).filter(Boolean).map((name) => {
    const known = valueOf({ kind: "way" }, path, name);
    if (OUTSIDE.test(known)) return "outside";
    return partsOf(building).map(idAt).includes(known) ? known : idAt(draft.append([...building, "ways"], { ...newWay(), name }));
  });
  if (ids.length) draft.write(path, ids.length > 1 ? ids : ids[0]);
  else draft.remove(path);
}

export function exitsTable(building) {
  const titles = { width: ["Ширина", 5], to: ["Куди веде", 10], opens_outward: ["Відчиняються в бік виходу", 7], fire_door: ["Проти\u00adпожежні", 4], self_closing: ["Само\u00adзачинні", 4], kind: ["Вид", 6], locked: ["Замк\u00adнено", 3], people: ["Людей", 3.5], name: ["Назва виходу"] };
  const columns = columnsOf([...building, "rooms", 0, "exits", 0], Object.keys(titles), Object.values(titles));
  columns[1].paste = (exit, text) => targetsOf(building, [...exit, "to"], text);
  return acrossPlaces(building, {
    name: "Виходи",
    title: "Приміщення",
    key: "exits",
    places: () => roomsOf(building),
    makePlace: (name) => draft.append([...building, "rooms"], { id: draft.freshId("room"), name }),
    makes: () => partsOf(building).map(nameOf),
    columns,
    blank: () => ({ to: "outside" }),
    label: (exit) => `вихід ${exit.at(-1) + 1} із приміщення ${exit[3] + 1}`,
    addLabel: "Додати вихід",
  });
}

export function waysTable(building) {
  const list = [...building, "ways"];
  const titles = [["Назва"], ["Вид", 8.5], ["Довжина", 4.6], ["Ширина", 4.6], ["Куди веде"], ["Ширина дверей у кінці", 5.5], ["Пролягає крізь приміщення", 7.5]];
  const columns = columnsOf([...list, 0], IN_WAYS_TABLE, titles);
  // A way may lead to one that is pasted below it, so the targets are read last.
  const targets = [];
  columns[4].paste = (way, text) => targets.push([[...way, "to"], text]);
  return grid({
    name: "Коридори та сходи",
    columns,
    rows: () => waysOf(building),
    label: labelOf,
    nameOf,
    // A way that an exit has named already is the same way.
    placer: (pasted) => (line, atCursor) => (pasted[0] !== columns[0] ? atCursor : (named(waysOf(building), line[0]) ?? (atCursor && draft.text([...atCursor, "name"]) ? undefined : atCursor))),
    after: () => targets.splice(0).forEach((target) => targetsOf(building, ...target)),
    add: () => draft.append(list, newWay()),
    remove: removePart,
    extra: (way) => ownPage(way, "Більше"),
    addLabel: "Додати коридор чи сходи",
  });
}

export function noExtinguishers(place, attributes = {}) {
  const path = [...place, "extinguishers"];
  const onchange = ({ target }) => draft.edit(() => (target.checked ? draft.write(path, []) : draft.remove(path)));
  return draft.items(path).length === 0 && element("input", { ...attributes, type: "checkbox", id: idOf(path), checked: Array.isArray(draft.read(path)), onchange });
}

export function protectionTable(building) {
  const titles = [["Сповіщувачів", 6], ["Вид сповіщувачів", 8], ["Вік сповіщувачів", 6.5], ["Оповіщувачів", 6], ["Димових люків", 5], ["Спринклери", 5]];
  const columns = columnsOf([...building, "rooms", 0], IN_PROTECTION_TABLE, titles);
  columns.at(-1).isFor = (place) => place[2] === "rooms";
  const names = {
    title: "Місце",
    draw(place) {
      const link = element("a", { href: linkTo(place) });
      link.refresh = () => (link.textContent = nameOf(place));
      link.refresh();
      return link;
    },
  };
  return grid({
    name: "Захист",
    columns: [names, ...columns, { title: "Вогнегасників немає", width: 6, draw: (place, about) => noExtinguishers(place, { "aria-label": about }) }],
    rows: () => partsOf(building),
    label: labelOf,
    nameOf,
    placer: (pasted) => (line, atCursor) => (pasted[0] === names ? named(partsOf(building), line[0]) : atCursor),
  });
}

export function extinguishersTable(building) {
  return acrossPlaces(building, {
    name: "Вогнегасники",
    title: "Де стоять",
    key: "extinguishers",
    places: () => partsOf(building),
    columns: columnsOf([...building, "rooms", 0, "extinguishers", 0], ["type", "count"], [["Тип"], ["Кількість", 6]]),
    blank: () => ({}),
    label: (item) => `вогнегасники ${item.at(-1) + 1}, ${labelOf(item.slice(0, 4))}`,
    addLabel: "Додати вогнегасники",
  });
}
