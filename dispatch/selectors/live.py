"""What is open on a railway just now: the rows themselves, and the same as a `Situation` for the rules."""

import datetime as dt
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any, TypeVar, overload

from dispatch.models.alarms import Deadline
from dispatch.models.blocks import Block as BlockRow
from dispatch.models.blocks import Restriction
from dispatch.models.blocks import SingleLine as SingleLineRow
from dispatch.models.orders import MeetChange, Receipt
from dispatch.models.people import CrewDuty, Duty
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.reporting import Clearance
from dispatch.models.stand_ins import StandIn
from dispatch.planning.network import Network, Track
from dispatch.planning.runs import RunKey
from dispatch.planning.traffic import LONGEST_RUN_DAYS
from dispatch.rules.situation import Block, Booking, Move, Movement, Progress, SingleLine, Situation, Unsigned
from dispatch.selectors import open_rows
from dispatch.selectors.standing import Standing, standing_on
from dispatch.selectors.traffic import traffic_of

T = TypeVar("T")
NOT_STARTED = Progress()


class Later(Sequence[T]):
    """Read from the database when a rule first looks, so that a command pays only for what it asks."""

    def __init__(self, load: Callable[[], list[T]]) -> None:
        self._load = load

    @cached_property
    def _items(self) -> list[T]:
        return self._load()

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[T]: ...
    def __getitem__(self, index: int | slice) -> T | Sequence[T]:
        return self._items[index]

    def __iter__(self) -> Any:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)


class Live:
    """Each list costs one query, however many trains there are. `date` is a day to be looked at besides today."""

    def __init__(self, railway: Railway, now: dt.datetime | None = None, date: dt.date | None = None) -> None:
        self.railway = railway
        self.now = now or railway.now()
        self.today = self.now.astimezone(railway.zone).date()
        self._earliest = min(date or self.today, self.today) - dt.timedelta(days=LONGEST_RUN_DAYS + 1)
        self.traffic = traffic_of(railway, date)
        self.network = self.traffic.network
        self._standing: dict[dt.date, list[Standing]] = {}
        self._progress: dict[dt.date, dict[str, tuple[Any, ...]]] = {}

    @cached_property
    def situation(self) -> Situation:
        return Situation(
            book=self.railway.book,
            relaxed=self.railway.discipline == "relaxed",
            formation_required=self.railway.formation_required,
            now=self.now,
            traffic=self.traffic,
            progress=self.progress,
            movements=Later(lambda: [movement(row) for row in self.clearances]),
            blocks=Later(lambda: [block(row) for row in self.blocks]),
            bookings=Later(lambda: [booking(self.network, row) for row in self.possessions]),
            unsigned=Later(lambda: [unsigned(row) for row in self.unsigned]),
            moves=Later(lambda: [move(row) for row in self.meet_changes]),
            single_lines=Later(lambda: [single_line(self.network, row) for row in self.single_lines]),
            planned=lambda date: [standing.booking for standing in self.standing(date)],
        )

    def progress(self, key: RunKey) -> Progress:
        if key.date not in self._progress:
            self._progress[key.date] = {row[0]: row for row in open_rows.progress(self.railway, key.date)}
        row = self._progress[key.date].get(key.number)
        return Progress._make(row[1:]) if row else NOT_STARTED

    def standing(self, date: dt.date) -> list[Standing]:
        if date not in self._standing:
            self._standing[date] = standing_on(self.railway, self.network, date)
        return self._standing[date]

    @cached_property
    def clearances(self) -> list[Clearance]:
        return open_rows.clearances(self.railway)

    @cached_property
    def blocks(self) -> list[BlockRow]:
        return open_rows.blocks(self.railway)

    @cached_property
    def possessions(self) -> list[Possession]:
        return open_rows.possessions(self.railway)

    @cached_property
    def keys_out(self) -> dict[int, list[str]]:
        """The numbers of the keys that each possession has out."""
        found: dict[int, list[str]] = {}
        for key in open_rows.keys(self.railway):
            if key.possession_id:
                found.setdefault(key.possession_id, []).append(key.number)
        return found

    @cached_property
    def restrictions(self) -> list[Restriction]:
        return open_rows.restrictions(self.railway)

    @cached_property
    def single_lines(self) -> list[SingleLineRow]:
        return open_rows.single_lines(self.railway)

    @cached_property
    def unsigned(self) -> list[Receipt]:
        return open_rows.unsigned(self.railway)

    @cached_property
    def meet_changes(self) -> list[MeetChange]:
        return open_rows.meet_changes(self.railway, self._earliest)

    @cached_property
    def alarms(self) -> list[Deadline]:
        return open_rows.alarms(self.railway)

    @cached_property
    def duties(self) -> dict[str, Duty]:
        return {duty.station: duty for duty in open_rows.duties(self.railway)}

    @cached_property
    def stand_ins(self) -> list[StandIn]:
        return open_rows.stand_ins(self.railway) if self.railway.clock == "own" else []

    @cached_property
    def crews(self) -> dict[RunKey, list[CrewDuty]]:
        found: dict[RunKey, list[CrewDuty]] = {}
        for duty in open_rows.crew_duties(self.railway, self._earliest):
            found.setdefault(RunKey(duty.train, duty.date), []).append(duty)
        return found


def tracks(stored: Iterable[Sequence[Any]]) -> frozenset[Track]:
    return frozenset(Track(*track) for track in stored)


def movement(row: Clearance) -> Movement:
    after = row.after if row.waiting else ""
    return Movement(
        row.pk, row.run, row.start, row.end, tuple(row.route), tracks(row.tracks), row.state, after, row.out_at
    )


def booking(network: Network, row: Possession) -> Booking:
    return Booking(
        id=row.pk,
        kind=row.kind,
        state=row.state,
        route=tuple(row.route),
        tracks=row.tracks(network),
        start=row.start,
        end=row.end,
        supervisor=row.supervisor.name,
        order_id=row.order_id,
        behind=row.behind,
        behind_at=row.behind_at,
        passed=row.passed_at is not None,
        assists=row.assists_id,
        block_id=row.block_id,
        head_supervisor=row.head_supervisor_id,
        passengers=row.passengers,
        axles=row.axles,
        braked_axles=row.braked_axles,
    )


def block(row: BlockRow) -> Block:
    return Block(row.pk, row.kind, tuple(row.route), tracks(row.tracks), row.label, row.run)


def single_line(network: Network, row: SingleLineRow) -> SingleLine:
    # A section that has since been made single track has no other track to take.
    closed = network.tracks(row.route) - network.tracks(row.route[::-1])
    ending = row.order.superseded_by_id if row.order else None
    return SingleLine(row.pk, tuple(row.route), closed, ending or row.order_id)


def unsigned(row: Receipt) -> Unsigned:
    return Unsigned(
        id=row.pk,
        order_id=row.order_id,
        order=row.order.name,
        form=row.order.form,
        cause_id=row.order.cause_id,
        station=row.station,
        person=row.person.username if row.person else "",
        person_name=row.addressee,
        run=row.run,
        deliver_at=row.deliver_at,
        hold_at=row.hold_at,
        subject=row.order.subject,
    )


def move(row: MeetChange) -> Move:
    return Move(
        id=row.pk,
        kind="meet" if row.kind == "meet" else "overtaking",
        held=row.held_run,
        advancing=row.advancing_run,
        old_station=row.old_station,
        station=row.station,
        held_old=row.held_old,
        held_new=row.held_new,
        advancing_old=row.advancing_old,
        advancing_new=row.advancing_new,
        held_is_overtaken=row.held_is_overtaken,
        released=row.state == "done",
    )
