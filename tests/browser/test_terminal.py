"""A terminal must be safe to use with gloves on a bad network."""

from playwright.sync_api import expect

from tests.support.pages import PHONE, tap
from tests.support.railway import THREE, ok


def test_news_never_disturbs_a_form_and_a_new_button_ignores_the_first_tap(served_railway, visit):
    r = served_railway(THREE, start="11:58")
    page = visit(r, r.at["B"])
    page.get_by_text("Mer ▾").click()
    tap(page, "Anteckna i journalen")
    note = page.get_by_label("Anteckning")
    note.fill("Växel 2 <b>trög</b>")
    page.evaluate(
        """() => document.addEventListener("live:refreshed", () => {
            const button = document.querySelector(".train.asked .primary");
            if (button && !window.tapped) button.click(), (window.tapped = true);
        })"""
    )
    question = ok(r.ask("3", "A", "B"))
    expect(page.locator(".train.asked")).to_be_attached()
    expect(note).to_be_focused()
    expect(note).to_have_value("Växel 2 <b>trög</b>")
    tap(page.locator("dialog"), "Anteckna i journalen")
    expect(page.locator("#recent")).to_contain_text("Växel 2 <b>trög</b>")
    assert page.evaluate("window.tapped")
    assert ok(r.tl.get(f"clearances/{question['id']}/"))["state"] == "requested"


def test_lost_contact_locks_the_screen_until_it_has_caught_up(served_railway, visit):
    r = served_railway(THREE, start="11:58")
    page = visit(r, r.at["B"], size=PHONE)
    line = {"cut": False}

    def relay(socket):
        server = socket.connect_to_server()
        server.on_message(lambda message: line["cut"] or socket.send(message))

    page.route_web_socket("**/ws/**", relay)
    page.reload()
    grant = page.get_by_role("button", name="Klart för tåg 3 till Björke")
    expect(grant).to_be_enabled()
    line["cut"] = True
    expect(page.get_by_text("Ingen kontakt", exact=True)).to_be_visible()
    expect(grant).to_be_disabled()
    r.send("3", "A", "B")
    line["cut"] = False
    tap(page, "Tåg 3 in i Björke")
    expect(page.get_by_text("Ingen kontakt", exact=True)).to_be_hidden()
    assert r.journal("train_in")


def test_zoufftgen_whoever_takes_over_is_shown_what_is_open(served_railway, visit):
    r = served_railway(THREE)
    r.send("3", "A", "B")
    page = visit(r, r.hire("avlösare", "station_master"))
    tap(page, "Björke")
    expect(page.locator("dialog")).to_contain_text("Tåg 3 Alvik–Björke: ute")
    tap(page, "Jag tar över")
    expect(page.get_by_role("button", name="Tåg 3 in i Björke")).to_be_visible()
