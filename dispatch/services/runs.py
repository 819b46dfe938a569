"""Which trains run: extras (S4, S5), cancellations (S5) and delays."""

import datetime as dt
from collections.abc import Iterator, Sequence
from itertools import pairwise

from bilingual import NOTHING, Text
from dispatch.formats.document import TrainSpec
from dispatch.formats.validation import check_train
from dispatch.models.orders import Order
from dispatch.models.timetables import Delay
from dispatch.planning.days import days_text, parse_days
from dispatch.planning.runs import Run, RunKey, build_run
from dispatch.rules import orders as rules
from dispatch.rules import phrases
from dispatch.rules.citations import Refusal, own
from dispatch.rules.meets import standing_meets
from dispatch.rules.reporting import not_running
from dispatch.rules.situation import Caution
from dispatch.services import consequences, meet_orders, orders, reporting, timetable_wording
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
    check_train(train, network.stations, [(section.a, section.b) for section in network.sections])
    dates = sorted({first, *more_dates})
    if on_order and not more_dates:
        days = parse_days(train.days)
        dates = [day for n in range(ON_ORDER_DAYS) if days.includes(day := first + dt.timedelta(days=n))] or dates
    spec = {**train.as_json(), "kind": "extra", "days": days_text(dates)}
    drafts = [build_run(spec, day, network, cmd.railway.zone) for day in dates]
    if not drafts[0].last:
        raise Invalid(
            "train",
            Text("Tåget måste gå mellan minst två stationer.", "The train must run between at least two stations."),
        )
    _check_order_of_times(train)
    findings = [refusal for draft in drafts for refusal in rules.check_number(cmd.situation, draft)]
    if findings and not on_order:
        findings += rules.check_extra(cmd.situation, drafts[0])
    cmd.refuse_if(findings)
    with cmd.revising():
        timetable = cmd.railway.timetables.create(
            number=train.number, train=spec, valid_from=dates[0], valid_to=dates[-1]
        )
    runs = [build_run(spec, day, network, cmd.railway.zone, timetable.pk) for day in dates]
    if on_order:
        text = timetable_wording.s4(cmd, runs, ordered=False, reduced=reduced)
        order = orders.issue(
            cmd, "S4", text, _staffed(cmd, runs[0]), date=dates[0], last_date=dates[-1], trains=[train.number]
        )
    else:
        order = _order_to_run(
            cmd, "S4", runs, timetable_wording.s4(cmd, runs, ordered=True, reduced=reduced), unannounced
        )
    timetable.order = order
    timetable.save(update_fields=["order"])
    return order


def order_run(
    cmd: Command, *, train: str, date: dt.date | None = None, deviations: str = "", unannounced: bool = False
) -> Order:
    """S5: runs an extra that has a timetable, or a train that was cancelled."""
    cmd.require_role("dispatcher")
    cmd.about(trains=[train])
    key = RunKey(train, date or cmd.today)
    known = cmd.live.traffic.timetable(key)
    if known is None:
        cmd.refuse(not_running(cmd.situation, key))
    record = cmd.run_record(known)
    if record.cancelled_from != record.ends_at:
        detail = Text(
            "Inställelsen är inte kvitterad än. Vänta på kvittona.",
            "The cancellation is not signed yet. Wait for its receipts.",
        )
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    if cmd.live.traffic.run(key) and record.ends_at is None:
        detail = Text(f"Tåg {train} går redan {key.date}.", f"Train {train} already runs on {key.date}.")
        cmd.refuse(Refusal("number_in_use", detail, own("timetable")), Refusal("wrong_state", detail, own("sequence")))
    run = build_run(known.train, key.date, cmd.network, cmd.railway.zone, known.timetable_id)
    return _order_to_run(cmd, "S5", [run], timetable_wording.s5(cmd, run, deviations), unannounced)


