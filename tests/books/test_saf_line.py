"""Säf 1915 on work, vehicles and trouble on the line."""

import pytest

from tests.orders.trains import by_stations, signers
from tests.support.railway import THREE, line, ok, refused, train, warned

SAF, AB = "saf-1915", {"from": "A", "to": "B"}
FOUR = train("4", "B 13:00, A 13:15")


@pytest.mark.clause("saf-1915 10/register", "saf-1915 10/receipt")
def test_keys_are_numbered_and_go_out_to_a_named_holder(railway):
    r = railway(THREE, rulebook=SAF)
    key = ok(r.tl.post("keys/", {"number": "1", "station": "A"}))
    assert refused(r.tl.post("keys/", {"number": "1", "station": "B"}), "number_in_use")["rule"] == "Säf 1915 § 10"
    issue = f"keys/{key['id']}/issue/"
    assert r.at["A"].post(issue).status_code == 400
    ok(r.at["A"].post(issue, {"holder": "Berg"}))
    refused(r.at["A"].post(issue, {"holder": "Alm"}), "key_out")
    assert [(row["number"], row["holder"]) for row in r.tl.all("keys/")] == [("1", "Berg")]


@pytest.mark.clause("saf-1915 21/no-train", "saf-1915 21/tell", "saf-1915 21/until-lifted")
def test_an_obstruction_stops_the_trains_until_it_is_lifted(railway):
    r = railway(THREE, FOUR, rulebook=SAF, start="12:00")
    clearance = ok(r.grant("3", "A", "B"))
    block = ok(r.tsm.post("obstructions/", {**AB, "cause": "Rälsbrott"}))
    assert refused(r.step(clearance, "out"), "section_blocked")["rule"] == "Säf 1915 § 21"
    for person, page in ((r.tl, "desk/"), (r.at["A"], "terminal/"), (r.at["B"], "terminal/")):
        assert "Rälsbrott" in r.page(person, page).text
    r.clock("12:50")
    refused(r.step(clearance, "out"), "section_blocked")
    assert r.at["D"].post(f"obstructions/{block['id']}/lift/").status_code == 403
    ok(r.at["B"].post(f"obstructions/{block['id']}/lift/"))
    ok(r.step(clearance, "out"))
    ok(r.tsm.post("obstructions/", {**AB, "cause": "Ras"}))
    assert "train_endangered" in r.alarms()
    refused(r.grant("4", "B", "A"), "section_blocked")


@pytest.mark.clause("saf-1915 21/route", "saf-1915 46/track")
def test_a_train_is_not_granted_to_an_impassable_track_and_is_warned_of_a_taken_one(railway):
    trains = [train("1", "A 09:00, B 09:15-09:20, C 09:35"), train("2", "C 09:01, B 09:16-09:21, A 09:36")]
    for each in trains:
        each["calls"][1]["track"] = "1"
    r = railway(*trains, rulebook=SAF, start="09:01")
    work = ok(r.at["B"].post("station-works/", {"station": "B", "kind": "impassable", "track": "1"}))
    assert refused(r.grant("1", "A", "B"), "track_closed")["rule"] == "Säf 1915 § 21"
    ok(r.at["B"].post(f"station-works/{work['id']}/end/"))
    r.run("1", "AB")
    assert "track_taken" in warned(ok(r.grant("2", "C", "B")))


@pytest.mark.clause(
    "saf-1915 22:2/supervisor",
    "saf-1915 22:3/grant",
    "saf-1915 22:3/addressees",
    "saf-1915 22:6/report",
    "saf-1915 29:1/possession",
    "saf-1915 29:1/order",
    "saf-1915 29:1/word-to-start",
    "saf-1915 29:1/clear-report",
    "saf-1915 63:d/clear-report",
)
@pytest.mark.parametrize("kind", ["work", "vehicles"])
def test_a_possession_from_request_to_lifted_block(railway, kind):
    r = railway(document=line(THREE, FOUR, train("5", "A 14:00, B 14:15"), rulebook=SAF), start="10:00")
    keeper = r.hire("vakt", "keeper")
    crossing = {**AB, "name": "Byvägen", "km": 4, "kind": "keeper", "keeper": keeper.name}
    ok(r.admin.post("network/crossings/", crossing))
    possession = r.request(kind, "A", "B", "10:00", "11:00")
    refused(r.possession(possession, "start"), "wrong_state")
    assert r.possession(possession, "grant", r.at["A"]).status_code == 403
    ok(r.possession(possession, "grant"))
    [order] = r.orders("S1")
    assert all(words in order["text"] for words in ("Alvik–Björke", "10:00–11:00", "tsm"))
    assert signers(order) == {"A", "B"} and r.crew_orders("S1") == {"3", "4"}
    assert {receipt["person"] for receipt in order["receipts"] if "person" in receipt} == {r.tsm.name, keeper.name}
    refused(r.possession(possession, "start"), "receipt_missing")
    r.sign(order["id"], by_stations)
    refused(r.possession(possession, "start"), "receipt_missing")
    r.sign_all()
    assert r.possession(possession, "start", r.tsm).status_code == 403
    ok(r.possession(possession, "start"))
    r.clock("12:00")
    assert "clear_report_overdue" in r.alarms()
    assert refused(r.grant("3", "A", "B"), "section_blocked")["rule"] == "Säf 1915 § 63 d"
    refused(r.possession(possession, "end"), "wrong_state")
    assert r.possession(possession, "clear", r.at["B"]).status_code == 400
    ok(r.possession(possession, "clear"))
    assert {"A", "B"} <= set(r.journal("possession_clear")[0]["stations"])
    refused(r.grant("3", "A", "B"), "section_blocked")
    ok(r.possession(possession, "end"))
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("saf-1915 29:1/word-to-start")
def test_vehicles_do_not_start_against_a_train_that_is_out(railway):
    r = railway(THREE, rulebook=SAF, start="12:05")
    r.send("3", "A", "B")
    possession = r.granted("vehicles", "B", "A", "12:20", "13:00")
    r.sign_all()
    r.clock("12:20")
    refused(r.possession(possession, "start"), "section_occupied")


