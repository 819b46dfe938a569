"""The deadline watch. It only raises alarms and prepares the day; safety never waits for it."""

import datetime as dt
import logging

from django.utils import timezone

from dispatch.models.journal import Replay
from dispatch.models.railways import Pulse, Railway
from dispatch.services import clock
from dispatch.services.command import execute

KEYS_KEPT = dt.timedelta(days=7)

log = logging.getLogger(__name__)


def sweep() -> None:
    clock.pulse()
    sound = True
    for railway in Railway.objects.filter(archived=False):
        new_day = railway.prepared_date != railway.today()
        try:
            if new_day or railway.review_at is None or railway.review_at <= railway.now():
                execute(railway, None, clock.catch_up)
        except Exception:
            # One railway's trouble must not silence the others' alarms, but it must show.
            log.exception("The sweep failed on %s", railway.slug)
            sound = False
        if new_day:
            Replay.objects.filter(created_at__lt=timezone.now() - KEYS_KEPT).delete()
    pulse = Pulse("sweep" if sound else "failed sweep", timezone.now())
    Pulse.objects.bulk_create([pulse], update_conflicts=True, update_fields=["at"], unique_fields=["name"])
