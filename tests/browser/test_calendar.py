"""A season is clicked into the calendar, and the desk shows the day's type."""

from playwright.sync_api import expect

from tests.support.pages import DESK, inaccessible, send, tap, too_wide
from tests.support.railway import DAY, ONE, THREE, TWO, ok


def test_day_types_in_a_draft_and_by_order(served_railway, visit):
    types = [{"code": "Gul", "days": "L 2027-06-01..2027-08-31"}, {"code": "Grön", "days": "S 2027-06-01..2027-08-31"}]
    r = served_railway(ONE | {"days": "Gul"}, TWO | {"days": "Gul Grön"}, THREE | {"days": "Grön"}, day_types=types)
    published = r.tl.all("plans/")[0]["id"]
    draft = ok(r.tl.post("plans/", {"name": "Höst", "copy_of": published}))["id"]
    page = visit(r, r.tl, f"office/plans/{draft}/", size=DESK)
    tap(page, "Grön")
    expect(page.get_by_label("Grafen visar")).to_have_value("2027-06-06")

    page.get_by_role("link", name="Kalender").click()
    tap(page, "Ny dagtyp")
    page.get_by_label("Kod").fill("Blå")
    send(page)
    page.get_by_role("link", name="Blå").click()
    tap(page, "2027-06-12 Gul")
    expect(page.get_by_role("link", name="Blå")).to_contain_text("1 dag")
    assert too_wide(page) == inaccessible(page, ".day-types") == []

    page.goto(f"/r/{r.slug}/office/plans/{published}/calendar/?type=Grön")
    tap(page, f"{DAY} Gul")
    expect(page.locator("dialog")).to_contain_text("Går: tåg 3. Går inte: tåg 1.")
    send(page)
    page.goto(f"/r/{r.slug}/desk/")
    expect(page.locator(".board")).to_contain_text("I dag: Grön")
