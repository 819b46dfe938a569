"""Reading the journal and checking its chain."""

import datetime as dt
from collections.abc import Iterator
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet

from dispatch.models.journal import Entry
from dispatch.models.railways import Railway
from dispatch.planning.runs import instant


def day_bounds(railway: Railway, date: dt.date) -> tuple[dt.datetime, dt.datetime]:
    return instant(date, 0, railway.zone), instant(date, 24 * 60, railway.zone)


def entries(
    railway: Railway, *, date: dt.date | None = None, station: str = "", train: str = "", search: str = ""
) -> QuerySet[Entry]:
    """In order. `struck` tells whether a later entry has corrected it."""
    corrections = Entry.objects.filter(railway=railway, corrects=OuterRef("seq"))
    found = railway.entries.annotate(struck=Exists(corrections)).order_by("seq")
    if date:
        start, end = day_bounds(railway, date)
        found = found.filter(at__gte=start, at__lt=end)
    if station:
        found = found.filter(stations__contains=[station])
    if train:
        found = found.filter(trains__contains=[train])
    if search:
        found = found.filter(Q(text_sv__icontains=search) | Q(text_en__icontains=search) | Q(actor__icontains=search))
    return found


def entry_json(entry: Entry, railway: Railway) -> dict[str, Any]:
    """The same in the API and on the socket."""
    return {
        "seq": entry.seq,
        "at": entry.at.astimezone(railway.zone).isoformat(),
        "real_at": entry.real_at.astimezone(railway.zone).isoformat(),
        "kind": entry.kind,
        "actor": entry.actor,
        "simulated": entry.simulated,
        "text": entry.text.spoken(railway.language),
        "texts": {"sv": entry.text_sv, "en": entry.text_en},
        "stations": entry.stations,
        "trains": entry.trains,
        "data": entry.data,
        "corrects": entry.corrects,
        "struck": getattr(entry, "struck", False),
        "hash": entry.hash,
    }


def verify(railway: Railway) -> Iterator[str]:
    """What is wrong with the chain up to the railway's last entry; nothing if it is whole."""
    seq, head = 0, ""
    for entry in railway.entries.filter(seq__lte=railway.seq).order_by("seq").iterator(chunk_size=2000):
        if entry.seq != seq + 1:
            yield f"{railway.slug}: entries {seq + 1}–{entry.seq - 1} are missing"
        elif entry.digest(head) != entry.hash:
            yield f"{railway.slug}: entry {entry.seq} has been changed"
        seq, head = entry.seq, entry.hash
    if (seq, head) != (railway.seq, railway.head):
        yield f"{railway.slug}: the journal ends at entry {seq}, which is not its last recorded entry, {railway.seq}"


def verify_all() -> list[str]:
    return [problem for railway in Railway.objects.order_by("slug") for problem in verify(railway)]
