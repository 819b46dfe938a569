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
from dispatch.planning.network import Network
from dispatch.planning.schedule import Schedule, Version
from dispatch.rules.plans import NOTICE
from dispatch.selectors.documents import network_document
from dispatch.selectors.people import Person
from dispatch.selectors.traffic import LATEST_FIRST

DAY = dt.timedelta(days=1)


def schedule_of(railway: Railway, plan: Plan) -> Schedule:
    revisions = railway.network_revision, railway.traffic_revision
    period = plan.valid_from, plan.valid_to
    return _schedule(railway.pk, plan.pk, revisions, railway.zone, period, railway.today())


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


def plans_for(person: Person) -> QuerySet[Plan]:
    """Drafts stay in the office."""
    plans = person.railway.plans.all()
    return plans if person.office else plans.exclude(published_at=None)


def period_words(first: dt.date | None, last: dt.date | None) -> Text:
    if first and last:
        return Text.verbatim(str(first) if first == last else f"{first} – {last}")
    if last:
        return Text(f"till och med {last}", f"until {last}")
    return (
        Text(f"från {first} tills vidare", f"from {first} until further notice")
        if first
        else Text("tills vidare", "until further notice")
    )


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
    turns = {day for plan in published for day in (plan.valid_from, plan.valid_to and plan.valid_to + DAY) if day}
    found: list[Reign] = []
    for day in [since, *sorted(day for day in turns if day > since)]:
        plan = next((plan for plan in published if (plan.valid_from or day) <= day <= (plan.valid_to or day)), None)
        if not found or found[-1].plan != plan:
            found[-1:] = [*(reign._replace(last=day - DAY) for reign in found[-1:]), Reign(plan, day, None)]
    return found


def hand_out_subject(plan: Plan) -> str:
    return f"plan:{plan.pk}"


def timetable_orders(plan: Plan) -> QuerySet[Order]:
    """The register of TÖJ § 35:3."""
    return Order.objects.filter(railway=plan.railway_id, subject__startswith=f"{hand_out_subject(plan)}:")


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
            due = first - NOTICE
            sv, en = ("ska", "is to be") if due >= today else ("skulle ha", "should have been")
            done = "fastställas och delas ut" if due >= today else "fastställts och delats ut"
            yield (
                plan,
                Text(
                    f"{plan.name} börjar {first} och {sv} {done} senast {due}, tio dygn före.",
                    f"{plan.name} starts on {first} and {en} published and handed out by {due}, ten days before.",
                ),
            )
    for reign, following in pairwise(reigns([plan for plan in plans if plan.published_at], today)):
        if reign.plan and following.plan is None and following.last is None and following.first <= soon:
            yield (
                reign.plan,
                Text(
                    f"{reign.plan.name} slutar {reign.last}, och ingen fastställd plan följer.",
                    f"{reign.plan.name} ends on {reign.last}, and no published plan follows.",
                ),
            )
