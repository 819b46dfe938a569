"""Plans, and the changes to them: directly in a draft, and by timetable order once published."""

from collections.abc import Iterator
from typing import Any, get_args

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection, found
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Choice,
    Day,
    Flag,
    Instant,
    Line,
    Shape,
    Stretch,
    Username,
    Whole,
    words,
)
from dispatch.api.plan_fields import RunningDays, TimeOfDay
from dispatch.api.subjects.orders import OrderAnswer, TimetableField
from dispatch.formats.document import StandingPossessionSpec
from dispatch.models.orders import Order
from dispatch.models.timetables import Plan, Timetable
from dispatch.rules.possessions import KINDS
from dispatch.selectors.plans import checks_of, plans_for, timetable_orders
from dispatch.services import calendar, plan_edits, plans
from dispatch.services.timetable_orders import by_order

LARGEST_ID = 2**62
STANDING_KINDS = {kind: KINDS[kind] for kind in get_args(StandingPossessionSpec.model_fields["kind"].annotation)}


class PlanAnswer(Shape):
    id = serializers.IntegerField()
    name = serializers.CharField()
    state = serializers.SerializerMethodField(help_text="`draft` or `published`.")
    valid_from = serializers.DateField(allow_null=True)
    valid_to = serializers.DateField(allow_null=True)
    published_at = Instant(allow_null=True)
    order = serializers.IntegerField(source="order_id", allow_null=True, help_text="The order that published it.")
    standing_possessions = serializers.ListField(child=serializers.DictField())
    day_types = serializers.ListField(child=serializers.DictField())
    footnotes = serializers.DictField(child=serializers.CharField())

    def get_state(self, plan: Plan) -> str:
        return "published" if plan.published_at else "draft"


class PlannedTrainAnswer(Shape):
    """The dates are set where timetable orders begin and end it."""

    id = serializers.IntegerField()
    valid_from = serializers.DateField(allow_null=True)
    valid_to = serializers.DateField(allow_null=True)
    train = serializers.DictField(help_text="As in the railway document.")


class EditAnswer(Shape):
    plan = PlanAnswer()
    trains = PlannedTrainAnswer(many=True, help_text="Those added or changed.")


class NamePlan(Shape):
    name = Line("Namn", "Name")
    valid_from = Day("Första dag", "First day", allow_null=True)
    valid_to = Day("Sista dag", "Last day", allow_null=True)


class NewPlan(NamePlan):
    copy_of = serializers.IntegerField(required=False, min_value=1, max_value=LARGEST_ID, style=HIDDEN)


class PublishPlan(Shape):
    valid_from = Day("Första dag", "First day")


class TypedTrain(Shape):
    train = TimetableField()


class TrainCopies(Shape):
    number = Line("Nytt tågnummer", "New train number", max_length=90)
    departure = TimeOfDay("Avgång", "Departure")
    reverse = Flag("Åt andra hållet", "The other way")
    count = Whole("Antal tåg", "Number of trains", 1, 100, default=1)
    every = Whole("Minuter mellan tågen", "Minutes between them", 1, 1440, default=60)
    step = Whole("Numret ökar med", "The number goes up by", 1, 1000, default=2, style=RARE)


class StandingPossession(Stretch):
    start = TimeOfDay("Från klockan", "From time")
    end = TimeOfDay("Till klockan", "To time")
    days = RunningDays(default="Dagl", max_length=500)
    kind = Choice("Slag", "Kind", STANDING_KINDS, default="work")
    supervisor = Username(
        "⟨Tillsyningsman⟩",
        "Supervisor",
        role="supervisor",
        required=False,
        style={"blank": Text("Utses på dagen", "Named on the day")},
    )
    purpose = Line("Ändamål", "Purpose", required=False)
    behind = Line("Efter tåg", "Behind train", required=False, max_length=100)


class TypeCode(Shape):
    code = Line("Kod", "Code", max_length=30, help_text=words("En bokstav eller en färg.", "A letter or a colour."))


class DayType(TypeCode):
    name = Line("Namn", "Name", required=False)
    days = Line(
        "Datum",
        "Dates",
        required=False,
        max_length=20_000,
        help_text=words("Tomt: klicka i kalendern sedan.", "Left empty: click in the calendar afterwards."),
    )
    colour = serializers.RegexField(
        r"^#[0-9a-fA-F]{6}$",
        required=False,
        allow_blank=True,
        label=words("Färg, #rrggbb", "Colour, #rrggbb"),
        style=RARE,
    )


class TypeOfDate(Shape):
    date = Day(required=True)
    day_type = Line("Dagtyp", "Day type", required=False, help_text=words("Tomt: ingen.", "Empty: none."))


class Footnote(Shape):
    letter = Line("Bokstav", "Letter", max_length=3)
    text = Line("Text", "Text", required=False, max_length=1000, help_text=words("Tomt: ta bort.", "Empty: remove it."))


class Effective(Shape):
    effective = Day("Gäller från och med", "Applies from", required=True)
    reason = Line("Orsak", "Reason", required=False, help_text=words("Står i ordern.", "It goes into the order."))


