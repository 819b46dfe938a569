"""The check as part of a working day. The rules themselves are tested in tests/rules."""

import datetime as dt
import json
import re
from html import unescape
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader

from tests.support.railway import THREE, Person, line, ok, refused

ENGINE = {"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24}
BRAKED = {"kind": "goods", "axles": 2, "braked": True, "weight": 12, "brake_weight": 12}
UNBRAKED = {**BRAKED, "braked": False, "brake_weight": 0}
WEAK = [ENGINE, *[UNBRAKED] * 8, BRAKED, BRAKED]


@pytest.fixture
def hilly(railway):
    document = line({**THREE, "speed": 40}, rulebook="saf-1915", formation_required=True)
    for section, gradient in zip(document["sections"], (5, 12, 8), strict=True):
        section["gradient"] = gradient
    return railway(document=document, start="11:55")


def check(r, vehicles, who=None, **more):
    return (who or r.at["A"]).post("formations/", {"train": "3", "vehicles": vehicles, **more})


@pytest.mark.clause("sao-1968 45:5/station")
def test_a_weak_train_leaves_only_with_its_s10_and_a_brake_test(hilly):
    r = hilly
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "formation_unchecked")
    checked = ok(check(r, WEAK))
    assert (checked["formation"]["gradient"], checked["verdict"]["max_speed"]) == (12, 35)
    ok(r.at["A"].post(f"formations/{checked['id']}/brake-test/"))
    refused(r.step(clearance, "out"), "formation_unchecked")
    ok(r.at["A"].post(f"formations/{checked['id']}/orders/"))
    refused(r.at["A"].post(f"formations/{checked['id']}/orders/"), "wrong_state")
    [s10] = r.orders("S10")
    assert "35" in s10["text"]
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    ok(r.step(clearance, "out"))


def test_a_changed_train_needs_a_new_brake_test(hilly):
    r = hilly
    first = ok(check(r, [ENGINE, BRAKED]))
    ok(r.at["A"].post(f"formations/{first['id']}/brake-test/", {"tested_by": "Bromsaren"}))
    assert ok(check(r, [ENGINE, BRAKED]))["brake_tested_by"] == "Bromsaren"
    assert ok(check(r, [ENGINE, BRAKED, BRAKED]))["brake_tested_at"] is None
    refused(r.at["A"].post(f"formations/{first['id']}/brake-test/"), "wrong_state")
    refused(r.step(ok(r.grant("3", "A", "B")), "out"), "formation_unchecked")


def test_a_train_that_may_not_run_is_not_let_go_by_a_brake_test(hilly):
    checked = ok(check(hilly, [ENGINE, *[UNBRAKED] * 6]))
    assert checked["verdict"]["max_speed"] is None
    ok(hilly.at["A"].post(f"formations/{checked['id']}/brake-test/"))
    refused(hilly.step(ok(hilly.grant("3", "A", "B")), "out"), "formation_unchecked")


def test_the_s10_is_not_avoided_by_giving_a_lower_figure(hilly):
    answers = [check(hilly, WEAK, **figure) for figure in ({"speed": 30}, {"gradient": 10}, {"gradient": 16})]
    assert [answer.status_code for answer in answers] == [400, 400, 201]


@pytest.mark.parametrize("signed", [True, False])
def test_an_s10_that_the_train_no_longer_needs_is_withdrawn(hilly, signed):
    r = hilly
    ok(r.at["A"].post(f"formations/{ok(check(r, WEAK))['id']}/orders/"))
    if signed:
        r.sign_all()
    ok(check(r, [ENGINE, *[UNBRAKED] * 6]))
    assert len(r.orders("S10")) == 1
    for _ in range(2):
        mended = ok(check(r, [*WEAK, BRAKED]))
    ok(r.at["A"].post(f"formations/{mended['id']}/brake-test/"))
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "receipt_missing")
    r.sign_all()
    assert {order["number"]: order["state"] for order in r.orders("S10")} == {1: "withdrawn", 2: "complete"}
    ok(r.step(clearance, "out"))


def test_a_train_that_runs_after_all_needs_anew_the_s10_that_its_cancellation_took(hilly):
    r = hilly
    path = f"formations/{ok(check(r, WEAK))['id']}/"
    for step in ("orders/", "brake-test/"):
        ok(r.at["A"].post(path + step))
    for action in ("cancel", "run"):
        ok(r.order("S5", action=action, train="3"))
        r.sign_all()
    clearance = ok(r.grant("3", "A", "B"))
    refused(r.step(clearance, "out"), "formation_unchecked")
    ok(r.at["A"].post(path + "orders/"))
    r.sign_all()
    ok(r.step(clearance, "out"))


