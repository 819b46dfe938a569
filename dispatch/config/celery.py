"""The Celery application. Alarms follow from what the database holds, so a lost queue loses nothing."""

from typing import Any

from celery import Celery
from celery.signals import task_postrun
from django.conf import settings
from django.db import close_old_connections

from dispatch.config.home import OperatorError

SWEEP_SECONDS = 1
STAFF_SECONDS = 1
QUEUES = SWEEP_QUEUE, STAFF_QUEUE, LONG_QUEUE = "sweep", "staff", "long"


def make_app() -> Celery:
    """An application remembers which queues its worker reads, so each worker thread needs its own."""
    # Without Celery's Django fixup, which closes the connection pool that the web threads share.
    made = Celery("tagledare", include=["dispatch.tasks"], fixups=[], set_as_current=False)
    made.conf.update(
        broker_url=settings.REDIS_URL or "memory://localhost/",
        broker_transport_options={"socket_connect_timeout": 2} if settings.REDIS_URL else {"polling_interval": 0.1},
        # Celery backs off for half a minute. Giving up at once lets the supervisor try again every second.
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=1,
        task_ignore_result=True,
        # The sweep has a queue and a worker to itself, so no other task can hold it up. So have the simulated
        # staff, whose trains must not stand while the solver thinks.
        task_default_queue=LONG_QUEUE,
        task_routes={"dispatch.sweep": {"queue": SWEEP_QUEUE}, "dispatch.staff": {"queue": STAFF_QUEUE}},
        beat_schedule={
            "sweep": {"task": "dispatch.sweep", "schedule": SWEEP_SECONDS, "options": {"expires": 2}},
            "staff": {"task": "dispatch.staff", "schedule": STAFF_SECONDS, "options": {"expires": 2}},
        },
        beat_max_loop_interval=SWEEP_SECONDS,
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
    )
    return made


app = make_app()
app.set_default()


@task_postrun.connect
def give_connection_back(task: Any, **_: Any) -> None:
    if not task.request.is_eager:
        close_old_connections()


def require_redis() -> None:
    if not settings.REDIS_URL:
        raise OperatorError("Separate processes need REDIS_URL to reach each other. `tagledare serve` runs without.")
