"""The full tjänstetidtabell of one run (Säf 1915 § 9)."""

import datetime as dt
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from bilingual import NOTHING, Text
from dispatch.models.timetables import Plan
from dispatch.planning.days import Types
from dispatch.planning.days_in_words import as_written
from dispatch.planning.meets import Meet, booked_meets, enters_first
from dispatch.planning.runs import Run
from dispatch.planning.schedule import Schedule
from dispatch.planning.traffic import Traffic
from dispatch.rules import books, limits
from dispatch.selectors.planned_signs import UNSTAFFED, Follower, Staffing, followers, staffing

KINDS = {"ordinary": Text("Ordinarie", "Ordinary"), "extra": Text("Extra, går på order", "Extra, runs on order")}
CATEGORIES = {
    "passenger": Text("Persontåg", "Passenger train"),
    "mixed": Text("Blandat tåg", "Mixed train"),
    "goods": Text("Godståg", "Goods train"),
    "service": Text("Tjänstetåg", "Service train"),
}
TRACTIONS = {
    "steam": Text("Ånglok", "Steam"),
    "diesel": Text("Diesellok", "Diesel"),
    "electric": Text("Ellok", "Electric"),
    "railcar": Text("⟨Motorvagn⟩", "Railcar"),
}
STOPS = {
    "stop": Text("Uppehåll", "Stop"),
    "request": Text("Behovsuppehåll", "Request stop"),
    "pass": Text("Passerar", "Passes"),
    "set_down": Text("Behovsuppehåll för avstigande", "Request stop to set down"),
    "pick_up": Text("Behovsuppehåll för påstigande", "Request stop to pick up"),
    "fixed": Text("Fast uppehåll", "Fixed stop"),
    "technical": Text("Uppehåll utan trafikutbyte", "Stop without exchange"),
}
REQUESTS = ("request", "set_down", "pick_up")
ENCOUNTERS = {
    "meets": Text("Möter", "Meets"),
    "overtakes": Text("Förbigår", "Overtakes"),
    "overtaken": Text("Förbigås av", "Overtaken by"),
}


@dataclass(frozen=True, slots=True)
class Encounter:
    # A key of ENCOUNTERS.
    kind: str
    train: str
    extra: bool
    days: str
    # The train that is taken in first; None where one of the two starts at the station.
    enters_first: str | None
    # False where a plan's train meets the other on only some of its days.
    always: bool = True

    @property
    def verb(self) -> Text:
        return ENCOUNTERS[self.kind]

    @property
    def written_days(self) -> Text:
        return as_written(self.days)


@dataclass(frozen=True, slots=True)
class Row:
    station: str
    name: str
    km: float | None
    # These three are about the way from the row before.
    distance: float | None
    running_minutes: int | None
    speed: int | None
    # Local times. A train that does not stand has a departure only.
    arrival: dt.datetime | None
    departure: dt.datetime | None
    # False where the timetable skips the station, so that the time is worked out.
    listed: bool
    # A key of STOPS.
    stop: str
    track: str
    # Whether the station takes part in train reporting.
    staffed: bool
    order_giving: bool
    encounters: tuple[Encounter, ...]
    remark: str
    # Unstaffed without being approved for it, which only a railcar may pass (TÖJ § 87).
    railcars_only: bool = False
    halt: bool = False
    # Letters of the timetable's footnotes.
    notes: tuple[str, ...] = ()
    # When it is unstaffed, if that is only on some of the train's days or for a part of its stop.
    unstaffed_when: Text = NOTHING

    @property
    def stop_words(self) -> Text:
        """Nothing for a plain stop."""
        return NOTHING if self.stop == "stop" else STOPS[self.stop]

    @property
    def staffing_words(self) -> Text:
        return self.unstaffed_when and UNSTAFFED + " " + self.unstaffed_when


@dataclass(frozen=True, slots=True)
class WorkingTimetable:
    number: str
    date: dt.date
    extra: bool
    title: Text
    # The train as the railway document has it, but for its calls.
    header: Mapping[str, Any]
    # Label and value of each header field that the train has.
    particulars: tuple[tuple[Text, Text], ...]
    remark: str
    distance: float | None
    rows: tuple[Row, ...]
    notes: tuple[str, ...] = ()
    # Letter and text of each that the train or one of its rows has.
    footnotes: tuple[tuple[str, str], ...] = ()
    followers: tuple[Follower, ...] = ()


