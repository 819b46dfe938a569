"""Claimed clauses, tried where the usual case ends: late trains, late joiners, station tracks and keys astray."""

import pytest

from tests.books.steps import built, findings, order
from tests.books.test_contents import printed
from tests.support.railway import THREE, line, ok, refused, train, warned

SAF = "saf-1915"
FIVE = train("5", "A 15:00, B 15:15-15:16, C 15:31-15:32, D 15:50")
EARLY = train("1", "A 09:00, B 09:15-09:20, C 09:35-09:36, D 09:50")


def delay(r, number, minutes):
    ok(r.tl.post("delays/", {"train": number, "station": "A", "minutes": minutes}))


@pytest.mark.clause("saf-1915 29:1/order")
@pytest.mark.parametrize(("minutes", "crews"), [(10, {"5"}), (60, {"1", "5"}), (180, {"1"}), (400, {"5"})])
def test_the_order_goes_to_the_train_that_is_expected_first(railway, minutes, crews):
    r = railway(EARLY, FIVE, rulebook=SAF)
    delay(r, "1", minutes)
    possession = r.granted("vehicles", "B", "C", "10:00", "11:00")
    assert r.crew_orders("S1") == ({"5"} if minutes == 60 else crews), "it may still go ahead of the possession"
    r.sign(possession["order"], lambda receipt: "train" not in receipt)
    ok(r.possession(possession, "start"))
    assert r.crew_orders("S1") == crews
    if "1" in crews:
        refused(r.step(ok(r.grant("1", "A", "B")), "out"), "receipt_missing")


@pytest.mark.clause("saf-1915 22:3/addressees")
def test_the_order_follows_when_a_delay_changes_which_train_is_first(railway):
    r = railway(THREE, FIVE, rulebook=SAF)
    r.granted("work", "B", "C", "10:00", "11:00")
    assert r.crew_orders("S1") == {"3"}
    delay(r, "3", 300)
    assert r.crew_orders("S1") == {"3", "5"}
    assert findings(r) == []


@pytest.mark.clause("saf-1915 29:1/order")
def test_an_earlier_train_that_nobody_had_heard_of_gets_the_order_with_its_grant(railway):
    r = railway(EARLY, FIVE, rulebook=SAF, start="10:00")
    r.started("vehicles", "B", "C", "10:00", "11:00")
    assert r.crew_orders("S1") == {"5"}
    refused(r.step(ok(r.grant("1", "A", "B")), "out"), "receipt_missing")
    r.sign_all()
    assert findings(r) == []


@pytest.mark.clause("saf-1915 29:1/margin")
@pytest.mark.parametrize(
    ("now", "start", "minutes", "warns"),
    [
        ("12:20", "12:20", 0, True),
        ("12:20", "13:00", 0, False),
        ("11:00", "12:20", 0, False),
        ("11:00", "16:00", 240, True),
    ],
)
def test_vehicles_in_front_of_an_overdue_train_are_granted_with_a_warning(railway, now, start, minutes, warns):
    r = railway(THREE, rulebook=SAF, start=now)
    if minutes:
        delay(r, "3", minutes)
    assert ("late_train" in warned(r.granted("vehicles", "A", "B", start, "17:00"))) == warns


def publish(r, first):
    plan = f"plans/{ok(r.tl.post('plans/', {'name': 'Ny', 'valid_from': first}))['id']}/"
    ok(r.tl.post(plan + "trains/", {"train": THREE}))
    return ok(r.tl.post(plan + "publish/"))["order"]


@pytest.mark.clause("saf-1915 39/plan")
@pytest.mark.parametrize(("book", "held"), [(SAF, True), ("sao-1968", False)])
def test_crew_hired_after_the_plan_went_out_signs_for_it(railway, book, held):
    r = railway(THREE, rulebook=book)
    plan = publish(r, "2027-06-06")
    r.sign(plan)
    r.date = "2027-06-06"
    r.clock("12:00")
    crew, clearance = r.crew("3"), ok(r.grant("3", "A", "B"))
    assert [x["person"] for x in order(r, plan)["receipts"] if not x["signed_at"]] == [crew.name] * held
    if held:
        refused(r.step(clearance, "out"), "receipt_missing")
        r.sign(plan)
    ok(r.step(clearance, "out"))
    assert findings(r) == []


