// Requests to the server. Each resolves to an answer, which has `problems` if it failed.

import { element, notify } from "./elements.js";

const GONE = {
  problems: ["The page's server does not answer. Start ratefiling serve again; what you typed is kept."],
};

// In milliseconds. Typing pauses for this long before the server is asked.
const PAUSE = 150;
const PROGRESS_AFTER = 1000;
const PROGRESS_EVERY = 400;

function send(address, body, headers = {}) {
  headers = { "Content-Type": "application/json", ...headers };
  return fetch(address, { method: "POST", headers, body: JSON.stringify(body) });
}

// Gives an id for a request, and a function to call when it ends. Until then, a slow one shows its progress.
function followProgress(signal) {
  const id = crypto.randomUUID();
  const [text, bar] = [element("span", {}, "Working..."), element("progress", { "aria-label": "Progress" })];
  const line = element("p", { class: "progress" }, bar, text);
  let ended = false;
  async function inquire() {
    const asking = send("/progress", { id, cancel: signal?.aborted ?? false });
    const step = await asking.then((response) => response.json()).catch(() => ({}));
    text.textContent = step.text ?? "Working...";
    if (step.total > 1) bar.value = step.done / step.total;
    else bar.removeAttribute("value");
  }
  async function show() {
    if (ended) return;
    // A dialog covers everything outside it.
    if (!signal?.aborted) (document.querySelector("dialog[open]") ?? document.body).append(line);
    await inquire();
    setTimeout(show, PROGRESS_EVERY);
  }
  setTimeout(show, PROGRESS_AFTER);
  signal?.addEventListener("abort", () => {
    line.remove();
    if (!ended) inquire();
  });
  function finish() {
    ended = true;
    line.remove();
  }
  return [id, finish];
}

// `signal` cancels the request. It resolves all the same, once the server has stopped.
async function post(address, body, read, signal) {
  const [id, finish] = followProgress(signal);
  try {
    const response = await send(address, body, { "Ratefiling-Request": id });
    if (response.status === 413) return { problems: [document.body.dataset.tooLarge] };
    return await (response.ok ? read(response) : response.json());
  } catch {
    return GONE;
  } finally {
    finish();
  }
}

export const ask = (address, body, signal) => post(address, body, (response) => response.json(), signal);

// The form that the server makes for another rule.
export async function fetchForm(address) {
  try {
    const page = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
    return { form: document.adoptNode(page.getElementById("form")) };
  } catch {
    return GONE;
  }
}

// Saves the answer as a file. `button` shows that it is being made.
export async function download(button, address, body) {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  const answer = await post(address, body, async (response) => ({
    name: /filename="(.*)"/.exec(response.headers.get("Content-Disposition"))[1],
    warnings: JSON.parse(response.headers.get("Ratefiling-Warnings")),
    content: await response.blob(),
  }));
  button.ariaBusy = null;
  if (answer.problems) return notify(["Nothing was downloaded.", ...answer.problems], "error");
  const link = element("a", { href: URL.createObjectURL(answer.content), download: answer.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  notify([`Downloaded ${answer.name}.`, ...answer.warnings], answer.warnings.length ? "warning" : "");
}

// Gives a function to call after each change. Once changes pause, each stage makes its `request` and has its
// answer shown, in turn. A later change cancels them, so that no answer to older input is ever shown.
export function latestOnly(...stages) {
  const underWay = new Map();
  let latest = new AbortController();
  async function run(signal) {
    for (const stage of stages) {
      // One request of a stage at a time, or quick typing would tie up the server.
      await underWay.get(stage);
      if (signal.aborted) return;
      underWay.set(stage, stage.request(signal));
      const answer = await underWay.get(stage);
      if (!signal.aborted) stage.show(answer);
    }
  }
  return () => {
    latest.abort();
    latest = new AbortController();
    setTimeout(run, PAUSE, latest.signal);
  };
}
