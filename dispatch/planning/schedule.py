"""A plan's trains by themselves, before any order: which run when, and the kinds of day that they make."""

import datetime as dt
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from dispatch.planning.days import FIRST_DAY, LAST_DAY, Types, each_day, parse_days
from dispatch.planning.network import Network
from dispatch.planning.runs import Run, build_run, instant, minutes
from dispatch.planning.staffing import hours_on
from dispatch.planning.traffic import Day, Traffic

DAY = 24 * 60
# In minutes: the hour within which a train turns back, and the hour that spring skips.
REACH = 120
# Clocks are changed before this minute of the day.
SMALL_HOURS = 4 * 60
# How far an open period is followed: through every holiday and both changes of the clocks.
A_YEAR = dt.timedelta(days=370)
LONGEST_PERIOD = dt.timedelta(days=5 * 366)
MOST_DAYS_KEPT = 4


class Version(NamedTuple):
    """A train as the railway document has it, for the dates between two timetable orders."""

    id: int
    train: Mapping[str, Any]
    first: dt.date | None = None
    last: dt.date | None = None


class _Pattern(NamedTuple):
    days: str
    first: dt.date | None
    last: dt.date | None
    types: Types

    def includes(self, date: dt.date) -> bool:
        return (self.first or date) <= date <= (self.last or date) and parse_days(self.days, self.types).includes(date)


