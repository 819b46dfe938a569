"""New trains from those that there are: copies shifted in time, and running times to start from."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from statistics import median_low
from typing import Any

from dispatch.planning.network import Network, Route
from dispatch.planning.runs import Run, call_time, minutes

Train = Mapping[str, Any]

TIMES = ("arrival", "departure")
# Where neither the line nor the train states a speed, in km/h, and where the distance is unknown too, in minutes.
MODEST_SPEED = 40
UNKNOWN_MINUTES = 5


def times(train: Train) -> list[int]:
    return [minutes(call[name]) for call in train["calls"] for name in TIMES if call.get(name)]


def departure(train: Train) -> int:
    first = train["calls"][0]
    return minutes(first.get("departure") or first["arrival"])


def leaving_at(train: Train, minute: int) -> dict[str, Any]:
    shift = minute - departure(train)
    calls = [
        {**call, **{name: call_time(max(0, minutes(call[name]) + shift)) for name in TIMES if call.get(name)}}
        for call in train["calls"]
    ]
    return {**train, "calls": calls}


def turned(train: Train) -> dict[str, Any]:
    """The way back, with the same running times and stops. Tracks are left out, since they go with the direction."""
    mirror = min(times(train)) + max(times(train))
    calls = []
    for call in reversed(train["calls"]):
        back = {name: value for name, value in call.items() if name not in (*TIMES, "track")}
        for name, opposite in zip(TIMES, reversed(TIMES), strict=True):
            if call.get(opposite):
                back[name] = call_time(mirror - minutes(call[opposite]))
        calls.append(back)
    return {**train, "calls": calls}


def counted_on(number: str, step: int) -> str | None:
    """From Gt 09 a step of 2 gives Gt 11. None for a number without figures."""
    found = re.fullmatch(r"(.*?)([0-9]+)([^0-9]*)", number, re.DOTALL)
    return found and f"{found[1]}{int(found[2]) + step:0{len(found[2])}}{found[3]}"


def running_times(network: Network, route: Route, others: Iterable[Run], speed: int | None = None) -> Iterator[int]:
    """For each section: what the other trains usually take, but never less than this one needs."""
    usual = defaultdict(list)
    for run in others:
        for a, b in pairwise(run.stops):
            if taken := round((b.arrival - a.departure).total_seconds() / 60):
                usual[a.station, b.station].append(taken)
    for here, there in pairwise(route):
        limit = min(filter(None, (network.section(here, there).speed, speed)), default=None)
        length = network.length(here, there)
        if known := usual[here, there] or usual[there, here]:
            yield max(median_low(known), math.ceil(60 * length / limit) if length and limit else 0)
        else:
            # A minute more, for starting and stopping.
            yield math.ceil(60 * length / (limit or MODEST_SPEED)) + 1 if length else UNKNOWN_MINUTES
