"""Train reports go first.

All the threads of a process share one interpreter, so a report is slowed by whatever is being made beside it. Pages
that only keep themselves up to date ask with `X-Live: routine` (static/js/live.js). They are made one at a time, and
none is begun while a command or an urgent page is under way.
"""

import asyncio
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Any

# A report is a command and then the neighbour's page; nothing should slip in between the two.
AFTERGLOW_SECONDS = 0.03
# No routine load waits longer than this, so that a busy railway's screens still move.
PATIENCE_SECONDS = 0.5
NAP_SECONDS = 0.005


class Lanes:
    def __init__(self) -> None:
        self._urgent = 0
        self._quiet_from = 0.0
        self._routine = asyncio.Lock()

    @asynccontextmanager
    async def turn(self, scope: Any) -> AsyncIterator[None]:
        kind = dict(scope["headers"]).get(b"x-live")
        if scope["method"] == "POST" or kind == b"urgent":
            async with self._go_first():
                yield
        elif kind == b"routine":
            async with self._give_way():
                yield
        else:
            yield

    @asynccontextmanager
    async def _go_first(self) -> AsyncIterator[None]:
        self._urgent += 1
        try:
            yield
        finally:
            self._urgent -= 1
            self._quiet_from = time.monotonic() + AFTERGLOW_SECONDS

    @asynccontextmanager
    async def _give_way(self) -> AsyncIterator[None]:
        has_lane = False
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(PATIENCE_SECONDS):
                    has_lane = await self._routine.acquire()
                    while self._urgent or time.monotonic() < self._quiet_from:
                        await asyncio.sleep(NAP_SECONDS)
            yield
        finally:
            if has_lane:
                self._routine.release()
