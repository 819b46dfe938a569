"""What the sockets need from the database. Each function is one short job for a thread."""

import json
from collections.abc import Iterable, Mapping

from django.db.models import Q, QuerySet
from django.utils import timezone

from accounts.identity import identify
from dispatch.models.journal import Entry
from dispatch.models.people import Duty
from dispatch.models.railways import Railway
from dispatch.models.statements import Prepared
from dispatch.selectors import watch
from dispatch.selectors.journal import entry_json
from dispatch.selectors.people import Person, find_person
from dispatch.services import clock

BATCH = 500

# An entry's number, and the message that carries it.
Frame = tuple[int, str]


def admit(headers: Mapping[str, str], slug: str) -> Person | None:
    user = identify(headers)
    return find_person(user, slug) if user else None


@Prepared
def _entries(railway: Railway, after: int) -> QuerySet[Entry]:
    return Entry.objects.filter(railway=railway, seq__gt=after).order_by("seq")[:BATCH]


def frames(railway: Railway, after: int) -> list[Frame]:
    entries = _entries(railway, after)
    return [(entry.seq, json.dumps({"type": "entry", **entry_json(entry, railway)})) for entry in entries]


def heartbeats(present: Mapping[int, Iterable[int]]) -> dict[int, Frame]:
    """For each railway with sockets open, given the people behind them. Also notes that those people are in contact."""
    clock.pulse()
    if not present:
        return {}
    theirs = Q.create([Q(railway=pk, user__in=users) for pk, users in present.items()], Q.OR)
    Duty.objects.filter(theirs, ended_at=None).update(seen_at=timezone.now())
    silent: dict[int, list[str]] = {pk: [] for pk in present}
    for duty in Duty.objects.filter(railway__in=present, ended_at=None).select_related("user"):
        if not watch.in_contact(duty):
            silent[duty.railway_id].append(duty.station)
    running = watch.watch_runs()
    return {
        railway.pk: (railway.seq, json.dumps(_heartbeat(railway, running, silent[railway.pk])))
        for railway in Railway.objects.filter(pk__in=present)
    }


def _heartbeat(railway: Railway, watch_runs: bool, silent: list[str]) -> dict[str, object]:
    time = railway.now().astimezone(railway.zone).isoformat()
    return {
        "type": "heartbeat",
        "head": railway.seq,
        "time": time,
        "rate": railway.rate,
        "watch": watch_runs,
        "out_of_contact": sorted(silent),
    }
