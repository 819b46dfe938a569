"""Bankers."""

import datetime as dt

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, Reader, collection, dated
from dispatch.api.fields import RARE, Day, Flag, Line, Number, OfDay, Reason, Routed, Stretch, TrainNumber, Username
from dispatch.models.bankers import Banker
from dispatch.services import bankers


class OrderBanker(Stretch):
    train = TrainNumber()
    km = Number("Lämnar tåget vid km", "Leaves the train at km", -100_000, 100_000, required=False)
    returns = Flag("Påloket återgår", "The banker returns")
    track = Line("Spår vid återkomsten", "Track on its return", required=False)
    driver = Username("Pålokets förare", "The banker's driver", role="crew", required=False)
    meets = TrainNumber("Tåg som möter påloket", "Train that meets the banker", required=False)
    may_be_pushed = Flag(
        "Inga stångkopplade vagnar, inga långa räler, ingen motorvagn litt Y sist",
        "No bar-coupled wagons, no long rails, no class Y railcar last",
        required=True,
    )
    date = Day(style=RARE)


class BankerAnswer(Routed):
    id = serializers.IntegerField()
    train = serializers.CharField()
    date = serializers.DateField()
    km = serializers.FloatField(allow_null=True)
    returns = serializers.BooleanField()
    state = serializers.ChoiceField(Banker.STATES)
    order = serializers.IntegerField(source="order_id", allow_null=True)


def rows(reader: Reader, date: dt.date | None = None) -> QuerySet[Banker]:
    return dated(reader.railway.bankers, date)


ENDPOINTS: list[Endpoint] = [
    *collection("bankers", rows, BankerAnswer, OfDay),
    Post(
        "bankers/",
        bankers.order_banker,
        Text("Order om pålok", "Order a banker"),
        BankerAnswer,
        OrderBanker,
        creates=True,
        previewed=True,
    ),
    Post("bankers/<int:pk>/back/", bankers.report_back, Text("Påloket är åter", "The banker is back"), BankerAnswer),
    Post(
        "bankers/<int:pk>/withdraw/",
        bankers.withdraw,
        Text("Återkalla påloket", "Withdraw the banker"),
        BankerAnswer,
        Reason,
        previewed=True,
    ),
]
