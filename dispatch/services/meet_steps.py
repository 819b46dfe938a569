"""The orders by which a meet is moved: hold first, release second."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from django.db.models import Q

from bilingual import Text
from dispatch.models.orders import MeetChange, Order
from dispatch.planning.meets import Meet, Side
from dispatch.planning.runs import Run, RunKey
from dispatch.rules import meets as rules
from dispatch.rules import subjects
from dispatch.rules.citations import Refusal, own
from dispatch.rules.obligations.alarms import CHASE_BEFORE
from dispatch.rules.orders import delivery
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import MeetChangeState, OrderState
from dispatch.selectors.live import move as move_of
from dispatch.services import meet_orders, meet_wording, orders
from dispatch.services.command import Command

UNDER_WAY = (MeetChangeState.HOLDING, MeetChangeState.RELEASING)


class Part(NamedTuple):
    """One train's part in a move: its meet at the new place, and the stop by which its crew must know."""

    run: Run
    meet: Meet
    concerns: int


def order_signed(cmd: Command, order: Order) -> None:
    """Takes each move that waited for this order one step further."""
    if order.form not in (OrderForm.HOLD, OrderForm.RELEASE, OrderForm.S9, OrderForm.CHANGED_MEET):
        return
    waiting = Q(hold_order__in=[order.pk, order.cause_id or 0]) | Q(release_order=order)
    found = cmd.railway.meet_changes.filter(waiting | Q(hold_order__superseded_by=order), state__in=UNDER_WAY)
    for pair in {change.pair for change in found}:
        _advance(cmd, pair)


def run_cancelled(cmd: Command, key: RunKey) -> None:
    """Nobody is chased for a move that a signed cancellation has made pointless."""
    for change in [c for c in cmd.live.meet_changes if key in c.pair]:
        left = rules.fitted(cmd.situation, move_of(change))
        if left and (change.new or not left.new) and left.station == change.station:
            continue
        lapsed = [change.hold_order, change.release_order if change.state == MeetChangeState.RELEASING else None]
        for order in lapsed:
            if order and order.state != OrderState.WITHDRAWN:
                orders.mark_withdrawn(cmd, order)
        if change.state not in UNDER_WAY:
            continue
        # A late train that now ends at the new place needs no holding there.
        if left and left.station == change.station:
            _moved(cmd, change)
        else:
            _finish(
                cmd,
                change,
                MeetChangeState.UNDONE,
                Text(" flyttas inte; tåget är inställt", " is not moved; the train is cancelled"),
            )


def releasing(cmd: Command, order: Order) -> list[str]:
    """If the order is a release, the stations that would now be given it."""
    change = cmd.railway.meet_changes.filter(release_order=order).first() if order.form == OrderForm.RELEASE else None
    return _releasing(cmd, change) if change else []


def _parts(cmd: Command, change: MeetChange) -> list[Part]:
    held, advancing = (cmd.live.traffic.timetable(key) for key in (change.held_run, change.advancing_run))
    sides = (
        Side(change.held_run, change.held_new, change.held_is_overtaken),
        Side(change.advancing_run, change.advancing_new, not change.held_is_overtaken),
    )
    meet = Meet(move_of(change).kind, change.station, *sides)
    return [
        Part(run, own_meet, min(old, own_meet.own.at - 1))
        for run, own_meet, old in ((held, meet, change.held_old), (advancing, meet.mirrored(), change.advancing_old))
        if run
    ]


def _between(cmd: Command, change: MeetChange) -> tuple[str, ...]:
    return _parts(cmd, change)[-1].run.route(*sorted((change.advancing_old, change.advancing_new)))


def _due(cmd: Command, change: MeetChange) -> dt.datetime:
    """When the train that is on time would be held up."""
    run = _parts(cmd, change)[-1].run
    return run.stops[min(change.advancing_old, change.advancing_new, run.last)].departure


def _last_staffed(cmd: Command, run: Run, at: int, station: str) -> list[str]:
    """The station, or if it is unstaffed the last staffed one before it on the run's route."""
    staffed = [code for code in run.route(0, at) if cmd.network.staffed(code)]
    return staffed[-1:] or cmd.network.answering(station)


def _releasing(cmd: Command, change: MeetChange) -> list[str]:
    return _last_staffed(cmd, _parts(cmd, change)[-1].run, change.advancing_old, change.old_station)


