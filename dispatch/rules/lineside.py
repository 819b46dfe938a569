"""What a `Situation` holds besides trains and possessions: people, work and engines on the line and at stations."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.network import Network, Route, Track
from dispatch.planning.runs import RunKey
from dispatch.rules.vocabulary.kinds import PartyKind, ShuntingKind, StationWorkKind
from dispatch.rules.vocabulary.states import PartyState

PARTY_KINDS = {
    PartyKind.GANG: Text("Arbetslag", "Gang"),
    PartyKind.B_VEHICLE: Text("B-fordonsfärd", "B-vehicle trip"),
    PartyKind.C_VEHICLE: Text("C-fordonsfärd", "C-vehicle trip"),
}
WORK_KINDS = {
    StationWorkKind.WORK: Text("Arbete med avstängning", "Work that closes the track"),
    StationWorkKind.IMPASSABLE: Text("Ofarbart spår", "Impassable track"),
    StationWorkKind.SHUNTING: Text("Växling i tågvägen", "Shunting in the train route"),
    StationWorkKind.GANG: Text("Arbete utan avstängning", "Work with the track open"),
}
CLOSING = (StationWorkKind.WORK, StationWorkKind.IMPASSABLE)
SHUNTING_KINDS = {
    ShuntingKind.SHUNTING: Text("Växling utanför stationsgränsen", "Shunting beyond the station limit"),
    ShuntingKind.SPUR: Text("Färd på bispåret", "Trip on the spur"),
}


class Fact(NamedTuple):
    """One thing that someone along the line is told."""

    kind: str
    text: Text
    # The passage that it is about, if any; see `dispatch.rules.news.label`.
    about: str = ""
    minutes: int = 0


@dataclass(frozen=True)
class Knowledge:
    """What a keeper has been sent."""

    signed: Mapping[str, Fact] = field(default_factory=dict)
    # Sent since then and not signed for. The keeper may have read it, but nobody may count on that.
    unsigned: Mapping[str, Fact] = field(default_factory=dict)

    @property
    def believed(self) -> dict[str, Fact]:
        """Of the signed and the unsigned version of each fact, the one by which the train is least expected."""
        return worst(self.signed, self.unsigned)


def worst(first: Mapping[str, Fact], second: Mapping[str, Fact]) -> dict[str, Fact]:
    """Of two versions of a fact, the one by which the train is least expected."""
    merged = dict(first)
    for key, fact in second.items():
        merged[key] = max(fact, merged.get(key, fact), key=lambda f: (f.kind == "cancelled", f.minutes))
    return merged


@dataclass(frozen=True)
class Party:
    """A gang, or a B- or C-vehicle, on the line without a possession."""

    id: int
    kind: PartyKind
    state: PartyState
    route: Route
    name: str
    start: dt.datetime
    end: dt.datetime
    told: Mapping[str, Fact]
    # What its driver has been warned of before it was arranged: "train:NUMBER" or `SINGLE_LINE`.
    warned: frozenset[str] = frozenset()
    # The train that waits for it at the end of its route.
    meets: RunKey | None = None
    order_id: int | None = None
    # The username of its leader or driver, if that is someone with an account.
    leader: str = ""
    telephone: str = ""


@dataclass(frozen=True)
class Work:
    """Something on a station's track or, with no `track`, on all of them."""

    id: int
    kind: StationWorkKind
    station: str
    track: str
    purpose: str
    until: dt.datetime | None = None
    # False while it waits for the dispatcher's consent.
    begun: bool = True


def describe(work: Work) -> Text:
    where = Text(f", spår {work.track}", f", track {work.track}") if work.track else Text(", alla spår", ", all tracks")
    return WORK_KINDS[work.kind] + where + (f" ({work.purpose})" if work.purpose else "")


def shuts(network: Network, works: Iterable[Work], code: str, track: str) -> list[Work]:
    """What closes the track. A train without a stated track is shut out only when no track is left."""
    closed = [work for work in works if work.station == code and work.kind in CLOSING]
    tracks = {track} if track else set(network.stations[code].tracks if code in network.stations else ())
    none_left = bool(tracks) and tracks <= {work.track for work in closed}
    return [work for work in closed if not work.track or (none_left and work.track in tracks)]


@dataclass(frozen=True)
class Shunting:
    """A movement out from the first station of `route`: beyond its limit, or along a spur."""

    id: int
    kind: ShuntingKind
    route: Route
    leader: str
    until: dt.datetime
    block_id: int
    # The engine is back, and has left wagons on the spur.
    wagons_left: bool = False


@dataclass(frozen=True)
class Banker:
    """An engine that pushes a run from its stop `start` towards its stop `end`."""

    id: int
    run: RunKey
    start: int
    end: int
    route: Route
    returns: bool
    # The tracks that its train has cleared behind it, by which it comes back.
    kept: frozenset[Track] = frozenset()
    block_id: int | None = None
    order_id: int | None = None

    @property
    def label(self) -> Text:
        n = self.run.number
        return Text(f"återgående pålok från tåg {n}", f"the returning banker of train {n}")
