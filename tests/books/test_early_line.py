"""Äldre säo §§ 15–20: bridges and crossings, work on the line, and faulty track."""

import pytest

from tests.support.railway import THREE, line, ok, refused, train, warned

BOOK = "sao-early"
AB = {"from": "A", "to": "B"}
GOODS = train("5", "A 13:00, B 13:16", category="goods")


def kept(railway, *trains, start="08:30", **crossing):
    """With a keeper half way from A to B."""
    document = line(*trains, rulebook=BOOK)
    post = {"name": "Ån", "km": 4, "kind": "keeper", "keeper": f"{document['slug']}-vakt", **crossing}
    document["sections"][0]["crossings"] = [post]
    r = railway(document=document, start=start)
    r.keeper = r.hire("vakt", "keeper")
    return r


def order_of(r, possession):
    return ok(r.tl.get(f"orders/{possession['order']}/"))


def addressees(order):
    return {receipt.get("station") or receipt.get("person") or receipt["train"] for receipt in order["receipts"]}


@pytest.mark.clause("sao-early 15:5/hold-bridge", "sao-early 15:5/early-running", "sao-early 16:4/closing")
@pytest.mark.parametrize(
    ("crossing", "times", "rule"),
    [({"kind": "bridge"}, ["11:53", "12:50"], "15:5"), ({"busy": True}, ["12:05", "13:02"], "16:4")],
)
def test_the_keeper_is_given_the_time_with_early_running_allowed_for(railway, crossing, times, rule):
    r = kept(railway, train("3", "A 12:00, B 12:16"), GOODS, **crossing)
    rows = r.keeper.all(f"keepers/{r.keeper.name}/trains/")
    assert [row["close_at"][11:16] for row in rows] == times
    assert {row["rule"] for row in rows} == {f"Äldre säo § {rule}"}


@pytest.mark.clause("sao-early 15:4/remarks", "sao-early 17:4/remarks")
def test_what_an_inspection_finds_is_journalled_and_shown_but_closes_nothing(railway):
    r = railway(THREE, rulebook=BOOK)
    ok(r.tsm.post("inspections/", {"station": "A", "to": "B", "remarks": "Trasig grind"}))
    ok(r.at["A"].post("inspections/", {"station": "A", "remarks": "Trög växel"}))
    desk = r.page(r.tl, "desk/").text
    assert "Trasig grind" in desk and "Trög växel" in desk and len(r.journal("inspected")) == 2
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("sao-early 17:2/deputy")
def test_an_inspection_is_recorded_in_a_deputys_name(railway):
    r = railway(THREE, rulebook=BOOK)
    assert ok(r.at["A"].post("inspections/", {"station": "A", "made_by": "Alm"}))["made_by"] == "Alm"


