"""Each safety check is switched off in turn. With it a mistake is refused; without it the judge finds an accident."""

import pytest
from django.db import IntegrityError

from dispatch.formats.validation import parse_document
from dispatch.rules import possession_steps
from dispatch.services import gate, holds
from dispatch.services.command import Command
from dispatch.simulation import living
from dispatch.simulation.proof import simulate
from dispatch.simulation.witness import Witness
from tests.support.railway import line, ok, refused, train

# Far enough apart that no meet is booked, so that the check under test stands alone.
EAST, WEST = train("1", "A 09:00, B 09:15-09:16, C 09:30"), train("2", "B 12:00, A 12:15")
BEHIND, EXTRA = train("3", "A 14:00, B 14:15"), train("9", "A 16:00, B 16:15", kind="extra")
MEETING_AT_C = (
    train("5", "A 18:00, B 18:10-18:11, C 18:20-18:25, D 18:35"),
    train("6", "D 18:10, C 18:21-18:24, B 18:34-18:35, A 18:45"),
)


def switch_off(monkeypatch, code, *, second_guard=True):
    refuse_if = Command.refuse_if
    monkeypatch.setattr(Command, "refuse_if", lambda cmd, found: refuse_if(cmd, [f for f in found if f.code != code]))
    if code == "wrong_state":
        monkeypatch.setattr(Command, "require_state", lambda *args, detail: None)
    if not second_guard:
        monkeypatch.setattr(holds, "take", lambda *args, **kwargs: None)
        monkeypatch.setattr(gate, "check", lambda *args: ())


# Each sets a scene and returns the mistake, which gives the answer to its first wrong step.


def sending(r, number, a, b, **more):
    def mistake():
        granted = r.grant(number, a, b, **more)
        return r.step(granted.json(), "out") if granted.status_code == 201 else granted

    return mistake


def then_sending(r, first, number, a, b):
    def mistake():
        answer = first()
        return sending(r, number, a, b)() if answer.status_code < 300 else answer

    return mistake


def against_a_train(r):
    r.send("1", "A", "B")
    return sending(r, "2", "B", "A")


def before_the_condition_is_met(r):
    r.send("1", "A", "B")
    return sending(r, "2", "B", "A", after="1")


def behind_a_train(r):
    r.send("1", "A", "B")
    return sending(r, "3", "A", "B")


def into_a_possession(r):
    r.started("work", "A", "B", "10:00", "11:00")
    return sending(r, "2", "B", "A")


def into_an_obstruction(r):
    ok(r.tl.post("obstructions/", {"from": "A", "to": "B", "cause": "Träd"}))
    return sending(r, "1", "A", "B")


def gang_against_a_train(r):
    possession = r.granted("vehicles", "A", "B", "10:00", "11:00")
    r.sign(possession["order"])
    r.send("2", "B", "A")
    return lambda: r.possession(possession, "start")


def block_lifted_with_the_gang_out(r):
    possession = r.started("work", "A", "B", "10:00", "11:00")
    return then_sending(r, lambda: r.possession(possession, "end"), "2", "B", "A")


def grant_revoked_with_the_train_out(r):
    out = r.send("1", "A", "B")
    return then_sending(r, lambda: r.step(out, "revoke"), "2", "B", "A")


def cancelled_on_the_line(r):
    r.send("1", "A", "B")
    return then_sending(r, lambda: r.order("S5", action="cancel", train="1"), "2", "B", "A")


def crew_not_told(r):
    ok(r.order("S10", train="1", text="Sth 20."))
    return sending(r, "1", "A", "B")


def stations_not_told_of_an_extra(r):
    r.sign(ok(r.order("S5", action="run", train="9"))["id"], only=lambda receipt: "train" in receipt)
    return sending(r, "9", "A", "B")


def train_that_has_not_come(r):
    return sending(r, "1", "B", "C")


def into_shunting(r):
    ok(shunt(r))
    return sending(r, "2", "B", "A")


def shunting_against_a_train(r):
    r.send("2", "B", "A")
    return lambda: shunt(r)


def shunt(r):
    return r.at["A"].post("shuntings/", {"from": "A", "to": "B", "leader": "Växlaren", "minutes": 5})


def against_a_returning_banker(r):
    ok(r.tl.post("bankers/", {"train": "1", "from": "A", "to": "B", "km": 4, "track": "1", "may_be_pushed": True}))
    r.sign_all()
    r.run("1", "AB")
    return sending(r, "3", "A", "B")


def towards_a_small_vehicle(r):
    trip = ok(r.tsm.post("parties/", {"kind": "b_vehicle", "from": "A", "to": "B", "minutes": 20}))
    r.sign_all()
    ok(r.tsm.post(f"parties/{trip['id']}/tell/"))
    return sending(r, "3", "A", "B")


def past_a_moved_meet(r):
    ok(r.move("5", "6", "B"))
    r.sign_all()
    r.run("5", "AB")
    return sending(r, "5", "B", "C")


def through_a_meet_left_unstaffed(r):
    ok(r.move("5", "6", "B"))
    r.sign_all()
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    return sending(r, "5", "A", "C")


