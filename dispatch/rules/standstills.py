"""Ways other than a circle of meets in which two trains come to wait for each other for ever."""

import datetime as dt
from collections.abc import Iterator

from dispatch.planning.runs import Run
from dispatch.rules.facts import Movement
from dispatch.rules.meets import Wait, open_waits, settled
from dispatch.rules.situation import FORGOTTEN, Situation
from dispatch.rules.vocabulary.states import ClearanceState

# A meet counts from this long before its time.
SOON = dt.timedelta(hours=1)


def grants_in_the_way(situation: Situation) -> Iterator[tuple[Movement, Wait]]:
    """Grants that cannot be used before another train has come, and that keep that very train out."""
    for movement in situation.movements:
        run = situation.traffic.run(movement.run)
        if run is None or movement.state != ClearanceState.GRANTED or not movement.holds:
            continue
        for wait in open_waits(situation, run):
            other = situation.traffic.run(wait.other)
            if other is None or wait.at >= movement.end:
                continue
            out = situation.out(other.key)
            start = out.end if out else situation.progress(other.key).position
            if (
                situation.network.tracks(other.route(start, wait.other_at + (wait.kind == "overtaking")))
                & movement.tracks
            ):
                yield movement, wait
                break


def meets_at_unstaffed_stations(situation: Situation) -> list[Wait]:
    """One wait for each such meet that is near in time and is not being moved, the earliest first."""
    network, ahead = situation.network, settled(situation)
    found: dict[object, tuple[dt.datetime, Wait]] = {}
    for run in () if situation.relaxed else situation.current_runs():
        if all(network.staffed(code) for code in run.route()) or run.stops[0].departure > situation.now + SOON:
            continue
        for wait in open_waits(ahead, run) if _awake(situation, run) else ():
            time = run.stops[wait.at].arrival
            on_the_line = 0 < wait.at < situation.last_stop(run) and not run.reverses(wait.at)
            if on_the_line and not network.staffed(wait.station) and time <= situation.now + SOON:
                found.setdefault((frozenset((wait.run, wait.other)), wait.station), (time, wait))
    return [wait for _, wait in sorted(found.values())]


def _awake(situation: Situation, run: Run) -> bool:
    position = situation.progress(run.key).position
    late = situation.expected(run, run.last)
    return position < run.last and (position > 0 or run.stops[-1].arrival + late + FORGOTTEN > situation.now)
