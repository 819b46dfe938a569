"""What the office changes is held to the rules of the traffic."""

from tests.hazards.steps import staffing
from tests.support.railway import DAY, ONE, THREE, TWO, ok, refused, train, warned


def test_an_unstaffed_station_keeps_its_approval_until_it_is_staffed(railway):
    r = railway(THREE, unstaffed="B")
    refused(r.tl.post("network/stations/B/change/", {"may_be_unstaffed": False}), "not_approved")
    ok(r.tl.post("network/stations/B/change/", {"may_be_unstaffed": False, "staffed": True}))


def test_taking_the_loop_from_a_meet_is_warned_of(railway):
    r = railway(ONE, TWO)
    assert "station_full" in warned(ok(r.tl.post("network/stations/B/change/", {"tracks": ["1"]})))
    assert not warned(ok(r.tl.post("network/stations/C/change/", {"tracks": ["1"]})))


def test_a_station_that_opens_signs_for_a_train_added_today(railway):
    r = railway(THREE, unstaffed="B")
    added = {"action": "add_train", "effective": DAY, "train": train("91", "A 10:00, C 10:30")}
    ok(r.tl.post(f"plans/{r.tl.all('plans/')[0]['id']}/timetable-orders/", added))
    r.sign_all()
    r.staff("B")
    ok(staffing(r, "B", True))
    grant = ok(r.grant("91", "A", "B"))
    refused(r.step(grant, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(grant, "out"))
