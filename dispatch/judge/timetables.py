"""What each crew has in its timetable book."""

import datetime as dt
from collections.abc import Sequence
from copy import copy
from itertools import pairwise
from typing import NamedTuple

from dispatch.judge.records import Json, Records


class Key(NamedTuple):
    number: str
    date: str


class Run:
    """One train's timetable on one date. Never changed once made."""

    def __init__(self, key: Key, extra: bool, stops: Sequence[Json]) -> None:
        self.key, self.extra, self.last = key, extra, len(stops) - 1
        self.stations = tuple(stop["station"] for stop in stops)
        self.tracks = tuple(stop["track"] or "" for stop in stops)
        self.arrivals = tuple(dt.datetime.fromisoformat(stop["arrival"] or stop["departure"]) for stop in stops)
        self.departures = tuple(dt.datetime.fromisoformat(stop["departure"] or stop["arrival"]) for stop in stops)
        # For each step between two stations, the stops from which the run takes it.
        self.steps: dict[tuple[str, str], list[int]] = {}
        for at, step in enumerate(pairwise(self.stations)):
            self.steps.setdefault(step, []).append(at)

    def visits(self, code: str, since: int = 0) -> list[int]:
        return [at for at, station in enumerate(self.stations) if station == code and at >= since]

    def next_visit(self, code: str, since: int) -> int | None:
        """The next one ahead, or else the latest one behind."""
        return next(iter(self.visits(code, since) or self.visits(code)[::-1]), None)

    def find(self, route: Sequence[str], since: int) -> int | None:
        """The stop at which it sets out on the route: the next one ahead, or else the latest one behind."""
        starts = [at for at in self.visits(route[0]) if self.stations[at : at + len(route)] == tuple(route)]
        return next(iter([at for at in starts if at >= since] or starts[::-1]), None)


class Timetables:
    def __init__(self, records: Records) -> None:
        self._records = records
        self._runs: dict[Key, Run | None] = {}
        self._tractions: dict[Key, str] = {}
        self._days: dict[str, tuple[Key, ...]] = {}

    def fork(self, records: Records) -> "Timetables":
        twin = copy(self)
        twin._records, twin._runs = records, dict(self._runs)
        twin._tractions, twin._days = dict(self._tractions), dict(self._days)
        return twin

    def forget(self, key: Key | None = None) -> None:
        """One run's timetable may have changed, or anyone's."""
        if key:
            self._runs.pop(key, None)
            self._tractions.pop(key, None)
        else:
            self._runs, self._tractions, self._days = {}, {}, {}

    def run(self, key: Key) -> Run | None:
        if key not in self._runs:
            self._read(key)
        return self._runs[key]

    def traction(self, key: Key) -> str:
        if key not in self._tractions:
            self._read(key)
        return self._tractions[key]

    def ordinary(self, date: str, cancelled: Sequence[Key]) -> list[Run]:
        """The date's ordinary trains. The list of runs cuts short or leaves out those that are ever `cancelled`."""
        if date not in self._days:
            rows = [row for row in self._records.rows("runs", date=date) if row["kind"] == "ordinary"]
            self._days[date] = tuple(Key(row["train"], date) for row in rows)
            for key, row in zip(self._days[date], rows, strict=True):
                if key not in cancelled and not self._runs.get(key):
                    self._runs[key] = Run(key, False, row["stops"])
        runs = (self.run(key) for key in dict.fromkeys((*self._days[date], *cancelled)) if key.date == date)
        return [run for run in runs if run and not run.extra]

    def _read(self, key: Key) -> None:
        try:
            found = self._records.get("timetable/", train=key.number, date=key.date)
        except LookupError:
            self._runs[key], self._tractions[key] = None, ""
        else:
            self._runs[key] = Run(key, found["header"].get("kind") == "extra", found["rows"])
            self._tractions[key] = found["header"].get("traction", "")
