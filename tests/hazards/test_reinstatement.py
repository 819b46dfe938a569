"""A train that runs after all gets back the orders that its cancellation took away."""

from tests.support.railway import DAY, ONE, ok, train


def test_it_is_told_again_of_its_meets_with_a_banker_and_a_b_vehicle(railway):
    r = railway(ONE, train("4", "A 09:40, B 09:55-10:00, C 10:15"))
    banker = {"train": "1", "date": DAY, "from": "A", "to": "B", "may_be_pushed": True, "track": "1"}
    ok(r.tl.post("bankers/", {**banker, "returns": True, "meets": "4"}))
    trip = ok(r.tsm.post("parties/", {"kind": "b_vehicle", "from": "C", "to": "B", "minutes": 40}))
    ok(r.at["B"].post(f"parties/{trip['id']}/meet/", {"train": "4"}))
    given = {order["text"] for order in r.orders("S9")}
    ok(r.order("S5", action="cancel", train="4"))
    r.sign_all()
    ok(r.order("S5", action="run", train="4"))
    assert len(given) == 2
    assert {order["text"] for order in r.orders("S9") if order["state"] == "issued"} == given
