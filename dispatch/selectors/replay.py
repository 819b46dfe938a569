"""A day's graph as it was booked, and its journal as steps; static/js/replay.js draws the one onto the other."""

import datetime as dt
from typing import Any

from dispatch.selectors import journal
from dispatch.selectors.live import Live
from dispatch.selectors.screens.graph import Axis, live_graph

BOOKED = ("id", "number", "extra", "booked")


def replay(live: Live, date: dt.date) -> dict[str, Any]:
    graph, axis = live_graph(live, date), Axis(date, live.railway.zone)
    entries = journal.entries(live.railway, date=date).exclude(kind="clock_set")
    return {
        **{name: graph[name] for name in ("date", "midnight", "shift", "stations", "lines", "boxes")},
        "trains": [{name: train[name] for name in BOOKED} for train in graph["trains"]],
        # The meets are those that stood at the day's end, which would mislead earlier in it.
        "marks": [],
        "steps": [
            {
                "seq": entry.seq,
                "time": axis(entry.at),
                "clock": live.situation.clock(entry.at),
                "kind": entry.kind,
                "text": str(entry.text),
                "actor": entry.actor,
                "simulated": entry.simulated,
                "trains": entry.trains,
                "data": entry.data,
                "corrects": entry.corrects,
            }
            for entry in entries
        ],
    }
