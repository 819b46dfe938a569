import pytest

from tests.orders.trains import EXTRA, at, by_stations, signers, standing, unsigned
from tests.support.railway import ONE, THREE, TWO, ok, refused, train


def cancel(r, number, **more):
    return r.order("S5", action="cancel", train=number, **more)


def test_it_says_beforehand_which_meets_go_and_who_is_told(railway):
    r = railway(ONE, TWO)
    s5 = ok(r.tl.post("orders/?preview=true", {"form": "S5", "action": "cancel", "train": "2"}))
    assert s5["text"].splitlines()[1:] == [
        "Tåg 1 möter inte tåg 2 i Björke; mötet bortfaller.",
        "Efter kvittering följer mötesorder till tåg 1 (Alvik).",
    ]
    assert signers(s5) == {"A", "B", "D"}
    assert r.orders() == []


def test_cancelling_an_extra_supersedes_its_orders(railway):
    r = railway(THREE)
    ok(r.order("S4", train=EXTRA))
    r.sign_all()
    grant = ok(r.grant("102", "D", "C"))
    ok(cancel(r, "102"))
    assert ok(r.tl.get(f"clearances/{grant['id']}/"))["state"] == "revoked"
    assert r.orders("S4")[0]["state"] == "complete"
    r.sign_all(by_stations)
    assert r.orders("S4")[0]["state"] == "withdrawn"
    assert len(standing(r, "3")) == 2
    r.sign_all()
    assert standing(r, "3") == ["Tåg 3 möter inte tåg 102 i Björke; mötet bortfaller."]
    again = ok(r.order("S5", action="run", train="102"))
    assert "Carlsro ank. 11:55 avg. 11:56" in again["text"]
    r.sign_all()
    assert standing(r, "3") == ["Tåg 3 möter extratåg 102 i Björke."]


@pytest.mark.parametrize("cancelled", ["1", "2"])
@pytest.mark.parametrize("signed", ["", "C", "BC"])
def test_a_cancellation_ends_a_move_at_any_stage(railway, cancelled, signed):
    r = railway(ONE, TWO)
    ok(r.move("2", "1", "C"))
    r.sign_all(lambda receipt: receipt.get("station", "-") in signed)
    r.sign(ok(cancel(r, cancelled))["id"])
    assert {order["state"] for order in r.orders("hold")} == {"withdrawn"}
    other, route = ("2", "DCBA") if cancelled == "1" else ("1", "ABCD")
    r.sign_all()
    [told] = standing(r, other)
    assert "bortfaller" in told
    assert (r.meets(), unsigned(r)) == (set(), [])
    r.run(other, route)


def test_a_meet_moved_beyond_where_the_train_now_ends_comes_back_to_there(railway):
    r = railway(ONE, TWO)
    ok(r.move("2", "1", "D"))
    r.sign_all()
    assert {"C", "D"} <= signers(ok(cancel(r, "1", station="C")))
    r.sign_all()
    assert r.meets() == {("C", "1", "2")}
    r.run("2", "DC")
    refused(r.grant("2", "C", "B"), "meet_pending")
    r.run("1", "ABC")
    refused(r.grant("1", "C", "D"), "train_not_running")
    r.run("2", "CBA")


def test_a_train_on_the_line_is_cancelled_only_from_the_next_station(railway):
    r = railway(ONE, TWO)
    out = r.send("1", "A", "B")
    refused(cancel(r, "1"), "train_under_way")
    ok(r.step(out, "in"))
    assert cancel(r, "1", station="A").status_code == 400
    ok(cancel(r, "1"))
    r.sign_all(at("B"))
    refused(r.order("S5", action="run", train="1"), "wrong_state")
    r.sign_all()
    assert r.meets() == set()
    assert "bortfaller" in standing(r, "2")[0]
    assert signers(ok(r.order("S5", action="run", train="1"))) == set("BCD")
    r.sign_all()
    assert r.meets() == {("B", "1", "2")}


def test_only_the_last_word_on_how_far_a_train_runs_stands(railway):
    r = railway(THREE)
    for step in ({"action": "cancel", "station": "C"}, {"action": "cancel", "station": "B"}, {"action": "run"}):
        order = ok(r.order("S5", train="3", **step))
        r.sign_all()
        assert standing(r, "3", "S5") == [order["text"]]


def test_a_train_that_runs_after_all_has_the_orders_that_now_apply(railway):
    r = railway(THREE)
    crew = r.crew("3")
    ok(r.order("S4", train=EXTRA))
    r.sign_all()
    ok(r.order("S10", train="3", text="Sth 20"))
    for number in ("3", "102"):
        ok(cancel(r, number))
        r.sign_all()
    assert "Tåg 3 är inställt" in r.page(crew, "crew/").text
    ok(r.order("S5", action="run", train="3"))
    r.sign_all()
    assert (standing(r, "3", "S10"), standing(r, "3")) == (["Tåg 3: Sth 20"], [])


def test_a_change_of_track_is_ordered_again_for_a_train_that_runs_after_all(railway):
    r = railway(THREE, rulebook="sao-early")
    ok(r.at["B"].post("track-changes/", {"train": "3", "station": "B", "track": "2"}))
    [text] = standing(r, "3", "S11")
    ok(cancel(r, "3"))
    r.sign_all()
    assert standing(r, "3", "S11") == []
    ok(r.order("S5", action="run", train="3"))
    assert standing(r, "3", "S11") == [text]
    r.sign_all()
    ok(r.at["B"].post("track-changes/", {"train": "3", "station": "B", "track": "1"}))
    r.sign_all()
    assert ["spår 1" in text for text in standing(r, "3", "S11")] == [True]


def test_a_train_that_runs_after_all_hears_of_the_possession_behind_it(railway):
    r = railway(THREE)
    ok(r.possession(r.request("work", "A", "B", "12:20", "13:00", behind="3"), "grant"))
    [text] = standing(r, "3", "S10")
    ok(cancel(r, "3"))
    r.sign_all()
    assert standing(r, "3", "S10") == []
    ok(r.order("S5", action="run", train="3"))
    assert standing(r, "3", "S10") == [text]


def test_the_train_that_becomes_the_next_over_a_possession_gets_its_s1(railway):
    r = railway(THREE, train("5", "A 13:00, B 13:15"), rulebook="saf-1915")
    r.granted("work", "A", "B", "10:00", "11:00")
    assert r.crew_orders("S1") == {"3"}
    ok(cancel(r, "3"))
    assert r.crew_orders("S1") == {"5"}
    refused(r.step(ok(r.grant("5", "A", "B")), "out"), "receipt_missing")
