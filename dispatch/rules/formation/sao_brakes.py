"""Säo 1968 §§ 40–42: brakes by weight, the size of a train, and protective space."""

from collections.abc import Sequence
from math import ceil

from bilingual import Text
from dispatch.rules.formation.train import BrakeGroup, Formation, Vehicle, axles_of, brake_weight_of, exact, weight_of
from dispatch.rules.formation.verdict import Finding, Note, Remarks, Verdict, figure, sao

# Most axles up to each speed; a row ends where the book allows no train. Reconstructed from a scrambled scan.
AXLE_SPEEDS = (30, 40, 50, 60, 70, 90, 100, 130)
MAX_AXLES = {
    "S": (68, 68, 68, 68, 68, 68, 68, 68),
    "P": (140, 120, 100, 80, 70, 70, 68),
    "G": (180, 180, 140, 120, 120),
    "M": (210, 210, 210, 210),
    "Ö": (80, 60, 60, 60),
    "narrow": (140, 120, 100, 80, 70, 60),
}
MAX_AXLES_WITHOUT_PASSENGERS = MAX_AXLES | {"P": (140, 120, 100, 100, 100, 100, 68)}
MAX_RAILCAR_AXLES = 32
RAILCAR_TRAIN = Text("Motorvagnståget", "The railcar train")
# Up to this speed: so many unbraked tonnes last. Above the highest, the last vehicle is air-braked.
STANDARD_TAIL = {60: 90, 90: 65}
NARROW_TAIL = {40: 60, 60: 45}
# Up to this speed: so many tonnes without protective space. Above the highest the table says nothing.
STANDARD_UNPROTECTED = {40: None, 60: 400, 80: 200, 100: 100}
NARROW_UNPROTECTED = {40: None, 60: 150, 80: 75}


def brake_group(train: Formation) -> BrakeGroup | None:
    """The group that the brakes give (§ 40:1). A brake of unstated type is taken to be of the train's group."""
    braked = [vehicle for vehicle in train.vehicles if vehicle.braked]
    hauled = [vehicle for vehicle in braked if not vehicle.hauls]
    if hauled and all(vehicle.hand_braked for vehicle in hauled):
        return "Ö"
    # An engine's brake of unstated type is set to suit its train.
    typed = [vehicle for vehicle in braked if vehicle.brake_type or not vehicle.hauls]
    types = [vehicle.brake_type or train.brake_group for vehicle in typed]
    total = brake_weight_of(typed)
    if not total or None in types:
        return train.brake_group
    share = {kind: brake_weight_of(v for v in typed if (v.brake_type or train.brake_group) == kind) for kind in "PGM"}
    fits: dict[BrakeGroup, bool] = {
        "S": "S" in types and set(types) <= {"S", "P"} and types.count("P") <= 3,
        "P": 3 * share["P"] >= 2 * total and (set(types) <= {"P", "S"} or set(types) <= {"P", "G"}),
        "G": 2 * share["G"] >= total,
        "M": 3 * share["M"] >= 2 * total,
    }
    groups = [group for group, fit in fits.items() if fit] or ["Ö"]
    return train.brake_group if train.brake_group in groups else groups[0]


def _unweighed(train: Formation) -> tuple[int, ...]:
    return train.where(lambda v: not v.weight or (v.braked and v.brake_weight is None))


def figures(train: Formation) -> Verdict:
    axles = axles_of(vehicle for vehicle in train.vehicles if not vehicle.working_locomotive)
    required = None if train.brake_percentage is None else exact(train.brake_percentage)
    if _unweighed(train):
        return Verdict(axles=axles, required_percentage=required, brake_group=train.brake_group)
    weight, brake_weight = weight_of(train.vehicles), brake_weight_of(train.vehicles)
    return Verdict(
        axles=axles,
        required_percentage=required,
        available_percentage=int(100 * brake_weight / weight),
        train_weight=weight,
        brake_weight=brake_weight,
        brake_group=brake_group(train),
    )


def changed_group(train: Formation) -> Remarks:
    booked, group = train.booked_group or train.brake_group, brake_group(train)
    if booked and group and group != booked:
        detail = Text(
            f"Tåget går i bromsgrupp {group} i stället för {booked}.",
            f"The train runs in brake group {group} instead of {booked}.",
        )
        yield Note("brake_group_changed", detail, sao("40:1"), form="S11")


