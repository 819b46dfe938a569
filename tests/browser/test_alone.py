"""One person works the whole day from the desk."""

import re

import pytest
from playwright.sync_api import expect

from tests.books.steps import findings
from tests.support.pages import DESK, PHONE, inaccessible, send, tap, too_wide
from tests.support.railway import ONE, THREE, TWO, ok
from tests.telephone.alone import alone, crew_worked


def take_next_step(desk, r):
    """The first thing in the list that can be done, at its time. Returns its words."""
    card = desk.locator("#attention .item:has(.actions > [data-action])").first
    title = card.locator("h3").inner_text()
    if (due := re.match(r"\d\d:\d\d", title)) and due[0] > ok(r.tl.get("clock/"))["time"][11:16]:
        r.clock(due[0])
    button = card.locator(".actions > [data-action]").first
    words = button.inner_text()
    expect(button).to_be_in_viewport(ratio=1)
    if not tap(card, words).ok:
        assert words == "Avsluta dagen"
        return words
    expect(desk.locator("#attention").get_by_role("button", name=words, exact=True)).to_have_count(0)
    return words


@pytest.mark.parametrize("staffing", ["two on the telephone", "none staffed"])
def test_a_whole_day_without_scrolling(served_railway, visit, staffing):
    if staffing == "none staffed":
        r = crew_worked(served_railway, ONE, TWO, start="08:30")
    else:
        r = alone(served_railway, ONE, TWO, by_telephone="BC", start="08:30")
    desk = visit(r, r.tl, size=DESK)
    tap(desk.locator("#attention"), "Ta tågledningen")
    desk.locator("#attention .next h3 a").first.click()
    tap(desk, "Ange personal")
    desk.get_by_label("Namn").fill("Förare Ett")
    desk.get_by_label("Telefon på tåget").fill("070-2")
    desk.get_by_label("Också på tåg").fill("1")
    send(desk)
    ok(r.tl.post("restrictions/", {"from": "B", "to": "C", "speed": 20, "cause": "Solkurva"}))
    expect(desk.locator("#attention")).to_contain_text("Repeterad" if staffing == "none staffed" else "Delgiven")
    assert inaccessible(desk) == too_wide(desk) == []

    said = []
    while "Avsluta dagen" not in said and len(said) < 40:
        said.append(take_next_step(desk, r))
    expect(desk.locator("dialog")).to_contain_text("Sth 20")
    tap(desk.locator("dialog"), "Avsluta dagen")
    expect(desk.locator("#attention")).to_contain_text("Dagen är avslutad")
    record = desk.request.get(desk.locator("#attention").get_by_role("link", name="handlingar").get_attribute("href"))
    assert record.ok and record.body().startswith(b"%PDF")
    assert len(r.journal("train_in")) == 6 and r.alarms() == set() and findings(r) == []


def test_a_report_with_its_real_time_and_a_crew_that_reports_for_itself(served_railway, visit):
    r = crew_worked(served_railway, THREE, start="12:10")
    desk, phone = visit(r, r.tl, size=DESK), visit(r, r.crew("3"), size=PHONE)
    tap(phone, "Klart för tåg 3 till Björke?")
    expect(desk.locator("#attention")).to_contain_text("Tåg 3 begär klart")
    desk.get_by_label("Hände kl.").fill("12.10")
    tap(desk, "Klart för tåg 3 till Björke")
    expect(desk.get_by_label("Hände kl.")).to_have_value("")
    tap(phone, "Tåg 3 ut")
    r.clock("12:30")
    desk.get_by_label("Hände kl.").fill("1222")
    tap(desk, "Tåg 3 in i Björke")
    assert r.tl.all("clearances/", date=r.date)[0]["in_at"][11:16] == "12:22"

    desk.goto(f"/r/{r.slug}/journal/")
    desk.get_by_role("button", name="Ändra tiden").first.click()
    desk.locator("dialog [name=at]").fill("12:24")
    send(desk)
    assert r.tl.all("clearances/", date=r.date)[0]["in_at"][11:16] == "12:24"
