"""The forecast and the open proposal, as layers and marks on the train graph."""

import datetime as dt
from collections.abc import Callable
from typing import Any

from dispatch.rules.replanning.wording import describe
from dispatch.rules.vocabulary.states import ProposalState
from dispatch.selectors import proposals
from dispatch.selectors.forecast import forecast_of
from dispatch.selectors.live import Live
from dispatch.selectors.screens.proposal import gain

# A train that is less late than this all the way is drawn by its timetable alone.
DRAWN_FROM_MINUTES = 2
# A wait for a meet or a locomotive is plain from the dashed line.
MARKED = ("opposing", "following", "station_full", "possession", "block", "lock")

Json = dict[str, Any]
Minutes = Callable[[dt.datetime | None], float | None]


def add_forecast(graph: Json, live: Live, axis: Minutes) -> None:
    outlook, trains = forecast_of(live), {train["id"]: train for train in graph["trains"]}
    for key, journey in outlook.journeys.items():
        if (train := trains.get(str(key))) and (late := outlook.worst(key)) >= DRAWN_FROM_MINUTES:
            stops = journey.run.stops
            train["forecast"] = [[stops[at].station, *map(axis, times)] for at, *times in outlook.calls(key)]
            train["note"] = f"+{late} min"
            if train["actual"] and not journey.out:
                train["forecast"][0][1] = axis(live.now)
    graph["marks"] += [
        {
            "id": f"forecast/{n}",
            "kind": "conflict",
            "station": finding.station,
            "to": finding.towards,
            "time": axis(finding.time),
            "label": str(describe(live.situation, finding)),
        }
        for n, finding in enumerate(outlook.findings)
        if finding.kind in MARKED and str(finding.runs[0]) in trains
    ]


def add_proposal(graph: Json, live: Live, axis: Minutes) -> None:
    proposal, trains = proposals.current(live), {train["id"]: train for train in graph["trains"]}
    if proposal is None or proposal.state != ProposalState.READY or proposals.overtaken(live, proposal):
        return

    def minutes(time: str | None) -> float | None:
        return axis(dt.datetime.fromisoformat(time)) if time else None

    for key, affected in zip(proposals.concerned(proposal), proposal.trains, strict=True):
        if train := trains.get(str(key)):
            train["proposed"] = [[code, *map(minutes, times)] for code, *times in affected["calls"]]
            if affected["saved"]:
                train["note"] = str(gain(affected["saved"]))
    graph["marks"] += [
        {
            "id": f"proposed/{n}",
            "kind": "proposed",
            "station": change["station"],
            "time": minutes(detail["time"]),
            "label": f"{change['held']} / {change['advancing']}",
        }
        for n, (change, detail) in enumerate(zip(proposal.meet_changes, proposal.details, strict=True))
        if detail["time"] and f"{change['date']}/{change['held']}" in trains
    ]
