"""Säf 1915 §§ 28, 32–37 and 42: brakes are counted in axles."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from math import ceil

from bilingual import Text
from dispatch.rules.citations import Citation, Refusal
from dispatch.rules.formation import banking
from dispatch.rules.formation.sao_vehicles import NO_TAIL_SIGNAL
from dispatch.rules.formation.train import Formation, Vehicle, axles_of, brake_weight_of, exact, weight_of
from dispatch.rules.formation.verdict import Finding, Flag, Note, Remarks, Verdict, figure

MAX_AXLES = 60
MAX_SPEED = 40
MAX_UNBRAKED_TAIL = 6
# Brake axles as a percentage of load axles, by gradient (‰) and speed (km/h).
BRAKE_TABLE = {
    10: {30: 14, 35: 16, 40: 19},
    12: {30: 16, 35: 19, 40: 21},
    16: {30: 21, 35: 23, 40: 26},
    18: {30: 23, 35: 26, 40: 29},
    20: {30: 25, 35: 28, 40: 31},
    25: {30: 30, 35: 34, 40: 37},
}


def saf(place: str) -> Citation:
    return Citation("saf-1915", place)


def _hauled(train: Formation) -> list[Vehicle]:
    return [vehicle for vehicle in train.vehicles if not vehicle.hauls]


def _share(vehicle: Vehicle) -> Decimal:
    return Decimal("0.5") if vehicle.kind in ("goods", "luggage") and not vehicle.loaded else Decimal(1)


def _load_axles(vehicles: Iterable[Vehicle]) -> Decimal:
    return sum((_share(vehicle) * vehicle.axles for vehicle in vehicles), Decimal(0))


def _brake_axles(vehicles: Iterable[Vehicle]) -> Decimal:
    return sum((_share(vehicle) * vehicle.axles_with_brake for vehicle in vehicles), Decimal(0))


def _row(train: Formation) -> dict[int, int]:
    """The table's row for the route; empty where the table does not apply or does not reach."""
    if train.gradient is None or train.purpose == "snowplough":
        return {}
    return next((row for gradient, row in BRAKE_TABLE.items() if exact(train.gradient) <= gradient), {})


def _required(train: Formation, speed: int) -> int | None:
    return next((percentage for column, percentage in _row(train).items() if speed <= column), None)


