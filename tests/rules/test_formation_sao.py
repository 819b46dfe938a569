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

sao = partial(verdict, "sao-1968")
SPEEDS = (30, 40, 50, 60, 70, 90, 100, 130)
AXLES = {
    "S": (68, 68, 68, 68, 68, 68, 68, 68),
    "P": (140, 120, 100, 80, 70, 70, 68, 0),
    "P goods": (140, 120, 100, 100, 100, 100, 68, 0),
    "G": (180, 180, 140, 120, 120, 0, 0, 0),
    "M": (210, 210, 210, 210, 0, 0, 0, 0),
    "Ö": (80, 60, 60, 60, 0, 0, 0, 0),
    "narrow": (140, 120, 100, 80, 70, 60, 0, 0),
}
NARROW, FAST = {"gauge": "narrow"}, {"speed": 100}
BARRIER = [BRAKED] * 3
ELECTRIC, TRAILER = engine(traction="electric"), coach(class_y=True, braked=False, passengers=False)
GAS, PETROL, HAY = (wagon(cargo=(cargo,)) for cargo in ("gas", "flammable_liquid", "flammable_open"))
POWDER, RAILS = wagon(cargo=("explosive_c",), roller_bearings=True, braked=False), wagon(cargo=("long_rails",))
BAR = wagon(bar_coupled=True, braked=False)


@pytest.mark.clause("sao-1968 41:1/axles")
@pytest.mark.parametrize("row", AXLES)
@pytest.mark.parametrize("column", range(8))
def test_every_cell_of_the_axle_table_from_both_sides(row, column):
    train = NARROW if row == "narrow" else {"brake_group": row[0]}
    most, last = AXLES[row][column], wagon(axles=1, passengers=row != "P goods")
    for speed in ((0, *SPEEDS)[column] + 1, SPEEDS[column]):
        if most:
            assert sao(ENGINE, *[wagon(axles=1)] * (most - 1), last, speed=speed, **train).ok
        axles = max(most + 1, 2)
        slower = max((s for s, cell in zip(SPEEDS, AXLES[row], strict=True) if cell >= axles), default=None)
        answer = sao(ENGINE, *[wagon(axles=1)] * (axles - 1), last, speed=speed, **train)
        assert outcome(answer) == f"{slower} too_many_axles@41:1"


@pytest.mark.clause("sao-1968 40:3/unbraked-weight")
@pytest.mark.parametrize(
    ("gauge", "speed", "tonnes", "slower"),
    [
        ("standard", 60, 90, None),
        ("standard", 61, 65, 60),
        ("standard", 90, 65, 60),
        ("narrow", 40, 60, None),
        ("narrow", 41, 45, 40),
        ("narrow", 60, 45, 40),
    ],
)
def test_unbraked_weight_last(gauge, speed, tonnes, slower):
    tail = [wagon(braked=False, weight=tonnes - 1), *[wagon(braked=False, weight=0.1)] * 10]
    assert sao(ENGINE, *tail, gauge=gauge, speed=speed).ok
    over = sao(ENGINE, *tail, wagon(braked=False, weight=0.1), gauge=gauge, speed=speed)
    assert outcome(over) == f"{slower} unbraked_tail@40:3"


@pytest.mark.clause("sao-1968 42/space")
@pytest.mark.parametrize(
    ("gauge", "low", "high", "tonnes"),
    [
        ("standard", 41, 60, 400),
        ("standard", 61, 80, 200),
        ("standard", 81, 100, 100),
        ("narrow", 41, 60, 150),
        ("narrow", 61, 80, 75),
    ],
)
def test_every_cell_of_the_protective_space_table(gauge, low, high, tonnes):
    for speed in (low, high):
        run = partial(sao, ENGINE, gauge=gauge, speed=speed, brake_percentage=0)
        heavy = partial(coach, weight=tonnes + 0.1)
        assert run(coach(weight=tonnes)).ok
        assert outcome(run(heavy())) == outcome(run(heavy(front_closed=True))) == f"{low - 1} protective_space@42"
        assert run(heavy(collision_safe=True)).ok and run(heavy(axles=4, front_closed=True)).ok
        assert run(BRAKED, heavy()).ok


