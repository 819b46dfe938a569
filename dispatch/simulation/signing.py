"""Simulated staff sign whatever is addressed to their post, whatever its form."""

from bilingual import Text
from dispatch.models.orders import Receipt
from dispatch.planning.runs import RunKey
from dispatch.rules.vocabulary.kinds import CrewPost
from dispatch.services import receipts
from dispatch.simulation.shift import MINUTE, Shift

HANDED_OVER_BEFORE = 10 * MINUTE
RECEIVERS = {
    CrewPost.GUARD: Text("Tågbefälhavaren", "The guard"),
    CrewPost.BANKER: Text("Pålokets förare", "The banker's driver"),
}
DRIVER = Text("Föraren", "The driver")


def work(shift: Shift) -> None:
    for receipt in shift.live.unsigned:
        if receipt.run:
            _for_crew(shift, receipt, receipt.run)
        elif receipt.person:
            shift.act(shift.acting_for(receipt.person), receipts.sign, pk=receipt.pk)
        else:
            shift.act(shift.master(receipt.station), receipts.sign, pk=receipt.pk)


def _for_crew(shift: Shift, receipt: Receipt, run: RunKey) -> None:
    """A receipt for one post on the train is left to a person only if that person holds the post."""
    if not _is_time(shift, receipt, run):
        return
    on_board = (d for d in shift.live.crews.get(run, ()) if not receipt.post or d.post in (CrewPost.ANY, receipt.post))
    crew = [duty.user for duty in on_board if duty.user]
    people = [shift.acting_for(user) for user in crew if not user.simulated]
    if not all(people):
        return
    # Where crews work the station, the dispatcher reads the order out and has it read back.
    read_back = shift.network.crew_worked(receipt.deliver_at) and shift.post("dispatcher")
    signer = people[0] if people else None if read_back else shift.boarded(run, shift.post("crew"))
    if signer:
        shift.act(signer, receipts.sign, pk=receipt.pk)
    elif master := shift.master(receipt.deliver_at):
        receiver = RECEIVERS.get(receipt.post, DRIVER).spoken(shift.railway.language)
        shift.act(master, receipts.sign, pk=receipt.pk, received_by=receiver)


def _is_time(shift: Shift, receipt: Receipt, run: RunKey) -> bool:
    """An order that others wait for is signed at once; one for this crew alone, as the train comes to the place."""
    if receipt.order.form not in ("S10", "S11") or receipt.due_at is None:
        return True
    arrived = 0 < receipt.hold_at <= shift.situation.progress(run).position
    return arrived or shift.due(receipt.due_at - HANDED_OVER_BEFORE)
