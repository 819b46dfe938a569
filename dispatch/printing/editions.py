"""The traffic that a sheet shows: one day as it stands after orders, or a plan by itself."""

import datetime as dt
import math
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from bilingual import NOTHING, Text
from dispatch.models.orders import Receipt
from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan
from dispatch.planning.days import parse_days
from dispatch.planning.days_in_words import as_written, period_words
from dispatch.planning.network import Route
from dispatch.planning.runs import Run, RunKey, call_time, instant, minutes
from dispatch.planning.traffic import Traffic
from dispatch.printing import wording
from dispatch.rules.meets import standing_meets
from dispatch.rules.possessions import KINDS
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors.live import Live
from dispatch.selectors.plans import schedule_of
from dispatch.selectors.runs import Actual, actuals
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.graph import Axis
from dispatch.selectors.working_timetable import WorkingTimetable, planned_timetables, working_timetable


class Edition(ABC):
    """Its clock is minutes from the midnight that begins the sheet."""

    # None where trains of different days stand together, so that each must show its running days.
    date: dt.date | None
    caption: Text
    stamp = NOTHING

    def __init__(self, railway: Railway, traffic: Traffic) -> None:
        self.railway, self.traffic, self.network, self.zone = railway, traffic, traffic.network, traffic.zone
        self._timetables: dict[Run, WorkingTimetable] = {}

    @property
    @abstractmethod
    def runs(self) -> list[Run]: ...

    @abstractmethod
    def boxes(self) -> list[dict[str, Any]]:
        """Possessions and the like, as the graph on the screen has them. Without a date they have `days` too."""

    @abstractmethod
    def _timetable(self, run: Run) -> WorkingTimetable: ...

    def timetable(self, run: Run) -> WorkingTimetable:
        if run not in self._timetables:
            self._timetables[run] = self._timetable(run)
        return self._timetables[run]

    def numbered(self, number: str) -> list[Run]:
        return [run for run in self.runs if run.number == number and self.date in (None, run.key.date)]

    def minute(self, run: Run, at: dt.datetime) -> float:
        return (at - instant(self.date or run.key.date, 0, self.zone)).total_seconds() / 60

    def clock(self, minute: float) -> str:
        if self.date is None:
            return call_time(math.floor(minute) % (24 * 60))
        return f"{(instant(self.date, 0, self.zone) + dt.timedelta(minutes=minute)).astimezone(self.zone):%H:%M}"

    def days(self, run: Run) -> Text:
        """Its running days, where the sheet is not for one date."""
        return NOTHING

    def cancelled_from(self, run: Run) -> int | None:
        return None

    def notices(self, run: Run) -> Iterator[Text]:
        """What the reader must know besides the times."""
        yield from ()

    def receipts(self, run: Run) -> list[Receipt]:
        return []

    def reported(self, run: Run) -> list[tuple[str, dt.datetime]]:
        return []


