"""Finds the tables in a file by their headers: lists of calls, printed grids, and lists of stations and sections."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from bilingual import Text
from dispatch.formats.cells import is_clock_time, text
from dispatch.formats.draft import NOWHERE, Draft
from dispatch.formats.errors import FormatError
from dispatch.formats.sheets import Row, Sheet, unused_columns
from dispatch.formats.table_columns import CALLS, SECTIONS, STATIONS, place, values
from dispatch.formats.table_grid import has_times, read_grid, train_field
from dispatch.formats.table_list import TIME_COLUMNS, ListReader

_Layout = Literal["stations", "sections", "list", "grid"]


@dataclass
class _Table:
    layout: _Layout
    header: Row
    rows: list[Row] = field(default_factory=list)
    has_times: bool = False


def read_tables(sheets: Sequence[Sheet], draft: Draft) -> None:
    tables = []
    for sheet in sheets:
        draft.add_remarks(sheet.remarks)
        tables += (found := list(_tables(sheet, draft)) or _grid_without_headings(sheet))
        if sheet.rows and not found:
            draft.remark(Row(sheet.name, 0, ()), "Bladet har ingen tidtabell.", "The sheet holds no timetable.")
    by_layout = {name: [t for t in tables if t.layout == name] for name in ("stations", "sections", "list", "grid")}
    for table in by_layout["stations"]:
        _read_stations(table, draft)
    lists = ListReader(draft)
    for table in by_layout["list"]:
        lists.read(table.header, table.rows)
    lists.finish()
    lines = [read_grid(table.header, table.rows, draft) for table in by_layout["grid"]]
    for table in by_layout["sections"]:
        _read_sections(table, draft)
    if not (by_layout["list"] or draft.trains or draft.sections):
        raise _no_timetable(sheets)
    _settle_questions(by_layout["stations"], draft)
    if undated := [train.number for train in draft.trains if not train.details.keys() & {"days", "kind"}]:
        some = ", ".join(undated[:10]) + " …" * (len(undated) > 10)
        draft.remark(NOWHERE, f"Tåg utan gångdagar går dagligen: {some}.", f"Trains without days run daily: {some}.")
    draft.connect(lines, {code: (station["km"],) for code, station in draft.stations.items() if "km" in station})


def _layout(row: Row, current: _Table | None) -> _Layout | None:
    """The kind of table that this row is the header of, if any."""
    if any(map(is_clock_time, row.cells)):
        return None
    calls = CALLS.columns(row).keys()
    if "number" in calls and calls & {"station", "code"} and calls & set(TIME_COLUMNS):
        return "list"
    follows = current is not None and current.layout != "grid" and (current.rows or [current.header])[-1].number + 1
    if follows == row.number and len(calls) < 2 and len(SECTIONS.columns(row)) < 3:
        return None
    if {"from", "to"} <= SECTIONS.columns(row).keys() and "number" not in calls:
        return "sections"
    stations = STATIONS.columns(row).keys()
    if stations & {"station", "code"} and ("staffed" in stations or 1 < len(stations) == sum(map(bool, row.cells))):
        return "stations"
    if follows != row.number and calls & {"number", "station", "km"} and not calls & set(TIME_COLUMNS):
        return "grid" if sum(bool(text(cell)) for cell in row.cells) > 1 else None
    return None


def _tables(sheet: Sheet, draft: Draft) -> Iterator[_Table]:
    current: _Table | None = None
    above: list[Row] = []
    for row in sheet.rows:
        layout = _layout(row, current)
        # A grid's heading may take several rows, such as `Tåg` over `Km` and `Station`.
        in_heading = current is not None and current.layout == "grid" and not current.has_times
        if layout and not (in_heading and layout in ("grid", "stations")):
            if current:
                yield current
            current = _Table(layout, row, [r for r in above[-3:] if layout == "grid" and train_field(r)])
            if lost := next((r for r in above if sum(map(is_clock_time, r.cells)) and len(set(r.cells)) > 3), None):
                draft.remark(lost, "Rader ovanför rubriken läses inte.", "Rows above the header are not read.")
            above = []
        elif current:
            current.rows.append(row)
            if current.layout == "grid" and not current.has_times:
                current.has_times = has_times(row)
        else:
            above.append(row)
    if current:
        yield current


def _grid_without_headings(sheet: Sheet) -> list[_Table]:
    """Train numbers along the top, and nothing over the stations."""
    for index, row in enumerate(sheet.rows[:10]):
        if not text(row[0]) and not train_field(row) and sum(bool(text(cell)) for cell in row.cells) > 1:
            if not any(map(is_clock_time, row.cells)) and not CALLS.columns(row):
                return [_Table("grid", row, sheet.rows[index + 1 :])]
            break
    return []


def _read_stations(table: _Table, draft: Draft) -> None:
    columns = STATIONS.columns(table.header)
    draft.add_remarks(unused_columns(table.header, columns.values()))
    for row in table.rows:
        details = values(row, columns, columns, draft)
        name, code, tracks = details.pop("station", ""), details.pop("code", ""), details.pop("tracks", "")
        if not (name or code):
            draft.remark(row, "Raden saknar station.", "The row lacks a station.")
            continue
        code = draft.add_station(row, code or name, name=name, **details)
        for track in re.findall(r"(?:\\.|[^,;])+", tracks):
            draft.add_track(code, re.sub(r"\\(.)", r"\1", track.strip()))


def _read_sections(table: _Table, draft: Draft) -> None:
    columns = SECTIONS.columns(table.header)
    draft.add_remarks(unused_columns(table.header, columns.values()))
    for row in table.rows:
        details = values(row, columns, columns.keys() - {"tracks"}, draft)
        ends = [details.pop("from", ""), details.pop("to", "")]
        if not all(ends):
            draft.remark(row, "Sträckan saknar en ände och utelämnas.", "The section lacks an end and is left out.")
            continue
        one, other = (place(row, end, "", None, draft) for end in ends)
        draft.add_section(row, one, other, draft.number(row, row[columns.get("tracks")]), **details)


def _settle_questions(station_tables: list[_Table], draft: Draft) -> None:
    stated = {name for table in station_tables for name in STATIONS.columns(table.header)}
    if "staffed" not in stated:
        draft.questions.add("staffed")
    if "tracks" not in stated:
        draft.questions.add("station_tracks")
        for call in (call for train in draft.trains for call in train.calls if "track" in call.details):
            draft.add_track(call.station, call.details["track"])


def _no_timetable(sheets: Sequence[Sheet]) -> FormatError:
    rows = [row for sheet in sheets for row in sheet.rows[:50]]
    nearest = max(rows, key=lambda row: len(CALLS.columns(row)), default=NOWHERE)
    found = CALLS.columns(nearest).keys()
    needed = {"number": {"number"}, "station": {"station", "code"}, "departure": set(TIME_COLUMNS)}
    if len(found) > 1 and (missing := [name for name, any_of in needed.items() if not found & any_of]):
        sv, en = (", ".join(CALLS.title(name, language) for name in missing) for language in ("sv", "en"))
        lack = nearest.remark(f"Rubriken saknar kolumn för {sv}.", f"The header has no column for {en}.")
        return FormatError(lack.line)
    return FormatError(
        Text(
            "Ingen tidtabell hittades. En tabell behöver rubrikerna Tåg, Station, Ank och Avg, eller Station följt av "
            "en kolumn för varje tåg. Även XPLN, GTFS och FPLedit går att läsa.",
            "No timetable was found. A table needs the headings Train, Station, Arrival and Departure, or Station "
            "followed by one column for each train. XPLN, GTFS and FPLedit can be read too.",
        )
    )
