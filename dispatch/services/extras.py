"""Extra trains: a timetable by S4, and the order to run by S5."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from bilingual import Text
from dispatch.formats.document import TrainSpec
from dispatch.formats.validation import check_train
from dispatch.models.orders import Order
from dispatch.planning.days import days_text, parse_days
from dispatch.planning.runs import Run, RunKey, build_run
from dispatch.rules import limits, subjects
from dispatch.rules import orders as rules
from dispatch.rules.citations import Refusal, out_of_sequence, own
from dispatch.rules.meets import deadlocks, describe_deadlock, settled, standing_meets
from dispatch.rules.reporting import not_running
from dispatch.rules.situation import Caution
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.selectors.traffic import plan_on
from dispatch.services import cancellations, meet_orders, orders, timetable_wording
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

# How far ahead the number of an extra that runs on order only is checked and kept.
ON_ORDER_DAYS = 31


def order_extra(
    cmd: Command,
    *,
    train: TrainSpec,
    date: dt.date | None = None,
    more_dates: Sequence[dt.date] = (),
    on_order: bool = False,
    reduced: bool = False,
    unannounced: bool = False,
) -> Order:
    """S4. With `on_order` it is only a timetable, which an S5 can order to run on any of the next days."""
    cmd.require_role("dispatcher")
    cmd.about(trains=[train.number])
    network, first = cmd.network, date or cmd.today
    types = next((plan.types for plan in plan_on(cmd.railway.pk, first)), ())
    check_train(train, network.stations, [(section.a, section.b) for section in network.sections], types)
    dates = sorted({first, *more_dates})
    if on_order and not more_dates:
        ahead = [first + dt.timedelta(days=n) for n in range(ON_ORDER_DAYS)]
        dates = list(filter(parse_days(train.days, types).includes, ahead)) or dates
    spec = {**train.as_json(), "kind": "extra", "days": days_text(dates)}
    drafts = [build_run(spec, day, network, cmd.railway.zone) for day in dates]
    if not drafts[0].last:
        raise Invalid(
            "train",
            Text("Tåget måste gå mellan minst två stationer.", "The train must run between at least two stations."),
        )
    _check_order_of_times(train)
    spec |= _within_limits(cmd, drafts[0])
    findings = [refusal for draft in drafts for refusal in rules.check_number(cmd.situation, draft)]
    if on_order:
        findings += limits.check_train(cmd.situation, drafts[0])
    elif findings:
        # Under a name of its own, so that it is also held against the train that has its number.
        named = {**spec, "number": f"{train.number} (S4)"}
        findings += _findings(cmd, [build_run(named, day, network, cmd.railway.zone) for day in dates])
    cmd.refuse_if(findings)
    with cmd.revising():
        timetable = cmd.railway.timetables.create(
            number=train.number, train=spec, valid_from=dates[0], valid_to=dates[-1]
        )
    runs = [build_run(spec, day, network, cmd.railway.zone, timetable.pk) for day in dates]
    if on_order:
        text = timetable_wording.s4(cmd, runs, ordered=False, reduced=reduced)
        order = orders.issue(
            cmd,
            OrderForm.S4,
            text,
            _staffed(cmd, runs[0]),
            date=dates[0],
            last_date=dates[-1],
            subject=subjects.on_order(timetable.pk),
            trains=[train.number],
        )
    else:
        order = _order_to_run(
            cmd, OrderForm.S4, runs, timetable_wording.s4(cmd, runs, ordered=True, reduced=reduced), unannounced
        )
    timetable.order = order
    timetable.save(update_fields=["order"])
    return order


def _within_limits(cmd: Command, run: Run) -> dict[str, int]:
    """The figures that the line and the book put into a new timetable."""
    found, speed, top = {}, run.train.get("speed"), cmd.railway.book.top_speed
    allowed = limits.ceiling(cmd.situation, run.route(), anywhere=True)
    # One that is beyond the book itself is refused instead.
    if speed and allowed and allowed < speed <= (top or speed):
        cmd.refuse_if(limits.check_lowered(cmd.situation, speed, allowed))
        found["speed"] = allowed
    if "brake_percentage" not in run.train and (needed := limits.brake_percentage(cmd.network, cmd.railway.book, run)):
        found["brake_percentage"] = needed
    return found


def order_run(
    cmd: Command, *, train: str, date: dt.date | None = None, deviations: str = "", unannounced: bool = False
) -> Order:
    """S5: runs an extra that has a timetable, or a train that was cancelled."""
    cmd.require_role("dispatcher")
    cmd.about(trains=[train])
    key = RunKey(train, date) if date else _to_be_run(cmd, train)
    known = cmd.live.traffic.timetable(key)
    if known is None:
        cmd.refuse(not_running(cmd.situation, key))
    source = cmd.railway.timetables.select_related("order").get(pk=known.timetable_id).order
    if source and source.topic == Topic.ON_ORDER and source.superseded_by_id:
        detail = source.name + Text(" är återkallad. Utfärda en ny S4.", " is withdrawn. Issue a new S4.")
        cmd.refuse(Refusal("train_not_running", detail, own("withdrawal")))
    record = cmd.run_record(known)
    if record.cancelled_from != record.ends_at:
        detail = Text(
            "Inställelsen är inte kvitterad än. Vänta på kvittona.",
            "The cancellation is not signed yet. Wait for its receipts.",
        )
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    if cmd.live.traffic.run(key) and record.ends_at is None:
        detail = Text(f"Tåg {train} går redan {key.date}.", f"Train {train} already runs on {key.date}.")
        cmd.refuse(Refusal("number_in_use", detail, own("timetable")), out_of_sequence(detail))
    run = build_run(known.train, key.date, cmd.network, cmd.railway.zone, known.timetable_id)
    # A crew that has no printed timetable for the train gets the S4's with it (Säo 1968 § 36:5).
    text = timetable_wording.s5(cmd, run, deviations, with_calls=bool(source and source.form == OrderForm.S4))
    order = _order_to_run(cmd, OrderForm.S5, [run], text, unannounced)
    if record.cancellation_id:
        cancellations.take_back(cmd, run, record.cancellation_id, order)
    return order


def _to_be_run(cmd: Command, train: str) -> RunKey:
    """Today's, unless that needs no order and an earlier one stands cancelled on its way."""
    situation, today = cmd.situation, RunKey(train, cmd.today)
    if situation.progress(today).cancelled_from is not None or (
        cmd.live.traffic.timetable(today) and not cmd.live.traffic.run(today)
    ):
        return today
    left = (stay.run for stay in situation.stays if stay.run.number == train)
    return max((key for key in left if situation.progress(key).cancelled_from), default=today)


