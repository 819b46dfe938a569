"""Ways in which trains could have come together at a station that crews work."""

from tests.books.steps import findings
from tests.support.railway import DAY, ONE, TWO, line, ok, refused, train
from tests.telephone.alone import accepting, crew_worked

EAST, WEST = train("1", "A 09:00, B 09:15-09:16, C 09:30"), train("2", "C 11:00, B 11:15-11:16, A 11:30")
BEHIND = train("5", "A 09:30, B 09:45-09:46, C 09:55")


def with_tracks(make, tracks, *trains, **more):
    document = line(*trains, unstaffed="ABCD", **more)
    for station in document["stations"]:
        station |= {"crew_reports": True, "tracks": list(tracks if station["code"] == "B" else "123")}
    r = make(document=document, start="11:00")
    r.at = dict.fromkeys("ABCD", r.tl)
    return r


def master_at_b(r):
    r.at["B"] = r.hire("tkl", "station_master")
    ok(accepting(r.at["B"], "duties/", {"station": "B", "staffed": True}))
    return lambda: r.at["B"].post("stations/B/staffing/", {"staffed": False})


def test_a_master_does_not_hand_back_while_two_trains_come_that_have_no_order_of_entering(railway):
    r = crew_worked(railway, ONE, TWO, start="09:00")
    r.run("2", "DC")
    hand_back = master_at_b(r)
    first, _ = r.send("1", "A", "B"), r.send("2", "C", "B")
    assert "enter first" in refused(hand_back(), "station_full")["detail"]
    ok(r.step(first, "in"))
    ok(hand_back())
    assert findings(r) == []


def test_a_master_does_not_hand_back_with_more_trains_coming_than_there_are_tracks(railway):
    r = with_tracks(railway, "12", EAST, WEST, BEHIND)
    hand_back = master_at_b(r)
    r.run("1", "AB")
    r.run("5", "AB")
    r.send("2", "C", "B")
    refused(hand_back(), "station_full")


def test_a_train_found_on_its_way_to_a_meet_raises_the_alarm(railway):
    r = with_tracks(railway, "12", EAST, WEST)
    r.send("1", "A", "B")
    ok(r.tl.post("positions/", {"train": "2", "station": "C", "on_the_line": True, "reason": "Gick"}))
    assert r.alarms()
    (finding,) = findings(r)
    assert "The alarm was raised" in finding


def test_a_railcar_does_not_follow_another_to_a_station_with_one_track(railway):
    r = with_tracks(railway, "1", *(each | {"traction": "railcar"} for each in (EAST, BEHIND)), rulebook="toj-1950")
    r.send("1", "A", "B")
    refused(r.grant("5", "A", "B"), "station_full")


def test_a_train_stops_outside_for_the_one_that_is_coming_rather_than_the_one_that_is_in(railway):
    r = with_tracks(railway, "123", EAST, WEST, BEHIND)
    r.run("1", "AB")
    r.send("5", "A", "B")
    ok(r.ask("1", "B", "C"))
    assert r.send("2", "C", "B")["enters_first"] == "5"
    assert findings(r) == []


def test_a_train_does_not_leave_for_a_station_that_has_filled_since_its_grant(railway):
    r = with_tracks(railway, "12", EAST, WEST, BEHIND)
    r.run("1", "AB")
    r.run("5", "AB")
    ok(r.tl.post("stablings/", {"train": "5"}))
    granted = ok(r.grant("2", "C", "B"))
    ok(r.ask("5", "B", "C"))
    refused(r.step(granted, "out"), "station_full")


def test_a_train_does_not_set_back_to_a_station_that_has_filled_behind_it(railway):
    onward = (train(n, f"A {h}:00, B {h}:15-{h}:16, C {h}:30") for n, h in (("5", "10"), ("7", "11")))
    r = with_tracks(railway, "12", EAST, *onward)
    r.run("1", "AB")
    out = r.send("1", "B", "C")
    r.run("5", "AB")
    r.run("7", "AB")
    refused(r.tl.post(f"clearances/{out['id']}/set-back/"), "station_full")


def test_closing_the_day_does_not_free_the_track_of_a_train_that_stood_ready(railway):
    r = with_tracks(railway, "1", train("6", "B 08:45, A 09:00"), train("8", "D 10:00, C 10:15-10:16, B 10:30"))
    r.run("8", "DC")
    refused(r.grant("8", "C", "B"), "station_full")
    ok(accepting(r.tl, "day/close/", {"date": DAY}))
    refused(r.grant("8", "C", "B"), "station_full")


def test_a_train_left_at_its_meet_is_told_that_closing_the_day_cancelled_the_other(railway):
    r = with_tracks(railway, "12", EAST, train("2", "C 09:00, B 09:15-09:16, A 09:30"))
    r.run("1", "AB")
    ok(accepting(r.tl, "day/close/", {"date": DAY}))
    r.sign_all()
    r.run("1", "BC")
    assert findings(r) == []


def test_cancelling_does_not_free_the_track_of_a_train_that_stood_ready(railway):
    r = with_tracks(railway, "1", train("6", "B 08:45, A 09:00"), train("8", "D 10:00, C 10:15-10:16, B 10:30"))
    r.run("8", "DC")
    refused(r.grant("8", "C", "B"), "station_full")
    ok(r.order("S5", action="cancel", train="6"))
    r.sign_all()
    refused(r.grant("8", "C", "B"), "station_full")
