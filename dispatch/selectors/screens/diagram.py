"""The strip diagram above the desk's graph. Each label is given room of its own, so that none covers another."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from bilingual import NOTHING, Text
from dispatch.planning.lines import lines
from dispatch.planning.network import Route
from dispatch.selectors import line_state
from dispatch.selectors.live import Live

# In characters. A longer train number is cut short, and is whole in the tooltip.
LONGEST_NUMBER, ARROW = 12, 3
# In sections.
WIDEST_STANDING = 4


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
    room: int
    lanes: list[Lane]


class Line(NamedTuple):
    pieces: list[Piece]
    sections: int
    # What it takes to name a train on every stretch between staffed stations.
    characters: int


def strip(live: Live) -> list[Line]:
    standing = _standing(live)
    longest = min(LONGEST_NUMBER, max(map(len, live.traffic.day(live.today).runs), default=0))
    found = []
    for line in lines(live.network):
        taken = [at for at, code in enumerate(line) if code in standing]
        pieces = [
            Piece(
                line_state.station_state(live, code),
                # At a junction they are named on the first line only.
                standing.pop(code, []),
                min([WIDEST_STANDING, *(abs(at - other) for other in taken if other != at)]),
                lanes,
            )
            for at, (code, lanes) in enumerate(zip(line, [*_sections(live, line), []], strict=True))
        ]
        stretches = 1 + sum(piece.station.staffed for piece in pieces[1:-1])
        found.append(Line(pieces, len(line) - 1, stretches * (longest + ARROW)))
    return found


def _standing(live: Live) -> dict[str, list[str]]:
    situation, found = live.situation, dict[str, list[str]]()
    for run in situation.current_runs():
        at = situation.progress(run.key).position
        if 0 < at < situation.last_stop(run) and not situation.out(run.key):
            found.setdefault(run.stops[at].station, []).append(run.number)
    return found


def _sections(live: Live, line: Route) -> Iterator[list[Lane]]:
    """Sections in a row that are held alike share one label, which the first of them carries."""
    dead = {track for block in live.situation.blocks if block.kind == "current" for track in block.tracks}
    sections = [
        [
            Lane(track, live.network.track(track.from_station, track.to_station) in dead)
            for track in line_state.track_states(live, *pair)
        ]
        for pair in pairwise(line)
    ]
    for _, alike in groupby(sections, key=lambda lanes: [(lane.track.state, lane.track.by) for lane in lanes]):
        first, *rest = alike
        labels = {n: _label(lane, n) for n, lane in enumerate(first) if lane.track.state != "free" or lane.dead}
        for place, (n, label) in enumerate(labels.items()):
            width = 2 * (1 + len(rest)) // len(labels)
            first[n] = first[n]._replace(label=label, offset=place * width, width=width)
        yield from (first, *rest)


def _label(lane: Lane, n: int) -> Text:
    track = lane.track
    sign = "✕ " if track.state == "blocked" else "↯ " if lane.dead else ""
    if not track.train:
        return Text.verbatim(sign) + track.by
    # The second track of a double line is described from its far end.
    return Text.verbatim(sign + (f"{track.train} ▸" if track.forward == (n == 0) else f"◂ {track.train}"))
