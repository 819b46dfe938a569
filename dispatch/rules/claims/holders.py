"""The claim of each kind of holder, from what the situation says of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from bilingual import Text
from dispatch.planning.network import Network, Route, Track
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import expecting, places, possessions
from dispatch.rules.claims.model import MOVING_POSSESSIONS, Body, Claim, ClaimState, Role, Spot
from dispatch.rules.facts import Block, Booking, Movement, Stay
from dispatch.rules.lineside import CLOSING, Banker, Party, Work, describe
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.kinds import BlockKind, PartyKind, StationWorkKind
from dispatch.rules.vocabulary.states import ClearanceState, PartyState, PossessionState


def on_the_railway(situation: Situation) -> Iterator[Claim]:
    """Every claim but those of standing trains, which are looked up by station."""
    for movement in (*situation.movements, *situation.strays):
        if movement.state != ClearanceState.REQUESTED:
            yield of_movement(situation, movement)
    for banker in situation.bankers:
        if claim := of_banker(situation, banker, situation.out(banker.run)):
            yield claim
    for booking in situation.bookings:
        if booking.state in (PossessionState.STARTED, PossessionState.CLEAR):
            yield of_possession(situation, booking)
    for block in situation.blocks:
        if block.kind == BlockKind.OBSTRUCTION:
            yield of_obstruction(situation, block)
        elif block.kind in (BlockKind.SHUNTING, BlockKind.SPUR):
            yield of_shunting(situation, block)
    yield from (of_party(situation, party) for party in situation.parties if party.state == PartyState.OUT)
    yield from (of_work(situation, work) for work in situation.works if work.begun)


def of_leg(situation: Situation, leg: Passage, after: str = "") -> Claim:
    """What a grant would reserve."""
    route = leg.run.route(leg.start, leg.end)
    return of_movement(
        situation,
        Movement(0, leg.run.key, leg.start, leg.end, route, situation.tracks_for(leg), ClearanceState.GRANTED, after),
    )


def of_movement(situation: Situation, movement: Movement, *, leaving: bool = False) -> Claim:
    """With `leaving`, as at the departure signal: moving, and still at the station that it leaves."""
    if leaving:
        movement = replace(movement, state=ClearanceState.OUT, out_at=situation.now, after="")
    network, route, run = situation.network, movement.route, situation.traffic.timetable(movement.run)
    by_timetable = run if run and movement.start < movement.end <= run.last else None
    spots = []
    for i, code in enumerate(route):
        role = Role.LEAVES if i == 0 else Role.ARRIVES if i == len(route) - 1 else Role.PASSES
        if i or leaving or not network.staffed(code):
            track = situation.track_at(by_timetable, movement.start + i) if by_timetable else ""
            lane = _lane(network, code, (route[i - 1], route[i + 1]), movement.tracks) if role == Role.PASSES else ()
            spots.append(Spot(code, role, network.staffed(code), track, frozenset(lane), _crew_tracks(network, code)))
    moving = movement.state == ClearanceState.OUT
    bankers = [
        b for b in situation.bankers if b.run == movement.run and b.start < movement.end and movement.start < b.end
    ]
    return Claim(
        Body.TRAIN,
        f"clearance:{movement.id}",
        _train(movement.run),
        ClaimState.MOVING if moving else ClaimState.RESERVED,
        route,
        movement.tracks,
        tuple(spots),
        id=movement.id,
        run=movement.run,
        timetable=run,
        movement=movement,
        banked=bool(bankers),
        shunts=any(key.run == movement.run for key in situation.carried_keys),
        continues=places.continued(situation.traffic, by_timetable) if by_timetable and not movement.start else None,
        knows=_mishaps([b for b in situation.blocks if movement.id in b.excepts] if moving else ()).union(
            f"banker:{b.id}" for b in bankers if b.start <= movement.start and movement.end <= b.end
        ),
    )


def of_stay(situation: Situation, stay: Stay) -> Claim:
    run, staffed = situation.traffic.timetable(stay.run), situation.network.staffed(stay.station)
    booked_there = run and run.station(stay.position) == stay.station
    track = situation.track_at(run, stay.position) if run and booked_there else ""
    own = [block for block in situation.blocks if block.run == stay.run and block.route[-1] == stay.station]
    return Claim(
        Body.TRAIN,
        f"run:{stay.run}",
        _train(stay.run),
        ClaimState.STANDING,
        (stay.station,),
        spots=(
            Spot(stay.station, Role.STANDS, staffed, track, crew_tracks=_crew_tracks(situation.network, stay.station)),
        ),
        run=stay.run,
        timetable=run,
        in_clear=stay.in_clear and places.room_in_clear(situation, stay.station) >= 0,
        continues=places.continued(situation.traffic, run) if run and booked_there and not stay.position else None,
        knows=_mishaps(() if staffed else own),
    )


def of_call(situation: Situation, run: Run, at: int, track: str) -> Claim:
    """What the run would take if it were given that track at its stop `at`."""
    claim = of_stay(situation, Stay(run.key, run.stops[at].station, at))
    return replace(claim, state=ClaimState.RESERVED, spots=(claim.spots[0]._replace(role=Role.ARRIVES, track=track),))


def of_banker(situation: Situation, banker: Banker, out: Movement | None) -> Claim | None:
    """All the way that a returning banker has gone, with the leg that its train is `out` on."""
    network, tracks = situation.network, banker.kept
    if out and out.start < banker.end and banker.start < out.end:
        tracks |= out.tracks & network.all_tracks(banker.route)
    if not (banker.returns and tracks):
        return None
    reached = max(i for i, step in enumerate(pairwise(banker.route), 1) if network.all_tracks(step) & tracks or i == 1)
    route = banker.route[: reached + 1]
    home = Spot(route[0], Role.ARRIVES, network.staffed(route[0]))
    return Claim(
        Body.BANKER,
        f"banker:{banker.id}",
        banker.label,
        ClaimState.MOVING,
        route,
        tracks,
        (home, *_between(network, route, tracks), *_unstaffed(network, route[-1:], tracks)),
        id=banker.id,
        run=banker.run,
    )


def of_possession(situation: Situation, booking: Booking) -> Claim:
    """As it is, or would be once started. Vehicles ask for leave to enter an end station, unless nobody is there."""
    network, route, body = situation.network, booking.route, Body(booking.kind)
    spots = () if body == Body.CURRENT else _between(network, route, booking.tracks)
    state = ClaimState.STANDING
    if body in MOVING_POSSESSIONS:
        spots, state = spots + _unstaffed(network, (route[0], route[-1]), booking.tracks), ClaimState.MOVING
    return Claim(
        body,
        f"possession:{booking.id}",
        possessions.KINDS[booking.kind] + f", {booking.supervisor}",
        ClaimState.RESERVED if booking.state == PossessionState.CLEAR else state,
        route,
        booking.tracks,
        spots,
        id=booking.id,
        booking=booking,
    )


def of_obstruction(situation: Situation, block: Block) -> Claim:
    spots = tuple(spot for spot in _between(situation.network, block.route, block.tracks) if not spot.staffed)
    key = f"obstruction:{block.id}"
    return Claim(Body.OBSTRUCTION, key, block.label, ClaimState.STANDING, block.route, block.tracks, spots, block.id)


def of_shunting(situation: Situation, block: Block) -> Claim:
    row = next((row for row in situation.shuntings if row.block_id == block.id), None)
    left, on_a_spur = bool(row and row.wagons_left), block.kind == BlockKind.SPUR
    return Claim(
        Body.WAGONS if left else Body(block.kind),
        f"shunting:{row.id if row else 0}",
        block.label,
        ClaimState.STANDING if left else ClaimState.MOVING,
        block.route,
        block.tracks,
        _unstaffed(situation.network, block.route[1:], block.tracks) if on_a_spur and not left else (),
        id=row.id if row else 0,
        knows=frozenset(f"clearance:{pk}" for pk in block.excepts),
    )


def of_party(situation: Situation, party: Party) -> Claim:
    return Claim(
        Body(party.kind),
        f"party:{party.id}",
        expecting.title(situation, party),
        ClaimState.STANDING if party.kind == PartyKind.GANG else ClaimState.MOVING,
        party.route,
        situation.network.all_tracks(party.route),
        id=party.id,
        knows=frozenset(expecting.expected(situation, party)) if party.kind == PartyKind.B_VEHICLE else frozenset(),
    )


def of_work(situation: Situation, work: Work) -> Claim:
    """Closing the last open track closes the station."""
    station = situation.network.stations.get(work.station)
    closing = [w for w in (*situation.works, work) if w.begun and w.station == work.station and w.kind in CLOSING]
    none_left = work.kind in CLOSING and station and station.tracks and {*station.tracks} <= {w.track for w in closing}
    body = {StationWorkKind.SHUNTING: Body.STATION_SHUNTING, StationWorkKind.GANG: Body.STATION_GANG}.get(
        work.kind, Body.CLOSED_TRACK
    )
    spot = Spot(work.station, Role.STANDS, situation.network.staffed(work.station), "" if none_left else work.track)
    key = f"station_work:{work.id}"
    return Claim(body, key, describe(work), ClaimState.STANDING, (work.station,), spots=(spot,), id=work.id)


def _crew_tracks(network: Network, code: str) -> int | None:
    return len(network.stations[code].tracks) if network.crew_worked(code) else None


def _train(key: RunKey) -> Text:
    return Text(f"tåg {key.number}", f"train {key.number}")


def _mishaps(blocks: Sequence[Block]) -> frozenset[str]:
    return frozenset(f"obstruction:{block.id}" for block in blocks if block.kind == BlockKind.OBSTRUCTION)


def _between(network: Network, route: Route, tracks: frozenset[Track]) -> tuple[Spot, ...]:
    return tuple(
        Spot(code, Role.PASSES, network.staffed(code), lane=_lane(network, code, (before, after), tracks))
        for before, code, after in zip(route, route[1:], route[2:], strict=False)
    )


def _unstaffed(network: Network, ends: Sequence[str], tracks: frozenset[Track]) -> tuple[Spot, ...]:
    return tuple(
        Spot(code, Role.ARRIVES, False, lane=_lane(network, code, network.neighbours(code), tracks))
        for code in ends
        if not network.staffed(code)
    )


def _lane(network: Network, code: str, sides: Sequence[str], tracks: frozenset[Track]) -> frozenset[str]:
    """The two sides, if the line is double on both and the holder takes only one track of it."""
    beside = [network.all_tracks((code, side)) - tracks for side in set(sides)]
    double = len(beside) == 2 and all(network.section(code, side).tracks == 2 for side in sides)
    return frozenset(sides) if double and all(beside) else frozenset()
