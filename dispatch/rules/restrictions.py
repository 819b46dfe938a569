"""Speed restrictions, class B work and crossing faults: what each says, and when a train needs an order about it."""

import datetime as dt
from dataclasses import dataclass
from zoneinfo import ZoneInfo

from bilingual import Text
from dispatch.planning.network import Network, Route, Track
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
        return (network.tracks if self.one_track else network.all_tracks)(self.route)

    def in_force(self, start: dt.datetime, end: dt.datetime) -> bool:
        """Whether someone who is there between the two times needs an order."""
        last = self.orders_end
        return (self.start is None or self.start <= end) and (last is None or start < last)

    def title(self, network: Network) -> Text:
        span, name = network.span(self.route), self.crossing
        if self.kind == RestrictionKind.CROSSING:
            return Text(f"Vägskyddet vid {name} fungerar inte, {span}", f"Crossing protection failed at {name}, {span}")
        if self.kind == RestrictionKind.CROSSING_SIGNAL:
            return Text(f"V-signalen vid {name} är felaktig, {span}", f"Crossing signal faulty at {name}, {span}")
        speed = Text(f"Sth {self.speed} km/tim {span}", f"At most {self.speed} km/h {span}")
        return speed + Text(", arbete av klass B", ", class B work") if self.kind == RestrictionKind.CLASS_B else speed

    def wording(self, network: Network, zone: ZoneInfo) -> Text:
        return Text.join(". ", [self.title(network), *self.particulars(network, zone)]) + "."

    def particulars(self, network: Network, zone: ZoneInfo) -> list[Text]:
        found = [Text.verbatim("Km ") + kilometres(*self.km)] if self.km else []
        if self.one_track:
            name = network.name(self.route[-1])
            found.append(Text(f"Endast spåret mot {name}", f"Only the track towards {name}"))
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
