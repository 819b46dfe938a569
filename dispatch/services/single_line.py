"""Single-line working on double track: its beginning and its end, each by an S7 that the stations sign."""

import datetime as dt
from dataclasses import replace

from bilingual import Text
from dispatch.models.blocks import SingleLine
from dispatch.rules import parties, subjects
from dispatch.rules import single_line as rules
from dispatch.rules.orders import next_stop
from dispatch.rules.possessions import check_rerouting, entry_stop
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState, SingleLineState
from dispatch.selectors.live import single_line
from dispatch.services import orders
from dispatch.services.command import Command

SIGNED_WITHIN = dt.timedelta(minutes=10)


def begin(cmd: Command, *, from_station: str, to_station: str, cause: str) -> SingleLine:
    """Closes the track that leads from the first station to the second."""
    cmd.require_role("dispatcher")
    route, before = cmd.route(from_station, to_station), cmd.situation
    cmd.about(stations=route)
    cmd.refuse_if(rules.check_ordering(before, route))
    working = SingleLine(railway=cmd.railway, route=list(route), cause=cause, placed_at=cmd.now)
    after = replace(before, single_lines=[*before.single_lines, single_line(cmd.network, working)])
    cmd.refuse_if([*check_rerouting(before, after), *parties.check_single_line(before, before.parties, route)])
    working.save()
    title = working.title(cmd.network)
    text = title + Text(
        f". Alla tåg går på det andra spåret, ett i taget.\nOrsak: {cause}",
        f". Every train takes the other track, one at a time.\nCause: {cause}",
    )
    stations, subject = [code for code in route if cmd.network.staffed(code)], subjects.single_line(working.pk)
    working.order = orders.issue(
        cmd, OrderForm.S7, text, stations, date=cmd.today, due_at=cmd.now + SIGNED_WITHIN, subject=subject
    )
    working.save(update_fields=["order"])
    cmd.record("single_line_begun", title, stations=route, single_line=working.pk)
    return working


def end(cmd: Command, *, pk: int) -> SingleLine:
    """No train enters the stretch until the stations have signed; then each takes its usual track again."""
    cmd.require_role("dispatcher")
    working, before = cmd.get(SingleLine, pk), cmd.situation
    cmd.about(stations=working.route)
    detail = Text("Enkelspårsdriften är redan avslutad.", "Single-line working is already ended.")
    cmd.require_state(working.state == SingleLineState.STANDING, detail=detail)
    after = replace(before, single_lines=[other for other in before.single_lines if other.id != pk])
    cmd.refuse_if(
        [*check_rerouting(before, after), *parties.check_single_line(before, before.parties, tuple(working.route))]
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
