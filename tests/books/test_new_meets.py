"""A meet or an overtaking that the timetable does not have, and single-line working whose meets bind."""

import pytest

from tests.books.steps import AB, BC, findings, order, standing
from tests.support.railway import ONE, THREE, TWO, ok, refused, train

LATE, FOUR = train("1", "A 09:00, B 09:15-09:16, C 09:30"), train("4", "C 11:00, B 11:15-11:16, A 11:30")
UP, DOWN = train("1", "A 11:00, B 11:15"), train("2", "B 11:05, A 11:20")


@pytest.mark.clause("saf-1915 55/new-meet", "sao-1968 34:1/new-meets")
@pytest.mark.parametrize("book", ["sao-1968", "saf-1915"])
def test_a_new_meet_holds_both_trains_and_tells_crews_and_gangs(railway, book):
    r = railway(LATE, FOUR, start="10:55", rulebook=book)
    change = ok(r.move("4", "1", "B", new=True))
    assert (change["new"], r.meets(), r.crew_orders("S9")) == (True, set(), set())
    refused(r.grant("4", "B", "A"), "meet_pending")
    refused(r.grant("1", "B", "C"), "meet_pending")
    r.sign(change["hold_order"])
    assert (r.meets(), r.crew_orders("S9"), r.orders("release")) == ({("B", "1", "4")}, {"1", "4"}, [])
    refused(r.step(grant := ok(r.grant("4", "C", "B")), "out"), "receipt_missing")
    r.sign_all()
    gang = ok(r.at["B"].post("parties/", {**BC, "kind": "gang", "minutes": 60, "name": "Berg"}))
    ok(r.at["B"].post(f"parties/{gang['id']}/tell/"))
    assert "möts i Björke" in r.journal("party_told")[-1]["text"]
    ok(r.step(ok(r.step(grant, "out")), "in"))
    refused(r.grant("4", "B", "A"), "meet_pending")
    r.run("1", "ABC")
    r.run("4", "BA")
    assert findings(r) == []


def test_a_new_meet_is_refused_where_it_cannot_be_kept_or_is_not_needed(railway):
    r = railway(LATE, FOUR, ONE | {"number": "11"}, TWO, start="10:55", sections="AB BC CD")
    refused(r.move("2", "11", "C", new=True), "meet_exists")
    refused(r.move("4", "1", "D", new=True), "no_such_meet")
    assert r.move("4", "1", "B", who=r.at["B"], new=True).status_code == 403
    r = railway(LATE, FOUR, start="10:55")
    ok(r.grant("1", "B", "C"))
    assert "Train 1" in refused(r.move("4", "1", "B", new=True), "cannot_hold")["detail"]
    r = railway(LATE, FOUR, start="10:55", unstaffed="B")
    refused(r.move("4", "1", "B", new=True), "meet_at_unstaffed_station")


def test_a_new_meet_stands_until_its_withdrawal_is_signed_and_can_be_moved(railway):
    r = railway(LATE, FOUR, start="10:55")
    change = ok(r.move("4", "1", "B", new=True))
    refused(r.move("4", "1", "C"), "wrong_state")
    r.sign_all()
    ok(r.tl.post(f"meet-changes/{change['id']}/undo/"))
    refused(r.grant("4", "B", "A"), "meet_pending")
    r.sign_all()
    assert r.meets() == set() and ok(r.tl.get(f"meet-changes/{change['id']}/"))["state"] == "undone"
    assert all(each["withdrawal"] for each in standing(r, "S9"))

    ok(r.move("4", "1", "B", new=True))
    r.sign_all()
    ok(r.move("1", "4", "A"))
    r.sign_all()
    assert r.meets() == {("A", "1", "4")}
    r.run("4", "CBA")
    r.run("1", "ABC")
    assert findings(r) == []


def test_a_new_overtaking_holds_the_slow_train_until_the_other_has_left(railway):
    r = railway(LATE, train("3", "A 10:00, B 10:10, C 10:20"), start="09:50")
    r.run("1", "AB")
    assert ok(r.move("1", "3", "B", new=True))["kind"] == "overtaking"
    r.sign_all()
    r.run("3", "AB")
    refused(r.grant("1", "B", "C"), "meet_pending")
    r.run("3", "BC")
    r.run("1", "BC")


