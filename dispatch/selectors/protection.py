"""The protecting signals for a place on one of the railway's sections."""

from itertools import pairwise
from typing import Any

from dispatch.planning.network import Route
from dispatch.rules.protection import Aspect, Site
from dispatch.selectors.live import Live


def site(
    live: Live,
    route: Route,
    aspect: Aspect = "stop",
    km: float | None = None,
    km_to: float | None = None,
    **conditions: Any,
) -> Site:
    """Without a kilometre it is the whole piece of line, counted from its first station if the stations have none."""
    if km is None:
        km, km_to = (live.network.stations[code].km for code in (route[0], route[-1]))
        if km is None or km_to is None:
            km, km_to = 0, sum(live.network.length(a, b) or 0 for a, b in pairwise(route))
    speeds = [speed for a, b in pairwise(route) if (speed := live.network.section(a, b).speed)]
    return Site(live.railway.rulebook, aspect, km, km_to, line_speed=max(speeds, default=None), **conditions)
