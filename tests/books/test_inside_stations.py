"""Restrictions, planned work and orders that belong to one station."""

import pytest

from tests.books.steps import AB, built, findings, order
from tests.support.railway import THREE, ok, refused, train, warned

ON_TRACK_1 = {**THREE, "calls": [{**call, "track": "1"} for call in THREE["calls"]]}


@pytest.mark.clause("sao-1968 28:3/in-station", "sao-early 18:6/reduced-speed", "sao-early 20:5/in-station")
@pytest.mark.parametrize("book", ["sao-1968", "sao-early"])
def test_a_restriction_in_a_station_reaches_all_that_come_there_or_leave(railway, book):
    others = train("5", "A 13:00, B 13:15"), train("7", "B 14:00, C 14:15"), train("9", "C 15:00, D 15:15")
    r = railway(THREE, *others, rulebook=book, start="12:00")
    ok(r.at["C"].post("restrictions/", {"station": "C", "speed": 10, "cause": "Växel 2", "track": "2"}))
    assert r.crew_orders("S10") == {"3", "7", "9"}
    assert "Sth 10 km/tim i Carlsro, spår 2" in r.orders("S10")[0]["text"]
    refused(r.step(grant := ok(r.grant("3", "A", "B")), "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(ok(r.step(grant, "out")), "in"))
    r.run("3", "BCD")
    assert (r.alarms(), findings(r)) == (set(), [])


@pytest.mark.clause("sao-1968 26:1/in-station")
def test_a_fault_in_a_station_alarms_for_a_train_on_its_way_there_but_not_for_one_that_has_left(railway):
    r = railway(THREE, start="12:00")
    r.run("3", "AB")
    r.send("3", "B", "C")
    ok(r.at["B"].post("crossing-faults/", {"station": "B", "crossing": "Storgatan"}))
    assert (r.alarms(), r.orders("S10")) == (set(), [])
    ok(r.at["C"].post("crossing-faults/", {"station": "C", "crossing": "Torget"}))
    assert "train_not_warned" in r.alarms() and r.crew_orders("S10") == {"3"}
    assert findings(r) == []


@pytest.mark.parametrize("place", [{}, {"from": "A"}, {"station": "A", **AB}, {"station": "X"}])
def test_a_restriction_needs_one_place(railway, place):
    assert railway(THREE).tl.post("restrictions/", {**place, "speed": 10, "cause": "x"}).status_code == 400


@pytest.mark.clause("toj-1950 40/own-order", "saf-1915 66/station-master")
@pytest.mark.parametrize("book", ["toj-1950", "saf-1915"])
def test_a_station_master_orders_only_the_train_that_is_at_his_station_or_on_its_way_there(railway, book):
    r = railway(THREE, start="12:00", rulebook=book)
    body = {"form": "S10", "train": "3", "date": r.date, "text": "Högst 20 km/tim"}
    assert r.at["B"].post("orders/", body).status_code == 403
    out = r.send("3", "A", "B")
    assert [r.at[code].post("orders/", body).status_code for code in "ABC"] == [403, 201, 403]
    ok(r.step(out, "in"))
    refused(r.step(ok(r.grant("3", "B", "C")), "out"), "receipt_missing")
    own, theirs = r.orders("S10")[0], ok(r.order("S10", train="3", text="Högst 30 km/tim"))
    assert r.at["B"].post(f"orders/{theirs['id']}/withdraw/").status_code == 403
    ok(r.at["B"].post(f"orders/{own['id']}/withdraw/"))
    assert r.at["B"].post("orders/", {**body, "form": "S5", "action": "cancel"}).status_code == 403

    emergency = {"form": "S11", "cause": "emergency", "rule": "§ 41", "reason": "Brand", "superior": r.tl.name}
    ok(r.at["B"].post("orders/", body | emergency))
    assert r.orders("notice")[-1]["receipts"][0]["person"] == r.tl.name
    assert "crew-order" in r.page(r.at["B"], "panel/train/", train="3", post="terminal").text


@pytest.mark.clause("saf-1915 22:3/route-planned")
def test_work_planned_in_a_station_takes_its_track_from_start_to_end(railway):
    r = railway(ON_TRACK_1, rulebook="saf-1915")
    refused(r.possession(r.request("work", "B", "B", "11:00", "12:30", track="1"), "grant"), "train_in_the_way")
    refused(r.possession(r.request("work", "B", "B", "11:00", "12:10", track="1"), "grant"), "margin_too_short")
    work = r.request("work", "B", "B", "11:00", "13:00", track="2")
    assert r.possession(work, "grant", who=r.at["B"]).status_code == 403
    text = order(r, ok(r.possession(work, "grant"))["order"])["text"]
    assert "Arbete av klass A Björke, spår 2" in text and "Arbetsledare: tsm" in text
    extra = train("101", "A 11:10, B 11:25")
    extra["calls"][1]["track"] = "2"
    refused(r.order("S4", train=extra), "possession_in_the_way")
    refused(r.possession(work, "start"), "receipt_missing")
    r.sign_all()
    r.clock("11:00")
    ok(r.possession(work, "start"))
    change = {"train": "3", "station": "B", "track": "2"}
    refused(r.at["B"].post("track-changes/", change), "track_closed")
    refused(r.at["B"].post(f"station-works/{r.tl.all('station-works/')[0]['id']}/end/"), "wrong_state")
    r.clock("12:00")
    r.run("3", "AB")
    ok(r.possession(work, "clear"))
    ok(r.possession(work, "end"))
    ok(r.tsm.post(f"journal/{r.journal('possession_clear')[0]['seq']}/correct/", {"text": "Kvar i spåret"}))
    refused(r.at["B"].post("track-changes/", change), "track_closed")
    ok(r.possession(work, "clear"))
    ok(r.possession(work, "end"))
    ok(r.at["B"].post("track-changes/", change))
    assert findings(r) == []


def test_work_planned_in_a_station_does_not_start_under_a_late_train(railway):
    r = railway(ON_TRACK_1, start="12:25")
    work = r.granted(
        "work",
        "B",
        "B",
        "12:30",
        "13:00",
    )
    r.sign_all()
    r.run("3", "AB")
    refused(r.possession(work, "start"), "track_occupied")


@pytest.mark.clause("saf-1915 57a/guard")
def test_the_guard_changes_his_trains_track_and_the_driver_signs_for_it(railway):
    r = railway(THREE, rulebook="saf-1915", start="12:00")
    guard, driver = r.crew("3", post="guard"), r.crew("3", post="driver")
    change = {"train": "3", "station": "C", "track": "2"}
    assert driver.post("track-changes/", change).status_code == 403
    ok(guard.post("track-changes/", change))
    to_driver, to_station = r.orders("S11")[0]["receipts"]
    assert (to_driver["post"], to_station["station"]) == ("driver", "C")
    assert guard.post(f"receipts/{to_driver['id']}/sign/").status_code == 403
    refused(r.step(grant := ok(r.grant("3", "A", "B")), "out"), "receipt_missing")
    ok(driver.post(f"receipts/{to_driver['id']}/sign/"))
    ok(r.step(grant, "out"))
    assert railway(THREE).crew("3").post("track-changes/", change).status_code == 403


@pytest.mark.clause("sao-1968 27:1/unstaffed-station", "saf-1915 21/unstaffed-route", "sao-early 19:6/unstaffed")
@pytest.mark.parametrize("book", ["sao-1968", "sao-early", "saf-1915"])
def test_no_train_through_an_unstaffed_station_with_an_impassable_track(railway, book):
    r = railway(THREE, unstaffed="B", rulebook=book, start="12:00")
    ok(r.at["A"].post("station-works/", {"station": "B", "kind": "impassable", "track": "1"}))
    refused(r.grant("3", "A", "C"), "track_closed")


@pytest.mark.clause("sao-1968 24/passing")
def test_no_train_past_a_station_that_is_unstaffed_without_approval(railway):
    r = railway(document=built(unstaffed="B", stations={"B": {"may_be_unstaffed": False}}), start="12:00")
    assert refused(r.grant("3", "A", "C"), "not_approved")["rule"] == "Säo 1968 § 24"


@pytest.mark.clause("saf-1915 59/train-out")
def test_shunting_in_the_way_of_a_train_that_is_out_warns(railway):
    r = railway(THREE, rulebook="saf-1915", start="12:00")
    r.send("3", "A", "B")
    assert warned(ok(r.at["B"].post("station-works/", {"station": "B", "kind": "shunting"}))) == {"shunting_in_route"}
