"""The type of a day."""

import datetime as dt

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader
from dispatch.api.fields import Line, OfDay, OrNull, Shape, words
from dispatch.api.subjects.orders import OrderAnswer
from dispatch.api.subjects.plans import TypeOfDate
from dispatch.selectors.calendar import day_of, next_traffic_day
from dispatch.services import calendar


class CalendarAnswer(Shape):
    date = serializers.DateField()
    day_type = OrNull(help_text="Its code.")
    name = OrNull()
    colour = OrNull()
    next_traffic_day = serializers.DateField(allow_null=True, help_text="The first later date with a train.")


class ChangeDay(TypeOfDate):
    reason = Line("Orsak", "Reason", required=False, help_text=words("Står i ordern.", "It goes into the order."))


def day(reader: Reader, date: dt.date | None = None) -> dict[str, object]:
    date = date or reader.railway.today()
    return {**day_of(reader.railway, date)._asdict(), "next_traffic_day": next_traffic_day(reader.railway, date)}


ENDPOINTS: list[Endpoint] = [
    Get("calendar/", day, "A day's type, and the next day with traffic", CalendarAnswer, OfDay),
    Post(
        "calendar/",
        calendar.change_day,
        Text("Ändra dagtyp med tidtabellsorder", "Change the day's type by timetable order"),
        OrderAnswer,
        ChangeDay,
        creates=True,
        previewed=True,
    ),
]
