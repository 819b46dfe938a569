"""The dispatcher's duty, and the end of the day."""

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, collection
from dispatch.api.fields import Day, Instant, Shape
from dispatch.api.subjects.people import Accept
from dispatch.services import days


class DeskDutyAnswer(Shape):
    id = serializers.IntegerField()
    person = serializers.CharField(source="user.username")
    started_at = Instant()
    ended_at = Instant(allow_null=True)


class CloseDay(Accept):
    date = Day()


class ClosedDayAnswer(Shape):
    date = serializers.DateField()
    cancelled = serializers.ListField(child=serializers.CharField(), help_text="The trains that never began.")
    seq = serializers.IntegerField(help_text="Of its entry in the journal.")


ENDPOINTS: list[Endpoint] = [
    *collection("desk-duties", lambda reader: reader.railway.desk_duties.select_related("user"), DeskDutyAnswer),
    Post(
        "desk-duties/", days.take_desk, Text("Ta tågledningen", "Take the desk"), DeskDutyAnswer, Accept, creates=True
    ),
    Post("desk-duties/<int:pk>/leave/", days.leave_desk, Text("Lämna tågledningen", "Leave the desk"), DeskDutyAnswer),
    Post("day/close/", days.close_day, Text("Avsluta dagen", "Close the day"), ClosedDayAnswer, CloseDay),
]
