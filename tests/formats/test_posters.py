"""Timetables as railways print them."""

import datetime as dt
import io
import random

import pytest
import xlsxwriter

from dispatch.formats.errors import FormatError
from dispatch.formats.table_export import table_csv, table_xlsx
from dispatch.formats.understanding import HINTABLE, Hint
from dispatch.formats.validation import parse_document
from dispatch.planning.days import parse_days
from tests.formats.files import read, said, sections

UP, DOWN = "Näs 10:00, Ekö 10:12, Ås 10:35", "Ås 11:05, Ekö 11:28, Näs 11:40"
STANDS, STANDS_DOWN = "Näs 10:00, Ekö 10:12 10:14, Ås 10:35", "Ås 11:05, Ekö 11:26 11:28, Näs 11:40"
BOTH, BOTH_STAND = {"1": UP, "2": DOWN}, {"1": STANDS, "2": STANDS_DOWN}
BODY = "Näs;10.00;12.00 / Ås;10.35;12.35"


def lines(sheet):
    return "\n".join(line.strip() for line in sheet.split(" /"))


def poster(sheet, **options):
    return read(lines(sheet), **options)


def workbook(sheets, merged=()):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for name, sheet in sheets.items():
            page = book.add_worksheet(name)
            for cells in merged:
                page.merge_range(cells, "")
            for number, line in enumerate(lines(sheet).split("\n")):
                page.write_row(number, 0, line.split(";"))
    return read(out.getvalue())


def routes(reading):
    def call(c):
        return " ".join([c.station, *dict.fromkeys(filter(None, [c.arrival, c.departure]))])

    return {train.number: ", ".join(map(call, train.calls)) for train in reading.document.trains}


def june(reading):
    """The days of June 2027 on which each train runs. The 5th is a Saturday."""
    document, month = reading.document, (dt.date(2027, 6, 1), dt.date(2027, 6, 30))
    return [[day.day for day in parse_days(t.days, document.types).dates(*month)] for t in document.trains]


