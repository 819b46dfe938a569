"""A railway's own rules, and a rule book of one's own."""

from dataclasses import fields, replace

import pytest

from dispatch.rules import books, ground
from dispatch.rules.citations import BOOK_NAMES
from dispatch.rules.own_rules import STRICTER
from tests.books.steps import AB, BC, built, findings, keeper_at_km_4
from tests.support.railway import THREE, Person, ok, refused, train

OWN = {
    "name": "PB Säo",
    "phrases": {"grant": "Klart {train} till {station}"},
    "references": {"Säo 1968 § 29": "§ 12", "Tågledare: one train in a section": "§ 3"},
    "stricter": ["dispatcher_grants"],
}


def test_own_rules_are_set_in_the_office_and_carried_in_the_document(railway):
    r = railway(THREE, start="12:00")
    assert r.at["A"].post("settings/rules/", {"name": "x"}).status_code == 403
    ok(r.tl.post("settings/rules/", {"name": "PB Säo", "dispatcher_grants": True}))
    ok(r.tl.post("settings/phrases/", OWN["phrases"] | {"out": "Ute {train}"}))
    ok(r.tl.post("settings/phrases/", {"out": ""}))
    ok(r.tl.post("settings/references/", {"rule": "säo 1968 §29", "reference": "§ 12"}))
    ok(r.tl.post("settings/references/", {"rule": "Tågledare: ett tåg på sträckan", "reference": "§ 3"}))
    assert ok(r.tl.get("export/railway.json"))["own_rules"] == OWN
    assert "PB Säo § 12" in r.page(r.tl, "office/settings/").text


def test_own_words_are_on_the_buttons_in_the_journal_and_in_refusals_of_that_railway_alone(railway):
    r, other = railway(THREE, start="12:00", own_rules=OWN), railway(THREE, start="12:00")
    ok(r.ask("3", "A", "B"))
    assert "Klart 3 till Björke" in r.page(r.at["B"], "terminal/").text
    for each in (r, other):
        ok(each.grant("3", "A", "B"))
    said = [each.journal("clearance_granted")[0]["texts"]["sv"] for each in (r, other)]
    assert said == ["Klart 3 till Björke", "Klart för tåg 3 till Björke"]
    work = r.request("work", "A", "B", "12:05", "13:00")
    assert r.possession(work, "grant", who=r.at["A"]).status_code == 403
    rule = refused(r.possession(work, "grant"), "train_in_the_way")["rule"]
    assert rule == "PB Säo § 12 / Säo 1968 § 29:2"
    assert r.tl.http.get("/handbook/rule/", {"cite": rule}).status_code == 200
    assert "cite=S%C3%A4o+1968+%C2%A7+29%3A2" in r.page(r.tl, "journal/").text


@pytest.mark.parametrize(
    "wrong",
    [
        {"phrases": {"out": "Ute"}},
        {"phrases": {"out": "{train} ut till {station}"}},
        {"phrases": {"ask": "Klart för tåg {train} till {station}"}},
        {"phrases": {"hello": "Hej"}},
        {"references": {"Säo 1968 § 99": "§ 1"}},
        {"stricter": ["anything_goes"]},
    ],
)
def test_own_rules_that_make_no_sense_are_turned_away(railway, wrong):
    r = railway(THREE)
    answer = Person(r.http, "/api/v1/", "admin", r.admin.token).post("railways/", built(own_rules=wrong))
    assert answer.status_code == 400 and f"own_rules.{next(iter(wrong))}" in answer.text


def test_every_stricter_way_is_one_that_some_book_lacks():
    for _, flag, to in STRICTER.values():
        assert any(getattr(book, flag) != to for book in books.BOOKS.values()), flag


def turned(rules, others):
    """With every flag the other way, and the rest as in `others`."""
    flags = {f.name: not value for f in fields(rules) if isinstance(value := getattr(rules, f.name), bool)}
    return replace(rules, **flags, **others)


def test_a_book_added_by_the_manuals_recipe_with_every_flag_turned_works_a_day(railway, monkeypatch):
    others = {
        "s1_addressees": frozenset({"track_staff", "next_crews"}),
        "early_running": books.SAO_EARLY.early_running,
        "following": "by_interval",
        "hand_braked_one_in": 2,
        "top_speed": 50,
        "most_axles": 40,
        "words": {"bandisposition": "spårlov"},
    }
    book = turned(books.derive("prov", {}, books.SAO_1968.rules), others)
    untouched = {f.name for f in fields(book) if getattr(book, f.name) == getattr(books.SAO_1968, f.name)}
    assert untouched == {"figures", "rules", "own"}
    monkeypatch.setitem(BOOK_NAMES, "prov", "Provsäo")
    monkeypatch.setitem(books.BOOKS, "prov", book)
    monkeypatch.setitem(ground.BY_BOOK, "prov", turned(ground.ground_rules(book), {"work_consent": "always"}))

    r = railway(rulebook="prov", start="08:30")
    keeper = keeper_at_km_4(r)
    vehicles = r.granted("vehicles", "A", "B", "10:00", "11:00")
    ok(r.order("S4", train=train("101", "A 14:00, B 14:15, C 14:30", speed=40)))
    ok(r.move("2", "1", "C"))
    ok(r.tl.post("restrictions/", {**BC, "speed": 20, "cause": "Slipers"}))
    r.sign_all()
    r.clock("09:00")
    for number, stations in (("1", "ABC"), ("2", "DCBA"), ("1", "CD")):
        r.run(number, stations)
    r.clock("10:00")
    for step in ("start", "clear", "end"):
        ok(r.possession(vehicles, step))
    r.clock("12:00")
    r.sign_all()
    r.run("3", "ABCD")
    r.clock("14:00")
    r.sign_all()
    r.run("101", "ABC")
    assert findings(r) == []

    engine = {"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24}
    check = {"train": "3", "speed": 40, "brake_group": "G", "brake_percentage": 25, "vehicles": [engine]}
    r.clock("2027-06-06T08:00")
    ok(r.tl.post("formations/", check))
    ok(r.tl.get("protection/", **AB, km=4))
    assert "Begär spårlov" in r.page(r.tl, "desk/").text
    for person, path in ((r.at["A"], "terminal/"), (keeper, "keeper/"), (r.tl, "office/settings/"), (r.tl, "print/")):
        assert r.page(person, path).status_code == 200
    assert r.tl.get("print/timetable/", train="3").status_code == 200
