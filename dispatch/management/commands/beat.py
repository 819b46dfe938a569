from typing import Any

from dispatch.config.celery import require_redis
from dispatch.config.supervisor import Supervisor
from dispatch.management.base import OperatorCommand


class Command(OperatorCommand):
    help = "Runs Celery's beat alone, which asks for the deadline sweep."

    def handle(self, *args: str, **options: Any) -> None:
        require_redis()
        with Supervisor() as supervisor:
            supervisor.start_beat()
            supervisor.wait_for_signal()
