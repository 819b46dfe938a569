// Words on the plot. Each takes its room from one Space, so none can lie over another.
import { clamp, classes, svg, tenths } from "./dom.js";

const CELL = 4;
const TEXT_HEIGHT = 15;
const LIFT = 8; // from a train's line to the middle of its number
const REPEAT = 280; // the least distance between two numbers on one train
const ALONG = [0.5, 0.3, 0.7, 0.15, 0.85];
const ASIDE = 24; // a box's label steps along by this to get past a mark
const LONGEST_NOTE = 16;
const CROWD = 150; // with more trains than this in sight each is numbered at most once, and with air around

/** The plot as a grid of cells that are free or taken. */
export class Space {
  constructor({ width, height }) {
    this.columns = Math.floor(width / CELL);
    this.rows = Math.floor(height / CELL);
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  /** Take the rectangle around a point if all of it is free and inside the plot. */
  take(x, y, width, height) {
    const [left, right] = [Math.floor((x - width / 2) / CELL), Math.floor((x + width / 2) / CELL)];
    const [top, bottom] = [Math.floor((y - height / 2) / CELL), Math.floor((y + height / 2) / CELL)];
    if (left < 0 || top < 0 || right >= this.columns || bottom >= this.rows) return false;
    for (let row = top; row <= bottom; row += 1) {
      for (let column = left; column <= right; column += 1) if (this.taken[row * this.columns + column]) return false;
    }
    for (let row = top; row <= bottom; row += 1) {
      this.taken.fill(1, row * this.columns + left, row * this.columns + right + 1);
    }
    return true;
  }

  /** Take what is still free of an upright line. */
  takeColumn(x) {
    for (let row = 0; row < this.rows; row += 1) this.take(x, row * CELL, 0, 0);
  }
}

/** Inside the box if there is room, otherwise beside, above or below it, where it is not read as one of the `others`. */
export function boxLabel({ source }, { left, right, top, bottom }, others, view, space, ruler) {
  const words = [source.alarm && "▲", source.label].filter(Boolean).join(" ");
  [left, right] = [Math.max(left, 0), Math.min(right, view.width)];
  [top, bottom] = [Math.max(top, 0), Math.min(bottom, view.height)];
  if (!words || left > right || top > bottom) return null;
  const text = ruler.shorten(words, Math.max(right - left - 12, 150));
  const width = ruler.width(text);
  const first = Math.min(top + 12, (top + bottom) / 2);
  const inside = clamp(left + 6, 0, view.width - width - 2 * CELL) + width / 2;
  const across = [0, 1, 2, 3].map((step) => inside + step * ASIDE).filter((x) => x === inside || x + width / 2 < right);
  const down = [first, first + 20, first + 40].filter((y) => y === first || y < bottom - 8);
  const within = down.flatMap((y) => across.map((x) => [x, y]));
  const astray = ([x, y]) => others.some((box) => y > box.top && y < box.bottom && x + width / 2 > box.left && x - width / 2 < box.right);
  const around = [[inside, top - 10], [inside, bottom + 10], [right + 6 + width / 2, first], [left - 6 - width / 2, first]];
  const outside = around.filter((place) => !astray(place));
  const places = width + 8 <= right - left ? [...within, ...outside] : [...outside, ...within];
  const place = places.find(([x, y]) => space.take(x, y, width, TEXT_HEIGHT));
  if (!place) return null;
  const style = classes("graph-box-label", source.alarm && "graph-alarm", source.state === "ended" && "graph-faint");
  return svg("text", { class: style, "data-box": source.id, x: tenths(place[0]), y: tenths(place[1] + 4) }, text);
}

/** The part of a piece of line that is in sight, as fractions of its length. */
function inSight(x, y, dx, dy, view) {
  let [from, to] = [0, 1];
  for (const [start, change, size] of [[x, dx, view.width], [y, dy, view.height]]) {
    if (change === 0 && (start < 0 || start > size)) return null;
    if (change === 0) continue;
    const ends = [-start / change, (size - start) / change];
    from = Math.max(from, Math.min(...ends));
    to = Math.min(to, Math.max(...ends));
  }
  return from < to ? [from, to] : null;
}

/** The pieces of line that could carry a number: long before short, and running before standing. */
function pieces(strokes, view, owner) {
  const found = [];
  for (const stroke of strokes) {
    for (let at = 1; at < stroke.length; at += 1) {
      const [x, y] = [view.x(stroke[at - 1][0]), view.y(stroke[at - 1][1])];
      const [dx, dy] = [view.x(stroke[at][0]) - x, view.y(stroke[at][1]) - y];
      if (!view.sees(Math.min(x, x + dx), Math.min(y, y + dy), Math.max(x, x + dx), Math.max(y, y + dy))) continue;
      const part = inSight(x, y, dx, dy, view);
      if (!part) continue;
      const share = part[1] - part[0];
      const length = Math.hypot(dx, dy) * share;
      const worth = Math.round(dy ? length : length / 20);
      found.push({ x: x + dx * part[0], y: y + dy * part[0], dx: dx * share, dy: dy * share, length, worth, owner });
    }
  }
  return found.sort((one, other) => other.worth - one.worth);
}

/** Which line runs through each cell (-1 for several), so that a number can keep clear of all but its own. */
class Traffic {
  #cells = new Map();
  #key = (x, y) => Math.floor(x / CELL) * 4096 + Math.floor(y / CELL);

