"""A hint follows its row or column into a corrected file, where that may lie elsewhere."""

from collections.abc import Sequence
from typing import NamedTuple

from dispatch.formats.understanding import Hint, SheetAsRead

# The share of its cells that a row or a column must have kept to count as the same.
ALIKE = 0.5


class Anchored(NamedTuple):
    """A hint, with what its row or column held when it was given."""

    hint: Hint
    texts: list[str]


def lines(sheet: SheetAsRead, axis: str) -> list[list[str]]:
    """The texts of each row, or of each column."""
    rows = [[text for text, _ in row] for row in sheet.cells]
    return [[text for text in line if text] for line in (rows if axis == "row" else zip(*rows, strict=True))]


def followed(anchored: Anchored, sheets: Sequence[SheetAsRead]) -> Anchored | None:
    """The most alike and then the nearest, on the sheet of that name if there is one. None if it is gone."""
    hint, before = anchored.hint, set(anchored.texts)
    candidates = [
        (len(before & set(texts)) / len(before | set(texts)), -abs(index - hint.index), sheet.name, index, texts)
        for sheet in [sheet for sheet in sheets if sheet.name == hint.sheet] or sheets
        for index, texts in enumerate(lines(sheet, hint.axis))
        if texts
    ]
    if not candidates or (best := max(candidates))[0] < ALIKE:
        return None
    return Anchored(hint._replace(sheet=best[2], index=best[3]), best[4])
