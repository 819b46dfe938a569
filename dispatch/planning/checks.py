"""A whole plan checked, over every kind of day that it has."""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, cast

from bilingual import Text
from dispatch.planning.conflicts import Conflict, MayFollow, day_conflicts
from dispatch.planning.days import parse_days
from dispatch.planning.runs import instant, minutes
from dispatch.planning.schedule import Schedule
from dispatch.planning.traffic import Traffic

Standing = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Finding:
    """A conflict as it first comes up, and every date on which it does."""

    conflict: Conflict
    timetables: tuple[int, ...]
    # It arises only on a day when a planned extra is ordered.
    on_order: bool
    dates: set[dt.date]


def check_plan(schedule: Schedule, may_follow: MayFollow, standing: list[Standing]) -> list[Finding]:
    if (key := ("checks", may_follow, repr(standing))) not in schedule.memo:
        found: dict[object, Finding] = {}
        for dates in schedule.kinds_of_day:
            traffic = schedule.around(dates[0])
            for conflict in day_conflicts(traffic, dates[0], may_follow):
                # One between the trains of two dates is counted on the earlier.
                if min(run.date for run in conflict.runs) == dates[0]:
                    _note(found, traffic, conflict, dates)
            for there, conflict, held in against_standing(schedule, dates, standing):
                _note(found, there, conflict, held)
        schedule.memo[key] = sorted(found.values(), key=lambda finding: finding.conflict.time)
    return cast("list[Finding]", schedule.memo[key])


def against_standing(
    schedule: Schedule, dates: list[dt.date], standing: Iterable[Standing]
) -> Iterator[tuple[Traffic, Conflict, list[dt.date]]]:
    """The trains of one kind of day that run into standing possessions, each with the dates on which it does."""
    for entry in standing:
        if held := [date for date in dates if parse_days(entry.get("days", "Dagl"), schedule.types).includes(date)]:
            traffic = schedule.around(held[0])
            yield from ((traffic, conflict, held) for conflict in in_possession(traffic, held[0], entry))


def in_possession(traffic: Traffic, date: dt.date, entry: Standing) -> Iterator[Conflict]:
    """The trains booked into a standing possession."""
    network = traffic.network
    route = network.route(entry["from"], entry["to"]) or (entry["from"], entry["to"])
    start, end = (instant(date, minutes(entry[name]), traffic.zone) for name in ("start", "end"))
    for passage in traffic.passages(network.all_tracks(route), start, end):
        ahead = passage.run.number == entry.get("behind") and passage.run.stops[0].departure <= start
        if passage.enters < end and start < passage.leaves and not ahead:
            n, what = passage.run.number, f"{network.span(route)} {entry['start']}–{entry['end']}"
            detail = Text(
                f"Tåg {n} går in i den stående ⟨bandisposition⟩en {what}.",
                f"Train {n} runs into the standing possession {what}.",
            )
            first, last = (passage.run.stops[at].station for at in (passage.start, passage.end))
            yield Conflict("possession", (passage.run.key,), first, last, passage.enters, detail)


def _note(found: dict[object, Finding], traffic: Traffic, conflict: Conflict, dates: Iterable[dt.date]) -> None:
    runs = [run for key in conflict.runs if (run := traffic.run(key))]
    ids = tuple(sorted(run.timetable_id for run in runs))
    same = conflict.kind, ids, conflict.station, conflict.towards, conflict.time.astimezone(traffic.zone).time()
    found.setdefault(same, Finding(conflict, ids, any(run.extra for run in runs), set())).dates.update(dates)
