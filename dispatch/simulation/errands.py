"""What simulated staff do beside train reporting, so that nothing that a person has begun stops the day for good."""

import datetime as dt

from dispatch.models.bankers import Banker
from dispatch.models.parties import Party
from dispatch.models.stations import StationWork
from dispatch.planning.runs import Run
from dispatch.rules import places as place_rules
from dispatch.rules import stations as station_rules
from dispatch.rules.claims import Body, claims_of, holders, may_share
from dispatch.rules.claims.sharing import Why
from dispatch.rules.formation import departure
from dispatch.rules.ground import ground_rules
from dispatch.rules.parties import check_setting_out
from dispatch.rules.reporting import check_grant
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors import formations as formation_checks
from dispatch.selectors import ground
from dispatch.selectors.live import party
from dispatch.services import bankers, blocks, formations, parties, places, shunting, station_work
from dispatch.simulation import fetching, stations
from dispatch.simulation.shift import MINUTE, Shift

# For an obstruction, and for work on a station's track that has no stated end.
CLEARING_TAKES = 30 * MINUTE
# Ahead of the alarm.
ENDS_BEFORE = MINUTE
# The simulator has no train to look at, so it reports one that every rule book lets run.
STOCK_TRAIN = [
    {"kind": "locomotive", "axles": 4, "weight": 40, "braked": True, "brake_weight": 60},
    {"kind": "luggage", "axles": 4, "weight": 20, "braked": True, "brake_weight": 30, "loaded": True},
]
# Where neither the timetable nor the line gives the figure.
USUAL = {"speed": 40, "gradient": 10, "brake_group": "P", "brake_percentage": 50}


def work(shift: Shift) -> None:
    """One thing at a time, since each may change what the next would see."""
    before = shift.done
    on_the_line = _obstructions, fetching.wagons, fetching.wagons_on_a_spur, _trains_in_the_way, _bankers, _shuntings
    for errand in (*on_the_line, _full_stations, _station_works, _parties, _formations, fetching.keys_left_with_trains):
        errand(shift)
        if shift.done > before:
            return


def _obstructions(shift: Shift) -> None:
    """Only where no person could: as long as one is dispatcher or works an end, the word is theirs."""
    for block in shift.live.blocks:
        if block.kind != "obstruction" or fetching.is_wagons(block) or not shift.post("dispatcher"):
            continue
        helped = any(row.assists_id == block.pk and row.state != "requested" for row in shift.live.possessions)
        if not helped and shift.due(block.placed_at + CLEARING_TAKES + shift.fortune.overrun(block.placed_at)):
            shift.act(shift.guard(block.route), blocks.lift_obstruction, pk=block.pk)


def _trains_in_the_way(shift: Shift) -> None:
    """Puts away a train that has no way on, and one at a halt that keeps another waiting."""
    situation = shift.situation
    for stay in situation.stays:
        if place_rules.is_left(situation, stay):
            shift.act(shift.guard([stay.station]), places.report_stabled, train=stay.run.number, date=stay.run.date)
    claims = claims_of(situation)
    halts = (code for code, station in shift.network.stations.items() if not station.staffed)
    if not any(claims.standing_at(code) for code in halts):
        return
    for leg in stations.ready(shift):
        wanted = holders.of_leg(situation, leg)
        for held in claims.near(wanted):
            in_the_way = may_share(wanted, held, situation.book).why == Why.UNSTAFFED and held.movement is None
            if in_the_way and held.body == Body.TRAIN and held.run and shift.due(leg.enters + stations.PATIENCE):
                report = (
                    places.report_stabled
                    if any(place_rules.check_in_clear(situation, held.run))
                    else places.report_in_clear
                )
                shift.act(shift.guard(list(held.route)), report, train=held.run.number, date=held.run.date)
                return


def _full_stations(shift: Shift) -> None:
    """Where crews work the station, a train that has waited long for a track is given another, or room is made."""
    situation = shift.situation
    for leg in stations.ready(shift) if shift.network.crew_worked_stations else ():
        code = leg.run.stops[leg.end].station
        if not shift.network.crew_worked(code):
            continue
        if stations.grounds(shift, check_grant(situation, leg)) != {"station_full"}:
            continue
        if not shift.due(stations.departure(shift, leg.run, leg.start) + stations.PATIENCE):
            continue
        dispatcher, claims = shift.post("dispatcher"), claims_of(situation)
        standing = [claim for claim in claims.standing_at(code) if claim.run != leg.run.key]
        there = [*standing, *(claim for claim in claims.of(Body.TRAIN) if claim.route[-1] == code)]
        tracks, taken = shift.network.stations[code].tracks, {claim.spots[-1].track for claim in there}
        if len(there) < len(tracks) and (free := [track for track in tracks if track not in taken]):
            named = {"train": leg.run.number, "date": leg.run.key.date, "station": code, "track": free[0]}
            if shift.act(dispatcher, station_work.change_track, **named):
                return
        for key in (claim.run for claim in standing if claim.run and not situation.movements_of(claim.run)):
            if shift.act(dispatcher, places.report_stabled, train=key.number, date=key.date):
                return


