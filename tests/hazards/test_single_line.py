"""Single-line working that begins while others are on their way."""

from tests.hazards.steps import single_line, small_vehicle
from tests.support.railway import ONE, ok, refused, train


def test_a_train_that_is_to_go_back_after_all_gets_an_s7_for_the_opposite_track(railway):
    r = railway(train("5", "B 09:00, A 09:15-09:45, B 10:00, A 10:15"), double="AB")
    ok(r.order("S5", action="cancel", train="5", station="A"))
    r.sign_all()
    single_line(r, "A", "B")
    r.run("5", "BA")
    ok(r.order("S5", action="run", train="5"))
    r.sign_all()
    r.run("5", "ABA")
    texts = [order["text"] for order in r.orders("S7") if "train" in order["receipts"][0]]
    assert sorted("motsatt" in text for text in texts) == [False, True]


def test_it_may_begin_once_a_b_vehicle_is_warned_though_a_train_is_out(railway):
    r = railway(ONE, train("3", "A 09:20, B 09:35"), double="AB", start="09:00")
    trip = small_vehicle(r, "b_vehicle", "B", "A")
    r.send("1", "A", "B")
    ok(r.tl.post(f"parties/{trip['id']}/warn/", {"single_line": True}))
    single_line(r, "A", "B")
    r.clock("09:20")
    assert not r.alarms()
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "b_vehicle_in_the_way")
