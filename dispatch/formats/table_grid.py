"""The printed layout: stations down, one or two columns a train, and trains in the other direction read upwards."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise, product

from dispatch.formats.cells import DAY, Cell, CellError, Clock, identifier, is_blank, is_ditto, text
from dispatch.formats.draft import Call, Draft, Train
from dispatch.formats.page import Page
from dispatch.formats.sheets import Row, Sheet
from dispatch.formats.table_columns import (
    CALLS,
    HALT,
    TRAIN_FIELDS,
    add_marks,
    label_of,
    parted_name,
    place,
    spread_single_times,
)
from dispatch.formats.table_finding import TIME_ROLES, Block, figures, holds_kilometres, is_name, printed_tables
from dispatch.formats.table_heads import NO_STATION, Head, TrainColumns
from dispatch.formats.table_sense import estimate_request_stops, refuse_nonsense
from dispatch.formats.table_signs import Written, written
from dispatch.formats.table_titles import Titles
from dispatch.formats.understanding import Role

_ORDER = {"arrival": 0, None: 1, "departure": 2}
_ROLES: dict[str | None, Role] = {"arrival": "arrival", "departure": "departure"}


@dataclass
class _Stop:
    """A station's rows, each with the label that stood in its name."""

    code: str
    rows: list[tuple[int, str | None]] = field(default_factory=list)
    marks: tuple[str, ...] = ()


@dataclass
class _Time:
    call: int
    row: int
    column: int
    cell: Cell
    label: str | None


def train_field(row: Row) -> str | None:
    """What a row such as `Dagar` says about every train."""
    name = _block(row).fields.get(row.number - 1)
    return "train_remark" if name == "remark" else name if name in ("number", *TRAIN_FIELDS) else None


def has_times(row: Row) -> bool:
    return bool(_block(row).times)


def _block(*rows: Row) -> Block:
    page = Page(Sheet(rows[0].sheet, sorted(rows, key=lambda row: row.number)))
    return Block(page.area(list(page.rows)))


def read_grid(header: Row, rows: list[Row], draft: Draft) -> list[str]:
    """Returns the stations in the order they stand."""
    area = _block(header, *rows).area
    titles = Titles(area.page, draft)
    return [code for block in printed_tables(area) for code in read_printed(block, titles, draft)]


def read_printed(block: Block, titles: Titles, draft: Draft) -> list[str]:
    """Returns the stations in the order they stand. Raises `LayoutError`."""
    return _Grid(block, draft).read(titles)


