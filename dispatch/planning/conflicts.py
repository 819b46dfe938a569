"""What cannot be worked as the timetable has it."""

import datetime as dt
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, cast

from bilingual import Text
from dispatch.planning.meets import Meet, booked_meets
from dispatch.planning.network import Route
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.staffing import planned_staffed
from dispatch.planning.traffic import Passage, Traffic

# Whether the rule book lets the second train into a section behind the first.
MayFollow = Callable[[Passage, Passage], bool]
ConflictKind = Literal[
    "following", "meet_at_unstaffed_station", "no_loop", "opposing", "possession", "station_track", "too_fast"
]
LONGER = dt.timedelta(hours=3)


@dataclass(frozen=True, slots=True)
class Conflict:
    kind: ConflictKind
    runs: tuple[RunKey, ...]
    station: str
    towards: str | None
    time: dt.datetime
    detail: Text

    @property
    def identity(self) -> tuple[object, ...]:
        return self.kind, frozenset(self.runs), frozenset((self.station, self.towards)), self.time


def day_conflicts(traffic: Traffic, date: dt.date, may_follow: MayFollow) -> list[Conflict]:
    if (key := ("conflicts", date, may_follow)) not in traffic.memo:
        found: dict[object, Conflict] = {}
        for run in traffic.day(date).runs.values():
            for conflict in conflicts_of(traffic, run, may_follow):
                found.setdefault(conflict.identity, conflict)
        traffic.memo[key] = sorted(found.values(), key=lambda conflict: conflict.time)
    return cast("list[Conflict]", traffic.memo[key])


def conflicts_of(traffic: Traffic, run: Run, may_follow: MayFollow) -> Iterator[Conflict]:
    yield from _on_the_line(traffic, run, may_follow)
    yield from _at_meets(traffic, run)
    yield from _on_station_tracks(traffic, run)
    yield from _too_fast(traffic, run)


def _is_reported(traffic: Traffic, run: Run, at: int) -> bool:
    """Whether the run can count on the station: by its staffed hours if it has any, or else as it stands."""
    station, stop, date = traffic.network.stations.get(run.stops[at].station), run.stops[at], run.key.date
    if station is None or not station.staffed_hours or station.crew_reports:
        return station is not None and station.staffed
    types = traffic.day(date).types
    # One may open during a train's stop.
    return any(planned_staffed(station, types, date, time, traffic.zone) for time in (stop.arrival, stop.departure))


def _legs(traffic: Traffic, run: Run) -> list[Passage]:
    if not traffic.network.has_staffed_hours:
        return [Passage(run, *leg) for leg in run.legs(traffic.network)]
    between = [at for at in range(1, run.last) if _is_reported(traffic, run, at) or run.reverses(at)]
    return [Passage(run, *leg) for leg in pairwise([0, *between, run.last])] if run.last else []


def _sharing(traffic: Traffic, own: Passage) -> list[Passage]:
    """The legs that may take the same tracks at the same time."""
    tracks = traffic.network.tracks(_way(traffic, own))
    if not traffic.network.has_staffed_hours:
        return traffic.passages(tracks, own.enters, own.leaves)
    # The index has the legs as the stations stand now, and a planned leg can last longer.
    near = dict.fromkeys(each.run for each in traffic.passages(tracks, own.enters - LONGER, own.leaves + LONGER))
    return [leg for run in near for leg in _legs(traffic, run) if traffic.network.tracks(_way(traffic, leg)) & tracks]


def _on_the_line(traffic: Traffic, run: Run, may_follow: MayFollow) -> Iterator[Conflict]:
    for own in _legs(traffic, run):
        for other in _sharing(traffic, own):
            if other.run.key == run.key or other.leaves <= own.enters or own.leaves <= other.enters:
                continue
            first, second = sorted((own, other), key=lambda passage: (passage.enters, passage.run.key))
            if _directions(traffic, own) & _directions(traffic, other):
                if not may_follow(first, second):
                    yield _line_conflict(traffic, "following", first, second)
            elif not _pass_each_other(traffic, own, other):
                yield _line_conflict(traffic, "opposing", first, second)


def _way(traffic: Traffic, passage: Passage) -> Route:
    return traffic.network.with_planned_stations.joined(passage.run.route(passage.start, passage.end))


def _directions(traffic: Traffic, passage: Passage) -> set[tuple[str, str]]:
    return set(pairwise(_way(traffic, passage)))


def _pass_each_other(traffic: Traffic, own: Passage, other: Passage) -> bool:
    """At an unstaffed station on the way, which is a finding of its own."""
    theirs = _steps(other)
    if any(_overlap(times, theirs.get((b, a))) for (a, b), times in _steps(own).items()):
        return False
    return any(
        meet.other.run == other.run.key
        and own.start <= meet.own.at <= own.end
        and _in_passing(own.run, other.run, meet)
        for meet in booked_meets(traffic, own.run)
        if not (
            _is_reported(traffic, own.run, meet.own.at)
            and (meet.other.run != other.run.key or _is_reported(traffic, other.run, meet.other.at))
        )
    )