NAMED_IN_PATH = {
    "timetable": "The `id` of one of the plan's trains.",
    "index": "Its place in the plan's `standing_possessions`, from 0.",
}
# What can be done to a plan: the order's `action`, the draft's path, the title, and the body.
EDITS: list[tuple[plan_edits.Change, str, Text, type[Shape]]] = [
    (plan_edits.add_train, "trains/", Text("Lägg till tåg", "Add a train"), TypedTrain),
    (plan_edits.change_train, "trains/<int:timetable>/change/", Text("Ändra tåg", "Change a train"), TypedTrain),
    (plan_edits.copy_train, "trains/<int:timetable>/copy/", Text("Kopiera tåget", "Copy the train"), TrainCopies),
    (plan_edits.remove_train, "trains/<int:timetable>/remove/", Text("Ta bort tåget", "Remove the train"), Shape),
    (
        plan_edits.add_possession,
        "possessions/",
        Text("Lägg till stående ⟨bandisposition⟩", "Add a standing possession"),
        StandingPossession,
    ),
    (
        plan_edits.change_possession,
        "possessions/<int:index>/change/",
        Text("Ändra stående ⟨bandisposition⟩", "Change the standing possession"),
        StandingPossession,
    ),
    (
        plan_edits.remove_possession,
        "possessions/<int:index>/remove/",
        Text("Ta bort stående ⟨bandisposition⟩", "Remove the standing possession"),
        Shape,
    ),
    (calendar.set_day_type, "day-types/", Text("Spara dagtypen", "Save the day type"), DayType),
    (calendar.remove_day_type, "day-types/remove/", Text("Ta bort dagtypen", "Remove the day type"), TypeCode),
    (calendar.set_footnote, "footnotes/", Text("Spara noten", "Save the note"), Footnote),
]


def _edits() -> Iterator[Post]:
    for change, path, title, body in EDITS:
        action = change.__name__
        creates, draft_body = action.startswith(("add", "copy")), None if body is Shape else body
        yield Post(f"plans/<int:pk>/{path}", plan_edits.in_draft(change), title, EditAnswer, draft_body, creates)
        yield Post(
            "plans/<int:pk>/timetable-orders/",
            by_order(change),
            title + Text(" med tidtabellsorder", " by timetable order"),
            OrderAnswer,
            _order_body(action, path, body),
            creates=True,
            when={"action": action},
            previewed=True,
        )


def _order_body(action: str, path: str, body: type[Shape]) -> type[Shape]:
    """The draft's body, with the date and with what the draft's path names."""
    fields: dict[str, Any] = {"action": serializers.ChoiceField([action], style=HIDDEN)}
    for name, meaning in NAMED_IN_PATH.items():
        if f":{name}>" in path:
            fields[name] = serializers.IntegerField(min_value=0, max_value=LARGEST_ID, style=HIDDEN, help_text=meaning)
    bases = (Effective,) if body is Shape else (body, Effective)
    return type(action.title().replace("_", "") + "Order", bases, fields)


def plan_of(reader: Reader, pk: int) -> Plan:
    return found(plans_for(reader.person).filter(pk=pk).first())


def check_beforehand(reader: Reader, pk: int) -> None:
    """Checking a large plan takes seconds, which no train report should have to wait for."""
    if reader.person.office and not (plan := plan_of(reader, pk)).published_at:
        checks_of(reader.railway, plan)


def trains(reader: Reader, pk: int) -> QuerySet[Timetable]:
    return plan_of(reader, pk).timetables.all()


def train(reader: Reader, pk: int, timetable: int) -> Timetable:
    return found(trains(reader, pk).filter(pk=timetable).first())


def register(reader: Reader, pk: int) -> QuerySet[Order]:
    return timetable_orders(plan_of(reader, pk)).prefetch_related("receipts__person")


ENDPOINTS: list[Endpoint] = [
    *collection("plans", lambda reader: plans_for(reader.person), PlanAnswer),
    Post("plans/", plans.create, Text("Skapa utkast", "Create a draft"), PlanAnswer, NewPlan, creates=True),
    Post("plans/<int:pk>/change/", plans.change, Text("Ändra utkastet", "Change the draft"), PlanAnswer, NamePlan),
    Post("plans/<int:pk>/remove/", plans.remove, Text("Ta bort utkastet", "Remove the draft"), PlanAnswer),
    Post(
        "plans/<int:pk>/publish/",
        plans.publish,
        Text("Fastställ och dela ut", "Publish and hand out"),
        PlanAnswer,
        PublishPlan,
        previewed=True,
        prepare=check_beforehand,
    ),
    Post("plans/<int:pk>/hand-out/", plans.hand_out, Text("Dela ut", "Hand out"), OrderAnswer, previewed=True),
    Get("plans/<int:pk>/trains/", trains, "A plan's trains", PlannedTrainAnswer, many=True),
    Get("plans/<int:pk>/trains/<int:timetable>/", train, "One of a plan's trains", PlannedTrainAnswer),
    Get("plans/<int:pk>/timetable-orders/", register, "A plan's timetable orders", OrderAnswer, many=True),
    *_edits(),
    Post(
        "plans/<int:pk>/calendar/",
        plan_edits.in_draft(calendar.set_day),
        Text("Ändra dagtyp i utkastet", "Change a day's type in the draft"),
        EditAnswer,
        TypeOfDate,
    ),
]
