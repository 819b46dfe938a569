"""The state of each section and station, as the strip, the terminals and the API show it."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from bilingual import NOTHING, Text
from dispatch.planning.network import Route, Track
from dispatch.selectors import watch
from dispatch.selectors.live import Live

# Most telling last.
STATES = {
    "free": Text("Fri", "Free"),
    "reserved": Text("Klart givet", "Reserved"),
    "occupied": Text("Upptagen", "Occupied"),
    "blocked": Text("Avstängd", "Blocked"),
}


class TrackState(NamedTuple):
    from_station: str
    to_station: str
    state: str = "free"
    by: Text = NOTHING
    # Of the train that holds it: its number, and whether it runs from `from_station` to `to_station`.
    train: str = ""
    forward: bool = True

    @property
    def words(self) -> Text:
        return Text.join(": ", [STATES[self.state], self.by])


class StationState(NamedTuple):
    code: str
    name: str
    staffed: bool
    on_duty: str
    on_duty_name: str
    simulated: bool
    in_contact: bool
    telephone: str


def station_state(live: Live, code: str) -> StationState:
    station, duty = live.network.stations[code], live.duties.get(code)
    if duty is None:
        return StationState(code, station.name, station.staffed, "", "", False, False, station.telephone)
    user, telephone = duty.user, station.telephone or duty.user.telephone
    return StationState(
        code, station.name, station.staffed, user.username, user.name, user.simulated, watch.in_contact(duty), telephone
    )


def track_states(live: Live, a: str, b: str) -> list[TrackState]:
    """One for single track; for double track one for each direction."""
    ways = [(a, b), (b, a)] if live.network.section(a, b).tracks == 2 else [(a, b)]
    return [_state(live, *way, [live.network.track(*way)], way) for way in ways]


def stretch_states(live: Live, route: Route) -> list[TrackState]:
    """The same for the whole way to the next staffed station."""
    out, back = live.network.tracks(route), live.network.tracks(route[::-1])
    states = [_state(live, route[0], route[-1], out, route)]
    return states if out == back else [*states, _state(live, route[-1], route[0], back, route[::-1])]


def _state(live: Live, a: str, b: str, tracks: Iterable[Track], route: Route) -> TrackState:
    wanted = frozenset(tracks)
    found = [block for block in live.situation.blocks if block.tracks & wanted]
    # A dead section is open to other traction.
    dead = Text("spänningslös, ej för eltåg", "current off, not for electric trains")
    labels = [dead if block.kind == "current" else block.label for block in found]
    blocks = any(block.kind != "current" for block in found)
    if any(working.closed & wanted for working in live.situation.single_lines):
        blocks = True
        labels.append(Text("enkelspårsdrift", "single-line working"))
    holders = sorted(live.situation.holders(wanted), key=lambda holder: holder.state != "out")
    trains = [Text(f"tåg {holder.run.number}", f"train {holder.run.number}") for holder in holders]
    by = Text.join(", ", [*labels, *trains])
    if not holders:
        return TrackState(a, b, "blocked" if blocks else "free", by)
    first = holders[0]
    state = "blocked" if blocks else "occupied" if first.state == "out" else "reserved"
    against = not set(pairwise(route[::-1])).isdisjoint(pairwise(first.route))
    return TrackState(a, b, state, by, first.run.number, not against)
