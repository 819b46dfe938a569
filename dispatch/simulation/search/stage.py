"""A railway set up for a scene, a state of it, and the commands by which one state becomes the next."""

import datetime as dt
import uuid
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar
from zoneinfo import ZoneInfo

from django.db import transaction

from accounts.models import User
from dispatch.formats.validation import parse_document
from dispatch.models.journal import Entry
from dispatch.services import clock, duties, receipts, single_line, staff
from dispatch.services.command import execute
from dispatch.services.errors import Refused
from dispatch.services.railways import create_railway
from dispatch.simulation.search.layouts import Layout
from dispatch.simulation.search.tables import Row, Tables
from dispatch.simulation.witness import Witness

T = TypeVar("T")
DAY = dt.date(2027, 6, 7)
# The clock stands still after every train's booked time, so the timetable lets anyone go first.
START = dt.datetime.combine(DAY, dt.time(11, 30), ZoneInfo("Europe/Stockholm"))
# The note of a body or disturbance that has played its part.
DONE = "done"


@contextmanager
def rolled_back() -> Iterator[None]:
    with transaction.atomic():
        try:
            yield
        finally:
            transaction.set_rollback(True)


class Stage:
    """One person is the dispatcher and on duty at every staffed station. Each body has a supervisor of its own."""

    def __init__(self, layout: Layout, trains: list[dict[str, Any]]) -> None:
        name, day = uuid.uuid4().hex, DAY.isoformat()
        head = {"format": 1, "slug": name, "name": layout.name, "clock": "own", "valid_from": day, "valid_to": day}
        document = parse_document({**head, **layout.network(), "trains": trains})
        self.layout, self.commands = layout, 0
        self.dispatcher = User.objects.create(username=f"{name}-tl", display_name="Tl", is_superuser=True)
        self.supervisors = [User.objects.create(username=f"{name}-{n}", display_name=f"Tsm {n}") for n in (1, 2)]
        self.railway = create_railway(self.dispatcher, document)
        witness = Witness(document.as_json())
        witness.sees(list(self.railway.entries.order_by("seq")))
        play = Play(State(self, witness, {}, {}))
        play.act(staff.enrol, user=self.dispatcher, roles=["dispatcher", "station_master"])
        play.act(clock.set_clock, time=START, rate=0)
        for user in self.supervisors:
            play.act(staff.enrol, user=user, roles=["supervisor"])
        for code in layout.stations:
            if code not in layout.unstaffed + layout.by_crews:
                play.act(duties.take_duty, station=code)
        if closed := layout.single_line:
            play.act(single_line.begin, from_station=closed[0], to_station=closed[1], cause="Spårarbete")
            play.sign_all()
        self.start = play.state()


@dataclass
class State:
    """The database holds it only while the search is at it, which is when `tables` must first be read."""

    stage: Stage
    witness: Witness
    # What is true and not in the tables: how far each body and disturbance has got.
    notes: dict[str, Hashable]
    # The ids and entry numbers that they need, which play no part in comparing states.
    ids: dict[str, int]

    @cached_property
    def tables(self) -> Tables:
        return Tables(self.stage.railway)

    @cached_property
    def key(self) -> Hashable:
        """What has played its part and left no trace counts as not begun."""
        notes = frozenset(item for item in self.notes.items() if item[1] not in (DONE, 0))
        return self.tables.digest(), hash(self.witness.judge.digest()), notes

    @property
    def spent(self) -> frozenset[str]:
        return frozenset(name for name, note in self.notes.items() if note == DONE)

    @property
    def now(self) -> dt.datetime:
        return dt.datetime.fromisoformat(self.tables.all("railway")[0]["clock_time"])


class Play:
    """The commands of one move, which leave the state that it began from as it was."""

    def __init__(self, before: State) -> None:
        self.stage, self._before = before.stage, before
        self.notes, self.ids = dict(before.notes), dict(before.ids)
        self.entries: list[Entry] = []

    @cached_property
    def _witness(self) -> Witness:
        return self._before.witness.fork()

    def act(self, service: Callable[..., T], by: User | None = None, /, **arguments: Any) -> T:
        self.stage.commands += 1
        outcome = execute(self.stage.railway, by or self.stage.dispatcher, service, **arguments)
        self.entries += outcome.entries
        self._witness.sees(outcome.entries)
        return outcome.value

    def accepting(self, service: Callable[..., object], /, **arguments: Any) -> None:
        """For a command that first shows what is open."""
        try:
            self.act(service, **arguments)
        except Refused as shown:
            self.act(service, **arguments, accept=shown.extra["seq"])

    def unsigned(self, **values: Any) -> list[Row]:
        return [row for row in Tables(self.stage.railway).unsigned if values.items() <= row.items()]

    def sign(self, unsigned: Iterable[Row]) -> None:
        people = {user.pk: user for user in self.stage.supervisors}
        for receipt in unsigned:
            # One signature can withdraw the next order.
            with suppress(Refused), transaction.atomic():
                if receipt["train"]:
                    self.act(receipts.sign_by_telephone, pk=receipt["id"], received_by="Föraren", read_back=True)
                else:
                    self.act(receipts.sign, people.get(receipt["person_id"]), pk=receipt["id"])

    def sign_all(self) -> None:
        """Also the orders that follow from those that are signed."""
        tried: set[int] = set()
        while left := [receipt for receipt in self.unsigned() if receipt["id"] not in tried]:
            tried.update(receipt["id"] for receipt in left)
            self.sign(left)

    def state(self) -> State:
        return State(self.stage, self._witness, self.notes, self.ids)
