// What comes into a draft from outside: a filing, a memorandum, the example, a table, or pasted cells.

import { hasText } from "./drafts.js";
import { counted, element, notify } from "./elements.js";
import { awaitTables } from "./files.js";
import { rowAt } from "./grid.js";
import { importTable } from "./importing.js";
import { ask } from "./server.js";
import { isFile, itemsOf } from "./side-tables.js";

// The filing's keys that name its table and say how to read it.
export const TABLE_KEYS = ["experience", "sheet", "layout", "columns", "ignore_columns", "extract"];

const refuse = (problems, ...controls) => notify(["Nothing was changed.", ...problems], "error", ...controls);

// Resolves to null if the request failed, or if a later one or another rule has taken its place.
// `remedies` makes the controls that are offered with a refusal.
async function open(page, request, remedies = () => []) {
  const { drafting } = page;
  const ticket = (page.intake = {});
  const draft = drafting && { rule: drafting.rule, keys: drafting.draft.keys };
  document.body.classList.add("reading");
  const answer = await ask("/draft/open", { ...request, draft });
  document.body.classList.remove("reading");
  if (ticket !== page.intake || drafting !== page.drafting) return null;
  if (answer.problems) refuse(answer.problems, ...remedies(answer));
  return answer.problems ? null : answer;
}

// `into` is the side table that a table was dropped on, if any.
export async function takeFiles(page, files, into = null) {
  const [{ name }] = files;
  if (page.drafting && files.length === 1 && !/\.(ya?ml|pdf|zip)$/i.test(name))
    return takeTable(page, { file: files[0] }, { into });
  const isMemorandum = files.length === 1 && /\.pdf$/i.test(name);
  const purpose = isMemorandum ? await askPurpose(name) : "continue";
  if (purpose) await takeFiling(page, { files, next_year: purpose === "next" });
}

function askPurpose(name) {
  const choice = (value, text, style) =>
    element("button", { type: "button", class: style, click: () => dialog.close(value) }, text);
  const dialog = element(
    "dialog",
    { class: "question", "aria-labelledby": "purpose-title" },
    element("h2", { id: "purpose-title" }, `Open ${name}`),
    element(
      "div",
      { class: "dialog-body" },
      element(
        "p",
        {},
        "Next year’s filing clears the dates and the proposed rates, marks the narrative for review, and is compared with this memorandum.",
      ),
      element("p", {}, "Continuing keeps all of them as they are."),
    ),
    element(
      "div",
      { class: "buttons" },
      choice("", "Cancel"),
      choice("continue", "Continue this filing"),
      choice("next", "Start next year’s filing", "primary"),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    }),
  );
}

export async function takeFiling(page, request) {
  const answer = await open(page, request);
  if (answer?.awaited) return awaitTables(request.files, answer.awaited);
  if (!answer || !(await page.choose(answer.draft.rule))) return;
  const { drafting } = page;
  const undo = drafting.isEmpty ? "" : " Undo brings back what was here.";
  drafting.replace({ ...answer.draft, files: drafting.hold(answer.draft.files), notes: answer.notes });
  page.restart();
  window.scrollTo(0, 0);
  const names = request.files?.map((file) => file.name).join(" and ");
  const done = request.next_year ? `Started next year’s filing from ${names}.` : `Opened ${names}.`;
  notify([(names ? done : "Loaded the example. Its names and figures are made up.") + undo]);
}

// `source` is { file } or { text }. It replaces the experience, unless it holds assumptions, goes `into` a
// side table, or starts on the grid's row `at` and goes `onto` its columns. `keys` are earlier choices for it.
export async function takeTable(page, source, { into = null, at = null, onto = [], keys = null } = {}) {
  const { drafting } = page;
  const assumptions = into?.path.at(-1) === "assumptions";
  const step = {
    rule: drafting.rule,
    source: { ...source, onto, assumptions },
    keys: keys ?? {},
    always: !!keys,
  };
  const chosen = into && !assumptions ? { keys: keys ?? {} } : await importTable(step);
  if (!chosen || drafting !== page.drafting) return;
  if (chosen.problems) return refuse(chosen.problems);
  if (chosen.assumptions && at === null) into ??= page.tables.assumptions;
  const isWhole = at === null || chosen.keys.extract || (chosen.hasHeader && !hasText(drafting.draft.rows));
  const request = source.file ? { files: [source.file] } : source;
  const place = { into: into?.path.at(-1), onto: isWhole ? [] : onto };
  const sheetButton = (sheet) => {
    const click = () => takeTable(page, source, { into, keys: { sheet } });
    return element("button", { type: "button", click }, `Read the sheet ${sheet}`);
  };
  const otherSheets = ({ sheets = [] }) => (into && sheets.length > 1 ? sheets.map(sheetButton) : []);
  const answer = await open(page, { ...request, ...place, keys: chosen.keys }, otherSheets);
  if (!answer) return;
  const name = source.file?.name ?? "the pasted cells";
  if (into) addToSideTable(page, answer, into, name);
  else if (isWhole) replaceExperience(page, answer, name);
  else paste(page, answer, at, onto[0]);
}

