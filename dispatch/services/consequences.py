"""What the traffic means for everything beside it. A step can safely be taken twice, and a check changes nothing."""

from collections.abc import Sequence

from dispatch.models.orders import Order
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import parties as party_rules
from dispatch.rules.citations import Refusal
from dispatch.selectors import ground
from dispatch.services import keepers, parties, possession_orders, restrictions, standing_possessions, train_moves
from dispatch.services.command import Command


def new_day(cmd: Command) -> None:
    if cmd.railway.prepared_date == cmd.today:
        return
    cmd.railway.prepared_date = cmd.today
    cmd.railway.save(update_fields=["prepared_date"])
    train_moves.forget_earlier_days(cmd)
    restrictions.deliver(cmd, cmd.situation.current_runs())
    standing_possessions.lay_down(cmd)
    keepers.review(cmd)


def runs_ordered(cmd: Command, runs: Sequence[Run]) -> None:
    restrictions.deliver(cmd, runs)
    possession_orders.reach_new_trains(cmd)
    keepers.review(cmd)


def run_cancelled(cmd: Command) -> None:
    traffic_changed(cmd)
    possession_orders.reach_new_trains(cmd)


def before_departure(cmd: Command, run: Run) -> None:
    """At every grant, so that no train's orders depend on the sweep having prepared its day."""
    restrictions.deliver(cmd, [run])
    keepers.review(cmd)


def traffic_changed(cmd: Command) -> None:
    """After a cancellation, a moved meet, a delay, a change to a possession, or a change of single-line working."""
    cmd.changed()
    keepers.review(cmd)
    parties.review(cmd)


def order_signed(cmd: Command, order: Order) -> None:
    """After an order's last receipt."""
    if order.form in ("notice", "S7"):
        keepers.review(cmd)


def check_extra(cmd: Command, runs: Sequence[Run]) -> list[Refusal]:
    return [finding for run in runs for finding in ground.check_extra(cmd.live, run)]


def check_single_line(cmd: Command, route: Route) -> list[Refusal]:
    """Before single-line working begins or ends."""
    return list(party_rules.check_single_line(cmd.situation, ground.of(cmd.live).parties, route))


def check_grant(cmd: Command, leg: Passage) -> list[Refusal]:
    return list(ground.check_grant(cmd.live, leg))


def check_out(cmd: Command, leg: Passage) -> list[Refusal]:
    return list(ground.check_out(cmd.live, leg))
