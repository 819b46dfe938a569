"""Text in Swedish and English, written side by side.

A pair instead of a gettext catalogue: the rules run without Django, and the journal stores both wordings of an entry
at the moment it is made.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

LANGUAGES = ("sv", "en")

_language: ContextVar[str] = ContextVar("language", default="en")


@dataclass(frozen=True, slots=True)
class Text:
    """`str()` gives the wording in the reader's language."""

    sv: str
    en: str

    @classmethod
    def verbatim(cls, words: str) -> "Text":
        """Names and users' own words, which are never translated."""
        return cls(words, words)

    @classmethod
    def join(cls, separator: str, parts: Iterable["Text"]) -> "Text":
        kept = [part for part in parts if part]
        return cls(separator.join(part.sv for part in kept), separator.join(part.en for part in kept))

    def spoken(self, language: str) -> str:
        return self.sv if language == "sv" else self.en

    def __str__(self) -> str:
        return self.spoken(_language.get())

    def __bool__(self) -> bool:
        return bool(self.sv or self.en)

    def __add__(self, other: "Text | str") -> "Text":
        tail = Text.verbatim(other) if isinstance(other, str) else other
        return Text(self.sv + tail.sv, self.en + tail.en)


NOTHING = Text("", "")


def language() -> str:
    return _language.get()


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)
