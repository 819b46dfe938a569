"""A possession from grant to lifted block: S1, receipts, "får börja", clear report, end. An S2 goes the same way."""

import datetime as dt
from dataclasses import replace
from typing import Any

from accounts.models import User
from bilingual import Text
from dispatch.models.possessions import Possession
from dispatch.rules import limits, phrases
from dispatch.rules import possession_steps as steps
from dispatch.rules import possessions as rules
from dispatch.rules.citations import Refusal
from dispatch.rules.dangers import WAGONS_LEFT
from dispatch.rules.facts import Booking
from dispatch.rules.replanning.forecast import Forecast
from dispatch.rules.replanning.gaps import check_forecast
from dispatch.rules.situation import Caution
from dispatch.rules.vocabulary.kinds import BlockKind, PossessionKind
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.selectors.forecast import forecast_of
from dispatch.selectors.handover import POSSESSION_STATES
from dispatch.selectors.live import booking
from dispatch.services import blocks, orders, possession_orders, possession_requests, restrictions, station_work
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Refused
from dispatch.services.possession_orders import record
from dispatch.services.possession_requests import check_times, worker


def request_and_grant(
    cmd: Command, *, grant_it: bool = False, waiver: str = "", head_supervisor: str = "", **asked: Any
) -> Possession:
    """Whoever may grant it can do both at once. A refusal then leaves no request behind."""
    outlook = forecast_of(cmd.live)
    return _answer(cmd, possession_requests.request(cmd, **asked), outlook, grant_it, waiver, head_supervisor)


def amend(
    cmd: Command, *, pk: int, grant_it: bool = False, waiver: str = "", head_supervisor: str = "", **changes: Any
) -> Possession:
    """Changes a request. Once it is granted, only a new S1 can (`extend`)."""
    possession = cmd.get(Possession, pk)
    _require_owner_or_granter(cmd, possession)
    _require_state(cmd, possession, PossessionState.REQUESTED)
    outlook = forecast_of(cmd.live)
    possession_requests.change(cmd, possession, **changes)
    # A station master must not move another's request out of his own reach.
    _require_owner_or_granter(cmd, possession)
    return _answer(cmd, possession, outlook, grant_it, waiver, head_supervisor)


def _answer(cmd: Command, p: Possession, outlook: Forecast, grant_it: bool, waiver: str, head: str) -> Possession:
    """Grants it, or warns of all that a grant would be refused for. Either way the late trains are named too."""
    booked = booking(cmd.network, p)
    late = list(check_forecast(cmd.situation, outlook, booked))
    if grant_it:
        try:
            p = grant(cmd, pk=p.pk, waiver=waiver, head_supervisor=head)
        except Refused as refused:
            stated = rules.check_late_trains(cmd.situation, booked)
            cmd.refuse(*refused.reasons, *stated, *late)
    else:
        found = rules.check_possession(cmd.situation, booked, waived=False, has_head=False)
        cmd.refuse_if(Caution(each.code, each.detail, each.rule) for each in found)
    cmd.refuse_if(late)
    return p


def consult(cmd: Command, *, pk: int) -> Possession:
    """An end station's word that it has nothing against the other end's grant (Säo 1968 §§ 29:3, 30:3)."""
    possession = cmd.get(Possession, pk)
    cmd.require_end(possession.route)
    _require_state(cmd, possession, PossessionState.REQUESTED)
    possession.consulted, possession.consulted_by = cmd.signature, cmd.user
    possession.save()
    lead = Text(f"Samråd, inget hinder enligt {cmd.signature}", f"Consulted, and {cmd.signature} has no objection")
    record(cmd, "possession_consulted", possession, lead)
    return possession


