from typing import Any

import uvicorn
from django.core.management.base import CommandParser
from django.db import connection

from dispatch.config import network
from dispatch.config.celery import require_redis
from dispatch.config.server import APPLICATION, UVICORN
from dispatch.management.base import OperatorCommand


class Command(OperatorCommand):
    help = "Runs the web workers alone, beside `worker` and `beat`."

    def add_arguments(self, parser: CommandParser) -> None:
        network.add_address_arguments(parser)
        parser.add_argument("--workers", type=int, default=2, metavar="N", help="how many processes (2)")

    def handle(self, *args: str, host: str, port: int, workers: int, **options: Any) -> None:
        require_redis()
        network.listen(host, port).close()  # For the one-line error.
        connection.close()
        uvicorn.run(APPLICATION, host=host, port=port, workers=workers, **UVICORN)
