"""Running days: `Dagl`, `M-F`, `L S 2027-06-01..2027-08-31 utom 2027-06-26`, in Swedish or English.

Weekdays are limited to the date ranges beside them, single dates are added, `utom` takes days away and a semicolon
starts afresh. The code of a day type stands where a weekday could.
"""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache

import holidays

from bilingual import Text

WEEKDAYS = ("M", "Ti", "O", "To", "F", "L", "S")
# No date outside these can be asked about, so a period that reaches past one is as good as open.
FIRST_DAY, LAST_DAY = dt.date(1850, 1, 1), dt.date(2199, 12, 31)
_DAY = dt.timedelta(days=1)
_ANY_YEAR = 2027

# A pattern is a set of (weekday, is a holiday).
_Pattern = frozenset[tuple[int, bool]]
_Span = tuple[dt.date, dt.date]
# Day types, each as its code and its own running days.
Types = tuple[tuple[str, str], ...]


def _pattern(ordinary: Iterable[int], holiday: Iterable[int]) -> _Pattern:
    return frozenset([(day, False) for day in ordinary] + [(day, True) for day in holiday])


_DAILY = _pattern(range(7), range(7))
_WEEKDAY_WORDS = {
    word: number
    for number, words in enumerate(
        [
            "m må mån månd måndag måndagar mo mon monday mondays",
            "ti tis tisd tisdag tisdagar tu tue tues tuesday tuesdays",
            "o on ons onsd onsdag onsdagar w we wed wednesday wednesdays",
            "to tor tors torsd torsdag torsdagar th thu thur thurs thursday thursdays",
            "f fr fre fred fredag fredagar fri friday fridays",
            "l lö lör lörd lördag lördagar sa sat saturday saturdays",
            "s sö sön sönd söndag söndagar su sun sunday sundays",
        ]
    )
    for word in words.split()
}
_PATTERN_WORDS = {
    word: pattern
    for words, pattern in [
        ("dagl dagligen dgl alla daily every everyday all", _DAILY),
        ("vard vardag vardagar", _pattern(range(6), ())),
        ("mf weekday weekdays", _pattern(range(5), ())),
        ("soh", _pattern([6], range(7))),
        ("h helgd helgdag helgdagar holiday holidays hol", _pattern((), range(7))),
        ("helg helger weekend weekends", _pattern([5, 6], [5, 6])),
        ("aldrig never", _pattern((), ())),
    ]
    for word in words.split()
}
_EXCEPT = {"utom", "ej", "inte", "förutom", "except", "not", "excl"}
_AFRESH = {";", "även", "also"}
_FILLER = {"och", "samt", "and", "dagar", "dag", "days", "day", "endast", "only", "går", "runs", "under", "public"}
_MONTHS = {
    name: number
    for number, names in enumerate(
        ["jan", "feb", "mar", "apr", "maj may", "jun", "jul", "aug", "sep", "okt oct", "nov", "dec"], 1
    )
    for name in names.split()
}
_DATE = (
    r"\d{4}[-/.]\d\d?[-/.]\d\d?(?:[ t]00:00(?::00)?)?|\d{8}|\d\d?[-/.]\d\d?[-/. ]\d{4}"
    r"|\d\d?\.?[ -]?[a-z]{3,9}\.?[ -]\d{4}|[a-z]{3,9}\.? \d\d?,? \d{4}"
)
_TOKEN = re.compile(
    rf"(?P<first>{_DATE})(?:\s*(?:-+|\.\.+|/|till|to|t\.?o\.?m\.?)\s*(?P<last>{_DATE}))?(?!\d)"
    r"|(?P<word>[^\W\d_]+|;)(?:\.?\s*-\s*(?!och\b)(?P<until>[^\W\d_]+))?"
    r"|(?P<gap>[\s,.+&/():]+|-\s*och\b)"
    r"|(?P<other>[^\s,;]+)"
)
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))


class DaysError(ValueError):
    def __init__(self, detail: Text) -> None:
        super().__init__(detail.en)
        self.detail = detail


