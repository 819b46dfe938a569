import datetime as dt
import subprocess

import pytest

from dispatch.rules.replanning import proposals
from dispatch.rules.replanning.proposals import Change
from dispatch.services import proposals as services
from tests.forecast.helpers import changes, delay, findings, proposal
from tests.support.railway import DAY, ONE, TWO, line, ok, refused, train

TO_C = {"date": DAY, "held": "2", "advancing": "1", "station": "C"}
SLOW = train("7", "A 10:00, B 10:20-10:45, C 11:05-11:06, D 11:26")
FAST = train("9", "A 10:22, B 10:32-10:33, C 10:43-10:44, D 10:54")


@pytest.fixture
def by_the_solver_alone(monkeypatch):
    monkeypatch.setattr(proposals._Search, "_polished", lambda self, best: best)


def test_small_delays_are_not_worth_orders_and_large_ones_move_the_meet_far(railway, by_the_solver_alone):
    r = railway()
    for minutes, wanted in ((0, []), (8, []), (15, []), (35, [("2", "1", "C")]), (70, [("2", "1", "D")])):
        delay(r, "2", "D", minutes)
        assert changes(r) == wanted, minutes


def test_booked_conflicts_are_no_reason_for_a_change(railway):
    r = railway(ONE, train("2", "D 09:02, C 09:17-09:18, B 09:55-09:56, A 10:11"))
    assert findings(r)
    assert changes(r) == []


def test_priority_decides_who_waits(railway, by_the_solver_alone):
    for first, second, wanted in ((10, 1, [("2", "1", "C")]), (1, 10, [])):
        r = railway({**ONE, "priority": first}, {**TWO, "priority": second})
        delay(r, "2", "D", 20)
        assert changes(r) == wanted


def test_an_overtaking_moves_either_way(railway, by_the_solver_alone):
    r = railway(SLOW, FAST)
    delay(r, "9", "A", 60)
    assert changes(r) == [("9", "7", "D")]
    delay(r, "9", "A", 0)
    delay(r, "7", "A", 40)
    assert findings(r) == []  # The fast train has gone first, and nobody waits for it.
    assert changes(r) == []


def test_never_to_an_unstaffed_station_or_one_without_room(railway):
    no_loop, short_loop = line(), line({**ONE, "length": 300}, {**TWO, "length": 300})
    no_loop["stations"][2]["tracks"] = ["1"]
    short_loop["stations"][2]["track_lengths"] = {"1": 400, "2": 200}
    for document in (line(unstaffed="C"), no_loop, short_loop):
        r = railway(document=document)
        delay(r, "2", "D", 45)
        assert changes(r) == [("2", "1", "D")]


def test_a_meet_at_an_unstaffed_station_is_a_lock_and_moves_once_a_train_is_late(railway):
    r = railway(unstaffed="B")
    assert ("lock", "B", "2", "1") in findings(r)
    assert changes(r) == []
    delay(r, "2", "D", 35)
    assert changes(r) == [("2", "1", "C")]


def test_a_train_with_a_grant_is_not_held_before_its_end(railway):
    r = railway()
    delay(r, "2", "D", 70)
    ok(r.grant("2", "D", "C"))
    assert changes(r) == [("2", "1", "C")]
    ok(r.grant("2", "C", "B"))
    assert changes(r) == []


def test_pins_and_rejections(railway):
    r = railway()
    delay(r, "2", "D", 70)
    to_c = Change(dt.date.fromisoformat(DAY), "2", "1", "C")
    assert changes(r, pinned=[to_c]) == [("2", "1", "C")]
    assert changes(r, rejected=[to_c._replace(station="D")]) == []
    assert changes(r, pinned=[to_c._replace(held="77")]) == [("2", "1", "D")]


def test_a_proposal_changes_nothing_until_it_is_accepted(railway):
    r = railway()
    delay(r, "2", "D", 35)
    journal = r.journal()
    ready = proposal(r)
    assert (ready["state"], ready["meet_changes"]) == ("ready", [TO_C])
    assert {t["train"]: (t["saved"], t["delay"]) for t in ready["trains"]} == {"1": (31, 0), "2": (0, 31)}
    assert r.journal() == journal
    graph = ok(r.tl.get("graph/"))
    assert {t["number"] for t in graph["trains"] if "proposed" in t} == {"1", "2"}
    assert [mark["station"] for mark in graph["marks"] if mark["kind"] == "proposed"] == ["C"]
    assert "Möte 2/1 i Carlsro i stället för Björke" in r.page(r.tl, "panel/proposal/").text

    accept = f"proposals/{ready['id']}/accept/"
    assert r.at["B"].post(accept).status_code == r.at["B"].post("proposals/").status_code == 403
    assert ok(r.tl.post(accept))["state"] == "accepted"
    assert [receipt["station"] for order in r.orders() for receipt in order["receipts"]] == ["C"]
    refused(r.tl.post(accept), "wrong_state")
    r.sign_all()
    assert r.meets() == {("C", "1", "2")}


def test_a_proposal_that_events_have_overtaken_cannot_be_accepted(railway, monkeypatch):
    monkeypatch.setattr(services, "propose_apart", proposals.propose)
    r = railway()
    delay(r, "2", "D", 35)
    for event in (
        lambda: delay(r, "2", "D", 34),
        lambda: r.clock("08:45"),
        lambda: ok(r.grant("2", "D", "C")),
        lambda: r.granted("work", "A", "B", "10:30", "11:00"),
    ):
        ready = proposal(r)
        ok(r.tl.post("journal/", {"text": "Regn"}))
        assert not ok(r.tl.get(f"proposals/{ready['id']}/"))["overtaken"]
        event()
        refused(r.tl.post(f"proposals/{ready['id']}/accept/"), "proposal_overtaken")
    assert r.orders("hold") == []
    assert "Läget har ändrats" in r.page(r.tl, "desk/").text
    assert not any("proposed" in t for t in ok(r.tl.get("graph/"))["trains"])


def test_a_search_that_dies_says_so(railway, monkeypatch):
    monkeypatch.setattr("dispatch.rules.replanning.process.LONGEST_SECONDS", 0)
    r = railway()
    with pytest.raises(subprocess.TimeoutExpired):
        proposal(r)
    [failed] = r.tl.all("proposals/")
    assert failed["state"] == "failed"
    assert ok(r.tl.post(f"proposals/{failed['id']}/dismiss/"))["state"] == "dismissed"
    assert r.tl.post("proposals/", {"pinned": [{**TO_C, "station": "X"}]}).status_code == 400