@pytest.mark.clause("sao-1968 40:1/groups")
@pytest.mark.parametrize(
    ("brakes", "group"),
    [
        ("S", "S"),
        ("SPPP", "P"),
        ("SSSPPP", "S"),
        ("SSSPPPP", "Ö"),
        ("PPG", "P"),
        ("PPPGG", "Ö"),
        ("PPPPSG", "Ö"),
        ("PG", "G"),
        ("MMG", "M"),
        ("MMMGG", "Ö"),
    ],
)
def test_the_brake_group_follows_the_brakes_and_a_change_is_an_s11(brakes, group):
    answer = sao(ENGINE, *[wagon(brake_type=kind) for kind in brakes])
    assert answer.brake_group == group
    assert [(order.form, order.rule.place) for order in answer.orders] == ([] if group == "P" else [("S11", "40:1")])


@pytest.mark.clause("sao-1968 43:1/loose-coupling", "sao-1968 43:13/speed", "sao-1968 43:14/speed")
@pytest.mark.clause("sao-1968 43:15/speed", "sao-1968 43:16/speed", "sao-1968 43:17/wheelbase")
@pytest.mark.clause("sao-1968 43:18/bar-coupled", "sao-1968 43:19/transporter", "sao-1968 43:20/ore")
@pytest.mark.clause("sao-1968 43:21/speed", "sao-1968 43:22/speed", "sao-1968 43:23/speed")
@pytest.mark.clause("sao-1968 43:24/service-wagon", "sao-1968 43:25/speed")
@pytest.mark.parametrize(
    ("fields", "train", "speed", "point"),
    [
        ({"unmarked": True, "kind": "luggage"}, {}, 90, "15"),
        ({"unmarked": True}, {}, 70, "16"),
        ({"unmarked": True, "service": True}, {}, 40, "16"),
        ({"max_speed": 55}, {}, 55, "16"),
        ({"unmarked": True, "kind": "passenger"}, NARROW, 60, "22"),
        ({"unmarked": True}, NARROW, 40, "23"),
        ({"unmarked": True, "service": True, "permit": True}, NARROW, 40, "24"),
        ({"transporter": True, "max_speed": 25}, NARROW, 25, "25"),
        ({"loose_coupling": True}, NARROW, 40, "1"),
        ({"kind": "locomotive", "working": False, "max_speed": 45}, {}, 45, "8"),
        ({"cargo": ("flammable_open",)}, {}, 70, "13"),
        ({"cargo": ("flammable_open",)}, NARROW, 40, "13"),
        ({"cargo": ("long",)}, {}, 70, "14"),
        ({"cargo": ("long",)}, NARROW, 40, "14"),
        ({"wheelbase_m": 4.99}, {}, 70, "17"),
        ({"bar_coupled": True, "braked": False}, {}, 50, "18"),
        ({"transporter": True}, {}, 60, "19"),
        ({"transporter": True, "loaded": False}, {}, 70, "19"),
        ({"ore_load": 14.5}, {}, 60, "20"),
        ({"ore_load": 14.6}, {}, 50, "20"),
        ({"special": True, "max_speed": 30}, {}, 30, "21"),
    ],
)
def test_vehicle_speeds(fields, train, speed, point):
    assert sao(ENGINE, wagon(**fields), speed=speed, **train).ok
    assert outcome(sao(ENGINE, wagon(**fields), speed=speed + 1, **train)) == f"{speed} vehicle_speed@43:{point}"