def cancel(cmd: Command, *, train: str, date: dt.date | None = None, station: str = "", reason: str = "") -> Order:
    """S5, from `station` on or from where the train is. It gets no more grants; its meets stand until signed."""
    cmd.require_role("dispatcher")
    run = cmd.run(train, date)
    position = cmd.situation.progress(run.key).position
    at = run.find(cmd.station(station), position) if station else position
    if at is None:
        raise Invalid(
            "station",
            Text(
                f"Tåg {train} har inte den stationen framför sig.", f"Train {train} does not have that station ahead."
            ),
        )
    cmd.refuse_if(rules.check_cancellation(cmd.situation, run, at))
    detail = Text(f"Tåg {train} går inte längre än så.", f"Train {train} runs no further than that.")
    cmd.require_state("runs" if at < cmd.situation.last_stop(run) else "", "runs", detail=detail)
    signers = list(_cancellation_signers(cmd, run, at))
    record = cmd.run_record(run)
    record.cancelled_from = at
    record.save(update_fields=["cancelled_from"])
    cmd.changed()
    name = cmd.network.name(run.stops[at].station)
    where = Text(f" från {name}", f" from {name}") if at else NOTHING
    text = Text(f"Tåg {train} inställs {run.key.date}", f"Train {train} is cancelled on {run.key.date}") + where
    record.cancellation = orders.issue(
        cmd,
        "S5",
        phrases.because(text, reason) + ".",
        [*signers, *([orders.Crew(run, at - 1)] if orders.under_way_or_to_come(cmd, run) else [])],
        date=run.key.date,
        due_at=run.stops[at].departure,
        subject=f"run:{run.key}" if at == 0 else "",
        tell=run.route(),
        trains=[train],
    )
    record.save(update_fields=["cancellation"])
    for clearance in [c for c in cmd.live.clearances if c.run == run.key and c.end > at]:
        reporting.close_unused(cmd, clearance, Text("tåget är inställt", "the train is cancelled"))
    _drop_crew_receipts(cmd, run, at)
    return record.cancellation


def order_signed(cmd: Command, order: Order) -> None:
    """A signed cancellation takes the train out of the traffic, and its meets with it."""
    for record in order.runs_cancelled.all() if order.form == "S5" else ():
        if (run := cmd.live.traffic.run(record.key)) is None or record.ends_at == record.cancelled_from:
            continue
        before = standing_meets(cmd.situation, run, with_pending=True)
        with cmd.revising():
            record.ends_at = record.cancelled_from
            record.save(update_fields=["ends_at"])
        rest = cmd.live.traffic.run(record.key)
        text = Text(
            f"Inställelsen av tåg {record.train} är kvitterad", f"The cancellation of train {record.train} is signed"
        )
        cmd.record("run_cancelled", text, stations=run.route(), trains=[record.train], date=str(record.date))
        meet_orders.follow(cmd, before, standing_meets(cmd.situation, rest, with_pending=True) if rest else [], order)


def report_delay(
    cmd: Command, *, train: str, station: str, minutes: int, date: dt.date | None = None, cause: str = ""
) -> Delay:
    """The train is that many minutes late from the station on; 0 takes a stated delay back."""
    code = cmd.station(station)
    if not cmd.person.dispatcher and RunKey(train, date or cmd.today) not in cmd.person.runs:
        cmd.require_duty(code)
    run = cmd.run(train, date)
    record = cmd.run_record(run)
    at = next((i for i in (run.find(code, record.position), run.find(code)) if i is not None), None)
    if at is None:
        raise Invalid("station", Text(f"Tåg {train} går inte där.", f"Train {train} does not run there."))
    record.delay_minutes, record.delay_from = minutes, at
    record.save(update_fields=["delay_minutes", "delay_from"])
    delay = cmd.railway.delays.create(
        train=train, date=run.key.date, station=code, minutes=minutes, cause=cause, reported_at=cmd.now
    )
    name = cmd.network.name(code)
    text = Text(
        f"Tåg {train} är {minutes} minuter sent från {name}", f"Train {train} is {minutes} minutes late from {name}"
    )
    cmd.record(
        "delay_reported",
        phrases.because(text, cause),
        stations=run.route(at),
        trains=[train],
        minutes=minutes,
        date=str(run.key.date),
    )
    return delay


