"""A station's tracks, shunting, the spur, keys and inspections."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.railway import THREE, line, ok, refused, train, warned


def on_track(track="1"):
    booked = train("3", "A 12:00, B 12:15-12:16, C 12:31")
    booked["calls"][1]["track"] = track
    return booked


def work(r, kind, track="1", who=None, **more):
    return (who or r.at["B"]).post("station-works/", {"station": "B", "kind": kind, "track": track, **more})


def change(r, track):
    return r.at["B"].post("track-changes/", {"train": "3", "station": "B", "track": track})


def shunt(r, a="B", b="A", **more):
    return r.at[a].post("shuntings/", {"from": a, "to": b, "leader": "Växlaren", **more})


def back(r, shunting, **body):
    return r.at[shunting["from"]].post(f"shuntings/{shunting['id']}/end/", body)


@pytest.mark.clause("sao-1968 31:2/closed-track")
def test_no_train_is_let_in_to_a_closed_track_until_it_has_another(railway):
    r = railway(on_track(), start="11:58")
    assert work(r, "impassable", who=r.at["A"]).status_code == 403
    assert work(r, "impassable", "9").status_code == 400
    ok(work(r, "impassable", purpose="Rälsbrott"))
    assert refused(r.grant("3", "A", "B"), "track_closed")["rule"] == "Säo 1968 § 31:2"
    ok(r.ask("3", "A", "B"))
    assert "Ändra spår för tåg 3" in r.page(r.at["B"], "terminal/").text
    refused(r.at["B"].post("stations/B/staffing/", {"staffed": False}), "station_busy")
    ok(change(r, "2"))
    refused(change(r, "1"), "track_closed")
    assert "ändrat till spår 2 från 1" in r.page(r.at["B"], "terminal/").text
    r.run("3", "ABC")
    assert not r.orders()


@pytest.mark.clause("sao-1968 31:2/closed-track")
def test_a_train_without_a_track_is_refused_only_when_none_is_left(railway):
    r = railway(THREE)
    ok(work(r, "impassable"))
    clearance = ok(r.grant("3", "A", "B"))
    assert "track_closed" in warned(clearance)
    second = ok(work(r, "impassable", "2"))
    refused(r.step(clearance, "out"), "track_closed")
    ok(r.at["B"].post(f"station-works/{second['id']}/end/"))
    ok(r.step(clearance, "out"))


def test_a_track_that_fails_before_a_train_raises_an_alarm(railway):
    r = railway(on_track(), start="12:00")
    r.send("3", "A", "B")
    refused(work(r, "work", minutes=5), "track_occupied")
    ok(work(r, "impassable"))
    assert r.alarms() == {"track_closed_ahead"}
    ok(change(r, "2"))
    assert not r.alarms()


@pytest.mark.clause("sao-1968 31:1/consent")
def test_work_that_hinders_a_train_needs_the_dispatcher_and_time_never_ends_it(railway):
    r = railway(on_track(), start="11:00")
    assert ok(work(r, "work", "2", minutes=600))["state"] == "standing"
    assert ok(r.tl.post(f"station-works/{ok(work(r, 'work'))['id']}/refuse/"))["state"] == "refused"
    asked = ok(work(r, "work", minutes=80))
    path = f"station-works/{asked['id']}"
    assert asked["state"] == "requested" and f"{path}/consent/" in r.page(r.tl, "desk/").text
    assert r.at["B"].post(f"{path}/consent/").status_code == 403
    ok(r.tl.post(f"{path}/consent/"))
    r.clock("12:21")
    assert r.alarms() == {"station_work_overdue"}
    refused(r.grant("3", "A", "B"), "track_closed")
    assert r.tl.post(f"{path}/end/").status_code == 403
    ok(r.at["B"].post(f"{path}/end/"))
    assert not r.alarms()
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("saf-1915 22:3/route")
def test_under_saf_all_work_in_a_route_needs_the_dispatcher_and_ends_ten_minutes_before_the_train(railway):
    r = railway(on_track(), rulebook="saf-1915", start="11:00")
    short, long = (ok(work(r, "work", minutes=minutes)) for minutes in (65, 66))
    assert short["state"] == long["state"] == "requested"
    consent = f"station-works/{long['id']}/consent/"
    assert refused(r.tl.post(consent), "train_in_the_way")["rule"] == "Säf 1915 § 22:3"
    ok(r.tl.post(f"station-works/{short['id']}/consent/"))
    ok(change(r, "2"))
    ok(r.tl.post(consent))


def test_under_the_early_book_the_station_decides_and_the_crew_gets_an_order(railway):
    r = railway(on_track(), rulebook="sao-early")
    assert "train_hindered" in warned(ok(work(r, "work")))
    assert refused(r.grant("3", "A", "B"), "track_closed")["rule"] == "Äldre säo § 18:6"
    ok(change(r, "2"))
    assert r.crew_orders("S11") == {"3"}
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "receipt_missing")


@pytest.mark.clause("saf-1915 59/train-sent")
def test_shunting_in_the_route_warns_on_arrival_and_holds_a_departure(railway):
    r = railway(on_track(), rulebook="saf-1915")
    ok(work(r, "shunting"))
    clearance = r.send("3", "A", "B")
    assert "shunting_in_route" in warned(clearance)
    ok(r.step(clearance, "in"))
    assert refused(r.step(ok(r.grant("3", "B", "C")), "out"), "shunting_in_route")["rule"] == "Säf 1915 § 41"


def test_a_faulty_train_is_held_at_the_next_station(railway):
    r = railway(THREE, start="12:00")
    body = {"train": "3", "station": "A", "fault": "varmgång"}
    refused(r.at["A"].post("train-faults/", body), "wrong_state")
    clearance = r.send("3", "A", "B")
    order = ok(r.at["A"].post("train-faults/", body))
    assert [receipt.get("station") or receipt["train"] for receipt in order["receipts"]] == ["B", "3"]
    assert r.alarms() == {"receipt_overdue"}
    ok(r.step(clearance, "in"))
    refused(r.step(ok(r.grant("3", "B", "C")), "out"), "receipt_missing")


@pytest.mark.parametrize("book", ["sao-1968", "saf-1915", "sao-early", "toj-1950", "signals-1800s"])
@pytest.mark.clause("sao-1968 35:6/leave", "sao-1968 35:6/ten-minutes")
def test_shunting_beyond_the_limit_ends_ten_minutes_before_the_train(railway, book):
    r = railway(THREE, start="11:30", rulebook=book)
    assert refused(shunt(r, minutes=36), "margin_too_short")["rule"] == "Säo 1968 § 35:6"
    shunting = ok(shunt(r))
    assert shunting["until"][11:16] == "12:05" and "train_held" in warned(shunting)
    refused(r.order("S4", train=train("901", "A 11:35, B 11:50")), "shunting_in_the_way")
    r.clock("12:06")
    assert r.alarms() == {"shunting_overdue"}
    refused(r.grant("3", "A", "B"), "section_blocked")
    assert r.at["A"].post(f"shuntings/{shunting['id']}/end/").status_code == 403
    ok(back(r, shunting))
    assert not r.alarms()
    ok(r.grant("3", "A", "B"))


def test_shunting_may_follow_a_train_but_never_face_one(railway):
    r = railway(THREE, start="11:00", figures={"margin_shunting": 20})
    refused(shunt(r, minutes=56), "margin_too_short")
    clearance = ok(r.grant("3", "A", "B"))
    refused(shunt(r, "A", "B", minutes=5), "section_occupied")
    ok(r.step(clearance, "out"))
    refused(shunt(r, minutes=5), "section_occupied")
    ok(shunt(r, "A", "B", minutes=5))
    refused(shunt(r, "A", "B", minutes=5), "section_blocked")
    ok(r.at["C"].post("obstructions/", {"from": "C", "to": "D", "cause": "Träd"}))
    assert not r.alarms()


@pytest.mark.clause(
    "toj-1950 Väderstad–Skänninge/key",
    "toj-1950 Väderstad–Skänninge/one-engine",
    "toj-1950 Väderstad–Skänninge/wagons-left",
)
def test_the_spur_has_one_locomotive_and_one_key(railway):
    document = line(train("3", "A 12:00, B 12:15"), unstaffed="CD", rulebook="toj-1950")
    for section in document["sections"][1:]:
        section["spur"] = True
    r = railway(document=document)
    key = ok(r.tl.post("keys/", {"number": "H1", "station": "B"}))
    refused(shunt(r, "B", "C"), "key_needed")
    trip = ok(shunt(r, "B", "C", key_number="H1"))
    assert (trip["kind"], trip["route"]) == ("spur", ["B", "C", "D"])
    assert "Väderstad" in refused(shunt(r, "B", "C", key_number="H1"), "section_blocked", "key_out")["rule"]
    refused(r.at["B"].post(f"keys/{key['id']}/return/"), "wrong_state")
    r.run("3", "AB")

    def blocked():
        return [section["state"] for section in ok(r.tl.get("state/"))["sections"]].count("blocked")

    ok(back(r, trip, wagons_left="2 vagnar vid km 19"))
    assert blocked() == 2 and ok(r.tl.get(f"keys/{key['id']}/"))["holder"] is None
    refused(shunt(r, "B", "C", key_number="H1"), "receipt_missing")
    r.sign_all()
    fetching = ok(shunt(r, "B", "C", key_number="H1"))
    assert "2 vagnar vid km 19" in r.orders("S11")[0]["text"]
    assert "Bispåret klart" in r.page(r.at["B"], "terminal/").text
    ok(back(r, fetching))
    assert blocked() == 0


def test_a_key_is_with_one_person_and_keeps_its_possession_open(railway):
    r = railway(THREE, start="10:00")
    body = {"number": "16", "station": "A", "opens": "<b>K16</b>"}
    assert r.at["A"].post("keys/", body).status_code == 403
    path = f"keys/{ok(r.tl.post('keys/', body))['id']}"
    refused(r.tl.post("keys/", body), "number_in_use")
    possession = r.started("vehicles", "A", "B", "10:00", "11:00")
    assert r.at["B"].post(f"{path}/issue/", {"holder": "Någon"}).status_code == 403
    assert r.at["A"].post(f"{path}/issue/").status_code == 400
    assert "Till bandisposition" in r.page(r.at["A"], "panel/keys/", code="A").text
    assert ok(r.at["A"].post(f"{path}/issue/", {"possession": possession["id"]}))["holder"] == "tsm"
    refused(r.at["A"].post(f"{path}/issue/", {"holder": "Någon"}), "key_out")
    assert r.possession(possession, "clear").status_code == 409
    page = r.page(r.tl, "office/keys/").text
    assert "&lt;b&gt;K16" in page and "kvitterad av tsm" in page
    assert ok(r.at["B"].post(f"{path}/return/"))["station"] == "B"
    ok(r.possession(possession, "clear"))
    ok(r.tl.post(f"{path}/remove/", {"reason": "Skadad"}))
    assert r.tl.all("keys/") == []


@pytest.mark.parametrize(("book", "reminds"), [("sao-early", True), ("saf-1915", True), ("sao-1968", False)])
@pytest.mark.clause("saf-1915 20/daily", "sao-early 15:3/reminder", "sao-early 17:1/reminder")
def test_inspections_are_asked_for_each_day_where_the_book_does(railway, book, reminds):
    r = railway(rulebook=book)

    def reminded():
        return "Alvik är inte besiktigad" in r.page(r.at["A"], "terminal/").text

    assert reminded() == reminds
    assert r.at["B"].post("inspections/", {"station": "A"}).status_code == 403
    ok(r.at["A"].post("inspections/", {"station": "A", "remarks": "Is i växel 1"}))
    ok(r.tsm.post("inspections/", {"station": "A", "to": "C"}))
    assert not reminded() and "Is i växel 1" in r.page(r.tl, "panel/station/", code="A").text
    assert ("inte är besiktigade i dag: 1" in r.page(r.tl, "desk/").text) == reminds
    r.clock("2027-06-06T08:00")
    assert reminded() == reminds and not r.alarms()


def test_the_terminal_asks_no_more_of_the_database_for_more_trains(railway):
    def queries(count):
        trains = [train(str(n), f"A 09:{n:02}, B 09:{n + 1:02}, C 09:{n + 2:02}") for n in range(0, 4 * count, 4)]
        r = railway(*trains, start="09:00")
        ok(work(r, "gang"))
        ok(r.at["B"].post("parties/", {"kind": "gang", "from": "A", "to": "B", "minutes": 90, "name": "Lagbasen"}))
        ok(r.grant("0", "A", "B"))
        r.page(r.at["B"], "terminal/")
        with CaptureQueriesContext(connection) as captured:
            r.page(r.at["B"], "terminal/")
        return len(captured)

    assert queries(2) == queries(12)
