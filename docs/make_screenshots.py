"""Starts the demo in a temporary folder and writes images/desk.png and images/terminal.png.

Run it with `uv run python docs/make_screenshots.py`. It needs Chromium on PATH.
"""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import httpx
from playwright.sync_api import Browser, Page, ViewportSize, sync_playwright

IMAGES = Path(__file__).with_name("images")
DESK, TABLET = ViewportSize(width=1366, height=768), ViewportSize(width=1024, height=768)
PATIENCE_SECONDS = 180
# Any value will do, as long as the cookie and the header agree.
CSRF = "a" * 32


def wait_for(probe: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < deadline:
        with suppress(httpx.HTTPError):
            if probe():
                return
        time.sleep(0.2)
    sys.exit(f"The demo did not get there within {PATIENCE_SECONDS} seconds.")


@contextmanager
def demo() -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    inherited = {k: v for k, v in os.environ.items() if not k.startswith(("TAGLEDARE_", "DATABASE_", "REDIS_"))}
    with tempfile.TemporaryDirectory() as home:
        command = [str(Path(sys.executable).with_name("tagledare")), "demo", "--port", str(port)]
        with subprocess.Popen(command, env=inherited | {"TAGLEDARE_HOME": home}) as server:
            try:
                yield f"http://127.0.0.1:{port}"
            finally:
                server.terminate()


def dispatcher(url: str, path: str, body: dict[str, Any] | None = None) -> Any:
    answer = httpx.request(
        "GET" if body is None else "POST",
        f"{url}/as/tagledare/api/v1/railways/demo/{path}",
        json=body,
        cookies={"csrftoken": CSRF},
        headers={"X-CSRFToken": CSRF},
        timeout=60,
        trust_env=False,
    )
    return answer.raise_for_status().json()


def step_in(browser: Browser, url: str, post: str, size: ViewportSize) -> Page:
    context = browser.new_context(viewport=size, locale="sv-SE", reduced_motion="reduce")
    context.set_default_timeout(PATIENCE_SECONDS * 1000)
    start = context.new_page()
    start.goto(url)
    address = start.locator("a[href*='step-in']", has_text=post).first.get_attribute("href")
    start.goto(f"{url}{address}")
    start.wait_for_url(lambda address: "step-in" not in address)
    return start


def photograph(page: Page, name: str) -> None:
    # A first touch lets the page sound, which takes its reminder out of the header.
    page.locator("#clock").click()
    page.wait_for_timeout(1500)
    page.screenshot(path=IMAGES / f"{name}.png")


def main() -> None:
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        sys.exit("Chromium is not on PATH.")
    with demo() as url, sync_playwright() as playwright:
        wait_for(lambda: dispatcher(url, "possessions/")["results"])
        dispatcher(url, "clock/", {"rate": 0})
        browser = playwright.chromium.launch(executable_path=chromium, env={**os.environ, "LANGUAGE": "sv"})
        desk = step_in(browser, url, "Tågledare", DESK)
        dispatcher(url, "delays/", {"train": "1", "station": "Skl", "minutes": 35})
        desk.locator("#attention").get_by_role("button", name="Föreslå möten").wait_for()
        proposal = dispatcher(url, "proposals/", {"date": dispatcher(url, "state/")["time"][:10]})
        wait_for(lambda: dispatcher(url, f"proposals/{proposal['id']}/")["state"] == "ready")
        dispatcher(url, "clock/", {"rate": 1})
        desk.reload()
        desk.locator("[data-key=proposal]").wait_for()
        photograph(desk, "desk")
        photograph(step_in(browser, url, "Hjortkvarn", TABLET), "terminal")


if __name__ == "__main__":
    main()
