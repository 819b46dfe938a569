"""Finds the tables that go by their headers: lists of calls, stations, sections, day types, footnotes and hours."""

from collections.abc import Container, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from dispatch.formats.cells import is_blank, is_clock_time, text
from dispatch.formats.page import Page
from dispatch.formats.sheets import Headings, Row
from dispatch.formats.table_columns import CALLS, DAY_TYPES, FOOTNOTES, SECTIONS, STAFFED_HOURS, STATIONS
from dispatch.formats.table_finding import figures, is_name
from dispatch.formats.table_list import TIME_COLUMNS
from dispatch.formats.table_signs import legend_entries, written
from dispatch.formats.understanding import Role

Layout = Literal["stations", "sections", "list", "day_types", "footnotes", "hours"]

_HEADINGS: dict[Layout, Headings] = {
    "list": CALLS,
    "stations": STATIONS,
    "sections": SECTIONS,
    "day_types": DAY_TYPES,
    "footnotes": FOOTNOTES,
    "hours": STAFFED_HOURS,
}
_ROLES: dict[str, Role] = {
    "number": "train",
    "station": "station",
    "code": "station",
    "km": "km",
    "arrival": "arrival",
    "departure": "departure",
    "time": "time",
    "days": "days",
    "traction": "traction",
    "track": "track",
    "notes": "footnote",
    "train_notes": "footnote",
}
_WHOLE: dict[Layout, Role] = {"day_types": "calendar", "footnotes": "footnote"}


@dataclass
class Table:
    page: Page
    layout: Layout
    header: Row
    rows: list[Row] = field(default_factory=list)

    @property
    def columns(self) -> range:
        filled = [at for at, cell in enumerate(self.header.cells) if cell != ""]
        return range(filled[0], max(filled[-1] + 1, len(self.header.cells)))

    def mark(self) -> None:
        roles: dict[int, Role] = {at: "unused" for at, cell in enumerate(self.header.cells) if text(cell)}
        header = dict(roles)
        for name, at in _HEADINGS[self.layout].columns(self.header).items():
            roles[at], header[at] = _WHOLE.get(self.layout) or _ROLES.get(name, "other"), "label"
        for row, own in [(self.header, header), *((row, roles) for row in self.rows)]:
            # The rows of a long list share one record.
            earlier = self.page.roles.get(row.number - 1)
            self.page.roles[row.number - 1] = earlier | own if earlier else own

    def mark_unread(self, left_out: Container[tuple[str, int]]) -> None:
        times = [at for name, at in CALLS.columns(self.header).items() if name in TIME_COLUMNS]
        for row in self.rows:
            unread = [at for at in times if not is_blank(row[at]) and not written(row[at])]
            if unread := list(self.columns) if (row.sheet, row.number) in left_out else unread:
                self.page.roles[row.number - 1] = self.page.roles[row.number - 1] | dict.fromkeys(unread, "unused")


def headed_tables(page: Page) -> Iterator[Table]:
    """Their rows are marked on the page, so that the rest can be searched for printed tables."""
    tables: list[Table] = []
    current: Table | None = None
    rows = _with_hinted_header(page)
    for index, row in enumerate(rows):
        follows = current is not None and (current.rows or [current.header])[-1].number + 1 == row.number
        layout = _layout(row, rows[index + 1 : index + 4], follows=follows)
        if layout == "printed" or (
            current and not follows and not layout and _is_foreign(current, rows[index : index + 4])
        ):
            current = None
        elif layout:
            tables.append(current := Table(page, layout, row))
        elif current:
            current.rows.append(row)
    for table in tables:
        _trim(table)
        for part in _side_by_side(_with_merged(table)):
            part.mark()
            yield part


def _with_hinted_header(page: Page) -> list[Row]:
    """Hints that make a list are put in its header, or stand for the header that it lacks."""
    rows = list(page.rows.values())
    names = {role: "number" if role == "train" else role for role in _ROLES.values() if role != "footnote"}
    words = {at: CALLS.title(names[role], "sv") for at, role in page.column_hints.items() if role in names}
    words = {at: word for at, word in words.items() if 0 <= at < max((len(row.cells) for row in rows), default=0)}
    if not words:
        return rows

    def hinted(row: Row) -> Row:
        cells = ["" if CALLS.field(cell) in map(CALLS.field, words.values()) else cell for cell in row.cells]
        cells += [""] * (max(words) + 1 - len(cells))
        return replace(row, cells=[words.get(at, cell) for at, cell in enumerate(cells)])

    def is_header(row: Row) -> bool:
        filled = [text(cell) for cell in row.cells if not is_blank(cell)]
        return len(filled) > 2 and not any(word[0].isdigit() for word in filled) and _is_list(hinted(row))

    if any(map(is_header, rows)):
        return [hinted(row) if is_header(row) else row for row in rows]
    first = next((i for i, row in enumerate(rows) if any(figures(c) in ("clock", "digits") for c in row.cells)), 0)
    header = hinted(Row(page.name, rows[first].number - 1, [""] * max(len(row.cells) for row in rows)))
    return [*rows[:first], header, *rows[first:]] if _is_list(header) else rows


