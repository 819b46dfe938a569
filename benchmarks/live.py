"""Time from sending an authenticated grant until the last of N sockets has it, beside the floor.

    python benchmarks/live.py --terminals 500 --json

The floor is one bare psycopg transaction in the same database and a bare websockets broadcast of the same message, to
as many sockets of the same client. The two take turns, so that whatever else the machine does falls on both.
"""

import argparse
import asyncio
import json
import multiprocessing
import signal
import sys
import time
from collections.abc import Awaitable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.synchronize import Event
from typing import Any

import psycopg
from rig import FIRST_DEPARTURE, Json, Line, Server, document, free_port, ms, open_socket, running
from websockets.asyncio.client import ClientConnection
from websockets.asyncio.server import ServerConnection, broadcast, serve
from websockets.exceptions import ConnectionClosed

FEWEST_ROUNDS, WARM_UP = 10, 3
# No round begins later than this after the start of the program.
SECONDS = 27
# A socket that has not had an entry after this long has lost it.
PATIENCE = 5


class Audience:
    """Sockets that are each to get every entry, once and in order."""

    def __init__(self, sockets: list[ClientConnection], seq: int) -> None:
        self.sockets, self.seq = sockets, seq
        self.last_message = ""
        self.owed = self.out_of_turn = self._waiting = 0
        self._all_have_it = asyncio.Event()
        self._last_at = 0.0
        self._listeners = [asyncio.create_task(self._listen(socket, seq)) for socket in sockets]

    async def _listen(self, socket: ClientConnection, heard: int) -> None:
        with suppress(ConnectionClosed):
            async for message in socket:
                if (entry := json.loads(message))["type"] != "entry":
                    continue
                self.out_of_turn += entry["seq"] != heard + 1
                heard = entry["seq"]
                if heard == self.seq:
                    self._waiting -= 1
                    if not self._waiting:
                        self._last_at, self.last_message = time.perf_counter(), str(message)
                        self._all_have_it.set()

    async def time(self, cause: Awaitable[Any]) -> tuple[float, Any]:
        """Seconds until all have the one entry that `cause` makes, and what it returned."""
        self.seq, self._waiting = self.seq + 1, len(self.sockets)
        self._all_have_it.clear()
        began = time.perf_counter()
        result = await cause
        try:
            await asyncio.wait_for(self._all_have_it.wait(), PATIENCE)
        except TimeoutError:
            self.owed += self._waiting
            return time.perf_counter() - began, result
        return self._last_at - began, result

    def close(self) -> None:
        for socket in self.sockets:
            socket.transport.abort()


def serve_floor(port: int, database: Json, ready: Event) -> None:
    import uvloop  # As the real server has.

    connection = psycopg.connect(**database, autocommit=True)
    connection.execute("CREATE TABLE floor (id bigserial PRIMARY KEY, message text)")
    listening: set[ServerConnection] = set()

    async def handle(socket: ServerConnection) -> None:
        if socket.request and socket.request.path == "/listen":
            listening.add(socket)
        with suppress(ConnectionClosed):
            async for message in socket:
                with connection.transaction():
                    connection.execute("INSERT INTO floor (message) VALUES (%s)", [message])
                broadcast(listening, message)

    async def main() -> None:
        async with serve(handle, "127.0.0.1", port, compression=None, ping_interval=None):
            ready.set()
            await asyncio.to_thread(multiprocessing.parent_process().join)  # type: ignore[union-attr]

    uvloop.run(main())


@contextmanager
def floor_server(server: Server) -> Iterator[tuple[str, Event]]:
    given, port, context = server.cluster.settings(), free_port(), multiprocessing.get_context("spawn")
    database = {"dbname": given["NAME"], **{name.lower(): given[name] for name in ("USER", "PASSWORD", "HOST", "PORT")}}
    ready = context.Event()
    process = context.Process(target=serve_floor, args=(port, database, ready), daemon=True)
    process.start()
    try:
        yield f"ws://127.0.0.1:{port}", ready
    finally:
        process.kill()
        process.join()


async def connected(openings: list[Awaitable[ClientConnection]]) -> list[ClientConnection]:
    return [socket for n in range(0, len(openings), 25) for socket in await asyncio.gather(*openings[n : n + 25])]


async def measure(terminals: int, rounds: int) -> Json:
    deadline = time.monotonic() + SECONDS
    async with running() as server:
        with floor_server(server) as (floor_url, floor_ready):
            line = await Line(server, document(stretches=1, trains=100)).open(await server.administrator())
            head = json.loads(await line.get("dispatcher", "journal/"))["results"][-1]["seq"]
            posts = [line.codes[n % len(line.codes)] for n in range(terminals)]
            real = Audience(await connected([line.socket(post) for post in posts]), head)
            await asyncio.to_thread(floor_ready.wait, 60)
            bare = Audience(await connected([open_socket(f"{floor_url}/listen", {}) for _ in posts]), 0)
            sender = await open_socket(f"{floor_url}/send", {})

            leg, ours, floor = line.legs(FIRST_DEPARTURE)[0], list[float](), list[float]()
            for n in range(WARM_UP + rounds):
                seconds, clearance = await real.time(line.grant(leg))
                ours.append(seconds)
                message = json.dumps({**json.loads(real.last_message or '{"type": "entry"}'), "seq": bare.seq + 1})
                await real.time(line.step(leg, clearance, "revoke"))
                floor.append((await bare.time(sender.send(message)))[0])
                if time.monotonic() > deadline and (n + 1 >= WARM_UP + FEWEST_ROUNDS or real.owed):
                    break
            real.close()
            bare.close()
            sender.transport.abort()
    ours, floor = ours[WARM_UP:] or ours, floor[WARM_UP:] or floor
    return {
        "terminals": terminals,
        "rounds": len(ours),
        "p50_ms": ms(ours),
        "p95_ms": ms(ours, 0.95),
        "floor_p50_ms": ms(floor),
        "floor_p95_ms": ms(floor, 0.95),
        "ratio": round(ms(ours) / ms(floor), 2),
        "lost": real.owed + real.out_of_turn,
    }


def allow_open_files(count: int) -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < count:
            resource.setrlimit(resource.RLIMIT_NOFILE, (count if hard < 0 else min(count, hard), hard))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--terminals", type=int, default=50, metavar="N")
    parser.add_argument("--rounds", type=int, default=200, help="fewer if time runs out")
    parser.add_argument("--json", action="store_true")
    options = parser.parse_args()
    if options.terminals < 1 or options.rounds < 1:
        parser.error("--terminals and --rounds must be at least 1")
    allow_open_files(2 * options.terminals + 200)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    figures = asyncio.run(measure(options.terminals, options.rounds))
    print(json.dumps(figures) if options.json else "\n".join(f"{name:14}{value}" for name, value in figures.items()))
    return int(figures["lost"] > 0)


if __name__ == "__main__":
    sys.exit(main())
