"""Timetables, train lists and the graph, for a day and for a plan."""

import datetime as dt
import math
from itertools import combinations

from bilingual import Text
from dispatch.models.railways import Railway
from dispatch.printing import timetables
from dispatch.printing.editions import DayEdition
from dispatch.printing.graph import graph_sheets
from dispatch.printing.lettering import extent
from dispatch.printing.sheets import Column, bold, table
from dispatch.selectors.live import Live
from tests.support.railway import DAY, ONE, THREE, TWO, line, ok, train

EXTRA = train("92", "D 11:45, C 12:00-12:01, B 12:14-12:20, A 12:35", kind="extra")


def test_a_timetable_shows_the_meet_where_orders_have_put_it(railway, pdf):
    r = railway()
    assert "Björke 15 20 Möter 2 ◄" in pdf(r, "print/timetable/", train="1")
    ok(r.move("2", "1", "C"))
    pending = pdf(r, "print/timetable/", train="1")
    assert "Björke 15 20 Möter 2" in pending
    assert "till Carlsro är inte verkställd" in pending
    r.sign_all()
    moved = pdf(r, "print/timetable/", "en", train="1", date=DAY)
    assert "Carlsro 09:35 09:36 Meets 2" in moved
    assert "09:20 Meets" not in moved
    assert "S9 no." in moved
    assert "● Unstaffed for the train" in moved


def test_a_train_list_has_extras_in_red_once_they_are_ordered(railway, pdf):
    r = railway(ONE, TWO, THREE, EXTRA, unstaffed="C")
    assert "Inte anordnat denna dag" in pdf(r, "print/timetable/", train="92")
    assert "92 Dunker" not in pdf(r, "print/train-list/", station="B")
    ok(r.order("S5", action="run", train="92"))
    ok(r.order("S5", action="cancel", train="1"))
    r.sign_all()
    sheet = pdf(r, "print/train-list/", station="B")
    assert "1 Alvik 09:00 09:15 09:20 Dunker 09:50 Inställt" in sheet
    assert "92 Dunker 11:45 12:14 12:20 Alvik 12:35 3" in sheet, "from the nearest staffed station"
    assert "3 Alvik 12:00 12:15 12:16 Dunker 12:47 92" in sheet
    assert {"92", "12:14"} <= sheet.red()
    assert not {"3", "12:15"} & sheet.red()


def test_last_nights_train_is_in_the_mornings_list(railway, pdf):
    r = railway(train("7", "A 23:40, B 23:55-23:56, C 24:10-24:12, D 24:30", days="F"))
    assert "7 Björke 23:56 −1 00:10 00:12 Dunker 00:30" in pdf(r, "print/train-list/", station="C")
    assert "23:55" not in pdf(r, "print/train-list/", station="B")


def test_a_draft_book_is_stamped_and_has_the_meets_of_every_day(railway, pdf):
    r = railway(ONE, {**TWO, "days": "S"}, train("10", "A 14:00, B 14:15"))
    plans = Railway.objects.get(slug=r.slug).plans
    plans.update(published_at=None, name="Sommar #1")
    book = pdf(r, "print/timetable/", plan=plans.get().pk)
    assert len(book.pages) == 4
    assert all("UTKAST" in text and "Sommar#1" in text for text in book.texts)
    assert "Möter2(S)" in book.texts[1], "train 1 first runs on a Saturday, when train 2 does not"
    assert "Tåg10Alvik–Björke" in book.texts[3]
    assert "UTKAST" in pdf(r, "print/graph/", plan=plans.get().pk)
    assert r.tsm.get("print/timetable/", plan=plans.get().pk).status_code == 404


def test_a_plans_book_is_as_its_timetable_orders_have_left_it(railway, pdf):
    r = railway(ONE, EXTRA)
    plan = r.tl.all("plans/")[0]["id"]

    def order(action, **body):
        ok(r.tl.post(f"plans/{plan}/timetable-orders/", {"action": action, "effective": "2027-07-01", **body}))

    order("add_train", train=train("77", "A 20:00, B 20:15"))
    order("remove_train", timetable=r.tl.all(f"plans/{plan}/trains/")[-1]["id"])
    for start in ("2", "4"):
        order("add_possession", start=start, end="5", days="Ti", **{"from": "A", "to": "B"})
    order("remove_possession", index=0)
    book = pdf(r, "print/timetable/", "en", plan=plan)
    assert "Train 77" not in book, "taken away before its first day"
    assert "12.35 Daily. Runs on order only" in book
    assert "Days Work Alvik–Björke 4.00–5.00 [2]" in book and "[2] Ti utom" in book and "[1]" not in book
    assert "Applies from 2027-07-01" in pdf(r, f"orders/{r.orders()[0]['id']}/pdf/", "en")


