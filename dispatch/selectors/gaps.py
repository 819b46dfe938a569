"""The free gaps between trains, as offered to whoever wants a possession."""

import datetime as dt

from dispatch.planning.network import Route
from dispatch.rules.possessions import Gap, free_gaps
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.selectors.journal import day_bounds
from dispatch.selectors.live import Live


def on_day(live: Live, route: Route, kind: PossessionKind, date: dt.date, *, one_track: bool = False) -> list[Gap]:
    start, end = day_bounds(live.railway, date)
    tracks = live.network.tracks(route) if one_track else live.network.all_tracks(route)
    return free_gaps(live.situation, tracks, kind, max(start, live.now), end) if live.now < end else []
