"""Gangs and small vehicles (Säo 1968 §§ 32–34)."""

import pytest

from tests.support.railway import ONE, THREE, TWO, ok, refused, train, warned

EXTRA = train("901", "A 10:10, B 10:25")


def announce(r, kind="b_vehicle", a="A", b="B", minutes=60, who=None):
    return (who or r.tsm).post("parties/", {"kind": kind, "from": a, "to": b, "minutes": minutes})


def step(who, party, action, **body):
    return who.post(f"parties/{party['id']}/{action}/", body)


def set_out(r, *args, **more):
    party = ok(announce(r, *args, **more))
    r.sign(party["order"])
    return ok(step(r.tl, party, "tell"))


def signers(r, party):
    return [receipt["station"] for receipt in ok(r.tl.get(f"orders/{party['order']}/"))["receipts"]]


def untold(r, party):
    return ok(r.tl.get(f"parties/{party['id']}/briefing/"))["untold"]


def delay(r, number, minutes):
    ok(r.tl.post("delays/", {"train": number, "station": "A", "minutes": minutes}))


@pytest.mark.clause("sao-1968 33:2/ends")
def test_a_b_trip_goes_to_both_ends_and_anything_else_to_one(railway):
    r = railway(unstaffed="B")
    trip = ok(announce(r))
    assert signers(r, trip) == ["A", "C"]
    assert signers(r, ok(announce(r, "c_vehicle"))) == ["A"]
    r.sign(trip["order"], lambda receipt: receipt["station"] == "A")
    assert "Carlsro" in refused(step(r.tsm, trip, "tell"), "receipt_missing")["detail"]
    r.sign(trip["order"])
    assert ok(step(r.tsm, trip, "tell"))["state"] == "out"

    by_telephone = {"from": "A", "to": "C", "minutes": 30, "name": "Banvakten"}
    assert signers(r, ok(r.at["C"].post("parties/", {**by_telephone, "kind": "b_vehicle"}))) == ["A"]
    assert ok(r.at["C"].post("parties/", {**by_telephone, "kind": "gang"}))["order"] is None
    assert r.at["D"].post("parties/", {**by_telephone, "kind": "gang"}).status_code == 403
    assert step(r.at["D"], trip, "end").status_code == 403
    assert announce(r, a="A", b="D").status_code == 400


def test_a_trip_has_its_hour_and_a_gang_its_day(railway):
    r = railway(figures={"trip_limit": 45})
    refused(announce(r, "c_vehicle", minutes=46), "trip_too_long")
    trip, gang = set_out(r, "c_vehicle", minutes=45), set_out(r, "gang", minutes=46)
    r.clock("09:14")
    assert not r.alarms()
    r.clock("09:20")
    assert [alarm["kind"] for alarm in r.tl.all("alarms/")] == ["trip_overdue"]
    assert "trip_overdue" in warned(r.send("1", "A", "B"))
    ok(step(r.tsm, trip, "renew", minutes=20))
    assert not r.alarms()
    r.clock("09:41")
    assert r.alarms() == {"trip_overdue"}
    for party in (trip, gang):
        ok(step(r.tsm, party, "end"))
    assert not r.alarms()
    refused(step(r.tsm, trip, "end"), "wrong_state")


@pytest.mark.parametrize("book", ["sao-1968", "saf-1915"])
@pytest.mark.clause("sao-1968 34:1/briefing")
def test_what_is_told_is_worked_out_and_recorded(railway, book):
    r = railway(ONE, TWO, THREE, train("5", "A 09:52, B 09:59"), start="08:59", rulebook=book)
    ok(r.order("S4", train=train("901", "A 09:40, B 09:50")))
    ok(r.order("S5", action="cancel", train="5"))
    r.sign_all()
    delay(r, "1", 11)
    ok(r.tl.post("delays/", {"train": "2", "station": "D", "minutes": 10}))
    r.granted("work", "C", "D", "10:05", "10:30")
    assert set_out(r)["told"] == [
        "Train 1 Alvik–Björke 09:00–09:15.",
        "Train 1 Alvik–Björke 09:00–09:15 is 11 minutes late.",
        "Train 2 Björke–Alvik 09:21–09:36.",
        "Extra train 901 Alvik–Björke 09:40–09:50.",
        "Train 5 Alvik–Björke 09:52–09:59 is cancelled.",
    ]
    told = set_out(r, "gang", minutes=120)["told"]
    assert [words.split()[0] for words in told] == ["Train", "Extra", "Train", "B-vehicle"]
    assert "Extratåg 901" in r.journal("party_told")[-1]["text"]
    assert "Work Carlsro–Dunker 10:05–10:30" in set_out(r, "gang", "C", "D", minutes=120)["told"][-1]


def test_only_what_was_shown_is_recorded_as_told(railway):
    r = railway(start="10:00")
    r.run("1", "AB")
    r.run("2", "DCBA")
    gang = ok(announce(r, "gang"))
    r.sign(gang["order"])
    shown = ok(r.tsm.get(f"parties/{gang['id']}/briefing/"))
    assert shown["untold"] == [] and "Intet." in r.page(r.tsm, "field/").text
    ok(r.order("S4", train=EXTRA))
    refused(step(r.tsm, gang, "tell", seen=shown["digest"]), "news_changed")
    assert "Extratåg 901" in r.page(r.at["B"], "terminal/").text


