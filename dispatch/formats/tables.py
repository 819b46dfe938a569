"""Reads the tables of a file: first those that go by their headers, then the printed ones in what is left."""

import re
from collections.abc import Sequence
from contextlib import suppress

from bilingual import Text
from dispatch.formats import limits
from dispatch.formats.cells import Clock, is_blank, text
from dispatch.formats.document import DayTypeSpec
from dispatch.formats.draft import NOWHERE, Draft
from dispatch.formats.errors import FormatError
from dispatch.formats.page import Area, LayoutError, Page
from dispatch.formats.sheets import Row, Sheet, unused_columns
from dispatch.formats.table_calendar import add_day_type, read_calendar, settle_day_types, tidy_day_types
from dispatch.formats.table_columns import (
    CALLS,
    DAY_TYPES,
    FOOTNOTES,
    HALT_IN_NAME,
    SECTIONS,
    STAFFED_HOURS,
    STATIONS,
    place,
    values,
)
from dispatch.formats.table_days import running_days, years_in
from dispatch.formats.table_finding import Block, figures, printed_tables
from dispatch.formats.table_grid import read_printed
from dispatch.formats.table_headed import Table, headed_tables
from dispatch.formats.table_list import TIME_COLUMNS, ListReader
from dispatch.formats.table_sense import check_sense
from dispatch.formats.table_signs import Entry, legend_entries
from dispatch.formats.table_titles import Titles
from dispatch.formats.understanding import Hint, SheetAsRead
from dispatch.planning.days import DaysError, is_reserved
from dispatch.planning.runs import call_time


def read_tables(
    sheets: Sequence[Sheet], draft: Draft, hints: Sequence[Hint] = (), filename: str = ""
) -> list[SheetAsRead]:
    """A `FormatError` carries the sheets as far as they were understood."""
    pages = [Page(sheet, hints) for sheet in sheets]
    for sheet in sheets:
        draft.add_remarks(sheet.remarks)
    try:
        _read(pages, draft, filename)
    except FormatError as error:
        error.sheets = [page.as_read() for page in pages]
        raise
    return [page.as_read() for page in pages]


def _read(pages: list[Page], draft: Draft, filename: str) -> None:
    tables = [table for page in pages for table in headed_tables(page)]
    free = {page: page.area([at for at in page.rows if at not in page.roles]) for page in pages}
    limits.check_count(
        sum(len(a.rows) * len(a.columns) for a in free.values()), limits.PRINTED_CELLS, "celler", "cells"
    )
    draft.years = _years(list(free.values()), tables, filename)
    for table in tables:
        if table.layout in ("day_types", "footnotes"):
            (_read_day_types if table.layout == "day_types" else _read_footnotes)(table, draft)
    free = {
        page: _read_explanations(area, draft, alone=all(t.page is not page for t in tables))
        for page, area in free.items()
    }
    tidy_day_types(draft)
    by_layout = {name: [t for t in tables if t.layout == name] for name in ("stations", "sections", "list", "hours")}
    for table in by_layout["stations"]:
        _read_stations(table, draft)
    titles = {page: Titles(page, draft) for page in pages}
    lists = ListReader(draft)
    for table in by_layout["list"]:
        lists.read(table.header, table.rows, titles[table.page].above(table.header.number - 1, table.columns))
    lists.finish()
    for table in by_layout["list"]:
        table.mark_unread(lists.left_out)
    lines, refusals = [], []
    for page, area in free.items():
        for block in printed_tables(area):
            try:
                lines.append(read_printed(block, titles[page], draft))
            except LayoutError as error:
                # Times in a note, or opening hours, are no table.
                refusals.append((error, bool(block.name_columns) or len(block.times) > 2))
    for table in by_layout["sections"]:
        _read_sections(table, draft)
    for table in by_layout["hours"]:
        _read_staffed_hours(table, draft)
    if not (by_layout["list"] or draft.trains or draft.sections):
        raise _no_timetable(pages, refusals[0][0] if refusals else None)
    if refusal := next((error for error, is_table in refusals if is_table), None):
        raise refusal
    _account(pages, draft)
    settle_day_types(draft)
    _settle_questions(by_layout["stations"], draft)
    if undated := [
        train.number for train in draft.trains if not (train.details.get("days") or train.details.get("kind"))
    ]:
        some = ", ".join(undated[:10]) + " …" * (len(undated) > 10)
        draft.remark(NOWHERE, f"Tåg utan gångdagar går dagligen: {some}.", f"Trains without days run daily: {some}.")
    draft.connect(lines, {code: (station["km"],) for code, station in draft.stations.items() if "km" in station})
    check_sense(draft)


