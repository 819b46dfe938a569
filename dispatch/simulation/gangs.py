"""Possessions as simulated supervisors and end stations work them: consult, start, report clear, lift the block."""

from dispatch.models.possessions import Possession
from dispatch.rules.possession_steps import check_start
from dispatch.rules.possessions import check_possession
from dispatch.selectors.live import booking
from dispatch.services import keys, possessions
from dispatch.simulation.shift import MINUTE, Shift
from dispatch.simulation.stations import grounds

# Ahead of the reminder, which comes five minutes before the end.
CLEAR_BEFORE = 6 * MINUTE


def work(shift: Shift) -> None:
    for possession in shift.live.possessions:
        if possession.state == "requested":
            _answer(shift, possession)
        elif possession.state == "granted":
            _start(shift, possession)
        elif possession.state == "started":
            _finish(shift, possession)
        elif possession.state == "clear":
            shift.act(shift.guard(possession.route), possessions.end, pk=possession.pk)


def _answer(shift: Shift, possession: Possession) -> None:
    """A person at one end who may grant it needs a word from the other, and gets it if nothing is in the way."""
    manned = (code for code in shift.network.ends(possession.route) if not shift.network.crew_worked(code))
    ends = [shift.live.duties[code].user for code in manned if code in shift.live.duties]
    simulated = [master for master in ends if master.simulated]
    may_grant = shift.situation.book.station_may_grant and not shift.network.staffed_between(possession.route)
    if may_grant and 0 < len(simulated) < len(ends) and not possession.consulted:
        found = check_possession(shift.situation, booking(shift.network, possession), waived=False, has_head=True)
        if not grounds(shift, found):
            shift.act(simulated[0], possessions.consult, pk=possession.pk)


def _start(shift: Shift, possession: Possession) -> None:
    """One that finds another gang still out waits for it, and is withdrawn if its time runs out."""
    if not shift.due(possession.start):
        return
    supervisor, behind = shift.acting_for(possession.supervisor), possession.behind
    if shift.due(possession.end):
        shift.act(supervisor, possessions.withdraw, pk=possession.pk)
    elif behind and not (possession.passed_at or possession.uncoupled) and supervisor:
        if shift.situation.has_left(behind, possession.behind_at):
            shift.act(supervisor, possessions.report_passed, pk=possession.pk)
    elif not grounds(shift, check_start(shift.situation, booking(shift.network, possession))):
        shift.act(shift.guard(possession.route), possessions.start, pk=possession.pk)


def _finish(shift: Shift, possession: Possession) -> None:
    overrun = shift.fortune.overrun(possession.start)
    if not shift.due(possession.end + overrun if overrun else possession.end - CLEAR_BEFORE):
        return
    if possession.current_off:
        safety_man = shift.acting_for(possession.safety_man or possession.supervisor)
        shift.act(safety_man, possessions.report_current_on, pk=possession.pk)
    elif reporter := shift.acting_for(possession.reporter):
        for key in (key for key in shift.live.keys if key.possession_id == possession.pk):
            shift.act(shift.guard(possession.route), keys.give_back, pk=key.pk)
        shift.act(reporter, possessions.report_clear, pk=possession.pk)
