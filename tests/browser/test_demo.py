from playwright.sync_api import expect

from tests.support.server import eventually


def test_one_click_takes_a_station_over_and_the_morning_can_be_replayed(browser, demo):
    eventually(lambda: demo.http.get("/as/tagledare/api/v1/railways/demo/possessions/").json()["results"], 180)
    with browser.new_context(base_url=demo.url, locale="sv-SE") as context:
        start = context.new_page()
        start.goto("/")
        with context.expect_page() as opened:
            start.get_by_role("link", name="Pålsboda").click()
        expect(opened.value.locator(".station h1")).to_contain_text("Pålsboda")
        start.reload()
        expect(start.get_by_role("link", name="Pålsboda")).to_contain_text("tagen")
        start.locator(".door", has_text="Pålsboda").get_by_role("link", name="Lämna åt simulatorn").click()
        expect(start.get_by_role("link", name="Pålsboda")).not_to_contain_text("tagen")

        start.goto("/as/tagledare/r/demo/replay/")
        expect(start.locator("#steps p").first).to_contain_text("Tåg 11 ut")
        expect(start.locator("[data-box^=possession-]")).to_have_count(0)
        start.locator("#position").press("End")
        expect(start.locator("[data-box^=possession-]").first).to_be_visible()
