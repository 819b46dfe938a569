"""A day's runs, meets, conflicts and delays."""

import datetime as dt
from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection, dated
from dispatch.api.fields import RARE, Day, Instant, Line, OfDay, OrNull, Shape, StationCode, TrainNumber, Whole, Worded
from dispatch.models.timetables import Delay
from dispatch.planning.conflicts import day_conflicts
from dispatch.planning.runs import Run
from dispatch.rules.meets import day_meets
from dispatch.selectors import runs as run_states
from dispatch.selectors.forecast import forecast_of
from dispatch.services import delays


class StopAnswer(Shape):
    station = serializers.CharField()
    arrival = Instant()
    departure = Instant()
    track = OrNull()
    stops = serializers.BooleanField(help_text="False where it only passes.")
    expected_arrival = Instant(allow_null=True, help_text="By the forecast, from where the run was last reported.")
    expected_departure = Instant(allow_null=True)


class RunAnswer(Shape):
    train = serializers.CharField()
    date = serializers.DateField()
    kind = serializers.ChoiceField(["ordinary", "extra"])
    state = serializers.ChoiceField(list(run_states.STATES))
    station = serializers.CharField(help_text="Where it was last reported.")
    delay = serializers.IntegerField(help_text="As last stated, in minutes.")
    stops = StopAnswer(many=True)


class MeetAnswer(Shape):
    kind = serializers.ChoiceField(["meet", "overtaking"])
    station = serializers.CharField()
    trains = serializers.ListField(child=serializers.CharField())
    waiting = serializers.ListField(child=serializers.CharField(), help_text="Those that wait there for the other.")


class ConflictAnswer(Shape):
    kind = serializers.CharField()
    trains = serializers.ListField(child=serializers.CharField())
    station = serializers.CharField()
    towards = OrNull()
    time = Instant()
    detail = Worded()


class ReportDelay(Shape):
    train = TrainNumber()
    station = StationCode("Sent från", "Late from")
    minutes = Whole("Minuter", "Minutes", 0, 24 * 60)
    cause = Line("Orsak", "Cause", required=False)
    date = Day(style=RARE)


class DelayAnswer(ReportDelay):
    id = serializers.IntegerField()
    reported_at = Instant()


def running(reader: Reader, date: dt.date | None = None) -> list[dict[str, Any]]:
    live, day = reader.on(date)
    outlook = forecast_of(live)

    def stop(run: Run, at: int) -> dict[str, Any]:
        arrives, departs = outlook.times(run.key, at)
        return {**run.stops[at]._asdict(), "expected_arrival": arrives, "expected_departure": departs}

    return [
        {
            "train": run.number,
            "date": day,
            "kind": "extra" if run.extra else "ordinary",
            "state": run_states.state(live.situation, run),
            "station": progress.station or run.stops[min(progress.position, run.last)].station,
            "delay": progress.delay_minutes,
            "stops": [stop(run, at) for at in range(live.situation.last_stop(run) + 1)],
        }
        for run in live.traffic.day(day).runs.values()
        if (progress := live.progress(run.key)).cancelled_from != 0
    ]


def meets(reader: Reader, date: dt.date | None = None) -> list[dict[str, Any]]:
    live, day = reader.on(date)
    return [
        {
            "kind": meet.kind,
            "station": meet.station,
            "trains": [side.run.number for side in (meet.own, meet.other)],
            "waiting": [side.run.number for side in (meet.own, meet.other) if side.waits],
        }
        for meet in day_meets(live.situation, day)
    ]


def conflicts(reader: Reader, date: dt.date | None = None) -> list[dict[str, Any]]:
    live, day = reader.on(date)
    return [
        {
            "kind": c.kind,
            "trains": [run.number for run in c.runs],
            "station": c.station,
            "towards": c.towards,
            "time": c.time,
            "detail": c.detail,
        }
        for c in day_conflicts(live.traffic, day, reader.railway.book.may_follow)
    ]


def stated_delays(reader: Reader, date: dt.date | None = None) -> QuerySet[Delay]:
    return dated(reader.railway.delays, date)


ENDPOINTS: list[Endpoint] = [
    Get("runs/", running, "The trains that run on a day", RunAnswer, OfDay, many=True),
    Get("meets/", meets, "A day's meets, as they stand after orders", MeetAnswer, OfDay, many=True),
    Get("conflicts/", conflicts, "A day's conflicts in the timetable", ConflictAnswer, OfDay, many=True),
    *collection("delays", stated_delays, DelayAnswer, OfDay),
    Post(
        "delays/",
        delays.report_delay,
        Text("Anmäl försening", "Report a delay"),
        DelayAnswer,
        ReportDelay,
        creates=True,
    ),
]
