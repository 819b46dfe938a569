"""The forecast as things stand. It is worked out when someone reads it, once for each journal entry and minute."""

import datetime as dt
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from typing import NamedTuple

from django.db.models import Max

from dispatch.planning.runs import RunKey
from dispatch.rules.lineside import CLOSING
from dispatch.rules.replanning.forecast import Forecast, forecast
from dispatch.rules.replanning.journeys import Facts, Limit, Shut
from dispatch.rules.vocabulary.states import ClearanceState, StationWorkState
from dispatch.selectors.live import Live

RAILWAYS_KEPT = 16


class _Known(NamedTuple):
    """A forecast, what it was worked out from, and when."""

    basis: tuple[object, ...]
    forecast: Forecast
    at: float


# By railway. Screens all ask at once, and one does the work.
_latest: dict[int, _Known] = {}
_working = [threading.Lock() for _ in range(RAILWAYS_KEPT)]
_tolerated: ContextVar[float] = ContextVar("tolerated", default=0)


@contextmanager
def tolerating(seconds: float) -> Iterator[None]:
    """Makes do with a forecast that old, and never queues for a newer one. For a page that will ask again."""
    token = _tolerated.set(seconds)
    try:
        yield
    finally:
        _tolerated.reset(token)


def facts_of(live: Live, date: dt.date | None = None) -> Facts:
    """Of the current runs, and those of `date` if it is yet to come."""
    railway, situation = live.railway, live.situation
    runs = {run.key: run for run in situation.current_runs()}
    if date and date > live.today:
        runs |= {run.key: run for run in live.traffic.day(date).runs.values()}
    dates = {live.today, *(key.date for key in runs)}
    arrivals = railway.clearances.filter(date__in=dates, state__in=[ClearanceState.OUT, ClearanceState.IN]).values_list(
        "train", "date"
    )
    reports = arrivals.annotate(Max("out_at"), Max("in_at"))
    delays = railway.delays.filter(date__in=dates).values_list("train", "date").annotate(Max("reported_at"))
    return Facts(
        replace(situation, now=live.now.replace(second=0, microsecond=0)),
        list(runs.values()),
        {RunKey(train, day): max(out_at, in_at or out_at) for train, day, out_at, in_at in reports},
        {RunKey(train, day): at for train, day, at in delays},
        limits(live),
        [
            Shut(w.station, w.track, w.until)
            for w in live.works
            if w.state == StationWorkState.STANDING and w.kind in CLOSING
        ],
    )


def limits(live: Live) -> list[Limit]:
    return [Limit(tuple(row.route), row.speed) for row in live.restrictions if row.speed]


def forecast_of(live: Live) -> Forecast:
    railway, slot, tolerated = live.railway, live.railway.pk % RAILWAYS_KEPT, _tolerated.get()
    basis = railway.traffic_revision, railway.head, live.now.replace(second=0, microsecond=0)
    known = _latest.get(slot)
    same_trains = known and known.basis[0] == railway.traffic_revision
    if known and same_trains and tolerated and (time.monotonic() - known.at < tolerated or _working[slot].locked()):
        return known.forecast
    with _working[slot]:
        known, began = _latest.get(slot), time.monotonic()
        if known is None or known.basis != basis:
            known = _latest[slot] = _Known(basis, forecast(facts_of(live)), began)
    return known.forecast
