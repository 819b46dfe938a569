"""Whatever a person begins and then leaves to the simulator, the trains get there in the end."""

import pytest

from dispatch.rules.books import BOOKS
from dispatch.simulation import living
from tests.support.railway import ok, train

FIRST, SECOND = train("1", "A 09:00, B 09:10"), train("3", "A 09:20, B 09:30")
STRETCH = {"from": "A", "to": "B"}


def obstruction(r):
    ok(r.tsm.post("obstructions/", {**STRETCH, "cause": "Träd"}))


def shunting(r):
    ok(r.at["A"].post("shuntings/", {**STRETCH, "leader": "Växlaren"}))


def banker(r):
    ok(r.tl.post("bankers/", {**STRETCH, "train": "1", "km": 4, "track": "1", "may_be_pushed": True}))


def small_vehicle(r):
    trip = ok(r.tsm.post("parties/", {**STRETCH, "kind": "b_vehicle", "minutes": 15}))
    r.sign_all()
    ok(r.tsm.post(f"parties/{trip['id']}/tell/"))


def impassable_station(r):
    ok(r.tl.post("station-works/", {"station": "B", "kind": "impassable"}))


def key_with_a_possession(r):
    key, work = ok(r.tl.post("keys/", {"number": "1", "station": "A"})), r.started("work", "A", "B", "08:30", "08:50")
    ok(r.at["A"].post(f"keys/{key['id']}/issue/", {"possession": work["id"]}))


def leave_all(r, *, dispatcher=True):
    for code in r.at:
        ok(r.tl.post("simulated-posts/", {"post": "station", "station": code}))
    ok(r.tsm.post("simulated-posts/", {"post": "person"}))
    if dispatcher:
        ok(r.tl.post("simulated-posts/", {"post": "dispatcher"}))


def arrivals(r, *times):
    for time in times or ("09:05", "09:20", "09:40", "10:00"):
        r.clock(time)
        living.tick()
    return [entry["trains"][0] for entry in r.journal("train_in")]


@pytest.mark.parametrize(
    "begin", [obstruction, shunting, banker, small_vehicle, impassable_station, key_with_a_possession]
)
def test_the_staff_see_it_to_its_end(railway, begin):
    r = railway(FIRST, SECOND, sections="AB")
    begin(r)
    leave_all(r)
    assert arrivals(r) == ["1", "3"]
    assert r.alarms() == set()


def test_an_obstruction_is_left_to_a_person_who_can_lift_it(railway):
    r = railway(FIRST, sections="AB")
    obstruction(r)
    leave_all(r, dispatcher=False)
    assert arrivals(r, "10:00", "11:00") == []


def test_a_train_is_led_past_work_on_its_track(railway):
    booked = train("1", "A 09:00, B 09:10")
    booked["calls"][1]["track"] = "1"
    r = railway(booked, sections="AB")
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "work", "track": "1", "minutes": 240}))
    leave_all(r)
    assert arrivals(r, "08:31", "09:00", "09:15") == ["1"]
    assert [entry["data"]["track"] for entry in r.journal("track_changed")] == ["2"]


@pytest.mark.parametrize("book", sorted(BOOKS))
def test_a_required_formation_check_is_made(railway, book):
    r = railway(FIRST | {"speed": 50}, sections="AB", rulebook=book, formation_required=True, gauge="narrow")
    leave_all(r)
    assert arrivals(r, "09:00", "09:15") == ["1"]
    assert r.journal("formation_checked")[0]["simulated"]
