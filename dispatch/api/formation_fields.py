"""A vehicle and a train's conditions as fields: the types come from the rules, and the words from here."""

from dataclasses import MISSING, fields
from typing import Any, Literal, get_args, get_origin, get_type_hints

from rest_framework import serializers

from bilingual import Text
from dispatch.api.fields import RARE, Choice, Flag, Line, Number, Shape, Whole, words
from dispatch.rules.citations import BOOK_NAMES
from dispatch.rules.formation import BrakeGroup, Formation, Vehicle

Field = serializers.Field[Any, Any, Any, Any]

MOST_VEHICLES = 250
# The other fields stand under "More choices".
COMMON = {
    *("kind", "axles", "name", "weight", "brake_weight", "braked", "loaded", "max_speed"),
    *("speed", "gradient", "brake_group", "brake_percentage", "reduced_speed", "reduced_percentage"),
}
# What changes from one day to the next.
COMMON_IN_A_TRAIN = COMMON - {"name", "max_speed"} | {"cargo", "wheel_flat_cm", "damaged"}
LABELS = {
    "kind": Text("Slag", "Kind"),
    "axles": Text("Axlar", "Axles"),
    "loaded": Text("Lastad", "Loaded"),
    "braked": Text("Bromsad", "Braked"),
    "weight": Text("Vikt med last, ton", "Weight with load, t"),
    "brake_weight": Text("Bromsvikt, ton", "Brake weight, t"),
    "name": Text("Littera eller namn", "Class or name"),
    "working": Text("Verksamt dragfordon", "Working engine"),
    "traction": Text("Dragkraft", "Traction"),
    "banker": Text("Pålok", "Banker"),
    "multiple": Text("Multipelkopplat", "In multiple"),
    "one_man": Text("Enbemannat", "One man"),
    "tender_axles": Text("Tenderaxlar", "Tender axles"),
    "driving_axles": Text("Drivaxlar", "Driving axles"),
    "class_y": Text("Litt Y (rälsbuss eller släp)", "Class Y (railcar or trailer)"),
    "brake_type": Text("Bromsslag", "Brake type"),
    "braked_axles": Text("Bromsade axlar", "Braked axles"),
    "piped": Text("Ansluten till bromsledningen", "Connected to the brake pipe"),
    "screw_brake": Text("Skruvbroms", "Screw brake"),
    "passengers": Text("Resande", "Passengers"),
    "staffed": Text("Personal åker med", "Staff travel in it"),
    "collision_safe": Text("Rammsäker", "Collision-safe"),
    "front_closed": Text("Främre delen avstängd", "Front part closed"),
    "cargo": Text("Särskild last", "Special load"),
    "ore_load": Text("Malmlast, ton", "Ore load, t"),
    "out_of_gauge": Text("Utanför profilen", "Out of gauge"),
    "max_speed": Text("Fordonets sth, km/tim", "Its maximum speed, km/h"),
    "unmarked": Text("Saknar hastighetsmärkning", "No speed marking"),
    "service": Text("Tjänstevagn", "Service wagon"),
    "special": Text("Specialfordon", "Special vehicle"),
    "transporter": Text("Överföringsvagn", "Transporter wagon"),
    "gravel_wagon": Text("Grusvagn", "Gravel wagon"),
    "bar_coupled": Text("Stångkopplad", "Bar-coupled"),
    "loose_coupling": Text("Ej hopdragbart koppel", "Loose coupling"),
    "roller_bearings": Text("Rullager", "Roller bearings"),
    "gangway": Text("Nedfälld övergångsbrygga", "Gangway down"),
    "buffer_height_mm": Text("Bufferthöjd, mm", "Buffer height, mm"),
    "wheelbase_m": Text("Hjulbas, m", "Wheelbase, m"),
    "wheel_flat_cm": Text("Hjulplatta, cm", "Wheel flat, cm"),
    "damaged": Text("Skadat", "Damaged"),
    "foreign": Text("Främmande fordon", "Foreign vehicle"),
    "permit": Text("Medgivande finns", "Has leave to run"),
    "speed": Text("Tidtabellens sth, km/tim", "Booked speed, km/h"),
    "gradient": Text("Största lutning, ‰", "Ruling gradient, ‰"),
    "gauge": Text("Spårvidd", "Gauge"),
    "brake_group": Text("Bromsgrupp", "Brake group"),
    "brake_percentage": Text("Bromstal", "Brake percentage"),
    "reduced_speed": Text("Lägre sth i banans bromstabell", "A lower speed in your brake table"),
    "reduced_percentage": Text("Bromstal vid den hastigheten", "Its brake percentage"),
    "axle_load_limit": Text("Största axeltryck, ton", "Axle load limit, t"),
    "locomotive_axle_limit": Text("Flest lokaxlar i följd", "Most locomotive axles in a row"),
    "purpose": Text("Tågets ändamål", "Purpose"),
    "extra": Text("Extratåg", "Extra train"),
    "guard": Text("Särskild tågbefälhavare", "Has a guard"),
    "escorted": Text("Övervakningsman följer lasten", "The load has an escort"),
    "crew_changed": Text("Annan bemanning än i tidtabellen", "Manned otherwise than booked"),
    "dead_mans_handle": Text("Säkerhetsgreppet fungerar", "The dead man's handle works"),
    "second_man": Text("Biträde hos föraren i stället för säkerhetsgrepp", "A second man in place of the handle"),
    "brake_tested": Text("Bromsprov gjort", "Brakes tested"),
    "tail_signal": Text("Slutsignal uppsatt", "Tail signal in place"),
    "clear_daylight": Text("Dagsljus och klar sikt", "Clear daylight"),
    "bad_weather": Text("Ogynnsam väderlek", "Bad weather"),
    "temperature": Text("Temperatur, °C", "Temperature, °C"),
    "snow_depth_cm": Text("Snödjup, cm", "Snow depth, cm"),
}
OPTIONS = {
    "locomotive": Text("Lok", "Locomotive"),
    "railcar": Text("Motorvagn", "Railcar"),
    "passenger": Text("Personvagn", "Coach"),
    "luggage": Text("Resgodsvagn", "Luggage van"),
    "goods": Text("Godsvagn", "Goods wagon"),
    "snowplough": Text("Snöplog", "Snowplough"),
    "steam": Text("Ånga", "Steam"),
    "electric": Text("El", "Electric"),
    "diesel": Text("Diesel", "Diesel"),
    "vacuum": Text("Vakuum", "Vacuum"),
    "hand": Text("Handbroms", "Hand brake"),
    "standard": Text("Normalspår", "Standard"),
    "narrow": Text("Smalspår", "Narrow"),
    "traffic": Text("Vanligt tåg", "Ordinary traffic"),
    "inspection": Text("Inspektionståg", "Inspection"),
    "works": Text("Arbetståg", "Works"),
    **{f"explosive_{c}": Text(f"Explosiv vara {c.upper()}", f"Explosives {c.upper()}") for c in "bcde"},
    "gas": Text("Gas", "Gas"),
    "chlorine": Text("Klor", "Chlorine"),
    "acid": Text("Syra", "Acid"),
    "flammable_liquid": Text("Brandfarlig vätska", "Flammable liquid"),
    "flammable_open": Text("Lättantändligt, öppen vagn", "Flammable, open wagon"),
    "flammable_covered": Text("Lättantändligt, täckt", "Flammable, covered"),
    "radioactive": Text("Radioaktivt", "Radioactive"),
    "lit_stove": Text("Påfyrad eldstad", "Lit stove"),
    "long": Text("Långt och tungt gods", "Long, heavy goods"),
    "long_rails": Text("Räler, 30–40 m", "Rails, 30–40 m"),
}


