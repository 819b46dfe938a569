"""Orders, the S3, the handover book, the journal and the situation, read back from the PDF."""

import csv
import datetime as dt
import html
import io
import re

from accounts.models import User
from bilingual import Text
from dispatch.models.railways import Railway
from dispatch.printing import pdf as press
from dispatch.printing.sheets import Column, Sheet, table
from dispatch.rules.orders import FORMS
from tests.support.railway import DAY, line, ok, train

MARKUP = '#kor <b>fet</b> $x^2$ *y* _z_ \\ ] // @ref "a" -- #read("/x")'


def test_an_s4_has_its_text_its_timetable_and_every_receipt(railway, pdf):
    r = railway()
    order = ok(r.order("S4", train=train("91", "A 14:00, C 14:30-14:35, D 14:50", brake_percentage=22)))
    at = {receipt.get("station") or "crew": receipt["id"] for receipt in order["receipts"]}
    ok(r.tl.post(f"receipts/{at['B']}/telephone/", {"received_by": "Åke Öst", "read_back": True}))
    r.clock("08:41")
    ok(r.at["A"].post(f"receipts/{at['crew']}/sign/", {"received_by": "Föraren"}))

    sheet = pdf(r, f"orders/{order['id']}/pdf/", "en")
    assert (sheet.size(), len(sheet.pages)) == ((210, 297), 1)
    assert order["text"] in sheet, "the stored Swedish text, to an English reader"
    assert "Temporary timetable no. 1" in sheet
    assert f"Björke {DAY} 08:30 By telephone. Read out by tl, read back by Åke Öst" in sheet
    assert f"Train 91 Alvik {DAY} 08:41 Föraren, handed over by" in sheet
    assert "Carlsro Dunker" in sheet, "nothing on the lines of those who have not signed"
    assert "16.0 8.0 15 Carlsro 14:30 14:35" in sheet
    assert "Brake percentage 22" in sheet


def test_every_form_prints_and_users_text_stays_text(railway, pdf):
    r = railway(document=line(name=MARKUP))
    row = Railway.objects.get(slug=r.slug)
    for form in FORMS:
        dates = {"date": DAY, "last_date": DAY, "issued_at": dt.datetime(2027, 6, 5, tzinfo=dt.UTC)}
        row.orders.create(form=form, number=77, text=f"{MARKUP}\n{form}\x07😀", issued_by="*TL*", **dates)
    sheets = pdf(r, "print/orders/", date=DAY)
    for (form, title), text in zip(FORMS.items(), sheets.texts[-len(FORMS) :], strict=True):
        assert sheets.squeezed(f"{'Anordnat tåg' if form == 'S5' else title.sv} nr 77") in text
        assert sheets.squeezed(MARKUP + form) in text
        assert "*TL*" in text


def test_an_order_is_marked_as_withdrawn_only_once_that_is_signed(railway, pdf):
    r = railway()
    order = ok(r.order("S11", train="3", text="Medför vagn 12."))
    r.sign_all()
    ok(r.tl.post(f"orders/{order['id']}/withdraw/", {"reason": "Fel tåg"}))
    waiting = pdf(r, f"orders/{order['id']}/pdf/")
    assert "Gäller tills S11 nr 2 är kvitterad" in waiting
    assert "ÅTERKALLAD" not in waiting
    r.sign_all()
    first, second = pdf(r, "print/orders/").texts[-2:]
    assert "ÅTERKALLAD" in first
    assert "ÅterkalladgenomS11nr2" in first
    assert "ÅterkallarS11nr1" in second
    assert "ÅTERKALLAD" not in second


def test_the_s3_and_the_handover_book_hold_only_the_stations_own(railway, pdf):
    r = railway()
    ok(r.order("S11", train="3", text="Medför vagn 12."))
    ok(r.order("S11", train="2", text="Lämna post i Björke."))
    ok(r.at["A"].post("journal/", {"text": "Växel 3 är trög", "station": "A"}))
    ok(r.at["D"].post("journal/", {"text": "Lyktan är släckt", "station": "D"}))
    r.send("1", "A", "B")
    s3, book = pdf(r, "print/s3/", station="A"), pdf(r, "print/handover-book/", station="A", date=DAY)
    assert "3 12:00 S11 nr 1" in s3
    for sheet in (s3, book):
        assert "Medför vagn 12." in sheet
        assert "Lämna post" not in sheet
    assert "Växel 3 är trög" in book
    assert "Lyktan" not in book
    assert "Tåg 1 ut" not in book
    assert "Tåg 1 Alvik–Björke: ute" in book


