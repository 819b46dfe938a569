/** `element("p.hint", "text", child)`. Strings become text nodes, so users' text stays text. */
export function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  made.append(...children.filter((child) => child != null));
  return made;
}

export const parse = (html) => new DOMParser().parseFromString(html, "text/html");
