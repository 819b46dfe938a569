"""TÖJ: crossings, lists and orders, faulty and late trains, railcars, keys and the spur."""

import pytest

from tests.printing.conftest import Printed
from tests.support.railway import ONE, THREE, TWO, line, ok, refused, train, warned

BOOK = "toj-1950"
AB = {"from": "A", "to": "B"}


def kept(railway, *trains):
    document = line(*trains, rulebook=BOOK)
    post = {"name": "Kvarnvägen", "km": 4, "kind": "keeper", "keeper": f"{document['slug']}-vakt"}
    document["sections"][0]["crossings"] = [post]
    r = railway(document=document)
    r.keeper = r.hire("vakt", "keeper")
    return r


def printed(r, path, **query):
    return Printed(r.http.get(r.base + path, headers=r.tl.headers | {"Accept-Language": "sv"}, query_params=query))


def addressees(order):
    return {receipt.get("station") or receipt.get("person") or receipt["train"] for receipt in order["receipts"]}


@pytest.mark.clause("toj-1950 26:2/fault", "toj-1950 26:2/guard")
def test_failed_protection_holds_each_train_for_an_order_guarded_or_not(railway):
    r = railway(THREE, rulebook=BOOK, start="12:00")
    fault = ok(r.tsm.post("crossing-faults/", {**AB, "crossing": "Storgatan"}))
    clearance = ok(r.grant("3", "A", "B"))
    assert r.crew_orders("S10") == {"3"}
    refused(r.step(clearance, "out"), "receipt_missing")
    assert ok(r.at["A"].post(f"restrictions/{fault['id']}/guard/", {"guard": "Alm"}))["guard"] == "Alm"
    assert r.crew_orders("S11") == {"3"}
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause("toj-1950 32/keepers-told", "toj-1950 32/supervisor-answers", "toj-1950 32/stations-told")
def test_the_keepers_get_the_s1_unless_it_says_that_the_supervisor_answers(railway):
    r = kept(railway, ONE, THREE)
    for start, end, answers in (("10:00", "10:30", False), ("11:00", "11:30", True)):
        asked = r.request("vehicles", "A", "C", start, end, answers_for_crossings=answers)
        movement = ok(r.possession(asked, "grant"))
        order = ok(r.tl.get(f"orders/{movement['order']}/"))
        assert (r.keeper.name in addressees(order)) != answers
        assert ("som ansvarar för vägkorsningarna" in order["text"]) == answers
    r.sign(order["id"], only=lambda receipt: receipt.get("station") != "B")
    refused(r.possession(movement, "start"), "receipt_missing")


@pytest.mark.clause("toj-1950 35:1/train-list", "toj-1950 35:1/colours", "toj-1950 35:1/checked")
def test_a_stations_list_has_its_reporting_neighbours_and_extras_in_red(railway):
    r = railway(THREE, unstaffed="C", rulebook=BOOK)
    ok(r.order("S4", train=train("92", "D 11:45, B 12:14-12:20, A 12:35")))
    r.sign_all()
    sheet = printed(r, "print/train-list/", station="B")
    assert "3 Alvik 12:00 12:15 12:16 Dunker 12:47 92" in sheet
    assert "92" in sheet.red() and "3" not in sheet.red()
    assert all(heading in sheet for heading in ("Möter", "Förbigår", "Förbigås av", "Kontrollerad av"))


@pytest.mark.clause("toj-1950 35:1/keeper-list", "toj-1950 35:1/possessions")
def test_a_keepers_list_has_possessions_among_the_trains_and_a_receipt(railway):
    r = kept(railway, ONE, THREE)
    r.granted("work", "A", "B", "10:30", "11:30")
    sheet = printed(r, "print/keeper-list/", keeper=r.keeper.name)
    assert sheet.text.index("09:00") < sheet.text.index("10:30–11:30") < sheet.text.index("12:00")
    assert "Mottagen av" in sheet


@pytest.mark.clause("toj-1950 35:3/by-order", "toj-1950 35:3/addressees", "toj-1950 35:3/register")
def test_a_published_plan_changes_by_numbered_orders_to_the_stations_concerned(railway):
    r = kept(railway, THREE)
    plan, five = f"plans/{r.tl.all('plans/')[0]['id']}/", train("5", "C 15:00, D 15:15")
    assert refused(r.tl.post(plan + "trains/", {"train": five}), "wrong_state")["rule"] == "TÖJ § 35:3"
    order = ok(r.tl.post(plan + "timetable-orders/", {"action": "add_train", "effective": "2027-07-01", "train": five}))
    assert addressees(order) == {"C", "D", r.keeper.name}
    assert [each["number"] for each in r.tl.all(plan + "timetable-orders/")] == [1]


@pytest.mark.clause("toj-1950 36:3/origin", "toj-1950 36:3/last-station", "toj-1950 36:3/fixed-stop")
def test_an_order_is_handed_over_at_the_last_order_giving_station_with_a_fixed_stop(railway):
    trains = [train(str(n), f"A 1{n}:00, B 1{n}:15-1{n}:16, C 1{n}:31-1{n}:32, D 1{n}:47") for n in (1, 2, 3)]
    trains[1]["calls"][1]["stop"] = "request"
    trains[2]["calls"][1] |= {"stop": "pass", "departure": "13:15"}
    r = railway(*trains, order_giving="B", rulebook=BOOK)
    ok(r.tl.post("restrictions/", {"from": "C", "to": "D", "speed": 20, "cause": "Sättning"}))
    places = {each["train"]: each["deliver_at"] for order in r.orders("S10") for each in order["receipts"]}
    assert places == {"1": "B", "2": "A", "3": "A"}
    r.run("1", "AB")
    refused(r.step(ok(r.grant("1", "B", "C")), "out"), "receipt_missing")


