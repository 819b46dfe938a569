"""The state of each section and station, as the strip, the terminals and the API show it."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from bilingual import NOTHING, Text
from dispatch.planning.network import Route, Track
from dispatch.rules.claims import Body, Claim, ClaimState, claims_of
from dispatch.rules.claims.model import PARTIES
from dispatch.rules.vocabulary.states import LineState
from dispatch.selectors import watch
from dispatch.selectors.live import Live

# Most telling last.
STATES = {
    LineState.FREE: Text("Fri", "Free"),
    LineState.RESERVED: Text("Klart givet", "Reserved"),
    LineState.OCCUPIED: Text("Upptagen", "Occupied"),
    LineState.BLOCKED: Text("Avstängd", "Blocked"),
}


class TrackState(NamedTuple):
    from_station: str
    to_station: str
    state: LineState = LineState.FREE
    by: Text = NOTHING
    # Of the train that holds it: its number, and whether it runs from `from_station` to `to_station`.
    train: str = ""
    forward: bool = True
    # What is there besides the trains.
    also: Text = NOTHING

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
    crew_worked: bool = False
    # Who answers for it on the telephone, while `on_duty` enters its steps.
    by_telephone: str = ""


def station_state(live: Live, code: str) -> StationState:
    station, duty = live.network.stations[code], live.duties.get(code)
    if duty is None:
        return StationState(
            code, station.name, station.manned, "", "", False, False, station.telephone, station.crew_worked
        )
    user, reached = duty.user, watch.in_contact(duty)
    telephone = duty.telephone or station.telephone or ("" if duty.by_telephone else user.telephone)
    return StationState(
        code,
        station.name,
        station.manned,
        user.username,
        duty.name,
        user.simulated,
        reached,
        telephone,
        station.crew_worked,
        duty.by_telephone,
    )


def track_states(live: Live, a: str, b: str) -> list[TrackState]:
    """One for single track; for double track one for each direction."""
    ways = [(a, b), (b, a)] if live.network.section(a, b).tracks == 2 else [(a, b)]
    return [_state(live, *way, [live.network.track(*way)], way) for way in ways]


def stretch_states(live: Live, route: Route) -> list[TrackState]:
    """The same for the whole way to the next staffed station, with the trains that stand in the way between."""
    out, back = live.network.tracks(route), live.network.tracks(route[::-1])
    states = [_state(live, route[0], route[-1], out, route)]
    states += [] if out == back else [_state(live, route[-1], route[0], back, route[::-1])]
    halts = (code for code in route if not live.network.staffed(code))
    standing = [claim for code in halts for claim in claims_of(live.situation).standing_at(code) if not claim.in_clear]
    if not standing:
        return states
    where = Text.join(
        ", ", [claim.label + Text(" i ", " at ") + live.network.name(claim.route[0]) for claim in standing]
    )
    return [
        each._replace(
            state=LineState.OCCUPIED if each.state == LineState.FREE else each.state,
            by=Text.join(", ", [each.by, where]),
        )
        for each in states
    ]


def _state(live: Live, a: str, b: str, tracks: Iterable[Track], route: Route) -> TrackState:
    wanted = frozenset(tracks)
    claims = [claim for claim in claims_of(live.situation).on(wanted) if not claim.waiting]
    trains = sorted((c for c in claims if c.body == Body.TRAIN), key=lambda c: c.state != ClaimState.MOVING)
    others = [claim for claim in claims if claim.body != Body.TRAIN]
    labels, blocks = [_label(claim) for claim in others], any(_blocks(claim, trains) for claim in others)
    if any(working.closed & wanted for working in live.situation.single_lines):
        blocks = True
        labels.append(Text("enkelspårsdrift", "single-line working"))
    numbers = [train.label for train in trains]
    by = Text.join(", ", [*labels, *numbers] if blocks else [*numbers, *labels])
    if not trains:
        return TrackState(a, b, LineState.BLOCKED if blocks else LineState.FREE, by)
    first = trains[0]
    state = (
        LineState.BLOCKED if blocks else LineState.OCCUPIED if first.state == ClaimState.MOVING else LineState.RESERVED
    )
    against = not first.steps.isdisjoint(pairwise(route[::-1]))
    return TrackState(a, b, state, by, first.run.number if first.run else "", not against, Text.join(", ", labels))


def _label(claim: Claim) -> Text:
    return (
        Text("spänningslös, ej för eltåg", "current off, not for electric trains")
        if claim.body == Body.CURRENT
        else claim.label
    )


def _blocks(claim: Claim, trains: list[Claim]) -> bool:
    """A dead section is open to other traction, and a banker goes out with its train."""
    with_its_train = claim.body == Body.BANKER and any(train.run == claim.run for train in trains)
    return claim.body not in PARTIES | {Body.CURRENT} and not with_its_train
