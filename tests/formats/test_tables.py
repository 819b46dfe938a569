import datetime as dt
import io
import re
import unicodedata

import pytest
import xlwt

from dispatch.formats.errors import FormatError
from tests.formats.files import GRID, LIST, TIMES, ods, read, said, sections, times

TIME = re.compile(r"(\d\d):(\d\d)")


def typed(table, time):
    def cell(word):
        found = TIME.fullmatch(word)
        return time(int(found[1]), int(found[2])) if found else float(word) if word[:1].isdigit() else word

    return [[cell(word) for word in line.split(",")] for line in table.splitlines()]


def as_ods(table, time):
    return ods({"Om": [["Sommaren"]], "Blad": typed(table, time)})


def as_xls(table):
    workbook, out = xlwt.Workbook(), io.BytesIO()
    sheet, clock, plain = workbook.add_sheet("Blad"), xlwt.easyxf(num_format_str="hh:mm"), xlwt.easyxf()
    for number, row in enumerate(typed(table, dt.time)):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell, clock if isinstance(cell, dt.time) else plain)
    workbook.save(out)
    return out.getvalue()


def in_english(table):
    for sv, en in [("Tåg", "Train No."), ("Dagar", "Days"), ("ank", "arr"), ("avg", "dep"), ("Dagl", "Daily")]:
        table = re.sub(sv, en, table, flags=re.IGNORECASE)
    return table.replace(",L", ",Sat")


SAVED = {
    "clean": str,
    "excel": lambda t: ("Sommar, 2027\r\n\r\n" + t.replace(",", ";").replace("3.5", "3,5")).encode("cp1252"),
    "utf-16": lambda t: t.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": lambda t: t.encode("utf-16-be"),
    "old mac": lambda t: t.replace("\n", "\r").encode("mac_roman"),
    "dos": lambda t: t.encode("cp850"),
    "encoded twice": lambda t: t.encode().decode("cp1252"),
    "decomposed": lambda t: unicodedata.normalize("NFD", t),
    "padded": lambda t: t.replace(",", "\xa0, ").replace("\n", "\n,,\n"),
    "english": in_english,
    "dots": lambda t: TIME.sub(lambda m: f"{int(m[1])}.{m[2]}", t),
    "four digits": lambda t: TIME.sub(r"\1\2", t),
    "zeros lost": lambda t: TIME.sub(lambda m: str(int(m[1] + m[2])), t),
    "am and pm": lambda t: TIME.sub(lambda m: f"{dt.time(int(m[1]), int(m[2])):%I:%M:%S %p}", t),
    "typed times": lambda t: as_ods(t, dt.time),
    "excel 97": as_xls,
    "fractions": lambda t: as_ods(t, lambda h, m: (h * 60 + m) / 1440),
    "dots as numbers": lambda t: as_ods(t, lambda h, m: h + m / 100),
    "commas for both": lambda t: t.replace("3.5", "3,5" if t == LIST else '"3,5"'),
    "numbers with .0": lambda t: re.sub(r"(?m)(?<![^,\n])([56])(?=,|$)", r"\1.0", t),
    "title in brackets": lambda t: "[Utkast]\n" + t,
    "footnote": lambda t: t + "\nCyklar tas med i mån av plats\n",
}


@pytest.mark.parametrize("table", [LIST, GRID], ids=["list", "grid"])
@pytest.mark.parametrize("saved", SAVED)
def test_a_table_reads_the_same_however_it_was_saved(table, saved):
    reading = read(SAVED[saved](table))
    assert times(reading) == TIMES
    assert {s.code: s.km for s in reading.document.stations} == {"Näs": 0, "Ekö": 3.5, "Väster Ås": 9}
    assert sections(reading) == {"Ekö-Näs", "Ekö-Väster Ås"}
    assert reading.document.trains[1].days in ("L", "Sat")
    assert reading.questions == {"tracks", "station_tracks", "staffed"}


def test_a_list_with_merged_cells_or_sorted_by_station():
    header, *rows = LIST.splitlines()
    merged = [row if ",,0" in row or ",,2" in row else ",," + row.split(",", 2)[2] for row in rows]
    assert times(read("\n".join([header, *merged]))) == TIMES
    by_station = read("\n".join([header, *sorted(rows, key=lambda row: row.split(",")[2])]))
    assert times(by_station) == TIMES
    assert "have been sorted" in said(by_station)


def test_a_signature_becomes_the_code():
    reading = read("Tåg;Station;Sign;Tid\n1;Näs;Nä;9.00\n1;Ekö;Ek;9.10\n1;Ekö;;9.12\n1;näs;;9.30")
    assert times(reading) == {"1": "Nä -/09:00, Ek 09:10/09:12, Nä 09:30/-"}
    assert [s.name for s in reading.document.stations] == ["Näs", "Ekö"]


def test_days_extras_and_what_is_said_of_them():
    days = ["vard", "E", "E L", "ibland", "2027-06-05"]
    reading = read("Tåg;Dagar;Station;Ank;Avg\n" + "".join(f"{n};{d};A;;9.00\n;;B;9.10\n" for n, d in enumerate(days)))
    assert [(t.kind, t.days) for t in reading.document.trains] == [
        ("ordinary", "vard"),
        ("extra", "Dagl"),
        ("extra", "L"),
        ("extra", "Dagl"),
        ("ordinary", "2027-06-05"),
    ]
    assert "row 2: “vard” is read as Monday to Saturday" in said(reading)
    assert "row 8: “ibland”" in said(reading)


