"""Running days and periods in plain words."""

import datetime as dt
from collections import Counter
from collections.abc import Collection, Sequence

from bilingual import NOTHING, Text
from dispatch.planning.days import Types, each_day, is_holiday, parse_days

WEEKDAYS = [
    Text("mån", "Mon"),
    Text("tis", "Tue"),
    Text("ons", "Wed"),
    Text("tor", "Thu"),
    Text("fre", "Fri"),
    Text("lör", "Sat"),
    Text("sön", "Sun"),
]
DAILY = Text("Dagl", "Daily")
LISTED = 5
WEEK = dt.timedelta(days=7)


def as_written(days: str) -> Text:
    """Running days as they were typed, except that every day is said in the reader's language."""
    return DAILY if days.strip(" .").lower() in ("dagl", "dagligen", "daily") else Text.verbatim(days)


def period_words(first: dt.date | None, last: dt.date | None) -> Text:
    if first and last:
        return Text.verbatim(str(first) if first == last else f"{first} – {last}")
    if first:
        return Text(f"från och med {first}", f"from {first}")
    if last:
        return Text(f"till och med {last}", f"until {last}")
    return Text("tills vidare", "until further notice")


def _day(date: dt.date) -> Text:
    return WEEKDAYS[date.weekday()] + f" {date}"


def dates_in_words(dates: Collection[dt.date], span: tuple[dt.date, dt.date], types: Types = ()) -> Text:
    """So that whoever typed running days sees how they were understood.

    `span` is the period that was looked at; its ends go unsaid. Dates that make up whole day types go by their codes.
    """
    typed = {code: set(parse_days(days).dates(*span)) for code, days in types}
    whole = {code: days for code, days in typed.items() if days and days.issubset(dates)}
    if whole and sum(map(len, whole.values())) == len(dates):
        return Text.verbatim(", ".join(whole))
    if len(dates) <= LISTED:
        return _listed(sorted(dates)) or Text("ingen dag", "no day")
    wanted, first, last = set(dates), min(dates), max(dates)
    period = list(each_day(first, last))
    votes = Counter[int]()
    for day in period:
        if not is_holiday(day):
            votes[day.weekday()] += 1 if day in wanted else -1
    weekdays = [weekday for weekday in range(7) if votes[weekday] > 0]
    if not weekdays and not all(map(is_holiday, wanted)):
        return _listed(sorted(dates))
    usual = Text("alla dagar", "every day") if len(weekdays) == 7 else Text.join(" ", [WEEKDAYS[n] for n in weekdays])
    limits = [
        Text(f"från {first}", f"from {first}") if first - span[0] >= WEEK else NOTHING,
        Text(f"till {last}", f"until {last}") if span[1] - last >= WEEK else NOTHING,
    ]
    less = _departures([day for day in period if day.weekday() in weekdays], wanted, running=False)
    more = _departures([day for day in period if day.weekday() not in weekdays], wanted, running=True)
    if not usual:
        usual, more = more, NOTHING
    parts = [
        Text.join(" ", [usual, *limits]),
        less and Text("utom ", "except ") + less,
        more and Text("även ", "also ") + more,
    ]
    return Text.join("; ", parts)


def _departures(days: Sequence[dt.date], wanted: set[dt.date], *, running: bool) -> Text:
    """Those of the days that break the weekly pattern."""
    odd = [day for day in days if (day in wanted) == running]
    holidays = {day for day in days if is_holiday(day)}
    if len(holidays) > 1 and holidays <= set(odd):
        return Text.join(", ", [Text("helgdagar", "holidays"), _listed([day for day in odd if day not in holidays])])
    return _listed(odd)


def _listed(dates: Sequence[dt.date]) -> Text:
    more = len(dates) - LISTED
    shown = Text.join(", ", map(_day, dates[:LISTED]))
    return shown + Text(f" och {more} till", f" and {more} more") if more > 0 else shown
