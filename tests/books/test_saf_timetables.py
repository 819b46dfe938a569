"""Säf 1915 on plans, timetables and extra trains."""

import io
import re

import pytest
from pypdf import PdfReader

from tests.orders.trains import EXTRA, by_stations, signers, to_crew
from tests.support.railway import ONE, THREE, TWO, line, ok, refused, train

SAF = "saf-1915"


def printed(r, path, **query):
    response = r.http.get(r.base + path, headers=r.tl.headers | {"Accept-Language": "sv"}, query_params=query)
    assert response.status_code == 200
    return re.sub(
        r"[\s\u200b]", "", "".join(page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages)
    )


@pytest.mark.clause("saf-1915 6/ordinary", "saf-1915 6/planned-extra", "saf-1915 6/added-extra")
def test_a_train_runs_on_its_days_and_an_extra_on_order(railway):
    sundays, planned = train("5", "A 10:00, B 10:15", days="2027-06-06"), train("7", "C 10:00, D 10:15", kind="extra")
    r = railway(THREE, sundays, planned, rulebook=SAF)
    for number, a, b in (("5", "A", "B"), ("7", "C", "D"), ("9", "B", "C")):
        refused(r.grant(number, a, b), "train_not_running")
    ok(r.order("S5", action="run", train="7"))
    ok(r.order("S4", train=train("9", "B 11:00, C 11:15")))
    for number, a, b in (("3", "A", "B"), ("7", "C", "D"), ("9", "B", "C")):
        ok(r.grant(number, a, b))


@pytest.mark.clause("saf-1915 8/period-and-trains", "saf-1915 8/timetables", "saf-1915 18/plan")
def test_a_plan_states_its_period_and_its_trains_and_is_handed_out(railway):
    r = railway(THREE, rulebook=SAF)
    crew, keeper = r.hire("tps", "crew"), r.hire("vakt", "keeper")
    plan = ok(r.tl.post("plans/", {"name": "Sommar", "valid_from": "2027-07-01", "valid_to": "2027-07-31"}))["id"]
    for each in (ONE, TWO, train("77", "A 15:00, B 15:15", kind="extra")):
        ok(r.tl.post(f"plans/{plan}/trains/", {"train": each}))
    order = ok(r.tl.get(f"orders/{ok(r.tl.post(f'plans/{plan}/publish/'))['order']}/"))
    assert all(words in order["text"] for words in ("2027-07-01", "2027-07-31", ": 2.", "på order: 1."))
    addressees = {receipt.get("station") or receipt["person"] for receipt in order["receipts"]}
    assert addressees == {*"ABCD", crew.name, keeper.name, r.tsm.name}
    book = printed(r, "print/timetable/", plan=plan)
    assert all(words in book for words in ("2027-07-31", "15.15", "9.50", "Dagl", "påorder", "●", "Behovsuppehåll"))


@pytest.mark.clause(
    "saf-1915 9/head",
    "saf-1915 9/places-and-times",
    "saf-1915 9/tracks-and-stops",
    "saf-1915 9/reporting",
    "saf-1915 9/meets",
    "saf-1915 9/enters-first",
    "saf-1915 45/second-train",
)
def test_what_a_timetable_holds(railway):
    one = train("1", "A 09:00, B 09:15-09:20, C 09:35-09:36, D 09:50", category="mixed", traction="steam")
    one |= {"speed": 35, "axles": 24, "brake_percentage": 23}
    one["calls"][1]["track"], one["calls"][2]["stop"] = "2", "request"
    r = railway(one, TWO, unstaffed="C", rulebook=SAF)
    rows = ok(r.tl.get("timetable/", train="1"))["rows"]
    assert [(row["distance"], row["running_minutes"]) for row in rows[1:]] == [(8, 15), (8, 15), (8, 14)]
    assert (rows[1]["arrival"][11:16], rows[1]["departure"][11:16], rows[1]["track"]) == ("09:15", "09:20", "2")
    assert [row["staffed"] for row in rows] == [True, True, False, True] and rows[2]["stop"] == "request"
    assert [(e["kind"], e["train"], e["enters_first"]) for e in rows[1]["encounters"]] == [("meets", "2", "1")]
    sheet = printed(r, "print/timetable/", train="1")
    assert all(words in sheet for words in ("Blandattåg1", r.date, "Ånglok", "35km/tim", "24", "Bromstal", "23", "◄"))
    assert "somtasinförst" in printed(r, "print/timetable/", train="2")


