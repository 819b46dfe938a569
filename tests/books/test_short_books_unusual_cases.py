"""Äldre säo, Äldre signalordning and TÖJ in the less usual cases that they name."""

import pytest

from dispatch.rules.protection import Site, protect
from tests.support.railway import THREE, line, ok, refused, train, warned

AB = {"from": "A", "to": "B"}


def order_of(r, possession):
    return ok(r.tl.get(f"orders/{possession['order']}/"))


def addressees(order):
    return {receipt.get("station") or receipt.get("person") or receipt["train"] for receipt in order["receipts"]}


@pytest.mark.clause("sao-early 15:5/vehicles", "sao-early 16:4/vehicles")
@pytest.mark.parametrize(("post", "close_at"), [("bridge", "09:45"), ("keeper", "09:55")])
@pytest.mark.parametrize("kind", ["vehicles", "trolley"])
def test_the_keeper_closes_for_vehicles_as_for_a_train(railway, post, close_at, kind):
    document = line(train("5", "C 12:00, D 12:15"), rulebook="sao-early")
    document["sections"][0]["crossings"] = [{"name": "Ån", "kind": post, "keeper": f"{document['slug']}-vakt"}]
    r = railway(document=document)
    keeper = r.hire("vakt", "keeper")
    r.granted(kind, "A", "B", "10:00", "11:00")
    assert f"Var beredd från {close_at}" in ok(keeper.post(f"keepers/{keeper.name}/notice/"))["text"]


@pytest.mark.clause("sao-early 18:5/stations-between")
def test_a_staffed_station_inside_a_possession_signs_before_it_starts(railway):
    r = railway(THREE, rulebook="sao-early", start="10:00")
    work = r.granted("work", "A", "C", "10:00", "11:00")
    r.sign(work["order"], only=lambda receipt: receipt.get("station") != "B")
    refused(r.possession(work, "start"), "receipt_missing")


@pytest.mark.clause("sao-early 18:5/requester")
def test_the_track_officer_who_asked_for_it_is_given_the_decision(railway):
    r = railway(THREE, rulebook="sao-early")
    foreman = r.hire("bas", "supervisor")
    work = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", supervisor=foreman.name), "grant"))
    assert addressees(order_of(r, work)) >= {foreman.name, r.tsm.name}


@pytest.mark.clause("sao-early 18:5/speed-between-spells")
def test_the_decision_states_the_speed_past_the_site_between_spells_of_work(railway):
    r = railway(THREE, rulebook="sao-early")
    ok(r.tl.post("restrictions/", {**AB, "speed": 15, "cause": "Brobyte"}))
    assert "15 km/tim" in order_of(r, r.granted("work", "A", "B", "10:00", "11:00"))["text"]


def test_paragraph_18_is_not_cited_for_a_vehicle_movements_receipts(railway):
    r = railway(THREE, rulebook="sao-early", start="10:00")
    vehicles = r.granted("vehicles", "A", "B", "10:00", "11:00")
    assert "§ 18" not in refused(r.possession(vehicles, "start"), "receipt_missing")["rule"]


def test_an_impassable_station_track_is_not_cited_as_planned_work(railway):
    r = railway(THREE, rulebook="sao-early")
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "impassable"}))
    assert refused(r.grant("3", "A", "B"), "track_closed")["rule"].startswith("Äldre säo § 19")


@pytest.mark.clause("signals-1800s 2/leader-in", "signals-1800s 4/leader-in", "signals-1800s 12/leader-in")
def test_the_interval_holds_although_the_train_before_is_in(railway):
    trains = train("1", "A 09:00, B 09:03"), train("3", "A 09:04, B 09:07")
    r = railway(*trains, rulebook="signals-1800s", start="09:00")
    first = r.send("1", "A", "B")
    r.clock("09:03")
    ok(r.step(first, "in"))
    r.clock("09:04")
    second = ok(r.grant("3", "A", "B"))
    refused(r.step(second, "out"), "too_close")
    r.clock("09:09")
    assert "caution" in warned(ok(r.step(second, "out")))


@pytest.mark.clause("signals-1800s 17/long-stretch")
@pytest.mark.parametrize(("km_to", "count"), [(10.5, 1), (10.7, 2), (11.3, 3)])
def test_a_long_stretch_has_more_green_signals_at_the_same_place(km_to, count):
    placed = protect(Site("signals-1800s", "caution", 10, km_to))
    assert sum(item.count for item in placed if (item.side, item.metres) == ("low", 179)) == count


@pytest.mark.clause("toj-1950 32/gang-not-told")
def test_vehicles_get_an_s10_about_a_gang_that_has_not_been_told_of_them(railway):
    r = railway(THREE, rulebook="toj-1950", start="10:00")
    gang = ok(r.at["A"].post("parties/", {**AB, "kind": "gang", "minutes": 90, "name": "Alm"}))
    ok(r.at["A"].post(f"parties/{gang['id']}/tell/"))
    vehicles = r.granted("vehicles", "A", "B", "10:00", "11:00")
    r.sign(vehicles["order"])
    refused(r.possession(vehicles, "start"), "receipt_missing")
    assert [addressees(order) for order in r.orders("S10")] == [{r.tsm.name}]


@pytest.mark.clause("toj-1950 75/cause")
def test_a_delay_that_arises_or_grows_is_not_taken_in_silence_without_its_cause(railway):
    r = railway(THREE, rulebook="toj-1950")

    def questioned(minutes, **more):
        answer = r.at["A"].post("delays/", {"train": "3", "station": "A", "minutes": minutes, **more})
        return answer.status_code in (400, 409) or bool(ok(answer).get("warnings"))

    assert [questioned(10), questioned(20, cause="Lastning"), questioned(15), questioned(30)] == [1, 0, 0, 1]


@pytest.mark.clause("toj-1950 87/starts-there")
def test_only_a_railcar_starts_from_a_place_that_is_unstaffed_for_railcars(railway):
    document = line(train("3", "B 10:00, C 10:15", traction="steam"), rulebook="toj-1950")
    document["stations"][1]["may_be_unstaffed"] = False
    r = railway(document=document)
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    refused(r.grant("3", "B", "C"), "not_approved")


@pytest.mark.clause("toj-1950 Väderstad–Skänninge/next-trip")
def test_the_next_trip_waits_for_its_order_about_the_wagons_and_where_to_bring_them(railway):
    document = line(train("3", "A 12:00, B 12:15"), sections="AB BC", unstaffed="C", rulebook="toj-1950")
    document["sections"][1]["spur"] = True
    r = railway(document=document)
    body = {"from": "B", "to": "C", "leader": "Alm"}
    trip = ok(r.at["B"].post("shuntings/", body))
    ok(r.at["B"].post(f"shuntings/{trip['id']}/end/", {"wagons_left": "2 vagnar vid km 12"}))
    refused(r.at["B"].post("shuntings/", body), "receipt_missing")
    [order] = r.orders("S11")
    assert "km 12" in order["text"] and "införas till" in order["text"]
    r.sign_all()
    ok(r.at["B"].post("shuntings/", body))
