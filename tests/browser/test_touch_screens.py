"""Every touch page and its main panels on a phone: accessible, no wider than the screen, and without errors."""

from playwright.sync_api import expect

from tests.support.pages import PHONE, inaccessible, tap, too_wide
from tests.support.railway import line, ok

SMALL_TARGETS = """[...document.querySelectorAll(".button, summary, select, .train .number, .neighbour")]
    .filter((each) => each.checkVisibility() && each.getBoundingClientRect().height < 47.5)
    .map((each) => each.outerHTML)"""


def inspect(page, scope="html"):
    assert not inaccessible(page, scope)
    assert not too_wide(page)
    assert not page.evaluate(SMALL_TARGETS)


def inspect_panel(page, opener, title):
    opener.press("Enter")
    expect(page.locator("dialog[open] #panel-title")).to_contain_text(title)
    inspect(page, "dialog")


def test_the_touch_screens_on_a_phone(served_railway, visit):
    document = line()
    keeper = f"{document['slug']}-vakt"
    document["sections"][0]["crossings"] = [{"name": "Kyrkvägen", "km": 4, "kind": "keeper", "keeper": keeper}]
    r = served_railway(document=document, start="08:58")
    everyone = r.hire("vakt", "station_master", "supervisor", "crew", "keeper")
    page = visit(r, everyone, "terminal/", PHONE)
    errors = []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    for start, end in (("10:00", "10:20"), ("10:30", "10:50"), ("11:00", "11:20")):
        r.granted("work", "A", "B", start, end)
    r.sign(r.orders("notice")[0]["id"])
    ok(r.ask("1", "A", "B"))
    ok(everyone.post("crews/", {"train": "1"}))
    ok(everyone.post("duties/", {"station": "B", "accept": everyone.post("duties/", {"station": "B"}).json()["seq"]}))

    # Three orders wait, and still the train's button, one order and the red button are all in sight.
    for name in ("Klart för tåg 1 till Björke", "Kvittera S1 nr 1"):
        page.get_by_role("button", name=name, exact=True).wait_for()
        expect(page.get_by_role("button", name=name, exact=True)).to_be_in_viewport(ratio=1)
    sheet = page.locator(".side").bounding_box()
    assert page.locator(".train.asked .primary").bounding_box()["y"] + 48 < sheet["y"]
    expect(page.locator(".item:visible")).to_have_count(1)
    page.locator("#unfold").click()
    expect(page.get_by_role("button", name="Kvittera S1 nr 3")).to_be_visible()
    inspect(page)
    page.locator("#unfold").click()
    for opener, title in (
        ("h1 a", "Björke"),
        (".train .number", "Tåg 1"),
        (".neighbour", "Alvik"),
        (".tools .danger", "Anmäl hinder"),
    ):
        inspect_panel(page, page.locator(opener).first, title)
        page.keyboard.press("Escape")

    page.emulate_media(color_scheme="dark")
    for path in ("crew/", "keeper/", "formation/?train=1", "field/"):
        assert page.goto(f"/r/{r.slug}/{path}").ok
        inspect(page)

    page.get_by_role("link", name="Carlsro–Dunker").click()
    inspect_panel(page, page.locator(".gaps button").first, "Begär bandisposition")
    form = page.locator("dialog form")
    form.get_by_text("Fler val").click()
    expect(form.locator("[name=one_track], [name=safety_man]")).to_have_count(0)
    expect(form.locator("[name=axles]")).to_be_hidden()
    form.get_by_label("Slag").select_option("vehicles")
    expect(form.locator("[name=axles]")).to_be_visible()
    start = form.get_by_label("Från kl.").input_value()
    form.get_by_label("Från kl.").clear()
    tap(form, "Begär bandisposition")
    expect(form.get_by_role("alert")).to_have_text("Fyll i det här.")
    form.get_by_label("Från kl.").fill(start)
    form.get_by_label("Till kl.").fill("2560")
    tap(form, "Begär bandisposition")
    expect(form.get_by_role("alert")).to_contain_text("Skriv ett klockslag")
    form.get_by_label("Till kl.").fill("23.05")
    tap(form, "Begär bandisposition")
    expect(page.locator(".item", has_text="Carlsro–Dunker")).to_contain_text("–23:05")
    assert not errors
