// Small helpers. Text always goes in as text; markup only where the server has escaped it.

export const byId = (id) => document.getElementById(id);
const present = (children) => children.flat(Infinity).filter(Boolean);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (name === "serverHtml") node.innerHTML = value;
    else if (value === true) node.setAttribute(name, "");
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...present(children));
  return node;
}

export const fill = (node, ...children) => node.replaceChildren(...present(children));
export const button = (attributes, ...children) => element("button", { type: "button", ...attributes }, ...children);
export const hint = (text) => text && element("p", { class: "hint" }, text);
export const fields = (...children) => element("div", { class: "fields" }, children);
export const toolbar = (...children) => element("div", { class: "toolbar" }, children);
export const card = (title, ...children) => element("section", { class: "card" }, title && element("h2", {}, title), children);
export const when = (milliseconds) => new Date(milliseconds).toLocaleString("uk-UA", { dateStyle: "short", timeStyle: "medium" });
export const today = () => new Date().toLocaleDateString("uk-UA");
export const tone = (severity) => (severity === 0 ? "good" : severity > 0.9 ? "bad" : severity > 0.4 ? "mixed" : "");

const unfolded = new Set();

// Its content is made when it is first opened, and it remembers being open when the page is drawn again.
export function foldable(key, summary, content, { open = false, style = "card" } = {}) {
  const details = element("details", { class: style, open: open || unfolded.has(key) }, element("summary", {}, summary));
  details.build = () => details.children.length === 1 && details.append(element("div", {}, content()));
  details.dataset.key = key;
  details.addEventListener("toggle", () => {
    unfolded[details.open ? "add" : "delete"](key);
    if (details.open) details.build();
  });
  if (details.open) details.build();
  return details;
}

// Drawing again must not take the keyboard's place away.
export function keepingFocus(draw) {
  // A fold that a script has just opened has not had its toggle event yet.
  for (const details of document.querySelectorAll("#panel details[open]")) unfolded.add(details.dataset.key);
  const { id, selectionStart, selectionEnd } = document.activeElement;
  draw();
  const twin = id && byId(id);
  if (!twin || twin === document.activeElement) return;
  twin.focus({ preventScroll: true });
  if (selectionStart != null) twin.setSelectionRange?.(selectionStart, selectionEnd);
}

export function showMessage(text, ...actions) {
  fill(byId("message"), element("span", {}, text), toolbar(actions, button({ onclick: () => showMessage("") }, "Закрити")));
  byId("message").hidden = !text;
}

// For a click that asks the server: a refusal is shown, not lost.
export const reporting = (action) => async (...given) => {
  try {
    await action(...given);
  } catch (refusal) {
    if (!refusal.problems) throw refusal;
    closeDialog();
    showMessage(refusal.message);
  }
};

export const closeDialog = () => byId("dialog").close();

export function openDialog(title, ...content) {
  const heading = element("h2", { id: "dialog-title", tabindex: "-1" }, title);
  fill(byId("dialog"), element("div", { class: "dialog-head" }, heading, button({ onclick: closeDialog }, "Закрити")), content);
  if (!byId("dialog").open) byId("dialog").showModal();
  (byId("dialog").querySelector("[autofocus]") ?? heading).focus();
}

// Each question is { label, value }; `use` is given the answers.
export function askFor(title, questions, confirm, use, about = "") {
  const inputs = questions.map(({ value }, index) => element("input", { type: "text", id: `asked-${index}`, value, required: true, autofocus: index === 0 }));
  const submit = reporting(async (event) => {
    event.preventDefault();
    await use(...inputs.map((input) => input.value.trim()));
    closeDialog();
  });
  const fields = questions.map(({ label }, index) => element("div", { class: "field" }, element("label", { for: inputs[index].id }, label), inputs[index]));
  openDialog(title, hint(about), element("form", { onsubmit: submit }, fields, toolbar(element("button", { class: "primary" }, confirm))));
  inputs[0].select();
}

export function download(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export function onFilesChosen(opener, input, use) {
  opener.addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    const files = [...input.files];
    input.value = "";
    const refusals = [];
    for (const file of files) {
      try {
        await use(file);
      } catch (refusal) {
        if (!refusal.problems) throw refusal;
        refusals.push(`Файл «${file.name}» не додано: ${refusal.message}`);
      }
    }
    if (!refusals.length) return;
    closeDialog();
    showMessage(refusals.join("\n"));
  });
}

export function filePicker(attributes, label, inputAttributes, use) {
  const pair = [button(attributes, label), element("input", { type: "file", hidden: true, ...inputAttributes })];
  onFilesChosen(...pair, use);
  return pair;
}