def figures(train: Formation) -> Verdict:
    hauled = _hauled(train)
    load, brake, required = _load_axles(hauled), _brake_axles(hauled), _required(train, train.speed)
    weighed = not train.where(lambda v: v.weight is None)
    plated = not train.where(lambda v: v.braked and v.brake_weight is None)
    return Verdict(
        axles=axles_of(hauled),
        load_axles=load,
        brake_axles=brake,
        required_percentage=None if required is None else Decimal(required),
        available_percentage=int(100 * brake // load) if load else None,
        train_weight=weight_of(train.vehicles) if weighed else None,
        brake_weight=brake_weight_of(train.vehicles) if plated else None,
    )


def speed(train: Formation) -> Remarks:
    detail = Text(f"Inget tåg får gå fortare än {MAX_SPEED} km/tim.", f"No train may exceed {MAX_SPEED} km/h.")
    yield Finding("too_fast", detail, saf("42"), max_speed=MAX_SPEED)


def size(train: Formation) -> Remarks:
    if (axles := axles_of(_hauled(train))) > MAX_AXLES:
        detail = Text(
            f"Tåget har {axles} axlar, högst {MAX_AXLES} är tillåtet. Koppla av minst {axles - MAX_AXLES}.",
            f"The train has {axles} axles and may have {MAX_AXLES}. Take off at least {axles - MAX_AXLES}.",
        )
        yield Finding("too_many_axles", detail, saf("32"), train.beyond(MAX_AXLES, lambda v: not v.hauls))


def _short_of_brakes(train: Formation, places: Sequence[int], part: Text, rule: Citation) -> Remarks:
    load, brake = _load_axles(train.at(places)), _brake_axles(train.at(places))
    required = _required(train, min(train.speed, MAX_SPEED))
    if required is None or 100 * brake >= required * load:
        return
    allowed = max((speed for speed, share in _row(train).items() if 100 * brake >= share * load), default=None)
    has, of, more = figure(brake), figure(load), figure(Decimal(ceil(2 * (required * load / 100 - brake))) / 2)
    detail = Text(
        f"{part.sv} har {has.sv} bromsaxlar på {of.sv} lastaxlar men behöver {required} %. "
        f"Öka bromsaxlarna med {more.sv} eller koppla av obromsade vagnar.",
        f"{part.en} has {has.en} brake axles to {of.en} load axles and needs {required} %. "
        f"Add {more.en} to the brake axles or take off unbraked wagons.",
    )
    unbraked = tuple(place for place in places if not train.vehicles[place].braked)
    yield Finding("too_few_brakes", detail, rule, unbraked, allowed)


def brakes(train: Formation) -> Remarks:
    if train.purpose == "snowplough":
        return
    if train.gradient is None:
        yield Finding("figure_needed", Text("Ange största lutning.", "Give the ruling gradient."), saf("33:2"))
    elif not _row(train):
        detail = Text(
            f"Bromstabellen slutar vid {max(BRAKE_TABLE)} ‰. Kontrollera lutningen, som mäts över 1 000 m.",
            f"The brake table ends at {max(BRAKE_TABLE)} ‰. Check the gradient, which is measured over 1,000 m.",
        )
        yield Finding("outside_table", detail, saf("33:2"))
    yield from _short_of_brakes(train, train.where(lambda v: not v.hauls), Text("Tåget", "The train"), saf("33:1"))


def hand_braked_part(train: Formation) -> Remarks:
    """Behind the through brake the train is reckoned as one of its own, with the last through-braked vehicle."""
    through = train.where(lambda v: v.through_braked and not v.hauls)
    part = [place for place in train.where(lambda v: not v.hauls) if through and place >= through[-1]]
    if any(vehicle.hand_braked for vehicle in train.at(part)):
        yield from _short_of_brakes(train, part, Text("Den skruvbromsade delen", "The hand-braked part"), saf("34"))


def reserve_screw_brakes(train: Formation) -> Remarks:
    hauled, required = _hauled(train), _required(train, MAX_SPEED)
    if required is None or all(v.screw_brake is None for v in hauled) or not any(v.through_braked for v in hauled):
        return
    fitted = [v for v in hauled if (v.braked if v.screw_brake is None else v.screw_brake)]
    if 100 * _load_axles(fitted) < required * _load_axles(hauled):
        detail = Text(
            f"Tåg med genomgående broms ska ha skruvbroms i reserv på {required} % av lastaxlarna. Sätt in fler.",
            f"A train with a through brake needs screw brakes in reserve on {required} % of its load axles. Add some.",
        )
        yield Finding("too_few_screw_brakes", detail, saf("34"), train.where(lambda v: v.screw_brake is False))


def unbraked_tail(train: Formation) -> Remarks:
    tail = train.tail(lambda v: not v.braked and not v.hauls)
    # Which axles of a partly braked vehicle have the brake is not known, so its others count as the rearmost.
    behind = train.at(range(train.last - len(tail), train.last + 1))
    axles = sum(vehicle.axles - vehicle.axles_with_brake for vehicle in behind if not vehicle.hauls)
    if axles > MAX_UNBRAKED_TAIL:
        detail = Text(
            f"{axles} obromsade axlar går sist, högst {MAX_UNBRAKED_TAIL} är tillåtet. Flytta en bromsvagn bakåt.",
            f"{axles} unbraked axles run last and {MAX_UNBRAKED_TAIL} may. Move a braked wagon to the rear.",
        )
        yield Finding("unbraked_tail", detail, saf("34"), tail)


def protective_vehicle(train: Formation) -> Remarks:
    coaches = train.where(lambda v: v.has_passengers)
    if not coaches or not train.where(lambda v: v.working_locomotive) or axles_of(_hauled(train)) <= 20:
        return
    first = coaches[0]
    if not train.vehicles[first].front_closed and all(v.hauls for v in train.vehicles[:first]):
        detail = Text(
            "Tåget har över 20 axlar. Sätt ett fordon utan resande före, eller stäng av främsta avdelningen (4 m).",
            "The train has over 20 axles. Put a vehicle without passengers first, or close 4 m at the front.",
        )
        yield Finding("protective_space", detail, saf("34"), (first,))


def dangerous_loads(train: Formation) -> Remarks:
    fires = train.where(lambda v: v.may_be_steam or v.carries("lit_stove"))
    for place in train.where(lambda v: v.carries("flammable_open")):
        between = (train.at(range(min(place, fire) + 1, max(place, fire))) for fire in fires)
        if any(axles_of(v for v in vehicles if not v.motive) < 12 for vehicles in between):
            detail = Text(
                "Lättantändligt gods på öppen vagn ska ha 12 vagnsaxlar till ånglok och värmepanna. Flytta vagnen.",
                "Flammable goods on an open wagon need 12 wagon axles to a steam locomotive or boiler. Move the wagon.",
            )
            yield Finding("too_near_locomotive", detail, saf("34"), (place,))
    for place in train.where(lambda v: v.carries("long", "long_rails")):
        # The book speaks of vehicles meant for passengers, so an empty coach counts too.
        if any(v.has_passengers or v.kind == "passenger" for v in train.at((place - 1, place + 1))):
            detail = Text(
                "Långt och tungt gods får inte gå intill fordon för resande. Sätt en vagn emellan.",
                "Long heavy goods may not run next to a vehicle for passengers. Put a wagon between.",
            )
            yield Finding("next_to_passengers", detail, saf("34"), (place,))


def _goes_last(train: Formation, vehicle: Vehicle) -> bool:
    ploughing = train.purpose == "snowplough"
    return (vehicle.motive and vehicle.damaged) or (vehicle.kind == "snowplough" and not ploughing)


def dangerous_vehicles(train: Formation) -> Remarks:
    for place in train.where(lambda v: v.kind == "locomotive" and not (v.working or v.damaged or v.permit)):
        if not all(vehicle.motive for vehicle in train.vehicles[:place]):
            detail = Text(
                "Overksamt lok ska gå närmast efter tågloket. Flytta det eller skaffa banförvaltarens tillstånd.",
                "A dead locomotive runs directly behind the train's. Move it or get the line manager's leave.",
            )
            yield Finding("locomotive_place", detail, saf("34"), (place,))
    if train.vehicles[0].kind == "snowplough" and train.has_passengers:
        detail = Text(
            "Snöplog på egna hjul får inte gå framför tåg med resande. Koppla av den.",
            "A snowplough on its own wheels may not lead a train with passengers. Take it off.",
        )
        yield Finding("snowplough_place", detail, saf("34"), (0,))
    tail = train.tail(lambda v: _goes_last(train, v))
    for place in train.where(lambda v: _goes_last(train, v)):
        if not train.vehicles[place].permit:
            detail = Text(
                "Skadat drivfordon och snöplog får medföras bara på särskild order. Begär den av banförvaltaren.",
                "A damaged engine or a snowplough is conveyed only by special order. Ask the line manager for it.",
            )
            yield Finding("permit_needed", detail, saf("34"), (place,))
        if place not in tail or train.passengers_at(place - 1):
            detail = Text(
                "Koppla skadat drivfordon och snöplog sist, men inte närmast efter resande.",
                "Couple a damaged engine or a snowplough last, but not directly behind passengers.",
            )
            yield Finding("must_run_last", detail, saf("34"), (place,))


def _may_be_propelled(train: Formation) -> bool:
    by_day = train.purpose in ("snowplough", "inspection") and train.extra and train.clear_daylight
    return by_day or train.purpose == "works"


def banker_forbidden(train: Formation) -> Iterator[Refusal]:
    if _may_be_propelled(train):
        yield from banking.forbidden(train)
    else:
        detail = Text(
            "Drivfordonen ska gå främst och dra tåget. Kör utan pålok.",
            "The engines must run at the front and haul the train. Run without a banker.",
        )
        yield Refusal("banker_forbidden", detail, saf("35"))


def motive_power(train: Formation) -> Remarks:
    engines = train.where(lambda v: v.hauls)
    if not engines:
        yield Finding("no_locomotive", Text("Sätt ett drivfordon främst.", "Put an engine at the front."), saf("35"))
    if len(engines) > 2:
        detail = Text(
            "Högst två drivfordon får dra. Koppla av de övriga.", "At most two engines may haul. Take off the rest."
        )
        yield Finding("too_many_locomotives", detail, saf("35"), engines[2:])
    if not _may_be_propelled(train) and (behind := tuple(place for rank, place in enumerate(engines) if place != rank)):
        detail = Text(
            "Koppla drivfordonet främst. Bara extratåg för plogning och inspektion får skjutas, vid klar dager.",
            "Couple the engine at the front. Only plough and inspection extras may be propelled, in clear daylight.",
        )
        yield Finding("locomotive_place", detail, saf("35"), behind)


def tail_signal(train: Formation) -> Remarks:
    if train.tail_signal is not False:
        return
    if train.last > 1 or train.where(lambda v: v.kind != "locomotive"):
        yield Finding("no_tail_signal", NO_TAIL_SIGNAL, saf("37"), (train.last,))
    elif not train.clear_daylight:
        detail = Text(
            "Ensamma lok får gå utan slutsignal bara om dagen.", "Light engines may lack a tail signal only by day."
        )
        yield Note("no_tail_signal", detail, saf("37"), (train.last,))


def marshalling(train: Formation) -> Remarks:
    """A works train is marshalled as the track master sees fit (§ 34, last paragraph)."""
    if train.purpose != "works":
        for rule in (protective_vehicle, dangerous_loads, dangerous_vehicles, OUT_OF_GAUGE):
            yield from rule(train)


OUT_OF_GAUGE = Flag(
    "permit_needed",
    saf("34"),
    lambda _, v: v.out_of_gauge and not v.permit,
    Text(
        "Lasten överskrider lastprofilen. Begär banförvaltarens tillstånd.",
        "The load is out of gauge. Ask for the line manager's leave.",
    ),
)
DAMAGED = Flag(
    "permit_needed",
    saf("28"),
    lambda _, v: v.damaged and not v.motive and not v.permit,
    Text(
        "Skadat fordon. Låt en sakkunnig besiktiga det, och sänd beviset med.",
        "A damaged vehicle. Have a competent examiner pass it, and send the certificate along.",
    ),
)
CREW = Flag(
    "crew_missing",
    saf("36"),
    lambda train, v: (v.working_locomotive and v.one_man) or (v.hauls and not train.guard and train.last > 0),
    Text(
        "Bemanna loket med förare och biträde, och tåget med tågbefälhavare.",
        "Give the locomotive a driver and an assistant, and the train a guard.",
    ),
)
