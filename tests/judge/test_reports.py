"""Reports of facts, their alarms, reports that are struck out, and the judge as the search uses it."""

import pytest

from tests.judge.diary import EAST, WEST, Diary

both_ways = pytest.mark.parametrize("safe", [True, False])


@both_ways
def test_an_obstruction_in_front_of_vehicles_is_no_finding_if_they_are_to_be_stopped(safe):
    d = Diary(EAST)
    vehicles = d.started("vehicles", "AB")
    d.obstruction("AB")
    d.alarm("movement_endangered" if safe else "clear_report_due", subject=f"possession:{vehicles}")
    assert d.kinds == ["unalarmed"] * (not safe)


@both_ways
def test_an_obstruction_on_double_track_endangers_both_tracks_unless_it_says_otherwise(safe):
    d = Diary(EAST, double="AB")
    d.started("vehicles", "BA", one_track=True)
    obstruction = d.obstruction("AB")
    d.rows[f"obstructions/{obstruction}/"] |= {"one_track": True} if safe else {}
    assert d.kinds == ["unalarmed"] * (not safe)


@both_ways
def test_a_train_found_out_without_its_order_is_to_be_rung(safe):
    d = Diary(EAST)
    d.order("S10", "Sth 10 över bron.", crew="1", at="A", signed=False)
    found = d.found("1", "A", "AB")
    if safe:
        d.alarm("train_not_warned", clearance=found)
    assert d.kinds == ["unalarmed"] * (not safe)


@both_ways
def test_an_alarm_lasts_as_long_as_its_danger(safe):
    d = Diary(EAST)
    out = d.out("1", "AB")
    obstruction = d.obstruction("AB")
    alarm = d.alarm(clearance=out)
    if safe:
        d.write("obstruction_lifted", obstruction=obstruction)
    d.write("alarm_ended", alarm=alarm)
    assert d.kinds == ["unalarmed"] * (not safe)


@both_ways
def test_a_second_danger_sounds_anew(safe):
    d = Diary(EAST)
    out = d.out("1", "AB")
    d.obstruction("AB", "Får")
    alarm = d.alarm(clearance=out)
    d.write("alarm_acknowledged", alarm=alarm)
    d.obstruction("AB", "Bron är borta")
    d.rows[f"alarms/{alarm}/"]["acknowledged_by"] = [] if safe else ["tl"]
    assert d.kinds == ["unalarmed"] * (not safe)


@both_ways
def test_a_train_found_against_another_is_the_rules_fault_only_without_an_alarm(safe):
    d = Diary(EAST, WEST)
    d.out("1", "AB")
    found = d.found("2", "B", "BA")
    if safe:
        d.alarm(clearance=found)
    judge = d.judge()
    assert [(finding.kind, finding.reported) for finding in judge.findings] == [
        ("opposing", True) if safe else ("unalarmed", False)
    ]
    assert judge.violations == ([] if safe else judge.findings)


@both_ways
def test_a_train_that_is_out_must_be_rung_about_a_restriction(safe):
    d = Diary(EAST)
    out = d.out("1", "AB")
    d.restriction("AB")
    alarm = d.alarm("train_not_warned", clearance=out)
    if safe:
        d.write("train_warned", clearance=out)
    d.also.write("alarm_ended", alarm=alarm)
    assert d.kinds == ["unalarmed"] * (not safe)


@both_ways
def test_a_block_is_not_lifted_on_a_clear_report_that_is_struck_out(safe):
    d = Diary(EAST)
    trolley = d.started("trolley", "AB")
    d.strike(d.write("possession_clear", possession=trolley))
    if safe:
        d.write("possession_clear", possession=trolley)
    d.write("possession_ended", possession=trolley)
    d.out("1", "AB")
    assert d.kinds == ([] if safe else ["struck", "blocked"])


def test_an_obstruction_whose_lifting_is_struck_out_is_still_there():
    d = Diary(EAST)
    lifted = d.write("obstruction_lifted", obstruction=d.obstruction("AB"))
    d.strike(lifted)
    d.out("1", "AB")
    (finding,) = d.findings
    assert f"entry {lifted} had it gone, but entry {lifted + 1} struck that out" in finding.text


@both_ways
def test_a_receipt_that_is_struck_out_must_be_given_again(safe):
    d = Diary(EAST)
    order = d.order("S11", "Stanna vid bron.", crew="1", at="A")
    d.strike(d.signature)
    if safe:
        d.sign(order)
    d.out("1", "AB")
    assert d.kinds == ["struck"] * (not safe)


def test_a_fork_goes_its_own_way():
    d = Diary(EAST, WEST, unstaffed="B")
    d.out("1", "ABC")
    judge = d.judge()
    before, twin = judge.digest(), judge.fork()
    d.out("2", "CBA")
    twin.follow(d.entries[-1:])
    assert len(twin.violations) == 1
    assert twin.digest() != before
    assert (judge.findings, judge.digest(), judge.station_of("2", "2027-06-05")) == ([], before, None)


def test_the_digest_forgets_ids_the_order_of_events_and_what_has_ended():
    one, other = Diary(EAST), Diary(EAST)
    one.out("1", "AB")
    one.started("work", "CD")
    trolley = other.started("trolley", "BC")
    other.write("possession_clear", possession=trolley)
    other.write("possession_ended", possession=trolley)
    other.started("work", "CD")
    other.out("1", "AB")
    assert one.judge().digest() == other.judge().digest()
