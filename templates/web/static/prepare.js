// The page on which a filing is prepared: what each control does to the draft.

import { drawAccounts, moveAccount } from "./accounts.js";
import { showAnswer, showResults } from "./answers.js";
import { draftFor, followOtherTabs, hasText, lastRule } from "./drafts.js";
import { byId, element, noticeBox, notify, on } from "./elements.js";
import {
  addOtherFields,
  drawCompletion,
  fillFields,
  focusField,
  pathOf,
  setValue,
  valueAt,
} from "./fields.js";
import { pickFiles, receiveFiles } from "./files.js";
import { addProjectedRows, Grid, removeRow, rowAt } from "./grid.js";
import { forgetChoices } from "./importing.js";
import { clearExperience, reopenTable, TABLE_KEYS, takeFiles, takeFiling, takeTable } from "./intake.js";
import { labelOverflow } from "./overflow.js";
import { ask, download, fetchForm, latestOnly } from "./server.js";
import { columnsOf, drawSideTable, isFile, itemsOf } from "./side-tables.js";

// `formed` holds the accounts and the years that the server last found in the experience.
const page = { drafting: null, grid: null, tables: {}, formed: null, shownCase: "", choose, redraw, restart };

const sent = async () => ({
  ...(await page.drafting.whole()),
  columns: page.grid.shown.map(({ name }) => name),
});
const calculate = async (address, signal, more) => ask(address, { draft: await sent(), ...more }, signal);

// The cases in view come first, since their time does not grow with the filing. The memorandum is slowest.
const recompute = latestOnly(
  {
    request(signal) {
      const rows = page.grid.rowsInView();
      return rows.length ? calculate("/draft/figures", signal, { rows }) : {};
    },
    show: ({ figures = {} }) => page.grid.showFigures(figures),
  },
  {
    request: (signal) => calculate("/draft/results", signal, { case: page.shownCase }),
    show: (answer) => answer.problems || showResults(page, answer),
  },
  {
    request: (signal) => calculate("/draft/work", signal, { case: page.shownCase }),
    show: (answer) => showAnswer(page, answer),
  },
);

function changed() {
  page.grid.showFigures({});
  document.body.classList.add("stale");
  byId("results").ariaBusy = "true";
  byId("undo").ariaDisabled = String(!page.drafting.past.length);
  byId("redo").ariaDisabled = String(!page.drafting.future.length);
  recompute();
}

const tableOf = (control) => page.tables[control?.closest?.("[data-table]")?.dataset.table];
const tableNear = (target) => tableOf(target?.closest?.("details")?.querySelector("[data-table]"));

// Whether a value that has no field is shown as part of the experience, the accounts or a side table.
function isShown(path) {
  const { keys } = page.drafting.draft;
  if (path[0] === "cases") return path[2] === "accounts" && path.length > 3;
  const table = Object.values(page.tables).find((each) => each.path.every((step, at) => path[at] === step));
  const row = path[table?.path.length];
  if (table) return typeof row === "number" && isFile(valueAt(keys, [...table.path, row]));
  return Boolean(keys.experience) && TABLE_KEYS.includes(path[0]);
}

function redraw() {
  const { keys, notes, source } = page.drafting.draft;
  page.grid.render();
  page.grid.showMarks([]);
  byId("typed").hidden = Boolean(keys.experience);
  byId("unlink").hidden = !keys.experience;
  byId("source").hidden = !keys.experience && !source;
  byId("source-name").replaceChildren(
    "Read from ",
    element("strong", {}, keys.experience || (source?.name ?? "")),
  );
  for (const holder of document.querySelectorAll("[data-table]"))
    drawSideTable(holder, tableOf(holder), keys);
  drawAccounts(keys, page.formed.accounts);
  drawCompletion(keys, page.formed.years);
  addOtherFields(keys, page.grid.known, isShown);
  fillFields(keys);
  const dismiss = () => edit((draft) => (draft.notes = []));
  byId("notes").replaceChildren(...(notes.length ? [noticeBox(notes, "warning", dismiss)] : []));
  labelOverflow();
  changed();
}

// Draws a draft with other experience, of which nothing is known yet.
function restart() {
  Object.assign(page, { formed: { accounts: {}, years: [] }, shownCase: "" });
  page.grid.page = 0;
  redraw();
}

function edit(change) {
  page.drafting.change(change);
  redraw();
}

function start() {
  const { rule, columns, tables } = byId("form").dataset;
  document.body.classList.add("has-rule");
  byId("rule").value = rule;
  history.replaceState(null, "", `/?rule=${rule}`);
  page.drafting = draftFor(rule);
  page.tables = JSON.parse(tables);
  page.grid = new Grid(JSON.parse(columns), page.drafting);
  restart();
}

