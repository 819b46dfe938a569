"""S10 and S11: orders to one crew."""

import datetime as dt

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.rules.citations import Refusal, own
from dispatch.services import orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def order_crew(
    cmd: Command, *, form: str, train: str, text: str, date: dt.date | None = None, station: str = ""
) -> Order:
    """Handed over before `station` if one is named, and otherwise at the next place where it can be."""
    cmd.require_role("dispatcher")
    run = cmd.run(train, date)
    if not orders.under_way_or_to_come(cmd, run):
        detail = Text(
            f"Tåg {train} har ingen station kvar där det kan få ordern. Ring tåget.",
            f"Train {train} has no station left at which it can be given the order. Ring the train.",
        )
        cmd.refuse(Refusal("train_not_running", detail, own("receipts")))
    concerns = run.find(cmd.station(station), cmd.situation.progress(run.key).position) if station else None
    if station and concerns is None:
        raise Invalid("station", Text(f"Tåg {train} går inte där.", f"Train {train} does not run there."))
    wording = Text(f"Tåg {train}: ", f"Train {train}: ") + text
    return orders.issue(cmd, form, wording, [orders.Crew(run, concerns)], date=run.key.date)


def withdraw(cmd: Command, *, pk: int, reason: str = "") -> Order:
    """Answers with the withdrawal, which is itself an order to be signed."""
    cmd.require_role("dispatcher")
    order = cmd.get(Order, pk)
    if not order.free_standing:
        detail = Text(
            "Ordern följer av något annat. Ställ in tåget, ångra mötesändringen eller återkalla det som den gäller.",
            "This order follows from something else. "
            "Cancel the train, undo the meet change or withdraw what it is about.",
        )
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    detail = Text("Ordern är redan återkallad.", "The order is already withdrawn.")
    cmd.require_state("withdrawn" if order.superseded_by_id else order.state, "issued", "complete", detail=detail)
    return orders.issue_withdrawal(cmd, order, reason)
