"""A sheet as it was understood, cell by cell, and what a user may say to have it understood otherwise."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from bilingual import Text

Role = Literal[
    "title",
    "train",
    "station",
    "km",
    "label",
    "arrival",
    "departure",
    "time",
    "days",
    "traction",
    "track",
    "footnote",
    "calendar",
    "other",
    "ignored",
    "unused",
]

ROLES: dict[Role, Text] = {
    "title": Text("Titel", "Title"),
    "train": Text("Tågnummer", "Train number"),
    "station": Text("Station", "Station"),
    "km": Text("Kilometer", "Kilometres"),
    "label": Text("Rubrik", "Heading"),
    "arrival": Text("Ankomst", "Arrival"),
    "departure": Text("Avgång", "Departure"),
    "time": Text("Tid", "Time"),
    "days": Text("Gångdagar", "Running days"),
    "traction": Text("Dragkraft", "Traction"),
    "track": Text("Spår", "Track"),
    "footnote": Text("Fotnot", "Footnote"),
    "calendar": Text("Kalender", "Calendar"),
    "other": Text("Annan uppgift", "Other detail"),
    "ignored": Text("Hoppas över", "Ignored"),
    "unused": Text("Inte läst", "Not read"),
}
HINTABLE: tuple[Role, ...] = (
    "train",
    "station",
    "km",
    "arrival",
    "departure",
    "time",
    "days",
    "traction",
    "track",
    "ignored",
)


class Hint(NamedTuple):
    """What a row or a column holds. `index` counts from 0, as in `SheetAsRead.cells`. A .csv's sheet is named ""."""

    sheet: str
    axis: Literal["row", "column"]
    index: int  # type: ignore[assignment]
    role: Role


@dataclass(frozen=True)
class SheetAsRead:
    """Rows of equal length from the sheet's first, blank ones too. An empty cell has no role.

    Only the top left of a very large sheet is here.
    """

    name: str
    cells: list[list[tuple[str, Role | None]]]
