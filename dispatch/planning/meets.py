"""Booked meets and overtakings: where the order of two runs on a track changes."""

import datetime as dt
from typing import Literal, NamedTuple, cast

from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Traffic

TURNING_BACK = dt.timedelta(hours=1)
# Where two runs share the single track on one side of a station only, as at a junction or the end of double track.
TOGETHER = dt.timedelta(minutes=10)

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
            for visit in traffic.visits(stop.station, stop.arrival - TURNING_BACK, stop.departure + TURNING_BACK)
            if visit.run.key != run.key and (meet := _meet(traffic, run, at, visit.run, visit.at))
        ]
    return cast("list[Meet]", traffic.memo[key])


def _meet(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> Meet | None:
    kind: MeetKind = "meet"
    x_waits, y_waits = _lets_in(traffic, x, i, y, j), _lets_in(traffic, y, j, x, i)
    if x_waits != y_waits:
        x_waits, y_waits = x_waits and _close(traffic, x, i, y, j), y_waits and _close(traffic, y, j, x, i)
    if not x_waits and not y_waits:
        kind = "overtaking"
        x_waits, y_waits = _overtaken(x, i, y, j), _overtaken(y, j, x, i)
    if x_waits or y_waits:
        return Meet(kind, x.stops[i].station, Side(x.key, i, x_waits), Side(y.key, j, y_waits))
    return None


def _before(x: Run, i: int, y: Run, j: int) -> bool:
    # One order for all departures, so that booked waits can never form a circle.
    return (x.stops[i].departure, x.key) < (y.stops[j].departure, y.key)


def _faces(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    """`x` leaves by the single track that `y` comes in by."""
    ahead = x.station(i + 1)
    return (
        ahead is not None
        and ahead == y.station(j - 1)
        and traffic.network.section(x.stops[i].station, ahead).tracks == 1
    )


def _lets_in(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    return _faces(traffic, x, i, y, j) and _before(y, j - 1, x, i)


def _close(traffic: Traffic, x: Run, i: int, y: Run, j: int) -> bool:
    """Whether `x` waits for `y` although their order does not change at the station."""
    if (i == 0 or x.reverses(i)) and (j == y.last or y.reverses(j)):
        return x.stops[i].departure - y.stops[j].arrival <= TURNING_BACK
    return not _faces(traffic, y, j, x, i) and x.stops[i].arrival - y.stops[j].arrival <= TOGETHER


def _overtaken(x: Run, i: int, y: Run, j: int) -> bool:
    if not (0 < i < x.last and x.station(i - 1) == y.station(j - 1) and x.station(i + 1) == y.station(j + 1)):
        return False
    return _before(x, i - 1, y, j - 1) and _before(y, j, x, i) and y.stops[j].arrival <= x.stops[i].departure
