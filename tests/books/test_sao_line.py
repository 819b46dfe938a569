"""Plans, crossings, obstructions and restrictions (Säo 1968 §§ 21–28)."""

import pytest

from tests.support.railway import THREE, ok, refused, warned

AB = {"from": "A", "to": "B"}


def addressees(r, form):
    return {x.get("person") or x["train"] for order in r.orders(form) for x in order["receipts"]}


@pytest.mark.clause("sao-1968 22:2/ten-days", "sao-1968 22:2/receipts")
def test_a_plan_goes_out_ten_days_ahead_against_receipt(railway):
    r = railway(THREE)
    crew = r.hire("tps", "crew")
    [current] = r.tl.all("plans/")
    for name, first, short in (("Sommar", "2027-06-14", True), ("Höst", "2027-06-15", False)):
        plan = ok(r.tl.post("plans/", {"name": name, "valid_from": first, "copy_of": current["id"]}))
        assert f"{name} börjar {first}" in r.page(r.tl, "desk/").text
        assert ("short_notice" in warned(ok(r.tl.post(f"plans/{plan['id']}/publish/")))) == short
    receipts = r.orders("plan")[-1]["receipts"]
    assert {x.get("station") or x["person"] for x in receipts} >= {*"ABCD", crew.name, r.tsm.name}


@pytest.mark.clause("sao-1968 26:1/vehicles", "sao-1968 26:2/signal", "sao-1968 28:5/vehicles", "sao-1968 28:5/trains")
@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("crossing-faults/", {"crossing": "Kvarnvägen"}),
        ("crossing-faults/", {"crossing": "Kvarnvägen", "signal_only": True}),
        ("restrictions/", {"speed": 15, "cause": "Solkurva"}),
    ],
    ids=["protection", "signal", "speed"],
)
def test_trains_and_vehicle_movements_wait_for_their_s10(railway, path, body):
    r = railway(THREE, start="10:00")
    driver = r.hire("förare", "crew")
    movement = ok(r.possession(r.request("vehicles", "A", "B", "10:00", "11:00", driver=driver.name), "grant"))
    r.sign_all()
    fault = ok(r.at["A"].post(path, {**AB, **body}))
    assert addressees(r, "S10") == {"3", r.tsm.name, driver.name}
    r.sign_all(lambda receipt: receipt.get("person") == r.tsm.name)
    refused(r.possession(movement, "start"), "receipt_missing")
    r.sign_all(lambda receipt: "person" in receipt)
    ok(r.possession(movement, "start"))
    if fault["kind"] == "crossing":
        ok(r.at["A"].post(f"restrictions/{fault['id']}/guard/", {"guard": "Berg"}))
        assert addressees(r, "S11") == {"3", r.tsm.name, driver.name}
    for step in ("clear", "end"):
        ok(r.possession(movement, step))
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 27:3/block", "sao-1968 27:3/dispatcher", "sao-1968 27:4/repair", "sao-1968 28:2/block")
def test_an_obstruction_stands_until_its_repair_is_over(railway):
    r = railway(THREE, start="10:00")
    clearance = ok(r.grant("3", "A", "B"))
    block = ok(r.at["B"].post("obstructions/", {**AB, "cause": "Rälsbrott"}))
    refused(r.step(clearance, "out"), "section_blocked")
    ok(r.step(clearance, "revoke"))
    refused(r.grant("3", "A", "B"), "section_blocked")
    assert "Rälsbrott" in r.page(r.tl, "desk/").text and "Rälsbrott" in r.page(r.at["A"], "terminal/").text
    repair = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", assists=block["id"]), "grant"))
    r.sign_all()
    lift = f"obstructions/{block['id']}/lift/"
    for step in ("start", "clear"):
        assert refused(r.at["B"].post(lift), "wrong_state")["rule"] == "Säo 1968 § 27:4"
        ok(r.possession(repair, step))
    ok(r.possession(repair, "end"))
    refused(r.grant("3", "A", "B"), "section_blocked")
    assert r.tsm.post(lift).status_code == 403
    ok(r.at["B"].post(lift))
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("sao-1968 28:3/notice", "sao-1968 28:6/lifted")
def test_a_restriction_and_its_end_are_journalled_for_the_end_stations(railway):
    r = railway(THREE)
    body = {**AB, "speed": 15, "cause": "Spårbyte", "start": r.instant("11:00"), "end": r.instant("14:00")}
    restriction = ok(r.at["A"].post("restrictions/", body))
    ok(r.at["B"].post(f"restrictions/{restriction['id']}/lift/"))
    [imposed], [lifted] = r.journal("restriction_imposed"), r.journal("restriction_lifted")
    assert all(words in imposed["text"] for words in ("15", "11:00", "14:00"))
    assert set(imposed["stations"]) == set(lifted["stations"]) == {"A", "B"}
    assert [order["state"] for order in r.orders("S10")] == ["withdrawn"]


@pytest.mark.clause("sao-1968 21:3/written")
def test_an_order_and_its_receipt_are_written_down(railway):
    r = railway(THREE)
    order = ok(r.order("S11", train="3", text="Stanna vid Tallen"))
    r.sign(order["id"])
    assert "Stanna vid Tallen" in r.journal("order_issued")[-1]["text"]
    assert "Föraren" in r.journal("receipt_signed")[-1]["text"]