def test_a_slip_is_named_by_row_and_the_rest_is_read():
    reading = read(LIST.replace("09:10", "9:75").replace("09:25", "09:05"))
    assert times(reading) == TIMES | {"5": "Näs -/09:00, Ekö -/09:12, Väster Ås 09:05/-"}
    assert "row 3: “9:75” is not a time" in said(reading)
    assert "row 4: Time goes backwards" in said(reading)


def test_a_printed_grid_with_signs_and_a_halt_where_nobody_calls():
    reading = read(
        "Sommar\n;Tåg nr;1;2\n;Går;M-F;E\nKm;Station\n0;fr Näs;9.00;10.30\n2;Hult;|;|\n"
        "4;t Ekö;9.10;10.22\n;fr Ekö;9.12;10.20\n6;Mo;x 9.15;…\n9;t Ås;9.25;10.00"
    )
    assert times(reading) == {
        "1": "Näs -/09:00, Ekö 09:10/09:12, Mo 09:15/09:15, Ås 09:25/-",
        "2": "Ås -/10:00, Ekö 10:20/10:22, Näs 10:30/-",
    }
    assert sections(reading) == {"Hult-Näs", "Ekö-Hult", "Ekö-Mo", "Mo-Ås"}
    assert [(t.days, t.kind) for t in reading.document.trains] == [("M-F", "ordinary"), ("Dagl", "extra")]
    assert reading.document.trains[0].calls[2].stop == "request"


@pytest.mark.parametrize(
    "table",
    [
        "1;Station;2\n9.00;A;10.20\n9.10;B;10.10\n9.20;C;10.00",
        ";1;2\nA;9.00;10.20\nB;9.10;10.10\nC;9.20;10.00",
        "Station;1\nA;9.00\nB;9.10\nC;9.20\n\nStation;2\nC;10.00\nB;10.10\nA;10.20",
        "Station;Tåg 1;Tåg 2\nA;0900;1020\nB;0910;1010\nC;0920;1000",
    ],
)
def test_other_shapes_of_grid(table):
    assert times(read(table)) == {
        "1": "A -/09:00, B 09:10/09:10, C 09:20/-",
        "2": "C -/10:00, B 10:10/10:10, A 10:20/-",
    }


def test_one_number_on_other_days_is_another_train():
    second = "5,L,Näs,0,,12:00\n5,L,Ekö,3.5,12:10,\n"
    assert [t.number for t in read(LIST.replace("Dagl", "M-F") + second).document.trains] == ["5", "6", "5"]
    assert [t.number for t in read(LIST + second).document.trains] == ["5", "6", "5 (2)"]


@pytest.mark.parametrize(
    ("routes", "expected"),
    [
        (["A0 B10 C20 D30", "A0 D18"], "A-B B-C C-D"),
        (["A0 B10", "B0 C10", "C0 A18"], "A-B B-C"),
        (["A0 B10 D90", "A0 C20 D90"], "A-B B-C C-D"),
        (["A0 B10 C20", "A0 B10 X15", "A0 X12"], "A-B B-C B-X"),
        (["A0 B10 C20 D30 A40"], "A-B B-C C-D A-D"),
    ],
)
def test_sections_are_inferred_from_the_calls(routes, expected):
    rows = [
        f"{n},{stop[0]},{9 + int(stop[1:]) // 60}:{int(stop[1:]) % 60:02}"
        for n, route in enumerate(routes)
        for stop in route.split()
    ]
    assert sections(read("\n".join(["Train,Station,Time", *rows]))) == set(expected.split())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("Tåg,Ank,Avg\n1,9:00,9:01", "row 1: The header has no column for Station"),
        ("Tåg,Station,Ank,Avg", "no trains"),
        ("milk\neggs", "No timetable"),
        ("%PDF-1.7", "neither text nor a spreadsheet"),
    ],
)
def test_refusals_name_the_cause(content, cause):
    with pytest.raises(FormatError, match=cause):
        read(content)


@pytest.mark.parametrize("repeated", ["l, s.", "–", "-”-"])
def test_days_spelled_anew_or_dittoed_do_not_divide_a_train(repeated):
    reading = read(f"Tåg;Dagar;Station;Ank;Avg\n1;L S;A;;9.00\n”;{repeated};B;9.10;\n")
    assert times(reading) == {"1": "A -/09:00, B 09:10/-"}
    assert reading.document.trains[0].days == "L S"


def test_a_dittoed_station_is_the_one_above():
    reading = read("Tåg;Station;Tid\n1;A;9.00\n1;B;9.10\n1;”;9.12\n1;C;9.20")
    assert times(reading) == {"1": "A -/09:00, B 09:10/09:12, C 09:20/-"}


def test_a_value_that_cannot_be_used_is_named_in_swedish():
    reading = read("Tåg;Station;Tid;Bromsgrupp\n1;A;9.00;Q\n1;B;9.10;")
    assert "”Q” går inte att använda som bromsgrupp" in "".join(remark.text.sv for remark in reading.remarks)
