"""Makes the orders agree with those that `dispatch.rules.obligations` requires, and keeps them with their trains."""

from collections.abc import Collection
from functools import cache

from accounts.models import User
from bilingual import Text
from dispatch.models.orders import Order, Receipt
from dispatch.planning.runs import Run
from dispatch.rules.facts import Unsigned
from dispatch.rules.obligations.orders import Required, is_issued, required_orders
from dispatch.rules.orders import delivery
from dispatch.rules.situation import Situation
from dispatch.rules.subjects import OBLIGATIONS, Topic
from dispatch.rules.vocabulary.states import OrderState, PossessionState
from dispatch.services import orders
from dispatch.services.command import Command


def agree(cmd: Command, trains: Collection[str] | None) -> None:
    """With `trains`, of the crews only those with these numbers are looked at."""
    situation = cmd.situation
    waited_for = [r for r in situation.unsigned if trains is None or r.run is None or r.run.number in trains]

    @cache
    def runs() -> list[Run]:
        return _runs(situation, trains, waited_for)

    required = list(required_orders(situation, runs))
    for order in [order for order in required if order.due and not is_issued(situation, order)]:
        if order.run is None or _is_expected(situation, order.run):
            _issue(cmd, order)
    # Whoever has signed keeps the order, which only makes them more careful.
    subjects = {order.subject for order in required}
    needless = {
        r.order_id for r in waited_for if r.topic in OBLIGATIONS and not r.withdrawal and r.subject not in subjects
    }
    for pk in sorted(needless, reverse=True):
        if (row := cmd.get(Order, pk)).state == OrderState.ISSUED:
            orders.mark_withdrawn(cmd, row)
    for receipt in waited_for:
        if receipt.run and receipt.order_id not in needless:
            _follow_train(cmd, situation, receipt)


def _runs(situation: Situation, trains: Collection[str] | None, waited_for: list[Unsigned]) -> list[Run]:
    """Those that have or may need an order, the earliest first."""
    keys = [receipt.run for receipt in waited_for if receipt.run]
    if trains is None:
        keys += [run.key for run in situation.current_runs()]
    else:
        keys += [movement.run for movement in situation.movements if movement.run.number in trains]
        keys += [stay.run for stay in situation.stays if stay.run.number in trains]
    found = filter(None, map(situation.traffic.run, dict.fromkeys(keys)))
    return sorted(found, key=lambda run: run.stops[0].departure)


def _is_expected(situation: Situation, run: Run) -> bool:
    """Nobody is given orders, or chased, for a train of an earlier day that never ran."""
    return run.key.date >= situation.today or situation.is_current(run.key)


def _issue(cmd: Command, order: Required) -> None:
    cause = cmd.get(Order, order.cause_id) if order.cause_id else None
    if order.run:
        to = [orders.Crew(order.run, order.concerns)]
        orders.issue(cmd, order.form, order.text, to, date=order.run.key.date, subject=order.subject, cause=cause)
    elif order.booking:
        users = User.objects.in_bulk(order.people, field_name="username")
        due_at = cmd.now if order.booking.state == PossessionState.STARTED else max(order.booking.start, cmd.now)
        orders.issue(
            cmd,
            order.form,
            order.text,
            [users[name] for name in order.people],
            date=due_at.astimezone(cmd.railway.zone).date(),
            due_at=due_at,
            subject=order.subject,
            tell=order.booking.route,
        )


def _follow_train(cmd: Command, situation: Situation, unsigned: Unsigned) -> None:
    """A train can leave an order behind on a relaxed railway, or be found elsewhere, and a station can close."""
    run = situation.traffic.timetable(unsigned.run) if unsigned.run else None
    if run is None:
        return
    if unsigned.only_informs and situation.has_left(run.key, unsigned.hold_at):
        orders.mark_withdrawn(cmd, cmd.get(Order, unsigned.order_id))
        return
    # The train that is being helped must have its order, though it may have no station left to leave.
    goes_on = unsigned.topic == Topic.POSSESSION_TRAIN or orders.under_way_or_to_come(cmd, run)
    if not (goes_on and _is_expected(situation, run)):
        # It stays unsigned, and would still hold the train, but nobody is chased.
        if unsigned.due_at:
            Receipt.objects.filter(pk=unsigned.id).update(due_at=None)
            cmd.changed()
        return
    place = delivery(situation, run, unsigned.hold_at)
    if unsigned.due_at and place == (unsigned.deliver_at, unsigned.hold_at):
        return
    receipt = cmd.get(Receipt, unsigned.id)
    orders.route_receipt(cmd, receipt, orders.Crew(run, receipt.hold_at))
    receipt.save()
    cmd.changed()
    if place != (unsigned.deliver_at, unsigned.hold_at):
        n, name = run.number, cmd.network.name(place.station)
        text = unsigned.order + Text(f" delges tåg {n} i {name}", f" is delivered to train {n} at {name}")
        cmd.record("order_addressed", text, stations=[place.station], trains=[n], order=unsigned.order_id)
