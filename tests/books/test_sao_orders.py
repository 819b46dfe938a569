"""Extra trains, cancellations and bankers (Säo 1968 §§ 36, 37)."""

import pytest

from tests.orders.trains import EXTRA, at, by_stations, signers, standing
from tests.support.railway import ONE, THREE, TWO, ok, refused


@pytest.mark.clause("sao-1968 36:1/s4", "sao-1968 36:1/opens-later", "sao-1968 36:2/receipts", "sao-1968 36:2/chase")
@pytest.mark.clause("sao-1968 36:5/crew", "sao-1968 36:6/s9", "sao-1968 36:3/s3")
def test_an_s4_reaches_stations_and_crews(railway):
    r = railway(THREE, unstaffed="C", start="11:00")
    assert r.at["D"].post("orders/", {"form": "S4", "train": EXTRA}).status_code == 403
    s4 = ok(r.order("S4", train=EXTRA))
    assert signers(s4) == set("ABD")
    ok(r.staff("C").post("stations/C/staffing/", {"staffed": True}))
    assert signers(r.orders("S4")[0]) == set("ABCD")
    assert [[row["train"] for row in r.tl.all("s3/", station=code)] for code in "AD"] == [["3"], ["102"]]
    r.clock("11:34")
    assert not r.alarms()
    r.clock("11:35")
    assert r.alarms() == {"receipt_overdue"}
    clearance = ok(r.grant("102", "D", "C"))
    r.sign(s4["id"], lambda receipt: receipt.get("station") != "A")
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign(s4["id"], at("A"))
    ok(r.step(clearance, "out"))
    assert "102" in standing(r, "3")[0]
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "receipt_missing")


@pytest.mark.clause(
    "sao-1968 36:4/order-to-run", "sao-1968 36:4/deviations", "sao-1968 36:5/crew", "sao-1968 36:5/s4-timetable"
)
@pytest.mark.parametrize("in_the_plan", [True, False])
def test_an_extra_with_a_timetable_runs_only_on_a_signed_s5(railway, in_the_plan):
    r = railway({**EXTRA, "kind": "extra"} if in_the_plan else THREE, start="11:00")
    if not in_the_plan:
        r.sign(ok(r.order("S4", train=EXTRA, on_order=True))["id"])
    refused(r.grant("102", "D", "C"), "train_not_running")
    assert r.at["D"].post("orders/", {"form": "S5", "action": "run", "train": "102"}).status_code == 403
    s5 = ok(r.order("S5", action="run", train="102", deviations="Utan resande"))
    assert signers(s5) == set("ABCD") and "Utan resande" in s5["text"]
    assert ("12:17" in s5["text"]) != in_the_plan
    clearance = ok(r.grant("102", "D", "C"))
    r.sign(s5["id"], by_stations if in_the_plan else lambda receipt: "train" in receipt)
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign(s5["id"])
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 36:7/s5", "sao-1968 36:7/receipts", "sao-1968 36:8/s9")
def test_a_cancellation_is_signed_and_the_other_crew_is_told(railway):
    r = railway(ONE, TWO)
    assert r.at["D"].post("orders/", {"form": "S5", "action": "cancel", "train": "2"}).status_code == 403
    s5 = ok(r.order("S5", action="cancel", train="2"))
    refused(r.grant("2", "D", "C"), "train_not_running")
    assert signers(s5) == set("ABD") and set(r.journal("order_issued")[-1]["stations"]) == set("ABCD")
    r.clock("08:40")
    assert r.alarms() == {"receipt_overdue"} and not r.orders("S9")
    r.sign(s5["id"])
    assert r.crew_orders("S9") == {"1"}
    refused(r.step(ok(r.grant("1", "A", "B")), "out"), "receipt_missing")


@pytest.mark.clause(
    "sao-1968 37:1/who-orders", "sao-1968 37:1/return-track", "sao-1968 37:1/stations", "sao-1968 37:2/train"
)
@pytest.mark.clause("sao-1968 36:6/banker")
def test_a_bankers_order(railway):
    r = railway(THREE, ONE)
    body = {"train": "1", "from": "A", "to": "C", "may_be_pushed": True, "driver": r.hire("pålok", "crew").name}
    for beyond in ({"km": 12}, {"to": "B", "returns": True}):
        assert r.at["A"].post("bankers/", {**body, "track": "2", **beyond}).status_code == 403
    ok(r.at["A"].post("bankers/?preview=true", {**body, "to": "B", "km": 4, "track": "2"}))
    assert r.tl.post("bankers/", {**body, "returns": True}).status_code == 400
    banker = ok(r.tl.post("bankers/", {**body, "returns": True, "track": "2", "meets": "3"}))
    [order] = r.orders("S11")
    assert signers(order) == set("ABC") and "spår 2" in order["text"] and "tåg 3" in order["text"]
    assert (r.crew_orders("S11"), r.crew_orders("S9")) == ({"1"}, {"3"})
    clearance = ok(r.grant("1", "A", "B"))
    r.sign(banker["order"], lambda receipt: receipt.get("station") != "B")
    assert refused(r.step(clearance, "out"), "receipt_missing")["rule"] == "Säo 1968 § 37:1"
    r.sign(banker["order"])
    ok(r.step(clearance, "out"))
