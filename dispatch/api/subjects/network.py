"""Stations, sections and crossings."""

import re
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, found
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Choice,
    Flag,
    Line,
    Number,
    Shape,
    StationCode,
    Stretch,
    Username,
    Whole,
    words,
)
from dispatch.api.plan_fields import TimeOfDay
from dispatch.formats.document import StationSpec
from dispatch.models.railways import CROSSINGS
from dispatch.services import network

OPTIONAL: dict[str, Any] = {"required": False, "allow_null": True}
FARTHEST_KM = 100_000
HOURS = re.compile(r"(.{0,1000}?)(?<![^\s;])(\d\d?(?:[:.]\d\d)?) ?[-–] ?(\d\d?(?:[:.]\d\d)?) ?(?:;|$)")


@extend_schema_field({"oneOf": [{"type": "object", "additionalProperties": {"type": "number"}}, {"type": "string"}]})
class TrackLengths(serializers.ListField):
    """Metres by track name: an object, or as a person types it, "1=240, 2=180"."""

    def to_internal_value(self, data: Any) -> Any:
        parts = re.split("[,;]", data) if isinstance(data, str) else data
        try:
            pairs = (
                parts.items() if isinstance(parts, dict) else [part.rsplit("=", 1) for part in parts if part.strip()]
            )
            return {Line().run_validation(name): Number("", "", 1, 10_000).run_validation(m) for name, m in pairs}
        except (AttributeError, TypeError, ValueError):
            how = Text("Skriv spår=meter, till exempel 1=240, 2=180.", "Write track=metres, such as 1=240, 2=180.")
            raise serializers.ValidationError(str(how)) from None


@extend_schema_field({"oneOf": [{"type": "array", "items": {"type": "object"}}, {"type": "string"}]})
class StaffedHours(serializers.CharField):
    """As in the railway document, or as a person types it: "Gul 9:00-17:00; L 10-15"."""

    def run_validation(self, data: Any = serializers.empty) -> Any:
        if data is serializers.empty or data is None:
            return super().run_validation(data)
        try:
            if isinstance(data, str):
                if HOURS.sub("", data := Line(max_length=5000, required=False).run_validation(data)).strip():
                    raise ValueError(data)
                time = TimeOfDay().run_validation
                data = [
                    {"days": d.strip() or "Dagl", "from": time(a), "to": time(b)} for d, a, b in HOURS.findall(data)
                ]
            hours = StationSpec.model_validate({"code": "-", "staffed_hours": data}).staffed_hours
        except ValueError:
            how = Text(
                "Skriv dagar och tid, till exempel Gul 9:00-17:00; L 10-15.",
                "Write days and hours, such as Sat 9:00-17:00; Sun 10-15.",
            )
            raise serializers.ValidationError(str(how)) from None
        return [each.as_json() for each in hours or ()]


class StationChange(Shape):
    name = Line("Namn", "Name", required=False, allow_blank=False)
    km = Number("Km", "Km", -FARTHEST_KM, FARTHEST_KM, **OPTIONAL)
    tracks = serializers.ListField(
        child=Line(max_length=100),
        required=False,
        max_length=200,
        label=words("Spår", "Tracks"),
        help_text=words("Till exempel 1, 2, 3.", "Such as 1, 2, 3."),
    )
    staffed = Flag("Normalt bevakad", "Normally staffed")
    order_giving = Flag("Ordergivningsstation", "Order-giving station")
    may_be_unstaffed = Flag("Får vara obevakad", "May be unstaffed", style=RARE)
    crew_reports = Flag("Obevakad sköts den av tågpersonalen", "While unstaffed it is worked by crews")
    halt = Flag("Hållplats", "A halt")
    staffed_hours = StaffedHours(
        required=False,
        label=words("Bevakningstider", "Staffed hours"),
        help_text=words("Till exempel Gul 9:00-17:00; L 10-15.", "Such as Sat 9:00-17:00; Sun 10-15."),
    )
    track_lengths = TrackLengths(
        required=False,
        label=words("Spårlängder i meter", "Track lengths in metres"),
        help_text=words("Till exempel 1=240, 2=180.", "Such as 1=240, 2=180."),
        style=RARE,
    )
    telephone = Line("Telefon", "Telephone", required=False, style=RARE)
    latitude = Number("Latitud", "Latitude", -90, 90, style=RARE, **OPTIONAL)
    longitude = Number("Longitud", "Longitude", -180, 180, style=RARE, **OPTIONAL)


class NewStation(StationChange):
    name = Line("Namn", "Name")
    code = Line(
        "Signatur", "Code", required=False, max_length=100, help_text=words("Tomt: namnet.", "Empty: the name.")
    )
    after = StationCode("Efter", "After", required=False)
    before = StationCode(
        "Före", "Before", required=False, help_text=words("Båda: sträckan delas.", "Both: the section is divided.")
    )

    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        fields = super().get_fields()
        return {name: fields[name] for name in ("name", "code", "after", "before")} | fields


