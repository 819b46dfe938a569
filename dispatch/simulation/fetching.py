"""What has been left out on the line, and is brought in by simulated staff: wagons, and the keys that trains carry."""

from itertools import pairwise

from dispatch.models.blocks import Block
from dispatch.models.reporting import Clearance
from dispatch.rules.dangers import WAGONS_LEFT
from dispatch.rules.reporting import keys_due, reporting_station
from dispatch.rules.vocabulary.kinds import BlockKind, PossessionKind
from dispatch.rules.vocabulary.states import PossessionState, ShuntingState
from dispatch.selectors.live import movement
from dispatch.services import blocks, keys, possession_requests, shunting
from dispatch.simulation.shift import MINUTE, Shift

# From one attempt to the next, and for the trip itself.
SETS_OUT_AFTER, TAKES = 10 * MINUTE, 20 * MINUTE
# After these the wagons are dealt with like any other obstruction, so that they cannot stop the day.
ATTEMPTS = 3


def is_wagons(block: Block) -> bool:
    return block.kind == BlockKind.OBSTRUCTION and block.label_en.startswith(WAGONS_LEFT.en)


def wagons(shift: Shift) -> None:
    """Only where no person could, as with any obstruction."""
    if (dispatcher := shift.post("dispatcher")) is None:
        return
    for block in filter(is_wagons, shift.live.blocks):
        guard, under_way = shift.guard(block.route), any(row.assists_id == block.pk for row in shift.live.possessions)
        if guard is None or under_way:
            continue
        tried = list(block.assistance.values_list("state", flat=True))
        if PossessionState.ENDED in tried or len(tried) >= ATTEMPTS:
            shift.act(guard, blocks.lift_obstruction, pk=block.pk)
        elif shift.due(block.placed_at + SETS_OUT_AFTER * (1 + len(tried))):
            a, b = min(pairwise(block.route), key=lambda step: not shift.network.has_km(step, block.km or 0))
            trip = {"from_station": a, "to_station": b, "start": shift.now, "end": shift.now + TAKES}
            shift.act(dispatcher, possession_requests.request, kind=PossessionKind.VEHICLES, assists=block.pk, **trip)


def wagons_on_a_spur(shift: Shift) -> None:
    for row in shift.live.shuntings if shift.post("dispatcher") else ():
        if row.state == ShuntingState.WAGONS_LEFT and shift.due(row.until + SETS_OUT_AFTER):
            a, b = row.route[:2]
            key = next((key.number for key in shift.live.keys if key.station == a and not key.holder), "")
            trip = {"from_station": a, "to_station": b, "leader": row.leader, "key_number": key}
            shift.act(shift.master(a), shunting.begin, **trip)


def keys_on_arrival(shift: Shift, clearance: Clearance) -> None:
    """Before "in", by whoever makes that report."""
    ends = clearance.to_station, clearance.from_station
    due = {key.number for key in keys_due(shift.situation, movement(clearance))}
    for key in shift.live.keys:
        if key.number in due:
            station = reporting_station(shift.situation, *ends) or ends[0]
            shift.act(shift.reporter(*ends), keys.give_back, pk=key.pk, station=station)


def keys_left_with_trains(shift: Shift) -> None:
    """From a train that was cancelled short of the place, or got there with no report."""
    situation = shift.situation
    for carried in situation.carried_keys:
        run, at = shift.live.traffic.timetable(carried.run), situation.progress(carried.run).position
        if run and not situation.out(run.key) and at >= min(carried.back_at, situation.last_stop(run)):
            key, code = next(key for key in shift.live.keys if key.number == carried.number), run.stops[at].station
            for station in shift.network.answering(code)[:1]:
                shift.act(shift.master(station), keys.give_back, pk=key.pk, station=station)