@pytest.mark.clause(
    "sao-early 18:3/named",
    "sao-early 18:5/dispatcher-grants",
    "sao-early 18:5/end-stations",
    "sao-early 18:5/keepers",
    "sao-early 18:10/alarm",
    "sao-early 18:11/report",
    "sao-early 18:12/block",
)
def test_major_work_from_its_request_to_the_clear_report(railway):
    r = kept(railway, THREE, start="10:00")
    asked = r.request("work", "A", "B", "10:00", "11:00")
    refused(r.possession(asked, "start"), "wrong_state")
    assert r.possession(asked, "grant", r.at["A"]).status_code == 403
    work = ok(r.possession(asked, "grant"))
    order = order_of(r, work)
    assert addressees(order) == {"A", "B", r.tsm.name, r.keeper.name}
    assert "10:00–11:00" in order["text"] and "tsm" in order["text"]
    r.sign(order["id"], only=lambda receipt: receipt.get("station") == "A" or receipt.get("person") == r.tsm.name)
    assert refused(r.possession(work, "start"), "receipt_missing")["rule"] == "Äldre säo § 18:5"
    r.sign(order["id"], only=lambda receipt: "station" in receipt)
    ok(r.possession(work, "start"))
    r.clock("10:55")
    assert "clear_report_due" in r.alarms()
    r.clock("12:00")
    assert "clear_report_overdue" in r.alarms()
    assert refused(r.grant("3", "A", "B"), "section_blocked")["rule"] == "Äldre säo § 18:12"
    refused(r.possession(work, "end"), "wrong_state")
    assert r.possession(work, "clear", r.tl, reported_by="tsm").status_code == 403
    assert r.possession(work, "clear", r.at["B"]).status_code == 400
    ok(r.possession(work, "clear", r.at["B"], reported_by="tsm"))
    refused(r.grant("3", "A", "B"), "section_blocked")
    ok(r.possession(work, "end", r.at["B"]))
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("sao-early 18:5/whole-track", "sao-early 18:10/margin")
def test_one_whole_track_of_a_double_line_is_given_and_its_margin_is_never_waived(railway):
    r = railway(THREE, train("4", "B 11:00, A 11:15"), double="AB", rulebook=BOOK, start="10:00")
    late = r.request("work", "A", "B", "10:00", "11:56", one_track=True)
    refused(r.possession(late, "grant", waiver="Bråttom"), "margin_too_short")
    work = ok(r.possession(r.request("work", "A", "B", "10:00", "11:55", one_track=True), "grant"))
    assert "mot Björke" in order_of(r, work)["text"]
    r.sign_all()
    ok(r.possession(work, "start"))
    refused(r.grant("3", "A", "B"), "section_blocked")
    ok(r.grant("4", "B", "A"))


@pytest.mark.clause("sao-early 18:5/current-off")
def test_with_the_current_off_the_control_centre_and_the_stations_on_the_way_get_the_order(railway):
    document = line(THREE, rulebook=BOOK)
    for section in document["sections"]:
        section["electrified"] = True
    r = railway(document=document)
    centre = r.hire("dc", "supervisor")
    asked = r.request("work", "A", "C", "10:00", "11:00", safety_man=r.tsm.name, control_centre=centre.name)
    assert addressees(order_of(r, ok(r.possession(asked, "grant")))) >= {"A", "B", "C", centre.name}


@pytest.mark.clause("sao-early 18:6/station-decides", "sao-early 18:6/dispatcher-told", "sao-early 18:11/in-station")
def test_work_in_a_station_is_the_stations_to_begin_and_to_end(railway):
    r = railway(THREE, rulebook=BOOK, start="11:00")
    body = {"station": "B", "kind": "work", "minutes": 90, "purpose": "Växelbyte"}
    assert r.tsm.post("station-works/", body).status_code == 403
    work = ok(r.at["B"].post("station-works/", body))
    assert work["state"] == "standing" and "train_hindered" in warned(work)
    assert "Växelbyte" in r.page(r.tl, "desk/").text
    r.clock("12:31")
    refused(r.grant("3", "A", "B"), "track_closed")
    assert r.tl.post(f"station-works/{work['id']}/end/").status_code == 403
    ok(r.at["B"].post(f"station-works/{work['id']}/end/"))
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("sao-early 18:6/change-of-track")
def test_a_change_of_track_is_an_order_until_the_train_is_on_its_way_there(railway):
    r = railway(THREE, rulebook=BOOK, start="12:00")

    def change(track):
        return ok(r.at["B"].post("track-changes/", {"train": "3", "station": "B", "track": track}))

    change("2")
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))
    assert "train_under_way" in warned(change("1")) and len(r.orders("S11")) == 1


