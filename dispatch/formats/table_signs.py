"""The signs and letters beside a time, and the legend that explains them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from dispatch.formats.cells import Cell, is_time, text

STOP_SIGNS = {
    **dict.fromkeys("x×✕", "request"),
    "a": "set_down",
    "p": "pick_up",
    **dict.fromkeys("⊗⨂", "fixed"),
    **dict.fromkeys("○◯", "technical"),
    **dict.fromkeys("|│¦↓↑~(", "pass"),
}
_MEANINGS = {
    "set_down": r"(endast|bara|enbart|only).*(avstig|set.? ?down|alight)|set.? ?down only|^avstig|för avstig",
    "pick_up": r"(endast|bara|enbart|only).*(påstig|pick.? ?up|board)|pick.? ?up only|^påstig|för påstig",
    "request": r"behov|begäran|request|av- (och|eller) påstig|på- (och|eller) avstig",
    "technical": r"utan (resande|trafik)?utbyte|without exchange|tekniskt|technical",
    "fixed": r"fast uppehåll|ovillkorligt|fixed stop",
    "pass": r"^(tåget )?(passerar|stannar (inte|ej)|passes|does not stop)\W*$",
}
_SYMBOL = r"[^\w\s.,:;=/\"'”“()\[\]–—−-]|[¹²³⁴-⁹]"
_MARK = rf"\*+|{_SYMBOL}|[^\W\d_]"
_MARKS = rf"(?:[^\W\d_]|{_SYMBOL}|[ ,()\[\]]){{0,8}}?"
_FIGURES = r"\d\d?[:.,] ?\d\d(?::\d\d)?|\d\d?[.,]\d|[.:]?\d\d|\d{1,4}"
_MARKED = re.compile(rf"({_MARKS})({_FIGURES})(?: ?[-–/ ] ?({_FIGURES}))?({_MARKS})(?: (\d)\))?")
_LABELLED = re.compile(r"(ank|avg|arr|dep)\.? ?(?=\d)", re.IGNORECASE)
_STATED = re.compile(rf"(\*+|\w{{1,3}}|{_SYMBOL})(?:\)? ?=|\)|:| [-–]) ?(.*[^\W\d_]{{3}}.*|\d.*/.*|\d{{4}}-.*)")
_LOOSE = re.compile(rf"({_MARK}) (.*[^\W\d_]{{3}}.*)|(\*+|{_SYMBOL})([^\W\d_]{{3}}.*)")
_NEXT_ENTRY = re.compile(r"\n|(?<=[^\s=])[;,]?\s+(?=[^\s=]{1,2} ?= ?\S)")
_LEGEND = re.compile(
    r"(?:tecken)?förklaring(?:ar)?:?\s*|(?:fotnoter|anmärkningar|legend|key|notes|footnotes)(?::\s*|$)", re.IGNORECASE
)


class Written(NamedTuple):
    """A cell among the times: no, one or two times, and the signs."""

    times: tuple[Cell, ...] = ()
    marks: tuple[str, ...] = ()


@lru_cache(maxsize=8192, typed=True)
def written(cell: Cell) -> Written | None:
    """None for what is neither times nor signs."""
    if is_time(cell):
        return Written((cell,))
    word = _LABELLED.sub("", text(cell)[:40])
    if word.lower().rstrip(".") in ("pass", "passerar"):
        return Written((), ("|",))
    if found := _MARKED.fullmatch(word):
        times = tuple(time for time in (found[2], found[3]) if time)
        beside = f"{found[1]} {found[4]}"
        if re.search(r"[^\W\d_]{3}", beside) or (len(times) == 2 and times[0].isdigit() and len(times[0]) < 4):
            return None
        passes = ["("] if re.search(r"[(\[] ?$", found[1]) else []
        return Written(times, (*passes, *re.findall(_MARK, beside), *filter(None, [found[5]])))
    if re.fullmatch(rf"\(?(?:{_MARK})\)?(?:[ ,]+(?:{_MARK})\)?){{0,2}}", word):
        return Written((), tuple(re.findall(_MARK, word)))
    return None


def legend_entries(cells: list[Cell], *, loosely: bool) -> list[tuple[str, str]]:
    """The letters and their texts, if the row holds nothing else. `loosely` needs no `=` between the two."""
    parts = []
    for cell in cells:
        whole = cell[:5000] if isinstance(cell, str) else text(cell)
        heading = _LEGEND.match(whole)
        parts += [text(part) for part in _NEXT_ENTRY.split(whole[heading.end() if heading else 0 :]) if part.strip()]
    entries: list[tuple[str, str]] = []
    while parts:
        part = parts.pop(0)
        if loosely and parts and re.fullmatch(rf"(?:{_MARK}|\d)\)?(?: ?[=:])?", part):
            part = f"{part.rstrip(' =:')} = {parts.pop(1 if parts[0] == '=' and parts[1:] else 0)}"
            parts = parts[1:] if parts[:1] == ["="] else parts
        if (found := _STATED.fullmatch(part)) and (len(found[1]) < 3 or "=" in part):
            entries.append((found[1], found[2]))
        elif loosely and (found := _LOOSE.fullmatch(part)):
            entries.append((found[1] or found[3], found[2] or found[4]))
        elif entries and written(part) is None:
            # The text went on after a comma, or on a new line.
            entries[-1] = (entries[-1][0], f"{entries[-1][1]}, {part}")
        else:
            return []
    return entries


@dataclass(frozen=True)
class Entry:
    letter: str
    text: str
    sheet: str = ""
    row: int = 0

    @property
    def stop(self) -> str | None:
        """The kind of stop, if that is what the text describes."""
        words = self.text.lower()
        if "avstig" in words and "påstig" in words and re.search(r"stannar|uppehåll", words):
            return "request"
        if re.search(_MEANINGS["request"], words) and re.search(r"(av|på)- ", words):
            return "request"
        if re.match(r"(tåget )?(går|körs|runs)\b", words):
            return None
        return next((stop for stop, pattern in _MEANINGS.items() if re.search(pattern, words)), None)


def explaining(entries: Iterable[Entry], letter: str, sheet: str, row: int) -> Entry | None:
    """Each table may have a legend of its own, so the nearest below is taken first."""

    def plain(mark: str) -> str:
        return mark.translate(str.maketrans("×✕¹²³⁴⁵⁶⁷⁸⁹", "xx123456789")).casefold()

    return min(
        (entry for entry in entries if plain(entry.letter) == plain(letter)),
        key=lambda entry: (entry.sheet != sheet, entry.letter != letter, entry.row < row, abs(entry.row - row)),
        default=None,
    )
