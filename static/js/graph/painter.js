// Puts the scene on the frame. A heavy plot is slid while the view moves, and redrawn when it comes to rest.
import { AXIS_HEIGHT, drawAxes, gutter } from "./axes.js";
import { Ruler, svg } from "./dom.js";
import { BEYOND, drawHighlight, drawLive, drawPlot } from "./plot.js";
import { Scene } from "./scene.js";

const REST = 150; // milliseconds without movement

export class Painter {
  scene = new Scene({}, 0);
  now = null;
  marks = []; // those that are drawn
  hovered = null;
  selection = null;
  draft = null;
  #frame;
  #camera;
  #ruler = null;
  #gutter = null;
  #drawn = null;
  #request = 0;
  #timer = 0;

  constructor(frame, camera) {
    [this.#frame, this.#camera, this.view] = [frame, camera, camera.view];
  }

  /** False while there is no line, or the page gives the graph no room. */
  get ready() {
    return this.#gutter !== null;
  }

  /** Fit the view to the scene, the clock and the element's size. */
  arrange() {
    const { stage, window, sheet, plot, live, clock } = this.#frame;
    const { clientWidth: width, clientHeight: height } = stage;
    if (width < 120 || height < 2 * AXIS_HEIGHT || !this.scene.stations.length) {
      this.#gutter = null;
      for (const layer of [sheet, plot, live]) layer.replaceChildren();
      clock.hidden = true;
      return;
    }
    this.#ruler ??= new Ruler(stage);
    this.#gutter = gutter(this.scene, this.#ruler, width);
    window.style.inset = `${AXIS_HEIGHT}px 0 0 ${this.#gutter.width}px`;
    this.#camera.arrange(this.scene, width - this.#gutter.width, height - AXIS_HEIGHT, this.now);
  }

  resized() {
    const { clientWidth, clientHeight } = this.#frame.stage;
    if (this.ready && clientWidth === this.view.width + this.#gutter.width && clientHeight === this.view.height + AXIS_HEIGHT) return;
    this.arrange();
    this.paint();
  }

  paint() {
    this.stop();
    if (!this.ready) return;
    const { scene, view } = this;
    const { layers, marks, heavy } = drawPlot(scene, view, this.now, this.#ruler, this.#frame.hatchId);
    this.marks = marks;
    this.#drawn = { heavy, start: view.start, span: view.span, scroll: view.scroll, depth: view.depth };
    this.#frame.plot.replaceChildren(...layers);
    this.#frame.plot.style.transform = "";
    this.#frame.plot.classList.toggle("graph-heavy", heavy);
    this.#paintSheet();
  }

  moved() {
    this.#request ||= requestAnimationFrame(() => (this.ready && this.#drawn?.heavy ? this.#slide() : this.paint()));
  }

  stop() {
    cancelAnimationFrame(this.#request);
    clearTimeout(this.#timer);
    this.#request = 0;
  }

  #slide() {
    this.stop();
    const { view } = this;
    const { start, span, scroll, depth } = this.#drawn;
    // Past what was drawn the sheet would be bare, and a bare sheet reads as a free line.
    if (span === view.span && Math.max(Math.abs(view.x(start)), Math.abs(scroll - view.scroll)) > BEYOND) return this.paint();
    const taller = view.depth / depth;
    const shift = `translate(${Math.round(view.x(start))}px, ${Math.round(scroll * taller - view.scroll)}px)`;
    this.#frame.plot.style.transform = `${shift} scale(${span / view.span}, ${taller})`;
    this.#paintSheet();
    this.#timer = setTimeout(() => this.paint(), REST);
  }

  #paintSheet() {
    this.#frame.sheet.replaceChildren(drawAxes(this.scene, this.view, this.#gutter));
    this.paintLive();
  }

  paintLive() {
    const { scene, view, now, draft } = this;
    const { live, clock, nowButton } = this.#frame;
    nowButton.hidden = now == null;
    nowButton.setAttribute("aria-pressed", this.#camera.following);
    if (!this.ready) return;
    const highlights = [[scene.find(this.selection), "selected"], [scene.find(this.hovered), "hovered"]]
      .filter(([item]) => item)
      .map(([item, style]) => drawHighlight(item, style, scene, view, now));
    const drafted = draft?.cursor ? [svg("g", { class: "graph-draft" }, ...draft.draw(scene, view))] : [];
    live.replaceChildren(...highlights, ...drawLive(scene, view, now), ...drafted);
    clock.hidden = now == null || now < view.start || now > view.end;
    if (clock.hidden) return;
    clock.textContent = scene.clock(now);
    clock.style.left = `${Math.round(this.#gutter.width + view.x(now))}px`;
    // An axis time half hidden by the clock would read as another time.
    for (const label of this.#frame.sheet.querySelectorAll(".graph-time")) {
      label.classList.toggle("graph-covered", Math.abs(label.getAttribute("x") - view.x(now)) < 44);
    }
  }
}
