"""Time of checking a plan and of drawing its graph, at 100 and at 1,000 trains.

More trains need more railway: every 50 share a single-track line of 20 stations, each line branching from the last.
"""

import argparse
import datetime as dt
import os
import time
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any
from zoneinfo import ZoneInfo

import django

from dispatch.planning.checks import check_plan
from dispatch.planning.meets import booked_meets
from dispatch.planning.network import Network, Section, Station
from dispatch.planning.runs import call_time
from dispatch.planning.schedule import Schedule, Version
from dispatch.rules.books import BOOKS

STATIONS, TRAINS_A_LINE = 20, 50
DAYS = ("Dagl", "Dagl", "M-F", "L SoH", "Dagl")
FIRST = dt.date(2027, 6, 7)
MAY_FOLLOW = BOOKS["sao-1968"].may_follow


def plan(trains: int) -> Schedule:
    lines = [[f"{line}-{n}" for n in range(STATIONS)] for line in range(trains // TRAINS_A_LINE)]
    stations = [Station(code, code, tracks=("1", "2")) for line in lines for code in line]
    pairs = [*(pair for line in lines for pair in pairwise(line)), *((a[10], b[0]) for a, b in pairwise(lines))]
    versions = []
    for number in range(trains):
        line, n = divmod(number, TRAINS_A_LINE)
        calls = [
            {
                "station": code,
                "arrival": call_time(300 + 20 * n + 7 * stop),
                "departure": call_time(302 + 20 * n + 7 * stop),
                "track": "12"[n % 2],
            }
            for stop, code in enumerate(lines[line][:: -1 if n % 2 else 1])
        ]
        versions.append(Version(number + 1, {"number": str(number), "days": DAYS[n % len(DAYS)], "calls": calls}))
    network = Network(stations, [Section(a, b, length=3, speed=40) for a, b in pairs])
    return Schedule(network, ZoneInfo("Europe/Stockholm"), versions, (FIRST, None), FIRST)


def checks(schedule: Schedule) -> str:
    return f"{len(check_plan(schedule, MAY_FOLLOW, []))} findings over {len(schedule.kinds_of_day)} kinds of day"


def graph(draw: Callable[..., dict[str, Any]], schedule: Schedule) -> str:
    traffic = schedule.around(FIRST)
    runs = traffic.day(FIRST).runs.values()
    meets = {frozenset((meet.own, meet.other)): meet for run in runs for meet in booked_meets(traffic, run)}
    drawn = draw(traffic, FIRST, MAY_FOLLOW, runs, meets.values())
    return f"{len(drawn['trains'])} trains and {len(drawn['marks'])} marks"


def measure(name: str, work: Callable[[Schedule], str]) -> None:
    """The least processor time of three, each on a plan that nothing has been worked out for."""
    for trains in (100, 1000):
        seconds = []
        for _ in range(3):
            schedule, start = plan(trains), time.process_time()
            result = work(schedule)
            seconds.append(time.process_time() - start)
        print(f"{name}, {trains} trains: {min(seconds):.2f} s, {result}")


if __name__ == "__main__":
    argparse.ArgumentParser(description=__doc__).parse_args()
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dispatch.config.settings")
    django.setup()
    from dispatch.selectors.screens.graph import timetable_graph

    measure("checks", checks)
    measure("graph", partial(graph, timetable_graph))
