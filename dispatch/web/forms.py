"""A command's form, made from the same serializer that checks its body."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, cast

from rest_framework import serializers
from rest_framework.fields import empty

from bilingual import NOTHING, Text
from dispatch.api import fields
from dispatch.selectors.people import staff
from dispatch.selectors.screens.view import GIVEN, WITHOUT, View
from dispatch.selectors.traffic import known_types
from dispatch.web import relevance

Field = serializers.Field[Any, Any, Any, Any]

# The first that fits. static/js/forms.js turns each kind back into JSON.
KINDS: list[tuple[type[Field], str]] = [
    (fields.Paragraph, "paragraph"),
    (serializers.BooleanField, "flag"),
    (serializers.MultipleChoiceField, "several"),
    (serializers.IntegerField, "whole"),
    (serializers.FloatField, "number"),
    (serializers.DateTimeField, "instant"),
    (serializers.DateField, "date"),
    (serializers.FileField, "file"),
    (serializers.ListField, "list"),
    (serializers.CharField, "text"),
    (serializers.ChoiceField, "text"),
]
INPUT_TYPES = {"whole": "number", "number": "number", "date": "date", "file": "file"}


@dataclass
class Input:
    id: str
    name: str
    field: Field
    kind: str
    value: Any
    options: list[tuple[str, str]] | None
    suggestions: list[str]
    # Another field, and the values it must have for this one to be shown.
    depends: tuple[str, list[str]] | None = None

    @property
    def blank(self) -> Text:
        """What it means to choose nobody."""
        usual = Text("Jag själv", "Myself") if self.name == "supervisor" else NOTHING
        return cast("Text", self.field.style.get("blank", usual))

    @property
    def type(self) -> str:
        return str(self.field.style.get("input_type") or INPUT_TYPES.get(self.kind, "text"))


@dataclass
class Form:
    inputs: list[Input]
    # Under "More", so that what is rare does not crowd what is common.
    rare: list[Input]
    # Sent as they are.
    fixed: dict[str, Any]
    # What the button that opened the form has already decided, in words.
    given: list[str]


def form_for(body: type[fields.Shape] | None, values: Mapping[str, Any], view: View, prefix: str = "field") -> Form:
    """`prefix` keeps the ids of two forms on one page apart."""
    form = Form([], [], dict(values), [])
    given, without = (_names(form.fixed.pop(key, None)) for key in (GIVEN, WITHOUT))
    if body is None:
        return form
    without += relevance.idle_fields(body, values, view)
    for name, declared in body().fields.items():
        kind = next((kind for cls, kind in KINDS if isinstance(declared, cls)), None)
        if kind is None or declared.style.get("hidden") or name in without:
            continue
        if name in given and name in values:
            chosen = str(values[name])
            form.given.append(f"{declared.label}: {dict(_options(declared, view) or ()).get(chosen, chosen)}")
            continue
        kind = "maybe" if kind == "flag" and declared.allow_null else kind
        value = form.fixed.pop(name, (declared.initial or None) if declared.default is empty else declared.default)
        if isinstance(declared, fields.Username) and declared.role in view.person.roles and name == declared.role:
            value = value or view.person.user.username
        shown = Input(f"{prefix}-{name}", name, declared, kind, _shown(kind, value, view), _options(declared, view), [])
        if isinstance(declared, fields.TrainNumber):
            day = view.live.traffic.day(view.live.today)
            shown.suggestions = [*day.runs, *day.idle]
        if name == "crossing":
            shown.suggestions = [
                c["name"] for section in relevance.sections_of(values, view) for c in section.crossings
            ]
        shown.depends = relevance.DEPENDS.get((body, name))
        shown.suggestions += [str(words) for words in declared.style.get("suggestions", ())]
        (form.rare if declared.style.get("rare") else form.inputs).append(shown)
    return form


def _names(listed: Any) -> list[Any]:
    return list(listed) if isinstance(listed, list) else []


def _shown(kind: str, value: Any, view: View) -> Any:
    if kind == "instant":
        return _date_and_time(value, view)
    if kind == "list" and isinstance(value, list):
        return ", ".join(map(str, value))
    if kind == "several":
        return value if isinstance(value, list) else []
    if kind == "flag":
        return bool(value)
    if kind in ("maybe", "number", "whole") and value is not None:
        return str(value).lower().removesuffix(".0")
    return "" if value is None else str(value)


def _date_and_time(value: Any, view: View) -> dict[str, str]:
    try:
        at = dt.datetime.fromisoformat(str(value))
        local = at.astimezone(view.live.railway.zone) if at.tzinfo else at
    except (ValueError, OverflowError):
        return {"date": str(view.live.today), "time": ""}
    return {"date": str(local.date()), "time": f"{local:%H:%M}"}


def _options(declared: Field, view: View) -> list[tuple[str, str]] | None:
    if isinstance(declared, fields.DayTypeCode):
        return [(code, code) for code, _ in known_types(view.live.railway.pk)]
    if isinstance(declared, fields.StationCode):
        return [(code, station.name) for code, station in view.network.stations.items()]
    if isinstance(declared, fields.Username):
        return [(member.user.username, member.user.name) for member in staff(view.live.railway, declared.role)]
    if isinstance(declared, serializers.BooleanField):
        return [("true", str(Text("Ja", "Yes"))), ("false", str(Text("Nej", "No")))]
    if isinstance(declared, serializers.ChoiceField):
        return [(str(key), str(label)) for key, label in declared.choices.items()]
    return None
