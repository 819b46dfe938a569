"""Stations and the sections between them."""

import heapq
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

Route = tuple[str, ...]


class Track(NamedTuple):
    """One track of a section. On double track, 0 leads from `a` to `b` and 1 back."""

    a: str
    b: str
    number: int


@dataclass(frozen=True, slots=True)
class Station:
    code: str
    name: str
    km: float | None = None
    tracks: tuple[str, ...] = ()
    track_lengths: Mapping[str, float] = field(default_factory=dict)
    # Whether trains are reported there: by its master or, if it is `crew_worked`, by their crews.
    staffed: bool = True
    order_giving: bool = False
    may_be_unstaffed: bool = True
    telephone: str = ""
    crew_worked: bool = False
    # Whether crews work it whenever it has no master.
    crew_reports: bool = False
    halt: bool = False
    # The plan, as the railway document has it. It opens and closes nothing by itself.
    staffed_hours: tuple[Mapping[str, str], ...] = ()

    @property
    def manned(self) -> bool:
        return self.staffed and not self.crew_worked


@dataclass(frozen=True, slots=True)
class Section:
    a: str
    b: str
    tracks: int = 1
    length: float | None = None
    speed: int | None = None
    gradient: float | None = None
    electrified: bool = False
    spur: bool = False
    crossings: tuple[Mapping[str, Any], ...] = ()


