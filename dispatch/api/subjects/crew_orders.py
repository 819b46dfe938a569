"""S10 and S11: orders to one crew, their withdrawal and their replacement."""

from functools import partial
from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Choice,
    Day,
    Line,
    Paragraph,
    Reason,
    Shape,
    StationCode,
    TrainNumber,
    Username,
    Whole,
)
from dispatch.api.subjects.orders import OrderAnswer, order_form
from dispatch.rules.causes import CAUSES, Cause
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.services import crew_orders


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


# The first that fits a body is taken, so free text comes after the causes.
ENDPOINTS: list[Endpoint] = [
    *(
        order_form(
            cause.title + f" ({cause.form})",
            partial(crew_orders.order_for_cause, cause=cause),
            _cause_body(key, cause),
            form=cause.form,
            cause=key,
        )
        for key, cause in CAUSES.items()
    ),
    order_form(
        Text("Order i nödfall (S11)", "Emergency order (S11)"),
        crew_orders.depart_from_rules,
        DepartFromRules,
        form=OrderForm.S11,
        cause="emergency",
    ),
    order_form(
        Text("Order om hastighet (S10)", "Speed order (S10)"),
        partial(crew_orders.order_crew, form=OrderForm.S10),
        OrderCrew,
        form=OrderForm.S10,
    ),
    order_form(
        Text("Order till tågpersonal (S11)", "Crew order (S11)"),
        partial(crew_orders.order_crew, form=OrderForm.S11),
        OrderCrew,
        form=OrderForm.S11,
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
]
