"""What each paragraph says, and the way from a citation to it."""

import re
import tomllib
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from importlib.resources import files
from typing import Any

from bilingual import Text
from dispatch.rules.citations import BESIDE, BOOK_NAMES, OWN, OWN_RULES, Citation

BOOKS = (*BOOK_NAMES, OWN)
OWN_NAME = "Tågledare"

# "§ 29:2", "§§ 55–57", "§ 57 a", "§ 29 mom. 2"; what follows the first paragraph and moment is ignored.
_NUMBERED = re.compile(r"(?:§+ ?)?(\d+)(?:(?:: ?|,? mom\.? ?)(\d+|[a-z]\b)| ?([a-z])\b)?")


class Treatment(StrEnum):
    """What the product does about a part of a paragraph. From the most to the least."""

    ENFORCES = "enforces"
    CALCULATES = "calculates"
    REMINDS = "reminds"
    PEOPLE = "people"

    @property
    def label(self) -> Text:
        return {
            Treatment.ENFORCES: Text("Tågledare upprätthåller", "Tågledare enforces"),
            Treatment.CALCULATES: Text("Tågledare räknar ut", "Tågledare calculates"),
            Treatment.REMINDS: Text("Tågledare påminner", "Tågledare reminds"),
            Treatment.PEOPLE: Text("Personalens sak", "Left to people"),
        }[self]


@dataclass(frozen=True, slots=True)
class Moment:
    number: str
    text: Text


@dataclass(frozen=True, slots=True)
class Part:
    """One clause. `name`, such as "sao-1968 29:2/margin", is what a test names it by."""

    name: str
    citation: Citation
    treatment: Treatment
    text: Text

    @property
    def moment(self) -> str:
        return self.citation.place.partition(":")[2] or "–"


@dataclass(frozen=True, slots=True)
class Account:
    """One paragraph. `citation` names the whole of it.

    One without `parts` is wholly left to people, or is the product's own. `treatment` is the most that is done about
    any part, `extent` all that is done, and `code` the main place for that under `dispatch`.
    """

    citation: Citation
    title: Text
    text: Text
    treatment: Treatment
    code: str
    extent: str
    moments: tuple[Moment, ...]
    parts: tuple[Part, ...] = ()

    @property
    def by_treatment(self) -> list[tuple[Treatment, list[Part]]]:
        found = ((each, [part for part in self.parts if part.treatment is each]) for each in Treatment)
        return [(treatment, parts) for treatment, parts in found if parts]

    def moment(self, citation: Citation) -> Moment | None:
        """The moment that a citation such as § 29:2 or § 63 d points at."""
        parts = _parts(citation)
        return next((moment for moment in self.moments if [moment.number] == parts[1:2]), None)


def book_name(book: str) -> str:
    return OWN_NAME if book == OWN else BOOK_NAMES[book]


def about(book: str) -> Text:
    return _read(book)[0]


def paragraphs(book: str) -> tuple[Account, ...]:
    """In the order of the book."""
    return tuple(_read(book)[1].values())


def account(citation: Citation) -> Account | None:
    if citation.book not in BOOKS:
        return None
    accounts = _read(citation.book)[1]
    parts = _parts(citation)
    # Säf § 57 a is a paragraph of its own, whereas § 63 d is a point of § 63.
    lettered = "".join(parts[:2]) if parts[1:] and parts[1].isalpha() else ""
    return accounts.get(lettered) or accounts.get(parts[0])


def find_citation(text: str) -> Citation | None:
    """Read a printed citation in either language. None unless there is an account of it."""
    words = _plain(text.rpartition(BESIDE)[2])
    for book in BOOKS:
        name = _plain(book_name(book))
        if words.startswith(name):
            place = words.removeprefix(name).lstrip(":, ")
            return _own_rule(place) if book == OWN else _in_book(book, place)
    return None


def _own_rule(name: str) -> Citation | None:
    return next((Citation(OWN, key) for key, title in OWN_RULES.items() if name in (title.sv, title.en)), None)


def _in_book(book: str, place: str) -> Citation | None:
    if numbered := _NUMBERED.match(place):
        paragraph, moment, letter = numbered.groups()
        joined = paragraph + (letter or "")
        if moment:
            citation = Citation(book, f"{paragraph}:{moment}")
        else:
            citation = Citation(book, joined if joined in _read(book)[1] or not letter else f"{paragraph} {letter}")
        return citation if account(citation) else None
    name, *rest = _parts(Citation(book, place))
    key = next((key for key in _read(book)[1] if _plain(key) == name), None)
    if key is None:
        return None
    return Citation(book, f"{key}:{rest[0]}" if rest and rest[0].isdigit() else key)


def _parts(citation: Citation) -> list[str]:
    return re.split(r"[: ]+", citation.place)


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).replace("–", "-").casefold().split())


@cache
def _read(book: str) -> tuple[Text, dict[str, Account]]:
    if book != OWN and book not in BOOK_NAMES:
        raise KeyError(book)
    file = files(__package__).joinpath("books", f"{book}.toml")
    # A book that has no accounts yet cites another's paragraphs.
    tables: dict[str, Any] = tomllib.loads(file.read_text(encoding="utf-8")) if file.is_file() else {"about": ["", ""]}
    description = Text(*tables.pop("about"))
    return description, {key: _account(Citation(book, key), table) for key, table in tables.items()}


def _account(citation: Citation, table: Mapping[str, Any]) -> Account:
    parts = tuple(
        Part(f"{citation.book} {key}", Citation(citation.book, key.partition("/")[0]), Treatment(word), Text(sv, en))
        for key, (word, sv, en) in table.get("parts", {}).items()
    )
    done = [part for part in parts if part.treatment is not Treatment.PEOPLE]
    most = min((part.treatment for part in done), key=list(Treatment).index, default=Treatment.PEOPLE)
    return Account(
        citation=citation,
        title=Text(*table["title"]),
        text=Text(table["sv"], table["en"]),
        treatment=Treatment(table.get("treatment", most)),
        code=table.get("code", ""),
        extent=" ".join(part.text.en for part in done),
        moments=tuple(Moment(number, Text(*pair)) for number, pair in table.get("moments", {}).items()),
        parts=parts,
    )