def holding_a_train_that_has_gone(r):
    r.run("5", "AB")
    r.send("5", "B", "C")
    return lambda: r.move("5", "6", "B")


CASES = [
    (against_a_train, "section_occupied", "opposing", "sao-1968"),
    (before_the_condition_is_met, "section_occupied", "opposing", "sao-1968"),
    (behind_a_train, "section_occupied", "following", "saf-1915"),
    (behind_a_train, "too_close", "following", "signals-1800s"),
    (into_a_possession, "section_blocked", "blocked", "sao-early"),
    (into_an_obstruction, "section_blocked", "blocked", "toj-1950"),
    (gang_against_a_train, "section_occupied", "blocked", "sao-1968"),
    (block_lifted_with_the_gang_out, "wrong_state", "blocked", "sao-1968"),
    (grant_revoked_with_the_train_out, "wrong_state", "opposing", "sao-1968"),
    (cancelled_on_the_line, "train_under_way", "opposing", "sao-1968"),
    (crew_not_told, "receipt_missing", "unsigned", "sao-1968"),
    (stations_not_told_of_an_extra, "receipt_missing", "unsigned", "sao-1968"),
    (train_that_has_not_come, "train_not_here", "not_there", "sao-1968"),
    (into_shunting, "section_blocked", "blocked", "sao-1968"),
    (shunting_against_a_train, "section_occupied", "blocked", "saf-1915"),
    (against_a_returning_banker, "section_blocked", "blocked", "sao-1968"),
    (towards_a_small_vehicle, "b_vehicle_in_the_way", "unwarned", "sao-1968"),
    (past_a_moved_meet, "meet_pending", "meet", "sao-1968"),
    (through_a_meet_left_unstaffed, "meet_at_unstaffed_station", "meet", "sao-1968"),
    (holding_a_train_that_has_gone, "cannot_hold", "meet", "sao-1968"),
]


@pytest.fixture
def watched(railway, monkeypatch):
    """Makes a railway whose every command is witnessed, and gives it with the judge's list of violations."""

    def make(document):
        witness, write = Witness(document), Command._write
        monkeypatch.setattr(Command, "_write", lambda cmd: (write(cmd), witness.sees(cmd.entries)))
        return railway(document=document), witness.judge.violations

    return make


@pytest.mark.parametrize(("scene", "code", "accident", "book"), CASES)
def test_without_a_check_the_judge_finds_the_accident(watched, monkeypatch, scene, code, accident, book):
    r, violations = watched(line(EAST, WEST, BEHIND, EXTRA, *MEETING_AT_C, rulebook=book))
    mistake = scene(r)
    refused(mistake(), code)
    assert violations == []

    for granted in r.tl.all("clearances/"):
        if granted["state"] == "granted":
            ok(r.step(granted, "revoke"))
    switch_off(monkeypatch, code, second_guard=False)
    ok(mistake())
    assert {violation.kind for violation in violations} == {accident}


def test_without_the_check_on_circles_the_trains_never_get_there(railway, monkeypatch):
    r = railway(
        train("5", "A 09:00, B 09:15-09:16, C 09:31-09:45, D 10:00-10:01, E 10:16"),
        train("7", "A 09:20, B 09:29-09:30, C 09:39-09:43, D 09:52-09:53, E 10:02"),
        train("6", "E 09:14, D 09:24-09:25, C 09:42-09:44, B 09:59-10:00, A 10:15"),
        sections="AB BC CD DE",
    )
    refused(r.move("6", "5", "D"), "deadlock")
    switch_off(monkeypatch, "deadlock")
    ok(r.move("6", "5", "D"))
    for code in "ABCDE":
        ok(r.tl.post("simulated-posts/", {"post": "station", "station": code}))
    for hour in range(9, 17):
        r.clock(f"{hour:02}:30")
        living.tick()
    arrivals = {(entry["trains"][0], entry["data"]["to"]) for entry in r.journal("train_in")}
    assert arrivals == {("5", "B"), ("5", "C"), ("7", "B"), ("7", "C"), ("6", "D")}


def test_without_the_check_the_database_still_refuses_a_second_holder(railway, monkeypatch):
    r = railway(EAST, WEST, sections="AB BC")
    mistake = against_a_train(r)
    switch_off(monkeypatch, "section_occupied")
    try:
        assert mistake().status_code >= 409
    except IntegrityError as error:
        assert "one_holder_a_track" in str(error)
    assert len(r.journal("train_out")) == 1


def test_without_a_steps_own_check_the_gate_still_refuses(railway, monkeypatch):
    r = railway(EAST, WEST, sections="AB BC")
    mistake = gang_against_a_train(r)
    monkeypatch.setattr(possession_steps, "check_start", lambda *args: ())
    assert refused(mistake(), "section_blocked")
    assert r.journal("possession_started") == []


def test_the_simulators_own_slips_find_a_missing_check(db, monkeypatch):
    switch_off(monkeypatch, "section_occupied", second_guard=False)
    document = line(*(train(str(n), f"A 09:{n}0, B 10:{n}0") for n in range(5)), sections="AB")
    report = simulate(parse_document(document), slip_rate=0.5)
    assert report.violations
    assert not report.passed
