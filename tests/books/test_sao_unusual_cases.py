"""Säo 1968 §§ 26–37 in the less usual cases that they name."""

import pytest

from dispatch.rules.causes import CAUSES
from tests.support.railway import THREE, line, ok, refused, train

AB = {"from": "A", "to": "B"}


def other_than(person):
    return lambda receipt: receipt.get("person") != person.name


def texts_to(r, person):
    return "\n".join(o["text"] for o in r.orders() if any(x.get("person") == person.name for x in o["receipts"]))


def b_trip(r, minutes=60):
    trip = ok(r.at["A"].post("parties/", {**AB, "kind": "b_vehicle", "minutes": minutes, "name": "Berg"}))
    r.sign(trip["order"])
    return ok(r.at["A"].post(f"parties/{trip['id']}/tell/"))


def wired(railway, *trains, start):
    document = line(*trains)
    for section in document["sections"]:
        section["electrified"] = True
    r = railway(document=document, start=start)
    r.named = {"control_centre": r.hire("dc", "viewer").name, "safety_man": r.hire("elskydd", "supervisor").name}
    return r


def kept(railway, *trains, start="08:30", named=True):
    """With a kept crossing between B and C."""
    document = line(*trains)
    keeper = {"keeper": f"{document['slug']}-vakt"} if named else {}
    document["sections"][1]["crossings"] = [{"name": "Byvägen", "km": 10, "kind": "keeper", **keeper}]
    r = railway(document=document, start=start)
    r.keeper = r.hire("vakt", "keeper")
    return r


@pytest.mark.clause("sao-1968 28:3/below-line-speed")
def test_a_restriction_never_states_more_than_the_line_allows(railway):
    document = line(THREE)
    document["sections"][0]["speed"] = 40
    r = railway(document=document)
    assert r.tl.post("restrictions/", {**AB, "speed": 60, "cause": "Solkurva"}).json()["speed"] == 40
    assert "Sth 40" in ok(r.order("S10", cause="track", train="3", speed=60, place="km 4", **AB))["text"]


@pytest.mark.clause("sao-1968 29:3/shunting-engine")
def test_no_possession_past_a_station_where_an_engine_is_shunting(railway):
    r = railway(THREE, start="10:00")
    ok(r.at["B"].post("station-works/", {"station": "B", "kind": "shunting"}))
    answer = r.possession(r.request("vehicles", "A", "C", "10:00", "11:00"), "grant")
    if answer.status_code == 200:
        r.sign_all()
        answer = r.possession(answer.json(), "start")
    assert answer.status_code == 409


@pytest.mark.clause("sao-1968 29:4/requester", "sao-1968 30:4/requester")
@pytest.mark.parametrize("kind", ["work", "current"])
def test_the_start_waits_for_whoever_asked_for_it(railway, kind):
    r = wired(railway, THREE, start="10:00")
    people = r.named if kind == "current" else {"supervisor": r.hire("annan", "supervisor").name}
    possession = ok(r.possession(r.request(kind, "A", "B", "10:00", "11:00", **people), "grant"))
    r.sign_all(other_than(r.tsm))
    refused(r.possession(possession, "start"), "receipt_missing")


@pytest.mark.clause("sao-1968 29:4/electric-crews")
@pytest.mark.parametrize("leaves", ["11:20", "09:20"], ids=["booked to stand there", "late"])
def test_a_possession_with_the_current_off_waits_for_the_electric_crew(railway, leaves):
    r = wired(railway, train("1", f"A 09:00, B 09:15-{leaves}, A 11:35", traction="electric"), start="09:00")
    r.run("1", "AB")
    r.clock("09:30")
    work = ok(r.possession(r.request("work", "B", "C", "09:30", "10:30", **r.named), "grant"))
    r.sign_all(lambda receipt: "train" not in receipt)
    refused(r.possession(work, "start"), "receipt_missing")
    r.sign_all()
    ok(r.possession(work, "start"))


