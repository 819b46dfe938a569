"""Train reporting by simulated staff: by station masters, or by crews and the dispatcher."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator

from accounts.models import User
from dispatch.models.reporting import Clearance
from dispatch.planning.network import Track
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import reporting as rules
from dispatch.rules.citations import Refusal
from dispatch.rules.dangers import MISHAPS
from dispatch.rules.formation.departure import check_out as check_formation
from dispatch.rules.meets import open_waits
from dispatch.rules.receipts import check_receipts
from dispatch.rules.situation import Caution
from dispatch.selectors.live import movement, tracks
from dispatch.services import reporting
from dispatch.services.command import Command
from dispatch.simulation import fetching
from dispatch.simulation.shift import MINUTE, Shift

ASKS_BEFORE = 2 * MINUTE
# A question is answered this long before the train's time even if another train is booked in between.
ANSWERS_BEFORE = 10 * MINUTE
# How long an unusable grant may keep the section, and how long a "no" is respected.
PATIENCE = 5 * MINUTE
SETTING_BACK_TAKES = 10 * MINUTE


def work(shift: Shift) -> None:
    # Tracks acted on in this round, of which the round's view is therefore out of date.
    touched: set[Track] = set()
    for clearance in shift.live.clearances:
        run = shift.live.traffic.timetable(clearance.run)
        if run is None or not touched.isdisjoint(tracks(clearance.tracks)):
            continue
        before = shift.done
        {"requested": _answer, "granted": _send, "out": _receive}[clearance.state](shift, clearance, run)
        if shift.done > before:
            touched |= tracks(clearance.tracks)
    for leg in ready(shift):
        if touched.isdisjoint(wanted := rules.tracks_for(shift.situation, leg)) and _ask(shift, leg):
            touched |= wanted


def ready(shift: Shift) -> Iterator[Passage]:
    """The next leg of each train that stands waiting for a grant, and of any older run that it waits for."""
    situation, runs = shift.situation, list(shift.unfinished)
    for run in runs:
        at = situation.progress(run.key).position
        if at >= situation.last_stop(run) or any(m.start == at for m in situation.movements_of(run.key)):
            continue
        if shift.due(departure(shift, run, at) - ASKS_BEFORE):
            awaited = (shift.live.traffic.run(wait.other) for wait in open_waits(situation, run) if wait.at == at)
            runs += [other for other in awaited if other and other not in runs]
            yield Passage(run, *situation.legs_left(run)[0])


def departure(shift: Shift, run: Run, at: int) -> dt.datetime:
    return run.stops[at].departure + shift.situation.expected(run, at)


def ends(leg: Passage) -> tuple[str, str]:
    return leg.run.stops[leg.start].station, leg.run.stops[leg.end].station


def grounds(shift: Shift, findings: Iterable[Refusal]) -> set[str]:
    """What keeps careful staff from going on. They keep their meets even where the railway would only warn."""
    return {
        finding.code
        for finding in findings
        if not isinstance(finding, Caution)
        and not (finding.code == "meet_at_unstaffed_station" and shift.situation.only_warns(finding))
    }


def _condition(shift: Shift, leg: Passage) -> str | None:
    """The opposing train to name in a grant, "" if it needs no condition, or None if it cannot be given."""
    if not grounds(shift, rules.check_grant(shift.situation, leg)):
        return ""
    opposing = rules.opposing_out(shift.situation, leg)
    if opposing and not grounds(shift, rules.check_grant(shift.situation, leg, after=opposing.run.number)):
        return opposing.run.number
    return None


def _ask(shift: Shift, leg: Passage) -> bool:
    (a, b), (train, date) = ends(leg), leg.run.key
    sender, receiver = shift.speaker(leg.run.key, a, b), shift.reporter(b, a)
    if sender is None or (after := _condition(shift, leg)) is None:
        return False
    if grounds(shift, check_formation(shift.situation, leg)):
        return False
    if grounds(shift, check_receipts(shift.situation, leg.run, leg.end)):
        return False
    if receiver is None:
        asked = shift.railway.clearances.filter(train=train, date=date, start=leg.start).exclude(requested_at=None)
        last = asked.order_by("-id").values_list("requested_at", flat=True).first()
        if last and not shift.due(last + PATIENCE):
            return False
    sender = shift.boarded(leg.run.key, sender)
    question = shift.act(sender, reporting.open_clearance, train=train, date=date, from_station=a, to_station=b)
    if question:
        shift.act(receiver, reporting.grant, pk=question.pk, after=after)
    return question is not None


def _answer(shift: Shift, clearance: Clearance, run: Run) -> None:
    a, b = clearance.from_station, clearance.to_station
    if (receiver := shift.reporter(b, a)) is None:
        return
    leg = rules.find_leg(shift.situation, run.key, a, b)
    granted = any(m.start == clearance.start and m.state != "requested" for m in shift.situation.movements_of(run.key))
    if isinstance(leg, list) or granted:
        shift.act(receiver, reporting.revoke, pk=clearance.pk)
        return
    booked = shift.live.traffic.passages(rules.tracks_for(shift.situation, leg), shift.now, leg.enters)
    others_first = any(p.run is not run and not shift.situation.has_left(p.run.key, p.start) for p in booked)
    if others_first and not shift.due(leg.enters - ANSWERS_BEFORE):
        return
    if (after := _condition(shift, leg)) is not None:
        shift.act(receiver, reporting.grant, pk=clearance.pk, after=after)


def _send(shift: Shift, clearance: Clearance, run: Run) -> None:
    a, b = clearance.from_station, clearance.to_station
    if (sender := shift.speaker(run.key, a, b)) is None:
        return
    found = grounds(shift, rules.check_out(shift.situation, movement(clearance), run))
    if not found:
        leaves = departure(shift, run, clearance.start)
        # Behind another train the interval may have run out only just now, so it cannot have left before.
        lag = shift.fortune.lag(run.key, clearance.start, "out") * (shift.situation.book.following != "by_interval")
        if shift.due(leaves + lag):
            left = max(leaves, shift.now - lag, clearance.granted_at or leaves)
            _report(shift, sender, reporting.report_out, clearance, left)
    elif found == {"too_close"}:
        shift.due(shift.now + MINUTE)
    elif _is_stale(shift, clearance):
        shift.act(shift.boarded(run.key, sender), reporting.revoke, pk=clearance.pk)


def _report(shift: Shift, user: User, service: Callable[..., Clearance], clearance: Clearance, at: dt.datetime) -> None:
    """With its time, if that is past and does not come before the step that it follows."""

    def belated(cmd: Command, *, pk: int) -> Clearance:
        cmd.happened_at(at)
        return service(cmd, pk=pk)

    # A train that its crew cannot take, such as one that is cancelled, is reported by the dispatcher.
    speaker = shift.boarded(clearance.run, user) or shift.post("dispatcher")
    if at >= shift.now or shift.act(speaker, belated, pk=clearance.pk) is None:
        shift.act(speaker, service, pk=clearance.pk)


def _is_stale(shift: Shift, clearance: Clearance) -> bool:
    """Whether a grant that cannot be used should give way to other trains. A person's grant is left to them."""
    if clearance.waiting and any(m.id == clearance.after_clearance_id for m in shift.situation.movements):
        return False
    simulated = shift.reporter(clearance.to_station, clearance.from_station) is not None
    return simulated and shift.due((clearance.granted_at or shift.now) + PATIENCE)


