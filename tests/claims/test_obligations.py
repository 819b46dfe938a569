"""The orders and alarms that a situation demands."""

import pytest

from dispatch.rules import subjects
from dispatch.rules.claims import claims_of
from dispatch.rules.facts import Progress, SingleLine
from dispatch.rules.obligations.alarms import standing_alarms
from dispatch.rules.obligations.orders import required_orders
from tests.claims.by_hand import Scene, along, at, key, pk


def required(scene):
    """Those to be issued now, as (form, to whom, the stop that the train may not leave without it)."""
    situation = scene.situation
    due = (order for order in required_orders(situation, situation.current_runs) if order.due)
    return {(o.form, o.run.number if o.run else " ".join(o.people), o.concerns) for o in due}


def alarms(scene):
    situation = scene.situation
    return list(standing_alarms(situation, claims_of(situation).clashes()))


def sounding(scene):
    return {(a.kind, a.subject) for a in alarms(scene) if not a.due_at or a.due_at <= scene.situation.now}


def test_a_restriction_is_for_every_train_and_vehicle_movement_that_has_yet_to_go_there():
    scene = Scene(along("1", "ABC"), along("2", "DCB", 10), along("3", "AB", 11), along("5", "BCD", 8))
    scene.standing("5", 1)
    scene.restriction("BC")
    for kind, route in (("vehicles", "BC"), ("vehicles", "AB"), ("work", "BC")):
        scene.possession(kind, route, "granted", f"{kind}-{route}", named=frozenset(range(9)))
    assert required(scene) == {("S10", "1", 1), ("S10", "2", 1), ("S10", "vehicles-BC", None)}


def test_a_planned_restriction_reaches_a_train_once_it_is_late_enough():
    scene = Scene(along("1", "AB"))
    scene.restriction("AB", start=at("11:00"))
    assert required(scene) == set()
    scene.clock("10:50")
    assert required(scene) == {("S10", "1", 0)}


def test_a_guarded_crossing_takes_an_s11():
    scene = Scene(along("1", "AB"))
    scene.restriction("AB", kind="crossing", crossing="Byvägen", guard="Ek")
    assert required(scene) == {("S11", "1", 0)}


def test_an_s7_names_the_track_for_each_way():
    scene = Scene(along("5", "BAB"), along("7", "CD"), double="AB")
    scene.add("single_lines", SingleLine(1, ("A", "B"), scene.network.tracks(("A", "B"))))
    [order] = required_orders(scene.situation, scene.situation.current_runs)
    assert (order.form, order.run.number) == ("S7", "5")
    assert order.text.en.splitlines()[1:] == [
        "B–A: the train keeps to its usual track.",
        "A–B: the train takes the opposite track.",
    ]


def test_the_train_that_is_followed_is_told_until_it_is_past():
    scene = Scene(along("1", "ABC"))
    scene.possession("work", "BC", "granted", behind=key("1"), behind_at=1)
    assert required(scene) == {("S10", "1", 1)}
    scene.standing("1", 2)
    assert required(scene) == set()


def test_a_failed_train_must_stand_still_though_it_is_cancelled():
    scene = Scene(along("1", "ABC"))
    failure = scene.obstruction("AB", "1", excepts=[scene.train("1")])
    scene.possession("vehicles", "BA", "granted", assists=pk(failure))
    scene.progress[key("1")] = Progress(cancelled_from=1)
    assert required(scene) == {("S11", "1", None)}


def test_a_possession_is_told_of_what_its_s1_left_out():
    scene = Scene()
    first = scene.possession("vehicles", "AB", supervisor="first")
    scene.possession("work", "AB", "granted", "second", named=frozenset([pk(first)]))
    scene.possession("trolley", "CD", supervisor="third")
    assert required(scene) == {("S10", "first", None)}
    scene.party("b_vehicle", "DC")
    assert required(scene) == {("S10", "first", None), ("S10", "third", None)}


