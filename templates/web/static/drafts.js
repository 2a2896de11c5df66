// A draft for each rule, kept in the browser, with its history for Undo.

import { notify } from "./elements.js";
import { recall, recallLarge, remember, rememberLarge } from "./storage.js";

// Format 2 added the files that a draft names, and the source of its grid.
const UPGRADES = [(draft) => ({ notes: [], ...draft, files: {}, source: null })];
const STEP_UPGRADES = UPGRADES.map(
  (upgrade) => (steps) => steps.map((step) => JSON.stringify(upgrade(JSON.parse(step)))),
);
const FORMAT = UPGRADES.length + 1;
const MOST_STEPS = 100;
const MOST_STEPS_KEPT = 10;
const MOST_CHARACTERS_KEPT = 1_000_000;
const NOT_KEPT =
  "The browser cannot keep this draft. Download the filing before you close or reload the page.";

export const hasText = (value) =>
  typeof value === "string" ? value.trim() !== "" : Object.values(value ?? {}).some(hasText);

export const lastRule = () => recall("localStorage", "ratefiling:rule");

const open = new Map();

export function draftFor(rule) {
  remember("localStorage", "ratefiling:rule", rule);
  if (!open.has(rule)) open.set(rule, new Drafting(rule));
  return open.get(rule);
}

// Load what another tab typed, or the next keystroke here would overwrite it.
export function followOtherTabs(show) {
  window.addEventListener("storage", (event) => {
    for (const drafting of open.values()) {
      if (event.key !== drafting.key) continue;
      drafting.beginStep();
      drafting.load();
      show(drafting);
    }
  });
}

window.addEventListener("beforeunload", (event) => {
  if ([...open.values()].some((drafting) => !drafting.saved || !drafting.filesSaved)) event.preventDefault();
});

class Drafting {
  constructor(rule) {
    this.rule = rule;
    this.key = `ratefiling:draft:${rule}`;
    // A draft has an id for each of its files, so that a step for Undo holds no copy of them.
    this.contents = new Map();
    this.load();
    this.past = recall("sessionStorage", this.key, STEP_UPGRADES) ?? [];
    this.future = [];
    this.saved = this.filesSaved = true;
  }

  load() {
    this.draft = recall("localStorage", this.key, UPGRADES) ?? this.blank();
    this.loaded = recallLarge(this.key).then((kept = {}) => {
      for (const [id, content] of Object.entries(kept)) this.contents.set(id, content);
      this.keptIds = Object.keys(kept).join();
    });
  }

  // Takes the contents of files by name, and gives their ids by name.
  hold(files) {
    const ids = Object.keys(files).map((name) => [name, crypto.randomUUID()]);
    for (const [name, id] of ids) this.contents.set(id, files[name]);
    return Object.fromEntries(ids);
  }

  content(name) {
    return this.contents.get(this.draft.files[name]);
  }

  // The draft as the server takes it, with its files' contents.
  async whole() {
    await this.loaded;
    const files = Object.keys(this.draft.files).map((name) => [name, this.content(name)]);
    return { ...this.draft, files: Object.fromEntries(files) };
  }

  blank() {
    return { rule: this.rule, keys: {}, columns: [], rows: [], notes: [], files: {}, source: null };
  }

  get isEmpty() {
    return !hasText([this.draft.keys, this.draft.rows]);
  }

  // Keystrokes in one `place` make one step for Undo. Any other change is a step of its own.
  change(edit, place = null) {
    if (place === null || place !== this.place) this.beginStep();
    this.place = place;
    this.future = [];
    edit(this.draft);
    this.save();
  }

  replace(draft) {
    this.change(() => (this.draft = { ...this.blank(), ...draft }));
  }

  endStep() {
    this.place = null;
  }

  beginStep() {
    this.endStep();
    this.past = [...this.past.slice(1 - MOST_STEPS), JSON.stringify(this.draft)];
    this.keepPast();
  }

  undo() {
    this.step(this.past, this.future);
  }

  redo() {
    this.step(this.future, this.past);
  }

  step(from, to) {
    if (!from.length) return;
    to.push(JSON.stringify(this.draft));
    this.draft = JSON.parse(from.pop());
    this.endStep();
    this.keepPast();
    this.save();
  }

  // The latest steps survive a reload, which is what many people try first after a mistake.
  keepPast() {
    const steps = this.past.slice(-MOST_STEPS_KEPT);
    while (steps.length > 1 && steps.reduce((sum, step) => sum + step.length, 0) > MOST_CHARACTERS_KEPT)
      steps.shift();
    if (!remember("sessionStorage", this.key, steps, FORMAT)) remember("sessionStorage", this.key, null);
  }

  save() {
    const wasSaved = this.saved;
    this.saveFiles();
    this.saved = remember("localStorage", this.key, this.isEmpty ? null : this.draft, FORMAT);
    if (this.saved) return;
    // An older draft must not come back after a reload as if it were this one.
    remember("localStorage", this.key, null);
    if (wasSaved) setTimeout(() => notify([NOT_KEPT], "warning"));
  }

  // The files of the steps that survive a reload are kept too. An empty draft keeps none.
  async saveFiles() {
    await this.loaded;
    const steps = this.isEmpty
      ? []
      : [JSON.stringify(this.draft.files), ...this.past.slice(-MOST_STEPS_KEPT)];
    const kept = [...this.contents].filter(([id]) => steps.some((step) => step.includes(id)));
    const ids = kept.map(([id]) => id).join();
    if (ids === this.keptIds) return;
    this.keptIds = ids;
    this.filesSaved = false;
    this.filesSaved = await rememberLarge(this.key, kept.length ? Object.fromEntries(kept) : null);
    if (!this.filesSaved) notify([NOT_KEPT], "warning");
  }
}