class Network:
    def __init__(self, stations: Iterable[Station], sections: Iterable[Section]) -> None:
        self.stations = {station.code: station for station in stations}
        self.sections = list(sections)
        self._links: dict[str, dict[str, Section]] = {code: {} for code in self.stations}
        for section in self.sections:
            self._links[section.a][section.b] = self._links[section.b][section.a] = section
        self._routes: dict[tuple[str, str], Route | None] = {}
        self._tracks: dict[Route, frozenset[Track]] = {}

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> "Network":
        """From the JSON form of a railway document."""
        stations = [
            Station(
                code=s["code"],
                name=s.get("name") or s["code"],
                km=s.get("km"),
                tracks=tuple(s.get("tracks", ())),
                track_lengths=s.get("track_lengths", {}),
                staffed=s.get("staffed", True) or s.get("crew_reports", False),
                crew_worked=s.get("crew_reports", False) and not s.get("staffed", True),
                crew_reports=s.get("crew_reports", False),
                halt=s.get("halt", False),
                staffed_hours=tuple(s.get("staffed_hours", ())),
                order_giving=s.get("order_giving", False),
                may_be_unstaffed=s.get("may_be_unstaffed", True),
                telephone=s.get("telephone", ""),
            )
            for s in document["stations"]
        ]
        sections = [
            Section(
                a=s["from"],
                b=s["to"],
                tracks=s.get("tracks", 1),
                length=s.get("length"),
                speed=s.get("speed"),
                gradient=s.get("gradient"),
                electrified=s.get("electrified", False),
                spur=s.get("spur", False),
                crossings=tuple(s.get("crossings", ())),
            )
            for s in document["sections"]
        ]
        return cls(stations, sections)

    def name(self, code: str) -> str:
        return self.stations[code].name if code in self.stations else code

    def span(self, route: Sequence[str]) -> str:
        return self.name(route[0]) if len(route) == 1 else f"{self.name(route[0])}–{self.name(route[-1])}"

    def crew_worked(self, code: str) -> bool:
        return code in self.stations and self.stations[code].crew_worked

    @cached_property
    def crew_worked_stations(self) -> frozenset[str]:
        return frozenset(filter(self.crew_worked, self.stations))

    @cached_property
    def has_staffed_hours(self) -> bool:
        return any(station.staffed_hours for station in self.stations.values())

    @cached_property
    def with_planned_stations(self) -> "Network":
        """With every station open that has staffed hours."""
        if not self.has_staffed_hours:
            return self
        return Network(
            [replace(s, staffed=True) if s.staffed_hours else s for s in self.stations.values()], self.sections
        )

    def staffed(self, code: str) -> bool:
        return code in self.stations and self.stations[code].staffed

    def neighbours(self, code: str) -> list[str]:
        return list(self._links.get(code, ()))

    def section(self, a: str, b: str) -> Section:
        """A section that has since been taken out of the network counts as single track."""
        return self._links.get(a, {}).get(b) or Section(a, b)

    def length(self, a: str, b: str) -> float | None:
        if (stated := self.section(a, b).length) is not None:
            return stated
        first, second = (self.stations[code].km if code in self.stations else None for code in (a, b))
        return None if first is None or second is None else abs(second - first)

    def track(self, a: str, b: str) -> Track:
        """The track that a train from `a` to `b` normally takes."""
        low, high = sorted((a, b))
        return Track(low, high, int(a == high and self.section(a, b).tracks == 2))

    def tracks(self, route: Sequence[str]) -> frozenset[Track]:
        if (key := tuple(route)) not in self._tracks:
            self._tracks[key] = frozenset(self.track(a, b) for a, b in pairwise(route))
        return self._tracks[key]

    def all_tracks(self, route: Sequence[str]) -> frozenset[Track]:
        return self.tracks(route) | self.tracks(route[::-1])

    def route(self, start: str, end: str) -> Route | None:
        """The section between two neighbours, or else the shortest way."""
        if end in self._links.get(start, ()):
            return (start, end)
        if (start, end) not in self._routes:
            self._routes[start, end] = self._shortest(start, end)
        return self._routes[start, end]

    def _shortest(self, start: str, end: str) -> Route | None:
        queue: list[tuple[float, Route]] = [(0.0, (start,))]
        seen = set()
        while queue:
            distance, route = heapq.heappop(queue)
            here = route[-1]
            if here == end:
                return route
            if here not in seen:
                seen.add(here)
                for there in self.neighbours(here):
                    heapq.heappush(queue, (distance + (self.length(here, there) or 1), (*route, there)))
        return None

    def stretches(self, code: str, avoiding: Iterable[str] = ()) -> Iterator[Route]:
        """Each way out from a station, as far as the next staffed one or the end of the line."""
        barred = {code, *avoiding}
        ways: list[Route] = [(code, there) for there in self.neighbours(code) if there not in barred]
        while ways:
            way = ways.pop(0)
            onward = [] if self.staffed(way[-1]) else [n for n in self.neighbours(way[-1]) if n not in barred]
            onward = [there for there in onward if there not in way]
            if not onward:
                yield way
                continue
            barred.add(way[-1])
            ways += [(*way, there) for there in onward]

    def answering(self, code: str, avoiding: Iterable[str] = ()) -> list[str]:
        """The station itself if it is staffed, or else the staffed ones that its part passes to."""
        if self.staffed(code):
            return [code]
        return list(dict.fromkeys(way[-1] for way in self.stretches(code, avoiding) if self.staffed(way[-1])))

    def ends(self, route: Sequence[str]) -> list[str]:
        """The staffed stations that guard a piece of line from outside."""
        guarded = [route[0], *(code for code in route[1:-1] if not self.staffed(code)), route[-1]]
        found = [end for code in guarded for end in self.answering(code, avoiding=route)]
        return list(dict.fromkeys(found)) or self.staffed_between(route)

    def tracks_around(self, code: str) -> frozenset[Track]:
        """Those of every section that leads to the station."""
        return frozenset(track for there in self.neighbours(code) for track in self.all_tracks((code, there)))

    def speeds(self, route: Sequence[str]) -> list[int]:
        """The line speed of each section that has one."""
        return [speed for pair in pairwise(route) if (speed := self.section(*pair).speed)]

    def has_km(self, route: Sequence[str], km: float) -> bool | None:
        """Whether the place lies on the route. None if the stations' kilometres do not tell."""
        spans = [
            [self.stations[code].km if code in self.stations else None for code in pair] for pair in pairwise(route)
        ]
        known = [(a, b) for a, b in spans if a is not None and b is not None]
        return any(min(span) <= km <= max(span) for span in known) or (False if len(known) == len(spans) else None)

    def rises(self, route: Sequence[str]) -> bool:
        """Whether it leads towards higher kilometres or, where those are not given, down the list of stations."""
        first, last = (self.stations.get(code) for code in (route[0], route[-1]))
        if first is None or last is None:
            return True
        if first.km is None or last.km is None or first.km == last.km:
            return list(self.stations).index(first.code) <= list(self.stations).index(last.code)
        return first.km < last.km

    def staffed_between(self, route: Sequence[str]) -> list[str]:
        return [code for code in route[1:-1] if self.staffed(code)]

    def joined(self, route: Route) -> Route:
        """A route carried on past unstaffed ends, since an unstaffed station joins its two sections into one."""
        for _ in range(2):
            while not self.staffed(route[-1]) and len(around := self.neighbours(route[-1])) == 2:
                if not (onward := [code for code in around if code not in route]):
                    break
                route = (*route, onward[0])
            route = route[::-1]
        return route
