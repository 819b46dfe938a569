"""What follows when a station opens or closes, by whichever door."""

import datetime as dt

from dispatch.models.orders import Order
from dispatch.planning.network import Network
from dispatch.rules import phrases
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import ClearanceState, OrderState
from dispatch.services import receipts, reporting
from dispatch.services.command import Command


def changed(before: Network, after: Network) -> list[str]:
    """The stations that have opened or closed."""
    both = (code for code in after.stations if code in before.stations) if before is not after else ()
    return [code for code in both if before.staffed(code) != after.staffed(code)]


def follow(cmd: Command, code: str) -> None:
    """One that closes passes its receipts to the next staffed ones. One that opens signs the standing orders."""
    staffed = cmd.network.staffed(code)
    for question in [c for c in cmd.live.clearances if c.state == ClearanceState.REQUESTED and code in c.route]:
        reporting.close_unused(cmd, question, phrases.staffing(cmd.network.name(code), staffed))
    if staffed:
        receipts.catch_up(cmd, code, _standing_orders(cmd, code))
    else:
        receipts.readdress(cmd, code)


def _standing_orders(cmd: Command, code: str) -> list[Order]:
    """Those of the new trains that have yet to pass the station, and of what it now guards."""
    records = cmd.railway.run_records.filter(date__gte=cmd.today - dt.timedelta(days=1)).exclude(order=None)
    found = [
        record.order
        for record in records.select_related("order")
        if (run := cmd.live.traffic.run(record.key))
        and record.position < run.last
        and run.find(code, record.position) is not None
    ]
    to_come = (
        run for run in cmd.situation.current_runs() if run.find(code, cmd.live.progress(run.key).position) is not None
    )
    found += cmd.railway.orders.filter(timetables__in=[run.timetable_id for run in to_come], form=OrderForm.TIMETABLE)
    found += [p.order for p in cmd.live.possessions if code in p.route or code in cmd.network.ends(p.route)]
    found += [banker.order for banker in cmd.live.bankers if code in banker.route]
    found += [working.order for working in cmd.live.single_lines if code in working.route]
    return [order for order in found if order and order.state != OrderState.WITHDRAWN]
