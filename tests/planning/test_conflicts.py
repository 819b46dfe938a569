"""Meets and conflicts as a timetable gives them, without a database."""

import datetime as dt
from zoneinfo import ZoneInfo

import pytest

from dispatch.planning.checks import check_plan
from dispatch.planning.conflicts import day_conflicts
from dispatch.planning.days import parse_days
from dispatch.planning.days_in_words import dates_in_words
from dispatch.planning.meets import booked_meets
from dispatch.planning.network import Network
from dispatch.planning.schedule import Schedule, Version
from dispatch.rules.books import BOOKS
from tests.support.railway import ONE, THREE, TWO, line, train

DATE, SPRING, AUTUMN = dt.date(2027, 6, 5), dt.date(2027, 3, 28), dt.date(2027, 10, 31)
MAY_FOLLOW = BOOKS["sao-1968"].may_follow
JUNCTION = "AB BC BE"


def schedule(*trains, period=(None, None), one_track="", speed=None, **more):
    document = line(*trains, **more)
    for station in document["stations"]:
        station["tracks"] = ["1"] if station["code"] in one_track else station["tracks"]
    for section in document["sections"]:
        section["speed"] = speed
    versions = [Version(n, each) for n, each in enumerate(trains, 1)]
    return Schedule(Network.from_document(document), ZoneInfo("Europe/Stockholm"), versions, period, DATE)


def waits(*trains, date=DATE, **more):
    """Such as "1 B 2": train 1 waits at B for train 2."""
    traffic = schedule(*trains, **more).traffic
    meets = [meet for run in traffic.day(date).runs.values() for meet in booked_meets(traffic, run)]
    for meet in meets:
        assert meet.mirrored() in booked_meets(traffic, traffic.run(meet.other.run))
    return sorted(f"{m.own.run.number} {m.station} {m.other.run.number}" for m in meets if m.own.waits)


def conflicts(*trains, date=DATE, may_follow=MAY_FOLLOW, **more):
    found = day_conflicts(schedule(*trains, **more).traffic, date, may_follow)
    return sorted(" ".join([c.kind, *sorted(key.number for key in c.runs)]) for c in found)


def on_track(each, station, track):
    return {**each, "calls": [{**c, "track": track} if c["station"] == station else c for c in each["calls"]]}


def trains(*routes):
    return [train(str(n), route) for n, route in enumerate(routes, 1)]


CASES = {
    "a plain meet": ([ONE, TWO, THREE], {}, ["1 B 2", "2 B 1"], []),
    "head on": (trains("A 09:00, B 09:15", "B 09:10, A 09:25"), {}, ["2 B 1"], ["opposing 1 2"]),
    "too close behind": (trains("A 09:00, B 09:15", "A 09:10, B 09:25"), {}, [], ["following 1 2"]),
    "out in the minute that the other is in": (trains("A 09:00, B 09:15", "A 09:15, B 09:30"), {}, [], []),
    "turning back within the hour": (trains("A 09:00, B 09:15", "B 10:15, A 10:30"), {}, ["2 B 1"], []),
    "turning back later": (trains("A 09:00, B 09:15", "B 10:16, A 10:30"), {}, [], []),
    "starting after the other has gone by": (trains("A 09:00, B 09:15, C 09:30", "B 09:18, A 09:33"), {}, [], []),
    "starting while the other stands": (
        trains("A 09:00, B 09:15-09:20, C 09:35", "B 09:18, A 09:33"),
        {},
        ["2 B 1"],
        [],
    ),
    "a wait of hours": (
        trains("A 06:00, B 06:15-12:00, C 12:15", "C 09:00, B 09:15, A 09:30"),
        {},
        ["1 B 2", "2 B 1"],
        [],
    ),
    "double track": ([ONE, TWO], {"double": "AB BC CD"}, [], []),
    "following on double track": (
        trains("A 09:00, B 09:15", "A 09:10, B 09:25"),
        {"double": "AB"},
        [],
        ["following 1 2"],
    ),
    "the end of double track": ([ONE, TWO], {"double": "AB"}, ["1 B 2"], []),
    "a junction": (
        trains("A 09:00, B 09:15-09:20, C 09:35", "C 09:02, B 09:17-09:18, E 09:40"),
        {"sections": JUNCTION},
        ["1 B 2"],
        [],
    ),
    "a junction that the other has left": (
        trains("A 09:00, B 09:15-09:20, C 09:35", "C 08:55, B 09:10, E 09:40"),
        {"sections": JUNCTION},
        [],
        [],
    ),
    "an unstaffed meet": ([ONE, TWO], {"unstaffed": "B"}, ["1 B 2", "2 B 1"], ["meet_at_unstaffed_station 1 2"]),
    "no loop": ([ONE, TWO], {"one_track": "B"}, ["1 B 2", "2 B 1"], ["no_loop 1 2"]),
    "turning back where there is no loop": (
        trains("A 09:00, B 09:15", "B 09:15, A 09:30"),
        {"one_track": "B"},
        ["2 B 1"],
        [],
    ),
    "following through joined sections": (
        trains("A 09:00, B 09:15, C 09:30", "A 09:20, B 09:35, C 09:50"),
        {"unstaffed": "B"},
        [],
        ["following 1 2"],
    ),
    "into joined sections from both ends": (
        trains("A 09:00, B 09:15", "C 09:05, B 09:20, A 09:35"),
        {"unstaffed": "B"},
        [],
        ["opposing 1 2"],
    ),
    "an unstaffed junction": (
        trains("A 09:00, B 09:10, C 09:20", "E 09:15, B 09:25, A 09:35"),
        {"sections": JUNCTION, "unstaffed": "B"},
        [],
        ["opposing 1 2"],
    ),
    "an overtaking": (
        trains("A 09:00, B 09:15-09:50, C 10:05", "A 09:20, B 09:30, C 09:40"),
        {},
        ["1 B 2"],
        [],
    ),
    "a reversing train meets one that followed it": (
        trains("A 09:00, B 09:15-09:40, A 09:55", "A 09:20, B 09:35, C 09:50"),
        {},
        ["1 B 2"],
        [],
    ),
    "two reversing trains, one after the other": (
        trains("A 09:00, B 09:10-09:15, A 09:25", "A 09:25, B 09:35-09:40, A 09:50"),
        {},
        ["2 A 1"],
        [],
    ),
    "a meet past midnight": (
        trains("A 23:50, B 24:20-24:25, C 24:40", "C 00:05, B 00:21-00:26, A 00:41"),
        {},
        ["1 B 2", "2 B 1"],
        [],
    ),
    "faster than the line": (trains("A 09:00, C 09:20", "A 10:00, C 10:24"), {"speed": 40}, [], ["too_fast 1"]),
    "one station track": (
        [on_track(ONE, "B", "1"), on_track(TWO, "B", "1")],
        {},
        ["1 B 2", "2 B 1"],
        ["station_track 1 2"],
    ),
    "a track each": ([on_track(ONE, "B", "1"), on_track(TWO, "B", "2")], {}, ["1 B 2", "2 B 1"], []),
    "through one track in the same minute": (
        [on_track(each, "B", "1") for each in trains("A 09:00, B 09:15, C 09:30", "C 09:00, B 09:15, A 09:30")],
        {},
        ["1 B 2", "2 B 1"],
        ["station_track 1 2"],
    ),
}


