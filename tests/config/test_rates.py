import asyncio
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from dispatch.config import limits, rates
from dispatch.config.rates import RateLimit

HOME, AWAY = "127.0.0.1", "127.0.0.2"


@pytest.fixture
def clock(monkeypatch):
    class Clock:
        now = 0

        def monotonic(self):
            return self.now

    monkeypatch.setattr(rates, "time", Clock())
    return rates.time


def admitted(limit, times, address=HOME, **headers):
    return sum(not limit.wait(headers, address) for _ in range(times))


def test_a_caller_has_a_burst_and_then_a_steady_rate_and_uses_up_nobody_elses(clock):
    limit = RateLimit(4)
    assert admitted(limit, 1000, authorization="Bearer a") == 40
    assert admitted(limit, 1, AWAY, authorization="Bearer a") == 0
    assert admitted(limit, 50, authorization="Bearer b") == admitted(limit, 50, cookie="sessionid=c") == 40
    assert admitted(limit, 1, cookie="other=1; sessionid=c") == 0
    clock.now += 2
    assert admitted(limit, 50, authorization="Bearer a") == 8


def test_made_up_tokens_meet_the_limit_of_their_address_and_fill_no_memory(clock, monkeypatch):
    monkeypatch.setattr(rates, "MOST_REMEMBERED", 10)
    limit = RateLimit(4)
    assert sum(admitted(limit, 1, authorization=f"Bearer {n}") for n in range(1000)) == pytest.approx(200, abs=1)
    assert admitted(limit, 1, AWAY) == 1
    assert len(limit._callers._whole_at) == 10


def test_the_usual_limit_leaves_room_for_500_sockets_and_100_commands_a_second(clock, settings):
    limit = RateLimit(settings.REQUESTS_A_SECOND)
    assert admitted(limit, 500, authorization="Bearer a") == 500
    for clock.now in range(60):
        assert admitted(limit, 100, authorization="Bearer a") == 100


def test_a_refusal_comes_before_the_request_is_read(clock, monkeypatch):
    monkeypatch.setattr(limits, "rate_limit", RateLimit(1))
    admitted(limits.rate_limit, 10)
    sent = []

    async def send(message):
        sent.append(message)

    with ThreadPoolExecutor(1) as apart:  # Playwright may have an event loop in this thread.
        for kind in ("http", "websocket"):
            scope = {"type": kind, "path": "/api/v1/railways/", "headers": [], "client": (HOME, 1)}
            apart.submit(asyncio.run, limits.within_limit(None, scope, None, send)).result()
    start, body, socket = sent
    assert (start["status"], dict(start["headers"])[b"retry-after"]) == (429, b"1")
    assert json.loads(body["body"])["code"] == "throttled"
    assert socket["type"] == "websocket.close"
