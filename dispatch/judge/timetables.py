"""What each crew has in its timetable book."""

import datetime as dt
import re
from collections.abc import Sequence
from copy import copy
from itertools import pairwise
from typing import NamedTuple

from dispatch.judge.records import Json, Records

CANCELLED = re.compile(r" is cancelled on (\d{4}-\d\d-\d\d)")
ORDERED = re.compile(r" runs on (\d{4}-\d\d-\d\d)")


class Key(NamedTuple):
    number: str
    date: str


class Run:
    """One train's timetable on one date. Never changed once made. If it is `cut`, it went on beyond its last stop."""

    def __init__(self, key: Key, extra: bool, stops: Sequence[Json], *, cut: bool = False) -> None:
        self.key, self.extra, self.last, self.cut = key, extra, len(stops) - 1, cut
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
        # The API cuts these short where they were cancelled, or leaves them out of the day's runs.
        self._cancelled: frozenset[Key] = frozenset()

    def fork(self, records: Records) -> "Timetables":
        twin = copy(self)
        twin._records, twin._runs = records, dict(self._runs)
        twin._tractions, twin._days = dict(self._tractions), dict(self._days)
        return twin

    def look_ahead(self) -> None:
        """Before a batch of entries."""
        for entry in self._records.ahead("S5", 0):
            head = entry.text.partition("\n")[0]
            if match := CANCELLED.search(head):
                self._cancelled |= {Key(entry.trains[0], match[1])}
            elif match := ORDERED.search(head):
                self._cancelled -= {Key(entry.trains[0], match[1])}
        for entry in self._records.ahead("day_closed", 0):
            self._cancelled |= {Key(number, entry.data["date"]) for number in entry.trains}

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

    def ordinary(self, date: str) -> list[Run]:
        """The date's ordinary trains, the cancelled ones too."""
        if date not in self._days:
            rows = [row for row in self._records.rows("runs", date=date) if row["kind"] == "ordinary"]
            listed = [Key(row["train"], date) for row in rows]
            self._days[date] = tuple(dict.fromkeys((*listed, *sorted(k for k in self._cancelled if k.date == date))))
            for key, row in zip(listed, rows, strict=True):
                if key not in self._cancelled and not self._runs.get(key):
                    self._runs[key] = Run(key, False, row["stops"])
        return [run for key in self._days[date] if (run := self.run(key)) and not run.extra]

    def _read(self, key: Key) -> None:
        try:
            found = self._records.get("timetable/", train=key.number, date=key.date)
        except LookupError:
            self._runs[key], self._tractions[key] = None, ""
            return
        run = Run(key, found["header"].get("kind") == "extra", found["rows"])
        if key in self._cancelled and not self._runs.get(key):
            run = self._whole(run) or Run(key, run.extra, found["rows"], cut=True)
        self._runs[key], self._tractions[key] = self._runs.get(key) or run, found["header"].get("traction", "")

    def _whole(self, run: Run) -> Run | None:
        """The plan's train that begins as this run does."""
        for plan in self._records.rows("plans")[::-1]:
            for train in self._records.rows(f"plans/{plan['id']}/trains")[::-1]:
                if train["train"]["number"] != run.key.number:
                    continue
                rows = self._records.get(f"plans/{plan['id']}/trains/{train['id']}/timetable/")["rows"]
                whole = Run(run.key, run.extra, rows)
                shift = run.departures[0] - whole.departures[0]
                if (
                    whole.stations[: run.last + 1] == run.stations
                    and whole.departures[0].time() == run.departures[0].time()
                ):
                    whole.arrivals = tuple(at + shift for at in whole.arrivals)
                    whole.departures = tuple(at + shift for at in whole.departures)
                    return whole
        return None
