"""Säo 1968 § 43:9–14: dangerous and awkward loads, and the barrier wagons around them."""

from collections.abc import Callable
from itertools import takewhile

from bilingual import Text
from dispatch.rules.formation.train import Cargo, Formation, Vehicle
from dispatch.rules.formation.verdict import Finding, Note, Remarks, sao, slow

BARRIER_WAGONS = 3
MAX_NARROW_GAS_WAGONS = 5
ESCORTED_CLASSES: dict[Cargo, str] = {"explosive_b": "B", "explosive_c": "C", "explosive_d": "D"}
HARMLESS_IN_BARRIER: set[Cargo] = {"explosive_e", "acid"}


def _is_barrier(vehicle: Vehicle) -> bool:
    return (
        not (vehicle.motive or vehicle.has_passengers or vehicle.staffed) and set(vehicle.cargo) <= HARMLESS_IN_BARRIER
    )


def _sides(train: Formation, group: tuple[int, ...]) -> tuple[list[Vehicle], list[Vehicle]]:
    """The three vehicles ahead of the group and the three behind it, nearest first."""
    steps = range(1, BARRIER_WAGONS + 1)
    return train.at(group[0] - step for step in steps), train.at(group[-1] + step for step in steps)


def _full_barriers(train: Formation, test: Callable[[Vehicle], bool], place: str) -> Remarks:
    for group in train.groups(test):
        if any(sum(map(_is_barrier, side)) < BARRIER_WAGONS for side in _sides(train, group)):
            detail = Text(
                "Sätt tre skyddsvagnar (utan personer och utan farligt gods) närmast före och tre närmast efter.",
                "Put three barrier wagons (no people, no dangerous goods) directly ahead and three directly behind.",
            )
            yield Finding("barrier_wagons", detail, sao(place), group)


def explosives(train: Formation) -> Remarks:
    rule = sao("43:10")
    for place in train.where(lambda v: v.carries(*ESCORTED_CLASSES, "explosive_e")):
        wagon = train.vehicles[place]
        if not train.narrow and not wagon.roller_bearings:
            detail = Text(
                "Lasta explosiv vara i vagn med rullager.", "Load explosives in a wagon with roller bearings."
            )
            yield Finding("roller_bearings", detail, rule, (place,))
        if wagon.hand_braked:
            detail = Text(
                "Vagn med explosiv vara får inte handbromsas. Bemanna en annan broms.",
                "A wagon of explosives may not be hand-braked. Man another brake.",
            )
            yield Finding("brake_not_allowed", detail, rule, (place,))
        elif wagon.braked:
            detail = Text(
                "Stäng av bromsen på vagnen med explosiv vara om bromsvikten räcker utan den.",
                "Cut out the brake of the wagon of explosives if the brake weight suffices without it.",
            )
            yield Note("cut_out_brake", detail, rule, (place,))
    for cargo, letter in ESCORTED_CLASSES.items():
        if wagons := tuple(place for place, vehicle in enumerate(train.vehicles) if vehicle.carries(cargo)):
            detail = Text(
                f"Tåget medför explosiv vara av transportklass {letter}. Övervakningsman ska följa med",
                f"The train carries explosives of transport class {letter}. An escort must travel with it",
            )
            end = Text(" och ha brandsläckare till hands.", ", with an extinguisher at hand.") if letter == "C" else "."
            yield Note("explosives", detail + end, rule, wagons, "S11")
    yield from _full_barriers(train, lambda v: v.carries("explosive_c"), "43:10")
    last_coach = max(train.where(lambda v: v.has_passengers), default=-1)
    if ahead := tuple(place for place in train.where(lambda v: v.carries("explosive_c")) if place <= last_coach):
        detail = Text(
            "Koppla explosiv vara av transportklass C efter vagnarna med resande.",
            "Couple explosives of transport class C behind the vehicles with passengers.",
        )
        yield Finding("ahead_of_passengers", detail, rule, ahead)


