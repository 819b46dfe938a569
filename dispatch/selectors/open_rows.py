"""The queries behind `Live`, `Ground` and `Person`. Each reads what is open, so none grows with the railway's past."""

import datetime as dt
from typing import Any, NamedTuple

from django.contrib.postgres.expressions import ArraySubquery
from django.db.models import Exists, F, Q, QuerySet, TextField
from django.db.models.functions import Cast, JSONArray

from accounts.models import User
from dispatch.models import possessions as possession_states
from dispatch.models import reporting
from dispatch.models.alarms import Deadline
from dispatch.models.bankers import Banker
from dispatch.models.blocks import Block, Restriction, SingleLine
from dispatch.models.formations import Consist
from dispatch.models.journal import Entry
from dispatch.models.keys import Key
from dispatch.models.orders import MeetChange, Order, Receipt
from dispatch.models.parties import Keeper, Party
from dispatch.models.people import CrewDuty, Duty, Membership
from dispatch.models.possessions import Possession
from dispatch.models.practice import Practice
from dispatch.models.railways import Railway
from dispatch.models.reporting import Clearance
from dispatch.models.stand_ins import StandIn
from dispatch.models.statements import Prepared
from dispatch.models.stations import Inspection, Shunting, StationWork, TrackChange
from dispatch.models.timetables import RunRecord, Timetable
from dispatch.rules.facts import HOLDING, Progress
from dispatch.rules.vocabulary.states import ClearanceState, MeetChangeState, OrderState

NEWS_SHOWN = 6
PEOPLE_OF_A_POSSESSION = (
    "supervisor",
    "head_supervisor",
    "vehicle_supervisor",
    "driver",
    "safety_man",
    "control_centre",
)


@Prepared
def progress(railway: Railway, date: dt.date) -> QuerySet[RunRecord, tuple[Any, ...]]:
    return RunRecord.objects.filter(railway=railway, date=date).values_list("train", *Progress._fields)


@Prepared
def run_record(railway: Railway, date: dt.date, train: str) -> QuerySet[RunRecord]:
    return RunRecord.objects.filter(railway=railway, date=date, train=train)


@Prepared
def stays(railway: Railway) -> QuerySet[RunRecord, tuple[Any, ...]]:
    rows = RunRecord.objects.filter(railway=railway, stance__in=HOLDING).order_by("id")
    return rows.values_list("train", "date", "station", "position", "stance")


class Open(NamedTuple):
    """Which of the tables that are mostly empty have anything open. One query for this spares one for each."""

    blocks: bool
    possessions: bool
    restrictions: bool
    single_lines: bool
    bankers: bool
    shuntings: bool
    parties: bool
    station_works: bool
    carried_keys: bool
    track_changes: bool
    meet_changes: bool
    alarms: bool
    unsigned: bool
    consists: bool


@Prepared
def what_is_open(railway: Railway, earliest: dt.date) -> QuerySet[Railway, tuple[Any, ...]]:
    of_the_railway = (blocks, possessions, restrictions, single_lines, bankers, shuntings, parties, station_works)
    found: list[QuerySet[Any]] = [rows.queryset(railway) for rows in of_the_railway]
    found.append(carried_keys.queryset(railway))
    found += [track_changes.queryset(railway, earliest), meet_changes.queryset(railway, earliest)]
    found += [alarms.queryset(railway), unsigned.queryset(railway)]
    found += [Consist.objects.filter(railway=railway, date__gte=earliest)]
    return Railway.objects.filter(Q(pk=railway)).values_list(*map(Exists, found))


@Prepared
def given(railway: Railway, subject: str) -> QuerySet[Order, tuple[Any, ...]]:
    rows = Order.objects.filter(railway=railway, subject=subject, withdrawal=False).exclude(state=OrderState.WITHDRAWN)
    return rows.values_list("id", "form", "state", "superseded_by")


@Prepared
def announcement(railway: Railway, timetable: int) -> QuerySet[Timetable, tuple[int | None]]:
    return Timetable.objects.filter(railway=railway, pk=timetable).values_list("order")