@cache
def _holidays(year: int) -> frozenset[dt.date]:
    def is_eve(day: dt.date) -> bool:
        return (day.month, day.day) in ((12, 24), (12, 31)) or (day.month == 6 and day.day > 18 and day.weekday() == 4)

    # Eves are not helgdagar, though some releases of the package list them.
    listed = holidays.Sweden(years=year, include_sundays=False)  # type: ignore[attr-defined,no-untyped-call,unused-ignore]
    return frozenset(day for day in listed if not is_eve(day))


def is_holiday(day: dt.date) -> bool:
    """A Swedish public holiday; an ordinary Sunday is not one."""
    return day in _holidays(day.year)


def each_day(first: dt.date, last: dt.date) -> Iterator[dt.date]:
    return map(dt.date.fromordinal, range(first.toordinal(), last.toordinal() + 1))


@dataclass
class _Group:
    pattern: _Pattern | None = None
    spans: list[_Span] = field(default_factory=list)
    dates: set[dt.date] = field(default_factory=set)
    types: list["Days"] = field(default_factory=list)

    @property
    def chooses(self) -> bool:
        return self.pattern is not None or bool(self.types)

    def includes(self, day: dt.date) -> bool:
        if day in self.dates:
            return True
        if self.spans and not any(first <= day <= last for first, last in self.spans):
            return False
        if any(each.includes(day) for each in self.types):
            return True
        if self.pattern is None:
            return bool(self.spans) and not self.types
        return self.pattern == _DAILY or (day.weekday(), is_holiday(day)) in self.pattern


@dataclass
class _Clause:
    running: list[_Group] = field(default_factory=list)
    excepted: list[_Group] = field(default_factory=list)

    def includes(self, day: dt.date) -> bool:
        return any(g.includes(day) for g in self.running) and not any(g.includes(day) for g in self.excepted)


class Days:
    """The dates a train runs. Made by `parse_days`."""

    def __init__(self, clauses: list[_Clause]) -> None:
        self._clauses = clauses
        self._masks: dict[int, int] = {}
        groups = [group for clause in clauses for group in clause.running + clause.excepted]
        self._years: set[int] = {day.year for day in _named_dates(groups)}
        self._years.update(*(each._years for group in groups for each in group.types))

    def includes(self, date: dt.date) -> bool:
        return any(clause.includes(date) for clause in self._clauses)

    def dates(self, first: dt.date, last: dt.date) -> list[dt.date]:
        return [day for day in each_day(first, last) if self.includes(day)]

    @property
    def period(self) -> _Span | None:
        """The first and last date named, or None when the days go on for ever."""
        running = [group for clause in self._clauses for group in clause.running]
        named = _named_dates(running)
        typed = [each.period for group in running if not group.spans for each in group.types if each.ever]
        named.update(*filter(None, typed))
        if not named or None in typed or any(group.pattern and not group.spans for group in running):
            return None
        return min(named), max(named)

    @property
    def ever(self) -> bool:
        return self.overlaps(self)

    def overlaps(self, other: "Days", first: dt.date | None = None, last: dt.date | None = None) -> bool:
        """Whether both run on some date from `first` to `last`. Either end may be open."""
        first, last = first or dt.date.min, last or dt.date.max
        # Away from the dates that are named, one year is like another.
        named = self._years | other._years | {first.year, last.year, _ANY_YEAR}
        years = {year + step for year in named - {dt.MINYEAR, dt.MAXYEAR} for step in (-1, 0, 1)}
        for year in sorted(year for year in years if first.year <= year <= last.year):
            both = self._mask(year) & other._mask(year)
            if year == last.year:
                both &= (1 << last.timetuple().tm_yday) - 1
            if year == first.year:
                both >>= first.timetuple().tm_yday - 1
            if both:
                return True
        return False

    def _mask(self, year: int) -> int:
        if year not in self._masks:
            days = each_day(dt.date(year, 1, 1), dt.date(year, 12, 31))
            self._masks[year] = sum(1 << index for index, day in enumerate(days) if self.includes(day))
        return self._masks[year]


def _named_dates(groups: Iterable[_Group]) -> set[dt.date]:
    return {day for group in groups for days in (group.dates, *group.spans) for day in days}


