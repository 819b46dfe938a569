from typing import Any

from django.core.management.base import CommandParser

from dispatch.config.home import OperatorError
from dispatch.management.base import OperatorCommand
from dispatch.models.railways import Railway
from dispatch.selectors.journal import verify
from dispatch.selectors.people import railway_at


class Command(OperatorCommand):
    help = "Checks that the journal is gapless and that no entry has been changed."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("slug", nargs="?", metavar="SLUG", help="one railway; all of them if left out")

    def handle(self, *args: Any, slug: str | None, **options: Any) -> None:
        railways = list(filter(None, [railway_at(slug)]) if slug else Railway.objects.order_by("slug"))
        if slug and not railways:
            raise OperatorError(f"There is no railway {slug}.")
        if not railways:
            self.stdout.write("There are no railways yet.")
        problems = []
        for railway in railways:
            found = list(verify(railway))
            problems += found
            if not found:
                self.stdout.write(f"{railway.slug}: {railway.seq} entries, intact; last hash {railway.head}")
        if problems:
            raise OperatorError("; ".join(problems))