def working_timetable(
    traffic: Traffic, run: Run, meets: Iterable[Meet] | None = None, plan: Plan | None = None
) -> WorkingTimetable:
    """With the booked meets of the run's date, unless given those that stand after orders.

    With the `plan` come its footnotes and following movements, and stations count as staffed by their hours.
    """
    encounters = _encounters(traffic, run, booked_meets(traffic, run) if meets is None else meets)
    return _timetable(traffic, run, encounters, [run.key.date], plan.types if plan else None, plan)


def planned_timetables(
    schedule: Schedule,
    ids: Iterable[int],
    since: dt.date = dt.date.min,
    plan: Plan | None = None,
    only: Collection[dt.date] | None = None,
) -> dict[int, WorkingTimetable]:
    """A plan's trains by id, each with the meets of every kind of day on which it runs, or of `only` those dates."""
    found = {each: Counter[tuple[int, Encounter]]() for each in ids}
    dates = {
        each: [
            date for date in schedule.dates(schedule.versions[each]) if date >= since and (only is None or date in only)
        ]
        for each in found
    }
    wanted, kinds = set().union(*dates.values()), Counter[int]()
    for kind in schedule.kinds_of_day:
        if date := next((date for date in kind if date in wanted), None):
            traffic = schedule.around(date)
            for run in traffic.day(date).runs.values():
                if run.timetable_id in found:
                    kinds[run.timetable_id] += 1
                    found[run.timetable_id].update(
                        dict.fromkeys(_encounters(traffic, run, booked_meets(traffic, run)), 1)
                    )
    timetables = {}
    for each, counted in found.items():
        run = schedule.run(schedule.versions[each])
        encounters = ((at, replace(met, always=count == kinds[each])) for (at, met), count in counted.items())
        timetables[each] = _timetable(
            schedule.traffic, run, encounters, dates[each] or [run.key.date], schedule.types, plan
        )
    return timetables


def footnotes_of(run: Run, plan: Plan | None) -> tuple[tuple[str, str], ...]:
    used = {letter for part in (run.train, *run.train["calls"]) for letter in part.get("notes") or ()}
    return tuple((letter, plan.footnotes[letter]) for letter in sorted(used) if plan and letter in plan.footnotes)


def _timetable(
    traffic: Traffic,
    run: Run,
    at_stops: Iterable[tuple[int, Encounter]],
    dates: Sequence[dt.date],
    types: Types | None,
    plan: Plan | None,
) -> WorkingTimetable:
    """Without `types`, stations are as they stand."""
    encounters: dict[int, list[Encounter]] = {}
    for at, encounter in at_stops:
        encounters.setdefault(at, []).append(encounter)
    planned = {
        at: staffing(station, run, stop, types, dates, traffic.zone)
        for at, stop in enumerate(run.stops)
        if types is not None and (station := traffic.network.stations.get(stop.station)) and station.staffed_hours
    }
    rows = tuple(
        _row(traffic, run, at, calls, encounters.get(at, []), planned.get(at)) for at, calls in enumerate(_calls(run))
    )
    distances = [row.distance for row in rows[1:] if row.distance is not None]
    train = limits.as_printed(traffic.network, books.in_use(), run)
    name = CATEGORIES.get(run.train.get("category", ""), Text("Tåg", "Train"))
    return WorkingTimetable(
        number=run.number,
        date=run.key.date,
        extra=run.extra,
        title=name + f" {run.number} {traffic.network.span(run.route())}",
        header={name: value for name, value in train.items() if name != "calls"},
        particulars=tuple(_particulars(train)),
        remark=run.train.get("remark", ""),
        distance=round(sum(distances), 1) if len(distances) == run.last else None,
        rows=rows,
        notes=tuple(run.train.get("notes") or ()),
        footnotes=footnotes_of(run, plan),
        followers=followers(plan.standing_possessions, run.number, traffic.network, plan.types, dates) if plan else (),
    )