// Whether the page now shows this rule.
async function choose(rule) {
  page.wanted = rule;
  if (rule === page.drafting?.rule) return true;
  const { form, problems } = await fetchForm(`/?rule=${encodeURIComponent(rule)}`);
  if (rule !== page.wanted) return false;
  if (problems) {
    byId("rule").value = page.drafting?.rule ?? "";
    notify(problems, "error");
    return false;
  }
  byId("form").replaceWith(form);
  start();
  return true;
}

// A value is copied only if this rule has an input or a section of the same name.
function copyFrom({ keys, columns, rows }) {
  const only = (values, test) =>
    Object.fromEntries(Object.entries(values ?? {}).filter(([name]) => test(name)));
  const known = (name) => page.grid.known.has(name);
  page.drafting.replace(
    structuredClone({
      keys: {
        ...only(keys, (name) => ["company", "actuary", "subject", "date", "effective_date"].includes(name)),
        inputs: only(keys.inputs, known),
        narrative: only(keys.narrative, (name) => byId(`narrative.${name}`)),
      },
      columns: columns.filter(known),
      rows: rows.map((row) => only(row, known)),
    }),
  );
  redraw();
  notify(
    ["Copied what the two rules have in common. Check that each figure means the same under this one."],
    "warning",
  );
}

on("change", "#rule", async (select) => {
  const earlier = page.drafting;
  if (!(await choose(select.value))) return;
  if (!earlier || earlier.isEmpty || earlier === page.drafting) return notify();
  const copy = element(
    "button",
    { type: "button", click: () => copyFrom(earlier.draft) },
    "Copy it to this rule",
  );
  notify(["What you typed is kept under the other rule."], "", ...(page.drafting.isEmpty ? [copy] : []));
});

// Typing dismisses the last step's notice. A warning stays until it is dismissed.
on("input", "#form", () => document.querySelector("#notice .notice:not(.error, .warning)") && notify());

on("input", "[data-path]", (control) => {
  page.drafting.change((draft) => setValue(draft.keys, pathOf(control), control.value), control.id);
  changed();
});

on("input", "#grid input", (input) => {
  const { row, column } = input.dataset;
  page.drafting.change((draft) => (rowAt(draft, Number(row))[column] = input.value), `${row}:${column}`);
  page.grid.extend();
  changed();
});

function dropRow(row, column) {
  const held = hasText(page.drafting.draft.rows[row]);
  edit((draft) => removeRow(draft, row, page.grid.known));
  page.grid.focus(Math.min(row, page.grid.length - 1), column);
  if (held) notify([`Removed row ${row + 1}. Undo brings it back.`]);
}

function insertRow(above, column) {
  edit((draft) => {
    rowAt(draft, above);
    draft.rows.splice(above + 1, 0, {});
  });
  page.grid.focus(above + 1, column);
}

function addColumn(name) {
  const { columns } = page.grid;
  if (!columns.includes(name)) edit((draft) => (draft.columns = [...columns, name]));
  page.grid.focus(0, name);
}

function step(direction) {
  const { row, column } = document.activeElement.dataset;
  page.drafting[direction]();
  redraw();
  notify();
  if (row) page.grid.focus(Number(row), column);
}

on("keydown", "#grid input", (input, event) => {
  if (event.isComposing || event.altKey) return;
  if (!event.ctrlKey && !event.metaKey) return page.grid.move(input, event);
  const [row, column] = [Number(input.dataset.row), input.dataset.column];
  const action = {
    enter: () => insertRow(row, column),
    delete: () => dropRow(row, column),
    d: () => {
      if (row) edit((draft) => (rowAt(draft, row)[column] = draft.rows[row - 1][column] ?? ""));
      page.grid.focus(row, column);
    },
    z: () => step(event.shiftKey ? "redo" : "undo"),
    y: () => step("redo"),
  }[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
});

document.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const cell = event.target.closest?.("#grid input");
  if (!page.grid || !/[\t\r\n]/.test(text.replace(/\r?\n$/, ""))) return;
  const into = tableNear(event.target);
  if (document.querySelector("dialog") || (!cell && !into && event.target.closest?.("input, textarea")))
    return;
  event.preventDefault();
  if (!cell) return takeTable(page, { text }, { into });
  const { columns } = page.grid;
  const onto = columns.slice(columns.indexOf(cell.dataset.column));
  takeTable(page, { text }, { at: Number(cell.dataset.row), onto });
});