def issue_hold(cmd: Command, change: MeetChange) -> None:
    parts, (key, at) = _parts(cmd, change), move_of(change).waiting
    for part in parts:
        cmd.run_record(part.run)
    crews = meet_orders.to_follow(cmd, [(part.run, part.concerns) for part in parts])
    change.hold_order = orders.issue(
        cmd,
        OrderForm.HOLD,
        meet_wording.hold(
            cmd.network,
            cmd.railway.book,
            change,
            [] if change.new else _releasing(cmd, change),
            crews,
            _ends_there(cmd, change),
        ),
        # Only a relaxed railway lets the new place be unstaffed.
        _last_staffed(cmd, next(part.run for part in parts if part.run.key == key), at, change.station),
        date=min(change.date, change.advancing_date),
        last_date=max(change.date, change.advancing_date),
        due_at=_due(cmd, change),
        subject=change.subject,
        tell=_between(cmd, change),
        trains=[change.held, change.advancing],
    )
    change.save(update_fields=["hold_order"])
    cmd.changed()


def _ends_there(cmd: Command, change: MeetChange) -> bool:
    """Whether either train of an overtaking ends at the new place, so that it falls away."""
    return change.kind == "overtaking" and any(part.meet.own.at >= part.run.last for part in _parts(cmd, change))


def require_standing_hold(cmd: Command, change: MeetChange) -> Order:
    if change.hold_order is None or change.hold_order.superseded_by_id:
        name = cmd.network.name(change.station)
        detail = Text(
            f"Kvarhållningen i {name} håller på att återkallas. Vänta på kvittot.",
            f"The hold at {name} is being withdrawn. Wait for the receipt.",
        )
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    return change.hold_order


def withdraw_hold(cmd: Command, change: MeetChange) -> MeetChange:
    hold = require_standing_hold(cmd, change)
    orders.issue_withdrawal(cmd, hold, "", due_at=cmd.now + CHASE_BEFORE * 2)
    # Where a railcar is told before the release, the crews may already have their orders.
    given = hold.consequences.filter(form__in=[OrderForm.S9, OrderForm.CHANGED_MEET])
    if change.new and given.exists():
        # A later order, such as the one that runs a cancelled train after all, may have told them anew.
        pair = change.held_run, change.advancing_run
        given = cmd.railway.orders.filter(subject__in=[subjects.meet(*pair), subjects.meet(*pair[::-1])])
    for told in given.filter(superseded_by=None, withdrawal=False).exclude(state=OrderState.WITHDRAWN):
        name = cmd.network.name(change.old_station)
        stays = meet_wording.subject(change) + meet_wording.undone(change, name) + "."
        orders.issue_withdrawal(cmd, told, stays.spoken(cmd.railway.language))
    return change


def _advance(cmd: Command, pair: frozenset[RunKey]) -> None:
    """Moves of one meet are released in the order they were made, so the last word to a crew is the latest."""
    chain = [change for change in cmd.live.meet_changes if change.pair == pair and change.state in UNDER_WAY]
    held_up: set[str] = set()
    for n, change in enumerate(chain):
        if change.release_order:
            if change.release_order.state != OrderState.ISSUED:
                _moved(cmd, change)
        elif change.hold_order and change.hold_order.state == OrderState.WITHDRAWN:
            _finish(
                cmd,
                change,
                MeetChangeState.UNDONE,
                meet_wording.undone(change, cmd.network.name(change.old_station)),
            )
        elif change.old_station in held_up or not _release(cmd, chain[n:]):
            held_up.add(change.station)


def _signed_hold(chain: Sequence[MeetChange]) -> tuple[MeetChange, Order] | None:
    """The first move's own hold or, since that keeps the same train further back, one of a move that carries it on."""
    station = chain[0].old_station
    for change in chain:
        if change.old_station == station and change.held_run == chain[0].held_run:
            station, hold = change.station, change.hold_order
            if hold and hold.state == OrderState.COMPLETE and not hold.superseded_by_id:
                return change, hold
    return None


def _release(cmd: Command, chain: Sequence[MeetChange]) -> bool:
    """Releases the first of the moves, if its late train is safely held."""
    change, signed = chain[0], _signed_hold(chain)
    if signed is None:
        return False
    holding, hold = signed
    if not hold.consequences.exists():
        _tell_crews(cmd, holding, hold, change.old_station)
    if change.new:
        _moved(cmd, change)
        return True
    if _railcar_yet_to_sign(cmd, holding, hold):
        return False
    change.release_order = orders.issue(
        cmd,
        OrderForm.RELEASE,
        meet_wording.release(cmd.network, change, holding.station, hold),
        _releasing(cmd, change),
        date=min(change.date, change.advancing_date),
        last_date=max(change.date, change.advancing_date),
        due_at=_due(cmd, change),
        cause=hold,
        tell=_between(cmd, change),
        trains=[change.held, change.advancing],
    )
    change.state = MeetChangeState.RELEASING
    change.save(update_fields=["release_order", "state"])
    cmd.changed()
    _supersede_earlier(cmd, change)
    _tell_junctions(cmd, change, hold)
    return True


