"""The traffic that a sheet shows: one day as it stands after orders, or a plan by itself."""

import copy
import datetime as dt
import math
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from bilingual import NOTHING, Text
from dispatch.models.orders import Receipt
from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan
from dispatch.planning.day_types import name_of, named, type_on
from dispatch.planning.days import each_day, parse_days
from dispatch.planning.days_in_words import as_written, period_words
from dispatch.planning.network import Route
from dispatch.planning.runs import Run, RunKey, call_time, instant, minutes
from dispatch.planning.schedule import DAY, Schedule
from dispatch.planning.traffic import Traffic
from dispatch.printing import wording
from dispatch.printing.calendar import Dated, dated
from dispatch.printing.sheets import Block, Cell, bold, joined, note
from dispatch.rules.meets import standing_meets
from dispatch.rules.possessions import KINDS
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors.live import Live
from dispatch.selectors.plans import schedule_of
from dispatch.selectors.runs import Actual, actuals
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.graph import Axis
from dispatch.selectors.traffic import plan_on
from dispatch.selectors.working_timetable import WorkingTimetable, planned_timetables, working_timetable
from dispatch.services.errors import Invalid

# Running days of more characters than this are given a number, and written out once.
LONG_DAYS = 24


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

    def short(self, days: str) -> Text:
        """Running days as a cell has room for them."""
        return as_written(days)

    def legend(self, runs: Iterable[Run]) -> Iterator[Block]:
        """What the codes and the numbers among the running days of these trains' rows stand for."""
        yield from ()

    def long_days(self, runs: Iterable[Run]) -> Iterator[Block]:
        """Only the numbers, of these trains themselves."""
        yield from ()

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
        self.live, self.date = live, date
        self._plans: dict[dt.date, Plan | None] = {}
        self.caption = Text.verbatim(_day(self._plan(date), date))

    def _plan(self, date: dt.date) -> Plan | None:
        if date not in self._plans:
            self._plans[date] = plan_on(self.railway.pk, date).first()
        return self._plans[date]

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
        dates = self.traffic.dates(axis.start, axis.start)
        planned = (each.booking for date in dates for each in self.live.standing(date) if each.booking.end > axis.start)
        boxes = slots.graph_boxes(self.live, self.date)
        more = (_possession(b.route, axis(b.start), axis(b.end), str(KINDS[b.kind])) for b in planned)
        drawn = {(tuple(box["stations"]), box["start"]) for box in boxes}
        return boxes + [box for box in more if (box["stations"], box["start"]) not in drawn]

    def _timetable(self, run: Run) -> WorkingTimetable:
        meets = standing_meets(self.live.situation, run) if self.traffic.run(run.key) else []
        return working_timetable(self.traffic, run, meets, self._plan(run.key.date))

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
        self.types = dated(plan.day_types, self.schedule)
        self.day_type: Dated | None = None
        # The dates that it is about, if not all the plan's.
        self.only: frozenset[dt.date] | None = None
        if not date and not self.schedule.kinds_of_day:
            self._look_back([day for each in self.types for day in each.dates])
        super().__init__(railway, self.schedule.around(date) if date else self.schedule.traffic)
        when = _day(plan, date) if date else period_words(plan.valid_from, plan.valid_to)
        self.caption = Text.verbatim(f"{plan.name}, ") + when
        self.stamp = NOTHING if plan.published_at else Text("Utkast", "Draft")

    def of_type(self, code: str) -> "PlanEdition":
        if not (found := named(self.plan.day_types, code)):
            codes = ", ".join(each.code for each in self.types) or "–"
            detail = Text(
                f"Planen har ingen dagtyp {code}. Den har: {codes}.",
                f"The plan has no day type {code}. It has: {codes}.",
            )
            raise Invalid("day_type", detail)
        day_type = next(each for each in self.types if each.code == found["code"])
        edition = self._narrowed(day_type.dates)
        edition.day_type, edition.caption = day_type, Text.verbatim(f"{self.plan.name}, {day_type.title}")
        return edition

    def on_other_days(self) -> "PlanEdition":
        """Those that have no type."""
        typed = [parse_days(days) for _, days in self.plan.types]
        return self._narrowed([day for day in each_day(*self.schedule.span) if not any(t.includes(day) for t in typed)])

    def _narrowed(self, dates: list[dt.date]) -> "PlanEdition":
        edition = copy.copy(self)
        for cached in ("runs", "_planned", "_numbers"):
            vars(edition).pop(cached, None)
        edition._timetables = {}
        edition._look_back(dates)
        edition.only = frozenset(dates)
        return edition

    def _look_back(self, dates: list[dt.date]) -> None:
        """Days that have all been can still be printed, as they were planned."""
        now = self.schedule
        if dates and max(dates) < now.span[0]:
            self.schedule = Schedule(now.network, now.zone, now.versions.values(), now.period, min(dates), now.types)

    def _dates(self) -> list[dt.date]:
        return [day for day in each_day(*self.schedule.span) if self.only is None or day in self.only]

    @cached_property
    def runs(self) -> list[Run]:
        if self.date:
            return list(self.traffic.day(self.date).runs.values())
        schedule, only = self.schedule, self.only
        return [schedule.run(v) for v in schedule.current if only is None or not only.isdisjoint(schedule.dates(v))]

    def minute(self, run: Run, at: dt.datetime) -> float:
        if self.date:
            return super().minute(run, at)
        # By the station clock, since a train's first day may be one on which the clocks change.
        midnight = dt.datetime.combine(run.key.date, dt.time(), self.zone)
        return (at.astimezone(self.zone) - midnight).total_seconds() / 60

    def days(self, run: Run) -> Text:
        if self.date:
            return NOTHING
        version = self.schedule.versions[run.timetable_id]
        if self.day_type and set(self.schedule.dates(version)).issuperset(self._dates()):
            return NOTHING
        days = self.short(run.train.get("days", "Dagl"))
        return days + ", " + period_words(version.first, version.last) if version.first or version.last else days

    def short(self, days: str) -> Text:
        return Text.verbatim(self._numbers[days]) if days in self._numbers else as_written(days)

    @cached_property
    def _numbers(self) -> dict[str, str]:
        parts = [*(version.train for version in self.schedule.versions.values()), *self.plan.standing_possessions]
        long = dict.fromkeys(days for part in parts if len(days := part.get("days", "")) > LONG_DAYS)
        return {days: f"[{number}]" for number, days in enumerate(long, 1)}

    def legend(self, runs: Iterable[Run]) -> Iterator[Block]:
        if self.date:
            return
        runs = list(runs)
        timetables = list(map(self.timetable, runs))
        used = {run.train.get("days", "") for run in runs}
        used |= {met.days for each in timetables for row in each.rows for met in row.encounters if not met.always}
        standing = {box["days"] for box in self.boxes()}
        used |= {days for days in self._numbers if self.short(days) in standing}
        types = [self.day_type] if self.day_type else self.types
        yield from self._listed([[bold(each.title), " ", each.words] for each in types], used)

    def long_days(self, runs: Iterable[Run]) -> Iterator[Block]:
        return self._listed([], {run.train.get("days", "") for run in runs if self.days(run)})

    def _listed(self, lines: list[Cell], used: set[str]) -> Iterator[Block]:
        lines += [[bold(number), " ", days] for days, number in self._numbers.items() if days in used]
        if lines:
            yield note(joined("\n", lines))

    def notices(self, run: Run) -> Iterator[Text]:
        if run.extra:
            yield wording.ON_ORDER

    def boxes(self) -> list[dict[str, Any]]:
        found, dates = [], [self.date] if self.date else self._dates()
        for entry in self.plan.standing_possessions:
            route, days = self.network.route(entry["from"], entry["to"]), entry.get("days", "Dagl")
            if not route:
                continue
            applies, start, end = (
                parse_days(days, self.plan.types).includes,
                minutes(entry["start"]),
                minutes(entry["end"]),
            )
            box = _possession(route, start, end, str(KINDS[entry.get("kind", "work")]))
            box["behind"] = entry.get("behind", "")
            if self.date:
                # What began on an earlier night lasts into this day.
                for back in range(-(-end // DAY)):
                    began = self.date - dt.timedelta(days=back)
                    if applies(began) and (self.plan.valid_from or began) <= began <= (self.plan.valid_to or began):
                        found.append(box | {"start": start - back * DAY, "end": end - back * DAY})
            elif any(held := list(map(applies, dates))):
                found.append(box | {"days": NOTHING if self.day_type and all(held) else self.short(days)})
        return found

    def _timetable(self, run: Run) -> WorkingTimetable:
        return working_timetable(self.traffic, run, plan=self.plan) if self.date else self._planned[run.timetable_id]

    @cached_property
    def _planned(self) -> dict[int, WorkingTimetable]:
        """All at once, so that each kind of day is built once and not once for each train."""
        return planned_timetables(
            self.schedule, (run.timetable_id for run in self.runs), plan=self.plan, only=self.only
        )


def _day(plan: Plan | None, date: dt.date) -> str:
    day_type = type_on(plan.day_types, date) if plan else None
    return wording.day(date) + (f", {name_of(day_type)}" if day_type else "")


def _possession(route: Route, start: float | None, end: float | None, label: str) -> dict[str, Any]:
    return {"kind": "possession", "state": "granted", "stations": route, "start": start, "end": end, "label": label}