def _field(name: str, hint: Any, default: Any, *, partial: bool, common: bool) -> Field:
    """The limits here only keep out nonsense; the rules' classes have the real ones."""
    sv, en = LABELS[name].sv, LABELS[name].en
    options: dict[str, Any] = {"required": default is MISSING and not partial, "allow_null": default is None}
    options["style"] = {} if common else RARE
    if default is True:
        options["initial"] = True
    kinds = [hint] if get_origin(hint) in (Literal, tuple, None) else get_args(hint)
    if get_origin(hint) is tuple:
        choices = [(key, words(OPTIONS[key].sv, OPTIONS[key].en)) for key in get_args(get_args(hint)[0])]
        return serializers.MultipleChoiceField(choices=choices, label=words(sv, en), **options)
    if get_origin(kinds[0]) is Literal:
        return Choice(sv, en, {key: OPTIONS.get(key) or Text.verbatim(key) for key in get_args(kinds[0])}, **options)
    if bool in kinds:
        return Flag(sv, en, **options)
    if str in kinds:
        return Line(sv, en, **options)
    return Number(sv, en, -100, 10_000, **options) if float in kinds else Whole(sv, en, 0, 10_000, **options)


def _fields_of(cls: type[Vehicle | Formation], *, partial: bool, common: set[str]) -> dict[str, Field]:
    hints = get_type_hints(cls)
    return {
        f.name: _field(f.name, hints[f.name], f.default, partial=partial, common=f.name in common)
        for f in fields(cls)
        if f.name in LABELS
    }


class VehicleFields(Shape):
    # With a number from the register, every other field may be left out.
    by_number = False
    common = COMMON

    def get_fields(self) -> dict[str, Field]:
        length = Number("Längd, m", "Length, m", 0, 1000, required=False, allow_null=True, style=RARE)
        return {
            **super().get_fields(),
            **_fields_of(Vehicle, partial=self.by_number, common=self.common),
            "length": length,
        }


class VehicleInTrain(VehicleFields):
    by_number = True
    common = COMMON_IN_A_TRAIN
    number = Line("Nummer", "Number", required=False, max_length=100)


class Conditions(Shape):
    """All optional: the timetable and the route fill them in."""

    def get_fields(self) -> dict[str, Field]:
        return {**_fields_of(Formation, partial=True, common=COMMON), **super().get_fields()}


class FormationCheck(Conditions):
    rulebook = serializers.ChoiceField(list(BOOK_NAMES))
    speed = Whole(LABELS["speed"].sv, LABELS["speed"].en, 1, 999)
    # A run's own check takes these two from the run.
    at_origin = serializers.BooleanField(required=False, help_text="The train has yet to leave its origin.")
    booked_group = serializers.ChoiceField(
        get_args(BrakeGroup), required=False, help_text="The timetable's brake group, if `brake_group` is another."
    )
    vehicles = serializers.ListField(child=VehicleFields(), allow_empty=False, max_length=MOST_VEHICLES)
