"""The arrangement of docker-compose.yml as plain processes, and people who go on working whatever happens to it."""

import json
import subprocess
import threading
import time
from contextlib import suppress

import httpx
import psutil
import psycopg
from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

from dispatch.config.postgres import DATABASE, ROLE
from tests.support.server import eventually


def kill(process):
    """kill -9 of a process that the test started, and of its children."""
    family = [process, *process.children(recursive=True)]
    for member in family:
        with suppress(psutil.NoSuchProcess):
            member.kill()
    eventually(lambda: not any(map(_is_alive, family)))


def _is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


class Stack:
    PARTS = ("redis", "worker", "beat", "web")

    def __init__(self, web, cluster, redis_command):
        self.web, self.cluster, self.redis_command = web, cluster, redis_command
        self.running = {}

    def start(self, *parts):
        for part in parts:
            if part == "postgres":
                self.cluster.ensure_running()
            elif part == "redis":
                self.running[part] = subprocess.Popen(self.redis_command, cwd=self.web.home, stdout=subprocess.DEVNULL)
            elif part == "web":
                self.running[part] = self.web.process = self.web.spawn("web", "--port", self.web.port, "--workers", 2)
            else:
                self.running[part] = self.web.spawn(part)
        eventually(self.web.is_healthy, 120)

    def kill(self, *parts):
        for part in parts:
            if part == "postgres":
                kill(self.cluster.postmaster())
            else:
                process = self.running.pop(part)
                kill(psutil.Process(process.pid))
                process.wait()

    def web_workers(self):
        children = psutil.Process(self.web.process.pid).children()
        return [child for child in children if _is_alive(child) and "spawn_main" in str(child.cmdline())]

    def down(self):
        return self.web.http.get("/health/").json()["down"]

    def sql(self, statement):
        with psycopg.connect(host=str(self.cluster.sockets), user=ROLE, dbname=DATABASE, autocommit=True) as link:
            return link.execute(statement).fetchall()


class Busy(threading.Thread):
    """Repeats `turn` until it is stopped, and for ten minutes at most."""

    def __init__(self):
        super().__init__(daemon=True)
        self.stopping, self.faults = threading.Event(), []
        self.start()

    def run(self):
        deadline = time.monotonic() + 600
        while not self.stopping.wait(0.1) and time.monotonic() < deadline:
            self.turn()

    def stop(self):
        self.stopping.set()
        self.join()


class Writer(Busy):
    """Writes numbered notes. One that gets no answer is sent again with the same key, as docs/api.md tells."""

    def __init__(self, person):
        self.person, self.acknowledged = person, {}
        super().__init__()

    def turn(self):
        text = f"{self.person.name} {len(self.acknowledged)}"
        with suppress(httpx.TransportError):
            answer = self.person.post("journal/", {"text": text}, **{"Idempotency-Key": text})
            if answer.status_code == 201:
                self.acknowledged[text] = answer.json()["seq"]
            elif answer.status_code != 503:
                self.faults.append(answer.text)


class Terminal(Busy):
    """Follows the journal, and after a break asks for what came after the last entry it has."""

    def __init__(self, address, person):
        self.address, self.person = address, person
        self.entries, self.heartbeat = [], {}
        super().__init__()

    def turn(self):
        address = f"{self.address}?after={self.entries[-1]['seq'] if self.entries else 0}"
        with (
            suppress(OSError, EOFError, WebSocketException),
            connect(address, additional_headers=self.person.headers, proxy=None, close_timeout=1) as socket,
        ):
            while not self.stopping.is_set():
                with suppress(TimeoutError):
                    message = json.loads(socket.recv(0.2))
                    if message["type"] == "entry":
                        self.entries.append(message)
                    else:
                        self.heartbeat = message
