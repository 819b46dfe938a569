"""The measures that need a real browser."""

import asyncio
import json
import random
import shutil
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from itertools import cycle

import past
from playwright.async_api import Browser, Page, async_playwright
from rig import MIDDAY, Json, Leg, Line, document, ms, running

TAPS, LONGEST_SECONDS = 120, 120
SOON_SECONDS, SENDER_WAITS_SECONDS, MINUTE_SPREAD_SECONDS, REDRAW_PAUSE_SECONDS = 3, 0.05, 12, 0.75

# Resolves to the time at which the page first has such an element and has been painted.
WATCH = """selector => { window.shown = new Promise(resolve => new MutationObserver((_, observer) => {
    if (!document.querySelector(selector)) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(Date.now()));
}).observe(document.body, {subtree: true, childList: true, attributes: true})) }"""
TAP = "button => { const at = Date.now(); button.click(); return at }"
DRAWN = """window.drawn = new Promise(resolve => document.addEventListener("desk:drawn",
    () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))))"""


@asynccontextmanager
async def chromium() -> AsyncIterator[Browser]:
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    async with async_playwright() as playwright:
        yield await playwright.chromium.launch(executable_path=program)


async def signed_in(browser: Browser, line: Line, post: str) -> Page:
    context = await browser.new_context(base_url=line.server.url, viewport={"width": 1366, "height": 768})
    await context.add_cookies([{"name": "sessionid", "value": past.session(line, post), "url": line.server.url}])
    return await context.new_page()


class Screen:
    """Asks of the server what an open page would (`takeEntry` in static/js/live.js), but draws nothing."""

    def __init__(self, line: Line, post: str) -> None:
        self.line, self.post, self.desk, self.loads = line, post, post == "dispatcher", 0
        self._cookie = f"sessionid={past.session(line, post)}"
        self._wanted, self._urgent, self._page = asyncio.Event(), False, b""
        self._redraw = asyncio.Event()
        self._soon: asyncio.TimerHandle | None = None

    async def listen(self) -> None:
        minute = ""
        async with await self.line.socket(self.post) as socket:
            async for message in socket:
                news = json.loads(message)
                if news["type"] == "heartbeat":
                    if minute and minute != news["time"][:16]:
                        turn = MINUTE_SPREAD_SECONDS * random.random()
                        asyncio.get_running_loop().call_later(turn, self._refresh_soon)
                    minute = news["time"][:16]
                elif news["actor"] == self.line.username(self.post):
                    asyncio.get_running_loop().call_later(SENDER_WAITS_SECONDS, lambda: self._refresh(urgent=True))
                elif self.desk or self.post in (news["stations"] or [self.post]):
                    self._refresh(urgent=self.post in (news["data"].get("from"), news["data"].get("to")))
                elif any(f'data-train="{train}"'.encode() in self._page for train in news["trains"]):
                    self._refresh_soon()

    async def follow(self) -> None:
        while await self._wanted.wait():
            self._wanted.clear()
            kind, self._urgent = "urgent" if self._urgent else "routine", False
            await self.load(kind)
            self.loads += 1
            self._redraw.set()

    async def draw(self) -> None:
        while self.desk and await self._redraw.wait():
            self._redraw.clear()
            await self._get(f"/api/v1/railways/{self.line.slug}/graph/", "routine")
            await asyncio.sleep(REDRAW_PAUSE_SECONDS)

    async def load(self, kind: str = "routine") -> None:
        self._page = await self._get(f"/r/{self.line.slug}/{'desk' if self.desk else 'terminal'}/", kind)

    async def _get(self, path: str, kind: str) -> bytes:
        return await self.line.server.request(path, {"Cookie": self._cookie, "X-Live": kind})

    def _refresh(self, *, urgent: bool) -> None:
        if self._soon:
            self._soon.cancel()
        self._soon = None
        self._refresh_soon()
        self._urgent |= urgent
        self._wanted.set()

    def _refresh_soon(self) -> None:
        def due() -> None:
            self._soon = None
            self._wanted.set()

        self._soon = self._soon or asyncio.get_running_loop().call_later(SOON_SECONDS * (0.5 + random.random()), due)


