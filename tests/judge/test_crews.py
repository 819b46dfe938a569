"""Stations that crews work, reports with a time of their own, and the closing of a day."""

import pytest

from dispatch.judge.records import Entry
from tests.judge.diary import BEHIND, EAST, WEST, Diary, instant
from tests.support.railway import DAY, train

both_ways = pytest.mark.parametrize("safe", [True, False])


def send(d, number, route, waits_for=""):
    clearance = d.row("clearances", route=list(route))
    words = f". Stop outside {route[-1]} until train {waits_for} signals you in" if waits_for else ""
    d.report("clearance_granted", number, route, clearance, f"Clear for train {number}{words}")
    d.report("train_out", number, route, clearance)
    return clearance


def edit(d, code, **details):
    d.station(code).update(details)
    d.write("line_changed", f"The details of {code} are changed", code)


@pytest.mark.parametrize(
    ("one", "two", "safe"), [("", "1", True), ("2", "", True), ("", "", False), ("2", "1", False), ("", "7", False)]
)
def test_the_grants_for_a_meet_say_who_enters_first(one, two, safe):
    d = Diary(EAST, WEST, crews="ABCD")
    send(d, "1", "AB", one)
    send(d, "2", "CB", two)
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_a_meet_needs_two_tracks(safe):
    d = Diary(EAST, WEST, crews="B")
    d.station("B")["tracks"] = ["1", "2"] if safe else ["1"]
    d.run("1", "AB")
    send(d, "2", "CB", "1")
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_two_trains_are_not_sent_to_one_track(safe):
    d = Diary(EAST, WEST, crews="B")
    d.run("1", "AB")
    for number, track in (("1", "1"), ("2", "2" if safe else "1")):
        d.write("track_changed", stations="B", trains=[number], date=DAY, track=track)
    send(d, "2", "CB", "1")
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_no_more_trains_than_tracks_and_one_that_has_ended_counts(safe):
    d = Diary(train("5", "A 08:00, B 08:15"), WEST, BEHIND, crews="B")
    d.run("5", "AB")
    d.run("2", "CB")
    if safe:
        d.standing("train_stabled", "5", "B")
    send(d, "3", "AB", "2")
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_a_master_does_not_leave_two_trains_that_are_coming_to_the_crews(safe):
    d = Diary(EAST, WEST, crews="B")
    d.staffing("B", True)
    first = send(d, "1", "AB")
    send(d, "2", "CB")
    if safe:
        d.report("train_in", "1", "AB", first)
    d.staffing("B", False)
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_the_office_does_not_end_crew_working_under_a_train(safe):
    d = Diary(EAST, crews="B")
    d.report("train_in", "1", "AB", send(d, "1", "AB"))
    if safe:
        d.run("1", "BC")
    edit(d, "B", crew_reports=False)
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_trains_meet_only_once_the_office_has_begun_crew_working(safe):
    d = Diary(EAST, WEST, BEHIND, unstaffed="B")
    d.report("train_in", "3", "ABC", send(d, "3", "ABC"))
    if safe:
        edit(d, "B", crew_reports=True)
    d.run("1", "AB")
    d.run("2", "CB")
    edit(d, "B", crew_reports=True)
    assert d.kinds == ["station"] * (not safe)


@pytest.mark.parametrize("note", ["at 09:00, entered 09:05", "Ek [vakt] by telephone", "Ek] by telephone"])
def test_the_note_on_an_entry_is_no_part_of_its_text(note):
    d = Diary()
    d.write("obstruction_reported", f"Obstruction: Ras [stort] [{note}]", noted=True)
    d.write("obstruction_reported", "Obstruction: Ras [stort]")
    assert {Entry.of(row).text for row in d.entries[1:]} == {"Obstruction: Ras [stort]"}


@pytest.mark.parametrize("corrected", [False, True])
@pytest.mark.parametrize("leader_in", [False, True])
@both_ways
def test_the_interval_counts_from_when_the_trains_really_left(safe, leader_in, corrected):
    d = Diary(EAST, BEHIND, rulebook="signals-1800s")
    first = d.out("1", "AB")
    d.time = "09:20"
    if leader_in:
        d.report("train_in", "1", "AB", first)
    second, time = d.row("clearances", route=["A", "B"]), {"happened_at": instant("09:05" if safe else "09:04")}
    d.report("train_out", "3", "AB", second, **{} if corrected else time)
    if corrected:
        d.write("time_corrected", trains=["3"], step="train_out", clearance=second, **time)
    assert len(d.findings) == (not safe)


@both_ways
def test_a_train_that_the_day_was_closed_on_is_cancelled(safe):
    d = Diary(EAST, BEHIND)
    d.write("day_closed", trains=["3" if safe else "1"], date=DAY)
    d.out("1", "AB")
    assert d.kinds == ["unsigned"] * (not safe)


@both_ways
def test_closing_the_day_moves_no_train_that_stood_ready(safe):
    d = Diary(train("6", "B 08:45, A 09:00"), WEST, crews="B")
    d.station("B")["tracks"] = ["1"]
    d.write("day_closed", trains=["6"], date=DAY)
    if safe:
        d.standing("train_stabled", "6", "B")
    d.out("2", "CB")
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_only_the_train_behind_may_set_back(safe):
    d = Diary(EAST, BEHIND, rulebook="signals-1800s")
    d.out("1", "AB")
    d.time = "09:10"
    d.out("3", "AB")
    d.report("train_sets_back", "3" if safe else "1", "BA", d.row("clearances", route=["B", "A"]))
    assert d.kinds == ["opposing"] * (not safe)
