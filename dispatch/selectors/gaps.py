"""The free gaps between trains, as offered to whoever wants a possession."""

import datetime as dt
from dataclasses import replace

from dispatch.planning.network import Route
from dispatch.rules.facts import Booking
from dispatch.rules.possessions import Gap
from dispatch.rules.replanning.gaps import really_free
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.selectors.forecast import forecast_of
from dispatch.selectors.journal import day_bounds
from dispatch.selectors.live import Live


def on_day(live: Live, route: Route, kind: PossessionKind, date: dt.date, *, one_track: bool = False) -> list[Gap]:
    start, end = day_bounds(live.railway, date)
    tracks = live.network.tracks(route) if one_track else live.network.all_tracks(route)
    return within(live, Booking(0, kind, PossessionState.REQUESTED, route, tracks, start, end, ""))


def within(live: Live, wanted: Booking) -> list[Gap]:
    """The free parts of what is left of its time."""
    if wanted.end <= live.now:
        return []
    return really_free(live.situation, forecast_of(live), replace(wanted, start=max(wanted.start, live.now)))
