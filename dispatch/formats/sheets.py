"""Any table file (.csv, .xlsx, .ods, .xls) as sheets of rows, and the header among those rows."""

import io
import pickle
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import psutil

from bilingual import Text
from dispatch.formats import archives, limits, workbook_process
from dispatch.formats.cells import Cell, key, note
from dispatch.formats.decoding import csv_rows, decode, guessed
from dispatch.formats.errors import FormatError, Remark
from dispatch.formats.spreadsheets import unescaped

_XLS_MARK = b"\xd0\xcf\x11\xe0"
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
# The first and the last of some merged cells, each as row and column from 0.
Merge = tuple[tuple[int, int], tuple[int, int]]


@dataclass(frozen=True, slots=True)
class Row:
    sheet: str
    number: int
    cells: Sequence[Cell]

    def __getitem__(self, column: int | None) -> Cell:
        """Empty for a column that the row or the table does not have."""
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def remark(self, sv: str, en: str) -> Remark:
        return Remark(Text(sv, en), self.sheet, self.number)


@dataclass(frozen=True)
class Sheet:
    """Blank rows are left out; each row knows its own number."""

    name: str
    rows: list[Row]
    remarks: list[Remark] = field(default_factory=list)
    merged: Sequence[Merge] = ()


class Headings:
    """The names that a table's columns go by, as `{field: "Tåg, Train, Tågnr"}`."""

    def __init__(self, names: Mapping[str, str]) -> None:
        self._names = {name: spellings.split(", ") for name, spellings in names.items()}
        self._fields = {key(word): name for name, words in self._names.items() for word in words}

    def field(self, cell: Cell) -> str | None:
        return self._fields.get(key(cell)) if cell and isinstance(cell, str) and not cell[0].isdigit() else None

    def columns(self, row: Row) -> dict[str, int]:
        found: dict[str, int] = {}
        for column, cell in enumerate(row.cells):
            if name := self.field(cell):
                found.setdefault(name, column)
        return found

    def title(self, name: str, language: str) -> str:
        """The first spelling is the Swedish heading and the second the English."""
        return self._names[name][language != "sv"]


def unused_columns(header: Row, used: Iterable[int]) -> list[Remark]:
    known = set(used)
    names = ", ".join(note(c)[:40] for column, c in enumerate(header.cells[:100]) if column not in known and note(c))
    return (
        [header.remark(f"Kolumner som inte läses: {names}.", f"Columns that are not read: {names}.")] if names else []
    )


def read_sheets(data: bytes, *, only: Sequence[str] = ()) -> list[Sheet]:
    """In a workbook that has the first sheet of `only` (in lower case), no others than those are read."""
    limits.check_size(len(data), limits.FILE_BYTES)
    if archives.is_zip(data):
        archives.check_unpacked(archives.open_archive(io.BytesIO(data)).infolist(), limits.WORKBOOK_UNPACKED_BYTES)
    elif not data.startswith(_XLS_MARK):
        return [_text_sheet(data)]
    return [Sheet(name, [Row(name, *row) for row in rows], [], merged) for name, rows, merged in _workbook(data, only)]


def _text_sheet(data: bytes) -> Sheet:
    text, encoding = decode(data)
    if data.startswith(b"%PDF") or len(_BINARY.findall(text[:2000])) > 5:
        raise FormatError(
            Text(
                "Filen är varken text eller kalkylblad. Spara tabellen som .csv, .xlsx, .ods eller .xls.",
                "The file is neither text nor a spreadsheet. Save the table as .csv, .xlsx, .ods or .xls.",
            )
        )
    limits.check_count(max(map(text.count, ";,\t|")), limits.CELLS, "celler", "cells")
    limits.check_count(max(map(text.count, "\r\n")), limits.CELLS // 5, "rader", "rows")
    sheet = Sheet("", [])
    for number, cells in enumerate(csv_rows(text), 1):
        if "".join(cells).strip():
            sheet.rows.append(Row("", number, [unescaped(cell) for cell in cells]))
            limits.check_count(len(sheet.rows), limits.ROWS, "rader", "rows")
    if doubt := guessed(encoding):
        sheet.remarks.append(Remark(doubt))
    return sheet


def _workbook(data: bytes, only: Sequence[str]) -> list[tuple[str, list[tuple[int, list[Cell]]], list[Merge]]]:
    command = [sys.executable, "-P", workbook_process.__file__, str(limits.ROWS), str(limits.CELLS), *only]
    with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as result:
        source.write(data)
        source.seek(0)
        with subprocess.Popen(command, stdin=source, stdout=result, stderr=subprocess.DEVNULL) as process:
            status = _watch(process)
        if status == 0:
            result.seek(0)
            return pickle.load(result)  # type: ignore[no-any-return]
    if status == workbook_process.DAMAGED:
        raise FormatError(
            Text(
                "Kalkylbladet är skadat eller låst med lösenord. Öppna det och spara det igen.",
                "The spreadsheet is damaged or locked with a password. Open it and save it again.",
            )
        )
    raise FormatError(
        Text(
            f"Kalkylbladet är för stort: gränsen är {limits.ROWS} rader och {limits.CELLS} celler, de tomma "
            "inräknade. Ta bort celler som står långt utanför tabellen.",
            f"The spreadsheet is too large: the limit is {limits.ROWS} rows and {limits.CELLS} cells, counting the "
            "empty ones. Remove cells that stand far outside the table.",
        )
    )


def _watch(process: "subprocess.Popen[bytes]") -> int:
    deadline = time.monotonic() + limits.WORKBOOK_SECONDS
    try:
        while time.monotonic() < deadline:
            with suppress(subprocess.TimeoutExpired):
                return process.wait(0.02)
            with suppress(psutil.Error):
                if psutil.Process(process.pid).memory_info().rss > limits.WORKBOOK_MEMORY_BYTES:
                    break
        return workbook_process.TOO_LARGE
    finally:
        process.kill()
