"""From the desk: a possession dragged into a free gap, a meet moved to a loop, and a return trip cancelled."""

from playwright.sync_api import expect

from tests.support.pages import DESK, panel, send, tap, too_wide
from tests.support.railway import ONE, THREE, TWO, ok, train

BACK = train("4", "D 13:00, C 13:15-13:16, B 13:31-13:32, A 13:47")
LOCATE = """async ([code, time]) => {
    const { graph } = await import(document.querySelector("script[src*='js/desk']").src);
    return graph.locate(code, time);
}"""


def point(page, code, time):
    at = page.evaluate(LOCATE, [code, int(time[:2]) * 60 + int(time[3:])])
    page.mouse.move(at["x"], at["y"], steps=4)


def test_the_graph_tells_the_truth_before_one_acts(served_railway, visit):
    r = served_railway(ONE, TWO, THREE, BACK, unstaffed="C", start="08:58")
    ok(r.tl.post("delays/", {"train": "2", "station": "D", "minutes": 35}))
    desk = visit(r, r.tl, "desk/", size=DESK)
    dialog, attention = desk.locator("dialog"), desk.locator("#attention")
    expect(desk.locator("#train-numbers option")).to_have_count(4)

    tap(desk, "Bandisposition")
    point(desk, "B", "10:30")
    desk.mouse.down()
    point(desk, "C", "10:00")
    expect(desk.locator(".graph-taken")).to_be_visible()
    point(desk, "C", "11:00")
    expect(desk.locator("#graph")).to_contain_text("Ledigt 10:21–12:11")
    expect(desk.locator(".graph-gap")).to_have_count(2)
    desk.mouse.up()
    expect(dialog.get_by_label("Bevilja den direkt")).to_be_checked()
    expect(dialog).to_contain_text("S1 nr 1")
    send(desk)
    expect(attention).to_contain_text("beviljad")
    expect(dialog).to_be_hidden()

    r.request("work", "A", "B", "09:10", "12:30")
    expect(attention).to_contain_text("Korta till")
    tap(attention, "Korta till 10:11–11:55")
    send(desk)
    assert [each["state"] for each in r.tl.all("possessions/")] == ["granted", "granted"]

    panel(desk, r, "meet/?train=1&other=2")
    expect(dialog).to_contain_text("Tåg 1 vinner 31 min")
    desk.keyboard.press("Escape")
    tap(attention, "Föreslå möten")
    expect(attention).to_contain_text("Carlsro är obevakad")
    tap(attention, "Bevaka Carlsro och flytta dit")
    expect(dialog.locator(".quote").first).to_contain_text("35")
    expect(dialog.get_by_label("Svarar i telefon")).to_be_focused()
    desk.keyboard.type("Stina")
    expect(dialog).to_contain_text("Kvarhållningsorder")
    assert too_wide(desk) == []
    send(desk)
    assert [change["station"] for change in r.tl.all("meet-changes/")] == ["C"]

    panel(desk, r, f"train/?train=3&date={r.date}")
    tap(dialog, "Ställ in (S5)")
    expect(dialog).to_contain_text("Tåg 4 (Dunker 13:00) blir utan lok")
    dialog.get_by_label("Ställ också in").check()
    expect(dialog).to_contain_text("Tåg 4 inställs")
    send(desk)
    assert len(r.orders("S5")) == 2
