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
    route: tuple[str, ...]
    since: dt.datetime
    railcar: bool
    electric: bool


class Judge:
    """`document` is the railway document. A train is any hashable name, and so is a closure of the line."""

    def __init__(self, document: Mapping[str, Any]) -> None:
        self.reads(document)
        self.violations: list[Violation] = []
        self.standing: dict[Hashable, str] = {}
        self.moving: dict[Hashable, Journey] = {}
        # Which of its stops each train last came in at.
        self._stops: dict[Hashable, int] = {}
        self._closed: dict[Hashable, frozenset[Rail]] = {}
        # Bankers and shunting movements, which not even a gang may share the line with.
        self._engines: dict[Hashable, frozenset[Rail]] = {}
        # Small vehicles: where each is, and the trains that its driver expects.
        self._vehicles: dict[Hashable, tuple[frozenset[Rail], Collection[Hashable]]] = {}
        self._dead: dict[Hashable, frozenset[Rail]] = {}
        self._out_of_use: dict[Hashable, frozenset[Rail]] = {}
        self._signed: set[Hashable] = set()

    def reads(self, document: Mapping[str, Any]) -> None:
        self._double = {frozenset((s["from"], s["to"])) for s in document["sections"] if s.get("tracks") == 2}
        self._book = document.get("rulebook", "sao-1968")

    def departs(
        self,
        at: dt.datetime,
        train: Hashable,
        route: Sequence[str],
        *,
        origin: str,
        traction: str = "",
        receipts: Iterable[Hashable] = (),
        awaits: Iterable[tuple[Hashable, int]] = (),
    ) -> None:
        """Before the train goes this way, `receipts` must be signed and each train that it `awaits` be at that stop."""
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
        for closure, rails in (self._closed | self._engines | (self._dead if journey.electric else {})).items():
            if rails & journey.rails:
                self._find("blocked", at, f"{train} left {route[0]} into {closure}")
        for vehicle, (rails, expected) in self._vehicles.items():
            if rails & journey.rails and train not in expected:
                self._find("unwarned", at, f"{train} left {route[0]} towards {vehicle}, which does not expect it")
        for other, stop in awaits:
            if self._stops.get(other, 0) < stop:
                self._find("meet", at, f"{train} left {route[0]} for beyond the place where it was held for {other}")
        for receipt in receipts:
            if receipt not in self._signed:
                self._find("unsigned", at, f"{train} left {route[0]} with receipt {receipt} unsigned")

    def arrives(self, at: dt.datetime, train: Hashable, station: str) -> None:
        if train in self.moving and (route := self.moving[train].route)[-1] == station:
            self.found_at(train, station, self._stops.get(train, 0) + len(route) - 1)
        else:
            self._find("not_there", at, f"{train} was reported in at {station}, where it is not")

    def found_at(self, train: Hashable, station: str, stop: int) -> None:
        self.moving.pop(train, None)
        self.standing[train], self._stops[train] = station, stop

    def found_on_the_line(
        self, at: dt.datetime, train: Hashable, route: Sequence[str], *, traction: str = ""
    ) -> Journey:
        unused = {rail for rails in self._out_of_use.values() for rail in rails}
        taken = [(b, a) if self._rail(a, b) in unused else (a, b) for a, b in pairwise(route)]
        kind = traction == "railcar", traction == "electric"
        self.moving[train] = Journey(frozenset(pairwise(route)), self._rails(taken), tuple(route), at, *kind)
        return self.moving[train]

    def is_to_be_held(self, at: dt.datetime, train: Hashable, stop: int) -> None:
        ahead = len(self.moving[train].route) - 1 if train in self.moving else 0
        if self._stops.get(train, 0) + ahead > stop:
            self._find("meet", at, f"{train} was to be held at a station that it had left")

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
        for engine, taken in self._engines.items():
            if taken & rails and not overhead_only:
                self._find("blocked", at, f"{gang} went out where {engine} is")

    def shunts(self, at: dt.datetime, movement: Hashable, steps: Iterable[Step], *, behind: str = "") -> None:
        """It may go out after trains that are leaving the station `behind`."""
        rails = self._engines[movement] = self._rails(steps)
        in_the_way = [train for train, way in self.moving.items() if way.rails & rails and way.route[0] != behind]
        for other in in_the_way + [closure for closure, closed in self._closed.items() if closed & rails]:
            self._find("blocked", at, f"{movement} went out where {other} is")

    def banker_follows(self, banker: Hashable, steps: Iterable[Step]) -> None:
        self._engines[banker] = self._rails(steps)

    def vehicle_is_out(self, vehicle: Hashable, route: Sequence[str], *, expecting: Collection[Hashable]) -> None:
        self._vehicles[vehicle] = self._rails([*pairwise(route), *pairwise(route[::-1])]), expecting

    def diverts(self, working: Hashable, route: Sequence[str]) -> None:
        """Trains that would take the rail along the route take the other one."""
        self._out_of_use[working] = self._rails(pairwise(route))

    def opens(self, closure: Hashable) -> None:
        for account in (self._closed, self._engines, self._vehicles, self._dead, self._out_of_use):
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
