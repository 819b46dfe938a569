"""Train reporting between stations: ask, grant, out, in."""

import datetime as dt
from typing import Literal

from django.db.models import Max

from bilingual import Text
from dispatch.models.journal import Entry
from dispatch.models.reporting import Clearance
from dispatch.models.statements import store
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import crew_working, following, phrases, reporting
from dispatch.rules.citations import out_of_sequence
from dispatch.rules.places import locate
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors.handover import CLEARANCE_STATES
from dispatch.selectors.live import movement
from dispatch.services import holds, places
from dispatch.services.command import Command

QUESTION, GRANT = Text("Frågan", "The question"), Text("Klart", "The grant")
OUT, IN = Text("Utanmälan", "The report “out”"), Text("Inanmälan", "The report “in”")


def open_clearance(
    cmd: Command,
    *,
    train: str,
    from_station: str,
    to_station: str,
    date: dt.date | None = None,
    grant: bool = False,
    after: str = "",
) -> Clearance:
    """A question from the sending station, or with `grant` an answer that nobody asked for."""
    ends = cmd.station(from_station, "from"), cmd.station(to_station, "to")
    if grant or not _by_its_crew(cmd, train, date, ends[0]):
        require_reporter(cmd, *(ends[::-1] if grant else ends))
    cmd.about(stations=ends, trains=[train])
    leg = _leg(cmd, cmd.run_key(train, date), *ends)
    clearance = Clearance(railway=cmd.railway, train=train, date=leg.run.key.date)
    place(cmd, clearance, leg)
    if grant:
        return _grant(cmd, clearance, leg, after)
    places.ask_for(cmd, leg.run, leg.start)
    clearance.requested_at = cmd.happened
    store(clearance)
    record(cmd, "clearance_requested", clearance, phrases.ask(train, cmd.network.name(to_station)))
    return clearance


def grant(cmd: Command, *, pk: int, after: str = "") -> Clearance:
    """By the receiving station. It reserves the sections; with `after`, only once that opposing train is in."""
    clearance = _fetch(cmd, pk, "to", ClearanceState.REQUESTED)
    leg = _leg(cmd, clearance.run, clearance.from_station, clearance.to_station)
    place(cmd, clearance, leg)
    return _grant(cmd, clearance, leg, after)


def refuse(cmd: Command, *, pk: int, reason: str = "") -> Clearance:
    clearance = _fetch(cmd, pk, "to", ClearanceState.REQUESTED)
    clearance.state, clearance.reason = ClearanceState.REFUSED, reason
    store(clearance)
    text = Text(f"Ej klart för tåg {clearance.train}", f"Not clear for train {clearance.train}")
    record(cmd, "clearance_refused", clearance, phrases.because(text, reason))
    return clearance


def revoke(cmd: Command, *, pk: int, reason: str = "") -> Clearance:
    """By either station, until the train is out."""
    clearance = _fetch(cmd, pk, "either", ClearanceState.REQUESTED, ClearanceState.GRANTED)
    close_unused(cmd, clearance, Text.verbatim(reason))
    return clearance


def report_out(cmd: Command, *, pk: int) -> Clearance:
    """By the sending station. This is the check before the departure signal."""
    clearance = _fetch(cmd, pk, "from", ClearanceState.GRANTED)
    run = cmd.run(clearance.train, clearance.date)
    cmd.refuse_if(reporting.check_out(cmd.situation, movement(clearance), run))
    places.leave(cmd, run, cmd.run_record(run))
    repeated = [
        c
        for c in cmd.live.clearances
        if c.run == run.key and c.state == ClearanceState.REQUESTED and c.start == clearance.start
    ]
    clearance.state, clearance.out_at = ClearanceState.OUT, _left_at(cmd, clearance)
    clearance.out_seq = record(cmd, "train_out", clearance, phrases.out(clearance.train), run).seq
    store(clearance)
    for question in repeated:
        close_unused(cmd, question, Text("tåget har gått", "the train has left"))
    return clearance


def report_in(cmd: Command, *, pk: int) -> Clearance:
    """By the receiving station, once the whole train is in and in clear. It frees the sections."""
    clearance = _fetch(cmd, pk, "to", ClearanceState.OUT)
    run = cmd.live.traffic.timetable(clearance.run)
    coming = movement(clearance)
    cmd.refuse_if(
        [
            *following.check_arrival(cmd.situation, coming),
            *crew_working.check_arrival(cmd.situation, coming),
            *reporting.check_keys(cmd.situation, coming),
        ]
    )
    clearance.state, clearance.in_at = ClearanceState.IN, cmd.happened_after(clearance.out_at, OUT)
    text = phrases.arrived(clearance.train, cmd.network.name(clearance.to_station))
    clearance.in_seq = record(cmd, "train_in", clearance, text, run).seq
    store(clearance)
    astray = clearance.start == clearance.end
    if run:
        position = locate(cmd.situation, run, clearance.to_station).position if astray else clearance.end
        places.arrive(cmd, run, cmd.run_record(run), position, clearance.to_station, clearance.route)
    holds.release(cmd, clearance)
    for other in [c for c in cmd.live.clearances if c.run == clearance.run and c.start == c.end] if astray else ():
        close_unused(cmd, other, Text("tåget är inne", "the train is in"))
    return clearance


