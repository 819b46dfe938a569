"""The signals of the two books that describe them: what each means, and how it looks and sounds."""

import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from bilingual import Text
from dispatch.rules.citations import Citation

SIGNAL_BOOKS = ("saf-1915", "signals-1800s")

_INSTRUMENTS = {
    "whistle": Text("Lokvissla", "Engine whistle"),
    "pipe": Text("Signalpipa", "Pocket whistle"),
    "horn": Text("Signalhorn", "Horn"),
}
_NOTES = {
    ".": Text("kort", "short"),
    "-": Text("lång", "long"),
    "=": Text("ihållande", "sustained"),
    " ": Text("paus", "pause"),
}


@dataclass(frozen=True, slots=True)
class Aspect:
    """One way of showing a signal. `drawing` is an id in static/handbook/signals.svg."""

    drawing: str
    text: Text


@dataclass(frozen=True, slots=True)
class Sound:
    """`pattern` is written with . for short, - for long, = for sustained and a space for a pause."""

    instrument: str
    pattern: str

    @property
    def name(self) -> Text:
        return _INSTRUMENTS[self.instrument]

    @property
    def spelled(self) -> Text:
        return Text.join(", ", (_NOTES[note] for note in self.pattern))


@dataclass(frozen=True, slots=True)
class Signal:
    key: str
    number: str
    name: Text
    meaning: Text
    rules: tuple[Citation, ...]
    day: tuple[Aspect, ...]
    night: tuple[Aspect, ...]
    sounds: tuple[Sound, ...]


@cache
def signals(book: str) -> tuple[Signal, ...]:
    """Empty for a book that describes none."""
    if book not in SIGNAL_BOOKS:
        return ()
    tables = tomllib.loads(files(__package__).joinpath("aspects", f"{book}.toml").read_text(encoding="utf-8"))
    return tuple(
        Signal(
            key=key,
            number=table.get("number", ""),
            name=Text(*table["name"]),
            meaning=Text(table["sv"], table["en"]),
            rules=tuple(Citation(book, place) for place in table["rules"]),
            day=_aspects(table.get("day", {})),
            night=_aspects(table.get("night", {})),
            sounds=tuple(Sound(*pair) for pair in table.get("sounds", {}).items()),
        )
        for key, table in tables.items()
    )


def signals_of(citation: Citation) -> tuple[Signal, ...]:
    """The signals that the cited paragraph describes."""
    whole = Citation(citation.book, citation.paragraph)
    return tuple(signal for signal in signals(citation.book) if whole in signal.rules)


def _aspects(table: dict[str, list[str]]) -> tuple[Aspect, ...]:
    return tuple(Aspect(drawing, Text(*pair)) for drawing, pair in table.items())
