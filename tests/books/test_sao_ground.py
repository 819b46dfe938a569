"""Stations, gangs, small vehicles and shunting (Säo 1968 §§ 31–35)."""

import pytest

from tests.support.railway import ONE, THREE, TWO, ok, refused, train, warned


def announce(r, kind, minutes=60, a="A", b="B"):
    return r.tsm.post("parties/", {"kind": kind, "from": a, "to": b, "minutes": minutes})


def set_out(r, *args, **more):
    party = ok(announce(r, *args, **more))
    r.sign(party["order"])
    return ok(r.tl.post(f"parties/{party['id']}/tell/"))


@pytest.mark.clause("sao-1968 32:2/report", "sao-1968 33:2/hour")
def test_a_gang_reports_to_a_station_and_a_trip_has_an_hour(railway):
    r = railway(THREE)
    for kind in ("b_vehicle", "c_vehicle"):
        refused(announce(r, kind, 61), "trip_too_long")
        ok(announce(r, kind, 60))
    gang = ok(announce(r, "gang", 480))
    refused(r.tsm.post(f"parties/{gang['id']}/tell/"), "receipt_missing")
    assert r.sign(gang["order"]) == 1
    assert ok(r.tsm.post(f"parties/{gang['id']}/tell/"))["state"] == "out"


@pytest.mark.clause("sao-1968 32:3/in-station")
def test_a_gang_in_a_station_gives_a_warning_and_holds_nothing(railway):
    r = railway(THREE, start="12:00")
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "gang"}))
    clearance = ok(r.grant("3", "A", "B"))
    assert [warning["rule"] for warning in clearance["warnings"]] == ["Säo 1968 § 32:3"]
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 34:1/moved-meets", "sao-1968 34:1/single-line")
def test_a_gang_hears_of_moved_meets_and_of_single_line_working(railway):
    r = railway(ONE, TWO, sections="AB BC CD DE", double="DE", start="08:40")
    ok(r.move("2", "1", "C"))
    r.sign_all()
    assert any("Carlsro instead of at Björke" in words for words in set_out(r, "gang", 90, "B", "C")["told"])
    working = ok(r.tl.post("single-lines/", {"from": "D", "to": "E", "cause": "Spårbyte"}))
    r.sign_all()
    gang = set_out(r, "gang", 90, "D", "E")
    assert "Single-line working" in gang["told"][0]
    ok(r.tl.post(f"single-lines/{working['id']}/end/"))
    r.sign_all()
    [words] = ok(r.tl.get(f"parties/{gang['id']}/briefing/"))["untold"]
    assert words.startswith("No longer so: Single-line working")


@pytest.mark.clause("sao-1968 34:2/movements")
def test_both_supervisor_and_driver_sign_for_a_b_vehicle_that_has_not_been_told(railway):
    r = railway(THREE, start="10:00")
    driver = r.hire("förare", "crew")
    set_out(r, "b_vehicle")
    movement = ok(r.possession(r.request("vehicles", "A", "B", "10:00", "11:00", driver=driver.name), "grant"))
    [caution] = r.orders("S10")
    assert {receipt["person"] for receipt in caution["receipts"]} == {r.tsm.name, driver.name}
    r.sign(movement["order"])
    r.sign(caution["id"], lambda receipt: receipt["person"] == r.tsm.name)
    refused(r.possession(movement, "start"), "b_vehicle_in_the_way")
    r.sign(caution["id"])
    ok(r.possession(movement, "start"))


@pytest.mark.clause("sao-1968 33:6/alarm")
def test_an_overdue_b_vehicle_raises_an_alarm(railway):
    r = railway(THREE, start="10:00")
    set_out(r, "b_vehicle", 30)
    r.clock("10:29")
    assert not r.alarms()
    r.clock("10:30")
    assert r.alarms() == {"trip_overdue"}


@pytest.mark.clause("sao-1968 35:7/departure", "sao-1968 35:7/arrival")
@pytest.mark.parametrize(("track", "held"), [("1", True), ("", False)])
def test_shunting_in_the_route(railway, track, held):
    booked = train("3", "A 12:00, B 12:15-12:16, C 12:31")
    booked["calls"][1] |= {"track": track} if track else {}
    r = railway(booked, start="12:00")
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "shunting", "track": "1"}))
    clearance = ok(r.grant("3", "A", "B"))
    assert "shunting_in_route" in warned(clearance)
    ok(r.step(ok(r.step(clearance, "out")), "in"))
    out = r.step(ok(r.grant("3", "B", "C")), "out")
    if held:
        assert refused(out, "shunting_in_route")["rule"] == "Säo 1968 § 35:7"
    else:
        assert "shunting_in_route" in warned(ok(out))
