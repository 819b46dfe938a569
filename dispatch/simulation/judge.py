"""The judge: an account of where trains and gangs physically are.

It imports nothing from the product, so a mistake in the rules cannot also be a mistake here.
"""

import datetime as dt
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

# A pair of stations, and on double track the station that the rail normally leads to.
Rail = tuple[frozenset[str], str]
# From one station to the next.
Step = tuple[str, str]


class Violation(NamedTuple):
    kind: str
    at: dt.datetime
    detail: str


@dataclass(frozen=True)
class Journey:
    steps: frozenset[Step]
    rails: frozenset[Rail]
    to: str
    since: dt.datetime
    railcar: bool
    electric: bool


class Judge:
    """`document` is the railway document. A train is any hashable name, and so is a closure of the line."""

    def __init__(self, document: Mapping[str, Any]) -> None:
        self._double = {frozenset((s["from"], s["to"])) for s in document["sections"] if s.get("tracks") == 2}
        self._book = document.get("rulebook", "sao-1968")
        self.violations: list[Violation] = []
        self.standing: dict[Hashable, str] = {}
        self.moving: dict[Hashable, Journey] = {}
        self._closed: dict[Hashable, frozenset[Rail]] = {}
        self._dead: dict[Hashable, frozenset[Rail]] = {}
        self._out_of_use: dict[Hashable, frozenset[Rail]] = {}
        self._signed: set[Hashable] = set()

    def departs(
        self,
        at: dt.datetime,
        train: Hashable,
        route: Sequence[str],
        *,
        origin: str,
        traction: str = "",
        receipts: Iterable[Hashable] = (),
    ) -> None:
        """`receipts` are those that must be signed before the train goes this way."""
        if train in self.moving or self.standing.get(train, origin) != route[0]:
            self._find("not_there", at, f"{train} was sent from {route[0]}, where it is not")
        journey = self.found_on_the_line(at, train, route, traction=traction)
        for other, ahead in self.moving.items():
            if other == train or journey.rails.isdisjoint(ahead.rails):
                continue
            if any((b, a) in ahead.steps for a, b in journey.steps):
                self._find("opposing", at, f"{train} left {route[0]} against {other}")
            elif not self._may_follow(journey, ahead):
                self._find("following", at, f"{train} left {route[0]} too close behind {other}")
        for closure, rails in (self._closed | (self._dead if journey.electric else {})).items():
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
        self, at: dt.datetime, train: Hashable, route: Sequence[str], *, traction: str = ""
    ) -> Journey:
        unused = {rail for rails in self._out_of_use.values() for rail in rails}
        taken = [(b, a) if self._rail(a, b) in unused else (a, b) for a, b in pairwise(route)]
        kind = traction == "railcar", traction == "electric"
        self.moving[train] = Journey(frozenset(pairwise(route)), self._rails(taken), route[-1], at, *kind)
        return self.moving[train]

    def closes(self, closure: Hashable, steps: Iterable[Step]) -> None:
        """A tree falls where it will, so a train that is already there is nobody's fault."""
        self._closed[closure] = self._rails(steps)

    def gang_goes_out(
        self,
        at: dt.datetime,
        gang: Hashable,
        steps: Iterable[Step],
        *,
        sharing_with: Collection[Hashable] = (),
        overhead_only: bool = False,
    ) -> None:
        """`sharing_with` is the train that it starts behind, or goes to help."""
        rails = (self._dead if overhead_only else self._closed)[gang] = self._rails(steps)
        for train, journey in self.moving.items():
            if train not in sharing_with and journey.rails & rails and (journey.electric or not overhead_only):
                self._find("blocked", at, f"{gang} went out where {train} is")

    def diverts(self, working: Hashable, route: Sequence[str]) -> None:
        """Trains that would take the rail along the route take the other one."""
        self._out_of_use[working] = self._rails(pairwise(route))

    def opens(self, closure: Hashable) -> None:
        for account in (self._closed, self._dead, self._out_of_use):
            account.pop(closure, None)

    def signs(self, receipt: Hashable) -> None:
        self._signed.add(receipt)

    def _rail(self, a: str, b: str) -> Rail:
        pair = frozenset((a, b))
        return pair, b if pair in self._double else ""

    def _rails(self, steps: Iterable[Step]) -> frozenset[Rail]:
        return frozenset(self._rail(a, b) for a, b in steps)

    def _may_follow(self, second: Journey, first: Journey) -> bool:
        if self._book == "toj-1950":
            return first.railcar and second.railcar
        return self._book == "signals-1800s" and second.since - first.since >= dt.timedelta(minutes=5)

    def _find(self, kind: str, at: dt.datetime, detail: str) -> None:
        self.violations.append(Violation(kind, at, detail))
