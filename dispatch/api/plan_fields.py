"""Fields for what people type into a timetable."""

import json
import re
from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.fields import Line, words
from dispatch.formats.document import TrainSpec
from dispatch.formats.validation import parse_train
from dispatch.planning.days import DaysError, parse_days
from dispatch.selectors.traffic import known_types


class TimeOfDay(Line):
    """9, 905, 9.05 or 09:05, and past midnight 24:10."""

    def to_internal_value(self, data: Any) -> str:
        found = re.fullmatch(r"([0-9]{1,2})(?:[:., ]?([0-5][0-9]))?", super().to_internal_value(data))
        if not found or int(found[1]) > 71:
            detail = Text(
                "Skriv tiden som TT:MM, efter midnatt 24:10.", "Write the time as HH:MM, past midnight 24:10."
            )
            raise serializers.ValidationError(str(detail))
        return f"{int(found[1]):02}:{found[2] or '00'}"


class RunningDays(Line):
    def __init__(self, **options: Any) -> None:
        examples = words(
            "Dagl, M-F, L SoH, 2027-06-05, Dagl utom 2027-06-25", "Daily, Mon-Fri, Daily except 2027-06-25"
        )
        super().__init__("Dagar", "Days", help_text=examples, **options)

    def to_internal_value(self, data: Any) -> str:
        days = super().to_internal_value(data)
        try:
            parse_days(days, known_types(self.context["railway"].pk))
        except DaysError as error:
            raise serializers.ValidationError(str(error.detail)) from None
        return days


class TrainInQuery(serializers.CharField):
    """A train of the railway document, as JSON text."""

    def run_validation(self, data: Any = serializers.empty) -> TrainSpec:
        text = super().run_validation(data)
        try:
            raw = json.loads(text)
        except ValueError:
            raise serializers.ValidationError(str(Text("Ska vara JSON.", "Must be JSON."))) from None
        return parse_train(raw, known_types(self.context["railway"].pk))
