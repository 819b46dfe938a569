"""Text in Swedish and English, written side by side.

A pair instead of a gettext catalogue: the rules run without Django, and the journal stores both wordings of an entry
at the moment it is made.

A Swedish word in ⟨angle brackets⟩ is a term: it is looked up when the text is read, so that each railway gets the words
of its own rule book. Users' words have no brackets, and are never changed.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

LANGUAGES = ("sv", "en")

_language: ContextVar[str] = ContextVar("language", default="en")
_terms: ContextVar[Mapping[str, str] | None] = ContextVar("terms", default=None)
_TERM = re.compile("⟨([^⟨⟩]+)⟩")


class Text:
    """`str()` gives the wording in the reader's language."""

    __slots__ = ("_sv", "en")
    __match_args__ = ("sv", "en")

    def __init__(self, sv: str, en: str) -> None:
        self._sv, self.en = sv, en

    @property
    def sv(self) -> str:
        return _TERM.sub(self._term, self._sv) if "⟨" in self._sv else self._sv

    def _term(self, marked: re.Match[str]) -> str:
        if marked[0] in self.en:  # Only someone's own words are the same in both languages.
            return marked[0]
        word = marked[1]
        found = (_terms.get() or {}).get(word.lower())
        return (
            word
            if found is None
            else found[:1].upper() + found[1:]
            if word[0].isupper() and word[1].islower()
            else found
        )

    @classmethod
    def verbatim(cls, words: str) -> "Text":
        """Names and users' own words, which are never translated."""
        return cls(words, words)

    @classmethod
    def join(cls, separator: str, parts: Iterable["Text"]) -> "Text":
        kept = [part for part in parts if part]
        return cls(separator.join(part._sv for part in kept), separator.join(part.en for part in kept))

    def spoken(self, language: str) -> str:
        return self.sv if language == "sv" else self.en

    def __str__(self) -> str:
        return self.spoken(_language.get())

    def __repr__(self) -> str:
        return f"Text(sv={self.sv!r}, en={self.en!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and self.en == other.en and self.sv == other.sv

    def __hash__(self) -> int:
        return hash(self.en)

    def __bool__(self) -> bool:
        return bool(self._sv or self.en)

    def __add__(self, other: "Text | str") -> "Text":
        if isinstance(other, str):
            return Text(self._sv + other, self.en + other)
        return Text(self._sv + other._sv, self.en + other.en)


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


def use_terms(terms: Mapping[str, str]) -> None:
    """By each term in lower case, what to say instead."""
    _terms.set(terms)
