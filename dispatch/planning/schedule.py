"""A plan's trains by themselves, before any order: which run when, and the kinds of day that they make."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from dispatch.planning.days import each_day, parse_days
from dispatch.planning.network import Network
from dispatch.planning.runs import Run, build_run, instant, minutes
from dispatch.planning.traffic import Day, Traffic

DAY = 24 * 60
# How far an open period is followed: through every holiday and both changes of the clocks.
A_YEAR = dt.timedelta(days=370)
LONGEST_PERIOD = dt.timedelta(days=5 * 366)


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

    @classmethod
    def of(cls, version: Version) -> "_Pattern":
        return cls(version.train.get("days", "Dagl"), version.first, version.last)

    def includes(self, date: dt.date) -> bool:
        return (self.first or date) <= date <= (self.last or date) and parse_days(self.days).includes(date)


class Schedule:
    """Planned extras count as running, since each must fit on the day that it is ordered."""

    def __init__(
        self,
        network: Network,
        zone: ZoneInfo,
        versions: Iterable[Version],
        period: tuple[dt.date | None, dt.date | None],
        today: dt.date,
    ) -> None:
        self.network, self.zone, self.period, self.today = network, zone, period, today
        self.versions = {version.id: version for version in versions}
        self._by_pattern: dict[_Pattern, list[Version]] = defaultdict(list)
        for version in self.versions.values():
            self._by_pattern[_Pattern.of(version)].append(version)
        self._dates: dict[_Pattern, list[dt.date]] = {}

    @cached_property
    def traffic(self) -> Traffic:
        return self.fresh_traffic()

    def fresh_traffic(self) -> Traffic:
        """One that is not kept, for a reader who goes through many days."""
        return Traffic(self.network, self.zone, self._day)

    def with_versions(self, versions: Iterable[Version]) -> "Schedule":
        return Schedule(self.network, self.zone, versions, self.period, self.today)

    @cached_property
    def span(self) -> tuple[dt.date, dt.date]:
        """The dates worth looking at: what is left of the period, or all of one that is over."""
        start, end = self.period
        first = max(start or self.today, self.today)
        if end and end < first:
            first = max(start or end - A_YEAR, end - LONGEST_PERIOD)
        named = [period[1] for pattern in self._by_pattern if (period := parse_days(pattern.days).period)]
        changes = [pattern.first + A_YEAR for pattern in self._by_pattern if pattern.first]
        return first, min(end or max([first + A_YEAR, *named, *changes]), first + LONGEST_PERIOD)

    def dates(self, version: Version) -> list[dt.date]:
        if (pattern := _Pattern.of(version)) not in self._dates:
            self._dates[pattern] = [date for date in each_day(*self.span) if pattern.includes(date)]
        return self._dates[pattern]

    def run(self, version: Version, date: dt.date | None = None) -> Run:
        """On that date, or else on the first that it runs. A train that never does is still given its times."""
        date = date or next(iter(self.dates(version)), version.first or self.span[0])
        run = self.traffic.day(date).runs.get(version.train["number"])
        if run and run.timetable_id == version.id:
            return run
        return build_run(version.train, date, self.network, self.zone, version.id)

    @cached_property
    def kinds_of_day(self) -> list[list[dt.date]]:
        """Dates grouped so that the same trains are about at the same times on each date of a group."""
        overnight = {
            pattern: max(_ends(version) for version in versions) // DAY
            for pattern, versions in self._by_pattern.items()
        }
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
            lengths = [instant(date, DAY * (n + 1), self.zone) - instant(date, 0, self.zone) for n in range(reach + 1)]
            kinds[running[date], tuple(earlier), tuple(later), tuple(lengths)].append(date)
        return list(kinds.values())

    def _patterns(self, date: dt.date) -> list[_Pattern]:
        if not (self.period[0] or date) <= date <= (self.period[1] or date):
            return []
        return [pattern for pattern in self._by_pattern if pattern.includes(date)]

    def _day(self, date: dt.date) -> Day:
        return Day(
            build_run(version.train, date, self.network, self.zone, version.id)
            for pattern in self._patterns(date)
            for version in self._by_pattern[pattern]
        )


def _ends(version: Version) -> int:
    return max(minutes(call.get("departure") or call["arrival"]) for call in version.train["calls"])
