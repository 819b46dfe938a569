"""People at their screens, in a real browser against a real server."""

from contextlib import suppress

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import TimeoutError, expect

from tests.support.railway import ok

PASSWORD = "semafor och slutsignal"
DESK, TABLET, PHONE = (1366, 768), (1024, 768), (390, 844)
SIZES = DESK, TABLET, (768, 1024), PHONE
SCROLLS_SIDEWAYS = """[document.documentElement, ...document.querySelectorAll("dialog, .strip")]
    .some((box) => box.scrollWidth > box.clientWidth)"""

FOLLOW = """(href) => {
    const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
    link.dataset.panel = "";
    link.click();
    link.remove();
}"""

# A limit for a stuck test on a busy machine; it says nothing about speed.
expect.set_options(timeout=20_000)


def tap(scope, name):
    """Presses the button with exactly these words. One that sends a command is pressed until the command is answered,
    since a button that moves just then ignores the tap."""
    button = scope.get_by_role("button", name=name, exact=True)
    if not button.evaluate("b => 'action' in b.dataset && !('form' in b.dataset)"):
        return button.click()
    for _ in range(5):
        with suppress(TimeoutError):
            with button.page.expect_request(lambda request: request.method == "POST", timeout=3000) as sent:
                button.click()
            return sent.value.response()
    pytest.fail(f"{name} sends nothing")


def send(page):
    """Sends the form that is open."""
    with page.expect_response(lambda answer: answer.request.method == "POST" and "preview" not in answer.url) as sent:
        page.locator("dialog form .primary").click()
    assert sent.value.ok, sent.value.text()


def panel(page, r, query):
    """Opens a panel as a link to it would, with nothing folded away."""
    page.evaluate(FOLLOW, f"/r/{r.slug}/panel/{query}")
    expect(page.locator("#panel-title")).to_be_visible()
    for fold in page.locator("dialog details > summary").all():
        fold.click()


def inaccessible(page, scope="html"):
    found = Axe().run(page, scope, {"resultTypes": ["violations"]}).response["violations"]
    return [(page.url, v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")]


def too_wide(page):
    """The sizes at which the page or its panel scrolls sideways."""
    before, found = page.viewport_size, []
    for width, height in SIZES:
        page.set_viewport_size({"width": width, "height": height})
        if page.evaluate(SCROLLS_SIDEWAYS):
            found.append((page.url, width))
    page.set_viewport_size(before)
    return found


@pytest.fixture
def visit(browser, server):
    """visit(railway, person, path, size) signs the person in on their own device. A script error fails the test."""
    contexts, errors, signed_in = [], [], set()

    def open_page(railway, person, path="", size=TABLET, **options):
        if person.name not in signed_in:
            roles = ok(railway.admin.get(f"staff/{person.name}/"))["roles"]
            ok(railway.admin.post("staff/", {"username": person.name, "roles": roles, "password": PASSWORD}))
            signed_in.add(person.name)
        options = {"locale": "sv-SE", "viewport": {"width": size[0], "height": size[1]}, **options}
        contexts.append(browser.new_context(base_url=server.url, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.goto(f"/r/{railway.slug}/{path}")
        page.locator("[name=username]").fill(person.name)
        page.locator("[name=password]").fill(PASSWORD)
        page.locator("form.card .primary").click()
        page.wait_for_url(f"**/r/{railway.slug}/**")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not errors