def _unknown(word: str) -> DaysError:
    examples = "Dagl, M-F, L S, SoH, 2027-06-25, 2027-06-01..2027-08-31"
    return DaysError(
        Text(
            f"”{word[:40]}” går inte att läsa som gångdagar. Skriv till exempel {examples}. Datum skrivs med årtal.",
            f"“{word[:40]}” cannot be read as running days. Write for example {examples}. A date needs its year.",
        )
    )


def parse_date(text: str) -> dt.date:
    """A date with its year, in any common spelling that can only be read one way."""
    text = text.strip().lower().translate(_DASHES)
    if not re.fullmatch(_DATE, text):
        raise _unknown(text)
    numbers = re.findall(r"\d+", text)
    if name := re.search(r"[a-z]{3}", text):
        year, month, day = int(numbers[1]), _MONTHS.get(name[0], 0), int(numbers[0])
    elif len(numbers) == 1:
        year, month, day = int(text[:4]), int(text[4:6]), int(text[6:])
    elif len(numbers[0]) == 4:
        year, month, day = map(int, numbers[:3])
    else:
        day, month, year = map(int, numbers)
        if text.count("/") == 2 and month > 12:
            day, month = month, day
        elif text.count("/") == 2 and day <= 12 and day != month:
            either, other = f"{year}-{month:02}-{day:02}", f"{year}-{day:02}-{month:02}"
            raise DaysError(
                Text(
                    f"Datumet {text} är tvetydigt. Skriv {either} eller {other}.",
                    f"The date {text} is ambiguous. Write {either} or {other}.",
                )
            )
    try:
        return dt.date(year, month, day)
    except ValueError:
        raise DaysError(Text(f"Datumet {text} finns inte.", f"There is no such date as {text}.")) from None


def _span(first: str, last: str) -> _Span:
    start, end = parse_date(first), parse_date(last)
    if end < start:
        raise DaysError(
            Text(f"Perioden {start}–{end} slutar innan den börjar.", f"The period {start}–{end} ends before it starts.")
        )
    return start, end


def _weekdays(word: str, until: str | None) -> _Pattern:
    if until is not None:
        if word not in _WEEKDAY_WORDS or until not in _WEEKDAY_WORDS:
            raise _unknown(f"{word}-{until}")
        first, last = _WEEKDAY_WORDS[word], _WEEKDAY_WORDS[until]
        days = [(first + step) % 7 for step in range((last - first) % 7 + 1)]
        working_week = first == 0 and last < 6
        return _pattern(days, () if working_week else days)
    if word in _PATTERN_WORDS:
        return _PATTERN_WORDS[word]
    if word in _WEEKDAY_WORDS:
        return _pattern([_WEEKDAY_WORDS[word]], [_WEEKDAY_WORDS[word]])
    # Written together, as in LS, TiToL and LSoH; in the order of the week, or "sol" would pass for days.
    if joined := re.fullmatch(r"(m)?(ti)?(o)?(to)?(f)?(l)?(s|soh)?", word):
        return frozenset().union(*(_weekdays(part, None) for part in joined.groups() if part))
    raise _unknown(word)


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower().translate(_DASHES)


def is_reserved(code: str) -> bool:
    """Whether a day type of this code would change what other running days mean."""
    words = {*_EXCEPT, *_AFRESH, *_FILLER, "dagl", "aldrig"}
    return folded(code) in words or bool(re.fullmatch(_DATE, folded(code)))


@lru_cache(maxsize=64)
def _tokens(codes: tuple[str, ...]) -> re.Pattern[str]:
    """A code wins over a weekday of the same letters, but M-F is still a range and 2027-06-05 a date."""
    either = "|".join(map(re.escape, sorted(codes, key=len, reverse=True))) or "(?!)"
    return re.compile(rf"(?P<code>{either})(?!\w|\.?\s*-\s*\w|[/.]\d)|{_TOKEN.pattern}")


