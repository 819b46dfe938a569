"""A season on paper: the signs that crews know, day types, and the timetable for travellers."""

import datetime as dt

import pytest

from dispatch.printing.calendar import in_months
from tests.support.railway import DAY, line, ok, train

SUNDAY = "2027-06-06"


@pytest.fixture
def season(railway):
    one = train("1", "A 09:00, B 09:15-09:20, C 09:35, D 09:50, E 10:05", days="Gul, Röd", traction="steam")
    one |= {"speed": 40, "brake_group": "P", "brake_percentage": 23, "key": "K7", "notes": ["k"], "remark": "Kol tas"}
    one["calls"][2] |= {"stop": "set_down", "notes": ["b"]}
    one["calls"][3] |= {"stop": "pass"}
    two = train("2", "E 08:30, D 08:45-08:47, C 09:00, B 09:16-09:21, A 09:36", days="Gul")
    two["calls"][1]["stop"], two["calls"][2]["stop"] = "technical", "fixed"
    odd_days = "2027-07-05, 2027-07-07, 2027-07-09"
    document = line(
        one,
        two,
        train("71", "A 14:00, B 14:15", days="Gul", category="goods"),
        train("73", "A 15:00, B 15:15", days="Gul", kind="extra"),
        train("5", "A 16:00, B 16:15", days=odd_days),
        sections="AB BC CD DE",
        unstaffed="BCD",
        day_types=[{"code": "Gul", "days": f"{DAY}, 2027-06-12"}, {"code": "Röd", "name": "Söndag", "days": SUNDAY}],
        footnotes={"b": "Kort plattform", "k": "Kafévagn #1", "z": "Oanvänd"},
        standing_possessions=[
            {
                "from": "A",
                "to": "B",
                "start": "09:01",
                "end": "09:19",
                "kind": "vehicles",
                "behind": "1",
                "days": "Röd",
            },
            {"from": "D", "to": "E", "start": "23:00", "end": "27:00", "kind": "trolley", "days": "Gul"},
        ],
    )
    document["stations"][1]["staffed_hours"] = [{"days": "Gul", "from": "09:00", "to": "17:00"}]
    document["stations"][2] |= {"halt": True, "tracks": []}
    document["stations"][4]["staffed_hours"] = [{"days": "Dagl", "from": "10:00", "to": "17:00"}]
    r = railway(document=document, start="07:00")
    r.plan = r.tl.all("plans/")[0]["id"]
    return r


def test_a_working_timetable_has_the_form_and_the_signs_that_crews_know(season, pdf):
    sheet = pdf(season, "print/timetable/", train="1", date=DAY)
    assert all(words in sheet for words in ("2027-06-05, Gul", "Bromsgrupp P", "Bromstal 23", "Medför nyckel K7"))
    assert "9.00" in sheet and "Björke 15 20 Möter 2" in sheet, "staffed by its hours, and the hour is left out"
    assert "Carlsro a 35 b)" in sheet and "Dunker ● 50" in sheet and "Ekeby 10.05" in sheet
    assert "b) Kort plattform k) Kafévagn #1" in sheet and "Oanvänd" not in sheet
    assert "Följer efter" not in sheet
    sunday = pdf(season, "print/timetable/", train="1", day_type="röd")
    assert "Björke ● 15 20" in sunday and "Möter" not in sunday
    assert "Alvik–Björke 9.01–9.19 Går endast på order" in sunday
    page = season.page(season.tl, "timetable/", train="1", date=SUNDAY).text
    assert all(words in page for words in ("<i>Carlsro</i>", "Kort plattform", "09:01–09:19"))


def test_a_plan_is_printed_whole_or_by_day_type_with_its_dates_once(season, pdf):
    book = pdf(season, "print/timetable/", plan=season.plan)
    assert book.text.count("5,12juni2027") == book.text.count("2027-07-07") == 1
    assert "Möter 2 (Gul)" in book and "Obevakad (Röd)" in book
    assert "Ekeby ● 8.30" in book and "Dunker ● ○ 45 47" in book and "Carlsro ⊗ 9.00" in book
    for path in ("print/train-list/", "print/graph/"):
        sunday = pdf(season, path, plan=season.plan, day_type="Röd")
        assert "Röd (Söndag) 6 juni 2027" in sunday and "71" not in sunday
    refusal = season.tl.get("print/graph/", day_type="Blå")
    assert refusal.status_code == 400 and "Gul, Röd" in refusal.json()["detail"]
    page = season.page(season.tl, "print/", plan=season.plan, day_type="Röd").text
    assert f"print/travellers/?plan={season.plan}&amp;day_type=R%C3%B6d" in page and 'value="71"' not in page
    season.clock("2027-09-01T08:00")
    assert "Möter 2" in pdf(season, "print/timetable/", train="1", day_type="Gul"), "a season that is over"


def test_travellers_see_only_what_is_for_them(season, pdf):
    poster = pdf(season, "print/travellers/")
    calendar, yellow, red, other = poster.texts
    assert "Juni2027" in calendar and "5Gul6Röd7" in calendar
    assert "Alvik–Ekeby" in yellow and "Ekeby–Alvik" in yellow and "Ekeby–Alvik" not in red
    assert "BjörkeAnk.9.15BjörkeAvg.9.20Carlsroa9.35b)EkebyAnk.10.05" in yellow
    assert "16.00" in other and "16.00" not in yellow
    assert "Kafévagn" in poster and "bara för avstigande" in poster
    assert "Stannar inte" not in poster
    assert not [words for words in ("Dunker", "14.00", "15.00", "Kol tas", "K7", "●", "Möter") if words in poster]


def test_travellers_can_follow_a_train_onto_a_branch_and_back(railway, pdf):
    through = train("1", "A 09:00, B 09:15, E 09:30-09:40, B 09:55, C 10:10")
    r = railway(through, train("3", "B 11:00, D 11:30"), train("5", "A 12:00, B 12:15"), sections="AB BC CD BE")
    ok(r.order("S5", action="cancel", train="5"))
    poster = pdf(r, "print/travellers/", date=DAY)
    assert "Går till Carlsro 10.10" in poster and "Kommer från Alvik 9.00" in poster
    assert "|" in poster and "Stannar inte" in poster and "11.30" in poster and "12.00" not in poster


def test_an_order_has_the_stops_and_the_footnotes_in_words(season):
    extra = train("92", "A 18:00, B 18:15, C 18:30, D 18:45", key="K7", notes=["k"])
    extra["calls"][2] |= {"stop": "pick_up", "notes": ["b"]}
    text = ok(season.order("S4", train=extra))["text"]
    assert all(words in text for words in ("behovsuppehåll för påstigande", "Kort plattform", "Kafévagn", "nyckel K7"))


def test_the_graph_has_the_morning_of_a_night_possession(season, pdf):
    season.granted("work", "A", "B", "22:00", f"{SUNDAY}T05:00")
    morning = pdf(season, "print/graph/", date=SUNDAY)
    assert morning.texts[0].startswith("00–") and "A-arbete, tsm" in morning
    planned = pdf(season, "print/graph/", "en", date=SUNDAY, plan=season.plan)
    assert "rolley" in planned and "rolley" in pdf(season, "print/graph/", "en", date=SUNDAY, end=6)


def test_dates_are_listed_by_month():
    dates = [dt.date(2027, 12, day) for day in (4, 5, 24, 25, 26)] + [dt.date(2028, 1, 1), dt.date(2028, 2, 1)]
    assert in_months(dates).en.replace("\xa0", " ") == "4, 5, 24–26 December 2027; 1 January; 1 February 2028"
