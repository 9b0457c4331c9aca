// The places of a site as paths in the draft: the site, its buildings with their rooms and ways, and outdoor places.

import * as draft from "./draft.js";

export const SITE = ["site"];
export const NOUNS = { buildings: "Будівля", rooms: "Приміщення", ways: "Шлях", outdoors: "Майданчик", tanks: "Резервуар" };
const FINDINGS = ["checks", "violations", "note", "declined"];

export const roomsOf = (building) => draft.items([...building, "rooms"]);
export const waysOf = (building) => draft.items([...building, "ways"]);
export const partsOf = (building) => [...roomsOf(building), ...waysOf(building)];
export const exitsOf = (room) => draft.items([...room, "exits"]);
export const allPlaces = () => [SITE, ...draft.items(["buildings"]).flatMap((building) => [building, ...partsOf(building)]), ...draft.items(["outdoors"])];
export const idAt = (place) => (place[0] === "site" ? "site" : draft.text([...place, "id"]));
export const placeWithId = (id) => allPlaces().find((place) => draft.isSame(idAt(place), id));
export const nameOf = (place) => (place[0] === "site" ? "Об’єкт загалом" : draft.text([...place, "name"]) || `${NOUNS[place.at(-2)]} ${place.at(-1) + 1}`);
export const fullNameOf = (place) => (place.length > 2 ? `${nameOf(place.slice(0, 2))}: ${nameOf(place)}` : nameOf(place));
export const placeHolding = (path) => allPlaces().findLast((place) => draft.startsWith(path, place));

// A place that last time's findings name keeps its id to itself, so the draft's whole text is searched for a free one.
export const newRoom = () => ({ id: draft.freshId("room"), exits: [{ to: "outside" }] });
export const newWay = () => ({ id: draft.freshId("way"), to: "outside" });

function nextName(name, building) {
  const taken = partsOf(building).map(nameOf);
  const [, stem, digits] = name.match(/^(.*?)(\d*)$/s);
  let number = digits ? Number(digits) : 1;
  const named = () => `${digits ? stem : `${stem} `}${number}`;
  do number++;
  while (taken.includes(named()));
  return named();
}

// What was found in one room has not been seen in its twin.
function twinOf(place, name) {
  const described = Object.entries(structuredClone(draft.read(place))).filter(([key]) => !FINDINGS.includes(key));
  return { ...Object.fromEntries(described), id: draft.freshId(place[2] === "rooms" ? "room" : "way"), name };
}

export const duplicateRoom = (room) => draft.insertAfter(room, twinOf(room, nextName(nameOf(room), room.slice(0, 2))));
export const floorOf = (room) => Number(draft.text([...room, "floor"]).replace("−", "-") || 1);

// The rooms of a floor with their corridors. New stairs lead on to the old ones; their length, and where an exit that
// led outside leads now, are left to be asked.
export function duplicateFloor(building, from, to) {
  const twins = new Map();
  const onwards = (ids) => [ids ?? []].flat().map((id) => partsOf(building).find((place) => draft.isSame(idAt(place), String(id)))).filter(Boolean);
  const redirect = (path) => {
    const targets = onwards(draft.read([...path, "to"])).filter((place) => place[2] === "ways" || floorOf(place) === from).map(copy);
    if (targets.length) draft.write([...path, "to"], targets.length > 1 ? targets : targets[0]);
    else draft.remove([...path, "to"]);
  };
  function copy(place) {
    if (twins.has(idAt(place))) return twins.get(idAt(place));
    const twin = draft.append(place.slice(0, -1), twinOf(place, `${nameOf(place).replace(/, поверх -?\d+$/, "")}, поверх ${to}`));
    twins.set(idAt(place), idAt(twin));
    if (place[2] === "rooms") {
      draft.write([...twin, "floor"], String(to));
      exitsOf(twin).forEach(redirect);
    } else if (/^(stairs|сходи)/i.test(draft.text([...place, "kind"]))) {
      draft.write([...twin, "to"], idAt(place));
      for (const key of ["length", "door", "in"]) draft.remove([...twin, key]);
    } else {
      redirect(twin);
      const [host] = onwards(draft.read([...twin, "in"]));
      if (host) draft.write([...twin, "in"], copy(host));
    }
    return idAt(twin);
  }
  roomsOf(building).filter((room) => floorOf(room) === from).forEach(copy);
}

// What led into a way leads on to where it led; what led into a room is left to be asked.
export function removePart(place) {
  const [building, id] = [place.slice(0, 2), idAt(place)];
  for (const path of [...waysOf(building), ...roomsOf(building).flatMap(exitsOf)]) {
    const old = [draft.read([...path, "to"]) ?? []].flat();
    const targets = [...new Set(old.flatMap((target) => (draft.isSame(String(target), id) ? (draft.read([...place, "to"]) ?? []) : target)))];
    if (!targets.length) draft.remove([...path, "to"]);
    else if (targets.join() !== old.join()) draft.write([...path, "to"], targets.length > 1 ? targets : targets[0]);
    if (draft.isSame(draft.text([...path, "in"]), id)) draft.remove([...path, "in"]);
  }
  draft.remove(place);
}
