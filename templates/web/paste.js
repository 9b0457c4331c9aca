// Reading the clipboard as a spreadsheet writes it, and telling what it changed in a table.

import { button, byId, showMessage } from "./dom.js";
import * as draft from "./draft.js";
import { valueOf, wordsOf } from "./fields.js";
import { idOf } from "./problems.js";

const MOST_LISTED = 12;
const UNREADABLE = "Вставку не прочитано: у ній є незакриті лапки. Нічого не змінено.";

// Every cell keeps its place, the empty ones too. Nothing if the rows cannot be told apart.
export function cellsOf(text) {
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const parse = (fastMode) => Papa.parse(lines, { delimiter: "\t", newline: "\n", fastMode });
  const quoted = parse(false);
  // Excel does not quote a cell that merely begins with a quote, such as "Явір" № 2.
  const rows = quoted.errors.length ? parse(true).data : quoted.data;
  if (quoted.errors.length && rows.some((row) => row.length !== rows[0].length)) return null;
  return rows.length ? rows : [[""]];
}

function isHeading([first, ...others], columns) {
  const start = (text) => text.toLowerCase().slice(0, 5);
  const hasNumber = (text) => /\d/.test(text.replace(/м[23]/, ""));
  const filled = first.map((cell, at) => ({ cell, at, column: columns[at] })).filter(({ cell, column }) => cell && column);
  const titled = filled.filter(({ cell, column }) => start(cell) === start(column.title));
  const numeric = filled.filter(({ column }) => column.spec?.kind === "number");
  if (filled.some(({ cell }) => hasNumber(cell)) || !others.length) return false;
  const isAboveNumbers = numeric.some(({ at }) => others.some((row) => hasNumber(row[at] ?? "")));
  return titled.length > 1 || isAboveNumbers || titled.some(({ cell, column }) => draft.isSame(cell, column.title.split(",")[0]));
}

function write(row, { keys, spec, paste, isFor }, text) {
  if (paste) return paste(row, text);
  if (!keys || isFor?.(row) === false) return;
  if (text) draft.write([...row, ...keys], valueOf(spec, [...row, ...keys], text));
  else draft.remove([...row, ...keys]);
}

function fillRows(table, lines, firstRow, columns) {
  const existing = table.rows().slice(firstRow);
  const place = table.placer?.(columns) ?? ((_, atCursor) => atCursor);
  return lines.filter((line, index) => {
    if (!line.some(Boolean) && (!existing[index] || !columns[0].keys)) return false;
    const row = place(line, existing[index]) ?? table.add?.();
    if (row) line.slice(0, columns.length).forEach((text, at) => write(row, columns[at], text));
    return !row;
  });
}

// By the id of its field: what each cell of the table shows.
function contents(table) {
  const cell = (row, { keys, spec, title }) => [idOf([...row, ...keys]), { row, title, words: wordsOf(spec, [...row, ...keys]) }];
  return new Map(table.rows().flatMap((row) => table.columns.filter(({ keys }) => keys).map((column) => cell(row, column))));
}

export function paste(table, text, firstRow, firstColumn) {
  const cells = cellsOf(text)?.map((line) => line.map((cell) => cell.replace(/\s+/g, " ").trim()));
  if (!cells) return showMessage(UNREADABLE);
  const columns = table.columns.slice(firstColumn);
  const heading = isHeading(cells, columns) && cells.shift();
  const [before, rowsBefore, draftBefore] = [contents(table), table.rows().length, draft.asJson()];
  const lists = () => table.makes?.() ?? [];
  const placesBefore = lists();
  let homeless;
  draft.edit(() => {
    homeless = fillRows(table, cells, firstRow, columns);
    table.after?.();
  });
  const changed = [...contents(table)].filter(([id, { words }]) => words !== (before.get(id)?.words ?? ""));
  for (const [id] of changed) byId(id)?.classList.add("pasted");
  const replaced = changed.filter(([id]) => before.get(id)?.words).map(([id, { row, title, words }]) => `${table.nameOf(row)}, «${title}»: ${before.get(id).words} → ${words || "порожньо"}`);
  const made = lists().filter((name) => !placesBefore.includes(name));
  const told = [
    `Вставлено рядків: ${cells.length - homeless.length}, із них нових — ${table.rows().length - rowsBefore}. Змінені клітинки (${changed.length}) підсвічено.`,
    heading && `Заголовок «${heading.filter(Boolean).join(" | ")}» пропущено.`,
    cells.some((line) => line.slice(columns.length).some(Boolean)) && "Стовпці, які не вмістилися в таблицю, пропущено.",
    homeless.length > 0 && `Пропущено рядки, яким у таблиці немає місця: ${homeless.map((line) => `«${line[0]}»`).join(", ")}.`,
    made.length > 0 && `Створено за назвою, тож допишіть розміри: ${made.map((name) => `«${name}»`).join(", ")}.`,
    ...replaced.slice(0, MOST_LISTED),
    replaced.length > MOST_LISTED && `Ще замінено значень: ${replaced.length - MOST_LISTED}.`,
  ];
  offerUndo(told.filter(Boolean).join("\n"), draftBefore);
}

// The offer lasts until the next change, so that it never takes back anything else.
export function offerUndo(text, draftBefore) {
  const undo = draft.asJson() !== draftBefore && button({ id: "undo-offer", onclick: draft.undo }, "Скасувати цю дію");
  showMessage(text, undo);
}

draft.onChange(() => byId("undo-offer") && showMessage(""));
