"""What a claim is: a holder, its places and direction, and whether it is reserved, moving or standing."""

from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.network import Route, Track
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.facts import Booking, Movement
from dispatch.rules.vocabulary.kinds import BlockKind


class Body(StrEnum):
    """What holds a claim."""

    TRAIN = "train"
    BANKER = "banker"  # One that returns. One that stays with its train is part of that.
    VEHICLES = "vehicles"
    TROLLEY = "trolley"
    WORK = "work"  # A gang with a possession.
    CURRENT = "current"  # The overhead line is off.
    SHUNTING = "shunting"  # Beyond a station's limit.
    SPUR = "spur"  # A trip on a spur.
    WAGONS = "wagons"  # Left on a spur.
    OBSTRUCTION = "obstruction"
    GANG = "gang"  # On the line without a possession.
    B_VEHICLE = "b_vehicle"
    C_VEHICLE = "c_vehicle"
    CLOSED_TRACK = "closed_track"  # In a station: impassable, or closed for work.
    STATION_SHUNTING = "station_shunting"
    STATION_GANG = "station_gang"  # Beside an open track.


MOVING_POSSESSIONS = frozenset({Body.VEHICLES, Body.TROLLEY})
POSSESSIONS = MOVING_POSSESSIONS | {Body.WORK}
PARTIES = frozenset({Body.GANG, Body.B_VEHICLE, Body.C_VEHICLE})
STATION_WORK = frozenset({Body.CLOSED_TRACK, Body.STATION_SHUNTING, Body.STATION_GANG})
# Those that run by leave from a station, and so count on the line being theirs.
MOVEMENTS = MOVING_POSSESSIONS | {Body.TRAIN, Body.BANKER, Body.SHUNTING, Body.SPUR}
# The kind of block that each counts as where it closes the line. A train does when it is found off its timetable.
BLOCK_KINDS = {
    **dict.fromkeys(POSSESSIONS, BlockKind.POSSESSION),
    Body.CURRENT: BlockKind.CURRENT,
    Body.OBSTRUCTION: BlockKind.OBSTRUCTION,
    Body.TRAIN: BlockKind.OBSTRUCTION,
    Body.BANKER: BlockKind.BANKER,
    Body.SHUNTING: BlockKind.SHUNTING,
    Body.SPUR: BlockKind.SPUR,
    Body.WAGONS: BlockKind.SPUR,
}


class ClaimState(StrEnum):
    RESERVED = "reserved"  # Nobody is there: a grant, or a possession that is reported clear.
    MOVING = "moving"
    STANDING = "standing"


class Role(StrEnum):
    """What a holder does at a station."""

    LEAVES = "leaves"
    PASSES = "passes"
    ARRIVES = "arrives"
    STANDS = "stands"


class Spot(NamedTuple):
    """A place at a station: one of its tracks or, where that is not known, the whole of it."""

    station: str
    role: Role
    staffed: bool
    track: str = ""
    # Where it keeps to one track of a double line: the neighbours that the line joins.
    lane: frozenset[str] = frozenset()
    # At a station that crews work, how many tracks it has; 0 if that is not known.
    crew_tracks: int | None = None


@dataclass(frozen=True, slots=True)
class Claim:
    body: Body
    # Names the holder for as long as the claim lasts, such as "clearance:7".
    key: str
    label: Text
    state: ClaimState
    # The stations that it goes by, in its direction if it has one.
    route: Route
    tracks: frozenset[Track] = frozenset()
    spots: tuple[Spot, ...] = ()
    # Of the row that the key names.
    id: int = 0
    # A train's or a banker's run. A train that was left long ago may no longer have a timetable.
    run: RunKey | None = None
    timetable: Run | None = None
    movement: Movement | None = None
    booking: Booking | None = None
    banked: bool = False
    # It has a key to a loading place, and so may stop and set back on the way.
    shunts: bool = False
    in_clear: bool = False
    # The run whose vehicles this one is booked to take over.
    continues: RunKey | None = None
    # The keys of the claims that it was let out knowing of. For a train: the obstructions that it is, or has left,
    # and the bankers that stay with it to the end of its leg.
    knows: frozenset[str] = frozenset()

    @property
    def steps(self) -> frozenset[tuple[str, str]]:
        return frozenset(pairwise(self.route))

    @property
    def directed(self) -> bool:
        return self.body in MOVEMENTS | {Body.B_VEHICLE, Body.C_VEHICLE} and len(self.route) > 1

    @property
    def waiting(self) -> bool:
        """Whether it is a conditional grant that has yet to take effect."""
        return bool(self.movement and self.movement.after)

    def runs_against(self, other: "Claim") -> bool:
        """Whether it takes any section the other way. A train that turns in a loop runs against itself."""
        return not self.steps.isdisjoint(pairwise(other.route[::-1]))
