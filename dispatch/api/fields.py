"""Serializers and fields. A body's labels and field types are also what the browser's form is made from."""

import datetime as dt
from collections.abc import Iterable, Mapping
from copy import copy, deepcopy
from typing import Any, TypeVar

from django.utils.functional import lazy
from drf_spectacular.plumbing import get_lib_doc_excludes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bilingual import Text

# Python keeps `from` for itself.
RENAMED = {"from_station": "from", "to_station": "to"}
YEARS = range(1850, 2200)
When = TypeVar("When", bound=dt.date)
RARE = {"rare": True}
HIDDEN = {"hidden": True}

_worded_later = lazy(str, str)

Key = TypeVar("Key", bound=str)


def words(sv: str, en: str) -> Any:
    """A label or help text that is worded when it is shown."""
    return _worded_later(Text(sv, en))


class Shape(serializers.Serializer[Any]):
    """A body, a query or an answer."""

    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        fields = {}
        for name, declared in self._declared_fields.items():
            # A deep copy constructs the field anew, which only those with parts of their own need.
            nested = isinstance(declared, serializers.BaseSerializer) or hasattr(declared, "child")
            field = deepcopy(declared) if nested else copy(declared)
            if name in RENAMED and field.source is None:
                field.source = name
            fields[RENAMED.get(name, name)] = field
        return fields


class Line(serializers.CharField):
    """Text that a person types. An optional one may be empty."""

    def __init__(self, sv: str = "", en: str = "", **options: Any) -> None:
        options = {"max_length": 200, "allow_blank": not options.get("required", True), **options}
        super().__init__(label=words(sv, en) if sv else None, **options)


class Paragraph(Line):
    def __init__(self, sv: str, en: str, **options: Any) -> None:
        super().__init__(sv, en, **{"max_length": 4000, **options})


class StationCode(Line):
    def __init__(self, sv: str = "Station", en: str = "Station", **options: Any) -> None:
        super().__init__(sv, en, **options)


class DayTypeCode(Line):
    """A form offers the codes that the railway's plans have."""


class TrainNumber(Line):
    def __init__(self, sv: str = "Tåg", en: str = "Train", **options: Any) -> None:
        super().__init__(sv, en, **options)


class Username(Line):
    """`role` only narrows the list that the form offers."""

    def __init__(self, sv: str, en: str, *, role: str | None = None, **options: Any) -> None:
        self.role = role
        super().__init__(sv, en, **options)


def listed(names: Iterable[str]) -> str:
    """Describes a field whose values are known. It is not made an enum, since a later release may add to them."""
    return ", ".join(f"`{name}`" for name in sorted(names)) + ". A later release may add more."


class Choice(serializers.ChoiceField):
    def __init__(self, sv: str, en: str, options: Mapping[Key, Text], **more: Any) -> None:
        super().__init__(
            [(str(key), _worded_later(text)) for key, text in options.items()], label=words(sv, en), **more
        )


class Flag(serializers.BooleanField):
    def __init__(self, sv: str, en: str, **options: Any) -> None:
        super().__init__(label=words(sv, en), **{"required": False, **options})


class Whole(serializers.IntegerField):
    def __init__(self, sv: str, en: str, low: int, high: int, **options: Any) -> None:
        super().__init__(label=words(sv, en), min_value=low, max_value=high, **options)


class Number(serializers.FloatField):
    def __init__(self, sv: str, en: str, low: float, high: float, **options: Any) -> None:
        super().__init__(label=words(sv, en), min_value=low, max_value=high, **options)

    def to_internal_value(self, data: Any) -> float:
        value = super().to_internal_value(data)
        if value != value:  # NaN passes every comparison with a limit.
            self.fail("invalid")
        return value


class Day(serializers.DateField):
    """Left out, it is that of the run that is under way, or else the railway's today."""

    def __init__(self, sv: str = "Datum", en: str = "Date", **options: Any) -> None:
        super().__init__(label=words(sv, en), **{"required": False, **options})

    def to_internal_value(self, value: Any) -> dt.date:
        return _within_years(super().to_internal_value(value))


class Instant(serializers.DateTimeField):
    """Without an offset it is the railway's local time; in the hour that autumn repeats, the first time round."""

    def __init__(self, sv: str = "", en: str = "", **options: Any) -> None:
        super().__init__(label=words(sv, en) if sv else None, **options)

    def enforce_timezone(self, value: dt.datetime) -> dt.datetime:
        zone = self.context["railway"].zone
        if value.tzinfo is not None:
            return value.astimezone(zone) if value.year in YEARS else value
        local = _within_years(value).replace(tzinfo=zone)
        if local.astimezone(dt.UTC).astimezone(zone).replace(tzinfo=None) != value:
            skipped = Text(
                "Den tiden finns inte: klockan ställs fram då.", "That time does not exist: the clocks go forward."
            )
            raise serializers.ValidationError(str(skipped))
        return local

    def to_internal_value(self, value: Any) -> dt.datetime:
        return _within_years(super().to_internal_value(value)).astimezone(dt.UTC)


@extend_schema_field(str)
class Worded(serializers.Field[Any, Any, str, Any]):
    """A `Text` or a citation in an answer, in the reader's language."""

    def to_representation(self, value: object) -> str:
        return str(value)


class OrNull(serializers.CharField):
    """Text in an answer that is null where there is none."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_null=True, **options)

    def to_representation(self, value: str) -> Any:
        return value or None


class Stretch(Shape):
    from_station = StationCode("Från", "From")
    to_station = StationCode("Till", "To")


class Routed(Shape):
    """An answer about a row that has a `route`."""

    from_station = serializers.SerializerMethodField("get_first")
    to_station = serializers.SerializerMethodField("get_last")
    route = serializers.ListField(child=serializers.CharField())

    def get_first(self, row: Any) -> str:
        return str(row.route[0])

    def get_last(self, row: Any) -> str:
        return str(row.route[-1])


class Reason(Shape):
    reason = Line("Orsak", "Reason", required=False, max_length=1000)


class OfDay(Shape):
    date = Day()


def undocumented_bases() -> list[type]:
    """The classes whose docstrings are for us, and are not to be inherited by the schema's descriptions."""
    return [*get_lib_doc_excludes(), Shape, Routed]  # type: ignore[no-untyped-call]


def _within_years(value: When) -> When:
    if value.year not in YEARS:
        span = f"{YEARS[0]}–{YEARS[-1]}"
        raise serializers.ValidationError(str(Text(f"Året ska vara {span}.", f"The year must be {span}.")))
    return value