def _receive(shift: Shift, clearance: Clearance, run: Run) -> None:
    receiver = shift.speaker(run.key, clearance.to_station, clearance.from_station)
    left, lag = clearance.out_at or shift.now, shift.fortune.lag(run.key, clearance.start, "in")
    leg = Passage(run, min(clearance.start, run.last), min(clearance.end, run.last))
    takes = SETTING_BACK_TAKES if _sets_back(clearance) else leg.leaves - leg.enters
    arrives = left + takes + shift.fortune.lost(run.key, clearance.start)
    if receiver and can_arrive(shift, clearance) and not _waits_outside(shift, clearance) and shift.due(arrives + lag):
        fetching.keys_on_arrival(shift, clearance)
        _report(shift, receiver, reporting.report_in, clearance, shift.now - lag)


def _waits_outside(shift: Shift, clearance: Clearance) -> bool:
    """For the train that is to signal it in, as long as that is out on its way there from another side."""
    return any(
        other.pk != clearance.pk
        and (other.train, other.state, other.to_station) == (clearance.enters_first, "out", clearance.to_station)
        and tracks(other.tracks).isdisjoint(tracks(clearance.tracks))
        for other in shift.live.clearances
    )


def _sets_back(clearance: Clearance) -> bool:
    """One that was only found off its timetable had no grant."""
    return clearance.start == clearance.end and clearance.granted_at is not None


def can_arrive(shift: Shift, clearance: Clearance) -> bool:
    """A following train cannot pass the one ahead.

    A train stops short of an obstruction, unless that is its own wagons or what it sets back from.
    """
    taken, left = tracks(clearance.tracks), clearance.out_at or shift.now
    behind = any(
        m.state == "out" and m.route[0] == clearance.from_station and (m.out_at or left, m.id) < (left, clearance.pk)
        for m in shift.situation.holders(taken)
    )
    return not behind and not any(
        block.kind == "obstruction"
        and tracks(block.tracks) & taken
        and not (block.train == clearance.train and MISHAPS["wagons_left"].en in block.label_en)
        and not (_sets_back(clearance) and clearance.pk in block.excepts)
        for block in shift.live.blocks
    )
