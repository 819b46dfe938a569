"""docs/api.md, done as it says."""

import re
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import expect

from tests.support.railway import ok
from tests.support.server import eventually

MANUAL = Path(__file__).parents[2] / "docs" / "api.md"


def test_the_example_follows_the_journal_and_issues_an_order(server, served_railway, tmp_path):
    r = served_railway()
    [program] = re.findall(r"```python\n(.*?)```", MANUAL.read_text(), re.DOTALL)
    output = tmp_path / "output"
    with output.open("w") as file:
        command = [sys.executable, "-c", program, server.url, r.slug, r.tl.token]
        example = subprocess.Popen(command, stdout=file, env={})
    try:
        eventually(lambda: "Following" in output.read_text())
        for number, minutes in (("1", 5), ("3", 15)):
            ok(r.tl.post("delays/", {"train": number, "station": "A", "minutes": minutes}))
        eventually(lambda: "Issued S11" in output.read_text())
    finally:
        example.kill()
        example.wait()
    assert r.crew_orders("S11") == {"3"}


def test_a_command_can_be_tried_from_the_browsable_page_with_no_internet(server, served_railway, visit):
    r = served_railway()
    page = visit(r, r.tl)
    asked, complaints = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    server.http.get("/api/v1/schema/", headers={"Accept": "application/json"}, timeout=120)  # The first takes a while.
    page.set_default_timeout(90_000)
    page.goto("/api/")
    page.locator("#operations-tag-journal").click()
    operation = page.locator("#operations-journal-post_journal")
    operation.locator(".opblock-summary-control").click()
    operation.locator("textarea").fill('{"text": "Från sidan"}')
    operation.get_by_role("button", name="Execute").click()
    expect(operation.locator(".live-responses-table tbody .response-col_status")).to_have_text("201")
    assert r.journal("note")[0]["text"].endswith("Från sidan")
    assert [url for url in asked if not url.startswith((server.url, "data:"))] == complaints == []