def shared(r):
    """Work under the usual supervisor, joined by a trolley whose supervisor is the head of both."""
    head = r.hire("Holm", "supervisor")
    work = r.granted("work", "A", "B", "10:00", "11:00")
    r.sign_all()
    wish = r.request("trolley", "A", "B", "10:00", "11:00", supervisor=head.name)
    return head, work, ok(r.possession(wish, "grant", head_supervisor=head.name))


@pytest.mark.clause("sao-1968 29:7/head-has-every-s1")
def test_the_second_possession_waits_until_the_head_has_every_s1(railway):
    r = railway(THREE, start="10:00")
    head, work, trolley = shared(r)
    r.sign_all(lambda receipt: (receipt["order"], receipt.get("person")) != (work["order"], head.name))
    if r.possession(work, "start").status_code == 200:
        refused(r.possession(trolley, "start"), "receipt_missing")


@pytest.mark.clause("sao-1968 29:7/name-of-head")
def test_the_first_supervisor_is_told_who_the_head_is(railway):
    r = railway(THREE, start="10:00")
    first, head = r.hire("först", "supervisor"), r.hire("Holm", "supervisor")
    ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", supervisor=first.name), "grant"))
    r.granted("trolley", "A", "B", "10:00", "11:00", head_supervisor=head.name)
    assert "Holm" in texts_to(r, first)


@pytest.mark.clause("sao-1968 29:10/driver-as-supervisor")
@pytest.mark.parametrize("way", ["BC", "AB"], ids=["kept crossing", "failed protection"])
def test_the_driver_is_not_his_own_supervisor_where_a_crossing_needs_a_hand(railway, way):
    r = kept(railway, THREE, start="10:00")
    ok(r.at["A"].post("crossing-faults/", {**AB, "crossing": "Storgatan"}))
    wish = r.request("vehicles", *way, "10:00", "11:00", driver=r.tsm.name)
    assert r.possession(wish, "grant").status_code == 409


@pytest.mark.clause("sao-1968 29:11/railcar-pushed")
def test_help_to_a_railcar_with_passengers_is_told_of_the_30_kmh(railway):
    r = railway({**THREE, "traction": "railcar"}, start="12:00")
    r.send("3", "A", "B")
    stopped = ok(r.tl.post("mishaps/", {"train": "3", "kind": "stopped"}))
    ok(r.possession(r.request("vehicles", "A", "B", "12:10", "13:00", assists=stopped["id"], passengers=True), "grant"))
    assert "30 km/tim" in r.orders("S1")[0]["text"]


@pytest.mark.clause("sao-1968 29:11/b-vehicle")
def test_the_s10_about_a_b_vehicle_orders_the_whistle(railway):
    r = railway(THREE, start="10:00")
    b_trip(r)
    r.granted("vehicles", "A", "B", "10:00", "11:00")
    [caution] = r.orders("S10")
    assert all(words in caution["text"].lower() for words in ("tåg kommer", "skärpt uppmärksamhet", "mindre än"))


@pytest.mark.clause("sao-1968 29:23/a-vehicles")
def test_a_large_gangs_vehicles_are_warned_like_a_trolley(railway):
    r = railway(THREE, start="10:00")
    second = r.hire("fordon", "supervisor")
    b_trip(r)
    gang = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", vehicle_supervisor=second.name), "grant"))
    r.sign(gang["order"])
    refused(r.possession(gang, "start"), "receipt_missing")
    assert "B-fordon" in texts_to(r, second)


@pytest.mark.clause("sao-1968 29:23/told-of-others")
def test_a_large_gangs_second_supervisor_is_told_of_another_possession(railway):
    r = railway(THREE, start="10:00")
    second, other = r.hire("fordon", "supervisor"), r.hire("Holm", "supervisor")
    ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", vehicle_supervisor=second.name), "grant"))
    wish = r.request("vehicles", "A", "B", "10:00", "11:00", supervisor=other.name)
    ok(r.possession(wish, "grant", head_supervisor=r.tsm.name))
    assert "Holm" in texts_to(r, second)