def _order_to_run(cmd: Command, form: str, runs: Sequence[Run], text: Text, unannounced: bool) -> Order:
    first = runs[0]
    before = {run.key: standing_meets(cmd.situation, old) for run in runs if (old := cmd.live.traffic.run(run.key))}
    cmd.about(stations=first.route())
    cmd.refuse_if(finding for run in runs for finding in rules.check_extra(cmd.situation, run))
    order = orders.issue(
        cmd,
        form,
        text,
        [*_staffed(cmd, first), *(orders.Crew(run) for run in runs)],
        date=first.key.date,
        last_date=runs[-1].key.date,
        due_at=first.stops[0].departure,
        subject=f"run:{first.key}" if len(runs) == 1 else "",
        tell=first.route(),
    )
    with cmd.revising():
        records = cmd.railway.run_records.filter(train=first.number, date__in=[run.key.date for run in runs])
        records.update(order=order, cancelled_from=None, ends_at=None, cancellation=None)
    ordered = [cmd.run(run.number, run.key.date) for run in runs]
    for run in ordered:
        meet_orders.follow(cmd, before.get(run.key, []), standing_meets(cmd.situation, run), order)
        if unannounced:
            caution = Text(
                f"Tåg {run.number} är inte kungjort för banpersonalen. Framför tåget med ökad försiktighet.",
                f"Train {run.number} has not been announced to the track staff. Run with extra caution.",
            )
            orders.issue(cmd, "S10", caution, [orders.Crew(run)], date=run.key.date, cause=order)
    consequences.runs_ordered(cmd, ordered)
    if first.stops[0].departure < cmd.now:
        detail = Text("Avgångstiden har redan passerat.", "The departure time has already passed.")
        cmd.refuse_if([Caution("in_the_past", detail, own("timetable"))])
    return order


def _staffed(cmd: Command, run: Run) -> list[str]:
    route = run.route()
    return [code for code in route if cmd.network.staffed(code)] or cmd.network.ends(route)


def _cancellation_signers(cmd: Command, run: Run, at: int) -> Iterator[str]:
    """Säo 1968 § 36:7: where it is cancelled from and, if a meet changes, that station and the order-giving one."""
    yield from cmd.network.answering(run.stops[at].station)
    for meet in standing_meets(cmd.situation, run, with_pending=True):
        other = cmd.live.traffic.run(meet.other.run)
        if other and meet.own.at > at and meet.other.waits and not cmd.situation.has_left(other.key, meet.other.at):
            yield from cmd.network.answering(meet.station)
            yield from cmd.network.answering(rules.delivery(cmd.situation, other, meet.other.at - 1).station)


def _drop_crew_receipts(cmd: Command, run: Run, at: int) -> None:
    """No crew can sign for a part of the run that will not take place."""
    for receipt in [r for r in cmd.live.unsigned if r.run == run.key and r.hold_at >= at]:
        order = receipt.order
        if order.receipts.count() == 1:
            orders.mark_withdrawn(cmd, order)
            continue
        receipt.delete()
        if not order.receipts.filter(signed_at=None).exists():
            order.state = "complete"
            order.save(update_fields=["state"])
        orders.chase(cmd, order)
    cmd.changed()


def _check_order_of_times(train: TrainSpec) -> None:
    times = [(time, call.station) for call in train.calls for time in (call.arrival, call.departure) if time]
    for (earlier, _), (later, station) in pairwise(times):
        if later < earlier:
            detail = Text(
                f"Tiden går baklänges i {station}: {later}. Skriv 24:10 för tio över midnatt.",
                f"The time goes backwards at {station}: {later}. Write 24:10 for ten past midnight.",
            )
            raise Invalid("train", detail)