def test_a_thick_book_comes_in_volumes(railway, pdf, monkeypatch):
    monkeypatch.setattr(timetables, "ROWS_TO_A_VOLUME", 18)
    r = railway()
    assert "volumes, 1–2" in r.tl.get("print/timetable/").json()["detail"]
    assert "Del 2: 3–3" in r.page(r.tl, "print/").text
    second = pdf(r, "print/timetable/", volume=2)
    assert "del 2 av 2" in second
    assert [text[:1] for text in second.texts[1:]] == ["3"]


def test_a_keeper_gets_the_time_at_the_crossing_and_the_possessions(railway, pdf):
    document = line()
    document["sections"][0]["crossings"] = [{"name": "Kyrkvägen", "km": 2, "kind": "keeper", "keeper": "vakt"}]
    r = railway(document=document)
    r.granted("work", "A", "B", "10:30", "11:30")
    sheet = pdf(r, "print/keeper-list/", keeper="vakt")
    assert "Kyrkvägen" in sheet
    assert "08:58 09:03 1 Alvik 09:00 Björke 09:15 09:27 09:32 2 Björke 09:21 Alvik 09:36 10:30–11:30 Bandisp." in sheet
    assert "Mottagen av" in sheet


def test_a_long_train_number_widens_its_column():
    def width(number):
        return table([Column(Text("Tåg", "Train"), 18, widest=34)], [[bold(number)]])["columns"][0]["width"]

    assert width("1") == 18 < width("GT OBAS 8701") < width("W" * 40) == 34


def test_the_graph_has_each_line_and_its_possessions(railway, pdf):
    r = railway(ONE, TWO, THREE, train("55", "B 10:00, E 10:20"), sections="AB BC CD BE")
    r.granted("work", "C", "D", "10:30", "11:30")
    graph = pdf(r, "print/graph/", hours=3)
    assert graph.size() == (297, 210)
    assert [text[:5] for text in graph.texts] == ["08–11", "11–14", "09–15"], "the short line has two to a page"
    assert "A-arbete,tsm" in graph.texts[0]
    assert ["Ekeby" in text for text in graph.texts] == [True, True, False]
    assert "Alvik–Björke" in graph.texts[2]


def corners(label):
    width, height = extent(label["words"], label["size"])
    cos, sin = math.cos(math.radians(label["angle"])), math.sin(math.radians(label["angle"]))
    offsets = [(a * width / 2, b * height / 2) for a in (-1, 1) for b in (-1, 1)]
    return [(label["x"] + a * cos - b * sin, label["y"] + a * sin + b * cos) for a, b in offsets]


def overlap(first, second):
    for angle in (math.radians(label["angle"] + turn) for label in (first, second) for turn in (0, 90)):
        a, b = ([x * math.cos(angle) + y * math.sin(angle) for x, y in corners(each)] for each in (first, second))
        if max(a) <= min(b) or max(b) <= min(a):
            return False
    return True


def test_a_hundred_trains_all_get_numbers_that_do_not_overlap(railway):
    def shuttle(n):
        times = (360 + 2 * n + 9 * step for step in range(4))
        calls = zip("ABCD" if n % 2 else "DCBA", times, strict=True)
        return train(str(1000 + n), ", ".join(f"{code} {time // 60:02}:{time % 60:02}" for code, time in calls))

    r = railway(*map(shuttle, range(100)))
    edition = DayEdition(Live(Railway.objects.get(slug=r.slug)), dt.date.fromisoformat(DAY))
    seen = set()
    for drawing in (block for sheet in graph_sheets(edition) for block in sheet.blocks if block["kind"] == "drawing"):
        labels = [shape for shape in drawing["shapes"] if shape["shape"] == "text"]
        seen |= {label["words"] for label in labels}
        near = (pair for pair in combinations(labels, 2) if abs(pair[0]["x"] - pair[1]["x"]) < 15)
        assert not [pair for pair in near if overlap(*pair)]
    assert {str(1000 + n) for n in range(100)} <= seen
