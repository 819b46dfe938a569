"""Drafts for an S4."""

import datetime as dt
from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Reader
from dispatch.api.fields import Day, Shape, StationCode, TrainNumber
from dispatch.planning.runs import RunKey, minutes
from dispatch.selectors import extras
from dispatch.services.errors import Invalid
from dispatch.services.lookups import route_between


class AskForDraft(Shape):
    date = Day()
    train = TrainNumber(required=False, help_text="The train to copy. Without one the usual running times are taken.")
    from_station = StationCode(required=False)
    to_station = StationCode(required=False, help_text="If it comes before `from`, the copy is reversed.")
    departure = serializers.RegexField(r"^([0-3][0-9]|4[0-7]):[0-5][0-9]$", required=False)


class DraftAnswer(Shape):
    train = serializers.DictField(help_text="As in the railway document, with a free number: the `train` of an S4.")


def draft(
    reader: Reader,
    date: dt.date | None = None,
    train: str = "",
    from_station: str = "",
    to_station: str = "",
    departure: str = "",
) -> dict[str, Any]:
    live, day = reader.on(date)
    leaves = minutes(departure) if departure else None
    if not train:
        route = route_between(live.network, from_station, to_station)
        return {"train": extras.along(live, day, route, leaves)}
    run = live.traffic.timetable(RunKey(train, day)) or live.traffic.timetable(RunKey(train, live.today))
    if run is None:
        raise Invalid(
            "train", Text(f"Tåg {train} har ingen tidtabell {day}.", f"Train {train} has no timetable on {day}.")
        )
    whole = from_station or run.stops[0].station, to_station or run.stops[-1].station
    stops = extras.part_of(run, *whole) if from_station or to_station else (0, run.last)
    if stops is None or not run.last:
        span = live.network.span(whole)
        raise Invalid("to", Text(f"Tåg {train} går inte {span}.", f"Train {train} does not run {span}."))
    return {"train": extras.copy(live, day, run, stops, leaves)}


ENDPOINTS: list[Endpoint] = [Get("extra-draft/", draft, "A timetable to start an S4 from", DraftAnswer, AskForDraft)]