def grant(cmd: Command, *, pk: int, waiver: str = "", head_supervisor: str = "", consulted: str = "") -> Possession:
    """Issues the S1 or S2. Nothing is blocked until it starts. A station master says whom he has `consulted`."""
    possession = cmd.get(Possession, pk)
    _require_granter(cmd, possession)
    _require_state(cmd, possession, PossessionState.REQUESTED)
    _authorise(cmd, possession, waiver, head_supervisor)
    how = Text("Beviljad", "Granted")
    if others := cmd.person.must_consult(cmd.situation, possession):
        possession.consulted = consulted or (possession.consulted if possession.consulted_by != cmd.user else "")
        names = ", ".join(map(cmd.network.name, others))
        if name := possession.consulted:
            how += Text(f" efter samråd med {name} i {names}", f" after consulting {name} at {names}")
        else:
            how += Text(" utan antecknat samråd", " with no consultation on record")
            cmd.refuse_if([rules.consult_first(cmd.situation, others)])
    possession_orders.put_in_force(cmd, possession, how)
    return possession


def ask_extension(cmd: Command, *, pk: int, end: dt.datetime) -> Possession:
    """Only a question: the granted end and its alarms stand until a new S1 is issued."""
    possession = cmd.get(Possession, pk)
    cmd.require(cmd.user in (possession.supervisor, possession.reporter), Text("⟨tillsyningsmannen⟩", "its supervisor"))
    _require_state(cmd, possession, PossessionState.GRANTED, PossessionState.STARTED)
    check_times(possession.start, end)
    possession.asked_end, possession.reason = end, ""
    possession.save()
    time = cmd.situation.clock(end)
    record(cmd, "extension_asked", possession, Text(f"Ny sluttid {time} begärd", f"New end {time} asked for"))
    return possession


def extend(cmd: Command, *, pk: int, end: dt.datetime, waiver: str = "", head_supervisor: str = "") -> Possession:
    """A new end, later or earlier, by a new S1. The alarms and the margin follow it at once."""
    possession = cmd.get(Possession, pk)
    _require_granter(cmd, possession)
    _require_state(cmd, possession, PossessionState.GRANTED, PossessionState.STARTED)
    check_times(possession.start, end)
    since, possession.until_train = possession.end, ""
    possession.end, possession.asked_end, possession.reason = end, None, ""
    if end > since:
        _authorise(cmd, possession, waiver, head_supervisor, since=since)
    elif head_supervisor:
        possession.head_supervisor = worker(cmd, head_supervisor, "head_supervisor")
        _share(cmd, possession, rules.sharing(cmd.situation, booking(cmd.network, possession)))
    possession.save()
    record(cmd, "possession_extended", possession, Text("Ny sluttid", "New end"))
    possession_orders.issue(cmd, possession)
    return possession


def refuse(cmd: Command, *, pk: int, reason: str = "") -> Possession:
    """Turns down the request or, where a new end has been asked for, only that."""
    possession = cmd.get(Possession, pk)
    _require_granter(cmd, possession)
    if possession.asked_end and possession.state in (PossessionState.GRANTED, PossessionState.STARTED):
        lead = Text("Ny sluttid avslagen", "New end refused")
        possession.asked_end, possession.reason = None, phrases.because(lead, reason).spoken(cmd.railway.language)
        possession.save()
        record(cmd, "extension_refused", possession, lead, reason)
        return possession
    _require_state(cmd, possession, PossessionState.REQUESTED)
    possession.state, possession.reason = PossessionState.REFUSED, reason
    possession.save()
    record(cmd, "possession_refused", possession, Text("Avslagen", "Refused"), reason)
    return possession


def withdraw(cmd: Command, *, pk: int, reason: str = "") -> Possession:
    possession = cmd.get(Possession, pk)
    _require_owner_or_granter(cmd, possession)
    _require_state(cmd, possession, PossessionState.REQUESTED, PossessionState.GRANTED)
    possession.state, possession.reason = PossessionState.WITHDRAWN, reason
    possession.save()
    record(cmd, "possession_withdrawn", possession, Text("Återkallad", "Withdrawn"), reason)
    if possession.order:
        orders.issue_withdrawal(cmd, possession.order, reason, due_at=possession.start)
    possession_orders.lapse(cmd, possession)
    return possession


