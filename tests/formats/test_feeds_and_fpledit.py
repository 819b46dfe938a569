"""What GTFS and FPLedit files say beyond their times."""

import datetime as dt
import io
import zipfile
from itertools import pairwise

import pytest

from dispatch.formats.gtfs_export import gtfs_zip
from dispatch.formats.gtfs_feed import CALL_COLUMN
from dispatch.formats.network import infer_sections
from dispatch.formats.validation import parse_document
from dispatch.planning.days import parse_days
from tests.formats.files import FEED, read, said, zipped

STOPS = ["set_down", "pick_up", "request", "fixed", "technical", "pass", "stop"]


def season():
    calls = [
        {"station": f"S{n}", "arrival": f"10:{n}0", "departure": f"10:{n}{2 * (stop != 'pass')}", "stop": stop}
        for n, stop in enumerate(STOPS[:6])
    ]
    calls = [{"station": "A", "departure": "09:00"}, *calls, {"station": "B", "arrival": "11:00", "stop": "stop"}]
    calls[1]["notes"] = ["b"]
    codes = [call["station"] for call in calls]
    follower = {"from": "A", "to": "B", "start": "09:01", "end": "11:05", "kind": "vehicles"}
    return parse_document(
        {
            "format": 1,
            "slug": "prov",
            "name": "Prov",
            "stations": [{"code": code, "halt": code == "S1" or None} for code in codes],
            "sections": [{"from": a, "to": b} for a, b in pairwise(codes)],
            # L is a day type here, whose days are Sundays.
            "day_types": [{"code": "Gul", "days": "L 2027-06-01..2027-08-31"}, {"code": "L", "days": "2027-06-06"}],
            "footnotes": {"b": 'Bara "bokade", tack', "c": "Café"},
            "standing_possessions": [follower | {"behind": "1", "days": "Gul"}],
            "trains": [
                {"number": "1", "days": "Gul", "notes": ["c"], "key": "K1", "calls": calls},
                {"number": "3", "days": "L", "calls": calls},
                {"number": "3", "days": "Gul", "calls": calls},
            ],
        }
    )


def exported():
    archive = zipfile.ZipFile(io.BytesIO(gtfs_zip(season(), today=dt.date(2027, 5, 1))))
    return {name: archive.read(name).decode() for name in archive.namelist()}


def test_a_season_comes_back_the_same():
    reading = read(zipped(exported()))
    assert (reading.document.as_json(), said(reading)) == (season().as_json(), "")


def test_one_day_of_a_season_loses_the_movements_behind_other_trains():
    document = read(zipped(exported()), date=dt.date(2027, 6, 6)).document
    assert ([train.number for train in document.trains], document.standing_possessions) == (["3"], [])


def test_other_programs_see_who_may_get_on_and_off():
    files = exported()
    files["stop_times.txt"] = files["stop_times.txt"].replace(CALL_COLUMN, "x")
    calls = read(zipped(files)).document.trains[0].calls
    assert [call.stop for call in calls[1:-1]] == ["set_down", "pick_up", "request", None, "technical", "pass"]


def test_an_edited_feed_wins_and_its_saturdays_are_not_taken_for_a_day_type():
    files = exported()
    files["calendar_dates.txt"] = files["calendar_dates.txt"].replace("D1,20270612,1\r\n", "")
    files["stop_times.txt"] = files["stop_times.txt"].replace(",2,1,3,", ",2,0,0,")
    document = read(zipped(files)).document
    june = parse_days(document.trains[0].days, document.types).dates(dt.date(2027, 6, 1), dt.date(2027, 6, 30))
    assert [day.day for day in june] == [5, 19, 26]
    assert (document.trains[0].calls[1].stop, document.trains[0].calls[1].notes) == (None, ["b"])


