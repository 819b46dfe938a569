"""What a reader says about a file: a refusal of all of it, or a remark on a part."""

from dataclasses import dataclass

from bilingual import Text
from dispatch.formats.understanding import SheetAsRead


class FormatError(Exception):
    """The file cannot be used. `detail` names the cause. `sheets` shows a layout that was not understood."""

    def __init__(self, detail: Text) -> None:
        super().__init__(detail.en)
        self.detail = detail
        self.sheets: list[SheetAsRead] = []


@dataclass(frozen=True, slots=True)
class Remark:
    """Something that was left out, assumed or looks wrong. `row` counts from 1, as the spreadsheet does."""

    text: Text
    sheet: str = ""
    row: int | None = None

    @property
    def place(self) -> Text:
        row = Text(f"rad {self.row}", f"row {self.row}") if self.row else Text("", "")
        return Text.join(", ", [Text.verbatim(self.sheet), row])

    @property
    def line(self) -> Text:
        return Text.join(": ", [self.place, self.text])

    def __str__(self) -> str:
        return str(self.line)