def withdraw_timetable(cmd: Command, order: Order, reason: str) -> Order:
    """An S4 that is on order only. No S5 can use it from now on, and its number is free once this is signed."""
    records = cmd.railway.run_records.filter(timetable__order=order, date__gte=cmd.today - dt.timedelta(days=1))
    for record in records.exclude(order=None):
        if (run := cmd.live.traffic.run(record.key)) and record.position < run.last:
            n, date = record.key
            detail = Text(
                f"Tåg {n} är anordnat {date} på den här tidtabellen. Ställ in det först.",
                f"Train {n} is ordered to run on {date} by this timetable. Cancel it first.",
            )
            cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    return orders.issue_withdrawal(cmd, order, reason)


def order_signed(cmd: Command, order: Order) -> None:
    """A signed withdrawal ends a timetable that was on order only."""
    if order.withdrawal and order.topic == Topic.ON_ORDER:
        with cmd.revising():
            yesterday = cmd.today - dt.timedelta(days=1)
            cmd.railway.timetables.filter(order__superseded_by=order, valid_to__gt=yesterday).update(valid_to=yesterday)


def _order_to_run(cmd: Command, form: OrderForm, runs: Sequence[Run], text: Text, unannounced: bool) -> Order:
    first = runs[0]
    before = {run.key: standing_meets(cmd.situation, old) for run in runs if (old := cmd.live.traffic.run(run.key))}
    cmd.about(stations=first.route())
    cmd.refuse_if(_findings(cmd, runs))
    # A train that was cancelled on its way goes on from where it stands.
    leaves = first.stops[cmd.situation.progress(first.key).position].departure
    order = orders.issue(
        cmd,
        form,
        text,
        [*_staffed(cmd, first), *(orders.guard_and_driver(cmd, run) for run in runs)],
        date=first.key.date,
        last_date=runs[-1].key.date,
        due_at=leaves,
        subject=subjects.run(first.key) if len(runs) == 1 else "",
        tell=first.route(),
    )
    with cmd.revising():
        records = cmd.railway.run_records.filter(train=first.number, date__in=[run.key.date for run in runs])
        records.update(order=order, cancelled_from=None, ends_at=None, cancellation=None)
    ordered = [cmd.run(run.number, run.key.date) for run in runs]
    for run in ordered:
        meet_orders.follow(cmd, before.get(run.key, []), standing_meets(cmd.situation, run), order)
        if cmd.railway.book.crew_orders_at_origin:
            meet_orders.tell_trains_behind(cmd, run, order)
        if unannounced:
            caution = Text(
                f"Tåg {run.number} är inte kungjort för banpersonalen. Framför tåget med ökad försiktighet.",
                f"Train {run.number} has not been announced to the track staff. Run with extra caution.",
            )
            orders.issue(cmd, OrderForm.S10, caution, [orders.Crew(run)], date=run.key.date, cause=order)
    # Säo 1968 § 36:1: the stations that are to hand its meet orders over have it too.
    giving = [
        r.deliver_at
        for r in cmd.live.unsigned
        if r.order.cause_id == order.pk and r.order.form == OrderForm.S9 and cmd.network.staffed(r.deliver_at)
    ]
    orders.add_addressees(cmd, order, giving, leaves)
    if cmd.railway.book.extra_waits_for_crews:
        _chase_crews_met(cmd, order, ordered)
    cmd.refuse_if(_circles(cmd, ordered))
    if leaves < cmd.now:
        detail = Text("Avgångstiden har redan passerat.", "The departure time has already passed.")
        cmd.refuse_if([Caution("in_the_past", detail, own("timetable"))])
    return order