@pytest.mark.clause("saf-1915 39/plan")
def test_neither_a_future_plan_nor_one_never_handed_out_holds_a_train(railway):
    r = railway(THREE, rulebook=SAF, start="12:00")
    in_force = r.tl.all("plans/")[0]["id"]
    r.crew("3")
    publish(r, "2027-07-06")
    r.run("3", "AB")
    ok(r.tl.post(f"plans/{in_force}/hand-out/"))
    refused(r.step(ok(r.grant("3", "B", "C")), "out"), "receipt_missing")


@pytest.mark.clause("sao-1968 29:1/two-movements", "sao-1968 29:7/head")
@pytest.mark.parametrize(
    ("tracks", "room"), [("111", False), ("11 ", False), (" 11", False), ("12 ", True), ("112", True)]
)
def test_a_station_track_takes_two_vehicle_movements_under_one_head(railway, tracks, room):
    r = railway(THREE)
    asked = [r.request("vehicles", "C", "C", "08:30", "10:00", **({"track": t} if t.strip() else {})) for t in tracks]
    ok(r.possession(asked[0], "grant"))
    if tracks[:2] != "12":
        refused(r.possession(asked[1], "grant"), "head_supervisor_needed")
    ok(r.possession(asked[1], "grant", head_supervisor=r.tsm.name))
    third = r.possession(asked[2], "grant", head_supervisor=r.tsm.name)
    assert ok(third) if room else refused(third, "too_many_vehicle_movements")


@pytest.mark.clause("sao-1968 29:1/two-movements")
def test_a_third_does_not_start_on_a_station_track_where_two_overrun(railway):
    r = railway(THREE)
    times = [("08:30", "09:00"), ("08:30", "09:00"), ("09:10", "10:00")]
    asked = [r.request("vehicles", "C", "C", *each, track="1") for each in times]
    for each in asked:
        ok(r.possession(each, "grant", head_supervisor=r.tsm.name))
    r.sign_all()
    for each in asked[:2]:
        ok(r.possession(each, "start"))
    r.clock("09:10")
    r.sign_all()
    refused(r.possession(asked[2], "start"), "too_many_vehicle_movements")


@pytest.mark.clause("sao-1968 43:24/service-wagon")
@pytest.mark.parametrize(("order_of", "misplaced"), [("GSS", False), ("SGS", True)])
def test_unmarked_service_wagons_run_together_at_the_rear(railway, order_of, misplaced):
    goods = {"kind": "goods", "axles": 2, "braked": True, "weight": 12, "brake_weight": 12}
    kinds = {"G": goods, "S": goods | {"service": True, "unmarked": True, "permit": True}}
    vehicles = [goods | {"kind": "locomotive"}, *(kinds[each] for each in order_of)]
    body = {"rulebook": "sao-1968", "gauge": "narrow", "speed": 40, "brake_group": "P", "brake_percentage": 20}
    r = railway(THREE)
    r.tl.base = "/api/v1/"
    found = ok(r.tl.post("formation-checks/", body | {"vehicles": vehicles}))["findings"]
    assert ("must_run_last" in {each["code"] for each in found}) == misplaced


@pytest.mark.clause("saf-1915 46/track")
@pytest.mark.parametrize(
    ("route", "warns"),
    [
        ("A 09:00, B 09:15", False),
        ("A 09:00, B 09:15-09:40, C 09:55", True),
        ("B 09:40, C 09:55", False),
        ("B 09:10, A 09:25", True),
    ],
)
def test_a_train_counts_on_its_track_from_when_it_is_due_until_it_has_ended(railway, route, warns):
    first, comes = train("1", route), train("2", "C 09:10, B 09:26-09:30, A 09:46")
    for call in (call for call in first["calls"] + comes["calls"] if call["station"] == "B"):
        call["track"] = "1"
    r = railway(first, comes, rulebook=SAF, start="09:15")
    if route.startswith("A"):
        r.run("1", "AB")
    assert bool(warned(ok(r.grant("2", "C", "B")))) == warns


@pytest.mark.clause("toj-1950 36:3/last-station")
def test_an_order_stays_where_it_is_when_a_station_further_on_opens(railway):
    r = railway(THREE, rulebook="toj-1950", unstaffed="B", order_giving="B")
    ok(r.tl.post("restrictions/", {"from": "C", "to": "D", "speed": 20, "cause": "Solkurva"}))
    ok(r.staff("B").post("stations/B/staffing/", {"staffed": True}))
    assert [x["deliver_at"] for each in r.orders("S10") for x in each["receipts"] if "train" in x] == ["A"]


