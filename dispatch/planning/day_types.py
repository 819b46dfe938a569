"""Day types: a letter or a colour that stands for a list of dates. A date has at most one."""

import datetime as dt
from collections.abc import Iterable, Mapping
from typing import Any

from dispatch.planning.days import Types, days_text, each_day, folded, parse_days, without

# As the railway document has it: `code`, `days`, and perhaps `name` and `colour`.
DayType = Mapping[str, Any]
# A type that spans more than this keeps the words that it was written in.
RESPELLED = dt.timedelta(days=3 * 366)
COLOURS = {
    word: colour
    for words, colour in [
        ("gul yellow", "#f2c500"),
        ("grön green", "#3fa55b"),
        ("röd red", "#e2574c"),
        ("blå blue", "#4f93e0"),
        ("orange", "#f08c2e"),
        ("lila violett purple", "#b084dc"),
        ("rosa pink", "#f29bc1"),
        ("brun brown", "#b98a5e"),
        ("grå grey gray", "#a9adb3"),
    ]
    for word in words.split()
}


def types_of(listed: Iterable[DayType] | None) -> Types:
    return tuple((each["code"], each["days"]) for each in listed or ())


def named(listed: Iterable[DayType], code: str) -> DayType | None:
    return next((each for each in listed if folded(each["code"]) == folded(code)), None)


def type_on(listed: Iterable[DayType], date: dt.date) -> DayType | None:
    return next((each for each in listed if parse_days(each["days"]).includes(date)), None)


def name_of(day_type: DayType) -> str:
    return str(day_type.get("name") or day_type["code"])


def colours(listed: Iterable[DayType]) -> dict[str, str]:
    """By code: its own, the one that it is named for, or else one that no other has."""
    found = {
        t["code"]: t.get("colour") or COLOURS.get(folded(t["code"])) or COLOURS.get(folded(name_of(t))) for t in listed
    }
    spare = [colour for colour in dict.fromkeys(COLOURS.values()) if colour not in found.values()]
    return {code: colour or (spare.pop(0) if spare else COLOURS["grå"]) for code, colour in found.items()}


def with_date(listed: Iterable[DayType], date: dt.date, code: str) -> list[dict[str, Any]]:
    """The date given to that type and taken from the others. With no code it has none."""
    return [{**each, "days": _changed(each["days"], date, wanted=each["code"] == code)} for each in listed]


def _changed(text: str, date: dt.date, *, wanted: bool) -> str:
    if parse_days(text).includes(date) == wanted:
        return text
    return respelled(f"{text}; {date}" if wanted else without(text, date, date))


def respelled(text: str) -> str:
    """So that a type's days do not grow with each change."""
    days = parse_days(text)
    if not days.ever:
        return "Aldrig"
    if days.period and days.period[1] - days.period[0] < RESPELLED:
        return days_text(filter(days.includes, each_day(*days.period)))
    return text