class NetworkStation(Shape):
    code = serializers.CharField()
    name = serializers.CharField()
    km = serializers.FloatField(allow_null=True)
    tracks = serializers.ListField(child=serializers.CharField())
    track_lengths = serializers.DictField(child=serializers.FloatField())
    staffed = serializers.BooleanField(source="normally_staffed", help_text="Normally; `state/` has it as it is now.")
    order_giving = serializers.BooleanField()
    may_be_unstaffed = serializers.BooleanField()
    crew_reports = serializers.BooleanField()
    halt = serializers.BooleanField()
    staffed_hours = serializers.ListField(child=serializers.DictField())
    telephone = serializers.CharField()
    latitude = serializers.FloatField(allow_null=True)
    longitude = serializers.FloatField(allow_null=True)


class NewSection(Stretch):
    tracks = serializers.ChoiceField(
        [(1, words("Enkelspår", "Single track")), (2, words("Dubbelspår", "Double track"))],
        required=False,
        label=words("Spår", "Tracks"),
    )
    length = Number("Längd i km", "Length in km", 0, FARTHEST_KM, **OPTIONAL)
    speed = Whole("Sth i km/tim", "Line speed in km/h", 1, 400, **OPTIONAL)
    gradient = Number("Största lutning i ‰", "Steepest gradient in ‰", 0, 100, **OPTIONAL)
    electrified = Flag("Elektrifierad", "Electrified")
    spur = Flag("Sidospår på linjen", "A spur on the line")


class OnSection(Shape):
    from_station = StationCode(style=HIDDEN)
    to_station = StationCode(style=HIDDEN)


class SectionChange(OnSection, NewSection):
    pass


class CrossingName(OnSection):
    name = Line("Namn", "Name", max_length=100, style=HIDDEN)


class CrossingDetails(Shape):
    name = Line("Namn", "Name", max_length=100)
    km = Number("Km", "Km", -FARTHEST_KM, FARTHEST_KM, **OPTIONAL)
    kind = Choice("Slag", "Kind", CROSSINGS, default="open")
    keeper = Username("Vakt", "Keeper", role="keeper", required=False)
    busy = Flag("Livligt trafikerad väg", "A busy road")


class CrossingChange(OnSection, CrossingDetails):
    pass


class NetworkSection(Stretch):
    tracks = serializers.IntegerField()
    length = serializers.FloatField(allow_null=True)
    speed = serializers.IntegerField(allow_null=True)
    gradient = serializers.FloatField(allow_null=True)
    electrified = serializers.BooleanField()
    spur = serializers.BooleanField()
    crossings = CrossingDetails(many=True)


class WholeNetwork(Shape):
    stations = NetworkStation(many=True)
    sections = NetworkSection(many=True)


STATIONS, SECTIONS, CROSSING = "network/stations/", "network/sections/", "network/crossings/"
ONE = STATIONS + "<path:code>/"

ENDPOINTS: list[Endpoint] = [
    Get("network/", lambda reader: reader.railway, "The stations and sections", WholeNetwork),
    Get(
        ONE,
        lambda reader, code: found(reader.railway.stations.filter(code=code).first()),
        "One station",
        NetworkStation,
    ),
    Post(
        STATIONS,
        network.add_station,
        Text("Lägg till station", "Add a station"),
        NetworkStation,
        NewStation,
        creates=True,
    ),
    Post(
        ONE + "change/",
        network.change_station,
        Text("Ändra station", "Change a station"),
        NetworkStation,
        StationChange,
    ),
    Post(ONE + "remove/", network.remove_station, Text("Ta bort station", "Remove a station"), NetworkStation),
    Post(
        SECTIONS,
        network.add_section,
        Text("Lägg till sträcka", "Add a section"),
        NetworkSection,
        NewSection,
        creates=True,
    ),
    Post(
        SECTIONS + "change/",
        network.change_section,
        Text("Ändra sträcka", "Change a section"),
        NetworkSection,
        SectionChange,
    ),
    Post(
        SECTIONS + "remove/",
        network.remove_section,
        Text("Ta bort sträcka", "Remove a section"),
        NetworkSection,
        OnSection,
    ),
    Post(CROSSING, network.set_crossing, Text("Spara vägkorsning", "Save a crossing"), NetworkSection, CrossingChange),
    Post(
        CROSSING + "remove/",
        network.remove_crossing,
        Text("Ta bort vägkorsning", "Remove a crossing"),
        NetworkSection,
        CrossingName,
    ),
]
