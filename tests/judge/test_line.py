"""Two bodies on one track. Each case is told both ways: with what makes it safe, and without."""

import pytest

from tests.judge.diary import BEHIND, EAST, WEST, Diary
from tests.support.railway import train

both_ways = pytest.mark.parametrize("safe", [True, False])


@both_ways
def test_opposing_trains_need_a_track_each(safe):
    d = Diary(EAST, WEST, double="AB" * safe)
    d.run("2", "CB")
    d.out("1", "AB")
    d.out("2", "BA")
    assert d.kinds == ["opposing"] * (not safe)


def test_a_finding_names_the_trains_the_place_and_the_entries():
    d = Diary(EAST, WEST, unstaffed="B")
    d.out("1", "ABC")
    d.out("2", "CBA")
    (finding,) = d.findings
    assert (finding.seq, finding.reported) == (3, False)
    assert finding.text == (
        "Train 2 (entry 3) and train 1 (entry 2) could both be on one track between A and B. "
        "They could have met head-on."
    )


@pytest.mark.parametrize(
    ("book", "traction", "time", "safe"),
    [
        ("signals-1800s", "steam", "09:05", True),
        ("signals-1800s", "steam", "09:04", False),
        ("toj-1950", "railcar", "09:01", True),
        ("toj-1950", "steam", "09:10", False),
        ("sao-1968", "railcar", "09:10", False),
    ],
)
def test_a_train_follows_another_only_by_the_book(book, traction, time, safe):
    d = Diary(EAST | {"traction": traction}, BEHIND | {"traction": "railcar"}, rulebook=book)
    d.out("1", "AB")
    d.time = time
    d.out("3", "AB")
    assert d.kinds == ["following"] * (not safe)


@pytest.mark.parametrize("follower", ["train", "shunting"])
def test_nothing_follows_a_train_that_comes_back_round_a_loop(follower):
    trains = [
        train(n, f"A {h}:00, X {h}:10, P {h}:12, Q {h}:14, X {h}:16, A {h}:26") for n, h in (("1", 10), ("3", 12))
    ]
    d = Diary(*trains, sections="AX XP PQ QX", unstaffed="XPQ", rulebook="signals-1800s")
    d.out("1", "AXPQXA")
    d.time = "09:30"
    d.out("3", "AXPQXA") if follower == "train" else d.shunting("AX")
    assert d.kinds == ["opposing" if follower == "train" else "blocked"]


@both_ways
def test_shunting_may_follow_a_train_unless_its_banker_comes_back(safe):
    d = Diary(EAST)
    if not safe:
        d.banker("1", "AB")
    d.out("1", "AB")
    d.shunting("AB")
    assert d.kinds == ["blocked"] * (not safe)


@both_ways
def test_a_banker_keeps_the_track_that_it_went_out_on_until_it_is_back(safe):
    d = Diary(EAST, WEST, double="AB")
    d.single_line("AB")
    d.order("S7", "The train takes the opposite track.", crew="1")
    d.order("S7", "The train keeps to its usual track.", crew="2")
    banker = d.banker("1", "AB")
    d.run("1", "AB")
    if safe:
        d.write("banker_ended", banker=banker)
    d.run("2", "CB", "BA")
    assert d.kinds == ["blocked"] * (not safe)


@pytest.mark.parametrize(("lacks", "kinds"), [("", []), ("report", ["blocked"]), ("order", ["unsigned"])])
def test_a_gang_behind_a_train_needs_the_report_and_the_order(lacks, kinds):
    d = Diary(EAST)
    gang = d.granted("work", "AB", behind="1")
    if lacks != "order":
        d.order("S10", "The train must not set back.", crew="1")
    d.out("1", "AB")
    if lacks != "report":
        d.write("train_passed", possession=gang)
    d.write("possession_started", possession=gang)
    assert d.kinds == kinds


def test_vehicles_behind_a_train_that_had_not_left_after_all_are_in_front_of_it():
    d = Diary(EAST)
    vehicles = d.granted("vehicles", "AB", behind="1")
    d.order("S10", "The train must not set back.", crew="1")
    out = d.out("1", "AB")
    d.write("possession_started", possession=vehicles)
    d.report("report_corrected", "1", "AB", out, "Correction: train 1 has not left: Står kvar")
    assert d.kinds == []
    d.out("1", "AB")
    assert d.kinds == ["blocked"]


