"""The simulated dispatcher: answers requests, moves or orders the meets of late trains, and unties what has locked."""

from accounts.models import User
from dispatch.models.possessions import Possession
from dispatch.planning.traffic import Passage
from dispatch.rules import meets as rules
from dispatch.rules import possessions as possession_rules
from dispatch.rules import single_line
from dispatch.selectors.live import booking
from dispatch.services import duties, meets, possessions, receipts, stand_ins
from dispatch.simulation import stations
from dispatch.simulation.shift import MINUTE, Shift

# How long a train stands for a late one before the meet is moved.
WAITS = 5 * MINUTE


def work(shift: Shift) -> None:
    if (dispatcher := shift.post("dispatcher")) is None:
        return
    for possession in [row for row in shift.live.possessions if row.state == "requested"][:1]:
        _decide(shift, dispatcher, possession)
    for row in [row for row in shift.live.possessions if row.asked_end][:1]:
        if not shift.act(dispatcher, possessions.extend, pk=row.pk, end=row.asked_end):
            shift.act(dispatcher, possessions.refuse, pk=row.pk)
    for receipt in shift.live.unsigned:
        place = receipt.station or receipt.deliver_at
        if place and not shift.network.staffed(place) and place not in shift.live.duties and not shift.post("crew"):
            shift.act(
                dispatcher, receipts.sign_by_telephone, pk=receipt.pk, received_by=receipt.addressee, read_back=True
            )
    for working in shift.situation.single_lines_ahead:
        shift.due(working.start or shift.now)
    for leg in stations.ready(shift):
        if _help(shift, dispatcher, leg):
            return


def _decide(shift: Shift, dispatcher: User, possession: Possession) -> None:
    booked = booking(shift.network, possession)
    sharing = {other.id for other in possession_rules.sharing(shift.situation, booked)}
    head = next((row.reporter.username for row in shift.live.possessions if row.pk in sharing), "")
    findings = list(possession_rules.check_possession(shift.situation, booked, waived=False, has_head=True))
    if stations.grounds(shift, findings) or not shift.act(
        dispatcher, possessions.grant, pk=possession.pk, head_supervisor=head
    ):
        reason = " ".join(finding.detail.spoken(shift.railway.language) for finding in findings)
        shift.act(dispatcher, possessions.refuse, pk=possession.pk, reason=reason)


def _help(shift: Shift, dispatcher: User, leg: Passage) -> bool:
    """Does one thing for a train that a meet holds up."""
    for wait in rules.open_waits(shift.situation, leg.run):
        if leg.start < wait.at < leg.end and not shift.situation.relaxed:
            return _open(shift, dispatcher, wait.station)
        if wait.at == leg.start and shift.due(stations.departure(shift, leg.run, leg.start) + WAITS):
            return _move(shift, dispatcher, wait)
    return _change_turns(shift, dispatcher, leg)


def _change_turns(shift: Shift, dispatcher: User, leg: Passage) -> bool:
    """Where the meets of a single-line working bind, a new meet at the other end lets the waiting train go first."""
    situation = shift.situation
    bound = situation.single_lines and stations.grounds(shift, single_line.check_turn(situation, leg))
    if not (bound and shift.due(stations.departure(shift, leg.run, leg.start) + WAITS)):
        return False
    for late in (other for other in single_line.opposing(situation, leg) if single_line.goes_first(other, leg)):
        for move in rules.possible_new(situation, late.run, leg.run):
            at_the_other_end = move.kind == "meet" and move.advancing_new == leg.end
            if at_the_other_end and not stations.grounds(shift, rules.check_move(situation, move)):
                pair = {"held": late.run.number, "advancing": leg.run.number, "date": late.run.key.date}
                return shift.act(dispatcher, meets.move_meet, station=move.station, new=True, **pair) is not None
    return False


def _open(shift: Shift, dispatcher: User, code: str) -> bool:
    if code not in shift.live.duties:
        return shift.act(dispatcher, stand_ins.leave, post="station", station=code) is not None
    return shift.act(shift.on_duty(code), duties.set_staffing, code=code, staffed=True) is not None


def _move(shift: Shift, dispatcher: User, wait: rules.Wait) -> bool:
    situation, late = shift.situation, shift.live.traffic.run(wait.other)
    # A meet is moved once: moving it back and forth would keep both trains standing.
    if late is None or any({move.held, move.advancing} == {wait.run, wait.other} for move in situation.moves):
        return False
    for move in rules.possible_moves(situation, late, wait.run):
        if move.advancing_old != wait.at or not situation.network.staffed(move.station):
            continue
        if stations.grounds(shift, rules.check_move(situation, move)):
            return False
        pair = {"held": late.number, "advancing": wait.run.number, "date": late.key.date}
        return shift.act(dispatcher, meets.move_meet, station=move.station, **pair) is not None
    return False
