"""What every order has: its text, its receipts, and the S3 from which a station hands it over."""

import datetime as dt
from collections.abc import Callable
from typing import Any

from django.db.models import Prefetch, QuerySet
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection
from dispatch.api.fields import (
    HIDDEN,
    Flag,
    Instant,
    Line,
    OfDay,
    OrNull,
    Shape,
    StationCode,
    Worded,
)
from dispatch.formats.document import TrainSpec
from dispatch.formats.validation import parse_train
from dispatch.models.orders import Order, Receipt
from dispatch.rules.orders import FORMS
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors import deliveries
from dispatch.selectors.traffic import known_types
from dispatch.services import receipts
from dispatch.services.errors import Unknown


class ReceiptAnswer(Shape):
    id = serializers.IntegerField()
    order = serializers.IntegerField(source="order_id")
    addressee = serializers.CharField()
    station = serializers.CharField(required=False)
    person = serializers.CharField(source="person.username", required=False)
    train = serializers.CharField(required=False)
    date = serializers.DateField(required=False)
    deliver_at = serializers.CharField(required=False, help_text="The station that hands a crew its order.")
    post = serializers.CharField(required=False, help_text="guard, driver or banker, where each has a receipt.")
    deliver_at_name = serializers.CharField(required=False)
    due_at = Instant(allow_null=True, help_text="When the train or possession that it holds up is due.")
    signed_at = Instant(allow_null=True)
    signed_by = OrNull()
    received_by = OrNull()
    by_telephone = serializers.BooleanField()

    def to_representation(self, instance: Any) -> dict[str, Any]:
        """Of the ways to name an addressee, only the one that applies."""
        fields = super().to_representation(instance)
        if instance.deliver_at:
            fields["deliver_at_name"] = self.context["reader"].live.network.name(instance.deliver_at)
        return {name: value for name, value in fields.items() if value or self.fields[name].required}


class OrderAnswer(Shape):
    id = serializers.IntegerField()
    form = serializers.CharField(help_text=f"One of {', '.join(FORMS)}.")
    number = serializers.IntegerField()
    name = Worded()
    title = Worded()
    date = serializers.DateField()
    last_date = serializers.DateField()
    text = serializers.CharField()
    state = serializers.ChoiceField(Order.STATES)
    issued_at = Instant()
    issued_by = serializers.CharField()
    cause = serializers.IntegerField(source="cause_id", allow_null=True, help_text="The order that it follows from.")
    superseded_by = serializers.IntegerField(
        source="superseded_by_id", allow_null=True, help_text="It stands until that one is signed."
    )
    withdrawal = serializers.BooleanField(help_text="Whether it is the withdrawal of another order.")
    receipts = ReceiptAnswer(many=True, help_text="Those that are signed or waited for.")
    lapsed = ReceiptAnswer(many=True, read_only=True, help_text="Those that were unsigned when it was withdrawn.")

    def to_representation(self, instance: Any) -> dict[str, Any]:
        fields = super().to_representation(instance)
        every, over = fields["receipts"], instance.state == OrderState.WITHDRAWN
        fields["receipts"] = [receipt for receipt in every if receipt["signed_at"] or not over]
        fields["lapsed"] = [receipt for receipt in every if over and not receipt["signed_at"]]
        return fields


@extend_schema_field(TrainSpec)  # type: ignore[arg-type]
class TimetableField(serializers.Field[TrainSpec, Any, Any, Any]):
    def to_internal_value(self, data: Any) -> TrainSpec:
        return parse_train(data, known_types(self.context["railway"].pk))


class OfStation(OfDay):
    station = StationCode()


class DeliveryAnswer(ReceiptAnswer):
    name = Worded(source="order.name")
    text = serializers.CharField(source="order.quote", help_text="With a first line if the order is on its way out.")
    superseded_by = serializers.IntegerField(source="order.superseded_by_id", allow_null=True)
    noted = serializers.BooleanField()


class NoteDeliveries(Shape):
    station = StationCode()


class NotedAnswer(Shape):
    station = serializers.CharField()
    noted = serializers.ListField(child=serializers.IntegerField(), help_text="The receipts that were new.")


class Sign(Shape):
    received_by = Line("Mottagen av", "Received by", required=False)


class SignOwn(Shape):
    orders = serializers.ListField(
        child=serializers.IntegerField(), source="ids", min_length=1, max_length=500, style=HIDDEN
    )


class SignedAnswer(Shape):
    receipts = serializers.ListField(child=serializers.IntegerField())


class SignByTelephone(Shape):
    received_by = Line("Mottagen av", "Received by")
    read_back = Flag(
        "Mottagaren har repeterat ordern rätt", "The receiver has read the order back correctly", required=True
    )


def orders(reader: Reader, date: dt.date | None = None) -> QuerySet[Order]:
    found = reader.railway.orders.prefetch_related(Prefetch("receipts", Receipt.objects.select_related("person")))
    return found.filter(date__lte=date, last_date__gte=date) if date else found


def receipts_of(reader: Reader) -> QuerySet[Receipt]:
    return reader.railway.receipts.select_related("person")


def s3(reader: Reader, station: str, date: dt.date | None = None) -> list[Receipt]:
    if station not in reader.live.network.stations:
        raise Unknown
    return list(deliveries.s3(reader.railway, station, date or reader.live.today))


def order_form(title: Text, service: Callable[..., Order], body: type[Shape], **when: str) -> Post:
    """One of the commands behind `POST orders/`, told apart by the values in `when`."""
    return Post("orders/", service, title, OrderAnswer, body, creates=True, when=when, previewed=True)


ENDPOINTS: list[Endpoint] = [
    Post(
        "own-receipts/",
        receipts.sign_own,
        Text("Kvittera för alla mina poster", "Sign for all my posts"),
        SignedAnswer,
        SignOwn,
    ),
    *collection("orders", orders, OrderAnswer, OfDay),
    Get("s3/", s3, "The crew orders that a station must hand over", DeliveryAnswer, OfStation, many=True),
    Post("s3/note/", receipts.note_deliveries, Text("Uppfattat", "Understood"), NotedAnswer, NoteDeliveries),
    *collection("receipts", receipts_of, ReceiptAnswer),
    Post("receipts/<int:pk>/sign/", receipts.sign, Text("Kvittera", "Sign"), ReceiptAnswer, Sign),
    Post(
        "receipts/<int:pk>/telephone/",
        receipts.sign_by_telephone,
        Text("Kvitto per telefon", "Receipt by telephone"),
        ReceiptAnswer,
        SignByTelephone,
    ),
]
