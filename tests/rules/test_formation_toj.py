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


@pytest.mark.clause("toj-1950 41/dead-railcar", "toj-1950 43:6/gravel", "toj-1950 43:6/tankers", "toj-1950 68:2/speed")
@pytest.mark.clause("toj-1950 98/limits", "toj-1950 98/guard-and-weather", "toj-1950 101:7/towed-railcar")
@pytest.mark.clause("toj-1950 tvillingbussar:1/two", "toj-1950 tvillingbussar:6/snow", "toj-1950 släpvagnar/number")
@pytest.mark.clause("toj-1950 släpvagnar/brake")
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
        ([BOGIE_TRAILER, TRAILER, railcar()], {}, "None locomotive_place@släpvagnar"),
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
@pytest.mark.clause("toj-1950 101/towed")
def test_each_limit_from_both_sides(vehicles, train, expected):
    assert outcome(toj(*vehicles, **train)) == expected


@pytest.mark.clause("toj-1950 överföringsvagnar/loaded", "toj-1950 överföringsvagnar/passengers")
@pytest.mark.clause("toj-1950 överföringsvagnar/empty", "toj-1950 överföringsvagnar/brakes")
@pytest.mark.clause("toj-1950 överföringsvagnar/engines")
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


@pytest.mark.clause("toj-1950 överföringsvagnar/speed")
def test_the_s10_for_a_transporter_wagon_gives_both_speeds():
    (order,) = toj(ENGINE, LOADED, speed=31).orders
    assert order.speed == 30 and "15 km/tim på driftplats" in order.text.sv


@pytest.mark.clause("toj-1950 98/second-locomotive")
def test_a_second_one_man_locomotive_is_left_out_of_the_brake_calculation():
    answer = toj(ALONE, ALONE, UNBRAKED, brake_percentage=60)
    assert (answer.train_weight, answer.brake_weight) == (42, 24)
    assert [(finding.code, finding.vehicles) for finding in answer.findings] == [("too_few_brakes", (2,))]


@pytest.mark.clause("toj-1950 68:2/tell")
@pytest.mark.parametrize(("length", "told"), [(9, False), (9.1, True)])
def test_the_dispatcher_is_told_of_a_long_flat(length, told):
    assert ("tell_dispatcher" in {note.code for note in toj(ENGINE, wagon(wheel_flat_cm=length)).notes}) is told


@pytest.mark.clause("toj-1950 bilaga/list")
@pytest.mark.parametrize(("vehicle", "axe"), [(wagon(), False), (wagon(kind="passenger"), True)])
def test_the_equipment_is_listed_and_depends_on_passengers(vehicle, axe):
    [note] = [note for note in toj(ENGINE, vehicle).notes if note.code == "equipment"]
    assert "8 detonators" in note.detail.en and ("axe" in note.detail.en) is axe


@pytest.mark.clause("toj-1950 99/passengers", "toj-1950 99/last-wagon")
@pytest.mark.parametrize(
    ("vehicles", "expected"),
    [
        ([engine(brake_type="vacuum"), *[coach(brake_type="vacuum")] * 3], "30"),
        ([ENGINE, coach(braked=False)], "30"),
        ([ENGINE, coach(piped=False), BRAKED], "None not_piped@99"),
        ([ENGINE, wagon(piped=False), COACH], "None not_piped@99"),
        ([ENGINE, coach(axles=12), wagon(piped=False)], "30"),
        ([ENGINE, coach(axles=13), wagon(piped=False)], "None not_piped@99"),
        ([railcar(), coach(class_y=True, axles=4, passengers=False, piped=False)], "30"),
        ([railcar(), coach(class_y=True, axles=5, passengers=False, piped=False)], "None not_piped@99"),
    ],
)
def test_the_brake_pipe_is_judged_by_the_railways_own_paragraph(vehicles, expected):
    assert outcome(toj(*vehicles, guard=False)) == expected


def test_one_man_on_a_steam_locomotive_needs_no_dead_mans_handle():
    steam, diesel = (engine(one_man=True, traction=traction) for traction in ("steam", "diesel"))
    assert toj(steam, BRAKED, dead_mans_handle=False, at_origin=True).ok
    assert outcome(toj(diesel, BRAKED, dead_mans_handle=False, at_origin=True)) == "None no_dead_mans_handle@44:3"


@pytest.mark.clause("toj-1950 40:11/consult")
def test_the_dispatcher_is_consulted_about_an_underbraked_goods_train_if_it_delays():
    weak = {"brake_percentage": 90, "reduced_speed": 20, "reduced_percentage": 50}
    notes = [note for vehicle in (BRAKED, COACH) for note in toj(ENGINE, vehicle, **weak).notes]
    assert [note.rule.place for note in notes if note.code == "tell_dispatcher"] == ["40:11", "40:2"]


@pytest.mark.parametrize(
    "vehicles", [[railcar()] * 9, [ENGINE, railcar()], [ENGINE, railcar(working=False), engine(banker=True)]]
)
def test_the_findings_use_the_railways_word_for_a_railcar(vehicles):
    said = " ".join(finding.detail.sv for finding in toj(*vehicles).findings).lower()
    assert "rälsbuss" in said and "motorvagn" not in said and "litt y" not in said


@pytest.mark.clause("toj-1950 68:2/report", "toj-1950 tvillingbussar:2/drivers", "toj-1950 tvillingbussar:3/tests")
@pytest.mark.clause("toj-1950 bilaga/list")
def test_the_notes_for_a_slight_flat_a_twin_railcar_and_a_diesel():
    assert "report_flat" in {note.code for note in toj(ENGINE, wagon(wheel_flat_cm=3)).notes}
    assert "twin_railcars" in {note.code for note in toj(*TWIN).notes}
    assert "extinguisher" in toj(engine(traction="diesel"), BRAKED).notes[-1].detail.en
