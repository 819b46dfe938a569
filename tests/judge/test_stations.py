"""Two bodies at one station or junction."""

import pytest

from tests.judge.diary import BEHIND, EAST, WEST, Diary
from tests.support.railway import train

ENDS, STARTS = train("5", "A 08:00, B 08:15"), train("6", "B 08:45, A 09:00")


@pytest.mark.parametrize(
    ("then", "kinds"),
    [
        (lambda d: None, ["station"]),
        (lambda d: d.run("6", "BA"), []),
        (lambda d: d.standing("train_in_clear", "5", "B"), []),
        (lambda d: d.standing("train_in_clear", "6", "B"), []),
        (lambda d: d.strike(d.standing("train_in_clear", "5", "B")), ["station"]),
        (lambda d: [d.standing("train_stabled", number, "B") for number in "56"], []),
    ],
)
def test_a_train_that_ends_at_a_halt_is_there_until_something_is_reported(then, kinds):
    d = Diary(ENDS, STARTS, WEST, unstaffed="B")
    d.run("5", "AB")
    then(d)
    d.out("2", "CBA")
    assert d.kinds == kinds


@pytest.mark.parametrize(
    ("trains", "time", "kinds"),
    [([STARTS], "08:44", []), ([STARTS], "08:45", ["station"]), ([ENDS, STARTS], "09:00", [])],
)
def test_a_run_is_at_its_origin_when_due_unless_its_train_has_yet_to_come(trains, time, kinds):
    d = Diary(*trains, WEST, unstaffed="B")
    d.time = time
    d.out("2", "CBA")
    assert d.kinds == kinds


@pytest.mark.parametrize(("route", "kinds"), [("BXA", []), ("CXA", ["station"]), ("CXD", ["station"])])
def test_at_a_junction_on_double_track_only_the_two_main_tracks_are_known_not_to_cross(route, kinds):
    trains = train("1", "A 09:00, X 09:10, B 09:20"), train("2", "{} 09:00, {} 09:10, {} 09:20".format(*route))
    d = Diary(*trains, sections="AX XB XC XD", double="AX XB XC XD", unstaffed="X")
    d.out("1", "AXB")
    d.out("2", route)
    assert d.kinds == kinds


@pytest.mark.parametrize(("warned", "discipline"), [(True, "strict"), (False, "relaxed"), (True, "relaxed")])
def test_only_a_relaxed_railway_that_warns_may_send_two_trains_to_a_halt(warned, discipline):
    d = Diary(ENDS, train("8", "C 08:00, B 08:15"), unstaffed="B", discipline=discipline)
    d.out("5", "AB")
    d.out("8", "CB")
    if warned:
        d.warning("meet_at_unstaffed_station")
    assert d.kinds == ([] if warned and discipline == "relaxed" else ["station"])


@pytest.mark.parametrize(("unstaffed", "kinds"), [("B", ["station"]), ("", [])])
def test_vehicles_run_up_to_a_standing_train_only_where_a_master_lets_them_in(unstaffed, kinds):
    d = Diary(EAST, unstaffed=unstaffed)
    d.run("1", "AB")
    d.started("vehicles", "CB")
    assert d.kinds == kinds


def test_a_master_answers_for_his_tracks_between_trains_but_vehicles_may_not_pass_one():
    d = Diary(EAST, BEHIND)
    d.run("1", "AB")
    d.run("3", "AB", "BC")
    assert d.kinds == []
    d.started("vehicles", "ABC")
    assert d.kinds == ["station"]


@pytest.mark.parametrize(("number", "kinds"), [("1", ["station"]), ("5", [])])
def test_a_station_does_not_close_on_a_train_that_has_further_to_go(number, kinds):
    d = Diary(EAST, ENDS)
    d.run(number, "AB")
    d.staffing("B", False)
    assert d.kinds == kinds


def test_a_station_that_the_office_has_closed_without_saying_so_was_staffed_before():
    d = Diary(EAST)
    d.report("clearance_granted", "1", "AB", 0)
    d.run("1", "AB")
    d.network["stations"][1]["staffed"] = False
    edit = d.write("line_changed", "The details of B are changed", "B")
    assert [(finding.kind, finding.seq) for finding in d.findings] == [("station", edit)]


@pytest.mark.parametrize(("closed", "kinds"), [([None], ["station"]), (["1"], []), (["1", "2"], ["station"] * 2)])
def test_vehicles_need_an_open_track_through_a_station(closed, kinds):
    d = Diary(EAST)
    for track in closed:
        d.closure("B", track=track)
    d.started("trolley", "ABC")
    assert d.kinds == kinds
