// The data as it falls on one line. A point is [time, row], a stroke a list of points, a row a station's place in the line.
import { arrival, departure, onward, reported, timed } from "./progress.js";

// An overdue train waits this part of a section short of the station: it is not in until it is reported in.
const SHORT_OF_STATION = 0.2;
const EMPTY_DAY = [360, 1320];

export class Scene {
  #rows = new Map();
  #sectionsElsewhere = new Set();

  constructor(data, lineIndex) {
    const line = data.lines?.[lineIndex] ?? { stations: [] };
    this.data = data;
    this.double = line.double ?? [];
    this.stations = line.stations.map(({ code, position }, row) => {
      this.#rows.set(code, [...(this.#rows.get(code) ?? []), row]);
      return { code, position: position ?? row, name: this.name(code), staffed: this.#isStaffed(code) };
    });
    for (const { stations } of data.lines ?? []) {
      stations.slice(1).forEach(({ code }, at) => {
        this.#sectionsElsewhere.add(`${code}\n${stations[at].code}`).add(`${stations[at].code}\n${code}`);
      });
    }
    this.trains = (data.trains ?? []).map((train) => this.#train(train)).filter(Boolean);
    this.boxes = (data.boxes ?? []).map((box) => this.#box(box)).filter(Boolean);
    // At a junction, a meet between two trains of another line would float by itself.
    const drawn = new Set(this.trains.map(({ id }) => id));
    const marks = (data.marks ?? []).filter(({ trains }) => trains?.some((id) => drawn.has(id)) ?? true);
    this.marks = marks.map((mark) => this.#mark(mark)).filter(Boolean);
    this.items = [...this.trains, ...this.boxes, ...this.marks].sort((one, other) => one.start - other.start);
    this.extent = this.items.length
      ? [this.items[0].start, this.items.reduce((last, item) => Math.max(last, item.end), -Infinity)]
      : EMPTY_DAY;
  }

  name(code) {
    return String(this.data.stations?.[code]?.name || code);
  }

  row(code) {
    return this.#rows.get(code)?.[0];
  }

  find(key) {
    return (key && this.items.find((item) => item.kind === key.kind && item.id === key.id)) ?? null;
  }

  /** The time as a clock on the wall shows it. */
  clock(time) {
    const { shift } = this.data;
    const wall = Math.floor(time + 1e-6) + (shift && time >= shift.at ? shift.minutes : 0);
    const minutes = ((wall % 1440) + 1440) % 1440;
    return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
  }

  #isStaffed(code) {
    return this.data.stations?.[code]?.staffed !== false;
  }

  /** The rows of a move between two stations, or null if it is made on another line. A ring has a station twice. */
  #move(from, to) {
    const starts = this.#rows.get(from);
    const ends = this.#rows.get(to);
    if (!starts || !ends) return null;
    for (const start of starts) {
      for (const end of ends) if (Math.abs(start - end) === 1) return [start, end];
    }
    return this.#sectionsElsewhere.has(`${from}\n${to}`) ? null : [starts[0], ends[0]];
  }

  #strokes(calls) {
    const strokes = [];
    const add = (time, row) => {
      const last = strokes.at(-1).at(-1);
      if (last?.[0] !== time || last[1] !== row) strokes.at(-1).push([time, row]);
    };
    let row = null;
    calls.forEach((call, at) => {
      const before = calls[at - 1];
      if (before?.[0] !== call[0]) {
        const move = before && this.#move(before[0], call[0]);
        if (move && move[0] !== row) strokes.push([[departure(before), move[0]]]);
        row = move ? move[1] : (this.row(call[0]) ?? null);
        if (!move && row !== null) strokes.push([]);
      }
      if (row === null) return;
      add(arrival(call), row);
      add(departure(call), row);
    });
    return strokes;
  }

  #train(source) {
    const booked = timed(source.booked);
    const reports = timed(source.actual);
    const { calls, matched } = reported(booked, reports);
    const ahead = onward(booked, matched, reports.at(-1), (code) => this.#isStaffed(code));
    const layers = {
      booked: this.#strokes(booked),
      forecast: this.#strokes(timed(source.forecast)),
      proposed: this.#strokes(timed(source.proposed)),
      actual: this.#strokes(calls),
    };
    let [start, end, runsHere] = [Infinity, -Infinity, false];
    for (const stroke of Object.values(layers).flat()) {
      for (const [time, row] of stroke) {
        start = Math.min(start, time);
        end = Math.max(end, time);
        runsHere ||= row !== stroke[0][1];
      }
    }
    // A train of another line that only touches the junction is left out.
    if (start > end || (!runsHere && booked.some((call) => call[0] !== booked[0][0]))) return null;
    const standsCancelled = source.cancelled && ahead.length === 1;
    return { kind: "train", id: source.id, source, layers, start, end, ahead: standsCancelled ? [] : ahead };
  }

  /** The stroke from a train's last report to now, or null when the train is not on this line. */
  tail({ ahead }, now) {
    if (now == null || !ahead.length || now < departure(ahead[0])) return null;
    const stroke = this.#strokes(ahead).at(-1);
    if (!stroke || now < stroke[0][0]) return null;
    const endsHere = this.#rows.has(ahead.at(-1)[0]);
    if (!endsHere && (ahead.length === 1 || now > stroke.at(-1)[0])) return null;
    if (endsHere && stroke.length > 1) {
      const [time, row] = stroke.pop();
      const [left, from] = stroke.at(-1);
      stroke.push([time - (time - left) * SHORT_OF_STATION, row - (row - from) * SHORT_OF_STATION]);
    }
    const next = stroke.findIndex(([time]) => time > now);
    if (next < 0) return [...stroke, [now, stroke.at(-1)[1]]];
    const [[left, from], [time, row]] = [stroke[next - 1], stroke[next]];
    return [...stroke.slice(0, next), [now, from + ((row - from) * (now - left)) / (time - left)]];
  }

  #box(source) {
    const stations = source.stations ?? [];
    const atOneStation = new Set(stations).size === 1;
    const spans = this.#strokes(stations.map((code) => [code, 0, 0]))
      .map((stroke) => stroke.map(([, row]) => row))
      .map((rows) => [Math.min(...rows), Math.max(...rows)])
      .filter(([top, bottom]) => top < bottom || atOneStation);
    if (!spans.length) return null;
    const end = (source.end ?? source.start) + (source.margin ?? 0);
    return { kind: "box", id: source.id, source, spans, start: source.start, end };
  }

  #mark(source) {
    const between = source.to != null && source.to !== source.station;
    const rows = between ? this.#move(source.station, source.to) : this.#rows.get(source.station)?.slice(0, 1);
    if (!rows) return null;
    const row = (rows[0] + rows.at(-1)) / 2;
    return { kind: "mark", id: source.id, source, row, start: source.time, end: source.time };
  }
}
