// The page on which submissions are reviewed: what each control changes, and the requests that follow.

import { Batch } from "./batch.js";
import { byId, counted, element, notify, on } from "./elements.js";
import { fillFields, pathOf, setValue, valueAt } from "./fields.js";
import { receiveSubmissions } from "./folders.js";
import { importTable } from "./importing.js";
import { ask, download, fetchForm, latestOnly } from "./server.js";
import { draw } from "./verdicts.js";

const batch = new Batch(refresh, () =>
  notify(["The browser could not keep these files, so a reload will lose them."], "warning"),
);
const fileOf = (control) => batch.file(control.closest("[data-id]").dataset.id);
const recheck = latestOnly({
  request: (signal) => (batch.state.files.length ? ask("/review", batch.request(), signal) : {}),
  show,
});
// The files of the latest drops, until it is known which are tables alone.
let arrived = [];

function changed() {
  batch.save();
  refresh();
}

function refresh() {
  const { files, strict } = batch.state;
  byId("strict").checked = strict;
  byId("empty").hidden = files.length > 0;
  byId("bar").hidden = !files.length;
  byId("clear").hidden = !files.length && !Object.keys(batch.state.reviewer).length;
  byId("status").textContent = "Checking…";
  byId("results").ariaBusy = "true";
  document.body.classList.add("stale");
  recheck();
}

function show({ html = "", status = "", bare = [], questions = [], problems }) {
  draw(html);
  byId("status").textContent = problems ? "Nothing was checked." : status;
  byId("results").ariaBusy = null;
  document.body.classList.remove("stale");
  if (problems)
    return notify(problems, "error", element("button", { type: "button", click: retry }, "Try again"));
  const asked = questions.filter(([id, name]) => !Object.hasOwn(batch.file(id).pairs, name));
  for (const [id, name] of asked) batch.file(id).pairs[name] = "";
  if (asked.length) batch.save();
  const tables = arrived.filter((file) => bare.includes(file.id) && !file.rule);
  arrived = [];
  const { rule } = byId("intake").dataset;
  if (rule && tables.length) {
    for (const file of tables) file.rule = rule;
    changed();
    if (tables.length === 1) chooseReading(tables[0], false);
  }
}

function retry() {
  notify();
  refresh();
}

async function chooseReading(file, always) {
  const [{ rule }, settings] = [file, batch.settings(file)];
  const chosen = await importTable({
    rule,
    source: { file: batch.source(file) },
    keys: settings.keys,
    always,
  });
  if (chosen?.problems && always) notify(chosen.problems, "error");
  if (!chosen?.keys || JSON.stringify(chosen.keys) === JSON.stringify(settings.keys)) return;
  // Another tab may have changed the batch while the dialog was open.
  const current = batch.file(file.id);
  if (current?.rule === rule) batch.settings(current).keys = chosen.keys;
  changed();
}

function offerUndo(text, before) {
  const undo = () => {
    batch.restore(before);
    notify();
    changed();
  };
  changed();
  notify([text], "", element("button", { type: "button", click: undo }, "Undo"));
  byId("main").focus({ preventScroll: true });
}

on("change", "#strict", (box) => {
  batch.state.strict = box.checked;
  changed();
});
on("change", "[data-pair]", (select) => {
  const [id, name] = JSON.parse(select.dataset.pair);
  batch.file(id).pairs[name] = select.value;
  changed();
});
on("change", "[data-rule-of]", (select) => {
  fileOf(select).rule = select.value;
  changed();
  chooseReading(fileOf(select), false);
});
on("click", "[data-import]", (button) => chooseReading(fileOf(button), true));
on("change", "[data-reuse]", (select) => {
  const [file, other] = [fileOf(select), batch.file(select.value)];
  file.rule = other.rule;
  file.settings[file.rule] = structuredClone(batch.settings(other));
  changed();
  notify([
    `Copied the rule, headers and values of ${other.name}. Check that each is right for ${file.name}.`,
  ]);
});
on("click", "[data-remove]", (button) => {
  const ids = JSON.parse(button.dataset.remove);
  const names = ids.map((id) => batch.file(id)?.name).join(", ");
  offerUndo(`Removed ${names}.`, batch.remove(ids));
});
on("click", "#clear", () =>
  offerUndo(
    `Cleared ${counted(batch.state.files.length, "file")} and your details from this browser.`,
    batch.clear(),
  ),
);
on("click", "#report", (button) => download(button, "/review/report", batch.request()));
on("click", "[data-report]", (button) =>
  download(button, "/review/report", { ...batch.request(), only: fileOf(button).id }),
);

// Each dialog is about one submission, and has its id.
function openDialog(name, opener, title) {
  const { id, name: subject } = opener.closest(".review").dataset;
  byId(name).dataset.id = id;
  byId(`${name}-title`).textContent = `${title} ${subject}`;
  byId(name).showModal();
}

on("click", "[data-close]", (button) => button.closest("dialog").close());
on("click", "[data-values]", async (button) => {
  const file = fileOf(button);
  const { form, problems } = await fetchForm(`/review?rule=${encodeURIComponent(file.rule)}`);
  if (problems) return notify(problems, "error");
  byId("form").replaceWith(form);
  fillFields(batch.settings(file));
  openDialog("values", button, "Values for every case in");
});
on("click", "#use-values", (button) => {
  const settings = batch.settings(fileOf(button));
  for (const control of byId("form").querySelectorAll("[data-path]")) {
    setValue(settings, pathOf(control), control.value);
  }
  byId("values").close();
  changed();
});

// The reviewer is the same in every letter. All else belongs to one.
const detailsOf = (file) => ({ ...file.letter, reviewer: batch.state.reviewer });

on("click", "[data-letter]", (button) => {
  // The Swedish form of a date is the one that a date field takes.
  const details = { date: new Date().toLocaleDateString("sv-SE"), ...detailsOf(fileOf(button)) };
  for (const control of byId("letter").querySelectorAll("[data-detail]")) {
    control.value = valueAt(details, JSON.parse(control.dataset.detail)) ?? "";
  }
  openDialog("letter", button, "Letter on");
});
on("input", "[data-detail]", (control) => {
  const path = JSON.parse(control.dataset.detail);
  setValue(path[0] === "reviewer" ? batch.state : fileOf(control).letter, path, control.value);
  batch.save();
});
on("click", "[data-format]", async (button) => {
  const details = {};
  for (const control of byId("letter").querySelectorAll("[data-detail]")) {
    if (control.value.trim()) setValue(details, JSON.parse(control.dataset.detail), control.value.trim());
  }
  const { format } = button.dataset;
  await download(button, "/review/letter", { ...batch.request(), only: fileOf(button).id, details, format });
  byId("letter").close();
});

const loaded = batch.load().then((understood) => {
  if (!understood) {
    notify(
      ["A later release of ratefiling kept a review here. It is left as it is, and this one is not kept."],
      "warning",
    );
  }
  refresh();
});
receiveSubmissions(
  () => batch.state.files,
  async (sources, problems) => {
    await loaded;
    notify(problems, "error");
    if (!sources.length) return;
    if (batch.hasDrop(sources)) return notify(["Those same files are here already, so nothing was added."]);
    arrived.push(...batch.add(sources));
    // The overview shows what became of them.
    history.replaceState(null, "", location.pathname + location.search);
    changed();
  },
);
