"""The train graph: time across and stations down, a few hours of one line to a page."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice, pairwise
from typing import Any, NamedTuple

from bilingual import NOTHING, Text
from dispatch.planning.days_in_words import DAILY
from dispatch.planning.lines import lines, positions
from dispatch.planning.network import Network, Route
from dispatch.planning.runs import Run
from dispatch.printing.editions import Edition
from dispatch.printing.lettering import Lettering, Point, Spot, beside, extent, shortened, stretches
from dispatch.printing.sheets import Block, Sheet, joined, note

TITLE = Text("Grafisk tidtabell", "Train graph")
KEY = Text(
    "Extratåg röda och streckade  ·  Tjock linje: rapporterad gång  ·  Ring: möte eller förbigång  ·  "
    "Små siffror: minuter  ·  Grå ruta: ⟨bandisposition⟩ eller hinder  ·  Streckad ruta: begäran eller nedsättning  ·  "
    "Fet stil: bevakad station",
    "Extra trains red and dashed  ·  Thick line: as reported  ·  Ring: meet or overtaking  ·  "
    "Small figures: minutes  ·  Grey box: possession or obstruction  ·  Dashed box: request or restriction  ·  "
    "Bold: staffed station",
)
SOME_DAYS = Text("  ·  * Vissa dagar, se tidtabellsboken", "  ·  * Certain days; see the timetable book")
# In millimetres, on A4 lying down.
LEFT, RIGHT, TOP, FOOT, PAGE_HEIGHT = 38.0, 267.0, 8.0, 6.0, 154.0
LEAST_GAP, MOST_GAP = 3.0, 22.0
MOST_STATIONS = 36
NUMBER_SIZE, NAME_SIZE, MINUTE_SIZE = 7, 7, 4.5
# A long line repeats its number about this often.
NUMBER_EVERY = 45.0
USUAL_HOURS = (6, 4, 3, 2, 1)

Shape = dict[str, Any]
# Minutes, and the station.
Course = list[tuple[float, str]]


class Trace(NamedTuple):
    """A run on one line, for as long as it keeps to it."""

    run: Run
    course: Course


def graph_sheets(
    edition: Edition,
    line: int | None = None,
    hours: int | None = None,
    start: int | None = None,
    end: int | None = None,
) -> Iterator[Sheet]:
    """`start` and `end` are hours of the day. Without `hours`, a page takes as many as leave room for every number."""
    boxes, legend = edition.boxes(), list(edition.legend(edition.runs))
    for number, whole in enumerate(lines(edition.network), 1):
        if line not in (None, number):
            continue
        for route in _parts(whole):
            traces = [Trace(run, c) for run in edition.runs for c in _on(route, _booked(edition, run))]
            first, last = _span(traces, [box for box in boxes if len({*box["stations"]} & {*route}) > 1], start, end)
            for length in [hours] if hours else USUAL_HOURS:
                windows = [
                    Window(edition, route, hour * 60, (hour + length) * 60) for hour in range(first, last, length)
                ]
                drawings = [window.draw(traces, boxes) for window in windows]
                if not any(window.unnumbered for window in windows):
                    break
            for sheet in _pages(edition, route, windows, drawings):
                yield replace(sheet, blocks=[*sheet.blocks, *legend])
                legend = []


def _pages(edition: Edition, route: Route, windows: Sequence["Window"], drawings: Sequence[Block]) -> Iterator[Sheet]:
    """A short line has several windows to a page."""
    each = max(int((PAGE_HEIGHT + 3) // (windows[0].height + 3)), 1) if windows else 1
    for n in range(0, len(windows), each):
        shown = windows[n : n + each]
        blocks = [*drawings[n : n + each], note(KEY if edition.date else KEY + SOME_DAYS)]
        if missing := [words for window in shown for words in window.unnumbered]:
            blocks.append(note([Text("Nummer som inte fick plats: ", "Numbers without room: "), joined(", ", missing)]))
        mark = f"{edition.clock(shown[0].start)[:2]}–{edition.clock(shown[-1].end)[:2].replace('00', '24')}"
        title = TITLE + f" {edition.network.span(route)}"
        yield Sheet(mark, title, blocks, edition.caption, stamp=edition.stamp, landscape=True, one_page=True)


def _parts(line: Route) -> Iterator[Route]:
    sections = len(line) - 1
    each = math.ceil(sections / math.ceil(sections / (MOST_STATIONS - 1)))
    return (line[n : n + each + 1] for n in range(0, sections, each))


def _booked(edition: Edition, run: Run) -> Course:
    stops = run.stops[: None if (at := edition.cancelled_from(run)) is None else at + 1]
    return [(edition.minute(run, at), stop.station) for stop in stops for at in (stop.arrival, stop.departure)]


def _on(route: Route, course: Course) -> Iterator[Course]:
    for on_it, points in groupby(course, key=lambda point: point[1] in route):
        piece = list(points)
        if on_it and len({station for _, station in piece}) > 1:
            yield piece


def _span(traces: Sequence[Trace], boxes: Sequence[Shape], start: int | None, end: int | None) -> tuple[int, int]:
    """The hours in which something happens. An empty line gets the daytime, to draw on by hand."""
    times = [minute for trace in traces for minute, _ in (trace.course[0], trace.course[-1])]
    for box in boxes:
        # A night's possession is drawn from midnight on its second day, and up to midnight on its first.
        ends = [box["start"], box["end"]] if box["end"] is not None and box["kind"] == "possession" else []
        times += [min(max(at, 0), 24 * 60) for at in ends if box["end"] > 0]
        times += [at for at in (box["start"], box["end"]) if at is not None and 0 <= at <= 24 * 60]
        # A plan has no second day to show the rest on.
        times += ends if "days" in box else []
    first = max(int(min(times, default=6 * 60) // 60), 0) if start is None else start
    last = math.ceil(max(times, default=18 * 60) / 60) if end is None else end
    return min(first, last - 1) if start is None else first, max(last, first + 1) if end is None else last


def _gaps(network: Network, route: Route, height: float) -> list[float]:
    """By distance, except that two names never come closer than they can be read."""
    lengths = [b - a for a, b in pairwise(positions(network, route))]
    scale = height / sum(lengths)
    for _ in lengths:
        wide = [length for length in lengths if length * scale > LEAST_GAP]
        scale = (height - LEAST_GAP * (len(lengths) - len(wide))) / sum(wide)
    return [max(length * scale, LEAST_GAP) for length in lengths]


class Window:
    """One line between two times."""

    def __init__(self, edition: Edition, route: Route, start: int, end: int) -> None:
        self.edition, self.route, self.start, self.end = edition, route, start, end
        self.height = min(PAGE_HEIGHT, TOP + FOOT + MOST_GAP * (len(route) - 1))
        self.bottom = self.height - FOOT
        self.y = {route[0]: TOP}
        for (a, b), gap in zip(pairwise(route), _gaps(edition.network, route, self.bottom - TOP), strict=True):
            self.y[b] = self.y[a] + gap
        self.lettering = Lettering(LEFT, TOP - 4, RIGHT + 5, self.bottom + 4)
        self.unnumbered: list[str] = []

    def x(self, minute: float) -> float:
        return LEFT + (RIGHT - LEFT) * (minute - self.start) / (self.end - self.start)

    def draw(self, traces: Sequence[Trace], boxes: Sequence[Shape]) -> Block:
        shown = [(trace, path) for trace in traces if (path := self._clipped(trace.course))]
        areas = [(box, area) for box in boxes if (area := self._area(box))]
        shapes = [_filled(*area) for box, area in areas if _closes(box)]
        shapes += [*self._hours(), *self._stations(), *(_outline(box, *area) for box, area in areas)]
        for trace, path in shown:
            self.lettering.ink(path)
            shapes += self._train(trace, path)
        # The shortest lines have the fewest places for their numbers, so they choose first.
        for trace, path in sorted(shown, key=lambda each: math.dist(each[1][0], each[1][-1])):
            shapes += self._number(trace.run, path)
        shapes += [shape for box, area in areas for shape in self._box_label(box, *area)]
        shapes += [shape for trace, path in shown for shape in self._repeats(trace.run, path)]
        shapes += [shape for trace, _ in shown for shape in self._minutes(trace)]
        return {"kind": "drawing", "height": self.height, "shapes": shapes}

    def _clipped(self, course: Course) -> list[Point]:
        path: list[Point] = []
        for (t, a), (t2, b) in pairwise(course):
            if t2 < self.start or t > self.end or (t < t2 and (t2 == self.start or t == self.end)):
                continue
            for at, share in ((max(t, self.start), 0.0), (min(t2, self.end), 1.0)):
                part = (at - t) / (t2 - t) if t2 > t else share
                point = round(self.x(at), 2), round(self.y[a] + (self.y[b] - self.y[a]) * part, 2)
                if point not in path[-1:]:
                    path.append(point)
        return path if len(path) > 1 else []

    def _hours(self) -> Iterator[Shape]:
        for minute in range(self.start, self.end + 1, 10 if self.end - self.start <= 12 * 60 else 30):
            x, whole = self.x(minute), minute % 60 == 0
            weight = 0.5 if minute % 30 == 0 else 0.25
            yield _path([(x, TOP), (x, self.bottom)], "grey" if whole else "pale", weight)
            if whole or (self.end - self.start <= 3 * 60):
                clock = self.edition.clock(minute)
                yield _text(clock[:2] if whole else clock[3:], Spot(x, 2), 8 if whole else 6, bold=whole)

    def _stations(self) -> Iterator[Shape]:
        network = self.edition.network
        for code, y in self.y.items():
            name, staffed = shortened(network.name(code), 30), network.staffed(code)
            size = min(NAME_SIZE, NAME_SIZE * (LEFT - 2) / extent(name, NAME_SIZE)[0])
            yield _path([(LEFT, y), (RIGHT, y)], "grey" if staffed else "pale", 0.5 if staffed else 0.35)
            yield _text(name, Spot(LEFT - 2 - extent(name, size)[0] / 2, y), size, bold=staffed)
        for a, b in pairwise(self.route):
            for offset in (0, 0.7)[: network.section(a, b).tracks]:
                yield _path([(LEFT - offset, self.y[a]), (LEFT - offset, self.y[b])], "black", 0.7)

    def _train(self, trace: Trace, path: list[Point]) -> Iterator[Shape]:
        run, edition = trace.run, self.edition
        ink = "red" if run.extra else "black"
        yield _path(path, ink, 0.75, "densely-dashed" if run.extra else None)
        reported = [(edition.minute(run, at), station) for station, at in edition.reported(run)]
        for course in _on(self.route, reported):
            if actual := self._clipped(course):
                self.lettering.ink(actual)
                yield _path(actual, ink, 1.7)
        for at, (stop, row) in enumerate(zip(run.stops, edition.timetable(run).rows, strict=True)):
            minute = edition.minute(run, stop.arrival)
            # One ring to a meet, where the second train comes in or starts.
            second = any(at == 0 or each.enters_first not in (None, run.number) for each in row.encounters)
            if second and (minute, stop.station) in trace.course and self.start <= minute <= self.end:
                x, y = self.x(minute), self.y[stop.station]
                self.lettering.ink([(x - 1, y), (x, y - 1), (x + 1, y), (x, y + 1), (x - 1, y)])
                yield {"shape": "ring", "ink": "black", "x": x, "y": y}

    def _label(self, run: Run, path: Sequence[Point], size: float, *, over_lines: bool) -> Shape | None:
        words = _with_days(run.number, self.edition.days(run))
        spot = self.lettering.place(words, size, beside(path, size), over_lines=over_lines)
        return _text(words, spot, size, "red" if run.extra else "black", bold=True, backed=True) if spot else None

    def _repeats(self, run: Run, path: list[Point]) -> Iterator[Shape]:
        for stretch in islice(stretches(path, NUMBER_EVERY), 1, None):
            if label := self._label(run, stretch, NUMBER_SIZE, over_lines=False):
                yield label

    def _number(self, run: Run, path: list[Point]) -> Iterator[Shape]:
        first = next(stretches(path, NUMBER_EVERY), path)
        for part, size in ((first, NUMBER_SIZE), (path, NUMBER_SIZE - 1.5)):
            if label := self._label(run, part, size, over_lines=True):
                yield label
                return
        # A stub at the edge has its number on the next page.
        if math.dist(path[0], path[-1]) > 12 or (path[0][0] > LEFT and path[-1][0] < RIGHT):
            minute, station = next((t, s) for t, s in _booked(self.edition, run) if s in self.y and t >= self.start)
            self.unnumbered.append(f"{run.number} ({self.edition.network.name(station)} {self.edition.clock(minute)})")

    def _minutes(self, trace: Trace) -> Iterator[Shape]:
        """In the sharp angle between the train and a staffed station, where there is room."""
        # A train that does not stand has one time at a station, and so one entry here.
        angles: dict[tuple[float, str], list[Spot]] = {}
        for (t, a), (t2, b) in pairwise(trace.course):
            down = math.copysign(1.55, self.y[b] - self.y[a])
            for minute, station, side in ((t, a, -1), (t2, b, 1)) if a != b else ():
                if self.edition.network.staffed(station) and self.start <= minute <= self.end:
                    x, y = self.x(minute), self.y[station] - side * down
                    angles.setdefault((minute, station), []).extend(Spot(x + side * away, y) for away in (2, 2.8, 3.6))
        for (minute, _), spots in angles.items():
            words = self.edition.clock(minute)[3:]
            if spot := self.lettering.place(words, MINUTE_SIZE, spots, over_lines=False):
                yield _text(words, spot, MINUTE_SIZE, "red" if trace.run.extra else "black")

    def _area(self, box: Shape) -> tuple[float, float, float, float] | None:
        ys = [self.y[code] for code in box["stations"] if code in self.y]
        # What is still blocking the line has no end, whatever was planned.
        end = self.end if box["end"] is None or box.get("alarm") else box["end"]
        start, end = max(box["start"], self.start), min(end, self.end)
        return (self.x(start), min(ys), self.x(end), max(ys)) if len(ys) > 1 and start < end else None

    def _box_label(self, box: Shape, left: float, top: float, right: float, bottom: float) -> Iterator[Shape]:
        words = _with_days(shortened(" ".join(box["label"].split()), 40), box.get("days", NOTHING))
        half = extent(words, 5.5)[0] / 2 + 1
        xs = [min(max(x, LEFT + half), RIGHT - half) for x in ((left + right) / 2, left + half, right - half)]
        spots = (Spot(x, y) for y in ((top + bottom) / 2, top + 1.5, bottom - 1.5, top - 1.5, bottom + 1.5) for x in xs)
        if spot := self.lettering.place(words, 5.5, spots):
            yield _text(words, spot, 5.5, backed=True)


def _with_days(words: str, days: Text) -> str:
    if days in (NOTHING, DAILY):
        return words
    return f"{words} {days}" if len(str(days)) <= 8 else f"{words} *"


def _closes(box: Shape) -> bool:
    return bool(box["kind"] != "restriction" and box["state"] != "requested")


def _filled(left: float, top: float, right: float, bottom: float) -> Shape:
    return {"shape": "box", "ink": "shade", "x": left, "y": top, "width": right - left, "height": bottom - top}


def _outline(box: Shape, left: float, top: float, right: float, bottom: float) -> Shape:
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return _path(corners, "black", 0.5, None if _closes(box) else "dashed")


def _path(points: Sequence[Point], ink: str, weight: float, dash: str | None = None) -> Shape:
    return {"shape": "path", "points": points, "ink": ink, "weight": weight, "dash": dash}


def _text(
    words: str, spot: Spot, size: float, ink: str = "black", *, bold: bool = False, backed: bool = False
) -> Shape:
    return {"shape": "text", "words": words, **spot._asdict(), "size": size, "ink": ink, "bold": bold, "backed": backed}