def _years(areas: list[Area], tables: list[Table], filename: str) -> Sequence[int]:
    """From the titles and the sheets' names, or else from any other cell, or else from the file's name."""
    rows = [cells for area in areas for cells in area.filled.values()]
    # A year may have a cell of its own, where a train's number would not stand alone.
    titles = [f"anno: {text(cell)}" for cells in rows if len(cells) == 1 for cell in cells.values()]
    others = [text(cell) for cells in rows for cell in cells.values()]
    corners = [text(cells[min(cells)]) for cells in rows if cells and "clock" not in map(figures, cells.values())]
    others += [f"anno: {corner}" for corner in corners if corner.startswith("20")]
    others += [text(cell) for table in tables if table.layout == "day_types" for r in table.rows for cell in r.cells]
    names = [f"anno: {area.page.name}" for area in areas]
    return years_in(titles[:3] + names) or years_in(titles + others) or years_in([f"anno: {filename}"])


def _read_explanations(area: Area, draft: Draft, *, alone: bool) -> Area:
    """Takes the legends and the calendar, and returns the rows that are left."""
    page = area.page
    timed = {row for row, cells in area.filled.items() if any(figures(c) == "clock" for c in cells.values())}
    alone = alone and not Block(area).times
    if alone:
        read_calendar(area, draft.years, draft, alone=True)
    for row, cells in area.filled.items():
        if row in timed or row in page.roles:
            continue
        is_in_table = row + 1 in timed or (row - 1 in timed and len(cells) > 2)
        entries = legend_entries(list(cells.values()), loosely=not is_in_table)
        if entries and not CALLS.field(entries[0][0]) and not (is_in_table and "=" not in str(cells)):
            draft.legend += [Entry(letter, words, page.name, row + 1) for letter, words in entries]
            above = area.filled.get(row - 1, {})
            if len(above) == 1 and re.fullmatch(
                r"(?i)\w*(förklaring\w*|noter|legend|key|notes):?", text(*above.values())
            ):
                area.mark(row - 1, min(above), "label")
            for column in cells:
                area.mark(row, column, "footnote")
    limits.check_count(len(draft.legend), 1000, "fotnoter", "footnotes")
    if not alone:
        left = [row for row in area.rows if row not in timed and row not in page.roles and row + 1 not in timed]
        read_calendar(page.area(left), draft.years, draft, alone=False)
    return page.area([row for row in area.rows if row not in page.roles])


def _account(pages: list[Page], draft: Draft) -> None:
    """Names every cell that was not used. With too many times among them, the file is not understood."""
    read = sum(len(call.times) > 0 for train in draft.trains for call in train.calls)
    for page in pages:
        if page.rows and not page.roles:
            draft.remark(Row(page.name, 0, ()), "Bladet har ingen tidtabell.", "The sheet holds no timetable.")
        lost = [at for at, cell in page.unread() if figures(cell) == "clock" and not isinstance(cell, float)]
        if len(lost) > max(read, 3):
            raise page.area([]).not_understood(
                *lost[0],
                f"{len(lost)} tider hör inte till något tåg och någon station.",
                f"{len(lost)} times belong to no train and station.",
            )
        draft.add_remarks(page.account())
    for entry in draft.legend:
        is_type = any(code == entry.letter for code, _ in draft.types)
        if not (entry.stop or is_type or entry.text[:1000] in draft.footnotes.values()) and len(draft.footnotes) < 200:
            draft.footnotes.setdefault(entry.letter, entry.text[:1000])


def _read_day_types(table: Table, draft: Draft) -> None:
    columns = DAY_TYPES.columns(table.header)
    draft.add_remarks(unused_columns(table.header, columns.values()))
    code = ""
    for row in table.rows:
        details = {name: text(row[at]) for name, at in columns.items() if text(row[at])}
        code = details.pop("code", code if columns["code"] < columns["days"] else "")
        if is_blank(code):
            continue
        try:
            days = running_days(details.pop("days", ""), draft.years)
            if not re.fullmatch(r"\w+(?: \w+)*", code) or len(code) > 30 or is_reserved(code):
                raise DaysError(Text(f"”{code[:40]}” kan inte vara en dagtyp.", f"“{code[:40]}” cannot be a day type."))
        except DaysError as error:
            draft.unreadable(row, FormatError(error.detail))
            table.mark_unread({(row.sheet, row.number)})
            continue
        add_day_type(draft, code, days, **draft.fitting(row, DayTypeSpec, details))


