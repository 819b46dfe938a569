"""What titles and a sheet's name say of the trains under them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from dispatch.formats.cells import text
from dispatch.formats.draft import Draft, Fields
from dispatch.formats.page import Page
from dispatch.formats.sheets import Row
from dispatch.formats.table_columns import CHOICES
from dispatch.formats.table_days import as_days, days_in_title

# A remark to the traveller may name days that are not the table's.
_SENTENCE = re.compile(r"\b(tåg|train) \d+ (går|runs|stannar)|\b(tas|får|finns|kan|serveras|ingår|obs|may|can)\b", re.I)
_NUMBER = re.compile(r"\b(?:tåg|train)\.? ?(?:n[ro]\.? ?)?(\d+\w?)\b", re.IGNORECASE)
_FARTHEST = 30


@dataclass(frozen=True)
class Title:
    row: Row
    column: int
    words: str
    days: str | None
    traction: str | None

    @property
    def number(self) -> str | None:
        return found[1] if (found := _NUMBER.search(self.words)) else None


def title(row: Row, column: int, words: str, draft: Draft) -> Title:
    days = days_in_title(words, draft.years, draft.types) or as_days(words, draft.years, draft.types)
    tractions = {CHOICES["traction"].field(word) for word in re.findall(r"\w{3,}", words[:300])} - {None}
    return Title(row, column, words, days, tractions.pop() if len(tractions) == 1 else None)


class Titles:
    """Those of one sheet. A title holds for the tables below and to the right of it, until another says otherwise."""

    def __init__(self, page: Page, draft: Draft) -> None:
        self.page, self.draft = page, draft
        self._telling = [title(Row(page.name, 0, ()), 0, page.name, draft)] if page.name else []

    def above(self, top: int, columns: Sequence[int]) -> list[Title]:
        """Takes the lines that nothing else has used over a table's row `top`. The nearest is first."""
        page, own = self.page, list[Title]()
        for at in range(top - 1, max(top - _FARTHEST, -1), -1):
            roles, row = page.roles.get(at, {}), page.rows.get(at)
            if any(roles.get(c) in ("time", "arrival", "departure", "station") for c in columns):
                break
            free = [c for c in columns if row and c not in roles and text(row[c]).strip("-–")]
            for column in free if row and len(free) < 3 else ():
                words = text(page.cell((at, column)))
                is_figure = not re.search(r"[^\W\d_]{2}|^\d{4}$|\d/\d|\d-\d\d-|^\w$", words)
                if not (is_figure or _SENTENCE.search(words) or self._ends_a_table(at, column)):
                    own.append(found := title(Row(page.name, at + 1, ()), column, words, self.draft))
                    page.mark((at, column), "days" if found.days else "traction" if found.traction else "title")
        earlier = [each for each in self._telling if each.row.number <= top and each.column <= max(columns)]
        self._telling = [each for each in own if each.days or each.traction] + self._telling[:100]
        return own + earlier

    def _ends_a_table(self, row: int, column: int) -> bool:
        return "station" in self.page.roles.get(row - 1, {}).values() and row + 1 not in self.page.rows


def from_titles(given: Fields, titles: Iterable[Title]) -> Fields:
    """A train's own particulars, with what its titles add."""
    titles = list(titles)
    traction = next((each.traction for each in titles if each.traction), None)
    headed = [(each.row, each.words, each.days) for each in titles if each.days]
    return ({"traction": traction} if traction else {}) | given | {"titles": headed}
