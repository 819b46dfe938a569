"""Booked meets and overtakings: where the order of two runs on a track changes."""

import datetime as dt
from typing import Literal, NamedTuple, cast
from zoneinfo import ZoneInfo

from dispatch.planning.runs import Run, RunKey, build_run
from dispatch.planning.traffic import Traffic

TURNING_BACK = dt.timedelta(hours=1)

MeetKind = Literal["meet", "overtaking"]


class Side(NamedTuple):
    """One run's part in a meet: at which of its stops, and whether it waits there for the other."""

    run: RunKey
    at: int
    waits: bool


class Meet(NamedTuple):
    kind: MeetKind
    station: str
    own: Side
    other: Side

    def mirrored(self) -> "Meet":
        return self._replace(own=self.other, other=self.own)


def booked_meets(traffic: Traffic, run: Run) -> list[Meet]:
    """In the order of the run's stops, with the run as `own`."""
    if (key := ("meets", run)) not in traffic.memo:
        traffic.memo[key] = [
            meet
            for at, stop in enumerate(run.stops)
            for visit in traffic.visits(stop.station, *_within_reach(run, at))
            if visit.run.key != run.key and (meet := _meet(traffic, run, at, visit.run, visit.at))
        ]
    return cast("list[Meet]", traffic.memo[key])


def enters_first(meet: Meet, run: Run, other: Run) -> str | None:
    """The number of the train that is taken in first; None where one of the two starts at the station."""
    if not (meet.own.at and meet.other.at):
        return None
    # Of two due at the same minute, the one that stands longer goes in first.
    sides = (run.stops[meet.own.at], run.number), (other.stops[meet.other.at], other.number)
    return min((stop.arrival, not stop.stops, -stop.departure.timestamp(), number) for stop, number in sides)[-1]


def _within_reach(run: Run, at: int) -> tuple[dt.datetime, dt.datetime]:
    """When another train must be at or next to the station for the two to have anything to do with each other."""
    departure = run.stops[at].departure
    start = run.stops[at - 1].departure if at else departure - TURNING_BACK
    return start, departure + TURNING_BACK if at == run.last else departure


def _meet(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> Meet | None:
    kind: MeetKind = "meet"
    x_waits, y_waits = _lets_in(traffic, x, i, y, j), _lets_in(traffic, y, j, x, i)
    if x_waits != y_waits:
        x_waits, y_waits = x_waits and _close(traffic, x, i, y, j), y_waits and _close(traffic, y, j, x, i)
    if not x_waits and not y_waits:
        kind = "overtaking"
        x_waits, y_waits = _overtaken(traffic, x, i, y, j), _overtaken(traffic, y, j, x, i)
    if x_waits or y_waits:
        return Meet(kind, x.stops[i].station, Side(x.key, i, x_waits), Side(y.key, j, y_waits))
    return None


def _before(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    # One order for all departures, so that booked waits can never form a circle.
    if (first := x.stops[i].departure) != (second := y.stops[j].departure):
        return first < second
    return (_as_printed(traffic, x)[i], x.key) < (_as_printed(traffic, y)[j], y.key)


def _as_printed(traffic: Traffic, run: Run) -> list[dt.datetime]:
    """Departures by a clock that never changes: the hour that spring skips is one instant, but has an order."""
    if (key := ("as printed", run)) not in traffic.memo:
        steady = build_run(run.train, run.key.date, traffic.network, ZoneInfo("UTC"))
        traffic.memo[key] = [stop.departure for stop in steady.stops]
    return cast("list[dt.datetime]", traffic.memo[key])


def _faces(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    """`x` leaves by the single track that `y` comes in by."""
    ahead = x.station(i + 1)
    return (
        ahead is not None
        and ahead == y.station(j - 1)
        and traffic.network.section(x.stops[i].station, ahead).tracks == 1
    )


def _lets_in(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    return _faces(traffic, x, i, y, j) and _before(traffic, y, j - 1, x, i)


def _close(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    """Whether `x` waits for `y` although their order does not change at the station."""
    if i == 0 and j == y.last:
        return x.stops[i].departure - y.stops[j].arrival <= TURNING_BACK
    # They share the single track on one side only, as at a junction, and are at the station together.
    return not _faces(traffic, y, j, x, i) and x.stops[i].arrival <= y.stops[j].departure


def _overtaken(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    if not (0 < i < x.last and x.station(i - 1) == y.station(j - 1) and x.station(i + 1) == y.station(j + 1)):
        return False
    changes = _before(traffic, x, i - 1, y, j - 1) and _before(traffic, y, j, x, i)
    return changes and y.stops[j].arrival <= x.stops[i].departure
