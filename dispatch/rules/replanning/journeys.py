"""What is left of each run, and what it takes. Times are whole seconds since the epoch."""

import datetime as dt
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import inf
from typing import NamedTuple, cast

from bilingual import NOTHING
from dispatch.planning.network import Network, Route, Station, Track
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import places
from dispatch.rules.claims import Body, claims_of
from dispatch.rules.claims.model import BLOCK_KINDS
from dispatch.rules.facts import Block, Booking
from dispatch.rules.meets import open_waits
from dispatch.rules.receipts import check_receipts
from dispatch.rules.reporting import tracks_for
from dispatch.rules.situation import FORGOTTEN, Situation
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import ClearanceState, PossessionState

MINUTE = 60
SHORTEST_STOP = MINUTE
# To run round, or to take a locomotive from one train to the next.
SHORTEST_TURN = 5 * MINUTE
# Nobody knows when a block is lifted or an overrun possession ends, but a forecast has to assume something.
OBSTRUCTION_LASTS = 30 * MINUTE
OTHER_BLOCK_LASTS = 5 * MINUTE
# Those that close the line with no stated end. Of trains, only one that is found off its timetable.
UNTIMED = (Body.OBSTRUCTION, Body.SHUNTING, Body.SPUR, Body.WAGONS, Body.BANKER, Body.TRAIN)
# To hand over and sign an order that a train is about to need.
SIGNING_TAKES = 2 * MINUTE


class Limit(NamedTuple):
    """A speed restriction."""

    route: Route
    speed: int


class Shut(NamedTuple):
    """A station's closed track, or with no `track` all of them."""

    station: str
    track: str
    until: dt.datetime | None

    def end(self, now: int) -> int:
        if self.until is None:
            return now + OBSTRUCTION_LASTS
        return seconds(self.until) if seconds(self.until) > now else now + OTHER_BLOCK_LASTS


@dataclass(frozen=True)
class Facts:
    """A situation, and what a forecast needs to know besides."""

    situation: Situation
    runs: Sequence[Run]
    # When each run was last reported out or in, and when its delay was last stated.
    reported: Mapping[RunKey, dt.datetime] = field(default_factory=dict)
    stated: Mapping[RunKey, dt.datetime] = field(default_factory=dict)
    limits: Sequence[Limit] = ()
    shut: Sequence[Shut] = ()


class Leg(NamedTuple):
    start: int
    end: int
    tracks: frozenset[Track]
    # Its place in the queue for the tracks if it has a clearance: 0 out, 1 granted, 2 granted on condition.
    claim: int | None


class Closed(NamedTuple):
    """Tracks that are, or are to be, closed to trains."""

    by: Block | Booking
    start: int
    end: int
    in_force: bool

    @property
    def tracks(self) -> frozenset[Track]:
        return self.by.tracks

    @property
    def possession(self) -> int | None:
        return self.by.id if isinstance(self.by, Booking) else None

    def stops(self, run: Run, start: int) -> bool:
        """Whether it is closed to the run's leg from stop `start`."""
        return self.by.stops(run) and not (isinstance(self.by, Booking) and self.by.follows(run.key, start))


class Timing(NamedTuple):
    """For each stop: the booked departure, the running time to it, and the shortest stop there."""

    departures: list[int]
    running: list[int]
    dwell: list[int]


@dataclass(slots=True, eq=False)
class Journey:
    run: Run
    legs: list[Leg]
    timing: Timing
    # When it entered its first leg if it is out, or else the earliest that it can.
    starts: int
    # A stated delay: the stop, and the earliest arrival there and departure from there.
    stated: tuple[int, int, int] = (-1, 0, 0)
    # The run that its locomotive comes from, and the time to turn.
    follows: tuple[RunKey, int] | None = None

    @property
    def out(self) -> bool:
        return self.legs[0].claim == 0

    @property
    def length(self) -> float:
        return float(self.run.train.get("length") or 0)

    def travel(self, leg: Leg, leaves: int) -> list[tuple[int, int]]:
        """Arrival and earliest departure at each stop after the leg's first."""
        departures, running, dwell = self.timing
        times = []
        for at in range(leg.start + 1, leg.end + 1):
            arrives, floor = leaves + running[at], departures[at]
            if at == self.stated[0]:
                arrives, floor = max(arrives, self.stated[1]), max(floor, self.stated[2])
            leaves = max(arrives + dwell[at], floor)
            times.append((arrives, leaves))
        return times

    def alone(self, now: int) -> list[tuple[int, int]]:
        """When it would enter and leave each leg with the line to itself."""
        leaves, times = self.starts, []
        for leg in self.legs:
            arrives, ready = self.travel(leg, leaves)[-1]
            times.append((leaves, max(arrives, now)))
            leaves = max(ready, now + self.timing.dwell[leg.end])
        return times


