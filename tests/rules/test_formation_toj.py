from functools import partial

import pytest

from tests.rules.formation_trains import (
    BRAKED,
    COACH,
    ENGINE,
    UNBRAKED,
    coach,
    engine,
    outcome,
    railcar,
    verdict,
    wagon,
)

toj = partial(verdict, "toj-1950", speed=30)
FAST = {"speed": 50}
ALONE, TWIN = engine(one_man=True), [railcar(), railcar()]
LOADED, EMPTY = wagon(transporter=True), wagon(transporter=True, loaded=False, braked=False, weight=5)
BARE = wagon(transporter=True, braked=False)
BOGIE_TRAILER, TRAILER = coach(class_y=True, axles=4), coach(class_y=True)
ACID = wagon(cargo=("acid",), roller_bearings=True, permit=True)


@pytest.mark.parametrize(
    ("vehicles", "train", "expected"),
    [
        ([ENGINE, wagon(wheel_flat_cm=4), wagon(wheel_flat_cm=6, loaded=False)], FAST, "50"),
        ([ENGINE, wagon(wheel_flat_cm=4.1)], FAST, "30 wheel_flat@68:2"),
        ([ENGINE, coach(wheel_flat_cm=4.1, loaded=False)], FAST, "30 wheel_flat@68:2"),
        ([ENGINE, wagon(wheel_flat_cm=6.1, loaded=False)], FAST, "30 wheel_flat@68:2"),
        ([ALONE, wagon(axles=40, weight=120)], {"speed": 40}, "40"),
        ([ALONE, BRAKED], {"speed": 41}, "40 one_man_speed@98"),
        ([ALONE, wagon(weight=120.1)], {}, "None too_heavy@98"),
        ([ALONE, ALONE, wagon(axles=41)], {}, "None too_many_axles@98"),
        ([ALONE, BRAKED], {"guard": False}, "None crew_missing@98"),
        ([ALONE, BRAKED], {"bad_weather": True}, "None crew_missing@98"),
        (TWIN, {"snow_depth_cm": 25}, "30"),
        (TWIN, {"snow_depth_cm": 26}, "None snow@tvillingbussar"),
        ([*TWIN, railcar()], {}, "None too_many_locomotives@tvillingbussar"),
        ([railcar(), BOGIE_TRAILER, TRAILER, railcar()], {}, "30"),
        ([railcar(), TRAILER, TRAILER], {}, "None too_many_wagons@släpvagnar"),
        ([railcar(), *[BOGIE_TRAILER] * 3], {}, "None too_many_wagons@släpvagnar"),
        ([railcar(), coach(class_y=True, braked=False), BOGIE_TRAILER], {}, "None too_few_brakes@släpvagnar"),
        ([ENGINE, railcar(working=False)], FAST, "30 vehicle_speed@101:7"),
        ([ENGINE, railcar(working=False), BRAKED], {}, "None must_run_last@101:7"),
        ([ENGINE, railcar(working=False, class_y=False)], FAST, "50"),
        ([ENGINE, engine(working=False)], {}, "None figure_needed@43:8"),
        ([ENGINE, ACID], {"extra": True, "escorted": True}, "30"),
        ([ENGINE, ACID], {"extra": True}, "None permit_needed@43:6"),
        ([ENGINE, wagon(cargo=("acid",))], {}, "None permit_needed@43:6 roller_bearings@43:6"),
        ([ENGINE, wagon(gravel_wagon=True)], {"extra": True}, "20 vehicle_speed@43:6"),
        ([ENGINE, wagon(gravel_wagon=True), BRAKED], {"extra": True, "speed": 20}, "None must_run_last@43:6"),
    ],
)
def test_each_limit_from_both_sides(vehicles, train, expected):
    assert outcome(toj(*vehicles, **train)) == expected


@pytest.mark.parametrize(
    ("vehicles", "code"),
    [
        ([wagon(weight=10), LOADED, EMPTY, LOADED, wagon(weight=10), wagon(weight=190)], None),
        ([wagon(weight=9.9), LOADED], "transporter_place"),
        ([LOADED, wagon(weight=9.9)], "transporter_place"),
        ([LOADED, wagon(weight=200.1)], "transporter_place"),
        ([LOADED, BRAKED, LOADED], "transporter_place"),
        ([*[LOADED] * 5, BRAKED, BRAKED, BRAKED, COACH], None),
        ([*[LOADED] * 6, BRAKED, BRAKED, BRAKED, COACH], "too_many_wagons"),
        ([LOADED, BRAKED, BRAKED, COACH], "transporter_place"),
        ([COACH, BRAKED, BRAKED, LOADED], "transporter_place"),
        ([LOADED, *[EMPTY] * 6], None),
        ([LOADED, *[EMPTY] * 7], "too_many_wagons"),
        ([EMPTY, BRAKED], "must_run_last"),
        ([wagon(transporter=True, loaded=False)], "brake_not_allowed"),
        ([BARE], "unbraked_tail"),
        ([LOADED, UNBRAKED], "unbraked_tail"),
        ([BARE, BARE, BRAKED], None),
        ([BARE, BARE, BARE, BRAKED], "too_few_brakes"),
        ([wagon(braked=False, weight=50), *[LOADED] * 3], "too_few_brakes"),
        ([LOADED, engine(banker=True)], "banker_not_allowed"),
        ([ENGINE, LOADED, wagon(brake_type="hand")], None),
        ([engine(axles=4), LOADED, wagon(brake_type="hand")], "too_many_locomotives"),
    ],
)
def test_transporter_wagons(vehicles, code):
    assert outcome(toj(ENGINE, *vehicles)) == (f"None {code}@överföringsvagnar" if code else "30")


def test_the_s10_for_a_transporter_wagon_gives_both_speeds():
    (order,) = toj(ENGINE, LOADED, speed=31).orders
    assert order.speed == 30 and "15 km/tim på driftplats" in order.text.sv


def test_a_second_one_man_locomotive_is_left_out_of_the_brake_calculation():
    answer = toj(ALONE, ALONE, UNBRAKED, brake_percentage=60)
    assert (answer.train_weight, answer.brake_weight) == (42, 24)
    assert [(finding.code, finding.vehicles) for finding in answer.findings] == [("too_few_brakes", (2,))]


@pytest.mark.parametrize(("length", "told"), [(9, False), (9.1, True)])
def test_the_dispatcher_is_told_of_a_long_flat(length, told):
    assert ("tell_dispatcher" in {note.code for note in toj(ENGINE, wagon(wheel_flat_cm=length)).notes}) is told


@pytest.mark.parametrize(("vehicle", "axe"), [(wagon(), False), (wagon(kind="passenger"), True)])
def test_the_equipment_is_listed_and_depends_on_passengers(vehicle, axe):
    [note] = [note for note in toj(ENGINE, vehicle).notes if note.code == "equipment"]
    assert "8 detonators" in note.detail.en and ("axe" in note.detail.en) is axe
