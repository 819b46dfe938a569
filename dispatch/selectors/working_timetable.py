"""The full tjänstetidtabell of one run (Säf 1915 § 9)."""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from bilingual import Text
from dispatch.planning.days_in_words import as_written
from dispatch.planning.meets import Meet, booked_meets, enters_first
from dispatch.planning.runs import Run
from dispatch.planning.schedule import Schedule
from dispatch.planning.traffic import Traffic
from dispatch.rules import books, limits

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
}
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


def working_timetable(traffic: Traffic, run: Run, meets: Iterable[Meet] | None = None) -> WorkingTimetable:
    """With the booked meets of the run's date, unless given those that stand after orders."""
    return _timetable(traffic, run, _encounters(traffic, run, booked_meets(traffic, run) if meets is None else meets))


def planned_timetables(
    schedule: Schedule, ids: Iterable[int], since: dt.date = dt.date.min
) -> dict[int, WorkingTimetable]:
    """A plan's trains by id, each with the meets of every kind of day on which it runs."""
    found: dict[int, list[tuple[int, Encounter]]] = {each: [] for each in ids}
    for traffic, run in schedule.runs_by_kind(found, since):
        found[run.timetable_id] += _encounters(traffic, run, booked_meets(traffic, run))
    return {
        each: _timetable(schedule.traffic, schedule.run(schedule.versions[each]), dict.fromkeys(encounters))
        for each, encounters in found.items()
    }


def _timetable(traffic: Traffic, run: Run, at_stops: Iterable[tuple[int, Encounter]]) -> WorkingTimetable:
    encounters: dict[int, list[Encounter]] = {}
    for at, encounter in at_stops:
        encounters.setdefault(at, []).append(encounter)
    rows = tuple(_row(traffic, run, at, calls, encounters.get(at, [])) for at, calls in enumerate(_calls(run)))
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
    ):
        if (value := train.get(name)) not in (None, ""):
            yield name, label, Text.verbatim(f"{value:g}" if isinstance(value, float) else str(value)) + unit


def _calls(run: Run) -> Iterator[list[Mapping[str, Any]]]:
    """For each stop of the run, the calls that it was made from."""
    groups = (list(calls) for _, calls in groupby(run.train["calls"], key=lambda call: call["station"]))
    return (next(groups) if stop.listed else [] for stop in run.stops)


def _row(traffic: Traffic, run: Run, at: int, calls: list[Mapping[str, Any]], encounters: list[Encounter]) -> Row:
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
    request = any(call.get("stop") == "request" for call in calls)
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
        stop="request" if request else "stop" if stop.stops or at in (0, run.last) else "pass",
        track=stop.track,
        staffed=bool(station and station.manned),
        order_giving=at == 0 or bool(station and station.order_giving),
        encounters=tuple(encounters),
        remark=" ".join(call["remark"] for call in calls if call.get("remark")),
        railcars_only=bool(lets_pass and station and not station.staffed and not station.may_be_unstaffed),
    )


def _encounters(traffic: Traffic, run: Run, meets: Iterable[Meet]) -> Iterator[tuple[int, Encounter]]:
    for meet in meets:
        if other := traffic.timetable(meet.other.run):
            yield meet.own.at, _encounter(meet, run, other)


def _encounter(meet: Meet, run: Run, other: Run) -> Encounter:
    kind = "meets" if meet.kind == "meet" else "overtaken" if meet.own.waits else "overtakes"
    return Encounter(kind, other.number, other.extra, other.train.get("days", "Dagl"), enters_first(meet, run, other))
