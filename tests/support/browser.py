"""The system's Chromium, driven by Playwright."""

import os
import shutil

import pytest

# Even headless, Chromium draws each window's toolbar as a web page, which costs more than the page under test.
WITHOUT_TOOLBAR = "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI"


def require_program(*names):
    """The path of the first of these on PATH. Without one the test is skipped, except in CI, where it must run."""
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    missing = f"{names[0]} is not on PATH"
    if os.environ.get("CI"):
        pytest.fail(f"{missing}, and CI must run every test")
    pytest.skip(f"{missing}: install it to run this test")


@pytest.fixture(scope="session")
def browser():
    program = require_program("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import sync_playwright

    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django would take for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        browser = playwright.chromium.launch(executable_path=program, args=[WITHOUT_TOOLBAR])
        yield browser
        browser.close()
