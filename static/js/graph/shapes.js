// How trains, boxes and marks look; the plot and the legend share them.
import { classes, svg, tenths } from "./dom.js";

const AT_STATION = 5; // half the height of a box that holds only a station
const FAR = 4000;
const MARKS = {
  meet: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  overtaking: "M-4-4h8v8h-8z",
  proposed: "M0-7l7 7-7 7-7-7z",
  conflict: "M0-9L9 7H-9z",
};

export const trainLine = (layer, d) => svg("path", { class: `graph-line graph-${layer}`, d });

export function markShape({ id, kind }, x, y) {
  return svg(
    "g",
    { class: `graph-mark graph-mark-${kind}`, "data-mark": id, transform: `translate(${tenths(x)} ${tenths(y)})` },
    svg("path", { d: MARKS[kind] ?? MARKS.meet }),
    kind === "conflict" && svg("path", { class: "graph-bang", d: "M0-3.5v5M0 3v2" }),
  );
}

/** A box's rectangles in pixels. One without an end runs off the plot; one that is overrun blocks until now. */
export function boxAreas({ source, spans }, view, now) {
  const x = (time) => Math.round(Math.max(-FAR, Math.min(view.width + FAR, view.x(time))));
  const left = x(source.start);
  const right = Math.max(left + 2, x(source.end ?? Infinity));
  const margin = source.end == null ? right : Math.max(right, x(source.end + (source.margin ?? 0)));
  const overrun = source.state === "active" && now != null ? Math.max(right, x(now)) : right;
  return spans.map(([first, last]) => {
    const grow = first === last ? AT_STATION : 0;
    return { left, right, margin, overrun, top: Math.round(view.y(first)) - grow, bottom: Math.round(view.y(last)) + grow };
  });
}

export const rectangle = (left, top, right, bottom, attributes) =>
  svg("rect", { x: left + 0.5, y: top + 0.5, width: right - left, height: bottom - top, ...attributes });

export function boxShape({ id, kind, state, alarm }, { left, right, margin, top, bottom }, hatchId) {
  return svg(
    "g",
    { class: classes(`graph-box graph-box-${kind} graph-box-${state}`, alarm && "graph-alarm"), "data-box": id },
    margin > right && rectangle(right, top, margin, bottom, { class: "graph-margin", fill: `url(#${hatchId})` }),
    right > left && rectangle(left, top, right, bottom, { class: "graph-area" }),
  );
}

export function hatch(id) {
  const tile = { id, width: 5, height: 5, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
  return svg("defs", {}, svg("pattern", tile, svg("path", { class: "graph-hatch", d: "M2.5 0v5" })));
}
