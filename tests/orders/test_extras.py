import pytest

from tests.orders.trains import EXTRA, by_stations, signers, standing, to_crew
from tests.support.railway import ONE, THREE, TWO, ok, refused, train, warned

SUNDAY = "2027-06-06"


def times(r, **query):
    calls = ok(r.tl.get("extra-draft/", date=r.date, **query))["train"]["calls"]
    return ", ".join(" ".join(filter(None, (c["station"], c.get("arrival"), c.get("departure")))) for c in calls)


def test_drafts_are_shifted_reversed_cut_or_worked_out(railway):
    r = railway()
    assert times(r, train="1", departure="14:00") == "A 14:00, B 14:15 14:20, C 14:35 14:36, D 14:50"
    assert times(r, train="1", departure="23:40", **{"from": "D", "to": "B"}) == "D 23:40, C 23:54 23:55, B 24:10"
    assert times(r, **{"from": "A", "to": "C"}) == "A 08:50, B 09:05 09:06, C 09:21"
    for wrong in ({"train": "9"}, {"train": "1", "to": "X"}, {"from": "A", "to": "A"}, {"departure": "9"}, {}):
        assert r.tl.get("extra-draft/", **wrong).status_code == 400
    ok(r.order("S4", train=ok(r.tl.get("extra-draft/", train="1", departure="14:00"))["train"]))
    assert ok(r.tl.get("extra-draft/", train="1"))["train"]["number"] == "1002"


def test_the_reduced_form_keeps_times_meets_and_brakes(railway):
    r = railway(THREE)
    body = {"form": "S4", "train": {**EXTRA, "speed": 40, "brake_percentage": 21}}
    full, reduced = (ok(r.tl.post("orders/?preview=true", body | {"reduced": flag}))["text"] for flag in (False, True))
    for words in ("Björke ank. 12:11 avg. 12:17", "möter tåg 3 i Björke. Tåg 102 tas in först.", "bromstal 21"):
        assert words in full
        assert words in reduced
    for words in ("Sth 40", "(8,0 km; 15 min)"):
        assert words in full
        assert words not in reduced


def test_several_days_have_their_own_meets_and_crews(railway):
    r = railway({**THREE, "days": "L"})
    ok(r.order("S4", train=EXTRA, more_dates=[SUNDAY]))
    r.sign_all(lambda receipt: receipt.get("date") != SUNDAY)
    r.run("102", "DCB")
    assert r.meets() == {("B", "102", "3")}
    r.date = SUNDAY
    r.clock("11:00")
    assert r.meets() == set()
    refused(r.step(ok(r.grant("102", "D", "C")), "out"), "receipt_missing")


def test_a_timetable_on_order_only_is_ordered_and_withdrawn(railway):
    r = railway(THREE)
    s4 = ok(r.order("S4", train=EXTRA, on_order=True))
    refused(r.grant("102", "D", "C"), "train_not_running")
    assert "Anordna" in r.page(r.tl, "panel/planned/").text
    assert "Avvikelser: Sth 30" in ok(r.order("S5", action="run", train="102", deviations="Sth 30"))["text"]
    r.sign_all()
    refused(r.tl.post(f"orders/{s4['id']}/withdraw/"), "wrong_state")
    r.run("102", "DCB")
    r.run("3", "AB")
    r.run("102", "BA")
    ok(r.tl.post(f"orders/{s4['id']}/withdraw/"))
    r.date = SUNDAY
    refused(r.order("S5", action="run", train="102"), "train_not_running")
    refused(r.order("S4", train=EXTRA), "number_in_use")
    r.sign_all()
    ok(r.order("S4", train=EXTRA))


def test_the_s9_waits_at_the_last_order_giving_station_or_follows_the_train(railway):
    r = railway(ONE, train("3", "A 10:00, B 10:15-10:16, C 10:31-10:40, D 10:55"), order_giving="B")
    r.run("1", "AB")
    r.send("1", "B", "C")
    ok(r.order("S4", train=train("102", "D 09:15, C 09:30-10:35, B 10:50")))
    places = {n: to_crew(r, n)[0]["receipts"][0]["deliver_at"] for n in "13"}
    assert places == {"1": "C", "3": "B"}
    r.run("3", "AB")


