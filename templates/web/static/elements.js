// Elements made from text, which is never treated as markup, and the notice in the corner of the page.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else if (value != null) made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

export const counted = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

// Listens on the document, because the form is replaced when the rule changes.
export function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) handle(target, event);
  });
}

const MOST_LINES = 8;

export function noticeBox(lines, tone, dismiss, ...controls) {
  const close = element("button", { type: "button", class: "link dismiss", click: dismiss }, "Dismiss");
  const paragraphs = lines.map((line) => element("p", {}, line));
  return element("div", { class: `notice ${tone}` }, close, ...paragraphs, ...controls);
}

export function notify(lines = [], tone = "", ...controls) {
  const more = lines.length - MOST_LINES;
  const shown = more > 0 ? [...lines.slice(0, MOST_LINES), `And ${more} more.`] : lines;
  byId("notice").replaceChildren(
    ...(lines.length ? [noticeBox(shown, tone, () => notify(), ...controls)] : []),
  );
}