def report_passed(cmd: Command, *, pk: int, reported_by: str = "") -> Possession:
    """The supervisor's word that the whole train has passed the place where the possession starts."""
    possession = cmd.get(Possession, pk)
    name = _reporter(cmd, possession, possession.supervisor, reported_by)
    # One that has started can need it again, when a correction has put the train back.
    if possession.state != PossessionState.STARTED or possession.passed_at:
        _require_state(cmd, possession, PossessionState.GRANTED)
    n = possession.behind_train
    if not possession.behind or not cmd.situation.has_left(possession.behind, possession.behind_at):
        detail = Text(
            "Inget tåg som ⟨bandisposition⟩en börjar efter är anmält ut. Kontrollera vilket tåg som passerade.",
            "No train that the possession starts behind is reported out. Check which train it was that passed.",
        )
        cmd.refuse(Refusal("wrong_state", detail, cmd.railway.book.rules["possession_passed"]))
    possession.passed_at = cmd.happened
    possession.save()
    lead = Text(f"Hela tåg {n} har passerat, anmäler {name}", f"The whole of train {n} has passed, reports {name}")
    record(cmd, "train_passed", possession, lead)
    return possession


def start(cmd: Command, *, pk: int, head_supervisor: str = "") -> Possession:
    """An end station's "får börja", which blocks the section."""
    possession = cmd.get(Possession, pk)
    cmd.require_end(possession.route)
    _require_state(cmd, possession, PossessionState.GRANTED)
    named_before = possession.head_supervisor is not None and possession.head_supervisor.username == head_supervisor
    if head_supervisor:
        _name_head(cmd, possession, worker(cmd, head_supervisor, "head_supervisor"))
        _share(
            cmd,
            possession,
            rules.on_same_tracks(cmd.situation, booking(cmd.network, possession), PossessionState.STARTED),
        )
    booked = booking(cmd.network, possession)
    # A head who is named only now has had nothing to sign, and a refusal would unname him. He is chased instead.
    others = tuple(name for name in booked.others if name != head_supervisor or named_before)
    cmd.refuse_if(steps.check_start(cmd.situation, replace(booked, others=others)))
    label = rules.KINDS[possession.kind] + f", {possession.supervisor.name}"
    kind = BlockKind.CURRENT if possession.kind == PossessionKind.CURRENT else BlockKind.POSSESSION
    possession.block = blocks.place(cmd, kind, tuple(possession.route), possession.tracks(cmd.network), label)
    possession.state, possession.started_at = PossessionState.STARTED, cmd.happened
    possession.save()
    record(cmd, "possession_started", possession, phrases.possession(possession.kind, "start"))
    possession_orders.on_starting(cmd, possession)
    if possession.in_station:
        station_work.begin_planned(cmd, possession)
    return possession


def admit(cmd: Command, *, pk: int, station: str) -> Possession:
    """Leave for the vehicles to pass an end station's limit (Säo 1968 § 29:13)."""
    possession = cmd.get(Possession, pk)
    cmd.require_duty(cmd.station(station))
    if station not in cmd.network.ends(possession.route):
        raise Invalid("station", Text("Välj en av gränsstationerna.", "Choose one of the end stations."))
    _require_state(cmd, possession, PossessionState.STARTED)
    cmd.refuse_if(steps.check_admission(cmd.situation, booking(cmd.network, possession), station))
    possession.admitted_to = station
    possession.save()
    name = cmd.network.name(station)
    record(cmd, "possession_admitted", possession, Text(f"Får gå in i {name}", f"May enter {name}"))
    return possession


def report_current_on(cmd: Command, *, pk: int, reported_by: str = "") -> Possession:
    """The electrical safety man's word, which he gives himself or through the supervisor or an end station."""
    possession = cmd.get(Possession, pk)
    safety_man = possession.safety_man or possession.supervisor
    name = _reporter(cmd, possession, safety_man, reported_by, through=possession.reporter)
    detail = Text(
        "Ledningen är inte frånkopplad för den här ⟨bandisposition⟩en.", "The current is not off for this one."
    )
    cmd.require_state(possession.current_off, detail=detail)
    possession.current_on_at = cmd.happened_after(possession.started_at, phrases.possession(possession.kind, "start"))
    possession.save()
    lead = Text(f"Ledningen är tillkopplad, anmäler {name}", f"The current is on, reports {name}")
    record(cmd, "current_on", possession, lead)
    possession_orders.tell_current_is_back(cmd, possession)
    return possession


