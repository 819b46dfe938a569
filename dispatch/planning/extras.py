"""Drafts of an extra's timetable, and the train that must announce an extra."""

import datetime as dt
from collections.abc import Iterable, Sequence
from itertools import count, pairwise
from typing import Any, NamedTuple

from dispatch.planning.copies import running_times
from dispatch.planning.network import Network, Route
from dispatch.planning.runs import LAST_MINUTE, Run, call_time
from dispatch.planning.traffic import Passage, Traffic

FIRST_NUMBER = 1001
# Staff are not kept at their posts for an extra later than this.
ANNOUNCED_WITHIN = dt.timedelta(hours=12)


class Halt(NamedTuple):
    """A place in a draft: the minutes from the one before, and the minutes spent there."""

    station: str
    running: int
    standing: int = 0
    track: str = ""
    stops: bool = True


def _minutes(start: dt.datetime, end: dt.datetime) -> int:
    return round((end - start).total_seconds() / 60)


def copied(run: Run, start: int, end: int) -> list[Halt]:
    """The run's times from its stop `start` to its stop `end`, which is backwards if `end` comes first."""
    step = 1 if start < end else -1
    kept = [run.stops[at] for at in range(start, end + step, step) if run.stops[at].listed or at in (start, end)]
    running = [
        _minutes(a.departure, b.arrival) if step > 0 else _minutes(b.departure, a.arrival) for a, b in pairwise(kept)
    ]
    return [
        # A track is chosen for one direction.
        Halt(stop.station, minutes, _minutes(stop.arrival, stop.departure), stop.track if step > 0 else "", stop.stops)
        for stop, minutes in zip(kept, [0, *running], strict=True)
    ]


def along(network: Network, route: Route, others: Iterable[Run]) -> list[Halt]:
    """With the usual running times, and a minute at each staffed station."""
    halts = [Halt(route[0], 0)]
    for station, minutes in zip(route[1:], running_times(network, route, others), strict=True):
        staffed = network.staffed(station)
        halts.append(Halt(station, minutes, int(staffed), stops=staffed))
    return halts


def calls(halts: Sequence[Halt], departure: int) -> list[dict[str, Any]]:
    """As in the railway document, leaving at that minute of the day."""
    made, minute = [], departure
    for at, halt in enumerate(halts):
        call, last = {"station": halt.station}, at == len(halts) - 1
        if at:
            minute += halt.running
            call["arrival"] = call_time(min(minute, LAST_MINUTE))
            minute += halt.standing
        if not last:
            call["departure"] = call_time(min(minute, LAST_MINUTE))
        if halt.track:
            call["track"] = halt.track
        if at and not last and not halt.stops:
            call["stop"] = "pass"
        made.append(call)
    return made


def free_number(traffic: Traffic, date: dt.date) -> str:
    day = traffic.day(date)
    return next(number for n in count(FIRST_NUMBER) if (number := str(n)) not in day.runs and number not in day.idle)


def announced(traffic: Traffic, leg: Passage) -> tuple[Run, bool] | None:
    """The extra that is next over the leg's track, and whether it comes from the same direction."""
    later = traffic.passages(traffic.tracks(leg), leg.enters, leg.enters + ANNOUNCED_WITHIN)
    after = next((p for p in later if p.enters > leg.enters), None)
    if after is None or not after.run.extra or after.run.key == leg.run.key:
        return None
    own = set(pairwise(leg.run.route(leg.start, leg.end)))
    return after.run, not own.isdisjoint(pairwise(after.run.route(after.start, after.end)))
