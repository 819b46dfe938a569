"""What is open on a railway just now: the rows themselves, and the same as a `Situation` for the rules."""

import datetime as dt
import json
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Any, TypeVar, overload

from accounts.models import User
from dispatch.models.alarms import Deadline
from dispatch.models.bankers import Banker
from dispatch.models.blocks import Block as BlockRow
from dispatch.models.blocks import Restriction
from dispatch.models.blocks import SingleLine as SingleLineRow
from dispatch.models.keys import Key
from dispatch.models.orders import MeetChange, Receipt
from dispatch.models.parties import Keeper, Party
from dispatch.models.people import CrewDuty, Duty
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.reporting import Clearance
from dispatch.models.stand_ins import StandIn
from dispatch.models.stations import Inspection, Shunting, StationWork
from dispatch.planning.network import Network, Track
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import LONGEST_RUN_DAYS
from dispatch.rules import lineside, news
from dispatch.rules.dangers import WAGONS_LEFT
from dispatch.rules.facts import (
    Block,
    Booking,
    CarriedKey,
    Departure,
    Given,
    Move,
    Movement,
    Progress,
    SingleLine,
    Stance,
    Stay,
    Unsigned,
)
from dispatch.rules.formation.verdict import Saved
from dispatch.rules.orders import order_name
from dispatch.rules.situation import Situation
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.states import (
    ClearanceState,
    MeetChangeState,
    OrderState,
    ShuntingState,
    StationWorkState,
)
from dispatch.selectors import formations, open_rows
from dispatch.selectors.standing import Standing, standing_on
from dispatch.selectors.traffic import plan_on, traffic_of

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
        self._formations: dict[RunKey, Saved | None] = {}

    @cached_property
    def situation(self) -> Situation:
        return Situation(
            book=self.railway.book,
            relaxed=self.railway.discipline == "relaxed",
            formation_required=self.railway.formation_required,
            now=self.now,
            traffic=self.traffic,
            progress=self.progress,
            movements=Later(lambda: [each for each in self._movements if each.start < each.end]),
            blocks=Later(lambda: [block(row) for row in self.blocks]),
            bookings=Later(lambda: [booking(self.network, row) for row in self.possessions]),
            unsigned=Later(lambda: [_waited_for(*row) for row in self._rows("unsigned", open_rows.waited_for)]),
            moves=Later(lambda: [move(row) for row in self.meet_changes]),
            single_lines=Later(
                lambda: [single_line(self.network, row) for row in self.single_lines if not row.waiting]
            ),
            single_lines_ahead=Later(
                lambda: [single_line(self.network, row) for row in self.single_lines if row.waiting]
            ),
            carried_keys=Later(
                lambda: [
                    CarriedKey(RunKey(k.train, k.date), k.number, k.back_at)
                    for k in self._rows("carried_keys", open_rows.carried_keys)
                    if k.date
                ]
            ),
            departures=Later(self._departures),
            arrived=lambda run: max(
                (at for (at,) in open_rows.arrivals(self.railway, run.date, run.number) if at), default=None
            ),
            day_began_at=self.railway.day_began_at,
            signers=lambda order: [name for (name,) in open_rows.signers(self.railway, order) if name],
            planned=lambda date: [standing.booking for standing in self.standing(date)],
            stays=Later(lambda: [_stay(*row) for row in open_rows.stays(self.railway)]),
            strays=Later(lambda: [each for each in self._movements if each.start == each.end]),
            bankers=Later(lambda: [banker(row, self.blocks) for row in self.bankers]),
            shuntings=Later(lambda: [shunting(row) for row in self.shuntings]),
            parties=Later(lambda: [party(row) for row in self.parties]),
            works=Later(lambda: [work(row) for row in self.works]),
            restrictions=Later(lambda: [row.terms for row in self.restrictions]),
            changed_track=lambda run, at: self.tracks.get((run, at)),
            knowledge=self.knowledge,
            given=self._given,
            crew=lambda run: [duty.user.username for duty in self.crews.get(run, ()) if duty.user],
            alarmed=Later(lambda: [row.subject for row in self.alarms]),
            announced_by=self._announced_by,
            formation=self._formation,
            plan_on=lambda date: plan_on(self.railway.pk, date).values_list("id", flat=True).first(),
        )

    def progress(self, key: RunKey) -> Progress:
        if key.date not in self._progress:
            self._progress[key.date] = {row[0]: row for row in open_rows.progress(self.railway, key.date)}
        row = self._progress[key.date].get(key.number)
        return Progress._make(row[1:]) if row else NOT_STARTED

    def _given(self, subject: str) -> list[Given]:
        rows = open_rows.given(self.railway, subject)
        return [Given(pk, form, state == OrderState.COMPLETE, later is not None) for pk, form, state, later in rows]

    def _departures(self) -> list[Departure]:
        figures = self.railway.book.figures
        since = self.now - max(figures["following_interval"].time, figures["following_caution"].time)
        rows = open_rows.departures(self.railway, self._earliest, since) if since < self.now else ()
        return [Departure(RunKey(train, date), tuple(route), at) for train, date, route, at in rows if at <= self.now]

    def _announced_by(self, run: Run) -> int | None:
        return next((order for (order,) in open_rows.announcement(self.railway, run.timetable_id)), None)

    def _formation(self, key: RunKey) -> Saved | None:
        if key not in self._formations:
            rows = self._rows("consists", open_rows.latest_consist, key.date, key.number)
            self._formations[key] = formations.saved(rows[0]) if rows else None
        return self._formations[key]

    @property
    def checks_formations(self) -> bool:
        return self.railway.formation_required or self._open.consists

    def knowledge(self, username: str) -> lineside.Knowledge:
        row = self.keepers.get(username)
        if row is None:
            return lineside.Knowledge()
        if row.order.state == OrderState.COMPLETE:
            return lineside.Knowledge(news.restored(row.sent))
        return lineside.Knowledge(news.restored(row.signed), news.restored(row.unsigned))

    @cached_property
    def _open(self) -> open_rows.Open:
        return open_rows.Open(*open_rows.what_is_open(self.railway, self._earliest)[0])

    def _rows(self, table: str, read: Callable[..., list[T]], *more: object) -> list[T]:
        return read(self.railway, *more) if getattr(self._open, table) else []

    @cached_property
    def bankers(self) -> list[Banker]:
        return self._rows("bankers", open_rows.bankers)

    @cached_property
    def shuntings(self) -> list[Shunting]:
        return self._rows("shuntings", open_rows.shuntings)

    @cached_property
    def parties(self) -> list[Party]:
        return self._rows("parties", open_rows.parties)

    @cached_property
    def works(self) -> list[StationWork]:
        return self._rows("station_works", open_rows.station_works)

    @cached_property
    def tracks(self) -> dict[tuple[RunKey, int], str]:
        """The station tracks that runs have been given in place of the booked ones, by run and stop."""
        rows = self._rows("track_changes", open_rows.track_changes, self._earliest)
        return {(RunKey(row.train, row.date), row.stop): row.track for row in rows}

    @cached_property
    def keepers(self) -> dict[str, Keeper]:
        return {row.username: row for row in open_rows.keepers(self.railway)}

    @cached_property
    def keys(self) -> list[Key]:
        return sorted(open_rows.keys(self.railway), key=lambda key: (len(key.number), key.number))

    @cached_property
    def inspections(self) -> list[Inspection]:
        return open_rows.inspections(self.railway, self.today)

    def standing(self, date: dt.date) -> list[Standing]:
        if date not in self._standing:
            # One that follows a train goes only when that does.
            planned = standing_on(self.railway, self.network, date)
            self._standing[date] = [s for s in planned if not s.behind or self.traffic.run(RunKey(s.behind, date))]
        return self._standing[date]

    @cached_property
    def clearances(self) -> list[Clearance]:
        return open_rows.clearances(self.railway)

    @cached_property
    def _movements(self) -> list[Movement]:
        return [_movement(*row) for row in open_rows.movements(self.railway)]

    @cached_property
    def blocks(self) -> list[BlockRow]:
        return self._rows("blocks", open_rows.blocks)

    @cached_property
    def possessions(self) -> list[Possession]:
        return self._rows("possessions", open_rows.possessions)

    @cached_property
    def keys_out(self) -> dict[int, list[str]]:
        """The numbers of the keys that each possession has out."""
        found: dict[int, list[str]] = {}
        for key in self.keys:
            if key.possession_id:
                found.setdefault(key.possession_id, []).append(key.number)
        return found

    @cached_property
    def restrictions(self) -> list[Restriction]:
        return self._rows("restrictions", open_rows.restrictions)

    @cached_property
    def single_lines(self) -> list[SingleLineRow]:
        return self._rows("single_lines", open_rows.single_lines)

    @cached_property
    def unsigned(self) -> list[Receipt]:
        return self._rows("unsigned", open_rows.unsigned)

    @cached_property
    def meet_changes(self) -> list[MeetChange]:
        return self._rows("meet_changes", open_rows.meet_changes, self._earliest)

    @cached_property
    def alarms(self) -> list[Deadline]:
        return self._rows("alarms", open_rows.alarms)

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
        row.pk,
        row.run,
        row.start,
        row.end,
        tuple(row.route),
        tracks(row.tracks),
        row.state,
        after,
        row.out_at,
        frozenset(row.warned),
        row.out_seq,
        row.state == ClearanceState.OUT and row.granted_at is None,
        row.enters_first,
    )


