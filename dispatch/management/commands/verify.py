from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from dispatch.models.railways import Railway
from dispatch.selectors.journal import verify


class Command(BaseCommand):
    help = "Checks that the journal is gapless and that no entry has been changed."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("slug", nargs="?", help="one railway; all of them if left out")

    def handle(self, *args: Any, slug: str | None, **options: Any) -> None:
        railways = list(Railway.objects.filter(**({"slug": slug} if slug else {})).order_by("slug"))
        if slug and not railways:
            raise CommandError(f"There is no railway {slug}.")
        problems = []
        for railway in railways:
            found = list(verify(railway))
            problems += found
            if not found:
                self.stdout.write(f"{railway.slug}: {railway.seq} entries, whole; last hash {railway.head}")
        if problems:
            raise CommandError("\n".join(problems))
