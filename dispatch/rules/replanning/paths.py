"""Timetables for an extra that disturb nobody. Times are whole minutes from the midnight of its date."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice, pairwise
from math import ceil, floor
from typing import Any, NamedTuple

from dispatch.planning.network import Route, Track
from dispatch.planning.runs import Run, build_run, call_time, instant
from dispatch.rules import possessions
from dispatch.rules.citations import Refusal
from dispatch.rules.orders import check_extra
from dispatch.rules.replanning.forecast import Forecast
from dispatch.rules.replanning.journeys import MINUTE, Limit, closures, moment, room_for, slowest, track_lengths
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.states import PossessionState

OFFERED = 3
SEARCHED = 12 * 60
LONGEST_WAIT = 90
# Between two trains on a track: the time to report the one in and give the other its grant.
CLEARING = 1
STOP = 1
# An alternative that leaves sooner than this after the one before is no real choice.
APART = 10
COPIED = ("category", "traction", "passengers", "speed", "length")


@dataclass(frozen=True)
class Wish:
    number: str
    date: dt.date
    route: Route
    earliest: int
    stops: frozenset[str]
    like: Run
    # What else an S4 would be refused for, which the situation does not hold.
    objections: Callable[[Run], Iterable[Refusal]]


class NoRunningTime(Exception):
    """For the section in `args`."""


class _Way(NamedTuple):
    """A way to come as far as some station: the departure on each leg, and the arrival."""

    departures: tuple[int, ...]
    arrival: int


def find_paths(situation: Situation, outlook: Forecast, limits: Sequence[Limit], wish: Wish) -> list[Run]:
    """The one that arrives first, and the next ones. Each leaves as late as it can without arriving later."""
    search = _Search(situation, outlook, limits, wish)
    return list(islice(search.paths(), OFFERED))


class _Search:
    def __init__(self, situation: Situation, outlook: Forecast, limits: Sequence[Limit], wish: Wish) -> None:
        self.situation, self.outlook, self.wish = situation, outlook, wish
        self.network, self.zone = situation.network, situation.traffic.zone
        self.end = wish.earliest + SEARCHED
        self.window = instant(wish.date, wish.earliest, self.zone), instant(wish.date, self.end, self.zone)
        # Each leg lists its calls after the first, as (station, minutes from entering the leg).
        self.legs: list[tuple[Route, list[tuple[str, int]]]] = []
        slow, takes, start, calls = slowest(self.network, limits), 0.0, 0, list[tuple[str, int]]()
        for at, (a, b) in enumerate(pairwise(wish.route), 1):
            takes += max(self._running(a, b), slow.get((a, b), 0))
            ends_leg = self.network.staffed(b) or b == wish.route[-1]
            if ends_leg or b in wish.stops:
                calls.append((b, (calls[-1][1] + STOP if calls else 0) + max(1, ceil(round(takes) / MINUTE))))
                takes = 0
            if ends_leg:
                self.legs.append((wish.route[start : at + 1], calls))
                start, calls = at, []
        dates = list(situation.traffic.dates(*self.window))
        self.bookings = [*situation.bookings, *(booking for date in dates for booking in situation.planned(date))]
        self.others = [run for date in dates for run in situation.traffic.day(date).runs.values()]

    def paths(self) -> Iterator[Run]:
        ways: dict[int, _Way] = {}
        for step, (route, calls) in enumerate(self.legs):
            takes, busy = calls[-1][1], self._busy(self.network.tracks(self.network.joined(route)))
            minutes = range(self.wish.earliest, self.end - takes)
            ready = self._standing(route[0], ways) if step else {minute: _Way((), minute) for minute in minutes}
            ways = {
                minute + takes: _Way((*ready[minute].departures, minute), minute + takes)
                for minute in minutes
                if minute in ready and busy.isdisjoint(range(minute, minute + takes))
            }
        after = self.wish.earliest
        for way in ways.values():
            if way.departures[0] >= after:
                run = build_run(self._timetable(way), self.wish.date, self.network, self.zone)
                # An obstruction that stands now has been allowed for, and the S4 warns of it.
                findings = chain(self.wish.objections(run), check_extra(self.situation, run))
                if all(found.code == "section_blocked" for found in findings):
                    after = way.departures[0] + APART
                    yield run

    def _standing(self, code: str, ways: Mapping[int, _Way]) -> dict[int, _Way]:
        """For each minute, the way that left the origin last of those that are at the station and may go on."""
        stop, full = STOP * (code in self.wish.stops), self._full(code)
        ready: dict[int, _Way] = {}
        best = None
        for minute in range(self.wish.earliest, self.end):
            come = ways.get(minute - stop)
            if come and come.arrival not in full and (best is None or come.departures[0] > best.departures[0]):
                best = come
            if minute in full or (best and minute - best.arrival > LONGEST_WAIT):
                best = None
            if best:
                ready[minute] = best
        return ready

    def _minutes(self, start: dt.datetime, end: dt.datetime, around: int) -> range:
        midnight = dt.datetime.combine(self.wish.date, dt.time())
        first, last = (
            (at.astimezone(self.zone).replace(tzinfo=None) - midnight).total_seconds() / MINUTE for at in (start, end)
        )
        return range(max(floor(first) - around, self.wish.earliest), min(ceil(last) + around, self.end))

    def _busy(self, tracks: frozenset[Track]) -> set[int]:
        """A late train keeps its booked path too, since the rules check an extra against that."""
        situation, busy = self.situation, set[int]()
        tracks, around = tracks | situation.worked(tracks), dt.timedelta(minutes=CLEARING)
        for passage in situation.traffic.passages(tracks, self.window[0] - around, self.window[1]):
            busy.update(self._minutes(possessions.earliest(situation, passage), passage.leaves, CLEARING))
        for key, journey in self.outlook.journeys.items():
            for leg in journey.legs:
                if leg.tracks & tracks:
                    enters = moment(self.outlook.departures[key][leg.start]) if leg.claim is None else situation.now
                    busy.update(self._minutes(enters, moment(self.outlook.arrivals[key][leg.end]), CLEARING))
        for closed in closures(situation):
            if closed.tracks & tracks and closed.by.stops(self.wish.like):
                busy.update(self._minutes(moment(closed.start), moment(closed.end), 0))
        for booking in self.bookings:
            if booking.state != PossessionState.REQUESTED and booking.tracks & tracks and booking.stops(self.wish.like):
                free = possessions.until(situation, booking) + possessions.margin(situation, booking.kind).time
                busy.update(self._minutes(booking.start, free + situation.book.earliness(self.wish.like), 0))
        return busy

    def _full(self, code: str) -> set[int]:
        lengths, there = track_lengths(self.network.stations[code]), dict[int, list[float]]()
        for run in self.others if lengths else ():
            for at, stop in enumerate(run.stops[1:-1], 1):
                if stop.station == code:
                    arrives, departs = self.outlook.times(run.key, at)
                    expected = (arrives or self.situation.now, departs) if departs else (stop.arrival, stop.departure)
                    for minute in {*self._minutes(stop.arrival, stop.departure, 1), *self._minutes(*expected, 1)}:
                        there.setdefault(minute, []).append(run.train.get("length") or 0)
        own = self.wish.like.train.get("length") or 0
        return {minute for minute, trains in there.items() if not room_for(lengths, [own, *trains])}

    def _running(self, a: str, b: str) -> float:
        """Seconds. Off the model train's route it keeps its average speed, or else takes the slowest train's time."""
        like, length = self.wish.like, self.network.length(a, b) or 0
        times = _times_over([like], a, b) or _times_over([like], b, a)
        distance = sum(self.network.length(*step) or 0 for step in pairwise(like.route()))
        if not times and length and distance:
            running = sum((after.arrival - before.departure).total_seconds() for before, after in pairwise(like.stops))
            times = [running * length / distance]
        day = list(self.situation.traffic.day(like.key.date).runs.values())
        if not (times := times or _times_over(day, a, b) or _times_over(day, b, a)):
            raise NoRunningTime(a, b)
        speeds = filter(None, (self.network.section(a, b).speed, like.train.get("speed")))
        return max(*times, *(3600 * length / speed for speed in speeds), 0)

    def _timetable(self, way: _Way) -> dict[str, Any]:
        wish = self.wish
        calls = [{"station": wish.route[0], "departure": call_time(way.departures[0])}]
        for (_, leg), enters, goes_on in zip(self.legs, way.departures, (*way.departures[1:], None), strict=True):
            for code, after in leg:
                call, departs = {"station": code, "arrival": call_time(enters + after)}, goes_on
                if code != leg[-1][0]:
                    departs = enters + after + STOP
                if departs is not None:
                    call |= {"departure": call_time(departs), **({"stop": "pass"} if departs == enters + after else {})}
                calls.append(call)
        copied = {name: wish.like.train[name] for name in COPIED if name in wish.like.train}
        return {"number": wish.number, "kind": "extra", **copied, "calls": calls}


def _times_over(runs: Sequence[Run], a: str, b: str) -> list[float]:
    return [
        (after.arrival - before.departure).total_seconds()
        for run in runs
        for before, after in pairwise(run.stops)
        if (before.station, after.station) == (a, b)
    ]
