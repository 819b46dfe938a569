"""Whether the deadline watch and the stations' terminals are alive."""

import datetime as dt

from django.utils import timezone

from dispatch.models.people import Duty
from dispatch.models.railways import Pulse

SILENCE = dt.timedelta(seconds=5)


def watch_runs() -> bool:
    return Pulse.objects.filter(name="sweep", at__gte=timezone.now() - SILENCE).exists()


def in_contact(duty: Duty) -> bool:
    return (
        duty.user.simulated
        or bool(duty.by_telephone)
        or (duty.seen_at is not None and duty.seen_at >= timezone.now() - SILENCE)
    )
