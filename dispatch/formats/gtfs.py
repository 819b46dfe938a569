"""GTFS: the rail trips of a feed, with the sections inferred from their stops."""

import datetime as dt
import json
import math
import re
import zipfile
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from bilingual import Text
from dispatch.formats import archives, limits
from dispatch.formats.cells import CellError, Clock
from dispatch.formats.draft import NOWHERE, Call, Draft, Fields, Train
from dispatch.formats.errors import FormatError
from dispatch.formats.gtfs_calendar import Service, read_services
from dispatch.formats.gtfs_feed import DETAILS_COLUMN, RAILWAY_FILE, Feed, Record
from dispatch.formats.gtfs_stops import Stops, read_stops
from dispatch.formats.sheets import Row
from dispatch.formats.validation import parse_document, parse_train, time_zones
from dispatch.planning.days import parse_days
from dispatch.planning.runs import call_time

_RAIL = {str(route_type) for route_type in (2, *range(100, 118))}
_minutes = lru_cache(maxsize=1 << 14)(Clock().minutes)


class _StopTime(NamedTuple):
    sequence: float
    stop_id: str
    call: Call


@dataclass
class _Trip:
    record: Record
    route_name: str
    details: Fields = field(default_factory=dict)
    stop_times: list[_StopTime] = field(default_factory=list)


def is_gtfs(archive: zipfile.ZipFile) -> bool:
    return bool({"stop_times.txt", "trips.txt", "stops.txt", "routes.txt"} & archives.members(archive).keys())


def read_gtfs(archive: zipfile.ZipFile, draft: Draft, date: dt.date | None, progress: Callable[[float], None]) -> None:
    feed = Feed(archive, draft, progress)
    trips, agencies = _rail_trips(feed)
    _read_agency(feed, agencies)
    draft.questions |= {"tracks", "station_tracks", "staffed"}
    if RAILWAY_FILE in feed.members:
        _read_railway(feed)
    trips = _running(feed, trips, date)
    _check_count(len(trips), limits.TRAINS, "tåg", "trains")
    _read_stop_times(feed, trips)
    stops = read_stops(feed, dict.fromkeys(time.stop_id for trip in trips.values() for time in trip.stop_times))
    starts = _frequencies(feed, trips)
    names = []
    for trip_id, trip in trips.items():
        train = Train(trip.record.place, trip_id, _calls(trip, stops, draft), trip.details)
        for run in _repeated(train, starts[trip_id]) if starts.get(trip_id) and train.calls else [train]:
            draft.trains.append(run)
            names.append((trip.record.figure("trip_short_name"), trip.route_name))
    _number(draft.trains, names, one_day=date is not None)
    draft.connect(positions=stops.positions)


def _check_count(count: int, limit: int, sv: str, en: str) -> None:
    if count > limit:
        limits.check_count(count, limit, f"{sv} (välj ett datum, så läses bara den dagen)", f"{en} (choose one date)")


