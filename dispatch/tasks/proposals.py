"""Proposals for moved meets."""

from celery import shared_task

from dispatch.services import proposals


@shared_task(name="dispatch.propose")
def propose(pk: int) -> None:
    proposals.work_out(pk)
