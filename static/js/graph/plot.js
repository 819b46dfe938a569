// What is drawn on the sheet: the plot, which changes with the data, and the live layer, which changes with the clock.
import { classes, crisp, svg, tenths } from "./dom.js";
import { Space, boxLabel, trainLabels } from "./labels.js";
import { boxAreas, boxShape, markShape, rectangle, trainLine } from "./shapes.js";

export const BEYOND = 300; // drawn outside the view, so that a plot slid by a drag has no bare edge
const HEAVY = 50_000; // characters of path data; more than this is slid, not redrawn, while it moves
const MOST_MEETS = 250; // more than this in sight would hide the trains

const trainStyle = ({ source, layers }) =>
  classes(
    "graph-train",
    source.extra && "graph-extra",
    source.cancelled && "graph-cancelled",
    (layers.forecast.length || layers.proposed.length) && "graph-superseded",
  );

function visibleMarks(scene, view) {
  const marks = scene.marks.filter(({ start, row }) => view.sees(view.x(start), view.y(row), view.x(start), view.y(row), 8));
  const urgent = marks.filter(({ source }) => source.kind === "conflict" || source.kind === "proposed");
  if (marks.length - urgent.length > MOST_MEETS) return urgent;
  return [...new Set([...urgent, ...marks])].reverse();
}

export function drawPlot(scene, view, now, ruler, hatchId) {
  const space = new Space(view);
  const [boxes, lines, shapes, words] = [svg("g"), svg("g"), svg("g"), svg("g")];
  const marks = visibleMarks(scene, view);
  for (const { source, start, row } of marks) {
    shapes.append(markShape(source, view.x(start), view.y(row)));
    const size = source.kind === "conflict" ? 16 : 8;
    space.take(view.x(start), view.y(row), size, size);
  }
  const areas = scene.boxes
    .flatMap((box) => boxAreas(box, view, now).map((area) => ({ ...area, box })))
    .filter(({ left, top, margin, bottom }) => view.sees(left, top, margin, bottom, BEYOND));
  for (const area of areas) {
    boxes.append(boxShape(area.box.source, area, hatchId));
    const label = boxLabel(area.box, area, areas.filter((other) => other !== area), view, space, ruler);
    if (label) words.append(label);
  }
  let weight = 0;
  const trains = scene.trains.filter(
    ({ start, end, ahead }) => ahead.length || view.sees(view.x(start), 0, view.x(end), 0, BEYOND),
  );
  for (const train of trains) {
    const paths = Object.entries(train.layers)
      .map(([layer, strokes]) => [layer, view.path(strokes, BEYOND)])
      .filter(([, d]) => d);
    if (!paths.length) continue;
    for (const [, d] of paths) weight += d.length;
    lines.append(svg("g", { class: trainStyle(train), "data-train": train.id }, ...paths.map((path) => trainLine(...path))));
  }
  if (now != null) space.takeColumn(view.x(now));
  words.append(...trainLabels(trains, scene, view, now, space, ruler));
  return { layers: [boxes, lines, shapes, words], marks, heavy: weight > HEAVY };
}

export function drawLive(scene, view, now) {
  if (now == null) return [];
  const x = crisp(view.x(now));
  const parts = [svg("path", { class: "graph-now", d: `M${x} 0V${view.height}` })];
  for (const { right, overrun, top, bottom } of scene.boxes.flatMap((box) => boxAreas(box, view, now))) {
    if (overrun > right) parts.push(rectangle(right, top, overrun, bottom, { class: "graph-overrun" }));
  }
  for (const train of scene.trains) {
    const tail = scene.tail(train, now);
    const d = tail && view.path([tail]);
    if (!d) continue;
    const head = svg("circle", { class: "graph-head", cx: x, cy: tenths(view.y(tail.at(-1)[1])), r: 3.5 });
    parts.push(svg("g", { class: trainStyle(train), "data-train": train.id }, trainLine("actual", d), head));
  }
  return parts;
}

/** All of a train's strokes, up to now. */
export function strokesOf(train, scene, now) {
  const tail = scene.tail(train, now);
  return [...Object.values(train.layers).flat(), ...(tail ? [tail] : [])];
}

export function drawHighlight(item, style, scene, view, now) {
  const group = svg("g", { class: `graph-highlight graph-${style}` });
  if (item.kind === "train") group.append(svg("path", { d: view.path(strokesOf(item, scene, now)) }));
  if (item.kind === "mark") group.append(svg("circle", { cx: view.x(item.start), cy: view.y(item.row), r: 11 }));
  if (item.kind === "box") {
    for (const { left, top, margin, overrun, bottom } of boxAreas(item, view, now)) {
      group.append(rectangle(left, top, Math.max(margin, overrun), bottom));
    }
  }
  return group;
}
