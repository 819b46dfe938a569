"""Disturbances that come by chance: changes of plan and of staffing, mistakes put right, the office and the clock."""

import datetime as dt
from collections.abc import Callable

from dispatch.formats.document import CallSpec, TrainSpec
from dispatch.models.reporting import Clearance
from dispatch.planning.runs import call_time, instant
from dispatch.planning.traffic import Passage
from dispatch.rules import reporting as rules
from dispatch.selectors.documents import current_plan
from dispatch.selectors.live import movement
from dispatch.services import (
    cancellations,
    clock,
    corrections,
    crew_orders,
    duties,
    extras,
    network,
    plan_edits,
    receipts,
    reporting,
    restrictions,
    single_line,
    stand_ins,
    timetable_orders,
)
from dispatch.simulation import stations
from dispatch.simulation.occasions import Happening, Occasion
from dispatch.simulation.shift import MINUTE

ATTEMPTS_TO_END = 20


def one_track_closed(on: Occasion, **terms: object) -> Happening | None:
    """Between the staffed stations around a piece of double track."""
    line = on.shift.network
    double = [(section.a, section.b) for section in line.sections if section.tracks == 2]
    if not double:
        return None
    route = line.joined(on.dice.choice(double))[:: on.dice.choice((1, -1))]
    working = on.order(single_line.begin, from_station=route[0], to_station=route[-1], cause="Spårarbete", **terms)
    return on.later(30, 120, _end_single_line, on, working.pk, ATTEMPTS_TO_END) if working else None


def planned_restriction(on: Occasion) -> Happening | None:
    start = on.shift.now + on.dice.randint(10, 70) * MINUTE
    row = on.order(restrictions.impose, speed=15, cause="Slipersbyte", start=start, **on.stretch())
    return on.later(80, 140, on.order, restrictions.lift, pk=row.pk) if row else None


def crossing_fault(on: Occasion) -> Happening | None:
    def guarded(pk: int) -> Happening:
        on.order(restrictions.set_guard, pk=pk, guard="Vakten")
        return on.later(10, 40, on.order, restrictions.lift, pk=pk)

    row = on.order(restrictions.report_crossing, crossing="Byvägen", **on.stretch())
    return on.later(10, 40, guarded, row.pk) if row else None


def second_thoughts(on: Occasion) -> Happening | None:
    """A train is cancelled, and ordered to run after all."""
    cancelled = on.order(cancellations.cancel, station=on.dice.choice(("", on.station)), **on.train)
    return on.later(2, 30, on.order, extras.order_run, **on.train) if cancelled else None


def arrives_unreported(on: Occasion) -> object:
    def arrives(out: Clearance) -> Happening:
        leg = Passage(on.run, min(out.start, on.run.last), min(out.end, on.run.last))
        return Happening((out.out_at or on.shift.now) + (leg.leaves - leg.enters) - MINUTE, lambda: found(out.pk))

    def found(pk: int) -> None:
        for out in (row for row in on.shift.live.clearances if row.pk == pk and row.state == "out"):
            if stations.can_arrive(on.shift, out):
                on.order(corrections.correct_position, station=out.to_station, reason="Föraren ringde", **on.train)

    return on.when_out(arrives)


def leaves_unreported(on: Occasion) -> Happening:
    """With everything in order but the report "out". Or the report is made too soon, and taken back."""

    def ready() -> None:
        shift = on.shift
        for row in (row for row in shift.live.clearances if row.run == on.run.key and row.state == "granted"):
            if stations.grounds(shift, rules.check_out(shift.situation, movement(row), on.run)):
                continue
            sender = shift.reporter(row.from_station, row.to_station)
            if on.dice.random() < 0.5:
                named = {"station": row.from_station, "reason": "Gick utan anmälan", **on.train}
                on.order(corrections.correct_position, on_the_line=True, **named)
            elif shift.act(sender, reporting.report_out, pk=row.pk):
                shift.act(sender, corrections.correct_report, pk=row.pk, reason="Står kvar")
            return

    return Happening(on.run.stops[on.at].departure - MINUTE, ready)


