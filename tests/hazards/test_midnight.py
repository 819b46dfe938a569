"""Which run a train's number means when no date is given."""

import pytest

from tests.support.railway import DAY, ONE, ok, train, warned

NEXT = "2027-06-06"


@pytest.mark.parametrize(
    ("calls", "ran", "now", "meant"),
    [
        pytest.param("A 23:55, B 24:10", "", f"{NEXT}T00:05", DAY, id="late at its origin"),
        pytest.param("A 00:10, B 00:25", "AB", f"{DAY}T23:55", NEXT, id="about to leave"),
        pytest.param("A 09:00, B 09:15, C 09:30", "AB", f"{NEXT}T06:00", DAY, id="left overnight"),
        pytest.param("A 09:00, B 09:15, C 09:30", "AB", f"{NEXT}T08:50", NEXT, id="left until the next is due"),
    ],
)
def test_an_order_goes_to_the_run_at_hand(railway, calls, ran, now, meant):
    r = railway(train("9", calls))
    r.run("9", ran)
    r.clock(now)
    order = ok(r.tl.post("orders/", {"form": "S10", "train": "9", "text": "Sth 10 över bron"}))
    assert order["date"] == meant
    assert bool(warned(order)) == (meant < now[:10])


def test_a_mishap_is_not_put_where_yesterdays_train_ended(railway):
    r = railway(ONE, start="09:00")
    r.run("1", "ABCD")
    r.clock(f"{NEXT}T09:05")
    assert r.tl.post("mishaps/", {"train": "1", "kind": "stopped"}).status_code == 400


def test_a_train_that_stands_cancelled_on_its_way_is_the_one_that_is_ordered_on(railway):
    r = railway(train("9", "A 23:30, B 23:45-23:50, C 24:10"), sections="AB BC", start="23:30")
    r.run("9", "AB")
    ok(r.order("S5", action="cancel", train="9", station="B"))
    r.sign_all()
    r.clock(f"{NEXT}T00:05")
    assert ok(r.tl.post("orders/", {"form": "S5", "action": "run", "train": "9"}))["date"] == DAY
