"""The runs of a railway, date by date, indexed so that finding the trains near one costs little."""

import datetime as dt
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple
from zoneinfo import ZoneInfo

from dispatch.planning.days import Types
from dispatch.planning.network import Network, Track
from dispatch.planning.runs import Run, RunKey

# Call times end at 71:59, so a run can still be under way this many days after its date.
LONGEST_RUN_DAYS = 2


class Visit(NamedTuple):
    """A run at one of its stations, from leaving the one before to reaching the one after."""

    start: dt.datetime
    end: dt.datetime
    run: Run
    at: int


class Passage(NamedTuple):
    """A run on one leg between staffed stations."""

    run: Run
    start: int
    end: int

    @property
    def enters(self) -> dt.datetime:
        return self.run.stops[self.start].departure

    @property
    def leaves(self) -> dt.datetime:
        return self.run.stops[self.end].arrival


class _Index:
    def __init__(self, visits: list[Visit]) -> None:
        self.visits = sorted(visits, key=lambda visit: visit.start)
        self.starts = [visit.start for visit in self.visits]
        self.longest = max(visit.end - visit.start for visit in visits)

    def between(self, start: dt.datetime, end: dt.datetime) -> list[Visit]:
        near = self.visits[bisect_left(self.starts, start - self.longest) : bisect_right(self.starts, end)]
        return [visit for visit in near if visit.end >= start]


class Day:
    """`runs` are those that run; `idle` have a timetable for the date but are not ordered, or are cancelled."""

    def __init__(self, runs: Iterable[Run], idle: Iterable[Run] = (), types: Types = ()) -> None:
        self.types = types
        self.runs = {run.number: run for run in sorted(runs, key=lambda run: (run.stops[0].departure, run.number))}
        self.idle = {run.number: run for run in idle}
        self.last_arrival = max((run.stops[-1].arrival for run in self.runs.values()), default=None)
        self._indexes: dict[Callable[[Run], Iterable[tuple[object, Visit]]], dict[object, _Index]] = {}

    def index(self, entries: Callable[[Run], Iterable[tuple[object, Visit]]]) -> dict[object, _Index]:
        if entries not in self._indexes:
            grouped = defaultdict(list)
            for run in self.runs.values():
                for place, visit in entries(run):
                    grouped[place].append(visit)
            self._indexes[entries] = {place: _Index(visits) for place, visits in grouped.items()}
        return self._indexes[entries]


class Traffic:
    """The timetable as it stands after orders. It never changes: a change makes a new one."""

    def __init__(self, network: Network, zone: ZoneInfo, load: Callable[[dt.date], Day]) -> None:
        self.network, self.zone, self._load = network, zone, load
        self._days: dict[dt.date, Day] = {}
        # For results that follow from the traffic alone, such as a run's meets.
        self.memo: dict[object, object] = {}

    def day(self, date: dt.date) -> Day:
        if date not in self._days:
            self._days[date] = self._load(date)
        return self._days[date]

    def run(self, key: RunKey) -> Run | None:
        return self.day(key.date).runs.get(key.number)

    def timetable(self, key: RunKey) -> Run | None:
        """The run, whether it runs or not."""
        return self.run(key) or self.day(key.date).idle.get(key.number)

    def dates(self, start: dt.datetime, end: dt.datetime) -> Iterator[dt.date]:
        """Every date whose runs can be under way at some time between the two."""
        date, last = start.astimezone(self.zone).date(), end.astimezone(self.zone).date()
        date -= dt.timedelta(days=LONGEST_RUN_DAYS)
        while date <= last:
            yield date
            date += dt.timedelta(days=1)

    def visits(self, station: str, start: dt.datetime, end: dt.datetime) -> Iterator[Visit]:
        return self._find(_by_station, station, start, end)

    def passages(self, tracks: Iterable[Track], start: dt.datetime, end: dt.datetime) -> list[Passage]:
        """The legs that take any of the tracks at some time between the two, in order of entry."""
        found = {(v.run.key, v.at): v for track in tracks for v in self._find(self._by_track, track, start, end)}
        passages = [Passage(v.run, *v.run.legs(self.network, v.at)[0]) for v in found.values()]
        return sorted(passages, key=lambda passage: (passage.enters, passage.run.key))

    def tracks(self, passage: Passage) -> frozenset[Track]:
        return self.network.tracks(self.network.joined(passage.run.route(passage.start, passage.end)))

    def _by_track(self, run: Run) -> Iterator[tuple[object, Visit]]:
        for start, end in run.legs(self.network):
            passage = Passage(run, start, end)
            for track in self.tracks(passage):
                yield track, Visit(passage.enters, passage.leaves, run, start)

    def _find(
        self,
        entries: Callable[[Run], Iterable[tuple[object, Visit]]],
        place: object,
        start: dt.datetime,
        end: dt.datetime,
    ) -> Iterator[Visit]:
        for date in self.dates(start, end):
            day = self.day(date)
            # The earlier dates are mostly over, and need no index.
            if day.last_arrival and day.last_arrival >= start and (index := day.index(entries).get(place)):
                yield from index.between(start, end)


def _by_station(run: Run) -> Iterator[tuple[object, Visit]]:
    for at, stop in enumerate(run.stops):
        yield (
            stop.station,
            Visit(run.stops[max(at - 1, 0)].departure, run.stops[min(at + 1, run.last)].arrival, run, at),
        )
