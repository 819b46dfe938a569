"""One listening connection for the whole process, and a bounded queue for each socket."""

import asyncio
import contextlib
import logging
from dataclasses import dataclass, field

import psycopg
from channels.db import database_sync_to_async
from django.db import Error as DatabaseError
from django.db import connection

from accounts.services import ACCESS_CHANNEL
from dispatch.live import feed
from dispatch.live.feed import Frame
from dispatch.models.journal import JOURNAL_CHANNEL
from dispatch.models.railways import Railway

HEARTBEAT_SECONDS = 1
QUEUE_LENGTH = 64
# A connection that a router has dropped without a word is given up within ten seconds.
KEEPALIVE = {"keepalives_idle": 4, "keepalives_interval": 2, "keepalives_count": 3}

log = logging.getLogger(__name__)

read_frames = database_sync_to_async(feed.frames, thread_sensitive=False)
read_heartbeats = database_sync_to_async(feed.heartbeats, thread_sensitive=False)


@dataclass(frozen=True)
class Heartbeat:
    head: int
    message: str


@dataclass(eq=False)
class Subscriber:
    railway: Railway
    user_id: int
    queue: asyncio.Queue[list[Frame] | Heartbeat] = field(default_factory=lambda: asyncio.Queue(QUEUE_LENGTH))
    # Set when this person's right to listen may have changed.
    recheck: asyncio.Event = field(default_factory=asyncio.Event)

    def offer(self, item: list[Frame] | Heartbeat) -> None:
        # A stalled terminal delays nobody: it misses this, sees the gap later and reads it from the journal.
        with contextlib.suppress(asyncio.QueueFull):
            self.queue.put_nowait(item)


@dataclass
class Room:
    """The sockets of one railway."""

    railway: Railway
    seq: int
    subscribers: set[Subscriber] = field(default_factory=set)
    stirred: asyncio.Event = field(default_factory=asyncio.Event)
    reader: asyncio.Task[None] | None = None

    async def fan_out(self) -> None:
        while True:
            await self.stirred.wait()
            self.stirred.clear()
            try:
                frames = await read_frames(self.railway, self.seq)
            except DatabaseError:
                continue  # The next heartbeat tells of what was missed.
            if frames:
                self.seq = frames[-1][0]
                for subscriber in self.subscribers:
                    subscriber.offer(frames)
            if len(frames) == feed.BATCH:
                self.stirred.set()


class Hub:
    def __init__(self) -> None:
        self._rooms: dict[int, Room] = {}
        self._tasks: list[asyncio.Task[None]] = []
        self._deaf = False
        # Counts the changes of access, so that a socket that was being admitted during one can tell.
        self.rechecks = 0

    async def start(self) -> None:
        with contextlib.suppress(DatabaseError):
            await read_heartbeats({})  # Before any request can read a clock that ran on through an outage.
        self._tasks = [asyncio.create_task(self._listen()), asyncio.create_task(self._beat())]

    async def stop(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def join(self, subscriber: Subscriber) -> None:
        railway = subscriber.railway
        if railway.pk not in self._rooms:
            room = self._rooms[railway.pk] = Room(railway, railway.seq)
            room.reader = asyncio.create_task(room.fan_out())
            room.stirred.set()
        self._rooms[railway.pk].subscribers.add(subscriber)

    def leave(self, subscriber: Subscriber) -> None:
        if room := self._rooms.get(subscriber.railway.pk):
            room.subscribers.discard(subscriber)
            if not room.subscribers and room.reader:
                room.reader.cancel()
                del self._rooms[subscriber.railway.pk]

    async def _listen(self) -> None:
        while True:
            try:
                await self._relay()
            except psycopg.Error as error:
                if not self._deaf:
                    log.warning("Lost the listening connection to the database: %s", str(error).partition("\n")[0])
                self._deaf = True
            await asyncio.sleep(0.5)

    async def _relay(self) -> None:
        given = connection.get_connection_params()
        options = {name: value for name, value in given.items() if name not in ("cursor_factory", "context")}
        options |= {"autocommit": True, "application_name": "tagledare-listener", **KEEPALIVE}
        async with await psycopg.AsyncConnection.connect(**options) as listener:
            await listener.execute(f"LISTEN {JOURNAL_CHANNEL}; LISTEN {ACCESS_CHANNEL}")
            if self._deaf:
                log.info("Listening to the database again.")
            self._deaf = False
            # Anything may have happened while nobody listened.
            self._recheck(None)
            for room in self._rooms.values():
                room.stirred.set()
            async for notice in listener.notifies():
                if notice.channel == ACCESS_CHANNEL:
                    self._recheck(int(notice.payload))
                elif stirred := self._rooms.get(int(notice.payload)):
                    stirred.stirred.set()

    def _recheck(self, user_id: int | None) -> None:
        self.rechecks += 1
        for room in self._rooms.values():
            for subscriber in room.subscribers:
                if user_id in (None, subscriber.user_id):
                    subscriber.recheck.set()

    async def _beat(self) -> None:
        """No heartbeat goes out while the database is away, and so every screen locks."""
        while True:
            await asyncio.sleep(HEARTBEAT_SECONDS)
            present = {pk: {subscriber.user_id for subscriber in room.subscribers} for pk, room in self._rooms.items()}
            try:
                beats = await read_heartbeats(present)
            except Exception:
                log.exception("No heartbeat could be sent.")
                continue
            for pk, (head, message) in beats.items():
                if room := self._rooms.get(pk):
                    if head > room.seq:
                        room.stirred.set()
                    for subscriber in room.subscribers:
                        subscriber.offer(Heartbeat(head, message))


hub = Hub()
