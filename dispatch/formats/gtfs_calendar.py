"""The running days of a GTFS feed's services."""

import datetime as dt
from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass, field
from functools import cached_property

from bilingual import Text
from dispatch.formats.cells import CellError, yes_or_no
from dispatch.formats.gtfs_feed import Feed, Record
from dispatch.planning.days import DaysError, Types, days_text, parse_date, parse_days, weekdays_text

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

    def days_beside(self, types: Types) -> str | None:
        """Its days, as single dates where a day type has taken the letters of a weekday."""
        if not (types and self.days and (period := parse_days(self.days).period)):
            return self.days
        first = period[0]
        last = first + min(period[1] - first, dt.timedelta(days=_LONGEST_SPELLED_OUT))
        dates = parse_days(self.days).dates(first, last)
        return self.days if parse_days(self.days, types).dates(first, last) == dates else ", ".join(map(str, dates))

    def agrees_with(self, days: str, types: Types = ()) -> bool:
        """Whether `days` gives the same dates, for as long as the calendar lasts."""
        own, other = parse_days(self.days or "Aldrig"), parse_days(days, types)
        return bool(self.weekly) and all(
            (last - first).days <= _LONGEST_SPELLED_OUT and own.dates(first, last) == other.dates(first, last)
            for _, first, last in self.weekly
        )


def read_services(feed: Feed, wanted: Container[str]) -> dict[str, Service]:
    services: dict[str, Service] = defaultdict(Service)
    for name, columns, read in (
        ("calendar.txt", WEEKDAYS, _read_week),
        ("calendar_dates.txt", ("date", "exception_type"), _read_exception),
    ):
        for record in feed.records(name, "service_id", *columns, among=wanted, optional=True):
            try:
                read(record, services[record["service_id"]])
            except CellError as error:
                said = error.detail + Text(" Raden utelämnas.", " The row is left out.")
                feed.draft.remark(record.place, said.sv, said.en)
    return dict(services)


def _read_week(record: Record, service: Service) -> None:
    first, last = _date(record, "start_date"), _date(record, "end_date")
    if last < first:
        raise CellError(Text("end_date ligger före start_date.", "end_date is before start_date."))
    service.weekly.append(([day for day, name in enumerate(WEEKDAYS) if yes_or_no(record.figure(name))], first, last))


def _read_exception(record: Record, service: Service) -> None:
    dates = {"1": service.added, "2": service.removed}.get(record.figure("exception_type"))
    if dates is None:
        raise CellError(Text("exception_type ska vara 1 eller 2.", "exception_type must be 1 or 2."))
    dates.add(_date(record, "date"))


def _date(record: Record, column: str) -> dt.date:
    try:
        return parse_date(record.figure(column))
    except DaysError:
        shown = record[column][:40]
        raise CellError(
            Text(f"”{shown}” i {column} är inget entydigt datum.", f"“{shown}” in {column} is not a clear date.")
        ) from None
