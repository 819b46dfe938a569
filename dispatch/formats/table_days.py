"""Running days as posters write them: without a year, inside a title, or as the code of a day type."""

import datetime as dt
import re
from calendar import monthrange
from collections.abc import Iterable, Sequence

from dispatch.planning.days import DaysError, Types, folded, parse_days

_MONTHS = (
    "jan(?:uari|uary)?",
    "feb(?:ruari|ruary)?",
    "mar(?:s|ch)?",
    "apr(?:il)?",
    "ma[jy]",
    "jun[ie]?",
    "jul[iy]?",
    "aug(?:usti?)?",
    "sep(?:t|tember)?",
    "o[kc]t(?:ober)?",
    "nov(?:ember)?",
    "dec(?:ember)?",
)
_MONTH = rf"(?:{'|'.join(_MONTHS)})\b\.?"
_YEAR = r"(?:18|19|20|21)\d\d"
_DAY = r"\d\d?(?::?[ae]\b|st|nd|rd|th)?"
_DATE = re.compile(
    rf"(?<![\w/])(?:(?P<iso>{_YEAR}-\d\d-\d\d)"
    rf"|(?:(?P<day>{_DAY})(?:[/.](?P<figure>\d\d?)(?!\d)|\.? ?(?P<month>{_MONTH}))?"
    rf"|(?P<named>{_MONTH})(?: (?P<after>{_DAY})(?![\w/]))?)(?:(?:,? |[/.])(?P<year>{_YEAR})(?!-\d\d-))?)(?![\w/])"
)
_UNTIL = r"\s*(?:-+|\.\.+|till|to|t\.?o\.?m\.?)\s*"
_WEEKDAY = (
    r"(?:mån|tis|ons|tors?|fre|lör|sön)(?:d|dag|dagar|dagen|dagarna)?|(?:mon|tues|wednes|thurs|fri|satur|sun)days?"
    r"|mon|tue|wed|thu|fri|sat|sun|helg(?:er|dag|dagar)?|vardag(?:ar)?|dagl(?:igen)?|daily|alla dagar|every day"
    r"|week(?:day|end)s?|holidays?|soh|m-[fl]"
)
_JOINING = r"och|samt|and|utom|ej|inte|except|not|även"
_NOT_RUNNING_DAYS = re.compile(
    r"\b(från|fr\.?o\.?m|from|t\.?o\.?m|until|utskriv|uppdater|ändrad|revider|rev\b|version|utgåva|fastställ|upprätt"
    r"|printed|updated|revised|issued|öppet|open)|^(tidtabell|timetable)\W+\d{4}-\d\d-\d\d$"
)
# Every year that the file names for its season, the first first.
Years = Sequence[int]


def month_of(word: str) -> int | None:
    word = re.sub(rf"\.?(?: {_YEAR})?$", "", word.lower())
    return next((number for number, name in enumerate(_MONTHS, 1) if re.fullmatch(name, word)), None)


def years_in(texts: Iterable[str]) -> Years:
    """The latest year named, or both years of a season such as 2026/27."""
    found: list[list[int]] = []
    for words in texts:
        if words.isdigit() or re.search(rf"(tåg|train|nr|no|lok)\.? ?{_YEAR}|^\w{{1,3}} ?\d+$", words, re.IGNORECASE):
            continue
        for year, other in re.findall(rf"(?<![\d.,])({_YEAR})(?!\d)(?:[-–/]((?:\d\d)?\d\d)(?![-\d]))?", words):
            is_season = other and int(other) % 100 == (int(year) + 1) % 100
            found.append([int(year), int(year) + 1] if is_season else [max(int(year), int(other or 0))])
    return max(found, key=lambda years: (years[-1], len(years)), default=[])


def _with_years(words: str, years: Years) -> str:
    """`5, 12 juni` and `26/6–15/8` written out. A date takes what it lacks from the one after it."""
    month = named_year = 0
    later: tuple[int, dt.date] | None = None
    spelled = words
    for found in reversed(list(_DATE.finditer(words))):
        ends_here = later is not None and re.fullmatch(_UNTIL, words[found.end() : later[0]])
        if found["iso"]:
            first = last = dt.date.fromisoformat(found["iso"])
            named_year = first.year
        else:
            month = int(found["figure"] or 0) or month_of(found["month"] or found["named"] or "") or month
            named_year = int(found["year"] or named_year)
            if not (named_year or years):
                raise ValueError(words)
            year = named_year or years[0 if month > 7 else -1]
            day = int(re.sub(r"\D", "", found["day"] or found["after"] or "0"))
            if ends_here and later and not found["year"]:
                year = later[1].year - ((month, day) > (later[1].month, later[1].day))
                if year < later[1].year and len(years) == 1 and not named_year:
                    # A winter that starts in the year named.
                    year += 1
                    spelled = spelled[: later[0]] + spelled[later[0] :].replace(str(year), str(year + 1), 1)
            is_month = not (found["day"] or found["after"])
            first = dt.date(year, month, 1 if is_month else day)
            last = dt.date(year, month, monthrange(year, month)[1]) if is_month else first
        if ends_here and later:
            spelled = f"{spelled[: found.start()]}{first}..{spelled[later[0] :]}"
        else:
            starts_before = first == last or re.search(rf"\w\.?{_UNTIL}$", words[: found.start()])
            date = str(last) if starts_before else f"{first}..{last}"
            spelled = spelled[: found.start()] + date + spelled[found.end() :]
        later = (found.start(), last)
    return spelled


