"""From a poster with two day types and a calendar, with one upload, to a printed Saturday and a train reported in."""

import datetime as dt
import io
from types import SimpleNamespace

from playwright.sync_api import expect
from pypdf import PdfReader
from xlsxwriter import Workbook

from tests.support.pages import DESK, PHONE, inaccessible, tap, too_wide
from tests.support.railway import DAY, Person, ok

# Björke is misspelled on the way back, 19 no longer runs, and the last row is no station.
YELLOW = """Gul tidtabell

Tåg;1;19;;Tåg;2
;Ånglok;Rälsbuss;;;Ånglok
Från Alvik;10.00;15.00;;Från Dunker;11.00
Björke;10.12;15.10;;Carlsro;11.13
Carlsro;10.22;15.18;;Biörke;11.23
Till Dunker;10.35;15.30;;Till Alvik;11.35
Kaffe serveras;10.40;15.35"""
GREEN = """Grön tidtabell

Tåg;21;;Tåg;22
;Rälsbuss;;;Rälsbuss
Från Alvik;12.00;;Från Dunker;13.00
Björke;12.10;;Carlsro;13.12
Carlsro;12.18;;Björke;13.20
Till Dunker;12.30;;Till Alvik;13.30"""


def poster():
    with Workbook(file := io.BytesIO(), {"default_date_format": "yyyy-mm-dd"}) as book:
        for name, text in (("Gul", YELLOW), ("Grön", GREEN)):
            sheet, (title, *rows) = book.add_worksheet(name), text.split("\n")
            sheet.merge_range("A1:E1", title)
            for index, row in enumerate(rows, 1):
                sheet.write_row(index, 0, row.split(";"))
        calendar = book.add_worksheet("Kalender")
        calendar.write_row(0, 0, ["Datum", "Tidtabell"])
        for index, (day, colour) in enumerate([(5, "Gul"), (6, "Grön"), (12, "Gul"), (13, "Grön")], 1):
            calendar.write_row(index, 0, [dt.date(2027, 6, day), colour])
    return {"name": "Affisch slutlig v3.xlsx", "mimeType": "application/octet-stream", "buffer": file.getvalue()}


def test_from_a_poster_to_a_printed_saturday_and_a_train_reported_in(server, served_railway, visit):
    # An administrator of this test's own, whom another railway gives a password.
    other, token = served_railway(), server.token("affischör", "--admin")
    ok(other.admin.post("staff/", {"username": "affischör", "roles": ["viewer"]}))
    page, uploads = visit(other, Person(server.http, "", "affischör", token), size=DESK), []
    page.on("request", lambda sent: "multipart" in sent.headers.get("content-type", "") and uploads.append(sent.url))
    page.goto("/imports/")
    page.locator("[type=file]").set_input_files(poster())

    def cell(text):
        return page.locator(".cells td", has_text=text)

    expect(cell("Från Alvik")).to_contain_text("Station")
    expect(page.locator("#signs")).to_contain_text("Grön")
    page.get_by_label("Banans namn").fill("Dunkerbanan")
    page.get_by_label("Kortnamn i webbadressen").fill("dunkerbanan")
    page.get_by_label("Klocka").select_option("own")
    page.get_by_label("Björke hållplats").check()
    page.get_by_label("Tåg 19").uncheck()
    tap(page, "Rad 9")
    tap(page, "Hoppas över")
    expect(cell("Kaffe serveras")).to_contain_text("Hoppas över")
    page.get_by_label("Det som filen kallar").select_option(label="Biörke")
    page.get_by_label("är samma station som").select_option(label="Björke")
    tap(page, "Slå ihop")
    expect(page.locator("#merging")).to_contain_text("Biörke = Björke")
    expect(page.locator("#changes")).to_contain_text("4 stationer, 3 sträckor och 4 tåg")
    tap(page, "Grön: 2 tåg")
    expect(page.get_by_label("Dag i grafen")).to_have_value("2027-06-06")
    assert (too_wide(page), inaccessible(page)) == ([], [])
    page.get_by_label("Carlsro bevakad").uncheck()
    tap(page, "Lägg upp banan")
    page.wait_for_url("**/r/dunkerbanan/office/**")

    page.goto(f"/r/dunkerbanan/print/?date={DAY}")
    form = page.locator("form[action$='print/timetable/']")
    address = form.evaluate("form => `${form.action}?${new URLSearchParams(new FormData(form))}`")
    printed = " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.request.get(address).body())).pages)
    times = printed.replace(":", ".")
    assert [time for time in ("10.00", "11.00", "12.00", "13.00", "15.00") if time in times] == ["10.00", "11.00"]
    assert "Björke" in printed

    manager = Person(server.http, "/api/v1/railways/dunkerbanan/", "affischör", token)
    ok(manager.post("clock/", {"time": f"{DAY}T09:58", "rate": 0}))
    ok(manager.post("staff/", {"username": "dunker", "roles": ["station_master"]}))
    made = SimpleNamespace(slug="dunkerbanan", admin=manager)
    dunker = visit(made, SimpleNamespace(name="dunker"), "terminal/", PHONE)
    tap(dunker, "Dunker")
    page.goto("/r/dunkerbanan/terminal/")
    tap(page, "Alvik")
    tap(page, "Klart för tåg 1 till Dunker?")
    tap(dunker, "Klart för tåg 1 till Dunker")
    tap(page, "Tåg 1 ut")
    assert tap(dunker, "Tåg 1 in i Dunker").json()["state"] == "in"
    assert len(uploads) == 1
