"""Where trains stand: which run goes on with another's vehicles, who is due at an origin, and standing in clear."""

import datetime as dt
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

from bilingual import Text
from dispatch.planning.network import Route
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Traffic
from dispatch.rules.citations import Refusal, out_of_sequence, own
from dispatch.rules.facts import Stance, Stay
from dispatch.rules.situation import KEPT_UNSTARTED, Situation


def may_continue(ended: Run, run: Run) -> bool:
    """Whether `run` can be made of the train that has `ended`: it starts there, later, and names no other engine."""
    engines = {ended.train.get("locomotive"), run.train.get("locomotive")} - {None, ""}
    last, first = ended.stops[-1], run.stops[0]
    return (
        ended.key != run.key and last.station == first.station and last.arrival <= first.departure and len(engines) < 2
    )


def continued(traffic: Traffic, run: Run) -> RunKey | None:
    """The run of the same day that this one is booked to take over from."""
    return _turns(traffic, run.key.date)[1].get(run.key)


def _turns(traffic: Traffic, date: dt.date) -> tuple[dict[str, list[Run]], dict[RunKey, RunKey]]:
    """The day's runs by their origins, and for each the latest train to have ended there that no other has taken."""
    if (key := ("turns", date)) not in traffic.memo:
        starting, runs = defaultdict(list), [run for run in traffic.day(date).runs.values() if run.last]
        for run in runs:
            starting[run.stops[0].station].append(run)
        traffic.memo[key] = dict(starting), pair_turns(runs)
    return cast("tuple[dict[str, list[Run]], dict[RunKey, RunKey]]", traffic.memo[key])


def pair_turns(runs: Sequence[Run]) -> dict[RunKey, RunKey]:
    """For each of the runs, which are in order of departure, the one that it is made of."""
    ending, taken = defaultdict(list), {}
    for run in sorted(runs, key=lambda run: run.stops[-1].arrival, reverse=True):
        ending[run.stops[-1].station].append(run)
    for run in runs:
        there = ending[run.stops[0].station]
        if before := next((other for other in there if may_continue(other, run)), None):
            there.remove(before)
            taken[run.key] = before.key
    return taken


def leaving_between(traffic: Traffic, date: dt.date, start: dt.datetime, end: dt.datetime) -> list[Run]:
    """The day's runs that are booked to leave their origins between the two times."""
    if (key := ("by departure", date)) not in traffic.memo:
        traffic.memo[key] = sorted(traffic.day(date).runs.values(), key=_departure)
    runs = cast("list[Run]", traffic.memo[key])
    return runs[bisect_left(runs, start, key=_departure) : bisect_right(runs, end, key=_departure)]


def _departure(run: Run) -> dt.datetime:
    return run.stops[0].departure


def taken_over(situation: Situation, run: Run) -> RunKey | None:
    """The train that has ended as booked at the run's origin and goes on as it. A cancelled one stays until stabled."""
    there = (stay for stay in situation.stays if stay.station == run.stops[0].station)
    ended = [
        other
        for stay in there
        if (other := situation.traffic.run(stay.run))
        and stay.position == other.last
        and situation.progress(other.key).cancelled_from is None
        and may_continue(other, run)
    ]
    booked = continued(situation.traffic, run)
    best = max(ended, key=lambda other: (other.key == booked, other.stops[-1].arrival), default=None)
    return best.key if best else None


def is_left(situation: Situation, stay: Stay) -> bool:
    """Whether the train has no way on by the timetable: it has ended or is cancelled, and no run is to take it over."""
    run = situation.traffic.run(stay.run)
    if run and stay.position < situation.last_stop(run):
        return False
    as_booked = situation.progress(stay.run).cancelled_from is None
    return not (
        as_booked and any(situation.progress(key).stance != Stance.STABLED for key in heirs(situation, stay.run))
    )


def stands_for(situation: Situation, run: Run) -> RunKey | None:
    """The train that has come in to go on as this run, by the timetable. It holds the place for both."""
    if run.key not in _turns(situation.traffic, run.key.date)[1] or situation.progress(run.key).position:
        return None
    before = taken_over(situation, run)
    return before if before == continued(situation.traffic, run) else None


def heirs(situation: Situation, key: RunKey) -> list[RunKey]:
    """The run that is booked to take over from this one, if there is one."""
    return [heir for heir, before in _turns(situation.traffic, key.date)[1].items() if before == key]


def due_at(situation: Situation, code: str) -> list[Stay]:
    """The runs that have not been heard of, and by the timetable stand ready at that origin."""
    if (key := ("due", code)) not in situation.memo:
        yesterday = situation.today - dt.timedelta(days=1)
        late = _turns(situation.traffic, yesterday)[0].get(code, ())
        runs = [run for run in late if situation.now <= run.stops[-1].arrival + KEPT_UNSTARTED]
        runs += _turns(situation.traffic, situation.today)[0].get(code, ())
        due = (run for run in runs if run.stops[0].departure <= situation.now and _ready(situation, run))
        situation.memo[key] = [Stay(run.key, code) for run in due]
    return cast("list[Stay]", situation.memo[key])


