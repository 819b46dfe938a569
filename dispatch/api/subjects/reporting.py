"""Train reporting."""

import datetime as dt

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, Reader, collection, dated
from dispatch.api.fields import (
    RARE,
    Day,
    Flag,
    Instant,
    Line,
    OfDay,
    OrNull,
    Reason,
    Routed,
    Shape,
    StationCode,
    Stretch,
    TrainNumber,
    words,
)
from dispatch.models.reporting import Clearance
from dispatch.rules.facts import Stance
from dispatch.services import corrections, places, reporting


class Grant(Shape):
    after = TrainNumber("Då-klart efter tåg", "Conditional on train", required=False)


class OpenClearance(Stretch, Grant):
    train = TrainNumber()
    date = Day()
    grant = Flag("Ge klart utan fråga", "Grant without being asked")


class Correction(Shape):
    reason = Line("Vad blev fel?", "What went wrong?", max_length=1000)


class Position(Correction):
    train = TrainNumber()
    station = StationCode("Tåget är i", "The train is at")
    on_the_line = Flag(
        "Tåget är ute på linjen bortom den stationen", "The train is out on the line beyond that station"
    )
    towards = StationCode(
        "På väg mot",
        "Heading for",
        required=False,
        help_text=words(
            "Grannstationen i tågets riktning. Tomt: som tåget går härnäst.",
            "The next station in its direction. Left out: as it runs next.",
        ),
    )
    date = Day(style=RARE)


class OfTrain(Shape):
    train = TrainNumber()
    date = Day(style=RARE)


class ClearanceAnswer(Routed):
    id = serializers.IntegerField()
    train = serializers.CharField()
    date = serializers.DateField()
    state = serializers.ChoiceField(Clearance.STATES)
    after = OrNull(help_text="The opposing train that a conditional grant names.")
    enters_first = OrNull(help_text="At a meet where crews work the station, the train that enters first.")
    waiting = serializers.BooleanField(help_text="A conditional grant that has yet to take effect.")
    reason = serializers.CharField(help_text="Why it was refused or revoked.")
    requested_at = Instant(allow_null=True)
    granted_at = Instant(allow_null=True)
    out_at = Instant(allow_null=True)
    in_at = Instant(allow_null=True)


class PositionAnswer(Shape):
    train = serializers.CharField()
    date = serializers.DateField()
    position = serializers.IntegerField(help_text="Which of the run's stops it was last at, from 0.")
    stance = serializers.ChoiceField([stance.value for stance in Stance])
    station = OrNull(help_text="Where it stands, on its route or off it.")
    came_by = serializers.ListField(child=serializers.CharField(), help_text="The way by which it last came in.")


def clearances(reader: Reader, date: dt.date | None = None) -> QuerySet[Clearance]:
    return dated(reader.railway.clearances, date)


ENDPOINTS: list[Endpoint] = [
    *collection("clearances", clearances, ClearanceAnswer, OfDay),
    Post(
        "clearances/",
        reporting.open_clearance,
        Text("Begär eller ge klart", "Ask or grant"),
        ClearanceAnswer,
        OpenClearance,
        creates=True,
    ),
    Post("clearances/<int:pk>/grant/", reporting.grant, Text("Ge klart", "Grant"), ClearanceAnswer, Grant),
    Post(
        "clearances/<int:pk>/refuse/",
        reporting.refuse,
        Text("Svara ej klart", "Answer not clear"),
        ClearanceAnswer,
        Reason,
    ),
    Post("clearances/<int:pk>/revoke/", reporting.revoke, Text("Återta", "Revoke"), ClearanceAnswer, Reason),
    Post(
        "clearances/<int:pk>/out/",
        reporting.report_out,
        Text("Anmäl tåget ut", "Report the train out"),
        ClearanceAnswer,
    ),
    Post(
        "clearances/<int:pk>/in/", reporting.report_in, Text("Anmäl tåget in", "Report the train in"), ClearanceAnswer
    ),
    Post(
        "clearances/<int:pk>/correct/",
        corrections.correct_report,
        Text("Rätta anmälan", "Correct the report"),
        ClearanceAnswer,
        Correction,
    ),
    Post(
        "positions/",
        corrections.correct_position,
        Text("Rätta tågets läge", "Correct a train's position"),
        PositionAnswer,
        Position,
    ),
    Post(
        "in-clear/",
        places.report_in_clear,
        Text("Tåget står hinderfritt", "The train stands in clear"),
        PositionAnswer,
        OfTrain,
    ),
    Post(
        "stablings/", places.report_stabled, Text("Tåget är uppställt", "The train is stabled"), PositionAnswer, OfTrain
    ),
]
