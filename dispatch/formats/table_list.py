"""The list layout: one call a row."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from dispatch.formats.cells import DAY, Clock, identifier, is_blank, is_ditto, text
from dispatch.formats.draft import Call, Draft, Fields, Train
from dispatch.formats.sheets import Row, unused_columns
from dispatch.formats.table_columns import (
    CALLS,
    TRAIN_FIELDS,
    place,
    read_time,
    spread_single_times,
    train_details,
    unmarked,
    values,
)
from dispatch.formats.table_sense import estimate_request_stops
from dispatch.formats.table_titles import Title, from_titles, title

TIME_COLUMNS = ("arrival", "departure", "time")


@dataclass
class _Rows:
    """The rows of one train, in runs of rows that follow each other."""

    number: str
    titles: Sequence[Title] = ()
    given: Fields = field(default_factory=dict)
    runs: list[list[Call]] = field(default_factory=list)


class ListReader:
    """Collects over several tables, since a train may go on under a repeated header."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self._trains: dict[tuple[str, str, str], _Rows] = {}
        self._latest: dict[str, _Rows] = {}
        self._previous: _Rows | None = None
        self._one_time_only = False
        self._titles: Sequence[Title] = ()
        # The rows that were left out, by sheet and number.
        self.left_out: set[tuple[str, int]] = set()

    def read(self, header: Row, rows: list[Row], titles: Sequence[Title] = ()) -> None:
        draft, columns = self.draft, CALLS.columns(header)
        draft.add_remarks(unused_columns(header, columns.values()))
        clock = Clock(unmarked(row[columns.get(name)])[0] for row in rows for name in TIME_COLUMNS)
        self._one_time_only |= not {"arrival", "departure"} <= columns.keys()
        width = max(index for index, cell in enumerate(header.cells) if cell != "") + 1
        number = above = ""
        self._set_titles(titles)
        beside = {text(row[columns.get("station")]).casefold() for row in rows}
        latest: int | None = None
        for written in rows:
            row = self._with_whole_km(written, len(header.cells), columns.get("km"))
            words = [cell for cell in row.cells if cell != ""]
            word = text(words[0]) if len(words) == 1 else ""
            if len(word) > 3 and not draft.find_station(word) and (heading := title(row, 0, word, draft)).days:
                self._set_titles([heading, *titles])
                continue
            name, code = text(row[columns.get("station")]), text(row[columns.get("code")])
            name = above = above if is_ditto(name) else name
            times = [row[columns.get(column)] for column in TIME_COLUMNS]
            own_number = identifier(row[columns["number"]])
            # A train's number may also stand as a heading over its rows, with at most its days beside it.
            is_heading = len(set(row.cells) - {""}) <= 2
            if own_number and not is_ditto(own_number) and (name or code or is_heading):
                number = own_number
            if not (name or code) or not number:
                if not (name or code) and all(map(is_blank, times)) and own_number.isalnum():
                    self._train(row, number, columns)
                else:
                    self.left_out.add((row.sheet, row.number))
                    draft.remark(
                        row,
                        "Raden saknar tåg eller station och utelämnas.",
                        "The row lacks a train or a station and is left out.",
                    )
                continue
            if len(row.cells) > len(header.cells) and any(text(cell) for cell in row.cells[width:]):
                self.left_out.add((row.sheet, row.number))
                draft.remark(
                    row,
                    "Raden har fler fält än rubriken och utelämnas. Står det ett komma eller semikolon i ett fält?",
                    "The row has more fields than the header and is left out. Does a field hold a comma or semicolon?",
                )
                continue
            call = Call(row, "", details=values(row, columns, ("track", "stop", "notes", "remark"), draft))
            latest = latest if self._previous and self._previous.number == number else None
            read = []
            for cell in times:
                read.append(time := read_time(call, row, cell, clock, draft, latest))
                latest = latest if time is None else time
            call.arrival, call.departure, only = read
            if not call.times or self._one_time_only:
                only = call.times[0] if len(call.times) == 1 else only
                call.arrival, call.departure = (only, only) if only is not None else (call.arrival, call.departure)
            call.station = place(row, name, code, draft.number(row, row[columns.get("km")]), draft, beside=beside)
            if not call.times and "stop" not in call.details:
                draft.remark(
                    row,
                    f"Tåg {number} har ingen tid i {call.station} och läses som passerande.",
                    f"Train {number} has no time at {call.station} and is read as passing.",
                )
            self._train(row, number, columns).runs[-1].append(call)

    def _set_titles(self, titles: Sequence[Title]) -> None:
        """Under other days, the same number is another train."""
        if _heading(titles) != _heading(self._titles):
            self._latest.clear()
        self._titles = titles

    def _with_whole_km(self, row: Row, width: int, at: int | None) -> Row:
        """A decimal comma in a file of commas would push the times a column to the right."""
        if at is None or len(row.cells) != width + 1:
            return row
        if not re.fullmatch(r"\d+,\d{1,3}", km := f"{row[at]},{row[at + 1]}"):
            return row
        self.draft.remark(
            row,
            f"Raden har ett fält för mycket, så {km} läses som kilometertalet.",
            f"The row has one field too many, so {km} is read as its kilometres.",
        )
        return Row(row.sheet, row.number, [*row.cells[:at], km, *row.cells[at + 2 :]])

    def _train(self, row: Row, number: str, columns: dict[str, int]) -> _Rows:
        given = values(row, columns, TRAIN_FIELDS, self.draft)
        if is_blank(given.get("days", "")) or is_ditto(given["days"]):
            given.pop("days", None)
        days = _plain_days(given.get("days", ""))
        under = _heading(self._titles)
        train = self._trains.get((number, days, under)) if days else self._latest.get(number)
        if train is None and number in self._latest and "days" not in self._latest[number].given:
            train = self._trains[number, days, under] = self._trains.pop((number, "", under))
        if train is None:
            train = self._trains.setdefault((number, days, under), _Rows(number, self._titles))
        train.given = given | train.given
        if train is not self._previous:
            train.runs.append([])
        self._previous = self._latest[number] = train
        return train

    def finish(self) -> None:
        for rows in self._trains.values():
            if not (runs := [run for run in rows.runs if run]):
                continue
            runs = [part for run in runs for part in self._parted(run)]
            each_is_a_train = all(len(run) > 1 and run[0].arrival is None for run in runs)
            for calls in runs if each_is_a_train else [[call for run in runs for call in run]]:
                row = calls[0].row
                train = Train(
                    row,
                    rows.number,
                    calls,
                    train_details(row, rows.number, from_titles(rows.given, rows.titles), self.draft),
                )
                self._put_in_order(train, scattered=len(runs) > 1 and not each_is_a_train)
                if self._one_time_only:
                    train.calls = _paired(train.calls)
                    spread_single_times(train.calls)
                train.pass_midnight()
                estimate_request_stops(train, self.draft)
                self.draft.trains.append(train)

    def _parted(self, run: list[Call]) -> list[list[Call]]:
        """A train that has arrived and then starts from another place is two trains of one number."""
        parts = [run[:1]]
        for one, other in pairwise(run):
            ends = one.arrival is not None and one.departure is None and len(parts[-1]) > 1
            starts = other.arrival is None and other.departure is not None and other is not run[-1]
            # An arrival alone and then a passing time is one train, if it goes straight on.
            pause = ((other.departure or 0) - (one.arrival or 0)) % DAY
            jumps = ends and starts and one.station != other.station
            if jumps and (pause > 60 or any(call.station == run[-1].station for call in parts[-1])):
                parts.append([])
            elif jumps:
                self.draft.remark(
                    other.row,
                    f"Tåget ankommer till {one.station} och avgår sedan från {other.station}. Är det två tåg?",
                    f"The train arrives at {one.station} and then leaves from {other.station}. Are they two trains?",
                    once=True,
                )
            parts[-1].append(other)
        return parts

    def _put_in_order(self, train: Train, *, scattered: bool) -> None:
        """The list may have been sorted by something else than the way the train runs."""
        timed = [call for call in train.calls if call.times]
        backwards = [(b.times[0] - a.times[0]) % DAY > DAY // 2 for a, b in pairwise(timed)]
        ends_misplaced = any(call.arrival is None for call in timed[1:]) and timed[0].arrival is not None
        upside_down = all(backwards) and len(timed) > 2
        if not (any(backwards) and (scattered or upside_down or ends_misplaced)) and not (scattered and ends_misplaced):
            return
        timed.sort(key=lambda call: call.times[0])
        # The run starts after the longest pause, which need not be the one over midnight.
        start = max(range(len(timed)), key=lambda i: (timed[i].times[0] - timed[i - 1].times[0]) % DAY)
        if (ordered := timed[start:] + timed[:start]) != [call for call in train.calls if call.times]:
            train.calls = ordered
            self.draft.remark(
                train.row,
                f"Raderna för tåg {train.number} står inte i tidsföljd och har sorterats.",
                f"The rows of train {train.number} are not in order of time and have been sorted.",
            )


def _heading(titles: Sequence[Title]) -> str:
    return next((each.days for each in titles if each.days), "")


def _plain_days(days: str) -> str:
    """So that `L S` on one row and `l, s.` on the next are one train."""
    plain = unicodedata.normalize("NFKC", days).casefold().replace("–", "-")
    return " ".join(re.findall(r"\.\.|\w+|[^\s.,]", plain))


def _paired(calls: list[Call]) -> list[Call]:
    """With one time a row, two rows at a station are its arrival and its departure."""
    paired: list[Call] = []
    for call in calls:
        if paired and paired[-1].station == call.station and paired[-1].times and call.times:
            paired[-1].departure = call.departure
        else:
            paired.append(call)
    for call in paired[:1] + paired[-1:]:
        call.departure = None if call.arrival == call.departure else call.departure
    return paired
