"""A possession from request to lifted block: request, S1, receipts, "får börja", clear report, end."""

import datetime as dt
from dataclasses import replace

from bilingual import Text
from dispatch.models.possessions import Possession
from dispatch.rules import phrases
from dispatch.rules import possessions as rules
from dispatch.selectors.handover import POSSESSION_STATES
from dispatch.selectors.live import booking
from dispatch.services import alarms, blocks, orders, possession_orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

DUE_WARNING = dt.timedelta(minutes=5)
LONGEST = dt.timedelta(days=31)


def request(
    cmd: Command,
    *,
    kind: str,
    from_station: str,
    to_station: str,
    start: dt.datetime,
    end: dt.datetime,
    supervisor: str = "",
    purpose: str = "",
    one_track: bool = False,
    behind: str = "",
) -> Possession:
    cmd.require_role("supervisor", "station_master", "dispatcher")
    _check_times(start, end)
    possession = Possession(
        railway=cmd.railway,
        kind=kind,
        route=list(cmd.route(from_station, to_station)),
        one_track=one_track,
        start=start,
        end=end,
        purpose=purpose,
        requester=cmd.user,
        supervisor=cmd.member(supervisor or cmd.person.user.username, "supervisor"),
    )
    if behind:
        tracks = booking(cmd.network, possession).tracks
        ahead = [
            p for p in cmd.live.traffic.passages(tracks, start - dt.timedelta(hours=3), end) if p.run.number == behind
        ]
        if not ahead:
            raise Invalid(
                "behind", Text(f"Tåg {behind} går inte över sträckan då.", f"Train {behind} does not run there then.")
            )
        possession.behind_train, possession.behind_date = ahead[-1].run.key
    possession.save()
    _record(cmd, "possession_requested", possession, Text("Begärd", "Requested"))
    return possession


def grant(cmd: Command, *, pk: int, waiver: str = "", head_supervisor: str = "") -> Possession:
    possession = cmd.get(Possession, pk)
    _require_granter(cmd, possession)
    _require_state(cmd, possession, "requested")
    if head_supervisor:
        possession.head_supervisor = cmd.member(head_supervisor, "head_supervisor")
    _authorise(cmd, possession, waiver)
    possession.state = "granted"
    possession.save()
    how = Text("Beviljad", "Granted")
    if not cmd.person.dispatcher:
        how += Text(" efter samråd med den andra gränsstationen", " after consulting the other end")
    _record(cmd, "possession_granted", possession, how)
    possession_orders.issue_s1(cmd, possession)
    return possession


def extend(cmd: Command, *, pk: int, end: dt.datetime, waiver: str = "", head_supervisor: str = "") -> Possession:
    """A new end, later or earlier, by a new S1. The old one stands until that is signed."""
    possession = cmd.get(Possession, pk)
    _require_granter(cmd, possession)
    _require_state(cmd, possession, "granted", "started")
    _check_times(possession.start, end)
    if head_supervisor:
        possession.head_supervisor = cmd.member(head_supervisor, "head_supervisor")
    since = possession.end if end > possession.end else None
    possession.end = end
    if since:
        _authorise(cmd, possession, waiver, since=since)
    possession.save()
    _record(cmd, "possession_extended", possession, Text("Ny sluttid", "New end"))
    possession_orders.issue_s1(cmd, possession)
    if possession.state == "started":
        _watch(cmd, possession)
    return possession


def refuse(cmd: Command, *, pk: int, reason: str = "") -> Possession:
    possession = cmd.get(Possession, pk)
    _require_granter(cmd, possession)
    _require_state(cmd, possession, "requested")
    possession.state, possession.reason = "refused", reason
    possession.save()
    _record(cmd, "possession_refused", possession, Text("Avslagen", "Refused"), reason)
    return possession


def withdraw(cmd: Command, *, pk: int, reason: str = "") -> Possession:
    possession = cmd.get(Possession, pk)
    if cmd.person.user.pk not in (possession.supervisor_id, possession.requester_id):
        _require_granter(cmd, possession)
    _require_state(cmd, possession, "requested", "granted")
    possession.state, possession.reason = "withdrawn", reason
    possession.save()
    _record(cmd, "possession_withdrawn", possession, Text("Återkallad", "Withdrawn"), reason)
    if possession.order:
        orders.issue_withdrawal(cmd, possession.order, reason, due_at=possession.start)
    return possession


def start(cmd: Command, *, pk: int) -> Possession:
    possession = cmd.get(Possession, pk)
    cmd.require_end(possession.route)
    _require_state(cmd, possession, "granted")
    booked = booking(cmd.network, possession)
    cmd.refuse_if(rules.check_start(cmd.situation, booked, supervisor=possession.supervisor.username))
    label = rules.KINDS[possession.kind] + f", {possession.supervisor.name}"
    possession.block = blocks.place(cmd, "possession", booked.route, booked.tracks, label)
    possession.state, possession.started_at = "started", cmd.now
    possession.save()
    _record(cmd, "possession_started", possession, Text("Får börja", "May start"))
    _watch(cmd, possession)
    return possession


