"""Orders, receipts and moved meets."""

import datetime as dt
from functools import partial
from typing import Any

from django.db.models import Prefetch, QuerySet
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection, dated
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
    Paragraph,
    Reason,
    Shape,
    StationCode,
    TrainNumber,
    Username,
    Whole,
    Worded,
)
from dispatch.formats.document import TrainSpec
from dispatch.formats.validation import parse_train
from dispatch.models.orders import MeetChange, Order, Receipt
from dispatch.rules.causes import CAUSES, Cause
from dispatch.selectors import deliveries
from dispatch.selectors.traffic import traffic_of
from dispatch.services import cancellations, crew_orders, extras, meets, receipts
from dispatch.services.errors import Unknown


class ReceiptAnswer(Shape):
    id = serializers.IntegerField()
    order = serializers.IntegerField(source="order_id")
    addressee = serializers.CharField()
    station = serializers.CharField(required=False)
    person = serializers.CharField(source="person.username", required=False)
    train = serializers.CharField(required=False)
    date = serializers.DateField(required=False)
    deliver_at = serializers.CharField(required=False)
    deliver_at_name = serializers.CharField(required=False)
    due_at = Instant(allow_null=True)
    signed_at = Instant(allow_null=True)
    signed_by = OrNull()
    received_by = OrNull()
    by_telephone = serializers.BooleanField()

    def to_representation(self, instance: Any) -> dict[str, Any]:
        """Of the ways to name an addressee, only the one that applies."""
        fields = super().to_representation(instance)
        fields["deliver_at_name"] = traffic_of(self.context["railway"]).network.name(instance.deliver_at)
        return {name: value for name, value in fields.items() if value or self.fields[name].required}


class OrderAnswer(Shape):
    id = serializers.IntegerField()
    form = serializers.CharField()
    number = serializers.IntegerField()
    name = Worded()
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
    withdrawal = serializers.BooleanField()
    receipts = ReceiptAnswer(many=True, help_text="Those that are signed or waited for.")
    lapsed = ReceiptAnswer(many=True, read_only=True, help_text="Those that were unsigned when it was withdrawn.")

    def to_representation(self, instance: Any) -> dict[str, Any]:
        fields = super().to_representation(instance)
        every, over = fields["receipts"], instance.state == "withdrawn"
        fields["receipts"] = [receipt for receipt in every if receipt["signed_at"] or not over]
        fields["lapsed"] = [receipt for receipt in every if over and not receipt["signed_at"]]
        return fields


@extend_schema_field(TrainSpec)  # type: ignore[arg-type]
class TimetableField(serializers.Field[TrainSpec, Any, Any, Any]):
    def to_internal_value(self, data: Any) -> TrainSpec:
        return parse_train(data)


class OrderExtra(Shape):
    form = serializers.ChoiceField(["S4"], style=HIDDEN)
    date = Day()
    train = TimetableField()
    more_dates = serializers.ListField(child=Day(required=True), required=False, max_length=62)
    on_order = Flag("Går endast på order", "Runs on order only")
    reduced = Flag("Förkortad, för brådskande fall", "Reduced form, for urgent cases")
    unannounced = Flag("Banpersonalen är inte underrättad", "Track staff have not been told")


class RunOrCancel(Shape):
    form = serializers.ChoiceField(["S5"], style=HIDDEN)
    train = TrainNumber()
    date = Day()


class OrderRun(RunOrCancel):
    action = serializers.ChoiceField(["run"], style=HIDDEN)
    deviations = Line("Avvikelser", "Deviations", required=False, max_length=1000)
    unannounced = Flag("Banpersonalen är inte underrättad", "Track staff have not been told", style=RARE)


class CancelRun(RunOrCancel, Reason):
    action = serializers.ChoiceField(["cancel"], style=HIDDEN)
    station = StationCode("Från station (annars helt)", "From station (or else wholly)", required=False)


