"""The books' rarer procedures, begun by chance. The simulated staff see each one to its end."""

from collections.abc import Callable
from functools import partial
from typing import Any

from dispatch.models.possessions import Possession
from dispatch.models.reporting import Clearance
from dispatch.rules import meets as meet_rules
from dispatch.rules.vocabulary.kinds import CrewPost
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.services import (
    blocks,
    crew_orders,
    duties,
    keys,
    meets,
    possession_requests,
    possessions,
    restrictions,
    setting_back,
    shunting,
    station_work,
)
from dispatch.simulation import upsets
from dispatch.simulation.occasions import Happening, Occasion
from dispatch.simulation.shift import MINUTE

# No train is held for one that is booked at the place more than this much later.
WORTH_WAITING = 60 * MINUTE


def sets_back(on: Occasion) -> object:
    """From a tree or for no stated reason, or only to get a run."""

    def stalls(out: Clearance) -> None:
        way = on.dice.random()
        if way < 0.5:
            on.order(blocks.report_obstruction, from_station=out.route[-2], to_station=out.route[-1], cause="Träd")
        master = on.shift.reporter(out.from_station, out.to_station)
        on.shift.act(master, setting_back.allow, pk=out.pk, run_up=way > 0.8)

    return on.when_out(stalls)


def key_with_a_train(on: Occasion) -> Happening:
    def hand_over() -> None:
        if key := on.order(keys.add, number=f"K{on.dice.randrange(10_000)}", station=on.station):
            on.shift.act(on.shift.master(on.station), keys.issue, pk=key.pk, holder="Tågbefälhavaren", **on.train)

    return Happening(on.run.stops[on.at].departure - MINUTE, hand_over)


def new_meet(on: Occasion) -> Happening | None:
    """Or a new overtaking. Now and then it is undone."""
    situation, run = on.shift.situation, on.run
    moves = [
        move
        for other in on.shift.unfinished
        for move in meet_rules.possible_new(situation, run, other)
        if other.stops[move.advancing_new].arrival < run.stops[move.held_new].departure + WORTH_WAITING
        and not any(meet_rules.check_move(situation, move))
    ]
    if not moves:
        return None
    move = on.dice.choice(moves)
    pair = {"held": run.number, "advancing": move.advancing.number, "date": run.key.date}
    change = on.order(meets.move_meet, station=move.station, new=True, **pair)
    return on.later(1, 15, on.order, meets.undo, pk=change.pk) if change and on.dice.random() < 0.3 else None


def one_track_closed_later(on: Occasion) -> Happening | None:
    start = on.shift.now + on.dice.randint(5, 25) * MINUTE
    return upsets.one_track_closed(on, start=start, meets_bind=on.dice.random() < 0.7)


def restriction_in_a_station(on: Occasion) -> Happening | None:
    if on.dice.random() < 0.5:
        row = on.order(restrictions.impose, station=on.station, speed=10, cause="Växelfel")
    else:
        row = on.order(restrictions.report_crossing, station=on.station, crossing="Stationsvägen")
    return on.later(20, 60, on.order, restrictions.lift, pk=row.pk) if row else None


def work_planned_in_a_station(on: Occasion) -> None:
    track = on.dice.choice(["", *on.shift.network.stations[on.station].tracks])
    _request(on, kind="work", from_station=on.station, to_station=on.station, track=track, **_soon(on))


def uncoupling(on: Occasion) -> None:
    (a, b), leaves = on.run.route(on.at, on.at + 1), on.run.stops[on.at].departure
    times = {"start": leaves, "end": leaves + on.dice.randint(15, 30) * MINUTE}
    _request(on, kind="vehicles", from_station=a, to_station=b, behind=on.run.number, uncoupled=True, **times)


def work_until_the_train(on: Occasion) -> None:
    onward = on.run.route(on.at)[-2:]
    named = {"from_station": onward[0], "to_station": onward[1], "until_train": on.run.number}
    _request(on, kind="work", start=on.shift.now, **named)


