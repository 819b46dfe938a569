"""Signing for orders, and what follows once the last receipt is in."""

from collections.abc import Iterable, Sequence

from bilingual import Text
from dispatch.models.orders import Order, Receipt
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors.deliveries import to_hand_over
from dispatch.services import cancellations, extras, meet_steps, orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def sign(cmd: Command, *, pk: int, received_by: str = "") -> Receipt:
    """By the addressee; for a crew also by the station that hands the order over, naming who took it."""
    receipt = cmd.get(Receipt, pk)
    if not cmd.person.is_addressee(receipt):
        delivers = receipt.deliver_at in cmd.person.stations
        cmd.require(delivers, Text("mottagaren, ", "the addressee, ") + receipt.whom + ",")
        if not received_by:
            raise Invalid("received_by", Text("Ange vem som tog emot ordern.", "Say who received the order."))
        # With nobody at the station, the crew can only have read it back.
        receipt.by_telephone = cmd.network.crew_worked(receipt.deliver_at)
        cmd.speaks_for(receipt.deliver_at)
    elif caller := cmd.person.caller_at(receipt.station):
        receipt.by_telephone, received_by = True, received_by or caller
    return _signed(cmd, receipt, received_by)


def sign_own(cmd: Command, *, ids: Sequence[int]) -> dict[str, object]:
    """Each of these orders once, for every post that this person holds in person."""
    for pk in ids:
        cmd.get(Order, pk)
    signed: list[int] = []
    # Signing one order can withdraw the next.
    while own := next((r for r in cmd.live.unsigned if r.order_id in ids and cmd.person.signs_alone(r)), None):
        signed.append(_signed(cmd, cmd.get(Receipt, own.pk), "").pk)
    cmd.require(bool(signed), Text("en mottagare som inte har kvitterat", "an addressee who has yet to sign"))
    return {"receipts": signed}


def sign_by_telephone(cmd: Command, *, pk: int, received_by: str, read_back: bool) -> Receipt:
    """The order is read out and read back, and carries both names (Säf 1915 § 61; Säo 1968 § 21)."""
    receipt = cmd.get(Receipt, pk)
    cmd.require(cmd.person.takes_by_telephone(receipt), Text("den som ger ordern", "whoever gives the order"))
    if not read_back:
        detail = Text(
            "Mottagaren ska repetera ordern ord för ord.", "The receiver must read the order back word for word."
        )
        raise Invalid("read_back", detail)
    receipt.by_telephone = True
    return _signed(cmd, receipt, received_by)


def note_deliveries(cmd: Command, *, station: str) -> dict[str, object]:
    """The station has seen its S3, which silences it. The crews have still to sign."""
    cmd.require_duty(code := cmd.station(station))
    new = [receipt for receipt in to_hand_over(cmd.live, code) if not receipt.noted]
    if new:
        cmd.railway.receipts.filter(pk__in=[receipt.pk for receipt in new]).update(noted=True)
        listed = Text.join(", ", [r.order.name + Text(f" till tåg {r.train}", f" to train {r.train}") for r in new])
        name = cmd.network.name(code)
        cmd.record("s3_noted", Text(f"{name} ska delge ", f"{name} is to deliver ") + listed, stations=[code])
    return {"station": code, "noted": [receipt.pk for receipt in new]}


def _signed(cmd: Command, receipt: Receipt, received_by: str) -> Receipt:
    order = receipt.order
    cmd.about(stations=orders.stations_of([receipt]))
    cmd.require_state(
        receipt.signed_at is None and order.state == OrderState.ISSUED,
        detail=Text("Ordern är redan kvitterad eller återkallad.", "The order is already signed or withdrawn."),
    )
    receipt.signed_at = cmd.happened_after(order.issued_at, order.name)
    receipt.signed_by, receipt.received_by = cmd.signature, received_by
    receipt.save()
    text = order.name + Text(" kvitterad av ", " signed by ") + receipt.whom
    if receipt.by_telephone:
        text += Text(
            f" per telefon: uppläst av {cmd.signature}, repeterad av {received_by}",
            f" by telephone: read out by {cmd.signature}, read back by {received_by}",
        )
    elif received_by:
        text += f" ({received_by})"
    stations = orders.stations_of([receipt, *order.receipts.all()])
    trains = [receipt.train] if receipt.train else []
    cmd.record("receipt_signed", text, stations=stations, trains=trains, order=order.pk, receipt=receipt.pk)
    settle(cmd, order)
    return receipt


def settle(cmd: Command, order: Order) -> None:
    """Does what an order's last receipt sets off."""
    if orders.complete_if_signed(cmd, order):
        extras.order_signed(cmd, order)
        cancellations.order_signed(cmd, order)
        meet_steps.order_signed(cmd, order)


def readdress(cmd: Command, closed: str) -> None:
    """A station that goes unstaffed passes what it has yet to sign on to the next staffed ones."""
    for receipt in [receipt for receipt in cmd.live.unsigned if receipt.station == closed]:
        # Settling one order can withdraw the next. And only the station itself can promise to hold a train.
        order = cmd.get(Order, receipt.order_id)
        if order.state == OrderState.WITHDRAWN or (order.form == OrderForm.HOLD and not order.withdrawal):
            continue
        if heirs := meet_steps.releasing(cmd, order) or cmd.network.answering(closed):
            orders.add_addressees(cmd, order, heirs, receipt.due_at)
            receipt.delete()
            settle(cmd, order)
    cmd.changed()


def catch_up(cmd: Command, opened: str, standing: Iterable[Order]) -> None:
    """A station that opens signs for the orders that it would have had (Säo 1968 § 36:1)."""
    for order in standing:
        due = order.receipts.exclude(station="").values_list("due_at", flat=True).first()
        orders.add_addressees(cmd, order, [opened], due)
