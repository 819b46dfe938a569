"""S10 and S11: orders to one crew, from a list of causes or in free text."""

import datetime as dt
from itertools import pairwise

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.planning.runs import Run
from dispatch.rules import limits
from dispatch.rules.causes import Cause
from dispatch.rules.citations import Refusal, own
from dispatch.rules.obligations.alarms import CHASE_BEFORE
from dispatch.rules.orders import next_stop
from dispatch.rules.situation import Caution
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.services import extras, orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.lookups import not_on_its_way

GIVERS = Text(
    "tågledaren, eller ⟨tågklareraren⟩ där tåget står eller dit det är på väg",
    "the dispatcher, or the station that the train is at or on its way to,",
)


def order_crew(
    cmd: Command, *, form: OrderForm, train: str, text: str, date: dt.date | None = None, station: str = ""
) -> Order:
    """Handed over before `station` if one is named, and otherwise at the next place where it can be."""
    run = _reachable(cmd, train, date)
    concerns = run.find(cmd.station(station), cmd.situation.progress(run.key).position) if station else None
    if station and concerns is None:
        raise not_on_its_way(train)
    return _issue(cmd, form, run, Text.verbatim(text), concerns)


def order_for_cause(
    cmd: Command,
    *,
    cause: Cause,
    train: str,
    date: dt.date | None = None,
    from_station: str = "",
    to_station: str = "",
    remark: str = "",
    **fields: object,
) -> Order:
    run, concerns = _reachable(cmd, train, date), None
    if cause.has("span"):
        route = cmd.route(from_station, to_station)
        concerns = _entry(cmd, run, route)
        along = route.index(run.stops[concerns].station) < route.index(run.stops[concerns + 1].station)
        fields["span"] = cmd.network.span(route if along else route[::-1])
    if isinstance(speed := fields.get("speed"), int):
        way = route if cause.has("span") else run.route(next_stop(cmd.situation, run), cmd.situation.last_stop(run))
        ceiling = limits.ceiling(cmd.situation, way, run, anywhere=not cause.has("span"))
        cmd.refuse_if(limits.check_lowered(cmd.situation, speed, ceiling))
        fields["speed"] = min(speed, ceiling or speed)
    text = Text.join("\n", [cause.worded(**fields), Text.verbatim(remark)])
    return _issue(cmd, cause.form, run, text, concerns)


def depart_from_rules(
    cmd: Command,
    *,
    train: str,
    text: str,
    rule: str,
    reason: str,
    date: dt.date | None = None,
    superior: str = "",
    reported_to: str = "",
) -> Order:
    """For emergencies (Säf 1915 § 66). It is words to a crew: every check and every block stands as before.

    It is reported to `superior`, who signs for that, or has been reported by word of mouth to `reported_to`.
    """
    run = _reachable(cmd, train, date)
    above = cmd.member(superior, "superior") if superior else None
    if above == cmd.user or not (above or reported_to):
        detail = Text(
            "Avvikelsen ska genast anmälas till närmaste förman. Ange vem.",
            "The departure must be reported at once to your superior. Say who that is.",
        )
        raise Invalid("superior", detail)
    names = ", ".join(filter(None, [above.name if above else "", reported_to]))
    account = Text(
        f"Nödfall: ordern avviker från {rule}. Orsak: {reason}\nAnmäld till {names}.",
        f"Emergency: this order departs from {rule}. Reason: {reason}\nReported to {names}.",
    )
    order = _issue(cmd, OrderForm.S11, run, Text.verbatim(f"{text}\n") + account, None)
    cmd.record("rules_departed", order.name + ": " + account, trains=[train], order=order.pk)
    if above:
        report = Text("Anmälan om avvikelse, ", "Report of a departure from the rules, ") + order.name + ":\n"
        due_at = cmd.now + 2 * CHASE_BEFORE
        orders.issue(cmd, OrderForm.NOTICE, report + order.text, [above], date=order.date, due_at=due_at, cause=order)
    return order


