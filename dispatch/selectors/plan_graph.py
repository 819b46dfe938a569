"""A day of a plan as the train graph draws it, with or without a train that is still being typed."""

import datetime as dt
from collections.abc import Mapping
from typing import Any

from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan
from dispatch.planning.checks import in_possession
from dispatch.planning.conflicts import conflicts_of
from dispatch.planning.days import parse_days
from dispatch.planning.meets import booked_meets
from dispatch.planning.runs import instant, minutes
from dispatch.planning.schedule import Schedule, Version
from dispatch.rules.possessions import KINDS
from dispatch.selectors.plans import schedule_of
from dispatch.selectors.screens.graph import Axis, timetable_graph

Json = dict[str, Any]
TYPED = 0


def first_day(schedule: Schedule) -> dt.date:
    return schedule.kinds_of_day[0][0] if schedule.kinds_of_day else schedule.span[0]


def plan_graph(
    railway: Railway,
    plan: Plan,
    date: dt.date | None = None,
    train: Mapping[str, Any] | None = None,
    replaces: int | None = None,
) -> Json:
    """With a `train`, the day is one on which that runs, `typed` is its id and `findings` are its conflicts."""
    schedule = schedule_of(railway, plan)
    if train:
        typed = Version(TYPED, train)
        others = (v for v in schedule.versions.values() if v.id != replaces and v.train["number"] != train["number"])
        schedule = schedule.with_versions([*others, typed])
        dates = schedule.dates(typed)
        date = next((day for day in dates if day >= (date or day)), dates[0] if dates else date)
    date = date or first_day(schedule)
    traffic, axis, may_follow = schedule.around(date), Axis(date, railway.zone), railway.book.may_follow
    own = traffic.day(date).runs.values()
    days = traffic.dates(axis.start, axis.start)
    runs = [
        r for day in days for r in traffic.day(day).runs.values() if day == date or r.stops[-1].arrival > axis.start
    ]
    meets = {frozenset((meet.own, meet.other)): meet for run in own for meet in booked_meets(traffic, run)}
    graph = timetable_graph(traffic, date, may_follow, runs, meets.values())
    for run, drawn in zip(runs, graph["trains"], strict=True):
        drawn["timetable"] = run.timetable_id
    standing = [
        entry for entry in plan.standing_possessions if parse_days(entry.get("days", "Dagl"), plan.types).includes(date)
    ]
    graph["boxes"] = [
        {
            "id": f"standing-{n}",
            "kind": "possession",
            "state": "granted",
            "stations": traffic.network.route(entry["from"], entry["to"]) or (),
            **{name: axis(instant(date, minutes(entry[name]), railway.zone)) for name in ("start", "end")},
            "margin": 0,
            "label": entry.get("purpose") or str(KINDS[entry.get("kind", "work")]),
        }
        for n, entry in enumerate(standing)
    ]
    intruding = [conflict for entry in standing for conflict in in_possession(traffic, date, entry)]
    graph["marks"] += [
        {
            "id": f"standing/{n}",
            "kind": "conflict",
            "station": c.station,
            "to": c.towards,
            "time": axis(c.time),
            "label": str(c.detail),
        }
        for n, c in enumerate(intruding)
    ]
    for run in (run for run in own if run.timetable_id == TYPED):
        found = [*conflicts_of(traffic, run, may_follow), *(c for c in intruding if run.key in c.runs)]
        graph |= {"typed": str(run.key), "findings": [str(conflict.detail) for conflict in found]}
    return graph
