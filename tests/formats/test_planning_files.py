"""XPLN, GTFS and FPLedit."""

import datetime as dt

import pytest

from dispatch.formats.errors import FormatError
from dispatch.planning.days import parse_days
from tests.formats.files import FEED, FPL, XPLN, ods, read, said, sections, times, xpln_call, zipped


def test_xpln_is_kept_as_written():
    reading = read(ods(XPLN), filename="C:\\Träff\\Höstträff 27.ods")
    document = reading.document.as_json()
    assert times(reading) == {"Gt 1": "Nä 23:40/23:50, Ek 00:05/06:00, Ek 06:15/06:20", "Vx": "Nä 07:00/08:00"}
    assert [(s["code"], s["tracks"]) for s in document["stations"]] == [("Nä", ["1", "2"]), ("Ek", ["2a"])]
    assert document["sections"] == [{"from": "Nä", "to": "Ek", "tracks": 1, "length": 4.5, "speed": 60}]
    assert (document["slug"], document["clock"], document["discipline"]) == ("hosttraff-27", "own", "relaxed")
    assert document["trains"][0]["locomotive"] == "Da 1"
    assert "owner" not in str(document)
    for remark in ("StationTrack, row 7: Station Nä", "Routes, row 4", "Trains, row 3: Time goes back", "track 9"):
        assert remark in said(reading)


@pytest.mark.parametrize(("too_fast", "speed"), [(1, 60), (2, None)])
def test_xpln_speeds_count_only_where_the_times_bear_them_out(too_fast, speed):
    rows = []
    for name in "123":
        arrival = dt.time(9, 2 if int(name) <= too_fast else 5)
        rows += [
            [1, 0, "", "", "", "", 60, "", "traindef", name],
            xpln_call(name, "Nä", 1, dt.time(9), dt.time(9)),
            xpln_call(name, "Ek", "2a", arrival, arrival),
        ]
    reading = read(ods({**XPLN, "Trains": rows}))
    assert {part.speed for part in (*reading.document.sections, *reading.document.trains)} == {speed}
    assert ("not km and km/h" in said(reading)) == (speed is None)


@pytest.mark.parametrize("missing", ["Routes", "StationTrack"])
def test_xpln_without_a_sheet(missing):
    reading = read(ods({name: rows for name, rows in XPLN.items() if name != missing}))
    assert (reading.kind, sections(reading)) == ("xpln", {"Ek-Nä"})
    assert {"Routes": "taken from the trains' calls", "StationTrack": "not in StationTrack"}[missing] in said(reading)


@pytest.mark.parametrize(("sheet", "column"), [("StationTrack", "F"), ("Trains", "I")])
def test_xpln_with_its_columns_moved_is_refused(sheet, column):
    with pytest.raises(FormatError, match=f"sheet {sheet} have been moved.* column {column}"):
        read(ods(XPLN | {sheet: [["", *row] for row in XPLN[sheet]]}))


def test_xpln_without_trains_says_so():
    assert "a line but no trains" in said(read(ods(XPLN | {"Trains": []})))


def test_gtfs():
    shares = []
    reading = read(zipped({f"x/{n}": c for n, c in FEED.items()} | {"__MACOSX/trips.txt": "?"}), progress=shares.append)
    assert times(reading) == {
        "11": "A -/09:00, B 09:10/09:10, C 09:20/-",
        "t2": "C -/23:50, A 24:05/-",
        "R": "A -/10:00, B 10:10/-",
    }
    assert sections(reading) == {"A-B", "B-C"}
    assert reading.document.stations[1].tracks == ["1", "2"]
    assert (reading.document.name, reading.document.time_zone) == ("Skogsbanan", "Europe/Oslo")
    week = parse_days(reading.document.trains[0].days).dates(dt.date(2027, 5, 1), dt.date(2027, 5, 9))
    assert [day.day for day in week] == [3, 5, 6, 7]
    assert "1 × route_type 3" in said(reading)
    assert "tracks" in reading.questions
    assert shares == sorted(shares) and len(set(shares)) > 3 and shares[-1] == 1


