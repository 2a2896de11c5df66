// Names the columns that are out of view in a table that scrolls sideways, and scrolls to them.

import { counted, element } from "./elements.js";

const FRAMES = ".grid-frame, #results .scroller";
const MOST_NAMED = 3;

function scrollButton(frame, heads, direction) {
  const names = heads.map((head) => (head.querySelector("span") ?? head).textContent);
  const named = [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ["…"] : [])].join(", ");
  const text = `${counted(heads.length, "more column")}: ${named}`;
  const click = () => frame.scrollBy({ left: (direction * frame.clientWidth) / 2 });
  const side = direction < 0 ? "before" : "after";
  return element("button", { type: "button", class: `link ${side}`, tabindex: -1, click }, text);
}

function labelFrame(frame) {
  if (!frame.previousElementSibling?.matches(".overflow")) frame.before(element("p", { class: "overflow" }));
  const heads = [...frame.querySelectorAll("thead th")];
  const isPinned = (head) => head.matches(".number, .result");
  const edge = (selector) => frame.querySelector(`thead ${selector}`)?.getBoundingClientRect();
  const left = edge(".number")?.right ?? frame.getBoundingClientRect().left;
  const right = edge(".result")?.left ?? frame.getBoundingClientRect().right;
  const free = frame.scrollWidth > frame.clientWidth ? heads.filter((head) => !isPinned(head)) : [];
  // A column that is cut by less than its padding can still be read.
  const before = free.filter((head) => head.getBoundingClientRect().left < left - 4);
  const after = free.filter((head) => head.getBoundingClientRect().right > right + 4);
  frame.previousElementSibling.replaceChildren(
    ...(before.length ? [scrollButton(frame, before, -1)] : []),
    ...(after.length ? [scrollButton(frame, after, 1)] : []),
  );
}

export const labelOverflow = () => document.querySelectorAll(FRAMES).forEach(labelFrame);

document.addEventListener("scroll", ({ target }) => target.matches?.(FRAMES) && labelFrame(target), true);
document.addEventListener("toggle", labelOverflow, true);
window.addEventListener("resize", labelOverflow);
document.fonts.addEventListener("loadingdone", labelOverflow);