def withdraw(cmd: Command, *, pk: int, reason: str = "") -> Order:
    """Answers with the withdrawal, which is itself an order to be signed."""
    order = _free_standing(cmd, pk)
    if order.topic == Topic.ON_ORDER:
        return extras.withdraw_timetable(cmd, order, reason)
    return orders.issue_withdrawal(cmd, order, reason)


def replace(cmd: Command, *, pk: int, text: str) -> Order:
    """Answers with the new order. The old one stands until that is signed."""
    order = _free_standing(cmd, pk)
    receipt = order.receipts.exclude(train="").first()
    if receipt is None:
        detail = Text("Återkalla ordern och utfärda en ny.", "Withdraw the order and issue a new one.")
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    wording = Text.verbatim(text) + Text("\nErsätter ", "\nReplaces ") + order.name + "."
    order.superseded_by = _issue(
        cmd, order.form, _reachable(cmd, receipt.train, receipt.date), wording, receipt.hold_at
    )
    order.save(update_fields=["superseded_by"])
    return order.superseded_by


def _issue(cmd: Command, form: OrderForm, run: Run, text: Text, concerns: int | None) -> Order:
    wording = Text(f"Tåg {run.number}: ", f"Train {run.number}: ") + text
    return orders.issue(cmd, form, wording, [orders.Crew(run, concerns)], date=run.key.date)


def _reachable(cmd: Command, train: str, date: dt.date | None) -> Run:
    cmd.require(cmd.person.dispatcher or bool(cmd.person.stations), GIVERS)
    run = cmd.run(train, date)
    cmd.require(cmd.person.may_order(cmd.situation, run), GIVERS)
    if not orders.under_way_or_to_come(cmd, run):
        detail = Text(
            f"Tåg {train} har ingen station kvar där det kan få ordern. Ring tåget.",
            f"Train {train} has no station left at which it can be given the order. Ring the train.",
        )
        cmd.refuse(Refusal("train_not_running", detail, own("receipts")))
    if date is None and run.key.date < cmd.today:
        detail = Text(
            f"Ordern går till tåg {train} från {run.key.date}. Ange datum om den gäller dagens.",
            f"The order goes to train {train} of {run.key.date}. Give the date if it is for today's.",
        )
        cmd.refuse_if([Caution("train_under_way", detail, own("receipts"))])
    return run


def _entry(cmd: Command, run: Run, route: tuple[str, ...]) -> int:
    """The stop from which the run goes onto the piece of line."""
    sections = {frozenset(step) for step in pairwise(route)}
    steps = range(next_stop(cmd.situation, run), cmd.situation.last_stop(run))
    at = next((i for i in steps if frozenset(run.route(i, i + 1)) in sections), None)
    if at is None:
        n, span = run.number, cmd.network.span(route)
        detail = Text(
            f"Tåg {n} har inte {span} framför sig. Är det redan ute där: ring tåget.",
            f"Train {n} does not have {span} ahead. If it is already out there, ring the train.",
        )
        raise Invalid("to", detail)
    return at


def _free_standing(cmd: Command, pk: int) -> Order:
    cmd.require(cmd.person.dispatcher or bool(cmd.person.stations), GIVERS)
    order = cmd.get(Order, pk)
    cmd.require(
        cmd.person.may_withdraw(order), Text("den som gav ordern eller tågledaren", "its issuer or the dispatcher")
    )
    if not order.free_standing:
        detail = Text(
            "Ordern följer av något annat. Ställ in tåget, ångra mötesändringen eller återkalla det som den gäller.",
            "This order follows from something else. "
            "Cancel the train, undo the meet change or withdraw what it is about.",
        )
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    detail = Text("Ordern är redan återkallad eller ersatt.", "The order is already withdrawn or replaced.")
    cmd.require_state(
        order.superseded_by_id is None and order.state in (OrderState.ISSUED, OrderState.COMPLETE), detail=detail
    )
    return order