def seconds(at: dt.datetime) -> int:
    return int(at.timestamp())


def moment(at: int) -> dt.datetime:
    return dt.datetime.fromtimestamp(at, dt.UTC)


def journeys(facts: Facts) -> dict[RunKey, Journey]:
    situation, forgotten = facts.situation, _forgotten(facts)
    tracks: dict[Route, frozenset[Track]] = {}
    slow = slowest(situation.network, facts.limits)
    found = {}
    for run in facts.runs:
        claims = {
            m.start: (m.tracks, 0 if m.state == ClearanceState.OUT else 2 if m.after else 1)
            for m in situation.movements_of(run.key)
            if m.state != ClearanceState.REQUESTED
        }
        legs, route = [], run.route()
        for start, end in () if run.key in forgotten else situation.legs_left(run):
            if (way := route[start : end + 1]) not in tracks:
                tracks[way] = tracks_for(situation, Passage(run, start, end))
            legs.append(Leg(start, min(end, run.last), *claims.get(start, (tracks[way], None))))
        if legs:
            found[run.key] = _journey(facts, run, legs, _timing(situation, run, slow))
    _link_locomotives(facts.runs, found)
    return found


def slowest(network: Network, limits: Sequence[Limit]) -> dict[tuple[str, str], int]:
    """The least time that the restrictions allow over each section, either way."""
    found: dict[tuple[str, str], int] = {}
    for limit in limits:
        for a, b in pairwise(limit.route):
            takes = round(3600 * (network.length(a, b) or 0) / limit.speed)
            found[a, b] = found[b, a] = max(takes, found.get((a, b), 0))
    return found


def closures(situation: Situation) -> list[Closed]:
    now, found = seconds(situation.now), []
    for booking in situation.bookings:
        start, end = seconds(booking.start), seconds(booking.end)
        if booking.state == PossessionState.GRANTED and end > now:
            found.append(Closed(booking, start, end, False))
        elif booking.state in (PossessionState.STARTED, PossessionState.CLEAR):
            end = (
                now + MINUTE
                if booking.state == PossessionState.CLEAR
                else end
                if end > now
                else now + OTHER_BLOCK_LASTS
            )
            found.append(Closed(booking, now, end, True))
    for claim in claims_of(situation).of(*UNTIMED):
        if claim.body != Body.TRAIN or (claim.movement and claim.movement.start == claim.movement.end):
            lasts = OBSTRUCTION_LASTS if claim.body in (Body.OBSTRUCTION, Body.TRAIN) else OTHER_BLOCK_LASTS
            block = Block(claim.id, BLOCK_KINDS[claim.body], claim.route, claim.tracks, claim.label)
            found.append(Closed(block, now, now + lasts, True))
    network = situation.network
    for stay in situation.stays:
        if not (network.staffed(stay.station) or stay.in_clear) and places.is_left(situation, stay):
            around = frozenset(
                t for side in network.neighbours(stay.station) for t in network.all_tracks((stay.station, side))
            )
            block = Block(0, BlockKind.OBSTRUCTION, (stay.station,), around, NOTHING)
            found.append(Closed(block, now, now + OTHER_BLOCK_LASTS, True))
    return found


def track_lengths(station: Station | None, without: Collection[str] = ()) -> list[float]:
    """Longest first. A track of unknown length takes any train, and a station of unknown tracks has no list."""
    if station is None:
        return []
    return sorted(
        (station.track_lengths.get(name, inf) for name in station.tracks if name not in without), reverse=True
    )


