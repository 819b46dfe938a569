"""Single-line working on double track: its beginning and its end, each by an S7 that the stations sign."""

import datetime as dt
from dataclasses import replace

from bilingual import NOTHING, Text
from dispatch.models.blocks import SingleLine
from dispatch.models.orders import Order
from dispatch.rules import parties, subjects
from dispatch.rules import single_line as rules
from dispatch.rules.orders import next_stop
from dispatch.rules.possessions import check_rerouting, entry_stop
from dispatch.rules.single_line import what_delays
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState, SingleLineState
from dispatch.selectors.live import single_line
from dispatch.services import orders
from dispatch.services.command import Command

SIGNED_WITHIN = dt.timedelta(minutes=10)


def begin(
    cmd: Command,
    *,
    from_station: str,
    to_station: str,
    cause: str,
    start: dt.datetime | None = None,
    meets_bind: bool = False,
) -> SingleLine:
    """Closes the track that leads from the first station to the second, now or from `start`."""
    cmd.require_role("dispatcher")
    route, before = cmd.route(from_station, to_station), cmd.situation
    cmd.about(stations=route)
    cmd.refuse_if(rules.check_ordering(before, route))
    start = start if start and start > cmd.now else None
    working = SingleLine(
        railway=cmd.railway,
        route=list(route),
        cause=cause,
        placed_at=cmd.now,
        start=start,
        waiting=bool(start),
        meets_bind=meets_bind,
    )
    if start:
        after = replace(before, single_lines_ahead=[*before.single_lines_ahead, single_line(cmd.network, working)])
    else:
        after = replace(before, single_lines=[*before.single_lines, single_line(cmd.network, working)])
    cmd.refuse_if(
        [*check_rerouting(before, after), *(() if start else parties.check_single_line(before, before.parties, route))]
    )
    working.save()

    local, title = (start or cmd.now).astimezone(cmd.railway.zone), working.title(cmd.network)
    title += Text(" från ", " from ") + f"{local:%Y-%m-%d %H:%M}" if start else NOTHING
    binds = Text(
        " Det tåg som går senare enligt tidtabellen inväntar det mötande.",
        " The train that is booked later waits for the opposing one.",
    )
    text = title + Text(
        ". Alla tåg går på det andra spåret, ett i taget.", ". Every train takes the other track, one at a time."
    )
    text += (binds if meets_bind else NOTHING) + Text(f"\nOrsak: {cause}", f"\nCause: {cause}")
    stations, subject = [code for code in route if cmd.network.staffed(code)], subjects.single_line(working.pk)
    working.order = orders.issue(
        cmd,
        OrderForm.S7,
        text,
        stations,
        date=cmd.today,
        last_date=local.date(),
        due_at=start or cmd.now + SIGNED_WITHIN,
        subject=subject,
    )
    working.save(update_fields=["order"])
    cmd.record("single_line_ordered" if start else "single_line_begun", title, stations=route, single_line=working.pk)
    return working


def begin_what_is_due(cmd: Command) -> None:
    """One that is ordered ahead begins at its time, or as soon after it as nothing is in its way."""
    for working in [row for row in cmd.live.single_lines if row.waiting and not row.ended_at]:
        if working.start and working.start <= cmd.now and not any(what_delays(cmd.situation, tuple(working.route))):
            working.waiting = False
            working.save(update_fields=["waiting"])
            cmd.record("single_line_begun", working.title(cmd.network), stations=working.route, single_line=working.pk)
            for code in (code for code in working.route if working.order and cmd.network.staffed(code)):
                orders.add_addressees(cmd, cmd.get(Order, working.order_id or 0), [code], cmd.now)


def end(cmd: Command, *, pk: int) -> SingleLine:
    """No train enters the stretch until the stations have signed; then each takes its usual track again."""
    cmd.require_role("dispatcher")
    working, before = cmd.get(SingleLine, pk), cmd.situation
    cmd.about(stations=working.route)
    detail = Text("Enkelspårsdriften är redan avslutad.", "Single-line working is already ended.")
    cmd.require_state(working.state in (SingleLineState.ORDERED, SingleLineState.STANDING), detail=detail)
    after = replace(
        before,
        single_lines=[other for other in before.single_lines if other.id != pk],
        single_lines_ahead=[other for other in before.single_lines_ahead if other.id != pk],
    )
    cmd.refuse_if(
        [
            *check_rerouting(before, after),
            *parties.check_single_line(before, () if working.waiting else before.parties, tuple(working.route)),
        ]
    )
    working.ended_at = cmd.now
    working.save(update_fields=["ended_at"])
    span = cmd.network.span(working.route)
    text = Text(f"Enkelspårsdriften {span} upphör.", f"Single-line working {span} ends.")
    cmd.record("single_line_ended", text, stations=working.route, single_line=pk)
    reason = text.spoken(cmd.railway.language)
    if working.order:
        orders.issue_withdrawal(cmd, working.order, reason, due_at=cmd.now + SIGNED_WITHIN)
    tell_crews(cmd, working, reason)
    return working


def tell_crews(cmd: Command, working: SingleLine, reason: str) -> None:
    """A crew that has signed and has yet to pass must hear that the order is off. An unsigned one lapses."""
    situation, tracks = cmd.situation, cmd.network.all_tracks(working.route)
    given = cmd.railway.receipts.filter(order__topic=Topic.SINGLE_LINE_CREW, order__about=working.pk)
    for receipt in given.filter(order__state=OrderState.COMPLETE).select_related("order"):
        run = situation.traffic.run(receipt.run) if receipt.run else None
        if run and entry_stop(situation, run, tracks, next_stop(situation, run)) is not None:
            orders.issue_withdrawal(cmd, receipt.order, reason)
