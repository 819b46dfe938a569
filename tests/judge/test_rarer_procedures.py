"""Setting back, keys, what goes on inside stations, and the rarer receipts. Each case is told both ways."""

import pytest

from tests.judge.diary import BEHIND, EAST, Diary
from tests.support.railway import DAY, train

both_ways = pytest.mark.parametrize("safe", [True, False])


def gang_behind(d, **more):
    work = d.granted("work", "AB", behind="1", **more)
    d.order("S10", "The train must not set back.", crew="1", at="A")
    d.out("1", "AB")
    if not more:
        d.write("train_passed", possession=work)
    return work


def set_back(d):
    d.report("train_sets_back", "1", "BA", back := d.row("clearances", route=["B", "A"]))
    return back


def give_key(d):
    d.write("key_issued", trains=["1"], key=1, date=DAY, stop=1)


@both_ways
@pytest.mark.parametrize("step", [set_back, lambda d: d.report("train_runs_up", "1", "AB", d.clearance)])
def test_no_train_sets_back_with_a_gang_behind_it(step, safe):
    d = Diary(EAST)
    work = gang_behind(d)
    if not safe:
        d.write("possession_started", possession=work)
    assert d.kinds == []
    step(d)
    assert d.kinds == ["blocked"] * (not safe)


@both_ways
def test_a_train_that_sets_back_has_its_track_until_it_is_in(safe):
    d = Diary(EAST, BEHIND)
    d.out("1", "AB")
    back = set_back(d)
    if safe:
        d.report("train_in", "1", "BA", back)
    d.out("3", "AB")
    assert d.kinds == ["opposing"] * (not safe)


@both_ways
def test_a_train_that_sets_back_knows_only_of_the_obstructions_that_there_were(safe):
    d = Diary(EAST)
    d.out("1", "AB")
    if safe:
        d.obstruction("AB")
        alarm = d.alarm(clearance=d.clearance)
    set_back(d)
    if safe:
        d.also.write("alarm_ended", alarm=alarm)
    else:
        d.obstruction("AB")
    assert d.kinds == ["unalarmed"] * (not safe)


@both_ways
def test_a_train_is_not_in_before_its_key(safe):
    d = Diary(EAST)
    give_key(d)
    out = d.out("1", "AB")
    if safe:
        d.write("key_returned", key=1)
    d.report("train_in", "1", "AB", out)
    assert d.kinds == ["blocked"] * (not safe)


@both_ways
def test_nothing_follows_a_train_with_a_key(safe):
    followed, worked = Diary(EAST, BEHIND, rulebook="signals-1800s"), Diary(EAST)
    for d in () if safe else (followed, worked):
        give_key(d)
    followed.out("1", "AB")
    followed.time = "09:10"
    followed.out("3", "AB")
    worked.write("possession_started", possession=gang_behind(worked))
    assert (followed.kinds, worked.kinds) == (([], []) if safe else (["following"], ["blocked"]))


@both_ways
def test_only_uncoupled_wagons_need_no_report_that_the_train_has_passed(safe):
    d = Diary(EAST)
    d.write("possession_started", possession=gang_behind(d, uncoupled=safe))
    assert d.kinds == ["blocked"] * (not safe)


@pytest.mark.parametrize(
    ("book", "time", "safe"),
    [("signals-1800s", "09:05", True), ("signals-1800s", "09:04", False), ("sao-1968", "09:04", True)],
)
def test_the_interval_counts_also_when_the_train_before_is_in(book, time, safe):
    d = Diary(EAST, BEHIND, rulebook=book)
    d.run("1", "AB")
    d.time = time
    d.out("3", "AB")
    assert d.kinds == ["following"] * (not safe)


def test_no_interval_follows_a_train_that_has_set_back():
    d = Diary(EAST, BEHIND, rulebook="signals-1800s")
    d.out("1", "AB")
    d.report("train_in", "1", "BA", set_back(d))
    d.out("3", "AB")
    assert d.kinds == []


@pytest.mark.parametrize("shunting_first", [True, False])
@pytest.mark.parametrize(
    ("route", "one_track", "safe"), [("ABC", False, False), ("ABC", True, True), ("AB", False, True)]
)
def test_vehicles_pass_shunting_in_a_station_only_on_their_own_side(route, one_track, safe, shunting_first):
    d = Diary(EAST, double="AB BC")
    steps = [lambda: d.closure("B", kind="shunting"), lambda: d.started("vehicles", route, one_track=one_track)]
    for step in steps if shunting_first else steps[::-1]:
        step()
    assert d.kinds == ["station"] * (not safe)


@both_ways
def test_work_planned_in_a_station_is_back_when_its_clear_report_is_struck_out(safe):
    d = Diary(EAST)
    planned = d.started("work", "B")
    work = d.row("station-works", kind="work", station="B", track=None, possession=planned)
    d.also.write("station_work_begun", station_work=work)
    clear = d.write("possession_clear", possession=planned)
    d.write("possession_ended", possession=planned)
    d.also.write("station_work_ended", station_work=work)
    if not safe:
        d.strike(clear)
    d.out("1", "AB")
    assert d.kinds == ["station"] * (not safe)


