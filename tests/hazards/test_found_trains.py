"""What rested on where a train was thought to be goes with it when that is corrected."""

import pytest

from tests.hazards.steps import banker, found, signed_for, single_line, strike
from tests.support.railway import ONE, ok, refused, train


def test_a_train_that_has_set_back_must_be_seen_to_pass_again(railway):
    r = railway(ONE, start="09:00")
    work = signed_for(r, "work", "A", "B", "09:00", "10:00", behind="1")
    r.send("1", "A", "B")
    ok(r.possession(work, "passed", r.tsm))
    found(r, "1", "A")
    r.send("1", "A", "B")
    refused(r.possession(work, "start"), "section_occupied")
    ok(r.possession(work, "passed", r.tsm))
    ok(r.possession(work, "start"))


def test_a_train_that_is_not_in_after_all_still_has_its_banker(railway):
    r = railway(ONE, start="09:00")
    work = signed_for(r, "work", "A", "B", "09:00", "10:00", behind="1")
    banker(r)
    r.run("1", "AB")
    ok(r.possession(work, "passed", r.tsm))
    strike(r, "train_in")
    refused(r.possession(work, "start"), "train_has_banker")


def test_a_train_found_on_the_line_holds_the_track_that_it_was_sent_on(railway):
    r = railway(ONE, train("4", "B 09:30, A 09:45"), double="AB", start="09:00")
    working = single_line(r, "A", "B")
    r.run("1", "AB")
    ok(r.tl.post(f"single-lines/{working['id']}/end/"))
    r.sign_all()
    found(r, "1", "A", on_the_line=True)
    refused(r.grant("4", "B", "A"), "section_occupied")


@pytest.mark.parametrize("correct", [lambda r: strike(r, "train_in"), lambda r: found(r, "1", "A", on_the_line=True)])
def test_help_reaches_a_failed_train_that_was_wrongly_reported_in(railway, correct):
    r = railway(ONE, start="09:00")
    r.run("1", "AB")
    failure = ok(r.tl.post("mishaps/", {"train": "1", "kind": "stopped"}))
    correct(r)
    assert not r.alarms()
    ok(r.possession(signed_for(r, "vehicles", "B", "A", "09:00", "10:00", assists=failure["id"]), "start"))
    assert r.crew_orders("S11") == {"1"}


@pytest.mark.parametrize(("station", "towards"), [("C", "D"), ("B", "A")])
def test_a_train_is_rung_for_an_unsigned_order_wherever_it_is_found(railway, station, towards):
    r = railway(train("1", "B 09:00, C 09:15, D 09:30"))
    ok(r.order("S10", train="1", text="Sth 10 över bron"))
    found(r, "1", station, on_the_line=True, towards=towards)
    assert "train_not_warned" in r.alarms()


def test_help_reaches_a_train_that_fails_at_its_unstaffed_origin(railway):
    r = railway(train("6", "B 09:00, A 09:15"), unstaffed="B", start="09:05")
    failure = ok(r.tl.post("mishaps/", {"train": "6", "kind": "stopped"}))
    ok(r.possession(signed_for(r, "vehicles", "A", "B", "09:05", "10:00", assists=failure["id"]), "start"))
    assert r.crew_orders("S11") == {"6"}


def test_wagons_left_by_a_train_astray_block_every_way_that_it_may_have_taken(railway):
    r = railway(train("1", "A 09:00, B 09:15"), sections="AB BC BD", start="09:00")
    r.run("1", "AB")
    found(r, "1", "B", on_the_line=True)
    ok(r.tl.post("mishaps/", {"train": "1", "kind": "wagons_left"}))
    found(r, "1", "D")
    assert {"".join(claim["route"]) for claim in r.tl.all("claims/") if claim["body"] == "obstruction"} == {"BC", "BD"}
