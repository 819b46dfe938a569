"""kill -9 of each part in turn, on one installation that is being worked all the while."""

import datetime as dt
import tempfile
import time
from pathlib import Path
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from dispatch.config import home
from dispatch.config.celery import SWEEP_SECONDS
from dispatch.config.postgres import DATABASE, ROLE, Cluster
from dispatch.services.clock import OUTAGE
from tests.faults.stack import Stack, Terminal, Writer, kill
from tests.support.browser import require_program
from tests.support.railway import Railway, line, ok
from tests.support.server import eventually, free_port, installation

LISTENERS = "FROM pg_stat_activity WHERE application_name = 'tagledare-listener'"


@pytest.fixture(scope="module")
def stack():
    port = free_port()
    redis = [require_program("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    with tempfile.TemporaryDirectory(prefix="tagledare-faults-") as folder:
        home.prepare(Path(folder))
        # Durable, unlike the other tests' database: what it has acknowledged is what is being tested.
        cluster = Cluster(Path(folder))
        url = f"postgresql://{ROLE}@{quote(str(cluster.sockets), safe='')}/{DATABASE}"
        with cluster.in_use(), installation("web", DATABASE_URL=url, REDIS_URL=f"redis://127.0.0.1:{port}") as web:
            stack = Stack(web, cluster, redis)
            try:
                # All at once, on an empty database: only one may migrate it.
                stack.start(*Stack.PARTS)
                yield stack
            finally:
                stack.kill(*list(stack.running))


@pytest.fixture(scope="module")
def server(stack):
    return stack.web


class Load:
    def __init__(self, server):
        self.railway = r = Railway(server.http, server.admin_token, line())
        address = f"ws://127.0.0.1:{server.port}/ws/v1/railways/{r.slug}/"
        self.writers = [Writer(person) for person in (r.tl, r.at["A"])]
        self.terminals = [Terminal(address, person) for person in r.at.values()]

    def goes_on(self):
        """Every writer gets further answers, and nothing so far is lost, doubled or out of order anywhere."""
        before = [len(writer.acknowledged) for writer in self.writers]
        eventually(lambda: all(len(w.acknowledged) > n + 1 for w, n in zip(self.writers, before, strict=True)), 60)
        acknowledged = {text: seq for writer in self.writers for text, seq in writer.acknowledged.copy().items()}
        journal = self.railway.journal()
        notes = [entry["text"] for entry in journal if entry["kind"] == "note"]
        assert len(notes) == len(set(notes))
        assert [text for text, seq in acknowledged.items() if not journal[seq - 1]["text"].endswith(text)] == []
        assert [fault for writer in self.writers for fault in writer.faults] == []
        eventually(lambda: all(len(terminal.entries) >= len(journal) for terminal in self.terminals), 60)
        for terminal in self.terminals:
            assert [entry["hash"] for entry in terminal.entries[: len(journal)]] == [e["hash"] for e in journal]
        assert ok(self.railway.tl.get("journal/verification/"))["intact"]

    def terminals_see_the_watch(self, running):
        eventually(lambda: all(terminal.heartbeat.get("watch") is running for terminal in self.terminals))


@pytest.fixture(scope="module")
def load(server):
    load = Load(server)
    try:
        load.goes_on()
        yield load
    finally:
        for busy in (*load.writers, *load.terminals):
            busy.stop()


def test_a_cut_listening_connection_loses_nothing(stack, load):
    eventually(lambda: len(stack.sql(f"SELECT pid {LISTENERS}")) == 2)
    cut = stack.sql(f"SELECT pid, pg_terminate_backend(pid) {LISTENERS}")
    load.goes_on()
    eventually(lambda: len({pid for (pid,) in stack.sql(f"SELECT pid {LISTENERS}")} - dict(cut).keys()) == 2)
    eventually(lambda: "Listening to the database again" in stack.web.log.read_text())


def test_a_killed_web_worker_is_replaced(stack, load):
    first, _ = stack.web_workers()
    kill(first)
    load.goes_on()
    eventually(lambda: len(stack.web_workers()) == 2)


def test_a_dead_worker_shows_everywhere_and_the_commands_raise_its_alarm(stack, load, visit):
    r = load.railway
    page = visit(r, r.tsm, "field/")
    banner = page.locator("#watch-stopped")
    expect(banner).to_be_hidden()
    r.clock("12:00")
    r.send("3", "A", "B")
    stack.kill("worker")
    r.clock("12:44:00", rate=60)
    eventually(lambda: stack.down() == ["worker", "deadline_watch"])
    load.terminals_see_the_watch(False)
    expect(banner).to_be_visible()
    load.goes_on()
    eventually(lambda: "train_overdue" in r.alarms())

    stack.start("worker")
    expect(banner).to_be_hidden()
    assert sum("Tåg 3 väntades" in entry["text"] for entry in r.journal("alarm_raised")) == 1


@pytest.mark.parametrize("part", ["beat", "redis"])
def test_trains_run_without(stack, load, part):
    stack.kill(part)

    def named():
        # Spares the wait for silence. A sweep that still ran would undo it.
        stack.sql("UPDATE dispatch_pulse SET at = at - interval '1 minute' WHERE name = 'sweep' RETURNING at")
        time.sleep(SWEEP_SECONDS * 1.5)
        return stack.down() == [part, "deadline_watch"]

    eventually(named)
    load.terminals_see_the_watch(False)
    load.goes_on()
    stack.start(part)


def test_the_rest_outlives_postgresql(stack, load):
    stack.kill("postgres")
    assert stack.down() == ["database", "deadline_watch"]
    stack.start("postgres")
    load.goes_on()
    load.terminals_see_the_watch(True)


def test_after_a_power_cut_nothing_is_lost_and_an_own_clock_has_stood_still(stack, load):
    r = load.railway
    began = time.monotonic()
    r.clock("13:00", rate=1)
    stack.kill(*Stack.PARTS, "postgres")
    time.sleep(OUTAGE.total_seconds())
    stack.start("postgres", *Stack.PARTS)
    shown = dt.datetime.fromisoformat(ok(r.tl.get("clock/"))["time"])
    run = shown - shown.replace(hour=13, minute=0, second=0, microsecond=0)
    assert 0 <= run.total_seconds() <= time.monotonic() - began - OUTAGE.total_seconds()
    load.goes_on()


def test_each_part_stops_cleanly_and_none_has_logged_a_traceback(stack, load):
    parts = [stack.running.pop(part) for part in ("worker", "beat", "web")]
    for process in parts:
        process.terminate()
    assert [process.wait(30) for process in parts] == [0, 0, 0]
    log = stack.web.log.read_text()
    assert "Traceback" not in log, log
