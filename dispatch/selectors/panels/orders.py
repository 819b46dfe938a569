"""Orders to sign, to deliver and to wait for, and the ways to give one."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace

from bilingual import NOTHING, Text
from dispatch.models.orders import Receipt
from dispatch.planning.runs import Run
from dispatch.rules.orders import next_stop
from dispatch.selectors.deliveries import is_current, to_hand_over
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import ORDERS, Action, Item, Link, View

LISTED = 12
TRAINS_NAMED = 4
READ_AT_ONCE = 3
# Puts an order just above the step that waits for it.
BEFORE_ITS_TRAIN = dt.timedelta(seconds=1)
READ_BACK = Text("Repeterad: ", "Read back: ")


@slots.items.add
def to_sign(view: View) -> Iterator[Item]:
    """An order is signed once, however many posts this person holds. His own orders share one card on the desk."""
    mine: dict[int, list[Receipt]] = {}
    for receipt in view.live.unsigned:
        if view.person.signs_alone(receipt) and (not receipt.station or receipt.station in view.stations):
            mine.setdefault(receipt.order_id, []).append(receipt)
        elif receipt.station in view.stations and not view.desk:
            yield replace(_to_sign(view, [receipt]), actions=list(read_back(view, receipt)))
    own = [r[0].order for r in mine.values() if view.desk and r[0].order.issued_by == view.person.user.name]
    yield from (_to_sign(view, receipts) for receipts in mine.values() if receipts[0].order not in own)
    if own:
        label = Text("Kvittera för mina poster", "Sign for my posts")
        yield Item(
            "own-orders",
            "ask",
            Text.join(", ", [order.name for order in own]),
            Text.verbatim(" · ".join(order.headline for order in own[:2]) + (" …" if own[2:] else "")),
            [Action(label, "own-receipts/", {"orders": [order.pk for order in own]}, primary=True)],
            at=own[0].issued_at,
        )


def _to_sign(view: View, receipts: list[Receipt]) -> Item:
    first, order = receipts[0], receipts[0].order
    path, body = ("own-receipts/", {"orders": [order.pk]}) if receipts[1:] else (f"receipts/{first.pk}/sign/", {})
    return Item(
        f"receipt-{first.pk}",
        "ask",
        order.name,
        Text("Till ", "To ") + Text.join(", ", [receipt.whom for receipt in receipts]),
        [Action(Text("Kvittera ", "Sign ") + order.name, path, body, primary=True)],
        quote=order.quote,
        sounds=is_current(view.live, first),
        at=order.issued_at,
    )


def read_back(view: View, receipt: Receipt) -> Iterator[Action]:
    """One tap where it is known who takes the order: a station on the telephone, a named crew or a person."""
    person, sign = view.person, f"receipts/{receipt.pk}/sign/"
    if caller := person.caller_at(receipt.station):
        yield Action(READ_BACK + f"{caller}, {receipt.whom}", sign, primary=True)
        return
    crew = view.live.crews.get(receipt.run, ()) if receipt.run else ()
    crew = [duty for duty in crew if not (receipt.post and duty.post) or duty.post == receipt.post]
    # A dispatcher who works no station leaves it to those who have the order in hand.
    alone = view.stations or any(duty.user is None for duty in crew)
    if receipt.station or not alone or not person.takes_by_telephone(receipt):
        return
    name = crew[0].name if crew else receipt.person.name if receipt.person else ""
    in_person = receipt.deliver_at in person.duties and not person.caller_at(receipt.deliver_at)
    lead = Text("Delgiven: ", "Handed to ") if in_person else READ_BACK
    path = sign if in_person else f"receipts/{receipt.pk}/telephone/"
    if name:
        body = {"received_by": name} | ({} if in_person else {"read_back": True})
        train = Text(", tåg ", ", train ") + receipt.train if receipt.train else NOTHING
        yield Action(lead + name + train, path, body, primary=True)
    else:
        yield Action(lead + receipt.whom + " …", path, form=True, primary=True)


@slots.items.add
def not_signed(view: View) -> Iterator[Item]:
    """For the issuer: who has yet to sign, the most pressing first."""
    waiting: dict[int, list[Receipt]] = {}
    unsigned = view.live.unsigned if view.desk else []
    current = [r for r in unsigned if is_current(view.live, r) and not view.person.signs_alone(r)]
    for receipt in sorted(current, key=lambda receipt: receipt.due_at or view.live.now):
        waiting.setdefault(receipt.order_id, []).append(receipt)
    for receipts in list(waiting.values())[:LISTED]:
        order = receipts[0].order
        names = Text.join(", ", [receipt.whom for receipt in receipts])
        show = Link(Text("Visa", "Show"), "order", {"id": order.pk}, panel=True)
        if ways := [way for receipt in receipts for way in read_back(view, receipt)][:READ_AT_ONCE]:
            # A crew needs it when its train is due; all others at once.
            at = min((r.due_at if r.train and r.due_at else order.issued_at) for r in receipts) - BEFORE_ITS_TRAIN
            yield Item(f"order-{order.pk}", "active", order.name, NOTHING, ways, quote=order.quote, at=at, opens=show)
            continue
        yield Item(
            f"order-{order.pk}",
            "active",
            order.name + ": " + order.headline,
            Text("Ej kvitterad av ", "Not signed by ") + names,
            [show],
            at=receipts[0].due_at,
        )
    if (more := len(waiting) - LISTED) > 0:
        title = Text(f"{more} order till är inte kvitterade", f"{more} more orders are not signed")
        yield Item("orders-more", "info", title, actions=[Link(Text("Alla order", "All orders"), "orders")])


@slots.items.add
def to_deliver(view: View) -> Iterator[Item]:
    """The S3 as one card, so that an order is heard of however far down the list its train is."""
    for code in sorted(() if view.dispatching else view.stations):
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