@pytest.mark.clause("saf-1915 57a/falls-away")
def test_an_overtaking_moved_to_the_terminus_falls_away(railway):
    slow = train("11", "A 09:00, B 09:10-09:11, C 09:21-09:45, D 09:55")
    r = railway(slow, train("13", "A 09:20, B 09:28-09:29, C 09:36-09:37, D 09:44"), rulebook="saf-1915")
    text = order(r, ok(r.move("13", "11", "D"))["hold_order"])["text"]
    assert "bortfaller" in text and "hålls kvar" not in text
    r.sign_all()
    r.run("11", "ABCD")


@pytest.mark.clause("saf-1915 45/meet-order", "saf-1915 54/at-terminus")
def test_the_crews_that_an_extra_meets_hear_who_enters_first_also_at_their_terminus(railway):
    r = railway(THREE, rulebook="saf-1915", start="11:00")
    ok(r.order("S4", train=train("102", "D 11:40, C 11:55-11:56, B 12:11-12:17, A 12:32")))
    assert "Tåg 102 tas in först" in r.orders("S9")[0]["text"]
    ok(r.order("S4", train=train("104", "D 12:50, C 13:05")))
    assert "extratåg 104 i Dunker" in r.orders("S9")[1]["text"]


def test_single_line_working_ordered_ahead_begins_at_its_time_and_makes_room_for_work(railway):
    r = railway(UP, DOWN, train("9", "A 09:00, B 09:15"), double="AB", start="08:50")
    work = r.request("work", "A", "B", "10:45", "12:00", one_track=True)
    refused(r.possession(work, "grant"), "train_in_the_way")
    working = ok(r.tl.post("single-lines/", {**AB, "cause": "Rälsbyte", "start": r.instant("10:30")}))
    assert working["state"] == "ordered" and r.crew_orders("S7") == {"1", "2"}
    assert "nedspåret" in order(r, working["order"])["text"]
    assert [each["text"].count("högerspår") for each in r.orders("S7")[1:]] == [1, 0]
    ok(r.possession(work, "grant"))
    r.run("9", "AB")
    r.sign_all()
    r.clock("10:30")
    assert ok(r.tl.get(f"single-lines/{working['id']}/"))["state"] == "standing"
    r.clock("11:00")
    out = r.send("1", "A", "B")
    refused(r.grant("2", "B", "A"), "section_occupied")
    ok(r.step(out, "in"))
    assert findings(r) == []


def test_single_line_working_ordered_ahead_waits_for_its_stations_and_can_be_called_off(railway):
    r = railway(UP, DOWN, double="AB", start="08:50")
    working = ok(r.tl.post("single-lines/", {**AB, "cause": "Rälsbyte", "start": r.instant("10:30")}))
    r.sign_all()
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    r.clock("10:31")
    assert ok(r.tl.get(f"single-lines/{working['id']}/"))["state"] == "ordered"
    assert "Björke är obevakad" in r.page(r.tl, "desk/").text
    ok(r.tl.post(f"single-lines/{working['id']}/end/"))
    r.sign_all()
    assert ok(r.tl.get(f"single-lines/{working['id']}/"))["state"] == "ended"


def test_meets_that_bind_keep_the_later_train_back_until_another_is_ordered(railway):
    r = railway(UP, DOWN, double="AB", start="10:50")
    ok(r.tl.post("single-lines/", {**AB, "cause": "Rälsbyte", "meets_bind": True}))
    r.sign_all()
    assert "Tåget möter tåg 1 i Björke" in r.orders("S7")[-1]["text"]
    refused(r.grant("2", "B", "A"), "meet_pending")
    ok(r.move("1", "2", "A", new=True))
    r.sign_all()
    refused(r.grant("1", "A", "B"), "meet_pending")
    r.run("2", "BA")
    r.run("1", "AB")
    assert findings(r) == []
