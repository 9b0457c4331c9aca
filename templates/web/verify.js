// The regulator's view: is this PDF what it says it is?

import { byId, element, onFileChosen } from "./dom.js";
import { ask } from "./server.js";

let latest = 0;

export async function verifyReport(file) {
  const mine = ++latest;
  const show = (...content) => mine === latest && byId("verification").replaceChildren(element("div", {}, ...content));
  show(element("p", {}, `Перевіряю «${file.name}». Для великого звіту це може тривати кілька хвилин…`));
  try {
    const outcome = await ask("verify", file);
    show(
      element("p", { class: `conclusion ${outcome.ok ? "good" : "bad"}` }, outcome.conclusion),
      element("p", {}, [`Файл: ${file.name}`, outcome.subject, outcome.fingerprint && `Відбиток: ${outcome.fingerprint}`].filter(Boolean).join(". ")),
      outcome.sections.flatMap(([title, items]) => [element("h3", {}, title), element("ul", {}, items.map((item) => element("li", {}, item)))]),
    );
  } catch (refusal) {
    show(element("p", { class: "conclusion bad" }, `Файл «${file.name}» не перевірено: ${refusal.message}`));
  }
}

export const setUpVerify = () => onFileChosen(byId("choose-report"), byId("report-file"), verifyReport);
