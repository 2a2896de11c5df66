// Files, folders and zip files that are chosen for review, or dropped anywhere on the page.

import { byId, notify } from "./elements.js";
import { encoded, onDrop } from "./files.js";
import { ask } from "./server.js";

// What Windows, macOS and Office leave beside a person's files.
const CLUTTER = /(^|\/)(\.|~\$|(__macosx|thumbs\.db|desktop\.ini)(\/|$))/i;

// Refuses more files, or more bytes, than a review takes.
function admit(files) {
  const { mostBytes, tooLarge } = document.body.dataset;
  const { mostFiles, tooMany } = byId("intake").dataset;
  if (files.length > Number(mostFiles)) throw new Error(tooMany);
  if (files.reduce((bytes, { size }) => bytes + size, 0) > Number(mostBytes)) throw new Error(tooLarge);
}

const picked = (file, name = file.webkitRelativePath || file.name) => ({ name, size: file.size, file });

async function gather(entry, found) {
  if (CLUTTER.test(entry.name)) return;
  if (entry.isFile) {
    found.push(picked(await new Promise((...ends) => entry.file(...ends)), entry.fullPath.slice(1)));
    return admit(found);
  }
  // A folder is read in portions, of which the last is empty.
  const reader = entry.createReader();
  for (let some; (some = await new Promise((...ends) => reader.readEntries(...ends))).length;) {
    for (const each of some) await gather(each, found);
  }
}

// A drop's items can be read only while its event lasts.
function dropped(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const entries = items.map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  return async () => {
    const found = [];
    for (const entry of entries) {
      if (entry instanceof File) found.push(picked(entry));
      else await gather(entry, found);
    }
    return found;
  };
}

// A zip file that cannot be opened is added to `problems`, and the other files are still taken.
async function contents(found, problems) {
  const sources = [];
  for (const { name, size, file } of found) {
    const { content } = await encoded(file);
    if (!/\.zip$/i.test(name)) {
      sources.push({ name, size, content });
      continue;
    }
    const answer = await ask("/review/unpack", { name, content });
    problems.push(...(answer.problems ?? []));
    sources.push(...(answer.files ?? []));
    admit(sources);
  }
  return sources;
}

// `held` gives the files that are here already. `handle` is given the new ones, and any problems with others.
export function receiveSubmissions(held, handle) {
  let queue = Promise.resolve();
  function receive(find) {
    queue = queue.then(async () => {
      document.body.classList.add("reading");
      try {
        const found = (await find()).filter(({ name }) => !CLUTTER.test(name));
        if (!found.length) throw new Error("There are no files in that.");
        admit(found);
        const problems = [];
        const sources = await contents(found, problems);
        admit([...held(), ...sources]);
        await handle(sources, problems);
      } catch (error) {
        notify(["Nothing was added.", error.message], "error");
      }
      document.body.classList.remove("reading");
    });
  }

  for (const [button, id] of Object.entries({ choose: "files", "choose-folder": "folder" })) {
    byId(button).addEventListener("click", () => byId(id).click());
    byId(id).addEventListener("change", ({ target }) => {
      const found = [...target.files].map((file) => picked(file));
      target.value = "";
      if (found.length) receive(() => found);
    });
  }
  onDrop((transfer) => receive(dropped(transfer)));
}
