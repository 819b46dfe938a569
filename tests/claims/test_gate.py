"""The office passes the same check as the traffic, and orders and alarms follow from the state."""

from tests.claims import steps
from tests.claims.steps import AB, claims, sending
from tests.support.railway import ONE, ok, refused, train, warned

SHORT = train("1", "A 09:00, B 09:15")


def edit(r, code, **details):
    return r.tl.post(f"network/stations/{code}/change/", details)


def test_the_office_closes_no_station_on_a_train_even_a_cancelled_one(railway):
    r = railway(ONE, start="09:00")
    r.run("1", "AB")
    ok(r.order("S5", action="cancel", train="1"))
    r.sign_all()
    [duty] = [duty for duty in r.tl.all("duties/") if duty["station"] == "B"]
    ok(r.at["B"].post(f"duties/{duty['id']}/leave/"))
    refused(edit(r, "B", staffed=False), "section_occupied")
    assert ok(r.tl.get("network/stations/B/"))["staffed"] and not r.journal("staffing_changed")
    ok(r.tl.post("stablings/", {"train": "1"}))
    ok(edit(r, "B", staffed=False))
    assert len(r.journal("staffing_changed")) == 1


def test_a_station_that_the_office_opens_signs_for_the_extra(railway):
    r = railway(train("3", "A 15:00, C 15:30"), sections="AB BC", unstaffed="B")
    extra = ok(r.order("S4", train=train("91", "A 10:00, C 10:30")))
    r.sign_all()
    ok(edit(r, "B", staffed=True))
    r.staff("B")
    grant = ok(r.grant("91", "A", "B"))
    refused(r.step(grant, "out"), "receipt_missing")
    assert r.sign(extra["id"]) == 1
    ok(r.step(grant, "out"))


def test_a_kilometre_may_change_unless_it_moves_an_ordered_meet(railway):
    r = railway(train("2", "D 14:00, C 14:08-14:14, B 14:24-14:26, A 14:36"))
    ok(r.order("S4", train=train("91", "A 14:01, D 15:13")))
    r.sign_all()
    assert r.meets() == {("B", "2", "91")}
    refused(edit(r, "B", km=2), "run_on_the_line")
    ok(edit(r, "B", km=8.1))
    assert r.meets() == {("B", "2", "91")}


def test_a_train_added_for_today_waits_for_the_stations(railway):
    r = railway(SHORT, sections="AB")
    added = {"action": "add_train", "effective": r.date, "train": train("91", "A 12:00, B 12:15")}
    ok(r.tl.post(f"plans/{r.tl.all('plans/')[0]['id']}/timetable-orders/", added))
    r.sign_all(lambda receipt: "train" in receipt)
    grant = ok(r.grant("91", "A", "B"))
    refused(r.step(grant, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(grant, "out"))


def test_an_acknowledged_alarm_sounds_anew_only_for_a_new_danger(railway):
    r = railway(SHORT, sections="AB", start="09:00")
    r.send("1", "A", "B")
    sheep = ok(steps.obstruct(r, "Får"))

    def heard():
        [alarm] = r.tl.all("alarms/")
        ok(r.tl.post(f"alarms/{alarm['id']}/acknowledge/"))
        return not alarm["acknowledged_by"]

    assert heard()
    r.clock("09:05")
    assert not heard()
    ok(steps.obstruct(r, "Ras"))
    assert heard()
    ok(r.tl.post(f"obstructions/{sheep['id']}/lift/"))
    assert not heard()
    [alarm] = r.tl.all("alarms/")
    assert "Ras" in alarm["text"] and "Får" not in alarm["text"]


def test_an_alarm_outlasts_a_slip_of_the_clock(railway):
    r = railway(SHORT, sections="AB", start="08:58")
    order = ok(r.order("S10", train="1", text="Sth 20."))
    for time in ("2027-06-06T08:58", "08:58"):
        r.clock(time)
    assert [(alarm["kind"], alarm["order"]) for alarm in r.tl.all("alarms/")] == [("receipt_overdue", order["id"])]
    r.sign(order["id"])
    assert not r.alarms()


def test_a_restriction_that_begins_after_the_grant_holds_the_train_until_it_signs(railway):
    r = railway(SHORT, sections="AB", start="09:00")
    ok(steps.restrict(r, start=r.instant("10:30")))
    grant = ok(r.grant("1", "A", "B"))
    assert not r.orders()
    r.clock("10:35")
    refused(r.step(grant, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(grant, "out"))
    assert len(r.orders()) == 1 and not r.alarms()


def test_a_banker_under_single_line_working_keeps_the_open_track_and_is_handed_over(railway):
    r = railway(SHORT, train("3", "A 10:00, B 10:15"), sections="AB", double="AB", start="09:00")
    ok(r.tl.post("single-lines/", {**AB, "cause": "Spårbyte"}))
    banker = steps.bank(r)
    r.run("1", "AB")
    assert claims(r) == ["banker 1 moving AB"]
    relief = r.hire("avlösare", "station_master").post("duties/", {"station": "A"})
    refused(relief, "handover_needed")
    assert "banker" in {item["kind"] for item in relief.json()["open"]}
    refused(r.grant("3", "A", "B"), "section_blocked")
    ok(r.at["A"].post(f"bankers/{banker['id']}/back/"))
    ok(sending(r, "3", "A", "B"))


def test_a_track_that_is_taken_at_a_staffed_station_only_warns(railway):
    one, two = train("1", "A 09:00, B 09:15-09:20, C 09:35"), train("2", "C 09:01, B 09:16-09:21, A 09:36")
    one["calls"][1]["track"] = two["calls"][1]["track"] = "1"
    r = railway(one, two, sections="AB BC", start="09:01")
    r.run("1", "AB")
    grant = ok(r.grant("2", "C", "B"))
    assert warned(grant) == {"track_taken"}
    ok(r.at["B"].post("track-changes/", {"train": "2", "station": "B", "track": "2"}))
    r.sign_all()
    assert warned(ok(r.step(grant, "out"))) == set()


def test_of_two_trains_to_one_unstaffed_junction_the_second_waits_until_the_first_is_in_clear(railway):
    r = railway(SHORT, train("2", "C 09:00, B 09:15"), sections="AB BC BD", unstaffed="B", start="09:00")
    out = r.send("1", "A", "B")
    refused(r.grant("2", "C", "B"), "meet_at_unstaffed_station")
    ok(r.step(out, "in"))
    refused(r.grant("2", "C", "B"), "train_at_unstaffed_station")
    ok(r.tl.post("in-clear/", {"train": "1"}))
    r.run("2", "CB")
    refused(r.tl.post("in-clear/", {"train": "2"}), "no_track_in_clear")
    assert not r.alarms()


def test_a_reinstated_train_is_told_of_no_meet_that_is_past(railway):
    r = railway(start="08:30")
    ok(r.order("S5", action="cancel", train="2"))
    r.sign_all()
    r.clock("09:36")
    r.run("1", "ABC")
    refused(r.order("S5", action="run", train="2"), "timetable_conflict")
    r.run("1", "CD")
    assert "möter tåg 1" not in ok(r.order("S5", action="run", train="2"))["text"]
    r.sign_all()
    r.run("2", "DCBA")
