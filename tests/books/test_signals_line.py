"""Äldre signalordning: obstructions, where the signals go, and the train that announces an extra."""

import pytest

from tests.support.railway import THREE, ok, refused, train

BOOK = "signals-1800s"
AB = {"from": "A", "to": "B"}


@pytest.mark.clause(
    "signals-1800s 13/report",
    "signals-1800s 13/stop-signal",
    "signals-1800s 21/detonators",
    "signals-1800s 22/detonators",
    "signals-1800s 27/detonators",
)
def test_an_obstruction_blocks_the_section_and_is_protected_alike_on_both_sides(railway):
    r = railway(THREE, rulebook=BOOK)
    ok(r.tsm.post("obstructions/", {**AB, "cause": "Sten", "km": 4}))
    refused(r.grant("3", "A", "B"), "section_blocked")
    placed = r.tl.all("protection/", **AB, km=4)
    for side in ("low", "high"):
        assert sorted((item["metres"], item["kind"], item["count"]) for item in placed if item["side"] == side) == [
            (179, "detonators", 1),
            (357, "detonators", 1),
            (535, "detonators", 2),
            (535, "stop_signal", 1),
        ]


@pytest.mark.clause("signals-1800s 21/stopped-train")
def test_no_train_follows_one_that_is_reported_stopped(railway):
    r = railway(THREE, train("5", "A 12:10, B 12:25"), rulebook=BOOK, start="12:00")
    r.send("3", "A", "B")
    r.clock("12:10")
    follower = ok(r.grant("5", "A", "B"))
    ok(r.at["A"].post("mishaps/", {"train": "3", "kind": "stopped", "km": 4}))
    refused(r.step(follower, "out"), "section_blocked")


@pytest.mark.clause("signals-1800s 37/follows", "signals-1800s 37/opposite")
@pytest.mark.parametrize(
    ("route", "signal"),
    [("A 12:40, B 12:55", "röd skärm"), ("B 12:40, A 12:55", "vit skärm")],
    ids=["follows", "opposes"],
)
def test_the_train_before_an_extra_carries_its_signal_as_far_as_the_extra_goes(railway, route, signal):
    r = railway(THREE, rulebook=BOOK, start="11:55")
    ok(r.order("S4", train=train("901", route)))
    r.sign_all()
    assert f"för extratåg 901 ({signal}" in r.page(r.at["A"], "terminal/").text
    r.run("3", "AB")
    assert "för extratåg 901 (" not in r.page(r.at["B"], "terminal/").text
