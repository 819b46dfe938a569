"""Everything that a rule may ask about a railway at one moment."""

import datetime as dt
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from dispatch.planning.network import Network, Track
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage, Traffic
from dispatch.rules.books import RuleBook
from dispatch.rules.citations import Refusal
from dispatch.rules.facts import (
    HOLDING,
    Block,
    Booking,
    CarriedKey,
    Departure,
    Given,
    Move,
    Movement,
    Progress,
    SingleLine,
    Stay,
    Unsigned,
)
from dispatch.rules.formation.verdict import Saved
from dispatch.rules.lineside import Banker, Knowledge, Party, Shunting, Work
from dispatch.rules.restrictions import Restriction
from dispatch.rules.vocabulary.codes import RefusalCode
from dispatch.rules.vocabulary.states import ClearanceState

# On a relaxed railway these only warn. Nothing relaxes an occupied or blocked section.
RELAXABLE: frozenset[RefusalCode] = frozenset(
    {"meet_pending", "meet_at_unstaffed_station", "train_at_unstaffed_station"}
)
# Lists and the forecast leave out a train that has not started this long after its time.
FORGOTTEN = dt.timedelta(hours=2)
# How long after its booked arrival a run of an earlier day is still listed, unless it holds a place.
KEPT_STANDING, KEPT_UNSTARTED = dt.timedelta(hours=12), dt.timedelta(hours=2)

ABOUT_TO_LEAVE = dt.timedelta(hours=1)


# Named, since a situation is pickled to be sent to the solver's process.
def _none(*_: object) -> None:
    return None


def _empty(*_: object) -> tuple[()]:
    return ()


def _nothing_sent(keeper: str) -> Knowledge:
    return Knowledge()


