"""What kind of day a date is, and when trains run next."""

import datetime as dt
from functools import lru_cache
from typing import NamedTuple
from uuid import UUID

from dispatch.models.railways import Railway
from dispatch.models.timetables import RunRecord
from dispatch.planning import day_types
from dispatch.planning.days import LAST_DAY, each_day, parse_days
from dispatch.selectors.plans import reigns
from dispatch.selectors.traffic import plan_on, published_plans

LOOK_AHEAD = dt.timedelta(days=400)


class CalendarDay(NamedTuple):
    date: dt.date
    day_type: str | None = None
    name: str | None = None
    colour: str | None = None


def day_of(railway: Railway, date: dt.date) -> CalendarDay:
    return _day_of(railway.pk, railway.traffic_revision, date)


@lru_cache(maxsize=256)
def _day_of(railway_id: int, revision: UUID, date: dt.date) -> CalendarDay:
    for listed in plan_on(railway_id, date).values_list("day_types", flat=True):
        if found := day_types.type_on(listed, date):
            return CalendarDay(date, found["code"], day_types.name_of(found), day_types.colours(listed)[found["code"]])
    return CalendarDay(date)


def next_traffic_day(railway: Railway, after: dt.date) -> dt.date | None:
    """The first later date with an ordinary train or an ordered extra."""
    return _next_traffic_day(railway.pk, railway.traffic_revision, after) if after < LAST_DAY else None


@lru_cache(maxsize=64)
def _next_traffic_day(railway_id: int, revision: UUID, after: dt.date) -> dt.date | None:
    ordered = RunRecord.objects.filter(railway=railway_id, date__gt=after, order__isnull=False, cancelled_from=None)
    found = list(ordered.order_by("date").values_list("date", flat=True)[:1])
    for plan, first, last in reigns(list(published_plans(railway_id)), after + dt.timedelta(days=1)):
        if plan is None:
            continue
        rows = plan.timetables.values_list("train__kind", "train__days", "valid_from", "valid_to")
        running = {(parse_days(days or "Dagl", plan.types), *period) for kind, days, *period in rows if kind != "extra"}
        for date in each_day(first, min(last or LAST_DAY, first + LOOK_AHEAD)):
            if any(
                (since or date) <= date <= (until or date) and days.includes(date) for days, since, until in running
            ):
                return min([date, *found])
    return min(found, default=None)
