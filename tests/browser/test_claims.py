"""What holds the line and the stations is shown, and can be reported, on every screen."""

from playwright.sync_api import expect

from tests.support.pages import DESK, PHONE, TABLET, tap
from tests.support.railway import line, ok, refused, train

TRAINS = (
    train("5", "A 09:00, B 09:15"),
    train("2", "C 09:40, A 10:10"),
    train("7", "C 09:00, D 09:15"),
    train("9", "E 09:00, D 09:15"),
)


def test_a_train_at_a_halt_a_banker_and_a_stray(served_railway, visit):
    r = served_railway(document=line(*TRAINS, sections="AB BC CD DE", unstaffed="B"), start="09:00")
    ok(r.tl.post("bankers/", {"train": "7", "from": "C", "to": "D", "km": 19, "track": "1", "may_be_pushed": True}))
    r.sign_all()
    r.run("5", "AB")
    out = r.send("7", "C", "D")
    ok(r.order("S5", action="cancel", train="9"))
    r.sign_all()
    ok(r.tl.post("positions/", {"train": "9", "station": "E", "on_the_line": True, "reason": "Gick ändå"}))
    r.clock("09:35")
    ok(r.ask("2", "C", "A"))
    crew = r.crew("5")
    desk, alvik = visit(r, r.tl, size=DESK), visit(r, r.at["A"], size=TABLET)
    dunker, phone = visit(r, r.at["D"], size=PHONE), visit(r, crew, size=PHONE)

    expect(desk.locator("#strip")).to_contain_text("återgående pålok")
    expect(alvik.locator("[data-key*='/2/']")).to_contain_text("Tåg 5 står i Björke, som är obevakad")
    expect(alvik.locator(".neighbour")).to_contain_text("Upptagen: tåg 5 i Björke")
    tap(phone, "Tåg 5 står hinderfritt i Björke")
    expect(desk.locator("#strip")).to_contain_text("(5)")
    tap(alvik, "Klart för tåg 2 till Alvik")
    tap(alvik, "Tåg 5 är uppställt i Björke")
    expect(desk.locator("#strip")).not_to_contain_text("(5)")

    ok(r.step(out, "in"))
    tap(dunker, "Tåg 9 in i Dunker")
    expect(desk.locator("#attention")).to_contain_text("Tåg 9 står i Dunker")
    refused(r.at["D"].post("stations/D/staffing/", {"staffed": False}), "section_occupied")
