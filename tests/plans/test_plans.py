"""Drafts, publishing and timetable orders, through the API and its pages."""

import datetime as dt
import json

from dispatch.models.timetables import Plan, Timetable
from dispatch.planning import checks
from dispatch.services import command
from tests.support.railway import DAY, ONE, TWO, ok, refused, train, warned

TOMORROW, LATER = "2027-06-06", "2027-07-01"
FOR_EVER = "Ti 2027-01-01..2199-12-31"
FIVE = train("5", "A 15:00, B 15:15-15:18, C 15:33")
# Meets train 1 at C instead of at B.
LATE_TWO = train("2", "D 09:15, C 09:30-09:40, B 09:55-09:56, A 10:11")


def first_plan(r):
    return f"plans/{r.tl.all('plans/')[0]['id']}/"


def draft(r, *trains, **fields):
    path = f"plans/{ok(r.tl.post('plans/', {'name': 'Sommar', **fields}))['id']}/"
    for each in trains:
        ok(r.tl.post(path + "trains/", {"train": each}))
    return path


def ids(r, plan):
    return {row["train"]["number"]: row["id"] for row in r.tl.all(plan + "trains/") if not row["valid_to"]}


def running(r, date):
    return sorted(run["train"] for run in r.tl.all("runs/", date=date))


def departure(r, number, date):
    return ok(r.tl.get("timetable/", train=number, date=date))["rows"][0]["departure"][11:16]


def order(r, action, effective, number=None, **body):
    plan = first_plan(r)
    about = {"timetable": ids(r, plan)[number]} if number else {}
    return r.tl.post(plan + "timetable-orders/", {"action": action, "effective": effective, **about, **body})


def test_a_published_plan_applies_alone_within_its_period_and_is_signed_for(railway):
    r = railway()
    crew = r.hire("tps", "crew")
    plan = draft(r, FIVE, valid_from=LATER, valid_to="2027-07-02")
    assert running(r, LATER) == ["1", "2", "3"]
    assert crew.get(plan).status_code == 404
    assert crew.post(plan + "publish/").status_code == 403
    published = ok(r.tl.post(plan + "publish/"))
    assert warned(published) == {"replaces_plan"}
    assert [running(r, day) for day in ("2027-06-30", LATER, "2027-07-03")] == [["1", "2", "3"], ["5"], ["1", "2", "3"]]
    receipts = ok(r.tl.get(f"orders/{published['order']}/"))["receipts"]
    assert {each.get("station") or each["person"] for each in receipts} == {*"ABCD", crew.name, r.tsm.name}
    assert not r.alarms()
    r.run("1", "AB")
    newcomer = r.hire("ny", "crew")
    assert ok(r.tl.post(plan + "hand-out/"))["receipts"][-1]["person"] == newcomer.name
    for path, body in (("trains/", {"train": ONE}), ("remove/", {}), ("change/", {"name": "x"}), ("publish/", {})):
        refused(r.tl.post(plan + path, body), "wrong_state")


def test_the_plan_published_last_wins_and_none_reaches_into_the_past(railway):
    r = railway()
    older, newer = draft(r, FIVE), draft(r, ONE)
    refused(r.tl.post(older + "publish/", {"valid_from": "2027-06-04"}), "in_the_past")
    assert "short_notice" in warned(ok(r.tl.post(newer + "publish/", {"valid_from": TOMORROW})))
    ok(r.tl.post(older + "publish/", {"valid_from": TOMORROW}))
    ok(r.tl.post(first_plan(r) + "hand-out/"))
    assert (running(r, DAY), running(r, TOMORROW)) == (["1", "2", "3"], ["5"])


def test_a_copy_is_edited_and_removed_without_touching_its_source(railway):
    r = railway()
    plan = draft(r, copy_of=r.tl.all("plans/")[0]["id"], valid_from="2027-06-17")
    assert "senast 2027-06-07" in r.page(r.tl, "desk/").text
    ok(r.tl.post(plan + f"trains/{ids(r, plan)['3']}/remove/"))
    ok(r.tl.post(plan + f"trains/{ids(r, plan)['2']}/change/", {"train": train("2", "D 09:40, A 10:30")}))
    assert sorted(ids(r, plan)) == ["1", "2"]
    [finding] = r.tl.all(plan + "checks/")
    assert (finding["kind"], finding["days"], finding["first_date"]) == ("opposing", "every day", "2027-06-17")
    assert finding["detail"] in [mark["label"] for mark in ok(r.tl.get(plan + "graph/"))["marks"]]
    ok(r.tl.post(plan + "remove/"))
    assert r.tl.get(plan).status_code == 404
    assert (running(r, LATER), departure(r, "2", LATER)) == (["1", "2", "3"], "08:45")


