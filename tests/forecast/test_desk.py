"""In a browser, against a real server with its Celery worker and the solver's process."""

from playwright.sync_api import expect

from tests.forecast.helpers import delay
from tests.support.pages import DESK, tap


def test_the_dispatcher_reviews_and_issues_a_proposal_and_orders_an_extra(served_railway, visit):
    r = served_railway()
    desk = visit(r, r.tl, "desk/", DESK)
    attention, panel = desk.locator("#attention"), desk.locator("#panel")
    delay(r, "2", "D", 35)
    expect(attention).to_contain_text("Tåg 1 väntar 31 min i Björke")
    tap(attention, "Föreslå möten")
    expect(attention).to_contain_text("1 vinner 31 min")
    expect(desk.locator("[data-mark='proposed/0']")).to_be_visible()

    attention.get_by_role("link", name="Granska").click()
    tap(panel, "Avvisa")
    expect(panel).to_contain_text("Inget möte behöver flyttas")
    tap(panel, "Tillåt")
    tap(panel, "Utfärda")
    expect(panel).to_be_hidden()
    assert [change["station"] for change in r.tl.all("meet-changes/")] == ["C"]

    desk.locator(".board .menu summary").click()
    desk.get_by_role("link", name="Sök tågläge för extratåg").click()
    panel.get_by_label("Tidigast").fill("1400")
    panel.get_by_text("Uppehåll på vägen").click()
    panel.get_by_role("checkbox", name="Björke").check()
    tap(panel.locator(".row", has_text="14:00–14:46"), "Anordna (S4)")
    expect(panel.locator(".outcome")).to_contain_text("1001")
    panel.locator(".primary").click()
    expect(panel).to_be_hidden()
    assert len(r.orders("S4")) == 1
