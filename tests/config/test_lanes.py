import asyncio
from concurrent.futures import ThreadPoolExecutor

from dispatch.config import lanes


def run(coroutine):
    """In a thread of its own, since Playwright keeps an event loop running in the main one."""
    with ThreadPoolExecutor() as threads:
        return threads.submit(asyncio.run, coroutine).result()


def scope(method="GET", live=None):
    return {"method": method, "headers": [(b"x-live", live)] if live else []}


def order_served(*requests):
    """Starts the requests in this order. Each notes when it begins and ends, and lets the others run in between."""
    road, log = lanes.Lanes(), []

    async def serve(name, request):
        async with road.turn(request):
            log.append(f"{name} begins")
            await asyncio.sleep(0.01)
            log.append(f"{name} ends")

    async def all_of_them():
        await asyncio.gather(*(serve(*request) for request in requests))

    run(all_of_them())
    return log


def test_routine_pages_wait_for_a_report_and_for_each_other(monkeypatch):
    monkeypatch.setattr(lanes, "PATIENCE_SECONDS", 60)
    log = order_served(
        ("command", scope("POST")),
        ("desk", scope(live=b"routine")),
        ("far terminal", scope(live=b"routine")),
        ("neighbour", scope(live=b"urgent")),
        ("visitor", scope()),
    )
    assert log[:3] == ["command begins", "neighbour begins", "visitor begins"]
    assert log[6:] == ["desk begins", "desk ends", "far terminal begins", "far terminal ends"]


def test_a_routine_page_is_served_however_long_a_command_takes(monkeypatch):
    monkeypatch.setattr(lanes, "PATIENCE_SECONDS", 0.01)
    road = lanes.Lanes()

    async def during_a_command():
        async with asyncio.timeout(30), road.turn(scope("POST")), road.turn(scope(live=b"routine")):
            return "served"

    assert run(during_a_command()) == "served"
