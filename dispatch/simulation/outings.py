"""Every kind of body that is not a train, set going by chance. The simulated staff bring each one home."""

from collections.abc import Callable

from dispatch.models.reporting import Clearance
from dispatch.rules.dangers import MISHAPS
from dispatch.rules.lineside import WORK_KINDS
from dispatch.services import bankers, blocks, parties, possession_requests, shunting, station_work
from dispatch.simulation.occasions import Happening, Occasion
from dispatch.simulation.shift import MINUTE


def banker(on: Occasion) -> None:
    network, run = on.shift.network, on.run
    start, end = next(leg for leg in run.legs(network) if on.at < leg[1])
    first, last = run.stops[start].station, run.stops[end].station
    track = next(iter(network.stations[first].tracks), "")
    returns = on.dice.random() < 0.7
    named = {"from_station": first, "to_station": last, **on.train}
    on.order(bankers.order_banker, may_be_pushed=True, returns=returns, track=track, **named)


def long_movement(on: Occasion) -> None:
    """Through stations, and perhaps with a gang under another supervisor on its way."""
    start = on.shift.now + on.dice.randint(1, 60) * MINUTE
    times = {"start": start, "end": start + on.dice.randint(10, 30) * MINUTE}
    _request(on, kind=on.dice.choice(("vehicles", "trolley")), **on.stretch(on.dice.randint(2, 4)), **times)
    if on.dice.random() < 0.5:
        _request(on, kind="work", **on.stretch(), **times)


def mishap(on: Occasion) -> object:
    def befalls(out: Clearance) -> Happening | None:
        block = on.order(blocks.report_mishap, kind=on.dice.choice(sorted(MISHAPS)), **on.train)
        return on.later(1, 15, _help, on, block.pk, out.route) if block else None

    return on.when_out(befalls)


def shunt(on: Occasion) -> None:
    """Beyond the station's limit, or along a spur if that is what lies there."""
    if neighbours := on.shift.network.neighbours(on.station):
        named = {"from_station": on.station, "to_station": on.dice.choice(neighbours), "leader": "Växlaren"}
        on.shift.act(on.shift.master(on.station), shunting.begin, minutes=on.dice.randint(3, 9), **named)


def party(on: Occasion) -> None:
    kind = on.dice.choice(("gang", "b_vehicle", "b_vehicle", "c_vehicle"))
    on.order(parties.announce, kind=kind, minutes=on.dice.randint(10, 50), name="Banvakten", **on.stretch())


def work_in_a_station(on: Occasion) -> None:
    shift, kind = on.shift, on.dice.choice(sorted(WORK_KINDS))
    track = on.dice.choice(["", *shift.network.stations[on.station].tracks])
    named = {"station": on.station, "kind": kind, "track": track, "minutes": on.dice.randint(10, 40)}
    shift.act(shift.guard([on.station]), station_work.open_work, **named)


def _help(on: Occasion, obstruction: int, route: list[str]) -> None:
    now, (a, b) = on.shift.now, (route[0], route[-1] if route[-1] != route[0] else route[1])[:: on.dice.choice((1, -1))]
    times = {"start": now + 2 * MINUTE, "end": now + 25 * MINUTE}
    _request(on, kind="vehicles", from_station=a, to_station=b, assists=obstruction, **times)


def _request(on: Occasion, **particulars: object) -> None:
    on.shift.act(on.supervisor(), possession_requests.request, **particulars)


# With the share of the trains that each happens near.
KINDS: dict[Callable[[Occasion], object], float] = {
    banker: 0.16,
    long_movement: 0.16,
    mishap: 0.1,
    shunt: 0.16,
    party: 0.2,
    work_in_a_station: 0.16,
}