def receipt_struck_out(on: Occasion) -> None:
    """The order was read out to the wrong crew, which is noticed at once."""
    order = on.order(crew_orders.order_crew, form="S10", text="Sth 10 över bron.", station=on.station, **on.train)
    for receipt in order.receipts.all() if order else ():
        if on.order(receipts.sign_by_telephone, pk=receipt.pk, received_by="Föraren", read_back=True):
            entry = on.shift.railway.entries.filter(kind="receipt_signed").latest("seq")
            on.order(corrections.correct_entry, seq=entry.seq, text="Fel tåg svarade")


def halt_staffed(on: Occasion) -> Happening | None:
    shift, code = on.shift, on.station

    def staffing(staffed: bool) -> object:
        return shift.act(shift.on_duty(code), duties.set_staffing, code=code, staffed=staffed)

    def opens() -> Happening | None:
        return on.later(20, 90, staffing, False) if staffing(True) else None

    if shift.network.stations[code].manned:
        return None
    if code not in shift.live.duties:
        on.order(stand_ins.leave, post="station", station=code)
    return on.later(0, 0, opens)


def office_edit(on: Occasion) -> None:
    station = on.shift.network.stations[on.station]
    edits: list[dict[str, object]] = [
        {"tracks": [*station.tracks, f"s{len(station.tracks)}"]},
        {"order_giving": not station.order_giving},
        {"staffed": False},
    ]
    if station.crew_reports:
        edits.append({"crew_reports": False})
    if station.km is not None:
        edits.append({"km": station.km + on.dice.choice((-0.5, 0.5))})
    on.order(network.change_station, code=on.station, **on.dice.choice(edits))


def train_added(on: Occasion) -> None:
    """By a timetable order for today: the same train again, some hours later."""
    plan, date = current_plan(on.shift.railway), on.run.key.date
    midnight = instant(date, 0, on.shift.railway.zone) - on.dice.randint(2, 5) * 60 * MINUTE
    times = [[int((time - midnight) / MINUTE) for time in (stop.arrival, stop.departure)] for stop in on.run.stops]
    if plan and times[-1][0] < 24 * 60:
        calls = [
            CallSpec(station=stop.station, arrival=call_time(arrives), departure=call_time(leaves))
            for stop, (arrives, leaves) in zip(on.run.stops, times, strict=True)
        ]
        train = TrainSpec(number=f"T{on.dice.randrange(10_000)}", days=str(date), calls=calls)
        on.order(timetable_orders.by_order(plan_edits.add_train), pk=plan.pk, effective=date, train=train)


def clock_slip(on: Occasion) -> None:
    """It is set back some minutes, or to the wrong day and right again."""
    now = on.shift.now
    wrong_day = [now + dt.timedelta(days=on.dice.choice((-1, 1))), now]
    for time in wrong_day if on.dice.random() < 0.5 else [now - on.dice.randint(1, 15) * MINUTE]:
        on.order(clock.set_clock, time=time, rate=0)


def _end_single_line(on: Occasion, pk: int, attempts: int) -> Happening | None:
    """That is refused while a train is on its way there."""
    if on.order(single_line.end, pk=pk) or attempts == 1:
        return None
    return on.later(5, 10, _end_single_line, on, pk, attempts - 1)


# With the share of the trains that each happens near.
KINDS: dict[Callable[[Occasion], object], float] = {
    one_track_closed: 0.25,
    planned_restriction: 0.06,
    crossing_fault: 0.06,
    second_thoughts: 0.1,
    arrives_unreported: 0.1,
    leaves_unreported: 0.12,
    receipt_struck_out: 0.03,
    halt_staffed: 0.16,
    office_edit: 0.08,
    train_added: 0.03,
    clock_slip: 0.06,
}
