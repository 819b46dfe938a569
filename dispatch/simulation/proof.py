"""Whole days at full speed, with every post simulated and the judge looking on."""

import datetime as dt
import random
import uuid
from collections import Counter
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field
from typing import Any, TypeVar

from django.db import connection

from accounts.models import User
from dispatch.formats.document import Document
from dispatch.models.journal import Entry
from dispatch.models.railways import Railway
from dispatch.planning.runs import Run, instant
from dispatch.selectors.runs import whereabouts
from dispatch.services import clock, staff, stand_ins
from dispatch.services.command import execute
from dispatch.services.days import close_day
from dispatch.services.errors import CommandError, Refused
from dispatch.services.railways import create_railway
from dispatch.simulation import rounds, slips
from dispatch.simulation.days import first_traffic_day
from dispatch.simulation.happenings import Chance, Happening
from dispatch.simulation.shift import MINUTE, Fortune, Shift
from dispatch.simulation.witness import Witness

T = TypeVar("T")
# A fixed Monday, so that a seed gives the same days whenever it is run.
USUAL_START = dt.date(2027, 6, 7)
# With trains due and none moved for this long, the day has locked up.
STANDSTILL = dt.timedelta(hours=12)
LONGEST_STEP = 60 * MINUTE
BELATED = 0.1


@dataclass
class Report:
    days: int = 0
    # A day cannot be closed while a train of the next one is out.
    closed: int = 0
    runs: int = 0
    finished: int = 0
    cancelled: int = 0
    # Those of the staff, refused or not. Setting the clock is a command too, but is counted by itself.
    commands: int = 0
    clock_steps: int = 0
    slips: int = 0
    refusals: int = 0
    violations: int = 0
    open_alarms: int = 0
    locked: bool = False
    refusals_by_code: dict[str, int] = field(default_factory=dict)
    findings: list[str] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not self.violations and not self.locked and self.finished == self.runs


class Trial(Shift):
    """A shift whose every command is counted and witnessed, and may be preceded by a slip."""

    def __init__(self, railway: Railway, document: Document, seed: int, slip_rate: float, belated: float = 0) -> None:
        self.report, self.witness = Report(), Witness(document.as_json())
        self.refused: Counter[str] = Counter()
        self._dice, self._slip_rate = random.Random(f"slips:{seed}"), slip_rate
        super().__init__(railway, Fortune(seed, loses=4, overruns=(0, 0, 0, 5, 25), belated=belated))
        self.last_moved = self.now

    def act(self, user: User | None, service: Callable[..., T], /, **arguments: Any) -> T | None:
        if user and self._dice.random() < self._slip_rate:
            self._slip()
        return super().act(user, service, **arguments)

    def _slip(self) -> None:
        """With a look of its own, since the honest round is in the middle of using this one's."""
        careless = copy(self)
        careless._slip_rate = 0
        careless.look()
        slips.slip(careless, self._dice)
        self.report.slips += 1
        self.railway, self.done = careless.railway, careless.done

    def command(self, user: User, service: Callable[..., T], /, **arguments: Any) -> T:
        if service is clock.set_clock:
            self.report.clock_steps += 1
        else:
            self.report.commands += 1
        try:
            return super().command(user, service, **arguments)
        except CommandError as error:
            self.report.refusals += 1
            self.refused.update(set(error.codes) if isinstance(error, Refused) else [type(error).__name__.lower()])
            raise

    def saw(self, entries: list[Entry]) -> None:
        self.witness.sees(entries)
        if any(entry.kind == "train_in" for entry in entries):
            self.last_moved = self.now


def simulate(
    document: Document,
    *,
    days: int = 1,
    seed: int = 0,
    slip_rate: float = 0,
    date: dt.date | None = None,
    mixed: bool = True,
) -> Report:
    """Makes a railway of its own in the database, and leaves it there. Unless `mixed`, only everyday things happen."""
    first = date or first_traffic_day(document, USUAL_START)
    railway, dispatcher, supervisor = set_up(document, first)
    trial = Trial(railway, document, seed, slip_rate, BELATED if mixed else 0)
    chance = Chance(trial, random.Random(f"chance:{seed}"), supervisor)
    dates = [first + dt.timedelta(days=n) for n in range(days)]
    agenda: list[Happening] = []
    for day in dates:
        trial.dates = [day]
        agenda += chance.of(trial.live.traffic.day(day))
        agenda += chance.besides(trial.live.traffic.day(day)) if mixed else ()
        trial.report.days += 1
        trial.report.locked = not _work_day(trial, dispatcher, agenda, day)
        _count(trial, day)
        if trial.report.locked:
            break
        trial.report.closed += _close(trial, dispatcher, day)
        _refresh_statistics(trial.report.days)
    report, violations = trial.report, trial.witness.judge.violations
    report.violations, report.open_alarms = len(violations), len(trial.live.alarms)
    report.refusals_by_code = dict(sorted(trial.refused.items()))
    report.findings[:0] = [f"{v.at.astimezone(railway.zone):%Y-%m-%d %H:%M} {v.kind}: {v.detail}" for v in violations]
    return report


