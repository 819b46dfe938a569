from dataclasses import replace
from typing import get_args

from hypothesis import given, settings
from hypothesis import strategies as st

from dispatch.rules.citations import BOOK_NAMES
from dispatch.rules.formation import BrakeGroup, Cargo, Formation, Kind, Vehicle, check, ignored_by
from dispatch.rules.formation.sao_vehicles import BELOW_POUNDING
from tests.rules.formation_trains import ENGINE

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)
PLAIN = {
    "axles": st.integers(2, 12),
    "loaded": st.booleans(),
    "braked": st.booleans(),
    "weight": st.integers(5, 60),
    "brake_weight": st.integers(5, 40),
}
wagons = st.builds(Vehicle, kind=st.sampled_from(["goods", "goods", "luggage", "passenger"]), **PLAIN)
OTHERWISE = {
    **dict.fromkeys(("extra", "escorted", "clear_daylight", "bad_weather", "second_man"), True),
    **dict.fromkeys(("gradient", "brake_percentage", "snow_depth_cm"), 99),
    **dict.fromkeys(("reduced_speed", "reduced_percentage", "locomotive_axle_limit"), 1),
    "brake_group": None,
    "dead_mans_handle": False,
    "temperature": -20,
}
FLAGS = ("working", "class_y", "transporter", "banker", "one_man", "bar_coupled", "unmarked", "service", "permit")
odd_vehicles = st.builds(
    Vehicle,
    kind=st.sampled_from(get_args(Kind)),
    cargo=st.lists(st.sampled_from(get_args(Cargo)), max_size=1).map(tuple),
    brake_type=st.sampled_from([None, "P", "G", "hand"]),
    wheel_flat_cm=st.integers(0, 10),
    **PLAIN | dict.fromkeys(FLAGS, st.booleans()),
)


def trains(vehicles):
    return st.builds(
        Formation,
        rulebook=st.sampled_from(["saf-1915", *BOOK_NAMES]),
        speed=st.integers(20, 135),
        vehicles=vehicles,
        gradient=st.integers(0, 26),
        gauge=st.sampled_from(["standard", "narrow"]),
        brake_group=st.sampled_from(get_args(BrakeGroup)),
        brake_percentage=st.integers(5, 60),
    )


plain_trains = trains(st.lists(wagons, min_size=1, max_size=16).map(lambda rest: (ENGINE, *rest)))
odd_trains = trains(st.lists(odd_vehicles | st.just(ENGINE), min_size=1, max_size=5).map(tuple))


def allowed(train, vehicles):
    return check(replace(train, vehicles=tuple(vehicles))).max_speed or 0


@seeded
@given(plain_trains)
def test_more_brakes_never_lower_the_speed(train):
    before = allowed(train, train.vehicles)
    for place in train.where(lambda vehicle: not vehicle.braked):
        vehicles = list(train.vehicles)
        vehicles[place] = replace(vehicles[place], braked=True)
        assert allowed(train, vehicles) >= before


@seeded
@given(plain_trains)
def test_fewer_wagons_never_lower_the_speed_unless_they_braked_or_shielded_a_coach(train):
    before = allowed(train, train.vehicles)
    for place in train.where(lambda vehicle: not vehicle.braked):
        if place > 1 or not train.passengers_at(2):
            assert allowed(train, train.vehicles[:place] + train.vehicles[place + 1 :]) >= before


@seeded
@given(plain_trains | odd_trains)
def test_the_allowed_speed_is_the_highest_that_passes(train):
    answer = check(train)
    assert answer.ok == (answer.max_speed == train.speed)
    assert all(0 <= place <= train.last for finding in answer.findings for place in finding.vehicles)
    if answer.max_speed:
        assert check(replace(train, speed=answer.max_speed)).ok
    # Below the speeds that a wheel flat must avoid, a round figure is given.
    if not answer.ok and answer.max_speed != BELOW_POUNDING:
        assert not check(replace(train, speed=(answer.max_speed or 0) + 1)).ok
    ignored = {name: OTHERWISE[name] for name in ignored_by(train.rulebook)}
    assert check(replace(train, **ignored)) == answer