def report_clear(cmd: Command, *, pk: int, reported_by: str = "") -> Possession:
    possession = cmd.get(Possession, pk)
    if cmd.user != possession.reporter:
        name = possession.reporter.name
        who = Text(f"{name} eller en av gränsstationerna", f"{name}, or either end,")
        cmd.require(cmd.person.guards(cmd.situation, tuple(possession.route)), who)
        if not reported_by:
            raise Invalid("reported_by", Text("Ange vem som anmälde banan klar.", "Say who reported the line clear."))
    _require_state(cmd, possession, "started")
    possession.state, possession.clear_at = "clear", cmd.now
    possession.save()
    name = reported_by or cmd.signature
    _record(cmd, "possession_clear", possession, Text(f"Anmäld klar av {name}", f"Reported clear by {name}"))
    alarms.clear_deadlines(cmd, possession)
    return possession


def end(cmd: Command, *, pk: int) -> Possession:
    possession = cmd.get(Possession, pk)
    cmd.require_end(possession.route)
    _require_state(cmd, possession, "clear")
    if possession.block:
        blocks.lift(cmd, possession.block)
    possession.state, possession.ended_at = "ended", cmd.now
    possession.save()
    _record(cmd, "possession_ended", possession, Text("Avslutad, hinderanmälan återkallad", "Ended, block lifted"))
    blocks.review_dangers(cmd)
    return possession


def _authorise(cmd: Command, possession: Possession, waiver: str, since: dt.datetime | None = None) -> None:
    """Asks the rules about the possession's time, or for an extension about the part of it `since` the old end."""
    booked = booking(cmd.network, possession)
    booked = replace(booked, start=since) if since else booked
    waived, head = bool(waiver) and cmd.person.dispatcher, possession.head_supervisor
    cmd.refuse_if(rules.check_possession(cmd.situation, booked, waived=waived, has_head=head is not None))
    if any(warning.code == "margin_too_short" for warning in cmd.warnings):
        possession.waiver = waiver
    shared = {other.id for other in rules.sharing(cmd.situation, booked)}
    for other in [row for row in cmd.live.possessions if row.pk in shared]:
        if head and other.head_supervisor != head:
            other.head_supervisor = head
            other.save(update_fields=["head_supervisor"])
            _record(
                cmd,
                "head_supervisor_named",
                other,
                Text(f"Huvudtillsyningsman {head.name}", f"Head supervisor {head.name}"),
            )
            if other.order:
                orders.add_addressees(cmd, other.order, [head], other.start)
            if other.state == "started":
                _watch(cmd, other)


def _watch(cmd: Command, possession: Possession) -> None:
    what, time = possession_orders.title(cmd, possession), cmd.situation.clock(possession.end)
    for kind, before, text in (
        (
            "clear_report_due",
            DUE_WARNING,
            Text(f" ska anmälas klar senast {time}", f" must be reported clear by {time}"),
        ),
        (
            "clear_report_overdue",
            dt.timedelta(),
            Text(f" är inte anmäld klar, tiden gick ut {time}", f" is not reported clear; its time ran out at {time}"),
        ),
    ):
        alarms.set_deadline(
            cmd,
            kind,
            possession,
            what + text,
            due_at=possession.end - before,
            target_at=possession.end,
            stations=blocks.concerned(cmd, possession.route),
            people=[possession.supervisor.username, possession.reporter.username],
        )


def _check_times(start: dt.datetime, end: dt.datetime) -> None:
    if not start < end <= start + LONGEST:
        detail = Text(
            f"Sluttiden ska ligga efter starttiden, och högst {LONGEST.days} dygn efter.",
            f"The end must come after the start, and at most {LONGEST.days} days after.",
        )
        raise Invalid("end", detail)


def _require_granter(cmd: Command, possession: Possession) -> None:
    cmd.require(cmd.person.may_grant(cmd.situation, possession), Text("tågledaren", "the dispatcher"))


def _require_state(cmd: Command, possession: Possession, *states: str) -> None:
    cmd.about(stations=blocks.concerned(cmd, possession.route))
    state = POSSESSION_STATES[possession.state]
    detail = Text(
        f"Det går inte nu. Bandispositionens läge är: {state.sv}.",
        f"That cannot be done now. The possession stands as: {state.en}.",
    )
    cmd.require_state(possession.state, *states, detail=detail)


def _record(cmd: Command, kind: str, possession: Possession, lead: Text, reason: str = "") -> None:
    clock = cmd.situation.clock
    text = (
        lead + ": " + possession_orders.title(cmd, possession) + f" {clock(possession.start)}–{clock(possession.end)}"
    )
    stations = blocks.concerned(cmd, possession.route)
    cmd.record(kind, phrases.because(text, reason), stations=stations, possession=possession.pk)
