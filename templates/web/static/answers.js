// Shows the server's answer about a draft: its results, the marks on its fields, and the state of each step.

import { drawAccounts } from "./accounts.js";
import { byId, counted } from "./elements.js";
import { drawCompletion, fillFields, markFields } from "./fields.js";
import { labelOverflow } from "./overflow.js";

const NOTHING = {
  html: "",
  parts: {},
  marks: [],
  figures: {},
  accounts: {},
  years: [],
  supplied: [],
  stamp: "",
};

// The server escapes every value in its HTML, and the page's policy would run no script in it.
function fill(holder, html) {
  if (holder.filledWith === html) return;
  const focused = holder.contains(document.activeElement) && document.activeElement.id;
  holder.opened ??= new Map();
  for (const each of holder.querySelectorAll("details[id]")) holder.opened.set(each.id, each.open);
  holder.innerHTML = holder.filledWith = html;
  for (const each of holder.querySelectorAll("details[id]"))
    each.open = holder.opened.get(each.id) ?? each.open;
  if (focused) byId(focused)?.focus();
}

export function showResults({ grid }, { html, marks, figures }) {
  fill(byId("results"), html);
  byId("results").ariaBusy = null;
  grid.showMarks(marks);
  grid.showFigures(figures);
  labelOverflow();
}

export function showAnswer(page, given) {
  const answer = given.problems ? { ...NOTHING, status: given.problems[0], tone: "error" } : given;
  const { keys } = page.drafting.draft;
  showResults(page, answer);
  for (const holder of document.querySelectorAll("[data-part]")) fill(holder, answer.parts[holder.id] ?? "");
  if (byId("status").textContent !== answer.status) byId("status").textContent = answer.status;
  byId("status").dataset.tone = answer.tone;
  byId("status").hash = byId("gaps") || answer.stamp ? "finish-title" : "outcome-title";
  for (const stamp of document.querySelectorAll(".stamp"))
    stamp.textContent = answer.stamp && ` (${answer.stamp})`;
  // While an error stops the calculation, the controls that could fix it must stay.
  if (answer.years.length || answer.tone !== "error")
    page.formed = { accounts: answer.accounts, years: answer.years };
  drawAccounts(keys, page.formed.accounts);
  if (drawCompletion(keys, page.formed.years)) fillFields(keys, byId("completion"));
  markFields(answer.marks);
  for (const { dataset, parentElement } of document.querySelectorAll("[data-by-case]"))
    parentElement.closest(".field").classList.toggle("supplied", answer.supplied.includes(dataset.byCase));
  markSteps();
  document.body.classList.remove("stale");
}

function markSteps() {
  for (const link of document.querySelectorAll(".steps a")) {
    const step = document.querySelector(link.hash).closest(".step");
    const count = (selector) => step.querySelectorAll(selector).length;
    const errors = count("[aria-invalid], #problems p, .finding.error, #readiness > .error");
    const open = count(
      "[data-path][data-tone=needed], #grid [data-tone=needed], [data-path][data-tone=warning], .finding.warning, #gaps",
    );
    link.dataset.tone = errors ? "error" : open ? "warning" : "";
    link.lastChild.textContent = errors ? `, ${counted(errors, "error")}` : open ? `, ${open} to check` : "";
  }
}
