// What the user is doing on the plot, whether by pointer or by keys: pointing, choosing or drawing.
import { clamp } from "./dom.js";
import { BoxDraft, PathDraft } from "./draft.js";
import { itemAt, pickDetail, pointOn } from "./hit.js";
import { describe, modeHints } from "./words.js";

const keyOf = (item) => (item ? { kind: item.kind, id: item.id } : null);

export class Hand {
  mode = "pan";
  freeGaps = () => null;
  #frame;
  #camera;
  #painter;
  #emit;

  constructor(frame, camera, painter, emit) {
    [this.#frame, this.#camera, this.#painter, this.#emit] = [frame, camera, painter, emit];
  }

  get ready() {
    return this.#painter.ready;
  }

  get busy() {
    return Boolean(this.#painter.draft || this.#painter.selection);
  }

  setMode(mode) {
    const hint = modeHints()[mode];
    if (hint === undefined) throw new RangeError(`The graph has no mode "${mode}"`);
    if (mode === this.mode) return;
    this.mode = mode;
    this.#frame.stage.dataset.mode = mode;
    this.#frame.hint.textContent = hint;
    this.restartDraft();
    if (mode !== "pan") this.#frame.stage.focus({ preventScroll: true });
    this.#emit("graph:mode", { mode });
  }

  restartDraft() {
    this.#painter.draft = this.mode === "pan" ? null : this.mode === "box" ? new BoxDraft(this.freeGaps) : new PathDraft();
    this.leave();
    this.#painter.paintLive();
  }

  select(item) {
    this.#painter.selection = keyOf(item);
    this.#painter.paintLive();
  }

  escape() {
    if (!this.#painter.draft) this.select(null);
    this.setMode("pan");
    this.restartDraft();
  }

  leave() {
    this.#frame.showTip(null);
    this.#setHovered(null);
  }

  #setHovered(item) {
    const [before, after] = [this.#painter.hovered, keyOf(item)];
    if (before?.kind === after?.kind && before?.id === after?.id) return;
    this.#painter.hovered = after;
    this.#frame.window.classList.toggle("graph-pointing", Boolean(item));
    this.#painter.paintLive();
  }

  #pointAt({ x, y }) {
    const { view } = this.#painter;
    return [view.timeAt(clamp(x, 0, view.width)), view.rowAt(clamp(y, 0, view.height))];
  }

  hover(spot) {
    const { scene, draft } = this.#painter;
    if (draft) return this.#aim(this.#pointAt(spot));
    const item = spot.x < 0 || spot.y < 0 ? null : itemAt(this.#painter, spot);
    this.#setHovered(item);
    this.#frame.showTip(item && describe(scene, item, ...this.#pointAt(spot)), spot.x, spot.y);
  }

  click(spot) {
    if (spot.x < 0 || spot.y < 0) return;
    const [time, row] = this.#pointAt(spot);
    if (this.#painter.draft) {
      this.#aim([time, row]);
      return this.setPoint();
    }
    const item = itemAt(this.#painter, spot);
    this.leave();
    this.select(item);
    this.#emit("graph:pick", pickDetail(this.#painter.scene, item, Math.round(time), row));
  }

  /** Choose the next or the previous thing in order of time, starting with what is in sight. */
  step(direction) {
    const { scene, view, selection } = this.#painter;
    const { items } = scene;
    if (!items.length) return;
    const chosen = items.indexOf(scene.find(selection));
    const firstInSight = Math.max(0, items.findIndex((each) => each.end >= view.start));
    const item = items.at(chosen < 0 ? firstInSight : (chosen + direction) % items.length);
    const point = pointOn(item, view.start + view.span / 2);
    this.#camera.reveal(...point);
    this.select(item);
    this.#say(describe(scene, item, ...point), point);
  }

  open() {
    const { scene, view, selection, now } = this.#painter;
    const item = scene.find(selection);
    if (item) this.#emit("graph:pick", pickDetail(scene, item, ...pointOn(item, now ?? view.start)));
  }

  #say(lines, [time, row]) {
    const { view } = this.#painter;
    this.#frame.showTip(lines, view.x(time), view.y(row));
    this.#frame.voice.textContent = lines.join(". ");
  }

  #aim(point) {
    this.#painter.draft.aim(...point);
    this.redraft();
  }

  /** Draw the draft and its tip again, when what it shows has changed under a hand that is still. */
  redraft() {
    const { scene, view, draft } = this.#painter;
    if (!draft?.cursor || !this.ready) return;
    this.#painter.paintLive();
    this.#frame.showTip(draft.describe(scene), view.x(draft.cursor[0]), view.y(draft.cursor[1]));
  }

  nudge(minutes, rows) {
    const { scene, view, draft } = this.#painter;
    const [time, row] = draft.cursor ?? [view.start + view.span / 2, Math.round(view.rowAt(view.height / 2))];
    this.#aim([time + minutes, clamp(row + rows, 0, scene.stations.length - 1)]);
    this.#camera.reveal(...draft.cursor);
    this.#say(draft.describe(scene), draft.cursor);
  }

  startBox(spot) {
    this.#setHovered(null);
    this.#painter.draft = new BoxDraft(this.freeGaps);
    this.#aim(this.#pointAt(spot));
    this.setPoint();
  }

  setPoint() {
    const { draft } = this.#painter;
    if (!draft.cursor) this.nudge(0, 0);
    if (draft.set()) this.finish();
    else this.#painter.paintLive();
  }

  undoPoint() {
    this.#painter.draft.points.pop();
    this.#painter.paintLive();
  }

  finish() {
    const { scene, draft } = this.#painter;
    const detail = draft?.result(scene);
    // A path that is not yet long enough is kept, so that the user can go on with it.
    if (!detail && this.mode === "draw") return;
    if (detail) this.setMode("pan");
    this.restartDraft();
    if (detail) this.#emit(draft.event, detail);
  }
}