def _bankers(shift: Shift) -> None:
    held = [block for block in shift.live.blocks if block.kind == "banker"]
    for banker in shift.railway.bankers.filter(block__in=held).select_related("block") if held else ():
        if (back := _back_at(shift, banker)) and shift.due(back):
            shift.act(shift.guard(banker.route[:1]), bankers.report_back, pk=banker.pk)


def _back_at(shift: Shift, banker: Banker) -> dt.datetime | None:
    """It turns when its train is in, and takes as long home as the train took out."""
    run, position = shift.live.traffic.timetable(banker.run), shift.situation.progress(banker.run).position
    if run is None or banker.block is None or position < (end := min(banker.end, shift.situation.last_stop(run))):
        return None
    return banker.block.placed_at + (run.stops[end].arrival - run.stops[banker.start].departure)


def _shuntings(shift: Shift) -> None:
    for row in shift.live.shuntings:
        if row.state == "out" and shift.due(row.until - ENDS_BEFORE):
            shift.act(shift.master(row.route[0]), shunting.end, pk=row.pk)


def _station_works(shift: Shift) -> None:
    for row in shift.live.works:
        if row.state == "requested":
            if not shift.act(shift.post("dispatcher"), station_work.consent, pk=row.pk):
                shift.act(shift.post("dispatcher"), station_work.end_work, pk=row.pk)
        elif not row.possession_id and shift.due(
            row.until - ENDS_BEFORE if row.until else row.placed_at + CLEARING_TAKES
        ):
            shift.act(shift.guard([row.station]), station_work.end_work, pk=row.pk)
        else:
            _lead_past(shift, row)


def _lead_past(shift: Shift, row: StationWork) -> None:
    """Gives another track to each train that is ready, asked for or granted to go over a closed one."""
    code, works = row.station, [work for work in shift.situation.works if work.begun]
    tracks = shift.network.stations[code].tracks if code in shift.network.stations else ()
    free = [track for track in tracks if not station_rules.shuts(shift.network, works, code, track)]
    if not free or not row.track or row.track in free:
        return
    ways = [(leg.run.key, leg.start, leg.end) for leg in stations.ready(shift)]
    ways += [(m.run, m.start + (m.state == ClearanceState.OUT), m.end) for m in shift.situation.movements]
    for key, first, last in ways:
        run = shift.live.traffic.run(key)
        for at in range(first, last + 1):
            if run and run.station(at) == code and shift.situation.track_at(run, at) == row.track:
                named = {"train": key.number, "date": key.date}
                shift.act(shift.guard([code]), station_work.change_track, station=code, track=free[0], **named)


def _parties(shift: Shift) -> None:
    for row in shift.live.parties:
        minder = shift.acting_for(row.leader) if row.leader else shift.guard(row.route)
        if minder and shift.due(row.end - ENDS_BEFORE):
            shift.act(minder, parties.end, pk=row.pk)
        elif _has_news(shift, row):
            by_dispatcher = row.kind != "gang" and ground_rules(shift.situation.book).trips_go_to_dispatcher
            teller = shift.post("dispatcher") if row.state == "announced" and by_dispatcher else minder
            shift.act(teller, parties.tell, pk=row.pk)


def _has_news(shift: Shift, row: Party) -> bool:
    if row.state == "announced":
        return not any(check_setting_out(shift.situation, party(row)))
    return bool(ground.briefing(shift.live, row).untold)


def _formations(shift: Shift) -> None:
    for leg in stations.ready(shift) if shift.live.checks_formations else ():
        crew = shift.live.crews.get(leg.run.key, ())
        left_to_us = all(shift.acting_for(duty.user) for duty in crew if duty.user)
        if left_to_us and stations.grounds(shift, departure.check_out(shift.situation, leg)):
            _make_ready(shift, leg.run, *stations.ends(leg))


def _make_ready(shift: Shift, run: Run, origin: str, towards: str) -> None:
    """The next step of the check. One that a person has made stands, also when it says that the train may not run."""
    master = shift.reporter(origin, towards)
    consist = formation_checks.latest(shift.railway, [run.key.date]).get(run.key)
    if consist is None:
        figures = USUAL | formation_checks.conditions(shift.live, run)
        named = {"train": run.number, "date": run.key.date}
        shift.act(master, formations.check_train, vehicles=STOCK_TRAIN, **figures, **named)
    elif consist.brake_tested_at is None and shift.situation.formation_required:
        shift.act(master, formations.record_brake_test, pk=consist.pk)
    elif formation_checks.forms_due(consist):
        shift.act(master, formations.issue_orders, pk=consist.pk)
