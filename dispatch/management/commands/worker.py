from typing import Any

from dispatch.config.celery import require_redis
from dispatch.config.supervisor import Supervisor
from dispatch.management.base import OperatorCommand


class Command(OperatorCommand):
    help = "Runs Celery's workers alone: the deadline sweep, simulated staff and long tasks."

    def handle(self, *args: str, **options: Any) -> None:
        require_redis()
        with Supervisor() as supervisor:
            supervisor.start_workers()
            supervisor.wait_for_signal()
