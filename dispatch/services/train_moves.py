"""Keeps a train's unsigned orders, and its banker, in step with where it is."""

from bilingual import Text
from dispatch.planning.runs import RunKey
from dispatch.rules.orders import delivery
from dispatch.services import bankers, orders
from dispatch.services.command import Command


def train_moved(cmd: Command, key: RunKey) -> None:
    """After a report out or in, or a correction."""
    cmd.changed()
    bankers.review(cmd, key)
    run = cmd.live.traffic.run(key)
    if run is None:
        return
    # A train can leave an order behind on a relaxed railway, or when it is found somewhere else.
    for receipt in [receipt for receipt in cmd.live.unsigned if receipt.run == key]:
        if not orders.under_way_or_to_come(cmd, run):
            # It stays unsigned, but holds nothing up.
            receipt.due_at = None
        elif receipt.due_at and delivery(cmd.situation, run, receipt.hold_at) == (receipt.deliver_at, receipt.hold_at):
            continue
        else:
            orders.route_receipt(cmd, receipt, orders.Crew(run, receipt.hold_at))
            name = cmd.network.name(receipt.deliver_at)
            text = receipt.order.name + Text(
                f" delges tåg {key.number} i {name}", f" is delivered to train {key.number} at {name}"
            )
            cmd.record(
                "order_addressed", text, stations=[receipt.deliver_at], trains=[key.number], order=receipt.order_id
            )
        receipt.save()
        orders.chase(cmd, receipt.order)


def forget_earlier_days(cmd: Command) -> None:
    """Nobody is chased about a train that never ran. Should it go after all, its orders still hold it."""
    earlier = [receipt for receipt in cmd.live.unsigned if receipt.due_at and receipt.date and receipt.date < cmd.today]
    current = {run.key for run in cmd.situation.current_runs()} if earlier else set()
    for receipt in earlier:
        if receipt.run not in current:
            receipt.due_at = None
            receipt.save(update_fields=["due_at"])
            orders.chase(cmd, receipt.order)
