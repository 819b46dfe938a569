"""The permanent way: stations, sections, and the rails that they are made of."""

from collections import deque
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from dispatch.judge.records import Json

Route = tuple[str, ...]


class Rail(NamedTuple):
    """One track between two stations. On double track it is the one that normally leads from `a` to `b`."""

    a: str
    b: str
    double: bool


class Line:
    """Never changed once made. `doubled` are sections taken for double track whatever the network now says."""

    def __init__(self, network: Json, doubled: Collection[frozenset[str]] = ()) -> None:
        self.stations = {station["code"]: station for station in network["stations"]}
        self.neighbours: dict[str, list[str]] = {code: [] for code in self.stations}
        self._double = set(doubled)
        # For each section, the crossings that have a keeper: the place and his username.
        self.keepers: dict[frozenset[str], list[tuple[str, str]]] = {}
        for section in network["sections"]:
            a, b = section["from"], section["to"]
            self.neighbours[a].append(b)
            self.neighbours[b].append(a)
            kept = (each for each in section.get("crossings", ()) if each["kind"] in ("keeper", "bridge"))
            self.keepers[frozenset((a, b))] = [(each["name"], each["keeper"]) for each in kept if each.get("keeper")]
            if section["tracks"] == 2:
                self._double.add(frozenset((a, b)))

    def name(self, code: str) -> str:
        return str(self.stations.get(code, {}).get("name") or code)

    def named(self, name: str) -> list[str]:
        return [code for code in self.stations if self.name(code) == name]

    def span(self, route: Sequence[str]) -> str:
        return f"{self.name(route[0])}–{self.name(route[-1])}"

    def tracks(self, code: str) -> list[str]:
        return list(self.stations.get(code, {}).get("tracks") or ())

    def rail(self, a: str, b: str) -> Rail:
        return Rail(a, b, True) if frozenset((a, b)) in self._double else Rail(min(a, b), max(a, b), False)

    def rails(self, route: Sequence[str], *, both: bool) -> frozenset[Rail]:
        steps = [*pairwise(route), *(pairwise(route[::-1]) if both else ())]
        return frozenset(self.rail(a, b) for a, b in steps)

    def rails_around(self, code: str) -> frozenset[Rail]:
        return frozenset(
            rail for there in self.neighbours.get(code, ()) for rail in self.rails((code, there), both=True)
        )

    def has_km(self, route: Sequence[str], km: float) -> bool:
        posts = [post for code in route if (post := self.stations.get(code, {}).get("km")) is not None]
        return bool(posts) and min(posts) <= km <= max(posts)

    def between(self, rails: Iterable[Rail]) -> str:
        rail = min(rails)
        return f"between {self.name(rail.a)} and {self.name(rail.b)}"

    def route(self, codes: Sequence[str]) -> Route:
        """A route as it was written, over the line as it is: the office may since have added or removed a station."""
        known = [code for code in codes if code in self.stations] or list(codes)
        return (known[0], *(code for a, b in pairwise(known) for code in self._way(a, b)))

    def _way(self, a: str, b: str) -> Route:
        ways: deque[Route] = deque([(a,)])
        seen = {a}
        while ways:
            way = ways.popleft()
            for code in self.neighbours.get(way[-1], ()):
                if code == b:
                    return (*way[1:], b)
                if code not in seen:
                    seen.add(code)
                    ways.append((*way, code))
        return (b,)
