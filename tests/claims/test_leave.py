"""Leave to share a place holds only while tracks, direction and signatures are as they were given."""

import pytest

from bilingual import Text
from dispatch.planning.traffic import Passage
from dispatch.rules import subjects
from dispatch.rules.books import BOOKS
from dispatch.rules.claims import claims_of, conflicts
from dispatch.rules.lineside import Fact
from dispatch.rules.news import label
from tests.claims.by_hand import Scene, along, key, pk
from tests.support.railway import train

LOOP = {"sections": "AX XP PQ QX", "unstaffed": "XPQ"}
OCCUPIED, BLOCKED, UNSIGNED = {"section_occupied"}, {"section_blocked"}, {"receipt_missing"}
TOLD = Fact("block", Text("", ""))


def grounds(scene, wanted):
    """The codes on which that claim would be refused, given the others."""
    situation = scene.situation
    [claim] = [claim for claim in claims_of(situation) if claim.key == wanted]
    return {found.code for found in conflicts(claim, situation) if not situation.only_warns(found)}


def behind(scene, kind="vehicles", route="AB", *, signed=True, **more):
    possession = scene.possession(kind, route, **{"behind": key("1"), "passed": True} | more)
    scene.order(subjects.possession_train(pk(possession)), signed=signed)
    return possession


@pytest.mark.parametrize(
    ("how", "expected"),
    [
        ({}, set()),
        ({"kind": "work", "route": "BA"}, set()),
        ({"signed": False}, UNSIGNED),
        ({"passed": False}, OCCUPIED),
        ({"behind": key("3")}, OCCUPIED),
        ({"route": "BA"}, OCCUPIED),
        ({"route": "ABC"}, OCCUPIED),
    ],
    ids=["as given", "a gang", "unsigned", "not passed", "another train", "towards it", "past its stop"],
)
def test_behind_a_train(how, expected):
    scene = Scene(along("1", "ABC"))
    scene.train("1")
    assert grounds(scene, behind(scene, **how)) == expected


def test_not_behind_a_train_that_has_a_banker_or_has_not_left():
    banked, waiting = Scene(along("1", "AB")), Scene(along("1", "AB"))
    banked.train("1")
    banked.banker("1", "AB", returns=False, alone=False)
    waiting.train("1", state="granted")
    assert grounds(banked, behind(banked)) == grounds(waiting, behind(waiting)) == OCCUPIED


def test_the_train_that_was_followed_does_not_come_back():
    scene = Scene(along("1", "ABA"))
    behind(scene, "work")
    assert grounds(scene, scene.train("1", 1, 2, "granted")) == BLOCKED
    looping = Scene(along("1", "AXPQXA"), **LOOP)
    looping.train("1", 0, 5)
    assert grounds(looping, behind(looping, "work", "AX")) == OCCUPIED


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.parametrize("tractions", [("railcar", "railcar"), ("railcar", "steam"), ("steam", "railcar")])
def test_following_is_for_the_books_that_have_it(book, tractions):
    scene = Scene(*(along(n, "AB", traction=each) for n, each in zip("13", tractions, strict=True)), book=book)
    scene.train("1")
    allowed = book == "signals-1800s" or (book == "toj-1950" and "steam" not in tractions)
    assert grounds(scene, scene.train("3", state="granted")) == (set() if allowed else OCCUPIED)


@pytest.mark.parametrize(
    ("leader", "follower", "layout", "expected"),
    [
        ("ABC", "ABC", {"unstaffed": "B"}, set()),
        ("AXB", "AXC", {"sections": "AX XB XC", "unstaffed": "X"}, set()),
        ("AXB", "CXB", {"sections": "AX XB XC", "unstaffed": "X"}, OCCUPIED),
        ("AXPQXA", "AXPQXA", LOOP, OCCUPIED),
        ("AB", "ABC", {"unstaffed": "B"}, {"meet_at_unstaffed_station"}),
    ],
    ids=["through a halt", "parting", "joining", "it comes back", "it stops at a halt"],
)
def test_following_needs_a_leader_that_keeps_running_away(leader, follower, layout, expected):
    scene = Scene(along("1", leader), along("3", follower, 10), book="signals-1800s", **layout)
    scene.train("1", 0, len(leader) - 1)
    assert grounds(scene, scene.train("3", 0, len(follower) - 1, "granted")) == expected


def test_nobody_follows_a_train_that_has_a_banker_or_has_not_left():
    banked, waiting = (Scene(along("1", "AB"), along("3", "AB", 10), book="signals-1800s") for _ in range(2))
    banked.train("1")
    banked.banker("1", "AB", returns=False, alone=False)
    waiting.train("1", state="granted")
    for scene in (banked, waiting):
        assert grounds(scene, scene.train("3", state="granted")) == OCCUPIED


