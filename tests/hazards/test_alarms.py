"""A danger is heard by everyone whom it threatens."""

from tests.hazards.steps import found, signed_for, small_vehicle, strike
from tests.support.railway import THREE, ok, train


def test_a_supervisor_hears_of_the_train_that_is_found_on_his_line(railway):
    r = railway(THREE, start="10:00")
    r.started("work", "A", "B", "10:00", "11:00")
    found(r, "3", "A", on_the_line=True)
    (alarm,) = r.tl.all("alarms/")
    ok(r.tsm.post(f"alarms/{alarm['id']}/acknowledge/"))


def test_a_c_vehicle_is_rung_about_an_obstruction_and_a_gang_about_a_train_astray(railway):
    r = railway(train("7", "B 12:00, C 12:15"), start="10:00")
    gang, trip = small_vehicle(r, "gang", "A", "B"), small_vehicle(r, "c_vehicle", "C", "D")
    ok(r.tl.post("obstructions/", {"from": "C", "to": "D", "cause": "Bron är bortspolad"}))
    found(r, "7", "B", on_the_line=True, towards="A")
    assert {alarm["subject"] for alarm in r.tl.all("alarms/")} == {f"party:{gang['id']}", f"party:{trip['id']}"}
    for party in (gang, trip):
        ok(r.tl.post(f"parties/{party['id']}/tell/"))
    assert not r.alarms()


def test_a_b_vehicle_is_told_of_the_train_that_stands_at_a_halt_on_its_way(railway):
    r = railway(train("5", "C 09:00, B 09:15"), unstaffed="B", start="09:00")
    r.run("5", "CB")
    small_vehicle(r, "b_vehicle", "A", "C")
    assert "Tåg 5 står i Björke" in r.journal("party_told")[-1]["text"]


def test_a_receipt_struck_out_after_an_early_start_sounds_at_once(railway):
    r = railway(train("1", "A 15:00, B 15:15"), start="09:00")
    work = signed_for(r, "work", "A", "B", "11:00", "12:00")
    ok(r.possession(work, "start"))
    assert not r.alarms()
    strike(r, "receipt_signed")
    assert r.alarms() == {"receipt_overdue"}
    r.sign_all()
    assert not r.alarms()
