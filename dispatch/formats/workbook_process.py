"""Reads a workbook from standard input and writes its cells to standard output. Run by `sheets.py`.

A process of its own, because calamine lays every sheet out in full: two cells far apart make it ask for gigabytes,
and if it cannot have them it aborts, which no Python code can catch.
"""

import io
import pickle
import sys

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

# As after any uncaught exception, a Rust panic among them.
DAMAGED = 1
TOO_LARGE = 3


def main(max_rows: int, max_cells: int, only: list[str]) -> int:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    names = [sheet.name for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if only and only[0] in (name.strip().lower() for name in names):
        names = [name for name in names if name.strip().lower() in only]
    sheets = []
    for name in names:
        sheet = workbook.get_sheet_by_name(name)
        last_row, last_column = sheet.end or (0, 0)
        max_cells -= (last_row + 1) * (last_column + 1)
        if max_cells < 0:
            return TOO_LARGE
        rows = enumerate(sheet.to_python(skip_empty_area=False), 1)
        filled = [(number, row) for number, row in rows if row.count("") < len(row)]
        max_rows -= len(filled)
        if max_rows < 0:
            return TOO_LARGE
        sheets.append((name, filled, sheet.merged_cell_ranges or []))
    pickle.dump(sheets, sys.stdout.buffer)
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3:]))
    except CalamineError as error:
        sys.exit(TOO_LARGE if "limit" in str(error) else DAMAGED)
