from collections.abc import Iterator

from bilingual import Text
from dispatch.models.orders import Receipt
from dispatch.planning.runs import Run
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, Item, Link, View

ORDERS = Text("Order", "Orders")
LISTED = 12


@slots.items.add
def to_sign(view: View) -> Iterator[Item]:
    for receipt in view.live.unsigned:
        if view.person.is_addressee(receipt) and (not receipt.station or receipt.station in view.stations):
            order = receipt.order
            sign = Action(Text("Kvittera ", "Sign ") + order.name, f"receipts/{receipt.pk}/sign/", primary=True)
            to = Text("Till ", "To ") + receipt.addressee
            yield Item(
                f"receipt-{receipt.pk}",
                "ask",
                order.name,
                to,
                [sign],
                quote=order.text,
                sounds=True,
                at=order.issued_at,
            )


@slots.items.add
def not_signed(view: View) -> Iterator[Item]:
    """For the issuer: who has yet to sign, the most pressing first."""
    waiting: dict[int, list[Receipt]] = {}
    for receipt in sorted(view.live.unsigned if view.desk else (), key=lambda receipt: receipt.due_at or view.live.now):
        waiting.setdefault(receipt.order_id, []).append(receipt)
    for receipts in list(waiting.values())[:LISTED]:
        order = receipts[0].order
        names = ", ".join(receipt.addressee for receipt in receipts)
        yield Item(
            f"order-{order.pk}",
            "active",
            order.name + ": " + order.text.partition("\n")[0],
            Text(f"Ej kvitterad av {names}", f"Not signed by {names}"),
            [Link(Text("Visa", "Show"), "order", {"id": order.pk}, panel=True)],
            at=receipts[0].due_at,
        )
    if (more := len(waiting) - LISTED) > 0:
        title = Text(f"{more} order till är inte kvitterade", f"{more} more orders are not signed")
        yield Item("orders-more", "info", title, actions=[Link(Text("Alla order", "All orders"), "orders")])


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action]]:
    if view.dispatching:
        today = {"date": str(view.live.today)}
        for label, body in (
            (Text("Anordna tåg (S5)", "Order a train to run (S5)"), {"form": "S5", "action": "run", **today}),
            (Text("Ställ in tåg (S5)", "Cancel a train (S5)"), {"form": "S5", "action": "cancel", **today}),
            (Text("Order om hastighet (S10)", "Speed order (S10)"), {"form": "S10"}),
            (Text("Order till tågpersonal (S11)", "Crew order (S11)"), {"form": "S11"}),
        ):
            yield ORDERS, Action(label, "orders/", body, form=True)


@slots.train_actions.add
def train_orders(view: View, run: Run) -> Iterator[Action]:
    if not view.person.dispatcher:
        return
    train = {"train": run.number, "date": str(run.key.date)}
    if view.live.traffic.run(run.key) is None:
        yield Action(
            Text("Anordna (S5)", "Order to run (S5)"), "orders/", {"form": "S5", "action": "run", **train}, form=True
        )
        return
    yield Action(Text("Hastighet (S10)", "Speed (S10)"), "orders/", {"form": "S10", **train}, form=True)
    yield Action(Text("Annan order (S11)", "Other order (S11)"), "orders/", {"form": "S11", **train}, form=True)
    yield Action(
        Text("Ställ in (S5)", "Cancel (S5)"), "orders/", {"form": "S5", "action": "cancel", **train}, form=True
    )
