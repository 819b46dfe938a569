"""Measures the speed targets of docs/performance.md. Each starts its own server on loopback and prints a line of JSON.

python benchmarks/targets.py MEASURE
"""

import argparse
import asyncio
import datetime as dt
import json
import random
import signal
import subprocess
import sys
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Coroutine
from itertools import count
from pathlib import Path
from typing import Any

import past
import psutil
import screens
from rig import FIRST_DEPARTURE, MIDDAY, STEP, Json, Line, document, ms, percentile, running
from websockets.asyncio.client import ClientConnection


async def timed(job: Awaitable[Any]) -> tuple[float, Any]:
    began = time.perf_counter()
    result = await job
    return time.perf_counter() - began, result


async def working(line: Line, start: int) -> AsyncIterator[float]:
    """Works the timetable from that minute, and gives the seconds that each ask, grant, out and in takes."""
    for minute in count(start, STEP):
        await line.set_clock(minute)
        out = []
        for leg in line.legs(minute):
            seconds, clearance = await timed(line.ask(leg))
            yield seconds
            for action in ("grant", "out"):
                yield (await timed(line.step(leg, clearance, action)))[0]
            out.append((leg, clearance))
        await line.set_clock(minute + STEP - 1)
        for leg, clearance in out:
            yield (await timed(line.step(leg, clearance, "in")))[0]


async def in_turn(lines: list[Line], commands: int) -> list[list[float]]:
    """One command on each in turn, so that whatever else the machine does falls on all alike."""
    days = [working(line, MIDDAY) for line in lines]
    rounds = [[await anext(day) for day in days] for _ in range(commands)]
    return [list(times) for times in zip(*rounds, strict=True)]


def compared(name: str, small: list[float], large: list[float]) -> Json:
    ratio = percentile(large, 0.5) / percentile(small, 0.5)
    return {f"{name}_p50_ms": [ms(small), ms(large)], f"{name}_ratio": round(ratio, 2)}


async def railways() -> Json:
    """Commands a second on 10 railways at once, each worked as fast as it goes with a socket at every station."""

    async def drain(socket: ClientConnection) -> None:
        async for _ in socket:
            pass

    async def work(line: Line) -> None:
        async for seconds in working(line, FIRST_DEPARTURE):
            times.append(seconds)
            if time.monotonic() > began + 15:
                return

    async with running() as server:
        administrator = await server.administrator()
        lines = [await Line(server, document(stretches=1, trains=100)).open(administrator) for _ in range(10)]
        sockets = [await line.socket(code) for line in lines for code in line.codes]
        listening = [asyncio.create_task(drain(socket)) for socket in sockets]
        times, began = list[float](), time.monotonic()
        await asyncio.gather(*map(work, lines))
        rate = round(len(times) / (time.monotonic() - began))
        await asyncio.gather(*(socket.close() for socket in sockets), *listening)
    return {"commands_a_second": rate, "p50_ms": ms(times), "p95_ms": ms(times, 0.95), "met": rate >= 100}


async def journal() -> Json:
    """A command and the desk with a million journal entries, against the same in a database that has none."""
    async with running() as first, running() as second:
        lines, browsers = [], []
        for server in (first, second):
            line = await Line(server, document(stretches=1, trains=100)).open(await server.administrator(), MIDDAY)
            past.attach(server)
            past.work_day_so_far(line)
            lines.append(line)
            browsers.append({"Cookie": f"sessionid={past.session(line, 'dispatcher')}"})
        past.lengthen_journal(lines[1], 1_000_000)
        figures = compared("command", *await in_turn(lines, 300))
        desks: list[list[float]] = [[], []]
        for _ in range(40):
            for line, browser, times in zip(lines, browsers, desks, strict=True):
                await line.set_clock(MIDDAY + 60)  # A new entry, so that nothing worked out before will do.
                page, _ = await timed(line.server.request(f"/r/{line.slug}/desk/", browser))
                times.append(page + (await timed(line.get("dispatcher", "graph/")))[0])
        figures |= compared("desk", *desks)
    return {**figures, "met": max(figures["command_ratio"], figures["desk_ratio"]) <= 1.2}


