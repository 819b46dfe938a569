"""An extra, from the desk through every receipt to its arrival."""

from playwright.sync_api import expect

from tests.support.pages import DESK, PHONE, tap
from tests.support.railway import train

UP = train("1", "A 09:00, B 09:15-09:20, C 09:35")
LOCATE = """async ([station, minute]) => {
  const { graph } = await import(document.querySelector('script[src*="/js/desk."]').src);
  return graph.locate(station, minute);
}"""


def test_an_extra_is_copied_ordered_signed_for_and_run(served_railway, visit):
    r = served_railway(UP, sections="AB BC", start="08:50")
    desk = visit(r, r.tl, size=DESK)
    form, outcome = desk.locator("dialog"), desk.locator("dialog .outcome")

    desk.get_by_role("link", name="Extratåg", exact=True).click()
    expect(form.get_by_label("Tider som tåg")).to_be_focused()
    expect(form.get_by_label("Från", exact=True)).to_have_value("")
    desk.keyboard.type("1")
    tap(form, "Vänd riktningen")
    form.get_by_label("Avgår").fill("910")
    form.get_by_label("Avgår").press("Enter")
    expect(outcome.locator(".problem")).to_contain_text("går mot tåg")
    form.get_by_label("Avgår").fill("9.01")
    form.get_by_label("Avgår").press("Enter")
    expect(outcome).to_contain_text("Björke ank. 09:16 avg. 09:21")
    expect(outcome).to_contain_text("Tåg 1 möter extratåg 1001 i Björke.")
    assert r.orders() == []
    desk.keyboard.press("Enter")
    expect(form.get_by_role("button", name="Utfärda S4")).to_be_focused()
    tap(form, "Utfärda S4")
    waiting = desk.locator(".item", has_text="S4 nr 1")
    expect(waiting).to_contain_text("Ej kvitterad av Carlsro, Björke, Alvik, tåg 1001")

    r.sign(r.orders("S4")[0]["id"], lambda receipt: receipt.get("station") == "C")
    alvik, bjorke = visit(r, r.at["A"]), visit(r, r.at["B"])
    for page in (alvik, bjorke):
        tap(page, "Kvittera S4 nr 1")
    expect(waiting).to_contain_text("Ej kvitterad av tåg 1001")
    crew = visit(r, r.hire("tps", "crew"), size=PHONE)
    tap(crew, "Tåg 1001 · 09:01 Carlsro–Alvik")
    expect(crew.locator(".timetable")).to_contain_text("möter tåg 1 i Björke")
    tap(crew, "Kvittera S4 nr 1")
    expect(waiting).to_have_count(0)

    expect(alvik.locator(".item[data-sounds]")).to_contain_text("Till tåg 1")
    tap(alvik, "Delge S9 nr 1")
    alvik.get_by_label("Mottagen av").fill("Föraren")
    tap(alvik.locator("dialog"), "Kvittera")
    expect(desk.locator(".item", has_text="Ej kvitterad")).to_have_count(0)

    r.clock("09:01")
    r.run("1", "AB")
    r.send("1001", "C", "B")
    tap(bjorke, "Tåg 1001 in i Björke")
    tap(bjorke, "Klart för tåg 1001 till Alvik?")
    tap(alvik, "Klart för tåg 1001 till Alvik")
    tap(bjorke, "Tåg 1001 ut")
    expect(crew.locator(".turn h2")).to_contain_text("ute Björke–Alvik")
    tap(alvik, "Tåg 1001 in i Alvik")
    expect(crew.get_by_role("heading", name="Vilket tåg tjänstgör du på?")).to_be_visible()

    tap(desk, "Rita tåg")
    for station, minute in (("A", 600), ("B", 615), ("B", 620), ("C", 635)):
        point = desk.evaluate(LOCATE, [station, minute])
        desk.mouse.click(point["x"], point["y"])
    desk.keyboard.press("Enter")
    expect(outcome).to_contain_text("Extratåg 1002 Alvik–Carlsro")
    expect(outcome).to_contain_text("Björke ank. 10:15 avg. 10:20")
