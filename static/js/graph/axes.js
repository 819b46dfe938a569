// The ruled sheet: times along the top, stations down the side.
import { t } from "../text.js";
import { classes, crisp, svg } from "./dom.js";

export const AXIS_HEIGHT = 24;
const TRACK_ROOM = 24; // between the names and the plot, for the sketch of the track
const NARROW = 560;
const STEPS = [1, 2, 5, 10, 30, 60, 120, 180, 360, 720, 1440];

/** What the stations are called at this width, and the room that takes. */
export function gutter(scene, ruler, width) {
  const room = width < NARROW ? 64 : 150;
  const names = scene.stations.map(({ code, name }) => ruler.shorten(width < NARROW ? String(code) : name, room));
  return { names, width: Math.ceil(Math.max(12, ...names.map((name) => ruler.width(name)))) + TRACK_ROOM + 8 };
}

function timeAxis(scene, view) {
  const every = (pixels) => STEPS.find((step) => (step * view.width) / view.span >= pixels) ?? 1440;
  const labelled = every(52);
  const ruled = STEPS.find((step) => step >= every(12) && labelled % step === 0);
  const rules = { minor: "", major: "" };
  const labels = [];
  for (let time = Math.ceil(view.start / ruled) * ruled; time <= view.end; time += ruled) {
    const x = crisp(view.x(time));
    const hour = time % 60 === 0;
    const hasLabel = time % labelled === 0;
    rules[hour ? "major" : "minor"] += `M${x} ${hasLabel ? -4 : 0}V${view.height}`;
    if (hasLabel && x < view.width - 18) {
      labels.push(svg("text", { class: classes("graph-time", hour && "graph-strong"), x, y: -8 }, scene.clock(time)));
    }
  }
  return [...Object.entries(rules).map(([weight, d]) => svg("path", { class: `graph-rule-${weight}`, d })), ...labels];
}

function clockChange({ data: { shift } }, view) {
  if (!shift || shift.at < view.start || shift.at > view.end) return [];
  const x = crisp(view.x(shift.at));
  const words = shift.minutes > 0 ? t("sommartid", "summer time") : t("normaltid", "standard time");
  return [
    svg("path", { class: "graph-clock-change", d: `M${x} 0V${view.height}` }),
    svg("text", { class: "graph-aside", x: x + 4, y: 10 }, words),
  ];
}

function stationAxis(scene, view, names) {
  const track = -TRACK_ROOM / 2 + 0.5;
  const paths = { "rule-minor": "", "rule-major": "", track: "" };
  const parts = [];
  scene.stations.forEach(({ name, staffed }, row) => {
    const y = crisp(view.y(row));
    if (row > 0) {
      const [top, bottom] = [Math.max(0, view.y(row - 1)), Math.min(view.height, y)];
      const rails = top >= bottom ? [] : scene.double[row - 1] ? [-2, 2] : [0];
      for (const rail of rails) paths.track += `M${track + rail} ${top}V${bottom}`;
    }
    if (y < 4 || y > view.height - 4) return;
    paths[staffed ? "rule-major" : "rule-minor"] += `M0 ${y}H${view.width}`;
    const label = { class: classes("graph-station", staffed && "graph-strong"), x: -TRACK_ROOM, y: y + 4 };
    parts.push(
      svg("circle", { class: staffed ? "graph-staffed" : "graph-unstaffed", cx: track, cy: y, r: staffed ? 3.5 : 2.5 }),
      svg("text", label, names[row], names[row] !== name && svg("title", {}, name)),
    );
  });
  return [...Object.entries(paths).map(([name, d]) => svg("path", { class: `graph-${name}`, d })), ...parts];
}

function scrollThumb(view) {
  if (!view.scrolls) return [];
  const share = view.height / view.depth;
  const place = { x: view.width - 5, y: view.scroll * share, width: 4, height: view.height * share, rx: 2 };
  return [svg("rect", { class: "graph-thumb", ...place })];
}

export function drawAxes(scene, view, { names, width }) {
  return svg(
    "g",
    { transform: `translate(${width} ${AXIS_HEIGHT})` },
    ...timeAxis(scene, view),
    ...stationAxis(scene, view, names),
    ...clockChange(scene, view),
    svg("path", { class: "graph-rule-major", d: `M0.5 ${view.height}V0.5H${view.width}` }),
    ...scrollThumb(view),
  );
}