def test_nobody_gets_off_at_the_start_and_that_makes_no_request_stop():
    rows = "t1,9:00:00,9:00:00,a,1,0,1\nt1,9:10:00,9:10:00,b,2,1,0\nt1,9:20:00,9:20:00,c,3,1,0\n"
    head = "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type\n"
    calls = read(zipped(FEED | {"stop_times.txt": head + rows})).document.trains[0].calls
    assert [call.stop for call in calls] == [None, "set_down", None]


@pytest.mark.parametrize(
    ("column", "route", "value", "kept"),
    [
        ("trip_route_type", "r", "3", False),
        ("route_type", "r", "714", False),
        ("trip_route_type", "b", "2", True),
        ("trip_headsign", "r", "Ersättningsbuss mot A", False),
        ("trip_headsign", "r", "Rälsbuss mot Bussjö", True),
    ],
)
def test_a_bus_in_a_trains_place_is_left_out(column, route, value, kept):
    trips = f"route_id,service_id,trip_id,trip_short_name,{column}\nr,week,t1,11,\n{route},week,t2,12,{value}\n"
    reading = read(zipped(FEED | {"trips.txt": trips}))
    assert [train.number for train in reading.document.trains] == ["11", "12"][: 1 + kept]
    assert ("not rail" in said(reading)) != kept


@pytest.mark.parametrize(("aside", "wanted"), [(0.5, "AP BQ PQ"), (7, "AP AQ BP BQ")])
def test_two_ways_between_the_same_stations_are_one_line_only_if_they_lie_together(aside, wanted):
    places = {"A": (0, 0), "P": (24, -aside / 2), "Q": (27, aside), "B": (60, 0)}
    routes = [[(code, None) for code in route] for route in ("APB", "AQB")]
    assert " ".join(sorted(map("".join, infer_sections(routes, places)))) == wanted


LINEAR = """<jTrainGraph_timetable version="012"><stations>
<sta name="Ås" fpl-cd="Å" km="9" fpl-rq="1"/><sta name="Näs" fpl-cd="Å" km="6" fpl-rq="1"/>
<sta name="Ek" km="3" dTi="1" dTa="2"/><sta name="Bo" fpl-cd="B" km="0" dTi="4"/></stations><trains>
<ti name="1"><t d="9:00"/><t d="9:05"/><t d="9:10" fpl-rq="1"/><t a="9:15" at="3"/></ti>
<ta name="2"><t a="10:15"/><t d="10:10"/><t d="10:05" fpl-rq="0"/><t d="10:00"/></ta>
</trains></jTrainGraph_timetable>"""
NETWORK = """<jTrainGraph_timetable version="101"><stations>
<sta name="A" fpl-id="1" km="0:0"/><sta name="B" fpl-id="2" km="0:5;1:0" dTi="0:1;1:3" dTa="0:2;1:4"/>
<sta name="C" fpl-id="3" km="1:7"/></stations><trains>
<tr name="1"><t fpl-id="1" d="9:00"/><t fpl-id="2" d="9:10"/><t fpl-id="3" a="9:20"/></tr>
<tr name="2"><t fpl-id="3" d="10:00"/><t fpl-id="2" a="10:10"/></tr>
<tr name="3"><t fpl-id="2" d="11:00"/><t fpl-id="3" a="11:10"/></tr></trains></jTrainGraph_timetable>"""


def test_fpledit_keeps_codes_request_stops_and_default_tracks():
    document = read(LINEAR).document
    assert [(s.code, s.name) for s in document.stations] == [("Å", "Ås"), ("Å (2)", "Näs"), ("Ek", "Ek"), ("B", "Bo")]
    assert [[(call.stop, call.track) for call in train.calls] for train in document.trains] == [
        [(None, None), ("request", None), ("request", "1"), (None, "3")],
        [(None, None), (None, "2"), ("request", None), (None, None)],
    ]


def test_a_junctions_default_track_goes_by_route_and_direction():
    trains = read(NETWORK).document.trains
    assert [call.track for train in trains for call in train.calls if call.station == "B"] == ["1", "4", "3"]
