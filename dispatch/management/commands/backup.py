from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from dispatch.config import backups
from dispatch.config.home import OperatorError


class Command(BaseCommand):
    help = "Writes everything to one file, and prints its path. Safe while trains run."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", nargs="?", type=Path, help="a new file, or a folder (default: the data folder)")

    def handle(self, *args: str, file: Path | None, **options: Any) -> None:
        path = backups.new_path("backup", file) if file is None or file.is_dir() else file
        if path.exists() and path.stat().st_size:
            raise OperatorError(f"{path} already exists. Name a new file, or a folder.")
        backups.write(path)
        self.stdout.write(str(path))