@pytest.mark.clause("saf-1915 9/reduced")
def test_the_reduced_timetable_keeps_its_day_its_meets_and_its_brake_percentage(railway):
    r = railway(THREE, rulebook=SAF)
    extra = EXTRA | {"speed": 35, "axles": 24, "traction": "steam", "brake_percentage": 40}
    text = ok(r.order("S4", train=extra, reduced=True))["text"]
    assert all(words in text for words in (r.date, "12:11", "tåg 3", "102 tas in först", "bromstal 40"))
    assert not any(words in text.lower() for words in ("35 km", "24 axlar", "ånglok", "8,0 km"))


@pytest.mark.clause("saf-1915 18/stations", "saf-1915 18/crew", "saf-1915 39/extra")
def test_an_extra_leaves_once_its_stations_and_its_crew_have_signed(railway):
    r = railway(THREE, unstaffed="B", rulebook=SAF)
    for number, route, a, b in (("91", "A 09:00, C 09:30", "A", "C"), ("92", "D 10:00, C 10:15", "D", "C")):
        order = ok(r.order("S4", train=train(number, route)))
        assert signers(order) == {a, b}
        assert {receipt["deliver_at"] for receipt in order["receipts"] if "train" in receipt} == {a}
        r.sign(order["id"], by_stations if number == "91" else lambda receipt: receipt.get("station") != "C")
        clearance = ok(r.grant(number, a, b))
        refused(r.step(clearance, "out"), "receipt_missing")
        r.sign_all()
        ok(r.step(clearance, "out"))


@pytest.mark.clause("saf-1915 54/notice", "saf-1915 54/at-origin")
def test_trains_that_an_extra_meets_or_overtakes_are_told_at_their_origin(railway):
    slow = train("5", "A 09:00, B 09:15-09:16, C 09:31-10:06, D 10:21")
    against = train("4", "D 13:00, C 13:15-13:16, B 13:31-13:40, A 13:55")
    r = railway(document=line(slow, against, order_giving="BC", rulebook=SAF))
    ok(r.order("S4", train=train("91", "A 09:20, B 09:35-09:36, C 09:50-09:51, D 10:05")))
    ok(r.order("S4", train=train("93", "A 13:15, B 13:30-13:35, C 13:50")))
    places = {number: to_crew(r, number)[0]["receipts"][0]["deliver_at"] for number in ("5", "4")}
    assert places == {"5": "A", "4": "D"}
    refused(r.step(ok(r.grant("5", "A", "B")), "out"), "receipt_missing")
    r = railway(document=line(against, rulebook=SAF), start="13:00")
    r.send("4", "D", "C")
    ok(r.order("S4", train=train("93", "A 13:15, B 13:30-13:35, C 13:50")))
    assert to_crew(r, "4")[0]["receipts"][0]["deliver_at"] == "C"


@pytest.mark.clause("saf-1915 54/unannounced")
def test_an_unannounced_extra_is_held_for_its_caution_order(railway):
    r = railway(THREE, rulebook=SAF)
    r.sign(ok(r.order("S4", train=train("91", "A 09:00, B 09:15"), unannounced=True))["id"])
    assert r.crew_orders("S10") == {"91"}
    clearance = ok(r.grant("91", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


@pytest.mark.clause("saf-1915 68/extra-signals")
def test_the_station_sees_which_signal_announces_an_extra(railway):
    r = railway(train("1", "A 09:00, B 09:15"), train("3", "C 09:00, D 09:15"), rulebook=SAF, start="08:55")
    ok(r.order("S4", train=train("91", "A 09:30, B 09:45")))
    ok(r.order("S4", train=train("92", "D 09:30, C 09:45")))
    assert "följsignal för extratåg 91" in r.page(r.at["A"], "terminal/").text
    assert "kryss för extratåg 92" in r.page(r.at["C"], "terminal/").text
