// Children go in through append(), so a string is always text and never markup.
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) element.setAttribute(name, value);
  }
  element.append(...children.filter(Boolean));
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const classes = (...names) => names.filter(Boolean).join(" ");

export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

export const tenths = (value) => Math.round(value * 10) / 10;

/** The middle of a pixel, where a thin line is sharp. */
export const crisp = (value) => Math.round(value) + 0.5;

/** Measures text as graph.css sets it, without asking the page for a layout. */
export class Ruler {
  #context = document.createElement("canvas").getContext("2d");
  #widths = new Map();

  constructor(element) {
    this.#context.font = `600 12px ${getComputedStyle(element).fontFamily}`;
  }

  width(text) {
    // Figures are tabular on the graph, which a canvas cannot be told.
    const shape = text.replace(/\d/g, "0");
    if (!this.#widths.has(shape)) this.#widths.set(shape, this.#context.measureText(shape).width);
    return this.#widths.get(shape);
  }

  shorten(text, room) {
    if (this.width(text) <= room) return text;
    const letters = [...text].slice(0, Math.max(1, room / 3));
    while (letters.length > 1 && this.width(`${letters.join("")}…`) > room) letters.pop();
    return `${letters.join("").trimEnd()}…`;
  }
}