def close_unused(cmd: Command, clearance: Clearance, reason: Text) -> None:
    """Withdraws a question or revokes a grant."""
    n, name = clearance.train, cmd.network.name(clearance.to_station)
    if clearance.state == ClearanceState.REQUESTED:
        text = Text(f"Frågan om tåg {n} till {name} återtas", f"The question about train {n} to {name} is withdrawn")
    else:
        text = Text(f"Klart för tåg {n} till {name} återtas", f"The grant for train {n} to {name} is revoked")
    clearance.state, clearance.waiting, clearance.reason = (
        ClearanceState.REVOKED,
        False,
        reason.spoken(cmd.railway.language),
    )
    store(clearance)
    record(cmd, "clearance_revoked", clearance, Text.join(": ", [text, reason]))
    holds.release(cmd, clearance)


def require_reporter(cmd: Command, own_end: str, other_end: str) -> None:
    if _is_reporter(cmd, own_end, other_end):
        cmd.speaks_for(reporting.reporting_station(cmd.situation, own_end, other_end) or "")
        return
    if station := reporting.reporting_station(cmd.situation, own_end, other_end):
        cmd.require_duty(station)
    cmd.require_role("dispatcher")


def _by_its_crew(cmd: Command, train: str, date: dt.date | None, code: str) -> bool:
    return cmd.network.crew_worked(code) and cmd.person.reports_own_train(cmd.situation, cmd.run_key(train, date), code)


def _left_at(cmd: Command, clearance: Clearance) -> dt.datetime:
    if cmd.happened == cmd.now:
        return cmd.now
    came = cmd.railway.clearances.filter(train=clearance.train, date=clearance.date, state=ClearanceState.IN)
    arrived = came.aggregate(last=Max("in_at"))["last"]
    return max(cmd.happened_after(clearance.granted_at, GRANT), cmd.happened_after(arrived, IN))


def _is_reporter(cmd: Command, own_end: str, other_end: str) -> bool:
    # Whoever is still on duty at a closed station is told that it is closed, not that they may not.
    return own_end in cmd.person.stations or cmd.person.reports_for(cmd.situation, own_end, other_end)


def place(cmd: Command, clearance: Clearance, leg: Passage) -> None:
    clearance.start, clearance.end, clearance.route = leg.start, leg.end, list(leg.run.route(leg.start, leg.end))
    clearance.tracks = sorted(reporting.tracks_for(cmd.situation, leg))


def record(
    cmd: Command, kind: EntryKind, clearance: Clearance, text: Text, run: Run | None = None, corrects: int | None = None
) -> Entry:
    """With `run`, the next station on is told too, since the train is now on its way there."""
    onward = run.legs(cmd.network, clearance.end)[:1] if run and clearance.start < clearance.end else []
    stations = [*clearance.route, *(run.stops[end].station for _, end in onward if run)]
    data = {"date": str(clearance.date), "from": clearance.from_station, "to": clearance.to_station}
    return cmd.record(
        kind, text, stations=stations, trains=[clearance.train], corrects=corrects, clearance=clearance.pk, **data
    )


def _leg(cmd: Command, key: RunKey, from_station: str, to_station: str) -> Passage:
    leg = reporting.find_leg(cmd.situation, key, from_station, to_station)
    if isinstance(leg, list):
        cmd.refuse(*leg)
    return leg


def _grant(cmd: Command, clearance: Clearance, leg: Passage, after: str) -> Clearance:
    situation = cmd.situation
    cmd.refuse_if(reporting.check_grant(situation, leg, after=after))
    opposing = reporting.opposing_out(situation, leg, after) if after else None
    leaders = frozenset(holder.id for holder in following.leaders(situation, leg))
    places.ask_for(cmd, leg.run, leg.start)
    clearance.state, clearance.granted_at = ClearanceState.GRANTED, cmd.happened_after(clearance.requested_at, QUESTION)
    clearance.enters_first, entry = crew_working.entry(situation, leg)
    if opposing:
        clearance.after, clearance.after_clearance_id, clearance.waiting = after, opposing.id, True
    store(clearance)
    if not opposing:
        holds.take(cmd, clearance, riding_on=leaders)
    text = Text.join(". ", [phrases.grant(clearance.train, cmd.network.name(clearance.to_station), after), entry])
    record(cmd, "clearance_granted", clearance, text)
    return clearance


def _fetch(cmd: Command, pk: int, side: Literal["from", "to", "either"], *states: ClearanceState) -> Clearance:
    """The clearance, provided that this person is on duty at that side of it and it is in one of the states."""
    clearance = cmd.get(Clearance, pk)
    ends = clearance.from_station, clearance.to_station
    # A crew reports out and in, and may give up its leave. It never grants or refuses.
    own_report = side != "to" or ClearanceState.OUT in states
    if not (own_report and _by_its_crew(cmd, clearance.train, clearance.date, ends[side == "to"])):
        if side == "either":
            side = "from" if _is_reporter(cmd, *ends) else "to"
        require_reporter(cmd, *(ends if side == "from" else ends[::-1]))
    cmd.about(stations=ends, trains=[clearance.train])
    state, n, span = CLEARANCE_STATES[clearance.state], clearance.train, cmd.network.span(clearance.route)
    detail = Text(
        f"Det går inte nu. Läget för tåg {n} {span} är: {state.sv}.",
        f"That cannot be done now. Train {n} {span} stands as: {state.en}.",
    )
    if clearance.state == ClearanceState.REVOKED:
        cancelled_from = cmd.situation.progress(clearance.run).cancelled_from
        if cancelled_from is not None and cancelled_from < clearance.end:
            not_running = reporting.not_running(cmd.situation, clearance.run)
            cmd.refuse(out_of_sequence(detail), not_running)
    cmd.require_state(clearance.state in states, detail=detail)
    return clearance