on("focusout", "#form", () => page.drafting?.endStep());
on("focusin", "#grid", () => page.grid.hint());
on("focusout", "#grid", () => setTimeout(() => page.grid.hint()));
on("click", "[data-remove-row]", (button) => dropRow(Number(button.dataset.removeRow)));
on("click", "[data-insert-row]", (button) => insertRow(Number(button.dataset.insertRow)));
on("click", "#add-row", () => insertRow(page.grid.length - 2));
on("click", "[data-turn]", (button) => page.grid.turn(Number(button.dataset.turn)));
on("click", "[data-by-case]", ({ dataset: { byCase: name } }) =>
  page.drafting.draft.keys.experience ? listClasses(name) : addColumn(name),
);
on("click", "#add-projected", () => edit(addProjectedRows));
on("click", "#reopen", () => reopenTable(page));
on("click", "#unlink", () => {
  page.drafting.change(clearExperience);
  restart();
  notify(["Removed the file. Undo brings it back."]);
});
on("change", "#add-column", (select) => select.value && addColumn(select.value));
on("click", "[data-remove-column]", ({ dataset: { removeColumn: name } }) => {
  const columns = page.grid.columns.filter((each) => each !== name);
  edit((draft) => {
    draft.columns = columns;
    draft.rows.forEach((row) => delete row[name]);
  });
  byId("add-column").focus();
  notify([`Removed the column ${page.grid.column(name).label}. Undo brings it back.`]);
});

function editTable(table, change) {
  edit((draft) => change(itemsOf(draft.keys, table)));
}

const blankRow = (names) => Object.fromEntries(names.map((name) => [name, ""]));

function addSideColumn(table, name) {
  editTable(table, (items) => {
    if (items.every(isFile)) items.push(blankRow(columnsOf(items, table)));
    for (const row of items) if (!isFile(row)) row[name] ??= "";
  });
  document.querySelector(`[data-table="${table.path.at(-1)}"] [id$="${CSS.escape(`.${name}`)}"]`)?.focus();
}

// Gives the assumptions a row for each class or case that has none, and the column `name` if one is wanted.
async function listClasses(name = null) {
  const { drafting, tables } = page;
  const { rows, problems } = await ask("/draft/classes", { draft: await sent() });
  if (drafting !== page.drafting) return;
  if (problems) return notify(problems, "error");
  editTable(tables.assumptions, (items) => {
    const blank = blankRow(name ? [name] : columnsOf(items, tables.assumptions));
    const isListed = (row) => items.some((item) => Object.keys(row).every((key) => item?.[key] === row[key]));
    items.push(...rows.filter((row) => !isListed(row)).map((row) => ({ ...row, ...blank, ...row })));
  });
  if (name) addSideColumn(tables.assumptions, name);
  else if (!rows.length) notify(["The experience names no class or case yet."]);
}

on("click", "#list-classes", () => listClasses());
on("click", "[data-side=open]", pickFiles);
on("click", "[data-side=add]", (button) => {
  editTable(tableOf(button), (items) => items.push(blankRow(columnsOf(items, tableOf(button)))));
  button.closest("[data-table]").querySelector("tbody tr:last-child input")?.focus();
});
on("change", "[data-side=column], [data-side=label]", (control) => {
  const name = control.value.trim();
  control.value = "";
  if (name) addSideColumn(tableOf(control), name);
});
on("click", "[data-side-row]", (button) => {
  const add = button.closest("[data-table]").querySelector("[data-side=add]");
  editTable(tableOf(button), (items) => items.splice(Number(button.dataset.sideRow), 1));
  add.focus();
});
on("click", "[data-side-column]", (button) => {
  const add = button.closest("[data-table]").querySelector("[data-side=add]");
  editTable(tableOf(button), (items) =>
    items.forEach((row) => isFile(row) || delete row[button.dataset.sideColumn]),
  );
  add.focus();
});
on("change", "[data-account]", (input) => {
  page.drafting.change((draft) => moveAccount(draft.keys, input.dataset.account, input.value.trim()));
  changed();
});
on("change", "#own-section", (input) => {
  const path = ["narrative", input.value.trim()];
  input.value = "";
  if (!path[1]) return;
  edit((draft) => setValue(draft.keys, path, valueAt(draft.keys, path) ?? ""));
  focusField(path.join("."));
});
on("click", "[data-go]", (button) => {
  const { row, column, field } = JSON.parse(button.dataset.go);
  if (field) focusField(field);
  else page.grid.focus(row - 1, column);
});
on("change", "#case", (select) => {
  page.shownCase = select.value;
  changed();
});
on("click", "#undo", () => step("undo"));
on("click", "#redo", () => step("redo"));
on("click", "#example", () => takeFiling(page, { example: true }));
on("click", "#clear", () => {
  page.drafting.replace({});
  forgetChoices(page.drafting.rule);
  restart();
  notify(["Cleared. Undo brings it back while this tab is open."]);
});
on("click", "[data-download]", async (button) =>
  download(button, "/draft/download", { draft: await sent(), kind: button.dataset.download }),
);
receiveFiles((files, target) => takeFiles(page, files, tableNear(target)));
followOtherTabs((drafting) => drafting === page.drafting && redraw());

const last = lastRule();
if (byId("form").dataset.rule) start();
else if (last && [...byId("rule").options].some((option) => option.value === last)) choose(last);