def test_copies_are_shifted_repeated_and_turned(railway):
    r = railway()
    plan = draft(r, FIVE)
    copy = plan + f"trains/{ids(r, plan)['5']}/copy/"
    made = ok(r.tl.post(copy, {"number": "Gt 08", "departure": "2250", "count": 2, "reverse": True}))["trains"]
    assert [row["train"]["number"] for row in made] == ["Gt 08", "Gt 10"]
    assert made[1]["train"]["calls"] == train("", "C 23:50, B 24:05-24:08, A 24:23")["calls"]
    for body in (
        {"number": "1", "count": 3},
        {"number": "X", "count": 2},
        {"departure": "71:50"},
        {"departure": "9:7"},
    ):
        assert r.tl.post(copy, {"number": "7", "departure": "9", **body}).status_code == 400
    assert sorted(ids(r, plan)) == ["5", "Gt 08", "Gt 10"]


def test_what_is_typed_is_checked_and_can_be_tried_unsaved(railway):
    r = railway()
    plan = draft(r, {**ONE, "days": "M-F"})
    for field, bad in {
        "calls[1].arrival": train("7", "A 09:00, B 08:15"),
        "calls": train("7", "A 09:00, A 09:15"),
        "days": {**FIVE, "days": "ibland"},
        "number": ONE,
    }.items():
        assert r.tl.post(plan + "trains/", {"train": bad}).json()["errors"][0]["field"] == field
    ok(r.tl.post(plan + "trains/", {"train": {**ONE, "days": "L SoH"}}))
    tried = ok(r.tl.get(plan + "graph/", train=json.dumps(train("8", "B 09:10, A 09:25", days="Ti"))))
    assert (tried["date"], tried["typed"], len(tried["findings"])) == ("2027-06-08", "2027-06-08/8", 1)
    assert sorted(ids(r, plan)) == ["1"]
    assert ok(r.tl.get(plan + "days/", days="lör"))["words"] == "Sat"
    way = r.tl.all(plan + "running-times/", **{"from": "D", "to": "B", "speed": 33})
    assert way == [{"station": "C", "minutes": 15}, {"station": "B", "minutes": 15}]


def test_a_timetable_order_changes_a_train_from_its_date_and_names_the_meets(railway):
    r = railway()
    issued = ok(order(r, "change_train", LATER, "2", train=LATE_TWO))
    assert (issued["form"], issued["number"], warned(issued)) == ("timetable", 1, set())
    assert "Bortfaller: Tåg 1 möter tåg 2 i Björke." in issued["text"]
    assert "Tillkommer: Tåg 1 möter tåg 2 i Carlsro." in issued["text"]
    assert {receipt["station"] for receipt in issued["receipts"]} == set("ABCD")
    assert [departure(r, "2", day) for day in ("2027-06-30", LATER)] == ["08:45", "09:15"]
    assert order(r, "remove_train", TOMORROW, "2").status_code == 400
    refused(order(r, "remove_train", "2027-06-04", "3"), "in_the_past")
    ok(order(r, "remove_train", TOMORROW, "3"))
    added = ok(order(r, "add_train", LATER, train=FIVE))
    assert {receipt["station"] for receipt in added["receipts"]} == set("ABC")
    assert [running(r, day) for day in (DAY, TOMORROW, LATER)] == [["1", "2", "3"], ["1", "2"], ["1", "2", "5"]]
    assert [each["number"] for each in r.tl.all(first_plan(r) + "timetable-orders/")] == [1, 2, 3]


