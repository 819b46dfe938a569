"""Säf 1915 on train reporting, meets, and orders by telephone or in an emergency."""

import pytest

from tests.orders.trains import FAST, LONG, SLOW, at, by_stations, to_crew
from tests.support.railway import ONE, THREE, TWO, ok, refused, train

SAF = "saf-1915"


@pytest.mark.clause("saf-1915 41/train-before", "saf-1915 41/arrival", "saf-1915 46/tail-signal")
def test_the_train_before_is_reported_in_by_the_station_ahead(railway):
    r = railway(train("1", "A 09:00, C 09:30"), train("3", "A 09:35, C 10:05"), unstaffed="B", rulebook=SAF)
    r.clock("09:00")
    first = r.send("1", "A", "C")
    assert refused(r.grant("3", "A", "C"), "section_occupied")["rule"] == "Säf 1915 § 41"
    assert "slutsignal" in r.page(r.at["C"], "terminal/").text
    assert r.at["A"].post(f"clearances/{first['id']}/in/").status_code == 403
    ok(r.step(first, "in"))
    assert "A" in r.journal("train_in")[0]["stations"]
    ok(r.grant("3", "A", "C"))


@pytest.mark.clause("saf-1915 46/wait", "saf-1915 63:b/meets")
def test_a_train_stays_for_its_meet_and_for_its_overtaking(railway):
    r = railway(ONE, TWO, rulebook=SAF, start="09:00")
    r.run("1", "AB")
    refused(r.grant("1", "B", "C"), "meet_pending")
    r.run("2", "DC")
    coming = r.send("2", "C", "B")
    onward = ok(r.grant("1", "B", "C", after="2"))
    refused(r.step(onward, "out"), "meet_pending")
    ok(r.step(coming, "in"))
    ok(r.step(onward, "out"))
    r = railway(SLOW, FAST, sections=LONG, rulebook=SAF, start="09:45")
    r.run("5", "ABC")
    refused(r.grant("5", "C", "D"), "meet_pending")
    r.run("7", "ABCD")
    ok(r.grant("5", "C", "D"))


@pytest.mark.clause("saf-1915 56:1/new-place", "saf-1915 56:1/old-place", "saf-1915 56:3/no-departure")
def test_the_other_train_goes_on_only_with_the_notice_signed_for(railway):
    r = railway(ONE, TWO, rulebook=SAF, start="09:00")
    r.run("1", "AB")
    ok(r.move("2", "1", "C", who=r.crew("2"), driver="Alm", track="2"))
    assert not r.orders("release") and not r.orders("381h")
    assert refused(r.grant("1", "B", "C"), "meet_pending")["rule"] == "Säf 1915 § 56:3"
    r.sign_all(at("C"))
    assert {receipt["deliver_at"] for receipt in to_crew(r, "1", "381h")[0]["receipts"]} == {"B"}
    refused(r.grant("1", "B", "C"), "meet_pending")
    r.sign_all(by_stations)
    clearance = ok(r.grant("1", "B", "C"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause("saf-1915 56:5/form", "saf-1915 57/notice-first")
def test_the_overtaking_train_is_held_for_its_notice(railway):
    r = railway(SLOW, FAST, sections=LONG, rulebook=SAF, start="09:20")
    r.run("5", "AB")
    ok(r.move("5", "7", "B", who=r.crew("5"), driver="Alm", track="2"))
    r.sign_all(by_stations)
    [notice] = to_crew(r, "7", "381h")
    assert r.tl.get(f"orders/{notice['id']}/pdf/")["Content-Type"] == "application/pdf"
    clearance = ok(r.grant("7", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause("saf-1915 61/telephone", "saf-1915 66/reason", "saf-1915 66/report")
def test_an_emergency_order_is_reported_upward_and_read_back(railway):
    r = railway(THREE, rulebook=SAF)
    superior = r.hire("chef", "viewer")
    body = {"cause": "emergency", "train": "3", "text": "Skjut tåget", "rule": "§ 35"}
    assert r.order("S11", **body, superior=superior.name).status_code == 400
    assert r.order("S11", **body, reason="Skogsbrand").status_code == 400
    order = ok(r.order("S11", **body, reason="Skogsbrand", superior=superior.name))
    assert "§ 35" in order["text"] and "Skogsbrand" in order["text"]
    assert [receipt["person"] for receipt in r.orders("notice")[0]["receipts"]] == [superior.name]
    path = f"receipts/{order['receipts'][0]['id']}/telephone/"
    assert r.tl.post(path, {"received_by": "Alm", "read_back": False}).status_code == 400
    assert r.tl.post(path, {"read_back": True}).status_code == 400
    signed = ok(r.tl.post(path, {"received_by": "Alm", "read_back": True}))
    assert (signed["signed_by"], signed["received_by"]) == ("tl", "Alm")
