import datetime as dt
import json
import sys
from argparse import ArgumentTypeError
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from dispatch.api.fields import YEARS
from dispatch.config.home import OperatorError
from dispatch.demo import railway as demo_railway
from dispatch.formats.document import Document
from dispatch.formats.errors import FormatError
from dispatch.formats.reading import read_timetable
from dispatch.management.base import OperatorCommand
from dispatch.rules.books import BOOKS
from dispatch.services.errors import CommandError
from dispatch.simulation import generated
from dispatch.simulation.proof import simulate

MOST_DAYS = 3660
FINDINGS_SHOWN = 20


def days(text: str) -> int:
    if not 1 <= (number := int(text)) <= MOST_DAYS:
        raise ArgumentTypeError(f"must be from 1 to {MOST_DAYS}")
    return number


def probability(text: str) -> float:
    if not 0 <= (number := float(text)) <= 1:
        raise ArgumentTypeError("must be from 0 to 1")
    return number


def date(text: str) -> dt.date:
    if (day := dt.date.fromisoformat(text)).year not in YEARS:
        raise ArgumentTypeError(f"the year must be from {YEARS[0]} to {YEARS[-1]}")
    return day


class Command(OperatorCommand):
    help = "Works whole days with simulated staff in a throw-away database, and judges them."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("file", type=Path, metavar="FILE", help="a timetable file, a railway document, demo, or generated")
        add("--days", type=days, default=1, metavar="N", help="how many days in a row (1)")
        add(
            "--seed",
            type=int,
            default=0,
            metavar="S",
            help="the same seed gives the same days and generated railway (0)",
        )
        add("--slips", type=probability, default=0, metavar="P", help="the chance of a wrong action before each (0)")
        add("--date", type=date, metavar="D", help="the first day (one on which the file has trains)")
        add("--rulebook", choices=sorted(BOOKS), help="instead of the file's")
        add("--discipline", choices=["strict", "relaxed"], help="instead of the file's")
        add("--everyday", action="store_true", help="without bankers, mishaps, corrections and other rare things")
        add("--json", action="store_true", help="print the figures as JSON")

    def handle(self, *args: str, **options: Any) -> None:
        changed = {name: options[name] for name in ("rulebook", "discipline") if options[name]}
        document = _read(options["file"], options["seed"]).model_copy(update=changed)
        try:
            named = {name: options[name] for name in ("days", "seed", "date")}
            report = simulate(document, slip_rate=options["slips"], mixed=not options["everyday"], **named)
        except CommandError as error:
            raise OperatorError(f"{options['file']}: {error}") from error
        figures = asdict(report)
        if options["json"]:
            self.stdout.write(json.dumps(figures))
        else:
            lines = [f"{name:12}{value}" for name, value in figures.items() if isinstance(value, int)]
            self.stdout.write("\n".join([*lines, *report.findings[:FINDINGS_SHOWN]]))
        if not report.passed:
            sys.exit(1)


def _read(file: Path, seed: int) -> Document:
    if str(file) == "generated" and not file.is_file():
        return generated.document(seed)
    if str(file) == "demo" and not file.is_file():
        return demo_railway.document()
    try:
        return read_timetable(file).document
    except FormatError as error:
        raise OperatorError(f"{file}: {error}") from error
    except OSError as error:
        raise OperatorError(f"Cannot read {file}: {error.strerror}.") from error
