"""Possessions as simulated supervisors and end stations work them: start, report clear, lift the block."""

from dispatch.models.possessions import Possession
from dispatch.rules.possessions import check_start
from dispatch.selectors.live import booking
from dispatch.services import possessions
from dispatch.simulation.shift import MINUTE, Shift
from dispatch.simulation.stations import grounds

# Ahead of the reminder, which comes five minutes before the end.
CLEAR_BEFORE = 6 * MINUTE


def work(shift: Shift) -> None:
    for possession in shift.live.possessions:
        if possession.state == "granted":
            _start(shift, possession)
        elif possession.state == "started":
            overrun = shift.fortune.overrun(possession.start)
            finished = possession.end + overrun if overrun else possession.end - CLEAR_BEFORE
            if (reporter := shift.acting_for(possession.reporter)) and shift.due(finished):
                shift.act(reporter, possessions.report_clear, pk=possession.pk)
        elif possession.state == "clear":
            shift.act(shift.guard(possession.route), possessions.end, pk=possession.pk)


def _start(shift: Shift, possession: Possession) -> None:
    if not shift.due(possession.start):
        return
    if shift.due(possession.end):
        shift.act(shift.acting_for(possession.supervisor), possessions.withdraw, pk=possession.pk)
        return
    booked = booking(shift.network, possession)
    if not grounds(shift, check_start(shift.situation, booked, supervisor=possession.supervisor.username)):
        shift.act(shift.guard(possession.route), possessions.start, pk=possession.pk)
