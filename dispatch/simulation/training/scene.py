"""What an exercise is made of. It is played on three neighbouring stations of the railway: a, b and c."""

import datetime as dt
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from accounts.models import User
from bilingual import Text
from dispatch.formats.document import CallSpec, TrainSpec
from dispatch.models.journal import Entry
from dispatch.models.possessions import Possession
from dispatch.planning.runs import call_time, instant
from dispatch.rules.citations import Citation
from dispatch.services import clock, delays, possession_requests, possessions, reporting
from dispatch.simulation import signing
from dispatch.simulation.shift import Shift

T = TypeVar("T")
# Minutes in an exercise count from ten o'clock.
START = 10 * 60
PLACES = "abc"


@dataclass(frozen=True)
class Train:
    """Leaves the first of its places at `leaves`, and stands a minute at each on the way."""

    number: str
    places: str
    leaves: int
    takes: int = 3
    extra: bool = False

    def spec(self, codes: Mapping[str, str]) -> TrainSpec:
        calls = [CallSpec(station=codes[self.places[0]], departure=call_time(START + self.leaves))]
        for n, place in enumerate(self.places[1:], 1):
            leaves = START + self.leaves + n * (self.takes + 1)
            calls.append(CallSpec(station=codes[place], arrival=call_time(leaves - 1), departure=call_time(leaves)))
        calls[-1].departure = None
        return TrainSpec(number=self.number, kind="extra" if self.extra else "ordinary", calls=calls)


@dataclass(frozen=True)
class Step:
    """Shown until the journal has `count` entries of the `kinds`, or with no kinds until the minute `until`."""

    guidance: Text
    kinds: Sequence[str] = ()
    train: str = ""
    # The place that a train report comes from.
    leaving: str = ""
    by_trainee: bool = False
    count: int = 1
    until: int = 0
    # What happens once the step is done.
    then: Callable[["Scene"], object] | None = None

    def is_done(self, scene: "Scene", entries: Sequence[Entry]) -> bool:
        if not self.kinds:
            return scene.shift.now >= scene.time(self.until)
        fitting = [
            entry
            for entry in entries
            if entry.kind in self.kinds
            and (not self.train or self.train in entry.trains)
            and (not self.leaving or entry.data.get("from") == scene.codes[self.leaving])
            and not (self.by_trainee and (entry.simulated or not entry.actor))
        ]
        return len(fitting) >= self.count


@dataclass(frozen=True)
class Exercise:
    """In its texts, {a}, {b} and {c} stand for the stations' names."""

    key: str
    title: Text
    about: Text
    rule: Citation
    # A place, "dispatcher", or "" for a station master who has yet to take a station.
    post: str
    trains: Sequence[Train]
    introduction: Text
    steps: Sequence[Step]
    set_up: Callable[["Scene"], object] | None = None
    accident: str = ""
    # Whether the crews sign by themselves. If not, a station hands their orders over.
    crews_sign: bool = True
    overruns: tuple[int, ...] = (0,)


class Scene:
    """The commands by which an exercise is laid out. Unlike the staff's own, they raise when refused."""

    def __init__(self, shift: Shift) -> None:
        self.shift = shift
        self.codes = dict(zip(PLACES, shift.network.stations, strict=False))

    def time(self, minute: int) -> dt.datetime:
        return instant(self.shift.live.today, START + minute, self.shift.railway.zone)

    def worded(self, text: Text) -> Text:
        names = {place: self.shift.network.name(code) for place, code in self.codes.items()}
        return Text(text.sv.format(**names), text.en.format(**names))

    def account(self, role: str) -> User:
        members = self.shift.railway.memberships.filter(user__simulated=True, roles__contains=[role])
        return members.select_related("user").earliest("id").user

    def by(self, who: str, service: Callable[..., T], /, **arguments: Any) -> T:
        """`who` is a place or a role."""
        user = cast("User", self.shift.master(self.codes[who])) if who in self.codes else self.account(who)
        value = self.shift.command(user, service, **arguments)
        self.shift.look()
        return value

    def at(self, minute: int) -> None:
        self.by("dispatcher", clock.set_clock, time=self.time(minute), rate=0)

    def sign(self) -> None:
        before = None
        while before != self.shift.done:
            before = self.shift.done
            signing.work(self.shift)
            self.shift.look()

    def grant(self, train: str, way: str) -> int:
        a, b = (self.codes[place] for place in way)
        return self.by(way[1], reporting.open_clearance, train=train, from_station=a, to_station=b, grant=True).pk

    def send(self, train: str, way: str) -> None:
        self.by(way[0], reporting.report_out, pk=self.grant(train, way))

    def delay(self, train: str, place: str, minutes: int) -> None:
        self.by("dispatcher", delays.report_delay, train=train, station=self.codes[place], minutes=minutes)

    def possession(self, kind: str, start: int, end: int, *, shared: bool = False) -> Possession:
        """Between a and b, granted and signed for."""
        ends = {"from_station": self.codes["a"], "to_station": self.codes["b"]}
        row = self.by(
            "supervisor", possession_requests.request, kind=kind, start=self.time(start), end=self.time(end), **ends
        )
        self.by("dispatcher", possessions.grant, pk=row.pk, head_supervisor=row.supervisor.username if shared else "")
        self.sign()
        return row
