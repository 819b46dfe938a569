from typing import Any

from django.core.management.base import BaseCommand

from dispatch.config.celery import require_redis
from dispatch.config.supervisor import Supervisor


class Command(BaseCommand):
    help = "Runs Celery's beat alone, which asks for the deadline sweep."
    requires_system_checks = []

    def handle(self, *args: str, **options: Any) -> None:
        require_redis()
        with Supervisor() as supervisor:
            supervisor.start_beat()
            supervisor.wait_for_signal()
