"""A run: one train on one date, with every station it passes and real instants for its times."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from dispatch.planning.network import Network, Route

# The latest time that a timetable can state, 71:59.
LAST_MINUTE = 72 * 60 - 1


class RunKey(NamedTuple):
    number: str
    date: dt.date

    def __str__(self) -> str:
        return f"{self.date}/{self.number}"


class Stop(NamedTuple):
    station: str
    arrival: dt.datetime
    departure: dt.datetime
    track: str = ""
    stops: bool = True
    # False where the timetable skips the station, so that the time is worked out.
    listed: bool = True
    # Whether the train can be counted on to stand here, so that its crew can be handed an order.
    stands: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Run:
    key: RunKey
    stops: tuple[Stop, ...]
    # The train as the railway document has it.
    train: Mapping[str, Any]
    timetable_id: int = 0

    @property
    def number(self) -> str:
        return self.key.number

    @property
    def extra(self) -> bool:
        return self.train.get("kind") == "extra"

    @property
    def traction(self) -> str:
        return str(self.train.get("traction", ""))

    @property
    def without_passengers(self) -> bool:
        return not self.train.get("passengers", self.train.get("category") not in ("goods", "service"))

    @property
    def last(self) -> int:
        return len(self.stops) - 1

    def station(self, index: int) -> str | None:
        return self.stops[index].station if 0 <= index <= self.last else None

    def route(self, start: int = 0, end: int | None = None) -> Route:
        return tuple(stop.station for stop in self.stops[start : None if end is None else end + 1])

    def find(self, station: str, start: int = 0) -> int | None:
        return next((i for i in range(start, len(self.stops)) if self.stops[i].station == station), None)

    def legs(self, network: Network, start: int = 0, end: int | None = None) -> list[tuple[int, int]]:
        """The steps from one staffed station to the next, which is what train reports are about."""
        end = self.last if end is None else end
        between = [i for i in range(start + 1, end) if network.staffed(self.stops[i].station) or self.reverses(i)]
        return list(pairwise([start, *between, end])) if start < end else []

    def reverses(self, index: int) -> bool:
        return 0 < index < self.last and self.station(index - 1) == self.station(index + 1)

    def ending_at(self, index: int) -> "Run":
        last = self.stops[index]
        return replace(self, stops=(*self.stops[:index], last._replace(departure=last.arrival)))


def minutes(call_time: str) -> int:
    return int(call_time[:-3]) * 60 + int(call_time[-2:])


def call_time(total_minutes: int) -> str:
    return f"{total_minutes // 60:02}:{total_minutes % 60:02}"


@lru_cache(maxsize=20_000)
def instant(date: dt.date, minute: int, zone: ZoneInfo) -> dt.datetime:
    """When the station clocks first show that minute. The hour that spring skips falls on the moment it ends."""
    wall = dt.datetime.combine(date, dt.time()) + dt.timedelta(minutes=minute)
    while (found := wall.replace(tzinfo=zone).astimezone(dt.UTC)).astimezone(zone).replace(tzinfo=None) != wall:
        wall += dt.timedelta(minutes=1)
    return found


def build_run(train: Mapping[str, Any], date: dt.date, network: Network, zone: ZoneInfo, timetable_id: int = 0) -> Run:
    """Calls at one station in a row become one stop, and a time that goes backwards counts as the one before."""
    stops: list[Stop] = []
    calls, latest = train["calls"], 0
    for index, call in enumerate(calls):
        arrives, leaves = call.get("arrival") or call.get("departure"), call.get("departure") or call.get("arrival")
        # The first arrival and the last departure are only standing time.
        arrives, leaves = (leaves if index == 0 else arrives), (arrives if 0 < index == len(calls) - 1 else leaves)
        if arrives:
            latest = max(latest, minutes(arrives))
        arrival = instant(date, latest, zone)
        if leaves:
            latest = max(latest, minutes(leaves))
        departure, track = instant(date, latest, zone), call.get("track", "")
        stop = Stop(call["station"], arrival, departure, track, call.get("stop") != "pass", stands=_stands(call))
        if stops and stops[-1].station == stop.station:
            stops[-1] = stops[-1]._replace(departure=stop.departure, stands=True)
            continue
        if stops:
            stops += _passed(network, stops[-1], stop)
        stops.append(stop)
    stops[0] = stops[0]._replace(arrival=stops[0].departure)
    stops[-1] = stops[-1]._replace(departure=stops[-1].arrival)
    return Run(RunKey(train["number"], date), tuple(stops), train, timetable_id)


def _stands(call: Mapping[str, Any]) -> bool:
    """A call with one time only, or the same minute twice, may be a passing time, unless it is marked as a stop."""
    if kind := call.get("stop"):
        return kind in ("stop", "fixed", "technical")
    return bool(call.get("arrival") and call.get("departure") and call["arrival"] != call["departure"])


def _passed(network: Network, before: Stop, after: Stop) -> list[Stop]:
    route = network.route(before.station, after.station) or ()
    if len(route) <= 2:
        return []
    distances = list(accumulate(network.length(a, b) or 1 for a, b in pairwise(route)))
    seconds = (after.arrival - before.departure).total_seconds()
    times = [before.departure + dt.timedelta(seconds=round(seconds * d / distances[-1])) for d in distances[:-1]]
    return [Stop(code, at, at, stops=False, listed=False) for code, at in zip(route[1:-1], times, strict=True)]
