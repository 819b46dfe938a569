"""What is worked out from timetables: a train's working timetable, a plan's checks and graph, and help for typing."""

import datetime as dt
from typing import Any

from rest_framework import serializers

from dispatch.api.endpoints import Endpoint, Get, Reader, found
from dispatch.api.fields import Instant, OfDay, Shape, Stretch, TrainNumber, Whole, Worded
from dispatch.api.plan_fields import RunningDays, TrainInQuery
from dispatch.api.subjects.graph import GraphAnswer
from dispatch.api.subjects.plans import plan_of
from dispatch.formats.document import TrainSpec
from dispatch.planning.copies import running_times
from dispatch.planning.days_in_words import dates_in_words
from dispatch.planning.runs import RunKey
from dispatch.planning.schedule import Version
from dispatch.rules.meets import standing_meets
from dispatch.selectors.plan_graph import plan_graph
from dispatch.selectors.plans import checks_of, schedule_of
from dispatch.selectors.working_timetable import (
    ENCOUNTERS,
    STOPS,
    WorkingTimetable,
    planned_timetables,
    working_timetable,
)
from dispatch.services.lookups import known_station
from dispatch.services.plan_edits import check_days, check_typed


class EncounterAnswer(Shape):
    kind = serializers.ChoiceField(list(ENCOUNTERS))
    train = serializers.CharField()
    extra = serializers.BooleanField()
    days = serializers.CharField(help_text="The other train's running days.")
    enters_first = serializers.CharField(allow_null=True, help_text="Null where one of the two starts there.")


class TimetableRowAnswer(Shape):
    station = serializers.CharField()
    name = serializers.CharField()
    km = serializers.FloatField(allow_null=True)
    distance = serializers.FloatField(allow_null=True, help_text="From the row before, as are the next two.")
    running_minutes = serializers.IntegerField(allow_null=True)
    speed = serializers.IntegerField(allow_null=True)
    arrival = Instant(allow_null=True)
    departure = Instant(allow_null=True)
    listed = serializers.BooleanField(help_text="False where the time is worked out from those around it.")
    stop = serializers.ChoiceField(list(STOPS))
    track = serializers.CharField()
    staffed = serializers.BooleanField()
    order_giving = serializers.BooleanField()
    encounters = EncounterAnswer(many=True)
    remark = serializers.CharField()


class WorkingTimetableAnswer(Shape):
    train = serializers.CharField(source="number")
    date = serializers.DateField()
    title = Worded()
    header = serializers.DictField(help_text="The train's fields of the railway document, but for its calls.")
    distance = serializers.FloatField(allow_null=True)
    rows = TimetableRowAnswer(many=True)


class FindingAnswer(Shape):
    kind = serializers.CharField()
    trains = serializers.ListField(child=serializers.CharField())
    timetables = serializers.ListField(child=serializers.IntegerField())
    station = serializers.CharField()
    towards = serializers.CharField(allow_null=True)
    time = Instant(help_text="When it first comes up.")
    detail = Worded()
    on_order = serializers.BooleanField(help_text="Only when a planned extra is ordered to run.")
    first_date = serializers.DateField()
    days = Worded()


class PlanGraphAnswer(GraphAnswer):
    typed = serializers.CharField(required=False, help_text="The id of the train being tried.")
    findings = serializers.ListField(child=serializers.CharField(), required=False, help_text="Its conflicts.")


class DaysAnswer(Shape):
    words = Worded()
    dates = serializers.ListField(child=serializers.DateField())


class RunningTimeAnswer(Shape):
    station = serializers.CharField()
    minutes = serializers.IntegerField()


class OfRun(OfDay):
    train = TrainNumber()


class Trying(OfDay):
    train = TrainInQuery(required=False, help_text="A train to try in the plan, as JSON. Nothing is saved.")
    replaces = serializers.IntegerField(required=False, help_text="The id of the train that it takes the place of.")


class OfDays(Shape):
    days = RunningDays(max_length=20_000)


class OfWay(Stretch):
    speed = Whole("Sth", "Maximum speed", 1, 400, required=False)


def of_run(reader: Reader, train: str, date: dt.date | None = None) -> WorkingTimetable:
    live, date = reader.on(date)
    run = found(live.traffic.timetable(RunKey(train, date)))
    return working_timetable(live.traffic, run, standing_meets(live.situation, run))


def of_plan(reader: Reader, pk: int, timetable: int) -> WorkingTimetable:
    schedule = schedule_of(reader.railway, plan_of(reader, pk))
    return planned_timetables(schedule, [found(schedule.versions.get(timetable)).id])[timetable]


def checks(reader: Reader, pk: int) -> list[dict[str, Any]]:
    plan = plan_of(reader, pk)
    span, findings = schedule_of(reader.railway, plan).span, checks_of(reader.railway, plan)
    worded = {
        dates: dates_in_words(dates, span, plan.types) for dates in {frozenset(finding.dates) for finding in findings}
    }
    return [
        {
            **{name: getattr(finding.conflict, name) for name in ("kind", "station", "towards", "time", "detail")},
            "trains": [key.number for key in finding.conflict.runs],
            "timetables": finding.timetables,
            "on_order": finding.on_order,
            "first_date": min(finding.dates),
            "days": worded[frozenset(finding.dates)],
        }
        for finding in findings
    ]


def graph(
    reader: Reader, pk: int, date: dt.date | None = None, train: TrainSpec | None = None, replaces: int | None = None
) -> dict[str, Any]:
    plan = plan_of(reader, pk)
    if train:
        check_typed(schedule_of(reader.railway, plan).network, train, plan.types)
    return plan_graph(reader.railway, plan, date, train.as_json() if train else None, replaces)


def days(reader: Reader, pk: int, days: str) -> dict[str, Any]:
    version, plan = Version(0, {"days": days, "calls": [{"departure": "00:00"}]}), plan_of(reader, pk)
    check_days(days, plan)
    schedule = schedule_of(reader.railway, plan).with_versions([version])
    dates = schedule.dates(version)
    return {"words": dates_in_words(dates, schedule.span), "dates": dates}


def way(reader: Reader, pk: int, from_station: str, to_station: str, speed: int | None = None) -> list[dict[str, Any]]:
    schedule = schedule_of(reader.railway, plan_of(reader, pk))
    ends = known_station(schedule.network, from_station, "from"), known_station(schedule.network, to_station, "to")
    route = found(schedule.network.route(*ends))
    times = running_times(schedule.network, route, map(schedule.run, schedule.current), speed)
    return [{"station": code, "minutes": minutes} for code, minutes in zip(route[1:], times, strict=True)]


ENDPOINTS: list[Endpoint] = [
    Get("timetable/", of_run, "A run's working timetable, with its meets after orders", WorkingTimetableAnswer, OfRun),
    Get(
        "plans/<int:pk>/trains/<int:timetable>/timetable/",
        of_plan,
        "The working timetable of a plan's train, with the meets of all its days",
        WorkingTimetableAnswer,
    ),
    Get("plans/<int:pk>/checks/", checks, "A plan's conflicts, over every kind of day", FindingAnswer, many=True),
    Get("plans/<int:pk>/graph/", graph, "A day of a plan as the train graph draws it", PlanGraphAnswer, Trying),
    Get("plans/<int:pk>/days/", days, "How running days are understood within a plan", DaysAnswer, OfDays),
    Get(
        "plans/<int:pk>/running-times/",
        way,
        "The stations on the way between two, with suggested running times",
        RunningTimeAnswer,
        OfWay,
        many=True,
    ),
]