@pytest.mark.parametrize(("given", "railway", "waiting", "found"), CASES.values(), ids=CASES)
def test_who_waits_for_whom_and_what_cannot_be_worked(given, railway, waiting, found):
    assert waits(*given, **railway) == waiting
    assert conflicts(*given, **railway) == found


def test_a_rule_book_may_let_trains_follow():
    following = trains("A 09:00, B 09:15", "A 09:10, B 09:25")
    assert conflicts(*following, may_follow=BOOKS["signals-1800s"].may_follow) == []


@pytest.mark.parametrize("date", [SPRING, AUTUMN])
@pytest.mark.parametrize("hour", ["01", "02", "03"])
def test_a_meet_stays_at_its_station_when_the_clocks_change(date, hour):
    night = trains(*(r.replace("h", hour) for r in ("A h:10, B h:20-h:25, C h:35", "C h:12, B h:22-h:24, A h:34")))
    assert waits(*night, date=date) == ["1 B 2", "2 B 1"]
    assert conflicts(*night, date=date) == []


def findings(*given, standing=(), **more):
    plan = schedule(*given, **more)
    return [
        (found.conflict.kind, dates_in_words(found.dates, plan.span).en)
        for found in check_plan(plan, MAY_FOLLOW, list(standing))
    ]


def test_a_plan_is_checked_on_every_kind_of_day():
    def against(first, second):
        return findings(train("1", "A 09:00, B 09:15", days=first), train("2", "B 09:10, A 09:25", days=second))

    assert against("M-F", "L SoH") == []
    assert against("Dagl", "M-F") == [("opposing", "Mon Tue Wed Thu Fri; except holidays")]
    assert against("L", "2027-12-25, 2027-12-26") == [("opposing", "Sat 2027-12-25")]


def test_a_night_train_is_checked_against_the_next_day():
    night, early = train("1", "A 23:50, B 24:20", days="F"), train("2", "B 00:10, A 00:30", days="L")
    assert findings(night, early) == [("opposing", "Fri")]
    assert findings(night, {**early, "days": "F"}) == []


def test_the_night_that_loses_an_hour_is_a_kind_of_its_own():
    assert findings(train("1", "A 01:55, B 02:30"), speed=40) == [("too_fast", "Sun 2028-03-26")]


def test_a_train_in_a_standing_possession_is_found():
    standing = {"from": "B", "to": "C", "start": "12:00", "end": "13:00", "days": "Ti"}
    assert findings(ONE, THREE, standing=[standing]) == [("possession", "Tue")]


@pytest.mark.parametrize(
    ("days", "words"),
    [
        ("Dagl utom 2027-06-25", "every day; except Fri 2027-06-25"),
        ("SoH", "Sun; also holidays"),
        ("L S 2027-07-01..2027-08-31", "Sat Sun from 2027-07-03 until 2027-08-29"),
        ("5/6 2027", "Sat 2027-06-05"),
        ("2026-06-05", "no day"),
    ],
)
def test_running_days_are_told_back(days, words):
    span = DATE, dt.date(2028, 6, 4)
    assert dates_in_words(parse_days(days).dates(*span), span).en == words
