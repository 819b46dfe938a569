import pytest

from dispatch.rules.books import BOOKS
from tests.support.railway import line, ok, refused, train, warned


def pair(first="railcar", second="railcar"):
    return train("1", "A 09:00, B 09:30", traction=first), train("3", "A 09:10, B 09:40", traction=second)


@pytest.mark.parametrize(("time", "warnings"), [("09:05", {"caution"}), ("09:09:59", {"caution"}), ("09:10", set())])
@pytest.mark.clause(
    "signals-1800s 2/stop",
    "signals-1800s 2/caution",
    "signals-1800s 4/stop",
    "signals-1800s 4/caution",
    "signals-1800s 12/stop",
    "signals-1800s 12/caution",
)
def test_the_time_interval(railway, time, warnings):
    r = railway(*pair("steam", "steam"), sections="AB", rulebook="signals-1800s", start="09:00")
    r.send("1", "A", "B")
    follower = ok(r.grant("3", "A", "B"))
    r.clock("09:04:59")
    refused(r.step(follower, "out"), "too_close")
    r.clock(time)
    assert warned(ok(r.step(follower, "out"))) - {"early"} == warnings


def test_the_section_is_held_until_the_last_of_them_is_in(railway):
    r = railway(*pair(), train("2", "B 11:00, A 11:30"), sections="AB", rulebook="signals-1800s", start="09:00")
    first = r.send("1", "A", "B")
    r.clock("09:10")
    second = r.send("3", "A", "B")
    refused(r.grant("2", "B", "A"), "section_occupied")
    opposing = ok(r.grant("2", "B", "A", after="3"))
    assert "out_of_order" in warned(ok(r.step(second, "in")))
    refused(r.step(opposing, "out"), "section_occupied")
    ok(r.step(first, "in"))
    ok(r.step(opposing, "out"))


@pytest.mark.parametrize(
    ("rulebook", "first", "second"),
    [
        ("toj-1950", "railcar", "steam"),
        ("toj-1950", "steam", "railcar"),
        *((b, "railcar", "railcar") for b in ("sao-1968", "saf-1915", "sao-early")),
    ],
)
@pytest.mark.clause("toj-1950 101/following")
def test_otherwise_a_section_holds_one_train(railway, rulebook, first, second):
    r = railway(*pair(first, second), sections="AB", rulebook=rulebook, start="09:00")
    r.send("1", "A", "B")
    refused(r.grant("3", "A", "B"), "section_occupied")


@pytest.mark.parametrize(("leader_in", "word"), [(False, "following"), (True, "leader_gone")])
@pytest.mark.clause("toj-1950 101/following", "toj-1950 101/leader-gone")
def test_a_following_railcars_driver_is_told(railway, leader_in, word):
    r = railway(*pair(), sections="AB", rulebook="toj-1950", start="09:10")
    first = r.send("1", "A", "B")
    if leader_in:
        ok(r.step(first, "in"))
    assert warned(r.send("3", "A", "B")) == {word}


@pytest.mark.clause("toj-1950 87/railcars-only")
def test_toj_leaves_any_station_unstaffed_for_railcars_only(railway):
    trains = train("1", "A 09:00, C 09:30", traction="railcar"), train("3", "A 10:00, C 10:30", traction="steam")
    document = line(*trains, sections="AB BC", rulebook="toj-1950")
    document["stations"][1]["may_be_unstaffed"] = False
    r = railway(document=document)
    assert "railcars_only" in warned(ok(r.at["B"].post("stations/B/staffing/", {"staffed": False})))
    r.run("1", "AC")
    assert refused(r.grant("3", "A", "C"), "not_approved")["rule"] == "TÖJ § 87"


def test_a_figure_kept_from_another_book_never_relaxes_this_one():
    own = {"margin_work": 7}
    assert [BOOKS[slug].stricter(own).figures["margin_work"].minutes for slug in ("sao-1968", "saf-1915")] == [7, 10]


def test_who_left_first_is_not_told_by_the_clock(railway):
    r = railway(*pair(), sections="AB", rulebook="toj-1950", start="09:00")
    first = r.send("1", "A", "B")
    r.clock("08:50")
    second = r.send("3", "A", "B")
    assert "out_of_order" in warned(ok(r.step(second, "in")))
    assert "out_of_order" not in warned(ok(r.step(first, "in")))


@pytest.mark.parametrize(("time", "alarms"), [("09:04", {"train_endangered"}), ("09:05", set())])
def test_a_train_found_close_behind_another_is_stopped(railway, time, alarms):
    r = railway(*pair("steam", "steam"), sections="AB", rulebook="signals-1800s", start="09:00")
    r.send("1", "A", "B")
    r.clock(time)
    ok(r.tl.post("positions/", {"train": "3", "station": "A", "on_the_line": True, "reason": "Ringde"}))
    assert r.alarms() == alarms