def report_clear(
    cmd: Command,
    *,
    pk: int,
    reported_by: str = "",
    speed: int | None = None,
    wagons_left: str = "",
    km_from: float | None = None,
    km_to: float | None = None,
) -> Possession:
    """With `speed` it is handed back with a restriction, and with `wagons_left` those block the line until fetched.

    Either is on record before the block can be lifted (Säf 1915 § 22:6; Säo 1968 § 29:10).
    """
    possession = cmd.get(Possession, pk)
    name = _reporter(cmd, possession, possession.reporter, reported_by)
    _require_state(cmd, possession, PossessionState.STARTED)
    keys = cmd.live.keys_out.get(possession.pk, [])
    cmd.refuse_if(steps.check_clear(cmd.situation, current_off=possession.current_off, keys=keys))
    possession.state, possession.clear_at, possession.asked_end = (
        PossessionState.CLEAR,
        cmd.happened_after(possession.started_at, phrases.possession(possession.kind, "start")),
        None,
    )
    possession.save()
    lead = phrases.possession(possession.kind, "clear") + Text(f", anmäler {name}", f", reports {name}")
    record(cmd, "possession_clear", possession, lead)
    if possession.kind == PossessionKind.CURRENT:
        possession_orders.tell_current_is_back(cmd, possession)
    if km_from is None and km_to is None:
        km_from, km_to = possession.km_from, possession.km_to
    if speed:
        _leave_restriction(cmd, possession, speed, km_from, km_to)
    if wagons_left:
        _leave_wagons(cmd, possession, wagons_left, km_from)
    return possession


def _leave_restriction(cmd: Command, p: Possession, speed: int, km_from: float | None, km_to: float | None) -> None:
    ceiling = limits.ceiling(cmd.situation, p.route)
    cmd.refuse_if(limits.check_lowered(cmd.situation, speed, ceiling))
    cause = Text.join(": ", [Text("Efter arbete", "After work"), Text.verbatim(p.purpose)]).spoken(cmd.railway.language)
    where = {"route": p.route, "one_track": p.one_track, "track": p.track, "km_from": km_from, "km_to": km_to}
    restrictions.place(cmd, speed=min(speed, ceiling or speed), cause=cause, **where)


def _leave_wagons(cmd: Command, p: Possession, wagons: str, km: float | None) -> None:
    if len(p.route) == 1:
        detail = Text("Anmäl i stället spåret ofarbart på stationen.", "Report the station's track impassable instead.")
        raise Invalid("wagons_left", detail)
    # TÖJ § 32:7: whoever fetches them is told just where they stand.
    if km is None or cmd.network.has_km(p.route, km) is False:
        raise Invalid("km_from", Text("Ange var på sträckan vagnarna står.", "Say where on its line the wagons stand."))
    cmd.reports_a_fact = True
    route, label = tuple(p.route), WAGONS_LEFT + wagons
    block = blocks.place(cmd, BlockKind.OBSTRUCTION, route, p.tracks(cmd.network), label, km)
    # They are no danger to the train that left them, while it runs on away from them.
    out = cmd.situation.out(p.behind) if p.uncoupled and p.behind else None
    if out and out.start <= p.behind_at < out.end and len(set(out.route)) == len(out.route):
        block.train, block.date, block.excepts = out.run.number, out.run.date, [out.id]
        block.save(update_fields=["train", "date", "excepts"])
    blocks.announce(cmd, block)


