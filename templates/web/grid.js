// A list of blocks as a table that takes a paste from a spreadsheet.

import { button, byId, element, hint, toolbar } from "./dom.js";
import * as draft from "./draft.js";
import { control, errorFor, valueOf } from "./fields.js";
import { idOf } from "./problems.js";
import { specAt } from "./schema.js";

// A column is { key, title, width }; one that is no field has its own `draw(row)` and `paste(row, text)`.
export function column(sample, key, title, width) {
  const spec = specAt([...sample, key]);
  return { key, spec, width, title: [title ?? spec.title, spec.unit].filter(Boolean).join(", ") };
}

function cellsOf(text) {
  const lines = text.replace(/\r/g, "").split("\n").filter((line) => line.trim());
  // A spreadsheet quotes a cell that holds a quote.
  return lines.map((line) => line.split("\t").map((cell) => cell.trim().replace(/^"(.*)"$/, (_, inner) => inner.replaceAll('""', '"'))));
}

function paste(table, cells, firstRow, firstColumn) {
  const columns = table.columns.slice(firstColumn);
  const start = (text) => text.toLowerCase().slice(0, 5);
  const isHeading = cells[0].filter((cell, at) => cell && start(cell) === start(columns[at]?.title ?? "")).length > 1;
  draft.edit(() => {
    const existing = table.rows().slice(firstRow);
    for (const [index, line] of cells.slice(isHeading ? 1 : 0).entries()) {
      const own = table.place ? table.place(line, columns, existing[index]) : existing[index];
      const row = own ?? table.add();
      for (const [at, { key, spec, paste: ownPaste }] of columns.slice(0, line.length).entries()) {
        if (ownPaste) ownPaste(row, line[at]);
        else if (key && line[at]) draft.write([...row, key], valueOf(spec, [...row, key], line[at]));
        else if (key) draft.remove([...row, key]);
      }
    }
    table.after?.();
  });
}

function moveDown(event, body) {
  const cell = event.target.closest("td");
  if (event.key !== "Enter" || !event.target.matches("input[type=text]")) return;
  event.preventDefault();
  body.rows[cell.parentNode.sectionRowIndex + (event.shiftKey ? -1 : 1)]?.cells[cell.cellIndex].querySelector("input, select")?.focus();
}

// `table` is { name, columns, rows(), add(), remove(row), addLabel }, and may have `label(row)`, `extra(row)`,
// `place(line, columns, rowAtCursor)` for the row that a pasted line belongs in, and `after()` to finish a paste.
export function grid(table) {
  const { name, columns, addLabel } = table;
  const rows = table.rows();
  const label = table.label ?? ((_, index) => `рядок ${index + 1}`);
  const errors = [];
  const drawn = rows.map((row, index) => {
    const cells = columns.map(({ key, spec, title, draw }) => {
      const about = `${title}: ${label(row, index)}`;
      if (draw) return element("td", {}, draw(row, about));
      errors.push(errorFor([...row, key], `${name}, рядок ${index + 1}, «${title}». `));
      return element("td", {}, control(spec, [...row, key], { "aria-label": about }));
    });
    const onclick = () => draft.edit(() => table.remove(row));
    const remover = button({ class: "quiet", "aria-label": `Видалити: ${label(row, index)}`, title: "Видалити", onclick }, "✕");
    return element("tr", {}, cells, element("td", { class: "tools" }, table.extra?.(row), remover));
  });
  const body = element("tbody", { onkeydown: (event) => moveDown(event, body) }, drawn);
  const heads = columns.map(({ title, width }) => element("th", { scope: "col", style: width && `width:${width}rem` }, title));
  const add = () => {
    let row;
    draft.edit(() => (row = table.add()));
    const first = byId(idOf([...row, columns.find((each) => each.key).key])) ?? byId("panel");
    first.dataset.unasked = "yes";
    first.focus();
  };
  const whole = element(
    "div",
    { class: "grid" },
    rows.length > 0 && element("div", { class: "scroll" }, element("table", { "aria-label": name }, element("thead", {}, element("tr", {}, heads, element("td"))), body)),
    errors,
    toolbar(button({ onclick: add }, `+ ${addLabel}`), hint("Рядки можна вставити з Excel: станьте в клітинку й натисніть Ctrl+V.")),
  );
  whole.take = (text) => {
    const cell = document.activeElement.closest("td");
    if (cell && !/[\t\n]/.test(text.trim()) && document.activeElement.matches("input[type=text]")) return false;
    if (text.trim()) paste(table, cellsOf(text), cell?.parentNode.sectionRowIndex ?? rows.length, cell?.cellIndex ?? 0);
    return true;
  };
  return whole;
}

// On the document: a list or a button that has the focus gets no paste event of its own.
document.addEventListener("paste", (event) => {
  if (document.activeElement.closest(".grid")?.take(event.clipboardData.getData("text/plain"))) event.preventDefault();
});
