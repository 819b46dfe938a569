"""What the benchmarks share: a server of their own on loopback, a railway of any size, and its people."""

import asyncio
import datetime as dt
import json
import math
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from websockets.asyncio.client import ClientConnection, connect

from dispatch.config.postgres import Cluster
from dispatch.planning.runs import call_time, minutes

Json = dict[str, Any]

TAGLEDARE = Path(sys.executable).with_name("tagledare")
DATE = dt.date(2027, 6, 7)
# Each train works one stretch of this many single-track sections, a section in STEP minutes with its stop.
STRETCH, STEP = 10, 5
FIRST_DEPARTURE, MINUTES_OF_TRAFFIC = 5 * 60, 1000
# A minute at which trains are under way and others set out, however many there are.
MIDDAY = 15 * 60


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[math.ceil(share * len(values)) - 1]


def ms(seconds: Sequence[float], share: float = 0.5) -> float:
    return round(1000 * percentile(seconds, share), 1)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


async def open_socket(url: str, headers: Mapping[str, str]) -> ClientConnection:
    return await connect(url, additional_headers=headers, compression=None, ping_interval=None, proxy=None)


class Server:
    def __init__(self, home: Path, command: str, program: Path = TAGLEDARE) -> None:
        self.program = program
        self.home, self.command, self.port = home, command, free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.cluster = Cluster(home / "demo" if command == "demo" else home)
        kept = {k: v for k, v in os.environ.items() if not k.startswith(("TAGLEDARE_", "DATABASE_", "REDIS_"))}
        self.environment = {**kept, "TAGLEDARE_HOME": str(home), "TAGLEDARE_LOG": "error"}
        self.process: subprocess.Popen[bytes] | None = None
        self._idle: list[tuple[asyncio.StreamReader, asyncio.StreamWriter, float]] = []

    async def start(self) -> None:
        arguments = [str(self.program), self.command, "--port", str(self.port)]
        self.process = subprocess.Popen(arguments, env=self.environment, stdout=subprocess.DEVNULL)
        deadline = time.monotonic() + 300
        while self.process.poll() is None and time.monotonic() < deadline:
            with suppress(OSError, RuntimeError):
                await self.request("/health/", {})
                return
            await asyncio.sleep(0.05)
        raise RuntimeError("The server did not start.")

    def stop(self) -> None:
        while self._idle:
            self._idle.pop()[1].close()
        if self.process:
            self.process.send_signal(signal.SIGINT)
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(30)
            self.process.kill()
        if self.cluster.postmaster():
            with self.cluster.in_use():  # The last one out stops the database.
                pass

    async def administrator(self) -> dict[str, str]:
        making = await asyncio.create_subprocess_exec(
            self.program, "token", "admin", "--admin", env=self.environment, stdout=subprocess.PIPE
        )
        return {"Authorization": f"Bearer {(await making.communicate())[0].decode().split()[-1]}"}

    async def request(self, path: str, headers: Mapping[str, str], body: Json | None = None) -> bytes:
        """A GET, or with `body` a POST. Bare HTTP, since the client shares its cores with what it measures."""
        reader, writer = await self._connection()
        content = b"" if body is None else json.dumps(body).encode()
        fields = {"Host": "127.0.0.1", "Content-Type": "application/json", "Content-Length": len(content), **headers}
        lines = [f"{'GET' if body is None else 'POST'} {path} HTTP/1.1", *(f"{k}: {v}" for k, v in fields.items())]
        writer.write("\r\n".join([*lines, "", ""]).encode() + content)
        head = (await reader.readuntil(b"\r\n\r\n")).lower()
        answer = await reader.readexactly(int(head.partition(b"\r\ncontent-length:")[2].split()[0]))
        self._idle.append((reader, writer, time.monotonic()))
        if head.split()[1] not in (b"200", b"201"):
            raise RuntimeError(f"{path}: {head.split()[1].decode()} {answer[:500].decode(errors='replace')}")
        return answer

    async def _connection(self) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
        while self._idle:
            reader, writer, since = self._idle.pop()
            if time.monotonic() - since < 30:  # Later on the server closes it.
                return reader, writer
            writer.close()
        return await asyncio.open_connection("127.0.0.1", self.port)