def _particulars(train: Mapping[str, Any]) -> Iterator[tuple[Text, Text]]:
    yield Text("Art", "Kind"), KINDS[train.get("kind", "ordinary")]
    yield Text("Går", "Runs"), as_written(train.get("days", "Dagl"))
    if traction := train.get("traction"):
        yield Text("Dragkraft", "Traction"), TRACTIONS[traction]
    yield from ((label, value) for _, label, value in figures_of(train))
    if (passengers := train.get("passengers")) is not None:
        yield Text("Resande", "Passengers"), Text("Ja", "Yes") if passengers else Text("Nej", "No")


def figures_of(train: Mapping[str, Any]) -> Iterator[tuple[str, Text, Text]]:
    """The field, the label and the value of each that the train has."""
    for name, label, unit in (
        ("locomotive", Text("Lok", "Locomotive"), ""),
        ("speed", Text("Sth", "Maximum speed"), Text(" km/tim", " km/h")),
        ("axles", Text("Axlar", "Axles"), ""),
        ("weight", Text("Vikt", "Weight"), Text(" ton", " t")),
        ("length", Text("Längd", "Length"), " m"),
        ("brake_group", Text("Bromsgrupp", "Brake group"), ""),
        ("brake_percentage", Text("Bromstal", "Brake percentage"), ""),
        ("key", Text("Medför nyckel", "Carries key"), ""),
    ):
        if (value := train.get(name)) not in (None, ""):
            yield name, label, Text.verbatim(f"{value:g}" if isinstance(value, float) else str(value)) + unit


def _calls(run: Run) -> Iterator[list[Mapping[str, Any]]]:
    """For each stop of the run, the calls that it was made from."""
    groups = (list(calls) for _, calls in groupby(run.train["calls"], key=lambda call: call["station"]))
    return (next(groups) if stop.listed else [] for stop in run.stops)


def _row(
    traffic: Traffic,
    run: Run,
    at: int,
    calls: list[Mapping[str, Any]],
    encounters: list[Encounter],
    planned: Staffing | None,
) -> Row:
    network, stop = traffic.network, run.stops[at]
    station = network.stations.get(stop.station)
    distance = running = speed = None
    if at:
        before = run.stops[at - 1]
        distance = network.length(before.station, stop.station)
        # Between whole minutes, so that the column adds up to the times beside it.
        running = int(stop.arrival.timestamp() // 60 - before.departure.timestamp() // 60)
        speeds = network.section(before.station, stop.station).speed, run.train.get("speed"), books.in_use().top_speed
        speed = min(filter(None, speeds), default=None)
    marked = next((call["stop"] for call in calls if call.get("stop") not in (None, "stop", "pass")), None)
    unreported = not planned.staffed if planned else station and not station.staffed
    stands = stop.arrival != stop.departure
    lets_pass = run.traction == "railcar" and books.in_use().railcars_pass_unstaffed
    return Row(
        station=stop.station,
        name=network.name(stop.station),
        km=station.km if station else None,
        distance=None if distance is None else round(distance, 1),
        running_minutes=running,
        speed=speed,
        arrival=stop.arrival.astimezone(traffic.zone) if stands or at == run.last else None,
        departure=stop.departure.astimezone(traffic.zone) if at < run.last else None,
        listed=stop.listed,
        stop=marked or ("stop" if stop.stops or at in (0, run.last) else "pass"),
        track=stop.track,
        staffed=planned.staffed if planned else bool(station and station.manned),
        order_giving=at == 0 or bool(station and station.order_giving),
        encounters=tuple(encounters),
        remark=" ".join(call["remark"] for call in calls if call.get("remark")),
        railcars_only=bool(lets_pass and station and unreported and not station.may_be_unstaffed),
        halt=bool(station and station.halt),
        notes=tuple(dict.fromkeys(letter for call in calls for letter in call.get("notes") or ())),
        unstaffed_when=planned.when if planned else NOTHING,
    )


def _encounters(traffic: Traffic, run: Run, meets: Iterable[Meet]) -> Iterator[tuple[int, Encounter]]:
    for meet in meets:
        if other := traffic.timetable(meet.other.run):
            yield meet.own.at, _encounter(meet, run, other)


def _encounter(meet: Meet, run: Run, other: Run) -> Encounter:
    kind = "meets" if meet.kind == "meet" else "overtaken" if meet.own.waits else "overtakes"
    return Encounter(kind, other.number, other.extra, other.train.get("days", "Dagl"), enters_first(meet, run, other))
