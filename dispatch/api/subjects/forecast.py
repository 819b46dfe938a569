"""The forecast."""

from typing import Any, get_args

from rest_framework import serializers

from dispatch.api.endpoints import Endpoint, Get, Reader
from dispatch.api.fields import Instant, OrNull, Shape, Worded
from dispatch.rules.replanning.forecast import Kind
from dispatch.rules.replanning.journeys import MINUTE
from dispatch.rules.replanning.wording import describe
from dispatch.selectors.forecast import forecast_of


class ExpectedCall(Shape):
    station = serializers.CharField()
    arrival = Instant(allow_null=True)
    departure = Instant(allow_null=True)


class ExpectedRun(Shape):
    train = serializers.CharField()
    date = serializers.DateField()
    delay = serializers.IntegerField(help_text="Minutes late at the end of the run.")
    calls = ExpectedCall(many=True, help_text="From where it was last reported.")


class ForecastFinding(Shape):
    kind = serializers.ChoiceField(get_args(Kind))
    trains = serializers.ListField(child=serializers.CharField(), help_text="The first is the one held up.")
    station = serializers.CharField()
    towards = OrNull()
    time = Instant()
    minutes = serializers.IntegerField()
    possession = serializers.IntegerField(allow_null=True)
    detail = Worded()


class ForecastAnswer(Shape):
    seq = serializers.IntegerField()
    runs = ExpectedRun(many=True)
    findings = ForecastFinding(many=True)


def forecast(reader: Reader) -> dict[str, Any]:
    outlook = forecast_of(reader.live)
    runs = [
        {
            "train": key.number,
            "date": key.date,
            "delay": outlook.late(journey.run, journey.legs[-1].end),
            "calls": [
                {"station": journey.run.stops[at].station, "arrival": arrives, "departure": departs}
                for at, arrives, departs in outlook.calls(key)
            ],
        }
        for key, journey in outlook.journeys.items()
    ]
    findings = [
        {
            **finding._asdict(),
            "trains": [run.number for run in finding.runs],
            "minutes": round(finding.lasts / MINUTE),
            "detail": describe(reader.live.situation, finding),
        }
        for finding in outlook.findings
    ]
    return {"seq": reader.railway.seq, "runs": runs, "findings": findings}


ENDPOINTS: list[Endpoint] = [
    Get("forecast/", forecast, "When each train is expected, and what will hold it up", ForecastAnswer)
]
