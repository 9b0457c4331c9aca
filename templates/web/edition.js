// The keeper's form for a new edition: try it on the folder's audits, then save it as a standards file.

import { button, closeDialog, element, fill, foldable, hint, openDialog, showMessage, today, toolbar } from "./dom.js";
import { ask } from "./server.js";

const EVIDENCE = { read: "звірено з текстом документа", quoted: "за цитатою з іншого джерела", disputed: "спірне", assumed: "припущення" };

function effect({ file, fault, asOf, verdicts, results, more }) {
  const changes = (list) => element("ul", {}, list.map(({ title, id, before, after }) => element("li", {}, `${title} (${id.split(".")[0]}): ${before} → `, element("b", {}, after))));
  const summary = fault ? `не розраховано: ${fault}` : verdicts.length ? "оцінки змінюються" : results.length ? "змінюються лише числа" : "нічого не змінюється";
  return element(
    "div",
    { class: "item" },
    element("p", {}, element("b", {}, file), `: ${summary}`),
    asOf && hint(`Дата цього аудиту раніша за редакцію, тож сам він не зміниться. Порівняно за нормами на ${asOf}.`),
    verdicts?.length > 0 && changes(verdicts),
    results?.length > 0 && foldable(`effect ${file}`, `Числа (${results.length + more})`, () => [changes(results), more > 0 && hint(`…і ще ${more}.`)], { style: "more" }),
  );
}

export function addEdition(norm, reload) {
  const inputs = {};
  const field = (key, title, input, style = "") => element("label", { class: `field ${style}` }, title, (inputs[key] = input));
  const text = (value = "") => element("input", { type: "text", value });
  const area = (value) => element("textarea", { rows: Math.min(14, value.split("\n").length + 1), spellcheck: "false" }, value);
  const outcome = element("div", { role: "status" });
  const form = () => {
    const values = Object.fromEntries(Object.entries(inputs).map(([key, input]) => [key, input.value]));
    const fields = Object.fromEntries(norm.form.map(({ key }) => [key, values[`own ${key}`]]));
    const { from, document, clause, evidence, quoted_in, note } = values;
    return JSON.stringify({ id: norm.id, section: norm.section, from, document, clause, evidence, quoted_in, note, fields });
  };
  const send = (step, use) => async () => {
    fill(outcome, element("label", {}, "Перевіряю… ", element("progress")));
    try {
      await use(await ask(`editions/${step}`, form()));
    } catch (refusal) {
      fill(outcome, refusal.problems.map(({ message }) => element("p", { class: "error" }, message)));
    }
  };
  const save = send("save", async ({ file }) => {
    await reload();
    closeDialog();
    showMessage(`Редакцію збережено в теці аудитів: ${file}. Щоб її скасувати, видаліть цей файл.`);
  });
  const tryOut = send("try", ({ text: file, effects }) =>
    fill(outcome, element("h3", {}, "Вплив на аудити"), effects.length ? effects.map(effect) : hint("У теці немає аудитів."), foldable("file", "Файл норм", () => element("pre", {}, file), { style: "more" }), toolbar(button({ class: "primary", onclick: save }, "Зберегти редакцію"))),
  );
  openDialog(
    `Нова редакція: ${norm.title}`,
    // What was tried is what gets saved.
    element(
      "div",
      { class: "fields", oninput: () => fill(outcome) },
      norm.form.map(({ key, title, value, isBlock }) => field(`own ${key}`, title, isBlock || value.length > 50 ? area(value) : text(value), "wide")),
      field("from", "Чинна з", text(today())),
      field("clause", "Пункт", text()),
      field("document", "Документ", text(norm.document), "wide"),
      field("evidence", "Підтвердження", element("select", {}, Object.entries(EVIDENCE).map(([value, label]) => element("option", { value }, label)))),
      field("quoted_in", "Звідки цитата (якщо за цитатою)", text()),
      field("note", "Примітка (для припущення чи спірного)", text(), "wide"),
    ),
    toolbar(button({ class: "primary", onclick: tryOut }, "Перевірити вплив")),
    outcome,
  );
}
