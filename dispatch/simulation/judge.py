"""The judge: an account of where trains and gangs physically are.

It imports nothing from the product, so a mistake in the rules cannot also be a mistake here.
"""

import datetime as dt
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

# A pair of stations, and on double track the station that the rail normally leads to.
Rail = tuple[frozenset[str], str]


class Violation(NamedTuple):
    kind: str
    at: dt.datetime
    detail: str


@dataclass(frozen=True)
class Journey:
    steps: frozenset[tuple[str, str]]
    rails: frozenset[Rail]
    to: str
    since: dt.datetime
    railcar: bool


class Judge:
    """`document` is the railway document. A train is any hashable name, and so is a closure of the line."""

    def __init__(self, document: Mapping[str, Any]) -> None:
        self._double = {frozenset((s["from"], s["to"])) for s in document["sections"] if s.get("tracks") == 2}
        self._book = document.get("rulebook", "sao-1968")
        self.violations: list[Violation] = []
        self.standing: dict[Hashable, str] = {}
        self.moving: dict[Hashable, Journey] = {}
        self._closed: dict[Hashable, frozenset[Rail]] = {}
        self._signed: set[Hashable] = set()

    def departs(
        self,
        at: dt.datetime,
        train: Hashable,
        route: Sequence[str],
        *,
        origin: str,
        railcar: bool = False,
        receipts: Iterable[Hashable] = (),
    ) -> None:
        """`receipts` are those that must be signed before the train goes this way."""
        if train in self.moving or self.standing.get(train, origin) != route[0]:
            self._find("not_there", at, f"{train} was sent from {route[0]}, where it is not")
        journey = self.found_on_the_line(at, train, route, railcar=railcar)
        for other, ahead in self.moving.items():
            if other == train or journey.rails.isdisjoint(ahead.rails):
                continue
            if any((b, a) in ahead.steps for a, b in journey.steps):
                self._find("opposing", at, f"{train} left {route[0]} against {other}")
            elif not self._may_follow(journey, ahead):
                self._find("following", at, f"{train} left {route[0]} too close behind {other}")
        for closure, rails in self._closed.items():
            if rails & journey.rails:
                self._find("blocked", at, f"{train} left {route[0]} into {closure}")
        for receipt in receipts:
            if receipt not in self._signed:
                self._find("unsigned", at, f"{train} left {route[0]} with receipt {receipt} unsigned")

    def arrives(self, at: dt.datetime, train: Hashable, station: str) -> None:
        if train in self.moving and self.moving[train].to == station:
            self.found_at(train, station)
        else:
            self._find("not_there", at, f"{train} was reported in at {station}, where it is not")

    def found_at(self, train: Hashable, station: str) -> None:
        self.moving.pop(train, None)
        self.standing[train] = station

    def found_on_the_line(
        self, at: dt.datetime, train: Hashable, route: Sequence[str], *, railcar: bool = False
    ) -> Journey:
        self.moving[train] = Journey(frozenset(pairwise(route)), self._rails(route), route[-1], at, railcar)
        return self.moving[train]

    def closes(self, closure: Hashable, route: Sequence[str], *, one_track: bool = False) -> None:
        """A tree falls where it will, so a train that is already there is nobody's fault."""
        self._closed[closure] = self._rails(route) | self._rails([] if one_track else route[::-1])

    def gang_goes_out(
        self, at: dt.datetime, gang: Hashable, route: Sequence[str], *, one_track: bool = False, behind: Hashable = None
    ) -> None:
        self.closes(gang, route, one_track=one_track)
        for train, journey in self.moving.items():
            if train != behind and journey.rails & self._closed[gang]:
                self._find("blocked", at, f"{gang} went out where {train} is")

    def opens(self, closure: Hashable) -> None:
        self._closed.pop(closure, None)

    def signs(self, receipt: Hashable) -> None:
        self._signed.add(receipt)

    def _rails(self, route: Sequence[str]) -> frozenset[Rail]:
        return frozenset(
            (frozenset((a, b)), b if frozenset((a, b)) in self._double else "") for a, b in pairwise(route)
        )

    def _may_follow(self, second: Journey, first: Journey) -> bool:
        if self._book == "toj-1950":
            return first.railcar and second.railcar
        return self._book == "signals-1800s" and second.since - first.since >= dt.timedelta(minutes=5)

    def _find(self, kind: str, at: dt.datetime, detail: str) -> None:
        self.violations.append(Violation(kind, at, detail))
