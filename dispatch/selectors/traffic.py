"""The network and the traffic, kept in memory for as long as the railway's revisions stay the same."""

import datetime as dt
from functools import lru_cache
from uuid import UUID
from zoneinfo import ZoneInfo

from django.db.models import Q

from dispatch.models.railways import Railway
from dispatch.models.timetables import RunRecord, Timetable
from dispatch.planning.days import parse_days
from dispatch.planning.network import Network
from dispatch.planning.runs import Run, build_run
from dispatch.planning.traffic import Day, Traffic
from dispatch.selectors.documents import network_document

MOST_DATES_KEPT = 40


def traffic_of(railway: Railway) -> Traffic:
    return _traffic(_Timetables.of(railway.pk, railway.network_revision, railway.time_zone), railway.traffic_revision)


@lru_cache(maxsize=48)
def _traffic(timetables: "_Timetables", revision: UUID) -> Traffic:
    return Traffic(timetables.network, timetables.zone, timetables.day)


def valid_on(date: dt.date, prefix: str = "") -> Q:
    first, last = f"{prefix}valid_from", f"{prefix}valid_to"
    return (Q(**{first: None}) | Q(**{f"{first}__lte": date})) & (Q(**{last: None}) | Q(**{f"{last}__gte": date}))


class _Timetables:
    """Builds each run once. A published timetable never changes, so a run outlives the traffic that it was part of."""

    def __init__(self, railway_id: int, zone: ZoneInfo) -> None:
        self.railway_id, self.zone = railway_id, zone
        self.network = Network.from_document(network_document(railway_id, as_now=True))
        self._runs: dict[dt.date, dict[int, Run | None]] = {}

    @staticmethod
    @lru_cache(maxsize=32)
    def of(railway_id: int, revision: UUID, time_zone: str) -> "_Timetables":
        return _Timetables(railway_id, ZoneInfo(time_zone))

    def day(self, date: dt.date) -> Day:
        published = Q(plan=None) | (Q(plan__published_at__isnull=False) & valid_on(date, "plan__"))
        applying = Timetable.objects.filter(published, valid_on(date), railway=self.railway_id)
        ids = list(applying.order_by("id").values_list("id", flat=True))
        records = RunRecord.objects.filter(railway=self.railway_id, date=date)
        pinned = {row[0]: row[1:] for row in records.values_list("timetable", "order", "ends_at")}
        built = self._built(date, [*ids, *pinned], set(pinned))
        # A run that has been acted on keeps its timetable, whatever has been published since.
        by_number = {run.number: run for pk in (*ids, *pinned) if (run := built[pk])}
        running, idle = [], []
        for run in by_number.values():
            order, ends_at = pinned.get(run.timetable_id, (None, None))
            if ends_at == 0 or (run.extra and order is None):
                idle.append(run)
            else:
                running.append(run if ends_at is None else run.ending_at(min(ends_at, run.last)))
        return Day(running, idle)

    def _built(self, date: dt.date, ids: list[int], pinned: set[int]) -> dict[int, Run | None]:
        if len(self._runs) > MOST_DATES_KEPT:
            self._runs = {}
        built = self._runs.setdefault(date, {})
        missing = [pk for pk in ids if pk not in built]
        for pk, train in Timetable.objects.filter(pk__in=missing).values_list("id", "train"):
            runs = pk in pinned or parse_days(train.get("days", "Dagl")).includes(date)
            built[pk] = build_run(train, date, self.network, self.zone, pk) if runs else None
        return built
