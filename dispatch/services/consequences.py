"""What the traffic means for everything beside it. A step can safely be taken twice, and a check changes nothing."""

from collections.abc import Sequence

from dispatch.models.orders import Order
from dispatch.models.possessions import Possession
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules.citations import Refusal
from dispatch.services import restrictions
from dispatch.services.command import Command


def new_day(cmd: Command) -> None:
    if cmd.railway.prepared_date == cmd.today:
        return
    cmd.railway.prepared_date = cmd.today
    cmd.railway.save(update_fields=["prepared_date"])
    restrictions.deliver(cmd, cmd.situation.current_runs())


def runs_ordered(cmd: Command, runs: Sequence[Run]) -> None:
    restrictions.deliver(cmd, runs)


def before_departure(cmd: Command, run: Run) -> None:
    """At every grant, so that no train's orders depend on the sweep having prepared its day."""
    restrictions.deliver(cmd, [run])


def traffic_changed(cmd: Command) -> None:
    """After a cancellation, a moved meet, a delay, a change to a possession, or a change of single-line working."""


def order_signed(cmd: Command, order: Order) -> None:
    """After an order's last receipt."""


def check_extra(cmd: Command, runs: Sequence[Run]) -> list[Refusal]:
    return []


def check_single_line(cmd: Command, route: Route) -> list[Refusal]:
    """Before single-line working begins or ends."""
    return []


def check_start(cmd: Command, possession: Possession) -> list[Refusal]:
    return []


def check_grant(cmd: Command, leg: Passage) -> list[Refusal]:
    return []


def check_out(cmd: Command, leg: Passage) -> list[Refusal]:
    return []
