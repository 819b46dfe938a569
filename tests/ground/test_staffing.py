"""Going unstaffed, reopening and handing over."""

import html
import json
import re

import pytest

from tests.support.railway import THREE, line, ok, refused, train, warned


def staffing(r, code, staffed, **more):
    return r.at[code].post(f"stations/{code}/staffing/", {"staffed": staffed, **more})


def test_a_station_closes_only_when_no_train_has_to_do_with_it(railway):
    r = railway(THREE)
    clearance = ok(r.grant("3", "A", "B"))
    for code in "AB":
        refused(staffing(r, code, False), "section_occupied")
    ok(r.step(ok(r.step(clearance, "out")), "in"))
    refused(staffing(r, "B", False), "section_occupied")
    question = ok(r.ask("3", "B", "C"))
    assert r.at["B"].post("stations/C/staffing/", {"staffed": False}).status_code == 403
    ok(staffing(r, "C", False))
    assert ok(r.tl.get(f"clearances/{question['id']}/"))["state"] == "revoked"
    assert "Fri genomfart i Carlsro" in r.page(r.at["D"], "terminal/").text
    refused(r.ask("3", "B", "C"), "not_neighbours")
    r.run("3", "BD")


@pytest.mark.clause("sao-1968 24/approved")
def test_only_an_approved_station_closes_and_meets_left_are_pointed_out(railway):
    document = line()
    document["stations"][2]["may_be_unstaffed"] = False
    r = railway(document=document)
    assert refused(staffing(r, "C", False), "not_approved")["rule"] == "Säo 1968 § 24"
    assert "meet_at_unstaffed_station" in warned(ok(staffing(r, "B", False)))
    refused(r.grant("1", "A", "C"), "meet_at_unstaffed_station")


@pytest.mark.clause("sao-1968 29:6/unstaffed-ends")
def test_its_part_in_a_possession_passes_on_and_comes_back(railway):
    r = railway(THREE, start="10:00")
    possession = r.started("work", "A", "B", "10:00", "10:30")
    ok(staffing(r, "B", False))
    assert "Går över till Alvik, Carlsro: A-arbete Alvik–Björke" in r.journal("staffing_changed")[-1]["text"]
    r.clock("10:31")
    assert {"possession", "alarm"} <= {item["kind"] for item in r.tl.all("stations/C/open/")}
    refused(r.grant("3", "A", "C"), "section_blocked")
    ok(r.possession(possession, "clear"))
    assert r.possession(possession, "end", r.at["B"]).status_code == 403
    ok(r.possession(possession, "end", r.at["C"]))


def test_a_station_that_opens_hears_the_alarms_it_now_answers_for(railway):
    r = railway(THREE, start="10:00", unstaffed="BC")
    r.started("work", "A", "B", "10:00", "10:30")
    r.staff("C")
    ok(staffing(r, "C", True))
    r.sign_all()
    r.clock("10:31")
    assert "alarm" in {item["kind"] for item in r.tl.all("stations/C/open/")}


def test_reopening_signs_for_what_was_shown_and_a_grant_through_it_stands(railway):
    r = railway(THREE, train("4", "C 13:00, B 13:15"), start="12:00")
    ok(staffing(r, "B", False))

    def button():
        page = r.page(r.at["B"], "terminal/").text
        return json.loads(html.unescape(re.search(r'stations/B/reopen/" data-body="(.*?)"', page)[1]))

    stale, clearance = button(), r.send("3", "A", "C")
    refused(r.at["B"].post("stations/B/reopen/", stale), "situation_changed")
    assert button() == {"seen": ok(r.at["B"].get("stations/B/reopen/"))["digest"]}
    ok(r.at["B"].post("stations/B/reopen/", button()))
    assert "Tar över: Tåg 3 Alvik–Carlsro: ute" in r.journal("staffing_changed")[-1]["text"]
    refused(r.grant("4", "C", "B"), "section_occupied")
    ok(r.step(clearance, "in"))


def test_zoufftgen_the_relief_accepts_the_train_that_was_granted_meanwhile(railway):
    r = railway(THREE, start="12:00")
    relief = r.hire("relief", "station_master")
    first = relief.post("duties/", {"station": "B"})
    refused(first, "handover_needed")
    assert first.json()["open"] == []
    clearance = r.send("3", "A", "B")
    second = relief.post("duties/", {"station": "B", "accept": first.json()["seq"]})
    refused(second, "handover_needed")
    assert [(item["kind"], item["id"]) for item in second.json()["open"]] == [("clearance", clearance["id"])]
    ok(relief.post("duties/", {"station": "B", "accept": second.json()["seq"]}))
    assert r.step(clearance, "in").status_code == 403
    ok(relief.post(f"clearances/{clearance['id']}/in/"))


def test_the_handover_leaves_out_nothing_that_is_open(railway):
    r = railway(THREE, start="10:00")
    master = r.at["B"]
    ok(master.post("parties/", {"kind": "gang", "from": "B", "to": "C", "minutes": 60, "name": "Lagbasen"}))
    ok(master.post("station-works/", {"station": "B", "kind": "impassable", "track": "1"}))
    ok(master.post("track-changes/", {"train": "3", "station": "B", "track": "2"}))
    ok(master.post("shuntings/", {"from": "B", "to": "A", "leader": "Växlaren"}))
    ok(master.post("delays/", {"train": "3", "station": "B", "minutes": 15}))
    key = ok(r.tl.post("keys/", {"number": "4", "station": "B"}))
    ok(master.post(f"keys/{key['id']}/issue/", {"holder": "Växlaren"}))
    [duty] = [duty for duty in r.tl.all("duties/") if duty["station"] == "B"]
    ok(master.post(f"duties/{duty['id']}/leave/"))
    # Walking away must not let the next person skip the handover.
    answer = r.hire("relief", "station_master").post("duties/", {"station": "B"})
    refused(answer, "handover_needed")
    kinds = {item["kind"] for item in answer.json()["open"]}
    assert kinds == {"party", "station_work", "track_change", "shunting", "delay", "key"}
