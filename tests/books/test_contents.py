"""What an order says, who signs it, and in whose words."""

import io

import pytest
from pypdf import PdfReader

from tests.books.steps import AB, BC, built, order
from tests.support.railway import ONE, THREE, TWO, ok, refused, train, warned

ENGINE = {"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24}
WAGON = {"kind": "goods", "axles": 2, "braked": True, "weight": 12, "brake_weight": 12}


def printed(response):
    assert response.status_code == 200
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages)


@pytest.mark.clause("sao-1968 29:11/line-speed")
def test_no_order_states_more_than_the_line_allows(railway):
    r = railway(document=built(each_section={"speed": 20}))
    assert "Sth 20 km/tim" in order(r, r.granted("vehicles", "A", "B", "10:00", "11:00")["order"])["text"]
    answers = [
        ok(r.order("S4", train=train("101", "A 14:00, B 14:30", speed=60))),
        ok(r.order("S10", cause="track", train="3", speed=60, place="km 4", **AB)),
        ok(r.order("S10", cause="brakes", train="3", speed=60)),
    ]
    assert all(
        warned(each) == {"too_fast"} and "20 km/tim" in each["text"] and "60" not in each["text"] for each in answers
    )
    assert ok(r.tl.post("restrictions/", {**AB, "speed": 60, "cause": "Slipers"}))["speed"] == 20


@pytest.mark.clause("saf-1915 42/extra-speed", "saf-1915 32/timetable", "saf-1915 9/reduced-brake-percentage")
def test_an_s4_under_saf_keeps_to_the_books_figures(railway):
    r = railway(document=built(each_section={"gradient": 16}, rulebook="saf-1915"))
    extra = train("101", "A 10:00, B 10:15")
    refused(r.order("S4", train=extra | {"speed": 45}), "too_fast")
    refused(r.order("S4", train=extra | {"axles": 62}, on_order=True), "too_many_axles")
    assert "romstal 26" in ok(r.order("S4", train=extra | {"speed": 40}, reduced=True))["text"]
    assert "too_few_brakes" in warned(ok(railway(THREE, rulebook="saf-1915").order("S4", train=extra)))


def test_an_s4_says_all_that_its_sheet_does_and_the_sheet_is_in_the_railways_language(railway):
    r = railway(THREE, unstaffed="B")
    more = {"brake_group": "P", "brake_percentage": 25, "locomotive": "Lok 7", "weight": 90, "length": 55}
    s4 = ok(r.order("S4", train=train("101", "A 10:00, B 10:15, C 10:30", category="goods", **more)))
    for words in ("Godståg", "bromsgrupp P", "bromstal 25", "Lok 7", "90 ton", "55 m", "obevakad"):
        assert words in s4["text"]
    assert "Orderns lydelse" in printed(r.tl.get(f"orders/{s4['id']}/pdf/"))
    ok(r.order("S5", action="cancel", train="3"))
    r.sign_all()
    ok(r.order("S5", action="run", train="3"))
    assert [each["title"] for each in r.orders("S5")] == ["Train cancelled", "Train ordered to run"]


def test_an_s1_has_the_telephone_and_its_sheet_when_it_began_and_ended(railway):
    r = railway(THREE, start="10:00")
    r.tsm = r.hire("tsm2", "supervisor", telephone="070-174 06 05")
    work = r.started("work", "A", "B", "10:00", "11:00")
    sheet = printed(r.tl.get(f"orders/{work['order']}/pdf/"))
    assert "070-174 06 05" in order(r, work["order"])["text"]
    assert f"Får börja {r.date} 10:00" in sheet and "Bandispositionen är avslutad" in sheet


@pytest.mark.clause("saf-1915 18/guard-and-driver", "saf-1915 39/guard-and-driver", "saf-1915 56:3/drivers-receipt")
def test_guard_and_driver_each_sign_for_a_timetable_and_an_andringsbesked(railway):
    r = railway(ONE, TWO, rulebook="saf-1915")
    s4 = ok(r.order("S4", train=train("101", "A 14:00, B 14:15")))
    r.sign(s4["id"], only=lambda receipt: receipt.get("post") != "driver")
    grant = ok(r.grant("101", "A", "B"))
    assert "(driver)" in refused(r.step(grant, "out"), "receipt_missing")["detail"]
    r.sign(s4["id"])
    ok(r.step(grant, "out"))
    r.sign(ok(r.move("2", "1", "C", guard="Ek", driver="Al"))["hold_order"])
    assert [each["post"] for each in r.orders("381h")[0]["receipts"]] == ["guard", "driver"]