@pytest.mark.clause("sao-1968 39:1/foreign", "sao-1968 40:2/brake-weight", "sao-1968 40:3/last-air-braked")
@pytest.mark.clause("sao-1968 40:3/passengers", "sao-1968 40:4/railcar-brakes", "sao-1968 41:2/railcar-axles")
@pytest.mark.clause("sao-1968 43:2/buffers", "sao-1968 43:3/axle-load", "sao-1968 43:4/gauge")
@pytest.mark.clause("sao-1968 43:5/short-flat", "sao-1968 43:5/damage", "sao-1968 43:7/place")
@pytest.mark.clause("sao-1968 43:7/axles-in-a-row", "sao-1968 43:7/electrics", "sao-1968 43:8/class-y")
@pytest.mark.clause("sao-1968 43:10/wagon", "sao-1968 43:10/class-c", "sao-1968 43:11/gas")
@pytest.mark.clause("sao-1968 43:12/flammable-liquid", "sao-1968 43:13/place", "sao-1968 43:14/place")
@pytest.mark.clause("sao-1968 43:18/bar-coupled", "sao-1968 43:19/transporter", "sao-1968 43:21/speed")
@pytest.mark.clause("sao-1968 43:24/service-wagon", "sao-1968 43:25/speed", "sao-1968 44:2/leading")
@pytest.mark.clause("sao-1968 45:1/tail-signal")
@pytest.mark.parametrize(
    ("vehicles", "train", "expected"),
    [
        ([ENGINE, wagon(weight=70, brake_weight=6)], {"brake_percentage": 30}, "40"),
        ([ENGINE, wagon(weight=70, brake_weight=5.9)], {"brake_percentage": 30}, "None too_few_brakes@40:2"),
        (
            [ENGINE, wagon(weight=50, braked=False, brake_weight=50)],
            {"brake_percentage": 31},
            "None too_few_brakes@40:2",
        ),
        ([ENGINE], {"brake_percentage": 90, "reduced_speed": 30, "reduced_percentage": 80}, "30 too_few_brakes@40:2"),
        ([ENGINE], {"brake_percentage": 90, "reduced_speed": 30, "reduced_percentage": 81}, "None too_few_brakes@40:2"),
        ([ENGINE], {"brake_percentage": 90, "reduced_speed": 40, "reduced_percentage": 80}, "None too_few_brakes@40:2"),
        ([ENGINE], {"brake_percentage": None}, "None figure_needed@40:2"),
        ([ENGINE, wagon(weight=None)], {}, "None figure_needed@40:2"),
        ([ENGINE, BRAKED], {"brake_group": None}, "None figure_needed@41:1"),
        ([ENGINE, BRAKED], {"brake_group": "S", "speed": 131}, "130 too_many_axles@41:1"),
        ([ENGINE, UNBRAKED], {"speed": 91}, "90 unbraked_tail@40:3"),
        ([ENGINE, BRAKED, wagon(brake_type="hand")], NARROW | {"speed": 61}, "60 unbraked_tail@40:3"),
        ([ENGINE, wagon(brake_type="hand", axles=61)], {}, "30 too_many_axles@41:1"),
        ([ENGINE, wagon(braked=False, piped=False)], {}, "40"),
        ([ENGINE, wagon(braked=False, piped=False)], {"guard": False}, "None not_piped@40:3"),
        ([ENGINE, coach(braked=False), BRAKED], {}, "40"),
        ([ENGINE, coach(braked=False), UNBRAKED], {}, "None unbraked_passengers@40:3"),
        ([ENGINE, COACH], {"brake_group": "S", "speed": 101}, "100 protective_space@42"),
        ([railcar()] * 8, {"brake_percentage": None}, "40"),
        ([railcar()] * 7 + [railcar(axles=5)], {}, "None too_many_axles@41:2"),
        ([railcar(braked_axles=2)], {}, "40"),
        ([railcar(axles=5, braked_axles=2)], {}, "None too_few_brakes@40:4"),
        ([railcar(), TRAILER], {}, "40"),
        ([railcar(), TRAILER, TRAILER], {}, "None unbraked_tail@40:4"),
        ([railcar(), coach(class_y=True, braked=False)], {}, "None unbraked_tail@40:4"),
        ([railcar(braked_axles=1), railcar()], {}, "None unbraked_tail@40:4"),
        ([ENGINE, railcar(working=False)], {}, "None class_y_mixed@43:8"),
        ([engine(buffer_height_mm=1000), wagon(buffer_height_mm=1125)], {}, "40"),
        ([engine(buffer_height_mm=1000), wagon(buffer_height_mm=1126)], {}, "None buffer_height@43:2"),
        ([ENGINE, *[coach(gangway=True, buffer_height_mm=mm) for mm in (1000, 915)]], {}, "40"),
        ([ENGINE, *[coach(gangway=True, buffer_height_mm=mm) for mm in (1000, 914)]], {}, "None buffer_height@43:2"),
        ([engine(buffer_height_mm=700), wagon(buffer_height_mm=780)], NARROW, "40"),
        ([engine(buffer_height_mm=700), wagon(buffer_height_mm=781)], NARROW, "None buffer_height@43:2"),
        ([ENGINE], {"axle_load_limit": 10}, "40"),
        ([ENGINE], {"axle_load_limit": 9.9}, "None permit_needed@43:3"),
        ([ENGINE, wagon(foreign=True, out_of_gauge=True)], {}, "None permit_needed@39:1 permit_needed@43:4"),
        ([ENGINE, wagon(foreign=True, out_of_gauge=True, damaged=True, permit=True)], {}, "40"),
        ([ENGINE, wagon(damaged=True)], {}, "None permit_needed@43:5"),
        ([ENGINE, wagon(wheel_flat_cm=3.9, wheelbase_m=5)], FAST, "100"),
        ([ENGINE, wagon(wheel_flat_cm=4)], FAST, "60 wheel_flat@43:5"),
        ([ENGINE, wagon(wheel_flat_cm=9)], FAST | {"temperature": -10}, "60 wheel_flat@43:5"),
        ([ENGINE, wagon(wheel_flat_cm=9)], {"temperature": -10.1}, "15 wheel_flat@43:5"),
        ([ENGINE, wagon(wheel_flat_cm=9.1)], {}, "15 wheel_flat@43:5"),
        ([BRAKED], {}, "None no_locomotive@44:2"),
        ([ENGINE, BRAKED, ENGINE], {}, "None locomotive_place@43:7"),
        ([BRAKED, railcar(class_y=False)], {}, "None locomotive_place@43:7"),
        ([COACH, railcar(class_y=False)], {}, "40"),
        ([ENGINE, BRAKED, engine(banker=True)], {}, "40"),
        ([ENGINE, BAR, engine(banker=True)], {}, "None banker_not_allowed@37:3 must_run_last@43:18"),
        ([ELECTRIC] * 2, {}, "40"),
        ([ELECTRIC] * 3, {}, "None too_many_locomotives@43:7"),
        ([ENGINE, engine(axles=6, tender_axles=3)], {"locomotive_axle_limit": 6}, "40"),
        (
            [ENGINE, wagon(axles=13), engine(multiple=True)],
            {"locomotive_axle_limit": 5},
            "None too_many_locomotives@43:7",
        ),
        ([ENGINE, wagon(axles=14), engine(multiple=True)], {"locomotive_axle_limit": 5}, "40"),
        ([ENGINE, engine(working=False)], {}, "None figure_needed@43:8"),
        ([ENGINE, wagon(special=True)], {}, "None figure_needed@43:21"),
        ([ENGINE, wagon(transporter=True)], NARROW, "None figure_needed@43:25"),
        ([ENGINE, COACH, *BARRIER, POWDER, POWDER, *BARRIER], {}, "40"),
        ([ENGINE, *BARRIER, POWDER, *BARRIER, COACH], {}, "None ahead_of_passengers@43:10"),
        ([ENGINE, BRAKED, BRAKED, POWDER, *BARRIER], {}, "None barrier_wagons@43:10"),
        ([ENGINE, wagon(cargo=("explosive_e",))], {}, "None roller_bearings@43:10"),
        ([ENGINE, wagon(cargo=("explosive_b",), brake_type="hand")], NARROW, "None brake_not_allowed@43:10"),
        ([ENGINE, *BARRIER, *[GAS] * 5, *BARRIER], NARROW, "40"),
        ([ENGINE, *BARRIER, *[GAS] * 6, *BARRIER], NARROW, "None too_many_wagons@43:11"),
        ([ENGINE, *BARRIER, GAS, BRAKED, BRAKED], {}, "None barrier_wagons@43:11"),
        ([ENGINE, *BARRIER, GAS, *BARRIER, COACH], {}, "None not_with_passengers@43:11"),
        ([ENGINE, PETROL, *BARRIER, COACH], {}, "40"),
        ([ENGINE, PETROL, BRAKED, BRAKED, wagon(staffed=True)], {}, "None barrier_wagons@43:12"),
        ([ENGINE, *[BRAKED] * 12, HAY, BRAKED], {}, "40"),
        ([ENGINE, *[BRAKED] * 11, HAY, BRAKED], {}, "None too_near_locomotive@43:13"),
        ([ELECTRIC, *BARRIER, HAY], FAST, "100"),
        ([ELECTRIC, BRAKED, BRAKED, HAY], {}, "None too_near_locomotive@43:13"),
        ([ENGINE, COACH, BRAKED, RAILS], {"speed": 51}, "50 vehicle_speed@43:14"),
        ([ENGINE, RAILS, COACH], {}, "None must_run_last@43:14 next_to_passengers@43:14"),
        ([ENGINE, COACH, BAR], {}, "None must_run_last@43:18"),
        ([ENGINE, wagon(bar_coupled=True)], {}, "None brake_not_allowed@43:18"),
        ([ENGINE, wagon(transporter=True), wagon(weight=250)], {}, "40"),
        ([ENGINE, wagon(transporter=True), wagon(weight=250.1)], {}, "None transporter_place@43:19"),
        (
            [ENGINE, wagon(service=True, unmarked=True), COACH],
            NARROW,
            "None must_run_last@43:24 not_with_passengers@43:24 permit_needed@43:24",
        ),
        ([engine(one_man=True)], {"speed": 41, "dead_mans_handle": False}, "40 no_dead_mans_handle@44:3"),
        ([ENGINE], {"brake_tested": False, "tail_signal": False}, "None no_brake_test@45:3 no_tail_signal@45:1"),
    ],
)
def test_each_limit_from_both_sides(vehicles, train, expected):
    assert outcome(sao(*vehicles, **train)) == expected


