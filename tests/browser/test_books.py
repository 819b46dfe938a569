"""The books' less usual procedures, and a railway's own rules, from the screens."""

from playwright.sync_api import expect

from tests.support.pages import DESK, PHONE, TABLET, panel, send, tap, too_wide
from tests.support.railway import ok, train

LATE, FOUR = train("1", "A 09:00, B 09:15-09:16, C 09:30"), train("4", "C 11:00, B 11:15-11:16, A 11:30")


def test_a_new_meet_a_stations_own_order_and_work_handed_back_with_a_restriction(served_railway, visit):
    r = served_railway(LATE, FOUR, start="10:55", rulebook="saf-1915", sections="AB BC CD")
    desk, berga, phone = visit(r, r.tl, size=DESK), visit(r, r.at["B"], size=TABLET), visit(r, r.tsm, size=PHONE)

    panel(desk, r, f"train/?train=4&date={r.date}")
    tap(desk, "Nytt möte eller förbigång")
    desk.get_by_label("Tåg som det inväntar").fill("1")
    desk.get_by_label("Station", exact=True).select_option("B")
    expect(desk.locator("dialog")).to_contain_text("utöver tidtabellen")
    send(desk)
    tap(berga, "Kvittera Kvarhållningsorder nr 1")
    r.sign_all()
    assert r.meets() == {("B", "1", "4")}

    panel(berga, r, "station/?code=B")
    tap(berga, "Sätt ned hastigheten")
    berga.get_by_label("Sth, km/tim").fill("10")
    berga.get_by_label("Orsak").fill("Växel 2")
    send(berga)
    assert r.crew_orders("S10") == {"1", "4"}
    r.sign_all()

    r.send("1", "A", "B")
    panel(berga, r, f"train/?train=1&date={r.date}")
    berga.get_by_role("link", name="Order (S10, S11)").click()
    berga.get_by_role("button", name="Fri text").first.click()
    berga.get_by_label("Order", exact=True).fill("Högst 20 km/tim")
    send(berga)
    panel(desk, r, f"train/?train=1&date={r.date}")
    tap(desk, "Backa till Alvik")
    send(desk)
    expect(desk.locator("#attention")).to_contain_text("Det backar")

    r.started("work", "C", "D", "10:55", "12:00")
    expect(phone.locator("main")).to_contain_text("Arbete av klass A")
    tap(phone, "Klar, med nedsättning eller vagnar kvar")
    phone.get_by_label("Nedsättning kvar").fill("15")
    assert too_wide(phone) == []
    send(phone)
    assert [each["speed"] for each in r.tl.all("restrictions/")] == [10, 15]

    panel(desk, r, "station/?code=D")
    tap(desk, "Planerat arbete på stationen")
    expect(desk.get_by_label("Slag")).to_contain_text("Arbete av klass A")
    desk.get_by_label("Spår på stationen").fill("2")
    send(desk)
    expect(desk.locator("#attention")).to_contain_text("Arbete av klass A Dunker, spår 2")


def test_own_rules_in_the_office(served_railway, visit):
    r = served_railway(LATE, start="09:00")
    office = visit(r, r.tl, "office/settings/", size=DESK)
    for fields, button in (
        ({"Reglernas namn": "PB Säo"}, "Spara egna regler"),
        ({"Tåg {train} ut": "{train} har gått"}, "Spara egna fraser"),
        ({"Regelbokens hänvisning": "Säo 1968 § 29", "Egen (tom: ta bort)": "§ 12"}, "Spara hänvisningen"),
    ):
        for label, value in fields.items():
            office.get_by_label(label, exact=True).fill(value)
        with office.expect_navigation():
            tap(office, button)
    expect(office.locator("main")).to_contain_text("PB Säo § 12")
    assert too_wide(office) == []
    ok(r.grant("1", "A", "B"))
    tap(visit(r, r.at["A"]), "1 har gått")
