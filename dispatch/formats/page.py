"""A sheet being read: its cells by place, the user's hints, and a record of what each cell was used for."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from bilingual import Text
from dispatch.formats import limits
from dispatch.formats.cells import Cell, is_blank, text
from dispatch.formats.errors import FormatError, Remark
from dispatch.formats.sheets import Row, Sheet
from dispatch.formats.understanding import Hint, Role, SheetAsRead

# Row and column, from 0.
Place = tuple[int, int]
_NAMED = 6


class LayoutError(FormatError):
    """A table was found, but there is no reading of it that can be trusted."""


def address(place: Place) -> str:
    """As the spreadsheet names it: B3."""
    letters, column = "", place[1] + 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{place[0] + 1}"


class Page:
    def __init__(self, sheet: Sheet, hints: Iterable[Hint] = ()) -> None:
        self.name = sheet.name
        own = [hint for hint in hints if hint.sheet == sheet.name]
        self.row_hints = {hint.index: hint.role for hint in own if hint.axis == "row"}
        self.column_hints = {hint.index: hint.role for hint in own if hint.axis == "column"}
        self._written = {row.number - 1: row for row in sheet.rows}
        self.rows = {at: row for at, row in self._written.items() if self.row_hints.get(at) != "ignored"}
        if ignored := {at for at, role in self.column_hints.items() if role == "ignored"}:
            for at, row in self.rows.items():
                self.rows[at] = replace(row, cells=["" if c in ignored else cell for c, cell in enumerate(row.cells)])
        self.roles: dict[int, dict[int, Role]] = {}
        self.origins: dict[Place, Place] = {}
        for (top, left), (bottom, right) in sheet.merged:
            rows, columns = range(top, bottom + 1), range(left, right + 1)
            if len(self.origins) + len(rows) * len(columns) <= limits.MERGED_CELLS:
                self.origins.update(((r, c), (top, left)) for r in rows for c in columns)

    def cell(self, place: Place) -> Cell:
        row = self.rows.get(place[0])
        return row[place[1]] if row else ""

    def mark(self, place: Place, role: Role) -> None:
        self.roles.setdefault(place[0], {})[place[1]] = role

    def area(self, rows: Sequence[int]) -> "Area":
        return Area(self, rows, range(max((len(self.rows[at].cells) for at in rows), default=0)))

    def unread(self) -> Iterator[tuple[Place, Cell]]:
        """Cells that nothing has used. Those marked `unused` have had a remark of their own."""
        for at, row in self.rows.items():
            roles = self.roles.get(at, {})
            for column, cell in enumerate(row.cells):
                if column not in roles and not is_blank(cell):
                    yield (at, column), cell

    def account(self) -> Iterator[Remark]:
        if unread := list(self.unread()):
            some = ", ".join(f"{address(place)} ”{text(cell)[:40]}”" for place, cell in unread[:_NAMED])
            rest = unread[_NAMED:]
            some += "".join(f", {address(place)}" for place, _ in rest[:40]) + " …" * (len(rest) > 40)
            said = Text(
                f"Celler som inte läses ({len(unread)}): {some}.",
                f"Cells that are not read ({len(unread)}): {some.replace(' ”', ' “')}.",
            )
            yield Remark(said, self.name, unread[0][0][0] + 1)

    def as_read(self) -> SheetAsRead:
        rows = [self._written.get(at) for at in range(min(max(self._written, default=-1) + 1, limits.SHOWN_ROWS))]
        words = [[text(cell)[:200] for cell in row.cells[: limits.SHOWN_COLUMNS]] if row else [] for row in rows]
        width = max((column + 1 for row in words for column, word in enumerate(row) if word), default=0)
        padded = [(row + [""] * width)[:width] for row in words]
        cells = [[(word, self._role(r, c, word)) for c, word in enumerate(row)] for r, row in enumerate(padded)]
        return SheetAsRead(self.name, cells)

    def _role(self, row: int, column: int, word: str) -> Role | None:
        if word and "ignored" in (self.row_hints.get(row), self.column_hints.get(column)):
            return "ignored"
        return self.roles.get(row, {}).get(column, None if is_blank(word) else "unused") if word else None


@dataclass(frozen=True)
class Area:
    """Some rows and columns of a page. Turned, its rows are the page's columns, so one reader serves both ways."""

    page: Page
    rows: Sequence[int]
    columns: Sequence[int]
    is_turned: bool = False

    def turned(self) -> "Area":
        return Area(self.page, self.columns, self.rows, not self.is_turned)

    def place(self, row: int, column: int) -> Place:
        return (column, row) if self.is_turned else (row, column)

    def cell(self, row: int, column: int | None) -> Cell:
        return "" if column is None else self.page.cell(self.place(row, column))

    def origin(self, row: int, column: int) -> Place:
        """Where the cell that covers this place starts, in the area's own rows and columns."""
        place = self.place(row, column)
        return self.place(*self.page.origins.get(place, place))

    def covering(self, row: int, column: int) -> Cell:
        return self.cell(*self.origin(row, column))

    @cached_property
    def filled(self) -> dict[int, dict[int, Cell]]:
        """By row and column, without the blanks."""
        found: dict[int, dict[int, Cell]] = {row: {} for row in self.rows}
        down, across = (self.columns, set(self.rows)) if self.is_turned else (self.rows, set(self.columns))
        for r in down:
            for c, cell in enumerate(self.page.rows[r].cells if r in self.page.rows else ()):
                if c in across and not is_blank(cell):
                    row, column = self.place(r, c)
                    found[row][column] = cell
        return found

    def mark(self, row: int, column: int, role: Role) -> None:
        self.page.mark(self.place(*self.origin(row, column)), role)

    def row_hint(self, row: int) -> Role | None:
        return (self.page.column_hints if self.is_turned else self.page.row_hints).get(row)

    def column_hint(self, column: int) -> Role | None:
        return (self.page.row_hints if self.is_turned else self.page.column_hints).get(column)

    def where(self, row: int, column: int) -> Row:
        """For a remark."""
        return Row(self.page.name, self.place(row, column)[0] + 1, ())

    def not_understood(self, row: int, column: int, sv: str, en: str) -> LayoutError:
        at = address(self.place(row, column))
        said = self.where(row, column).remark(
            f"Tabellen vid {at} går inte att förstå: {sv}", f"The table at {at} is not understood: {en}"
        )
        return LayoutError(said.line)