@pytest.mark.clause("toj-1950 Väderstad–Skänninge/key")
def test_a_spur_stays_locked_while_its_key_hangs_at_another_station(railway):
    document = line(train("3", "A 12:00, B 12:15"), unstaffed="CD", rulebook="toj-1950")
    for section in document["sections"][1:]:
        section["spur"] = True
    r = railway(document=document)
    ok(r.tl.post("keys/", {"number": "A1", "station": "A"}))
    key = f"keys/{ok(r.tl.post('keys/', {'number': 'H1', 'station': 'B'}))['id']}/"
    trip = {"from": "B", "to": "C", "leader": "Alm"}
    ok(r.at["B"].post(key + "issue/", {"holder": "Alm"}))
    ok(r.at["A"].post(key + "return/"))
    assert "elsewhere: H1 (Alvik)." in refused(r.at["B"].post("shuntings/", trip), "key_needed")["detail"]
    ok(r.at["A"].post(key + "issue/", {"holder": "Alm"}))
    ok(r.at["B"].post(key + "return/"))
    ok(r.at["B"].post("shuntings/", trip | {"key_number": "H1"}))


@pytest.mark.clause("toj-1950 87/sign")
@pytest.mark.parametrize(("book", "sign"), [("toj-1950", "■"), ("sao-1968", "●")])
def test_only_a_book_that_lets_railcars_pass_marks_the_place_for_them(railway, book, sign):
    stations = {"C": {"may_be_unstaffed": False}}
    r = railway(document=built(THREE | {"traction": "railcar"}, stations=stations, unstaffed="C", rulebook=book))
    sheet = printed(r.tl.get("print/timetable/", train="3")).replace("\xa0", " ")
    assert f"Carlsro {sign}" in sheet and ("■" in sheet) == (sign == "■")


def test_a_new_language_warns_of_the_phrases_that_it_drops(railway):
    r = railway(THREE)
    ok(r.tl.post("settings/phrases/", {"out": "Ute {train}"}))
    assert "Byts språket" in r.page(r.admin, "office/settings/").text
    (warning,) = ok(r.tl.post("settings/", {"language": "en"}))["warnings"]
    assert warning["code"] == "phrases_dropped" and warning["detail"].endswith("Ute {train}")
    assert not warned(ok(r.tl.post("settings/", {"language": "sv"})))


def test_a_page_carries_its_books_terms_for_the_scripts(railway):
    r = railway(THREE, rulebook=SAF)
    assert 'data-term-possession="linjedisposition"' in r.page(r.tl, "desk/").text


def test_a_train_that_has_set_back_has_not_left_the_station_ahead(railway):
    r = railway(THREE, train("4", "B 12:20, A 12:35"), rulebook="signals-1800s", start="12:00")
    out = r.send("3", "A", "B")
    r.clock("12:18")
    back = ok(r.at["A"].post(f"clearances/{out['id']}/set-back/"))
    ok(r.step(back, "in"))
    r.clock("12:20")
    ok(r.order("S5", action="cancel", train="3"))
    r.sign_all()
    assert not warned(r.send("4", "B", "A"))


def test_uncoupled_wagons_are_no_danger_to_the_train_that_left_them(railway):
    r = railway(THREE, FIVE, start="11:55")
    left = ok(r.possession(r.request("vehicles", "A", "B", "12:02", "13:00", behind="3", uncoupled=True), "grant"))
    r.sign_all()
    r.clock("12:02")
    out = r.send("3", "A", "B")
    ok(r.possession(left, "start"))
    ok(r.possession(left, "clear", wagons_left="2 vagnar", km_from=3))
    assert r.alarms() == set()
    ok(r.step(out, "in"))
    ok(r.possession(left, "end"))
    r.run("3", "BC")
    refused(r.grant("5", "A", "B"), "section_blocked")
    assert "Hämta vagnarna" in r.page(r.tl, "desk/").text
    assert findings(r) == []


@pytest.mark.clause("saf-1915 41/crossing-station")
def test_two_stations_without_a_loop_do_not_free_the_line_either(railway):
    first = train("1", "A 09:00, B 09:15, C 09:30, D 09:45, E 10:00")
    one = {"tracks": ["1"]}
    r = railway(document=built(first, THREE, sections="AB BC CD DE", stations={"B": one, "C": one}, rulebook=SAF))
    r.run("1", "ABC")
    refused(r.grant("3", "A", "B"), "section_occupied")
    out = r.send("1", "C", "D")
    refused(r.grant("3", "A", "B"), "section_occupied")
    ok(r.step(out, "in"))
    ok(r.grant("3", "A", "B"))