def _rail_trips(feed: Feed) -> tuple[dict[str, _Trip], set[str]]:
    types: dict[str, str] = {}
    rail: dict[str, Record] = {}
    for record in feed.records("routes.txt", "route_id", "route_type"):
        types[record["route_id"]] = record.figure("route_type")[:10]
        limits.check_count(len(types), limits.ROWS, "linjer", "routes")
        if types[record["route_id"]] in _RAIL:
            rail[record["route_id"]] = record
    trips: dict[str, _Trip] = {}
    left_out: Counter[str] = Counter()
    for record in feed.records("trips.txt", "route_id", "trip_id", "service_id"):
        route_id = record["route_id"]
        if route_id in types and route_id not in rail:
            left_out[types[route_id]] += 1
        elif route_id not in types:
            feed.draft.remark(
                record.place,
                f"Linjen {route_id} saknas i routes.txt. Turen utelämnas.",
                f"Route {route_id} is not in routes.txt. The trip is left out.",
            )
        elif (trip_id := record["trip_id"]) in trips or not trip_id:
            feed.draft.remark(
                record.place,
                f"trip_id ”{trip_id}” är tomt eller upptaget. Raden utelämnas.",
                f"The trip_id “{trip_id}” is empty or already used. The row is left out.",
            )
        else:
            trips[trip_id] = _Trip(record, rail[route_id].figure("route_short_name"))
            limits.check_count(len(trips), limits.CALLS, "tågturer", "rail trips")
    counts = ", ".join(f"{count} × route_type {kind}" for kind, count in left_out.most_common(20))
    others = Text(f"Turer som inte är tåg utelämnas: {counts}.", f"Trips that are not rail are left out: {counts}.")
    if not trips and RAILWAY_FILE not in feed.members:
        none = Text("Filen har inga tåg (route_type 2, 100–117).", "The feed has no trains (route_type 2, 100–117).")
        raise FormatError(Text.join(" ", [none, others] if left_out else [none]))
    if left_out:
        feed.draft.remark(Row("trips.txt", 0, ()), others.sv, others.en)
    return trips, {record["agency_id"] for record in rail.values()}


def _read_agency(feed: Feed, used: set[str]) -> None:
    records = feed.records("agency.txt", "agency_name", optional=True)
    agencies = [r for r in records if r["agency_id"] in used or "" in used or not r["agency_id"]]
    if len(agencies) == 1 and agencies[0]["agency_name"]:
        feed.draft.settings["name"] = agencies[0]["agency_name"][:200]
    zone = agencies[0]["agency_timezone"] if agencies else ""
    if known := next((name for name in time_zones() if name.lower() == zone.lower()), None):
        feed.draft.settings["time_zone"] = known
    else:
        feed.draft.remark(
            Row("agency.txt", 0, ()),
            f"Tidszonen ”{zone}” är okänd. Europe/Stockholm används.",
            f"The time zone “{zone}” is unknown. Europe/Stockholm is used.",
        )


def _read_railway(feed: Feed) -> None:
    draft = feed.draft
    try:
        railway = parse_document(json.loads(feed.whole(RAILWAY_FILE))).as_json()
    except (ValueError, RecursionError, FormatError):
        draft.remark(
            Row(RAILWAY_FILE, 0, ()), "Filen är skadad och läses inte.", "The file is damaged and is not read."
        )
        return
    draft.stations = {station["code"]: station for station in railway["stations"]}
    draft.sections = {frozenset((section["from"], section["to"])): section for section in railway["sections"]}
    draft.settings = railway
    draft.questions.clear()


def _stated_details(trip: _Trip, service: Service, agreed: dict[tuple[int, str], bool]) -> Fields:
    """What our own export says of the train, unless the calendar has been changed since."""
    try:
        stand_in = {"number": "1", "calls": [{"station": "A", "departure": "00:00"}]}
        written = trip.record.values[trip.record.columns[DETAILS_COLUMN]]
        details = parse_train(json.loads(written) | stand_in).as_json()
    except (LookupError, ValueError, TypeError, RecursionError, FormatError):
        return {}
    days = "Aldrig" if details["kind"] == "extra" else details["days"]
    if (id(service), days) not in agreed:
        agreed[id(service), days] = service.agrees_with(days)
    outdated = () if agreed[id(service), days] else ("days", "kind")
    return {name: value for name, value in details.items() if name not in (*stand_in, *outdated)}


