"""The strip diagram above the desk's graph. Each label is given room of its own, so that none covers another."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from bilingual import NOTHING, Text
from dispatch.planning.lines import lines
from dispatch.planning.network import Route
from dispatch.rules.claims import Body, claims_of
from dispatch.rules.claims.model import STATION_WORK
from dispatch.rules.vocabulary.states import LineState
from dispatch.selectors import line_state
from dispatch.selectors.live import Live

# In characters. A longer train number is cut short, and is whole in the tooltip.
LONGEST_NUMBER, ARROW = 12, 3


class Lane(NamedTuple):
    """One track of a section. Its label, if any, starts `offset` half sections in and is `width` of them wide."""

    track: line_state.TrackState
    dead: bool
    label: Text = NOTHING
    offset: int = 0
    width: int = 0


class Piece(NamedTuple):
    """A station, the trains that stand there with `room` sections to be named in, and the section after it."""

    station: line_state.StationState
    standing: list[str]
    room: float
    lanes: list[Lane]


class Stretch(NamedTuple):
    """From one staffed station to the next. A line too long for the screen is broken between its stretches."""

    pieces: list[Piece]
    sections: int


class Line(NamedTuple):
    stretches: list[Stretch]
    sections: int


class Strip(NamedTuple):
    lines: list[Line]
    # What it takes to name a train on a stretch.
    characters: int


def strip(live: Live) -> Strip:
    standing = _standing(live)
    longest = min(LONGEST_NUMBER, max(map(len, live.traffic.day(live.today).runs), default=0))
    return Strip([_line(live, route, standing) for route in lines(live.network)], longest + ARROW)


def _standing(live: Live) -> dict[str, list[str]]:
    """What holds each station: its trains, a sign for one that is in clear, and one for work on its tracks."""
    claims, found = claims_of(live.situation), dict[str, list[str]]()
    for code, station in live.network.stations.items():
        # A train that is due at a staffed origin is in its master's sight, and would only crowd the strip.
        for claim in claims.standing_at(code, due=not station.staffed):
            number = claim.run.number if claim.run else ""
            found.setdefault(code, []).append(f"({number})" if claim.in_clear else number)
    for claim in claims.of(*STATION_WORK):
        found.setdefault(claim.route[0], []).append("✕" if claim.body == Body.CLOSED_TRACK else "⚠")
    return found


def _line(live: Live, route: Route, standing: dict[str, list[str]]) -> Line:
    """Takes its trains out of `standing`, so that those at a junction are named on the first line only."""
    last = len(route) - 1
    trains = [standing.pop(code, []) for code in route]
    breaks = [0, *(at for at in range(1, last) if live.network.staffed(route[at])), last]
    stretches = []
    for start, end in pairwise(breaks):
        # The station at the far end belongs to the next stretch, if there is one.
        places = range(start, end + 1 if end == last else end)
        rooms = _rooms([at for at in places if trains[at]], start, end)
        sections = [*_sections(live, route[start : end + 1]), []]
        pieces = [
            Piece(line_state.station_state(live, route[at]), trains[at], rooms.get(at, 0), sections[at - start])
            for at in places
        ]
        stretches.append(Stretch(pieces, end - start))
    return Line(stretches, last)


def _rooms(taken: list[int], start: int, end: int) -> dict[int, float]:
    """Trains are named from their station onwards. At the line's end they are named backwards, and share that room."""
    rooms: dict[int, float] = {at: following - at for at, following in pairwise([*taken, end])}
    if end in rooms:
        before = taken[-2] if len(taken) > 1 else start
        rooms[before] = rooms[end] = (end - before) / 2
    return rooms


def _sections(live: Live, route: Route) -> Iterator[list[Lane]]:
    """Sections in a row that are held alike share one label, which the first of them carries."""
    dead = {track for claim in claims_of(live.situation).of(Body.CURRENT) for track in claim.tracks}
    sections = [
        [
            Lane(track, live.network.track(track.from_station, track.to_station) in dead)
            for track in line_state.track_states(live, *pair)
        ]
        for pair in pairwise(route)
    ]
    for _, alike in groupby(sections, key=lambda lanes: [(lane.track.state, lane.track.by) for lane in lanes]):
        first, *rest = alike
        labels = {n: _label(lane, n) for n, lane in enumerate(first) if lane.track.by}
        for place, (n, label) in enumerate(labels.items()):
            width = 2 * (1 + len(rest)) // len(labels)
            first[n] = first[n]._replace(label=label, offset=place * width, width=width)
        yield from (first, *rest)


def _label(lane: Lane, n: int) -> Text:
    track = lane.track
    sign = "✕ " if track.state == LineState.BLOCKED else "↯ " if lane.dead else "" if track.train else "⚠ "
    if not track.train:
        return Text.verbatim(sign) + track.by
    # The second track of a double line is described from its far end.
    train = Text.verbatim(sign + (f"{track.train} ▸" if track.forward == (n == 0) else f"◂ {track.train}"))
    return Text.join(" + ", [train, NOTHING if lane.dead else track.also])