export function reopenTable(page) {
  const { keys, source } = page.drafting.draft;
  const name = keys.experience || source.name;
  const chosen = TABLE_KEYS.slice(1).filter((each) => each in keys);
  const earlier = keys.experience
    ? Object.fromEntries(chosen.map((each) => [each, keys[each]]))
    : source.keys;
  const content = page.drafting.content(name);
  if (content === undefined) return notify([`The browser no longer has ${name}. Drop it again.`], "warning");
  return takeTable(page, { file: { name, content } }, { keys: earlier });
}

// Nothing of the last table stays: neither its rows, its file, nor the choices of how to read it.
export function clearExperience(draft) {
  delete draft.files[draft.keys.experience || draft.source?.name];
  for (const name of TABLE_KEYS) delete draft.keys[name];
  Object.assign(draft, { columns: [], rows: [], notes: [], source: null });
}

function replaceExperience({ drafting, restart }, answer, name) {
  const { keys, rows } = drafting.draft;
  const undo = hasText([rows, keys.experience]) ? ["Undo brings back the experience that was here."] : [];
  const hasValues = undo.length && hasText([keys.inputs, keys.assumptions, keys.cases, keys.adjustments]);
  const kept = hasValues ? ["The assumptions in step 2 were kept. Check that they apply to this table."] : [];
  drafting.change((draft) => {
    clearExperience(draft);
    Object.assign(draft.keys, answer.keys);
    Object.assign(draft.files, drafting.hold(answer.files));
    const { columns, rows, source, notes = [] } = answer;
    Object.assign(draft, { columns, rows, source, notes: [...kept, ...notes] });
  });
  restart();
  window.scrollTo(0, 0);
  const read = answer.source ? `Read ${size(answer)} from ${name}.` : `The experience is read from ${name}.`;
  notify([[read, ...undo].join(" ")]);
}

// A table with other columns, such as proposed rates beside current ones, joins the rows that are there.
function addToSideTable({ drafting, redraw }, answer, table, name) {
  let [replaced, joined] = [0, 0];
  const shape = (row) =>
    isFile(row)
      ? ""
      : Object.keys(row)
          .filter((each) => hasText(row[each]))
          .sort()
          .join();
  const shapes = new Set(answer.rows.map(shape));
  drafting.change((draft) => {
    const items = itemsOf(draft.keys, table);
    const isKept = (row) => table.path[0] === "assumptions" && hasText(row) && !shapes.has(shape(row));
    const kept = items.filter(isKept);
    [replaced, joined] = [items.filter(hasText).length - kept.length, kept.length];
    items.splice(0, items.length, ...kept, ...answer.rows);
    Object.assign(draft.files, drafting.hold(answer.files ?? {}));
  });
  redraw();
  document.querySelector(`[data-table="${table.path.at(-1)}"]`).scrollIntoView({ block: "center" });
  const undo = replaced ? ` They replace ${counted(replaced, "row")}, which Undo brings back.` : "";
  const others = joined
    ? ` They follow ${counted(joined, "row")} with other columns, which you may remove.`
    : "";
  notify(
    [`${table.label}: read the rows of ${name}.${undo}${others}`, ...answer.notes],
    answer.notes.length ? "warning" : "",
  );
}

const size = (answer) =>
  `${counted(answer.rows.length, "row")} and ${counted(answer.columns.length, "column")}`;

function paste({ drafting, grid, redraw }, answer, at, column) {
  const { rows } = drafting.draft;
  const covered = rows.slice(at, at + answer.rows.length);
  const left = grid.columns.filter(
    (name) => !answer.columns.includes(name) && covered.some((row) => row[name]),
  );
  const below = rows.slice(at + answer.rows.length).filter(hasText).length;
  const columns = [...new Set([...grid.columns, ...answer.columns])];
  drafting.change((draft) => {
    draft.columns = columns;
    answer.rows.forEach((row, offset) => Object.assign(rowAt(draft, at + offset), row));
    draft.notes = [...new Set([...draft.notes, ...answer.notes])];
  });
  redraw();
  grid.focus(at, column);
  // The notes on how the table was read are shown above the grid.
  if (answer.notes.length) window.scrollTo(0, 0);
  const kept = [
    ...left.map((name) => grid.column(name).label),
    ...(below ? [`the ${counted(below, "row")} below`] : []),
  ];
  notify([`Pasted ${size(answer)}.${kept.length ? ` Left as before: ${kept.join(", ")}.` : ""}`]);
}
