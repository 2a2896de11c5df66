// Finding one's way in the server's answer: the overview, one submission at a time, and the search of its cases.

import { byId, counted, on } from "./elements.js";
import { folded, matcher } from "./search.js";

const CASES_AT_A_TIME = 50;
const CASES_NAMED = 3;

// Each review's cases, by its id, of which only a few are on the page at once.
let cases = new Map();

export function draw(html) {
  const results = byId("results");
  const focused = document.activeElement.id;
  const [searched, listing] = [byId("search")?.value ?? "", byId("kept")?.open];
  // The server escapes every value in this, and the page's policy would run no script in it.
  results.innerHTML = html;
  cases = new Map(
    [...results.querySelectorAll(".review")].map((review) => [
      review.dataset.id,
      [...(review.querySelector("template")?.content.children ?? [])].map((element) => ({
        element,
        words: folded(element.dataset.words),
      })),
    ]),
  );
  if (listing && byId("kept")) byId("kept").open = true;
  if (byId("search")) {
    byId("search").value = searched;
    searchAll();
  }
  route();
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

// Shows the review that the address names, or else the overview, or else the only review.
function route() {
  const views = [...document.querySelectorAll("#overview, .review")];
  const view = views.find(({ id }) => `#${id}` === location.hash) ?? views[0];
  for (const each of views) each.hidden = each !== view;
  byId("report").hidden = view?.id !== "overview";
  if (view?.querySelector(".cases")) filter(view);
  return view;
}

function searchAll() {
  const matches = matcher(byId("search").value);
  const rows = [...document.querySelectorAll("#overview tbody tr")];
  for (const row of rows) {
    const words = folded(row.dataset.words);
    const whole = matches(words);
    const found = whole ? [] : cases.get(row.dataset.id).filter((each) => matches(`${words} ${each.words}`));
    const names = found.slice(0, CASES_NAMED).map(({ element }) => element.dataset.name);
    const more = found.length > CASES_NAMED ? ", …" : "";
    row.hidden = !whole && !found.length;
    row.querySelector(".matches").textContent = found.length
      ? `${counted(found.length, "matching case")}: ${names.join(", ")}${more}`
      : "";
    // The review opens on the cases that were found.
    const box = byId(`review-${row.dataset.id}`).querySelector('[data-filter="words"]');
    if (box) box.value = found.length ? byId("search").value : "";
  }
  const shown = rows.filter((row) => !row.hidden).length;
  byId("found").textContent = shown < rows.length ? `${shown} of ${counted(rows.length, "submission")}.` : "";
}

function filter(review, most = CASES_AT_A_TIME) {
  const wanted = (name) => review.querySelector(`[data-filter="${name}"]`).value;
  const [matches, group] = [matcher(wanted("words")), wanted("group")];
  const all = cases.get(review.dataset.id).filter(({ element }) => !group || element.dataset.group === group);
  let found = all.filter(({ words }) => matches(words));
  // A search that was begun in the overview may have words that name the submission.
  const row = [...document.querySelectorAll("#overview tbody tr")].find(
    (each) => each.dataset.id === review.dataset.id,
  );
  if (!found.length && row && wanted("words") === byId("search").value) {
    const own = folded(row.dataset.words);
    found = all.filter(({ words }) => matches(`${own} ${words}`));
  }
  review.querySelector(".cases").replaceChildren(...found.slice(0, most).map(({ element }) => element));
  const [count, more] = review.querySelector(".more").children;
  const total = counted(found.length, "case");
  count.textContent = found.length > most ? `Showing ${most.toLocaleString("en-US")} of ${total}.` : total;
  more.hidden = found.length <= most;
  more.dataset.most = most;
}

on("input", "#search", searchAll);
on("input", "[data-filter]", (control) => filter(control.closest(".review")));
on("click", ".more button", (button) =>
  filter(button.closest(".review"), Number(button.dataset.most) + 4 * CASES_AT_A_TIME),
);
window.addEventListener("hashchange", () => {
  if (location.hash === "#main") return;
  const view = route();
  (view?.id === "overview" ? byId("overview-title") : view)?.focus({ preventScroll: true });
  window.scrollTo(0, 0);
});
