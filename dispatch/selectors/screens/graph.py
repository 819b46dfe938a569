"""A day as the train graph draws it; static/js/graph/graph.js describes the data."""

import datetime as dt
from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise
from typing import Any, TypeVar
from zoneinfo import ZoneInfo

from dispatch.planning.conflicts import MayFollow, day_conflicts
from dispatch.planning.lines import lines, positions
from dispatch.planning.meets import Meet
from dispatch.planning.network import Network
from dispatch.planning.runs import Run, instant
from dispatch.planning.traffic import Traffic
from dispatch.rules.meets import day_meets
from dispatch.selectors.live import Live
from dispatch.selectors.runs import Actual, actuals
from dispatch.selectors.screens import outlook, slots

Json = dict[str, Any]
T = TypeVar("T")


class Axis:
    """Minutes from the midnight of the day shown."""

    def __init__(self, date: dt.date, zone: ZoneInfo) -> None:
        self.date, self.zone = date, zone
        self.start, self.end = instant(date, 0, zone), instant(date, 24 * 60, zone)

    def __call__(self, at: dt.datetime | None) -> float | None:
        return None if at is None else round((at - self.start).total_seconds() / 60, 2)

    @property
    def shift(self) -> Json | None:
        """Where the clocks change that day, and by how much."""
        hours = [self.start + dt.timedelta(hours=hour) for hour in range(25)]
        for before, after in pairwise(at.astimezone(self.zone) for at in hours):
            if change := (after.utcoffset() or dt.timedelta()) - (before.utcoffset() or dt.timedelta()):
                return {"at": self(after), "minutes": change.total_seconds() / 60}
        return None


def live_graph(live: Live, date: dt.date) -> Json:
    axis = Axis(date, live.railway.zone)
    dates = list(live.traffic.dates(axis.start, axis.start))
    reported = actuals(live.railway, dates)
    runs = [
        run
        for day in dates
        for run in live.traffic.day(day).runs.values()
        if day == date or run.stops[-1].arrival > axis.start or live.situation.out(run.key)
    ]
    cancelled = [run for run in live.traffic.day(date).idle.values() if live.progress(run.key).cancelled_from == 0]
    graph = timetable_graph(
        live.traffic, date, live.railway.book.may_follow, [*runs, *cancelled], day_meets(live.situation, date)
    )
    for run, train in zip([*runs, *cancelled], graph["trains"], strict=True):
        progress = live.progress(run.key)
        train["cancelled"] = progress.cancelled_from == 0
        train["actual"] = _actual(axis, run, reported.get(run.key, {}))
    # A tight running time is for the plan's checks; here it would bury the conflicts between trains.
    graph["marks"] = [mark for mark in graph["marks"] if mark.get("cause") != "too_fast"]
    graph["boxes"] = slots.graph_boxes(live, date)
    outlook.add_forecast(graph, live, axis)
    outlook.add_proposal(graph, live, axis)
    return graph


def timetable_graph(
    traffic: Traffic, date: dt.date, may_follow: MayFollow, runs: Iterable[Run], meets: Iterable[Meet]
) -> Json:
    """What the timetable alone gives, so that a draft can be drawn too."""
    axis = Axis(date, traffic.zone)
    return {
        "date": str(date),
        "midnight": axis.start.isoformat(),
        "shift": axis.shift,
        **network_graph(traffic.network),
        "trains": [
            {
                "id": str(run.key),
                "number": run.number,
                "extra": run.extra,
                "booked": _kept(_booked, axis, traffic, run),
            }
            for run in runs
        ],
        "marks": [
            *(_kept(_meet_mark, axis, traffic, meet) for meet in meets),
            *(
                {
                    "id": f"conflict/{n}",
                    "kind": "conflict",
                    "cause": c.kind,
                    "station": c.station,
                    "to": c.towards,
                    "time": axis(c.time),
                    "label": str(c.detail),
                }
                for n, c in enumerate(day_conflicts(traffic, date, may_follow))
            ),
        ],
    }


def network_graph(network: Network) -> Json:
    return {
        "stations": {
            code: {"name": station.name, "staffed": station.staffed} for code, station in network.stations.items()
        },
        "lines": [
            {
                "name": network.span(line),
                "stations": [
                    {"code": code, "position": at} for code, at in zip(line, positions(network, line), strict=True)
                ],
                "double": [network.section(a, b).tracks == 2 for a, b in pairwise(line)],
            }
            for line in lines(network)
        ],
    }


def _kept(draw: Callable[[Axis, Traffic, T], object], axis: Axis, traffic: Traffic, subject: T) -> object:
    """What follows from the timetable alone is drawn once. Nothing may change it afterwards."""
    if (key := (draw, axis.date, subject)) not in traffic.memo:
        traffic.memo[key] = draw(axis, traffic, subject)
    return traffic.memo[key]


def _booked(axis: Axis, traffic: Traffic, run: Run) -> list[list[Any]]:
    return [[stop.station, axis(stop.arrival), axis(stop.departure)] for stop in run.stops]


def _actual(axis: Axis, run: Run, times: Mapping[int, Actual]) -> list[list[Any]]:
    return [
        [run.stops[at].station, axis(t.arrival), axis(t.departure)] for at, t in sorted(times.items()) if at <= run.last
    ]


def _meet_mark(axis: Axis, traffic: Traffic, meet: Meet) -> Json:
    sides = meet.own, meet.other
    arrivals = [run.stops[side.at].arrival for side in sides if (run := traffic.run(side.run))]
    return {
        "id": f"{meet.own.run}/{meet.own.at}/{meet.other.run}",
        "kind": meet.kind,
        "station": meet.station,
        "time": axis(max(arrivals)),
        "label": f"{meet.own.run.number} / {meet.other.run.number}",
        "trains": [str(side.run) for side in sides],
        "query": {"train": meet.own.run.number, "date": str(meet.own.run.date), "other": meet.other.run.number},
    }
