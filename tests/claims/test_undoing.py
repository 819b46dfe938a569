"""An entry that is struck out stops counting. One that cannot be taken back refuses, and says what to do instead."""

from collections import Counter
from typing import get_args

import pytest

from dispatch.rules import corrections
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.services.undoing import UNDO
from tests.claims import steps
from tests.claims.steps import changed, claims, correct, granted, sending, starting
from tests.support.railway import line, ok, refused, train

ONE, TWO = train("1", "A 11:00, B 11:15"), train("2", "B 14:00, A 14:15")
LINE = line(ONE, TWO, sections="AB")
HALT = line(train("1", "A 09:00, B 09:15"), train("2", "C 14:00, A 14:30"), sections="AB BC", unstaffed="B")
# By the kind of entry: a generator that writes it, waits for it to be corrected, and then looks at what counts.
CASES = {}


def undoing(kind, document=LINE):
    return lambda case: CASES.update({kind: (case, document)})


@undoing("possession_clear")
def _(r):
    trolley = ok(starting(r, granted(r, "trolley", "A", "B")))
    ok(r.possession(trolley, "clear"))
    ok(r.possession(trolley, "end"))
    out = r.send("1", "A", "B")
    yield
    assert claims(r) == ["train 1 moving AB", "trolley moving AB"]
    assert r.alarms() == {"train_endangered", "movement_endangered"}
    refused(r.possession(trolley, "end"), "wrong_state")
    ok(r.possession(trolley, "clear"))
    ok(r.possession(trolley, "end"))
    ok(r.step(out, "in"))
    assert not r.alarms()


@undoing("possession_ended")
def _(r):
    work = ok(starting(r, granted(r, "work", "A", "B")))
    ok(r.possession(work, "clear"))
    ok(r.possession(work, "end"))
    yield
    refused(r.grant("1", "A", "B"), "section_blocked")
    ok(r.possession(work, "end"))
    ok(r.grant("1", "A", "B"))


@undoing("train_passed")
def _(r):
    work = granted(r, "work", "A", "B", times=("11:15", "12:00"), behind="1")
    r.sign_all()
    r.send("1", "A", "B")
    ok(r.possession(work, "passed", r.tsm))
    yield
    refused(r.possession(work, "start"), "section_occupied")
    ok(r.possession(work, "passed", r.tsm))
    ok(r.possession(work, "start"))


@undoing("current_on", changed("sections", 0, {"electrified": True}, ONE, sections="AB"))
def _(r):
    work = granted(r, "work", "A", "B", current_off=True, control_centre=r.tl.name, safety_man=r.tsm.name)
    ok(starting(r, work))
    ok(r.possession(work, "current-on", r.tsm))
    yield
    refused(r.possession(work, "clear"), "current_off")


@undoing("receipt_signed")
def _(r):
    order = ok(r.order("S10", train="1", text="Sth 20."))
    r.sign(order["id"])
    grant = ok(r.grant("1", "A", "B"))
    yield
    refused(r.step(grant, "out"), "receipt_missing")
    assert r.sign(order["id"]) == 1
    ok(r.step(grant, "out"))


@undoing("obstruction_lifted")
def _(r):
    ok(r.tl.post(f"obstructions/{ok(steps.obstruct(r))['id']}/lift/"))
    r.send("1", "A", "B")
    yield
    assert r.alarms() == {"train_endangered"}


@undoing("restriction_lifted")
def _(r):
    ok(r.tl.post(f"restrictions/{ok(steps.restrict(r))['id']}/lift/"))
    yield
    refused(sending(r, "1", "A", "B"), "receipt_missing")
    assert [order["state"] for order in r.orders("S10")] == ["withdrawn", "withdrawn", "issued", "issued"]


@undoing("train_warned")
def _(r):
    out = r.send("1", "A", "B")
    ok(steps.restrict(r))
    ok(r.tl.post(f"clearances/{out['id']}/warned/", {"received_by": "Föraren"}))
    assert not r.alarms()
    yield
    assert r.alarms() == {"train_not_warned"}


@undoing("party_ended")
def _(r):
    ok(r.tsm.post(f"parties/{steps.b_vehicle(r)['id']}/end/"))
    yield
    refused(sending(r, "1", "A", "B"), "b_vehicle_in_the_way")


@undoing("banker_ended")
def _(r):
    back = f"bankers/{steps.bank(r)['id']}/back/"
    r.run("1", "AB")
    ok(r.at["A"].post(back))
    yield
    refused(r.grant("2", "B", "A"), "section_blocked")
    ok(r.at["A"].post(back))
    ok(r.grant("2", "B", "A"))


