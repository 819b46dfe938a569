"""What a railway lays down beside its book: a name for its rules, its own phrases and references, and stricter ways."""

import re
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, Literal

from bilingual import Text

PhraseName = Literal[
    "ask",
    "grant",
    "grant_after",
    "out",
    "in",
    "staffed",
    "unstaffed",
    "may_start",
    "clear",
    "current_off",
    "current_on",
]
# The standard phrases, with what each must name in braces.
PHRASES: dict[PhraseName, Text] = {
    "ask": Text("Klart för tåg {train} till {station}?", "Is it clear for train {train} to {station}?"),
    "grant": Text("Klart för tåg {train} till {station}", "Clear for train {train} to {station}"),
    "grant_after": Text(
        "Då tåg {other} är inne, klart för tåg {train} till {station}",
        "When train {other} is in, clear for train {train} to {station}",
    ),
    "out": Text("Tåg {train} ut", "Train {train} out"),
    "in": Text("Tåg {train} in i {station}", "Train {train} in at {station}"),
    "staffed": Text("{station} bevakad", "{station} is staffed"),
    "unstaffed": Text("Fri genomfart i {station}", "Free passage through {station}"),
    "may_start": Text("Får börja", "May start"),
    "clear": Text("⟨Bandispositionen är avslutad⟩", "The line is clear"),
    "current_off": Text("Ledningen får frånkopplas", "The current may be switched off"),
    "current_on": Text("Ledningen är tillkopplad", "The current is on"),
}
HOLE = re.compile(r"\{(\w*)\}")

# What a railway may tighten: the flag of `RuleBook` that it sets, and to what.
STRICTER: dict[str, tuple[Text, str, object]] = {
    "dispatcher_grants": (
        Text("Bara tågledaren beviljar ⟨bandisposition⟩er", "Only the dispatcher grants possessions"),
        "station_may_grant",
        False,
    ),
    "no_waiver": (
        Text("Inga undantag från tiden före tåg", "The margin before a train is never waived"),
        "may_waive_margin",
        False,
    ),
    "no_following": (Text("Inga följtåg", "No following trains"), "following", "never"),
    "no_bankers": (Text("Inga pålok", "No bankers"), "bankers", False),
    "extra_waits_for_crews": (
        Text("Extratåg inväntar kvitto från de tåg det möter", "An extra waits for the crews that it meets to sign"),
        "extra_waits_for_crews",
        True,
    ),
    "both_sign": (
        Text("Både tågbefälhavare och förare kvitterar tidtabell", "Both guard and driver sign for a timetable"),
        "guard_and_driver_sign",
        True,
    ),
}


@dataclass(frozen=True)
class OwnRules:
    """As the railway document's `own_rules`."""

    name: str = ""
    phrases: Mapping[str, str] = field(default_factory=dict)
    # By the book's citation as it is printed in English.
    references: Mapping[str, str] = field(default_factory=dict)
    stricter: tuple[str, ...] = ()
    up_is_rising: bool = False
    # That of the phrases.
    language: str = "sv"

    @classmethod
    def of(cls, stored: Mapping[str, Any], language: str) -> "OwnRules":
        return cls(**{**stored, "stricter": tuple(stored.get("stricter", ())), "language": language})

    def problems(self) -> Iterator[tuple[str, Text]]:
        """Each field that is wrong, and why."""
        for name in sorted(set(self.stricter) - STRICTER.keys()):
            yield "stricter", _choose(name, STRICTER)
        said = {name: text.spoken(self.language) for name, text in PHRASES.items()} | dict(self.phrases)
        for name, words in self.phrases.items():
            if name not in PHRASES:
                yield f"phrases.{name}", _choose(name, PHRASES)
            elif set(HOLE.findall(words)) != (holes := set(HOLE.findall(PHRASES[name].en))):
                listed = ", ".join(f"{{{hole}}}" for hole in sorted(holes))
                exactly = Text(f"Frasen ska innehålla just {listed}.", f"The phrase must have exactly {listed}.")
                yield (
                    f"phrases.{name}",
                    exactly if holes else Text("Frasen har inga fält.", "The phrase has no fields."),
                )
            elif [other.casefold() for other in said.values()].count(words.casefold()) > 1:
                same = Text("Två fraser får inte lyda lika. Ändra den ena.", "No two phrases may be alike. Change one.")
                yield f"phrases.{name}", same


def _choose(name: str, known: Mapping[Any, object]) -> Text:
    listed = ", ".join(known)
    return Text(f"{name} är okänt. Välj bland {listed}.", f"{name} is unknown. Choose from {listed}.")


NONE = OwnRules()
# Those of the railway that is being worked or shown; see `dispatch.rules.books.worded_by`.
in_use: ContextVar[OwnRules] = ContextVar("own_rules", default=NONE)
