"""A train that ends at a station and goes on under another number is one body."""

import pytest

from tests.hazards.steps import banker, staffing
from tests.support.railway import DAY, ok, refused, train, warned

TRAINS = train("5", "A 09:00, B 09:15"), train("6", "B 10:45, A 11:00"), train("2", "C 09:20, A 09:40")


@pytest.mark.parametrize("steps", ["come clear send ask", "ask come clear send", "come ask clear send"])
def test_it_stands_in_clear_under_both_numbers(railway, steps):
    r = railway(*TRAINS, unstaffed="B", start="09:20")
    do = {
        "come": lambda: r.run("5", "AB"),
        "clear": lambda: ok(r.tl.post("in-clear/", {"train": "6"})),
        "send": lambda: r.send("2", "C", "A"),
        "ask": lambda: ok(r.at["A"].post("clearances/", {"train": "6", "date": DAY, "from": "B", "to": "A"})),
    }
    for step in steps.split():
        do[step]()
    assert not r.alarms()


def test_a_station_that_closes_between_the_two_runs_is_reminded_of_it(railway):
    r = railway(*TRAINS, start="09:00")
    assert not warned(ok(staffing(r, "B", False)))
    ok(staffing(r, "B", True))
    r.run("5", "AB")
    assert warned(ok(staffing(r, "B", False))) == {"station_busy"}


ROUND = train("9", "A 09:00, B 09:10, C 09:20, D 09:30, B 09:40, A 09:50")
LOOP = {"sections": "AB BC CD DB", "unstaffed": "BCD", "start": "09:00"}


def test_a_banker_may_go_all_the_way_round_a_loop_with_its_train(railway):
    r = railway(ROUND, **LOOP)
    banker(r, train="9", to="A", returns=True)
    ok(r.step(r.send("9", "A", "A"), "in"))
    assert [claim["body"] for claim in r.tl.all("claims/")] == ["banker"]


def test_a_train_round_a_loop_is_given_another_track_both_out_and_home(railway):
    r = railway({**ROUND, "calls": [call | {"track": "1"} for call in ROUND["calls"]]}, **LOOP)
    ok(r.at["A"].post("station-works/", {"station": "A", "kind": "impassable", "track": "1"}))
    for _ in ("out", "home"):
        refused(r.grant("9", "A", "A"), "track_closed")
        ok(r.at["A"].post("track-changes/", {"train": "9", "station": "A", "track": "2"}))
    r.sign_all()
    r.send("9", "A", "A")


def test_a_train_does_not_come_round_a_loop_against_a_banker_that_has_dropped_off(railway):
    r = railway(ROUND, **LOOP)
    pusher = banker(r, train="9", to="C", returns=True)
    granted = ok(r.grant("9", "A", "A"))
    answer = r.step(granted, "out")
    refused(answer, "section_occupied")
    assert "Withdraw the banker" in answer.json()["detail"]
    ok(r.tl.post(f"bankers/{pusher['id']}/withdraw/"))
    r.sign_all()
    ok(r.step(granted, "out"))
