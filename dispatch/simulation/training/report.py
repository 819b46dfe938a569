"""How a practice went: the delay caused, and each refused attempt with the rule behind it."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from bilingual import Text
from dispatch.models.practice import Practice
from dispatch.rules import handbook
from dispatch.rules.citations import Citation
from dispatch.selectors.live import Live
from dispatch.selectors.runs import actuals
from dispatch.simulation.shift import MINUTE


class TrainMinutes(NamedTuple):
    train: str
    minutes: int


class Attempt(NamedTuple):
    at: dt.datetime
    text: Text
    rules: list[Citation | str]


@dataclass(frozen=True)
class Report:
    practice: Practice
    delays: list[TrainMinutes]
    refused: list[Attempt]
    early_reports: list[TrainMinutes]

    @property
    def delay_minutes(self) -> int:
        return sum(delay.minutes for delay in self.delays)


def report(live: Live, practice: Practice) -> Report:
    delays = list(_delays(live, practice.ended_at or live.now))
    return Report(practice, delays, list(_attempts(live, practice)), list(_early_reports(live, practice)))


def _delays(live: Live, now: dt.datetime) -> Iterator[TrainMinutes]:
    """How late each train was when last reported, or is by now, beyond the delay that it was given."""
    situation, runs = live.situation, live.situation.current_runs()
    reported = actuals(live.railway, {run.key.date for run in runs})
    for run in runs:
        at = min(situation.progress(run.key).position, run.last)
        arrived, left = reported.get(run.key, {}).get(at, (None, None))
        times = [(left, run.stops[at].departure) if left else (arrived, run.stops[at].arrival)]
        if out := situation.out(run.key):
            times.append((now, run.stops[min(out.end, run.last)].arrival))
        elif at < situation.last_stop(run):
            times.append((now, run.stops[at].departure))
        late = max((actual - booked for actual, booked in times if actual), default=dt.timedelta())
        if (minutes := (late - situation.expected(run, at)) // MINUTE) > 0:
            yield TrainMinutes(run.number, minutes)


def _attempts(live: Live, practice: Practice) -> Iterator[Attempt]:
    entries = live.railway.entries.filter(seq__gt=practice.first_seq, kind="refused", simulated=False)
    for entry in entries.order_by("seq"):
        # Being shown what is open is how a handover goes, and no mistake.
        if cited := [reason["rule"] for reason in entry.data["reasons"] if reason["code"] != "handover_needed"]:
            yield Attempt(entry.at, entry.text, [handbook.find_citation(rule) or rule for rule in dict.fromkeys(cited)])


def _early_reports(live: Live, practice: Practice) -> Iterator[TrainMinutes]:
    """Trains that the trainee reported in before they could have come: the one mistake that no rule can refuse."""
    own = live.railway.entries.filter(seq__gt=practice.first_seq, kind="train_in", simulated=False)
    for clearance in live.railway.clearances.filter(state="in", in_seq__in=own.values("seq")).order_by("in_seq"):
        run = live.traffic.timetable(clearance.run)
        if run and clearance.end <= run.last and clearance.out_at and clearance.in_at:
            comes = clearance.out_at + (run.stops[clearance.end].arrival - run.stops[clearance.start].departure)
            if (minutes := (comes - clearance.in_at) // MINUTE) > 0:
                yield TrainMinutes(run.number, minutes)