@pytest.mark.clause("sao-1968 33:6/movements")
def test_no_vehicle_movement_starts_towards_an_overdue_b_vehicle(railway):
    r = railway(THREE, start="10:00")
    movement = r.granted("vehicles", "A", "B", "10:20", "11:00")
    b_trip(r, 30)
    r.sign_all()
    r.clock("10:40")
    refused(r.possession(movement, "start"), "trip_overdue")


@pytest.mark.clause("sao-1968 34:1/seen-delay", "sao-1968 34:3/seen-delay")
def test_a_train_that_is_reported_out_late_is_news_without_a_delay_report(railway):
    r = kept(railway, THREE, start="12:25")
    r.run("3", "AB")
    r.clock("12:41")
    r.send("3", "B", "C")
    gang = ok(r.at["B"].post("parties/", {"from": "B", "to": "C", "kind": "gang", "minutes": 60, "name": "Berg"}))
    notice = ok(r.keeper.post(f"keepers/{r.keeper.name}/notice/"))["text"]
    untold = ok(r.tl.get(f"parties/{gang['id']}/briefing/"))["untold"]
    assert "25 minuter" in notice and any("25 minutes" in words for words in untold)


def test_the_order_to_a_train_about_a_gang_is_not_cited_from_34_2():
    """That moment gives an S10 to vehicle movements and A-vehicles, about a B-vehicle. A train is held instead."""
    rule = CAUSES["workers_not_told"].rule
    assert (rule.book, rule.place) != ("sao-1968", "34:2")


@pytest.mark.clause("sao-1968 34:6/no-keeper-named")
def test_an_extra_gets_its_s10_where_a_kept_crossing_has_no_keeper_named(railway):
    r = kept(railway, THREE, named=False)
    ok(r.order("S4", train=train("901", "B 10:10, C 10:25")))
    r.sign_all()
    ok(r.grant("901", "B", "C"))
    assert r.crew_orders("S10") == {"901"}


@pytest.mark.clause("sao-1968 36:1/order-giving")
def test_the_s4_goes_to_the_station_that_hands_over_its_s9(railway):
    r = railway(THREE)
    s4 = ok(r.order("S4", train=train("102", "D 12:10, C 12:25-12:35, B 12:50")))
    [s9] = r.orders("S9")
    assert s9["receipts"][0]["deliver_at"] == "A"
    assert "A" in {receipt.get("station") for receipt in ok(r.tl.get(f"orders/{s4['id']}/"))["receipts"]}


@pytest.mark.clause("sao-1968 37:2/banker")
def test_the_bankers_driver_always_has_a_receipt(railway):
    r = railway(THREE)
    answer = r.tl.post("bankers/", {**AB, "train": "3", "may_be_pushed": True, "km": 4, "track": "1"})
    to_crews = [x for order in r.orders("S11") for x in order["receipts"] if "station" not in x]
    assert answer.status_code == 400 or len(to_crews) == 2


@pytest.mark.clause("sao-1968 37:3/formation-afterwards")
def test_a_formation_saved_after_the_bankers_order_still_forbids_it(railway):
    r = railway(THREE, start="12:00")
    ok(r.tl.post("bankers/", {**AB, "train": "3", "may_be_pushed": True, "driver": r.hire("pålok", "crew").name}))
    engine = {"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24}
    braked = {"kind": "goods", "axles": 2, "braked": True, "weight": 12, "brake_weight": 12}
    vehicles = [engine, braked, braked, {"kind": "goods", "axles": 2, "weight": 20, "bar_coupled": True}]
    body = {"train": "3", "speed": 40, "brake_group": "G", "brake_percentage": 20, "vehicles": vehicles}
    ok(r.tl.post("formations/", body))
    r.sign_all()
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "banker_forbidden")
