"""The free gaps between trains, as offered to whoever wants a possession."""

import datetime as dt

from dispatch.planning.network import Route
from dispatch.rules.possessions import Gap, free_gaps
from dispatch.selectors.journal import day_bounds
from dispatch.selectors.live import Live


def on_day(live: Live, route: Route, kind: str, date: dt.date) -> list[Gap]:
    start, end = day_bounds(live.railway, date)
    return (
        free_gaps(live.situation, live.network.all_tracks(route), kind, max(start, live.now), end)
        if live.now < end
        else []
    )
