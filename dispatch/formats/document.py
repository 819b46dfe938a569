"""The railway document: what `convert` prints, what export writes and what `POST railways/` takes."""

import datetime as dt
from dataclasses import MISSING, fields
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args, get_type_hints

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StringConstraints, create_model
from pydantic_core import PydanticKnownError

from dispatch.planning.days import Types
from dispatch.rules.citations import BOOK_NAMES
from dispatch.rules.formation.train import Vehicle

Code = Annotated[str, StringConstraints(min_length=1, max_length=100)]
Name = Annotated[str, StringConstraints(max_length=200)]
Note = Annotated[str, StringConstraints(max_length=1000)]
# Counted from the midnight that starts the run's date, so 24:10 is ten past the next one.
CallTime = Annotated[str, StringConstraints(pattern=r"^([0-6][0-9]|7[01]):[0-5][0-9]$")]
Kilometres = Annotated[float, Field(ge=-100_000, le=100_000)]
RunningDays = Annotated[str, StringConstraints(max_length=20_000)]
# The letter that leads to a footnote.
Letter = Annotated[str, StringConstraints(min_length=1, max_length=3)]
SLUG = r"^[a-z0-9][a-z0-9_-]{0,59}$"
Speed = Annotated[int, Field(ge=1, le=400)]
# Those of release 1.0.0. A document may name any book in `BOOK_NAMES`.
RuleBookSlug = Literal["saf-1915", "sao-early", "toj-1950", "sao-1968", "signals-1800s"]


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", populate_by_name=True, allow_inf_nan=False)

    def as_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True, exclude_none=True)


class DayTypeSpec(Part):
    code: Annotated[str, StringConstraints(min_length=1, max_length=30)]
    days: RunningDays
    name: Name | None = None
    colour: Annotated[str, StringConstraints(pattern=r"^#[0-9a-fA-F]{6}$")] | None = None


class StaffedHoursSpec(Part):
    days: Note = "Dagl"
    start: CallTime = Field(alias="from")
    end: CallTime = Field(alias="to")


class StationSpec(Part):
    code: Code
    name: Name = ""
    km: Kilometres | None = None
    tracks: list[Code] = []
    track_lengths: dict[Code, Annotated[float, Field(gt=0)]] | None = None
    staffed: bool = True
    order_giving: bool = False
    may_be_unstaffed: bool = True
    crew_reports: bool | None = None
    # A platform on the line: never staffed, and no place to meet.
    halt: bool | None = None
    staffed_hours: Annotated[list[StaffedHoursSpec], Field(max_length=100)] | None = None
    telephone: Name | None = None
    latitude: Annotated[float, Field(ge=-90, le=90)] | None = None
    longitude: Annotated[float, Field(ge=-180, le=180)] | None = None


class CrossingSpec(Part):
    name: Code
    km: Kilometres | None = None
    kind: Literal["keeper", "automatic", "open", "bridge"] = "open"
    keeper: Name | None = None
    # A road with much traffic, which some books let the keeper close later.
    busy: bool | None = None


class SectionSpec(Part):
    from_station: Code = Field(alias="from")
    to_station: Code = Field(alias="to")
    tracks: Annotated[int, Field(ge=1, le=2)] = 1
    length: Annotated[float, Field(ge=0, le=100_000)] | None = None
    speed: Speed | None = None
    gradient: Annotated[float, Field(ge=0, le=100)] | None = None
    electrified: bool | None = None
    spur: bool | None = None
    crossings: list[CrossingSpec] | None = None


class CallSpec(Part):
    station: Code
    arrival: CallTime | None = None
    departure: CallTime | None = None
    track: Code | None = None
    # `set_down` and `pick_up` are request stops. A `fixed` one is never left out; a `technical` one has no exchange.
    stop: Literal["stop", "request", "pass", "set_down", "pick_up", "fixed", "technical"] | None = None
    notes: Annotated[list[Letter], Field(max_length=10)] | None = None
    remark: Note | None = None


