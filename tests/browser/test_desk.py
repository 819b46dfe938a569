"""Every page of the desk and the office: it fits every size, and is accessible in the light and in the dark."""

from itertools import combinations

from playwright.sync_api import expect

from tests.support.pages import DESK, PHONE, inaccessible, tap, too_wide
from tests.support.railway import ok, train

UP = train("GT OBAS 8701", "A 09:00, B 09:15-09:20, C 09:35")
DOWN = train("GT OBAS 8702", "C 09:01, B 09:16-09:21, A 09:36")
HEAD_ON = train("3", "A 14:00, B 14:15"), train("4", "B 14:05, A 14:20")
OFFICE = ["settings/", "line/", "plans/", "people/", "keys/", "vehicles/", "files/"]
PAGES = ["orders/", "journal/", "report/", "replay/", "training/", "print/", *(f"office/{page}" for page in OFFICE)]


def faults(page):
    for (width, height), scheme in ((DESK, "light"), (PHONE, "dark")):
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(color_scheme=scheme)
        yield from inaccessible(page)
    yield from too_wide(page)


def overlap(a, b):
    return all(a[at] < b[at] + b[size] and b[at] < a[at] + a[size] for at, size in (("x", "width"), ("y", "height")))


def test_the_desk_and_the_office_fit_and_are_accessible(served_railway, visit):
    r = served_railway(UP, DOWN, *HEAD_ON, sections="AB BC BD", start="08:58")
    r.run(UP["number"], "AB")
    r.send(DOWN["number"], "C", "B")
    r.started("work", "B", "D", "08:58", "09:10")
    r.clock("09:11")
    page, errors = visit(r, r.tl, "desk/", size=DESK), []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.reload()

    expect(page.locator(".strip .blocked")).to_contain_text("A-arbete")
    labels = [label.bounding_box() for label in page.locator(".strip :is(b, .standing)").all()]
    assert len(labels) == 3
    assert not any(overlap(*pair) for pair in combinations(labels, 2))
    assert page.evaluate("document.documentElement.scrollHeight") == DESK[1]
    expect(page.locator(".item.alarm", has_text="är inte anmäld klar")).to_contain_text("Ändra sluttid")
    expect(page.locator("#attention [data-key^=possession-]")).to_have_count(0)

    expect(page.locator("#train-numbers option")).to_have_count(4)
    page.keyboard.type("t8702\n")
    expect(page.locator("#panel-title")).to_contain_text(DOWN["number"])
    page.keyboard.press("Escape")
    page.locator(".strip .link[title^='A–B']").click()
    page.locator("dialog .gaps button").last.click()
    tap(page.locator("dialog"), "Begär bandisposition")
    expect(page.locator("#attention")).to_contain_text("beviljad")

    found = list(faults(page))
    plan = f"office/plans/{ok(r.tl.get('plans/'))['results'][0]['id']}/"
    for path in [*PAGES, "timetable/?train=3", f"{plan}train/", plan]:
        assert page.goto(f"/r/{r.slug}/{path}").ok
        if path == plan:
            expect(page.locator("#checks summary")).to_have_text("Tåg mot varandra på enkelspår (1)")
        found += faults(page)
    assert not found
    assert not errors