@pytest.mark.parametrize(
    ("mover", "kind"),
    [
        (lambda scene: scene.train("1"), "train_endangered"),
        (lambda scene: scene.banker("1", "AB"), "movement_endangered"),
        (lambda scene: scene.possession("vehicles", "AB"), "movement_endangered"),
        (lambda scene: scene.possession("trolley", "AB"), "movement_endangered"),
        (lambda scene: scene.shunting("AB"), "movement_endangered"),
        (lambda scene: scene.party("b_vehicle", "AB"), "movement_endangered"),
        (lambda scene: scene.train("1", state="granted"), None),
        (lambda scene: scene.possession("work", "AB"), None),
        (lambda scene: scene.possession("vehicles", "AB", "clear"), None),
        (lambda scene: scene.possession("vehicles", "BC"), None),
    ],
)
def test_an_obstruction_is_an_alarm_for_whoever_is_moving_towards_it(mover, kind):
    scene = Scene(along("1", "AB"))
    subject = mover(scene)
    assert sounding(scene) == set()
    scene.obstruction("AB")
    assert sounding(scene) == ({(kind, subject)} if kind else set())


def test_one_alarm_names_every_danger_and_goes_to_those_who_can_stop_the_train():
    scene = Scene(along("1", "ABC"), unstaffed="B", crew=lambda run: ["driver"])
    scene.train("1", 0, 2)
    dangers = [scene.obstruction("AB"), scene.obstruction("BC")]
    [alarm] = [alarm for alarm in alarms(scene) if alarm.kind == "train_endangered"]
    assert (sorted(alarm.causes), alarm.people) == (dangers, ["driver"])
    assert {"A", "C"} <= set(alarm.stations)


def test_two_trains_head_on_are_both_stopped():
    scene = Scene(along("1", "AB"), along("2", "BA"))
    trains = scene.train("1"), scene.train("2")
    assert sounding(scene) == {("train_endangered", each) for each in trains}


def test_a_track_that_closes_in_front_of_a_train():
    scene = Scene(along("1", "AB"))
    out = scene.train("1")
    scene.work("impassable", "B", "1")
    assert sounding(scene) == set()
    scene.work("impassable", "B", "2")
    assert sounding(scene) == {("track_closed_ahead", out)}


def test_whoever_is_out_without_a_signed_order_is_rung():
    scene = Scene(along("1", "AB"))
    out, vehicles = scene.train("1"), scene.possession("vehicles", "CD")
    for_train = subjects.restriction(scene.restriction("AB"), key("1"))
    for_vehicles = subjects.restriction_for_vehicles(scene.restriction("CD"), pk(vehicles))
    both = {("train_not_warned", out), ("movement_not_warned", vehicles)}
    assert sounding(scene) == both
    for signed, expected in ((False, both), (True, set())):
        scene.order(for_train, signed=signed)
        scene.order(for_vehicles, signed=signed)
        assert sounding(scene) == expected


def test_a_telephone_call_covers_only_what_was_said_in_it():
    scene = Scene(along("1", "AB"))
    out = scene.train("1", warned=frozenset([f"restriction:{scene.restriction('AB')}:S10"]))
    assert sounding(scene) == set()
    scene.restriction("AB")
    assert sounding(scene) == {("train_not_warned", out)}


def test_when_each_deadline_falls_due():
    scene = Scene(along("1", "AB"), sections="AB BC CD DE", now="09:10")
    scene.train("1")
    scene.possession("work", "BC")
    scene.shunting("CD")
    scene.party("c_vehicle", "DE")
    scene.work("gang", "E", until=at("09:40"))
    scene.restriction("DE", end=at("12:00"))
    scene.clock("09:45")
    assert {alarm.kind: f"{alarm.due_at:%H:%M}" for alarm in alarms(scene)} == {
        "train_overdue": "09:45",  # It left ten minutes late on a journey of five.
        "clear_report_due": "09:55",
        "clear_report_overdue": "10:00",
        "shunting_overdue": "09:30",
        "trip_overdue": "09:30",
        "station_work_overdue": "09:40",
        "restriction_due": "12:00",
    }