def test_the_next_days_train_starts_from_the_register_as_it_is_then(hilly):
    r = hilly
    ok(r.tl.post("vehicles/", {"number": "21", **BRAKED}))
    checked = ok(check(r, [ENGINE, {"number": "21", "wheel_flat_cm": 5}]))
    ok(r.tl.post("vehicles/", {"number": "21", **UNBRAKED}))
    tomorrow = dt.date.fromisoformat(checked["date"]) + dt.timedelta(days=1)
    page = r.page(r.at["A"], "formation/", train="3", date=tomorrow).text
    assert json.loads(unescape(re.search('data-vehicles="(.*?)"', page)[1])) == [ENGINE, {**UNBRAKED, "number": "21"}]


def test_an_impossible_vehicle_is_named_by_its_place(hilly):
    answer = check(hilly, [ENGINE, {**BRAKED, "braked_axles": 3}]).json()
    assert [error["field"] for error in answer["errors"]] == ["vehicles[1].braked_axles"]


@pytest.mark.clause("sao-1968 45:4/statement")
def test_the_drivers_statement_has_the_weights_and_is_marked_once_replaced(railway):
    r = railway({**THREE, "speed": 40, "brake_group": "G", "brake_percentage": 20})
    path = f"formations/{ok(check(r, [{**ENGINE, 'name': '#kor <b>'}, BRAKED, UNBRAKED]))['id']}/pdf/"
    text = PdfReader(BytesIO(r.at["A"].get(path).content)).pages[0].extract_text()
    assert "#kor <b>" in text
    assert re.search(r"train weight, t\s*54\s*brake weight, t\s*36", text, re.IGNORECASE)
    ok(check(r, [ENGINE, BRAKED]))
    text = PdfReader(BytesIO(r.at["A"].get(path).content)).pages[0].extract_text()
    assert "replaced" in text.lower()


def test_explosives_become_an_s11(railway):
    r = railway({**THREE, "speed": 40, "brake_group": "G", "brake_percentage": 20})
    load = {**UNBRAKED, "cargo": ["explosive_b"], "roller_bearings": True}
    checked = ok(check(r, [ENGINE, load, BRAKED], escorted=True))
    ok(r.at["A"].post(f"formations/{checked['id']}/orders/"))
    assert r.crew_orders("S11") == {"3"}


def test_only_those_who_work_the_train_check_it(hilly):
    r = hilly
    assert [check(r, WEAK, who).status_code for who in (r.tsm, r.hire("annan", "crew"), r.crew("3"))] == [403, 403, 201]


def test_the_register_is_imported_and_fills_in_a_train(hilly):
    r = hilly
    sheet = "Fordon\n\nNummer;Slag;Axlar;Vikt;Bromsvikt\n4;Lok;3;30,5;24\n21;Personvagn;4;18;15\n9;Ångbåt;2;1;1\n"
    upload = {"file": SimpleUploadedFile("fordon.csv", sheet.encode("cp1252"))}
    imported = ok(r.http.post(r.base + "vehicles/imports/", upload, headers=r.tl.headers))
    assert [(v["number"], v["weight"]) for v in imported["vehicles"]] == [("4", 30.5), ("21", 18)]
    assert any("row 6" in remark for remark in imported["remarks"])
    checked = ok(check(r, [{"number": "4"}, {"number": "21", "braked": False}]))
    assert [(v["kind"], v["braked"]) for v in checked["formation"]["vehicles"]] == [
        ("locomotive", True),
        ("passenger", False),
    ]
    assert [check(r, vehicles).status_code for vehicles in ([{"number": "9"}], [{"number": "4"}] * 2)] == [400, 400]
    ok(r.tl.post(f"vehicles/{imported['vehicles'][0]['id']}/remove/"))
    assert ok(r.tl.get(f"formations/{checked['id']}/"))["formation"] == checked["formation"]
    assert r.at["A"].post("vehicles/", {"number": "5", **ENGINE}).status_code == 403


@pytest.mark.parametrize(
    "fault", [{"speed": 0}, {"vehicles": []}, {"vehicles": [{**ENGINE, "axles": 0}]}, {"gradient": -1}]
)
def test_a_check_of_no_real_train_is_a_400(hilly, fault):
    anyone = Person(hilly.http, "/api/v1/", "", hilly.tsm.token)
    body = {"rulebook": "saf-1915", "speed": 40, "gradient": 12, "vehicles": WEAK}
    assert ok(anyone.post("formation-checks/", body))["max_speed"] == 35
    assert anyone.post("formation-checks/", body | fault).status_code == 400


def test_protection_follows_the_railways_book(hilly):
    query = {"from": "A", "to": "B", "km": 4.2, "falling_from_low": "true"}
    stops = [p["km"] for p in hilly.tsm.all("protection/", **query) if p["kind"] == "stop_signal"]
    assert stops == [3.6, 4.6]
    assert "3,600" in hilly.page(hilly.tsm, "panel/protection/", **query).text


def test_the_protection_form_asks_only_what_the_book_uses(hilly):
    pages = [
        hilly.page(hilly.tsm, "panel/protection/", **{"from": "A", "to": "B"}, aspect=a) for a in ("stop", "caution")
    ]
    assert ['name="bad_weather"' in page.text for page in pages] == [True, False]
    assert not any('name="siding"' in page.text for page in pages)
