"""The watch over deadlines."""

from celery import shared_task

from dispatch.services import sweep as sweeping


@shared_task(name="dispatch.sweep")
def sweep() -> None:
    sweeping.sweep()