def _read_footnotes(table: Table, draft: Draft) -> None:
    columns = FOOTNOTES.columns(table.header)
    draft.add_remarks(unused_columns(table.header, columns.values()))
    for row in table.rows:
        letter, words = text(row[columns["letter"]]), values(row, {"remark": columns["text"]}, ["remark"], draft)
        if not 0 < len(letter) <= 3:
            draft.remark(
                row, "En fotnots tecken är ett till tre tecken långt.", "A footnote's sign is one to three characters."
            )
            continue
        draft.legend.append(entry := Entry(letter, words.get("remark", "")[:1000], row.sheet, row.number))
        draft.footnotes.setdefault(letter, entry.text)


def _read_staffed_hours(table: Table, draft: Draft) -> None:
    columns = STAFFED_HOURS.columns(table.header)
    draft.add_remarks(unused_columns(table.header, columns.values()))
    clock = Clock(row[columns[name]] for row in table.rows for name in ("from", "to"))
    for row in table.rows:
        code = draft.find_station(text(row[columns["station"]]))
        start, end = (draft.time(row, row[columns[name]], clock) for name in ("from", "to"))
        days = None
        with suppress(DaysError):
            days = running_days(text(row[columns.get("days")]) or "Dagl", draft.years, draft.types)
        if not (code and days) or start is None or end is None or end <= start or draft.stations[code].get("halt"):
            table.mark_unread({(row.sheet, row.number)})
            draft.remark(
                row,
                "Bevakningstiden utelämnas. Den behöver en känd station, läsbara dagar och ett slut efter början.",
                "The staffed hours are left out. They need a known station, readable days and an end after the start.",
            )
            continue
        hours = {"days": days, "from": call_time(start), "to": call_time(end)}
        draft.stations[code].setdefault("staffed_hours", []).append(hours)


def _read_stations(table: Table, draft: Draft) -> None:
    columns = STATIONS.columns(table.header)
    draft.add_remarks(unused_columns(table.header, columns.values()))
    beside = {text(row[columns.get("station")]).casefold() for row in table.rows}
    for row in table.rows:
        details = values(row, columns, columns, draft)
        name, code, tracks = details.pop("station", ""), details.pop("code", ""), details.pop("tracks", "")
        if not (name or code):
            draft.remark(row, "Raden saknar station.", "The row lacks a station.")
            continue
        if not columns.keys() & {"staffed", "halt"} and HALT_IN_NAME.fullmatch(name):
            code = place(row, name, code, None, draft, beside=beside)
        code = draft.add_station(row, code or name, name=name, **details)
        for track in re.findall(r"(?:\\.|[^,;])+", tracks):
            draft.add_track(code, re.sub(r"\\(.)", r"\1", track.strip()))


def _read_sections(table: Table, draft: Draft) -> None:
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


def _settle_questions(station_tables: list[Table], draft: Draft) -> None:
    stated = {name for table in station_tables for name in STATIONS.columns(table.header)}
    if "staffed" not in stated:
        draft.questions.add("staffed")
    if "tracks" not in stated:
        draft.questions.add("station_tracks")
        for call in (call for train in draft.trains for call in train.calls if "track" in call.details):
            draft.add_track(call.station, call.details["track"])
    for code, station in draft.stations.items():
        if station.get("halt") and (
            station.get("staffed") or station.get("crew_reports") or station.get("tracks", [])[1:]
        ):
            del station["halt"]
            draft.remark(
                NOWHERE,
                f"{code} är bevakad eller har flera spår, och läses som station och inte hållplats.",
                f"{code} is staffed or has several tracks, and is read as a station and not a halt.",
            )


def _no_timetable(pages: Sequence[Page], refusal: LayoutError | None) -> FormatError:
    rows = [row for page in pages for row in list(page.rows.values())[:50]]
    nearest = max(rows, key=lambda row: len(CALLS.columns(row)), default=NOWHERE)
    found = CALLS.columns(nearest).keys()
    needed = {"number": {"number"}, "station": {"station", "code"}, "departure": set(TIME_COLUMNS)}
    is_list = not refusal or ({"number", "departure"} <= found and "station" not in found)
    if is_list and len(found) > 1 and (missing := [name for name, any_of in needed.items() if not found & any_of]):
        sv, en = (", ".join(CALLS.title(name, language) for name in missing) for language in ("sv", "en"))
        lack = nearest.remark(f"Rubriken saknar kolumn för {sv}.", f"The header has no column for {en}.")
        return FormatError(lack.line)
    return refusal or FormatError(
        Text(
            "Ingen tidtabell hittades. En tabell behöver rubrikerna Tåg, Station, Ank och Avg, eller Station följt av "
            "en kolumn för varje tåg. Även XPLN, GTFS och FPLedit går att läsa.",
            "No timetable was found. A table needs the headings Train, Station, Arrival and Departure, or Station "
            "followed by one column for each train. XPLN, GTFS and FPLedit can be read too.",
        )
    )
