"""The main job, with four screens open at once."""

from playwright.sync_api import expect

from tests.support.pages import DESK, PHONE, tap
from tests.support.railway import ok, train

UP, DOWN = train("1", "A 09:00, B 09:15-09:20, C 09:35"), train("2", "C 09:01, B 09:16-09:21, A 09:36")


def test_two_trains_meet_and_a_possession_overruns(served_railway, visit):
    r = served_railway(UP, DOWN, train("3", "A 11:00, B 11:15"), sections="AB BC", start="08:58")
    desk, supervisor = visit(r, r.tl, size=DESK), visit(r, r.tsm, size=PHONE)
    alvik, bjorke = visit(r, r.at["A"]), visit(r, r.at["B"])

    tap(alvik, "Klart för tåg 1 till Björke?")
    expect(bjorke.locator(".train.asked")).to_contain_text("Alvik begär klart")
    tap(bjorke, "Klart för tåg 1 till Björke")
    tap(alvik, "Tåg 1 ut")
    expect(desk.locator(".strip .track.occupied")).to_have_text("1 ▸")
    tap(bjorke, "Klart för tåg 2 till Björke")
    r.clock("09:15")
    tap(bjorke, "Tåg 1 in i Björke")
    expect(bjorke.locator("[data-train='1']")).to_contain_text("möter tåg 2 i Björke")
    [from_carlsro] = [c for c in r.tl.all("clearances/") if c["train"] == "2"]
    ok(r.step(from_carlsro, "out"))
    tap(bjorke, "Tåg 2 in i Björke")
    r.run("1", "BC")
    tap(bjorke, "Klart för tåg 2 till Alvik?")
    tap(alvik, "Klart för tåg 2 till Alvik")
    tap(bjorke, "Tåg 2 ut")
    r.clock("09:40")
    tap(alvik, "Tåg 2 in i Alvik")
    expect(desk.locator(".strip .track.free")).to_have_count(2)

    supervisor.get_by_role("link", name="Alvik–Björke").click()
    tap(supervisor, "09:40–10:55")
    tap(supervisor.locator("dialog"), "Begär bandisposition")
    tap(desk, "Bevilja")
    expect(desk.locator("dialog .outcome")).to_contain_text("A-arbete Alvik–Björke")
    tap(desk, "Bevilja bandisposition")
    for page in (alvik, bjorke):
        tap(page, "Kvittera S1 nr 1")
    expect(alvik.locator(".refusal")).to_contain_text("inte kvitterad av tsm")
    tap(supervisor, "Kvittera S1 nr 1")
    tap(alvik, "Får börja")
    expect(desk.locator(".strip .track.blocked")).to_have_count(1)

    r.clock("10:54:59", rate=1)
    for page in (desk, alvik, bjorke, supervisor):
        expect(page.locator(".item.alarm[data-sounds]", has_text="är inte anmäld avslutad")).to_be_visible()
    overdue = desk.locator(".item.alarm", has_text="är inte anmäld avslutad")
    tap(overdue, "Uppfattat")
    expect(overdue).to_contain_text("står kvar")
    tap(supervisor, "Bandispositionen är avslutad")
    expect(desk.locator(".item.alarm")).to_have_count(0)
    expect(desk.locator(".strip .track.blocked")).to_have_count(1)
    tap(bjorke, "Återkalla hinderanmälan")
    expect(desk.locator(".strip .track.free")).to_have_count(2)
    assert [p["state"] for p in r.tl.all("possessions/")] == ["ended"]
