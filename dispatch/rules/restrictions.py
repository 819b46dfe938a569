"""Speed restrictions, class B work and crossing faults: what each says, and when a train needs an order about it."""

import datetime as dt
from dataclasses import dataclass
from itertools import pairwise
from zoneinfo import ZoneInfo

from bilingual import NOTHING, Text
from dispatch.planning.network import Network, Route, Track
from dispatch.rules.facts import track_name
from dispatch.rules.kilometres import kilometres
from dispatch.rules.vocabulary.kinds import OrderForm, RestrictionKind

# Orders go on for this long, even once the restriction is in the line description (Säo 1968 § 28:5).
ORDERS_AT_LEAST = dt.timedelta(weeks=4)


@dataclass(frozen=True)
class Restriction:
    id: int
    route: Route
    placed_at: dt.datetime
    kind: RestrictionKind = RestrictionKind.SPEED
    one_track: bool = False
    speed: int | None = None
    cause: str = ""
    km: tuple[float, ...] = ()
    start: dt.datetime | None = None
    end: dt.datetime | None = None
    crossing: str = ""
    guard: str = ""
    described_at: dt.datetime | None = None
    # A username.
    placed_by: str = ""
    # Inside a station, which is then all of `route`, the track or points concerned.
    track: str = ""

    @property
    def form(self) -> OrderForm:
        """With a guard at a failed crossing the S10 gives way to an S11 (Säo 1968 § 26:1)."""
        return OrderForm.S11 if self.guard else OrderForm.S10

    @property
    def orders_end(self) -> dt.datetime | None:
        if self.described_at is None:
            return None
        return max(self.described_at, max(self.start or self.placed_at, self.placed_at) + ORDERS_AT_LEAST)

    def tracks(self, network: Network) -> frozenset[Track]:
        """Whoever comes to a station, or leaves it, runs over one that lies inside it."""
        if len(self.route) == 1:
            return network.tracks_around(self.route[0])
        return (network.tracks if self.one_track else network.all_tracks)(self.route)

    def lies_behind(self, way: Route) -> bool:
        """Whether it is inside the station that someone who is out on `way` has left."""
        return len(self.route) == 1 and self.route[0] not in way[1:]

    def in_force(self, start: dt.datetime, end: dt.datetime) -> bool:
        """Whether someone who is there between the two times needs an order."""
        last = self.orders_end
        return (self.start is None or self.start <= end) and (last is None or start < last)

    def title(self, network: Network, way: Route = ()) -> Text:
        """In the direction of someone who goes along `way`."""
        place, name = self._place(network, way), self.crossing
        if self.kind == RestrictionKind.CROSSING:
            return Text(f"Vägskyddet vid {name} fungerar inte, ", f"Crossing protection failed at {name}, ") + place
        if self.kind == RestrictionKind.CROSSING_SIGNAL:
            return Text(f"V-signalen vid {name} är felaktig, ", f"Crossing signal faulty at {name}, ") + place
        speed = Text(f"Sth {self.speed} km/tim ", f"At most {self.speed} km/h ") + place
        return (
            speed + Text(", ⟨arbete av klass B⟩", ", class B work") if self.kind == RestrictionKind.CLASS_B else speed
        )

    def _place(self, network: Network, way: Route) -> Text:
        steps = set(pairwise(way))
        against = steps.isdisjoint(pairwise(self.route)) and not steps.isdisjoint(pairwise(self.route[::-1]))
        route = self.route[::-1] if against else self.route
        a, b = network.name(route[0]), network.name(route[-1])
        km = (
            Text.verbatim("km ") + kilometres(*sorted(self.km, reverse=not network.rises(route)))
            if self.km
            else NOTHING
        )
        if len(route) == 1:
            track = Text(f", spår {self.track}", f", track {self.track}") if self.track else NOTHING
            return Text.join(" ", [km, Text(f"i {a}", f"at {a}") + track])
        return km + Text(f" mellan {a} och {b}", f" between {a} and {b}") if km else Text.verbatim(f"{a}–{b}")

    def wording(self, network: Network, zone: ZoneInfo, way: Route = ()) -> Text:
        return Text.join(". ", [self.title(network, way), *self.particulars(network, zone)]) + "."

    def particulars(self, network: Network, zone: ZoneInfo) -> list[Text]:
        found = []
        if self.one_track:
            found.append(Text("Endast ", "Only ") + track_name(network, self.route))
        for lead, at in ((Text("Från ", "From "), self.start), (Text("Väntas upphöra ", "Expected to end "), self.end)):
            if at:
                found.append(lead + f"{at.astimezone(zone):%Y-%m-%d %H:%M}")
        if self.cause:
            found.append(Text("Orsak: ", "Cause: ") + self.cause.rstrip("."))
        if self.guard:
            found.append(Text(f"Korsningen bevakas av {self.guard}", f"The crossing is guarded by {self.guard}"))
        elif self.kind == RestrictionKind.CROSSING:
            found.append(Text("Korsningen är obevakad: stanna före den", "The crossing is unguarded: stop short of it"))
        elif self.kind == RestrictionKind.CROSSING_SIGNAL:
            found.append(Text("Vägskyddet fungerar", "The protection itself works"))
        return found
