"""A trolley, a keeper and a station's own business, in the browser."""

from playwright.sync_api import expect

from tests.support.pages import PHONE, tap
from tests.support.railway import THREE, line, ok, train


def test_a_morning_beside_the_traffic(served_railway, visit):
    document = line(THREE, sections="AB BC CD")
    keeper = f"{document['slug']}-vakt"
    document["sections"][1]["crossings"] = [{"name": "Byvägen", "km": 10, "kind": "keeper", "keeper": keeper}]
    r = served_railway(document=document, start="11:30")
    phone, bjorke = visit(r, r.hire("vakt", "keeper"), size=PHONE), visit(r, r.at["B"])
    panel = bjorke.locator("dialog")

    expect(phone.locator("[data-train='3']")).to_contain_text("Stäng 12:14")
    ok(r.order("S4", train=train("901", "B 13:00, C 13:16")))
    expect(phone.locator("#attention")).to_contain_text("Extratåg 901 Björke–Carlsro 13:00–13:16")
    tap(phone, "Kvittera Underrättelse nr 2")
    expect(phone.locator("#notice")).to_contain_text("kvitterad")

    bjorke.locator(".neighbour", has_text="Alvik").click()
    tap(panel, "Arbetslag eller småfordon")
    panel.get_by_label("Slag").select_option("c_vehicle")
    panel.get_by_label("Förare eller ledare").fill("Banvakten")
    tap(panel, "Anmäl arbetslag eller småfordon")
    card = bjorke.locator(".item", has_text="C-fordonsfärd Björke–Alvik")
    expect(card).to_contain_text("Tåg 3 Alvik–Björke 12:00–12:15.")
    tap(card, "Underrättad")
    tap(card, "Inne eller undan")

    bjorke.locator("[data-train='3'] .number").click()
    tap(panel, "Ändra spår")
    panel.get_by_label("Nytt spår").fill("2")
    tap(panel.locator("form"), "Ändra spår")
    expect(bjorke.locator("[data-train='3']")).to_contain_text("ändrat till spår 2")

    bjorke.locator("h1 a").click()
    expect(panel).to_contain_text("Växling mot Alvik")
