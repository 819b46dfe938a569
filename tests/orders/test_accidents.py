"""The accidents that orders must make impossible."""

import pytest
from django.db import DatabaseError, transaction

from dispatch.models.orders import Order
from tests.orders.trains import EXTRA, at, by_stations, standing
from tests.support.railway import ONE, THREE, TWO, ok, refused


def test_lagerlunda_a_moved_meet_holds_each_train_until_its_own_crew_has_signed(railway):
    r = railway(ONE, TWO)
    r.run("1", "AB")
    ok(r.move("2", "1", "C"))
    r.sign_all(lambda receipt: receipt.get("train") != "2")
    r.run("1", "BC")
    clearance = ok(r.grant("2", "D", "C"))
    assert "S9" in refused(r.step(clearance, "out"), "receipt_missing")["detail"]
    assert standing(r, "2") == ["Tåg 2 möter tåg 1 i Carlsro i stället för i Björke."]
    r.sign_all()
    ok(r.step(clearance, "out"))


def test_thorpe_an_order_stands_until_its_withdrawal_is_signed(railway):
    r = railway(ONE, TWO)
    r.run("2", "DC")
    change = ok(r.move("2", "1", "C"))
    ok(r.tl.post(f"meet-changes/{change['id']}/undo/"))
    refused(r.grant("2", "C", "B"), "meet_pending")
    hold, withdrawal = r.orders("hold")
    r.sign(hold["id"])
    assert r.orders("release") == []
    refused(r.grant("2", "C", "B"), "meet_pending")
    r.sign(withdrawal["id"])
    assert r.orders("hold")[0]["state"] == "withdrawn"
    assert r.meets() == {("B", "1", "2")}
    r.run("2", "CB")


def test_radstock_an_extra_waits_for_every_station_also_one_that_opens_later(railway):
    r = railway(THREE, unstaffed="C")
    s4 = ok(r.order("S4", train=EXTRA))
    r.sign_all()
    ok(r.staff("C").post("stations/C/staffing/", {"staffed": True}))
    clearance = ok(r.grant("102", "D", "C"))
    assert "Carlsro" in refused(r.step(clearance, "out"), "receipt_missing")["detail"]
    r.sign(s4["id"], at("C"))
    ok(r.step(clearance, "out"))


def test_alcafache_each_move_of_a_meet_has_its_own_hold(railway):
    r = railway(ONE, TWO)
    ok(r.move("2", "1", "C"))
    r.sign_all()
    r.run("1", "ABC")
    second = ok(r.move("2", "1", "D"))
    refused(r.grant("2", "D", "C"), "meet_pending")
    refused(r.grant("1", "C", "D"), "meet_pending")
    assert r.sign(second["hold_order"], at("D")) == 1
    refused(r.grant("1", "C", "D"), "meet_pending")
    r.sign_all(by_stations)
    assert r.meets() == {("D", "1", "2")}
    assert [order["state"] for order in r.orders("hold")] == ["withdrawn", "complete"]
    r.sign_all()
    assert standing(r, "1") == ["Tåg 1 möter tåg 2 i Dunker i stället för i Carlsro."]
    r.run("1", "CD")
    r.run("2", "DCBA")


def test_akkavare_a_meet_is_not_forgotten_when_its_station_goes_unstaffed(railway):
    r = railway(ONE, TWO)
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    refused(r.grant("1", "A", "C"), "meet_at_unstaffed_station")
    refused(r.move("2", "1", "B"), "no_such_meet")
    desk = r.page(r.tl, "desk/").text
    assert "Björke, som är obevakad" in desk
    assert "Flytta till Carlsro" in desk
    ok(r.move("2", "1", "C"))
    r.sign_all()
    assert [receipt["station"] for receipt in r.orders("release")[0]["receipts"]] == ["A"]
    assert "som är obevakad" not in r.page(r.tl, "desk/").text
    r.run("1", "AC")


def test_canoe_river_every_copy_is_the_one_stored_text(railway):
    r = railway(THREE)
    crew = r.crew("3")
    order = ok(r.order("S10", train="3", text="Sth 20 vid km 4,2"))
    [listed] = r.at["A"].all("s3/", station="A", date=r.date)
    assert listed["text"] == order["text"]
    assert order["text"] in r.page(crew, "crew/").text
    assert order["text"] in r.page(r.at["A"], "panel/s3/", station="A").text
    with pytest.raises(DatabaseError), transaction.atomic():
        Order.objects.filter(pk=order["id"]).update(text="Sth 70 vid km 4,2")
