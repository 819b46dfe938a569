"""Train reports go first.

All the threads of a process share one interpreter, so a report is slowed by whatever is being made beside it. Live
pages therefore say how they ask (`X-Live`, static/js/live.js), and are made one at a time in two lanes. No routine page
is begun while a command or an urgent page is under way.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager, nullcontext, suppress
from typing import Any

URGENT, ROUTINE = b"urgent", b"routine"
# A report is a command and then the neighbour's page; nothing should slip in between the two.
AFTERGLOW_SECONDS = 0.03
# No page waits longer than this for its turn, so that one slow request cannot stop the other screens.
PATIENCE_SECONDS = 0.5
NAP_SECONDS = 0.005


class Lanes:
    def __init__(self) -> None:
        self._lanes = {URGENT: asyncio.Lock(), ROUTINE: asyncio.Lock()}
        self._pressing = 0
        self._quiet_from = 0.0

    @asynccontextmanager
    async def turn(self, scope: Any) -> AsyncIterator[None]:
        kind = dict(scope["headers"]).get(b"x-live")
        with self._going_first() if scope["method"] == "POST" or kind == URGENT else nullcontext():
            async with self._in_lane(kind) if kind in self._lanes else nullcontext():
                yield

    @contextmanager
    def _going_first(self) -> Iterator[None]:
        self._pressing += 1
        try:
            yield
        finally:
            self._pressing -= 1
            self._quiet_from = time.monotonic() + AFTERGLOW_SECONDS

    @asynccontextmanager
    async def _in_lane(self, kind: bytes) -> AsyncIterator[None]:
        lane, has_lane = self._lanes[kind], False
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(PATIENCE_SECONDS):
                    has_lane = await lane.acquire()
                    while kind == ROUTINE and (self._pressing or time.monotonic() < self._quiet_from):
                        await asyncio.sleep(NAP_SECONDS)
            yield
        finally:
            if has_lane:
                lane.release()
