// Which page of the editor holds which field, and the addresses of those pages.

import { NOUNS, placeHolding } from "./places.js";
import { fileName } from "./saving.js";

export const IN_ROOMS_TABLE = ["name", "use", "category", "floor", "length", "width", "height", "people", "occupied_per_day"];
export const IN_WAYS_TABLE = ["name", "kind", "length", "width", "to", "door", "in"];
export const IN_PROTECTION_TABLE = ["protection.detectors.count", "protection.detectors.kind", "protection.detectors.age", "protection.sounders.count", "protection.smoke_vents.count", "sprinklers"];
const BY_FIRST_KEY = { prices: "costs", overrides: "costs", figures: "texts", conclusion: "texts", actions: "measures", previous: "previous" };

export const linkTo = (path) => `#edit/${encodeURIComponent(fileName())}/${path.join("/")}`;
// The editor opens the page and puts the focus in the field.
export const reveal = (path, withErrors = false) => dispatchEvent(new CustomEvent("firerisk-reveal", { detail: { path, withErrors } }));

export function pageWith(path) {
  const place = placeHolding(path);
  const [key] = path.slice(place?.length);
  if (["checks", "facts", "violations"].includes(key) && place) return ["checklist", ...place];
  if (key === "declined") return ["measures"];
  if (place?.length > 2) {
    const onBuildingsPage = [...(place[2] === "rooms" ? IN_ROOMS_TABLE : IN_WAYS_TABLE), "exits", "extinguishers"];
    return !key || onBuildingsPage.includes(key) || IN_PROTECTION_TABLE.includes(path.slice(4).join(".")) ? place.slice(0, 2) : place;
  }
  if (Object.hasOwn(NOUNS, path[0]) && path.length > 1) return path.slice(0, 2);
  return [path[1] === "description" ? "texts" : (BY_FIRST_KEY[path[0]] ?? "site")];
}
