from django.db import connection
from django.test.utils import CaptureQueriesContext

from dispatch.selectors import forecast
from tests.forecast.helpers import delay, expected, findings
from tests.support.railway import ONE, THREE, TWO, line, ok, train


def test_a_punctual_day_runs_as_booked(railway):
    r = railway()
    assert expected(r, "1") == "A 09:00, B 09:15-09:20, C 09:35-09:36, D 09:50"
    assert findings(r) == []
    assert not any("forecast" in drawn for drawn in ok(r.tl.get("graph/"))["trains"])
    assert "Prognos" not in r.page(r.tl, "desk/").text


def test_a_stated_delay_shortens_stops_and_holds_the_train_it_meets(railway):
    r = railway()
    delay(r, "2", "D", 35)
    assert expected(r, "2") == "D 09:20, C 09:35-09:36, B 09:51-09:52, A 10:07"
    assert expected(r, "1") == "A 09:00, B 09:15-09:51, C 10:06-10:07, D 10:21"
    assert findings(r) == [("meet", "B", "1", "2")]
    drawn = {t["number"]: t for t in ok(r.tl.get("graph/"))["trains"]}
    assert drawn["1"]["forecast"][1] == ["B", 555, 591]
    [one] = [run for run in r.tl.all("runs/") if run["train"] == "1"]
    assert one["stops"][-1]["expected_arrival"][11:16] == "10:21"
    assert "väntas avg <b>09:51</b>" in r.page(r.at["B"], "terminal/").text
    assert "Tåg 1 väntar 31 min i Björke från 09:20 på möte med 2." in r.page(r.tl, "desk/").text

    ok(r.move("2", "1", "C"))
    assert expected(r, "1").endswith("D 09:50")


def test_a_train_that_is_not_reported_grows_later_until_it_is_forgotten(railway):
    r = railway(start="08:55")
    assert expected(r, "2").startswith("D 08:55, C 09:10")
    r.send("2", "D", "C")
    r.clock("09:30")
    assert expected(r, "2").startswith("D 08:55, C 09:30-09:31")
    r.clock("14:30")
    assert {run["train"] for run in ok(r.tl.get("forecast/"))["runs"]} == {"1", "2"}  # 2 waits for 1; nobody for 3.


def test_the_later_of_a_report_and_a_stated_delay_counts(railway):
    r = railway(THREE, start="11:50")
    delay(r, "3", "A", 40)
    r.clock("12:10")
    r.send("3", "A", "B")
    assert expected(r, "3").startswith("A 12:10, B 12:25")
    r.clock("12:12")
    delay(r, "3", "A", 30)
    assert expected(r, "3").startswith("A 12:10, B 12:45")


def test_one_train_between_staffed_stations_unless_the_book_lets_them_follow(railway):
    behind = train("5", "A 12:35, B 12:50-12:51, C 13:06")
    for rulebook, leaves in (("sao-1968", "A 12:56"), ("signals-1800s", "A 12:35")):
        r = railway(THREE, behind, unstaffed="B", rulebook=rulebook)
        delay(r, "3", "A", 25)
        assert expected(r, "5").startswith(leaves)


def test_a_grant_keeps_the_line_for_its_train(railway):
    r = railway(THREE, train("4", "B 12:20, A 12:35"), start="11:55")
    ok(r.grant("3", "A", "B"))
    delay(r, "3", "A", 30)
    assert expected(r, "4") == "B 12:45, A 13:00"


def test_restrictions_obstructions_and_locomotives(railway):
    back = train("4", "D 13:00, C 13:15", locomotive="E 902")
    r = railway({**THREE, "locomotive": "E 902"}, back, start="11:50")
    ok(r.tl.post("restrictions/", {"from": "B", "to": "C", "speed": 20, "cause": "Solkurva"}))
    assert expected(r, "3") == "A 12:00, B 12:15-12:16, C 12:40-12:41, D 12:56"
    ok(r.tl.post("obstructions/", {"from": "A", "to": "B", "cause": "Träd"}))
    assert expected(r, "3").endswith("D 13:16")
    assert expected(r, "4") == "D 13:21, C 13:36"
    assert findings(r) == [("block", "A", "3"), ("locomotive", "D", "4", "3")]


def test_a_late_train_runs_into_a_possession(railway):
    r = railway(THREE, start="11:30")
    r.granted("work", "B", "C", "12:40", "13:30")
    assert findings(r) == []
    delay(r, "3", "A", 15)
    assert "B 12:30-13:30" in expected(r, "3")
    assert findings(r) == [("possession", "B", "3")]
    assert [mark["kind"] for mark in ok(r.tl.get("graph/"))["marks"]] == ["conflict"]
    ok(r.grant("3", "B", "C"))
    assert "B 12:30-12:31" in expected(r, "3")
    assert "när bandispositionen ska börja" in r.page(r.tl, "desk/").text


def test_trains_too_long_for_the_loop_lock_each_other_in(railway):
    for length, found in ((150, []), (250, [("lock", "B", "2", "1")])):
        document = line({**ONE, "length": 250}, {**TWO, "length": length})
        document["stations"][1]["track_lengths"] = {"1": 400, "2": 200}
        r = railway(document=document)
        assert findings(r) == found
    assert "Tåg 2, 1 låser varandra i Björke 09:20." in r.page(r.tl, "desk/").text
    assert expected(r, "1").endswith("D 09:50")


def test_it_is_worked_out_once_on_reading_and_never_by_a_command(railway, monkeypatch):
    r, made, real = railway(), [], forecast.forecast
    monkeypatch.setattr(forecast, "forecast", lambda facts: made.append(1) or real(facts))
    r.run("2", "DC")
    assert not made
    findings(r)
    r.page(r.at["B"], "terminal/")
    assert len(made) == 1


def test_queries_do_not_grow_with_the_trains(railway):
    counts = []
    for many in (1, 12):
        r = railway(*(train(str(n), f"A {9 + n:02}:00, B {9 + n:02}:15") for n in range(many)))
        with CaptureQueriesContext(connection) as queries:
            findings(r)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_a_terminal_in_haste_makes_do_with_the_last_forecast(railway):
    r = railway()
    before = r.page(r.at["B"], "terminal/")
    delay(r, "2", "D", 35)
    address = before.request["PATH_INFO"]
    assert "09:51" not in before.client.get(address, headers={"X-Live": "urgent"}).text
    assert "09:51" in before.client.get(address, headers={"X-Live": "1"}).text
    assert "09:51" in before.client.get(address, headers={"X-Live": "urgent"}).text


def test_a_train_about_to_leave_needs_time_to_sign_its_order(railway):
    r = railway(start="09:00")
    ok(r.order("S10", train="1", text="Sth 20."))
    assert expected(r, "1").startswith("A 09:02")
    r.sign_all()
    assert expected(r, "1").startswith("A 09:00")