def test_leave_to_follow_a_train_does_not_hold_for_its_way_back():
    d = Diary(train("5", "A 09:00, B 09:15-09:45, A 10:00"))
    vehicles = d.granted("vehicles", "AB", behind="5")
    d.order("S10", "The train must not set back.", crew="5")
    out = d.out("5", "AB")
    d.write("possession_started", possession=vehicles)
    d.report("train_in", "5", "AB", out)
    assert d.kinds == []
    d.out("5", "BA")
    assert d.kinds == ["blocked"]


@pytest.mark.parametrize(
    ("the_train", "kinds"), [("waits", []), ("is not told", ["blocked"]), ("goes on", ["blocked"])]
)
def test_help_shares_the_line_only_with_a_train_that_stands_still(the_train, kinds):
    d = Diary(EAST)
    out = d.out("1", "AB")
    help_ = d.granted("vehicles", "CBA", assists=d.obstruction("AB", "Train 1 has parted", train="1"))
    if the_train != "is not told":
        d.order("S11", "The train must not move.", crew="1")
    if the_train == "goes on":
        d.report("train_in", "1", "AB", out)
        d.out("1", "BC")
    d.write("possession_started", possession=help_)
    assert d.kinds == kinds


@both_ways
def test_vehicles_must_know_of_the_gang_on_their_line(safe):
    d = Diary(EAST)
    d.started("work", "AB", supervisor="al")
    d.started("vehicles", "AB", also="Also on the line: work AB" * safe)
    assert d.kinds == ["unwarned"] * (not safe)


@both_ways
def test_only_an_electric_train_is_kept_from_a_dead_line(safe):
    d = Diary(EAST | {"traction": "steam" if safe else "electric"})
    d.started("current", "AB")
    d.out("1", "AB")
    assert d.kinds == ["blocked"] * (not safe)


@pytest.mark.parametrize(
    ("told", "time", "safe"),
    [
        (["Train 1 A–B 09:00–09:15."], "09:00", True),
        (["Train 1 A–B 09:00–09:15."], "08:35", False),
        (["Train 1 A–B 09:00–09:15.", "Train 1 A–B 09:00–09:15 is 40 minutes late."], "09:30", True),
        (["Train 1 A–B 09:00–09:15.", "Train 1 A–B 09:00–09:15 is 40 minutes late."], "09:29", False),
        (["Train 1 A–B 09:00–09:15.", "Train 1 may run before its time."], "08:35", True),
        (["Train 1 A–B 09:00–09:15 is cancelled."], "09:00", False),
        ([], "09:00", False),
    ],
)
def test_a_b_vehicle_goes_by_what_its_driver_was_told(told, time, safe):
    d = Diary(EAST)
    d.b_vehicle("BA", *told)
    d.time = time
    d.out("1", "AB")
    assert d.kinds == ["unwarned"] * (not safe)


def test_wagons_lie_where_their_train_has_been_wherever_the_block_is_laid():
    d = Diary(EAST, WEST)
    d.run("1", "AB")
    d.found("1", "C")
    d.obstruction("AB", "Train 1 has left wagons on the line", train="1")
    d.out("2", "CB")
    assert d.kinds == ["blocked"]


@pytest.mark.parametrize(("cause", "kinds"), [("Ras", []), ("Träd", ["unalarmed"])])
def test_the_alarm_for_a_b_vehicle_may_end_when_its_driver_has_been_rung(cause, kinds):
    d = Diary(EAST)
    d.b_vehicle("AB")
    trip = d.entries[-1]["data"]["party"]
    d.obstruction("AB", "Ras")
    alarm = d.alarm("movement_endangered", subject=f"party:{trip}")
    d.write("party_told", f"Told:\nA–B is blocked: {cause}", party=trip)
    d.also.write("alarm_ended", alarm=alarm)
    assert d.kinds == kinds
