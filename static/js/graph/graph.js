/**
 * The train graph. The page links css/graph.css and gives the element its size.
 *
 * Times are minutes from the midnight of the day shown. In show(data) any list may be missing:
 *   stations  {CODE: {name, staffed}}
 *   lines     [{name, stations: [{code, position}], double: [one for each section]}]
 *   trains    [{id, number, extra, cancelled, note, booked, actual, forecast, proposed}], the last four
 *             lists of [code, arrival, departure]; booked has every station passed, actual those reported
 *   boxes     [{id, kind, state, stations, start, end, margin, label, alarm}]
 *   marks     [{id, kind, station, to, time, label, trains}], the last being the ids of a meet's two trains
 *   shift     {at, minutes}, when the clocks change that day
 *
 * Events, which bubble from the element:
 *   graph:pick {kind, id, from, to, time}    graph:box  {from, to, start, end}    graph:line {index}
 *   graph:path {calls: [{station, time}]}    graph:mode {mode}
 */
import { Camera } from "./camera.js";
import { Frame } from "./frame.js";
import { Hand } from "./hand.js";
import { watchKeyboard } from "./keyboard.js";
import { Painter } from "./painter.js";
import { watchPointer } from "./pointer.js";
import { Scene } from "./scene.js";

export class Graph {
  #element;
  #camera = new Camera(() => this.#painter.moved());
  #frame;
  #painter;
  #hand;
  #isPressed;
  #data = {};
  #line = 0;

  constructor(element) {
    this.#element = element;
    this.#frame = new Frame(element, this.#camera, (index) => this.chooseLine(index));
    this.#painter = new Painter(this.#frame, this.#camera);
    this.#hand = new Hand(this.#frame, this.#camera, this.#painter, (name, detail) => this.#emit(name, detail));
    this.#isPressed = watchPointer(this.#frame, this.#camera, this.#hand);
    watchKeyboard(this.#frame, this.#camera, this.#hand);
    new ResizeObserver(() => this.#painter.resized()).observe(this.#frame.stage);
  }

  get line() {
    return this.#line;
  }

  get mode() {
    return this.#hand.mode;
  }

  /** What is chosen, as {kind, id}, or null. */
  get selection() {
    return this.#painter.selection;
  }

  /** Draw new data, keeping the zoom, the selection and the chosen line. */
  show(data) {
    const lines = data.lines ?? [];
    const before = this.#line;
    const name = this.#data.lines?.[before]?.name;
    if (lines[before]?.name !== name || !lines[before]) {
      const moved = lines.findIndex((line) => line.name === name);
      this.#line = moved >= 0 ? moved : lines[before] ? before : 0;
    }
    this.#data = data;
    this.#rebuild();
    if (this.#line !== before) this.#emit("graph:line", { index: this.#line });
  }

  setNow(minutes) {
    this.#painter.now = minutes ?? null;
    // The view holds still under a hand that is dragging or drawing.
    const held = this.#isPressed() || this.#painter.draft;
    if (held || !this.#camera.lags(this.#painter.now)) return this.#painter.paintLive();
    this.#painter.arrange();
    this.#painter.paint();
  }

  chooseLine(index) {
    if (index === this.#line || !this.#data.lines?.[index]) return;
    this.#line = index;
    this.#camera.view.scroll = 0;
    this.#rebuild();
    this.#emit("graph:line", { index });
  }

  /** "pan", "box" or "draw". A finished box or path, and Escape, return to "pan". */
  setMode(mode) {
    this.#hand.setMode(mode);
  }

  /** While a box is drawn, shade `lookUp(from, to)`: [{start, end}], or null until it knows. Then call redraft(). */
  shadeGaps(lookUp) {
    this.#hand.freeGaps = lookUp;
  }

  redraft() {
    this.#hand.redraft();
  }

  /** Highlight {kind, id} without sending an event; null clears. */
  select(key) {
    this.#hand.select(key);
  }

  /** Where a station and a time are in the browser's window, or null if the station is not on the line shown. */
  locate(code, time) {
    const { scene, view, ready } = this.#painter;
    const row = scene.row(code);
    if (!ready || row === undefined) return null;
    const { left, top } = this.#frame.window.getBoundingClientRect();
    return { x: left + view.x(time), y: top + view.y(row) };
  }

  #rebuild() {
    const codes = () => JSON.stringify(this.#painter.scene.stations.map(({ code }) => code));
    const before = codes();
    this.#painter.scene = new Scene(this.#data, this.#line);
    this.#frame.showLines(this.#data.lines ?? [], this.#line);
    this.#frame.showLegend(this.#data);
    this.#painter.arrange();
    // A draft's rows mean nothing among other stations.
    if (codes() !== before) this.#hand.restartDraft();
    this.#painter.paint();
  }

  #emit(name, detail) {
    this.#element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }
}