def brake_weight(train: Formation) -> Remarks:
    if unweighed := _unweighed(train):
        detail = Text("Ange vikt och bromsvikt.", "Give weight and brake weight.")
        yield Finding("figure_needed", detail, sao("40:2"), unweighed)
    if train.brake_percentage is None:
        detail = Text("Ange bromstalet ur tågets tidtabell.", "Give the brake percentage from the train's timetable.")
        yield Finding("figure_needed", detail, sao("40:2"))
    if not unweighed and (short := shortfall(train, train.vehicles)):
        detail, speed = short
        yield Finding("too_few_brakes", detail, sao("40:2"), train.where(lambda v: not v.braked), speed)


def consultation(train: Formation) -> Remarks:
    if runs_slower(train):
        detail = Text(
            "Tågklareraren ger S10 om otillräcklig bromsvikt efter samråd med tågledaren.",
            "The station master gives the S10 for too little brake weight after consulting the dispatcher.",
        )
        yield Note("tell_dispatcher", detail, sao("40:2"))


def runs_slower(train: Formation) -> bool:
    return any(isinstance(remark, Finding) and remark.max_speed for remark in brake_weight(train))


def shortfall(train: Formation, vehicles: Sequence[Vehicle]) -> tuple[Text, int | None] | None:
    """What these vehicles lack of the train's brake percentage, and the speed that the railway's own table allows."""
    weight, brakes = weight_of(vehicles), brake_weight_of(vehicles)
    required = exact(train.brake_percentage or 0)
    if 100 * brakes >= required * weight:
        return None
    has, needs, more = int(100 * brakes / weight), figure(required), ceil(required * weight / 100 - brakes)
    detail = Text(
        f"Bromstalet är {has} men ska vara {needs.sv}. Öka bromsvikten med {more} ton "
        "eller koppla av obromsade vagnar.",
        f"The brake percentage is {has} and must be {needs.en}. Add {more} t of brake weight "
        "or take off unbraked wagons.",
    )
    row = train.reduced_percentage
    if train.reduced_speed and train.reduced_speed < train.speed and row and 100 * brakes >= exact(row) * weight:
        return detail, train.reduced_speed
    ask = Text(
        f" För lägre hastighet: ange hastighet och bromstal (högst {has}) ur banans bromstabell.",
        f" To run slower, give a speed and its percentage (at most {has}) from the railway's brake table.",
    )
    return detail + ask, None


def unbraked_tail(train: Formation) -> Remarks:
    limits = NARROW_TAIL if train.narrow else STANDARD_TAIL
    tail = train.tail(lambda v: not v.braked)
    weight = weight_of(train.at(tail))
    allowed = max((speed for speed, tonnes in limits.items() if weight <= tonnes), default=None)
    limit = next((tonnes for speed, tonnes in limits.items() if train.speed <= speed), None)
    if limit is not None and weight > limit:
        detail = Text(
            f"{figure(weight).sv} ton går obromsat sist, högst {limit} är tillåtet. Flytta en bromsad vagn bakåt.",
            f"{figure(weight).en} t run unbraked last and {limit} t may. Move a braked wagon to the rear.",
        )
        yield Finding("unbraked_tail", detail, sao("40:3"), tail, allowed)
    elif limit is None and not (train.vehicles[-1].air_braked and train.on_the_pipe(train.last)):
        detail = Text(
            f"Sätt ett tryckluftbromsat fordon sist; det krävs över {max(limits)} km/tim.",
            f"Put an air-braked vehicle last, as is required above {max(limits)} km/h.",
        )
        yield Finding("unbraked_tail", detail, sao("40:3"), tail or (train.last,), allowed)


def brake_pipe(train: Formation) -> Remarks:
    if not train.guard and not train.on_the_pipe(train.last):
        detail = Text(
            "Anslut sista fordonet till tryckluftledningen eller ge tåget särskild tågbefälhavare.",
            "Connect the last vehicle to the brake pipe or give the train a guard.",
        )
        yield Finding("not_piped", detail, sao("40:3"), (train.last,))
    rearmost = max(filter(train.on_the_pipe, train.where(lambda v: v.air_braked)), default=-1)
    if exposed := tuple(place for place in train.where(lambda v: v.has_passengers) if place > rearmost):
        detail = Text(
            "Tryckluftbromsa vagnen med resande eller sätt ett tryckluftbromsat fordon efter den.",
            "Air-brake the vehicle with passengers or put an air-braked vehicle behind it.",
        )
        yield Finding("unbraked_passengers", detail, sao("40:3"), exposed)