def test_an_order_that_is_on_its_way_out_is_never_handed_over_unmarked(railway):
    r = railway(THREE, start="11:00")
    crew = r.crew("3")
    fault = ok(r.at["B"].post("crossing-faults/", {**BC, "crossing": "Storgatan"}))
    ok(r.at["B"].post(f"restrictions/{fault['id']}/guard/", {"guard": "Berg"}))
    old, new = r.at["A"].all("s3/", station="A")
    assert old["text"].startswith("Being replaced by S11 no. 1.") and new["text"].endswith("Ersätter S10 nr 1.")
    assert "Ersätts av S11 nr 1" in r.page(r.at["A"], "panel/s3/", station="A").text
    assert "Ersätts av S11 nr 1" in r.page(crew, "crew/").text


@pytest.mark.clause("sao-1968 37:3/formation", "saf-1915 35/no-banker")
def test_no_banker_against_the_saved_formation_or_the_book(railway):
    r, banker = railway(THREE), {**AB, "train": "3", "may_be_pushed": True}
    vehicles = [ENGINE, WAGON, WAGON, {"kind": "goods", "axles": 2, "weight": 20, "bar_coupled": True}]
    ok(
        r.tl.post(
            "formations/", {"train": "3", "speed": 40, "brake_group": "G", "brake_percentage": 20, "vehicles": vehicles}
        )
    )
    refused(r.tl.post("bankers/", banker), "banker_forbidden")
    assert (
        refused(railway(THREE, rulebook="saf-1915").tl.post("bankers/", banker), "banker_forbidden")["rule"]
        == "Säf 1915 § 35"
    )


@pytest.mark.clause("toj-1950 87/sign", "toj-1950 77/driver-first")
def test_a_place_unstaffed_for_railcars_is_marked_and_its_railcar_told_before_the_release(railway):
    stations = {"C": {"may_be_unstaffed": False}}
    r = railway(
        document=built(ONE, TWO | {"traction": "railcar"}, stations=stations, unstaffed="C", rulebook="toj-1950")
    )
    r.tl.headers["Accept-Language"] = "sv"
    sheets = [printed(r.tl.get("print/timetable/", train=number)).replace("\xa0", " ") for number in "12"]
    assert "Carlsro ●" in sheets[0] and "Carlsro ■" in sheets[1] and "Rälsbuss" in sheets[1]
    ok(r.staff("C").post("stations/C/staffing/", {"staffed": True}))
    r.sign(ok(r.move("2", "1", "C"))["hold_order"])
    assert r.orders("release") == []
    r.sign_all(only=lambda receipt: receipt.get("train") == "2")
    assert len(r.orders("release")) == 1


@pytest.mark.clause("sao-1968 21:1/phrases")
@pytest.mark.parametrize(
    ("book", "words", "absent"),
    [
        ("sao-1968", ["A-arbete", "Tillsyningsman", "Anmäls avslutad", "Bandispositionen är avslutad"], "linjedisp"),
        ("saf-1915", ["Arbete av klass A", "Arbetsledare", "Anmäls klar", "Banan är klar"], "andisposition"),
        ("sao-early", ["Större arbete", "Arbetsledare", "Anmäls klar", "Banan är klar"], "andisposition"),
    ],
)
def test_each_book_speaks_its_own_words_and_leaves_the_users_alone(railway, book, words, absent):
    r, typed = railway(THREE, rulebook=book, start="10:00"), "A-arbete åt ⟨Berg⟩ och tillsyningsmannen"
    work = ok(r.possession(r.request("work", "A", "B", "10:00", "11:00", purpose=typed), "grant"))
    r.sign_all()
    ok(r.possession(work, "start"))
    text = order(r, work["order"])["text"]
    assert typed in text and all(each in text for each in words[:3])
    pages = [r.page(r.tsm, "field/").text, r.page(r.tl, "desk/").text, r.page(r.tl, "journal/").text]
    pages += [r.page(r.tl, "panel/form/?path=possessions/").text, printed(r.tl.get(f"orders/{work['order']}/pdf/"))]
    assert words[3] in pages[0]
    for page in pages:
        assert absent not in page and "⟨" not in page.replace("⟨Berg⟩", "")
