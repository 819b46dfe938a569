"""Possessions."""

import datetime as dt
from collections.abc import Callable

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection
from dispatch.api.fields import (
    RARE,
    Choice,
    Day,
    Flag,
    Instant,
    Line,
    OfDay,
    OrNull,
    Reason,
    Routed,
    Shape,
    Stretch,
    TrainNumber,
    Username,
)
from dispatch.models.possessions import Possession
from dispatch.rules.possessions import KINDS, Gap
from dispatch.selectors import gaps
from dispatch.selectors.journal import day_bounds
from dispatch.services import possessions
from dispatch.services.errors import Invalid


class RequestPossession(Stretch):
    kind = Choice("Slag", "Kind", KINDS)
    start = Instant("Från kl.", "Start")
    end = Instant("Till kl.", "End")
    supervisor = Username("Tillsyningsman", "Supervisor", role="supervisor", required=False)
    purpose = Line("Ändamål", "Purpose", required=False, max_length=1000)
    behind = TrainNumber("Börjar efter tåg", "Starts behind train", required=False, style=RARE)
    one_track = Flag(
        "Endast spåret i den riktningen (dubbelspår)", "Only the track in that direction (double track)", style=RARE
    )


class GrantPossession(Shape):
    head_supervisor = Username("Huvudtillsyningsman", "Head supervisor", role="supervisor", required=False)
    waiver = Line(
        "Skäl till undantag från tiden före tåg", "Reason for waiving the margin", required=False, max_length=1000
    )


class ExtendPossession(Shape):
    end = Instant("Ny sluttid", "New end")
    head_supervisor = Username("Huvudtillsyningsman", "Head supervisor", role="supervisor", required=False, style=RARE)
    waiver = Line(
        "Skäl till undantag från tiden före tåg",
        "Reason for waiving the margin",
        required=False,
        max_length=1000,
        style=RARE,
    )


class ReportClear(Shape):
    reported_by = Line("Anmält av", "Reported by", required=False)


class PossessionAnswer(Routed):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(list(KINDS))
    state = serializers.ChoiceField(Possession.STATES)
    start = Instant()
    end = Instant()
    purpose = serializers.CharField()
    one_track = serializers.BooleanField()
    supervisor = serializers.CharField(source="supervisor.username")
    head_supervisor = OrNull(source="head_supervisor.username")
    behind = OrNull(source="behind_train")
    waiver = serializers.CharField()
    reason = serializers.CharField()
    order = serializers.IntegerField(source="order_id", allow_null=True, help_text="Its S1.")
    started_at = Instant(allow_null=True)
    clear_at = Instant(allow_null=True)
    ended_at = Instant(allow_null=True)


class GapQuery(Stretch):
    kind = Choice("Slag", "Kind", KINDS, required=False)
    date = Day()


class GapAnswer(Shape):
    start = Instant()
    end = Instant()


def rows(reader: Reader, date: dt.date | None = None) -> QuerySet[Possession]:
    found = reader.railway.possessions.select_related("supervisor", "head_supervisor")
    if date:
        start, end = day_bounds(reader.railway, date)
        return found.filter(start__lt=end, end__gt=start)
    return found


def free_gaps(
    reader: Reader, from_station: str, to_station: str, kind: str = "work", date: dt.date | None = None
) -> list[Gap]:
    live, day = reader.on(date)
    if not (route := live.network.route(from_station, to_station)) or len(route) < 2:
        raise Invalid(
            "to",
            Text("Välj två olika stationer som banan förbinder.", "Choose two different stations that the line joins."),
        )
    return gaps.on_day(live, route, kind, day)


def _step(
    name: str, title: Text, service: Callable[..., Possession], body: type[Shape] | None = None, previewed: bool = False
) -> Post:
    return Post(f"possessions/<int:pk>/{name}/", service, title, PossessionAnswer, body, previewed=previewed)


ENDPOINTS: list[Endpoint] = [
    *collection("possessions", rows, PossessionAnswer, OfDay),
    Get("gaps/", free_gaps, "The free gaps for a possession", GapAnswer, GapQuery, many=True),
    Post(
        "possessions/",
        possessions.request,
        Text("Begär bandisposition", "Request a possession"),
        PossessionAnswer,
        RequestPossession,
        creates=True,
    ),
    _step(
        "grant",
        Text("Bevilja bandisposition", "Grant the possession"),
        possessions.grant,
        GrantPossession,
        previewed=True,
    ),
    _step("extend", Text("Ändra sluttiden", "Change the end"), possessions.extend, ExtendPossession, previewed=True),
    _step("refuse", Text("Avslå", "Refuse"), possessions.refuse, Reason),
    _step(
        "withdraw",
        Text("Återkalla bandispositionen", "Withdraw the possession"),
        possessions.withdraw,
        Reason,
        previewed=True,
    ),
    _step("start", Text("Får börja", "May start"), possessions.start),
    _step("clear", Text("Anmäl banan klar", "Report the line clear"), possessions.report_clear, ReportClear),
    _step("end", Text("Återkalla hinderanmälan", "Lift the block"), possessions.end),
]