@undoing("shunting_ended")
def _(r):
    end = f"shuntings/{ok(steps.shunt(r))['id']}/end/"
    ok(r.at["A"].post(end))
    yield
    refused(r.grant("2", "B", "A"), "section_blocked")
    ok(r.at["A"].post(end))
    ok(r.grant("2", "B", "A"))


@undoing("station_work_ended")
def _(r):
    work = ok(steps.close_station(r))
    r.clock("09:10")
    ok(r.at["B"].post(f"station-works/{work['id']}/end/"))
    yield
    refused(r.grant("1", "A", "B"), "track_closed")


@undoing("train_in_clear", HALT)
def _(r):
    r.run("1", "AB")
    ok(r.tl.post("in-clear/", {"train": "1"}))
    r.send("2", "C", "A")
    yield
    assert r.alarms() == {"train_endangered"}


@undoing("train_stabled", HALT)
def _(r):
    r.run("1", "AB")
    ok(r.tl.post("stablings/", {"train": "1"}))
    yield
    refused(r.grant("2", "C", "A"), "train_at_unstaffed_station")


def test_every_kind_of_entry_has_one_answer_to_a_correction():
    assert set(CASES) == set(UNDO)
    advised = [kind for kinds in corrections.INSTEAD.values() for kind in kinds]
    assert Counter([*UNDO, *corrections.ONLY_WORDS, *advised]) == Counter(get_args(EntryKind))


@pytest.mark.parametrize("kind", CASES)
def test_what_is_struck_out_stops_counting(railway, kind):
    case, document = CASES[kind]
    r = railway(document=document, start="09:00")
    playing = case(r)
    next(playing)
    ok(correct(r, kind))
    assert r.journal(kind)[-1]["struck"]
    refused(correct(r, kind), "wrong_state")
    next(playing, None)


def test_an_entry_that_cannot_be_taken_back_says_what_to_do_and_stays(railway):
    r = railway(document=LINE, start="09:00")
    ok(starting(r, granted(r, "work", "A", "B")))
    ok(steps.obstruct(r))
    for kind, advice in [
        ("possession_started", "report it clear"),
        ("obstruction_reported", "Lift or end"),
        ("order_issued", "Withdraw it, or give a new one"),
    ]:
        assert advice in refused(correct(r, kind), "wrong_state")["detail"]
    assert correct(r, "obstruction_reported", r.tsm).status_code == 403
    assert claims(r) == ["obstruction standing AB", "work standing AB"]
    assert not any(entry["struck"] for entry in r.journal())


def test_a_receipt_that_has_taken_effect_is_not_taken_back(railway):
    r = railway()
    ok(r.move("2", "1", "C"))
    r.sign_all(lambda receipt: receipt.get("station") == "C")
    assert "undo the meet change" in refused(correct(r, "receipt_signed"), "wrong_state")["detail"]
    r.sign(ok(r.order("S5", action="cancel", train="3"))["id"])
    assert "already taken effect" in refused(correct(r, "receipt_signed"), "wrong_state")["detail"]


def test_a_receipt_taken_back_behind_a_train_is_an_alarm(railway):
    r = railway(ONE, sections="AB", start="11:00")
    ok(steps.restrict(r))
    r.sign_all()
    r.send("1", "A", "B")
    ok(correct(r, "receipt_signed"))
    assert "train_not_warned" in r.alarms()


def test_a_report_of_how_a_train_stands_is_not_corrected_once_it_has_gone_on(railway):
    r = railway(train("5", "A 09:00, B 09:15-09:45, A 10:00"), unstaffed="B", sections="AB", start="09:00")
    r.run("5", "AB")
    ok(r.tl.post("in-clear/", {"train": "5"}))
    r.send("5", "B", "A")
    refused(correct(r, "train_in_clear"), "wrong_state")
    assert claims(r) == ["train 5 moving BA"]


def test_a_train_can_be_reported_past_again_after_the_start(railway):
    r = railway(ONE, sections="AB", start="11:00")
    work = granted(r, "work", "A", "B", times=("11:15", "12:00"), behind="1")
    r.sign_all()
    r.send("1", "A", "B")
    ok(r.possession(work, "passed", r.tsm))
    ok(r.possession(work, "start"))
    ok(correct(r, "train_passed"))
    assert r.alarms() == {"train_endangered"}
    ok(r.possession(work, "passed", r.tsm))
    assert not r.alarms()
