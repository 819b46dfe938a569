"""The house style's parts. They are data to templates/sheets.typ, so no text is ever read as markup."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from bilingual import NOTHING, Text

Block = dict[str, Any]
Style = Literal["bold", "italic", "small", "struck", "extra", "sign"]
Words = Text | str | float | None

# In characters, with a line break as forty.
LONG_ROW = 900
# In millimetres: a broad letter, and the space on both sides of a cell's text.
LETTER, INSET = 2.1, 3
_UNPRINTABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_LONG_WORD = re.compile(r"\S{25,}")


@dataclass(frozen=True)
class Styled:
    words: "Cell"
    style: Style


# A sequence is its parts one after the other.
Cell = Words | Styled | Sequence["Cell"]


class Column(NamedTuple):
    title: Text
    # In millimetres. Columns without one share what is left.
    width: float | None = None
    align: Literal["left", "center", "right"] = "left"
    # It widens as far as this to keep its longest line whole.
    widest: float = 0


@dataclass(frozen=True)
class Sheet:
    """Starts a page. `mark` is the big letter or number in the corner; a `stamp` is repeated on every page."""

    mark: Cell
    title: Text | str
    blocks: Sequence[Block]
    subtitle: Text | str = ""
    number: Text | str = ""
    stamp: Text = NOTHING
    landscape: bool = False
    # The type shrinks to keep it on one page, for as long as it stays legible.
    one_page: bool = False

    @property
    def cells(self) -> int:
        """A measure of the work of setting it."""
        return sum(10 + sum(map(len, block.get("rows", ()))) + len(block.get("shapes", ())) for block in self.blocks)

    def as_json(self) -> dict[str, Any]:
        words = {name: _cell(getattr(self, name)) for name in ("mark", "title", "subtitle", "number", "stamp")}
        return {**words, "landscape": self.landscape, "one_page": self.one_page, "blocks": list(self.blocks)}


def plain(words: Words) -> str:
    """A word too long for its box may break anywhere, so that none of it is lost over the edge."""
    text = _UNPRINTABLE.sub(" ", "" if words is None else str(words).replace("\r\n", "\n"))
    return _LONG_WORD.sub(lambda word: "\u200b".join(word[0]), text)


def bold(words: Cell) -> Styled:
    return Styled(words, "bold")


def small(words: Cell) -> Styled:
    return Styled(words, "small")


def styled(words: Cell, style: Style, when: object = True) -> Cell:
    return Styled(words, style) if when else words


def joined(separator: str, parts: Iterable[Cell]) -> Cell:
    return [each for part in parts if part for each in (separator, part)][1:]


def heading(words: Text | str) -> Block:
    return {"kind": "heading", "words": _cell(words)}


def note(words: Cell) -> Block:
    return {"kind": "note", "words": _cell(words)}


def warning(words: Cell) -> Block:
    return {"kind": "warning", "words": _cell(words)}


def boxed(label: Text, words: Cell) -> Block:
    """The main text of a form."""
    return {"kind": "boxed", "label": _cell(label), "words": _cell(words)}


def fields(pairs: Iterable[tuple[Text, Cell]], across: int = 4) -> Block:
    """Boxes with a small label in the corner. An empty one has room to write in."""
    return {"kind": "fields", "across": across, "pairs": [[_cell(label), _cell(value)] for label, value in pairs]}


def signatures(*labels: Text) -> Block:
    return fields(((label, "") for label in labels), len(labels))


def table(columns: Sequence[Column], rows: Iterable[Sequence[Cell]], *, blank: int = 0, roomy: bool = False) -> Block:
    """Its head is repeated on each page. `blank` rows follow, and they and `roomy` ones are high enough for a pen."""
    cells = [[_cell(cell) for cell in row] for row in rows]
    return {
        "kind": "table",
        "columns": [
            {"title": _cell(column.title), "width": _width(column, (row[n] for row in cells)), "align": column.align}
            for n, column in enumerate(columns)
        ],
        "rows": cells,
        "long": [n for n, row in enumerate(map(str, cells)) if len(row) + 40 * row.count("\\n") > LONG_ROW],
        "blank": blank,
        "roomy": roomy,
    }


def _width(column: Column, cells: Iterable[Any]) -> float | None:
    if not (column.width and column.widest):
        return column.width
    longest = max((len(line) for cell in cells for line in _unstyled(cell).splitlines()), default=0)
    return min(max(column.width, LETTER * longest + INSET), column.widest)


def _unstyled(cell: Any) -> str:
    if isinstance(cell, dict):
        return _unstyled(cell["words"])
    return cell if isinstance(cell, str) else "".join(map(_unstyled, cell))


def _cell(cell: Cell) -> Any:
    if isinstance(cell, Sequence) and not isinstance(cell, str):
        return [_cell(part) for part in cell]
    if isinstance(cell, Styled):
        return {"style": cell.style, "words": _cell(cell.words)}
    return plain(cell)