class TrainSpec(Part):
    number: Code
    kind: Literal["ordinary", "extra"] = "ordinary"
    days: RunningDays = "Dagl"
    category: Literal["passenger", "mixed", "goods", "service"] | None = None
    traction: Literal["steam", "diesel", "electric", "railcar"] | None = None
    passengers: bool | None = None
    speed: Speed | None = None
    axles: Annotated[int, Field(ge=1, le=1000)] | None = None
    weight: Annotated[float, Field(gt=0, le=100_000)] | None = None
    length: Annotated[float, Field(gt=0, le=10_000)] | None = None
    brake_group: Literal["S", "P", "G", "M", "Ö"] | None = None
    brake_percentage: Annotated[int, Field(ge=0, le=300)] | None = None
    priority: Annotated[int, Field(ge=1, le=100)] | None = None
    locomotive: Name | None = None
    # The number of a key that it carries.
    key: Annotated[str, StringConstraints(min_length=1, max_length=40)] | None = None
    notes: Annotated[list[Letter], Field(max_length=10)] | None = None
    remark: Note | None = None
    calls: Annotated[list[CallSpec], Field(min_length=1)]


class StandingPossessionSpec(Part):
    """A possession that the timetable lays down for certain days (Säo 1968 § 29:2)."""

    kind: Literal["work", "vehicles", "trolley"] = "work"
    from_station: Code = Field(alias="from")
    to_station: Code = Field(alias="to")
    start: CallTime
    end: CallTime
    days: Note = "Dagl"
    supervisor: Name | None = None
    purpose: Note | None = None
    # The train that it follows.
    behind: Code | None = None


class KeySpec(Part):
    number: Annotated[str, StringConstraints(min_length=1, max_length=40)]
    station: Code
    opens: Name | None = None


class _Registered(Part):
    number: Code
    length: Annotated[float, Field(ge=0, le=1000)] | None = None


def _particulars() -> dict[str, Any]:
    """The fields of the rules' `Vehicle`, so that the document holds whatever the register can."""
    particulars: dict[str, Any] = {}
    hints = get_type_hints(Vehicle)
    for field in fields(Vehicle):
        hint = hints[field.name]
        kind = float if float in get_args(hint) else Name if hint is str else hint
        particulars[field.name] = (kind, ...) if field.default is MISSING else (kind | None, None)
    return particulars


if TYPE_CHECKING:
    VehicleSpec = _Registered
else:
    VehicleSpec = create_model("VehicleSpec", __base__=_Registered, **_particulars())


def _known_book(slug: str) -> str:
    if slug not in BOOK_NAMES:
        raise PydanticKnownError("literal_error", {"expected": ", ".join(map(repr, BOOK_NAMES))})
    return slug


class OwnRulesSpec(Part):
    name: Annotated[str, StringConstraints(max_length=60)] | None = None
    phrases: dict[str, Annotated[str, StringConstraints(min_length=1, max_length=200)]] | None = None
    references: dict[str, Annotated[str, StringConstraints(min_length=1, max_length=60)]] | None = None
    stricter: list[str] | None = None
    up_is_rising: bool | None = None


class Document(Part):
    """A later release may add optional fields, but never removes or narrows one."""

    format: Literal[1]
    slug: Annotated[str, StringConstraints(pattern=SLUG)]
    name: Annotated[str, StringConstraints(min_length=1, max_length=200)]
    time_zone: Name = "Europe/Stockholm"
    language: Literal["sv", "en"] = "sv"
    rulebook: Annotated[str, AfterValidator(_known_book), Field(json_schema_extra={"enum": [*BOOK_NAMES]})] = "sao-1968"
    discipline: Literal["strict", "relaxed"] = "strict"
    clock: Literal["wall", "own"] = "wall"
    gauge: Literal["standard", "narrow"] | None = None
    figures: dict[str, int] | None = None
    own_rules: OwnRulesSpec | None = None
    formation_required: bool | None = None
    valid_from: dt.date | None = None
    valid_to: dt.date | None = None
    stations: list[StationSpec]
    sections: list[SectionSpec]
    trains: list[TrainSpec]
    day_types: Annotated[list[DayTypeSpec], Field(max_length=60)] | None = None
    footnotes: Annotated[dict[Letter, Note], Field(max_length=200)] | None = None
    standing_possessions: list[StandingPossessionSpec] | None = None
    keys: list[KeySpec] | None = None
    vehicles: list[VehicleSpec] | None = None

    @property
    def types(self) -> Types:
        """For `parse_days`."""
        return tuple((each.code, each.days) for each in self.day_types or ())
