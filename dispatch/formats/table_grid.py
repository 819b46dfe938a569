"""The printed layout: stations down, one column a train, and trains in the other direction read upwards."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from dispatch.formats.cells import DAY, Cell, CellError, Clock, identifier, is_blank, is_clock_time, is_ditto, key, text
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

_SHORT_LABELS = dict.fromkeys(("a", "an", "t", "till"), "arrival") | dict.fromkeys(
    ("d", "ab", "fr", "fran"), "departure"
)
_LABEL_IN_NAME = re.compile(r"(ank|avg|arr|dep|fr|från|t|till)\.? (.+)|(.+?),? \(?(ank|avg|arr|dep|a|d)\.?\)?")
_TRAIN_WORD = re.compile(r"^(?:tåg|train)\.?(?: ?n[ro]\.?)? ?(?=\S*\d)", re.IGNORECASE)
_ANY_CLOCK = Clock()


@dataclass
class _Stop:
    """A station's rows, each with the label that stood in its name."""

    code: str
    rows: list[tuple[Row, str | None]] = field(default_factory=list)


def _label(cell: Cell) -> str | None:
    name = CALLS.field(cell)
    return name if name in ("arrival", "departure", "track") else _SHORT_LABELS.get(key(cell))


def _is_time(cell: Cell) -> bool:
    try:
        return _ANY_CLOCK.minutes(unmarked(cell)[0]) is not None
    except CellError:
        return False


def train_field(row: Row) -> str | None:
    """What a row such as `Dagar` says about every train."""
    words = [cell for cell in row.cells if not is_blank(cell)]
    names = [name for cell in words if (name := CALLS.field(cell))]
    name = next((name for name in names if name == "number" or name in TRAIN_FIELDS or name == "remark"), None)
    return None if any(map(is_clock_time, words)) else "train_remark" if name == "remark" else name


def has_times(row: Row) -> bool:
    return not train_field(row) and not CALLS.columns(row).keys() & {"station", "km"} and any(map(_is_time, row.cells))


def read_grid(header: Row, rows: list[Row], draft: Draft) -> list[str]:
    """Returns the stations in the order they stand."""
    fields: dict[str, Row] = {}
    columns: dict[str, int] = {}
    body: list[Row] = []
    for row in (header, *rows):
        headings = {name: at for name, at in CALLS.columns(row).items() if name in ("station", "code", "km")}
        if name := train_field(row):
            fields.setdefault(name, row)
        if row is header or (headings and not has_times(row) and not body):
            columns |= headings
        elif not name:
            body.append(row)
    numbers = fields.pop("number", header)
    width = max((len(row.cells) for row in body), default=0)
    labels = [at for at in range(width) if 2 * sum(bool(_label(row[at])) for row in body) > _filled(body, at)]
    if "station" not in columns and "code" not in columns:
        names = Counter(at for row in body for at, c in enumerate(row.cells) if at not in labels and _is_name(c))
        if not names:
            return []
        columns["station"] = names.most_common(1)[0][0]
    beside = min(columns.values()) - 1
    if "km" not in columns and beside >= 0 and _holds_kilometres(beside, numbers, body):
        columns["km"] = beside
        draft.remark(header, f"Kolumn {beside + 1} läses som km.", f"Column {beside + 1} is read as kilometres.")
    trains = [
        at
        for at in range(width)
        if at not in (*columns.values(), *labels)
        and CALLS.field(numbers[at]) in (None, "number")
        and CALLS.field(header[at]) not in ("km", "track")
        and any(_is_time(row[at]) for row in body)
        and (text(numbers[at]) or any(is_clock_time(row[at]) for row in body) or at > max(columns.values()) + 1)
    ]
    if not trains:
        return []
    draft.add_remarks(unused_columns(numbers, [*columns.values(), *labels, *trains, *CALLS.columns(numbers).values()]))
    stops = _stops(body, columns, trains, draft)
    clock = Clock(unmarked(row[at])[0] for row in body for at in trains)
    for at in trains:
        label_column = min(labels, key=lambda column: _remoteness(column, at, columns), default=None)
        number = _TRAIN_WORD.sub("", identifier(numbers[at]))
        if not number or CALLS.field(number):
            number = f"#{at + 1}"
            draft.remark(
                numbers,
                f"Kolumn {at + 1} har tider men inget tågnummer. Tåget får heta {number}.",
                f"Column {at + 1} has times but no train number. The train is called {number}.",
            )
        given: Fields = {}
        for name, row in fields.items():
            given |= values(row, {name: at}, [name], draft)
        train = Train(numbers, number, details=train_details(fields.get("days", numbers), number, given, draft))
        train.calls = [call for stop in stops if (call := _call(stop, at, label_column, clock, draft)).times]
        _turn_if_upwards(train, draft)
        spread_single_times(train.calls)
        train.pass_midnight()
        draft.trains.append(train)
    return [stop.code for stop in stops]