def running_days(words: str, years: Years = (), types: Types = ()) -> str:
    """In a spelling that `parse_days` takes, unchanged if it is one already. Raises `DaysError`."""
    try:
        parse_days(words, types)
    except DaysError as error:
        plain = re.sub(r"\b(den|kör|körs|trafik|tidtabell|dagtyp|i|in|på|on)\b", " ", folded(words[:2000]))
        plain = re.sub(r"(?<=dag)(en|arna)\b", "", plain)
        try:
            words = " ".join(_with_years(plain, years).split())
            parse_days(words, types)
        except ValueError:
            raise error from None
        for code, _ in types:
            words = re.sub(rf"(?<![\w-]){re.escape(folded(code))}(?![\w-])", code.replace("\\", ""), words)
        return _only_the_dates(words)
    return _only_the_dates(words) if re.match(r"(?i)\w+(dag|day) \d", words) else words


def _only_the_dates(words: str) -> str:
    """`Lördag 5 juni` is one day, not every Saturday and that day besides."""
    plain = folded(words)
    if ".." in plain or re.search(r"utom|ej|inte|except|not|även|samt|also|;", plain):
        return words
    try:
        dates = re.findall(rf"{_YEAR}-\d\d-\d\d", _with_years(plain, ()))
        weekdays = parse_days(_DATE.sub(" ", plain))
    except ValueError:
        return words
    if dates and not parse_days(words).period and all(weekdays.includes(dt.date.fromisoformat(d)) for d in dates):
        return ", ".join(dates) if not re.search(rf"\d{_UNTIL}\d{{4}}", plain) else words
    return words


def as_days(words: str, years: Years = (), types: Types = ()) -> str | None:
    try:
        return running_days(words, years, types)
    except DaysError:
        return None


def looks_like_days(words: str) -> bool:
    """In whatever year."""
    return as_days(words, (2028,)) is not None


def days_in_title(title: str, years: Years, types: Types) -> str | None:
    """The part of a title or a sheet's name that tells the days: `Tidtabell 2027, lördagar 26/6–15/8`."""
    words = folded(title[:300])
    # A lone letter is a code only where a word says so, or `Bana A` would be a day type.
    lead = r"(?:^|tidtabell |dagtyp |dag |trafik |går |tabell |timetable |type |runs |(?<= och )|(?<= and )|(?<=, ))"
    codes = [
        code
        for code, _ in types
        if re.search(
            rf"\b{re.escape(folded(code))}(?:a|tt?)?\b"
            if len(code) > 2
            else rf"{lead}{re.escape(folded(code))}(?:$|[,:)]| och | and | \(| - |-?(?:dag|trafik|tidtabell| \d{{4}}))",
            words,
        )
    ]
    if codes:
        return " ".join(codes)
    words = re.sub(r"(?<=dag)s(?:trafik|tidtabell|tåg|turer)\w*|(?<=helg)(?:trafik|tidtabell)\w*", "", words)
    words = re.sub(r"\b\d\d?[.:]\d\d\b(?![./]\d)", "#", words)
    dates = re.sub(r"\?P<\w+>", "?:", _DATE.pattern)
    piece = rf"(?:\b(?:{_WEEKDAY})\b\.?|{dates})"
    gap = rf"(?:[\s,&+/()-]|\.\.|\b(?:{_JOINING}|till|to|t\.?o\.?m\.?|den|i|under)(?!\w))+"
    found = []
    for run in re.finditer(rf"(?:\b(?:utom|ej|inte|except|not) )?{piece}(?:{gap}{piece})*", words):
        is_weekday = re.search(rf"\b(?:{_WEEKDAY})\b", run[0])
        # `Jul` is Christmas more often than July.
        if not (is_weekday or re.search(rf"\d/\d|\d-\d\d-|\d\.\d|{_MONTH}", run[0])) or run[0].startswith("jul "):
            continue
        days = as_days(run[0], years)
        if days and (is_weekday or ".." in days or _is_period(days) or not _NOT_RUNNING_DAYS.search(words)):
            found.append(days)
    joined = " ".join(found)
    return joined[0].upper() + joined[1:] if found and as_days(joined) else None


def _is_period(days: str) -> bool:
    return bool(re.fullmatch(rf"(?:[\s,]*(?:och )?\d{{4}}-\d\d-\d\d{_UNTIL}\d{{4}}-\d\d-\d\d)+", folded(days)))


def narrowed(said: Iterable[str | None], types: Types) -> str | None:
    """What stands nearest the train comes first and decides. Weekdays and a period from further off complete it."""
    first, *others = [*filter(None, said), ""]
    if not first:
        return None

    def is_open(days: str) -> bool:
        return ";" not in days and not re.search(r"\d", days) and parse_days(days, types).period is None

    for other in filter(None, others):
        weekdays, period = (other, first) if _is_period(first) else (first, other)
        if _is_period(period) and is_open(weekdays):
            running, *excepted = re.split(r"(?i)\b(?=(?:utom|ej|inte|except|not)\b)", weekdays, maxsplit=1)
            return " ".join(filter(None, [running.strip(), period, *excepted]))
        if re.match(r"(?i)(går |runs )?(utom|ej|inte|except|not)\b", first) and ";" not in other:
            return f"{other} {first}"
    return first