def _in_passing(run: Run, other: Run, meet: Meet) -> bool:
    """Both are at the station at once, and not merely one starting as the other ends."""
    own, theirs = run.stops[meet.own.at], other.stops[meet.other.at]
    through = 0 < meet.own.at < run.last or 0 < meet.other.at < other.last
    return through and own.arrival <= theirs.departure and theirs.arrival <= own.departure


def _steps(passage: Passage) -> dict[tuple[str, str], tuple[dt.datetime, dt.datetime]]:
    stops = passage.run.stops[passage.start : passage.end + 1]
    return {(a.station, b.station): (a.departure, b.arrival) for a, b in pairwise(stops)}


def _overlap(a: tuple[dt.datetime, dt.datetime], b: tuple[dt.datetime, dt.datetime] | None) -> bool:
    return b is not None and a[0] < b[1] and b[0] < a[1]


def _line_conflict(traffic: Traffic, kind: ConflictKind, first: Passage, second: Passage) -> Conflict:
    route = second.run.route(second.start, second.end)
    a, b, span = first.run.number, second.run.number, traffic.network.span(route)
    times = f"{first.enters.astimezone(traffic.zone):%H:%M}–{first.leaves.astimezone(traffic.zone):%H:%M}"
    if kind == "opposing":
        detail = Text(
            f"Tåg {b} går mot tåg {a}, som har sträckan {span} {times}.",
            f"Train {b} runs against train {a}, which has {span} {times}.",
        )
    else:
        detail = Text(
            f"Tåg {b} går ut bakom tåg {a}, som har sträckan {span} {times}.",
            f"Train {b} enters behind train {a}, which has {span} {times}.",
        )
    return Conflict(kind, (first.run.key, second.run.key), route[0], route[-1], second.enters, detail)


def _at_meets(traffic: Traffic, run: Run) -> Iterator[Conflict]:
    for meet in booked_meets(traffic, run):
        station, other = traffic.network.stations.get(meet.station), traffic.run(meet.other.run)
        if station is None or other is None or not _in_passing(run, other, meet):
            continue
        a, b, name = run.number, other.number, station.name
        if meet.kind == "meet":
            what = Text(f"Tåg {a} och {b} möts i {name}", f"Trains {a} and {b} meet at {name}")
        else:
            a, b = (b, a) if meet.own.waits else (a, b)
            what = Text(f"Tåg {a} förbigår tåg {b} i {name}", f"Train {a} overtakes train {b} at {name}")
        where = (run.key, other.key), station.code, None
        at = max(run.stops[meet.own.at].arrival, other.stops[meet.other.at].arrival)
        if not (_is_reported(traffic, run, meet.own.at) and _is_reported(traffic, other, meet.other.at)):
            why = Text(", som är obevakad.", ", which is unstaffed.")
            if station.staffed_hours:
                why = Text(", utanför stationens bevakningstid.", ", outside its staffed hours.")
            yield Conflict("meet_at_unstaffed_station", *where, at, what + why)
        if len(station.tracks) == 1 or station.halt:
            yield Conflict("no_loop", *where, at, what + Text(", som saknar mötesspår.", ", which has no loop."))


def _on_station_tracks(traffic: Traffic, run: Run) -> Iterator[Conflict]:
    for index, stop in enumerate(run.stops):
        if not stop.track:
            continue
        for visit in traffic.visits(stop.station, stop.arrival, stop.departure):
            other = visit.run.stops[visit.at]
            if visit.run.key == run.key or other.track != stop.track:
                continue
            # One train may take the track in the minute that another leaves it, but two cannot enter or leave together.
            enter = index and visit.at and stop.arrival == other.arrival
            leave = index < run.last and visit.at < visit.run.last and stop.departure == other.departure
            if enter or leave or _overlap((stop.arrival, stop.departure), (other.arrival, other.departure)):
                a, b, name = run.number, visit.run.number, traffic.network.name(stop.station)
                detail = Text(
                    f"Tåg {a} och {b} har samtidigt spår {stop.track} i {name}.",
                    f"Trains {a} and {b} both have track {stop.track} at {name}.",
                )
                at = max(stop.arrival, other.arrival)
                yield Conflict("station_track", (run.key, visit.run.key), stop.station, None, at, detail)


def _too_fast(traffic: Traffic, run: Run) -> Iterator[Conflict]:
    network = traffic.network
    listed = [at for at, stop in enumerate(run.stops) if stop.listed]
    for start, end in pairwise(listed):
        route, needed = run.route(start, end), 0.0
        for a, b in pairwise(route):
            limits = [speed for speed in (network.section(a, b).speed, run.train.get("speed")) if speed]
            needed += 60 * (network.length(a, b) or 0) / min(limits) if limits else 0
        given = (run.stops[end].arrival - run.stops[start].departure).total_seconds() / 60
        # Timetables are in whole minutes, so half a minute is rounding.
        if needed > given + 0.5:
            span = network.span(route)
            detail = Text(
                f"Tåg {run.number} har {given:.0f} min {span}, men behöver {needed:.0f} vid sth.",
                f"Train {run.number} has {given:.0f} min for {span}, but needs {needed:.0f} at the maximum speed.",
            )
            yield Conflict("too_fast", (run.key,), route[0], route[-1], run.stops[start].departure, detail)