@lru_cache(maxsize=8192)
def parse_days(text: str, types: Types = ()) -> Days:
    by_code = {folded(code): days for code, days in types}
    clauses = [_Clause()]
    groups = clauses[-1].running
    previous = ""
    for token in _tokens(tuple(by_code)).finditer(folded(text)):
        word = token["word"] if token["until"] is None else None
        if token["other"]:
            raise _unknown(token["other"])
        if token["gap"] or word in _FILLER:
            continue
        if previous == "except" and (word in _AFRESH or word in _EXCEPT):
            raise _unknown(text)
        if word in _AFRESH:
            clauses.append(_Clause())
            groups, previous = clauses[-1].running, ""
            continue
        if word in _EXCEPT:
            if not clauses[-1].running:
                if len(clauses) > 1:
                    clauses.pop()
                else:
                    clauses[-1].running.append(_Group(_DAILY))
            groups, previous = clauses[-1].excepted, "except"
            groups.append(_Group())
            continue
        kind = "span" if token["last"] else "date" if token["first"] else "weekday"
        if not groups or (kind not in (previous, "date") and groups[-1].spans and groups[-1].chooses):
            groups.append(_Group())
        if kind == "date":
            groups[-1].dates.add(parse_date(token["first"]))
            previous = kind if previous == "except" else previous
            continue
        if kind == "span":
            groups[-1].spans.append(_span(token["first"], token["last"]))
        elif token["code"]:
            groups[-1].types.append(parse_days(by_code[token["code"]]))
        else:
            groups[-1].pattern = (groups[-1].pattern or frozenset()) | _weekdays(token["word"], token["until"])
        previous = kind
    if previous == "except" or not any(clause.running for clause in clauses):
        raise _unknown(text)
    return Days(clauses)


def names_type(text: str, code: str, types: Types) -> bool:
    tokens = _tokens(tuple(folded(each) for each, _ in types)).finditer(folded(text))
    return any(token["code"] == folded(code) for token in tokens)


def without(days: str, first: dt.date, last: dt.date) -> str:
    """Running days less a period. An exception reaches back only to the semicolon before it."""
    if last < first:
        return days
    clauses = filter(str.strip, re.split(r";|\bäven\b|\balso\b", days, flags=re.IGNORECASE))
    return "; ".join(f"{clause.strip()} utom {first}..{last}" for clause in clauses)


def ended(days: str) -> bool:
    """Whether `without` has taken every day away from some date on."""
    return all(re.search(rf" utom [\d-]+\.\.{LAST_DAY}$", clause) for clause in days.split(";"))


def weekdays_text(weekdays: Iterable[int]) -> str:
    """These weekdays (Monday is 0), holiday or not."""
    days = sorted(set(weekdays))
    return "Dagl" if len(days) == 7 else " ".join(WEEKDAYS[day] for day in days) or "Aldrig"


def _listed(dates: list[dt.date]) -> str:
    runs: list[_Span] = []
    for day in dates:
        if runs and day - runs[-1][1] == _DAY:
            runs[-1] = (runs[-1][0], day)
        else:
            runs.append((day, day))
    return ", ".join(str(first) if first == last else f"{first}..{last}" for first, last in runs)


def days_text(dates: Iterable[dt.date]) -> str:
    """A short spelling that `parse_days` reads as exactly these dates."""
    wanted = set(dates)
    if not wanted:
        return "Aldrig"
    first, last = min(wanted), max(wanted)
    if (last - first).days > 40 * len(wanted):
        return _listed(sorted(wanted))
    period = list(each_day(first, last))
    balance = [0] * 7
    for day in period:
        balance[day.weekday()] += 1 if day in wanted else -1
    spellings = [_listed(sorted(wanted))]
    for pattern in (weekdays_text(day for day in range(7) if balance[day] > 0), "M-F", "SoH", "L SoH"):
        usual = set(parse_days(pattern).dates(first, last))
        fewer, more = sorted(usual - wanted), sorted(wanted - usual)
        spellings.append(
            f"{pattern} {first}..{last}"
            + (f" utom {_listed(fewer)}" if fewer else "")
            + (f"; {_listed(more)}" if more else "")
        )
    return min(spellings, key=len)
