"""Säo 1968 §§ 39 and 43–45: the condition, speed and place of each vehicle, the crew, and the last checks."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from bilingual import Text
from dispatch.rules.formation.train import Formation, Vehicle, axles_of, exact, weight_of
from dispatch.rules.formation.verdict import Finding, Flag, Note, Remarks, sao, slow

NO_TAIL_SIGNAL = Text("Sätt upp slutsignalerna.", "Put up the tail signals.")
# With a wheel flat of 4–9 cm: the speeds to avoid, and the round speed below them.
POUNDING, BELOW_POUNDING = range(25, 36), 20

FOREIGN = Flag(
    "permit_needed",
    sao("39:1"),
    lambda _, v: v.foreign and not v.permit,
    Text("Främmande fordon. Skaffa skriftligt medgivande.", "A foreign vehicle. Get written leave."),
)
AXLE_LOAD = Flag(
    "permit_needed",
    sao("43:3"),
    lambda train, v: train.axle_load_limit and v.tonnes > exact(train.axle_load_limit) * v.axles and not v.permit,
    Text("För stort axeltryck. Lasta av eller skaffa medgivande.", "The axle load is too high. Unload or get leave."),
)
OUT_OF_GAUGE = Flag(
    "permit_needed",
    sao("43:4"),
    lambda _, v: v.out_of_gauge and not v.permit,
    Text("Profilen överskrids. Lasta om eller skaffa medgivande.", "Out of gauge. Reload or get leave."),
)
DAMAGED = Flag(
    "permit_needed",
    sao("43:5"),
    lambda _, v: v.damaged and not v.permit,
    Text(
        "Skadat fordon. Låt lokledare eller vagnpersonal, annars föraren, avgöra om det får gå.",
        "A damaged vehicle. Have the locomotive or wagon staff, or else the driver, decide whether it may run.",
    ),
)
LOOSE_COUPLING = Flag(
    "vehicle_speed",
    sao("43:1"),
    lambda train, v: train.narrow and v.loose_coupling,
    Text("Kopplet går inte att dra ihop. Byt koppel.", "The coupling cannot be tightened. Change it."),
    max_speed=40,
)
DEAD_ENGINE = Flag(
    "figure_needed",
    sao("43:8"),
    lambda _, v: v.motive and not v.working and not v.class_y and v.max_speed is None,
    Text(
        "Ange det overksamma fordonets sth enligt lokledaren.",
        "Give the dead engine's maximum speed, as its depot states it.",
    ),
)
CLASS_Y_ALONE = Flag(
    "class_y_mixed",
    sao("43:8"),
    lambda _, v: v.class_y,
    Text(
        "Motorvagn litt Y och dess släp får gå bara i motorvagnståg litt Y. Kör dem som eget tåg.",
        "Class Y railcars and trailers run only in class Y trains. Run them as a train of their own.",
    ),
)
SPECIAL_VEHICLE = Flag(
    "figure_needed",
    sao("43:21"),
    lambda _, v: (v.special or v.kind == "snowplough") and v.max_speed is None,
    Text(
        "Ange specialfordonets sth; bilaga 2 ingår inte i utdraget.",
        "Give the special vehicle's maximum speed; appendix 2 is not in the excerpt.",
    ),
)
NARROW_TRANSPORTER = Flag(
    "figure_needed",
    sao("43:25"),
    lambda train, v: train.narrow and v.transporter and v.max_speed is None,
    Text(
        "Ange överföringsvagnens sth; bilaga 3 ingår inte i utdraget.",
        "Give the transporter wagon's maximum speed; appendix 3 is not in the excerpt.",
    ),
)
DEAD_MANS_HANDLE = Flag(
    "no_dead_mans_handle",
    sao("44:3"),
    lambda train, v: _unwatched(train, v) and not train.at_origin,
    Text(
        "Säkerhetsgreppet har blivit felaktigt på vägen. Låt någon som kan stoppa tåget ta plats hos föraren.",
        "The dead man's handle has failed on the way. Have someone who can stop the train join the driver.",
    ),
    max_speed=40,
)
HANDLE_AT_ORIGIN = Flag(
    "no_dead_mans_handle",
    sao("44:3"),
    lambda train, v: _unwatched(train, v) and train.at_origin,
    Text(
        "Tåg utan biträde får inte lämna utgångsstationen utan säkerhetsgrepp. Laga det eller sätt på ett biträde.",
        "A train without an assistant may not leave its origin without a dead man's handle. Mend it or add one.",
    ),
)


def _unwatched(train: Formation, vehicle: Vehicle) -> bool:
    alone = vehicle.hauls and not vehicle.banker and (vehicle.one_man or vehicle.class_y)
    return alone and not (train.dead_mans_handle or train.second_man)


def buffers(train: Formation) -> Remarks:
    for place, (front, rear) in enumerate(pairwise(train.vehicles)):
        if front.buffer_height_mm is None or rear.buffer_height_mm is None:
            continue
        standard = 85 if front.gangway and rear.gangway else 125
        limit = 80 if train.narrow else standard
        if (step := abs(front.buffer_height_mm - rear.buffer_height_mm)) > limit:
            detail = Text(
                f"Bufferthöjden skiljer {step} mm, högst {limit} är tillåtet. Skilj fordonen åt.",
                f"The buffer heights differ by {step} mm and may by {limit}. Separate the vehicles.",
            )
            yield Finding("buffer_height", detail, sao("43:2"), (place, place + 1))


def _short_flats(train: Formation) -> tuple[int, ...]:
    return train.where(lambda v: 4 <= exact(v.wheel_flat_cm) <= 9)


def speed_to_avoid(train: Formation, speed: int) -> Iterator[Finding]:
    """`speed` is what the timetable and all the other checks leave."""
    if speed in POUNDING and (short := _short_flats(train)):
        detail = Text(
            "Med hjulplatta ska 25–35 km/tim undvikas. Koppla av fordonet.",
            "With a wheel flat 25–35 km/h must be avoided. Take the vehicle off.",
        )
        yield Finding("wheel_flat", detail, sao("43:5"), short, BELOW_POUNDING)


def wheel_flats(train: Formation) -> Remarks:
    rule = sao("43:5")
    if short := _short_flats(train):
        cold = train.temperature is not None and train.temperature < -10
        detail = Text("Hjulplatta på 4–9 cm. Koppla av fordonet.", "A wheel flat of 4–9 cm. Take the vehicle off.")
        yield Finding("wheel_flat", detail, rule, short, 15 if cold else 60)
        detail = Text(
            "Hjulplatta: gå bara till närmaste station med vagnsyning. Undvik 25–35 km/tim; under −10° högst 15.",
            "Wheel flat: run only to the nearest wagon examiner's station. Avoid 25–35 km/h; below −10° at most 15.",
        )
        yield Note("wheel_flat", detail, rule, short, "S10")
    if long := train.where(lambda v: exact(v.wheel_flat_cm) > 9):
        detail = Text("Hjulplatta över 9 cm. Koppla av fordonet.", "A wheel flat over 9 cm. Take the vehicle off.")
        yield Finding("wheel_flat", detail, rule, long, 15)
        detail = Text(
            "Hjulplatta: gå bara till närmaste bevakade station. Fordonet får inte gå vidare därifrån.",
            "Wheel flat: run only to the nearest staffed station. The vehicle may not go on from there.",
        )
        yield Note("wheel_flat", detail, rule, long, "S10", no_further=True)


def motive_power(train: Formation) -> Remarks:
    if not train.where(lambda v: v.hauls):
        detail = Text("Sätt ett verksamt dragfordon främst.", "Put a working engine at the front.")
        yield Finding("no_locomotive", detail, sao("44:2"))
        return
    # A plough goes ahead of its locomotive, and a railcar train may be driven from a trailer.
    front = 1 if train.purpose == "snowplough" and train.vehicles[0].kind == "snowplough" else 0
    leading = train.where(lambda v: v.working_locomotive and not v.banker and not v.multiple)
    misplaced = [place for place in leading if not all(v.hauls for v in train.vehicles[front:place])]
    head = train.vehicles[front]
    driving_trailer = head.kind in ("passenger", "luggage") and train.where(lambda v: v.hauls and v.kind == "railcar")
    if not misplaced and not head.hauls and not driving_trailer:
        misplaced = list(train.where(lambda v: v.hauls))
    if misplaced:
        detail = Text(
            "Koppla verksamma lok främst och intill varandra, eller ange loket som pålok.",
            "Couple working locomotives together at the front, or mark the locomotive as a banker.",
        )
        yield Finding("locomotive_place", detail, sao("43:7"), tuple(misplaced))


def locomotives_together(train: Formation) -> Remarks:
    rule, limit = sao("43:7"), train.locomotive_axle_limit
    for group in train.groups(lambda v: v.working_locomotive and v.traction == "electric"):
        if len(group) > 2:
            detail = Text(
                "Högst två verksamma ellok får gå intill varandra. Koppla av de övriga.",
                "At most two working electric locomotives may run together. Take off the rest.",
            )
            yield Finding("too_many_locomotives", detail, rule, group)
    # Locomotives with fewer than 14 wagon axles between them load a bridge as one row.
    rows: list[list[int]] = []
    for place in train.where(lambda v: v.kind == "locomotive"):
        if rows and axles_of(train.vehicles[rows[-1][-1] + 1 : place]) < 14:
            rows[-1].append(place)
        else:
            rows.append([place])
    for row in (tuple(row) for row in rows if len(row) > 1):
        axles = sum(vehicle.axles - vehicle.tender_axles for vehicle in train.at(row))
        if limit is None:
            detail = Text(
                f"Ange hur många lokaxlar i följd sträckan tillåter; tåget har {axles}.",
                f"Give the number of locomotive axles in a row that the route allows; the train has {axles}.",
            )
            yield Note("figure_needed", detail, rule, row)
        elif axles > limit:
            detail = Text(
                f"{axles} lokaxlar i följd, högst {limit} är tillåtet. Sätt minst 14 vagnsaxlar mellan loken.",
                f"{axles} locomotive axles in a row and {limit} are allowed. Put 14 wagon axles between them.",
            )
            yield Finding("too_many_locomotives", detail, rule, row)


def _speed_rule(train: Formation, vehicle: Vehicle) -> tuple[str, int | None]:
    """The point of § 43 that gives this vehicle's speed, and the speed it gives one without a marking."""
    if vehicle.motive:
        return "43:8", None
    if vehicle.special or vehicle.kind == "snowplough":
        return "43:21", None
    if vehicle.kind != "goods":
        return ("43:22", 60) if train.narrow else ("43:15", 90)
    if train.narrow:
        if vehicle.transporter:
            return "43:25", None
        return "43:24" if vehicle.service else "43:23", 40
    return "43:16", 40 if vehicle.service else 70