@both_ways
@pytest.mark.parametrize("station", "AB")
def test_a_restriction_in_a_station_needs_an_order_for_leaving_and_for_arriving(station, safe):
    d = Diary(EAST)
    d.order("S10", d.restriction(station), crew="1", at="A", signed=safe)
    d.out("1", "AB")
    assert d.kinds == ["unsigned"] * (not safe)


@pytest.mark.parametrize(("station", "kinds"), [("A", []), ("B", ["unalarmed"])])
def test_a_new_restriction_in_a_station_is_a_danger_only_ahead_of_the_train(station, kinds):
    d = Diary(EAST)
    d.out("1", "AB")
    d.restriction(station)
    assert d.kinds == kinds


@pytest.mark.parametrize(("station", "kinds"), [("A", ["unalarmed"]), ("B", [])])
def test_a_train_that_sets_back_comes_to_the_station_that_it_left_and_not_to_the_other(station, kinds):
    d = Diary(EAST)
    d.out("1", "AB")
    d.restriction(station)
    alarm = d.alarm("train_not_warned", clearance=d.clearance)
    set_back(d)
    d.also.write("alarm_ended", alarm=alarm)
    assert d.kinds == kinds


@pytest.mark.parametrize(("km", "kinds"), [(4, ["blocked"]), (None, [])])
def test_a_kilometre_puts_what_a_train_has_left_on_an_earlier_section(km, kinds):
    d = Diary(EAST, BEHIND)
    for station, post in zip(d.network["stations"], range(0, 40, 10), strict=True):
        station["km"] = post
    d.run("1", "AB")
    d.out("1", "BC")
    d.rows[f"obstructions/{d.obstruction('AB', 'Train 1 has parted', train='1')}/"]["km"] = km
    d.out("3", "AB")
    assert d.kinds == kinds


@both_ways
def test_the_current_goes_off_only_when_the_crew_that_stands_there_has_signed(safe):
    d = Diary(EAST)
    d.run("1", "AB")
    work = d.granted("work", "BC")
    d.write("possession_extended", possession=work)
    d.also.order("S1", "The current goes off.", stations="BC", people=["ek"], crew="1", at="B")
    if not safe:
        d.strike(d.signature)
    d.write("possession_started", possession=work)
    assert d.kinds == ["struck"] * (not safe)


@pytest.mark.parametrize("who_signs", ["keeper", "supervisor", "nobody"])
def test_vehicles_under_toj_need_the_keepers_receipt_or_an_s10_about_him(who_signs):
    d = Diary(EAST, rulebook="toj-1950")
    d.network["sections"][0]["crossings"] = [{"name": "Kvarnvägen", "kind": "keeper", "keeper": "vakt"}]
    vehicles = d.granted("vehicles", "AB")
    d.write("possession_extended", possession=vehicles)
    d.also.order("S1", "Vehicles", stations="AB", people=["ek", "vakt"])
    if who_signs != "keeper":
        d.strike(d.signature)
    if who_signs == "supervisor":
        d.order("S10", "The keeper at Kvarnvägen has not been told.", people=["ek"])
    d.write("possession_started", possession=vehicles)
    assert d.kinds == ["unsigned"] * (who_signs == "nobody")


@both_ways
def test_a_meet_in_an_s7_binds(safe):
    d = Diary(train("1", "A 11:00, B 11:15"), train("2", "B 11:05, A 11:20"), double="AB")
    d.single_line("AB")
    d.order("S7", "The train takes the opposite track.", crew="1", at="A")
    d.order("S7", "The train meets train 1 at B.", crew="2", at="B")
    if safe:
        d.run("1", "AB")
    d.out("2", "BA")
    assert d.kinds == ["meet"] * (not safe)


@both_ways
def test_an_s7_that_was_signed_before_the_working_began_counts_if_that_was_ordered_ahead(safe):
    d = Diary(EAST, double="AB")
    order = d.order("S7", "Single-line working", stations="AB")
    d.order("S7", "The train takes the opposite track.", crew="1", at="A")
    working = d.row("single-lines", route=["A", "B"], order=order, start=DAY if safe else None)
    d.write("single_line_begun", single_line=working)
    d.out("1", "AB")
    assert d.kinds == ["unsigned"] * (not safe)


@both_ways
@pytest.mark.parametrize(("leaves", "awaited"), [(("4", "BA"), ("1", "AB")), (("1", "BC"), ("4", "CB"))])
def test_both_trains_of_a_new_meet_wait_for_each_other(leaves, awaited, safe):
    d = Diary(EAST, train("4", "C 11:00, B 11:15-11:16, A 11:30"))
    hold = d.order("hold", "Train 4 is held", stations="B")
    pair = {"held": "4", "advancing": "1", "old_station": "B", "station": "B", "date": DAY}
    change = d.row("meet-changes", kind="meet", new=True, hold_order=hold, **pair)
    d.write("meet_changed", "The meet is ordered at B", meet_change=change)
    for number, start in ("1", "A"), ("4", "C"):
        d.order("S9", "A new meet", crew=number, at=start)
    d.run(leaves[0], {"4": "CB", "1": "AB"}[leaves[0]])
    if safe:
        d.run(*awaited)
    d.out(*leaves)
    assert d.kinds == ["meet"] * (not safe)
