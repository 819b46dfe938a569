// What lies under the pointer.
import { clamp } from "./dom.js";
import { strokesOf } from "./plot.js";
import { boxAreas } from "./shapes.js";

function nearestTrain({ scene, view, now }, x, y, reach) {
  let nearest = null;
  for (const train of scene.trains) {
    if (!train.ahead.length && (view.x(train.start) > x + reach || view.x(train.end) < x - reach)) continue;
    for (const stroke of strokesOf(train, scene, now)) {
      for (let at = 1; at < stroke.length; at += 1) {
        const [x0, x1] = [view.x(stroke[at - 1][0]), view.x(stroke[at][0])];
        if (Math.min(x0, x1) > x + reach || Math.max(x0, x1) < x - reach) continue;
        const y0 = view.y(stroke[at - 1][1]);
        const [dx, dy] = [x1 - x0, view.y(stroke[at][1]) - y0];
        const along = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1), 0, 1);
        const distance = Math.hypot(x0 + dx * along - x, y0 + dy * along - y);
        if (distance <= reach) [nearest, reach] = [train, distance];
      }
    }
  }
  return nearest;
}

function nearestMark({ view, marks }, x, y, reach) {
  let nearest = null;
  for (const mark of marks) {
    const distance = Math.hypot(view.x(mark.start) - x, view.y(mark.row) - y);
    if (distance <= reach) [nearest, reach] = [mark, distance];
  }
  return nearest;
}

/** The smallest, so that a short possession inside a day-long restriction can be reached. */
function smallestBox({ scene, view, now }, x, y) {
  let [smallest, least] = [null, Infinity];
  for (const box of scene.boxes) {
    for (const { left, margin, overrun, top, bottom } of boxAreas(box, view, now)) {
      const right = Math.max(margin, overrun);
      const size = (right - left) * (bottom - top);
      if (x >= left - 2 && x <= right + 2 && y >= top && y <= bottom && size < least) [smallest, least] = [box, size];
    }
  }
  return smallest;
}

function labelled(scene, target) {
  const { train, box } = target?.dataset ?? {};
  const [items, id] = train === undefined ? [scene.boxes, box] : [scene.trains, train];
  return target?.tagName === "text" ? items.find((item) => String(item.id) === id) : null;
}

export function itemAt(picture, { x, y, target, coarse }) {
  const reach = coarse ? 14 : 6;
  return (
    labelled(picture.scene, target) ??
    nearestMark(picture, x, y, reach + 3) ??
    nearestTrain(picture, x, y, reach) ??
    smallestBox(picture, x, y)
  );
}

/** The two stations that a row lies between. */
export function sectionAt({ stations }, row) {
  const above = clamp(Math.floor(row), 0, Math.max(0, stations.length - 2));
  return { from: stations[above].code, to: (stations[above + 1] ?? stations[above]).code };
}

/** The detail of `graph:pick` for an item, or for the bare section, at a time and a row. */
export function pickDetail(scene, item, time, row) {
  if (item?.kind === "mark") {
    return { kind: "mark", id: item.id, from: item.source.station, to: item.source.to ?? null, time: item.start };
  }
  if (item?.kind === "box") {
    return { kind: "box", id: item.id, from: item.source.stations[0], to: item.source.stations.at(-1), time };
  }
  return { kind: item?.kind ?? "section", id: item?.id ?? null, ...sectionAt(scene, row), time };
}

/** A point on an item, as [time, row]: for a train, the one nearest to a time. */
export function pointOn(item, time) {
  if (item.kind === "mark") return [item.start, item.row];
  if (item.kind === "box") return [clamp(time, item.start, item.end), (item.spans[0][0] + item.spans[0][1]) / 2];
  const points = Object.values(item.layers).flat(2);
  return points.reduce((best, point) => (Math.abs(point[0] - time) < Math.abs(best[0] - time) ? point : best));
}
