"""A traffic day: the dispatcher's duty and handover, and closing the day."""

import datetime as dt
from typing import NamedTuple

from accounts.models import User
from bilingual import NOTHING, Text
from dispatch.models.orders import Order
from dispatch.models.people import DeskDuty
from dispatch.planning.runs import Run
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims import whereabouts
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.states import OrderState, PossessionState, StationWorkState
from dispatch.selectors import day
from dispatch.services import (
    cancellations,
    duties,
    meet_orders,
    meet_steps,
    orders,
    places,
    possession_orders,
    reporting,
    station_work,
)
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

CLOSED = Text("dagen är avslutad", "the day is closed")
# An unsigned order about one of these outlasts the day, as what it is about does.
LASTING = (Topic.SINGLE_LINE, Topic.PLAN, Topic.TIMETABLE, Topic.WAGONS)


class ClosedDay(NamedTuple):
    date: dt.date
    cancelled: list[str]
    seq: int


def take_desk(cmd: Command, *, accept: int | None = None) -> DeskDuty:
    """As at a station: whoever takes over first sees all that is open."""
    cmd.require_role("dispatcher")
    holder = day.on_duty(cmd.live)
    if holder and holder.user == cmd.user:
        return holder
    if (items := day.open_items(cmd.live)) or holder:
        detail = Text(
            "Läs igenom det som är öppet på banan och ta sedan över det.",
            "Read what is open on the railway, then accept it.",
        )
        duties.require_accepted(cmd, "desk", items, accept, Refusal("handover_needed", detail, own("handover")))
    text = Text(f"{cmd.signature} är tågledare", f"{cmd.signature} is the dispatcher")
    if holder:
        holder.ended_at = cmd.now
        holder.save(update_fields=["ended_at"])
        text += Text(f" efter {holder.user.name}", f" after {holder.user.name}")
    duty = cmd.railway.desk_duties.create(user=cmd.person.user, started_at=cmd.now)
    cmd.record("desk_taken", text + duties.accepted(items), desk_duty=duty.pk)
    return duty


def leave_desk(cmd: Command, *, pk: int) -> DeskDuty:
    duty = cmd.get(DeskDuty, pk)
    cmd.require_office()
    cmd.require_state(duty.ended_at is None, detail=Text("Tjänsten är redan avslutad.", "The duty has already ended."))
    end_desk_duty(cmd, duty.user)
    return cmd.get(DeskDuty, pk)


def end_desk_duty(cmd: Command, user: User) -> None:
    for duty in cmd.railway.desk_duties.filter(user=user, ended_at=None):
        duty.ended_at = cmd.now
        duty.save(update_fields=["ended_at"])
        cmd.record(
            "desk_left", Text(f"{user.name} lämnar tågledningen", f"{user.name} leaves the desk"), desk_duty=duty.pk
        )


def close_day(cmd: Command, *, date: dt.date | None = None, accept: int | None = None) -> ClosedDay:
    """Ends what was only planned or asked for. It frees nothing that a report has blocked."""
    cmd.require_role("dispatcher")
    date = date or cmd.today
    if date > cmd.today:
        raise Invalid("date", Text("Den dagen har inte börjat.", "That day has not begun."))
    items, out = day.open_items(cmd.live, date), day.on_the_line(cmd.live)
    if items:
        detail = Text(
            "Läs igenom det som är öppet innan dagen avslutas.", "Read what is open before the day is closed."
        )
        advice = Text(". Anmäl det in eller avslutat först.", ". Report it in or ended first.")
        in_the_way = [Refusal("line_in_use", whereabouts(cmd.situation, claim) + advice, own("day")) for claim in out]
        duties.require_accepted(
            cmd, f"day {date}", items, accept, Refusal("open_items", detail, own("day")), *in_the_way
        )

    runs = day.never_began(cmd.live, date)
    numbers = [run.number for run in runs]
    text = Text(f"Trafikdagen {date} är avslutad", f"The traffic day of {date} is closed")
    text += Text(". Gick inte: tåg ", ". Did not run: train ") + ", ".join(numbers) if runs else NOTHING
    entry = cmd.record("day_closed", text, stations=cmd.network.stations, trains=numbers, date=str(date))
    for clearance in [row for row in cmd.live.clearances if row.date <= date]:
        reporting.close_unused(cmd, cmd.get(type(clearance), clearance.pk), CLOSED)
    _cancel(cmd, runs)
    _drop_plans(cmd, date)
    for order in day.unsigned_orders(cmd.live, date):
        lasts = (
            order.last_date > date
            or order.topic in LASTING
            or any(p.order_id == order.pk for p in cmd.live.possessions)
        )
        if not lasts and (row := cmd.get(Order, order.pk)).state == OrderState.ISSUED and not _holds_a_train(cmd, row):
            orders.mark_withdrawn(cmd, row)
    cmd.railway.closed_date = max(date, cmd.railway.closed_date or date)
    cmd.railway.save(update_fields=["closed_date"])
    cmd.changed()
    if date == cmd.today:
        _go_home(cmd)
    return ClosedDay(date, numbers, entry.seq)


