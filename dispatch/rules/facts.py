"""What a situation is made of: trains, possessions, blocks and orders as plain values."""

import datetime as dt
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.meets import MeetKind
from dispatch.planning.network import Network, Route, Track
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import BlockKind, CrewPost, OrderForm, PossessionKind
from dispatch.rules.vocabulary.states import ClearanceState, PossessionState


def needs_current(run: Run) -> bool:
    """A train whose traction is not stated may be electric, and counts as that."""
    return run.traction in ("electric", "")


def track_name(network: Network, route: Route) -> Text:
    """The track of a double line that leads along the route. The plain words stand beside the book's (§ 21:2)."""
    name = network.name(route[-1])
    plain = Text(f" (spåret mot {name})", f" towards {name}")
    return Text("⟨nedspåret⟩" if network.rises(route) else "⟨uppspåret⟩", "the track") + plain


class Stance(StrEnum):
    """How a train was last reported."""

    UNBEGUN = "unbegun"  # Not yet heard of. It holds its origin once it is due.
    STANDING = "standing"  # At a station, on a track that may be in others' way.
    IN_CLEAR = "in_clear"  # At an unstaffed station, clear of the through line.
    OUT = "out"  # On the line, under a clearance.
    STABLED = "stabled"  # Put away, or gone on under another number. It holds nothing.


HOLDING = (Stance.STANDING, Stance.IN_CLEAR)


class Progress(NamedTuple):
    """How far a run has come. `position` is the stop at which it was last reported in."""

    position: int = 0
    cancelled_from: int | None = None
    delay_minutes: int = 0
    delay_from: int = 0
    order_id: int | None = None
    banker: bool = False
    made_ready: bool = False
    stance: Stance = Stance.UNBEGUN
    # Where it stands, which need not be on its route.
    station: str = ""


class Stay(NamedTuple):
    """A train that holds a place at a station."""

    run: RunKey
    station: str
    position: int = 0
    in_clear: bool = False


class Given(NamedTuple):
    """An order that stands."""

    id: int
    form: OrderForm
    signed: bool
    # A later order will take its place, once that is signed.
    superseded: bool = False


@dataclass(frozen=True, slots=True)
class Movement:
    """An open clearance, from stop `start` of the run to stop `end`. Off its timetable the two are the same."""

    id: int
    run: RunKey
    start: int
    end: int
    route: Route
    tracks: frozenset[Track]
    state: ClearanceState
    # The opposing train of a conditional grant that has yet to take effect.
    after: str = ""
    out_at: dt.datetime | None = None
    # What its crew has been told by telephone on the way; see `dispatch.rules.obligations.alarms`.
    warned: frozenset[str] = frozenset()
    # The journal entry that reported it out. A train that was found on the line has none.
    out_seq: int | None = None
    found: bool = False
    # At a meet where crews work the station, the number of the train that its grant has entering first.
    enters_first: str = ""

    @property
    def holds(self) -> bool:
        return self.state == ClearanceState.OUT or (self.state == ClearanceState.GRANTED and not self.after)


@dataclass(frozen=True, slots=True)
class Block:
    id: int
    kind: BlockKind
    route: Route
    tracks: frozenset[Track]
    label: Text
    # The train that is itself the obstruction.
    run: RunKey | None = None
    # The clearances that it does not concern: that of the train's leg on which it had the mishap,
    # or those that shunting went out behind.
    excepts: frozenset[int] = frozenset()

    def stops(self, run: Run) -> bool:
        return self.kind != BlockKind.CURRENT or needs_current(run)


@dataclass(frozen=True, slots=True)
class SingleLine:
    """Double track on which `closed` is out of use. `order_id` is its S7 or, once there is one, the S7 that ends it."""

    id: int
    route: Route
    closed: frozenset[Track]
    order_id: int | None = None
    ending: bool = False
    # When one that is ordered ahead is to begin.
    start: dt.datetime | None = None
    # Of two opposing trains, the one booked later waits for the other.
    meets_bind: bool = False

    def title(self, network: Network) -> Text:
        lead = Text("Enkelspårsdrift ", "Single-line working ") + f"{network.span(self.route)}, "
        return lead + track_name(network, self.route) + Text(" är avstängt", " is closed")


