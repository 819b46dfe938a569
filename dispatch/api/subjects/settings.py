"""The railway's settings and its own figures."""

from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post
from dispatch.api.fields import Choice, Flag, Line, Shape, Whole, words
from dispatch.models.railways import CLOCKS, DISCIPLINES, GAUGES, ORDER_LANGUAGES
from dispatch.rules.books import BOOKS, FIGURES
from dispatch.rules.citations import BOOK_NAMES
from dispatch.services import settings

RULEBOOKS = {slug: Text.verbatim(BOOK_NAMES[slug]) for slug in BOOKS}


class Settings(Shape):
    name = Line("Namn", "Name", required=False, allow_blank=False)
    rulebook = Choice("Regelbok", "Rule book", RULEBOOKS, required=False)
    discipline = Choice("Tillämpning", "Discipline", DISCIPLINES, required=False)
    clock = Choice("Klocka", "Clock", CLOCKS, required=False)
    time_zone = Line("Tidszon", "Time zone", required=False, allow_blank=False)
    language = Choice("Språk i order", "Language of orders", ORDER_LANGUAGES, required=False)
    gauge = Choice("Spårvidd", "Gauge", GAUGES, required=False, allow_blank=True)
    formation_required = Flag("Kräv bromsprov före avgång", "Require a brake test before departure")


class SettingsAnswer(Settings):
    figures = serializers.DictField(child=serializers.IntegerField(), help_text="Its own, in minutes.")


class Figures(Shape):
    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        empty = words("Tomt: regelbokens.", "Empty: the rule book's.")
        return {
            name: Whole(label.sv, label.en, 0, 24 * 60, required=False, allow_null=True, help_text=empty)
            for name, (label, _) in FIGURES.items()
        }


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
]
