from celery import shared_task

from dispatch.simulation import living


@shared_task(name="dispatch.staff")
def staff() -> None:
    living.tick()
