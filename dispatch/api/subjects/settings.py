"""The railway's settings and its own figures."""

from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post
from dispatch.api.fields import Choice, Flag, Line, Shape, Whole, words
from dispatch.models.railways import CLOCKS, DISCIPLINES, GAUGES, ORDER_LANGUAGES
from dispatch.rules.books import BOOKS, FIGURES
from dispatch.rules.citations import BOOK_NAMES
from dispatch.rules.own_rules import PHRASES, STRICTER
from dispatch.services import archiving, own_rules, settings

RULEBOOKS = {slug: Text.verbatim(BOOK_NAMES[slug]) for slug in BOOKS}


class Settings(Shape):
    name = Line("Namn", "Name", required=False, allow_blank=False)
    slug = Line(
        "Kortnamn i webbadressen",
        "Short name in the web address",
        required=False,
        allow_blank=False,
        help_text=words(
            "Ändras av en administratör. Det gamla leder fortfarande hit.",
            "An administrator changes it. The old one still leads here.",
        ),
    )
    rulebook = Choice("Regelbok", "Rule book", RULEBOOKS, required=False)
    discipline = Choice("Tillämpning", "Discipline", DISCIPLINES, required=False)
    clock = Choice("Klocka", "Clock", CLOCKS, required=False)
    time_zone = Line("Tidszon", "Time zone", required=False, allow_blank=False)
    language = Choice("Språk i order", "Language of orders", ORDER_LANGUAGES, required=False)
    gauge = Choice("Spårvidd", "Gauge", GAUGES, required=False, allow_blank=True)
    formation_required = Flag("Kräv bromsprov före avgång", "Require a brake test before departure")


class SettingsAnswer(Settings):
    former_slugs = serializers.ListField(child=serializers.CharField())
    archived = serializers.BooleanField()
    figures = serializers.DictField(child=serializers.IntegerField(), help_text="Its own, in minutes.")
    own_rules = serializers.DictField(help_text="As in the railway document.")


class Figures(Shape):
    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        empty = words("Tomt: regelbokens.", "Empty: the rule book's.")
        return {
            name: Whole(label.sv, label.en, 0, 24 * 60, required=False, allow_null=True, help_text=empty)
            for name, (label, _) in FIGURES.items()
        }


class Rules(Shape):
    name = Line("Reglernas namn", "Name of the rules", required=False, max_length=60)
    up_is_rising = Flag("Uppspåret leder mot stigande km", "The up track leads towards rising km")

    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        return super().get_fields() | {name: Flag(label.sv, label.en) for name, (label, _, _) in STRICTER.items()}


class Phrases(Shape):
    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        return {name: Line(usual.sv, usual.en, required=False) for name, usual in PHRASES.items()}


class Reference(Shape):
    rule = Line("Regelbokens hänvisning", "The rule book's citation")
    reference = Line("Egen hänvisning", "Own reference", required=False, max_length=60)


ENDPOINTS: list[Endpoint] = [
    Get("settings/", lambda reader: reader.railway, "The railway's settings", SettingsAnswer),
    Post(
        "settings/",
        settings.change_settings,
        Text("Spara inställningar", "Save the settings"),
        SettingsAnswer,
        Settings,
    ),
    Post(
        "settings/figures/", settings.set_figures, Text("Spara egna tider", "Save own figures"), SettingsAnswer, Figures
    ),
    Post("settings/rules/", own_rules.set_rules, Text("Spara egna regler", "Save own rules"), SettingsAnswer, Rules),
    Post(
        "settings/phrases/",
        own_rules.set_phrases,
        Text("Spara egna fraser", "Save own phrases"),
        SettingsAnswer,
        Phrases,
    ),
    Post(
        "settings/references/",
        own_rules.set_reference,
        Text("Spara hänvisningen", "Save the reference"),
        SettingsAnswer,
        Reference,
    ),
    Post("settings/archive/", archiving.archive, Text("Arkivera banan", "Archive the railway"), SettingsAnswer),
    Post("settings/bring-back/", archiving.bring_back, Text("Hämta tillbaka", "Bring it back"), SettingsAnswer),
]
