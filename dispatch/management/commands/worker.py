from typing import Any

from django.core.management.base import BaseCommand

from dispatch.config.celery import require_redis
from dispatch.config.supervisor import Supervisor


class Command(BaseCommand):
    help = "Runs Celery's workers alone: one for the deadline sweep, one for simulated staff, one for long tasks."
    requires_system_checks = []

    def handle(self, *args: str, **options: Any) -> None:
        require_redis()
        with Supervisor() as supervisor:
            supervisor.start_workers()
            supervisor.wait_for_signal()
