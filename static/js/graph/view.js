// Which part of the scene is seen, and where a time and a row fall in pixels.
import { clamp, tenths } from "./dom.js";

const ROW_HEIGHT = 14; // the least that keeps two names apart
const EDGE = 14;
const SHORTEST_SPAN = 10;
const SLACK = 120;
const MOST_STRETCH = 12;

/** Gaps in proportion to the distances, none under ROW_HEIGHT, that together fill the room if they can. */
function spread(distances, room) {
  const ascending = [...distances].sort((one, other) => one - other);
  let rest = ascending.reduce((sum, distance) => sum + distance, 0);
  for (const distance of ascending) {
    if ((distance * room) / rest >= ROW_HEIGHT) return distances.map((each) => Math.max(ROW_HEIGHT, (each * room) / rest));
    room -= ROW_HEIGHT;
    rest -= distance;
  }
  return distances.map(() => ROW_HEIGHT);
}

export class View {
  start = 360;
  span = 240;
  scroll = 0;
  stretch = 1;
  width = 0;
  height = 0;
  #offsets = [];
  #distances = [];
  #limits = [0, 1440];

  arrange({ stations, extent }, width, height, now) {
    Object.assign(this, { width, height });
    this.#limits = [Math.min(0, extent[0], now ?? 0) - SLACK, Math.max(1440, extent[1], now ?? 0) + SLACK];
    this.#distances = stations.slice(1).map(({ position }, at) => Math.abs(position - stations[at].position) || 1e-6);
    this.#placeRows();
  }

  #placeRows() {
    const room = Math.max(this.height - 2 * EDGE, this.#distances.length * ROW_HEIGHT) * this.stretch;
    this.#offsets = [EDGE];
    for (const gap of spread(this.#distances, room)) this.#offsets.push(this.#offsets.at(-1) + gap);
    this.scrollTo(this.scroll);
  }

  get end() {
    return this.start + this.span;
  }

  /** The height of the whole line, seen or not. */
  get depth() {
    return this.#offsets.at(-1) + EDGE;
  }

  get scrolls() {
    return this.depth > this.height + 1;
  }

  x(time) {
    return ((time - this.start) * this.width) / this.span;
  }

  y(row) {
    const above = Math.floor(row);
    const top = this.#offsets[above];
    return top + (row === above ? 0 : (row - above) * (this.#offsets[above + 1] - top)) - this.scroll;
  }

  timeAt(x) {
    return this.start + (x * this.span) / this.width;
  }

  /** The row at a height, with the fraction of the way to the next. */
  rowAt(y) {
    const offset = y + this.scroll;
    const below = this.#offsets.findIndex((each) => each > offset);
    if (below <= 0) return below === 0 ? 0 : this.#offsets.length - 1;
    return below - (this.#offsets[below] - offset) / (this.#offsets[below] - this.#offsets[below - 1]);
  }

  /** Path data for strokes, leaving out what lies further than `beyond` pixels outside the view. */
  path(strokes, beyond = 0) {
    let data = "";
    for (const stroke of strokes) {
      let drawing = false;
      let [x0, y0] = [this.x(stroke[0][0]), this.y(stroke[0][1])];
      for (let at = 1; at < stroke.length; at += 1) {
        const [x, y] = [this.x(stroke[at][0]), this.y(stroke[at][1])];
        const seen = this.sees(Math.min(x0, x), Math.min(y0, y), Math.max(x0, x), Math.max(y0, y), beyond);
        if (seen && !drawing) data += `M${tenths(x0)} ${tenths(y0)}`;
        if (seen) data += `L${tenths(x)} ${tenths(y)}`;
        [drawing, x0, y0] = [seen, x, y];
      }
    }
    return data;
  }

  sees(left, top, right, bottom, beyond = 0) {
    return right >= -beyond && left <= this.width + beyond && bottom >= -beyond && top <= this.height + beyond;
  }

  /** Put a time at a fraction of the width. */
  place(time, fraction, span = this.span) {
    const [first, last] = this.#limits;
    this.span = clamp(span, SHORTEST_SPAN, last - first);
    this.start = clamp(time - fraction * this.span, first - this.span / 2, last - this.span / 2);
  }

  scrollTo(offset) {
    this.scroll = clamp(offset, 0, Math.max(0, this.depth - this.height));
  }

  stretchBy(factor, y) {
    const row = this.rowAt(y);
    const before = this.y(row);
    this.stretch = clamp(this.stretch * factor, 1, MOST_STRETCH);
    this.#placeRows();
    this.scrollTo(this.scroll + this.y(row) - before);
  }
}
