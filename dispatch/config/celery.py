"""The Celery application. Deadlines are rows in the database, so a lost queue loses nothing."""

import os

from celery import Celery
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dispatch.config.settings")

SWEEP_SECONDS = 0.5
QUICK, LONG = "sweep", "long"

app = Celery("tagledare", include=["dispatch.tasks"])
app.set_default()
app.conf.update(
    broker_url=settings.REDIS_URL or "memory://",
    broker_transport_options={} if settings.REDIS_URL else {"polling_interval": 0.05},
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    task_ignore_result=True,
    # The sweep has a queue and a worker to itself, so no other task can hold it up.
    task_default_queue=LONG,
    task_routes={"dispatch.sweep": {"queue": QUICK}},
    beat_schedule={"sweep": {"task": "dispatch.sweep", "schedule": SWEEP_SECONDS, "options": {"expires": 2}}},
    beat_scheduler="celery.beat:Scheduler",
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
)
