"""The dates of a plan's day types: in words, and as months in their colours."""

import calendar
import datetime as dt
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.day_types import DayType, colours, name_of
from dispatch.planning.days import FIRST_DAY, LAST_DAY, parse_days
from dispatch.planning.days_in_words import WEEKDAYS, as_written
from dispatch.planning.schedule import LONGEST_PERIOD, Schedule
from dispatch.printing.sheets import Block, plain

MONTHS = Text(
    "januari februari mars april maj juni juli augusti september oktober november december",
    "January February March April May June July August September October November December",
)
MOST_MONTHS = 24
# More dates than this are said as they were typed.
MOST_LISTED = 200


class Dated(NamedTuple):
    """A day type with its dates in the plan's period."""

    code: str
    name: str
    colour: str
    dates: list[dt.date]
    words: Text

    @property
    def title(self) -> str:
        return self.code if self.name == self.code else f"{self.code} ({self.name})"


def dated(listed: Sequence[DayType], schedule: Schedule) -> list[Dated]:
    """A whole season, with the days that have been. A type without an end is followed as far as the plan's checks."""
    found, inks = [], colours(listed)
    for each in listed:
        days = parse_days(each["days"])
        first, last = days.period or schedule.span
        if last - first > LONGEST_PERIOD:
            first, last = schedule.span
        start, end = schedule.period
        dates = days.dates(max(first, start or FIRST_DAY, FIRST_DAY), min(last, end or LAST_DAY, LAST_DAY))
        words = in_months(dates) if days.period and len(dates) <= MOST_LISTED else as_written(each["days"])
        found.append(Dated(each["code"], name_of(each), inks[each["code"]], dates, words))
    return found


def in_months(dates: Sequence[dt.date]) -> Text:
    """5, 12, 24–26 juni; 3 juli 2027"""
    parts = []
    for (year, month), own in groupby(dates, key=lambda date: (date.year, date.month)):
        runs = [[day.day for _, day in run] for _, run in groupby(enumerate(own), key=lambda p: p[1].day - p[0])]
        days = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
        ends_year = max(date for date in dates if date.year == year).month == month
        parts.append(Text.verbatim(days + "\xa0") + _month(month) + (f" {year}" if ends_year else ""))
    return Text.join("; ", parts) or Text("ingen dag", "no day")


def _month(month: int) -> Text:
    return Text(MONTHS.sv.split()[month - 1], MONTHS.en.split()[month - 1])


def marks(types: Sequence[Dated]) -> dict[str, str]:
    """By code, what tells the types apart on a printer without colour."""
    for length in (1, 2, 3):
        short = {each.code: each.code if len(each.code) <= 3 else each.code[:length] for each in types}
        if len(set(short.values())) == len(types):
            return short
    return {each.code: str(number) for number, each in enumerate(types, 1)}


def months(types: Sequence[Dated], signs: Mapping[str, str]) -> Block:
    """Those that have traffic, and a key to the colours."""
    swatches = {each.code: _swatch(each, signs[each.code]) for each in types}
    of_date = {date: swatches[each.code] for each in types for date in each.dates}
    shown = [
        {
            "title": f"{str(_month(month)).capitalize()} {year}",
            "days": [
                {"day": str(date.day), **of_date.get(date, {})} if date.month == month else None
                for date in calendar.Calendar().itermonthdates(year, month)
            ],
        }
        for year, month in sorted({(date.year, date.month) for date in of_date})[:MOST_MONTHS]
    ]
    key = [swatches[each.code] | {"name": plain(each.title), "dates": plain(each.words)} for each in types]
    return {"kind": "calendar", "weekdays": [str(day)[:2] for day in WEEKDAYS], "months": shown, "key": key}


def _swatch(day_type: Dated, mark: str) -> dict[str, object]:
    red, green, blue = bytes.fromhex(day_type.colour[1:])
    return {"mark": plain(mark), "fill": day_type.colour, "dark": 0.3 * red + 0.59 * green + 0.11 * blue < 110}
