"""What each task costs someone who is alone at the desk, from its first click to its last receipt."""

from playwright.sync_api import expect

from tests.browser.test_graph_truth import BACK, point
from tests.support.pages import DESK, send, tap
from tests.support.railway import ONE, THREE, TWO, ok
from tests.telephone.alone import alone

COUNT = """() => {
    window.clicks = 0;
    // A tap that a button ignores while it settles is not the user's doing.
    addEventListener("pointerdown", ({ target }) => (window.clicks += target.closest("[aria-disabled]") ? 0 : 1), true);
}"""


def test_the_click_budgets(served_railway, visit):
    r = alone(served_railway, ONE, TWO, THREE, BACK, unstaffed="C", start="08:58")
    ok(r.tl.post("crews/", {"train": "1", "name": "Föraren", "more_trains": ["2", "3", "4"]}))
    desk = visit(r, r.tl, "desk/", size=DESK)
    dialog, attention, spent = desk.locator("dialog"), desk.locator("#attention"), {}
    expect(desk.locator("#train-numbers option")).to_have_count(4)
    desk.evaluate(COUNT)

    def done(task):
        """Signs and reads back until no receipt is left."""
        while any(order["state"] == "issued" for order in r.orders()):
            button = attention.locator("[data-action^='own-receipts/'], [data-action^='receipts/']").first
            path, body, words = (
                button.get_attribute("data-action"),
                button.get_attribute("data-body"),
                button.inner_text(),
            )
            tap(attention, words)
            expect(attention.locator(f"[data-action='{path}'][data-body='{body}']")).to_have_count(0)
        spent[task] = spent.get(task, 0) + desk.evaluate("() => [window.clicks, (window.clicks = 0)][0]")

    ok(r.tl.post("delays/", {"train": "2", "station": "D", "minutes": 35}))
    tap(attention, "Föreslå möten")
    tap(attention, "Bevaka Carlsro och flytta dit")
    expect(dialog).to_contain_text("Kvarhållningsorder")
    send(desk)
    done("a meet moved to an unstaffed loop")
    assert ("C", "1", "2") in r.meets()

    tap(attention, "Klart för tåg 1 till Björke")
    done("a report")

    attention.get_by_role("link", name="3 · Alvik–Björke").click()
    tap(dialog, "Ställ in (S5)")
    dialog.get_by_label("Ställ också in").check()
    expect(dialog).to_contain_text("Tåg 4 inställs")
    send(desk)
    done("cancelling a return trip")
    assert len(r.orders("S5")) == 2

    attention.get_by_role("link", name="1 · Alvik–Björke").click()
    dialog.get_by_role("link", name="Kopiera till extratåg").click()
    dialog.get_by_label("Avgår").fill("1500")
    dialog.get_by_label("Avgår").press("Enter")
    expect(dialog).to_contain_text("S4 nr 1")
    send(desk)
    attention.get_by_role("button", name="Delgiven").click()
    dialog.get_by_label("Mottagen av").fill("Föraren")
    send(desk)
    done("an extra")

    tap(desk, "Bandisposition")
    point(desk, "C", "11:00")
    desk.mouse.down()
    point(desk, "D", "11:30")
    desk.mouse.up()
    supervisor = dialog.get_by_label("Tillsyningsman", exact=True)
    supervisor.dispatch_event("pointerdown")
    supervisor.select_option(r.tsm.name)
    expect(dialog).to_contain_text("S1 nr 1")
    send(desk)
    done("a possession")
    r.clock("11:00")
    for words in ("Får börja", "Ta emot anmälan om avslutad", "Återkalla hinderanmälan"):
        tap(attention, words)
    done("a possession")
    assert r.tl.all("possessions/")[0]["state"] == "ended"

    budgets = {"a report": 1, "an extra": 6, "cancelling a return trip": 6, "a possession": 9}
    budgets["a meet moved to an unstaffed loop"] = 8
    assert {task: clicks for task, clicks in spent.items() if not 0 < clicks <= budgets[task]} == {}
