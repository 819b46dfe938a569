"""What each crew, supervisor and station must have signed for, and meets."""

import pytest

from tests.judge.diary import EAST, Diary
from tests.support.railway import DAY, train

both_ways = pytest.mark.parametrize("safe", [True, False])
ONE = train("1", "A 09:00, B 09:15-09:20, C 09:35-09:36, D 09:50")
TWO = train("2", "D 08:45, C 09:00-09:01, B 09:16-09:21, A 09:36")


@both_ways
def test_a_restriction_needs_an_order_even_if_none_was_issued(safe):
    d = Diary(EAST)
    d.order("S10", d.restriction("BC"), crew="1")
    wording = d.restriction("AB")
    if safe:
        d.order("S10", wording, crew="1")
    d.out("1", "AB")
    assert d.kinds == ["unsigned"] * (not safe)


@pytest.mark.parametrize(("start", "kinds"), [("09:10", ["unsigned"]), ("09:20", [])])
def test_a_planned_restriction_counts_if_it_begins_before_the_train_is_in(start, kinds):
    d = Diary(EAST)
    d.restriction("AB", start)
    d.run("1", "AB")
    assert d.kinds == kinds


def test_an_order_holds_its_train_where_it_is_handed_over():
    d = Diary(EAST)
    d.order("S11", "Stanna vid bron.", crew="1", at="B", signed=False)
    d.run("1", "AB")
    assert d.kinds == []
    d.out("1", "BC")
    assert d.kinds == ["unsigned"]


@pytest.mark.parametrize(("told", "kinds"), [("opposite", []), ("usual", ["unsigned"]), ("", ["unsigned"])])
def test_an_s7_must_name_the_right_track(told, kinds):
    d = Diary(EAST, double="AB")
    d.single_line("AB")
    if told:
        d.order("S7", f"The train takes the {told} track.", crew="1")
    d.out("1", "AB")
    assert d.kinds == kinds


@both_ways
@pytest.mark.parametrize("form", ["S4", "timetable"])
def test_every_station_signs_for_a_new_train_also_one_that_was_never_asked(form, safe):
    d = Diary(EAST | {"kind": "extra" if form == "S4" else "ordinary"})
    d.order(form, "Train 1 runs.", stations="ABC" if safe else "AC", crew="1")
    d.out("1", "AB")
    assert d.kinds == ["unsigned"] * (not safe)


@pytest.mark.parametrize(("told", "kinds"), [("keeper", []), ("crew", []), ("", ["unsigned"])])
def test_a_keeper_is_told_of_an_extra_or_its_crew_that_he_is_not(told, kinds):
    d = Diary(EAST | {"kind": "extra"})
    d.network["sections"][0]["crossings"] = [{"name": "Byvägen", "kind": "keeper", "keeper": "al"}]
    d.order("S4", "Train 1 runs.", stations="ABC", crew="1")
    d.order("notice", "To the keeper at Byvägen:\nExtra train 1 A–B.", people=["al"], signed=told == "keeper")
    if told == "crew":
        d.order("S10", "The keeper at Byvägen has not been told of the train.", crew="1")
    d.out("1", "AB")
    assert d.kinds == kinds


@both_ways
@pytest.mark.parametrize("book", ["sao-1968", "saf-1915", "sao-early", "toj-1950", "signals-1800s"])
def test_a_station_on_the_way_signs_the_s1(safe, book):
    d = Diary(EAST, rulebook=book)
    d.started("vehicles", "ABC", stations="ABC" if safe else "AC")
    assert d.kinds == ["unsigned"] * (not safe)


@both_ways
def test_a_train_waits_at_its_booked_meet(safe):
    d = Diary(ONE, TWO)
    if safe:
        d.run("2", "DC", "CB")
    d.run("1", "AB", "BC")
    assert d.kinds == ["meet"] * (not safe)


@both_ways
def test_a_crew_that_meets_an_extra_has_an_s9(safe):
    d = Diary(ONE, TWO | {"kind": "extra"})
    d.order("S4", "The train meets train 1 at B.", stations="ABCD", crew="2")
    if safe:
        d.order("S9", "Train 1 meets extra train 2 at B.", crew="1")
    d.run("2", "DC", "CB")
    d.run("1", "AB", "BC")
    assert d.kinds == ["unsigned"] * (not safe)


@both_ways
def test_a_meet_falls_away_only_with_its_s9(safe):
    d = Diary(ONE, TWO)
    d.order("S5", f"Train 2 is cancelled on {DAY}.", stations="BD", trains="2")
    d.write("run_cancelled", trains="2", date=DAY)
    if safe:
        d.order("S9", "Train 1 does not meet train 2 at B; the meet falls away.", crew="1")
    d.run("1", "AB", "BC")
    assert d.kinds == ["meet"] * (not safe)


@pytest.mark.parametrize(
    ("fault", "kinds"), [("", []), ("unreleased", ["meet"]), ("no S9", ["meet"]), ("struck", ["struck"])]
)
def test_a_train_passes_its_old_meeting_place_only_on_hold_release_and_s9(fault, kinds):
    d = Diary(ONE, TWO)
    hold = d.order("hold", "Hold train 2 at C.", stations="C")
    pair = {"held": "2", "advancing": "1", "old_station": "B", "station": "C"}
    change = d.row("meet-changes", kind="meet", date=DAY, hold_order=hold, **pair)
    if fault == "struck":
        d.strike(d.signature)
    if fault != "unreleased":
        d.write("meet_changed", "The meet has moved to C", meet_change=change)
    if fault != "no S9":
        d.order("S9", "Train 1 meets train 2 at C instead of at B.", crew="1")
    d.run("1", "AB", "BC")
    assert d.kinds == kinds


@pytest.mark.parametrize(("told", "kinds"), [("B", []), ("C", ["meet"])])
def test_an_edit_of_the_line_must_leave_the_meets_where_the_orders_have_them(told, kinds):
    d = Diary(ONE, TWO | {"kind": "extra"})
    d.order("S4", f"The train meets train 1 at {told}.", stations="ABCD", crew="2")
    d.write("line_changed", "The details of B are changed", "B")
    assert d.kinds == kinds


@both_ways
def test_an_order_for_tonights_run_was_meant_for_the_train_only_if_that_was_under_way(safe):
    d = Diary(EAST)
    d.run("1", *["AB"] * (not safe))
    d.day = "2027-06-06"
    d.order("S10", "Sth 10 över bron.", crew="1", at="A", signed=False)
    d.run("1", *["AB"] * safe, "BC")
    assert d.kinds == ["unsigned"] * (not safe)
