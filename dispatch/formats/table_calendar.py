"""Finds day types in a calendar: codes beside or above their dates, or in a grid of months and days."""

import datetime as dt
import re
from collections.abc import Iterator

from dispatch.formats.cells import Cell, key, text
from dispatch.formats.draft import NOWHERE, Draft
from dispatch.formats.page import Area, Place
from dispatch.formats.sheets import Row
from dispatch.formats.table_columns import CALLS
from dispatch.formats.table_days import Years, as_days, looks_like_days, month_of
from dispatch.planning.day_types import COLOURS
from dispatch.planning.days import days_text, folded, is_reserved, parse_days

_AROUND_CODE = re.compile(r"^(?:går|tidtabell|dagtyp|trafik|timetable) | (?:tidtabell|dag|dagar|trafik)$|:$", re.I)
_NO_CODES = re.compile(r"gäller|giltig|valid|period|tidtabell|kalender|calendar|uppdaterad|version|utskriven|vecka")
_NO_TRAFFIC = re.compile(r"ingen trafik|inga tåg|stängt|no service|no trains|closed", re.IGNORECASE)
# A code, its days, and the cells that say so.
_Found = tuple[str, str, list[Place]]


def code_in(cell: Cell) -> str | None:
    word = _AROUND_CODE.sub("", text(cell))
    is_code = re.fullmatch(r"[^\W\d]\w*(?: \w+)?", word) and len(word) <= 30 and not is_reserved(word)
    return word if is_code and not (CALLS.field(word) or _NO_CODES.fullmatch(key(word)) or month_of(word)) else None


def add_day_type(draft: Draft, code: str, days: str, **details: str) -> None:
    known = next((each for each in draft.day_types if folded(each["code"]) == folded(code)), None)
    if known is None:
        draft.day_types.append({"code": code, "days": days, **details})
    elif days not in known["days"].split("; "):
        known["days"] += f"; {days}"


def read_calendar(area: Area, years: Years, draft: Draft, *, alone: bool) -> None:
    """Beside a timetable, which is not `alone`, only a letter or a colour is taken for a code."""
    found = [*_months(area, years), *_months(area.turned(), years)] or list(_listed(area, years, alone=alone))
    for code, days, places in found:
        if alone or len(code) <= 2 or folded(code) in COLOURS:
            if not _NO_TRAFFIC.match(code):
                add_day_type(draft, code, days)
            for place in places:
                area.page.mark(place, "calendar")
    for row, cells in area.filled.items() if found and alone else ():
        if row not in area.page.roles and all(isinstance(c, str) and not re.search(r"\d/", c) for c in cells.values()):
            for column in cells if row < found[0][2][0][0] else ():
                area.mark(row, column, "title" if len(cells) == 1 else "label")


def _months(area: Area, years: Years) -> Iterator[_Found]:
    days: dict[int, tuple[int, int]] = {}
    for row, cells in area.filled.items():
        figures = {at: int(text(cell)) for at, cell in cells.items() if re.fullmatch(r"[0-3]?[0-9]", text(cell))}
        first = min(cells, default=0)
        if len(figures) > 2 and len(figures) >= len(cells) - 1 and [*figures.values()] == sorted({*figures.values()}):
            days = {at: (row, day) for at, day in figures.items()}
        elif cells and month_of(month := text(cells[first])):
            heads = [area.place(row, first), *(area.place(r, at) for at, (r, _) in days.items())]
            for at in sorted(cells.keys() & days.keys()):
                if (code := code_in(cells[at])) and (date := as_days(f"{days[at][1]} {month}", years)):
                    yield code, date, [area.place(row, at), *heads]


def _listed(area: Area, years: Years, *, alone: bool) -> Iterator[_Found]:
    above: dict[int, tuple[str, Place]] = {}
    for row, cells in area.filled.items():
        if len(cells) == 1 and (parts := re.fullmatch(r"([^:=]+?) ?[:=] ?(.+)", text(*cells.values()))):
            if (code := code_in(parts[1])) and (days := as_days(parts[2], years)):
                yield code, days, [(row, *cells)]
            continue
        said = {at: days for at, cell in cells.items() if (days := as_days(text(cell), years))}
        dated = {at: days for at, days in said.items() if re.search(r"\d", days)}
        # A weekday's name beside a date is no code, though L and S may be.
        weekdays = [at for at in said.keys() - dated.keys() if len(text(cells[at])) > 2]
        codes = {at: code for at, cell in cells.items() if at not in (*dated, *weekdays) and (code := code_in(cell))}
        if not dated and len(codes) == 1 and len(weekdays) == 1 and min(codes) < weekdays[0] and len(cells) == 2:
            if alone and (len(code := codes[min(codes)]) <= 2 or folded(code) in COLOURS):
                yield code, said[weekdays[0]], [(row, at) for at in cells]
        elif not dated and not any(map(looks_like_days, (text(c) for c in cells.values() if text(c)[0].isdigit()))):
            above = {at: (code, (row, at)) for at, code in codes.items()} if alone else {}
        for at, days in dated.items():
            if codes and min(codes) < min(dated):
                own = [max(c for c in codes if c < at)] if max(codes) > min(dated) else [min(codes)]
            else:
                own = [c for c in codes if c > at and not any(at < other < c for other in dated)]
                own = [c for c in own if not looks_like_days(codes[c])][:1] or own[-1:]
            if own:
                yield codes[own[0]], days, [(row, c) for c in (at, *own, *weekdays)]
            elif not codes and at in above and len(cells) == len(dated) and (len(above) > 1 or len(cells) == 1):
                yield above[at][0], days, [(row, at), above[at][1]]


def tidy_day_types(draft: Draft) -> None:
    """A long list of single dates gets a short spelling."""
    for each in draft.day_types:
        if re.fullmatch(r"\d{4}-\d\d-\d\d(?:; \d{4}-\d\d-\d\d)+", each["days"]):
            each["days"] = days_text(map(dt.date.fromisoformat, each["days"].split("; ")))


def settle_day_types(draft: Draft, row: Row = NOWHERE) -> None:
    """A date has one type. Where the file gives it two, the trains get their dates and there are no types."""
    types = draft.types
    shared = (
        (one, other)
        for at, (one, days) in enumerate(types)
        for other, earlier in types[:at]
        if parse_days(days).overlaps(parse_days(earlier))
    )
    if not (pair := next(shared, None)):
        return
    hours = [each for station in draft.stations.values() for each in station.get("staffed_hours", ())]
    for details in [train.details for train in draft.trains] + hours:
        days = parse_days(words := details.get("days", "Dagl"), types)
        named = [own for code, own in types if re.search(rf"(?<![\w-]){re.escape(code)}(?![\w-])", words, re.I)]
        if named:
            details["days"] = days_text(days.dates(*days.period)) if days.period else "; ".join(named)
    draft.day_types.clear()
    draft.remark(
        row,
        f"{pair[1]} och {pair[0]} har ett datum gemensamt och kan inte vara dagtyper. Tågen får datumen i stället.",
        f"{pair[1]} and {pair[0]} share a date and cannot be day types. The trains get the dates instead.",
    )
