// Pinning a finding to a point on one of the auditor's figures.

import { button, closeDialog, element, hint, openDialog, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { errorFor, picturePicker } from "./fields.js";
import { allPlaces } from "./places.js";
import { idOf } from "./problems.js";
import { query } from "./server.js";

const STEPS = { ArrowLeft: [-0.02, 0], ArrowRight: [0.02, 0], ArrowUp: [0, -0.02], ArrowDown: [0, 0.02] };
const figures = () => draft.items(["figures"]);
const fileOf = (figure) => draft.text([...figure, "file"]);
const figureOf = (pin) => figures().find((figure) => fileOf(figure) === draft.text([...pin, "figure"])) ?? figures()[draft.text([...pin, "figure"]) - 1];
const pointOf = (pin) => ["x", "y"].map((key) => Number(draft.text([...pin, key]).replace(",", ".")));

function allPins() {
  const findings = (place) => [...Object.keys(draft.read([...place, "checks"]) ?? {}).map((rule) => [...place, "checks", rule]), ...draft.items([...place, "violations"])];
  return allPlaces().flatMap(findings).map((finding) => [...finding, "pin"]).filter(figureOf);
}

// A pin may name its figure by number, which a change of the list would shift.
const nameFigures = () => allPins().forEach((pin) => draft.write([...pin, "figure"], fileOf(figureOf(pin))));
const pinsOn = (figure) => allPins().filter((pin) => figureOf(pin)[1] === figure[1]);

export function removeFigure(figure) {
  nameFigures();
  pinsOn(figure).forEach(draft.remove);
  draft.remove(figure);
}

export function replaceFigure(figure, file) {
  for (const pin of pinsOn(figure)) draft.write([...pin, "figure"], file);
  draft.write([...figure, "file"], file);
}

function marker([x, y], style = "") {
  return element("span", { class: `pin ${style}`, style: `left:${x * 100}%;top:${y * 100}%` });
}

function plan(figure, pin) {
  const isHere = figureOf(pin)?.[1] === figure[1];
  const caption = draft.text([...figure, "caption"]) || `Рисунок ${figure[1] + 1}`;
  let point = isHere ? pointOf(pin) : [0.5, 0.5];
  let own = Object.assign(marker(point), { hidden: !isHere });
  const within = (share) => Math.min(1, Math.max(0, share));
  const onkeydown = (event) => {
    if (!STEPS[event.key]) return;
    event.preventDefault();
    point = point.map((share, axis) => within(share + STEPS[event.key][axis]));
    own.replaceWith((own = marker(point)));
  };
  const onclick = (event) => {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    // Enter gives a click with no place of its own.
    const [x, y] = (event.detail ? [(event.clientX - left) / width, (event.clientY - top) / height] : point).map((share) => within(share).toFixed(3));
    closeDialog();
    draft.edit(() => draft.write(pin, { figure: fileOf(figure), x, y }));
  };
  const others = pinsOn(figure).filter((other) => idOf(other) !== idOf(pin)).map((other) => marker(pointOf(other), "other"));
  return [element("h3", {}, caption), button({ class: "plan", onclick, onkeydown }, element("img", { src: `api/pictures${query({ name: fileOf(figure) })}`, alt: caption }), others, own)];
}

function choosePoint(pin) {
  const add = (figure) => {
    draft.append(["figures"], figure);
    setTimeout(() => choosePoint(pin));
  };
  const earlier = draft.items(["previous", "figures"]).filter((old) => !figures().some((figure) => fileOf(figure) === fileOf(old)));
  openDialog(
    "Позначка на плані",
    hint(figures().length ? "Клацніть у місці порушення або пересуньте позначку стрілками й натисніть Enter." : "Спершу додайте план: підійде й фото плану евакуації."),
    figures().map((figure) => plan(figure, pin)),
    toolbar(
      picturePicker("Додати план…", (file) => add({ file, caption: "План" })),
      earlier.map((old) => button({ onclick: () => draft.edit(() => add(structuredClone(draft.read(old)))) }, `Узяти минулий: ${draft.text([...old, "caption"])}`)),
    ),
  );
}

export function pinControl(finding) {
  const pin = [...finding, "pin"];
  const isSet = draft.read(pin) != null;
  return [
    button({ id: idOf(pin), onclick: () => choosePoint(pin) }, isSet ? "Позначено на плані: змінити…" : "Позначити на плані…"),
    isSet && button({ class: "quiet", onclick: () => draft.edit(() => draft.remove(pin)) }, "Зняти позначку"),
    errorFor(pin),
  ];
}
