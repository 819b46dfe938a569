"""The small railways that are searched, and the ways over them. A station is one letter, and a way is a word."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any


@dataclass(frozen=True)
class Layout:
    name: str
    # The first section is where whatever takes only one is put, so that two such bodies meet.
    sections: str
    # The station where trains end, start and turn, and whose staffing changes.
    middle: str
    # The ways that the two bodies take. Mirror images are left out.
    encounters: tuple[tuple[str, str], ...]
    unstaffed: str = ""
    # These have no master either, but crews report there.
    by_crews: str = ""
    one_track: str = ""
    tracks: int = 1
    rulebook: str = "sao-1968"
    # The track along this section is closed by an S7 from the start.
    single_line: str = ""

    @property
    def stations(self) -> str:
        return "".join(dict.fromkeys(self.sections.replace(" ", "")))

    def stretch(self, way: str) -> str:
        """The part of the way between two staffed stations that has the first section, or else the first part."""
        way = self.open(way)
        ends = [i for i, code in enumerate(way) if code not in self.unstaffed or i in (0, len(way) - 1)]
        parts = [way[a : b + 1] for a, b in pairwise(ends)]
        return next((part for part in parts if set(self.sections[:2]) <= set(part)), parts[0])

    def open(self, way: str) -> str:
        """A way that comes round to its start is cut at the middle, since only a train can be routed round."""
        return self.to_middle(way) if way[0] == way[-1] else way

    def to_middle(self, way: str) -> str:
        return way[: way.index(self.middle) + 1]

    def from_middle(self, way: str) -> str:
        return way[way.index(self.middle) :]

    def network(self) -> dict[str, Any]:
        """As in the railway document."""
        return {
            "rulebook": self.rulebook,
            "stations": [
                {"code": c, "tracks": ["1"] if c in self.one_track else ["1", "2"]}
                | {"staffed": c not in self.unstaffed + self.by_crews, "crew_reports": c in self.by_crews}
                for c in self.stations
            ],
            "sections": [{"from": pair[0], "to": pair[1], "tracks": self.tracks} for pair in self.sections.split()],
        }


ALONG = (("ABC", "ABC"), ("ABC", "CBA"))
LAYOUTS = {
    layout.name: layout
    for layout in (
        Layout("line", "AB BC", "B", ALONG),
        Layout("halt", "AB BC", "B", ALONG, unstaffed="B", one_track="B"),
        Layout("double", "AB", "B", (("AB", "AB"), ("AB", "BA")), tracks=2),
        Layout("s7", "AB", "B", (("AB", "AB"), ("AB", "BA")), tracks=2, single_line="AB"),
        Layout("junction", "AX XB XC", "X", (("AXB", "CXA"),), unstaffed="X"),
        Layout("double-junction", "AX XB XC", "X", (("AXB", "CXA"),), unstaffed="X", tracks=2),
        Layout("crossing", "AX XB CX XD", "X", (("AXB", "CXD"),), unstaffed="X"),
        # Railcars may follow each other under this book.
        Layout("ring", "AP PQ QA", "P", (("APQA", "APQA"), ("APQA", "AQPA")), unstaffed="PQ", rulebook="toj-1950"),
        Layout("loop", "AX XP PQ QX", "P", (("AXPQXA", "AXQPXA"),), unstaffed="XPQ", rulebook="toj-1950"),
        Layout("crews", "AB BC", "B", ALONG, by_crews="B"),
        Layout("crews-one-track", "AB BC", "B", ALONG, by_crews="B", one_track="B", rulebook="toj-1950"),
        Layout("crews-only", "AB BC", "B", ALONG, by_crews="ABC"),
    )
}
