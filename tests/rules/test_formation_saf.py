from functools import partial

import pytest

from tests.rules.formation_trains import BRAKED, COACH, ENGINE, UNBRAKED, coach, engine, outcome, verdict, wagon

saf = partial(verdict, "saf-1915")
GRADIENTS = (10, 12, 16, 18, 20, 25)
TABLE = {30: (14, 16, 21, 23, 25, 30), 35: (16, 19, 23, 26, 28, 34), 40: (19, 21, 26, 29, 31, 37)}
HAND, OPEN, PLOUGH = wagon(brake_type="hand"), wagon(cargo=("flammable_open",)), wagon(kind="snowplough")
PLOUGHING = {"purpose": "snowplough", "extra": True, "clear_daylight": True}


def fifty_load_axles(percentage):
    """Each empty braked axle is one per cent of this train."""
    half = partial(wagon, axles=1, loaded=False)
    whole, odd = divmod(percentage, 2)
    unbraked = [wagon(axles=50 - whole - odd, braked=False), *[half(braked=False)] * odd]
    return [ENGINE, *unbraked, wagon(axles=whole), *[half()] * odd]


@pytest.mark.clause("saf-1915 33:1/table", "saf-1915 33:2/next-greater")
@pytest.mark.parametrize("speed", TABLE)
@pytest.mark.parametrize("column", range(6))
def test_every_cell_of_the_brake_table_from_both_sides(speed, column):
    gradient, share = GRADIENTS[column], TABLE[speed][column]
    enough = saf(*fifty_load_axles(share), speed=speed, gradient=gradient)
    assert (enough.ok, enough.load_axles, enough.required_percentage) == (True, 50, share)
    short = saf(*fifty_load_axles(share - 1), speed=speed, gradient=gradient)
    assert outcome(short) == f"{speed - 5 if speed > 30 else None} too_few_brakes@33:1"
    just_above_the_last = saf(ENGINE, BRAKED, speed=speed - 4, gradient=(0, *GRADIENTS)[column] + 0.1)
    assert just_above_the_last.required_percentage == share


@pytest.mark.clause("saf-1915 42/speed")
def test_nothing_is_read_beyond_the_table():
    steep, fast = saf(ENGINE, BRAKED, gradient=25.1), saf(ENGINE, BRAKED, speed=41)
    assert (outcome(steep), steep.required_percentage) == ("None outside_table@33:2", None)
    assert (outcome(fast), fast.required_percentage) == ("40 too_fast@42", None)


@pytest.mark.clause("saf-1915 33:1/load-axles")
def test_only_empty_goods_and_luggage_axles_count_half():
    empty = [wagon(kind=kind, loaded=False) for kind in ("goods", "luggage", "passenger")]
    answer = saf(ENGINE, engine(working=False, braked=False), *empty)
    assert (answer.axles, answer.load_axles, answer.brake_axles) == (9, 7, 4)


def test_an_underbraked_train_gets_its_s10_and_is_told_what_it_lacks():
    answer = saf(ENGINE, *[UNBRAKED] * 8, BRAKED, BRAKED, gradient=12)
    (finding,), (order,) = answer.findings, answer.orders
    assert finding.vehicles == tuple(range(1, 9))
    assert finding.detail.en.startswith("Vehicles 2–9: ") and "Add 0.5 " in finding.detail.en
    assert (order.form, order.speed, order.text.sv) == ("S10", 35, "Tågets sth är 35 km/tim.")


def test_a_rule_that_the_book_lacks_is_cited_from_1968():
    (finding,) = saf(ENGINE, wagon(wheel_flat_cm=10)).findings
    assert (str(finding.rule), finding.max_speed) == ("Säo 1968 § 43:5", 15)