class Schedule:
    """Planned extras count as running, since each must fit on the day that it is ordered."""

    def __init__(
        self,
        network: Network,
        zone: ZoneInfo,
        versions: Iterable[Version],
        period: tuple[dt.date | None, dt.date | None],
        today: dt.date,
        types: Types = (),
    ) -> None:
        self.types = types
        self.network, self.zone, self.period, self.today = network, zone, period, today
        self.versions = {version.id: version for version in versions}
        self._by_pattern: dict[_Pattern, list[Version]] = defaultdict(list)
        for version in self.versions.values():
            self._by_pattern[self._pattern(version)].append(version)
        self._ends = {version.id: _times(version)[1] for version in self.versions.values()}
        self._dates: dict[_Pattern, list[dt.date]] = {}
        self._around: dict[dt.date, Traffic] = {}
        # For results that follow from the schedule alone, such as its checks.
        self.memo: dict[object, object] = {}

    @cached_property
    def traffic(self) -> Traffic:
        return Traffic(self.network, self.zone, self._day)

    def around(self, date: dt.date) -> Traffic:
        """Enough for that date's runs: of the days before, only the trains that last until it."""
        if (traffic := self._around.get(date)) is None:
            traffic = Traffic(self.network, self.zone, lambda day: self._day(day, (date - day).days * DAY - REACH))
            # A plan may have hundreds of kinds of day, each as large as the plan itself.
            if len(self._around) >= MOST_DAYS_KEPT:
                self._around = {}
            self._around[date] = traffic
        return traffic

    def with_versions(self, versions: Iterable[Version]) -> "Schedule":
        return Schedule(self.network, self.zone, versions, self.period, self.today, self.types)

    @cached_property
    def span(self) -> tuple[dt.date, dt.date]:
        """The dates worth looking at: what is left of the period, or all of one that is over."""
        start, end = (day and min(max(day, FIRST_DAY), LAST_DAY) for day in self.period)
        first = max(start or self.today, self.today)
        if end and end < first:
            first = max(start or end - A_YEAR, end - LONGEST_PERIOD)
        named = [period[1] for pattern in self._by_pattern if (period := parse_days(pattern.days, self.types).period)]
        changes = [pattern.first + A_YEAR for pattern in self._by_pattern if pattern.first]
        return first, min(end or max([first + A_YEAR, *named, *changes]), first + LONGEST_PERIOD)

    def dates(self, version: Version) -> list[dt.date]:
        if (pattern := self._pattern(version)) not in self._dates:
            self._dates[pattern] = [date for date in each_day(*self.span) if pattern.includes(date)]
        return self._dates[pattern]

    @property
    def current(self) -> list[Version]:
        """Those that timetable orders have not ended before the span, or before they began."""
        since = self.span[0]
        return [v for v in self.versions.values() if v.last is None or v.last >= max(since, v.first or since)]

    def run(self, version: Version) -> Run:
        """On the first date that it runs. A train that never does is still given its times."""
        date = next(iter(self.dates(version)), version.first or self.span[0])
        return build_run(version.train, date, self.network, self.zone, version.id)

    def kinds_since(self, since: dt.date) -> list[list[dt.date]]:
        return [left for dates in self.kinds_of_day if (left := [date for date in dates if date >= since])]

    def runs_by_kind(self, ids: Collection[int], since: dt.date = dt.date.min) -> Iterator[tuple[Traffic, Run]]:
        """The runs of these versions, on one date of each kind of day."""
        patterns = {self._pattern(self.versions[each]) for each in ids}
        for date, *_ in self.kinds_since(since):
            if any(pattern.includes(date) for pattern in patterns):
                traffic = self.around(date)
                yield from ((traffic, run) for run in traffic.day(date).runs.values() if run.timetable_id in ids)

    @cached_property
    def kinds_of_day(self) -> list[list[dt.date]]:
        """Dates grouped so that the same trains are about at the same times on each date of a group."""
        overnight = {p: max(self._ends[v.id] for v in versions) // DAY for p, versions in self._by_pattern.items()}
        early = {p for p, versions in self._by_pattern.items() if any(_times(v)[0] < SMALL_HOURS for v in versions)}
        reach = max(overnight.values(), default=0)
        first, last = self.span
        around = dt.timedelta(days=reach)
        running = {date: frozenset(self._patterns(date)) for date in each_day(first - around, last + around)}
        kinds: dict[object, list[dt.date]] = defaultdict(list)
        for date in each_day(first, last):
            if not running[date]:
                continue
            steps = [(step, dt.timedelta(days=step)) for step in range(1, reach + 1)]
            earlier = [frozenset(p for p in running[date - days] if overnight[p] >= step) for step, days in steps]
            later = [running[date + days] for step, days in steps if any(overnight[p] >= step for p in running[date])]
            # A change of the clocks makes a day unlike the others only if a train can be about just then.
            nights = [0] if any(earlier) or running[date] & early else []
            nights += range(1, len(later) + 1)
            changed = [n for n in nights if self._clocks_change(date + dt.timedelta(days=n))]
            kinds[
                running[date], tuple(earlier), tuple(later), (date if changed else None), self._staffing(date)
            ].append(date)
        return list(kinds.values())

    def _staffing(self, date: dt.date) -> tuple[object, ...]:
        """Days with the same trains still differ if their stations' hours do."""
        return tuple(
            tuple(
                (start - instant(date, 0, self.zone), end - start)
                for start, end in hours_on(s, self.types, date, self.zone)
            )
            for s in self.network.stations.values()
            if s.staffed_hours
        )

    def _pattern(self, version: Version) -> _Pattern:
        return _Pattern(version.train.get("days", "Dagl"), version.first, version.last, self.types)

    def _clocks_change(self, date: dt.date) -> bool:
        return instant(date, DAY, self.zone) - instant(date, 0, self.zone) != dt.timedelta(days=1)

    def _patterns(self, date: dt.date) -> list[_Pattern]:
        if not (self.period[0] or date) <= date <= (self.period[1] or date):
            return []
        return [pattern for pattern in self._by_pattern if pattern.includes(date)]

    def _day(self, date: dt.date, until: int = 0) -> Day:
        runs = (
            build_run(version.train, date, self.network, self.zone, version.id)
            for pattern in self._patterns(date)
            for version in self._by_pattern[pattern]
            if self._ends[version.id] >= until
        )
        return Day(runs, types=self.types)


def _times(version: Version) -> tuple[int, int]:
    """The first and the last minute of a train."""
    times = [time for call in version.train["calls"] for name in ("arrival", "departure") if (time := call.get(name))]
    return minutes(min(times)), minutes(max(times))