def _go_home(cmd: Command) -> None:
    """Next week's reports must not be entered in the name of whoever answered the telephone today."""
    for held in [held for held in cmd.live.duties.values() if held.by_telephone]:
        duties.end_duty(cmd, held)
    if duty := day.on_duty(cmd.live):
        end_desk_duty(cmd, duty.user)
    # Nobody waits any longer for a train that was due before now.
    _begin(cmd)


def _holds_a_train(cmd: Command, order: Order) -> bool:
    """A train that is left on its way may go on tomorrow, and needs its orders then."""
    runs = (cmd.live.traffic.run(receipt.run) for receipt in order.receipts.all() if receipt.run)
    moves = any(
        order.pk in (c.hold_order_id, c.release_order_id)
        for c in cmd.live.meet_changes
        if c.state in meet_steps.UNDER_WAY
    )
    return moves or any(run and orders.under_way_or_to_come(cmd, run) for run in runs)


def _cancel(cmd: Command, runs: list[Run]) -> None:
    for run in runs:
        places.keep_when_cancelled(cmd, run)
        cmd.run_record(run)
    meets = [meet for run in runs for meet in cancellations.known_meets(cmd.situation, run.key)]
    with cmd.revising():
        for run in runs:
            cmd.railway.run_records.filter(train=run.number, date=run.key.date).update(cancelled_from=0, ends_at=0)
    for run in runs:
        meet_steps.run_cancelled(cmd, run.key)
    # A train that is left on its way may go on, and must then know whom it no longer meets.
    meet_orders.follow(cmd, meets, [], None)


def _drop_plans(cmd: Command, date: dt.date) -> None:
    """Possessions that were to end on the day and never started, and work that still waits for consent."""
    for possession in list(cmd.live.possessions):
        over = (possession.end - dt.timedelta(seconds=1)).astimezone(cmd.railway.zone).date() <= date
        if over and possession.state in (PossessionState.REQUESTED, PossessionState.GRANTED):
            possession.state, possession.reason = PossessionState.WITHDRAWN, CLOSED.spoken(cmd.railway.language)
            possession.save()
            possession_orders.record(
                cmd, "possession_withdrawn", possession, Text("Återkallad", "Withdrawn"), possession.reason
            )
            if possession.order and possession.order.state != OrderState.WITHDRAWN:
                orders.mark_withdrawn(cmd, possession.order)
    for work in [row for row in cmd.live.works if row.state == StationWorkState.REQUESTED]:
        station_work.finish(cmd, work)


def note_beginning(cmd: Command) -> None:
    """The day begins when someone first does something on it."""
    began = cmd.railway.day_began_at
    if cmd.user and (began is None or began > cmd.now or began.astimezone(cmd.railway.zone).date() != cmd.today):
        _begin(cmd)


def _begin(cmd: Command) -> None:
    cmd.railway.day_began_at = cmd.now
    cmd.railway.save(update_fields=["day_began_at"])
    cmd.changed()
