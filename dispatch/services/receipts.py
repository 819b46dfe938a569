"""Signing for orders, and what follows once the last receipt is in."""

from collections.abc import Iterable

from bilingual import Text
from dispatch.models.orders import Order, Receipt
from dispatch.services import meets, orders, runs
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def sign(cmd: Command, *, pk: int, received_by: str = "") -> Receipt:
    """By the addressee; for a crew also by the station that hands the order over, naming who took it."""
    receipt = cmd.get(Receipt, pk)
    if not cmd.person.is_addressee(receipt):
        delivers = receipt.deliver_at in cmd.person.stations
        cmd.require(delivers, Text(f"mottagaren, {receipt.addressee},", f"the addressee, {receipt.addressee},"))
        if not received_by:
            raise Invalid("received_by", Text("Ange vem som tog emot ordern.", "Say who received the order."))
    return _signed(cmd, receipt, received_by)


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


def _signed(cmd: Command, receipt: Receipt, received_by: str) -> Receipt:
    order = receipt.order
    stations = [code for code in (receipt.station, receipt.deliver_at) if code]
    cmd.about(stations=stations)
    state = "signed" if receipt.signed_at else order.state
    cmd.require_state(
        state,
        "issued",
        detail=Text("Ordern är redan kvitterad eller återkallad.", "The order is already signed or withdrawn."),
    )
    receipt.signed_at, receipt.signed_by, receipt.received_by = cmd.now, cmd.signature, received_by
    receipt.save()
    text = order.name + Text(f" kvitterad av {receipt.addressee}", f" signed by {receipt.addressee}")
    if receipt.by_telephone:
        text += Text(
            f" per telefon: uppläst av {cmd.signature}, repeterad av {received_by}",
            f" by telephone: read out by {cmd.signature}, read back by {received_by}",
        )
    elif received_by:
        text += f" ({received_by})"
    everyone = [code for row in order.receipts.values_list("station", "deliver_at") for code in row if code]
    trains = [receipt.train] if receipt.train else []
    cmd.record(
        "receipt_signed", text, stations=[*stations, *everyone], trains=trains, order=order.pk, receipt=receipt.pk
    )
    settle(cmd, order)
    return receipt


def settle(cmd: Command, order: Order) -> None:
    """Called whenever an order's receipts have changed."""
    if order.state == "issued" and not order.receipts.filter(signed_at=None).exists():
        order.state = "complete"
        order.save(update_fields=["state"])
        cmd.changed()
        for earlier in order.supersedes.exclude(state="withdrawn"):
            orders.mark_withdrawn(cmd, earlier)
        runs.order_signed(cmd, order)
    meets.receipt_signed(cmd, order)
    orders.chase(cmd, order)


def readdress(cmd: Command, closed: str) -> None:
    """A station that goes unstaffed passes what it has yet to sign or deliver on to the next staffed ones."""
    for receipt in list(cmd.live.unsigned):
        order = receipt.order
        if receipt.deliver_at == closed and receipt.run and (run := cmd.live.traffic.timetable(receipt.run)):
            orders.route_receipt(cmd, receipt, orders.Crew(run, receipt.hold_at))
            receipt.save()
            orders.chase(cmd, order)
        # Only the station itself can promise to hold a train.
        elif receipt.station == closed and order.form != "hold" and (heirs := cmd.network.answering(closed)):
            orders.add_addressees(cmd, order, heirs, receipt.due_at)
            receipt.delete()
            settle(cmd, order)
    cmd.changed()


def catch_up(cmd: Command, opened: str, standing: Iterable[Order]) -> None:
    """A station that opens signs for the orders that it would have had (Säo 1968 § 36:1)."""
    for order in standing:
        due = order.receipts.exclude(station="").values_list("due_at", flat=True).first()
        orders.add_addressees(cmd, order, [opened], due)