def _is_list(row: Row) -> bool:
    calls = CALLS.columns(row).keys()
    return "number" in calls and bool(calls & {"station", "code"}) and bool(calls & set(TIME_COLUMNS))


def _layout(row: Row, below: list[Row], *, follows: bool) -> Layout | Literal["printed"] | None:
    """The kind of table that this row is the header of, if any."""
    if any(map(is_clock_time, row.cells)):
        return None
    if _is_list(row):
        return "list"
    calls = CALLS.columns(row).keys()
    if follows and len(calls) < 2 and len(SECTIONS.columns(row)) < 3:
        return None
    if {"station", "from", "to"} <= STAFFED_HOURS.columns(row).keys():
        return "hours"
    if {"from", "to"} <= SECTIONS.columns(row).keys() and "number" not in calls and not _has_times(row, below):
        return "sections"
    stations, filled = STATIONS.columns(row).keys(), sum(map(bool, row.cells))
    is_whole = 1 < len(stations) == filled and not _has_times(row, below)
    if stations & {"station", "code"} and ("staffed" in stations or is_whole):
        return "stations"
    if follows:
        return None
    if {"code", "days"} <= DAY_TYPES.columns(row).keys() and not calls & {"number", "station"}:
        return "day_types"
    if len(FOOTNOTES.columns(row)) == 2 == filled:
        return "footnotes"
    return "printed" if calls & {"number", "station", "km"} and filled > 1 else None


def _has_times(header: Row, rows: list[Row]) -> bool:
    """Whether times stand where the header has no column, as under the head of a printed table."""
    return any(
        figures(cell) in ("clock", "digits") and not text(header[at])
        for index, row in enumerate(rows)
        if row.number == rows[0].number + index
        for at, cell in enumerate(row.cells)
    ) and not any(map(_is_list, rows))


def _is_foreign(table: Table, rows: list[Row]) -> bool:
    """Whether what follows a gap is no more of the table."""
    if table.layout in ("list", "hours"):
        return False
    is_timed = any(is_clock_time(cell) for row in rows[:2] if row.number - rows[0].number < 2 for cell in row.cells)
    return (
        (is_timed and len(rows) > 1 and not any(map(_is_list, rows)))
        or _has_times(table.header, rows)
        or (
            sum(map(bool, rows[0].cells)) == 1 < len(table.rows)
            and (table.rows[-1].number - table.rows[-2].number == 1)
        )
    )


def _trim(table: Table) -> None:
    """A legend, or the next table's title, is no part of a list."""
    times = [at for name, at in CALLS.columns(table.header).items() if name in TIME_COLUMNS]
    while table.layout == "list" and table.rows:
        row = table.rows[-1]
        cells = [cell for cell in row.cells if not is_blank(cell)]
        is_line = len(cells) == 1 and is_name(cells[0])
        if any(figures(row[at]) for at in times) or not (
            is_line or legend_entries(cells, loosely=len(cells) < 3 and not text(cells[0] if cells else "").isdigit())
        ):
            break
        table.rows.pop()


def _with_merged(table: Table) -> Table:
    """A cell that is merged downwards holds for each of its rows."""
    rows = {row.number - 1: index for index, row in enumerate(table.rows)} if table.page.origins else {}
    for (at, column), origin in table.page.origins.items():
        if at in rows and origin[0] in rows and origin[0] < at and origin[1] == column:
            row = table.rows[rows[at]]
            cells = [table.page.cell(origin) if c == column else cell for c, cell in enumerate(row.cells)]
            table.rows[rows[at]] = replace(row, cells=cells)
    return table


def _side_by_side(table: Table) -> list[Table]:
    """A header that starts over is that of another table."""
    names = [(at, name) for at, c in enumerate(table.header.cells) if (name := _HEADINGS[table.layout].field(c))]
    starts = [at for at, name in names[1:] if name == names[0][1]]

    def cut(row: Row, start: int, end: int) -> Row:
        return replace(row, cells=[""] * start + list(row.cells[start:end]))

    if not starts or len(starts) > 50 or len(names) < 2 * (len(starts) + 1):
        return [table]
    parts = []
    for start, end in zip([0, *starts], [*starts, len(table.header.cells)], strict=True):
        header = cut(table.header, start, end)
        if _layout(header, [], follows=False) != table.layout:
            return [table]
        rows = [cut(row, start, end) for row in table.rows if not all(map(is_blank, row.cells[start:end]))]
        parts.append(Table(table.page, table.layout, header, rows))
    return parts