def _ready(situation: Situation, run: Run) -> bool:
    progress = situation.progress(run.key)
    if progress.stance != Stance.UNBEGUN or progress.cancelled_from == 0:
        return False
    before = continued(situation.traffic, run)
    earlier = situation.progress(before) if before else None
    # Until then its vehicles are another train's, which has its own claim.
    to_come = earlier and earlier.stance != Stance.STABLED and earlier.cancelled_from is None
    return not to_come and taken_over(situation, run) is None


def turning_at(situation: Situation, code: str) -> list[Run]:
    """Today's runs from a staffed station that are not yet due, but whose vehicles have come in there."""
    return [
        run
        for run in _turns(situation.traffic, situation.today)[0].get(code, ())
        if situation.now < run.stops[0].departure
        and (before := continued(situation.traffic, run))
        and situation.progress(before).station == code
        and _ready(situation, run)
    ]


def stay_of(situation: Situation, key: RunKey) -> Stay | None:
    """The place that the run holds, if it holds one."""
    run = situation.traffic.run(key)
    due = due_at(situation, run.stops[0].station) if run else []
    return next((stay for stay in (*situation.stays, *due) if stay.run == key), None)


def room_in_clear(situation: Situation, code: str) -> int:
    """How many more trains can stand there beside the through lines. A station of unknown tracks has room."""
    network = situation.network
    if code not in network.stations or not network.stations[code].tracks:
        return 1
    through = max((network.section(code, side).tracks for side in network.neighbours(code)), default=1)
    taken = sum(stay.in_clear for stay in situation.stays if stay.station == code)
    return len(network.stations[code].tracks) - through - taken


def check_stabled(situation: Situation, key: RunKey) -> Iterator[Refusal]:
    if stay_of(situation, key) is None:
        n = key.number
        detail = Text(
            f"Tåg {n} står inte på någon station. Anmäl det in, eller låt tågledaren rätta dess läge.",
            f"Train {n} does not stand at a station. Report it in, or have the dispatcher correct its position.",
        )
        yield out_of_sequence(detail)


def check_in_clear(situation: Situation, key: RunKey) -> Iterator[Refusal]:
    stay, n = stay_of(situation, key), key.number
    if stay is None:
        yield from check_stabled(situation, key)
        return
    name = situation.network.name(stay.station)
    if situation.network.staffed(stay.station):
        yield out_of_sequence(
            Text(
                f"{name} är bevakad, och ⟨tågklareraren⟩ svarar för spåren. Ingen anmälan behövs.",
                f"{name} is staffed, and its station master answers for the tracks. No report is needed.",
            )
        )
    elif stay.in_clear:
        yield out_of_sequence(Text(f"Tåg {n} är redan anmält hinderfritt.", f"Train {n} is already reported in clear."))
    elif room_in_clear(situation, stay.station) < 1:
        detail = Text(
            f"{name} har inget ledigt spår vid sidan av genomfarten. Låt tåg {n} gå vidare, eller anmäl det uppställt "
            "om det är undanväxlat.",
            f"{name} has no free track beside the through line. Let train {n} go on, or report it stabled "
            "if it has been put away.",
        )
        yield Refusal("no_track_in_clear", detail, own("unstaffed"))


class Found(NamedTuple):
    """Where a train has been found, as the stop of its run that it has reached."""

    position: int
    # The leg that it is out on, if it is on the line and keeps to its timetable.
    leg: tuple[int, int] | None = None
    # Otherwise each way that it may be on. With neither, it stands at the station.
    ways: tuple[Route, ...] = ()
    came_by: Route = ()


def locate(situation: Situation, run: Run, code: str, *, on_the_line: bool = False, towards: str = "") -> Found:
    """A train that is found at a station, or on the line beyond it. Without a direction, at its next visit there."""
    network, out = situation.network, situation.out(run.key)
    last = situation.last_stop(run) if situation.traffic.run(run.key) else 0
    position, legs = min(situation.progress(run.key).position, run.last), run.legs(network, 0, last)
    visits = [at for at in range(last + 1) if run.station(at) == code]
    visits = [at for at in visits if towards and run.station(at + 1) == towards] or visits
    first = position + bool(out and not on_the_line)
    at = next((at for at in visits if at >= first), visits[-1] if visits else None)
    if at is None:
        came_from = [
            way for way in network.stretches(code) if way[1] == run.station(position) or way[-1] in run.route()
        ]
        came_by = came_from[0][::-1] if len(came_from) == 1 else ()
        return Found(position, ways=_ways(situation, code, towards, came_by) if on_the_line else (), came_by=came_by)
    leg = next((leg for leg in legs if at < leg[1]), None)
    came_by = next((run.route(*each) for each in legs if each[1] == (leg[0] if leg else at)), ())
    if on_the_line and (leg is None or towards not in ("", run.station(at + 1))):
        return Found(at, ways=_ways(situation, code, towards, run.route(0, at)), came_by=came_by)
    # At an unstaffed station on its way a train is still in the joined section.
    if leg and (on_the_line or leg[0] < at):
        return Found(leg[0], leg, came_by=came_by)
    return Found(at, came_by=came_by)


def _ways(situation: Situation, code: str, towards: str, came_by: Route) -> tuple[Route, ...]:
    """Where nobody knows which way it went, all the ways on stay blocked."""
    ways = [way for way in situation.network.stretches(code) if towards in ("", way[1])]
    return tuple([way for way in ways if (way[1], code) != came_by[-2:]] or ways)