def granted_by_a_station(on: Occasion) -> None:
    """After a word from the other end."""
    shift, route = on.shift, on.shift.network.joined(on.run.route(on.at, on.at + 1))
    if shift.situation.book.station_may_grant and route[0] != route[-1]:
        row = _request(on, kind="work", from_station=route[0], to_station=route[-1], **_soon(on))
        if row and shift.act(shift.master(route[-1]), possessions.consult, pk=row.pk):
            shift.act(shift.master(route[0]), possessions.grant, pk=row.pk)


def something_left_behind(on: Occasion) -> Happening | None:
    """A possession is handed back with wagons on the line, or with a restriction."""
    shift = on.shift

    def hand_back(row: Possession) -> Happening | None:
        if not any(each.pk == row.pk and each.state == PossessionState.STARTED for each in shift.live.possessions):
            return None
        clear = partial(shift.act, shift.acting_for(row.reporter), possessions.report_clear, pk=row.pk)
        if on.dice.random() < 0.6:
            posts = [shift.network.stations[code].km or 0 for code in row.route]
            clear(wagons_left="2 grusvagnar", km_from=sum(posts) / len(posts))
        elif clear(speed=15):
            return on.later(20, 60, on.order, restrictions.lift, pk=shift.railway.restrictions.latest("pk").pk)
        return None

    times = _soon(on)
    row = _request(on, kind=on.dice.choice(("work", "vehicles")), **on.stretch(), **times)
    return Happening(times["start"] + 5 * MINUTE, partial(hand_back, row)) if row else None


def wagons_left_on_a_spur(on: Occasion) -> Happening | None:
    shift, line = on.shift, on.shift.network
    spurs = [way for s in line.sections if s.spur for way in ((s.a, s.b), (s.b, s.a)) if line.staffed(way[0])]
    if not spurs:
        return None
    a, b = on.dice.choice(spurs)
    key = next((key.number for key in shift.live.keys if key.station == a and not key.holder), "")
    named = {"from_station": a, "to_station": b, "leader": "Växlaren", "key_number": key}
    trip = shift.act(shift.master(a), shunting.begin, minutes=15, **named)
    back = partial(shift.act, shift.master(a), shunting.end, wagons_left="3 timmervagnar")
    return on.later(3, 10, back, pk=trip.pk) if trip else None


def current_off(on: Occasion) -> None:
    ends = on.stretch()
    if on.shift.network.section(*ends.values()).electrified and (centre := on.shift.post("dispatcher")):
        _request(on, kind="current", control_centre=centre.username, **ends, **_soon(on))


def station_masters_order(on: Occasion) -> Happening:
    def give() -> None:
        named = {"form": "S10", "text": "Sakta genom växeln.", **on.train}
        on.shift.act(on.shift.master(on.station), crew_orders.order_crew, **named)

    return Happening(on.run.stops[on.at].departure - MINUTE, give)


def guard_changes_track(on: Occasion) -> None:
    shift, station = on.shift, on.shift.network.stations[on.run.stops[on.at + 1].station]
    guard = shift.post("crew") if shift.situation.book.guard_moves_meets and station.tracks else None
    if shift.act(guard, duties.join_crew, post=CrewPost.GUARD, **on.train):
        track = on.dice.choice(station.tracks)
        shift.act(guard, station_work.change_track, station=station.code, track=track, **on.train)


def _soon(on: Occasion) -> dict[str, Any]:
    """Before the train, or after it."""
    start = on.shift.now + on.dice.choice((0, 35, 50)) * MINUTE
    return {"start": start, "end": start + on.dice.randint(12, 25) * MINUTE}


def _request(on: Occasion, **particulars: Any) -> Possession | None:
    return on.shift.act(on.supervisor(), possession_requests.request, **particulars)


# With the share of the trains that each happens near.
KINDS: dict[Callable[[Occasion], object], float] = {
    sets_back: 0.1,
    key_with_a_train: 0.1,
    new_meet: 0.12,
    one_track_closed_later: 0.15,
    restriction_in_a_station: 0.04,
    work_planned_in_a_station: 0.08,
    uncoupling: 0.08,
    work_until_the_train: 0.06,
    granted_by_a_station: 0.05,
    something_left_behind: 0.1,
    wagons_left_on_a_spur: 0.06,
    current_off: 0.08,
    station_masters_order: 0.04,
    guard_changes_track: 0.06,
}
