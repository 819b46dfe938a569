"""The books' rarer procedures, begun by a person and left to the simulator, or brought about by chance."""

import pytest

from dispatch.formats.validation import parse_document
from dispatch.models.railways import Railway
from dispatch.simulation import outings, procedures, upsets
from dispatch.simulation.proof import Chance, simulate
from tests.books.steps import AB, built, findings
from tests.simulation.test_errands import FIRST, arrivals, leave_all
from tests.support.railway import ok, train


def test_a_key_is_taken_back_before_the_train_is_in(railway):
    r = railway(FIRST, sections="AB")
    key = ok(r.tl.post("keys/", {"number": "1", "station": "A"}))
    ok(r.at["A"].post(f"keys/{key['id']}/issue/", {"holder": "Berg", "train": "1"}))
    leave_all(r)
    assert arrivals(r, "09:00", "09:15") == ["1"]
    assert r.tl.all("keys/")[0]["station"] == "B"


def test_a_train_that_sets_back_is_in_while_the_obstruction_still_stands(railway):
    r = railway(FIRST, sections="AB", start="09:00")
    out = r.send("1", "A", "B")
    ok(r.tl.post("obstructions/", {**AB, "cause": "Träd"}))
    ok(r.at["A"].post(f"clearances/{out['id']}/set-back/"))
    leave_all(r)
    assert arrivals(r, "09:05") == []
    assert arrivals(r, "09:15") == ["1"] and not r.journal("obstruction_lifted")
    arrivals(r, "09:30", "09:45")
    assert ([entry["data"]["to"] for entry in r.journal("train_in")], findings(r)) == (["A", "B"], [])


def test_wagons_that_were_left_are_fetched(railway):
    r = railway(FIRST, sections="AB")
    work = r.started("vehicles", "A", "B", "08:30", "08:50")
    ok(r.possession(work, "clear", wagons_left="2 vagnar", km_from=3))
    leave_all(r)
    assert arrivals(r, "08:40", "08:55", "09:00", "09:15") == ["1"]
    assert [(bool(each["assists"]), each["state"]) for each in r.tl.all("possessions/")][1:] == [(True, "ended")]


def test_wagons_on_a_spur_are_fetched_when_the_order_about_them_is_signed(railway):
    document = built(FIRST, sections="AB BC", unstaffed="C")
    document["sections"][1]["spur"] = True
    r = railway(document=document)
    trip = ok(r.at["B"].post("shuntings/", {"from": "B", "to": "C", "leader": "Ek", "minutes": 5}))
    ok(r.at["B"].post(f"shuntings/{trip['id']}/end/", {"wagons_left": "2 vagnar"}))
    leave_all(r)
    arrivals(r, "08:45", "09:45")
    assert [each["state"] for each in r.tl.all("shuntings/")] == ["ended", "ended"]


@pytest.mark.parametrize(
    "request_",
    [
        {"kind": "work", "from": "B", "to": "B", "track": "2", "start": "08:30", "end": "09:40"},
        {"kind": "vehicles", **AB, "behind": "1", "uncoupled": True, "start": "09:00", "end": "09:40"},
        {"kind": "work", **AB, "until_train": "1", "start": "08:30"},
    ],
    ids=["in a station", "uncoupling", "until a train"],
)
def test_a_possession_is_worked_to_its_end(railway, request_):
    r = railway(FIRST, sections="AB")
    times = {name: r.instant(request_[name]) for name in ("start", "end") if name in request_}
    ok(r.tsm.post("possessions/", request_ | times))
    leave_all(r)
    assert arrivals(r, "08:30", "08:55", "09:00", "09:15", "09:35") == ["1"]
    assert (r.tl.all("possessions/")[0]["state"], r.alarms(), r.journal("train_passed")) == ("ended", set(), [])


def test_the_other_end_is_consulted_and_answers_only_if_nothing_is_in_the_way(railway):
    r = railway(FIRST, sections="AB")
    r.request("work", "A", "B", "08:40", "09:30")
    free = r.request("work", "A", "B", "10:00", "11:00")
    ok(r.tl.post("simulated-posts/", {"post": "station", "station": "B"}))
    arrivals(r, "08:31")
    assert [entry["data"]["possession"] for entry in r.journal("possession_consulted")] == [free["id"]]
    assert not ok(r.possession(free, "grant", who=r.at["A"])).get("warnings")


def test_the_driver_is_signed_for_when_a_person_is_only_the_guard(railway):
    r = railway(FIRST, sections="AB", rulebook="saf-1915")
    ok(r.crew("1", post="guard").post("track-changes/", {"train": "1", "station": "B", "track": "2"}))
    leave_all(r)
    assert arrivals(r, "09:00", "09:15") == ["1"]


def test_the_interval_is_waited_out_also_behind_a_train_that_is_in(railway):
    r = railway(FIRST, train("3", "A 09:01, B 09:11"), sections="AB", rulebook="signals-1800s", start="09:00")
    r.run("1", "AB")
    leave_all(r)
    assert arrivals(r, "09:02", "09:05", "09:20") == ["1", "3"]
    assert "T09:05" in r.journal("train_out")[-1]["at"]


def test_the_dispatcher_orders_a_new_meet_for_a_train_that_waits_its_turn_behind_a_late_one(railway):
    r = railway(
        train("1", "C 08:45, A 08:59-09:00, B 09:15"), train("2", "B 09:05, A 09:20"), sections="CA AB", double="AB"
    )
    ok(r.tl.post("single-lines/", {**AB, "cause": "Rälsbyte", "meets_bind": True, "start": r.instant("08:40")}))
    ok(r.tl.post("obstructions/", {"from": "C", "to": "A", "cause": "Träd"}))
    for post in [*({"post": "station", "station": code} for code in "AB"), {"post": "dispatcher"}, {"post": "crew"}]:
        ok(r.tl.post("simulated-posts/", post))
    arrivals(r, "08:40", "09:06")
    assert r.journal("train_out") == []
    assert arrivals(r, "09:10", "09:30") == ["2"]
    assert (r.meets(), findings(r)) == ({("A", "1", "2")}, [])


def test_a_day_brings_them_about_by_chance(db, monkeypatch):
    monkeypatch.setattr(Chance, "of", lambda *args: [])
    for module in (outings, upsets):
        monkeypatch.setattr(module, "KINDS", {})
    monkeypatch.setattr(procedures, "KINDS", dict.fromkeys(procedures.KINDS, 1))
    trains = train("1", "A 09:00, B 09:15"), train("2", "B 09:40, A 09:55"), train("3", "A 10:30, B 10:45")
    report = simulate(parse_document(built(*trains, sections="AB")), seed=1)
    assert (report.findings, report.passed) == ([], True)
    kinds = set(Railway.objects.get().entries.values_list("kind", flat=True))
    assert kinds >= {"train_sets_back", "key_returned", "possession_consulted"}
