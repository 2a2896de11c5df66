// The import step: a dialog with the choices of how to read a table. The server draws it and edits the keys.

import { byId, element } from "./elements.js";
import { ask } from "./server.js";
import { recall, remember } from "./storage.js";

// Where the last choices are kept, to be reused on request.
const memoryOf = (rule, assumptions) => `ratefiling:import:${rule}${assumptions ? ":assumptions" : ""}`;

export function forgetChoices(rule) {
  for (const assumptions of [false, true]) remember("localStorage", memoryOf(rule, assumptions), null);
}

// Resolves to { keys }, which are a filing's sheet, layout, columns, ignore_columns and extract; to
// { problems } if there is no table to show; or to null if the user cancels.
// `source` is { file: { name, content } } or { text }. `keys` are earlier choices for the same source.
// The dialog is skipped when the table leaves nothing to choose, unless `always`.
// Only cells pasted `onto` a grid's columns can be without a header, which `hasHeader` tells.
// `assumptions` is true for a table that plainly holds those, and no experience.
export async function importTable({ rule, source, keys = {}, always = false }) {
  const answer = await ask("/import", { rule, ...source, keys });
  if (answer.problems) return answer;
  const { settled, html, assumptions } = answer;
  if (settled && !always) return { keys: answer.keys, hasHeader: html !== "", assumptions };
  return new Promise((resolve) => new ImportStep(rule, source, resolve).show(answer));
}

class ImportStep {
  constructor(rule, source, resolve) {
    Object.assign(this, { rule, source, pending: Promise.resolve(), drawn: [], result: null });
    this.name = source.file?.name ?? "the pasted cells";
    this.memory = memoryOf(rule, source.assumptions);
    const button = (text, click, style) => element("button", { type: "button", class: style, click }, text);
    const last = recall("localStorage", this.memory);
    const reuse = last ? [button(`Reuse the choices for ${last.name}`, () => this.send([], last.keys))] : [];
    const restart = button("Start over", () => this.send([], {}));
    this.body = element("div", { class: "dialog-body" });
    this.failure = element("p", { class: "notice error", role: "alert", hidden: "" });
    this.use = button("Use this table", () => this.finish(), "primary");
    this.dialog = element(
      "dialog",
      { id: "import", "aria-labelledby": "import-title" },
      element("h2", { id: "import-title", tabindex: -1, autofocus: "" }, `How to read ${this.name}`),
      this.body,
      this.failure,
      element(
        "div",
        { class: "buttons" },
        ...reuse,
        restart,
        button("Cancel", () => this.dialog.close()),
        this.use,
      ),
    );
    this.dialog.addEventListener("close", () => {
      this.dialog.remove();
      resolve(this.result);
    });
    this.body.addEventListener("change", ({ target }) => {
      const value = target.type === "checkbox" ? (target.checked ? "yes" : "") : target.value;
      const { change } = target.dataset;
      this.send(change ? [{ ...JSON.parse(change), value }] : JSON.parse(value || "[]"));
    });
    this.body.addEventListener("click", ({ target }) => {
      if (target.dataset.changes) this.send(JSON.parse(target.dataset.changes));
    });
    byId("import")?.close();
    document.body.append(this.dialog);
    this.dialog.showModal();
  }

  // Each change builds on the keys that the one before it gave.
  send(changes, keys = null) {
    const request = async () =>
      this.show(await ask("/import", { rule: this.rule, ...this.source, keys: keys ?? this.keys, changes }));
    this.dialog.ariaBusy = "true";
    const mine = (this.pending = this.pending.then(request));
    mine.then(() => mine === this.pending && (this.dialog.ariaBusy = null));
  }

  show({ keys, html, readable, problems }) {
    this.failure.hidden = !problems;
    this.failure.textContent = problems?.join(" ") ?? "";
    this.use.ariaDisabled = String(!readable);
    if (problems) return;
    this.keys = keys;
    // The server escapes every value in this. A section that is as it was keeps what is being typed in it.
    const sections = [...Object.assign(element("div"), { innerHTML: html }).children];
    const focused = document.activeElement;
    const typing = focused.type === "text" && focused.value !== focused.defaultValue;
    sections.forEach((section, at) => {
      if (section.outerHTML === this.drawn[at]) return;
      this.drawn[at] = section.outerHTML;
      if (this.body.children[at]) this.body.children[at].replaceWith(section);
      else this.body.append(section);
    });
    if (focused.isConnected) return;
    const again = byId(focused.id) ?? byId("import-title");
    again?.focus({ preventScroll: true });
    if (typing && again?.id === focused.id) again.value = focused.value;
  }

  async finish() {
    // A value that is still being typed counts.
    const typed = [...this.body.querySelectorAll("input[type=text]")].filter(
      (each) => each.value !== each.defaultValue,
    );
    if (typed.length)
      this.send(typed.map((each) => ({ ...JSON.parse(each.dataset.change), value: each.value })));
    await this.pending;
    if (this.use.ariaDisabled === "true") return this.body.lastChild.scrollIntoView();
    if (Object.keys(this.keys).length)
      remember("localStorage", this.memory, { name: this.name, keys: this.keys });
    this.result = { keys: this.keys, hasHeader: true };
    this.dialog.close();
  }
}
