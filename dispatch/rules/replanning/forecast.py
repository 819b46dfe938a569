"""Carries every run forward, first come first served, as far as the meets and the line allow."""

import datetime as dt
import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from dispatch.planning.network import Track
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.meets import Wait, open_waits, settled
from dispatch.rules.replanning.journeys import (
    MINUTE,
    Closed,
    Facts,
    Journey,
    Leg,
    closures,
    journeys,
    moment,
    room_for,
    seconds,
    track_lengths,
)

Kind = Literal[
    "meet",
    "overtaking",
    "opposing",
    "following",
    "station_full",
    "track_closed",
    "locomotive",
    "possession",
    "block",
    "lock",
]
# A shorter wait is ordinary running.
WORTH_MENTIONING = 3 * MINUTE


class Finding(NamedTuple):
    """What the first of `runs` will be held up by, at or outside `station`, from `time` and for `lasts` seconds."""

    kind: Kind
    runs: tuple[RunKey, ...]
    station: str
    towards: str | None
    time: dt.datetime
    lasts: int = 0
    possession: int | None = None


@dataclass(frozen=True)
class Forecast:
    journeys: Mapping[RunKey, Journey]
    # For each run, by which of its stops, from where it was last reported.
    arrivals: Mapping[RunKey, Mapping[int, int]]
    departures: Mapping[RunKey, Mapping[int, int]]
    findings: Sequence[Finding]

    def times(self, run: RunKey, at: int) -> tuple[dt.datetime | None, dt.datetime | None]:
        arrives, departs = self.arrivals.get(run, {}).get(at), self.departures.get(run, {}).get(at)
        return None if arrives is None else moment(arrives), None if departs is None else moment(departs)

    def calls(self, run: RunKey) -> list[tuple[int, dt.datetime | None, dt.datetime | None]]:
        legs = self.journeys[run].legs if run in self.journeys else ()
        return [(at, *self.times(run, at)) for at in (range(legs[0].start, legs[-1].end + 1) if legs else ())]

    def ends(self, run: RunKey) -> int:
        return self.arrivals[run][self.journeys[run].legs[-1].end]

    def late(self, run: Run, at: int) -> int:
        """Whole minutes, on leaving the stop or else on reaching it."""
        stop, (arrives, departs) = run.stops[at], self.times(run.key, at)
        behind = departs - stop.departure if departs else arrives - stop.arrival if arrives else dt.timedelta()
        return max(0, int(behind.total_seconds()) // MINUTE)

    def worst(self, run: RunKey) -> int:
        """The most minutes by which the run will be late anywhere."""
        if (journey := self.journeys.get(run)) is None:
            return 0
        booked, last = journey.timing.departures, journey.legs[-1].end
        behind = (departs - booked[at] for at, departs in self.departures[run].items())
        return max(self.late(journey.run, last), max(behind) // MINUTE)

    @property
    def locks(self) -> int:
        return sum(finding.kind == "lock" for finding in self.findings)


def forecast(facts: Facts, prepared: Mapping[RunKey, Journey] | None = None) -> Forecast:
    """`prepared` saves working out the journeys again when only the meets differ."""
    return _Simulation(facts, journeys(facts) if prepared is None else prepared).run()


class _Hindrance(NamedTuple):
    """Lasts until a known time, or else until one of the trains in `by` moves."""

    kind: Kind
    by: tuple["_Train", ...] = ()
    until: int = 0
    possession: int | None = None
    station: str = ""


@dataclass(slots=True, eq=False)
class _Train:
    number: int
    journey: Journey
    waits: dict[int, list[Wait]]
    # The leg that it is on, or about to enter.
    step: int = 0
    out: bool = False
    arrivals: dict[int, int] = field(default_factory=dict)
    departures: dict[int, int] = field(default_factory=dict)
    ready: int = 0
    hindered: list[tuple[int, _Hindrance]] = field(default_factory=list)
    parked: _Hindrance | None = None
    excused: set[_Hindrance] = field(default_factory=set)
    watchers: list["_Train"] = field(default_factory=list)

    @property
    def done(self) -> bool:
        return self.step == len(self.journey.legs)

    @property
    def leg(self) -> Leg:
        return self.journey.legs[self.step]

    def station(self, at: int) -> str:
        return self.journey.run.stops[at].station


class _Simulation:
    def __init__(self, facts: Facts, prepared: Mapping[RunKey, Journey]) -> None:
        situation = settled(facts.situation)
        self.situation, self.journeys, self.now = situation, prepared, seconds(situation.now)
        self.interval = situation.book.figures["following_interval"].minutes * MINUTE
        self.lengths = {code: track_lengths(station) for code, station in situation.network.stations.items()}
        # By station: each closed track, and when it opens.
        self.shut: dict[str, list[tuple[str, int]]] = {}
        for shut in facts.shut:
            self.shut.setdefault(shut.station, []).append((shut.track, shut.end(self.now)))
        self.closed: dict[Track, list[Closed]] = defaultdict(list)
        for closed in closures(situation):
            for track in closed.tracks:
                self.closed[track].append(closed)
        self.trains: dict[RunKey, _Train] = {}
        for number, (key, journey) in enumerate(prepared.items()):
            waits: dict[int, list[Wait]] = {}
            for wait in open_waits(situation, journey.run):
                # Under strict rules a meet at an unstaffed station keeps the train at the staffed one before.
                start = max((leg.start for leg in journey.legs if leg.start <= wait.at < leg.end), default=None)
                if start == wait.at or (start is not None and not situation.relaxed):
                    waits.setdefault(start, []).append(wait)
            self.trains[key] = _Train(number, journey, waits, ready=journey.starts)
        self.holders: dict[Track, list[_Train]] = defaultdict(list)
        self.standing: dict[str, list[_Train]] = defaultdict(list)
        self.queue: list[tuple[int, bool, int, int, _Train]] = []
        self.findings: list[Finding] = []

    def run(self) -> Forecast:
        self._place()
        while self.queue:
            self.now, *_, train = heapq.heappop(self.queue)
            hindrances = self._from_arriving(train) if train.out else self._from_leaving(train)
            if hindrance := next((found for found in hindrances if found not in train.excused), None):
                self._hold(train, hindrance)
            elif train.out:
                self._arrive(train)
            else:
                self._leave(train, self.now)
        return Forecast(
            self.journeys,
            {key: train.arrivals for key, train in self.trains.items()},
            {key: train.departures for key, train in self.trains.items()},
            sorted(self.findings, key=lambda finding: finding.time),
        )

    def _place(self) -> None:
        claims = [(train, leg) for train in self.trains.values() for leg in train.journey.legs if leg.claim is not None]
        for train, leg in sorted(claims, key=lambda claim: (claim[1].claim, claim[0].journey.starts)):
            for track in leg.tracks:
                self.holders[track].append(train)
        for train in self.trains.values():
            if train.journey.out:
                self._leave(train, train.journey.starts)
                continue
            # As in train reporting, a train takes no track before it has started or once it has ended.
            if train.leg.start:
                self.standing[train.station(train.leg.start)].append(train)
            self._try_at(train, train.ready)

    def _try_at(self, train: _Train, time: int) -> None:
        booked = train.journey.timing.departures[train.leg.start]
        heapq.heappush(self.queue, (max(time, self.now), not train.out, booked, train.number, train))

    def _ahead(self, train: _Train) -> Iterator[_Train]:
        for track in sorted(train.leg.tracks):
            for holder in self.holders[track]:
                if holder is train:
                    break
                yield holder

    def _from_leaving(self, train: _Train) -> Iterator[_Hindrance]:
        leg, journey = train.leg, train.journey
        if leg.start == 0 and journey.follows:
            before, turn = self.trains[journey.follows[0]], journey.follows[1]
            if not before.done:
                yield _Hindrance("locomotive", (before,))
            elif (turned := before.arrivals[before.journey.legs[-1].end] + turn) > self.now:
                yield _Hindrance("locomotive", (before,), turned)
        for wait in train.waits.get(leg.start, ()):
            if (other := self.trains.get(wait.other)) and not _met(wait, other):
                yield _Hindrance(wait.kind, (other,), station=wait.station)
        for holder in self._ahead(train):
            same_way = holder.station(holder.leg.end) == train.station(leg.end)
            if not (same_way and holder.out and self.situation.book.lets_follow(holder.journey.run, journey.run)):
                yield _Hindrance("following" if same_way else "opposing", (holder,))
            elif (spaced := holder.departures[holder.leg.start] + self.interval) > self.now:
                yield _Hindrance("following", (holder,), spaced)
        for closed in self._run_into(train, self.now):
            # A possession cannot start against a grant, so there it is the possession that waits.
            if closed.in_force or leg.claim is None:
                yield _Hindrance("possession" if closed.possession else "block", (), closed.end, closed.possession)
        for code in journey.run.route(leg.start, leg.end) if self.shut else ():
            tracks, opens = self._closed_tracks(code)
            station = self.situation.network.stations.get(code)
            if "" in tracks or (station and station.tracks and tracks.issuperset(station.tracks)):
                yield _Hindrance("track_closed", (), opens, station=code)

    def _closed_tracks(self, code: str) -> tuple[set[str], int]:
        """Those that are closed by now, and when the first of them opens."""
        closed = [(track, end) for track, end in self.shut.get(code, ()) if end > self.now]
        return {track for track, _ in closed}, min((end for _, end in closed), default=0)

    def _run_into(self, train: _Train, leaves: int) -> list[Closed]:
        near = {closed: None for track in train.leg.tracks for closed in self.closed.get(track, ())}
        arrives = train.journey.travel(train.leg, leaves)[-1][0] if near else 0
        return [c for c in near if leaves < c.end and c.start < arrives and c.stops(train.journey.run, train.leg.start)]

    def _from_arriving(self, train: _Train) -> Iterator[_Hindrance]:
        for holder in self._ahead(train):
            yield _Hindrance("following", (holder,))
        code = train.station(train.leg.end)
        there = self.standing[code]
        goes_on = train.step + 1 < len(train.journey.legs)
        if not (goes_on and there):
            return
        lengths = [t.journey.length for t in (*there, train)]
        if not room_for(self.lengths.get(code, ()), lengths):
            yield _Hindrance("station_full", tuple(there), station=code)
        elif code in self.shut:
            tracks, opens = self._closed_tracks(code)
            if not room_for(track_lengths(self.situation.network.stations.get(code), without=tracks), lengths):
                # A train that leaves makes room sooner than the work ends, so look again each minute.
                yield _Hindrance("track_closed", (), min(opens, self.now + MINUTE), station=code)

    def _leave(self, train: _Train, time: int) -> None:
        leg = train.leg
        self._account(train)
        for closed in self._run_into(train, time):
            if closed.possession and not closed.in_force:
                self._find(train, _Hindrance("possession", possession=closed.possession), max(time, closed.start), 0)
        if leg.claim is None:
            for track in leg.tracks:
                self.holders[track].append(train)
        if train in (there := self.standing[train.station(leg.start)]):
            there.remove(train)
        train.out, train.departures[leg.start] = True, time
        *between, (train.ready, _) = train.journey.travel(leg, time)
        for at, (arrives, departs) in enumerate(between, leg.start + 1):
            train.arrivals[at], train.departures[at] = arrives, departs
        self._try_at(train, train.ready)
        self._wake(train)

    def _arrive(self, train: _Train) -> None:
        leg, journey = train.leg, train.journey
        self._account(train)
        for track in leg.tracks:
            self.holders[track].remove(train)
        train.arrivals[leg.end] = self.now
        train.out, train.step = False, train.step + 1
        if not train.done:
            self.standing[train.station(leg.end)].append(train)
            train.ready = max(
                self.now + journey.timing.dwell[leg.end],
                journey.timing.departures[leg.end],
                journey.stated[2] if journey.stated[0] == leg.end else 0,
            )
            self._try_at(train, train.ready)
        self._wake(train)

    def _wake(self, train: _Train) -> None:
        for watcher in train.watchers:
            if watcher.parked and train in watcher.parked.by:
                watcher.parked = None
                self._try_at(watcher, self.now)
        train.watchers.clear()

    def _hold(self, train: _Train, hindrance: _Hindrance) -> None:
        train.hindered.append((self.now, hindrance))
        if hindrance.until:
            self._try_at(train, hindrance.until)
            return
        train.parked = hindrance
        for other in hindrance.by:
            other.watchers.append(train)
        if knot := _knot(train):
            self._cut(knot)

    def _cut(self, knot: list[_Train]) -> None:
        """Notes trains that lock each other in, and lets one of them go so that the rest of the day can be told."""
        train = next((t for t in knot if t.parked and t.parked.kind == "station_full"), knot[0])
        runs = tuple(dict.fromkeys(t.journey.run.key for t in (train, *knot)))
        station = (train.parked and train.parked.station) or train.station(train.leg.start)
        self.findings.append(Finding("lock", runs, station, None, moment(self.now)))
        if train.parked:
            train.excused.add(train.parked)
        train.hindered.clear()
        train.parked = None
        self._try_at(train, self.now)

    def _account(self, train: _Train) -> None:
        """A wait is put down to what took most of it. A possession in the way is always told."""
        train.excused.clear()
        if not train.hindered:
            return
        since, lasted = train.hindered[0][0], Counter[_Hindrance]()
        for (start, hindrance), end in zip(
            train.hindered, [*(t for t, _ in train.hindered[1:]), self.now], strict=True
        ):
            lasted[hindrance._replace(until=0)] += end - start
        train.hindered.clear()
        for place, (hindrance, _) in enumerate(lasted.most_common()):
            if hindrance.possession or (place == 0 and self.now - since >= WORTH_MENTIONING):
                self._find(train, hindrance, since, self.now - since)

    def _find(self, train: _Train, hindrance: _Hindrance, since: int, lasts: int) -> None:
        runs = tuple(t.journey.run.key for t in (train, *hindrance.by))
        start, end = train.station(train.leg.start), train.station(train.leg.end)
        on_the_line = hindrance.kind in ("opposing", "following", "possession", "block")
        station, towards = (start, end) if on_the_line else (end if train.out else start, None)
        if hindrance.kind == "track_closed":
            station = hindrance.station
        self.findings.append(
            Finding(hindrance.kind, runs, station, towards, moment(since), lasts, hindrance.possession)
        )


def _met(wait: Wait, other: _Train) -> bool:
    if other.done:
        return True
    if wait.kind == "overtaking":
        return (other.leg.end if other.out else other.leg.start) > wait.other_at
    return other.leg.start >= wait.other_at


def _knot(train: _Train) -> list[_Train]:
    """The train and all that it waits for, if not one of them can move."""
    knot, seen = [train], {train}
    for member in knot:
        if member.parked is None:
            return []
        knot += [other for other in member.parked.by if other not in seen]
        seen.update(member.parked.by)
    return knot