def test_a_change_today_holds_the_crews_until_they_have_signed(railway):
    r = railway()
    ok(order(r, "change_train", DAY, "2", train=LATE_TWO))
    assert (r.crew_orders("timetable"), r.crew_orders("S9"), r.meets()) == ({"2"}, {"1"}, {("C", "1", "2")})
    clearance = ok(r.grant("1", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


def test_a_train_under_way_keeps_its_timetable_and_its_meets(railway):
    r = railway()
    r.send("1", "A", "B")
    refused(order(r, "change_train", DAY, "2", train=LATE_TWO), "train_under_way")
    refused(r.tl.post(draft(r, ONE) + "publish/"), "train_under_way")
    assert "keeps_its_timetable" in warned(ok(order(r, "remove_train", DAY, "1")))
    assert (running(r, DAY), running(r, TOMORROW), r.meets()) == (["1", "2", "3"], ["2", "3"], {("B", "1", "2")})


def test_no_change_runs_into_a_possession_an_extra_or_a_moved_meet(railway):
    r = railway()
    r.granted("work", "A", "B", f"{TOMORROW}T14:30", f"{TOMORROW}T16:00")
    ok(r.order("S4", date=LATER, train=train("91", "B 18:00, A 18:15")))
    refused(order(r, "add_train", TOMORROW, train=FIVE), "possession_in_the_way")
    refused(r.tl.post(draft(r, FIVE) + "publish/", {"valid_from": TOMORROW}), "possession_in_the_way")
    refused(order(r, "add_train", TOMORROW, train=train("7", "A 18:05, B 18:20")), "timetable_conflict")
    refused(order(r, "add_train", TOMORROW, train=train("91", "A 20:00, B 20:15")), "number_in_use")
    ok(r.move("2", "1", "C"))
    assert "keeps_its_timetable" in warned(ok(order(r, "change_train", DAY, "2", train=LATE_TWO)))
    assert departure(r, "2", DAY) == "08:45"
    assert running(r, TOMORROW) == ["1", "2", "3"]
    ok(order(r, "add_train", TOMORROW, train=train("7", "A 17:30, B 17:45")))
    assert "91" in {
        receipt.get("train")
        for each in r.tl.all("orders/", date=LATER)
        if each["form"] == "S9"
        for receipt in each["receipts"]
    }


def test_standing_possessions_change_from_a_date(railway):
    r = railway()
    plan = first_plan(r)
    work = {"from": "A", "to": "B", "start": "14", "end": "1530", "days": "Ti; L"}

    def hours(date):
        return [(box["start"] / 60, box["end"] / 60) for box in ok(r.tl.get(plan + "graph/", date=date))["boxes"]]

    for bad in ({"days": "ibland"}, {"kind": "current"}):
        assert order(r, "add_possession", TOMORROW, **work | bad).status_code == 400
    ok(order(r, "add_possession", TOMORROW, **work))
    ok(order(r, "change_possession", LATER, index=0, **{**work, "end": "16"}))
    assert [hours(day) for day in (DAY, "2027-06-08", "2027-06-09", "2027-07-06")] == [[], [(14, 15.5)], [], [(14, 16)]]
    copy = draft(r)
    ok(r.tl.post(copy + "possessions/", work))
    assert ok(r.tl.post(copy + "possessions/0/remove/"))["plan"]["standing_possessions"] == []
    assert r.tl.post(copy + "possessions/0/remove/").status_code == 404


def test_the_full_timetable_has_the_meets_of_every_day(railway):
    one = train("1", "A 09:00, B 09:15-09:20, D 09:50", speed=40, brake_percentage=30, remark="<b>Vatten</b>")
    one["calls"][1] |= {"track": "2", "stop": "request"}
    r = railway(one, {**TWO, "days": "M-F"})
    plan = first_plan(r)
    full = ok(r.tl.get(plan + f"trains/{ids(r, plan)['1']}/timetable/"))
    assert (full["header"]["brake_percentage"], full["distance"]) == (30, 24)
    assert [(row["station"], row["distance"], row["running_minutes"], row["stop"]) for row in full["rows"]] == [
        ("A", None, None, "stop"),
        ("B", 8, 15, "request"),
        ("C", 8, 15, "pass"),
        ("D", 8, 15, "stop"),
    ]
    meet = {"kind": "meets", "train": "2", "extra": False, "days": "M-F", "enters_first": "1"}
    assert full["rows"][1]["encounters"] == [meet]
    assert ok(r.tl.get("timetable/", train="1", date=DAY))["rows"][1]["encounters"] == []
    page = r.page(r.tsm, "timetable/", train="1", date="2027-06-07").text
    assert "1 tas in först" in page
    assert "&lt;b&gt;Vatten" in page
    assert r.page(r.tsm, f"office/{plan}").status_code == 404
    for path in ("office/plans/", f"office/{plan}", f"office/{plan}train/"):
        assert "Provbanan" in r.page(r.tl, path, "en").text


def test_an_order_warns_of_trains_in_standing_possessions(railway):
    r = railway()
    work = {"from": "A", "to": "B", "days": "Ti"}
    assert not warned(ok(order(r, "add_possession", LATER, start="15", end="16", **work)))
    assert warned(ok(order(r, "add_possession", LATER, start="12", end="13", **work))) == {"possession"}
    assert not warned(ok(order(r, "add_train", LATER, train={**FIVE, "days": "O"})))
    [warning] = ok(order(r, "add_train", LATER, train={**FIVE, "days": "Ti"}))["warnings"]
    assert "Train 5 runs into the standing possession" in warning["detail"]
    ok(order(r, "remove_possession", "2027-08-01", index=0))
    copy = ok(r.tl.post("plans/", {"name": "Höst", "copy_of": r.tl.all("plans/")[0]["id"]}))
    assert [entry["start"] for entry in copy["standing_possessions"]] == ["12:00"]


def test_a_standing_possession_with_no_end_is_copied_with_its_plan(railway):
    r = railway(standing_possessions=[{"from": "A", "to": "B", "start": "15:00", "end": "16:00", "days": FOR_EVER}])
    copy = ok(r.tl.post("plans/", {"name": "Höst", "copy_of": r.tl.all("plans/")[0]["id"]}))
    assert [entry["days"] for entry in copy["standing_possessions"]] == [FOR_EVER]


def test_a_draft_that_a_new_period_or_line_has_spoilt_is_not_published(railway):
    r = railway(ONE, sections="AB BC CD DE")
    summer, autumn = ({**FIVE, "days": days} for days in ("2027-07-01..2027-08-31", "2027-08-01..2027-10-31"))
    plan = draft(r, summer, autumn, valid_to="2027-07-31")
    ok(r.tl.post(plan + "change/", {"name": "Hela året"}))
    refused(r.tl.post(plan + "publish/", {"valid_from": LATER}), "number_in_use")
    plan = draft(r, train("7", "D 10:00, E 10:15"))
    Timetable.objects.filter(number="7").update(train=train("7", "D 10:00, X 10:15"))
    assert "Dunker–X" in refused(r.tl.post(plan + "publish/", {"valid_from": LATER}), "off_the_line")["detail"]


def test_a_plan_may_last_until_the_end_of_time(railway):
    r = railway()
    for period in (
        {"valid_to": dt.date.max},
        {"valid_from": dt.date.max},
        {"valid_from": None, "valid_to": dt.date.min},
    ):
        Plan.objects.filter(railway__slug=r.slug).update(**period)
        assert {r.page(r.tl, path).status_code for path in ("desk/", f"office/{first_plan(r)}")} == {200}


def test_an_s4_has_its_stops_and_agrees_with_the_timetables_on_who_enters_first(railway):
    r = railway()
    extra = train("92", "D 11:45, C 12:00, B 12:15-12:20, A 12:35")
    extra["calls"][1] |= {"stop": "request", "remark": "Tar vatten"}
    text = ok(r.order("S4", train=extra))["text"]
    assert "Carlsro avg. 12:00 behovsuppehåll (8,0 km; 15 min) Tar vatten" in text
    assert "Tåget möter tåg 3 i Björke. Tåg 92 tas in först." in text, "due in the same minute, and stands longer"
    assert ok(r.tl.get("timetable/", train="3"))["rows"][1]["encounters"][0]["enters_first"] == "92"


def test_a_plan_is_checked_before_the_railway_is_locked(railway, monkeypatch):
    r = railway()
    plan, steps = draft(r, ONE, train("8", "B 09:10, A 09:25")), []

    def noted(name, function):
        return lambda *arguments: steps.append(name) or function(*arguments)

    monkeypatch.setattr(checks, "day_conflicts", noted("check", checks.day_conflicts))
    monkeypatch.setattr(command, "_locked", noted("lock", command._locked))
    assert "conflicts" in warned(ok(r.tl.post(plan + "publish/", {"valid_from": LATER})))
    assert steps == ["check", "lock"]
