// The grid of experience. Its cells hold text, which only the server reads.

import { hasText } from "./drafts.js";
import { byId, element } from "./elements.js";

const PAGE = 100;
const FEWEST_ROWS = 3;
const NARROWEST = 4;
const WIDEST = 30;

export class Grid {
  // `known` lists every column that the rule can have.
  constructor(known, drafting) {
    this.known = new Map(known.map((column) => [column.name, column]));
    this.drafting = drafting;
    this.table = byId("grid");
    this.page = 0;
    this.marks = new Map();
    this.figures = {};
  }

  // The draft's own columns in their order, after any that must be there and that it lacks.
  get columns() {
    const { columns, rows } = this.drafting.draft;
    const named = (test) => [...this.known.values()].filter(test).map((column) => column.name);
    const chosen = columns.length ? columns : named((column) => column.initial);
    const filled = new Set(rows.flatMap((row) => Object.keys(row).filter((name) => row[name])));
    const labels = named((column) => !column.group && !chosen.includes(column.name));
    return [...new Set([...labels, ...chosen, ...named((column) => column.fixed), ...filled])];
  }

  column(name) {
    return this.known.get(name) ?? { name, label: name, help: "", choices: {} };
  }

  // There is always an empty row to type in.
  get length() {
    return Math.max(this.drafting.draft.rows.length + 1, FEWEST_ROWS);
  }

  render() {
    const columns = (this.shown = this.columns.map((name) => this.column(name)));
    this.page = Math.min(this.page, Math.floor((this.length - 1) / PAGE));
    const heads = columns.map((column) => this.head(column));
    const corner = element(
      "th",
      { scope: "col", class: "number" },
      element("span", { class: "unseen" }, "Row"),
    );
    const result = element("th", { scope: "col", class: "result" }, this.table.dataset.result);
    this.table.replaceChildren(
      element("thead", {}, element("tr", {}, corner, ...heads, result)),
      element("tbody"),
    );
    this.extend();
    this.paintMarks();
    this.showFigures(this.figures);
    this.offerColumns(columns);
  }

  head(column) {
    const head = element("th", {
      scope: "col",
      class: column.numeric ? "n" : "",
      title: column.help,
      "data-head": column.name,
    });
    head.append(element("span", {}, column.label));
    if (!column.fixed) {
      const label = `Remove the column ${column.label}`;
      head.append(
        element(
          "button",
          {
            type: "button",
            class: "remove",
            "data-remove-column": column.name,
            "aria-label": label,
            title: label,
          },
          "×",
        ),
      );
    }
    return head;
  }

  // Adds the rows that the page lacks, leaving those that are there, and the caret, alone.
  extend() {
    const body = this.table.tBodies[0];
    const start = this.page * PAGE;
    const end = Math.min(start + PAGE, this.length);
    const rows = this.drafting.draft.rows.slice(start, end);
    const longest = (name) => Math.max(NARROWEST, ...rows.map((row) => (row[name] ?? "").length));
    const sizes = this.shown.map((column) => Math.min(longest(column.name), WIDEST));
    for (let at = start + body.rows.length; at < end; at += 1) body.append(this.row(at));
    // One cell is enough to give its column a width.
    body.rows[0].querySelectorAll("input").forEach((input, at) => (input.size = sizes[at]));
    byId("pager").hidden = this.length <= PAGE;
    byId("rows-shown").textContent = `${start + 1}–${end} of ${this.length}`;
    const [earlier, later] = byId("pager").querySelectorAll("button");
    earlier.ariaDisabled = String(start === 0);
    later.ariaDisabled = String(end === this.length);
  }

  row(at) {
    const values = this.drafting.draft.rows[at] ?? {};
    const control = (action, sign, label) =>
      element(
        "button",
        { type: "button", class: "remove", tabindex: -1, [action]: at, "aria-label": label, title: label },
        sign,
      );
    const number = element(
      "th",
      { scope: "row", class: "number" },
      control("data-remove-row", "×", `Remove row ${at + 1} (Ctrl+Delete)`),
      control("data-insert-row", "+", `Insert a row below row ${at + 1} (Ctrl+Enter)`),
      element("span", {}, String(at + 1)),
    );
    const cells = this.shown.map((column) => {
      const input = element("input", {
        type: "text",
        class: column.numeric ? "n" : null,
        list: Object.keys(column.choices).length ? `choices:${column.name}` : null,
        autocomplete: "off",
        spellcheck: "false",
        size: NARROWEST,
        "data-row": at,
        "data-column": column.name,
        "aria-label": `${column.label}, row ${at + 1}`,
        "aria-describedby": "hint",
      });
      input.value = values[column.name] ?? "";
      return element("td", {}, input);
    });
    return element("tr", { "data-number": at + 1 }, number, ...cells, element("td", { class: "result" }));
  }

  offerColumns(shown) {
    const groups = new Map();
    for (const column of this.known.values()) {
      if (shown.includes(column)) continue;
      if (!groups.has(column.group)) groups.set(column.group, element("optgroup", { label: column.group }));
      groups.get(column.group).append(new Option(column.label, column.name));
    }
    byId("add-column").replaceChildren(new Option("Add a column", ""), ...groups.values());
    for (const button of document.querySelectorAll("[data-by-case]")) {
      const there = shown.some((column) => column.name === button.dataset.byCase);
      button.textContent = there ? "See its column" : "Set by case";
      button.ariaLabel = `${button.textContent}: ${this.column(button.dataset.byCase).label}`;
      button.closest(".field").classList.toggle("by-case", there);
    }
  }