def test_the_journal_marks_struck_entries_and_simulated_staff(railway, pdf):
    r = railway()
    User.objects.filter(username=r.at["B"].name).update(simulated=True)
    wrong = ok(r.at["A"].post("journal/", {"text": "=1+1 " + MARKUP, "station": "A"}))
    ok(r.tl.post(f"journal/{wrong['seq']}/correct/", {"text": "Två"}))
    ok(r.at["B"].post("journal/", {"text": "Snöfall", "station": "B"}))
    sheet = pdf(r, "journal/pdf/", date=DAY)
    assert f"=1+1 {MARKUP} (struken)" in sheet
    assert f"(rättar nr {wrong['seq']})" in sheet
    assert f"Snöfall {r.at['B'].name} (simulerad)" in sheet
    assert r.journal()[-1]["hash"] in sheet
    part = pdf(r, "journal/pdf/", station="B")
    assert "endast Björke" in part
    assert "=1+1" not in part

    answer = r.tl.get("journal/csv/", date=DAY)
    rows = list(csv.DictReader(io.StringIO(answer.content.decode("utf-8-sig"))))
    assert [int(row["No."]) for row in rows] == [entry["seq"] for entry in r.tl.all("journal/", date=DAY)]
    assert [row["Entry"] for row in rows if row["Struck"]] == ["'=1+1 " + MARKUP]
    assert [row["Entry"] for row in rows if row["Simulated"]] == ["Snöfall"]
    assert answer["Content-Disposition"] == f'attachment; filename="{r.slug}-journal-{DAY}.csv"'


def test_the_situation_has_what_is_open_on_one_page(railway, pdf):
    r = railway()
    r.clock("08:45")
    r.run("2", "DC")
    r.clock("09:00")
    r.send("1", "A", "B")
    r.granted("work", "C", "D", "10:30", "11:30")
    sheet = pdf(r, "print/situation/")
    assert len(sheet.pages) == 1
    assert "1 Alvik–Björke ute 09:00 2 i Björke" in sheet
    assert "2 Carlsro 09:01 Alvik" in sheet
    assert "10:30–11:30, tsm, S1 nr 1 beviljad" in sheet
    assert re.search("S1nr1[^·]*Carlsro[^·]*Dunker", sheet.text)
    assert f"journalens nr {r.journal()[-1]['seq']}" in sheet


def test_a_cell_longer_than_a_page_loses_nothing(railway, pdf):
    r = railway()
    ok(r.tl.post("journal/", {"text": "\n".join(f"rad{n};" for n in range(150)) + "W" * 400 + "slut"}))
    sheet = pdf(r, "journal/pdf/", search="rad0")
    assert len(sheet.pages) >= 3
    assert all(f"rad{n};" in sheet for n in range(150))
    assert sheet.text.count("W") == 400


def test_a_file_name_is_safe_whatever_it_is_made_from(railway):
    row = Railway.objects.get(slug=railway().slug)
    sheet = Sheet("1", "Prov", [table([Column(Text("Vagn", "Wagon"))], [[12]])])
    answer = press.pdf_response(row, '../Tåg "1"\r\nX: y;東', [sheet])
    assert answer["Content-Disposition"] == f'inline; filename="{row.slug}-tag-1-x-y.pdf"'


def test_bad_choices_are_named(railway, monkeypatch):
    r, other = railway(), railway()
    foreign = ok(other.order("S11", train="3", text="Hemligt"))
    plan = Railway.objects.get(slug=other.slug).plans.get()
    assert r.tl.get(f"orders/{foreign['id']}/pdf/").status_code == 404
    assert r.tl.get("print/graph/", plan=plan.pk).status_code == 404
    assert r.tl.get("print/timetable/", train="404").status_code == 404
    monkeypatch.setattr(press, "MOST_CELLS", 5)
    for path, query, words in [
        ("print/s3/", {"station": "Q"}, "no station Q"),
        ("print/graph/", {"start": 12, "end": 10}, "after the start"),
        ("print/keeper-list/", {}, "nothing to print"),
        ("print/timetable/", {"volume": 2}, "volumes, 1–1"),
        ("journal/pdf/", {}, "too much"),
    ]:
        answer = r.tl.get(path, **query)
        assert answer.status_code == 400
        assert words in answer.json()["detail"]


def test_each_link_to_paper_leads_to_a_document(railway, monkeypatch):
    monkeypatch.setattr(press, "render", lambda template, data: b"%PDF")
    r = railway()
    order = ok(r.order("S11", train="3", text="Medför vagn 12."))
    plan = Railway.objects.get(slug=r.slug).plans.get()
    for who, path, query, expected in [
        (r.tl, "print/", {}, "print/situation/"),
        (r.tsm, "print/", {"plan": plan.pk}, f"print/train-list/?plan={plan.pk}&station=B"),
        (r.tl, "journal/", {"station": "A"}, f"journal/csv/?date={DAY}&station=A&train=&search="),
        (r.tl, "orders/", {}, f"print/orders/?date={DAY}"),
        (r.tl, "panel/order/", {"id": order["id"]}, f"orders/{order['id']}/pdf/"),
        (r.tl, "panel/train/", {"train": "1"}, f"print/timetable/?train=1&date={DAY}"),
        (r.tl, "panel/station/", {"code": "B"}, "print/s3/?station=B"),
    ]:
        links = [html.unescape(x) for x in re.findall(f'href="{r.base}([^"]+)"', r.page(who, path, **query).text)]
        assert expected in links
        assert {who.get(link).status_code for link in links} == {200}
    assert r.tl.get("print/graph/", date=DAY, line="", hours="", start="", end="").status_code == 200
