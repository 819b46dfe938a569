"""The forecast as things stand. It is worked out when someone reads it, once for each journal entry and minute."""

import datetime as dt
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace

from django.db.models import Max

from dispatch.planning.runs import RunKey
from dispatch.rules.replanning.forecast import Forecast, forecast
from dispatch.rules.replanning.journeys import Facts, Limit
from dispatch.selectors.live import Live

RAILWAYS_KEPT = 16

# By railway, the latest and what it was worked out from. Screens all ask at once, and one does the work.
_latest: dict[int, tuple[tuple[object, ...], Forecast]] = {}
_working = [threading.Lock() for _ in range(RAILWAYS_KEPT)]
_hasty = ContextVar("hasty", default=False)


@contextmanager
def in_haste(hasty: bool) -> Iterator[None]:
    """A terminal with a train report to show makes do with the latest forecast, and asks again a little later."""
    token = _hasty.set(hasty)
    try:
        yield
    finally:
        _hasty.reset(token)


def facts_of(live: Live, date: dt.date | None = None) -> Facts:
    """Of the current runs, and those of `date` if it is yet to come."""
    railway, situation = live.railway, live.situation
    runs = {run.key: run for run in situation.current_runs()}
    if date and date > live.today:
        runs |= {run.key: run for run in live.traffic.day(date).runs.values()}
    dates = {live.today, *(key.date for key in runs)}
    arrivals = railway.clearances.filter(date__in=dates, state__in=["out", "in"]).values_list("train", "date")
    reports = arrivals.annotate(Max("out_at"), Max("in_at"))
    delays = railway.delays.filter(date__in=dates).values_list("train", "date").annotate(Max("reported_at"))
    return Facts(
        replace(situation, now=live.now.replace(second=0, microsecond=0)),
        list(runs.values()),
        {RunKey(train, day): max(out_at, in_at or out_at) for train, day, out_at, in_at in reports},
        {RunKey(train, day): at for train, day, at in delays},
        limits(live),
    )


def limits(live: Live) -> list[Limit]:
    return [Limit(tuple(row.route), row.speed) for row in live.restrictions if row.speed]


def forecast_of(live: Live) -> Forecast:
    railway = live.railway
    key = railway.traffic_revision, railway.head, live.now.replace(second=0, microsecond=0)
    latest = _latest.get(railway.pk % RAILWAYS_KEPT)
    if latest and _hasty.get() and latest[0][0] == railway.traffic_revision:
        return latest[1]
    with _working[railway.pk % RAILWAYS_KEPT]:
        known = _latest.get(railway.pk % RAILWAYS_KEPT)
        if known is None or known[0] != key:
            known = _latest[railway.pk % RAILWAYS_KEPT] = key, forecast(facts_of(live))
    return known[1]