def vehicle_speeds(train: Formation) -> Remarks:
    limited: dict[tuple[str, int], list[int]] = {}
    unstated: dict[tuple[str, int], list[int]] = {}
    for place, vehicle in enumerate(train.vehicles):
        point, unmarked = _speed_rule(train, vehicle)
        speeds = [speed for speed in (vehicle.max_speed, unmarked if vehicle.unmarked else None) if speed]
        if speeds:
            limited.setdefault((point, min(speeds)), []).append(place)
        elif unmarked and unmarked < train.speed and not vehicle.class_y:
            unstated.setdefault((point, unmarked), []).append(place)
    for (point, speed), places in limited.items():
        detail = Text(f"Sth {speed} km/tim.", f"Limited to {speed} km/h.")
        yield slow(detail, sao(point), tuple(places), speed)
    for (point, speed), places in unstated.items():
        detail = Text(
            f"Sth är inte angiven. Kontrollera märkningen: utan märkning gäller {speed} km/tim.",
            f"No maximum speed is given. Check the marking: without one the limit is {speed} km/h.",
        )
        yield Note("check_marking", detail, sao(point), tuple(places))


def dead_engines(train: Formation) -> Remarks:
    """The S10 for a dead engine's lower speed says that it is in the train."""
    if slower := train.where(lambda v: v.motive and not v.working and (v.max_speed or train.speed) < train.speed):
        detail = Text("Overksamt dragfordon medföljer tåget.", "A dead engine runs in the train.")
        yield Note("vehicle_speed", detail, sao("43:8"), slower, "S10")


