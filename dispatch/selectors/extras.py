"""A timetable to start an S4 from."""

import datetime as dt
from typing import Any

from dispatch.planning import extras
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.selectors.live import Live

COPIED = ("category", "traction", "passengers", "speed", "axles", "brake_group", "brake_percentage")
# Time for the receipts to come in.
SOONEST_MINUTES = 20
USUAL_DEPARTURE = 9 * 60


def part_of(run: Run, first: str, last: str) -> tuple[int, int] | None:
    """The run's stops at the two stations, forwards if it runs that way."""
    for a, b, forwards in ((first, last, True), (last, first, False)):
        start = run.find(a)
        if start is not None and (end := run.find(b, start + 1)) is not None:
            return (start, end) if forwards else (end, start)
    return None


def copy(live: Live, date: dt.date, run: Run, stops: tuple[int, int], departure: int | None) -> dict[str, Any]:
    particulars = {name: run.train[name] for name in COPIED if name in run.train}
    return particulars | _draft(live, date, extras.copied(run, *stops), departure)


def along(live: Live, date: dt.date, route: Route, departure: int | None) -> dict[str, Any]:
    return _draft(live, date, extras.along(live.network, route, live.traffic.day(date).runs.values()), departure)


def soonest(live: Live, date: dt.date) -> int:
    if date != live.today:
        return USUAL_DEPARTURE
    now = live.now.astimezone(live.railway.zone)
    return (now.hour * 60 + now.minute + SOONEST_MINUTES + 4) // 5 * 5


def _draft(live: Live, date: dt.date, halts: list[extras.Halt], departure: int | None) -> dict[str, Any]:
    calls = extras.calls(halts, soonest(live, date) if departure is None else departure)
    return {"number": extras.free_number(live.traffic, date), "calls": calls}
