// A box or a train's path that the user is drawing. Points are [minute, row], both whole.
import { t } from "../text.js";
import { svg } from "./dom.js";
import { rectangle } from "./shapes.js";
import { stretchName } from "./words.js";

const dot = (view, [time, row]) => svg("circle", { cx: view.x(time), cy: view.y(row), r: 4 });
const placeName = (scene, [time, row]) => `${scene.stations[row].name} ${scene.clock(time)}`;

export class BoxDraft {
  event = "graph:box";
  points = [];
  cursor = null;
  #exact = null;
  #exactStart = null;
  #freeGaps;

  constructor(freeGaps) {
    this.#freeGaps = freeGaps;
  }

  aim(time, row) {
    this.#exact = row;
    this.cursor = [Math.round(time), Math.round(row)];
  }

  /** Set a corner; true when the box is complete. */
  set() {
    if (this.points.length) return true;
    this.points.push(this.cursor);
    this.#exactStart = this.#exact;
    return false;
  }

  /** Before the first corner is set, the section under the cursor. */
  #corners({ stations }) {
    const [[first, from], [second, to]] = [this.points[0] ?? this.cursor, this.cursor];
    let [top, bottom] = [Math.min(from, to), Math.max(from, to)];
    if (top === bottom) {
      // A flat drag means the section it was made in.
      const began = this.points.length ? this.#exactStart : this.#exact;
      top = Math.max(0, Math.min(stations.length - 2, Math.floor((began + this.#exact) / 2)));
      bottom = Math.min(top + 1, stations.length - 1);
    }
    return { top, bottom, start: Math.min(first, second), end: Math.max(first, second) };
  }

  /** The stretch's free gaps, or null while they are not known. */
  #gaps(scene) {
    const { top, bottom } = this.#corners(scene);
    return top === bottom ? null : this.#freeGaps(scene.stations[top].code, scene.stations[bottom].code);
  }

  #gapAround(scene) {
    const { start, end } = this.#corners(scene);
    return this.#gaps(scene)?.find((gap) => gap.start <= start && end <= gap.end);
  }

  result(scene) {
    if (!this.points.length) return null;
    const { top, bottom, start, end } = this.#corners(scene);
    if (start === end || top === bottom) return null;
    return { from: scene.stations[top].code, to: scene.stations[bottom].code, start, end };
  }

  describe(scene) {
    const [box, gap] = [this.result(scene), this.#gapAround(scene)];
    const free = gap ? `${t("Ledigt", "Free")} ${scene.clock(gap.start)}–${scene.clock(gap.end)}` : t("Inte ledigt", "Not free");
    const verdict = this.#gaps(scene) ? [free] : [];
    if (!box) return [placeName(scene, this.cursor), ...verdict];
    const times = `${scene.clock(box.start)}–${scene.clock(box.end)}, ${box.end - box.start} min`;
    return [stretchName(scene, box.from, box.to), times, ...verdict];
  }

  draw(scene, view) {
    const { top, bottom, start, end } = this.#corners(scene);
    const area = (from, to, attributes) => rectangle(view.x(from), view.y(top), view.x(to), view.y(bottom), attributes);
    const gaps = this.#gaps(scene);
    const shaded = (gaps ?? []).map((gap) => area(gap.start, gap.end, { class: "graph-gap" }));
    if (!this.points.length) return [...shaded, dot(view, this.cursor)];
    return [...shaded, area(start, end, gaps && !this.#gapAround(scene) ? { class: "graph-taken" } : {})];
  }
}

export class PathDraft {
  event = "graph:path";
  points = [];
  cursor = null;

  /** A train cannot go back in time, or reach another station in no time. */
  aim(time, exactRow) {
    const row = Math.round(exactRow);
    const last = this.points.at(-1);
    const earliest = last ? last[0] + (last[1] === row ? 0 : 1) : -Infinity;
    this.cursor = [Math.max(earliest, Math.round(time)), row];
  }

  /** Add a call. A path is complete only when the user says so. */
  set() {
    if (String(this.points.at(-1)) !== String(this.cursor)) this.points.push(this.cursor);
    return false;
  }

  result({ stations }) {
    if (new Set(this.points.map(([, row]) => row)).size < 2) return null;
    return { calls: this.points.map(([time, row]) => ({ station: stations[row].code, time })) };
  }

  describe(scene) {
    const last = this.points.at(-1);
    return [placeName(scene, this.cursor), ...(last ? [`+${this.cursor[0] - last[0]} min`] : [])];
  }

  draw(scene, view) {
    const points = [...this.points, this.cursor];
    return [svg("path", { d: view.path([points]) }), ...points.map((point) => dot(view, point))];
  }
}
