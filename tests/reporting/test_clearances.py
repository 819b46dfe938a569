import pytest
from django.db import IntegrityError, transaction

from dispatch.models.reporting import Clearance, Hold
from dispatch.rules import reporting
from tests.support.railway import ONE, THREE, TWO, ok, refused, train, warned


def states(r):
    return {(s["from"], s["to"]): s["state"] for s in ok(r.tl.get("state/"))["sections"]}


def test_a_grant_reserves_out_occupies_and_in_frees(railway):
    r = railway(THREE, start="12:00")
    question = ok(r.ask("3", "A", "B"))
    assert states(r)["A", "B"] == "free"
    for action, state in (("grant", "reserved"), ("out", "occupied"), ("in", "free")):
        ok(r.step(question, action))
        assert states(r)["A", "B"] == state
    phrases = ["Klart för tåg 3 till Björke?", "Klart för tåg 3 till Björke", "Tåg 3 ut", "Tåg 3 in i Björke"]
    assert [entry["text"] for entry in r.journal()[-4:]] == phrases


def test_a_refusal_lists_every_ground_and_changes_only_the_journal(railway):
    r = railway()
    r.run("1", "AB")
    r.run("2", "DC")
    r.send("2", "C", "B")
    ok(r.tl.post("obstructions/", {"from": "B", "to": "C", "cause": "Ras"}))
    before = len(r.tl.all("clearances/"))
    refused(r.grant("1", "B", "C"), "section_occupied", "section_blocked", "meet_pending")
    assert len(r.tl.all("clearances/")) == before
    assert r.journal()[-1]["kind"] == "refused"
    assert r.journal()[-1]["trains"] == ["1"]


def test_andria_in_belongs_to_one_clearance_and_follows_its_out(railway):
    r = railway()
    ahead = ok(r.grant("3", "C", "D"))
    refused(r.step(ahead, "in"), "wrong_state")
    refused(r.step(ahead, "out"), "train_not_here")


def test_a_grant_is_revoked_until_the_train_is_out_and_never_after(railway):
    r = railway(THREE)
    first = ok(r.grant("3", "A", "B"))
    ok(r.at["A"].post(f"clearances/{first['id']}/revoke/"))
    refused(r.step(first, "out"), "wrong_state")
    refused(r.step(r.send("3", "A", "B"), "revoke"), "wrong_state")


def test_each_step_belongs_to_one_station(railway):
    r = railway(THREE)
    question = ok(r.ask("3", "A", "B"))
    for action, owner in (("grant", "B"), ("out", "A"), ("in", "B")):
        others = [r.tl, r.tsm, r.admin, *(master for code, master in r.at.items() if code != owner)]
        assert {other.post(f"clearances/{question['id']}/{action}/").status_code for other in others} == {403}
        ok(r.step(question, action))


def test_a_train_cannot_run_the_same_section_twice(railway):
    r = railway(THREE)
    r.run("3", "AB")
    refused(r.grant("3", "A", "B"), "not_neighbours")
    refused(r.grant("3", "C", "B"), "not_neighbours")


def test_a_train_that_turns_back_passes_its_stations_twice(railway):
    r = railway(train("5", "A 09:00, B 09:15-09:16, C 09:30-09:40, B 09:55-09:56, A 10:10"))
    r.run("5", "ABCBA")
    assert [run["state"] for run in r.tl.all("runs/")] == ["finished"]


def test_a_conditional_grant_takes_effect_when_the_named_train_is_in(railway):
    r = railway(ONE, TWO, train("7", "B 10:00, C 10:15"))
    r.run("1", "AB")
    r.run("2", "DC")
    refused(r.grant("1", "B", "C", after="2"), "no_opposing_train")
    opposing = r.send("2", "C", "B")
    conditional = ok(r.grant("1", "B", "C", after="2"))
    refused(r.step(conditional, "out"), "section_occupied")
    ok(r.step(opposing, "in"))
    refused(r.grant("7", "B", "C"), "section_occupied")
    ok(r.step(conditional, "out"))


def test_one_conditional_grant_at_a_time_waits_for_a_track(railway):
    r = railway(train("2", "B 09:00, A 09:15"), train("1", "A 09:20, B 09:35"), train("3", "A 09:40, B 09:55"))
    opposing = r.send("2", "B", "A")
    first = ok(r.grant("1", "A", "B", after="2"))
    refused(r.grant("3", "A", "B", after="2"), "section_occupied")
    ok(r.step(opposing, "in"))
    ok(r.step(first, "out"))


def test_relaxed_discipline_warns_of_a_meet_but_never_shares_a_section(railway):
    r = railway(discipline="relaxed")
    r.run("1", "AB")
    assert "meet_pending" in warned(ok(r.grant("1", "B", "C")))
    assert r.journal()[-1]["kind"] == "warning"
    refused(r.grant("2", "C", "B"), "section_occupied")


def test_akkavare_no_meet_at_an_unstaffed_station(railway):
    r = railway(unstaffed="B")
    refused(r.grant("1", "A", "C"), "meet_at_unstaffed_station")
    refused(r.grant("2", "C", "A"), "meet_at_unstaffed_station")


