// The list of rules: searching it, and asking what each standard gives at a volume.

import { byId, counted, notify, on } from "./elements.js";
import { folded, matcher } from "./search.js";
import { fetchForm, latestOnly } from "./server.js";

function search() {
  const matches = matcher(byId("search").value);
  const rules = [...document.querySelectorAll(".standards > li")];
  for (const rule of rules) {
    rule.hidden = !matches(folded(`${rule.dataset.words} ${rule.querySelector(".about").textContent}`));
  }
  const shown = rules.filter((rule) => !rule.hidden).length;
  const all = counted(rules.length, "rule");
  byId("count").textContent =
    shown === rules.length ? all : shown ? `${shown} of ${all}` : "No rule matches.";
}

const compare = latestOnly({
  request: () => fetchForm(`/rules?volume=${encodeURIComponent(byId("volume").value)}`),
  show({ form, problems }) {
    notify(problems, "error");
    if (form) byId("form").replaceWith(form);
    search();
  },
});

on("input", "#search", search);
on("input", "#volume", compare);
search();