@pytest.mark.clause("saf-1915 54/wait")
def test_under_saf_1915_the_extra_waits_for_the_crews_that_it_meets(railway):
    r = railway(THREE, rulebook="saf-1915")
    ok(r.order("S4", train=EXTRA, unannounced=True))
    r.sign_all(lambda receipt: receipt.get("train") != "3")
    clearance = ok(r.grant("102", "D", "C"))
    assert refused(r.step(clearance, "out"), "receipt_missing")["rule"] == "Säf 1915 § 54"
    assert "ökad försiktighet" in standing(r, "102", "S10")[0]
    r.sign_all()
    ok(r.step(clearance, "out"))


def test_an_extra_meets_nobody_at_an_unstaffed_station_unless_relaxed(railway):
    refused(railway(THREE, unstaffed="B").order("S4", train=EXTRA), "timetable_conflict")
    s4 = ok(railway(THREE, unstaffed="B", discipline="relaxed").order("S4", train=EXTRA))
    assert "meet_at_unstaffed_station" in warned(s4)
    assert signers(s4) == set("ACD")


def test_refusals_leave_no_gap_in_the_numbers(railway):
    r = railway(ONE, TWO, THREE)
    refused(r.order("S4", train=train("104", "B 12:05, A 12:20")), "timetable_conflict")
    assert r.order("S4", train=train("104", "B 14:05, A 13:20")).status_code == 400
    ok(r.order("S4", train=EXTRA))
    ok(r.order("S4", train=train("104", "B 14:05, A 14:20")))
    assert [order["number"] for order in r.orders("S4")] == [1, 2]


def test_the_train_before_an_extra_is_to_announce_it(railway):
    r = railway(ONE, THREE)
    ok(r.order("S4", train=train("101", "A 10:30, B 10:45")))
    ok(r.order("S4", train=train("102", "C 10:30, B 10:45")))
    r.sign_all(by_stations)
    assert "följsignal för extratåg 101" in r.page(r.at["A"], "terminal/").text
    assert "kryss för extratåg 102" in r.page(r.at["B"], "terminal/").text
    assert "för extratåg" not in r.page(r.at["C"], "terminal/").text


def test_an_extra_with_a_taken_number_is_also_held_against_that_train(railway):
    r = railway(THREE)
    refused(r.order("S4", train=train("3", "B 12:05, A 12:20")), "number_in_use", "timetable_conflict")
    assert len(r.order("S4", train={**EXTRA, "number": "3"}).json()["reasons"]) == 1
    assert ok(r.order("S4", train=EXTRA))["state"] == "issued"
    assert ok(r.order("S5", action="cancel", train="102"))["state"] == "issued"


def test_a_receipt_that_holds_up_the_extra_is_chased_by_the_extras_time(railway):
    for rulebook, alarms in (("saf-1915", {"receipt_overdue"}), ("sao-1968", set())):
        r = railway(THREE, rulebook=rulebook)
        r.sign(ok(r.order("S4", train=EXTRA))["id"])
        r.clock("11:34")
        assert not r.alarms()
        r.clock("11:35")
        assert r.alarms() == alarms


def test_trains_that_meet_twice_keep_both_meets_in_their_order(railway):
    r = railway(train("1", "A 09:00, B 09:15-09:20, C 09:35, D 09:50-10:00, C 10:15-10:20, B 10:35, A 10:50"))
    extra = train("8", "D 08:45, C 09:00, B 09:16-09:21, A 09:36-09:45, B 10:00, C 10:16-10:21, D 10:36")
    ok(r.order("S4", train=extra))
    r.sign_all()
    for held, advancing, station, words in (
        ("8", "1", "C", ("Carlsro i stället för i Björke", "Carlsro som förut")),
        ("8", "1", "D", ("Dunker i stället för i Carlsro", "Carlsro som förut")),
    ):
        ok(r.move(held, advancing, station))
        r.sign_all()
        (text,) = standing(r, "1")
        assert all(each in text for each in words) and text.count("\n") == 1
    ok(r.order("S5", action="cancel", train="8", station="A"))
    r.sign_all()
    (text,) = standing(r, "1")
    assert "Carlsro; mötet bortfaller" in text and "Dunker som förut" in text