def gas(train: Formation) -> Remarks:
    wagons = train.where(lambda v: v.carries("gas", "chlorine"))
    if wagons and train.has_passengers:
        detail = Text(
            "Lastad gasvagn får inte gå i tåg med resande. Sänd den med ett annat tåg.",
            "A loaded gas wagon may not run in a train with passengers. Send it by another train.",
        )
        yield Finding("not_with_passengers", detail, sao("43:11"), wagons)
    if train.narrow and len(wagons) > MAX_NARROW_GAS_WAGONS:
        detail = Text(
            "Högst fem lastade gasvagnar får gå i ett tåg på smalspår. Koppla av de övriga.",
            "At most five loaded gas wagons may run in a narrow-gauge train. Take off the rest.",
        )
        yield Finding("too_many_wagons", detail, sao("43:11"), wagons[MAX_NARROW_GAS_WAGONS:])
    yield from _full_barriers(train, lambda v: v.carries("gas", "chlorine"), "43:11")


def flammable_liquid(train: Formation) -> Remarks:
    """Unlike gas, it needs no wagons added: those that are there, up to three each way, must be barrier wagons."""
    for group in train.groups(lambda v: v.carries("flammable_liquid")):
        wagons = [v for side in _sides(train, group) for v in takewhile(lambda v: v.kind != "locomotive", side)]
        if not all(map(_is_barrier, wagons)):
            detail = Text(
                "De tre vagnarna närmast brandfarlig vätska ska vara utan personer och farligt gods. Växla om.",
                "The three wagons nearest flammable liquid must hold no people or dangerous goods. Remarshal.",
            )
            yield Finding("barrier_wagons", detail, sao("43:12"), group)


def open_flammable(train: Formation) -> Remarks:
    wagons = train.where(lambda v: v.carries("flammable_open"))
    steam = train.where(lambda v: v.may_be_steam)
    electric = train.where(lambda v: v.working_locomotive and v.traction == "electric")
    if wagons and steam:
        detail = Text("Lättantändligt gods på öppen vagn efter ånglok.", "Open flammable goods behind steam.")
        yield slow(detail, sao("43:13"), wagons, 40 if train.narrow else 70)
    last = train.tail(lambda v: v.carries("flammable_open"))
    for place in wagons:
        if place not in last and _nearer(train, place, steam, 12):
            detail = Text(
                "Koppla öppen vagn med lättantändligt gods minst 12 vagnar från ångloket, eller sist.",
                "Couple an open wagon of flammable goods at least 12 wagons from the steam locomotive, or last.",
            )
            yield Finding("too_near_locomotive", detail, sao("43:13"), (place,))
        if _nearer(train, place, electric, 3):
            detail = Text(
                "Koppla öppen vagn med lättantändligt gods minst tre vagnar från elloket.",
                "Couple an open wagon of flammable goods at least three wagons from the electric locomotive.",
            )
            yield Finding("too_near_locomotive", detail, sao("43:13"), (place,))


def _nearer(train: Formation, place: int, engines: tuple[int, ...], wagons: int) -> bool:
    gaps = (train.at(range(min(place, engine) + 1, max(place, engine))) for engine in engines)
    return any(sum(not vehicle.motive for vehicle in gap) < wagons for gap in gaps)


def long_goods(train: Formation) -> Remarks:
    rule = sao("43:14")
    if wagons := train.where(lambda v: v.carries("long", "long_rails")):
        detail = Text("Långt och tungt gods.", "Long heavy goods.")
        yield slow(detail, rule, wagons, 40 if train.narrow else 70)
    if beside := tuple(place for place in wagons if train.passengers_at(place - 1, place + 1)):
        detail = Text(
            "Långt och tungt gods får inte gå intill resande. Sätt en vagn emellan.",
            "Long heavy goods may not run next to passengers. Put a wagon between.",
        )
        yield Finding("next_to_passengers", detail, rule, beside)
    rails = train.where(lambda v: v.carries("long_rails"))
    if train.narrow or not rails:
        return
    if train.has_passengers:
        detail = Text("Räler om 30 eller 40 m i tåg med resande.", "Rails of 30 or 40 m in a train with passengers.")
        yield slow(detail, rule, rails, 50)
    if misplaced := train.not_last(lambda v: v.carries("long_rails")):
        detail = Text("Koppla räler om 30 eller 40 m sist.", "Couple rails of 30 or 40 m last.")
        yield Finding("must_run_last", detail, rule, misplaced)
