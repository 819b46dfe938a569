"""The network and the traffic, kept in memory for as long as the railway's revisions stay the same."""

import datetime as dt
from functools import lru_cache
from uuid import UUID
from zoneinfo import ZoneInfo

from django.db.models import F, Q, QuerySet

from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan, RunRecord, Timetable
from dispatch.planning.day_types import types_of
from dispatch.planning.days import Types, parse_days
from dispatch.planning.runs import Run, build_run
from dispatch.planning.traffic import Day, Traffic
from dispatch.selectors.former_lines import former_line, load_line

MOST_DATES_KEPT = 40
# Of published plans. The order that published one tells its place, since a railway's clock can be set back.
LATEST_FIRST = F("order").desc(nulls_last=True), F("id").desc()


def traffic_of(railway: Railway, date: dt.date | None = None) -> Traffic:
    """With a past `date`, on the line as it then was."""
    timetables = _Timetables.of(railway.pk, railway.network_revision, railway.time_zone, former_line(railway, date))
    return _traffic(timetables, railway.traffic_revision)


@lru_cache(maxsize=48)
def _traffic(timetables: "_Timetables", revision: UUID) -> Traffic:
    return Traffic(timetables.network, timetables.zone, timetables.day)


def valid_on(date: dt.date, prefix: str = "") -> Q:
    first, last = f"{prefix}valid_from", f"{prefix}valid_to"
    return (Q(**{first: None}) | Q(**{f"{first}__lte": date})) & (Q(**{last: None}) | Q(**{f"{last}__gte": date}))


def published_plans(railway_id: int) -> QuerySet[Plan]:
    return Plan.objects.filter(railway=railway_id).exclude(published_at=None).order_by(*LATEST_FIRST)


def plan_on(railway_id: int, date: dt.date) -> QuerySet[Plan]:
    """The one plan in force that day, if any: where periods overlap, the latest published applies alone."""
    return published_plans(railway_id).filter(valid_on(date))[:1]


def known_types(railway_id: int) -> Types:
    """The codes of all the railway's plans, for a first check of what is typed. The latest plan's dates count."""
    listed = Plan.objects.filter(railway=railway_id).order_by("id").values_list("day_types", flat=True)
    return tuple(dict(pair for each in listed for pair in types_of(each)).items())


class _Timetables:
    """Builds each run once. A published timetable never changes, so a run outlives the traffic that it was part of."""

    def __init__(self, railway_id: int, zone: ZoneInfo, former: int | None) -> None:
        self.railway_id, self.zone = railway_id, zone
        self.network, self._belongs = load_line(railway_id, former)
        self._runs: dict[tuple[dt.date, Types], dict[int, Run | None]] = {}

    @staticmethod
    @lru_cache(maxsize=32)
    def of(railway_id: int, revision: UUID, time_zone: str, former: int | None) -> "_Timetables":
        return _Timetables(railway_id, ZoneInfo(time_zone), former)

    def day(self, date: dt.date) -> Day:
        plan, listed = next(iter(plan_on(self.railway_id, date).values_list("id", "day_types")), (0, ()))
        published = Q(plan=None) | Q(plan=plan)
        applying = Timetable.objects.filter(published, valid_on(date), railway=self.railway_id)
        # An S4 comes last, so that its number stays its own whatever is published later.
        ids = list(applying.order_by(F("plan").asc(nulls_last=True), "id").values_list("id", flat=True))
        records = RunRecord.objects.filter(railway=self.railway_id, date=date)
        pinned = {row[0]: row[1:] for row in records.values_list("timetable", "order", "ends_at")}
        built = self._built(date, [*ids, *pinned], set(pinned), types_of(listed))
        # A run that has been acted on keeps its timetable, whatever has been published since.
        by_number = {run.number: run for pk in (*ids, *pinned) if (run := built[pk])}
        running, idle = [], []
        for run in by_number.values():
            order, ends_at = pinned.get(run.timetable_id, (None, None))
            if ends_at == 0 or (run.extra and order is None):
                idle.append(run)
            else:
                running.append(run if ends_at is None else run.ending_at(min(ends_at, run.last)))
        return Day(running, idle, types_of(listed))

    def _built(self, date: dt.date, ids: list[int], pinned: set[int], types: Types) -> dict[int, Run | None]:
        if len(self._runs) > MOST_DATES_KEPT:
            self._runs = {}
        built = self._runs.setdefault((date, types), {})
        missing = [pk for pk in ids if pk not in built]
        for pk, train in Timetable.objects.filter(pk__in=missing).values_list("id", "train"):
            runs = pk in pinned or parse_days(train.get("days", "Dagl"), types).includes(date)
            run = build_run(train, date, self.network, self.zone, pk) if runs else None
            built[pk] = run if run and self._belongs(run) else None
        return built
