"""`tagledare texts FILE`. Needs neither Django nor a database."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from dispatch.texts.finder import all_pairs
from dispatch.texts.sheet import as_csv, as_xlsx, rows_of

WRITERS = {".xlsx": as_xlsx, ".csv": as_csv}


def main(argv: Sequence[str]) -> int:
    """`argv` is what follows the word `texts`."""
    parser = argparse.ArgumentParser(
        prog="tagledare texts",
        description="Write every Swedish and English text, and where it is shown, to a spreadsheet for proofreading.",
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="a new .xlsx or .csv file")
    file: Path = parser.parse_args(argv).file
    if (write := WRITERS.get(file.suffix.lower())) is None:
        return _fail(f"{file} must end in .xlsx or .csv.", 2)
    rows = rows_of(all_pairs())
    try:
        _create(file, write(rows))
    except FileExistsError:
        return _fail(f"{file} exists already, and may hold someone's corrections. Choose another name, or remove it.")
    except FileNotFoundError:
        return _fail(f"{file} could not be written: there is no folder {file.parent}.")
    except OSError as error:
        return _fail(f"{file} could not be written: {error.strerror}.")
    print(f"Wrote {len(rows)} texts to {file}.")
    return 0


def _create(file: Path, content: bytes) -> None:
    out = file.open("xb")
    try:
        with out:
            out.write(content)
    except OSError:
        file.unlink()  # Or half a file would stand in the way of the next try.
        raise


def _fail(message: str, status: int = 1) -> int:
    print(f"error: {message}", file=sys.stderr)
    return status
