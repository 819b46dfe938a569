"""Which trains run: a new extra (S4) and the drafts for it, and running or cancelling a train (S5)."""

import datetime as dt
from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Reader
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Day,
    Flag,
    Line,
    Reason,
    Shape,
    StationCode,
    TrainNumber,
    words,
)
from dispatch.api.subjects.orders import TimetableField, order_form
from dispatch.planning.runs import RunKey, minutes
from dispatch.selectors import extras as drafts
from dispatch.services import cancellations, extras
from dispatch.services.errors import Invalid
from dispatch.services.lookups import route_between


class OrderExtra(Shape):
    form = serializers.ChoiceField(["S4"], style=HIDDEN)
    date = Day()
    train = TimetableField()
    more_dates = serializers.ListField(
        child=Day(required=True), label=words("Går också", "Also runs on"), required=False, max_length=62
    )
    on_order = Flag("Går endast på order", "Runs on order only")
    reduced = Flag("Förkortad, för brådskande fall", "Reduced form, for urgent cases", style=RARE)
    unannounced = Flag("Banpersonalen är inte underrättad", "Track staff have not been told", style=RARE)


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
    later = Flag(
        "Ställ också in senare tåg som blir utan lok eller motorvagn",
        "Also cancel later trains that are left without an engine or railcar",
    )


class AskForDraft(Shape):
    date = Day()
    train = TrainNumber(required=False, help_text="The train to copy. Without one the usual running times are taken.")
    from_station = StationCode(required=False)
    to_station = StationCode(required=False, help_text="If it comes before `from`, the copy is reversed.")
    departure = serializers.RegexField(r"^([0-3][0-9]|4[0-7]):[0-5][0-9]$", required=False)


class DraftAnswer(Shape):
    train = serializers.DictField(help_text="As in the railway document, with a free number: the `train` of an S4.")


def draft(
    reader: Reader,
    date: dt.date | None = None,
    train: str = "",
    from_station: str = "",
    to_station: str = "",
    departure: str = "",
) -> dict[str, Any]:
    live, day = reader.on(date)
    leaves = minutes(departure) if departure else None
    if not train:
        route = route_between(live.network, from_station, to_station)
        return {"train": drafts.along(live, day, route, leaves)}
    run = live.traffic.timetable(RunKey(train, day)) or live.traffic.timetable(RunKey(train, live.today))
    if run is None:
        raise Invalid(
            "train", Text(f"Tåg {train} har ingen tidtabell {day}.", f"Train {train} has no timetable on {day}.")
        )
    whole = from_station or run.stops[0].station, to_station or run.stops[-1].station
    stops = drafts.part_of(run, *whole) if from_station or to_station else (0, run.last)
    if stops is None or not run.last:
        span = live.network.span(whole)
        raise Invalid("to", Text(f"Tåg {train} går inte {span}.", f"Train {train} does not run {span}."))
    return {"train": drafts.copy(live, day, run, stops, leaves)}


ENDPOINTS: list[Endpoint] = [
    order_form(Text("Nytt extratåg (S4)", "New extra train (S4)"), extras.order_extra, OrderExtra, form="S4"),
    order_form(
        Text("Anordna tåg (S5)", "Order a train to run (S5)"), extras.order_run, OrderRun, form="S5", action="run"
    ),
    order_form(
        Text("Ställ in tåg (S5)", "Cancel a train (S5)"),
        cancellations.cancel_with_later,
        CancelRun,
        form="S5",
        action="cancel",
    ),
    Get("extra-draft/", draft, "A timetable to start an S4 from", DraftAnswer, AskForDraft),
]
