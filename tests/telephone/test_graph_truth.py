"""What the desk says before one acts: free gaps, trains in the way, loops to open, and engines left behind."""

from dispatch.judge.judge import Judge
from tests.forecast.helpers import delay, proposal
from tests.support.railway import ONE, THREE, TWO, line, ok, refused, train, warned

TO_C = {"held": "2", "advancing": "1", "station": "C", "open": True}
SHUTTLE = [
    train("11", "A 10:00, B 10:15"),
    train("12", "B 10:30, A 10:45"),
    train("13", "A 11:00, B 11:15"),
    train("14", "B 11:30, A 11:45"),
]


def gaps(r, a, b):
    return [f"{gap['start'][11:16]}-{gap['end'][11:16]}" for gap in r.tl.all("gaps/", **{"from": a, "to": b})]


def asked(r, start, end, a="A", b="B", **more):
    return {"kind": "work", "from": a, "to": b, "start": r.instant(start), "end": r.instant(end), **more}


def cancel(r, number, **more):
    answer = ok(r.order("S5", action="cancel", train=number, **more))
    return [(warning["code"], warning["detail"].split()[1]) for warning in answer["warnings"]]


def judged(r):
    def get(path, **query):
        answer = r.tl.get(path, **query)
        if answer.status_code != 200:
            raise LookupError(path)
        return answer.json()

    judge = Judge(get)
    judge.follow(r.journal())
    return judge.findings


def test_gaps_allow_for_a_train_held_by_another_and_for_other_possessions(railway):
    r = railway(unstaffed="C")
    delay(r, "2", "D", 35)
    r.granted("work", "B", "C", "11:00", "11:20")
    # 1 waits at B for 2, and then has the line all the way to D.
    assert gaps(r, "B", "C") == ["08:30-08:40", "10:21-11:00", "11:20-12:11", "12:47-00:00"]
    assert not ok(r.tl.post("possessions/", asked(r, "10:21", "11:00", "B", "C", grant=True)))["warnings"]
    [late] = ok(r.tsm.post("possessions/", asked(r, "10:00", "10:15", "B", "C")))["warnings"]
    assert late["code"] == "late_train" and "09:51–10:21" in late["detail"]


def test_every_train_in_the_way_is_named_once_and_no_advice_lies_in_the_past(railway):
    r = railway(start="08:58")
    body = asked(r, "08:58", "12:30", "A", "C")
    reasons = r.tl.post("possessions/", {**body, "grant": True}).json()["reasons"]
    assert [reason["detail"] for reason in reasons] == [
        "Train 1 has Alvik–Carlsro 09:00–09:35.",
        "Train 2 has Carlsro–Alvik 09:01–09:36.",
        "Train 3 has Alvik–Carlsro 12:00–12:31. Start after 12:31.",
    ]
    assert r.tl.all("possessions/") == []
    assert ok(r.tsm.post("possessions/", body))["warnings"] == reasons


def test_a_request_is_changed_and_consulted_on_again_if_it_grows(railway):
    r = railway(THREE)
    work = r.request("work", "A", "B", "10:00", "12:30", purpose="Slipers")
    ok(r.possession(work, "consult", r.at["B"]))
    assert r.possession(work, "amend", r.hire("annan", "supervisor"), purpose="").status_code == 403
    assert r.possession(work, "amend", r.at["A"], to="C").status_code == 403
    assert r.possession(work, "amend", r.tsm, end=r.instant("09:00")).status_code == 400
    assert "Korta till 10:00–11:55" in r.page(r.tl, "desk/").text
    shorter = ok(r.possession(work, "amend", r.tsm, end=r.instant("11:55")))
    assert shorter["consulted"] and shorter["purpose"] == "Slipers" and not warned(shorter)
    longer = ok(r.possession(work, "amend", to="C", grant=True))
    assert (longer["consulted"], longer["route"], longer["state"]) == (None, ["A", "B", "C"], "granted")
    assert "10:00–12:30" in r.journal("possession_amended")[0]["text"]
    refused(r.possession(work, "amend", purpose="Räls"), "wrong_state")
    assert judged(r) == []


def test_a_loop_is_offered_and_opened_with_its_meet_or_not_at_all(railway):
    r = railway(unstaffed="C")
    delay(r, "2", "D", 35)
    [offer] = proposal(r)["loops"]
    assert TO_C.items() <= offer.items() and offer["saved"] > 20
    for page in ("desk/", "panel/meet/"):
        assert f"Tåg 1 vinner {offer['saved']} min" in r.page(r.tl, page, train="1", other="2").text

    assert r.tl.post("meet-changes/", offer).status_code == 400
    body = {**offer, "by_telephone": "Stina", "telephone": "070-1"}
    shown = r.tl.post("meet-changes/", body).json()
    assert shown["code"] == "handover_needed" and [item["kind"] for item in shown["open"]] == ["delay"]
    body["accept"] = shown["seq"]
    refused(r.tl.post("meet-changes/", {**body, "advancing": "3"}), "no_such_meet")
    assert r.journal("staffing_changed") == []
    ok(r.tl.post("meet-changes/", body))
    refused(r.tl.post("meet-changes/", body), "wrong_state")
    assert r.tl.all("proposals/")[0]["state"] == "accepted"
    r.at["C"] = r.tl
    [hold] = r.orders()
    ok(r.tl.post(f"receipts/{hold['receipts'][0]['id']}/telephone/", {"received_by": "Stina", "read_back": True}))
    r.sign_all()
    assert r.meets() == {("C", "1", "2")}
    assert judged(r) == []


def test_a_halt_is_no_loop_and_a_station_worked_by_crews_needs_no_opening(railway):
    for station, moved in (({"tracks": ["1"]}, "D"), ({"crew_reports": True}, "C")):
        document = line(ONE, TWO, unstaffed="C")
        document["stations"][2] |= station
        r = railway(document=document)
        delay(r, "2", "D", 45)
        found = proposal(r)
        assert ([change["station"] for change in found["meet_changes"]], found["loops"]) == ([moved], [])
        panel = r.page(r.tl, "panel/meet/", train="1", other="2").text
        assert "Bevaka" not in panel and ("Flytta till Carlsro" in panel) == (moved == "C")


def test_a_cancellation_names_the_return_trip_and_can_take_it_along(railway):
    r = railway(*SHUTTLE)
    assert cancel(r, "11") == [("loses_engine", "12")]
    r.sign_all()
    # The railcar never left A, so 13 has it.
    assert cancel(r, "12", later=True) == []
    assert cancel(r, "13", later=True) == [("cancelled_too", "14")]
    r.sign_all()
    assert r.tl.all("runs/", date=r.date) == []
    assert "14" not in r.orders("S5")[2]["text"] and "14" not in r.crew_orders("S9")
    assert judged(r) == []


def test_the_roster_goes_before_the_turns_and_is_followed_along_its_chain(railway):
    steam = [train("1", "A 09:00, B 09:15"), train("3", "B 13:00, C 13:15"), train("4", "C 14:00, A 14:30")]
    r = railway(*({**each, "locomotive": "Thor"} for each in steam), train("2", "B 10:00, A 10:15"))
    assert cancel(r, "1") == [("loses_engine", "3"), ("loses_engine", "4")]
