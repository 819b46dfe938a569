"""The train editor in a real browser."""

from playwright.sync_api import expect

from tests.support.pages import DESK, tap
from tests.support.railway import ONE, ok, train


def test_a_train_is_typed_by_keyboard_and_a_slip_loses_nothing(served_railway, visit):
    r = served_railway()
    plan = f"plans/{ok(r.tl.post('plans/', {'name': 'Sommar'}))['id']}/"
    ok(r.tl.post(plan + "trains/", {"train": ONE}))
    page = visit(r, r.tl, f"office/{plan}train/", DESK)
    expect(page.locator("#days-understood")).to_contain_text("alla dagar")
    page.get_by_label("Tågnummer").fill("4")
    page.locator("#way-from").select_option("D")
    page.locator("#way-to").select_option("A")
    page.locator("#way-to").press("Enter")
    expect(page.locator("[name='calls[0].departure']")).to_be_focused()
    page.keyboard.type("940")
    expect(page.locator("#findings")).to_contain_text("Tåg 4 går mot tåg 1")

    page.keyboard.press("Control+A")
    page.keyboard.type("23.40\n\n+3\n0015\nx")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".outcome")).to_contain_text("Skriv tiden som TT:MM")
    slip = page.locator("[name='calls[2].departure']")
    expect(slip).to_have_attribute("aria-invalid", "true")
    slip.fill("")
    tap(page, "Spara")
    expect(page.locator("#checks")).to_contain_text("Inga anmärkningar")
    wanted = train("4", "D 23:40, C 23:54-23:57, B 24:15, A 24:30")
    assert r.tl.all(plan + "trains/")[1]["train"]["calls"] == wanted["calls"]