class OrderCrew(Shape):
    form = serializers.ChoiceField(["S10", "S11"], style=HIDDEN)
    train = TrainNumber()
    text = Paragraph("Order", "Order")
    station = StationCode("Gäller från station", "Applies from station", required=False, style=RARE)
    date = Day(style=RARE)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """A misspelt cause must not become free text, without the words that the cause would have given."""
        if self.initial_data.get("cause"):
            known = ", ".join(key for key, cause in CAUSES.items() if cause.form == attrs["form"])
            detail = Text(f"Utelämna orsaken, eller välj bland {known}.", f"Leave it out, or choose from {known}.")
            raise serializers.ValidationError({"cause": str(detail)})
        return attrs


class DepartFromRules(Shape):
    form = serializers.ChoiceField(["S11"], style=HIDDEN)
    cause = serializers.ChoiceField(["emergency"], style=HIDDEN)
    train = TrainNumber()
    text = Paragraph("Order", "Order")
    rule = Line("Föreskrift som frångås", "The rule departed from")
    reason = Line("Varför det är nödfall", "Why it is an emergency", max_length=1000)
    superior = Username("Anmäls till, mot kvitto", "Report to, against receipt", required=False)
    reported_to = Line("Eller muntligen anmäld till", "Or reported by word of mouth to", required=False)
    date = Day(style=RARE)


class Replacement(Shape):
    text = Paragraph("Ny lydelse", "New wording")


def _cause_body(key: str, cause: Cause) -> type[Shape]:
    """Has those fields that the cause's wording names."""

    def letters(options: str) -> dict[str, Text]:
        return {letter: Text.verbatim(letter) for letter in options}

    possible = {
        "speed": Whole("Sth, km/tim", "Maximum speed, km/h", 1, 400),
        "place": Line("Plats, till exempel km 4,2–4,6", "Place, such as km 4.2–4.6"),
        "crossing": Line("Vägkorsning", "Crossing"),
        "axles": Whole("Axlar", "Axles", 1, 1000),
        "vehicle": Line("Fordon", "Vehicle"),
        "brake_group": Choice("Bromsgrupp", "Brake group", letters("SPGMÖ")),
        "transport_class": Choice("Transportklass", "Transport class", letters("BCD")),
        "crewing": Line("Bemanning", "Crewing"),
    }
    stretch = {"from_station": StationCode("Från", "From"), "to_station": StationCode("Till", "To")}
    fields = {
        "form": serializers.ChoiceField([cause.form], style=HIDDEN),
        "cause": serializers.ChoiceField([key], style=HIDDEN),
        "train": TrainNumber(),
        **(stretch if cause.has("span") else {}),
        **{name: field for name, field in possible.items() if cause.has(name)},
        "remark": Line("Tillägg", "Remark", required=False, max_length=1000, style=RARE),
        "date": Day(style=RARE),
    }
    return type("Order" + key.title().replace("_", ""), (Shape,), fields)


class OfStation(OfDay):
    station = StationCode()


class DeliveryAnswer(ReceiptAnswer):
    name = Worded(source="order.name")
    text = serializers.CharField(source="order.text")
    noted = serializers.BooleanField()


class NoteDeliveries(Shape):
    station = StationCode()


class NotedAnswer(Shape):
    station = serializers.CharField()
    noted = serializers.ListField(child=serializers.IntegerField(), help_text="The receipts that were new.")


class Sign(Shape):
    received_by = Line("Mottagen av", "Received by", required=False)


class SignByTelephone(Shape):
    received_by = Line("Mottagen av", "Received by")
    read_back = Flag(
        "Mottagaren har repeterat ordern rätt", "The receiver has read the order back correctly", required=True
    )


