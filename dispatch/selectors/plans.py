"""A plan by itself, draft or published: its trains on the line as it is normally staffed."""

import datetime as dt
from functools import lru_cache
from uuid import UUID
from zoneinfo import ZoneInfo

from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan, Timetable
from dispatch.planning.network import Network
from dispatch.planning.schedule import Schedule, Version
from dispatch.planning.traffic import Traffic
from dispatch.selectors.documents import network_document


def schedule_of(railway: Railway, plan: Plan) -> Schedule:
    revisions = railway.network_revision, railway.traffic_revision
    period = plan.valid_from, plan.valid_to
    return _schedule(railway.pk, plan.pk, revisions, railway.zone, period, railway.today())


def plan_traffic(railway: Railway, plan: Plan) -> Traffic:
    """Planned extras run in it, and no order of the day counts."""
    return schedule_of(railway, plan).traffic


@lru_cache(maxsize=4)
def _schedule(
    railway_id: int,
    plan_id: int,
    revisions: tuple[UUID, UUID],
    zone: ZoneInfo,
    period: tuple[dt.date | None, dt.date | None],
    today: dt.date,
) -> Schedule:
    rows = Timetable.objects.filter(plan=plan_id).order_by("id").values_list("id", "train", "valid_from", "valid_to")
    network = Network.from_document(network_document(railway_id))
    return Schedule(network, zone, map(Version._make, rows), period, today)
