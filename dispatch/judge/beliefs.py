"""The things that the judge believes in. None is ever changed, so that a copy of the account is cheap."""

import datetime as dt
from typing import NamedTuple

from dispatch.judge.line import Rail, Route
from dispatch.judge.timetables import Key

# Kinds of body that run on the line by themselves, and kinds that lie in their way.
MOVING = ("train", "banker", "vehicles", "trolley", "shunting", "spur", "b_vehicle")
OBSTACLES = ("obstruction", "wagons")
POSSESSIONS = ("work", "vehicles", "trolley")


class Visit(NamedTuple):
    """A body at a station: it `leaves`, `passes`, `arrives`, `nears` or `stands`, by these rails and on this track."""

    station: str
    how: str
    rails: frozenset[Rail]
    track: str = ""


class Body(NamedTuple):
    """Anything that can be run into, and everywhere that it may be. `since` is the entry that put it there."""

    name: str
    kind: str
    label: str
    since: int
    route: Route
    rails: frozenset[Rail] = frozenset()
    visits: tuple[Visit, ...] = ()
    # The train that it is, banks, or has come from.
    run: Key | None = None
    # An obstacle's cause, or the track that is closed.
    detail: str = ""
    # The other track of a double line, where the API does not say whether an obstruction fouls it too.
    perhaps: frozenset[Rail] = frozenset()
    # The entry that said that it was gone, if that is struck out.
    struck: int = 0

    @property
    def cited(self) -> str:
        """Its label, with the entry that shows it there."""
        if self.struck:
            return f"{self.label} (entry {self.struck} had it gone, but entry {self.since} struck that out)"
        return f"{self.label} (entry {self.since})" if self.since else self.label


class Trip(NamedTuple):
    """A train's way from one report to the next: from its stop `start`, over one rail for each step."""

    clearance: int
    route: Route
    rails: tuple[Rail, ...]
    start: int
    end: int
    at: dt.datetime
    found: bool = False
    # The entry by which it was let set back.
    sets_back: int = 0
    # The restrictions, single-line workings and orders that its crew has been rung about.
    warned: frozenset[str] = frozenset()
    # For one that sets back, the clearances of the trains that had gone out ahead of it.
    behind: frozenset[int] = frozenset()

    @property
    def ways(self) -> frozenset[tuple[Rail, str]]:
        """Each rail, with the station that the train enters it from."""
        return frozenset(zip(self.rails, self.route, strict=False))


class Departure(NamedTuple):
    run: Key
    stop: int
    at: dt.datetime


class Train(NamedTuple):
    """It is at `station`, its stop `stop`, or out from there on `trip`."""

    station: str
    stop: int = 0
    trip: Trip | None = None
    came: Trip | None = None
    in_clear: bool = False
    stabled: bool = False
    # False while it has only been asked for.
    begun: bool = True


class Receipt(NamedTuple):
    """`who` is a station's code, a username or a run, by `role`. A crew is handed its order at `station`."""

    role: str
    who: str | Key
    station: str = ""
    due: dt.datetime | None = None
    # Where it was first to be handed over, if the train has since got past that.
    missed: str = ""


class Paper(NamedTuple):
    """An order. `signed` are the receipts that are signed and not struck out."""

    pk: int
    seq: int
    form: str
    name: str
    text: str
    date: str
    last_date: str
    receipts: dict[int, Receipt]
    withdrawal: bool = False
    by_hand: bool = False
    issued_on: str = ""
    # The wordings of the restrictions that it tells of.
    tells: frozenset[str] = frozenset()
    signed: frozenset[int] = frozenset()
    struck: frozenset[int] = frozenset()

    def goes_to(self, role: str, who: str | Key) -> bool:
        return any(receipt[:2] == (role, who) for receipt in self.receipts.values())

    def signed_by(self, role: str, who: str | Key) -> bool:
        return any(self.receipts[pk][:2] == (role, who) for pk in self.signed if pk in self.receipts)


class Possession(NamedTuple):
    kind: str
    route: Route
    one_track: bool
    supervisor: str
    driver: str
    granted: int
    order: int = 0
    assists: str = ""
    # The train that it starts behind, and the stops between which that train runs over its line.
    behind: Key | None = None
    behind_stops: tuple[int, int] = (0, 0)
    passed: bool = False
    started_behind: bool = False
    clear: bool = False
    ended: bool = False
    # For one inside a station, the body that closes its track.
    closure: str = ""


class Banker(NamedTuple):
    run: Key
    start: int
    end: int
    returns: bool
    order: int


class Party(NamedTuple):
    """A B-vehicle's driver: the lines that he has been told, and what he has been warned of."""

    told: tuple[str, ...] = ()
    warned: tuple[str, ...] = ()


class Restriction(NamedTuple):
    """`wordings` are those that will do for it now: an order to stop short of a crossing also covers a guarded one."""

    seq: int
    rails: frozenset[Rail]
    wordings: tuple[str, ...]
    marks: tuple[str, ...]
    start: dt.datetime
    planned: bool
    described: bool = False
    # For one that lies inside a station. Its `rails` are those that lead there.
    station: str = ""


class SingleLine(NamedTuple):
    seq: int
    route: Route
    order: int
    ending: bool = False


class Move(NamedTuple):
    """A meet that is being moved. Each place is a pair of stops: the held train's and the advancing one's."""

    held: Key
    advancing: Key
    old: tuple[int, int]
    new: tuple[int, int]
    hold: int
    seq: int
    released: bool = False


class Cancellation(NamedTuple):
    stop: int
    seq: int
    signed: bool = False


class Alarm(NamedTuple):
    kind: str
    raised: int
    heard_by: tuple[str, ...] = ()
