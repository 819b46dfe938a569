"""Railways made from a seed: a main line with whatever is awkward about real ones, and a timetable that fits it."""

import random
from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import count, pairwise
from typing import Any

from dispatch.formats.document import Document
from dispatch.formats.validation import parse_document
from dispatch.planning.runs import call_time

FEATURES = ("junction", "crossing", "ring", "return_loop", "double_track", "terminus", "spur")
NAMES = "Alby Bro Dal Ede Fors Gryt Hed Idre Järna Kil Lo Mo Näs Ope Pite Rya Sund Tor Ulv Vik Ytter Åsa Älv Ön"
FIRST_TRAIN, LAST_TRAIN = 7 * 60, 13 * 60
# Minutes kept free after each train, and how long one stands where it turns.
HEADWAY, TURNING = 3, 12


def features(seed: int) -> set[str]:
    """Seeds in a row take the features in turn, with two more by chance."""
    return {FEATURES[seed % len(FEATURES)], *random.Random(f"features:{seed}").sample(FEATURES, 2)}


def worked_by_crews(seed: int, staffed: Sequence[str]) -> Sequence[str]:
    """Of eleven seeds in a row, one has no station master at all and three lack half of them."""
    share = {4: 2, 7: 1, 8: 2, 9: 2}.get(seed % 11)
    return random.Random(f"crews:{seed}").sample(staffed, len(staffed) // share) if share else ()


def document(seed: int) -> Document:
    dice = random.Random(f"railway:{seed}")
    layout = Layout(dice)
    for feature in sorted(features(seed)):
        getattr(layout, feature)()
    layout.equip(wires=seed % 3 == 0, keeper=seed % 4 < 2)
    timetable = Timetable(layout, dice)
    for way in dice.sample(layout.ways, len(layout.ways)):
        timetable.add(way)
    for code in worked_by_crews(seed, [code for code, station in layout.stations.items() if station["staffed"]]):
        layout.stations[code] |= {"staffed": False, "crew_reports": True}
    parts = {"stations": [*layout.stations.values()], "sections": [*layout.sections.values()]}
    return parse_document(
        {"format": 1, "slug": "generated", "name": f"Bana {seed}", **parts, "trains": timetable.trains}
    )


class Layout:
    """Four staffed stations in a row with a halt between each two. `ways` are the routes that trains are to take."""

    def __init__(self, dice: random.Random) -> None:
        self.dice, self._names = dice, iter(NAMES.split())
        self.stations: dict[str, dict[str, Any]] = {}
        self.sections: dict[frozenset[str], dict[str, Any]] = {}
        self.main = [self._station(staffed=n % 2 == 0, km=4 * n) for n in range(7)]
        self._join(*self.main)
        turns = self.main[: dice.choice((2, 4))]
        self.ways = [self.main, self.main[::-1], self.main[2:], self.main[4::-1], [*turns, *turns[-2::-1]]]

    def junction(self) -> None:
        at, end = self.dice.choice((2, 3, 5)), self._station()
        self._join(self.main[at], end)
        self.ways += [[*self.main[: at + 1], end], [end, *self.main[at:]]]

    def crossing(self) -> None:
        way = [self._station(), self.main[self.dice.choice((1, 3))], self._station()]
        self._join(*way)
        self.ways += [way, way[::-1]]

    def ring(self) -> None:
        back = [self.main[6], self._station(), self._station(staffed=False), self.main[2]]
        self._join(*back)
        self.ways += [[*self.main[2:], *back[1:]], back[::-1]]

    def return_loop(self) -> None:
        neck, one, other = (self._station(staffed=False) for _ in range(3))
        way = [self.main[0], neck, one, other, neck, self.main[0]]
        self._join(*way)
        self.ways += [way, way[::-1]]

    def double_track(self) -> None:
        first = self.dice.choice((0, 2, 4))
        for pair in pairwise(self.main[first : first + 3]):
            self.sections[frozenset(pair)]["tracks"] = 2

    def terminus(self) -> None:
        way = [self.main[6], self._station(staffed=False), self.main[6]]
        self._join(*way)
        self.ways += [way, [*self.main[4:], *way[1:]]]

    def spur(self) -> None:
        way = self.main[4], self._station(staffed=False)
        self._join(*way)
        self.sections[frozenset(way)]["spur"] = True

    def equip(self, *, wires: bool, keeper: bool) -> None:
        for section in self.sections.values():
            section["electrified"] = wires
        if keeper:
            crossing = {"name": "Kvarnvägen", "km": 10, "kind": "keeper", "keeper": "simulated-keeper"}
            self.sections[frozenset(self.main[2:4])]["crossings"] = [crossing]

    def _station(self, *, staffed: bool = True, km: int | None = None) -> str:
        name = next(self._names)
        tracks = ["1", "2", "3"][: self.dice.choice((2, 3) if staffed else (1, 2))]
        self.stations[name] = {"code": name, "name": name, "km": km, "tracks": tracks, "staffed": staffed}
        return name

    def _join(self, *codes: str) -> None:
        for a, b in pairwise(codes):
            self.sections.setdefault(frozenset((a, b)), {"from": a, "to": b, "tracks": 1, "length": 4})


class Timetable:
    """Each train waits at a staffed station until the line and the halts to the next one are free."""

    def __init__(self, layout: Layout, dice: random.Random) -> None:
        self.layout, self.dice, self._numbers = layout, dice, count(1)
        self.trains: list[dict[str, Any]] = []
        self._taken: dict[Hashable, list[tuple[int, int]]] = defaultdict(list)

    def add(self, way: Sequence[str]) -> None:
        staffed = [at for at, code in enumerate(way) if self.layout.stations[code]["staffed"]]
        time, turns = self.dice.randrange(FIRST_TRAIN, LAST_TRAIN), None
        times = [[time, time]]
        for start, end in pairwise(staffed):
            offsets, minutes = [], 0
            for at in range(start + 1, end + 1):
                minutes += self.dice.randint(4, 7)
                stands = TURNING if at < end and way[at - 1] == way[at + 1] else 0
                turns = at if stands else turns
                offsets.append((minutes, minutes + stands))
                minutes += stands
            times[-1][1] = time = self._book(way[start : end + 1], time, minutes)
            times += [[time + arrives, time + leaves] for arrives, leaves in offsets]
            time += minutes + self.dice.choice((1, 2, 5))
        # One that turns at a halt goes back under its own number or under another.
        cuts = [0, turns, len(way) - 1] if turns and self.dice.random() < 0.5 else [0, len(way) - 1]
        engine = "electric" if self.layout.sections[frozenset(way[:2])]["electrified"] else "steam"
        traction = self.dice.choice((engine, "railcar", "railcar"))
        for first, last in pairwise(cuts):
            calls = [self._call(way[at], *times[at]) for at in range(first, last + 1)]
            del calls[0]["arrival"], calls[-1]["departure"]
            self.trains.append({"number": str(next(self._numbers)), "traction": traction, "calls": calls})

    def _book(self, route: Sequence[str], earliest: int, minutes: int) -> int:
        places: list[Hashable] = [code for code in route[1:-1] if self._is_junction(code)]
        for a, b in pairwise(route):
            # A train that turns on double track crosses over, so it takes both.
            both = self.layout.sections[frozenset((a, b))]["tracks"] == 1 or route[0] == route[-1]
            places += [(a, b), (b, a)] if both else [(a, b)]
        time = next(time for time in count(earliest) if all(self._free(place, time, minutes) for place in places))
        for place in places:
            self._taken[place].append((time, time + minutes + HEADWAY))
        return time

    def _is_junction(self, code: str) -> bool:
        return sum(code in pair for pair in self.layout.sections) > 2

    def _free(self, place: Hashable, time: int, minutes: int) -> bool:
        return all(end <= time or time + minutes + HEADWAY <= start for start, end in self._taken[place])

    def _call(self, code: str, arrives: int, leaves: int) -> dict[str, str]:
        call = {"station": code, "arrival": call_time(arrives), "departure": call_time(leaves)}
        station = self.layout.stations[code]
        for track in station["tracks"] if station["staffed"] else ():
            if self._free((code, track, "track"), arrives, leaves - arrives):
                self._taken[code, track, "track"].append((arrives, leaves + HEADWAY))
                return call | {"track": track}
        return call