async def trains() -> Json:
    """A command with 1,000 trains a day against one with 100, on the same 101 stations in the middle of the day."""
    async with running() as server:
        administrator, lines = await server.administrator(), []
        past.attach(server)
        for number in (100, 1000):
            lines.append(await Line(server, document(stretches=10, trains=number)).open(administrator, MIDDAY))
            past.work_day_so_far(lines[-1])
        figures = compared("command", *await in_turn(lines, 480))
    return {**figures, "met": figures["command_ratio"] <= 2}


async def idle() -> Json:
    """The memory and processor time of `tagledare serve`, PostgreSQL aside, with a railway that has been looked at."""
    async with running() as server:
        line = await Line(server, document(stretches=2, trains=100)).open(await server.administrator(), MIDDAY)
        for path in ("state/", "graph/"):
            await line.get("dispatcher", path)
        await line.set_clock(MIDDAY, rate=1)
        await asyncio.sleep(2)
        assert server.process
        main = psutil.Process(server.process.pid)
        own = [main, *(child for child in main.children(recursive=True) if not child.name().startswith("postgres"))]

        def used() -> float:
            return sum(process.cpu_times().user + process.cpu_times().system for process in own)

        before = used()
        seconds, _ = await timed(asyncio.sleep(20))
        share = round(100 * (used() - before) / seconds, 1)
        megabytes = round(sum(process.memory_info().rss for process in own) / 1e6)
    return {"megabytes": megabytes, "percent_of_a_core": share, "met": megabytes < 250 and share < 5}


async def alarm() -> Json:
    """From the moment at which a train is overdue until the alarm is on a socket."""
    async with running() as server:
        line = await Line(server, document(stretches=5, trains=250)).open(await server.administrator(), MIDDAY)
        past.attach(server)
        past.work_day_so_far(line)
        delays = []
        for leg in line.legs(MIDDAY):
            await line.set_clock(MIDDAY)
            await line.step(leg, clearance := await line.grant(leg), "out")
            due = past.next_alarm(line)
            async with await line.socket("dispatcher") as socket, asyncio.timeout(30):
                just_before = due - dt.timedelta(seconds=random.uniform(0.2, 1.2))
                await line.post("dispatcher", "clock/", time=just_before.isoformat(), rate=1)
                while json.loads(await socket.recv()).get("kind") != "alarm_raised":
                    pass
                delays.append(time.time() - past.real_time(line, due))
            await line.step(leg, clearance, "in")
    return {"alarms": len(delays), "p50_ms": ms(delays), "worst_ms": ms(delays, 1), "met": max(delays) <= 1.5}


async def start() -> Json:
    """From `tagledare demo` until its first page, in an empty folder and then again."""
    began = time.perf_counter()
    async with running("demo") as server:
        await server.request("/", {})
        first = time.perf_counter() - began
        server.stop()
        began = time.perf_counter()
        await server.start()
        await server.request("/", {})
        return {"first_s": round(first, 1), "again_s": round(time.perf_counter() - began, 1)}


MEASURES: dict[str, Callable[[], Coroutine[Any, Any, Json]]] = {
    measure.__name__: measure
    for measure in (screens.tap, screens.pages, railways, journal, trains, screens.desk, idle, alarm, start)
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    choices = parser.add_subparsers(dest="measure", required=True, metavar="MEASURE")
    for name, measure in MEASURES.items():
        choices.add_parser(name, help=measure.__doc__)
    choices.add_parser("all", help="live.py with 500 terminals, and then each of the above.")
    name = parser.parse_args().measure
    if name == "all":
        live = [str(Path(__file__).with_name("live.py")), "--terminals", "500", "--json"]
        return max(subprocess.call([sys.executable, *run]) for run in (live, *([__file__, n] for n in MEASURES)))
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    figures = asyncio.run(MEASURES[name]())
    print(json.dumps({"measure": name, **figures}))
    return int(not figures.get("met", True))


if __name__ == "__main__":
    sys.exit(main())
