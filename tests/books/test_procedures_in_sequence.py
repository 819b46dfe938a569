"""More sequences across procedures: figures, trains ordered later, corrections and relaxed railways."""

import re

from tests.books.steps import AB, built, findings, keeper_at_km_4, notice, standing
from tests.support.railway import THREE, ok, refused, train, warned

LATE, FOUR = train("1", "A 09:00, B 09:15-09:16, C 09:30"), train("4", "C 11:00, B 11:15-11:16, A 11:30")


def speeds(text):
    return [int(n) for n in re.findall(r"(\d+) km/tim", text)]


def test_a_restriction_whose_kilometre_lies_elsewhere_warns(railway):
    r = railway(THREE)
    assert warned(ok(r.tl.post("restrictions/", {**AB, "speed": 10, "cause": "x", "km_from": 12}))) == {"other_place"}


def test_a_station_masters_order_for_a_cause_keeps_to_the_line(railway):
    r = railway(document=built(each_section={"speed": 20}), start="12:00")
    r.run("3", "AB")
    body = {"form": "S10", "cause": "brakes", "train": "3", "speed": 60}
    assert speeds(ok(r.at["B"].post("orders/", body))["text"]) == [20]


def test_a_timetable_on_order_keeps_to_the_book_when_it_is_run(railway):
    r = railway(THREE, train("101", "A 10:00, B 10:15", kind="extra", speed=60), rulebook="saf-1915")
    refused(r.order("S5", action="run", train="101"), "too_fast")