@lru_cache(maxsize=2048)
def _movement(
    pk: int, train: str, date: dt.date, start: int, end: int, state: ClearanceState, waiting: bool, *rest: Any
) -> Movement:
    after, out_at, out_seq, granted_at, first, lists = rest
    route, taken, warned = json.loads(lists)
    leg = RunKey(train, date), start, end, tuple(route), tracks(taken)
    found = state == ClearanceState.OUT and granted_at is None
    return Movement(pk, *leg, state, after if waiting else "", out_at, frozenset(warned), out_seq, found, first)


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
        passed=row.passed_at is not None or row.uncoupled,
        assists=row.assists_id,
        block_id=row.block_id,
        head_supervisor=row.head_supervisor_id,
        passengers=row.passengers,
        axles=row.axles,
        braked_axles=row.braked_axles,
        crew=_usernames(row.supervisor, row.vehicle_supervisor, row.driver),
        signers=_usernames(*row.signers),
        hearers=_usernames(row.supervisor, row.reporter, row.vehicle_supervisor, row.safety_man),
        named=frozenset(row.named),
        track=row.track,
        dead_line=row.control_centre_id is not None,
        answers_for_crossings=row.answers_for_crossings,
        head_name=row.head_supervisor.name if row.head_supervisor else "",
        small_vehicles=row.vehicle_supervisor_id is not None,
        driver_supervises=row.driver_id == row.supervisor_id,
        others=_usernames(row.requester, row.head_supervisor),
    )