  add({ owner, x, y, dx, dy, length }) {
    for (let along = 0; along < length; along += CELL / 2) {
      const key = this.#key(x + (dx * along) / length, y + (dy * along) / length);
      this.#cells.set(key, (this.#cells.get(key) ?? owner) === owner ? owner : -1);
    }
  }

  crosses(owner, x, y, cos, sin, width) {
    for (let along = -width / 2 - CELL; along <= width / 2 + CELL; along += CELL / 2) {
      for (const across of [-CELL, 0, CELL]) {
        const found = this.#cells.get(this.#key(x + along * cos - across * sin, y + along * sin + across * cos));
        if ((found ?? owner) !== owner) return true;
      }
    }
    return false;
  }
}

function numberText({ number, note }) {
  return note && note.length <= LONGEST_NOTE ? `${number} ${note}` : String(number);
}

/** Find room for one more number on a train, clear of the traffic if that is given. */
function place(entry, space, air, traffic) {
  for (const piece of entry.pieces) {
    const angle = piece.dx ? Math.atan(piece.dy / piece.dx) : -Math.PI / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const width = entry.width * cos + TEXT_HEIGHT * Math.abs(sin) + air;
    const height = entry.width * Math.abs(sin) + TEXT_HEIGHT * cos + air;
    for (const along of piece.length > entry.width ? ALONG : ALONG.slice(0, 1)) {
      for (const lift of traffic || !piece.dy ? [LIFT, -LIFT] : [LIFT]) {
        const [x, y] = [piece.x + piece.dx * along + lift * sin, piece.y + piece.dy * along - lift * cos];
        if (entry.placed.some((other) => Math.hypot(other.x - x, other.y - y) < REPEAT)) continue;
        if (traffic?.crosses(piece.owner, x, y, cos, sin, entry.width) || !space.take(x, y, width, height)) continue;
        entry.placed.push({ x, y, angle });
        return true;
      }
    }
  }
  return false;
}

/** Numbers along the trains. A train for which there is no room goes without, until the user zooms in. */
export function trainLabels(trains, scene, view, now, space, ruler) {
  const entries = trains
    .map((train, index) => {
      const { actual, forecast, proposed, booked } = train.layers;
      const tail = scene.tail(train, now);
      const text = ruler.shorten(numberText(train.source), 160);
      // A train with a note is off its timetable, so its booked line is in the way like any other.
      // So is its forecast, once there is a proposal.
      const [ahead, replaced] = proposed.length ? [proposed, forecast] : [forecast, []];
      const current = pieces([...actual, ...(tail ? [tail] : []), ...ahead], view, 2 * index);
      const planned = pieces([...replaced, ...booked], view, 2 * index + (train.source.note ? 1 : 0));
      return { train, text, width: ruler.width(text), pieces: [...current, ...planned], placed: [] };
    })
    .filter((entry) => entry.pieces.length);
  // Trains under way choose first, then those with the least line to choose from.
  const urgency = (entry) => (entry.train.ahead.length ? 0 : 1000) + entry.pieces.length;
  entries.sort((one, other) => urgency(one) - urgency(other));
  if (entries.length > CROWD) {
    for (const entry of entries) place(entry, space, 12, null);
  } else {
    const traffic = new Traffic();
    for (const entry of entries) for (const piece of entry.pieces) traffic.add(piece);
    let open = entries.filter((entry) => place(entry, space, 0, traffic) || place(entry, space, 0, null));
    while (open.length) open = open.filter((entry) => place(entry, space, 0, traffic));
  }
  return entries.flatMap(({ train: { source }, text, placed }) =>
    placed.map(({ x, y, angle }) => {
      const style = classes("graph-number", source.extra && "graph-extra", source.cancelled && "graph-cancelled");
      const transform = `translate(${tenths(x)} ${tenths(y)}) rotate(${tenths((angle * 180) / Math.PI)})`;
      const number = text.slice(0, String(source.number).length);
      const note = text !== number && svg("tspan", { class: "graph-note" }, text.slice(number.length));
      return svg("text", { class: style, "data-train": source.id, transform, y: 4 }, number, note);
    }),
  );
}
