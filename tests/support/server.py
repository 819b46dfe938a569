"""Real `tagledare` processes, in a data folder of their own."""

import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import httpx
import pytest

from dispatch.config.postgres import Cluster

TAGLEDARE = Path(sys.executable).with_name("tagledare")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def eventually(probe, seconds=30):
    """The first true value of `probe()`. The limit is for a stuck test, and says nothing about speed."""
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, f"did not happen within {seconds} s"
        time.sleep(0.05)
    return found


class Server:
    """`command` is serve, demo or web; `environment` adds variables."""

    def __init__(self, home, command="serve", *options, program=TAGLEDARE, **environment):
        self.home, self.command, self.options, self.program = Path(home), command, options, program
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(("TAGLEDARE_", "DATABASE_", "REDIS_"))}
        self.environment = {**inherited, "TAGLEDARE_HOME": str(home), **environment}
        if command == "demo":
            self.environment["TAGLEDARE_DEMO"] = "1"  # So that `run` finds the demo's database.
        self.cluster = Cluster((self.home / "demo" if command == "demo" else self.home).resolve())
        self.log = self.home / f"{command}-{self.port}.log"
        self.http = httpx.Client(base_url=self.url, timeout=30, trust_env=False)
        self.process = None

    def run(self, *arguments, **environment):
        """Another command on the same data."""
        return subprocess.run(
            [self.program, *map(str, arguments)],
            env=self.environment | environment,
            cwd=self.home,
            capture_output=True,
            text=True,
            timeout=120,
        )

    def spawn(self, *arguments):
        with self.log.open("a") as log:
            command = [self.program, *map(str, arguments)]
            return subprocess.Popen(command, env=self.environment, cwd=self.home, stdout=log, stderr=log)

    def start(self):
        self.process = self.spawn(self.command, "--port", self.port, *self.options)
        eventually(self.is_healthy, 120)
        return self

    def is_healthy(self):
        assert self.process.poll() is None, self.log.read_text()[-3000:]
        try:
            return self.http.get("/health/").status_code == 200
        except httpx.TransportError:
            return False

    def stop(self, how=signal.SIGINT):
        """Returns the exit status."""
        self.process.send_signal(how)
        try:
            return self.process.wait(60)
        finally:
            self.process.kill()

    def close(self):
        """Leaves nothing running, whatever the test did."""
        self.http.close()
        if self.process:
            self.stop()
        if self.cluster.postmaster():
            with self.cluster.in_use():
                pass

    def token(self, name, *options):
        done = self.run("token", name, *options)
        assert done.returncode == 0, done.stderr
        return done.stdout.split()[-1]

    @cached_property
    def admin_token(self):
        return self.token("administratör", "--admin")


@contextmanager
def installation(command="serve", *options, **more):
    """A `Server` that is not yet started, in a new folder with a space and an å in its name."""
    with tempfile.TemporaryDirectory(prefix="tågledare test ") as home:
        server = Server(home, command, *options, **more)
        try:
            yield server
        finally:
            server.close()


@pytest.fixture(scope="session")
def server():
    """One `tagledare serve` for the whole run. Give each test a railway of its own in it."""
    with installation() as server:
        yield server.start()


@pytest.fixture(scope="module")
def demo():
    """Not kept for the whole run, since its simulated staff would work on beside every other test."""
    with installation("demo") as server:
        yield server.start()