@Prepared
def waited_for(railway: Railway) -> QuerySet[Receipt, tuple[Any, ...]]:
    """The unsigned receipts as plain values, which is much quicker where there are hundreds."""
    of_the_order = ("form", "number", "cause", "subject", "topic", "withdrawal", "superseded_by")
    own = (
        "id",
        "order",
        "station",
        "person__username",
        "addressee",
        "train",
        "date",
        "deliver_at",
        "hold_at",
        "needed_at",
        "due_at",
        "post",
    )
    return unsigned.queryset(railway).values_list(*own, *(f"order__{name}" for name in of_the_order))


@Prepared
def clearances(railway: Railway) -> QuerySet[Clearance]:
    return Clearance.objects.filter(railway=railway, state__in=reporting.OPEN).order_by("id")


@Prepared
def movements(railway: Railway) -> QuerySet[Clearance, tuple[Any, ...]]:
    """The open clearances as plain values, with the lists as text, so that a row that is unchanged can be looked up."""
    lists = Cast(JSONArray("route", "tracks", "warned"), TextField())
    return clearances.queryset(railway).values_list(
        "id",
        "train",
        "date",
        "start",
        "end",
        "state",
        "waiting",
        "after",
        "out_at",
        "out_seq",
        "granted_at",
        "enters_first",
        lists,
    )


@Prepared
def reports(railway: Railway, first: dt.date, last: dt.date) -> QuerySet[Clearance, tuple[Any, ...]]:
    rows = Clearance.objects.filter(
        railway=railway, date__gte=first, date__lte=last, state__in=[ClearanceState.OUT, ClearanceState.IN]
    )
    return rows.exclude(start=F("end")).order_by("id").values_list("train", "date", "start", "end", "out_at", "in_at")


@Prepared
def blocks(railway: Railway) -> QuerySet[Block]:
    return Block.objects.filter(railway=railway, lifted_at=None).order_by("id")


@Prepared
def possessions(railway: Railway) -> QuerySet[Possession]:
    rows = Possession.objects.filter(railway=railway, state__in=possession_states.OPEN)
    return rows.select_related(*PEOPLE_OF_A_POSSESSION, "requester", "order").order_by("start", "id")


@Prepared
def keys(railway: Railway) -> QuerySet[Key]:
    return Key.objects.filter(railway=railway).order_by("id")


@Prepared
def carried_keys(railway: Railway) -> QuerySet[Key]:
    return Key.objects.filter(railway=railway, date__isnull=False).order_by("id")


@Prepared
def signers(railway: Railway, order: int) -> QuerySet[Receipt, tuple[str | None]]:
    return Receipt.objects.filter(railway=railway, order=order).exclude(signed_at=None).values_list("person__username")


@Prepared
def arrivals(railway: Railway, date: dt.date, train: str) -> QuerySet[Clearance, tuple[dt.datetime | None]]:
    return Clearance.objects.filter(railway=railway, date=date, train=train).values_list("in_at")


@Prepared
def departures(railway: Railway, earliest: dt.date, since: dt.datetime) -> QuerySet[Clearance, tuple[Any, ...]]:
    # A train that is found further on has its clearance revoked, but it did leave.
    over = [ClearanceState.IN, ClearanceState.REVOKED]
    rows = Clearance.objects.filter(railway=railway, date__gte=earliest, state__in=over, out_at__gt=since)
    # A train that has set back comes in on a clearance from a station that it never left.
    return rows.exclude(start=F("end"), granted_at__isnull=False).values_list("train", "date", "route", "out_at")


@Prepared
def restrictions(railway: Railway) -> QuerySet[Restriction]:
    return Restriction.objects.filter(railway=railway, lifted_at=None).select_related("placed_by").order_by("id")


@Prepared
def single_lines(railway: Railway) -> QuerySet[SingleLine]:
    rows = SingleLine.objects.filter(railway=railway).exclude(order__state=OrderState.WITHDRAWN)
    return rows.select_related("order").order_by("id")


