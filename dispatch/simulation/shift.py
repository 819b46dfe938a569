"""The simulated staff of one railway: who they are, what they see, and the one way in which they act."""

import datetime as dt
import random
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from typing import Any, TypeVar

from accounts.models import User
from dispatch.models.journal import Entry
from dispatch.models.railways import Railway
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.reporting import reporting_station
from dispatch.selectors.live import Live
from dispatch.services import duties
from dispatch.services.command import execute
from dispatch.services.errors import CommandError
from dispatch.services.stand_ins import marked

T = TypeVar("T")
MINUTE = dt.timedelta(minutes=1)
# Kinds of journal entry that change nothing but clearances and where the trains are.
ROUTINE = {"clock_set", "clearance_requested", "clearance_granted", "train_out", "train_in"}


@dataclass(frozen=True)
class Fortune:
    """Chance as a function of the seed and the thing itself, so that the staff need remember nothing."""

    seed: int = 0
    # The most minutes that a train loses between two stations, and that a gang stays past its time.
    loses: int = 0
    overruns: tuple[int, ...] = (0,)
    # The share of the reports that are entered some minutes after the event, with its time.
    belated: float = 0

    def dice(self, *about: object) -> random.Random:
        return random.Random(f"{self.seed}:{about}")

    def lost(self, run: RunKey, at: int) -> dt.timedelta:
        return MINUTE * max(0, self.dice(str(run), at).randint(-3 * self.loses, self.loses))

    def lag(self, run: RunKey, at: int, step: str) -> dt.timedelta:
        dice = self.dice(str(run), at, step)
        return MINUTE * dice.randint(1, 3) * (dice.random() < self.belated)

    def overrun(self, start: dt.datetime) -> dt.timedelta:
        return MINUTE * self.dice(start.timestamp()).choice(self.overruns)


class Shift:
    """Everything is read afresh by `look`, so a person can take any post between two rounds."""

    def __init__(self, railway: Railway, fortune: Fortune | None = None) -> None:
        self.railway, self.fortune = railway, fortune or Fortune()
        self.done = 0
        # Dates whose runs are worked to their end, however late.
        self.dates: list[dt.date] = []
        self.live = Live(railway)
        self._stand_ins: list[tuple[str, User]] | None = None
        self._news: list[str] = []
        # The runs to be worked, and the hour and dates for which they were listed.
        self._runs: tuple[object, list[Run]] | None = None
        self.look()

    def look(self) -> None:
        """Reading is most of the cost, so what mere train reports and the clock cannot have changed is kept."""
        old, new = self.live, Live(self.railway)
        if ROUTINE.issuperset(self._news) and old.railway.seq + len(self._news) == self.railway.seq:
            new.blocks, new.possessions, new.single_lines = old.blocks, old.possessions, old.single_lines
            new.duties, new.meet_changes = old.duties, old.meet_changes
        else:
            self._stand_ins, self._runs = None, None
        self.live, self._news = new, []
        self.situation, self.network, self.now = self.live.situation, self.live.network, self.live.now
        # The next moment at which there is something to do.
        self.wake: dt.datetime | None = None

    @property
    def unfinished(self) -> list[Run]:
        situation, traffic = self.situation, self.live.traffic
        listed_for = (self.now.replace(minute=0, second=0, microsecond=0), tuple(self.dates))
        if self._runs is None or self._runs[0] != listed_for:
            runs = [*(run for date in self.dates for run in traffic.day(date).runs.values()), *situation.current_runs()]
        else:
            runs = self._runs[1]
        left = [run for run in dict.fromkeys(runs) if situation.progress(run.key).position < situation.last_stop(run)]
        self._runs = listed_for, left
        return left

    def due(self, at: dt.datetime) -> bool:
        if at > self.now:
            self.wake = min(self.wake or at, at)
        return at <= self.now

    def act(self, user: User | None, service: Callable[..., T], /, **arguments: Any) -> T | None:
        """None if the post is not simulated, or the command is refused."""
        if user is None:
            return None
        try:
            value = self.command(user, service, **arguments)
        except CommandError:
            return None
        self.done += 1
        return value

    def command(self, user: User, service: Callable[..., T], /, **arguments: Any) -> T:
        outcome = execute(self.railway, user, service, **arguments)
        self.railway = outcome.railway
        self._news += [entry.kind for entry in outcome.entries]
        self.saw(outcome.entries)
        return outcome.value

    def saw(self, entries: list[Entry]) -> None:
        """Hears of the entries of each command that went through."""

    # Each of these gives the account to act by, or None where a person holds the post or nobody does.

    def on_duty(self, code: str) -> User | None:
        duty = self.live.duties.get(code)
        return duty.user if duty and duty.user.simulated else None

    def master(self, code: str) -> User | None:
        """Whoever takes the station's steps."""
        return self.post("dispatcher") if self.network.crew_worked(code) else self.on_duty(code)

    def speaker(self, run: RunKey, own_end: str, other_end: str) -> User | None:
        """Who asks and reports for a train: where crews work the station its own crew, or else the dispatcher."""
        if not self.network.crew_worked(own_end):
            return self.reporter(own_end, other_end)
        on_board = (duty.user for duty in self.live.crews.get(run, ()))
        people = [self.acting_for(user) for user in on_board if user and not user.simulated]
        if people:
            return people[0] if all(people) else None
        return self.post("crew") or self.post("dispatcher")

    def boarded(self, run: RunKey, user: User | None) -> User | None:
        """The same account. If it is that of the simulated crews, it first takes the train."""
        if user is None or user != self.post("crew") or any(d.user == user for d in self.live.crews.get(run, ())):
            return user
        running = self.live.traffic.run(run) and self.situation.progress(run).cancelled_from != 0
        return user if running and self.act(user, duties.join_crew, train=run.number, date=run.date) else None

    def reporter(self, own_end: str, other_end: str) -> User | None:
        station = reporting_station(self.situation, own_end, other_end)
        return self.master(station) if station else self.post("dispatcher")

    def guard(self, route: list[str]) -> User | None:
        """An end station of a piece of line. A person at either end keeps the say."""
        held = {*self.live.duties, *self.network.crew_worked_stations}
        masters = [self.master(code) for code in self.network.ends(route) if code in held]
        if not self.network.ends(route):
            return self.post("dispatcher")
        return masters[0] if masters and all(masters) else None

    def post(self, post: str) -> User | None:
        return next((user for held, user in self.stand_ins if held == post), None)

    def acting_for(self, user: User) -> User | None:
        if user.simulated:
            return user
        if ("person", user) not in self.stand_ins:
            return None
        # Never saved: it marks the journal's entries and the signatures as the simulator's.
        double = copy(user)
        double.simulated, double.display_name = True, marked(user.name, self.railway.language)
        return double

    @property
    def stand_ins(self) -> list[tuple[str, User]]:
        if self._stand_ins is None:
            rows = self.railway.stand_ins.select_related("user").order_by("id")
            self._stand_ins = [(row.post, row.user) for row in rows]
        return self._stand_ins