class MoveMeet(Shape):
    held = TrainNumber("Sent tåg", "Late train")
    advancing = TrainNumber("Tåg som går vidare", "Train that goes on")
    station = StationCode("Ny plats", "New place")
    date = Day(style=RARE)
    guard = Line("Ändringsbesked: tågbefälhavare", "Ändringsbesked: guard", required=False, style=RARE)
    driver = Line("Ändringsbesked: förare", "Ändringsbesked: driver", required=False, style=RARE)
    track = Line("Ändringsbesked: spår", "Ändringsbesked: track", required=False, style=RARE)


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
    old_station = serializers.CharField()
    station = serializers.CharField()
    state = serializers.ChoiceField(MeetChange.STATES)
    guard = OrNull()
    driver = OrNull()
    track = OrNull()
    hold_order = serializers.IntegerField(source="hold_order_id", allow_null=True)
    release_order = serializers.IntegerField(source="release_order_id", allow_null=True)


def orders(reader: Reader, date: dt.date | None = None) -> QuerySet[Order]:
    found = reader.railway.orders.prefetch_related(Prefetch("receipts", Receipt.objects.select_related("person")))
    return found.filter(date__lte=date, last_date__gte=date) if date else found


def meet_changes(reader: Reader, date: dt.date | None = None) -> QuerySet[MeetChange]:
    return dated(reader.railway.meet_changes, date)


def s3(reader: Reader, station: str, date: dt.date | None = None) -> list[Receipt]:
    if station not in reader.live.network.stations:
        raise Unknown
    return list(deliveries.s3(reader.railway, station, date or reader.live.today))


def _form(title: Text, service: Any, body: type[Shape], **when: str) -> Post:
    return Post("orders/", service, title, OrderAnswer, body, creates=True, when=when, previewed=True)


ENDPOINTS: list[Endpoint] = [
    *collection("orders", orders, OrderAnswer, OfDay),
    _form(Text("Nytt extratåg (S4)", "New extra train (S4)"), extras.order_extra, OrderExtra, form="S4"),
    _form(Text("Anordna tåg (S5)", "Order a train to run (S5)"), extras.order_run, OrderRun, form="S5", action="run"),
    _form(
        Text("Ställ in tåg (S5)", "Cancel a train (S5)"), cancellations.cancel, CancelRun, form="S5", action="cancel"
    ),
    *(
        _form(
            cause.title + f" ({cause.form})",
            partial(crew_orders.order_for_cause, cause=cause),
            _cause_body(key, cause),
            form=cause.form,
            cause=key,
        )
        for key, cause in CAUSES.items()
    ),
    _form(
        Text("Order i nödfall (S11)", "Emergency order (S11)"),
        crew_orders.depart_from_rules,
        DepartFromRules,
        form="S11",
        cause="emergency",
    ),
    _form(
        Text("Order om hastighet (S10)", "Speed order (S10)"),
        partial(crew_orders.order_crew, form="S10"),
        OrderCrew,
        form="S10",
    ),
    _form(
        Text("Order till tågpersonal (S11)", "Crew order (S11)"),
        partial(crew_orders.order_crew, form="S11"),
        OrderCrew,
        form="S11",
    ),
    Post(
        "orders/<int:pk>/withdraw/",
        crew_orders.withdraw,
        Text("Återkalla ordern", "Withdraw the order"),
        OrderAnswer,
        Reason,
        previewed=True,
    ),
    Post(
        "orders/<int:pk>/replace/",
        crew_orders.replace,
        Text("Ersätt ordern", "Replace the order"),
        OrderAnswer,
        Replacement,
        previewed=True,
    ),
    Get("s3/", s3, "The crew orders that a station must hand over", DeliveryAnswer, OfStation, many=True),
    Post("s3/note/", receipts.note_deliveries, Text("Uppfattat", "Understood"), NotedAnswer, NoteDeliveries),
    *collection("receipts", lambda reader: reader.railway.receipts.select_related("person"), ReceiptAnswer),
    Post("receipts/<int:pk>/sign/", receipts.sign, Text("Kvittera", "Sign"), ReceiptAnswer, Sign),
    Post(
        "receipts/<int:pk>/telephone/",
        receipts.sign_by_telephone,
        Text("Kvitto per telefon", "Receipt by telephone"),
        ReceiptAnswer,
        SignByTelephone,
    ),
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
