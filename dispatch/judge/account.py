"""All that the judge believes at one point in the journal."""

import datetime as dt
from collections.abc import Hashable, Iterator, Sequence
from copy import copy
from itertools import pairwise

from dispatch.judge import beliefs
from dispatch.judge.beliefs import Body, Paper, Train
from dispatch.judge.line import Line, Rail
from dispatch.judge.records import Records
from dispatch.judge.timetables import Key, Run, Timetables


def train_name(key: Key) -> str:
    return f"train:{key.date}/{key.number}"


class Account:
    def __init__(self, records: Records) -> None:
        self.records, self.timetables = records, Timetables(records)
        self.seq, self.now = 0, dt.datetime.min.replace(tzinfo=dt.UTC)
        self.line = Line({"stations": [], "sections": []})
        # The book is empty where a later change of settings hides which it was.
        self.book, self.relaxed = "", False
        # Whether a station has a master, and whether crews work it while it has none.
        self.manned: dict[str, bool] = {}
        self.crew_reports: dict[str, bool] = {}
        # For a grant that says to stop outside: its run, and the number of the train that is to signal it in.
        self.outside: dict[int, tuple[Key, str]] = {}
        self.bodies: dict[str, Body] = {}
        self.trains: dict[Key, Train] = {}
        # The entry at which each run first left a station.
        self.set_out: dict[Key, int] = {}
        # For each way out of a station, the last two trains that took it.
        self.departures: dict[tuple[str, ...], tuple[beliefs.Departure, ...]] = {}
        self.track_changes: dict[tuple[Key, int], str] = {}
        # For each key that a train carries, the run and the stop where it is to be handed in.
        self.keys: dict[str, tuple[Key, int]] = {}
        self.possessions: dict[str, beliefs.Possession] = {}
        self.bankers: dict[str, beliefs.Banker] = {}
        self.parties: dict[str, beliefs.Party] = {}
        self.restrictions: dict[str, beliefs.Restriction] = {}
        self.single_lines: dict[str, beliefs.SingleLine] = {}
        self.moves: dict[int, beliefs.Move] = {}
        self.cancelled: dict[Key, beliefs.Cancellation] = {}
        # The orders that stand, and for a run the one that ordered it to run.
        self.papers: dict[int, Paper] = {}
        self.ordered: dict[Key, int] = {}
        # For a train's number, the timetable order that last changed it, and the runs that keep the old times.
        self.retimed: dict[str, tuple[int, frozenset[Key]]] = {}
        self.alarms: dict[int, beliefs.Alarm] = {}
        # What has been reported gone, and when, in case that report is struck out.
        self.gone: dict[str, tuple[dt.datetime, tuple[object, ...]]] = {}
        # The clearances of trains that were found on the line, and the warnings that went with a run's grant.
        self.found: frozenset[int] = frozenset()
        self.warnings: dict[Key, frozenset[str]] = {}
        # Each danger that lasts, and whether it is still only alarmed.
        self.dangers: dict[Hashable, bool] = {}

    def fork(self) -> "Account":
        twin = copy(self)
        vars(twin).update({name: dict(value) for name, value in vars(self).items() if isinstance(value, dict)})
        twin.records = self.records.fork()
        twin.timetables = self.timetables.fork(twin.records)
        return twin

    def is_staffed(self, code: str) -> bool:
        """Whether trains are reported there, by a master or by their crews."""
        return self.is_manned(code) or self.by_crews(code)

    def is_manned(self, code: str) -> bool:
        return self.manned.get(code, False)

    def by_crews(self, code: str) -> bool:
        return self.crew_reports.get(code, False) and not self.is_manned(code)

    def run(self, key: Key) -> Run | None:
        return self.timetables.run(key)

    def stop_of(self, key: Key) -> int:
        return self.trains[key].stop if key in self.trains else 0

    def has_left(self, key: Key, stop: int) -> bool:
        train = self.trains.get(key)
        return bool(train and (train.trip.end if train.trip else train.stop) > stop)

    def last_stop(self, run: Run) -> int:
        return self.cancelled[run.key].stop if run.key in self.cancelled else run.last

    def runs_on(self, date: str) -> list[Run]:
        """The date's runs as they stand at this entry, the cancelled ones too."""
        # Until a timetable order has changed a train, the times that the API gives for it are not yet its own.
        hidden = {number for entry in self.records.ahead("timetable", self.seq) for number in entry.trains}
        ordinary = [run for run in self.timetables.ordinary(date) if run.key.number not in hidden]
        extras = (self.run(key) for key in self.ordered if key.date == date)
        return [*ordinary, *(run for run in extras if run and run.extra)]

    def rails_along(self, route: Sequence[str]) -> tuple[Rail, ...]:
        """Those that a train takes: under single-line working, the open one."""
        closed = {step for working in self.single_lines.values() for step in pairwise(working.route)}
        return tuple(self.line.rail(*(step[::-1] if step in closed else step)) for step in pairwise(route))

    def signed(self, role: str, who: str | Key, *forms: str) -> Iterator[Paper]:
        """The standing orders on these forms that someone has signed for, oldest first."""
        for paper in self.papers.values():
            if paper.form in forms and not paper.withdrawal and paper.signed_by(role, who):
                yield paper

    def has_signed(self, order: int, role: str, who: str | Key) -> bool:
        return order in self.papers and self.papers[order].signed_by(role, who)

    def put_away(self, name: str) -> None:
        """Takes a thing out of the account, but keeps it at hand."""
        things = tuple(table.pop(name, None) for table in self._undoable())
        if any(thing is not None for thing in things):
            self.gone[name] = self.now, things

    def bring_back(self, name: str) -> None:
        _, things = self.gone.pop(name, (None, ()))
        for table, thing in zip(self._undoable(), things, strict=False):
            if thing is not None:
                table[name] = thing

    def _undoable(self) -> list[dict[str, object]]:
        return [self.bodies, self.possessions, self.bankers, self.parties, self.restrictions]  # type: ignore[list-item]