def _filled(rows: list[Row], column: int) -> int:
    return sum(not is_blank(row[column]) for row in rows)


def _holds_kilometres(column: int, numbers: Row, body: list[Row]) -> bool:
    figures = [text(row[column]) for row in body if not is_blank(row[column])]
    names_a_train = re.fullmatch(r"\D{0,5}\d+\D?", identifier(numbers[column]))
    return bool(figures) and not names_a_train and all(re.fullmatch(r"\d{1,3}([.,]\d+)?", f) for f in figures)


def _is_name(cell: Cell) -> bool:
    return isinstance(cell, str) and sum(map(str.isalpha, cell)) > 0 and not _is_time(cell)


def _remoteness(label_column: int, train_column: int, columns: dict[str, int]) -> tuple[bool, int]:
    """With trains on both sides of the stations, each side has its own `ank` and `avg`."""
    middle = columns.get("station", columns.get("code", 0))
    return (label_column < middle) != (train_column < middle), abs(label_column - train_column)


def _stops(body: list[Row], columns: dict[str, int], trains: list[int], draft: Draft) -> list[_Stop]:
    stops: list[_Stop] = []
    timed = [index for index, row in enumerate(body) if any(_is_time(row[at]) for at in trains)]
    for index, row in enumerate(body):
        name, code, label = text(row[columns.get("station")]), text(row[columns.get("code")]), None
        if len(name) > 1 and (label := _label(name)):
            name = ""
        elif found := _LABEL_IN_NAME.fullmatch(name[:200]):
            name, label = found[2] or found[3], _label(found[1] or found[4])
        km = row[columns.get("km")]
        is_outside = not timed[0] <= index <= timed[-1] and is_blank(km) and not any(map(_label, row.cells))
        if is_outside or not (name or code or stops):
            if name or code or not all(map(is_blank, row.cells)):
                draft.remark(
                    row,
                    "Raden hör inte till någon station och läses inte.",
                    "The row belongs to no station and is not read.",
                )
            continue
        if code or (name and not is_ditto(name)):
            station = place(row, name, code, draft.number(row, km), draft)
            if not stops or stops[-1].code != station:
                stops.append(_Stop(station))
        if stops:
            stops[-1].rows.append((row, label))
    return stops


def _call(stop: _Stop, at: int, label_column: int | None, clock: Clock, draft: Draft) -> Call:
    call = Call(stop.rows[0][0], stop.code)
    labelled = [(row, label or _label(row[label_column])) for row, label in stop.rows]
    time_rows = [(row, label) for row, label in labelled if label != "track"]
    for row, label in labelled:
        if label == "track" and not is_blank(row[at]):
            call.details["track"] = identifier(row[at])
    for index, (row, label) in enumerate(time_rows):
        if (time := read_time(call, row, row[at], clock, draft)) is None:
            continue
        name = label or ("departure" if index else "arrival")
        if len(time_rows) == 1:
            call.arrival = call.departure = time
        elif getattr(call, name) is None:
            setattr(call, name, time)
        else:
            draft.remark(
                row,
                f"{stop.code} har redan den tiden. Saknar raden sitt stationsnamn? Tiden utelämnas.",
                f"{stop.code} already has that time. Does the row lack its station? The time is left out.",
            )
    return call


def _turn_if_upwards(train: Train, draft: Draft) -> None:
    def duration(calls: list[Call]) -> int:
        return sum((b.times[0] - a.times[0]) % DAY for a, b in pairwise(calls))

    if duration(train.calls[::-1]) < duration(train.calls):
        train.calls.reverse()
        stands = [(call.times[1] - call.times[0]) % DAY for call in train.calls if len(set(call.times)) == 2]
        if stands and all(minutes > DAY // 2 for minutes in stands):
            for call in train.calls:
                call.arrival, call.departure = call.departure, call.arrival
            draft.remark(
                train.row,
                f"Tåg {train.number} läses nedifrån, så den undre tiden vid varje station är ankomsten.",
                f"Train {train.number} is read upwards, so the lower time at each station is its arrival.",
            )
    for call in train.calls[:1] + train.calls[-1:]:
        call.departure = None if call.arrival == call.departure else call.departure
