"""Sequences in which the judge and the rules disagreed."""

from tests.books.steps import findings
from tests.support.railway import ok, refused, train


def test_the_interval_counts_behind_a_train_that_was_found_at_the_next_station(railway):
    r = railway(train("1", "A 09:00, B 09:03"), train("3", "A 09:05, B 09:08"), rulebook="signals-1800s", start="09:00")
    r.send("1", "A", "B")
    r.clock("09:03")
    ok(r.tl.post("positions/", {"train": "1", "station": "B", "reason": "Föraren ringde"}))
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "too_close")
    assert findings(r) == []


def test_a_train_found_off_its_timetable_is_rung_about_single_line_working(railway):
    r = railway(train("5", "A 10:30, B 10:45"), double="CD")
    ok(r.tl.post("single-lines/", {"from": "C", "to": "D", "cause": "Rälsbrott"}))
    r.sign_all()
    ok(r.tl.post("positions/", {"train": "5", "station": "C", "on_the_line": True, "towards": "D", "reason": "Ringde"}))
    assert "train_not_warned" in r.alarms()
    ok(r.tl.post(f"clearances/{r.tl.all('clearances/')[-1]['id']}/warned/", {"received_by": "Föraren"}))
    assert "train_not_warned" not in r.alarms()
