from playwright.sync_api import expect

from tests.support.pages import tap
from tests.support.railway import THREE, line, ok


def test_an_underbraked_train_goes_from_the_check_through_its_s10_to_departure(served_railway, visit):
    document = line({**THREE, "speed": 40}, rulebook="saf-1915", formation_required=True)
    document["sections"][1]["gradient"] = 12
    r = served_railway(document=document, start="12:00")
    stock = [
        ("Lok", "locomotive", 3, True),
        ("Co", "passenger", 8, False),
        ("Bo", "passenger", 8, False),
        ("F", "luggage", 4, True),
    ]
    for number, (name, kind, axles, braked) in enumerate(stock, 1):
        ok(
            r.tl.post(
                "vehicles/", {"number": str(number), "name": name, "kind": kind, "axles": axles, "braked": braked}
            )
        )
    ok(r.grant("3", "A", "B"))
    page = visit(r, r.at["A"])
    expect(page.locator(".refusal")).to_contain_text("tågkontroll")
    page.locator(".item").get_by_role("link", name="Tågkontroll").click()
    for name in ("Lok 1", "Co 2", "Bo 3"):
        tap(page.locator(".pool"), name)
    expect(page.locator("#verdict h2")).to_contain_text("Får inte framföras")
    expect(page.locator(".vehicle.faulty").first).to_be_visible()
    tap(page.locator(".pool"), "F 4")
    expect(page.locator("#verdict h2")).to_contain_text("Högst 35 km/tim")
    tap(page, "Spara kontrollen")
    tap(page, "Ge S10")
    tap(page, "Bromsprov gjort")
    expect(page.locator("#saved h2")).to_contain_text("iordningställt")
    page.get_by_role("link", name="Tillbaka").click()
    tap(page.locator("[data-train='3']"), "Delge S10 nr 1")
    page.get_by_label("Mottagen av").fill("Föraren")
    tap(page.locator("dialog"), "Kvittera")
    tap(page, "Tåg 3 ut")
    assert [entry["text"] for entry in r.journal("train_out")] == ["Tåg 3 ut"]
