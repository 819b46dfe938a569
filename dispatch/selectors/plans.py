"""A plan by itself, draft or published: its trains on the line as it is normally staffed."""

import datetime as dt
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple
from uuid import UUID
from zoneinfo import ZoneInfo

from django.db.models import QuerySet

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan, Timetable
from dispatch.planning.checks import Finding, check_plan
from dispatch.planning.days import LAST_DAY, Types
from dispatch.planning.days_in_words import period_words
from dispatch.planning.network import Network
from dispatch.planning.schedule import Schedule, Version
from dispatch.rules import subjects
from dispatch.rules.plans import NOTICE
from dispatch.rules.subjects import Subject, Topic
from dispatch.selectors.documents import network_document
from dispatch.selectors.people import Person
from dispatch.selectors.traffic import LATEST_FIRST

DAY = dt.timedelta(days=1)


def schedule_of(railway: Railway, plan: Plan) -> Schedule:
    revisions = railway.network_revision, railway.traffic_revision
    period = plan.valid_from, plan.valid_to
    return _schedule(railway.pk, plan.pk, revisions, railway.zone, period, railway.today(), plan.types)


@lru_cache(maxsize=4)
def _schedule(
    railway_id: int,
    plan_id: int,
    revisions: tuple[UUID, UUID],
    zone: ZoneInfo,
    period: tuple[dt.date | None, dt.date | None],
    today: dt.date,
    types: Types,
) -> Schedule:
    rows = Timetable.objects.filter(plan=plan_id).order_by("id").values_list("id", "train", "valid_from", "valid_to")
    network = Network.from_document(network_document(railway_id))
    return Schedule(network, zone, map(Version._make, rows), period, today, types)


def plans_for(person: Person) -> QuerySet[Plan]:
    """Drafts stay in the office."""
    plans = person.railway.plans.all()
    return plans if person.office else plans.exclude(published_at=None)


class Reign(NamedTuple):
    """Days in a row on which one plan is in force, or none is."""

    plan: Plan | None
    first: dt.date
    last: dt.date | None

    @property
    def period(self) -> Text:
        return period_words(self.first, self.last)


def reigns(published: Sequence[Plan], since: dt.date) -> list[Reign]:
    """Which plan applies when. `published` has the latest published first."""
    turns = {plan.valid_from for plan in published if plan.valid_from}
    turns |= {plan.valid_to + DAY for plan in published if plan.valid_to and plan.valid_to < LAST_DAY}
    found: list[Reign] = []
    for day in [since, *sorted(day for day in turns if day > since)]:
        plan = next((plan for plan in published if (plan.valid_from or day) <= day <= (plan.valid_to or day)), None)
        if found and found[-1].plan == plan:
            continue
        if found:
            found[-1] = found[-1]._replace(last=day - DAY)
        found.append(Reign(plan, day, None))
    return found


def hand_out_subject(plan: Plan) -> Subject:
    return subjects.plan(plan.pk)


def timetable_orders(plan: Plan) -> QuerySet[Order]:
    """The register of TÖJ § 35:3."""
    return Order.objects.filter(railway=plan.railway_id, topic=Topic.TIMETABLE, about=plan.pk)


def hand_out_of(plan: Plan) -> Order | None:
    return Order.objects.filter(railway=plan.railway_id, subject=hand_out_subject(plan)).first()


def checks_of(railway: Railway, plan: Plan) -> list[Finding]:
    return check_plan(schedule_of(railway, plan), railway.book.may_follow, plan.standing_possessions)


def reminders(railway: Railway, today: dt.date) -> Iterator[tuple[Plan, Text]]:
    """Plans that are due to go out, from a week before the ten days begin (Säo 1968 § 22:2). One query."""
    soon = today + NOTICE + dt.timedelta(days=7)
    plans = list(railway.plans.order_by(*LATEST_FIRST))
    for plan in plans:
        if not plan.published_at and (first := plan.valid_from) and today <= first <= soon:
            yield plan, _due_to_go_out(plan.name, first, today)
    for reign, following in pairwise(reigns([plan for plan in plans if plan.published_at], today)):
        if reign.plan and following.plan is None and following.last is None and following.first <= soon:
            name, last = reign.plan.name, reign.last
            detail = Text(
                f"{name} slutar {last}, och ingen fastställd plan följer.",
                f"{name} ends on {last}, and no published plan follows.",
            )
            yield reign.plan, detail


def _due_to_go_out(name: str, first: dt.date, today: dt.date) -> Text:
    if (due := first - NOTICE) >= today:
        return Text(
            f"{name} börjar {first} och ska fastställas och delas ut senast {due}, tio dygn före.",
            f"{name} starts on {first} and is to be published and handed out by {due}, ten days before.",
        )
    return Text(
        f"{name} börjar {first} och skulle ha fastställts och delats ut senast {due}, tio dygn före.",
        f"{name} starts on {first} and should have been published and handed out by {due}, ten days before.",
    )
