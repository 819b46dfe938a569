"""What a spreadsheet cell means: text, a number, yes or no, a time of day."""

import datetime as dt
import math
import re
import unicodedata
from collections.abc import Iterable

from bilingual import Text
from dispatch.formats.errors import FormatError

Cell = str | float | bool | dt.time | dt.date | dt.timedelta

DAY = 24 * 60
LATEST = 3 * DAY - 1

_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")
_NOTHING = re.compile(r"[-–—−.…·\s]*|n/?a|#n/a|#saknas!?|null|none|nan", re.IGNORECASE)
_NUMBER = re.compile(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d{1,2})?)(?:km/h|km/t|kmh|km|m|ton|t|st|%|‰)?")
_DECIMAL = re.compile(r"(\d{1,5})(?:[.,](\d{1,20}))?")
_CLOCK = re.compile(
    r"(?:kl\.? ?)?(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ t])?(\d\d?) ?[:.,h ] ?(\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?"
    r" ?(?:([ap])\.?m\.?|(fm|em))?"
)
_DURATION = re.compile(r"(-?)PT(\d{1,8})H(?:(\d\d?)M)?(?:(\d\d?(?:\.\d+)?)S)?")
_DITTO = {'"', "”", "“", "''", "〃"}
_YES = {"ja", "j", "yes", "y", "x", "true", "sant", "1"}
_NO = {"nej", "n", "no", "false", "falskt", "0"}


class CellError(FormatError):
    """One cell cannot be read; the rest of the file may be."""


def note(cell: Cell) -> str:
    """The cell as text, with its line breaks."""
    if isinstance(cell, str):
        return unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).strip()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell).removesuffix(" 00:00:00")


def text(cell: Cell) -> str:
    """The cell as one line. The number 1 is `1`, never `1.0`."""
    return " ".join(note(cell).split())


def identifier(cell: Cell) -> str:
    """A train's, track's or vehicle's number, without the `.0` that some programs add to a column of figures."""
    return re.sub(r"^(\d+)[.,]0$", r"\1", text(cell))


def key(cell: Cell) -> str:
    """For comparing headings and keywords: `Ank.`, `ANK` and `Ank (tt:mm)` are the same."""
    words = re.sub(r"(?<=\S)\s*[(\[].*?[)\]]", "", unicodedata.normalize("NFKD", text(cell)[:80].casefold()))
    return "".join(c for c in words if c.isalnum())


def is_blank(cell: Cell) -> bool:
    """Empty, or one of the dashes and dots that stand for empty."""
    return cell == "" or (isinstance(cell, str) and _NOTHING.fullmatch(text(cell)) is not None)


def is_ditto(cell: Cell) -> bool:
    """The mark for "the same as above"."""
    return text(cell).strip("-– ") in _DITTO


def _unreadable(cell: Cell, sv: str, en: str) -> CellError:
    shown = text(cell)[:40]
    return CellError(Text(f"”{shown}” är inte {sv}.", f"“{shown}” is not {en}."))


def number(cell: Cell) -> float | None:
    """Takes a decimal comma, spaces between thousands, a unit, and the railway's `4+500` for km 4.5."""
    if is_blank(cell):
        return None
    if isinstance(cell, int | float) and math.isfinite(cell):
        return float(cell)
    digits = text(cell)[:40].lower().replace(" ", "").replace("−", "-")
    if re.fullmatch(r"\d+\+\d{3}", digits):
        digits = digits.replace("+", ".")
    elif "," in digits and "." in digits:
        digits = digits.replace(min(",.", key=digits.index), "")
    if found := _NUMBER.fullmatch(digits):
        return float(found[1].replace(",", "."))
    raise _unreadable(cell, "ett tal", "a number")


def yes_or_no(cell: Cell) -> bool | None:
    if is_blank(cell):
        return None
    if key(cell) in _YES | _NO:
        return key(cell) in _YES
    raise _unreadable(cell, "ja eller nej", "yes or no")


def is_clock_time(cell: Cell) -> bool:
    """Whether the cell can be nothing but a time."""
    if isinstance(cell, str):
        return ":" in cell and _CLOCK.fullmatch(text(cell).lower()) is not None
    return isinstance(cell, dt.time | dt.timedelta | dt.datetime)


def is_time(cell: Cell) -> bool:
    """Whether the cell is written as a time, or is a number that could be one."""
    if not isinstance(cell, str):
        return isinstance(cell, dt.time | dt.timedelta | dt.datetime | float) or (
            isinstance(cell, dt.date) and cell.year <= 1904
        )
    word = text(cell)
    return bool(_DECIMAL.fullmatch(word) or _CLOCK.fullmatch(word.lower()) or _DURATION.fullmatch(word))


def _decimal(cell: Cell) -> tuple[str, str] | None:
    found = _DECIMAL.fullmatch(f"{cell:.10g}" if isinstance(cell, float) else text(cell))
    return (found[1], found[2] or "") if found else None


