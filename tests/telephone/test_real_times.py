"""A report says when it happened, and a wrong time can be put right."""

import pytest

from tests.books.steps import findings
from tests.support.railway import ONE, THREE, TWO, ok, refused


def times(clearance):
    return [clearance[f"{step}_at"][11:16] for step in ("granted", "out", "in")]


def test_a_paper_register_is_entered_in_order_and_gives_the_delays(railway):
    r = railway(ONE, TWO, start="10:30")
    register = [
        ("2", "D", "C", "08:44", "08:45", "09:00"),
        ("1", "A", "B", "08:59", "09:00", "09:15"),
        ("2", "C", "B", "09:01", "09:02", "09:23"),
        ("1", "B", "C", "09:23", "09:24", "09:39"),
    ]
    for number, a, b, *written in register:
        leg = ok(r.grant(number, a, b, at=written[0]))
        ok(r.step(leg, "out", at=written[1]))
        assert times(ok(r.step(leg, "in", at=written[2]))) == written
    assert {entry["at"][11:16] for entry in r.journal("train_in")} == {"10:30"}
    assert r.journal("train_in")[-1]["data"]["happened_at"][11:16] == "09:39"
    drawn = {each["number"]: each for each in ok(r.tl.get("graph/", date=r.date))["trains"]}
    assert drawn["1"]["actual"][-1][:2] == ["C", 9 * 60 + 39]
    assert not any("[" in entry["text"] for entry in r.journal("clock_set"))
    assert findings(r) == []


@pytest.mark.parametrize("at", ["12:41", "12:01", "25:00", "nyss", "1999-01-01T12:00", 7])
def test_a_time_that_cannot_be_true_is_refused_and_changes_nothing(railway, at):
    r = railway(THREE, start="12:40")
    leg = ok(r.step(ok(r.grant("3", "A", "B", at="12:00")), "out", at="12:02"))
    answer = r.step(leg, "in", at=at)
    assert answer.status_code == 400 and answer.json()["errors"][0]["field"] == "at"
    assert ok(r.tl.get(f"clearances/{leg['id']}/"))["state"] == "out"


def test_an_earlier_time_does_not_get_a_grant_past_the_rules(railway):
    r = railway(ONE, TWO, start="09:30")
    r.send("1", "A", "B")
    r.run("2", "DCB")
    refused(r.grant("2", "B", "A", at="08:50"), "section_occupied")


def test_a_time_just_before_midnight_is_yesterdays(railway):
    r = railway(THREE, start="23:50")
    leg = r.send("3", "A", "B")
    r.clock("2027-06-06T00:05")
    assert ok(r.step(leg, "in", at="23:58"))["in_at"].startswith("2027-06-05T23:58")


def test_a_wrong_time_is_corrected_between_its_neighbours_by_its_author_or_the_dispatcher(railway):
    r = railway(THREE, start="12:00")
    leg = r.send("3", "A", "B")
    r.clock("12:30")
    ok(r.step(leg, "in"))
    r.clock("12:35")
    r.send("3", "B", "C")
    r.clock("12:50")
    path = f"journal/{r.journal('train_in')[0]['seq']}/time/"
    assert r.at["A"].post(path, {"at": "12:15"}).status_code == 403
    assert [r.at["B"].post(path, {"at": at}).status_code for at in ("11:59", "12:36")] == [400, 400]
    assert "12:15" in ok(r.at["B"].post(path, {"at": "12:15"}))["text"]
    assert times(ok(r.tl.get(f"clearances/{leg['id']}/"))) == ["12:00", "12:00", "12:15"]
    assert r.journal("train_in")[0]["at"][11:16] == "12:30"
    assert r.tl.post(f"journal/{r.journal('duty_taken')[0]['seq']}/time/", {"at": "12:00"}).status_code == 409