def test_gtfs_for_one_day():
    assert list(times(read(zipped(FEED), date=dt.date(2027, 5, 8)))) == ["R"]
    with pytest.raises(FormatError, match=r"covers 2027-05-03\.\.2027-05-30"):
        read(zipped(FEED), date=dt.date(2027, 5, 4))


@pytest.mark.parametrize(("missing", "kinds"), [("calendar.txt", "eeo"), ("calendar_dates.txt", "ooe")])
def test_gtfs_trips_without_days_become_extras(missing, kinds):
    assert "".join(train.kind[0] for train in read(zipped(FEED | {missing: None})).document.trains) == kinds


def test_gtfs_frequencies():
    every_half_hour = "trip_id,start_time,end_time,headway_secs\nt3,6:00:00,7:00:00,1800"
    got = times(read(zipped(FEED | {"frequencies.txt": every_half_hour})))
    assert {n: calls for n, calls in got.items() if n not in ("11", "t2")} == {
        "t3-0600": "A -/06:00, B 06:10/-",
        "t3-0630": "A -/06:30, B 06:40/-",
    }


@pytest.mark.parametrize(
    ("name", "right", "wrong", "remark"),
    [
        ("calendar.txt", "week,1", "week,#REF!", "row 2: “#REF!” is not yes or no"),
        ("calendar.txt", "20270530", "20260530", "row 2: end_date is before"),
        ("calendar_dates.txt", "20270504,2", "20270504,0", "row 2: exception_type must be"),
        ("stops.txt", "B north", "Björke", "stops.txt: The file does not state its encoding"),
    ],
)
def test_gtfs_is_not_guessed_at_silently(name, right, wrong, remark):
    assert remark in said(read(zipped(FEED | {name: FEED[name].replace(right, wrong).encode("cp1252")})))


def test_gtfs_numbers_that_went_through_a_spreadsheet():
    changed = {"trips.txt": FEED["trips.txt"].replace(",11", ",11.0")}
    changed["stops.txt"] = FEED["stops.txt"].replace("b,1\n", "b,1.0\n")
    assert read(zipped(FEED | changed)).document == read(zipped(FEED)).document


def test_gtfs_slips_are_named():
    reading = read(zipped(FEED | {"stop_times.txt": FEED["stop_times.txt"].replace("b1,2", "nowhere,2")}))
    assert "stop_times.txt, row 4: Stop nowhere" in said(reading)
    unclosed = read(zipped(FEED | {"stops.txt": FEED["stops.txt"].replace("b1,B north", 'b1,"B north')}))
    assert "stops.txt, row 4: A quotation mark" in said(unclosed)
    for change, cause in [({"stops.txt": None}, "no stops.txt"), ({"trips.txt": "route_id,trip_id"}, "service_id")]:
        with pytest.raises(FormatError, match=cause):
            read(zipped(FEED | change))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_fpledit_line(encoding):
    reading = read(FPL.encode(encoding))
    assert times(reading) == {"1": "Ö -/23:50, Q 24:10/-", "2": "Q -/08:00, P 08:10/-"}
    assert [(s.tracks, s.length, s.speed) for s in reading.document.sections] == [(2, 2.5, 40), (1, 3.5, None)]
    assert [train.days for train in reading.document.trains] == ["M S", "Dagl"]


def test_fpledit_network():
    reading = read(
        """<jTrainGraph_timetable version="100"><stations>
        <sta name="C" km="0:9" fpl-id="3" fpl-rt="0"/><sta name="X" km="1:4" fpl-id="4" fpl-rt="1"/>
        <sta name="A" km="0:0" fpl-id="1" fpl-rt="0"/><sta name="B" km="0:5;1:0" fpl-id="2" fpl-rt="0,1"/>
        </stations><trains><tr name="7" d="1111111"><t fpl-id="4" d="9:00"/><t fpl-id="2"/><t fpl-id="8" d="9:10"/>
        <t fpl-id="1" a="9:20"/></tr></trains></jTrainGraph_timetable>"""
    )
    assert times(reading) == {"7": "X -/09:00, A 09:20/-"}
    assert sections(reading) == {"A-B", "B-C", "B-X"}
    assert "fpl-id “8”" in said(reading)