@pytest.mark.clause("saf-1915 28/damaged", "saf-1915 32/axles", "saf-1915 33:1/table", "saf-1915 34/reserve")
@pytest.mark.clause("saf-1915 34/hand-braked-part", "saf-1915 34/unbraked-tail", "saf-1915 34/protective-vehicle")
@pytest.mark.clause("saf-1915 34/flammable", "saf-1915 34/long-goods", "saf-1915 34/gauge")
@pytest.mark.clause("saf-1915 34/dead-locomotive", "saf-1915 34/plough", "saf-1915 34/last", "saf-1915 34/works")
@pytest.mark.clause("saf-1915 35/front", "saf-1915 35/two-engines", "saf-1915 36/crew", "saf-1915 37/tail-signal")
@pytest.mark.parametrize(
    ("vehicles", "train", "expected"),
    [
        ([ENGINE], {}, "40"),
        ([ENGINE, wagon(weight=None, brake_weight=None)], {}, "40"),
        ([ENGINE, BRAKED], {"gradient": None}, "None figure_needed@33:2"),
        ([ENGINE, ENGINE, wagon(axles=60)], {}, "40"),
        ([ENGINE, wagon(axles=61, loaded=False)], {}, "None too_many_axles@32"),
        ([ENGINE, *[BRAKED] * 3, wagon(axles=6, braked=False)], {}, "40"),
        ([ENGINE, *[BRAKED] * 3, wagon(axles=7, braked=False, loaded=False)], {}, "None unbraked_tail@34"),
        ([ENGINE, wagon(axles=4, braked_axles=3), *[UNBRAKED] * 3], {}, "None unbraked_tail@34"),
        ([ENGINE, UNBRAKED], {}, "None too_few_brakes@33:1"),
        ([ENGINE, UNBRAKED], {"purpose": "snowplough", "gradient": 30}, "40"),
        ([ENGINE, *[BRAKED] * 9, *[UNBRAKED] * 9, HAND], {}, "35 too_few_brakes@34"),
        ([ENGINE, *[BRAKED] * 9, *[UNBRAKED] * 8, HAND], {}, "40"),
        ([ENGINE, *[wagon(screw_brake=False)] * 4, BRAKED], {}, "40"),
        ([ENGINE, *[wagon(screw_brake=False)] * 5, BRAKED], {}, "None too_few_screw_brakes@34"),
        ([ENGINE, coach(axles=20)], {}, "40"),
        ([ENGINE, coach(axles=21)], {}, "None protective_space@34"),
        ([ENGINE, coach(axles=21, front_closed=True)], {}, "40"),
        ([ENGINE, BRAKED, coach(axles=21)], {}, "40"),
        ([ENGINE, wagon(axles=12), OPEN], {}, "40"),
        ([ENGINE, wagon(axles=11), OPEN], {}, "None too_near_locomotive@34"),
        ([engine(traction="diesel"), OPEN], {}, "40"),
        ([engine(traction="diesel"), OPEN, wagon(cargo=("lit_stove",))], {}, "None too_near_locomotive@34"),
        ([ENGINE, wagon(cargo=("long",)), COACH], {}, "None next_to_passengers@34"),
        ([ENGINE, wagon(cargo=("long",)), coach(passengers=False)], {}, "None next_to_passengers@34"),
        ([ENGINE, wagon(out_of_gauge=True)], {}, "None permit_needed@34"),
        ([ENGINE, wagon(out_of_gauge=True, permit=True)], {}, "40"),
        ([ENGINE, wagon(damaged=True)], {}, "None permit_needed@28"),
        ([ENGINE, BRAKED, engine(working=False)], {}, "None locomotive_place@34"),
        ([ENGINE, BRAKED, engine(working=False)], {"purpose": "works"}, "40"),
        ([ENGINE, BRAKED, engine(working=False, damaged=True, permit=True)], {}, "40"),
        ([ENGINE, COACH, wagon(kind="snowplough", permit=True)], {}, "None must_run_last@34"),
        ([ENGINE, PLOUGH, BRAKED], {}, "None must_run_last@34 permit_needed@34"),
        ([PLOUGH, ENGINE], {"purpose": "snowplough", "clear_daylight": True}, "None locomotive_place@35"),
        ([PLOUGH, ENGINE], PLOUGHING, "40"),
        ([PLOUGH, ENGINE], PLOUGHING | {"clear_daylight": False}, "None locomotive_place@35"),
        ([PLOUGH, ENGINE, COACH], PLOUGHING, "None snowplough_place@34"),
        ([ENGINE] * 3, {}, "None too_many_locomotives@35"),
        ([BRAKED], {}, "None no_locomotive@35"),
        ([engine(one_man=True)], {}, "None crew_missing@36"),
        ([ENGINE, BRAKED], {"guard": False}, "None crew_missing@36"),
        ([ENGINE, BRAKED], {"tail_signal": False}, "None no_tail_signal@37"),
        ([engine(kind="railcar")], {"tail_signal": False}, "None no_tail_signal@37"),
        ([ENGINE], {"tail_signal": False, "guard": False}, "40"),
    ],
)
def test_each_limit_from_both_sides(vehicles, train, expected):
    assert outcome(saf(*vehicles, **train)) == expected
