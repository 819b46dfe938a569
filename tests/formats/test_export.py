import csv
import datetime as dt
import io
import json
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dispatch.formats.gtfs_export import gtfs_zip
from dispatch.formats.gtfs_feed import DETAILS_COLUMN, RAILWAY_FILE
from dispatch.formats.spreadsheets import csv_bytes, xlsx_bytes
from dispatch.formats.table_export import table_csv, table_template, table_xlsx
from dispatch.formats.validation import parse_document
from dispatch.planning.days import parse_days
from dispatch.planning.runs import call_time
from tests.formats.files import LIST, TIMES, read, said, times, zipped

TODAY = dt.date(2027, 1, 1)
AWKWARD = ["=1+1", "+A1", "-2", "@SUM(A1)", "'=x", "'07", '="a"', "007", "1.5", "a;b,c", 'a "b"', "<r>x</r>", "Åby"]
AWKWARD += ["åby", "Station", "Km", "Till", "9:05", "-", "a\\b", "Київ", "B spår 1"]
words = st.sampled_from(AWKWARD)
days = st.sampled_from(["Dagl", "M-F", "L SoH", "2027-06-05", "L S 2027-06-01..2027-08-31 utom 2027-06-26"])


@st.composite
def documents(draw):
    codes = draw(st.lists(words, min_size=2, max_size=6, unique=True))
    stations = [
        {
            "code": code,
            "name": draw(st.just(code) | words),
            "km": draw(st.none() | st.integers(-50, 900).map(lambda n: n / 8)),
            "tracks": draw(st.lists(words, max_size=3, unique=True)),
            "staffed": draw(st.booleans()),
        }
        for code in codes
    ]
    sections = [
        {"from": draw(st.sampled_from(codes[:at])), "to": code, "tracks": draw(st.integers(1, 2))}
        for at, code in enumerate(codes[1:], 1)
    ]
    trains = []
    for number in draw(st.lists(words, max_size=4, unique=True)):
        now, calls = draw(st.integers(0, 1500)), []
        for code in draw(st.lists(st.sampled_from(codes), min_size=2, max_size=4)):
            arrival = now + draw(st.integers(1, 200))
            now = arrival + draw(st.integers(0, 5))
            calls.append({"station": code, "arrival": call_time(arrival), "departure": call_time(now)})
            calls[-1] |= {"track": draw(st.none() | words), "stop": draw(st.sampled_from([None, "request", "pass"]))}
        del calls[0]["arrival"], calls[-1]["departure"]
        trains.append(
            {"number": number, "days": draw(days), "kind": draw(st.sampled_from(["ordinary", "extra"])), "calls": calls}
            | draw(st.sampled_from([{}, {"category": "goods", "speed": 40, "weight": 80.5, "remark": "=a\nb  c"}]))
        )
    language = draw(st.sampled_from(["sv", "en"]))
    lists = {"stations": stations, "sections": sections, "trains": trains}
    return parse_document({"format": 1, "slug": "prov", "name": "Prov", "language": language} | lists)


def comes_back_the_same(document, data):
    before, after = document.as_json(), read(data).document.as_json()
    for part in ("stations", "sections", "trains"):
        assert after[part] == before[part]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(documents())
def test_csv_gtfs_and_json_come_back_the_same(document):
    comes_back_the_same(document, table_csv(document))
    comes_back_the_same(document, gtfs_zip(document, today=TODAY))
    comes_back_the_same(document, json.dumps(document.as_json()))


@settings(derandomize=True, max_examples=15, deadline=None)
@given(documents())
def test_xlsx_comes_back_the_same(document):
    comes_back_the_same(document, table_xlsx(document))


def feed_files(document):
    archive = zipfile.ZipFile(io.BytesIO(gtfs_zip(document, today=TODAY)))
    return {name: archive.read(name).decode() for name in archive.namelist()}


def test_the_standard_part_of_a_feed_carries_times_and_days_on_its_own():
    files = feed_files(read(LIST.replace("Dagl", "M-F")).document)
    reading = read(zipped(files | {RAILWAY_FILE: None, "trips.txt": files["trips.txt"].replace(DETAILS_COLUMN, "x")}))
    assert times(reading) == TIMES
    year = (TODAY, dt.date(2027, 12, 31))
    assert parse_days(reading.document.trains[0].days).dates(*year) == parse_days("M-F").dates(*year)


def test_a_calendar_edited_after_export_wins():
    files = feed_files(read(LIST).document)
    files["calendar_dates.txt"] += "D1,20270301,2\r\n"
    edited, untouched = read(zipped(files)).document.trains
    assert not parse_days(edited.days).includes(dt.date(2027, 3, 1))
    assert untouched.days == "L"


def test_text_never_becomes_a_formula():
    row = ["=1+1", " =1", "+1", "-1", "@a", "\t1", -1.5, None]
    written = next(csv.reader(io.StringIO(csv_bytes([row]).decode("utf-8-sig")), delimiter=";"))
    assert written == ["'=1+1", "' =1", "'+1", "'-1", "'@a", "'\t1", "-1,5", ""]
    workbook = zipfile.ZipFile(io.BytesIO(xlsx_bytes({"Blad": [row, ["{=1}", "http://localhost/"]]})))
    sheet = workbook.read("xl/worksheets/sheet1.xml")
    assert b"<f" not in sheet and b"hyperlink" not in sheet


@pytest.mark.parametrize(("file_type", "language"), [("csv", "sv"), ("xlsx", "en")])
def test_the_template_reads_without_complaint(file_type, language):
    reading = read(table_template(file_type, language))
    assert times(reading)["2"] == "Ovanås -/10:00, Mittskog 10:16/10:19, Nedanby 10:33/-"
    assert "row" not in said(reading)
