// Files that are chosen, or dropped anywhere on the page.

import { byId, notify } from "./elements.js";

// A filing that came without its table waits here for it.
let waiting = [];

export function awaitTables(files, names) {
  waiting = files;
  notify([`The filing reads ${names.join(" and ")}. Drop or choose that now, to go on.`], "warning");
}

export function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: reader.result.split("base64,")[1] ?? "" });
    reader.onerror = () =>
      reject(new Error(`${file.name} cannot be read. If it is a folder, drop the files in it.`));
    reader.readAsDataURL(file);
  });
}

// The element for which the picker was opened.
let picking = null;

export function pickFiles(target) {
  picking = target;
  byId("files").click();
}

// `handle` takes the files, and the element that they were dropped on or picked for.
export function receiveFiles(handle) {
  async function receive(chosen, target) {
    if (!chosen.length) return;
    const { mostBytes, tooLarge } = document.body.dataset;
    if (chosen.reduce((bytes, file) => bytes + file.size, 0) > Number(mostBytes))
      return notify([tooLarge], "error");
    let files;
    try {
      files = await Promise.all(chosen.map(encoded));
    } catch (error) {
      return notify([error.message], "error");
    }
    const startsAfresh = files.some((file) => /\.(ya?ml|pdf|zip)$/i.test(file.name));
    const earlier = startsAfresh
      ? []
      : waiting.filter((old) => files.every((file) => file.name !== old.name));
    waiting = [];
    handle([...earlier, ...files], target);
  }

  const input = byId("files");
  byId("choose").addEventListener("click", () => pickFiles(null));
  input.addEventListener("cancel", () => (picking = null));
  input.addEventListener("change", () => {
    receive([...input.files], picking);
    picking = null;
    input.value = "";
  });
  // Dismissing the request for a table gives up on its filing.
  byId("notice").addEventListener("click", (event) => {
    if (event.target.matches(".dismiss")) waiting = [];
  });
  onDrop((transfer, target) => receive([...transfer.files], target));
}

export function onDrop(handle) {
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") handle(event.dataTransfer, event.target);
    });
  }
}
