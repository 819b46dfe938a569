"""Säf 1915 in the less usual cases that it names."""

import pytest

from tests.orders.trains import FAST, LONG, SLOW, by_stations, signers
from tests.support.railway import ONE, THREE, TWO, line, ok, refused, train

SAF, AB = "saf-1915", {"from": "A", "to": "B"}


def steep(*trains, speed=40):
    document = line(*trains, rulebook=SAF)
    for section in document["sections"]:
        section.update(speed=speed, gradient=16)
    return document


@pytest.mark.clause("saf-1915 42/timetable-speed")
def test_no_timetable_states_more_than_40(railway):
    r = railway(document=steep(THREE, speed=60))
    assert {row["speed"] for row in ok(r.tl.get("timetable/", train="3"))["rows"][1:]} == {40}


@pytest.mark.clause("saf-1915 42/order-speed")
@pytest.mark.parametrize("by", ["restriction", "cause"])
def test_no_speed_order_states_more_than_40(railway, by):
    r = railway(THREE, rulebook=SAF)
    if by == "restriction":
        answer = r.tl.post("restrictions/", {**AB, "speed": 60, "cause": "Spårfel"})
    else:
        answer = r.order("S10", cause="track", train="3", speed=60, place="km 4", **AB)
    assert ok(answer)["warnings"] and "Sth 40 km/tim" in r.orders("S10")[0]["text"]


@pytest.mark.clause("saf-1915 39/brake-table")
def test_an_extra_gets_no_lower_brake_percentage_than_the_table(railway):
    r = railway(document=steep(THREE))
    answer = r.order("S4", train=train("91", "A 10:00, B 10:15", speed=40, brake_percentage=25))
    assert answer.status_code in (400, 409)
    ok(r.order("S4", train=train("91", "A 10:00, B 10:15", speed=40, brake_percentage=26)))


@pytest.mark.clause("saf-1915 9/order-text")
def test_the_signed_timetable_has_the_trains_kind_and_who_reports_it(railway):
    r = railway(THREE, unstaffed="B", rulebook=SAF)
    extra = train("91", "A 10:00, B 10:15-10:16, C 10:30", category="goods")
    text = ok(r.order("S4", train=extra, reduced=True))["text"].lower()
    assert "godståg" in text and "björke ank. 10:15 avg. 10:16 obevakad" in text


@pytest.mark.clause("saf-1915 39/plan")
def test_a_train_waits_for_its_crews_receipt_for_the_plan(railway):
    r = railway(THREE, rulebook=SAF)
    crew = r.hire("tps", "crew")
    plan = f"plans/{ok(r.tl.post('plans/', {'name': 'Ny', 'valid_from': '2027-06-06'}))['id']}/"
    ok(r.tl.post(plan + "trains/", {"train": THREE}))
    order = ok(r.tl.post(plan + "publish/"))["order"]
    r.sign(order, by_stations)
    r.date = "2027-06-06"
    r.clock("12:00")
    ok(crew.post("crews/", {"train": "3", "date": r.date}))
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign(order)
    ok(r.step(clearance, "out"))


@pytest.mark.clause("saf-1915 22:3/stations-within")
def test_a_station_inside_a_possession_gets_its_order(railway):
    r = railway(THREE, rulebook=SAF)
    r.granted("work", "A", "C", "10:00", "11:00")
    assert signers(r.orders("S1")[0]) == {"A", "B", "C"}


@pytest.mark.clause("saf-1915 22:3/track-master")
def test_the_track_master_who_asked_gets_the_order(railway):
    r = railway(THREE, rulebook=SAF)
    foreman = r.hire("ledare", "supervisor")
    ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", supervisor=foreman.name), "grant"))
    assert {r.tsm.name, foreman.name} <= {receipt.get("person") for receipt in r.orders("S1")[0]["receipts"]}