@dataclass(frozen=True, slots=True)
class Booking:
    """A possession that is asked for or not yet ended."""

    id: int
    kind: PossessionKind
    state: PossessionState
    route: Route
    tracks: frozenset[Track]
    start: dt.datetime
    end: dt.datetime
    supervisor: str
    order_id: int | None = None
    behind: RunKey | None = None
    # The stop from which that train runs its last leg over the tracks, and whether it is reported to have passed.
    behind_at: int = 0
    passed: bool = False
    # The id of the block that it goes out to.
    assists: int | None = None
    block_id: int | None = None
    head_supervisor: int | None = None
    passengers: bool = False
    axles: int | None = None
    braked_axles: int | None = None
    # Usernames: its supervisor and driver; all who must sign before it starts; and all who hear its alarms.
    crew: tuple[str, ...] = ()
    signers: tuple[str, ...] = ()
    hearers: tuple[str, ...] = ()
    # The other possessions that its S1 tells of.
    named: frozenset[int] = frozenset()
    # Inside a station, the track that it takes; without one, all of them.
    track: str = ""
    # Whether the overhead line is switched off for it.
    dead_line: bool = False
    answers_for_crossings: bool = False
    # The usernames of whoever asked for it and of its head supervisor. It waits for them if the S1 goes to them.
    others: tuple[str, ...] = ()
    head_name: str = ""
    # A large gang's, which count as trolleys.
    small_vehicles: bool = False
    driver_supervises: bool = False

    def overlaps(self, other: "Booking") -> bool:
        """Whether the two have a track in common, on the line or inside a station."""
        same_station = self.in_station and other.in_station and self.route == other.route
        return bool(self.tracks & other.tracks) or (same_station and len({self.track, other.track} - {""}) < 2)

    @property
    def in_station(self) -> bool:
        return len(self.route) == 1 and self.kind != PossessionKind.CURRENT

    def stops(self, run: Run) -> bool:
        return self.kind != PossessionKind.CURRENT or needs_current(run)

    def follows(self, run: RunKey, start: int) -> bool:
        """Whether it starts behind the run's leg from stop `start`. A train that comes back is not ahead of it."""
        return run == self.behind and start <= self.behind_at


@dataclass(frozen=True, slots=True)
class Unsigned:
    """A receipt that is waited for. A crew's holds its run from stop `hold_at` on."""

    id: int
    order_id: int
    order: Text
    form: OrderForm
    cause_id: int | None
    station: str = ""
    person: str = ""
    person_name: str = ""
    run: RunKey | None = None
    deliver_at: str = ""
    hold_at: int = 0
    subject: str = ""
    topic: Topic = Topic.NONE
    # Whether the order is a withdrawal, or is to be replaced by a later one.
    withdrawal: bool = False
    superseded: bool = False
    # The stop beyond which a crew that has not signed is on its way without the order.
    needed_at: int = 0
    due_at: dt.datetime | None = None
    post: CrewPost = CrewPost.ANY

    @property
    def only_informs(self) -> bool:
        """A notice to a crew is handed over when it can be. It holds no train, and nobody is chased for it."""
        return self.run is not None and self.form == OrderForm.NOTICE


class Departure(NamedTuple):
    """A train that has left a station, and may be in at the next by now."""

    run: RunKey
    route: Route
    at: dt.datetime


class CarriedKey(NamedTuple):
    """A key that a run has with it, to hand in at its stop `back_at`."""

    run: RunKey
    number: str
    back_at: int


@dataclass(frozen=True, slots=True)
class Move:
    """A meet or overtaking moved by order. `held` waits at `station` at once; `advancing` is let go on release."""

    id: int
    kind: MeetKind
    held: RunKey
    advancing: RunKey
    old_station: str
    station: str
    held_old: int
    held_new: int
    advancing_old: int
    advancing_new: int
    # In an overtaking, whether `held` is the train that is overtaken.
    held_is_overtaken: bool = True
    released: bool = False

    @property
    def new(self) -> bool:
        """Whether it makes a meet that the timetable does not have. With no old place, nothing is released."""
        return (self.held_old, self.advancing_old) == (self.held_new, self.advancing_new)

    @property
    def waiting(self) -> tuple[RunKey, int]:
        """The run that the hold order keeps at the new place, and which of its stops that is."""
        if self.kind == "overtaking" and not self.held_is_overtaken:
            return self.advancing, self.advancing_new
        return self.held, self.held_new

    @property
    def awaited(self) -> tuple[RunKey, int]:
        """The other run, and which of its stops the new place is."""
        if self.waiting[0] == self.held:
            return self.advancing, self.advancing_new
        return self.held, self.held_new