class Clock:
    """Reads times as minutes from midnight; seconds are dropped.

    A spreadsheet turns `9.00` and `0009` alike into 9, and both `0.25` and 06:00 into 0.25, so such a number is read
    the way the other times beside it are written.
    """

    def __init__(self, beside: Iterable[Cell] = ()) -> None:
        beside = list(beside)
        numbers = [found for cell in beside if (found := _decimal(cell))]
        self._four_digits = any(len(whole) > 2 and not part.strip("0") for whole, part in numbers)
        self._dotted = any(2 < int(whole) < 72 and 0 < len(part) <= 2 for whole, part in numbers)
        self._fractions = any(int(whole) < 3 and len(part) > 2 for whole, part in numbers)
        self._minutes_only = any(24 < int(whole) < 60 and not part for whole, part in numbers)
        # 10.00 as a number is 10, which could as well be minutes.
        self.drops_zeros = any(isinstance(cell, float) and cell % 1 for cell in beside) or any(
            len(part) == 1 for _, part in numbers
        )

    @property
    def has_four_digits(self) -> bool:
        return self._four_digits and not self._dotted

    def is_minutes(self, cell: Cell) -> bool:
        """Whether it may be a time with the hour left out."""
        return not self.has_four_digits and re.fullmatch(r"[.:]?[0-5]?[0-9]", text(cell)) is not None

    def after(self, cell: Cell, before: int | None) -> int | None:
        """As `minutes`, but `52` is the first such minute from `before` on. None if that is needed and missing."""
        if not self.is_minutes(cell):
            if not self.has_four_digits and re.fullmatch(r"[6-9][0-9]", text(cell)):
                raise _unreadable(cell, "ett klockslag", "a time of day")
            return self.minutes(cell)
        figure = int((word := text(cell)).lstrip(".:"))
        may_be_hour = (self.drops_zeros or not isinstance(cell, str)) and figure <= 24 and word == str(figure)
        if before is None:
            return figure * 60 if may_be_hour else None
        minute = before + (figure - before) % 60
        if not (may_be_hour and self.drops_zeros):
            return minute
        # A table that leaves the hour out writes it when it changes.
        reach = 180 if minute // 60 != before // 60 else 0 if self._minutes_only else 60
        return figure * 60 if (figure * 60 - before) % DAY <= reach else minute

    def minutes(self, cell: Cell) -> int | None:
        if is_blank(cell):
            return None
        seconds = self._seconds(cell)
        if seconds is None or not 0 <= seconds < LATEST * 60 + 59:
            raise _unreadable(cell, "ett klockslag", "a time of day")
        # Half a second covers the rounding in a spreadsheet's sums.
        return int(seconds + 0.5) // 60

    def _seconds(self, cell: Cell) -> float | None:
        if isinstance(cell, dt.time | dt.datetime):
            return cell.hour * 3600 + cell.minute * 60 + cell.second + cell.microsecond / 1e6
        if isinstance(cell, dt.timedelta):
            return cell.total_seconds()
        if isinstance(cell, dt.date):
            # Midnight, on the day a spreadsheet counts from.
            return 0 if cell.year <= 1904 else None
        if decimal := _decimal(cell):
            return self._from_number(*decimal, typed=not isinstance(cell, str))
        if duration := _DURATION.fullmatch(text(cell)):
            seconds = int(duration[2]) * 3600 + int(duration[3] or 0) * 60 + float(duration[4] or 0)
            # An .ods counts from a midnight in 1899; far from it, only the time part means anything.
            is_date = duration[1] or seconds > LATEST * 60
            return (-seconds if duration[1] else seconds) % (DAY * 60) if is_date else seconds
        if not (found := _CLOCK.fullmatch(text(cell).lower())) or int(found[2]) > 59:
            return None
        hour = int(found[1])
        if (half := found[4] or found[5]) and hour <= 12:
            hour = hour % 12 + (12 if half in ("p", "em") else 0)
        return hour * 3600 + int(found[2]) * 60 + float((found[3] or "0").replace(",", "."))

    def _from_number(self, whole: str, part: str, *, typed: bool) -> float | None:
        value = float(f"{whole}.{part}0")
        if value > 30_000:
            # A date and time that has lost its format.
            return round(value % 1 * DAY) * 60 if part else None
        if not part.strip("0") and (len(whole) > 2 or (self._four_digits and len(part) != 2)):
            hour, minute = divmod(int(whole), 100)
        elif value < 3 and (len(part) > 2 or self._is_fraction(value, written_in_full=not typed and len(part) == 2)):
            # Written with few decimals, a fraction of a day can fall just short of its minute.
            return round(value * DAY) * 60 if 3 <= len(part) <= 5 else value * DAY * 60
        elif len(part) <= 2:
            hour, minute = int(whole), int(part.ljust(2, "0"))
        else:
            return None
        return hour * 3600 + minute * 60 if minute < 60 else None

    def _is_fraction(self, value: float, *, written_in_full: bool) -> bool:
        if self._dotted or self._fractions:
            return not self._dotted
        return value < 1 and not written_in_full and round(value * DAY, 6).is_integer()