def test_the_order_from_a_formation_check_keeps_to_the_line(railway):
    r = railway(document=built({**THREE, "speed": 80}, each_section={"speed": 20}), start="11:00")
    engine = {"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24}
    flat = {"kind": "goods", "axles": 2, "braked": True, "weight": 12, "brake_weight": 12, "wheel_flat_cm": 6}
    body = {"train": "3", "speed": 80, "brake_group": "G", "brake_percentage": 25, "vehicles": [engine, flat]}
    consist = ok(r.tl.post("formations/", body))
    ok(r.tl.post(f"formations/{consist['id']}/orders/"))
    assert "Tågets sth är 20 km/tim" in r.orders("S10")[0]["text"]


def test_a_keeper_hears_of_a_new_meet_and_of_its_end(railway):
    r = railway(LATE, FOUR, start="10:55")
    keeper = keeper_at_km_4(r)
    change = ok(r.move("4", "1", "B", new=True))
    r.sign_all()
    assert "möts i Björke" in notice(keeper)
    ok(r.tl.post(f"meet-changes/{change['id']}/undo/"))
    r.sign_all()
    assert "möts i Björke" not in notice(keeper).replace("Gäller inte längre: Tåg 1 och 4 möts i Björke", "")


def test_a_relaxed_railway_only_warns_of_a_new_meet_and_keeps_the_trains_apart(railway):
    r = railway(LATE, FOUR, start="10:55", discipline="relaxed", unstaffed="B")
    ok(r.move("4", "1", "B", new=True))
    r.sign_all()
    ok(r.step(ok(r.grant("4", "C", "A")), "out"))
    refused(r.grant("1", "A", "C"), "section_occupied")
    assert findings(r) == []


def test_a_shuttle_gets_a_new_meet_at_its_next_visit(railway):
    shuttle = train("5", "A 08:00, B 08:15, C 08:30-08:35, B 08:50, A 09:05-09:10, B 09:25, C 09:40")
    r = railway(shuttle, FOUR, start="10:55")
    r.run("5", "ABCBA")
    ok(r.move("4", "5", "B", new=True))
    r.sign_all()
    r.run("4", "CB")
    refused(r.grant("4", "B", "A"), "meet_pending")
    r.run("5", "ABC")
    r.run("4", "BA")
    assert findings(r) == []


def test_a_new_overtaking_can_be_moved_on(railway):
    slow, fast = train("1", "A 09:00, B 09:15, C 09:30, D 09:45"), train("3", "A 11:00, B 11:10, C 11:20, D 11:30")
    r = railway(slow, fast, start="10:50")
    ok(r.move("1", "3", "B", new=True))
    r.sign_all()
    ok(r.move("3", "1", "C"))
    r.sign_all()
    r.run("1", "ABC")
    refused(r.grant("1", "C", "D"), "meet_pending")
    r.run("3", "ABCD")
    r.run("1", "CD")
    assert findings(r) == []


def test_a_station_that_is_handed_back_with_a_restriction_is_closed_until_the_end(railway):
    r = railway(THREE, start="10:00")
    work = r.started("work", "B", "B", "10:00", "11:00")
    ok(r.possession(work, "clear", speed=10))
    refused(r.grant("3", "A", "B"), "track_closed")
    refused(r.at["B"].post("stations/B/staffing/", {"staffed": False}), "station_busy")
    ok(r.possession(work, "end"))
    assert r.crew_orders("S10") == {"3"}
    r.sign_all()
    r.run("3", "ABC")
    assert findings(r) == []


def test_wagons_left_stay_on_record_when_the_clear_report_is_struck_out(railway):
    r = railway(THREE, start="10:00")
    vehicles = r.started("vehicles", "A", "B", "10:00", "11:00")
    ok(r.possession(vehicles, "clear", wagons_left="2 vagnar", km_from=3))
    ok(r.tl.post(f"journal/{r.journal('possession_clear')[0]['seq']}/correct/", {"text": "Loket är kvar"}))
    ok(r.possession(vehicles, "clear"))
    ok(r.possession(vehicles, "end"))
    refused(r.grant("3", "A", "B"), "section_blocked")


def test_wagons_left_behind_a_train_that_is_still_out_let_it_in(railway):
    r = railway(THREE, start="11:55")
    left = ok(r.possession(r.request("vehicles", "A", "B", "12:02", "13:00", behind="3", uncoupled=True), "grant"))
    r.sign_all()
    r.clock("12:02")
    out = r.send("3", "A", "B")
    ok(r.possession(left, "start"))
    ok(r.possession(left, "clear", wagons_left="2 vagnar", km_from=3))
    ok(r.step(out, "in"))
    ok(r.possession(left, "end"))
    assert (r.alarms(), findings(r)) == (set(), [])


def test_single_line_working_ordered_ahead_begins_under_a_grant_for_the_closed_track(railway):
    r = railway(train("1", "A 10:20, B 10:35"), double="AB", start="10:00")
    ok(r.tl.post("single-lines/", {**AB, "cause": "Rälsbyte", "start": r.instant("10:30")}))
    r.sign_all()
    grant = ok(r.grant("1", "A", "B"))
    r.clock("10:31")
    refused(r.step(grant, "out"), "section_blocked", "receipt_missing")
    ok(r.step(grant, "revoke"))
    r.sign_all()
    r.run("1", "AB")
    assert findings(r) == []


def test_a_train_sets_back_after_single_line_working_has_begun_behind_it(railway):
    r = railway(THREE, train("2", "B 12:20, A 12:35"), double="AB", start="12:00")
    out = r.send("3", "A", "B")
    ok(r.tl.post("single-lines/", {"from": "B", "to": "A", "cause": "Rälsbrott"}))
    r.sign_all()
    back = ok(r.at["A"].post(f"clearances/{out['id']}/set-back/"))
    refused(r.grant("2", "B", "A"), "section_occupied")
    ok(r.step(back, "in"))
    r.sign_all()
    r.run("2", "BA")
    assert findings(r) == []


def test_a_train_that_fails_while_setting_back_gets_help(railway):
    r = railway(THREE, start="12:00")
    back = ok(r.at["A"].post(f"clearances/{r.send('3', 'A', 'B')['id']}/set-back/"))
    mishap = ok(r.at["A"].post("mishaps/", {"train": "3", "kind": "stopped"}))
    help_ = ok(r.possession(r.request("vehicles", "A", "B", "12:00", "13:00", assists=mishap["id"]), "grant"))
    r.sign_all()
    for step in ("start", "clear", "end"):
        ok(r.possession(help_, step))
    ok(r.step(back, "in"))
    assert findings(r) == []


def test_a_meet_that_waits_for_a_train_that_has_set_back_can_be_moved(railway):
    r = railway(start="09:00")
    r.run("2", "DCB")
    out = r.send("1", "A", "B")
    waiting = ok(r.grant("2", "B", "A", after="1"))
    ok(r.step(ok(r.at["A"].post(f"clearances/{out['id']}/set-back/")), "in"))
    refused(r.step(waiting, "out"), "meet_pending")
    ok(r.step(waiting, "revoke"))
    ok(r.move("1", "2", "A"))
    r.sign_all()
    r.run("2", "BA")
    r.run("1", "AB")
    assert findings(r) == []


def test_the_crew_behind_an_extra_is_not_left_with_word_of_it_once_it_is_cancelled(railway):
    r = railway(THREE, rulebook="saf-1915", start="10:00")
    ok(r.order("S4", train=train("101", "A 11:00, B 11:15")))
    assert r.crew_orders("notice") == {"3"}
    ok(r.order("S5", action="cancel", train="101"))
    r.sign_all(only=lambda receipt: "train" not in receipt)
    assert standing(r, "notice") == []
