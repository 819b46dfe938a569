"""Each rule book as a list of checks, and the verdict they add up to."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from bilingual import NOTHING, Text
from dispatch.rules.citations import Refusal
from dispatch.rules.formation import banking, saf, sao_brakes, sao_goods, sao_vehicles, toj
from dispatch.rules.formation.train import Formation, Gauge
from dispatch.rules.formation.verdict import Check, Finding, Note, Order, Verdict, unbanked


@dataclass(frozen=True, slots=True)
class Book:
    """`ignored` are the fields of a `Formation` that none of its checks reads, so that no form asks for them."""

    figures: Callable[[Formation], Verdict]
    checks: tuple[Check, ...]
    class_y_checks: tuple[Check, ...]
    ignored: tuple[str, ...]
    gauge: Gauge = "standard"
    banker_forbidden: Callable[[Formation], Iterator[Refusal]] = banking.forbidden
    # Asked last, about the speed that the checks leave.
    speed_to_avoid: Callable[[Formation, int], Iterator[Finding]] | None = sao_vehicles.speed_to_avoid


# What none of the other books has a rule of its own for.
EVERY_TRAIN: tuple[Check, ...] = (
    sao_vehicles.FOREIGN,
    sao_vehicles.AXLE_LOAD,
    sao_vehicles.vehicle_speeds,
    sao_vehicles.dead_engines,
    sao_vehicles.changed_crew,
    sao_vehicles.brake_test,
)
DANGEROUS_GOODS: tuple[Check, ...] = (sao_goods.explosives, sao_goods.gas, sao_goods.flammable_liquid)

SAO_ALL: tuple[Check, ...] = (
    sao_vehicles.motive_power,
    banking.place,
    sao_vehicles.OUT_OF_GAUGE,
    sao_vehicles.DAMAGED,
    sao_vehicles.tail_signal,
    *EVERY_TRAIN,
)
HANDLE: tuple[Check, ...] = (sao_vehicles.DEAD_MANS_HANDLE, sao_vehicles.HANDLE_AT_ORIGIN)
SAO_RAILCARS: tuple[Check, ...] = (unbanked(sao_brakes.railcar_brakes), *SAO_ALL)
SAO_HAULED: tuple[Check, ...] = (
    unbanked(sao_brakes.changed_group),
    unbanked(sao_brakes.unbraked_tail),
    unbanked(sao_brakes.size),
    sao_brakes.protective_space,
    sao_vehicles.LOOSE_COUPLING,
    sao_vehicles.buffers,
    sao_vehicles.locomotives_together,
    *DANGEROUS_GOODS,
    sao_goods.open_flammable,
    sao_goods.long_goods,
    unbanked(sao_vehicles.standard_gauge_wagons),
    sao_vehicles.bar_coupled,
    sao_vehicles.SPECIAL_VEHICLE,
    unbanked(sao_vehicles.narrow_service_wagons),
    *SAO_ALL,
)
SAO = Book(
    sao_brakes.figures,
    checks=(
        unbanked(sao_brakes.brake_weight),
        unbanked(sao_brakes.consultation),
        unbanked(sao_brakes.brake_pipe),
        *SAO_HAULED,
        *HANDLE,
        sao_vehicles.wheel_flats,
        sao_vehicles.DEAD_ENGINE,
        sao_vehicles.CLASS_Y_ALONE,
        sao_vehicles.NARROW_TRANSPORTER,
    ),
    class_y_checks=(*SAO_RAILCARS, sao_brakes.railcar_size, *HANDLE, sao_vehicles.wheel_flats),
    ignored=("gradient", "extra", "escorted", "clear_daylight", "bad_weather", "snow_depth_cm"),
)
TOJ = Book(
    toj.figures,
    checks=(
        unbanked(toj.brake_weight),
        unbanked(toj.consultation),
        unbanked(toj.brake_pipe),
        *SAO_HAULED,
        toj.dead_mans_handle,
        toj.wheel_flats,
        toj.DEAD_LOCOMOTIVE,
        toj.towed_railcar,
        toj.one_man,
        toj.empty_transporters,
        toj.loaded_transporters,
        toj.transporter_brakes,
        toj.transporter_speed,
        unbanked(toj.gravel_wagons),
        *toj.FLAGS,
        toj.equipment,
    ),
    class_y_checks=(*SAO_RAILCARS, toj.railcar_size, toj.brake_pipe, *HANDLE, toj.wheel_flats, toj.twin_railcars),
    ignored=("gradient", "clear_daylight", "temperature"),
    gauge="narrow",
    banker_forbidden=toj.banker_forbidden,
    speed_to_avoid=None,
)
SAF_CHECKS: tuple[Check, ...] = (
    saf.speed,
    saf.size,
    saf.brakes,
    saf.hand_braked_part,
    saf.reserve_screw_brakes,
    unbanked(saf.unbraked_tail),
    saf.marshalling,
    saf.motive_power,
    saf.CREW,
    saf.tail_signal,
    saf.DAMAGED,
    sao_vehicles.wheel_flats,
    *DANGEROUS_GOODS,
    *EVERY_TRAIN,
)
SAF = Book(
    saf.figures,
    checks=SAF_CHECKS,
    class_y_checks=SAF_CHECKS,
    ignored=(
        *("brake_group", "brake_percentage", "reduced_speed", "reduced_percentage", "locomotive_axle_limit"),
        *("escorted", "dead_mans_handle", "second_man", "bad_weather", "snow_depth_cm"),
    ),
    banker_forbidden=saf.banker_forbidden,
)
BOOKS = {
    "saf-1915": SAF,
    "sao-early": SAO,
    "toj-1950": TOJ,
    "sao-1968": SAO,
    "signals-1800s": SAO,
}


def ignored_by(rulebook: str) -> tuple[str, ...]:
    return BOOKS.get(rulebook, SAO).ignored


def why_no_banker(formation: Formation) -> list[Refusal]:
    """Each thing about the train that forbids a banker, whether or not one is among its vehicles."""
    return list(BOOKS.get(formation.rulebook, SAO).banker_forbidden(formation))


def check(formation: Formation) -> Verdict:
    book = BOOKS.get(formation.rulebook, SAO)
    train = replace(formation, gauge=formation.gauge or book.gauge)
    remarks = [remark for rule in (book.class_y_checks if train.class_y else book.checks) for remark in rule(train)]
    if bankers := train.where(lambda v: v.pushes):
        remarks += [Finding("banker_not_allowed", why.detail, why.rule, bankers) for why in why_no_banker(train)]
    findings = [r for r in remarks if isinstance(r, Finding) and (r.max_speed is None or r.max_speed < train.speed)]
    if book.speed_to_avoid:
        findings += book.speed_to_avoid(train, min((f.max_speed or 0 for f in findings), default=train.speed))
    notes = tuple(replace(r, detail=_named(train, r.vehicles) + r.detail) for r in remarks if isinstance(r, Note))
    limit = min(findings, key=lambda finding: finding.max_speed or 0, default=None)
    max_speed = limit.max_speed if limit else train.speed
    return replace(
        book.figures(train.unbanked),
        max_speed=max_speed,
        findings=tuple(replace(finding, detail=_explained(train, finding, max_speed)) for finding in findings),
        notes=notes,
        # A train that may not run gets no orders: they would read as leave to go.
        orders=tuple(_orders(limit, notes)) if max_speed else (),
    )


def _named(train: Formation, places: Sequence[int]) -> Text:
    """Such as "Vehicle 3 (G 512): " or "Vehicles 2–5, 8: ", counted from 1 as a guard does."""
    if not places:
        return NOTHING
    if len(places) == 1:
        name = train.vehicles[places[0]].name
        return Text("Fordon", "Vehicle") + f" {places[0] + 1}" + (f" ({name}): " if name else ": ")
    firsts = [place + 1 for place in places if place - 1 not in places]
    lasts = [place + 1 for place in places if place + 1 not in places]
    rows = zip(firsts, lasts, strict=True)
    listed = ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in rows)
    return Text("Fordon", "Vehicles") + f" {listed}: "


def _explained(train: Formation, finding: Finding, max_speed: int | None) -> Text:
    detail, speed = _named(train, finding.vehicles) + finding.detail, finding.max_speed
    if speed is None:
        return detail
    if speed != max_speed:
        return detail + Text(f" För sig medger detta {speed} km/tim.", f" By itself this allows {speed} km/h.")
    return detail + Text(
        f" Oförändrat får tåget gå i högst {speed} km/tim.", f" Unchanged, the train may run at {speed} km/h at most."
    )


def _top_speed(speed: int | None) -> Text:
    return Text(f"Tågets sth är {speed} km/tim.", f"The train's maximum speed is {speed} km/h.")


def worded_within(order: Order, allowed: int | None) -> Text:
    """The order's text, with no higher speed than the line allows."""
    if not (order.speed and allowed and allowed < order.speed):
        return order.text
    was, now = _top_speed(order.speed), _top_speed(allowed)
    return Text(order.text.sv.replace(was.sv, now.sv), order.text.en.replace(was.en, now.en))


def _orders(limit: Finding | None, notes: Sequence[Note]) -> Iterator[Order]:
    cautions = [note for note in notes if note.form == "S10"]
    conditions = [note.detail for note in cautions]
    if limit:
        yield Order("S10", Text.join(" ", [_top_speed(limit.max_speed), *conditions]), limit.rule, limit.max_speed)
    elif cautions:
        yield Order("S10", Text.join(" ", conditions), cautions[0].rule)
    yield from (Order("S11", note.detail, note.rule) for note in notes if note.form == "S11")
