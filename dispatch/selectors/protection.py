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
    """Without a kilometre it is the whole piece of line."""
    if km is None:
        km, km_to = (km_to, None) if km_to is not None else kilometres(live, route)
    speeds = [live.network.section(a, b).speed or 0 for a, b in pairwise(route)]
    # Where a section's speed is not known, the warning board cannot be left out.
    line_speed = max(speeds) if all(speeds) else None
    return Site(live.railway.rulebook, aspect, km, km_to, line_speed=line_speed, **conditions)


def kilometres(live: Live, route: Route) -> tuple[float, float]:
    """Of its two ends, counted from the first if either has none."""
    first, last = (live.network.stations[code].km for code in (route[0], route[-1]))
    if first is None or last is None:
        return 0, sum(live.network.length(a, b) or 0 for a, b in pairwise(route))
    return first, last