@asynccontextmanager
async def running(command: str = "serve", program: Path = TAGLEDARE) -> AsyncIterator[Server]:
    """The embedded mode, as it is installed, in a new data folder."""
    with tempfile.TemporaryDirectory(prefix="tagledare-benchmark-") as home:
        server = Server(Path(home).resolve(), command, program)
        try:
            await server.start()
            yield server
        finally:
            server.stop()


def document(stretches: int, trains: int) -> Json:
    """One line of `10 * stretches + 1` stations. The trains share the day evenly, and meet at every other station."""
    codes = [f"S{n}" for n in range(stretches * STRETCH + 1)]
    pairs = trains // stretches // 2
    headway = 20 * (MINUTES_OF_TRAFFIC // 20 // pairs)
    timetables = []
    for number in range(trains):
        turn, stretch = divmod(number // 2, stretches)
        way = codes[stretch * STRETCH : (stretch + 1) * STRETCH + 1][:: -1 if number % 2 else 1]
        times = [FIRST_DEPARTURE + turn * headway + STEP * stop for stop in range(len(way))]
        calls = [
            {"station": code, "arrival": call_time(at - 1), "departure": call_time(at), "track": "12"[number % 2]}
            for code, at in zip(way, times, strict=True)
        ]
        timetables.append({"number": str(number + 1), "calls": calls})
    return {
        "format": 1,
        "slug": f"line-{uuid.uuid4().hex[:8]}",
        "name": "Benchmark",
        "clock": "own",
        "stations": [{"code": code, "name": code, "km": 4 * n, "tracks": ["1", "2"]} for n, code in enumerate(codes)],
        "sections": [{"from": a, "to": b} for a, b in pairwise(codes)],
        "trains": timetables,
    }


class Leg(NamedTuple):
    train: str
    a: str
    b: str


class Line:
    """A railway on the server, with a dispatcher and someone on duty at each station."""

    def __init__(self, server: Server, document: Json) -> None:
        self.server, self.document, self.slug = server, document, document["slug"]
        self.codes: list[str] = [station["code"] for station in document["stations"]]
        self.tokens: dict[str, dict[str, str]] = {}
        self.commands = 0

    async def open(self, administrator: dict[str, str], minute: int = FIRST_DEPARTURE) -> "Line":
        await self.server.request("/api/v1/railways/", administrator, self.document)
        self.tokens["admin"] = administrator
        for post in ("dispatcher", *self.codes):
            role = "dispatcher" if post == "dispatcher" else "station_master"
            hired = await self.post("admin", "staff/", username=self.username(post), roles=[role], token=True)
            self.tokens[post] = {"Authorization": f"Bearer {hired['token']}"}
        await self.set_clock(minute)
        for code in self.codes:
            await self.post(code, "duties/", station=code)
        return self

    def username(self, post: str) -> str:
        return f"{self.slug}-{post.lower()}"

    async def post(self, who: str, path: str, **body: Any) -> Json:
        answer = await self.server.request(f"/api/v1/railways/{self.slug}/{path}", self.tokens[who], body)
        self.commands += 1
        return dict(json.loads(answer))

    async def get(self, who: str, path: str) -> bytes:
        return await self.server.request(f"/api/v1/railways/{self.slug}/{path}", self.tokens[who])

    async def socket(self, who: str) -> ClientConnection:
        return await open_socket(f"ws://127.0.0.1:{self.server.port}/ws/v1/railways/{self.slug}/", self.tokens[who])

    async def set_clock(self, minute: int, rate: float = 0) -> None:
        await self.post("dispatcher", "clock/", time=f"{DATE}T{call_time(minute)}", rate=rate)

    def legs(self, minute: int) -> list[Leg]:
        """Those that are booked to begin then."""
        return [
            Leg(train["number"], here["station"], there["station"])
            for train in self.document["trains"]
            for here, there in pairwise(train["calls"])
            if minutes(here["departure"]) == minute
        ]

    async def ask(self, leg: Leg) -> int:
        return int((await self.post(leg.a, "clearances/", **_named(leg)))["id"])

    async def grant(self, leg: Leg) -> int:
        """Without being asked."""
        return int((await self.post(leg.b, "clearances/", **_named(leg), grant=True))["id"])

    async def step(self, leg: Leg, clearance: int, action: str) -> None:
        await self.post(leg.a if action == "out" else leg.b, f"clearances/{clearance}/{action}/")


def _named(leg: Leg) -> Json:
    return {"train": leg.train, "date": str(DATE), "from": leg.a, "to": leg.b}
