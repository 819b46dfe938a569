"""Where a rule comes from, and the refusal that quotes it."""

from dataclasses import dataclass, replace
from typing import Literal, cast

from bilingual import Text, speaking
from dispatch.rules import own_rules
from dispatch.rules.vocabulary.codes import RefusalCode

BOOK_NAMES = {
    "saf-1915": "Säf 1915",
    "sao-early": "Äldre säo",
    "toj-1950": "TÖJ",
    "sao-1968": "Säo 1968",
    "signals-1800s": "Äldre signalordning",
}
OWN = "tagledare"
# Between a railway's own reference and the book's.
BESIDE = " / "

# Rules that are in none of the excerpts. They are cited by name, never with a paragraph number.
OwnRule = Literal[
    "reporting",
    "one-train",
    "conditional-grant",
    "meets",
    "hold-first",
    "unstaffed",
    "handover",
    "receipts",
    "withdrawal",
    "corrections",
    "overdue",
    "timetable",
    "single-line",
    "sequence",
    "trolley",
    "crew-worked",
    "day",
    "local",
]
OWN_RULES: dict[OwnRule, Text] = {
    "reporting": Text("tåganmälan", "train reporting"),
    "one-train": Text("ett tåg på sträckan", "one train in a section"),
    "conditional-grant": Text("då-klart", "conditional grant"),
    "meets": Text("möten", "meets"),
    "hold-first": Text("håll först, släpp sedan", "hold first, release second"),
    "unstaffed": Text("obevakad station", "unstaffed station"),
    "handover": Text("överlämning", "handover"),
    "receipts": Text("kvitto före avgång", "receipts before departure"),
    "withdrawal": Text("återkallad order", "withdrawn order"),
    "corrections": Text("rättelser", "corrections"),
    "overdue": Text("uteblivet tåg", "overdue train"),
    "timetable": Text("tidtabellen", "the timetable"),
    "single-line": Text("enkelspårsdrift", "single-line working"),
    "sequence": Text("arbetsgången", "the order of events"),
    "trolley": Text("småfordon med disposition", "a trolley with a possession"),
    "crew-worked": Text("station som tågpersonalen sköter", "a station worked by crews"),
    "day": Text("trafikdagen", "the traffic day"),
    "local": Text("banans egen föreskrift", "the railway's own rule"),
}


@dataclass(frozen=True, slots=True)
class Citation:
    """`Citation("sao-1968", "29:2")` reads "Säo 1968 § 29:2". The part before a colon or space is the paragraph."""

    book: str
    place: str

    def __str__(self) -> str:
        """After the railway's own reference, if it has given one for this moment or its paragraph."""
        mine = own_rules.in_use.get()
        if mine.references:
            with speaking("en"):
                keys = self.printed, replace(self, place=self.paragraph).printed
            if reference := next(filter(None, map(mine.references.get, keys)), None):
                return f"{mine.name} {reference}{BESIDE}{self.printed}".lstrip()
        return mine.name if mine.name and (self.book, self.place) == (OWN, "local") else self.printed

    @property
    def printed(self) -> str:
        if self.book == OWN:
            return f"Tågledare: {OWN_RULES[cast('OwnRule', self.place)]}"
        sign = "§ " if self.place[0].isdigit() else ""
        return f"{BOOK_NAMES[self.book]} {sign}{self.place}"

    @property
    def paragraph(self) -> str:
        return self.place.replace(" ", ":").partition(":")[0]


def own(name: OwnRule) -> Citation:
    if name not in OWN_RULES:
        raise KeyError(name)
    return Citation(OWN, name)


@dataclass(frozen=True, slots=True)
class Refusal:
    """One ground for saying no. `detail` says what is in the way and what to do about it."""

    code: RefusalCode
    detail: Text
    rule: Citation


def out_of_sequence(detail: Text) -> Refusal:
    return Refusal("wrong_state", detail, own("sequence"))
