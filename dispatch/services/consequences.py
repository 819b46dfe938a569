"""What follows by itself when a day begins or the traffic changes. Each step can safely be taken twice."""

from collections.abc import Sequence

from dispatch.planning.runs import Run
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
