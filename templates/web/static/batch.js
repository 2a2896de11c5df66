// The files under review and what was chosen for each, kept in the browser's database.

import { recallLarge, rememberLarge } from "./storage.js";

const FORMAT = 1;
const KEY = "review";
const blank = () => ({ files: [], drops: 0, strict: false, reviewer: {} });

// A file is { id, name, drop, size, pairs, rule, settings, letter }. `settings` holds the import step's keys
// and the inputs for each rule that was tried. Contents are kept apart, since they are large and never change.
export class Batch {
  state = blank();
  #contents = new Map();
  #tabs = new BroadcastChannel(KEY);
  #kept = new Set();

  // `elsewhere` is called after another tab changes the batch, and `unsaved` when it could not be kept.
  constructor(elsewhere, unsaved) {
    this.unsaved = unsaved;
    this.#tabs.onmessage = () => this.load().then(elsewhere);
  }

  // Resolves to false when a later release kept the batch, which is then left as it is.
  async load() {
    const { format = FORMAT, value = blank() } = (await recallLarge(KEY)) ?? {};
    this.foreign = format !== FORMAT;
    if (this.foreign) return false;
    for (const { id } of value.files) {
      if (!this.#contents.has(id)) this.#contents.set(id, await recallLarge(`${KEY}:${id}`));
    }
    this.#kept = new Set(value.files.map(({ id }) => id));
    this.state = { ...value, files: value.files.filter(({ id }) => this.#contents.get(id) !== undefined) };
    return true;
  }

  async save() {
    if (this.foreign) return;
    const [before, now] = [this.#kept, new Set(this.state.files.map(({ id }) => id))];
    this.#kept = now;
    const writes = [
      ...[...now].filter((id) => !before.has(id)).map((id) => [`${KEY}:${id}`, this.#contents.get(id)]),
      [KEY, { format: FORMAT, value: structuredClone(this.state) }],
      ...[...before].filter((id) => !now.has(id)).map((id) => [`${KEY}:${id}`, null]),
    ];
    const written = await Promise.all(writes.map((each) => rememberLarge(...each)));
    if (written.includes(false)) this.unsaved();
    this.#tabs.postMessage("changed");
  }

  file(id) {
    return this.state.files.find((file) => file.id === id);
  }

  settings(file) {
    return (file.settings[file.rule] ??= { keys: {}, inputs: {} });
  }

  source(file) {
    return { name: file.name, content: this.#contents.get(file.id) };
  }

  // Whether just these files were dropped together before. Some of them may be the same for two companies.
  hasDrop(sources) {
    const same = (file, { name, content }) => file.name === name && this.#contents.get(file.id) === content;
    const drops = this.state.files.filter((file) => same(file, sources[0])).map((file) => file.drop);
    return drops.some((drop) => {
      const files = this.state.files.filter((file) => file.drop === drop);
      return (
        files.length === sources.length && sources.every((each) => files.some((file) => same(file, each)))
      );
    });
  }

  add(sources) {
    const drop = (this.state.drops += 1);
    const files = sources.map(({ name, content, size }) => {
      const id = crypto.randomUUID();
      this.#contents.set(id, content);
      return { id, name, drop, size, pairs: {}, rule: "", settings: {}, letter: {} };
    });
    this.state.files.push(...files);
    return files;
  }

  // Both give the state as it was, which `restore` brings back until the page is left.
  remove(ids) {
    const before = structuredClone(this.state);
    this.state.files = this.state.files.filter(({ id }) => !ids.includes(id));
    return before;
  }

  clear() {
    const before = this.state;
    this.state = { ...blank(), drops: before.drops };
    return before;
  }

  // Whatever was added or chosen since then stays.
  restore(before) {
    const back = before.files.filter(({ id }) => !this.file(id));
    const order = new Map(before.files.map(({ id }, at) => [id, at]));
    const place = ({ id }) => order.get(id) ?? order.size;
    this.state.files = [...this.state.files, ...back].sort((a, b) => place(a) - place(b));
    this.state.reviewer = { ...before.reviewer, ...this.state.reviewer };
  }

  request() {
    const files = this.state.files.map((file) => {
      const { id, drop, pairs, rule } = file;
      return { id, drop, pairs, rule, ...this.source(file), ...file.settings[rule] };
    });
    return { files, strict: this.state.strict };
  }
}