@pytest.mark.parametrize(("signed", "expected"), [(True, set()), (False, UNSIGNED)])
def test_help_goes_to_a_train_that_has_signed_to_stand_still(signed, expected):
    scene = Scene(along("1", "ABC"), relaxed=True)
    failure = scene.obstruction("AB", "1", excepts=[scene.train("1")])
    help_ = scene.possession("vehicles", "BA", assists=pk(failure))
    scene.order(subjects.possession_train(pk(help_)), "S11", signed=signed)
    assert grounds(scene, help_) == expected


def test_help_has_no_leave_against_the_train_that_has_gone_on():
    scene = Scene(along("1", "ABC"))
    wagons = scene.obstruction("AB", "1", excepts=["clearance:99"])
    scene.train("1", 1, 2)
    help_ = scene.possession("vehicles", "CBA", assists=pk(wagons))
    scene.order(subjects.possession_train(pk(help_)), "S11")
    assert grounds(scene, help_) == OCCUPIED


def test_help_signs_for_a_second_obstruction_and_others_stay_away():
    scene = Scene()
    first, second = scene.obstruction("AB"), scene.obstruction("AB")
    help_ = scene.possession("vehicles", "BA", assists=pk(first))
    assert grounds(scene, help_) == UNSIGNED
    scene.order(subjects.shared_line(pk(help_), second))
    assert grounds(scene, help_) == set()
    scene.obstruction("CD")
    assert grounds(scene, scene.possession("vehicles", "CD", assists=pk(first))) == UNSIGNED


@pytest.mark.parametrize(
    ("route", "state", "named", "layout", "expected"),
    [
        ("AX", "out", True, {"sections": "AX"}, set()),
        ("AX", "out", False, {"sections": "AX"}, OCCUPIED),
        ("AX", "granted", True, {"sections": "AX"}, OCCUPIED),
        ("XA", "out", True, {"sections": "AX"}, OCCUPIED),
        ("AXPQXA", "out", True, LOOP, OCCUPIED),
    ],
    ids=["as given", "a later train", "not left", "towards it", "it comes back"],
)
def test_shunting_behind_a_train(route, state, named, layout, expected):
    scene = Scene(along("1", route), **layout)
    out = scene.train("1", 0, len(route) - 1, state)
    assert grounds(scene, scene.shunting("AX", behind=[out] if named else [])) == expected


def test_a_banker_goes_with_its_train_and_keeps_it_from_coming_back():
    scene = Scene(along("1", "ABA"))
    scene.banker("1", "AB", alone=False)
    out = scene.train("1")
    assert grounds(scene, out) == set()
    assert grounds(scene, scene.shunting("AB", behind=[out])) == BLOCKED
    later = Scene(along("1", "ABA"))
    later.banker("1", "AB")
    assert grounds(later, later.train("1", 1, 2, "granted")) == BLOCKED


@pytest.mark.parametrize(
    ("first", "state", "expected"), [("AB", "out", set()), ("AB", "granted", OCCUPIED), ("BA", "out", OCCUPIED)]
)
def test_a_conditional_grant_waits_for_a_train_that_is_on_its_way_here(first, state, expected):
    scene = Scene(along("1", first), along("2", "BA", 10))
    scene.train("1", state=state)
    assert grounds(scene, scene.train("2", state="granted", after="1")) == expected


def test_one_conditional_grant_at_a_time_and_none_into_a_block():
    for other, expected in (
        (lambda scene: scene.train("4", state="granted", after="1"), OCCUPIED),
        (lambda scene: scene.obstruction("AB"), BLOCKED),
    ):
        scene = Scene(along("1", "AB"), along("2", "BA", 10), along("4", "BA", 11))
        scene.train("1")
        other(scene)
        assert grounds(scene, scene.train("2", state="granted", after="1")) == expected


@pytest.mark.parametrize("heads", [(None, None), (7, None), (7, 8)])
def test_possessions_share_only_under_one_head_supervisor(heads):
    scene = Scene()
    scene.possession("vehicles", "AB", supervisor="ek", head_supervisor=heads[0])
    second = scene.possession("work", "AB", supervisor="ek", head_supervisor=heads[1])
    assert grounds(scene, second) == {"head_supervisor_needed"}


def test_each_possession_must_have_heard_of_the_other():
    scene = Scene()
    first = scene.possession("vehicles", "AB", head_supervisor=7)
    second = scene.possession("work", "AB", head_supervisor=7, named=frozenset([pk(first)]))
    subject = subjects.shared_line(pk(first), second)
    assert grounds(scene, second) == UNSIGNED
    scene.order(subject, signed=False)
    assert grounds(scene, second) == UNSIGNED
    scene.order(subject)
    assert grounds(scene, second) == set()


def test_one_supervisor_needs_no_order_about_his_own_other_possession():
    scene = Scene()
    scene.possession("vehicles", "AB", supervisor="ek", head_supervisor=7)
    assert grounds(scene, scene.possession("work", "AB", supervisor="ek", head_supervisor=7)) == set()


