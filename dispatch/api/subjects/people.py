"""Staff, duties and crews."""

import datetime as dt

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection, dated, found
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Choice,
    Day,
    Flag,
    Instant,
    Line,
    OfDay,
    OrNull,
    Shape,
    StationCode,
    TrainNumber,
    Username,
    Worded,
    words,
)
from dispatch.models.people import ROLES, CrewDuty, Duty, Membership
from dispatch.rules.receipts import POSTS
from dispatch.selectors import handover, people
from dispatch.services import duties, staff


class Hire(Shape):
    username = Line(
        "Användarnamn",
        "Username",
        max_length=150,
        help_text=words(
            "Utan mellanslag. Finns det redan, ändras den personen.", "No spaces. If it exists, that person is changed."
        ),
    )
    name = Line("Namn", "Name", required=False, max_length=150)
    roles = serializers.MultipleChoiceField(
        choices=[(role, words(text.sv, text.en)) for role, text in ROLES.items()],
        allow_empty=False,
        label=words("Roller", "Roles"),
    )
    telephone = Line("Telefon", "Telephone", required=False, max_length=40)
    password = Line(
        "Lösenord",
        "Password",
        required=False,
        trim_whitespace=False,
        style={"input_type": "password"},
        help_text=words("Behövs inte för att logga in med QR-kod.", "Not needed to sign in by QR code."),
    )
    token = Flag("Skapa en API-nyckel", "Create an API token", style=RARE)
    read_only = Flag("API-nyckeln får bara läsa", "The token can only read", style=RARE)  # type: ignore[assignment]


class StaffAnswer(Shape):
    username = serializers.CharField(source="user.username")
    name = serializers.CharField(source="user.name")
    telephone = serializers.CharField(source="user.telephone")
    simulated = serializers.BooleanField(source="user.simulated")
    roles = serializers.ListField(child=serializers.CharField())


class HiredAnswer(StaffAnswer):
    token = serializers.CharField(allow_null=True, help_text="Shown this once.")


class Accept(Shape):
    accept = serializers.IntegerField(
        required=False,
        min_value=0,
        max_value=2**62,
        style=HIDDEN,
        help_text="The `seq` of the answer that listed what is open.",
    )


class TakeDuty(Accept):
    station = StationCode()
    by_telephone = Line("Svarar i telefon (namn)", "Answers by telephone (name)", required=False)
    telephone = Line("Telefonnummer", "Telephone number", required=False, max_length=40)
    staffed = Flag("Bevaka den också", "Staff it too", style=HIDDEN)


class DutyAnswer(Shape):
    id = serializers.IntegerField()
    station = serializers.CharField()
    person = serializers.CharField(source="user.username")
    by_telephone = OrNull(help_text="Who answers for the station, while `person` enters its steps.")
    started_at = Instant()
    ended_at = Instant(allow_null=True)


class Staffing(Shape):
    staffed = Flag("Bevakad", "Staffed", required=True, style=HIDDEN)


class StaffingAnswer(Shape):
    code = serializers.CharField()
    name = serializers.CharField()
    staffed = serializers.BooleanField()


class OpenItemAnswer(Shape):
    kind = serializers.CharField()
    id = serializers.IntegerField(allow_null=True)
    text = Worded()


class JoinCrew(Shape):
    train = TrainNumber()
    date = Day(style=RARE)
    name = Line(
        "Namn", "Name", required=False, help_text=words("För den som saknar konto.", "For someone with no account.")
    )
    person = Username("Person", "Person", role="crew", required=False)
    telephone = Line("Telefon på tåget", "Telephone on the train", required=False, max_length=40)
    more_trains = serializers.ListField(
        child=TrainNumber(), label=words("Också på tåg", "Also on trains"), required=False, max_length=100
    )
    post = Choice(
        "Tjänst", "Post", POSTS, required=False, allow_blank=True, style={"blank": Text("Vilken som helst", "Any")}
    )


class CrewAnswer(Shape):
    id = serializers.IntegerField()
    train = serializers.CharField()
    date = serializers.DateField()
    person = serializers.CharField(source="username", help_text="Empty for someone with no account.")
    name = serializers.CharField()
    telephone = serializers.CharField()
    post = OrNull(help_text="guard, driver or banker. Null for someone who signs as any.")


def member(reader: Reader, username: str) -> Membership:
    return found(people.staff(reader.railway).filter(user__username=username).first())


def open_items(reader: Reader, code: str) -> list[handover.OpenItem]:
    return handover.open_items(reader.live, found(reader.live.network.stations.get(code)).code)


def held(reader: Reader) -> QuerySet[Duty]:
    return reader.railway.duties.select_related("user")


def crews(reader: Reader, date: dt.date | None = None) -> QuerySet[CrewDuty]:
    return dated(reader.railway.crew_duties, date).select_related("user")


ENDPOINTS: list[Endpoint] = [
    Get("staff/", lambda reader: people.staff(reader.railway), "List the staff", StaffAnswer, many=True),
    Get("staff/<str:username>/", member, "One of the staff", StaffAnswer),
    Post(
        "staff/",
        staff.hire,
        Text("Spara person", "Save a person"),
        HiredAnswer,
        Hire,
        creates=True,
    ),
    Post(
        "staff/<str:username>/remove/",
        staff.dismiss,
        Text("Ta bort ur personalen", "Remove from the staff"),
        StaffAnswer,
    ),
    Get("duties/", lambda reader: held(reader).filter(ended_at=None), "Who is on duty", DutyAnswer, many=True),
    Get("duties/<int:pk>/", lambda reader, pk: found(held(reader).filter(pk=pk).first()), "One duty", DutyAnswer),
    Post("duties/", duties.take_duty, Text("Ta en station", "Take a station"), DutyAnswer, TakeDuty, creates=True),
    Post("duties/<int:pk>/leave/", duties.leave_duty, Text("Lämna stationen", "Leave the station"), DutyAnswer),
    Get("stations/<path:code>/open/", open_items, "Everything open at a station", OpenItemAnswer, many=True),
    Post(
        "stations/<path:code>/staffing/",
        duties.set_staffing,
        Text("Ändra bevakning", "Change staffing"),
        StaffingAnswer,
        Staffing,
    ),
    *collection("crews", crews, CrewAnswer, OfDay),
    Post("crews/", duties.join_crew, Text("Tjänstgör på ett tåg", "Work a train"), CrewAnswer, JoinCrew, creates=True),
    Post("crews/<int:pk>/leave/", duties.leave_crew, Text("Lämna tåget", "Leave the train"), CrewAnswer),
]