def standard_gauge_wagons(train: Formation) -> Remarks:
    if train.narrow:
        return
    last = train.vehicles[-1]
    if last.kind == "goods" and last.axles <= 3 and last.wheelbase_m is not None and last.wheelbase_m < 5:
        detail = Text(
            "Hjulbas under 5 m sist i tåget. Flytta vagnen framåt.",
            "A wheelbase under 5 m runs last. Move the wagon forward.",
        )
        yield Finding("vehicle_speed", detail, sao("43:17"), (train.last,), 70)
    for place, wagon in enumerate(train.vehicles):
        if wagon.transporter:
            detail = Text("Överföringsvagn i tåget.", "A transporter wagon is in the train.")
            yield slow(detail, sao("43:19"), (place,), 60 if wagon.loaded else 70)
            if weight_of(train.vehicles[place + 1 :]) > 250:
                detail = Text(
                    "Högst 250 ton får gå efter överföringsvagnen. Flytta den bakåt.",
                    "At most 250 t may follow the transporter wagon. Move it back.",
                )
                yield Finding("transporter_place", detail, sao("43:19"), (place,))
        if wagon.ore_load is not None:
            speed = 60 if exact(wagon.ore_load) <= Decimal("14.5") else 50
            detail = Text("Malmvagn litt Mas eller Mar.", "An ore wagon of class Mas or Mar.")
            yield slow(detail, sao("43:20"), (place,), speed)


