"""A train as the guard describes it: vehicles from the front, and the conditions it is to run under."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import accumulate, groupby
from typing import Literal, get_args

from bilingual import Text
from dispatch.rules.citations import BOOK_NAMES

Number = int | float | Decimal
Kind = Literal["locomotive", "railcar", "passenger", "luggage", "goods", "snowplough"]
Traction = Literal["steam", "electric", "diesel"]
BrakeType = Literal["S", "P", "G", "M", "vacuum", "hand"]
BrakeGroup = Literal["S", "P", "G", "M", "Ö"]
Gauge = Literal["standard", "narrow"]
Purpose = Literal["traffic", "snowplough", "inspection", "works"]
Cargo = Literal[
    "explosive_b",
    "explosive_c",
    "explosive_d",
    "explosive_e",
    "gas",
    "chlorine",
    "acid",
    "flammable_liquid",
    "flammable_open",
    "flammable_covered",
    "radioactive",
    "lit_stove",
    "long",
    "long_rails",
]


class InvalidFormation(ValueError):
    """A value that describes no real train. `field` names it."""

    def __init__(self, field: str, detail: Text) -> None:
        super().__init__(f"{field}: {detail.en}")
        self.field = field
        self.detail = detail


def exact(number: Number) -> Decimal:
    """The figure as it was typed, so that 0.1 + 0.2 tonnes is not above a limit of 0.3."""
    return Decimal(str(number))


def _within(owner: object, low: Number, high: int, *fields: str) -> None:
    for field in fields:
        value = getattr(owner, field)
        if value is not None and not (exact(value).is_finite() and exact(low) <= exact(value) <= high):
            detail = Text(f"Ange ett tal från {low} till {high}.", f"Give a number from {low} to {high}.")
            raise InvalidFormation(field, detail)


def _among(field: str, value: str | None, choices: Iterable[str]) -> None:
    if value is not None and value not in choices:
        listed = ", ".join(choices)
        raise InvalidFormation(field, Text(f"Välj bland {listed}.", f"Choose from {listed}."))


@dataclass(frozen=True, slots=True)
class Vehicle:
    """Weights are in tonnes. docs/formation.md explains each field."""

    kind: Kind
    axles: int
    loaded: bool = True
    braked: bool = False
    weight: Number | None = None
    brake_weight: Number | None = None
    name: str = ""
    # Motive power
    working: bool = True
    traction: Traction | None = None
    banker: bool = False
    multiple: bool = False
    one_man: bool = False
    tender_axles: int = 0
    driving_axles: int | None = None
    class_y: bool = False
    # Brakes
    brake_type: BrakeType | None = None
    braked_axles: int | None = None
    piped: bool = True
    screw_brake: bool | None = None
    # People and goods
    passengers: bool | None = None
    staffed: bool = False
    collision_safe: bool = False
    front_closed: bool = False
    cargo: tuple[Cargo, ...] = ()
    ore_load: Number | None = None
    out_of_gauge: bool = False
    # Build
    max_speed: int | None = None
    unmarked: bool = False
    service: bool = False
    special: bool = False
    transporter: bool = False
    gravel_wagon: bool = False
    bar_coupled: bool = False
    loose_coupling: bool = False
    roller_bearings: bool = False
    gangway: bool = False
    buffer_height_mm: int | None = None
    wheelbase_m: Number | None = None
    # Condition
    wheel_flat_cm: Number = 0
    damaged: bool = False
    foreign: bool = False
    permit: bool = False

    def __post_init__(self) -> None:
        _among("kind", self.kind, get_args(Kind))
        _among("traction", self.traction, get_args(Traction))
        _among("brake_type", self.brake_type, get_args(BrakeType))
        for cargo in self.cargo:
            _among("cargo", cargo, get_args(Cargo))
        _within(self, 1, 100, "axles")
        _within(self, 1, self.axles, "braked_axles", "driving_axles")
        _within(self, 0, self.axles - 1, "tender_axles")
        _within(self, 0, 10_000, "weight", "brake_weight", "ore_load", "buffer_height_mm")
        _within(self, 0, 100, "wheel_flat_cm", "wheelbase_m")
        _within(self, 1, 999, "max_speed")

    @property
    def motive(self) -> bool:
        return self.kind in ("locomotive", "railcar")

    @property
    def hauls(self) -> bool:
        return self.motive and self.working

    @property
    def working_locomotive(self) -> bool:
        return self.kind == "locomotive" and self.working

    @property
    def pushes(self) -> bool:
        return self.hauls and self.banker

    @property
    def has_passengers(self) -> bool:
        if self.passengers is None:
            return self.kind == "passenger" or (self.kind == "railcar" and self.working)
        return self.passengers

    @property
    def may_be_steam(self) -> bool:
        """A locomotive of unstated traction is taken to throw sparks."""
        return self.working_locomotive and self.traction in ("steam", None)

    @property
    def hand_braked(self) -> bool:
        return self.braked and self.brake_type == "hand"

    @property
    def through_braked(self) -> bool:
        return self.braked and self.brake_type != "hand"

    @property
    def air_braked(self) -> bool:
        return self.through_braked and self.brake_type != "vacuum"

    @property
    def axles_with_brake(self) -> int:
        return (self.braked_axles or self.axles) if self.braked else 0

    @property
    def tonnes(self) -> Decimal:
        return exact(self.weight or 0)

    @property
    def brake_tonnes(self) -> Decimal:
        """A brake that is cut out gives nothing, whatever the plate says."""
        return exact(self.brake_weight or 0) if self.braked else Decimal(0)

    def carries(self, *cargo: Cargo) -> bool:
        return any(item in self.cargo for item in cargo)


@dataclass(frozen=True, slots=True)
class Formation:
    """`speed`, `brake_group` and `brake_percentage` are the timetable's; `gradient` is the ruling one, in ‰."""

    rulebook: str
    speed: int
    vehicles: tuple[Vehicle, ...]
    gradient: Number | None = None
    gauge: Gauge | None = None
    brake_group: BrakeGroup | None = None
    brake_percentage: Number | None = None
    # One row of the railway's own brake table, for a train that falls short of the timetable's percentage.
    reduced_speed: int | None = None
    reduced_percentage: Number | None = None
    # The route
    axle_load_limit: Number | None = None
    locomotive_axle_limit: int | None = None
    # The train
    purpose: Purpose = "traffic"
    extra: bool = False
    guard: bool = True
    escorted: bool = False
    crew_changed: bool = False
    dead_mans_handle: bool = True
    brake_tested: bool | None = None
    tail_signal: bool | None = None
    # The weather
    clear_daylight: bool = False
    bad_weather: bool = False
    temperature: Number | None = None
    snow_depth_cm: Number = 0
    # Someone who can stop the train rides with a driver whose dead man's handle has failed.
    second_man: bool = False
    # Known of a run: that it has yet to leave its origin, and its timetable's group if `brake_group` is another.
    at_origin: bool = False
    booked_group: BrakeGroup | None = None

    def __post_init__(self) -> None:
        _among("rulebook", self.rulebook, BOOK_NAMES)
        _among("gauge", self.gauge, get_args(Gauge))
        _among("brake_group", self.brake_group, get_args(BrakeGroup))
        _among("booked_group", self.booked_group, get_args(BrakeGroup))
        _among("purpose", self.purpose, get_args(Purpose))
        _within(self, 1, 999, "speed", "reduced_speed", "locomotive_axle_limit")
        _within(self, 0, 1000, "gradient", "brake_percentage", "reduced_percentage", "axle_load_limit", "snow_depth_cm")
        _within(self, -100, 100, "temperature")
        if not self.vehicles:
            raise InvalidFormation("vehicles", Text("Lägg till minst ett fordon.", "Add at least one vehicle."))

    @property
    def narrow(self) -> bool:
        return self.gauge == "narrow"

    @property
    def last(self) -> int:
        return len(self.vehicles) - 1

    @property
    def has_passengers(self) -> bool:
        return any(vehicle.has_passengers for vehicle in self.vehicles)

    @property
    def class_y(self) -> bool:
        return all(vehicle.class_y for vehicle in self.vehicles)

    @property
    def unbanked(self) -> "Formation":
        """What is left if the bankers drop off. They run last, so the other vehicles keep their places."""
        bankers = self.tail(lambda vehicle: vehicle.pushes)
        return replace(self, vehicles=self.vehicles[: bankers[0]]) if bankers and bankers[0] else self

    def on_the_pipe(self, place: int) -> bool:
        """The brake pipe ends at the first vehicle that is not connected."""
        return self.vehicles[place].piped and all(v.piped or v.hauls for v in self.vehicles[:place])

    def where(self, test: Callable[[Vehicle], object]) -> tuple[int, ...]:
        return tuple(place for place, vehicle in enumerate(self.vehicles) if test(vehicle))

    def at(self, places: Iterable[int]) -> list[Vehicle]:
        """The vehicles at those places that exist; a place before the front or behind the tail gives nothing."""
        return [self.vehicles[place] for place in places if 0 <= place <= self.last]

    def groups(self, test: Callable[[Vehicle], object]) -> list[tuple[int, ...]]:
        """The places of each unbroken row of vehicles that pass the test."""
        rows = groupby(range(len(self.vehicles)), lambda place: bool(test(self.vehicles[place])))
        return [tuple(places) for passed, places in rows if passed]

    def tail(self, test: Callable[[Vehicle], object]) -> tuple[int, ...]:
        """The row that ends the train, if its vehicles pass the test."""
        return self.groups(test)[-1] if test(self.vehicles[-1]) else ()

    def not_last(self, test: Callable[[Vehicle], object]) -> tuple[int, ...]:
        tail = self.tail(test)
        return tuple(place for place in self.where(test) if place not in tail)

    def beyond(self, limit: int, counted: Callable[[Vehicle], object]) -> tuple[int, ...]:
        """The counted vehicles that reach past the last permitted axle."""
        places = self.where(counted)
        totals = accumulate(vehicle.axles for vehicle in self.at(places))
        return tuple(place for place, axles in zip(places, totals, strict=True) if axles > limit)

    def passengers_at(self, *places: int) -> bool:
        return any(vehicle.has_passengers for vehicle in self.at(places))


def axles_of(vehicles: Iterable[Vehicle]) -> int:
    return sum(vehicle.axles for vehicle in vehicles)


def weight_of(vehicles: Iterable[Vehicle]) -> Decimal:
    return sum((vehicle.tonnes for vehicle in vehicles), Decimal(0))


def brake_weight_of(vehicles: Iterable[Vehicle]) -> Decimal:
    return sum((vehicle.brake_tonnes for vehicle in vehicles), Decimal(0))
