"""The running days of a GTFS feed's services."""

import datetime as dt
from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass, field
from functools import cached_property

from dispatch.formats.gtfs_feed import Feed, Record
from dispatch.planning.days import DaysError, days_text, parse_date, parse_days, weekdays_text

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_LONGEST_SPELLED_OUT = 3660


@dataclass
class Service:
    weekly: list[tuple[list[int], dt.date, dt.date]] = field(default_factory=list)
    added: set[dt.date] = field(default_factory=set)
    removed: set[dt.date] = field(default_factory=set)

    @cached_property
    def days(self) -> str | None:
        """None if it never runs."""
        removed = f" utom {', '.join(map(str, sorted(self.removed)))}" if self.removed else ""
        clauses = [f"{weekdays_text(days)} {first}..{last}{removed}" for days, first, last in self.weekly if days]
        if added := self.added - self.removed:
            clauses.append(days_text(added))
        if not clauses or not (days := parse_days(spelling := "; ".join(clauses))).overlaps(days):
            return None
        if len(spelling) > 100 and days.period and (days.period[1] - days.period[0]).days < _LONGEST_SPELLED_OUT:
            return min(spelling, days_text(days.dates(*days.period)), key=len)
        return spelling

    def agrees_with(self, days: str) -> bool:
        """Whether `days` gives the same dates, for as long as the calendar lasts."""
        own, other = parse_days(self.days or "Aldrig"), parse_days(days)
        return bool(self.weekly) and all(
            (last - first).days <= _LONGEST_SPELLED_OUT and own.dates(first, last) == other.dates(first, last)
            for _, first, last in self.weekly
        )


def read_services(feed: Feed, wanted: Container[str]) -> dict[str, Service]:
    services: dict[str, Service] = defaultdict(Service)

    def date(record: Record, column: str) -> dt.date | None:
        try:
            return parse_date(record.figure(column))
        except DaysError:
            feed.draft.remark(
                record.place,
                f"”{record[column][:40]}” i {column} är inget entydigt datum. Raden utelämnas.",
                f"“{record[column][:40]}” in {column} is not a clear date. The row is left out.",
            )
            return None

    for record in feed.records("calendar.txt", "service_id", *WEEKDAYS, among=wanted, optional=True):
        first, last = date(record, "start_date"), date(record, "end_date")
        flags = [record.figure(name).lower() in ("1", "true") for name in WEEKDAYS]
        if first and last and first <= last:
            services[record["service_id"]].weekly.append(([d for d in range(7) if flags[d]], first, last))
    for record in feed.records("calendar_dates.txt", "service_id", "date", among=wanted, optional=True):
        if day := date(record, "date"):
            service = services[record["service_id"]]
            (service.removed if record["exception_type"].startswith("2") else service.added).add(day)
    return dict(services)
