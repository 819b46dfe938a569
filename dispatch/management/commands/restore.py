from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import connection

from accounts.models import User
from dispatch.config import backups
from dispatch.config.home import OperatorError
from dispatch.management.base import OperatorCommand
from dispatch.selectors.journal import verify_all


class Command(OperatorCommand):
    help = "Replaces everything with a backup, after backing up what was there."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="a file that `tagledare backup` wrote")

    def handle(self, *args: str, file: Path, **options: Any) -> None:
        if _others_connected():
            raise OperatorError("Tågledare is running on this database. Stop it, and restore then.")
        earlier = backups.new_path("before-restore") if User.objects.exists() else None
        if earlier:
            backups.write(earlier)
        try:
            manifest = backups.restore(file, verify=verify_all)
        except OperatorError:
            if earlier:
                earlier.unlink()
            raise
        self.stdout.write(f"Restored the backup of {manifest.made_at:%Y-%m-%d %H:%M} UTC. Every journal verifies.")
        if earlier:
            self.stdout.write(f"What was there before is in {earlier}")


def _others_connected() -> bool:
    """Time must not run backwards under a terminal that is showing the line."""
    with connection.cursor() as cursor:
        cursor.execute(
            """
            SELECT 1 FROM pg_stat_activity
            WHERE datname = current_database() AND starts_with(application_name, 'tagledare-')
              AND application_name <> current_setting('application_name')
            """
        )
        return cursor.fetchone() is not None
