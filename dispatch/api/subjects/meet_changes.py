"""Moving a meet or an overtaking."""

import datetime as dt
from functools import partial

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, Reader, collection, dated
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Day,
    Flag,
    Line,
    OfDay,
    OrNull,
    Shape,
    StationCode,
    TrainNumber,
    words,
)
from dispatch.api.subjects.people import Accept
from dispatch.models.orders import MeetChange
from dispatch.services import loops, meets


class MoveMeet(Shape):
    held = TrainNumber("Sent tåg", "Late train")
    advancing = TrainNumber("Tåg som går vidare", "Train that goes on")
    station = StationCode("Ny plats", "New place")
    date = Day(style=RARE)
    guard = Line("Ändringsbesked: tågbefälhavare", "Ändringsbesked: guard", required=False, style=RARE)
    driver = Line("Ändringsbesked: förare", "Ändringsbesked: driver", required=False, style=RARE)
    track = Line("Det andra tågets spår där", "The other train's track there", required=False, style=RARE)


class NewMeet(Shape):
    new = Flag("Nytt möte", "A new meet", style=HIDDEN)
    held = TrainNumber("Tåg som hålls kvar", "Train that is held")
    advancing = TrainNumber("Tåg som det inväntar", "Train that it waits for")
    station = StationCode()
    track = Line("Det andra tågets spår där", "The other train's track there", required=False, style=RARE)
    date = Day(style=RARE)


class OpenForMeet(Accept):
    open = Flag("Bevaka stationen", "Staff the station", style=HIDDEN)
    held = TrainNumber("Sent tåg", "Late train")
    advancing = TrainNumber("Tåg som går vidare", "Train that goes on")
    station = StationCode("Ny plats", "New place")
    by_telephone = Line(
        "Svarar i telefon (namn)",
        "Answers by telephone (name)",
        required=False,
        help_text=words("Tomt: du själv, om du är ⟨tågklarerare⟩.", "Left out: yourself, if you are a station master."),
    )
    telephone = Line("Telefonnummer", "Telephone number", required=False, max_length=40)
    seen = Line(required=False, style=HIDDEN, help_text="The form's digest of the open items that it showed.")
    track = Line("Det andra tågets spår där", "The other train's track there", required=False, style=RARE)
    date = Day(style=RARE)


class GuardsNotice(Shape):
    form = serializers.ChoiceField(["381h"], style=HIDDEN)
    held = TrainNumber("Sent tåg", "Late train")
    advancing = TrainNumber("Det andra tåget", "The other train")
    station = StationCode("Ny plats", "New place")
    track = Line("Det andra tågets spår där", "The other train's track there", required=False)
    guard = Line("Tågbefälhavare", "Guard", required=False)
    driver = Line("Förare", "Driver")
    date = Day(style=RARE)


class MeetChangeAnswer(Shape):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(["meet", "overtaking"])
    date = serializers.DateField()
    held = serializers.CharField()
    advancing = serializers.CharField()
    new = serializers.BooleanField(help_text="The timetable does not have it, and `old_station` is `station`.")
    old_station = serializers.CharField()
    station = serializers.CharField()
    state = serializers.ChoiceField(MeetChange.STATES)
    guard = OrNull()
    driver = OrNull()
    track = OrNull()
    hold_order = serializers.IntegerField(source="hold_order_id", allow_null=True)
    release_order = serializers.IntegerField(source="release_order_id", allow_null=True)


def meet_changes(reader: Reader, date: dt.date | None = None) -> QuerySet[MeetChange]:
    return dated(reader.railway.meet_changes, date)


ENDPOINTS: list[Endpoint] = [
    *collection("meet-changes", meet_changes, MeetChangeAnswer, OfDay),
    Post(
        "meet-changes/",
        meets.move_meet,
        Text("Lämna ändringsbesked", "Give an ändringsbesked"),
        MeetChangeAnswer,
        GuardsNotice,
        creates=True,
        when={"form": "381h"},
        previewed=True,
    ),
    Post(
        "meet-changes/",
        partial(meets.move_meet, new=True),
        Text("Ge nytt möte eller ny förbigång", "Order a new meet or overtaking"),
        MeetChangeAnswer,
        NewMeet,
        creates=True,
        when={"new": True},
        previewed=True,
    ),
    Post(
        "meet-changes/",
        loops.open_for_meet,
        Text("Bevaka stationen och flytta mötet dit", "Staff the station and move the meet there"),
        MeetChangeAnswer,
        OpenForMeet,
        creates=True,
        when={"open": True},
        previewed=True,
    ),
    Post(
        "meet-changes/",
        meets.move_meet,
        Text("Flytta möte eller förbigång", "Move a meet or an overtaking"),
        MeetChangeAnswer,
        MoveMeet,
        creates=True,
        previewed=True,
    ),
    Post(
        "meet-changes/<int:pk>/undo/",
        meets.undo,
        Text("Ångra mötesändringen", "Undo the meet change"),
        MeetChangeAnswer,
        previewed=True,
    ),
]
