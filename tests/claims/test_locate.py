"""Where a train is put when it is found at a station, or on the line beyond it."""

import pytest

from dispatch.rules.facts import Progress
from dispatch.rules.places import locate
from tests.claims.by_hand import Scene, along, key

# E lies on a branch from B.
LAYOUT = {"sections": "AB BC CD BE"}


def where(scene, code, **how):
    """The stop that it stands at, the leg that it is on, or each way that it may be on."""
    found = locate(scene.situation, scene.run("1"), code, **how)
    return found.leg or {"".join(way) for way in found.ways} or found.position


@pytest.mark.parametrize(
    ("last_in", "code", "how", "expected"),
    [
        (0, "B", {}, 1),
        (2, "B", {}, 3),
        (2, "A", {}, 4),
        (4, "C", {}, 2),
        (0, "B", {"on_the_line": True}, (1, 2)),
        (2, "B", {"on_the_line": True}, (3, 4)),
        (2, "B", {"on_the_line": True, "towards": "C"}, (1, 2)),
        (0, "B", {"on_the_line": True, "towards": "A"}, (3, 4)),
        (0, "B", {"towards": "A"}, 3),
        (0, "B", {"on_the_line": True, "towards": "E"}, {"BE"}),
        (2, "C", {"on_the_line": True, "towards": "D"}, {"CD"}),
    ],
)
def test_an_out_and_back_train_is_at_its_next_visit_unless_a_direction_is_named(last_in, code, how, expected):
    scene = Scene(along("1", "ABCBA"), **LAYOUT)
    scene.standing("1", last_in)
    assert where(scene, code, **how) == expected


def test_a_train_that_is_out_and_found_where_it_started_has_come_home():
    scene = Scene(along("1", "ABA"))
    scene.train("1", 1, 2)
    assert where(scene, "A") == 2
    assert where(scene, "B") == 1


def test_beyond_its_terminus_it_may_be_on_any_way_but_the_one_that_it_came_by():
    scene = Scene(along("1", "AB"), **LAYOUT)
    scene.standing("1", 1)
    assert where(scene, "B", on_the_line=True) == {"BC", "BE"}
    assert where(scene, "B", on_the_line=True, towards="A") == {"BA"}


def test_off_its_route_it_keeps_its_place_in_the_timetable():
    scene = Scene(along("1", "ABC"), **LAYOUT)
    scene.standing("1", 1)
    found = locate(scene.situation, scene.run("1"), "E")
    assert (found.position, found.leg, found.ways, found.came_by) == (1, None, (), ("B", "E"))
    assert where(scene, "E", on_the_line=True) == {"EB"}


def test_at_a_halt_on_its_way_it_is_still_in_the_joined_section():
    assert where(Scene(along("1", "ABC"), unstaffed="B"), "B") == (0, 2)


def test_beyond_its_cancellation_it_is_off_its_timetable():
    scene = Scene(along("1", "ABCD"), unstaffed="C")
    scene.progress[key("1")] = Progress(1, cancelled_from=1)
    assert where(scene, "B", on_the_line=True) == {"BCD"}
