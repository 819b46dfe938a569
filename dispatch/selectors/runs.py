"""Where a run is, and the times at which it was reported."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from bilingual import Text
from dispatch.models.railways import Railway
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.facts import HOLDING, Stance
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.states import RunState
from dispatch.selectors import open_rows

STATES = tuple(str(state) for state in RunState if state != RunState.CANCELLED)


class Actual(NamedTuple):
    arrival: dt.datetime | None = None
    departure: dt.datetime | None = None


def state(situation: Situation, run: Run) -> RunState:
    position = situation.progress(run.key).position
    if situation.on_the_line(run.key):
        return RunState.OUT
    if position >= situation.last_stop(run):
        return RunState.FINISHED
    return RunState.STANDING if position else RunState.WAITING


def whereabouts(situation: Situation, run: Run) -> Text:
    if out := situation.on_the_line(run.key):
        span = situation.network.span(out.route)
        return Text(f"ute {span}", f"out {span}")
    progress = situation.progress(run.key)
    name = situation.network.name(progress.station or run.stops[min(progress.position, run.last)].station)
    if progress.cancelled_from == 0 and progress.stance not in HOLDING:
        return Text("inställt", "cancelled")
    if (
        state(situation, run) == RunState.FINISHED
        and progress.station in ("", run.stops[-1].station)
        and progress.position
    ):
        return Text(f"framme i {name}", f"arrived at {name}")
    if progress.stance == Stance.STABLED:
        return Text(f"uppställt i {name}", f"stabled at {name}")
    return Text(f"står i {name}", f"at {name}")


def actuals(railway: Railway, dates: Iterable[dt.date]) -> dict[RunKey, dict[int, Actual]]:
    """For each run, by which of its stops. One query."""
    found: dict[RunKey, dict[int, Actual]] = defaultdict(dict)
    wanted, nothing = set(dates), Actual()
    reports = open_rows.reports(railway, min(wanted), max(wanted)) if wanted else []
    for train, date, start, end, out_at, in_at in reports:
        if date in wanted:
            times = found[RunKey(train, date)]
            times[start] = Actual(times.get(start, nothing).arrival, out_at)
            if in_at:
                times[end] = Actual(in_at, times.get(end, nothing).departure)
    return dict(found)
