from typing import Any

from django.core.management.base import CommandParser

from accounts.models import User
from dispatch.config import network, server
from dispatch.management.base import OperatorCommand
from dispatch.services.clock import resume_clocks
from dispatch.services.setup import setup_code


class Command(OperatorCommand):
    help = "Runs everything for real use, until Ctrl-C."

    def add_arguments(self, parser: CommandParser) -> None:
        network.add_address_arguments(parser)

    def handle(self, *args: str, host: str, port: int, **options: Any) -> None:
        server.run(host, port, prepare=self.prepare)

    def prepare(self) -> None:
        resume_clocks()
        if not User.objects.filter(is_superuser=True, is_active=True).exists():
            self.stdout.write(
                f"Open the address below to set up. Another device is asked for this code: {setup_code()}"
            )
