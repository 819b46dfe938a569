from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from dispatch.config import backups
from dispatch.config.home import OperatorError
from dispatch.management.base import OperatorCommand


class Command(OperatorCommand):
    help = "Writes everything to one file, and prints its path. Safe while trains run."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "file", nargs="?", type=Path, metavar="FILE", help="a new file, or a folder (backups/ in the data folder)"
        )

    def handle(self, *args: str, file: Path | None, **options: Any) -> None:
        path = backups.new_path("backup", file) if file is None or file.is_dir() else file
        if path.exists() and path.stat().st_size:
            raise OperatorError(f"{path} already exists. Name a new file, or a folder.")
        backups.write(path)
        self.stdout.write(str(path))