def _supersede_earlier(cmd: Command, change: MeetChange) -> None:
    """The hold at the old place ends with this release, and a release from the new place must not be acted on."""
    for earlier in [c for c in cmd.live.meet_changes if c.pair == change.pair and c.pk < change.pk]:
        if earlier.station == change.old_station:
            standing = cmd.railway.orders.filter(pk=earlier.hold_order_id or 0, superseded_by=None)
            standing.update(superseded_by=change.release_order)
        if earlier.old_station == change.station and (release := earlier.release_order):
            if release.state != OrderState.WITHDRAWN:
                orders.mark_withdrawn(cmd, release)
            if earlier.state == MeetChangeState.RELEASING:
                _finish(cmd, earlier, MeetChangeState.DONE, Text(" flyttas tillbaka", " is being moved back"))


def _railcar_yet_to_sign(cmd: Command, change: MeetChange, hold: Order) -> bool:
    """TÖJ § 77: where a railcar may take the new place to be unstaffed, it has its order before the release."""
    key, at = move_of(change).waiting
    run = cmd.live.traffic.run(key)
    if not (cmd.railway.book.railcar_told_before_release and run and run.traction == "railcar"):
        return False
    runs_through = at < run.last and not run.stops[at].stops
    station = cmd.network.stations.get(change.station)
    marked = station is not None and not station.may_be_unstaffed
    return (runs_through or marked) and any(r.run == key and r.order.cause_id == hold.pk for r in cmd.live.unsigned)


def _tell_crews(cmd: Command, change: MeetChange, hold: Order, known: str) -> None:
    """`known` is where the crews have the meet so far."""
    old, deciding = cmd.network.name(known), move_of(change).waiting[0]
    for run, meet, concerns in _parts(cmd, change):
        if change.guard and run.key != deciding:
            form = OrderForm.CHANGED_MEET
            text = meet_wording.guards_notice(cmd.network, change, delivery(cmd.situation, run, concerns).station)
        else:
            form = OrderForm.S9
            text = Text(f"Tåg {run.number} ", f"Train {run.number} ") + rules.describe_meet(cmd.situation, meet)
            text += Text(".", ".") if change.new else Text(f" i stället för i {old}.", f" instead of at {old}.")
            if _ends_there(cmd, change):
                text = meet_wording.falls_away(cmd.network, change)
            text = Text.join("\n", [text, meet_wording.entering(cmd.network, cmd.railway.book, change)])
        text = Text.join("\n", [text, meet_orders.as_before(cmd.situation, _other_meets(cmd, change, run, known))])
        meet_orders.tell(cmd, run, meet, text, concerns=concerns, cause=hold, form=form)


def _other_meets(cmd: Command, change: MeetChange, run: Run, known: str) -> list[Meet]:
    """The pair's meets, as the crews have been told them, besides the one that is moved from `known`."""
    told = [
        replace(move_of(c), released=True)
        for c in cmd.live.meet_changes
        if c.release_order_id or c.state == MeetChangeState.DONE
    ]
    meets = [m for m in rules.standing_meets(replace(cmd.situation, moves=told), run) if m.other.run in change.pair]
    old = change.held_old if run.key == change.held_run else change.advancing_old
    moved = min(meets, key=lambda meet: (meet.station != known, abs(meet.own.at - old)), default=None)
    return [meet for meet in meets if change.new or meet != moved]


def _tell_junctions(cmd: Command, change: MeetChange, hold: Order) -> None:
    """Säf 1915 § 56:4. A local line joins the main line where it branches or ends."""
    network = cmd.network
    junctions = [code for code in _between(cmd, change) if network.staffed(code) and len(network.neighbours(code)) != 2]
    if change.guard and junctions:
        text = meet_wording.to_junction(network, change)
        orders.issue(cmd, OrderForm.NOTICE, text, junctions, date=change.date, due_at=_due(cmd, change), cause=hold)


def _moved(cmd: Command, change: MeetChange) -> None:
    if change.track:
        # So that the terminal shows the track that the orders name.
        key, at = move_of(change).awaited
        where = {"station": change.station, "track": change.track}
        cmd.railway.track_changes.update_or_create(date=key.date, train=key.number, stop=at, defaults=where)
    _finish(
        cmd,
        change,
        MeetChangeState.DONE,
        (Text(" är anordnat i ", " is ordered at ") if change.new else Text(" har flyttats till ", " has moved to "))
        + cmd.network.name(change.station),
    )


def _finish(cmd: Command, change: MeetChange, state: MeetChangeState, outcome: Text) -> None:
    change.state = state
    change.save(update_fields=["state"])
    stations = [code for part in _parts(cmd, change) for code in part.run.route()]
    text = meet_wording.subject(change) + outcome
    cmd.record("meet_changed", text, stations=stations, trains=[change.held, change.advancing], meet_change=change.pk)