def _running(feed: Feed, trips: dict[str, _Trip], date: dt.date | None) -> dict[str, _Trip]:
    services = read_services(feed, {trip.record["service_id"] for trip in trips.values()})
    no_calendar = not {"calendar.txt", "calendar_dates.txt"} & feed.members.keys()
    if no_calendar:
        feed.draft.remark(
            NOWHERE,
            "Filen har ingen kalender. Alla tåg läses som dagliga.",
            "With no calendar, every train runs daily.",
        )
    unknown, running = Service(), {}
    agreed: dict[tuple[int, str], bool] = {}
    for trip_id, trip in trips.items():
        service = services.get(service_id := trip.record["service_id"], unknown)
        trip.details = _stated_details(trip, service, agreed)
        days = trip.details.get("days") or ("Dagl" if no_calendar else service.days)
        if days is None and date is None:
            feed.draft.remark(
                trip.record.place,
                f"Kalendern ger {service_id} inga dagar. Dess turer läses som extratåg.",
                f"The calendar gives {service_id} no days. Its trips are read as extras.",
                once=True,
            )
            trip.details["kind"] = "extra"
        elif days is None or (date and not parse_days(days).includes(date)):
            continue
        trip.details["days"] = days or "Dagl"
        running[trip_id] = trip
    if date and not running:
        periods = [period for s in services.values() if s.days and (period := parse_days(s.days).period)]
        span = f"{min(min(periods))}..{max(last for _, last in periods)}" if periods else "–"
        raise FormatError(
            Text(
                f"Inga tåg går {date}. Kalendern omfattar {span}.", f"No trains run on {date}. The feed covers {span}."
            )
        )
    return running


def _time(record: Record, column: str, draft: Draft) -> int | None:
    written = record[column]
    if written.count(":") == 2 and not written.endswith("00"):
        place = Row(record.place.sheet, 0, ())
        draft.remark(place, "Sekunder stryks ur tiderna.", "Seconds are dropped from the times.", once=True)
    try:
        return _minutes(written)
    except CellError as error:
        draft.unreadable(record.place, error)
        return None


def _read_stop_times(feed: Feed, trips: dict[str, _Trip]) -> None:
    draft = feed.draft
    for count, record in enumerate(feed.records("stop_times.txt", "trip_id", "stop_id", "stop_sequence", among=trips)):
        _check_count(count + 1, limits.CALLS, "uppehåll", "calls")
        written = record["stop_sequence"]
        sequence = int(written) if re.fullmatch("[0-9]{1,15}", written) else draft.number(record.place, written)
        if sequence is None or record["trip_id"] not in trips:
            draft.remark(
                record.place,
                "Raden saknar stop_sequence och utelämnas.",
                "The row lacks its stop_sequence and is left out.",
            )
            continue
        call = Call(record.place, "", _time(record, "arrival_time", draft), _time(record, "departure_time", draft))
        service = {record.figure("pickup_type"), record.figure("drop_off_type")}
        if service == {"1"}:
            call.details["stop"] = "pass"
        elif service & {"2", "3"} and service <= {"1", "2", "3"}:
            call.details["stop"] = "request"
        trips[record["trip_id"]].stop_times.append(_StopTime(sequence, record["stop_id"], call))
    for trip in trips.values():
        trip.stop_times.sort(key=lambda time: time.sequence)


def _calls(trip: _Trip, stops: Stops, draft: Draft) -> list[Call]:
    calls, previous = [], None
    for sequence, stop_id, call in trip.stop_times:
        if stop_id not in stops.places:
            draft.remark(
                call.row,
                f"Hållplatsen {stop_id} saknas i stops.txt. Uppehållet utelämnas.",
                f"Stop {stop_id} is not in stops.txt. The call is left out.",
            )
        elif (sequence, stop_id) == previous:
            draft.remark(
                call.row, "Raden står två gånger och läses en gång.", "The row is there twice and is read once."
            )
        else:
            call.station, call.details["track"] = stops.places[stop_id]
            if call.times:
                call.arrival, call.departure = call.times[0], call.times[-1]
            calls.append(call)
        previous = sequence, stop_id
    Train(NOWHERE, "", calls).pass_midnight()
    timed = [index for index, call in enumerate(calls) if call.times]
    for first, last in pairwise(timed):
        if last - first > 1:
            _interpolate(calls[first : last + 1], stops, draft)
    for call in calls:
        if not call.times:
            draft.remark(call.row, "Tiden saknas. Uppehållet utelämnas.", "The time is missing. The call is left out.")
    if len(timed) > 1:
        # GTFS wants both times at either end; the same time twice says nothing of standing there.
        origin, terminus = calls[timed[0]], calls[timed[-1]]
        origin.arrival = None if origin.arrival == origin.departure else origin.arrival
        terminus.departure = None if terminus.arrival == terminus.departure else terminus.departure
    return calls if timed else []