LAYOUTS = {
    "side by side": ("Station;1;;Station;2 / Näs;10.00;;Ås;11.05 / Ekö;10.12;;Ekö;11.28 / Ås;10.35;;Näs;11.40", BOTH),
    "side by side with no gap": ("Tåg;1;Tåg;2 / Näs;10.00;Ås;11.05 / Ekö;10.12;Ekö;11.28 / Ås;10.35;Näs;11.40", BOTH),
    "side by side, with km and titles": (
        "Mot Ås;;;;Mot Näs / Km;Station;1;;Km;Station;2 / 0;Näs;10.00;;9,25;Ås;11.05 / 3,5;Ekö;10.12;;3,5;Ekö;11.28"
        " / 9,25;Ås;10.35;;0;Näs;11.40",
        BOTH,
    ),
    "side by side, one lower": (
        "Tåg;1 / Näs;10.00;;Tåg;2 / Ekö;10.12;;Ås;11.05 / Ås;10.35;;Ekö;11.28 / ;;;Näs;11.40",
        BOTH,
    ),
    "from and to, side by side": (
        "Tåg nr;1;;Tåg nr;2 / Från Näs;10.00;;Från Ås;11.05 / Till Ekö;10.12;;Till Ekö;11.26"
        " / Från Ekö;10.14;;Från Ekö;11.28 / Till Ås;10.35;;Till Näs;11.40",
        BOTH_STAND,
    ),
    "from and to in a column": (
        ";;1 / Från;Näs;10.00 / Till;Ekö;10.12 / Från;Ekö;10.14 / Till;Ås;10.35",
        {"1": STANDS},
    ),
    "stacked with no headings": (
        ";1 / Näs;10.00 / Ekö;10.12 / Ås;10.35 / / ;2 / Ås;11.05 / Ekö;11.28 / Näs;11.40",
        BOTH,
    ),
    "stacked with no gap": (
        "Mot Ås;1 / Näs;10.00 / Ekö;10.12 / Ås;10.35 / Mot Näs;2 / Ås;11.05 / Ekö;11.28 / Näs;11.40",
        BOTH,
    ),
    "numbers in titles": (
        "Tåg 1 / Station;Ank;Avg / Näs;;10.00 / Ekö;10.12;10.14 / Ås;10.35 / / Tåg 2 / Station;Ank;Avg / Ås;;11.05"
        " / Ekö;11.26;11.28 / Näs;11.40",
        BOTH_STAND,
    ),
    "two columns a train, one upwards": (
        "Station;Tåg 1;;Tåg 2; / ;Ank;Avg;Ank;Avg / Näs;;10.00;11.40; / Ekö;10.12;14;26;28 / Ås;35;;;11.05",
        BOTH_STAND,
    ),
    "labels in the numbers": (
        "Station;1 ank;1 avg / Näs;;10.00 / Ekö;10.12;10.14 / Ås;10.35;",
        {"1": STANDS},
    ),
    "two times in a cell": ("Station;1 / Näs;10.00 / Ekö;10.12-10.14 / Ås;10.35", {"1": STANDS}),
    "stations in the middle": (
        "1;;Station;;2 / 10.00;avg;Näs;ank;11.40 / 10.12;ank;Ekö;avg;11.28 / 10.14;avg;Ekö;ank;11.26"
        " / 10.35;ank;Ås;avg;11.05",
        BOTH_STAND,
    ),
    "stations on both edges": (";1;2; / Näs;10.00;11.40;Näs / Ekö;10.12;11.28;Ekö / Ås;10.35;11.05;Ås", BOTH),
    "trains down": ("Sommar / Tåg;Näs;Ekö;Ås / 1;10.00;10.12;10.35 / 2;11.40;11.28;11.05", BOTH),
    "trains down, stacked": ("Tåg;Näs;Ekö;Ås / 1;10.00;12;35 / / Tåg;Ås;Ekö;Näs / 2;11.05;28;40", BOTH),
    "trains down, with labels": (
        "Tåg;Dagar;Näs;Ekö;;Ås / ;;avg;ank;avg;ank / 1;L;10.00;10.12;10.14;10.35 / 2;S;11.40;11.26;11.28;11.05",
        BOTH_STAND,
    ),
    "trains down, labels in the names": (
        ";Från Näs;Ekö ank;Ekö avg;Till Ås / Tåg 1;10.00;10.12;10.14;10.35",
        {"1": STANDS},
    ),
    "trains down, side by side": (
        "Tåg;Näs;Ekö;Ås;;Tåg;Ås;Ekö;Näs / 1;10.00;10.12;10.35;;2;11.05;11.28;11.40",
        BOTH,
    ),
    "minutes only, both ways": ("Station;1;2 / Näs;10.00;40 / Ekö;12;28 / Ås;35;11.05", BOTH),
    "minutes over the hour": ("Station;1 / Näs;23.40 / Ekö;.52 / Ås;05", {"1": "Näs 23:40, Ekö 23:52, Ås 24:05"}),
    "minutes in a list": ("Tåg;Station;Ank;Avg / 1;Näs;;10.00 / 1;Ekö;12;14 / 1;Ås;35;", {"1": STANDS}),
    "lists side by side": (
        "Tåg;Station;Tid;;Tåg;Station;Tid / 1;Näs;10.00;;2;Ås;11.05 / 1;Ekö;10.12;;2;Ekö;11.28"
        " / 1;Ås;10.35;;2;Näs;11.40",
        BOTH,
    ),
    "one number twice": (
        "Tåg;Station;Ank;Avg / 1;Näs;;10.00 / 1;Ekö;10.12; / 1;Ås;;10.40 / 1;Ekö;10.55;",
        {"1": "Näs 10:00, Ekö 10:12", "1 (2)": "Ås 10:40, Ekö 10:55"},
    ),
    "other rows": (
        "Station;1 / Näs;10.00 / Möter tåg;2 / Ekö;10.12 / Övre banan / Ås;10.35 / Restid;0.35 / Sittplatser;48",
        {"1": UP},
    ),
    "four digits": ("Tåg;1001;1002 / Näs;1000;1140 / Ekö;1012;1128 / Ås;1035;1105", {"1001": UP, "1002": DOWN}),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_is_read(name):
    sheet, wanted = LAYOUTS[name]
    reading = poster(sheet)
    assert routes(reading) == wanted
    assert sections(reading) == {"Ekö-Näs", "Ekö-Ås"}
    assert ("not read" in said(reading)) == (name == "other rows")


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_title_a_margin_and_a_legend_change_no_times(name):
    sheet, wanted = LAYOUTS[name]
    rows = ["Ekö järnväg", "Lördagar 2027", "", *sheet.split(" /"), "", "x = Stannar vid behov"]
    reading = poster(" /".join(f";{row.strip()}" for row in rows))
    assert routes(reading) == wanted
    assert june(reading)[0] == [5, 12, 19, 26]


SATURDAYS, SUNDAYS = [5, 12, 19, 26], [6, 13, 20, 27]
DAYS = {
    "titles": (
        f"Tidtabell lördagar / ;1;3 / {BODY} / / Söndagstrafik / ;1;3 / {BODY}",
        [SATURDAYS] * 2 + [SUNDAYS] * 2,
    ),
    "a title over both directions": (
        "Lördagar / Tåg;1;;Tåg;2 / Näs;10.00;;Ås;11.00 / Ås;10.35;;Näs;11.35 / / Söndagar / Tåg;1;;Tåg;2"
        " / Näs;10.00;;Ås;11.00 / Ås;10.35;;Näs;11.35",
        [SATURDAYS] * 2 + [SUNDAYS] * 2,
    ),
    "an unlabelled row": (f"Station;1;3 / ;L;Sön / {BODY}", [SATURDAYS, SUNDAYS]),
    "a heading over some trains": (f";Lördagar;Söndagar / Station;1;3 / {BODY}", [SATURDAYS, SUNDAYS]),
    "beside the number": (f"Station;1 (lör);Tåg 3 söndagar / {BODY}", [SATURDAYS, SUNDAYS]),
    "a period in the title": (f"Gäller 10/6–20/6 2027 / Tåg;1;3 / Går;L;S / {BODY}", [[12, 19], [13, 20]]),
    "dates without a year": (
        f"År 2027 / Tåg;1;3 / Går;5, 12 och 20 juni;sön 10-27/6 / {BODY}",
        [[5, 12, 20], SUNDAYS[1:]],
    ),
    "one day": (f"Ångtågsdag lördag 12 juni 2027 / Tåg;1;3 / {BODY}", [[12], [12]]),
    "the day it was printed": (f"Söndagar;;Utskriven 2027-06-01 / Tåg;1;3 / {BODY}", [SUNDAYS] * 2),
    "a footnote": (
        f"Lördagar och söndagar / Tåg;1 b;3 c / {BODY} / b) Går endast lördagar / c) Går ej lördagar",
        [SATURDAYS, SUNDAYS],
    ),
    "letters in a legend": (f"2027 / Tåg;1;3 / Går;E;L / {BODY} / / E = 5/6, 13/6 / L = 20 juni", [[5, 13], [20]]),
    "colours under the table": (
        f"2027 / Tåg;1;3 / ;Gul;Gul, Blå / {BODY} / / Gul;5/6;12/6 / Blå;6/6",
        [[5, 12], [5, 6, 12]],
    ),
    "types that share a date": (f"2027 / Tåg;1;3 / Går;A;B / {BODY} / / A = 5/6, 6/6 / B = 6/6", [[5, 6], [6]]),
    "titles in a list": (
        "Lördagar / Tåg;Station;Tid / 1;Näs;9.00 / 1;Ås;9.30 / Söndagar / 1;Näs;10.00 / 1;Ås;10.30",
        [SATURDAYS, SUNDAYS],
    ),
}


@pytest.mark.parametrize("name", DAYS)
def test_days_are_found(name):
    sheet, wanted = DAYS[name]
    reading = poster(sheet)
    assert june(reading) == wanted
    assert {station.code for station in reading.document.stations} == {"Näs", "Ås"}


CALENDARS = {
    "dates and codes": "Datum;Tidtabell / 2027-06-05;Gul / 2027-06-06;Grön / 2027-06-12;Gul",
    "with weekdays": "Trafikkalender 2027 / Dag;Datum;Trafik / lör;5/6;Gul / sön;6/6;Grön / lör;12/6;Gul",
    "codes and dates": "Säsong 2027 / Dagtyp;Datum / Gul;5 och 12 juni / Grön;6/6",
    "codes over dates": "Gul;Grön / 2027-06-05;2027-06-06 / 2027-06-12",
    "months": "2027;4;5;6;7;12 / Juni;;Gul;Grön;;Gul",
    "months across": "2027;Maj;Juni / 5;;Gul / 6;;Grön / 12;;Gul",
}


@pytest.mark.parametrize("name", CALENDARS)
def test_a_calendar_sheet_gives_day_types(name):
    table = "Tåg;1 / Näs;10.00 / Ås;10.35"
    reading = workbook({"Gul tidtabell": table, "Blad2": f"Grön dag / {table}", "Kalender": CALENDARS[name]})
    assert [train.days for train in reading.document.trains] == ["Gul", "Grön"]
    assert june(reading) == [[5, 12], [6]]


def test_a_signature_may_look_like_a_heading():
    names = ["Nr", "Åb", "Km", "Fr", "Typ", "Sign"]
    reading = poster("Station;1" + "".join(f" / {name};10.{minute}5" for minute, name in enumerate(names)))
    assert [call.station for call in reading.document.trains[0].calls] == names


def test_merged_cells_hold_for_all_that_they_cover():
    reading = workbook(
        {
            "Söndag": "Tåg;1;;3; / ;Ångtåg;;; / ;ank;avg;ank;avg / Näs;;10.00;;12.00 / Ekö;10.12;;12.12;12.14 / Ås;10.35;;12.35"
        },
        merged=["B1:C1", "D1:E1", "B2:E2", "B5:C5"],
    )
    assert [(t.number, t.traction) for t in reading.document.trains] == [("1", "steam"), ("3", "steam")]
    assert reading.document.trains[0].calls[1].departure == "10:12"
    assert june(reading) == [SUNDAYS] * 2


@pytest.mark.parametrize(
    "head", [";Ångtåg;Rälsbuss / Tåg;1;3", "Station;Ångtåg 1;Rälsbuss 3", "Ångtåg / ;1;3 / ;;Rälsbuss"]
)
def test_traction_is_found(head):
    trains = poster(f"{head} / {BODY}").document.trains
    assert [(train.number, train.traction) for train in trains] == [("1", "steam"), ("3", "railcar")]


def test_signs_letters_and_halts():
    reading = poster(
        "Km;Station;1;3 / 0;Näs;p 10.00;12.00 R / 1;Hult hpl;×;12.04x / 4;Ekö;⊗10.12;○ 12.12 / 6;Mo (hållplats);10.20 b;(12.20)"
        " / 9;Ås;10.35a;12.35* / / Teckenförklaring / R = Servering, kaffe / b;Stannar vid behov"
    )
    document = reading.document
    assert [[(c.stop, c.notes) for c in train.calls] for train in document.trains] == [
        [("pick_up", None), ("request", None), ("fixed", None), ("request", None), ("set_down", None)],
        [(None, ["R"]), ("request", None), ("technical", None), ("pass", None), (None, ["*"])],
    ]
    assert document.footnotes == {"R": "Servering, kaffe"}
    assert [(s.code, s.staffed) for s in document.stations if s.halt] == [("Hult", False), ("Mo", False)]
    assert "estimated as 10:03" in said(reading) and "* is not explained" in said(reading)
    assert "not read" not in said(reading)


def test_a_legend_outranks_the_usual_meaning_and_each_table_has_its_own():
    table = "Tåg;{};  / Näs;10.00; / Ekö;10.12;a / Ås;10.35; / a = {}"
    document = poster(f"{table.format(1, 'Buss till Mo')} / / {table.format(3, 'Båt till Ö')}").document
    assert [document.footnotes[t.calls[1].notes[0]] for t in document.trains] == ["Buss till Mo", "Båt till Ö"]


@pytest.mark.parametrize(
    ("sheet", "remark"),
    [
        ("Km;Station;1 / 0;Näs;10.00 / 90;Ås;10.05", "90 km, in 5 minutes"),
        ("Station;1 / Näs;10.00 / Ekö;10.12 / Ås;16.35", "takes 383 minutes"),
        ("Km;Station;1 / 0;Näs;10.00 / 9;Ås;10.20 / 4;Ekö;10.30", "turns or jumps at Ås"),
        (f"Station;Km / Näs;0 / Mo;4 / / Tåg;1;3 / {BODY}", "Stations on no section: Mo"),
        ("Tåg;1 / Näs;9.00 / Ås;9.30 / / Tåg;2 / Aas;10.00 / Nes;10.30", "not connected"),
        ("Tåg;1 / Näs;9.00 / Ås;9.30;;Kiosk", "D3 “Kiosk”"),
        ("Tåg;Station;Tid / 1;Näs;9.00;;; / 1;Ås;9.30 / Tåg 1 har cykelvagn", "A4 “Tåg 1 har cykelvagn”"),
    ],
)
def test_what_looks_wrong_or_is_not_used_is_said(sheet, remark):
    assert remark in said(poster(sheet))


LIST = (
    "Resa;Var;In;Ut / 1;Näs;;10.00 / 1;Ekö;10.12;10.14 / 1;Ås;10.35; / 2;Ås;;11.05 / 2;Ekö;11.26;11.28 / 2;Näs;11.40;"
)


@pytest.mark.parametrize(
    ("sheet", "why"),
    [
        ("Tåg;1;3 / ;10.00;12.00 / ;10.35;12.35", "no row or column of stations"),
        ("Tåg;1 / Näs;10.00 / Ekö;4.12 / Mo;19.30 / Ås;8.35", "do not follow each other"),
        ("Tåg;1;3 / Näs;10.00;40 / Ås;10.35;55", "minutes and no hour"),
        (LIST, "looks like a list"),
        ("Tåg;Från;Avg;Till;Ank / 1;Näs;10.00;Ås;10.35 / 2;Ås;11.00;Näs;11.35", "looks like a list"),
    ],
)
def test_a_layout_that_is_not_understood_is_refused_with_its_cells(sheet, why):
    with pytest.raises(FormatError, match=why) as refusal:
        poster(sheet)
    assert refusal.value.sheets[0].cells[0][0][0] == sheet.split(";")[0]


def test_hints_mend_a_list_and_a_poster():
    roles = ["train", "station", "arrival", "departure"]
    hints = [Hint("", "column", at, role) for at, role in enumerate(roles)]
    assert routes(poster(LIST, hints=hints)) == routes(poster(LIST.split(" / ", 1)[1], hints=hints)) == BOTH_STAND
    sheet = "Vagn;7;8 / Resa;1;2 / Näs;10.00;11.40 / Ekö;10.12;11.28 / Ås;10.35;11.05 / Färjan;10.50;10.45"
    reading = poster(sheet, hints=[Hint("", "row", 1, "train"), Hint("", "row", 5, "ignored")])
    assert routes(reading) == BOTH
    assert reading.sheets[0].cells[5][0] == ("Färjan", "ignored")


def test_every_cell_has_its_role():
    (sheet,) = poster("Lördagar / / Km;Tåg;;1 / 0;Näs;avg;10.00 / 9;Ås;ank;10.35;Kiosk / R = Servering").sheets
    assert [" ".join(role or "-" for _, role in row) for row in sheet.cells] == [
        "days - - - -",
        "- - - - -",
        "label label - train -",
        "km station label departure -",
        "km station label arrival unused",
        "footnote - - - -",
    ]


def test_any_jumble_of_cells_and_hints_is_read_or_refused():
    sheets = [sheet for sheet, _ in (*LAYOUTS.values(), *DAYS.values())]
    words = [word for sheet in sheets for word in lines(sheet).replace("\n", ";").split(";")] + ["²", "x", "Spår"]
    outcomes = set()
    for seed in range(300):
        chance = random.Random(seed)
        rows = [line.split(";") for line in lines(chance.choice(sheets)).split("\n")]
        for row in chance.choices(rows, k=3):
            row[chance.randrange(len(row))] = chance.choice(words)
        axes = chance.choices(["row", "column"], k=seed % 3)
        hints = [Hint("", axis, chance.randrange(-1, 6), chance.choice(HINTABLE)) for axis in axes]
        try:
            outcomes.add(bool(read("\n".join(map(";".join, rows)), hints=hints).sheets))
        except FormatError as error:
            outcomes.add("refused" if error.sheets else False)
    assert outcomes == {True, "refused"}


@pytest.mark.parametrize(("write", "language"), [(table_csv, "sv"), (table_csv, "en"), (table_xlsx, "sv")])
def test_an_export_carries_a_whole_season(write, language):
    stops = ["set_down", "pick_up", "fixed", "technical"]
    calls = [{"station": "B", "arrival": f"10:1{n}", "departure": f"10:1{n}", "stop": s} for n, s in enumerate(stops)]
    hours = [{"days": "E", "from": "09:00", "to": "12:00"}, {"days": "Gul", "from": "22:00", "to": "25:00"}]
    before = parse_document(
        {
            "format": 1,
            "slug": "prov",
            "name": "Prov",
            "language": language,
            "day_types": [
                {"code": "E", "days": "2027-06-05, 2027-06-12", "name": "Ångdag", "colour": "#112233"},
                {"code": "Gul", "days": "S 2027-06-01..2027-08-31"},
            ],
            "footnotes": {"a": "Stannar vid behov", "*": "=Servering;\nkaffe", "1": "Går ej 5/6"},
            "stations": [{"code": "A", "staffed_hours": hours}, {"code": "B", "name": "Berg hpl", "halt": True}],
            "sections": [{"from": "A", "to": "B"}],
            "trains": [
                {"number": "1", "days": "E Gul", "key": "007", "notes": ["a", "1"]}
                | {"calls": [{"station": "A", "departure": "10:00", "notes": ["*"]}, *calls]}
            ],
        }
    )
    after = read(write(before)).document
    for part in ("day_types", "footnotes", "stations", "sections", "trains"):
        assert getattr(after, part) == getattr(before, part)
