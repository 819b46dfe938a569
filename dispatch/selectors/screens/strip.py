"""The strip diagram of the line above the desk's graph."""

from itertools import pairwise
from typing import NamedTuple

from dispatch.planning.lines import lines
from dispatch.selectors import line_state
from dispatch.selectors.live import Live


class Piece(NamedTuple):
    """A station, the trains that stand there, and the section after it. Each train is named on one section only."""

    station: line_state.StationState
    standing: list[str]
    tracks: list[tuple[line_state.TrackState, bool]]


def strip(live: Live) -> list[list[Piece]]:
    situation = live.situation
    standing: dict[str, list[str]] = {}
    for run in situation.current_runs():
        at = situation.progress(run.key).position
        if 0 < at < situation.last_stop(run) and not situation.out(run.key):
            standing.setdefault(run.stops[at].station, []).append(run.number)
    found = []
    for line in lines(live.network):
        states = [line_state.track_states(live, a, b) for a, b in pairwise(line)]
        middles = _middles(states)
        tracks = [
            [(track, (i, lane) in middles) for lane, track in enumerate(section)] for i, section in enumerate(states)
        ]
        found.append(
            [
                Piece(line_state.station_state(live, code), standing.get(code, []), section)
                for code, section in zip(line, [*tracks, []], strict=True)
            ]
        )
    return found


def _middles(states: list[list[line_state.TrackState]]) -> set[tuple[int, int]]:
    places: dict[object, list[tuple[int, int]]] = {}
    for index, section in enumerate(states):
        for lane, track in enumerate(section):
            if track.state != "free":
                places.setdefault((track.state, track.by), []).append((index, lane))
    return {group[len(group) // 2] for group in places.values()}