@pytest.mark.parametrize(
    ("kind", "minutes", "leaves", "expected"),
    [
        ("train", 0, "09:00", set()),
        ("train", 0, "08:35", {"b_vehicle_in_the_way"}),
        ("cancelled", 0, "09:00", {"b_vehicle_in_the_way"}),
        (None, 0, "09:00", {"b_vehicle_in_the_way"}),
    ],
    ids=["as told", "far too early", "told that it is cancelled", "not told"],
)
def test_a_b_vehicle_expects_a_train_as_it_was_told(kind, minutes, leaves, expected):
    scene = Scene(along("1", "AB"), now=leaves)
    about = label(Passage(scene.run("1"), 0, 1))
    scene.party("b_vehicle", "BA", {f"train:{about}": Fact(kind, Text("", ""), about, minutes)} if kind else {})
    assert grounds(scene, scene.train("1")) == expected


def test_a_b_vehicle_and_a_vehicle_movement_need_one_of_them_told():
    scene, told = Scene(), Scene()
    vehicles, trip = scene.possession("vehicles", "AB"), scene.party("b_vehicle", "BA")
    assert grounds(scene, vehicles) == {"b_vehicle_in_the_way"}
    scene.order(subjects.b_vehicle(pk(trip), pk(vehicles)))
    assert grounds(scene, vehicles) == set()
    vehicles = told.possession("vehicles", "AB")
    told.party("b_vehicle", "BA", {vehicles: TOLD})
    assert grounds(told, vehicles) == set()


@pytest.mark.parametrize(("traction", "expected"), [("electric", BLOCKED), ("", BLOCKED), ("diesel", set())])
def test_a_dead_line_stops_what_may_be_electric(traction, expected):
    scene = Scene(along("1", "AB", traction=traction))
    scene.possession("current", "AB")
    assert grounds(scene, scene.train("1", state="granted")) == expected


@pytest.mark.parametrize(
    ("how", "relaxed", "expected"),
    [({}, False, {"train_at_unstaffed_station"}), ({"in_clear": True}, False, set()), ({}, True, set())],
)
def test_passing_a_train_at_an_unstaffed_halt(how, relaxed, expected):
    scene = Scene(along("1", "AB"), along("2", "CBA", 10), unstaffed="B", relaxed=relaxed)
    scene.standing("1", 1, **how)
    assert grounds(scene, scene.train("2", 0, 2, "granted")) == expected


def test_the_run_that_takes_a_train_over_is_not_kept_by_it():
    scene = Scene(along("1", "AB"), along("2", "BA", 10), unstaffed="B", now="10:00")
    scene.standing("1", 1)
    assert grounds(scene, scene.train("2", state="granted")) == set()
    assert [claim.run.number for claim in claims_of(scene.situation).standing_at("B")] == ["1"]


def test_a_run_holds_its_origin_from_its_departure_time():
    scene = Scene(train("7", "B 09:30, C 09:45"), now="09:29")
    vehicles = scene.possession("vehicles", "ABC")
    assert grounds(scene, vehicles) == set()
    scene.clock("09:30")
    assert grounds(scene, vehicles) == {"locomotive_in_the_way"}


@pytest.mark.parametrize(("other", "passes"), [("BXA", True), ("CXA", False), ("BXC", False)])
def test_at_a_junction_on_double_track_only_the_two_tracks_of_one_line_are_apart(other, passes):
    scene = Scene(along("1", "AXB"), along("2", other), sections="AX XB XC", double="AX XB XC", unstaffed="X")
    scene.train("1", 0, 2)
    assert grounds(scene, scene.train("2", 0, 2, "granted")) == (set() if passes else {"meet_at_unstaffed_station"})


@pytest.mark.parametrize(
    ("closed", "booked", "unstaffed", "refused"),
    [("1", "1", "", True), ("1", "2", "", False), ("1", "", "", False), ("1", "", "B", True), ("12", "", "", True)],
)
def test_a_closed_track_stops_a_train_that_cannot_be_given_another(closed, booked, unstaffed, refused):
    one = along("1", "AB")
    one["calls"][1]["track"] = booked
    scene = Scene(one, unstaffed=unstaffed)
    for track in closed:
        scene.work("work", "B", track)
    assert grounds(scene, scene.train("1", state="granted")) == ({"track_closed"} if refused else set())


def test_help_goes_up_to_a_train_at_a_halt_but_not_past_it():
    for route, expected in (("AB", set()), ("CBA", {"train_at_unstaffed_station"})):
        scene = Scene(along("1", "AB"), unstaffed="B")
        scene.standing("1", 1)
        help_ = scene.possession("vehicles", route, assists=pk(scene.obstruction("AB", "1")))
        scene.order(subjects.possession_train(pk(help_)), "S11")
        assert grounds(scene, help_) == expected


def test_a_train_that_is_still_on_its_way_is_apart_from_the_run_that_it_is_to_become():
    scene = Scene(along("1", "ABCB"), along("2", "BD", 10), sections="AB BC BD", unstaffed="B")
    scene.train("1", 0, 2)
    assert grounds(scene, scene.train("2", state="granted")) == {"meet_at_unstaffed_station"}
