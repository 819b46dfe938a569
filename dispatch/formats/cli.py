"""`tagledare convert FILE [--date D]`. Needs neither Django nor a database."""

import argparse
import datetime as dt
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from dispatch.formats.errors import FormatError
from dispatch.formats.reading import read_timetable
from dispatch.planning.days import parse_date


def _say(message: object) -> None:
    print(" ".join(str(message).split()), file=sys.stderr)


def main(argv: Sequence[str]) -> int:
    """`argv` is what follows the word `convert`."""
    parser = argparse.ArgumentParser(
        prog="tagledare convert",
        description="Print the railway document read from a timetable file. Remarks go to standard error.",
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="XPLN, a table, GTFS, FPLedit or a railway document")
    parser.add_argument("--date", metavar="D", help="keep only the trains that run on this day, such as 2027-06-25")
    arguments = parser.parse_args(argv)
    try:
        date: dt.date | None = None if arguments.date is None else parse_date(arguments.date)
    except ValueError:
        _say(f"error: --date {arguments.date} is not a date. Write it as 2027-06-25.")
        return 2
    try:
        reading = read_timetable(arguments.file, date=date)
    except FormatError as error:
        _say(f"error: {error.detail}")
        return 1
    for remark in reading.remarks:
        _say(remark)
    try:
        sys.stdout.buffer.write(json.dumps(reading.document.as_json(), ensure_ascii=False, indent=1).encode() + b"\n")
        sys.stdout.buffer.flush()
    except OSError as error:
        # Or Python would try the same write again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        _say(f"error: the document could not be written: {error.strerror}.")
        return 1
    return 0