class DayEdition(Edition):
    date: dt.date

    def __init__(self, live: Live, date: dt.date) -> None:
        super().__init__(live.railway, live.traffic)
        self.live, self.date, self.caption = live, date, Text.verbatim(wording.day(date))

    @cached_property
    def runs(self) -> list[Run]:
        """With those of earlier dates that are still about, and the cancelled ones."""
        midnight = instant(self.date, 0, self.zone)
        running = [
            run
            for date in self.traffic.dates(midnight, midnight)
            for run in self.traffic.day(date).runs.values()
            if run.stops[-1].arrival >= midnight
        ]
        return running + [run for run in self.traffic.day(self.date).idle.values() if self.cancelled_from(run) == 0]

    def numbered(self, number: str) -> list[Run]:
        run = self.traffic.timetable(RunKey(number, self.date))
        return [run] if run else []

    def boxes(self) -> list[dict[str, Any]]:
        axis = Axis(self.date, self.zone)
        planned = (standing.booking for standing in self.live.standing(self.date))
        boxes = slots.graph_boxes(self.live, self.date)
        more = (_possession(b.route, axis(b.start), axis(b.end), str(KINDS[b.kind])) for b in planned)
        drawn = {(tuple(box["stations"]), box["start"]) for box in boxes}
        return boxes + [box for box in more if (box["stations"], box["start"]) not in drawn]

    def _timetable(self, run: Run) -> WorkingTimetable:
        meets = standing_meets(self.live.situation, run) if self.traffic.run(run.key) else []
        return working_timetable(self.traffic, run, meets)

    def cancelled_from(self, run: Run) -> int | None:
        return self.live.progress(run.key).cancelled_from

    def notices(self, run: Run) -> Iterator[Text]:
        if (at := self.cancelled_from(run)) is not None:
            name = self.network.name(run.stops[min(at, run.last)].station)
            yield wording.CANCELLED + (Text(f" från {name}", f" from {name}") if at else NOTHING)
        elif self.traffic.run(run.key) is None:
            yield Text("Inte anordnat denna dag", "Not ordered to run on this day")
        for move in self.live.situation.moves:
            if not move.released and run.key in (move.held, move.advancing):
                a, b, name = move.held.number, move.advancing.number, self.network.name(move.station)
                yield Text(
                    f"Flyttning av {a}/{b} till {name} är inte verkställd",
                    f"The move of {a}/{b} to {name} is not yet released",
                )

    def receipts(self, run: Run) -> list[Receipt]:
        return self._receipts.get(run.key, [])

    def reported(self, run: Run) -> list[tuple[str, dt.datetime]]:
        times = sorted(self._actuals.get(run.key, {}).items())
        return [(run.stops[at].station, time) for at, both in times if at <= run.last for time in both if time]

    @cached_property
    def _dates(self) -> set[dt.date]:
        return {self.date, *(run.key.date for run in self.runs)}

    @cached_property
    def _actuals(self) -> dict[RunKey, dict[int, Actual]]:
        return actuals(self.railway, self._dates)

    @cached_property
    def _receipts(self) -> dict[RunKey | None, list[Receipt]]:
        found = defaultdict(list)
        standing = self.railway.receipts.filter(date__in=self._dates).exclude(order__state=OrderState.WITHDRAWN)
        for receipt in standing.select_related("order"):
            found[receipt.run].append(receipt)
        return found


class PlanEdition(Edition):
    def __init__(self, railway: Railway, plan: Plan, date: dt.date | None = None) -> None:
        self.plan, self.schedule, self.date = plan, schedule_of(railway, plan), date
        super().__init__(railway, self.schedule.around(date) if date else self.schedule.traffic)
        when = wording.day(date) if date else period_words(plan.valid_from, plan.valid_to)
        self.caption = Text.verbatim(f"{plan.name}, ") + when
        self.stamp = NOTHING if plan.published_at else Text("Utkast", "Draft")

    @cached_property
    def runs(self) -> list[Run]:
        if self.date:
            return list(self.traffic.day(self.date).runs.values())
        return [self.schedule.run(version) for version in self.schedule.current]

    def minute(self, run: Run, at: dt.datetime) -> float:
        if self.date:
            return super().minute(run, at)
        # By the station clock, since a train's first day may be one on which the clocks change.
        midnight = dt.datetime.combine(run.key.date, dt.time(), self.zone)
        return (at.astimezone(self.zone) - midnight).total_seconds() / 60

    def days(self, run: Run) -> Text:
        if self.date:
            return NOTHING
        version, days = self.schedule.versions[run.timetable_id], as_written(run.train.get("days", "Dagl"))
        return days + ", " + period_words(version.first, version.last) if version.first or version.last else days

    def notices(self, run: Run) -> Iterator[Text]:
        if run.extra:
            yield wording.ON_ORDER

    def boxes(self) -> list[dict[str, Any]]:
        found, span = [], (self.date, self.date) if self.date else self.schedule.span
        for entry in self.plan.standing_possessions:
            route, days = self.network.route(entry["from"], entry["to"]), entry.get("days", "Dagl")
            if route and parse_days(days, self.plan.types).dates(*span):
                label = str(KINDS[entry.get("kind", "work")])
                box = _possession(route, minutes(entry["start"]), minutes(entry["end"]), label)
                found.append(box if self.date else box | {"days": as_written(days)})
        return found

    def _timetable(self, run: Run) -> WorkingTimetable:
        return working_timetable(self.traffic, run) if self.date else self._planned[run.timetable_id]

    @cached_property
    def _planned(self) -> dict[int, WorkingTimetable]:
        """All at once, so that each kind of day is built once and not once for each train."""
        return planned_timetables(self.schedule, (run.timetable_id for run in self.runs))


def _possession(route: Route, start: float | None, end: float | None, label: str) -> dict[str, Any]:
    return {"kind": "possession", "state": "granted", "stations": route, "start": start, "end": end, "label": label}
