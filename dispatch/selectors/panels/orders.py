"""Orders to sign, to deliver and to wait for, and the ways to give one."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.models.orders import Receipt
from dispatch.planning.runs import Run
from dispatch.rules.orders import next_stop
from dispatch.selectors.deliveries import is_current, to_hand_over
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import ORDERS, Action, Item, Link, View

LISTED = 12
TRAINS_NAMED = 4


@slots.items.add
def to_sign(view: View) -> Iterator[Item]:
    for receipt in view.live.unsigned:
        if view.person.is_addressee(receipt) and (not receipt.station or receipt.station in view.stations):
            order = receipt.order
            sign = Action(Text("Kvittera ", "Sign ") + order.name, f"receipts/{receipt.pk}/sign/", primary=True)
            to = Text("Till ", "To ") + receipt.whom
            yield Item(
                f"receipt-{receipt.pk}",
                "ask",
                order.name,
                to,
                [sign],
                quote=order.quote,
                sounds=is_current(view.live, receipt),
                at=order.issued_at,
            )


@slots.items.add
def not_signed(view: View) -> Iterator[Item]:
    """For the issuer: who has yet to sign, the most pressing first."""
    waiting: dict[int, list[Receipt]] = {}
    current = [receipt for receipt in view.live.unsigned if is_current(view.live, receipt)] if view.desk else []
    for receipt in sorted(current, key=lambda receipt: receipt.due_at or view.live.now):
        waiting.setdefault(receipt.order_id, []).append(receipt)
    for receipts in list(waiting.values())[:LISTED]:
        order = receipts[0].order
        names = Text.join(", ", [receipt.whom for receipt in receipts])
        yield Item(
            f"order-{order.pk}",
            "active",
            order.name + ": " + order.headline,
            Text("Ej kvitterad av ", "Not signed by ") + names,
            [Link(Text("Visa", "Show"), "order", {"id": order.pk}, panel=True)],
            at=receipts[0].due_at,
        )
    if (more := len(waiting) - LISTED) > 0:
        title = Text(f"{more} order till är inte kvitterade", f"{more} more orders are not signed")
        yield Item("orders-more", "info", title, actions=[Link(Text("Alla order", "All orders"), "orders")])


@slots.items.add
def to_deliver(view: View) -> Iterator[Item]:
    """The S3 as one card, so that an order is heard of however far down the list its train is."""
    for code in sorted(view.stations):
        if not (receipts := to_hand_over(view.live, code)):
            continue
        new, name, n = any(not receipt.noted for receipt in receipts), view.network.name(code), len(receipts)
        trains = list(dict.fromkeys(receipt.train for receipt in receipts))
        named = ", ".join(trains[:TRAINS_NAMED]) + (" …" if trains[TRAINS_NAMED:] else "")
        noted = [Action(Text("Uppfattat", "Understood"), "s3/note/", {"station": code}, primary=True)] if new else []
        yield Item(
            f"s3-{code}",
            "ask" if new else "info",
            Text(f"S3 {name}: {n} order att delge", f"S3 {name}: {n} to deliver"),
            Text(f"Till tåg {named}", f"To train {named}"),
            [*noted, Link(Text("Visa S3", "Show the S3"), "s3", {"station": code}, panel=True)],
            sounds=new,
            # After the station's own orders, which are signed first.
            at=max(view.live.now, receipts[0].due_at or view.live.now),
        )


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action | Link]]:
    if view.dispatching:
        cancel = {"form": "S5", "action": "cancel", "date": str(view.live.today)}
        yield (
            ORDERS,
            Link(Text("Anordna planenligt extratåg (S5)", "Order a planned extra (S5)"), "planned", panel=True),
        )
        yield ORDERS, Action(Text("Ställ in tåg (S5)", "Cancel a train (S5)"), "orders/", cancel, form=True)
        yield ORDERS, Link(Text("Order till tåg (S10, S11)", "Order to a train (S10, S11)"), "crew-order", panel=True)


@slots.station_actions.add
def station(view: View, code: str) -> Iterator[Link]:
    if view.network.staffed(code):
        yield Link(Text("Order att delge (S3)", "Orders to deliver (S3)"), "s3", {"station": code}, panel=True)


@slots.train_actions.add
def train_orders(view: View, run: Run) -> Iterator[Action | Link]:
    train, situation = {"train": run.number, "date": str(run.key.date)}, view.situation
    running, progress = view.live.traffic.run(run.key) is not None, situation.progress(run.key)
    goes_on = running and next_stop(situation, run) < situation.last_stop(run)
    if goes_on and view.person.may_order(situation, run):
        yield Link(Text("Order (S10, S11)", "Order (S10, S11)"), "crew-order", train, panel=True)
    if not view.person.dispatcher:
        return
    if not running or progress.cancelled_from == run.last:
        body = {"form": "S5", "action": "run", **train}
        yield Action(Text("Anordna (S5)", "Order to run (S5)"), "orders/", body, form=True)
    if goes_on:
        body = {"form": "S5", "action": "cancel", **train}
        if out := situation.out(run.key):
            body["station"] = out.route[-1]
        yield Action(Text("Ställ in (S5)", "Cancel (S5)"), "orders/", body, form=True)
