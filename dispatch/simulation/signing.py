"""Simulated staff sign whatever is addressed to their post, whatever its form."""

from accounts.models import User
from bilingual import Text
from dispatch.models.orders import Receipt
from dispatch.planning.runs import RunKey
from dispatch.rules.vocabulary.kinds import CrewPost
from dispatch.services import duties, receipts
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
        elif receipt.station in shift.live.duties:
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
    signer = people[0] if people else _join(shift, run, crew)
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


def _join(shift: Shift, run: RunKey, crew: list[User]) -> User | None:
    user = shift.post("crew")
    if user is None or user in crew:
        return user
    running = shift.live.traffic.run(run) and shift.situation.progress(run).cancelled_from != 0
    return user if running and shift.act(user, duties.join_crew, train=run.number, date=run.date) else None