@pytest.mark.clause("saf-1915 29:1/manner")
def test_the_order_says_how_the_vehicles_are_moved(railway):
    r = railway(THREE, rulebook=SAF)
    ok(r.possession(r.request("vehicles", "A", "B", "10:00", "11:00", manner="Skjuts av lok"), "grant"))
    assert "Skjuts av lok" in r.orders("S1")[0]["text"]


@pytest.mark.clause("saf-1915 41/crossing-station")
def test_a_station_without_a_loop_does_not_free_the_line_behind_a_train(railway):
    document = line(
        train("1", "A 09:00, B 09:15-09:16, C 09:30"), train("3", "A 09:31, B 09:46-09:47, C 10:01"), rulebook=SAF
    )
    document["stations"][1]["tracks"] = ["1"]
    r = railway(document=document, start="09:31")
    r.run("1", "AB")
    assert refused(r.grant("3", "A", "B"), "section_occupied")["rule"] == "Säf 1915 § 41"
    r.run("1", "BC")
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("saf-1915 54/train-behind")
def test_the_train_next_behind_an_extra_is_told_of_it(railway):
    r = railway(THREE, rulebook=SAF)
    ok(r.order("S4", train=train("91", "A 11:40, B 11:55")))
    assert "3" in {receipt.get("train") for order in r.orders() for receipt in order["receipts"]}


@pytest.mark.clause("saf-1915 56:2/track-open")
def test_a_notice_names_no_impassable_track(railway):
    r = railway(ONE, TWO, rulebook=SAF)
    ok(r.at["C"].post("station-works/", {"station": "C", "kind": "impassable", "track": "2"}))
    refused(r.move("2", "1", "C", who=r.crew("2"), driver="Alm", track="2"), "track_closed")


@pytest.mark.clause("saf-1915 57/stop-outside")
def test_the_new_place_is_told_to_stop_an_overtaking_train_that_lacks_the_notice(railway):
    r = railway(SLOW, FAST, sections=LONG, rulebook=SAF, start="09:20")
    r.run("5", "AB")
    r.send("7", "A", "B")
    ok(r.move("5", "7", "B", who=r.crew("5"), driver="Alm", track="2"))
    r.sign_all(by_stations)
    assert "train_not_warned" in r.alarms()


def test_an_overtaking_is_cited_from_the_guards_duties(railway):
    r = railway(SLOW, FAST, sections=LONG, rulebook=SAF, start="09:45")
    r.run("5", "ABC")
    assert refused(r.grant("5", "C", "D"), "meet_pending")["rule"] == "Säf 1915 § 63 b"


@pytest.mark.clause("saf-1915 41/way-out")
def test_shunting_in_the_way_out_is_cited_from_the_departure_signal(railway):
    r = railway(THREE, rulebook=SAF, start="12:00")
    ok(r.at["A"].post("station-works/", {"station": "A", "kind": "shunting"}))
    assert refused(r.step(ok(r.grant("3", "A", "B")), "out"), "shunting_in_route")["rule"] == "Säf 1915 § 41"


def test_a_trolleys_margin_is_the_products_own(railway):
    r = railway(THREE, rulebook=SAF)
    late = r.request("trolley", "A", "B", "11:00", "11:50")
    assert "§ 29" not in refused(r.possession(late, "grant"), "margin_too_short")["rule"]


def test_the_stations_receipts_for_a_trip_are_not_cited_from_paragraph_30(railway):
    r = railway(THREE, rulebook=SAF)
    trip = ok(r.tsm.post("parties/", {**AB, "kind": "b_vehicle", "minutes": 30}))
    assert "Säf" not in refused(r.tl.post(f"parties/{trip['id']}/tell/"), "receipt_missing")["rule"]


@pytest.mark.clause("saf-1915 9/brake-percentage")
def test_a_plans_timetable_has_its_brake_percentage(railway):
    r = railway(document=steep(THREE | {"speed": 40}))
    assert ok(r.tl.get("timetable/", train="3"))["header"].get("brake_percentage") == 26