def test_explosives_and_a_changed_crew_are_s11_orders():
    load = wagon(cargo=("explosive_b",), roller_bearings=True, name="G 512")
    explosives, crew = sao(ENGINE, load, crew_changed=True, guard=False).orders
    assert (explosives.form, crew.form) == ("S11", "S11")
    assert explosives.text.sv.startswith("Fordon 2 (G 512): Tåget medför explosiv vara av transportklass B")
    assert "without a guard" in crew.text.en


def test_a_train_that_may_not_run_gets_no_orders():
    assert sao(ENGINE, POWDER).orders == ()


@pytest.mark.clause("sao-1968 43:5/to-the-examiner")
def test_a_wheel_flat_is_an_order_even_below_its_speed():
    answer = sao(ENGINE, wagon(wheel_flat_cm=5))
    (order,) = answer.orders
    assert answer.ok and (order.form, order.speed) == ("S10", None) and "25–35" in order.text.en


def test_figures_that_were_left_out_are_asked_for_without_holding_the_train():
    answer = sao(ENGINE, ENGINE, BRAKED, speed=71)
    assert answer.ok and {(note.code, note.vehicles) for note in answer.notes} == {
        ("figure_needed", (0, 1)),
        ("check_marking", (2,)),
    }


def test_the_drivers_statement_includes_the_locomotive():
    answer = sao(ENGINE, BRAKED, UNBRAKED)
    assert (answer.train_weight, answer.brake_weight, answer.available_percentage, answer.axles) == (54, 36, 66, 4)


