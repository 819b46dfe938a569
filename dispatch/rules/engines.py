"""Which later trains a cancellation leaves without their engine or railcar."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.runs import Run, RunKey
from dispatch.rules import places
from dispatch.rules.citations import own
from dispatch.rules.situation import Caution, Situation


class Stranded(NamedTuple):
    """`run` was to take over from `after`, but the engine stays at `station`."""

    run: Run
    after: Run
    station: str


def goes_on_as(situation: Situation, date: dt.date) -> dict[RunKey, Run]:
    """Each run's next with the same engine: by the roster where the timetable names one, or else by where trains turn.

    Cancelled runs keep their places, or their neighbours would be paired anew.
    """
    day = situation.traffic.day(date)
    cancelled = (run for run in day.idle.values() if situation.progress(run.key).cancelled_from == 0)
    runs = sorted((r for r in (*day.runs.values(), *cancelled) if r.last), key=lambda run: run.stops[0].departure)
    rostered, following = defaultdict(list), dict[RunKey, Run]()
    for run in runs:
        if name := run.train.get("locomotive"):
            rostered[name].append(run)
    for turns in rostered.values():
        # Two runs at once cannot share an engine, so the name is then only that of a class.
        if all(one.stops[-1].arrival <= other.stops[0].departure for one, other in pairwise(turns)):
            following |= {one.key: other for one, other in pairwise(turns)}
    by_key, provided = {run.key: run for run in runs}, {run.key for run in following.values()}
    turning = places.pair_turns(runs).items()
    return {before: by_key[key] for key, before in turning if key not in provided} | following


def stranded(situation: Situation, run: Run, at: int) -> list[Stranded]:
    """If the run ends at its stop `at`: the engine's later runs, up to one that starts where it then stands."""
    following = goes_on_as(situation, run.key.date)
    station, found, seen = _stands(situation, following, run, at), [], {run.key}
    while (later := following.get(run.key)) and later.key not in seen and not situation.has_left(later.key, 0):
        seen.add(later.key)
        if situation.last_stop(later) > 0:
            if later.stops[0].station == station:
                break
            found.append(Stranded(later, run, station))
        run = later
    return found


def _stands(situation: Situation, following: dict[RunKey, Run], run: Run, at: int) -> str:
    """Where the engine stays. If the run before was cancelled too, it never came to this one."""
    earlier = {later.key: key for key, later in following.items()}
    while at == 0 and (key := earlier.pop(run.key, None)):
        before, cancelled_from = situation.traffic.timetable(key), situation.progress(key).cancelled_from
        if before is None or cancelled_from is None:
            break
        run, at = before, min(cancelled_from, before.last)
    return run.stops[at].station


def warn(situation: Situation, found: list[Stranded]) -> Iterator[Caution]:
    for run, after, station in found:
        name, there = run.train.get("locomotive"), situation.network.name(station)
        engine = Text.verbatim(name) if name else Text("lok eller motorvagn", "an engine or railcar")
        train = (
            f"{run.number} ({situation.network.name(run.stops[0].station)} {situation.clock(run.stops[0].departure)})"
        )
        detail = Text(
            f"Tåg {train} blir utan {engine.sv}, som skulle komma med tåg {after.number} men blir kvar i {there}. "
            "Ställ in det också, eller ordna ett annat fordon.",
            f"Train {train} is left without {engine.en}, which was to come with train {after.number} but stays at "
            f"{there}. Cancel it too, or find it another.",
        )
        yield Caution("loses_engine", detail, own("timetable"))
