from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from dispatch.config import network, server
from dispatch.config.home import OperatorError
from dispatch.demo import opening, setup
from dispatch.formats.errors import FormatError
from dispatch.management.base import OperatorCommand
from dispatch.services.clock import resume_clocks


class Command(OperatorCommand):
    help = "Runs everything with a ready railway and accounts, in a data folder of its own."

    def add_arguments(self, parser: CommandParser) -> None:
        network.add_address_arguments(parser)
        parser.add_argument("--timetable", type=Path, metavar="FILE", help="run your own timetable file instead")

    def handle(self, *args: str, host: str, port: int, timetable: Path | None, **options: Any) -> None:
        def prepare() -> None:
            resume_clocks()
            try:
                opening.open_morning(setup.prepare(timetable))
            except FormatError as error:
                raise OperatorError(f"{timetable}: {error}") from error
            except OSError as error:
                raise OperatorError(f"Cannot read {timetable}: {error.strerror}.") from error

        server.run(host, port, prepare=prepare)
