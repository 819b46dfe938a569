"""Orderly work on the real product. The judge reads its English wording, so a change that blinds it fails here."""

import pytest

from dispatch.judge import audit
from tests.support.railway import ONE, THREE, TWO, ok, train


def findings(r):
    """As a viewer, who may do least."""
    viewer = r.hire("publik", "viewer")
    return [finding.text for finding in audit(lambda path, **query: ok(viewer.get(path, **query)))]


@pytest.mark.parametrize("language", ["sv", "en"])
def test_an_extra_a_moved_meet_and_a_restriction(railway, language):
    r = railway(ONE, language=language)
    ok(r.order("S4", train={**TWO, "number": "92"}))
    ok(r.tl.post("restrictions/", {"from": "B", "to": "C", "speed": 10, "cause": "Solkurva"}))
    r.sign_all()
    ok(r.move("92", "1", "C"))
    r.sign_all()
    r.clock("09:00")
    r.run("92", "DC")
    r.run("1", "ABCD")
    r.run("92", "CBA")
    assert findings(r) == []


def test_a_meet_with_an_extra_and_one_that_falls_away(railway):
    r = railway(ONE, TWO, THREE)
    ok(r.order("S4", train=train("94", "C 12:00, B 12:14-12:20, A 12:35")))
    r.run("2", "DC")
    ok(r.order("S5", action="cancel", train="2"))
    r.sign_all()
    r.run("1", "ABCD")
    r.clock("12:00")
    r.run("94", "CB")
    r.run("3", "ABCD")
    assert findings(r) == []


@pytest.mark.parametrize("keeper_signs", [True, False])
def test_an_extra_past_a_keeper(railway, keeper_signs):
    r = railway(THREE)
    keeper = r.hire("vakt", "keeper")
    crossing = {"from": "A", "to": "B", "name": "Byvägen", "kind": "keeper", "keeper": keeper.name}
    ok(r.tl.post("network/crossings/", crossing))
    ok(r.order("S4", train=train("91", "A 09:00, B 09:15")))
    granted = ok(r.grant("91", "A", "B"))
    r.sign_all(lambda receipt: keeper_signs or "person" not in receipt)
    r.clock("09:00")
    ok(r.step(granted, "out"))
    assert findings(r) == []


def test_a_gang_behind_a_train_and_help_for_it_further_on(railway):
    r = railway(ONE, start="08:55")
    gang = ok(r.possession(r.request("work", "A", "B", "09:02", "10:00", behind="1"), "grant"))
    r.sign_all()
    r.clock("09:02")
    out = r.send("1", "A", "B")
    ok(r.possession(gang, "passed", r.tsm))
    ok(r.possession(gang, "start"))
    ok(r.step(out, "in"))
    r.clock("09:20")
    r.send("1", "B", "C")
    failure = ok(r.tl.post("mishaps/", {"train": "1", "kind": "stopped"}))
    help_ = ok(r.possession(r.request("vehicles", "C", "B", "09:20", "10:30", assists=failure["id"]), "grant"))
    r.sign_all()
    ok(r.possession(help_, "start"))
    assert findings(r) == []


def test_single_line_working_a_guarded_crossing_and_a_banker(railway):
    r = railway(ONE, double="AB")
    ok(r.tl.post("single-lines/", {"from": "A", "to": "B", "cause": "Spårarbete"}))
    fault = ok(r.tl.post("crossing-faults/", {"from": "A", "to": "B", "crossing": "Byvägen"}))
    ok(r.tl.post(f"restrictions/{fault['id']}/guard/", {"guard": "Ek"}))
    ok(r.tl.post("bankers/", {"train": "1", "from": "B", "to": "C", "km": 10, "track": "1", "may_be_pushed": True}))
    r.sign_all()
    r.clock("09:00")
    r.run("1", "ABCD")
    assert findings(r) == []


def test_a_b_vehicle_that_expects_the_train_and_a_report_taken_back(railway):
    r = railway(ONE, start="08:50")
    trip = ok(r.tsm.post("parties/", {"kind": "b_vehicle", "from": "B", "to": "A", "minutes": 40}))
    r.sign_all()
    ok(r.tsm.post(f"parties/{trip['id']}/tell/"))
    r.clock("09:00")
    out = r.send("1", "A", "B")
    ok(r.tl.post(f"clearances/{out['id']}/correct/", {"reason": "Står kvar"}))
    ok(r.step(out, "out"))
    ok(r.tl.post("positions/", {"train": "1", "station": "B", "reason": "Föraren ringde"}))
    r.run("1", "BC")
    assert findings(r) == []


def test_a_station_that_is_worked_stays_staffed_whatever_the_office_writes(railway):
    r = railway(train("5", "A 09:00, B 09:15"), train("8", "C 09:00, B 09:15"), start="09:00")
    ok(r.tl.post("network/stations/B/change/", {"staffed": False}))
    r.send("5", "A", "B")
    r.send("8", "C", "B")
    assert findings(r) == []


def test_vehicles_told_of_another_supervisors_gang(railway):
    r = railway(THREE, start="10:00")
    other = r.hire("tsm2", "supervisor")
    gang = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", supervisor=other.name), "grant"))
    vehicles = r.granted("vehicles", "A", "B", "10:00", "11:00", head_supervisor=other.name)
    r.sign_all()
    ok(r.possession(gang, "start"))
    ok(r.possession(vehicles, "start"))
    assert findings(r) == []