@pytest.mark.clause("toj-1950 36:3/up-to-and-including", "toj-1950 49/meet-order")
def test_a_meet_order_is_a_stored_text_that_is_signed_for_before_the_place(railway):
    r = railway(THREE, order_giving="B", rulebook=BOOK, start="11:00")
    ok(r.order("S4", train=train("92", "C 11:55, B 12:10-12:20, A 12:35")))
    [order] = r.orders("S9")
    assert order["number"] == 1 and order["receipts"][0]["deliver_at"] == "A"
    assert order["text"].splitlines()[0] in printed(r, f"orders/{order['id']}/pdf/")
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "receipt_missing")


@pytest.mark.clause("toj-1950 46:1/journal", "toj-1950 46:5/warn-next-station", "toj-1950 46:5/examine")
def test_a_faulty_train_is_announced_to_the_next_station_and_held_there(railway):
    r = railway(THREE, rulebook=BOOK, start="12:00")
    clearance = r.send("3", "A", "B")
    assert len(r.journal("train_out")) == 1
    order = ok(r.at["A"].post("train-faults/", {"train": "3", "station": "A", "fault": "varmgång"}))
    assert addressees(order) == {"B", "3"} and "utanför Björke" in order["text"]
    assert "receipt_overdue" in r.alarms()
    ok(r.step(clearance, "in"))
    onward = ok(r.grant("3", "B", "C"))
    refused(r.step(onward, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(onward, "out"))


@pytest.mark.clause("toj-1950 75/report")
def test_a_delay_is_journalled_with_its_cause(railway):
    r = railway(ONE, TWO, rulebook=BOOK)
    ok(r.at["A"].post("delays/", {"train": "1", "station": "A", "minutes": 12, "cause": "Lastning"}))
    [entry] = r.journal("delay_reported")
    assert "12" in entry["text"] and "Lastning" in entry["text"]


@pytest.mark.clause("toj-1950 83/in-and-clear", "toj-1950 83/obstruction")
def test_no_train_follows_a_goods_train_until_it_is_in_and_its_wagons_are_fetched(railway):
    goods = train("1", "A 09:00, B 09:15", category="goods", traction="steam")
    r = railway(goods, train("3", "A 09:30, B 09:45", traction="railcar"), rulebook=BOOK, start="09:00")
    clearance = r.send("1", "A", "B")
    refused(r.step(ok(r.ask("3", "A", "B")), "out"), "wrong_state")
    refused(r.grant("3", "A", "B"), "section_occupied")
    block = ok(r.at["B"].post("mishaps/", {"train": "1", "kind": "wagons_left"}))
    ok(r.step(clearance, "in"))
    refused(r.grant("3", "A", "B"), "section_blocked")
    ok(r.at["B"].post(f"obstructions/{block['id']}/lift/"))
    ok(r.grant("3", "A", "B"))


@pytest.mark.clause("toj-1950 91/speed")
def test_a_railcars_grant_past_a_place_unstaffed_for_railcars_gives_the_speed(railway):
    document = line(train("1", "A 09:00, C 09:30", traction="railcar"), rulebook=BOOK)
    document["stations"][1]["may_be_unstaffed"] = False
    r = railway(document=document)
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    [warning] = ok(r.grant("1", "A", "C"))["warnings"]
    assert warning["rule"] == "TÖJ § 91" and "20 km" in warning["detail"]


@pytest.mark.clause("toj-1950 90/register", "toj-1950 90/receipt", "toj-1950 54/key-register")
def test_a_key_is_listed_and_goes_to_one_named_holder(railway):
    r = railway(THREE, rulebook=BOOK)
    body = {"number": "K1-1", "station": "A"}
    path = f"keys/{ok(r.tl.post('keys/', body))['id']}/issue/"
    assert refused(r.tl.post("keys/", body), "number_in_use")["rule"] == "TÖJ § 90"
    assert r.at["A"].post(path).status_code == 400
    assert ok(r.at["A"].post(path, {"holder": "Alm"}))["holder"] == "Alm"
    refused(r.at["A"].post(path, {"holder": "Lind"}), "key_out")
    assert "Alm" in r.journal("key_issued")[0]["text"]


@pytest.mark.clause(
    "toj-1950 Väderstad–Skänninge/station-master",
    "toj-1950 Väderstad–Skänninge/in-charge",
    "toj-1950 Väderstad–Skänninge/spur-clear",
)
def test_the_station_master_sends_a_named_person_onto_the_spur_and_takes_the_key_back(railway):
    document = line(train("3", "A 12:00, B 12:15"), sections="AB BC", unstaffed="C", rulebook=BOOK)
    document["sections"][1]["spur"] = True
    r = railway(document=document)
    key = ok(r.tl.post("keys/", {"number": "H1", "station": "B"}))
    body = {"from": "B", "to": "C", "key_number": "H1"}
    assert r.at["B"].post("shuntings/", body).status_code == 400
    body["leader"] = "Alm"
    assert {who.post("shuntings/", body).status_code for who in (r.tl, r.at["A"])} == {403}
    trip = ok(r.at["B"].post("shuntings/", body))
    assert not warned(trip) and ok(r.tl.get(f"keys/{key['id']}/"))["holder"] == "Alm"
    ok(r.at["B"].post(f"shuntings/{trip['id']}/end/"))
    assert "bispåret klart" in r.journal("shunting_ended")[0]["text"]
    assert ok(r.tl.get(f"keys/{key['id']}/"))["holder"] is None