def set_up(document: Document, date: dt.date) -> tuple[Railway, User, User]:
    """With its simulated dispatcher and supervisor, and the clock stopped at the start of the date."""
    name = uuid.uuid4().hex
    own = {"slug": name, "clock": "own", "formation_required": None}
    owner = User.objects.create(username=f"sim:{name}", is_superuser=True, simulated=True)
    railway = create_railway(owner, document.model_copy(update=own))
    supervisor = User.objects.create(username=f"sim:{name}:tsm", display_name="Tillsyningsman", simulated=True)
    second = User.objects.create(username=f"sim:{name}:tsm2", display_name="Arbetsledare", simulated=True)
    for user in (supervisor, second):
        execute(railway, owner, staff.enrol, user, ["supervisor"])
    for crossing in (c for section in document.sections for c in section.crossings or () if c.keeper):
        keeper, _ = User.objects.get_or_create(username=crossing.keeper, defaults={"simulated": True})
        execute(railway, owner, staff.enrol, keeper, ["keeper"])
    execute(railway, owner, stand_ins.leave, post="dispatcher")
    dispatcher = railway.stand_ins.get(post="dispatcher").user
    execute(railway, dispatcher, clock.set_clock, time=instant(date, 0, railway.zone), rate=0)
    return execute(railway, owner, stand_ins.leave_vacant).railway, dispatcher, supervisor


def _work_day(trial: Trial, dispatcher: User, agenda: list[Happening], date: dt.date) -> bool:
    """Until the date's runs are in and the line is handed back. False if that never comes."""
    rounds.work(trial)
    trial.last_moved = trial.now
    while True:
        agenda.sort(key=lambda happening: happening.at)
        while agenda and agenda[0].at <= trial.now:
            if isinstance(later := agenda.pop(0).do(), Happening):
                agenda.append(later)
            rounds.work(trial)
        left = _left(trial, date)
        others = trial.live.possessions or trial.live.blocks or trial.live.parties or trial.live.works
        if not (left or agenda or others):
            return True
        booked = [run.stops[-1].arrival for run in left]
        if trial.now > max([trial.last_moved, *booked, instant(date, 24 * 60, trial.railway.zone)]) + STANDSTILL:
            return False
        rounds.step(trial, dispatcher, min([trial.now + LONGEST_STEP, *(happening.at for happening in agenda)]))


def _close(trial: Trial, dispatcher: User, date: dt.date) -> bool:
    """The first try only shows what is open, and is not counted as a refusal."""
    try:
        Shift.command(trial, dispatcher, close_day, date=date)
    except Refused as shown:
        if "line_in_use" in shown.codes:
            return False
        trial.command(dispatcher, close_day, date=date, accept=shown.extra["seq"])
    trial.look()
    return True


def _left(trial: Trial, date: dt.date) -> list[Run]:
    situation, runs = trial.situation, trial.live.traffic.day(date).runs.values()
    return [run for run in runs if situation.progress(run.key).position < situation.last_stop(run)]


def _count(trial: Trial, date: dt.date) -> None:
    """A run has finished when the judge, too, has it at its last station."""
    report, situation, day = trial.report, trial.situation, trial.live.traffic.day(date)
    cancelled = [
        run for run in (*day.runs.values(), *day.idle.values()) if situation.progress(run.key).cancelled_from == 0
    ]
    report.cancelled += len(cancelled)
    left = _left(trial, date)
    for run in day.runs.values():
        if run in cancelled:
            continue
        report.runs += 1
        there = trial.witness.station_of(run.number, date) or run.stops[0].station
        if run not in left and there == run.stops[situation.last_stop(run)].station:
            report.finished += 1
        else:
            report.findings.append(f"{date} unfinished: train {run.number}, {whereabouts(situation, run).en}")


def _refresh_statistics(days: int) -> None:
    """The tables grow faster than PostgreSQL's own analysis looks at them."""
    if days & (days - 1) == 0:
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE")