class _Grid:
    def __init__(self, block: Block, draft: Draft) -> None:
        self.block, self.area, self.draft = block, block.area, draft
        area, first = self.area, min(block.times)
        self.corner = (first, block.times[first][0])
        if not block.name_columns:
            raise area.not_understood(
                *self.corner,
                "den har tider, men ingen rad eller kolumn med stationer.",
                "it has times, but no row or column of stations.",
            )
        self.names = block.name_columns[0]
        self.km = self._column("km")
        if self.km is None:
            self.km = next((at for at in area.columns if holds_kilometres(block, at)), None)
            if self.km is not None and not area.is_turned:
                n = self.km + 1
                draft.remark(area.where(first, 0), f"Kolumn {n} läses som km.", f"Column {n} is read as kilometres.")
        self.codes = self._column("code")
        self.head = Head(block, block.time_columns - {self.km}, {self.km, self.codes, *block.name_columns}, draft)
        self.timed = {at for train in self.head.trains for at, label in train.labels.items() if label != "track"}
        self.body = self.head.body
        self.labels = [at for at in area.columns if at not in (*self.timed, self.names) and self._holds_labels(at)]
        said = (written(area.cell(row, at)) for row in self.body for at in self.timed)
        self.clock = Clock(time for found in said if found for time in found.times)

    def _column(self, name: str) -> int | None:
        area = self.area
        hinted = (at for at in area.columns if area.column_hint(at) == name)
        head = [row for row in self.block.fields if row < self.corner[0]]
        headed = [at for row in head for at, c in area.filled[row].items() if CALLS.field(c) == name]
        # Over the names, `Km` heads its row and not its column.
        return next(hinted, next((at for at in headed if at != self.names and not area.column_hint(at)), None))

    def _holds_labels(self, column: int) -> bool:
        cells = [cell for row in self.body if not is_blank(cell := self.area.cell(row, column))]
        words = [text(cell).lower() for cell in cells if label_of(cell)]
        return 2 * len(words) > len(cells) and set(words) != {"a"}

    def read(self, titles: Titles) -> list[str]:
        area, stops = self.area, self._stops()
        if not (stops and self.head.trains):
            raise area.not_understood(
                *self.corner, "tiderna hör inte till något tåg.", "the times belong to no train and station."
            )
        trains = []
        for columns, (number, details) in zip(self.head.trains, self.head.describe(titles), strict=True):
            trains.append(train := Train(self.head.where(columns), number, details=details))
            self._fill(train, columns, stops)
            self.head.apply_footnote_days(train)
        refuse_nonsense(trains, area, self.corner)
        self.draft.trains += trains
        line = [stop.code for stop in stops]
        for train in trains:
            estimate_request_stops(train, self.draft)
        return line

    def _label(self, row: int, column: int) -> str | None:
        """With trains on both sides of the stations, each side has its own `ank` and `avg`."""
        if (hint := self.area.row_hint(row)) in ("arrival", "departure", "track"):
            return hint
        nearest = min(
            self.labels, key=lambda at: ((at < self.names) != (column < self.names), abs(at - column)), default=None
        )
        return None if nearest is None else label_of(self.area.covering(row, nearest))

    def _stops(self) -> list[_Stop]:
        area, draft, stops = self.area, self.draft, list[_Stop]()
        beside = {parted_name(text(area.cell(row, self.names)))[0].casefold() for row in self.body}
        foreign, is_open = self._foreign_rows(), False
        for row in self.body:
            word, code = text(area.cell(row, self.names)), text(area.cell(row, self.codes))
            name, label = (
                ("", label_of(word)) if len(word) > 1 and not is_name(word) and label_of(word) else parted_name(word)
            )
            if area.row_hint(row) == "track":
                name = code = ""
            marks: tuple[str, ...] = ()
            if found := re.fullmatch(r"(.+?) ?(?:\b|(?<= ))\(?([x×⊗○●*¹²³])\)?", name):
                name, marks = (found[1].strip(), (found[2],)) if not name[-2:].isalpha() else (name, ())
            if row in foreign:
                is_open = is_open and not any(figures(area.cell(row, at)) == "clock" for at in self.timed)
                continue
            if code or (name and not is_ditto(name)):
                if not self._is_served(row, label) and not draft.find_station(code or name):
                    continue
                km = None if self.km is None else draft.number(area.where(row, self.km), area.cell(row, self.km))
                halts = [at for at, cell in area.filled[row].items() if HALT.fullmatch(text(cell))]
                station = place(area.where(row, self.names), name, code, km, draft, beside=beside, halt=bool(halts))
                if not stops or stops[-1].code != station:
                    stops.append(_Stop(station, marks=marks))
                for at in halts:
                    area.mark(row, at, "other")
                is_open = True
            if is_open:
                stops[-1].rows.append((row, label))
                self._mark_row(row, stops[-1].code, "station" if name else "label")
        return stops

    def _mark_row(self, row: int, station: str, role: Role) -> None:
        area = self.area
        for at, cell in area.filled[row].items():
            if at in (self.names, self.codes):
                area.mark(row, at, role)
            elif at in self.labels and label_of(cell):
                area.mark(row, at, "label")
            elif at == self.km and role == "station":
                area.mark(row, at, "km")
            elif at in self.block.name_columns and self.draft.find_station(parted_name(text(cell))[0]) == station:
                area.mark(row, at, "station")

    def _is_served(self, row: int, label: str | None) -> bool:
        """A name with nothing beside it is a heading."""
        rows = [row] + [below for below in [row + 1] if below in self.body and not self.block.name(below)]
        columns = (*self.timed, *self.labels, self.km)
        return bool(label) or any(text(self.area.cell(r, at)) for r, at in product(rows, columns))

    def _foreign_rows(self) -> set[int]:
        """Rows of other figures than times: fares, connections, the number that a train goes on under."""
        area = self.area
        kinds = {
            row: {figures(area.filled[row][at]) for at in self.timed & area.filled[row].keys()} for row in self.body
        }
        rows = [row for row in self.body if not NO_STATION.search(text(area.cell(row, self.names)))]
        bare = [row for row in rows if "bare" in kinds[row] and "clock" not in kinds[row]]
        has_clocks = any("clock" in each for each in kinds.values()) and not self.clock.has_four_digits
        whole = [row for row in rows if "clock" in kinds[row]] or self.body
        hours = [
            [text(area.cell(r, at))[:2] for r in whole if figures(area.cell(r, at)) == "clock"] for at in self.timed
        ]
        repeats_hours = any(one == other for column in hours for one, other in pairwise(column))
        # One row apart from a table that has no other gaps is a note under it.
        gaps = [below for above, below in pairwise(self.body) if below - above > 1]
        foreign = set(gaps) if len(self.body) > 3 and gaps == self.body[-1:] and not self._label(gaps[0], 0) else set()
        for row in self.body:
            name = text(area.cell(row, self.names))
            cells = [area.filled[row][at] for at in self.timed & area.filled[row].keys()]
            if area.row_hint(row) in (*TIME_ROLES, "track") or self._label(row, self.names) or parted_name(name)[1]:
                continue
            is_other = NO_STATION.search(name) or (
                name
                and cells
                and kinds[row] == {None}
                and not any(text(cell)[0].isdigit() for cell in cells)
                and is_blank(area.cell(row, self.km))
            )
            if has_clocks and name and is_blank(area.cell(row, self.km)) and not label_of(name):
                is_outside = not whole[0] < row < whole[-1]
                if kinds[row] == {"digits"}:
                    is_other = is_other or is_outside
                elif row in bare and not (
                    self.clock.drops_zeros and all(self._is_whole_hour(row, at) for at in self.timed)
                ):
                    is_alone = not any(whole[0] < other < whole[-1] for other in bare if other != row)
                    are_short = all(isinstance(cell, str) and len(text(cell)) == 1 for cell in cells)
                    is_other = is_other or (
                        is_alone and ((is_outside and repeats_hours) or (are_short and len(bare) == 1))
                    )
            if is_other:
                foreign.add(row)
        return foreign

    def _is_whole_hour(self, row: int, column: int) -> bool:
        """Whether 10 may be the 10.00 that a spreadsheet has shortened."""
        word = text(self.area.cell(row, column))
        near = (text(self.area.cell(other, column)) for other in self.body if other != row)
        hours = [int(found[1]) for other in near if (found := re.match(r"(\d\d?)[.,]", other))]
        return not word.isdecimal() or not hours or any((int(word[:2]) - hour + 2) % 24 <= 4 for hour in hours)

    def _fill(self, train: Train, columns: TrainColumns, stops: list[_Stop]) -> None:
        area, draft = self.area, self.draft
        calls, times = [], list[_Time]()
        for index, stop in enumerate(stops):
            calls.append(call := Call(area.where(stop.rows[0][0], columns.first), stop.code))
            slots = 0
            for (row, in_name), (at, above) in product(stop.rows, columns.labels.items()):
                label, cell = above or in_name or self._label(row, at), area.covering(row, at)
                origin = area.origin(row, at)
                slots += label != "track"
                if is_blank(cell) or (origin != (row, at) and (origin[1] not in columns.labels or not figures(cell))):
                    continue
                if label == "track":
                    call.details["track"] = identifier(cell)
                    area.mark(row, at, "track")
                    continue
                found = written(cell) or Written((cell,))
                beside = [written(area.cell(row, c)) for c in self.head.sign_columns.get(at, ())]
                marks = [*found.marks, *(mark for each in beside if each for mark in each.marks)]
                for column in self.head.sign_columns.get(at, ()):
                    area.mark(row, column, "footnote")
                add_marks(call.details, [*marks, *(stop.marks if found.times else ())], area.where(row, at), draft)
                area.mark(row, at, _ROLES.get(label, "time"))
                labels = [label] if len(found.times) == 1 else ["arrival", "departure"]
                times += [_Time(index, row, at, *pair) for pair in zip(found.times, labels, strict=False)]
            own = [time for time in times[-2:] if time.call == index]
            if len(own) == 1 and (slots == 1 or own[0].label is None):
                times[-1:] = [replace(own[0], label="both")]
        upwards = self._set_times(train, calls, times)
        ordered = calls[::-1] if upwards else calls
        timed = [index for index, call in enumerate(ordered) if call.times]
        between = ordered[timed[0] : timed[-1] + 1] if timed else []
        train.calls = [call for call in between if call.times or call.details.get("stop", "pass") != "pass"]
        if upwards:
            self._swap_if_printed_downwards(train)
        for call in train.calls[:1] + train.calls[-1:]:
            call.departure = None if call.arrival == call.departure else call.departure
        spread_single_times(train.calls)
        train.pass_midnight()

    def _set_times(self, train: Train, calls: list[Call], times: list[_Time]) -> bool:
        """Reads the column both ways and keeps the quicker run. Returns whether that is upwards."""
        area, draft = self.area, self.draft
        readable = []
        for time in times:
            try:
                self.clock.after(time.cell, 0)
                readable.append(time)
            except CellError as error:
                draft.unreadable(area.where(time.row, time.column), error)
                area.mark(time.row, time.column, "unused")
        down = sorted(readable, key=lambda time: (time.call, _ORDER.get(time.label, 1)))
        up = sorted(readable, key=lambda time: (-time.call, _ORDER.get(time.label, 1), -time.row))
        runs = [(order, minutes) for order in (down, up) if (minutes := self._minutes(order)) is not None]
        if not runs:
            raise area.not_understood(
                down[0].row,
                down[0].column,
                f"tåg {train.number} börjar med minuter utan timme. Skriv ut den första tiden.",
                f"train {train.number} starts with minutes and no hour. Write its first time in full.",
            )

        def duration(run: tuple[list[_Time], list[int]]) -> int:
            firsts = {time.call: minute for time, minute in reversed(list(zip(*run, strict=True)))}
            steps = [(one - other) % DAY for one, other in pairwise(firsts.values())]
            return sum(steps)

        order, minutes = min(runs, key=duration)
        for time, minute in zip(order, minutes, strict=True):
            call, where = calls[time.call], area.where(time.row, time.column)
            name = time.label or ("arrival" if call.arrival is None else "departure")
            if self.clock.is_minutes(time.cell) and minute % 60 == int(text(time.cell).lstrip(".:")) != minute // 60:
                draft.remark(
                    Row(where.sheet, 0, ()),
                    "Tal utan timme läses som minuter efter tiden före.",
                    "Numbers without an hour are read as minutes, after the time before.",
                    once=True,
                )
            if name == "both":
                call.arrival = call.departure = minute
            elif getattr(call, name) is None:
                setattr(call, name, minute)
            else:
                area.mark(time.row, time.column, "unused")
                draft.remark(
                    where,
                    f"{call.station} har redan den tiden. Saknar raden sitt stationsnamn? Tiden utelämnas.",
                    f"{call.station} already has that time. Does the row lack its station? The time is left out.",
                )
        return order is up

    def _minutes(self, times: list[_Time]) -> list[int] | None:
        minutes: list[int] = []
        for time in times:
            if (minute := self.clock.after(time.cell, minutes[-1] if minutes else None)) is None:
                return None
            minutes.append(minute)
        return minutes

    def _swap_if_printed_downwards(self, train: Train) -> None:
        stands = [(call.times[1] - call.times[0]) % DAY for call in train.calls if len(set(call.times)) == 2]
        if stands and all(minutes > DAY // 2 for minutes in stands):
            for call in train.calls:
                call.arrival, call.departure = call.departure, call.arrival
            self.draft.remark(
                train.row,
                f"Tåg {train.number} läses nedifrån, så den undre tiden vid varje station är ankomsten.",
                f"Train {train.number} is read upwards, so the lower time at each station is its arrival.",
            )