async def _keep_busy(line: Line, legs: list[Leg], commands_a_second: float) -> None:
    async def pause() -> None:
        await asyncio.sleep(random.expovariate(commands_a_second))

    for leg in cycle(legs):
        clearance = await line.ask(leg)
        for action in ("grant", "revoke"):
            await pause()
            await line.step(leg, clearance, action)
        await pause()


async def _tap(own: Page, button: str, neighbour: Page, shows: str) -> float:
    await own.locator(f"{button}:not([aria-disabled]):not([aria-busy])").wait_for()
    await neighbour.evaluate(WATCH, shows)
    tapped = await own.locator(button).evaluate(TAP)
    return float(await asyncio.wait_for(neighbour.evaluate("window.shown"), 30) - tapped) / 1000


async def tap() -> Json:
    """From a tap on one terminal to the change in its neighbour's page, with 11 terminals and a desk at work."""
    return await _taps(document(stretches=1, trains=50), commands_a_second=0.4)


async def pages() -> Json:
    """The same with 51 terminals, and five times the traffic."""
    return await _taps(document(stretches=5, trains=250), commands_a_second=2)


async def _taps(railway: Json, commands_a_second: float) -> Json:
    async with running() as server, chromium() as browser:
        line = await Line(server, railway).open(await server.administrator(), MIDDAY)
        past.attach(server)
        past.work_day_so_far(line)
        await line.set_clock(MIDDAY, rate=1)
        legs = line.legs(MIDDAY)
        leg = next(leg for leg in legs if leg.a == line.codes[0])
        sender, receiver = [await signed_in(browser, line, code) for code in (leg.a, leg.b)]
        for page in (sender, receiver):
            await page.goto(f"/r/{line.slug}/terminal/")
        screens = [Screen(line, post) for post in ("dispatcher", *line.codes) if post not in (leg.a, leg.b)]
        for screen in screens:
            await screen.load()
        jobs = [job for screen in screens for job in (screen.listen(), screen.follow(), screen.draw())]
        others = asyncio.gather(*jobs, _keep_busy(line, [other for other in legs if other != leg], commands_a_second))

        row, times = f"[data-train='{leg.train}']", list[float]()
        ask, grant = f"{row} [data-action='clearances/']", f"{row} [data-action$='/grant/']"
        began, commands = time.monotonic(), line.commands
        while len(times) < TAPS and time.monotonic() - began < LONGEST_SECONDS and not others.done():
            times.append(await _tap(sender, ask, receiver, grant))
            clearance = str(await receiver.locator(grant).get_attribute("data-action")).split("/")[1]
            times.append(await _tap(receiver, grant, sender, f"{row} [data-action$='/out/']"))
            await line.step(leg, int(clearance), "revoke")
        seconds = time.monotonic() - began
        others.cancel()
        with suppress(asyncio.CancelledError):
            await others
    return {
        "terminals": len(line.codes),
        "taps": len(times),
        "p50_ms": ms(times),
        "p95_ms": ms(times, 0.95),
        "commands_a_second": round((line.commands - commands + len(times)) / seconds, 1),
        "other_page_loads_a_second": round(sum(screen.loads for screen in screens) / seconds, 1),
        "met": ms(times, 0.95) < 100,
    }


async def desk() -> Json:
    """From asking for the desk until its graph is painted, with 101 stations and 1,000 trains."""
    async with running() as server, chromium() as browser:
        line = await Line(server, document(stretches=10, trains=1000)).open(await server.administrator(), MIDDAY)
        past.attach(server)
        past.work_day_so_far(line)
        page, times = await signed_in(browser, line, "dispatcher"), []
        await page.add_init_script(DRAWN)
        for leg in line.legs(MIDDAY)[:8]:
            await line.grant(leg)  # So that nothing worked out for the last drawing will do for this one.
            await page.goto(f"/r/{line.slug}/desk/")
            times.append(await page.evaluate("window.drawn") / 1000)
            await page.goto("about:blank")
    # The first drawing after a start or a new plan also finds the day's meets and conflicts.
    first, rest = times[:1], times[1:]
    return {"first_ms": ms(first), "p50_ms": ms(rest), "worst_ms": ms(rest, 1), "met": ms(rest, 1) < 1000}