def bar_coupled(train: Formation) -> Remarks:
    wagons, rule = train.where(lambda v: v.bar_coupled), sao("43:18")
    if train.narrow or not wagons:
        return
    yield slow(Text("Stångkopplade vagnar.", "Bar-coupled wagons."), rule, wagons, 50)
    if braked := train.where(lambda v: v.bar_coupled and v.braked):
        detail = Text("Stäng av bromsen på stångkopplade vagnar.", "Cut out the brakes of bar-coupled wagons.")
        yield Finding("brake_not_allowed", detail, rule, braked)
    if train.not_last(lambda v: v.bar_coupled) or train.passengers_at(wagons[0] - 1):
        detail = Text(
            "Koppla stångkopplade vagnar sist, men inte närmast efter resande.",
            "Couple bar-coupled wagons last, but not directly behind passengers.",
        )
        yield Finding("must_run_last", detail, rule, wagons)


def narrow_service_wagons(train: Formation) -> Remarks:
    wagons, rule = train.where(lambda v: v.service and v.unmarked), sao("43:24")
    if not train.narrow or not wagons:
        return
    if train.has_passengers:
        detail = Text(
            "Omärkt tjänstevagn får inte gå i resandetåg. Sänd den med ett annat tåg.",
            "An unmarked service wagon may not run in a passenger train. Send it by another train.",
        )
        yield Finding("not_with_passengers", detail, rule, wagons)
    if misplaced := train.not_last(lambda v: v.service and v.unmarked):
        detail = Text("Koppla omärkt tjänstevagn sist.", "Couple an unmarked service wagon last.")
        yield Finding("must_run_last", detail, rule, misplaced)
    if unpermitted := tuple(place for place in wagons if not train.vehicles[place].permit):
        detail = Text("Skaffa medgivande för omärkt tjänstevagn.", "Get leave for an unmarked service wagon.")
        yield Finding("permit_needed", detail, rule, unpermitted)


def changed_crew(train: Formation) -> Remarks:
    if train.crew_changed:
        alone = not train.second_man and bool(train.unbanked.where(lambda v: v.hauls and (v.one_man or v.class_y)))
        guard = Text("med", "with") if train.guard else Text("utan", "without")
        assistant = Text("utan", "without") if alone else Text("med", "with")
        detail = Text(
            f"Ändrad bemanning: tåget går {guard.sv} särskild tågbefälhavare och {assistant.sv} biträde.",
            f"Changed crew: the train runs {guard.en} a guard and {assistant.en} a driver's assistant.",
        )
        yield Note("crew_changed", detail, sao("44"), form="S11")


def tail_signal(train: Formation) -> Remarks:
    if train.tail_signal is False:
        yield Finding("no_tail_signal", NO_TAIL_SIGNAL, sao("45:1"), (train.last,))


def brake_test(train: Formation) -> Remarks:
    if train.brake_tested is False:
        yield Finding("no_brake_test", Text("Gör bromsprov.", "Test the brakes."), sao("45:3"))