@pytest.mark.parametrize("rulebook", ["sao-early", "signals-1800s", "toj-1950"])
def test_a_silent_book_takes_the_1968_rule_and_citation(rulebook):
    (finding,) = verdict(rulebook, ENGINE, *[BRAKED] * 52, speed=50).findings
    assert (str(finding.rule), finding.max_speed, finding.vehicles) == ("Säo 1968 § 41:1", 40, (51, 52))


def test_only_the_finding_that_sets_the_speed_says_that_the_train_may_run():
    answer = verdict("sao-1968", ENGINE, wagon(max_speed=30), wagon(max_speed=35))
    assert ["may run at" in finding.detail.en for finding in answer.findings] == [True, False]


@pytest.mark.clause("sao-1968 43:5/speed-to-avoid")
@pytest.mark.parametrize("book", ["sao-1968", "saf-1915"])
def test_a_wheel_flat_is_never_passed_at_a_speed_to_avoid(book):
    flat = wagon(wheel_flat_cm=6)
    allowed = [verdict(book, ENGINE, flat, speed=speed).max_speed for speed in (24, 25, 30, 35, 36)]
    assert allowed == [24, 20, 20, 20, 36]
    (order,) = verdict(book, ENGINE, flat, wagon(max_speed=30)).orders
    assert order.speed == 20


