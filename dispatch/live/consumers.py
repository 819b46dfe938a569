"""The socket: every journal entry after `after`, in order, with no gap or repeat, and heartbeats in between."""

import asyncio
from collections.abc import Coroutine
from typing import Any
from urllib.parse import parse_qs

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.db import Error as DatabaseError

from dispatch.live import feed
from dispatch.live.feed import Frame
from dispatch.live.hub import Heartbeat, Subscriber, hub, read_frames

ACCESS_LOST, TRY_AGAIN = 4403, 1013

admit = database_sync_to_async(feed.admit, thread_sensitive=False)


class JournalConsumer(AsyncWebsocketConsumer):
    """Entries are sent from a task of its own: Channels' dispatch would cost a change of thread for each one."""

    subscriber: Subscriber | None = None

    async def connect(self) -> None:
        self.tasks: list[asyncio.Task[None]] = []
        self.headers = {name.decode("latin-1"): value.decode("latin-1") for name, value in self.scope["headers"]}
        self.slug = self.scope["url_route"]["kwargs"]["slug"]
        after = parse_qs(self.scope["query_string"].decode("latin-1")).get("after", [""])[0]
        rechecks = hub.rechecks
        try:
            person = await admit(self.headers, self.slug)
        except DatabaseError:
            person = None
        if person is None or (after and not (after.isascii() and after.isdigit() and len(after) < 19)):
            await self.close()
            return
        self.sent = int(after) if after else person.railway.seq
        self.subscriber = Subscriber(person.railway, person.user.pk)
        hub.join(self.subscriber)
        if hub.rechecks != rechecks:
            self.subscriber.recheck.set()
        await self.accept()
        jobs = self._pump(self.subscriber), self._guard(self.subscriber)
        self.tasks = [asyncio.create_task(self._until_trouble(job)) for job in jobs]

    async def disconnect(self, code: int) -> None:
        self._stop()

    def _stop(self) -> None:
        if self.subscriber:
            hub.leave(self.subscriber)
        for task in self.tasks:
            if task is not asyncio.current_task():
                task.cancel()

    async def _until_trouble(self, job: Coroutine[Any, Any, int]) -> None:
        try:
            code = await job
        except DatabaseError:
            code = TRY_AGAIN
        except (OSError, RuntimeError):  # The other end has gone.
            self._stop()
            return
        self._stop()
        await self.close(code)

    async def _guard(self, subscriber: Subscriber) -> int:
        while True:
            await subscriber.recheck.wait()
            subscriber.recheck.clear()
            if await admit(self.headers, self.slug) is None:
                return ACCESS_LOST

    async def _pump(self, subscriber: Subscriber) -> int:
        await self._catch_up(subscriber)
        while True:
            item = await subscriber.queue.get()
            if isinstance(item, Heartbeat):
                if item.head > self.sent and subscriber.queue.empty():
                    await self._catch_up(subscriber)
                await self.send(item.message)
            elif item[0][0] > self.sent + 1:
                await self._catch_up(subscriber)
            else:
                await self._send(item)

    async def _catch_up(self, subscriber: Subscriber) -> None:
        while True:
            frames = await read_frames(subscriber.railway, self.sent)
            await self._send(frames)
            if len(frames) < feed.BATCH:
                return

    async def _send(self, frames: list[Frame]) -> None:
        for seq, message in frames:
            if seq > self.sent:
                await self.send(message)
                self.sent = seq


class NoSuchSocket(AsyncWebsocketConsumer):
    async def connect(self) -> None:
        await self.close()
