"""Functions of 1.0.0 whose work is now done elsewhere, with the arguments that they had. See `dispatch.aliases`.

Nothing in the product uses them. Django's parts are imported late, since those of the rules must work without it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from bilingual import Text
from dispatch.planning.network import Route, Track
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import news, orders, parties, possession_steps, reporting, stations, subjects
from dispatch.rules.citations import Refusal
from dispatch.rules.claims import Body, Claim, ClaimState, claims_of, conflicts, holders
from dispatch.rules.claims.model import Role
from dispatch.rules.facts import Block, Booking, Unsigned
from dispatch.rules.lineside import Party, Work
from dispatch.rules.obligations.alarms import standing_alarms
from dispatch.rules.possessions import MOVING
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.kinds import AlarmKind, PartyKind
from dispatch.rules.vocabulary.states import ClearanceState, OrderState, PartyState

if TYPE_CHECKING:
    from dispatch.models.alarms import Deadline
    from dispatch.models.orders import Receipt
    from dispatch.models.railways import Railway
    from dispatch.selectors.live import Live
    from dispatch.services.command import Command

ON_ORDER, BANKER = "on_order:", "banker:"


def followed_up(cmd: Command, *args: object, **kwargs: object) -> None:
    """A follow-up call. `execute` now does all of them at the end of the command, from the state."""
    cmd.changed()


def dangers(situation: Situation) -> Iterator[tuple[int, Text]]:
    alarms = standing_alarms(situation, claims_of(situation).clashes())
    return ((alarm.links["clearance"], alarm.text) for alarm in alarms if alarm.kind == AlarmKind.TRAIN_ENDANGERED)


def surprised_by(situation: Situation, parties: Iterable[Party], booking: Booking) -> list[Party]:
    trips = (party for party in parties if party.kind == PartyKind.B_VEHICLE and party.state == PartyState.OUT)
    near = (trip for trip in trips if booking.tracks & situation.network.all_tracks(trip.route))
    return [trip for trip in near if booking.kind in MOVING and f"possession:{booking.id}" not in trip.told]


def check_current(situation: Situation, tracks: frozenset[Track]) -> Iterator[Refusal]:
    engine = Claim(Body.SHUNTING, "", Text("", ""), ClaimState.MOVING, (), tracks)
    return (found for found in conflicts(engine, situation) if found.code == "current_off")


def blocked(situation: Situation, block: Block) -> Refusal:
    span = situation.network.span(block.route)
    detail = Text(f"{span} är avstängd: ", f"{span} is blocked: ") + block.label + "."
    return Refusal("section_blocked", detail, situation.book.closing_rule(block.kind))


def check_track(
    situation: Situation, works: Iterable[Work], run: Run, at: int, track: str, *, leaving: bool = False
) -> Iterator[Refusal]:
    only_work = replace(situation, works=list(works), movements=(), stays=(), bookings=(), bankers=())
    call = holders.of_call(only_work, run, at, track)
    role = Role.LEAVES if leaving else Role.ARRIVES
    return conflicts(replace(call, spots=(call.spots[0]._replace(role=role),)), only_work)


class Ground:
    """What was open beside the traffic, which `Live` now has."""

    def __init__(self, railway: Railway, today: object = None, live: Live | None = None) -> None:
        from dispatch.selectors.live import Live

        self._live = live or Live(railway)

    def __getattr__(self, name: str) -> Any:
        if name == "cautions":
            given = self._live.railway.orders.filter(topic=subjects.Topic.KEEPER).exclude(state=OrderState.WITHDRAWN)
            return dict(given.values_list("subject", "state"))
        if name in ("parties", "works"):
            return [each for each in getattr(self._live.situation, name) if getattr(each, "begun", True)]
        return getattr(self._live, {"party_rows": "parties", "work_rows": "works"}.get(name, name))


def of(live: Live) -> Ground:
    return Ground(live.railway, live=live)


def unsigned(row: Receipt) -> Unsigned:
    person, order = row.person.username if row.person else "", row.order
    addressed = row.station, person, row.addressee, row.run, row.deliver_at, row.hold_at
    return Unsigned(row.pk, order.pk, order.name, order.form, order.cause_id, *addressed, order.subject)


def track_of(live: Live, run: Run, at: int) -> str:
    return live.situation.track_at(run, at)


def shuts_out(live: Live, row: Any, run: Run, at: int) -> bool:
    from dispatch.selectors.live import work

    return work(row) in stations.shuts(live.network, [*of(live).works, work(row)], row.station, track_of(live, run, at))


def trip_subject(trip: Party, possession: Any) -> str:
    return subjects.b_vehicle(trip.id, possession.pk)


def caution_subject(keeper: str, passage: Passage) -> str:
    return subjects.keeper(keeper, news.label(passage))


def subject_of(row: Any) -> str:
    return f"{type(row).__name__.lower()}:{row.pk}"


def sound_again(alarm: Deadline) -> None:
    alarm.acknowledged_by = []
    alarm.save(update_fields=["acknowledged_by"])


def daily_due(railway: Railway) -> bool:
    day = (railway.now() + railway.book.figures["daily_notice"].time).astimezone(railway.zone).date()
    staff = railway.memberships.values("user__username")
    return day != railway.today() and railway.keepers.filter(order__last_date__lt=day, username__in=staff).exists()


def check_hindrance(live: Live, row: Any) -> Iterator[Refusal]:
    from dispatch.selectors.live import work

    return stations.check_hindrance(live.situation, work(row), row.lasts)


def check_start(live: Live, possession: Any) -> Iterator[Refusal]:
    from dispatch.selectors.live import booking

    return possession_steps.check_start(live.situation, booking(live.network, possession))


def check_setting_out(live: Live, row: Any) -> Iterator[Refusal]:
    from dispatch.selectors.live import party

    return parties.check_setting_out(live.situation, party(row))


def check_grant(live: Live, leg: Passage) -> Iterator[Refusal]:
    """The part of the check that is about work in stations."""
    for at in range(leg.start + 1, leg.end + 1):
        yield from check_track(live.situation, of(live).works, leg.run, at, track_of(live, leg.run, at))


def check_out(live: Live, leg: Passage) -> Iterator[Refusal]:
    open_ones = (
        m
        for m in live.situation.movements_of(leg.run.key)
        if m.start == leg.start and m.state == ClearanceState.GRANTED
    )
    movement = next(open_ones, holders.of_leg(live.situation, leg).movement)
    return reporting.check_out(live.situation, movement, leg.run) if movement else iter(())


def check_extra(live: Live, run: Run) -> Iterator[Refusal]:
    return orders.check_lineside(live.situation, run)


def check_closing(live: Live, code: str) -> Iterator[Refusal]:
    return stations.check_closing(live.situation, code)


def check_extras(cmd: Command, runs: Sequence[Run]) -> list[Refusal]:
    return [found for run in runs for found in check_extra(cmd.live, run)]


def check_single_line(cmd: Command, route: Route) -> list[Refusal]:
    return list(parties.check_single_line(cmd.situation, cmd.situation.parties, route))


def grant_grounds(cmd: Command, leg: Passage) -> list[Refusal]:
    return list(check_grant(cmd.live, leg))


def out_grounds(cmd: Command, leg: Passage) -> list[Refusal]:
    return list(check_out(cmd.live, leg))