@dataclass(frozen=True)
class Situation:
    book: RuleBook
    relaxed: bool
    now: dt.datetime
    traffic: Traffic
    progress: Callable[[RunKey], Progress]
    movements: Sequence[Movement] = ()
    blocks: Sequence[Block] = ()
    bookings: Sequence[Booking] = ()
    unsigned: Sequence[Unsigned] = ()
    moves: Sequence[Move] = ()
    formation_required: bool = False
    single_lines: Sequence[SingleLine] = ()
    # The plan's standing possessions of a date that are not yet among the bookings.
    planned: Callable[[dt.date], Sequence[Booking]] = _empty
    stays: Sequence[Stay] = ()
    # Trains found on the line off their timetables.
    strays: Sequence[Movement] = ()
    bankers: Sequence[Banker] = ()
    shuntings: Sequence[Shunting] = ()
    parties: Sequence[Party] = ()
    works: Sequence[Work] = ()
    restrictions: Sequence[Restriction] = ()
    # The track that a run has been given at one of its stops, in place of the booked one.
    changed_track: Callable[[RunKey, int], str | None] = _none
    # By a keeper's username.
    knowledge: Callable[[str], Knowledge] = _nothing_sent
    # The orders that stand on a subject.
    given: Callable[[str], Sequence[Given]] = _empty
    # The subjects of the alarms that have been raised.
    alarmed: Sequence[str] = ()
    # The usernames of a run's crew.
    crew: Callable[[RunKey], Sequence[str]] = _empty
    # The order by which the stations hear of a run's timetable.
    announced_by: Callable[[Run], int | None] = _none
    # Single-line working that is ordered and has yet to begin.
    single_lines_ahead: Sequence[SingleLine] = ()
    # Those within the book's intervals between following trains.
    departures: Sequence[Departure] = ()
    # When a run was last reported in.
    arrived: Callable[[RunKey], dt.datetime | None] = _none
    day_began_at: dt.datetime | None = None
    closed_date: dt.date | None = None
    carried_keys: Sequence[CarriedKey] = ()
    # The usernames of those who have signed an order.
    signers: Callable[[int], Sequence[str]] = _empty
    # A run's latest formation check.
    formation: Callable[[RunKey], Saved | None] = _none
    # The id of the plan in force on a date.
    plan_on: Callable[[dt.date], int | None] = _none

    @cached_property
    def memo(self) -> dict[object, Any]:
        """For what follows from the situation alone, such as the claims."""
        return {}

    @property
    def network(self) -> Network:
        return self.traffic.network

    @cached_property
    def today(self) -> dt.date:
        return self.now.astimezone(self.traffic.zone).date()

    def clock(self, at: dt.datetime) -> str:
        return f"{at.astimezone(self.traffic.zone):%H:%M}"

    @cached_property
    def _by_run(self) -> dict[RunKey, list[Movement]]:
        grouped: dict[RunKey, list[Movement]] = {}
        for movement in self.movements:
            grouped.setdefault(movement.run, []).append(movement)
        return grouped

    def movements_of(self, run: RunKey) -> list[Movement]:
        return self._by_run.get(run, [])

    def out(self, run: RunKey) -> Movement | None:
        return next((movement for movement in self.movements_of(run) if movement.state == ClearanceState.OUT), None)

    def on_the_line(self, run: RunKey) -> Movement | None:
        """As `out`, but also where it has been found off its timetable."""
        return self.out(run) or next((stray for stray in self.strays if stray.run == run), None)

    def worked(self, tracks: Iterable[Track]) -> frozenset[Track]:
        """The tracks that a train booked over these takes, which under single-line working is the other one."""
        closed = {track for working in self.single_lines for track in working.closed}
        return frozenset(track._replace(number=1 - track.number) if track in closed else track for track in tracks)

    def tracks_for(self, leg: Passage) -> frozenset[Track]:
        return self.worked(self.traffic.tracks(leg))

    def tracks_booked(self, leg: Passage) -> frozenset[Track]:
        """For planning: as `tracks_for`, and with single-line working that will have begun by the leg's time."""
        closed = {t for each in self.single_lines_ahead if each.start and each.start <= leg.enters for t in each.closed}
        return frozenset(t._replace(number=1 - t.number) if t in closed else t for t in self.tracks_for(leg))

    def track_at(self, run: Run, at: int) -> str:
        """The station track that the run takes at its stop `at`, if that is known."""
        return self.changed_track(run.key, at) or run.stops[at].track

    def signed(self, subject: str) -> bool:
        return any(order.signed for order in self.given(subject))

    def holders(self, tracks: Iterable[Track]) -> list[Movement]:
        wanted = frozenset(tracks)
        return [m for m in (*self.movements, *self.strays) if m.holds and m.tracks & wanted]

    def has_left(self, run: RunKey, at: int) -> bool:
        out = self.out(run)
        return (out.end if out else self.progress(run).position) > at

    def last_stop(self, run: Run) -> int:
        """Where the run ends; a cancellation counts from the moment it is issued."""
        cancelled_from = self.progress(run.key).cancelled_from
        return run.last if cancelled_from is None else min(cancelled_from, run.last)

    def legs_left(self, run: Run) -> list[tuple[int, int]]:
        """A grant through a station that has opened since stands, so open grants keep their own legs."""
        at, end = self.progress(run.key).position, self.last_stop(run)
        granted = {m.start: m.end for m in self.movements_of(run.key) if m.state != ClearanceState.REQUESTED}
        if not granted:
            return run.legs(self.network, at, end)
        legs = []
        while at < end:
            legs.append((at, granted.get(at) or run.legs(self.network, at, end)[0][1]))
            at = legs[-1][1]
        return legs

    def expected(self, run: Run, at: int) -> dt.timedelta:
        """The stated delay of a run at one of its stops."""
        progress = self.progress(run.key)
        return dt.timedelta(minutes=progress.delay_minutes if at >= progress.delay_from else 0)

    def current_runs(self) -> list[Run]:
        """Today's runs, those of earlier dates that reach into today or are under way, and tomorrow's first."""
        return list(self._current_runs.values())

    def is_laid_up(self, key: RunKey) -> bool:
        """Whether its day is closed, and nobody has asked for the line for it since. Its orders can then wait."""
        return self.closed_date is not None and key.date <= self.closed_date and not self.movements_of(key)

    def is_current(self, key: RunKey) -> bool:
        return key in self._current_runs

    @cached_property
    def _current_runs(self) -> dict[RunKey, Run]:
        today = self.today
        midnight = dt.datetime.combine(today, dt.time(), self.traffic.zone)
        soon = self.now + ABOUT_TO_LEAVE
        found = {
            run.key: run
            for date in self.traffic.dates(self.now, soon)
            for run in self.traffic.day(date).runs.values()
            if date == today or self._current(run, midnight, soon)
        }
        held = [stay.run for stay in self.stays if stay.run not in found]
        for key in self._by_run:
            if key not in found and (run := self.traffic.run(key)):
                found[key] = run
        for key in held:
            if (run := self.traffic.run(key)) and self.progress(key).position < self.last_stop(run):
                found[key] = run
        return found

    def _current(self, run: Run, midnight: dt.datetime, soon: dt.datetime) -> bool:
        if run.key.date > self.today:
            return run.stops[0].departure <= soon
        progress, arrival = self.progress(run.key), run.stops[-1].arrival
        kept = KEPT_STANDING if progress.position else KEPT_UNSTARTED
        if progress.delay_minutes:
            kept += self.expected(run, run.last)
        return (arrival >= midnight or arrival + kept >= self.now) and progress.position < self.last_stop(run)

    def standing(self, station: str) -> list[Run]:
        """The runs that have come in to the station and are to go on."""
        there = ((stay, self.traffic.run(stay.run)) for stay in self.stays if stay.station == station)
        return [run for stay, run in there if run and 0 < stay.position < self.last_stop(run)]

    def run_meant(self, number: str) -> RunKey:
        """The run that a number without a date means: the one that is under way, or else the nearest in time."""
        today = RunKey(number, self.today)
        reported = [m.run for m in (*self.movements, *self.strays) if m.run.number == number]
        if begun := [key for key in reported if key.date <= self.today]:
            return max(begun, key=lambda key: (self.on_the_line(key) is not None, key.date))
        to_go = [
            run
            for run in self.current_runs()
            if run.number == number and self.progress(run.key).position < self.last_stop(run)
        ]
        # One that was left on its way gives the number up when the next is about to leave.
        at_hand = [run for run in to_go if self.time_to(run.key) <= ABOUT_TO_LEAVE]
        standing = [run for run in to_go if self.progress(run.key).stance in HOLDING and run.key.date <= self.today]
        keys = [run.key for run in at_hand or standing] or [today, *(run.key for run in to_go)]
        return min(keys, key=self.time_to)

    def time_to(self, key: RunKey) -> dt.timedelta:
        """How far the clock is from the run's booked times, before them or after."""
        if (run := self.traffic.timetable(key)) is None:
            return dt.timedelta.max
        return max(run.stops[0].departure - self.now, self.now - run.stops[-1].arrival, dt.timedelta())

    def only_warns(self, refusal: Refusal) -> bool:
        return isinstance(refusal, Caution) or (
            self.relaxed and (refusal.code in RELAXABLE or isinstance(refusal, CrewReceiptMissing))
        )


class Caution(Refusal):
    """Worth saying, but never a ground for refusing."""


class CrewReceiptMissing(Refusal):
    """The one missing receipt that a relaxed railway lets pass."""
