"""What a change to the line leaves behind for the days before it."""

import datetime as dt
from collections.abc import Callable
from itertools import pairwise

from dispatch.models.railways import FormerLine, Railway
from dispatch.planning.network import Network
from dispatch.planning.runs import Run
from dispatch.selectors.documents import network_document


def former_line(railway: Railway, date: dt.date | None) -> int | None:
    """The id of the line that a past day was worked on, if it has changed since."""
    if date is None or date >= railway.today():
        return None
    covering = railway.former_lines.filter(first_date__lte=date, last_date__gte=date)
    return covering.order_by("id").values_list("id", flat=True).first()


def load_line(railway_id: int, former: int | None) -> tuple[Network, Callable[[Run], bool]]:
    """The network, and a test of whether a run belongs on it. One that does not must never get a grant."""
    changes = FormerLine.objects.filter(railway=railway_id)
    if former:
        network, changes = Network.from_document(changes.get(pk=former).network), changes.filter(pk__lt=former)
    else:
        network = Network.from_document(network_document(railway_id, as_now=True))
    rerouted = {key for keys in changes.values_list("rerouted", flat=True) for key in keys}

    def belongs(run: Run) -> bool:
        route = run.route()
        on_the_line = route[0] in network.stations and all(b in network.neighbours(a) for a, b in pairwise(route))
        return on_the_line and str(run.key) not in rerouted

    return network, belongs