@pytest.mark.clause("saf-1915 22:4/written-order", "saf-1915 22:4/stations", "saf-1915 23/order")
@pytest.mark.parametrize("class_b", [True, False])
def test_a_reduced_speed_is_given_to_each_train_in_writing(railway, class_b):
    r = railway(THREE, FOUR, train("7", "C 14:00, D 14:15"), rulebook=SAF, start="12:00")
    slow = {**AB, "speed": 15, "cause": "Slipersbyte", "km_from": 4.2, "km_to": 4.6, "class_b": class_b}
    ok((r.tsm if class_b else r.at["A"]).post("restrictions/", slow))
    assert r.crew_orders("S10") == {"3", "4"}
    assert all("15 km/tim" in order["text"] and "4,2" in order["text"] for order in r.orders("S10"))
    assert all("Slipersbyte" in r.page(r.at[code], "terminal/").text for code in "AB")
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause("saf-1915 22:5/signals", "saf-1915 23/signal")
def test_the_places_of_the_signals_at_a_work_site(railway):
    r = railway(THREE, rulebook=SAF)

    def placed(**query):
        found = r.tl.all("protection/", **AB, km=4, km_to=5, **query)
        return [(row["km"], row["kind"]) for row in found if row["kind"] != "detonators"]

    assert placed(aspect="stop") == [(3.6, "stop_signal"), (5.4, "stop_signal")]
    assert placed(aspect="caution") == [(3.7, "caution_signal"), (5.3, "caution_signal")]


@pytest.mark.clause(
    "saf-1915 24/block",
    "saf-1915 48:1/block",
    "saf-1915 49/block",
    "saf-1915 50/block",
    "saf-1915 51/block",
    "saf-1915 52/block",
    "saf-1915 52/dispatcher",
)
def test_a_mishap_blocks_the_line_even_after_the_train_is_in(railway):
    r = railway(THREE, train("5", "A 13:00, B 13:15"), FOUR, double="AB", rulebook=SAF, start="12:00")
    clearance = r.send("3", "A", "B")
    kinds = {"stopped": True, "parted": True, "wagons_left": True, "fire": False, "derailed": False}
    blocks = [ok(r.at["B"].post("mishaps/", {"train": "3", "kind": kind, "remark": kind})) for kind in kinds]
    assert [block["one_track"] for block in blocks] == list(kinds.values())
    assert "derailed" in r.page(r.tl, "desk/").text
    ok(r.step(clearance, "in"))
    refused(r.grant("4", "B", "A"), "section_blocked")
    for block in reversed(blocks):
        refused(r.grant("5", "A", "B"), "section_blocked")
        ok(r.tl.post(f"obstructions/{block['id']}/lift/"))
    ok(r.grant("5", "A", "B"))


@pytest.mark.clause("saf-1915 48:3/stay-for-help")
def test_help_waits_until_the_stopped_train_has_signed_to_stay(railway):
    r = railway(THREE, rulebook=SAF, start="12:00")
    r.send("3", "A", "B")
    block = ok(r.at["A"].post("mishaps/", {"train": "3", "kind": "stopped"}))
    help_ = ok(r.possession(r.request("vehicles", "B", "A", "12:00", "13:00", assists=block["id"]), "grant"))
    r.sign(help_["order"])
    assert r.crew_orders("S11") == {"3"}
    refused(r.possession(help_, "start"), "receipt_missing")
    r.sign_all()
    ok(r.possession(help_, "start"))


@pytest.mark.clause("saf-1915 29:1/entering")
def test_vehicles_get_no_leave_into_a_closed_station(railway):
    r = railway(THREE, rulebook=SAF, start="10:00")
    vehicles = r.started("vehicles", "A", "B", "10:00", "11:00")
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "impassable"}))
    refused(r.possession(vehicles, "admit", r.at["B"], station="B"), "track_closed")
    assert ok(r.possession(vehicles, "admit", r.at["A"], station="A"))["admitted_to"] == "A"


@pytest.mark.clause("saf-1915 30/in-time")
def test_a_small_vehicle_is_told_of_the_trains_and_missed_when_its_time_is_out(railway):
    r = railway(THREE, rulebook=SAF, start="11:30")
    trip = ok(r.tsm.post("parties/", {**AB, "kind": "b_vehicle", "minutes": 40}))
    r.sign_all()
    assert "12:00" in ok(r.tl.post(f"parties/{trip['id']}/tell/"))["told"][0]
    r.clock("12:10")
    assert "trip_overdue" in r.alarms()