def block(row: BlockRow) -> Block:
    # A train that has uncoupled wagons by order has had no mishap.
    run = None if row.label_en.startswith(WAGONS_LEFT.en) else row.run
    return Block(row.pk, row.kind, tuple(row.route), tracks(row.tracks), row.label, run, frozenset(row.excepts))


def single_line(network: Network, row: SingleLineRow) -> SingleLine:
    # A section that has since been made single track has no other track to take.
    closed = network.tracks(row.route) - network.tracks(row.route[::-1])
    ending = row.order.superseded_by_id if row.order else None
    order, start = ending or row.order_id, row.start if row.waiting else None
    return SingleLine(row.pk, tuple(row.route), closed, order, row.ended_at is not None, start, row.meets_bind)


def _usernames(*users: User | None) -> tuple[str, ...]:
    return tuple(dict.fromkeys(user.username for user in users if user))


def _waited_for(pk: int, order: int, station: str, person: str | None, name: str, train: str, *rest: Any) -> Unsigned:
    date, deliver_at, hold_at, needed_at, due_at, post, form, number, cause, subject, topic, withdrawal, later = rest
    run, named = RunKey(train, date) if date else None, order_name(form, number)
    addressed = station, person or "", name, run, deliver_at, hold_at
    return Unsigned(
        pk,
        order,
        named,
        form,
        cause,
        *addressed,
        subject,
        Topic(topic),
        withdrawal,
        bool(later),
        needed_at,
        due_at,
        post,
    )


def _stay(train: str, date: dt.date, station: str, position: int, stance: str) -> Stay:
    return Stay(RunKey(train, date), station, position, stance == Stance.IN_CLEAR)


def banker(row: Banker, blocks: Iterable[BlockRow]) -> lineside.Banker:
    kept = tracks(track for block in blocks if block.pk == row.block_id for track in block.tracks)
    return lineside.Banker(
        row.pk, row.run, row.start, row.end, tuple(row.route), row.returns, kept, row.block_id, row.order_id
    )


def shunting(row: Shunting) -> lineside.Shunting:
    left = row.state == ShuntingState.WAGONS_LEFT
    return lineside.Shunting(row.pk, row.kind, tuple(row.route), row.leader, row.until, row.block_id, left)


def work(row: StationWork) -> lineside.Work:
    return lineside.Work(
        row.pk or 0, row.kind, row.station, row.track, row.purpose, row.until, row.state == StationWorkState.STANDING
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
        released=row.state == MeetChangeState.DONE,
    )


def party(row: Party) -> lineside.Party:
    return lineside.Party(
        id=row.pk,
        kind=row.kind,
        state=row.state,
        route=tuple(row.route),
        name=row.name,
        start=row.start,
        end=row.end,
        told=news.restored(row.told),
        warned=frozenset(row.warned),
        meets=RunKey(row.meet_train, row.meet_date) if row.meet_date else None,
        order_id=row.order_id,
        leader=row.leader.username if row.leader else "",
        telephone=row.telephone,
    )
