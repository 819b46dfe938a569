"""Reading an uploaded timetable."""

from celery import shared_task

from dispatch.services import imports


@shared_task(name="dispatch.read_import")
def read_import(pk: int) -> None:
    imports.read(pk)
