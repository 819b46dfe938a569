from typing import Any

import uvicorn
from django.core.management.base import BaseCommand, CommandParser
from django.db import connection

from dispatch.config import network
from dispatch.config.celery import require_redis
from dispatch.config.server import APPLICATION, UVICORN


class Command(BaseCommand):
    help = "Runs the web workers alone, beside `worker` and `beat`."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        network.add_address_arguments(parser)
        parser.add_argument("--workers", type=int, default=2, help="number of processes")

    def handle(self, *args: str, host: str, port: int, workers: int, **options: Any) -> None:
        require_redis()
        network.listen(host, port).close()  # For the one-line error.
        connection.close()
        uvicorn.run(APPLICATION, host=host, port=port, workers=workers, **UVICORN)