def _interpolate(calls: list[Call], stops: Stops, draft: Draft) -> None:
    places = [stops.positions[call.station] for call in calls if call.station in stops.positions]
    steps = (
        [math.dist(*hop) + 0.01 for hop in pairwise(places)] if len(places) == len(calls) else [1.0] * len(calls[1:])
    )
    start, end, total = calls[0].times[-1], calls[-1].times[0], sum(steps)
    for call, along in zip(calls[1:-1], accumulate(steps), strict=False):
        call.arrival = call.departure = start + round((end - start) * along / total)
        draft.remark(
            call.row,
            f"Tiden saknas i {call.station} och uppskattas ur tiderna före och efter.",
            f"The time at {call.station} is empty and is estimated from those before and after.",
            once=True,
        )


def _frequencies(feed: Feed, trips: dict[str, _Trip]) -> dict[str, list[int]]:
    starts: dict[str, list[int]] = defaultdict(list)
    calls = 0
    for record in feed.records("frequencies.txt", "trip_id", "headway_secs", among=trips, optional=True):
        first, last = _time(record, "start_time", feed.draft), _time(record, "end_time", feed.draft)
        headway = feed.draft.number(record.place, record["headway_secs"])
        if first is None or last is None or headway is None or headway < 60 or record["trip_id"] not in trips:
            feed.draft.remark(
                record.place,
                "Raden behöver två tider och minst 60 sekunder mellan tågen, och utelämnas.",
                "The row needs two times and at least 60 seconds between trains, and is left out.",
            )
            continue
        end = last * 60 + (record["end_time"].count(":") == 2 and not record["end_time"].endswith("00"))
        times = [second // 60 for second in range(first * 60, max(end, first * 60 + 1), int(headway))]
        starts[record["trip_id"]] += times
        calls += len(times) * max(len(trips[record["trip_id"]].stop_times), 1)
        _check_count(calls, limits.CALLS, "uppehåll", "calls")
    return starts


def _repeated(train: Train, starts: list[int]) -> list[Train]:
    def moved(time: int | None, shift: int) -> int | None:
        return None if time is None else max(time + shift, 0)

    leaves = next(call.times[-1] for call in train.calls if call.times)
    return [
        replace(
            train,
            number=f"{train.number[:80]}-{call_time(start).replace(':', '')}",
            calls=[
                replace(
                    call, arrival=moved(call.arrival, start - leaves), departure=moved(call.departure, start - leaves)
                )
                for call in train.calls
            ],
        )
        for start in sorted(set(starts))
    ]


def _number(trains: list[Train], names: list[tuple[str, str]], *, one_day: bool) -> None:
    """Gives each train the first of its names that no other train has on any of its days; else it keeps its trip_id."""
    for choice in (1, 0):
        sharing: dict[str, Counter[str]] = defaultdict(Counter)
        for train, name in zip(trains, names, strict=True):
            sharing[name[choice]]["Dagl" if one_day else train.days] += 1
        for train, name in zip(trains, names, strict=True):
            days, others = "Dagl" if one_day else train.days, sharing[name[choice]]
            alone = others[days] == 1 and not any(
                parse_days(days).overlaps(parse_days(other)) for other in others if other != days and name[choice]
            )
            if name[choice] and alone:
                train.number = name[choice]
