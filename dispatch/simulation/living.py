"""Simulated staff on railways whose clocks run: one round of visits each second."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from django.db import connection, transaction
from django.db.models import Exists, OuterRef

from accounts.models import User
from dispatch.models.people import Duty
from dispatch.models.practice import Practice
from dispatch.models.railways import Railway
from dispatch.models.stand_ins import StandIn
from dispatch.services import stand_ins
from dispatch.services.command import execute
from dispatch.simulation import rounds
from dispatch.simulation.shift import Fortune, Shift
from dispatch.simulation.training import course

T = TypeVar("T")
# So that one busy railway does not keep the others waiting.
ROUNDS_A_VISIT = 30
STAFF_LOCK = 0x73696D75  # "simu"

log = logging.getLogger(__name__)


class QuietShift(Shift):
    """Tries again every second, so a refused try must not be left in the journal."""

    def command(self, user: User, service: Callable[..., T], /, **arguments: Any) -> T:
        with transaction.atomic():
            return super().command(user, service, **arguments)


def tick() -> None:
    """One query, where no railway has simulated staff."""
    stations = Duty.objects.filter(railway=OuterRef("pk"), ended_at=None, user__simulated=True)
    others = StandIn.objects.filter(railway=OuterRef("pk"))
    for railway in Railway.objects.filter(Exists(stations) | Exists(others), archived=False).order_by("pk"):
        try:
            with alone(railway) as mine:
                if mine:
                    visit(railway)
        except Exception:
            log.exception("The simulated staff failed on %s", railway.slug)


def visit(railway: Railway) -> None:
    if railway.clock != "own":
        execute(railway, None, stand_ins.dismiss_all)
    elif practice := Practice.objects.filter(railway=railway, ended_at=None).first():
        course.attend(QuietShift(railway, course.fortune(practice)), practice)
    else:
        rounds.work(QuietShift(railway, Fortune(railway.pk, loses=2)), ROUNDS_A_VISIT)


@contextmanager
def alone(railway: Railway) -> Iterator[bool]:
    """Whether no other thread or process is working this railway's simulated staff."""
    key = [STAFF_LOCK, railway.pk % 2**31]
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_lock(%s, %s)", key)
        mine = bool(cursor.fetchone()[0])
    try:
        yield mine
    finally:
        if mine:
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_unlock(%s, %s)", key)