def size(train: Formation) -> Remarks:
    group = "narrow" if train.narrow else brake_group(train)
    if group is None:
        yield Finding("figure_needed", Text("Ange tågets bromsgrupp.", "Give the train's brake group."), sao("41:1"))
        return
    table = MAX_AXLES if train.has_passengers else MAX_AXLES_WITHOUT_PASSENGERS
    limits = dict(zip(AXLE_SPEEDS, table[group], strict=False))
    axles = axles_of(vehicle for vehicle in train.vehicles if not vehicle.working_locomotive)
    allowed = max((speed for speed, most in limits.items() if axles <= most), default=None)
    limit = next((most for speed, most in limits.items() if train.speed <= speed), None)
    if limit is None:
        which = (
            Text("på smalspår", "on narrow gauge")
            if train.narrow
            else Text(f"i bromsgrupp {group}", f"in brake group {group}")
        )
        detail = Text(
            f"Axeltabellen tillåter inget tåg {which.sv} över {max(limits)} km/tim. Tåget har {axles} axlar.",
            f"The axle table allows no train {which.en} above {max(limits)} km/h. The train has {axles} axles.",
        )
        yield Finding("too_many_axles", detail, sao("41:1"), max_speed=allowed)
    elif axles > limit:
        detail = Text(
            f"Tåget har {axles} axlar, högst {limit} är tillåtet vid {train.speed} km/tim. "
            f"Koppla av minst {axles - limit}.",
            f"The train has {axles} axles and may have {limit} at {train.speed} km/h. "
            f"Take off at least {axles - limit}.",
        )
        yield Finding(
            "too_many_axles", detail, sao("41:1"), train.beyond(limit, lambda v: not v.working_locomotive), allowed
        )


def protective_space(train: Formation) -> Remarks:
    hauled = train.where(lambda v: not v.working_locomotive)
    if not train.has_passengers or not train.vehicles[0].working_locomotive:
        return
    first = train.vehicles[hauled[0]] if hauled else None
    # Half a bogie coach will do; a two- or three-axled one has to be empty altogether.
    if not first or not first.has_passengers or first.collision_safe or (first.front_closed and first.axles >= 4):
        return
    limits = NARROW_UNPROTECTED if train.narrow else STANDARD_UNPROTECTED
    weight = weight_of(train.at(hauled))
    detail = Text(
        "Sätt en rammsäker vagn eller en vagn utan resande närmast loket, eller stäng av en halv boggivagn där.",
        "Put a collision-safe or empty vehicle next to the locomotive, or close half a bogie coach there.",
    )
    allowed = max(speed for speed, tonnes in limits.items() if tonnes is None or weight <= tonnes)
    yield Finding("protective_space", detail, sao("42"), hauled[:1], allowed)


def railcar_brakes(train: Formation) -> Remarks:
    axles, braked = axles_of(train.vehicles), sum(vehicle.axles_with_brake for vehicle in train.vehicles)
    if 2 * braked < axles:
        detail = Text(
            f"{braked} av {axles} axlar är bromsade. Bromsa minst hälften.",
            f"{braked} of {axles} axles are braked. Brake at least half.",
        )
        yield Finding("too_few_brakes", detail, sao("40:4"), train.where(lambda v: v.axles_with_brake < v.axles))
    last = train.vehicles[-1]
    light_trailer = train.last > 0 and last.axles == 2 and not last.motive and not last.has_passengers
    rear = train.last - 1 if light_trailer and last.axles_with_brake < 2 else train.last
    if ends := tuple(place for place in sorted({0, rear}) if train.vehicles[place].axles_with_brake < 2):
        detail = Text(
            "Sätt fordon med broms på minst två axlar först och sist.",
            "Put a vehicle with at least two braked axles at each end.",
        )
        yield Finding("unbraked_tail", detail, sao("40:4"), ends)


def railcar_size(train: Formation, called: Text = RAILCAR_TRAIN) -> Remarks:
    if (axles := axles_of(train.vehicles)) > MAX_RAILCAR_AXLES:
        detail = Text(
            f"{called.sv} har {axles} axlar, högst {MAX_RAILCAR_AXLES} är tillåtet. Dela tåget.",
            f"{called.en} has {axles} axles and may have {MAX_RAILCAR_AXLES}. Divide the train.",
        )
        yield Finding("too_many_axles", detail, sao("41:2"), train.beyond(MAX_RAILCAR_AXLES, lambda _: True))