def _chase_crews_met(cmd: Command, order: Order, runs: Sequence[Run]) -> None:
    """Their receipts hold up the extra too, which may be due long before their own trains."""
    for run in runs:
        met = {meet.other.run for meet in standing_meets(cmd.situation, run)}
        leaves = run.stops[cmd.situation.progress(run.key).position].departure
        for receipt in [r for r in cmd.live.unsigned if r.order.cause_id == order.pk and r.run in met]:
            receipt.due_at = min(receipt.due_at or leaves, leaves)
            receipt.save(update_fields=["due_at"])


def _findings(cmd: Command, runs: Sequence[Run]) -> Iterator[Refusal]:
    for run in runs:
        for finding in rules.check_extra(cmd.situation, run):
            dated = Text.verbatim(f"{run.key.date}: ") + finding.detail
            yield replace(finding, detail=dated) if len(runs) > 1 else finding


def _staffed(cmd: Command, run: Run) -> list[str]:
    route = run.route(cmd.situation.progress(run.key).position)
    return [code for code in route if cmd.network.staffed(code)] or cmd.network.ends(route)


def _circles(cmd: Command, runs: Sequence[Run]) -> Iterator[Refusal]:
    """An extra's meets can close a circle with meets that have been moved."""
    keys = {run.key for run in runs}
    for circle in deadlocks(settled(cmd.situation)):
        if any(wait.run in keys for wait in circle):
            advice = Text(" Ändra tiderna, eller flytta ett av mötena.", " Change the times, or move one of the meets.")
            yield Caution("deadlock", describe_deadlock(cmd.situation, circle) + advice, own("hold-first"))


def _check_order_of_times(train: TrainSpec) -> None:
    times = [(time, call.station) for call in train.calls for time in (call.arrival, call.departure) if time]
    for (earlier, _), (later, station) in pairwise(times):
        if later < earlier:
            detail = Text(
                f"Tiden går baklänges i {station}: {later}. Skriv 24:10 för tio över midnatt.",
                f"The time goes backwards at {station}: {later}. Write 24:10 for ten past midnight.",
            )
            raise Invalid("train", detail)
