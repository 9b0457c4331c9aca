import { importFile, showAudits } from "./audits.js";
import { byId, reporting, showMessage } from "./dom.js";
import { setUpEditor, showEditor } from "./editor.js";
import { setUpNorms } from "./norms.js";
import * as saving from "./saving.js";
import { context } from "./schema.js";
import { ask } from "./server.js";
import { setUpVerify, verifyReport } from "./verify.js";

const VIEWS = ["audit", "edit", "verify", "norms"];
let arriving = Promise.resolve();

async function showView() {
  const [asked, file, ...place] = location.hash.slice(1).split("/");
  const shown = VIEWS.includes(asked) && (asked !== "edit" || (file && context.hasFolder)) ? asked : VIEWS[0];
  for (const view of VIEWS) byId(`${view}-view`).hidden = view !== shown || (view === "edit" && byId("edit-view").hidden);
  for (const link of document.querySelectorAll("header nav a")) {
    if (link.hash === `#${shown === "edit" ? "audit" : shown}`) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  if (shown === "edit") return showEditor(decodeURIComponent(file), place);
  await saving.close();
  if (shown === "audit") await showAudits();
}

// One at a time: opening an audit must finish before the next address is followed.
const arrive = () => (arriving = arriving.then(reporting(showView), reporting(showView)));

// A report dropped anywhere is checked, except on the list of audits, where any file is opened.
function dropped(event) {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  if (!byId("audit-view").hidden && context.hasFolder && !/\.(pdf|p7s|asic[es]|zip)$/i.test(file.name)) return reporting(importFile)(file);
  if (/^image\//.test(file.type)) return showMessage("Щоб додати рисунок, натисніть «Додати фото» чи «Додати рисунок».");
  location.hash = "#verify";
  verifyReport(file);
}

addEventListener("hashchange", () => {
  showMessage("");
  arrive();
});
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", dropped);
setUpEditor();
setUpVerify();
arriving = reporting(async () => {
  Object.assign(context, await ask("form"));
  await setUpNorms();
})();
arrive();