def end(cmd: Command, *, pk: int) -> Possession:
    """Lifts this possession's block. One that shares the section keeps its own."""
    possession = cmd.get(Possession, pk)
    cmd.require_end(possession.route)
    _require_state(cmd, possession, PossessionState.CLEAR)
    if possession.block:
        blocks.lift(cmd, possession.block)
    possession.state, possession.ended_at = (
        PossessionState.ENDED,
        cmd.happened_after(possession.clear_at, phrases.possession(possession.kind, "clear")),
    )
    possession.save()
    cmd.changed()
    tracks = possession.tracks(cmd.network)
    if any(block.tracks & tracks and block.kind != BlockKind.CURRENT for block in cmd.situation.blocks):
        lead = Text("Avslutad, men sträckan är fortfarande avstängd", "Ended, but the section is still blocked")
    else:
        lead = Text("Avslutad, hinderanmälan återkallad", "Ended, block lifted")
    record(cmd, "possession_ended", possession, lead)
    for work in cmd.railway.station_works.filter(possession=possession, ended_at=None):
        station_work.finish(cmd, work)
    possession_orders.lapse(cmd, possession)
    return possession


def _authorise(cmd: Command, possession: Possession, waiver: str, head: str, since: dt.datetime | None = None) -> None:
    """Asks the rules about the possession's time, or for an extension about the part of it `since` the old end."""
    if head:
        possession.head_supervisor = worker(cmd, head, "head_supervisor")
    booked = booking(cmd.network, possession)
    booked = replace(booked, start=since) if since else booked
    waived, has_head = bool(waiver) and cmd.person.dispatcher, possession.head_supervisor is not None
    cmd.refuse_if(rules.check_possession(cmd.situation, booked, waived=waived, has_head=has_head))
    if any(warning.code == "margin_too_short" for warning in cmd.warnings):
        possession.waiver = waiver
    _share(cmd, possession, rules.sharing(cmd.situation, booked))


def _share(cmd: Command, possession: Possession, others: list[Booking]) -> None:
    """All that share a section get one head supervisor, and so do those that share with them in turn."""
    head, rows, seen = possession.head_supervisor, {row.pk: row for row in cmd.live.possessions}, {possession.pk}
    while head and others:
        other = others.pop()
        if other.id not in seen:
            seen.add(other.id)
            others += rules.sharing(cmd.situation, other)
            _name_head(cmd, rows[other.id], head)


def _name_head(cmd: Command, possession: Possession, head: User) -> None:
    if possession.head_supervisor == head:
        return
    possession.head_supervisor = head
    possession.save(update_fields=["head_supervisor"])
    lead = Text(f"Huvudtillsyningsman {head.name}", f"Head supervisor {head.name}")
    record(cmd, "head_supervisor_named", possession, lead)
    if possession.order:
        orders.add_addressees(cmd, possession.order, [head], possession.start)


def _reporter(cmd: Command, possession: Possession, user: User, reported_by: str, through: User | None = None) -> str:
    """Whose word a report is: `user` gives it, or an end station takes it down and says who gave it."""
    if cmd.user == user:
        return reported_by or user.name
    who = Text(f"{user.name} eller en av gränsstationerna", f"{user.name}, or either end,")
    cmd.require(cmd.person.user == through or cmd.person.guards(cmd.situation, tuple(possession.route)), who)
    if not reported_by:
        raise Invalid("reported_by", Text("Ange vem som lämnade anmälan.", "Say who made the report."))
    return reported_by


def _require_granter(cmd: Command, possession: Possession) -> None:
    cmd.require(cmd.person.may_grant(cmd.situation, possession), Text("tågledaren", "the dispatcher"))


def _require_owner_or_granter(cmd: Command, possession: Possession) -> None:
    if not cmd.person.works or cmd.person.user.pk not in (possession.supervisor_id, possession.requester_id):
        _require_granter(cmd, possession)


def _require_state(cmd: Command, possession: Possession, *states: PossessionState) -> None:
    cmd.about(stations=blocks.concerned(cmd, possession.route))
    state = POSSESSION_STATES[possession.state]
    detail = Text(
        f"Det går inte nu. ⟨Bandisposition⟩ens läge är: {state.sv}.",
        f"That cannot be done now. The possession stands as: {state.en}.",
    )
    cmd.require_state(possession.state in states, detail=detail)