def test_a_train_that_ends_at_an_unstaffed_station_holds_the_joined_section(railway):
    r = railway(train("1", "A 09:00, B 09:15"), train("2", "C 11:00, B 11:15"), unstaffed="B")
    first = r.send("1", "A", "B")
    refused(r.grant("2", "C", "B"), "section_occupied")
    ok(r.step(first, "in"))
    refused(r.grant("2", "C", "B"), "train_at_unstaffed_station")
    ok(r.at["A"].post("in-clear/", {"train": "1"}))
    r.run("2", "CB")


def test_flaujac_only_the_days_own_trains_are_shown_and_granted(railway):
    r = railway(train("1", "A 09:00, B 09:15", days="M-F"), train("7", "A 09:30, B 09:45", days="L"))
    refused(r.grant("1", "A", "B"), "train_not_running")
    page = r.page(r.at["A"], "terminal/").text
    assert 'data-train="7"' in page and 'data-train="1"' not in page


def test_a_run_keeps_its_date_past_midnight(railway):
    r = railway(train("9", "A 23:50, B 24:05-24:10, C 24:25"), start="23:50")
    out = r.send("9", "A", "B")
    r.clock("2027-06-06T00:05")
    assert f"clearances/{out['id']}/in/" in r.page(r.at["B"], "terminal/").text
    ok(r.step(out, "in"))
    r.run("9", "BC")
    assert [run["state"] for run in r.tl.all("runs/", date="2027-06-06")] == ["waiting"]


@pytest.mark.parametrize(("left", "quiet", "overdue"), [("12:00", "12:44", "12:45"), ("12:20", "13:04", "13:05")])
def test_a_train_is_overdue_thirty_minutes_after_it_was_expected(railway, left, quiet, overdue):
    r = railway(THREE, start=left)
    out = r.send("3", "A", "B")
    r.clock(quiet)
    assert r.alarms() == set()
    r.clock(overdue)
    [alarm] = r.tl.all("alarms/")
    assert (alarm["kind"], alarm["clearance"]) == ("train_overdue", out["id"])
    assert r.at["D"].post(f"alarms/{alarm['id']}/acknowledge/").status_code == 403
    ok(r.at["B"].post(f"alarms/{alarm['id']}/acknowledge/"))
    assert r.alarms() == {"train_overdue"}
    ok(r.step(out, "in"))
    assert r.alarms() == set()


def test_the_database_refuses_a_second_holder_when_the_rules_do_not(railway, monkeypatch):
    r = railway(discipline="relaxed")
    r.send("1", "A", "B")
    monkeypatch.setattr(reporting, "check_grant", lambda *args, **kwargs: [])
    with pytest.raises(IntegrityError, match="one_holder_a_track"), transaction.atomic():
        r.grant("2", "B", "A")
    assert Hold.objects.count() == Clearance.objects.count() == 1


def test_a_train_that_does_not_run_between_stations_apart_has_both_grounds(railway):
    r = railway(unstaffed="C")
    refused(r.ask("9", "A", "D"), "train_not_running", "not_neighbours")
    assert [reason["code"] for reason in r.ask("9", "B", "D").json()["reasons"]] == ["train_not_running"]


def test_a_closed_station_is_told_that_it_is_no_neighbour(railway):
    r = railway()
    ok(r.at["C"].post("stations/C/staffing/", {"staffed": False}))
    refused(r.grant("1", "B", "C"), "not_neighbours")
    refused(r.ask("1", "C", "D"), "not_neighbours")


def test_a_question_about_a_train_that_is_cancelled_meanwhile_gets_no_grant(railway):
    r = railway()
    question = ok(r.ask("3", "A", "B"))
    ok(r.order("S5", action="cancel", train="3"))
    refused(r.step(question, "grant"), "train_not_running", "wrong_state")


def test_a_train_left_standing_at_an_unstaffed_station_is_not_forgotten(railway):
    turning, through = train("5", "A 09:00, B 09:15-10:30, A 10:45"), train("7", "A 09:30, C 10:00")
    r = railway(turning, through, unstaffed="B", start="09:00")
    r.run("5", "AB")
    refused(r.grant("7", "A", "C"), "train_at_unstaffed_station")
    r = railway(turning, through, unstaffed="B", start="09:00", discipline="relaxed")
    r.run("5", "AB")
    assert "train_at_unstaffed_station" in warned(ok(r.grant("7", "A", "C")))


def test_zoufftgen_a_handover_lists_the_extras_to_come(railway):
    r = railway(THREE)
    ok(r.order("S4", train=train("91", "A 10:00, B 10:15")))
    r.sign_all()
    shown = r.hire("relief", "station_master").post("duties/", {"station": "B"}).json()["open"]
    assert [item["text"] for item in shown] == ["Extra train 91 runs, 10:15"]


def test_ways_that_cross_at_an_unstaffed_junction_are_granted_one_at_a_time(railway):
    trains = train("1", "A 09:00, C 09:30"), train("2", "D 11:00, E 11:30")
    r = railway(*trains, sections="AB BC BD BE", unstaffed="B")
    out = r.send("1", "A", "C")
    refused(r.grant("2", "D", "E"), "meet_at_unstaffed_station")
    ok(r.step(out, "in"))
    r.run("2", "DE")