@Prepared
def unsigned(railway: Railway) -> QuerySet[Receipt]:
    rows = Receipt.objects.filter(railway=railway, signed_at=None).exclude(order__state=OrderState.WITHDRAWN)
    return rows.select_related("order", "person")


@Prepared
def meet_changes(railway: Railway, earliest: dt.date) -> QuerySet[MeetChange]:
    return (
        MeetChange.objects.filter(railway=railway, date__gte=earliest)
        .exclude(state=MeetChangeState.UNDONE)
        .order_by("id")
    )


@Prepared
def alarms(railway: Railway) -> QuerySet[Deadline]:
    return Deadline.objects.filter(railway=railway, ended_at=None).exclude(raised_at=None).order_by("target_at", "id")


@Prepared
def duties(railway: Railway) -> QuerySet[Duty]:
    return Duty.objects.filter(railway=railway, ended_at=None).select_related("user")


@Prepared
def crew_duties(railway: Railway, earliest: dt.date) -> QuerySet[CrewDuty]:
    return CrewDuty.objects.filter(railway=railway, date__gte=earliest).select_related("user").order_by("id")


@Prepared
def parties(railway: Railway) -> QuerySet[Party]:
    return Party.objects.filter(railway=railway, ended_at=None).select_related("leader").order_by("id")


@Prepared
def station_works(railway: Railway) -> QuerySet[StationWork]:
    return StationWork.objects.filter(railway=railway, ended_at=None).order_by("id")


@Prepared
def shuntings(railway: Railway) -> QuerySet[Shunting]:
    return Shunting.objects.filter(railway=railway, ended_at=None).select_related("key").order_by("id")


@Prepared
def track_changes(railway: Railway, earliest: dt.date) -> QuerySet[TrackChange]:
    return TrackChange.objects.filter(railway=railway, date__gte=earliest).order_by("id")


@Prepared
def inspections(railway: Railway, date: dt.date) -> QuerySet[Inspection]:
    return Inspection.objects.filter(railway=railway, date=date).order_by("id")


@Prepared
def keepers(railway: Railway) -> QuerySet[Keeper]:
    return Keeper.objects.filter(railway=railway).select_related("order")


@Prepared
def bankers(railway: Railway) -> QuerySet[Banker]:
    return Banker.objects.filter(railway=railway, state__in=Banker.OPEN).order_by("id")


@Prepared
def latest_consist(railway: Railway, date: dt.date, train: str) -> QuerySet[Consist]:
    return Consist.objects.filter(railway=railway, date=date, train=train).order_by("-id")[:1]


@Prepared
def stand_ins(railway: Railway) -> QuerySet[StandIn]:
    return StandIn.objects.filter(railway=railway).select_related("user").order_by("id")


@Prepared
def practice(railway: Railway) -> QuerySet[Practice]:
    return Practice.objects.filter(railway=railway)


@Prepared
def station_news(railway: Railway, user: User, after: int) -> QuerySet[Entry]:
    """What has been said at the stations that this person works, the latest first."""
    held = Duty.objects.filter(railway=railway, user=user, ended_at=None).values("station")
    rows = Entry.objects.filter(railway=railway, seq__gt=after, stations__overlap=ArraySubquery(held))
    return rows.exclude(kind__in=["refused", "alarm_acknowledged"]).order_by("-seq")[:NEWS_SHOWN]


@Prepared
def corrected(railway: Railway, after: int) -> QuerySet[Entry, tuple[int | None]]:
    return Entry.objects.filter(railway=railway, corrects__gt=after).values_list("corrects")


@Prepared
def member(railway: Railway, username: str) -> QuerySet[User]:
    return User.objects.filter(username=username, memberships__railway=railway)


@Prepared
def roles(railway: Railway, user: User) -> QuerySet[Membership, tuple[list[str]]]:
    return Membership.objects.filter(railway=railway, user=user).values_list("roles")


@Prepared
def stations_held(railway: Railway, user: User) -> QuerySet[Duty, tuple[str, str]]:
    return Duty.objects.filter(railway=railway, user=user, ended_at=None).values_list("station", "by_telephone")
