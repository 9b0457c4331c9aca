import { openAudit, setUpAudit } from "./audit.js";
import { byId, showMessage } from "./dom.js";
import { setUpNorms } from "./norms.js";
import { setUpVerify, verifyReport } from "./verify.js";

const VIEWS = ["audit", "verify", "norms"];

function showView() {
  const shown = VIEWS.find((view) => location.hash === `#${view}`) ?? VIEWS[0];
  for (const view of VIEWS) {
    byId(`${view}-view`).hidden = view !== shown;
    const link = document.querySelector(`nav a[href="#${view}"]`);
    if (view === shown) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
}

// A file may be dropped anywhere: a PDF is verified, and on the audit view anything else is opened.
function dropped(event) {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  const isReport = /\.pdf$/i.test(file.name) || location.hash === "#verify";
  location.hash = isReport ? "#verify" : "#audit";
  (isReport ? verifyReport : openAudit)(file);
}

addEventListener("hashchange", () => {
  showMessage("");
  showView();
});
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", dropped);
showView();
setUpVerify();
setUpNorms();
setUpAudit().catch((refusal) => showMessage(refusal.message));
