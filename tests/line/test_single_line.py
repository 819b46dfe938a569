import pytest

from tests.support.railway import ok, refused, train, warned

CLOSE = {"from": "A", "to": "B", "cause": "Spårbyte"}


@pytest.fixture
def r(railway):
    trains = train("1", "A 09:00, B 09:15"), train("2", "B 09:05, A 09:20"), train("3", "A 12:00, B 12:15")
    return railway(*trains, sections="AB BC", double="AB", start="09:00")


def test_trains_share_the_other_track_one_at_a_time(r):
    working = ok(r.tl.post("single-lines/", CLOSE))
    assert r.crew_orders("S7") == {"1", "2", "3"}
    texts = {order["text"][:5]: order["text"] for order in r.orders("S7")}
    assert "motsatt spår" in texts["Tåg 1"] and "Möte med tåg 2 beräknas i Björke" in texts["Tåg 1"]
    assert "vanliga spår" in texts["Tåg 2"] and "Möte med tåg 1 beräknas i Björke" in texts["Tåg 2"]
    early = ok(r.grant("2", "B", "A"))
    assert "single_line_turn" in warned(early)
    ok(r.step(early, "revoke"))
    first = ok(r.grant("1", "A", "B"))
    r.sign_all(only=lambda receipt: receipt.get("station") != "B")
    refused(r.step(first, "out"), "receipt_missing")
    r.sign(working["order"])
    ok(r.step(first, "out"))
    refused(r.grant("2", "B", "A"), "section_occupied")
    second = ok(r.grant("2", "B", "A", after="1"))
    ok(r.step(first, "in"))
    ok(r.step(second, "out"))
    refused(r.at["A"].post("stations/A/staffing/", {"staffed": False}), "section_occupied")


def test_it_stands_until_its_end_is_signed_and_a_grant_for_the_wrong_track_lapses(r):
    before = ok(r.grant("1", "A", "B"))
    working = ok(r.tl.post("single-lines/", CLOSE))
    r.sign_all()
    refused(r.step(before, "out"), "section_blocked")
    ok(r.step(before, "revoke"))
    during = ok(r.grant("1", "A", "B"))
    assert ok(r.tl.post(f"single-lines/{working['id']}/end/"))["state"] == "ending"
    r.sign_all(only=lambda receipt: "train" in receipt)
    refused(r.step(during, "out"), "receipt_missing")
    refused(r.grant("2", "B", "A"), "section_occupied")
    r.sign_all()
    assert ok(r.tl.get(f"single-lines/{working['id']}/"))["state"] == "ended"
    refused(r.step(during, "out"), "section_blocked")
    ok(r.step(during, "revoke"))
    r.send("1", "A", "B")
    r.send("2", "B", "A")


def test_the_closed_track_is_free_for_work_and_the_other_is_not(r):
    wish = r.request("work", "A", "B", "11:00", "13:00", one_track=True)
    refused(r.possession(wish, "grant"), "train_in_the_way")
    other = ok(r.possession(r.request("work", "B", "A", "11:00", "13:00", one_track=True), "grant"))
    refused(r.tl.post("single-lines/", CLOSE), "possession_in_the_way")
    ok(r.possession(other, "withdraw"))
    working = ok(r.tl.post("single-lines/", CLOSE))
    refused(r.possession(r.request("work", "B", "A", "11:00", "13:00", one_track=True), "grant"), "train_in_the_way")
    ok(r.possession(wish, "grant"))
    ok(r.order("S4", train=train("91", "A 11:10, B 11:25")))
    assert "91" in r.crew_orders("S7")
    r.sign_all()
    ok(r.possession(wish, "start"))
    r.run("3", "AB")
    refused(r.tl.post(f"single-lines/{working['id']}/end/"), "possession_in_the_way")


def test_only_the_dispatcher_and_only_double_track_once(r):
    assert r.at["A"].post("single-lines/", CLOSE).status_code == 403
    refused(r.tl.post("single-lines/", {**CLOSE, "to": "C"}), "not_double_track")
    ok(r.tl.post("single-lines/", CLOSE))
    refused(r.tl.post("single-lines/", {**CLOSE, "from": "B", "to": "A"}), "wrong_state")
    assert "Enkelspårsdrift Alvik–Björke" in r.page(r.at["A"], "terminal/").text


def test_a_station_that_opens_inside_it_signs_the_s7(railway):
    r = railway(double="AB BC CD", unstaffed="B")
    working = ok(r.tl.post("single-lines/", {"from": "A", "to": "C", "cause": "Rälsbrott"}))
    r.sign_all()
    ok(r.staff("B").post("stations/B/staffing/", {"staffed": True}))
    clearance = ok(r.grant("1", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    assert r.sign(working["order"]) == 1
    ok(r.step(clearance, "out"))