  // The numbers of the rows that are scrolled into the grid's frame. As for the server, they count from 1.
  rowsInView() {
    const frame = this.table.parentElement.getBoundingClientRect();
    const isInView = ({ top, bottom }) => bottom > frame.top && top < frame.bottom;
    const rows = [...this.table.tBodies[0].rows].filter((row) => isInView(row.getBoundingClientRect()));
    return rows.map((row) => Number(row.dataset.number));
  }

  // Each case's result, by the number of its last row.
  showFigures(figures) {
    this.figures = figures;
    for (const { dataset, lastChild } of this.table.tBodies[0].rows)
      lastChild.textContent = figures[dataset.number] ?? "";
  }

  showMarks(marks) {
    const inGrid = marks.filter((mark) => mark.row).reverse();
    this.marks = new Map(inGrid.map((mark) => [`${mark.row}:${mark.column ?? "case"}`, mark]));
    this.paintMarks();
  }

  markAt(input) {
    return this.marks.get(`${Number(input.dataset.row) + 1}:${input.dataset.column}`);
  }

  paintMarks() {
    for (const input of this.table.querySelectorAll("input")) {
      const mark = this.markAt(input);
      input.dataset.tone = mark?.tone ?? "";
      input.ariaInvalid = mark?.tone === "error" ? "true" : null;
      input.title = mark?.message ?? "";
    }
    this.hint();
  }

  // What is wrong with the cell that has the caret, or else what belongs in it.
  hint() {
    const hint = byId("hint");
    const input = this.table.contains(document.activeElement) && document.activeElement.closest("input");
    const mark = input ? this.markAt(input) : null;
    const column = input && this.column(input.dataset.column);
    hint.textContent = column ? `${column.label}: ${mark?.message ?? column.help}` : hint.dataset.idle;
    hint.dataset.tone = mark?.tone ?? "";
  }

  turn(pages) {
    this.page = Math.max(0, this.page + pages);
    this.render();
    this.table.parentElement.scrollTop = 0;
  }

  focus(row, name) {
    if (row < 0 || row >= this.length) return;
    if (Math.floor(row / PAGE) !== this.page) this.turn(Math.floor(row / PAGE) - this.page);
    const inputs = [...this.table.querySelectorAll(`input[data-row="${row}"]`)];
    const input = inputs.find((each) => each.dataset.column === name) ?? inputs[0];
    input.focus();
    input.select();
  }

  // As in a spreadsheet, Enter after a run of tabs goes back to the column where the run began.
  // Left and right move only from the edge of the text. Escape is the way out, past all the cells.
  move(input, event) {
    const { row, column: name } = input.dataset;
    if (event.key === "Escape") return byId("add-row").focus();
    if (event.key === "Tab" && this.run?.row !== row) this.run = { row, name };
    const whole = input.selectionEnd - input.selectionStart === input.value.length;
    const [down, across] =
      {
        Enter: [event.shiftKey ? -1 : 1, 0],
        ArrowDown: [1, 0],
        ArrowUp: [-1, 0],
        ArrowLeft: (whole || input.selectionEnd === 0) && [0, -1],
        ArrowRight: (whole || input.selectionStart === input.value.length) && [0, 1],
      }[event.key] || [];
    if (down === undefined || (event.shiftKey && event.key !== "Enter")) return;
    const from = event.key === "Enter" && this.run?.row === row ? this.run.name : name;
    const column = this.shown[this.shown.findIndex((each) => each.name === from) + across];
    this.run = null;
    event.preventDefault();
    if (column) this.focus(Number(row) + down, column.name);
  }
}

// A row that leaves its case blank continues the one above.
function caseNames(rows) {
  let name = "";
  return rows.map((row) => (name = row.case?.trim() || name));
}

// A case's name and its own values may stand on any one of its rows, and must not go with that row.
export function removeRow(draft, at, known) {
  const owners = caseNames(draft.rows);
  const others = draft.rows.filter(
    (row, index) => index !== at && owners[index] === owners[at] && hasText(row),
  );
  const [removed] = draft.rows.splice(at, 1);
  if (removed?.case && others.includes(draft.rows[at])) draft.rows[at].case ||= removed.case;
  // Rows that are accounts' own differ in more than their year.
  const heirs = others.filter((row) => !row.account || row.account === removed?.account);
  for (const [column, text] of Object.entries(removed ?? {}))
    if (heirs.length && known.get(column)?.per_case && !heirs.some((row) => hasText(row[column])))
      heirs[0][column] = text;
}

// A row after each case's last, marked as projected, for the user to fill in.
export function addProjectedRows(draft) {
  draft.rows = draft.rows.filter(hasText);
  const owners = caseNames(draft.rows);
  draft.rows = draft.rows.flatMap((row, at) =>
    owners.lastIndexOf(owners[at]) === at ? [row, { case: owners[at], projected: "yes" }] : [row],
  );
}

export function rowAt(draft, at) {
  while (draft.rows.length <= at) draft.rows.push({});
  return draft.rows[at];
}