@pytest.mark.clause("sao-1968 40:3/pipe")
def test_the_brake_pipe_ends_at_the_first_vehicle_that_is_not_on_it():
    gap = wagon(braked=False, piped=False)
    assert outcome(sao(ENGINE, gap, UNBRAKED, guard=False)) == "None not_piped@40:3"
    assert outcome(sao(ENGINE, gap, COACH)) == "None unbraked_passengers@40:3"


def test_a_brake_of_unstated_type_does_not_hide_the_others():
    assert sao(ENGINE, BRAKED, *[wagon(brake_type="G")] * 3).brake_group == "G"


@pytest.mark.clause("sao-1968 43:8/dead-engine")
def test_the_s10_for_a_dead_engine_says_that_it_is_in_the_train():
    (order,) = sao(ENGINE, BRAKED, engine(working=False, max_speed=30)).orders
    assert order.speed == 30 and "dragfordon medföljer" in order.text.sv


@pytest.mark.clause("sao-1968 40:2/consult")
def test_an_underbraked_train_reminds_of_the_consultation():
    answer = sao(ENGINE, brake_percentage=90, reduced_speed=30, reduced_percentage=80)
    assert [(note.code, note.rule.place) for note in answer.notes] == [("tell_dispatcher", "40:2")]


@pytest.mark.clause("sao-1968 43:10/brake-and-escort")
def test_the_notes_and_the_s11_for_explosives():
    answer = sao(ENGINE, *BARRIER, wagon(cargo=("explosive_c",), roller_bearings=True), *BARRIER)
    assert {note.code for note in answer.notes} == {"cut_out_brake", "explosives"}
    assert "escort" in answer.orders[0].text.en and "extinguisher" in answer.orders[0].text.en


@pytest.mark.clause("sao-1968 43:9/barrier-wagon")
@pytest.mark.parametrize(
    "cargo", ["flammable_liquid", "flammable_covered", "explosive_d", "radioactive", "lit_stove", "long"]
)
def test_what_a_barrier_wagon_may_not_carry(cargo):
    answer = sao(ENGINE, wagon(cargo=(cargo,)), BRAKED, BRAKED, GAS, *BARRIER)
    assert "barrier_wagons@43:11" in outcome(answer)
