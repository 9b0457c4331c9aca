// A list of blocks as a table that takes a paste from a spreadsheet.

import { button, byId, element, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { control, errorFor } from "./fields.js";
import { paste } from "./paste.js";
import { idOf } from "./problems.js";
import { specAt } from "./schema.js";

// A column is { keys, title, width }, with `isFor(row)` if some rows lack it. One that is no field has `draw(row)`.
export function column(sample, key, title, width) {
  const keys = key.split(".");
  const spec = specAt([...sample, ...keys]);
  return { keys, spec, width, title: [title ?? spec.title, spec.unit].filter(Boolean).join(", ") };
}

function moveDown(event, body) {
  const cell = event.target.closest("td");
  if (event.key !== "Enter" || !event.target.matches("input[type=text]")) return;
  event.preventDefault();
  body.rows[cell.parentNode.sectionRowIndex + (event.shiftKey ? -1 : 1)]?.cells[cell.cellIndex].querySelector("input, select")?.focus();
}

// `table` is { name, columns, rows() }. It may have `add()` with `addLabel`, `remove(row)`, `label(row)`, `extra(row)`
// and `tools`; and for a paste `nameOf(row)`, `placer(columns)` to find each line its row, `after()` to finish, and
// `makes()` for the names of the places that it can make by the way.
export function grid(table) {
  const { name, columns, addLabel } = table;
  const rows = table.rows();
  const label = table.label ?? ((row) => `рядок ${row.at(-1) + 1}`);
  const rowName = table.nameOf ?? label;
  const errors = [];
  const drawn = rows.map((row) => {
    const cells = columns.map(({ keys, spec, title, draw, isFor }) => {
      const about = `${title}: ${label(row)}`;
      if (draw || isFor?.(row) === false) return element("td", {}, draw?.(row, about));
      errors.push(errorFor([...row, ...keys], `${rowName(row)}, «${title}». `));
      return element("td", {}, control(spec, [...row, ...keys], { "aria-label": about, title: spec.description }));
    });
    const onclick = () => draft.edit(() => table.remove(row));
    const remover = table.remove && button({ class: "quiet", "aria-label": `Видалити: ${label(row)}`, title: "Видалити", onclick }, "✕");
    return element("tr", {}, cells, element("td", { class: "tools" }, table.extra?.(row), remover));
  });
  const body = element("tbody", { onkeydown: (event) => moveDown(event, body) }, drawn);
  const heads = columns.map(({ title, width }) => element("th", { scope: "col", style: width && `width:${width}rem` }, title));
  const add = () => {
    let row;
    draft.edit(() => (row = table.add()));
    const first = byId(`${idOf(row)}-place`) ?? byId(idOf([...row, ...columns[0].keys])) ?? byId("panel");
    first.dataset.unasked = "yes";
    first.focus();
  };
  const whole = element(
    "div",
    { class: "grid" },
    rows.length > 0 && element("div", { class: "scroll" }, element("table", { "aria-label": name }, element("thead", {}, element("tr", {}, heads, element("td"))), body)),
    errors,
    toolbar(table.add && button({ onclick: add }, `+ ${addLabel}`), table.tools, hint("Рядки можна вставити з Excel: станьте в клітинку й натисніть Ctrl+V.")),
  );
  whole.take = (text) => {
    const cell = document.activeElement.closest("td");
    const isOneCell = !/[\t\n]/.test(text.replace(/\r?\n$/, ""));
    if (!text || (isOneCell && document.activeElement.matches("input[type=text]")) || cell?.cellIndex === columns.length) return false;
    paste({ ...table, nameOf: rowName }, text, cell?.parentNode.sectionRowIndex ?? rows.length, cell?.cellIndex ?? 0);
    return true;
  };
  return whole;
}

// On the document: a list or a button that has the focus gets no paste event of its own.
document.addEventListener("paste", (event) => {
  if (document.activeElement.closest(".grid")?.take(event.clipboardData.getData("text/plain"))) event.preventDefault();
});
