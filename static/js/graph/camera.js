// Moves the view, and decides when it follows the clock or fits the day by itself.
import { View } from "./view.js";

const NOW_AT = 0.3; // most of the width goes to what is still to come
const PIXELS_A_MINUTE = 4.5;
const DRIFT = 2; // pixels that now may move before the view follows

export class Camera {
  view = new View();
  // "auto" follows now if it falls on the day and otherwise fits the day; "now", "day" and "free" are the user's choice.
  #aim = "auto";
  #nowAt = NOW_AT;
  #span = null; // while following; null until the user zooms
  #now = null;
  #extent = [0, 1440];
  #moved;

  constructor(moved) {
    this.#moved = moved;
  }

  get following() {
    if (this.#now == null) return false;
    const onTheDay = this.#now >= Math.min(0, this.#extent[0]) && this.#now <= Math.max(1440, this.#extent[1]);
    return this.#aim === "now" || (this.#aim === "auto" && onTheDay);
  }

  arrange(scene, width, height, now) {
    [this.#now, this.#extent] = [now, scene.extent];
    this.view.arrange(scene, width, height, now);
    this.#settle();
  }

  /** Whether the view ought to move for a new time. */
  lags(now) {
    const followed = this.following;
    this.#now = now;
    if (followed !== this.following) return true;
    return followed && Math.abs(this.view.x(now) - this.#nowAt * this.view.width) >= DRIFT;
  }

  #settle() {
    const [first, last] = this.#extent;
    if (this.following) {
      this.view.place(this.#now, this.#nowAt, this.#span ?? Math.max(120, Math.min(300, this.view.width / PIXELS_A_MINUTE)));
    } else if (this.#aim === "auto" || this.#aim === "day") {
      this.view.place((first + last) / 2, 0.5, Math.max(60, (last - first) * 1.04 + 10));
    }
  }

  #choose(aim) {
    this.#aim = aim;
    this.#settle();
    this.#moved();
  }

  toNow() {
    if (this.#now == null) return;
    this.#nowAt = NOW_AT;
    this.#choose("now");
  }

  toDay() {
    this.#span = null;
    this.view.stretchBy(0, 0);
    this.#choose("day");
  }

  /** Move by pixels. Going only up or down does not let go of now. */
  pan(dx, dy) {
    this.view.place(this.view.timeAt(dx), 0);
    this.view.scrollTo(this.view.scroll + dy);
    this.#choose(dx ? "free" : this.#aim);
  }

  zoom(factor, x = this.view.width * (this.following ? this.#nowAt : 0.5)) {
    const { view } = this;
    view.place(view.timeAt(x), x / view.width, view.span / factor);
    const nowAt = view.x(this.#now) / view.width;
    const follows = this.following && nowAt > 0.02 && nowAt < 0.9;
    if (follows) [this.#nowAt, this.#span] = [nowAt, view.span];
    this.#choose(follows ? "now" : "free");
  }

  stretch(factor, y = this.view.height / 2) {
    this.view.stretchBy(factor, y);
    this.#moved();
  }

  /** Bring a point into sight if it is not. */
  reveal(time, row) {
    const { width, height } = this.view;
    const [x, y] = [this.view.x(time), this.view.y(row)];
    const outside = (at, size) => (at < 0 || at > size ? at - size / 2 : 0);
    if (outside(x, width) || outside(y, height)) this.pan(outside(x, width), outside(y, height));
  }
}
