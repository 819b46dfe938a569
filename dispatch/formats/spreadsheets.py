"""Writes rows as .csv or .xlsx so that text stays text, whatever it starts with."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence

import xlsxwriter

Value = str | float | None

_FORMULA = r"'*(?:\s*[-=+@－＝＋＠]|[\t\r])"
_NEEDS_ESCAPE = re.compile(_FORMULA)
_ESCAPED = re.compile(rf"'(?={_FORMULA}|'*[0-9][0-9:.]*$)")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')


def unescaped(cell: str) -> str:
    """Undoes the apostrophe of `csv_bytes`, and the `'0905` and `="0905"` that keep a zero in Excel."""
    if cell[:1] == "'" and _ESCAPED.match(cell):
        return cell[1:]
    return kept[1] if cell[:1] == "=" and (kept := _KEPT_AS_TEXT.fullmatch(cell)) else cell


def csv_bytes(rows: Iterable[Iterable[object]], language: str = "sv") -> bytes:
    """UTF-8 with a byte-order mark; in Swedish with semicolons and decimal commas, as Excel expects there."""

    def written(value: object) -> str:
        if isinstance(value, int | float) and not isinstance(value, bool):
            return str(value).removesuffix(".0").replace(".", "," if language == "sv" else ".")
        words = "" if value is None else str(value)
        return f"'{words}" if _NEEDS_ESCAPE.match(words) or _ESCAPED.match(words) else words

    out = io.StringIO()
    csv.writer(out, delimiter=";" if language == "sv" else ",").writerows(map(written, row) for row in rows)
    return out.getvalue().encode("utf-8-sig")


def xlsx_bytes(sheets: Mapping[str, Sequence[Sequence[Value]]], widths: Sequence[int] = ()) -> bytes:
    """The first row of each sheet is its header. The first columns get `widths`, in characters, and wrap."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as workbook:
        # Cells formatted as text stay text when they are edited, too.
        styles: tuple[dict[str, object], ...] = ({"bold": True, "bottom": 1}, {"num_format": "@"})
        top = {"valign": "top"} if widths else {}
        fitted = [workbook.add_format(style | top) for style in styles]
        wrapped = [workbook.add_format(style | top | {"text_wrap": True}) for style in styles]
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            sheet.freeze_panes(1, 0)
            for number, row in enumerate(rows):
                for column, value in enumerate(row):
                    heading, plain = wrapped if column < len(widths) else fitted
                    if isinstance(value, str) and value.startswith("<r>") and value.endswith("</r>"):
                        # XlsxWriter would take it for its own markup.
                        sheet.write_rich_string(number, column, value[:1], plain, value[1:], plain)
                    elif isinstance(value, str):
                        sheet.write_string(number, column, value, plain if number else heading)
                    elif value is not None:
                        sheet.write_number(number, column, value)
            sheet.autofit(400)
            for column, width in enumerate(widths):
                sheet.set_column(column, column, width)
    return out.getvalue()