def room_for(lengths: Sequence[float], trains: Sequence[float]) -> bool:
    """Whether each train has a track. One that is too long for them all takes the longest."""
    if not lengths:
        return True
    needs = sorted(trains, reverse=True)
    return len(needs) <= len(lengths) and all(
        min(need, lengths[0]) <= length for need, length in zip(needs, lengths, strict=False)
    )


def _forgotten(facts: Facts) -> set[RunKey]:
    """Runs that should have left hours ago and that nobody has touched, unless a train of today waits for them."""
    situation = facts.situation
    old = {
        run.key
        for run in facts.runs
        if run.stops[0].departure + FORGOTTEN < situation.now
        and (progress := situation.progress(run.key)).position == 0
        and run.stops[0].departure + FORGOTTEN + dt.timedelta(minutes=progress.delay_minutes) < situation.now
        and not situation.movements_of(run.key)
    }
    if not old:
        return old
    return old - {wait.other for run in facts.runs if run.key not in old for wait in open_waits(situation, run)}


def _timing(situation: Situation, run: Run, slow: Mapping[tuple[str, str], int]) -> Timing:
    memo = situation.traffic.memo
    if (key := ("timing", run)) not in memo:
        times = [(seconds(stop.arrival), seconds(stop.departure)) for stop in run.stops]
        shortest = [SHORTEST_TURN if run.reverses(at) else SHORTEST_STOP * s.stops for at, s in enumerate(run.stops)]
        memo[key] = Timing(
            [departs for _, departs in times],
            [0, *(after[0] - before[1] for before, after in pairwise(times))],
            [min(departs - arrives, least) for (arrives, departs), least in zip(times, shortest, strict=True)],
        )
    timing = cast("Timing", memo[key])
    if not slow:
        return timing
    least = [0, *(slow.get(step, 0) for step in pairwise(run.route()))]
    return timing._replace(running=[max(pair) for pair in zip(timing.running, least, strict=True)])


def _journey(facts: Facts, run: Run, legs: list[Leg], timing: Timing) -> Journey:
    situation, first = facts.situation, legs[0]
    now, reported, out = seconds(situation.now), facts.reported.get(run.key), situation.out(run.key)
    if out:
        starts = seconds(out.out_at or situation.now)
    else:
        stood = seconds(reported) + timing.dwell[first.start] if reported else now
        starts = max(now, stood, timing.departures[first.start])
        if starts < now + SIGNING_TAKES and not all(
            map(situation.only_warns, check_receipts(situation, run, first.end))
        ):
            starts = now + SIGNING_TAKES
    journey, progress = Journey(run, legs, timing, starts), situation.progress(run.key)
    if out and any(block.run == run.key for block in situation.blocks):
        journey.stated = first.end, now + OBSTRUCTION_LASTS, 0
    at, late = min(progress.delay_from, legs[-1].end), progress.delay_minutes * MINUTE
    passed = at < first.start + bool(out)
    # A report made since the delay was stated is the better knowledge.
    if not late or (passed and reported and facts.stated.get(run.key, reported) <= reported):
        return journey
    if passed:
        at = first.end if out else first.start
    if at == first.start:
        journey.starts = max(starts, timing.departures[at] + late)
    elif passed or at == legs[-1].end:
        journey.stated = at, seconds(run.stops[at].arrival) + late, 0
    else:
        journey.stated = at, 0, timing.departures[at] + late
    return journey


def _link_locomotives(runs: Sequence[Run], found: Mapping[RunKey, Journey]) -> None:
    last: dict[str, Run] = {}
    for run in sorted((run for run in runs if run.train.get("locomotive")), key=lambda run: run.stops[0].departure):
        before, journey = last.get(run.train["locomotive"]), found.get(run.key)
        last[run.train["locomotive"]] = run
        if before and before.key in found and journey and journey.legs[0].start == 0 and not journey.out:
            booked = seconds(run.stops[0].departure) - seconds(before.stops[-1].arrival)
            # Two runs at once cannot share a locomotive, so the name is then only that of a class.
            if booked >= 0:
                journey.follows = before.key, min(booked, SHORTEST_TURN)