@pytest.mark.clause("saf-1915 30/announce")
def test_under_saf_a_trolley_hears_from_the_dispatcher(railway):
    r = railway(rulebook="saf-1915")
    trip = ok(announce(r, "c_vehicle"))
    assert "Säf 1915 § 30" in r.page(r.tl, "desk/").text
    r.sign(trip["order"])
    assert step(r.at["A"], trip, "tell").status_code == step(r.tsm, trip, "tell").status_code == 403
    ok(step(r.tl, trip, "tell"))


@pytest.mark.clause("sao-1968 34:2/extras")
def test_no_extra_runs_into_a_b_trip_until_its_driver_knows(railway):
    r = railway(THREE, start="10:00")
    set_out(r, "c_vehicle")
    trip = set_out(r)
    assert refused(r.order("S4", train=EXTRA), "b_vehicle_in_the_way")["rule"] == "Säo 1968 § 34:2"
    ok(r.order("S4", train=train("903", "A 11:01, B 11:15")))
    ok(r.order("S4", train=train("905", "B 10:10, C 10:25")))
    assert step(r.tsm, trip, "warn", train="901").status_code == 403
    ok(step(r.at["A"], trip, "warn", train="901"))
    ok(r.order("S4", train=EXTRA))
    r.sign_all()
    r.clock("10:10")
    clearance = ok(r.grant("901", "A", "B"))
    refused(r.step(clearance, "out"), "b_vehicle_in_the_way")
    assert "Föraren vet inte om tåg 901" in r.page(r.at["A"], "terminal/").text
    ok(step(r.at["A"], trip, "tell"))
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 34:2/lessened-delay")
def test_a_train_may_not_come_much_sooner_than_the_driver_was_told(railway):
    r = railway(THREE, start="11:55")
    delay(r, "3", 30)
    trip, clearance = set_out(r), ok(r.grant("3", "A", "B"))
    r.clock("12:19")
    assert "12:20" in refused(r.step(clearance, "out"), "b_vehicle_in_the_way")["detail"]
    delay(r, "3", 0)
    refused(r.step(clearance, "out"), "b_vehicle_in_the_way")
    assert untold(r, trip) == ["No longer so: Train 3 Alvik–Björke 12:00–12:15 is 30 minutes late."]
    ok(step(r.tsm, trip, "tell"))
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 33:6/trains")
def test_an_overdue_b_vehicle_holds_the_train_until_it_is_found(railway):
    r = railway(THREE, start="11:00")
    trip = set_out(r, minutes=30)
    r.clock("12:00")
    clearance = ok(r.grant("3", "A", "B"))
    assert refused(r.step(clearance, "out"), "trip_overdue")["rule"] == "Säo 1968 § 33:6"
    ok(step(r.at["B"], trip, "end"))
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 33:7/meet")
def test_a_train_waits_for_the_b_vehicle_it_meets(railway):
    r = railway(THREE, start="11:40")
    trip = set_out(r, a="B", b="A", minutes=30)
    assert step(r.at["B"], trip, "meet", train="3").status_code == 403
    refused(step(r.at["B"], set_out(r), "meet", train="4"), "train_not_running")
    ok(step(r.at["A"], trip, "meet", train="3"))
    assert r.crew_orders("S9") == {"3"}
    refused(r.at["A"].post("stations/A/staffing/", {"staffed": False}), "station_busy")
    r.sign_all()
    r.clock("12:00")
    clearance = ok(r.grant("3", "A", "B"))
    assert refused(r.step(clearance, "out"), "meet_pending")["rule"] == "Säo 1968 § 33:7"
    ok(step(r.tsm, trip, "end"))
    ok(r.step(clearance, "out"))


@pytest.mark.clause("sao-1968 34:2/movements")
def test_a_vehicle_movement_gets_an_s10_unless_the_driver_is_told(railway):
    r = railway(THREE, start="10:00")
    trip = set_out(r)
    movement = r.granted("trolley", "A", "B", "10:00", "10:40")
    [caution] = r.orders("S10")
    assert [receipt["person"] for receipt in caution["receipts"]] == [r.tsm.name]
    r.sign(movement["order"])
    refused(r.possession(movement, "start"), "b_vehicle_in_the_way")
    r.sign(caution["id"])
    for action in ("start", "clear", "end"):
        ok(r.possession(movement, action))

    later = r.granted("vehicles", "A", "B", "10:00", "10:40")
    ok(step(r.at["A"], trip, "tell"))
    assert [order["state"] for order in r.orders("S10")] == ["complete", "withdrawn"]
    r.sign(later["order"])
    ok(r.possession(later, "start"))


@pytest.mark.clause("sao-1968 34:2/single-line")
def test_single_line_working_waits_for_the_b_vehicle(railway):
    r = railway(THREE, start="11:50", double="AB")
    trip, body = set_out(r), {"from": "A", "to": "B", "cause": "Rälsbrott"}
    refused(r.tl.post("single-lines/", body), "b_vehicle_in_the_way")
    ok(step(r.tl, trip, "warn", single_line=True))
    working = ok(r.tl.post("single-lines/", body))
    r.sign_all()
    clearance = ok(r.grant("3", "A", "B"))
    r.sign_all()
    refused(r.step(clearance, "out"), "b_vehicle_in_the_way")
    assert "Single-line working" in ok(step(r.tl, trip, "tell"))["told"][-1]
    ok(r.step(ok(r.step(clearance, "out")), "in"))
    refused(r.tl.post(f"single-lines/{working['id']}/end/"), "b_vehicle_in_the_way")
