// The elements around the plot: buttons, line chooser, legend, tooltip.
import { t } from "../text.js";
import { clamp, html, svg } from "./dom.js";
import { boxShape, hatch, markShape, trainLine } from "./shapes.js";
import { boxNames, controlHelp, layerNames, markNames, pageKeys } from "./words.js";

export const ZOOM_STEP = 1.5;
let frames = 0;

function legendEntries(hatchId) {
  const entry = (name, shape, kind) =>
    html("li", { "data-explains": kind }, svg("svg", { width: 24, height: 18, "aria-hidden": true }, shape), name);
  const line = (layer, style = "") => svg("g", { class: `graph-sample ${style}` }, trainLine(layer, "M1 9.5H23"));
  const box = (kind, right) => boxShape({ kind, state: "granted" }, { left: 1, right, margin: 22, top: 3, bottom: 14 }, hatchId);
  return [
    ...Object.entries(layerNames()).map(([layer, name]) => entry(name, line(layer), layer)),
    entry(t("Extratåg", "Extra train"), line("booked", "graph-extra"), "extra"),
    ...Object.entries(markNames()).map(([kind, name]) => entry(name, markShape({ kind }, 12, 10), kind)),
    ...Object.entries(boxNames()).map(([kind, name]) => entry(name, box(kind, 22), kind)),
    entry(t("Marginal", "Margin"), box("possession", 1), "margin"),
  ];
}

function button(face, name, action) {
  const element = html("button", { type: "button", class: "button small", title: name, "aria-label": name }, face);
  element.addEventListener("click", action);
  return element;
}

const icon = (d) => svg("svg", { class: "graph-icon", viewBox: "0 0 14 14", "aria-hidden": true }, svg("path", { d }));

export class Frame {
  constructor(host, camera, chooseLine) {
    frames += 1;
    this.hatchId = `graph-hatch-${frames}`;
    this.sheet = svg("svg", { class: "graph-sheet", "aria-hidden": true });
    this.plot = svg("svg", { class: "graph-plot", "aria-hidden": true });
    this.live = svg("svg", { class: "graph-live", "aria-hidden": true });
    this.window = html("div", { class: "graph-window" }, this.plot, this.live);
    this.clock = html("div", { class: "graph-clock", "aria-hidden": true, hidden: "" });
    this.tip = html("div", { class: "graph-tip", "aria-hidden": true, hidden: "" });
    this.hint = html("p", { class: "graph-hint", role: "status" });
    this.voice = html("div", { class: "graph-unseen", "aria-live": "polite" });
    const name = t(
      "Grafisk tidtabell. Piltangenter flyttar, plus och minus zoomar, Page Down väljer nästa tåg och Enter öppnar det.",
      "Train graph. Arrow keys pan, plus and minus zoom, Page Down chooses the next train and Enter opens it.",
    );
    const stage = { class: "graph-stage", tabindex: 0, role: "application", "aria-label": name };
    this.stage = html("div", stage, this.sheet, this.window, this.clock, this.tip);
    const patterns = svg("svg", { class: "graph-unseen", "aria-hidden": true }, hatch(this.hatchId));
    host.classList.add("graph-host");
    host.replaceChildren(
      html("div", { class: "graph-frame" }, this.#bar(camera, chooseLine), this.stage, this.hint, this.voice, patterns),
    );
  }

  #bar(camera, chooseLine) {
    this.chooser = html("select", { class: "graph-chooser", "aria-label": t("Linje", "Line"), hidden: "" });
    this.chooser.addEventListener("change", () => chooseLine(this.chooser.selectedIndex));
    this.nowButton = button(t("Nu", "Now"), null, () => camera.toNow());
    this.nowButton.hidden = true;
    const buttons = html(
      "div",
      { class: "graph-buttons" },
      button(icon("M2 7h10"), t("Zooma ut", "Zoom out"), () => camera.zoom(1 / ZOOM_STEP)),
      button(icon("M2 7h10M7 2v10"), t("Zooma in", "Zoom in"), () => camera.zoom(ZOOM_STEP)),
      button(icon("M4 2l3 3 3-3M4 12l3-3 3 3"), t("Tätare mellan stationerna", "Stations closer together"), () =>
        camera.stretch(1 / ZOOM_STEP),
      ),
      button(icon("M4 5l3-3 3 3M4 9l3 3 3-3"), t("Glesare mellan stationerna", "Stations further apart"), () =>
        camera.stretch(ZOOM_STEP),
      ),
      this.nowButton,
      button(t("Hela dagen", "Whole day"), null, () => camera.toDay()),
      this.#help(),
    );
    // The bar shows as much of the legend as it has room for; all of it is behind the question mark.
    this.legend = html("ul", { class: "graph-legend", "aria-hidden": true }, ...legendEntries(this.hatchId));
    return html("div", { class: "graph-bar" }, this.chooser, this.legend, buttons);
  }

  #help() {
    const name = t("Teckenförklaring och tangenter", "Legend and keys");
    const summary = html("summary", { class: "button small", title: name, "aria-label": name, "data-shortcut": "?" }, "?");
    const keys = [...pageKeys(), ...controlHelp()].flatMap(([key, does]) => [html("dt", {}, key), html("dd", {}, does)]);
    const card = html(
      "div",
      { class: "graph-card", tabindex: 0, role: "group", "aria-label": name },
      html("dl", {}, ...keys),
      html("ul", {}, ...legendEntries(this.hatchId)),
    );
    const help = html("details", { class: "graph-help" }, summary, card);
    help.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !help.open) return;
      event.stopPropagation();
      help.open = false;
      summary.focus();
    });
    this.stage.addEventListener("pointerdown", () => (help.open = false));
    return help;
  }

  /** The bar explains only what is drawn. */
  showLegend({ trains = [], marks = [], boxes = [] }) {
    const drawn = new Set([...marks, ...boxes].map(({ kind }) => kind));
    for (const layer of Object.keys(layerNames())) if (trains.some((train) => train[layer]?.length)) drawn.add(layer);
    if (trains.some(({ extra }) => extra)) drawn.add("extra");
    if (boxes.some(({ margin }) => margin)) drawn.add("margin");
    for (const entry of this.legend.children) entry.hidden = !drawn.has(entry.dataset.explains);
  }

  showLines(lines, chosen) {
    const names = lines.map((line, index) => String(line.name || `${t("Linje", "Line")} ${index + 1}`));
    const shown = [...this.chooser.options].map((option) => option.textContent);
    // Left alone when nothing is new, or an update would shut the open list.
    if (JSON.stringify(names) !== JSON.stringify(shown)) {
      this.chooser.replaceChildren(...names.map((name) => html("option", {}, name)));
    }
    if (this.chooser.selectedIndex !== chosen) this.chooser.selectedIndex = chosen;
    this.chooser.hidden = lines.length < 2;
  }

  /** Show lines of text beside a point of the plot, on the side where there is room. */
  showTip(lines, x, y) {
    const { tip, stage } = this;
    tip.hidden = !lines;
    if (!lines) return;
    tip.replaceChildren(...lines.map((line) => html("div", {}, line)));
    const beside = (at, size, room) => clamp(at + 16 + size > room ? at - 16 - size : at + 16, 0, room - size);
    const left = beside(x + this.window.offsetLeft, tip.offsetWidth, stage.clientWidth);
    const top = beside(y + this.window.offsetTop, tip.offsetHeight, stage.clientHeight);
    tip.style.transform = `translate(${Math.round(left)}px, ${Math.round(top)}px)`;
  }
}