@pytest.mark.clause("sao-early 18:4/no-leave", "sao-early 18:9/caution-order")
def test_minor_work_needs_no_leave_and_each_train_signs_for_the_speed(railway):
    r = railway(THREE, train("4", "B 13:00, A 13:15"), train("7", "C 14:00, D 14:15"), rulebook=BOOK, start="12:00")
    ok(r.tsm.post("restrictions/", {**AB, "speed": 30, "cause": "Slipersbyte", "class_b": True}))
    assert r.crew_orders("S10") == {"3", "4"} and all("30 km/tim" in order["text"] for order in r.orders("S10"))
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause(
    "sao-early 20:2/report",
    "sao-early 20:5/other-station",
    "sao-early 20:5/caution-order",
    "sao-early 20:5/train-already-out",
    "sao-early 20:7/stands",
)
def test_a_fault_that_lowers_the_speed_reaches_the_other_station_and_every_train(railway):
    r = railway(THREE, GOODS, train("7", "A 14:00, B 14:15"), rulebook=BOOK, start="12:00")
    first = r.send("3", "A", "B")
    fault = ok(r.at["B"].post("restrictions/", {**AB, "speed": 25, "cause": "Sättning", "end": r.instant("12:30")}))
    assert "train_not_warned" in r.alarms() and "Sättning" in r.page(r.at["A"], "terminal/").text
    ok(r.step(first, "in"))
    r.clock("13:00")
    second = ok(r.grant("5", "A", "B"))
    refused(r.step(second, "out"), "receipt_missing")
    assert all("25 km/tim" in order["text"] for order in r.orders("S10"))
    assert r.tsm.post(f"restrictions/{fault['id']}/lift/").status_code == 403
    ok(r.at["A"].post(f"restrictions/{fault['id']}/lift/"))
    ok(r.step(second, "out"))


@pytest.mark.clause("sao-early 18:9/lasting", "sao-early 20:5/lasting")
def test_orders_end_four_weeks_on_for_a_restriction_in_the_line_description(railway):
    r = railway(THREE, rulebook=BOOK)
    fault = ok(r.tl.post("restrictions/", {**AB, "speed": 25, "cause": "Sättning"}))
    ok(r.tl.post(f"restrictions/{fault['id']}/described/"))
    for r.date, ordered in (("2027-07-02", {"3"}), ("2027-07-04", set())):
        r.clock("08:30")
        assert r.crew_orders("S10") == ordered


@pytest.mark.clause("sao-early 19:1/report", "sao-early 19:2/both-sides", "sao-early 19:7/stands")
def test_an_impassable_line_is_blocked_on_a_keepers_word_until_a_station_lifts_it(railway):
    r = kept(railway, THREE, GOODS, start="12:00")
    out = r.send("3", "A", "B")
    block = ok(r.keeper.post("obstructions/", {**AB, "cause": "Bankras"}))
    assert "train_endangered" in r.alarms()
    assert all("Bankras" in r.page(r.at[code], "terminal/").text for code in "AB")
    ok(r.step(out, "in"))
    refused(r.grant("5", "A", "B"), "section_blocked")
    assert r.keeper.post(f"obstructions/{block['id']}/lift/").status_code == 403
    ok(r.at["B"].post(f"obstructions/{block['id']}/lift/"))
    ok(r.grant("5", "A", "B"))


@pytest.mark.clause("sao-early 19:3/in-station")
def test_no_train_is_granted_to_an_impassable_station_track(railway):
    booked = train("3", "A 12:00, B 12:15")
    booked["calls"][1]["track"] = "1"
    r = railway(booked, rulebook=BOOK)
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "impassable", "track": "1"}))
    refused(r.grant("3", "A", "B"), "track_closed")


@pytest.mark.clause("sao-early 18:8/sketch", "sao-early 19:3/sketch", "sao-early 20:3/sketch")
def test_the_places_of_the_signals_are_borrowed_and_cited_as_such(railway):
    r = railway(THREE, rulebook=BOOK)
    for aspect in ("stop", "caution"):
        placed = r.tl.all("protection/", **AB, km=4, aspect=aspect)
        assert sorted(item["km"] for item in placed) == [3.1, 4, 4, 4.9]
        assert all(item["rule"].startswith("Säo 1968") for item in placed)
