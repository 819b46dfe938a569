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
from dispatch.formats.document import CallSpec
from dispatch.formats.draft import NOWHERE, Call, Draft, Fields, Train
from dispatch.formats.errors import FormatError
from dispatch.formats.gtfs_calendar import Service, read_services
from dispatch.formats.gtfs_feed import BOARDING, CALL_COLUMN, DETAILS_COLUMN, RAILWAY_FILE, Feed, Record
from dispatch.formats.gtfs_stops import Stops, read_stops
from dispatch.formats.sheets import Row
from dispatch.formats.validation import parse_document, parse_train, time_zones
from dispatch.planning.days import Types, parse_days
from dispatch.planning.runs import call_time

_RAIL = {str(route_type) for route_type in (2, *range(100, 118))}
# Some feeds call a bus a train, since it runs in a train's place. A railbus is no bus.
_BUS = re.compile(
    r"^(?:buss?|sev)(?: ?\d+)?$|ersättningsbuss|tågersätt|buss ersätter|buss for tog|togbus|ersatzverkehr"
    r"|replacement bus|bus replacement|rail replacement",
    re.IGNORECASE,
)
_NAMES = ("route_short_name", "route_long_name", "trip_short_name", "trip_headsign")
# Ringing the operator (2) is asking for the stop too.
_BOARDS = {"1": 1, "2": 3, "3": 3}
_minutes = lru_cache(maxsize=1 << 14)(Clock().minutes)


class _StopTime(NamedTuple):
    sequence: float
    stop_id: str
    call: Call
    boarding: tuple[int, int]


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
    types = draft.types
    trips = _running(feed, trips, date, types)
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
    _number(draft.trains, names, types, one_day=date is not None)
    _keep_followers(draft, say=date is None)
    draft.connect(positions=stops.positions)


def _check_count(count: int, limit: int, sv: str, en: str) -> None:
    if count > limit:
        limits.check_count(count, limit, f"{sv} (välj ett datum, så läses bara den dagen)", f"{en} (choose one date)")


def _rail_trips(feed: Feed) -> tuple[dict[str, _Trip], set[str]]:
    routes: dict[str, Record] = {}
    agencies = set()
    for record in feed.records("routes.txt", "route_id", "route_type"):
        routes[record["route_id"]] = record
        limits.check_count(len(routes), limits.ROWS, "linjer", "routes")
        if record.figure("route_type") in _RAIL:
            agencies.add(record["agency_id"])
    trips: dict[str, _Trip] = {}
    left_out: Counter[str] = Counter()
    for record in feed.records("trips.txt", "route_id", "trip_id", "service_id"):
        route_id = record["route_id"]
        if (route := routes.get(route_id)) is None:
            feed.draft.remark(
                record.place,
                f"Linjen {route_id} saknas i routes.txt. Turen utelämnas.",
                f"Route {route_id} is not in routes.txt. The trip is left out.",
            )
        elif other := _other_mode(route, record):
            left_out[other] += 1
        elif (trip_id := record["trip_id"]) in trips or not trip_id:
            feed.draft.remark(
                record.place,
                f"trip_id ”{trip_id}” är tomt eller upptaget. Raden utelämnas.",
                f"The trip_id “{trip_id}” is empty or already used. The row is left out.",
            )
        else:
            trips[trip_id] = _Trip(record, route.figure("route_short_name"))
            agencies.add(route["agency_id"])
            limits.check_count(len(trips), limits.CALLS, "tågturer", "rail trips")
    counts = ", ".join(f"{count} × {kind}" for kind, count in left_out.most_common(20))
    others = Text(f"Turer som inte är tåg utelämnas: {counts}.", f"Trips that are not rail are left out: {counts}.")
    if not trips and RAILWAY_FILE not in feed.members:
        none = Text("Filen har inga tåg (route_type 2, 100–117).", "The feed has no trains (route_type 2, 100–117).")
        raise FormatError(Text.join(" ", [none, others] if left_out else [none]))
    if left_out:
        feed.draft.remark(Row("trips.txt", 0, ()), others.sv, others.en)
    return trips, agencies


def _other_mode(route: Record, trip: Record) -> str:
    """What says that the trip is no train, if anything does. A trip's own type counts before its route's."""
    for record, column in ((trip, "trip_route_type"), (trip, "route_type"), (route, "route_type")):
        if (kind := record.figure(column)) or record is route:
            if kind not in _RAIL:
                return f"{column} {kind[:10]}"
            break
    if DETAILS_COLUMN in trip.columns:
        return ""
    names = (record[column][:200] for record in (route, trip) for column in _NAMES)
    return next((f"”{name[:40]}”" for name in names if _BUS.search(name)), "")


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
        written = json.loads(feed.whole(RAILWAY_FILE))
        # The trains that they follow are not in this file.
        behind = [entry.pop("behind", None) for entry in written.get("standing_possessions") or ()]
        railway = parse_document(written).as_json()
    except (ValueError, TypeError, AttributeError, RecursionError, FormatError):
        draft.remark(
            Row(RAILWAY_FILE, 0, ()), "Filen är skadad och läses inte.", "The file is damaged and is not read."
        )
        return
    for entry, number in zip(railway.get("standing_possessions", ()), behind, strict=True):
        entry.update({"behind": str(number)} if number else {})
    draft.stations = {station["code"]: station for station in railway["stations"]}
    draft.sections = {frozenset((section["from"], section["to"])): section for section in railway["sections"]}
    draft.settings, draft.day_types = railway, railway.get("day_types", [])
    draft.questions.clear()


def _keep_followers(draft: Draft, *, say: bool) -> None:
    """A movement behind a train that was not read goes with it."""
    numbers = {None, *(train.number for train in draft.trains if train.calls)}
    for entry in list(draft.settings.get("standing_possessions", ())):
        if (number := entry.get("behind")) not in numbers:
            draft.settings["standing_possessions"].remove(entry)
            if say:
                draft.remark(
                    Row(RAILWAY_FILE, 0, ()),
                    f"Tåg {number} saknas. Färden bakom det kl. {entry['start']} utelämnas.",
                    f"Train {number} is missing. The movement behind it at {entry['start']} is left out.",
                )


def _stated_details(trip: _Trip, service: Service, agreed: dict[tuple[int, str], bool], types: Types) -> Fields:
    """What our own export says of the train, unless the calendar has been changed since."""
    try:
        stand_in = {"number": "1", "calls": [{"station": "A", "departure": "00:00"}]}
        details = parse_train(json.loads(trip.record.raw(DETAILS_COLUMN)) | stand_in, types).as_json()
    except (ValueError, TypeError, RecursionError, FormatError):
        return {}
    days = "Aldrig" if details["kind"] == "extra" else details["days"]
    if (id(service), days) not in agreed:
        agreed[id(service), days] = service.agrees_with(days, types)
    outdated = () if agreed[id(service), days] else ("days", "kind")
    return {name: value for name, value in details.items() if name not in (*stand_in, *outdated)}


def _running(feed: Feed, trips: dict[str, _Trip], date: dt.date | None, types: Types) -> dict[str, _Trip]:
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
        trip.details = _stated_details(trip, service, agreed, types)
        days = trip.details.get("days") or ("Dagl" if no_calendar else service.days_beside(types))
        if days is None and date is None:
            feed.draft.remark(
                trip.record.place,
                f"Kalendern ger {service_id} inga dagar. Dess turer läses som extratåg.",
                f"The calendar gives {service_id} no days. Its trips are read as extras.",
                once=True,
            )
            trip.details["kind"] = "extra"
        elif days is None or (date and not parse_days(days, types).includes(date)):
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
        boarding = _BOARDS.get(record.figure("pickup_type"), 0), _BOARDS.get(record.figure("drop_off_type"), 0)
        stop_time = _StopTime(sequence, record["stop_id"], call, boarding)
        call.details = _stated_call(record.raw(CALL_COLUMN), boarding)
        trips[record["trip_id"]].stop_times.append(stop_time)
    for trip in trips.values():
        trip.stop_times.sort(key=lambda time: time.sequence)
        for index, (_, _, call, boarding) in enumerate(trip.stop_times):
            if kind := _kind_of_stop(call, boarding, at_end=index in (0, len(trip.stop_times) - 1)):
                call.details.setdefault("stop", kind)


def _stated_call(written: str, boarding: tuple[int, int]) -> Fields:
    """What our own export says of the call. Its kind of stop yields to a boarding that has been changed since."""
    if not written:
        return {}
    try:
        call = CallSpec.model_validate(json.loads(written) | {"station": "A"})
    except (ValueError, TypeError, RecursionError):
        return {}
    stands = BOARDING.get(call.stop or "", (0, 0)) == boarding
    return call.model_dump(include={"stop", "notes"} if stands else {"notes"}, exclude_none=True)


def _kind_of_stop(call: Call, boarding: tuple[int, int], *, at_end: bool) -> str | None:
    if boarding == (1, 1):
        return "technical" if len(set(call.times)) > 1 else "pass"
    if 1 in boarding:
        # That nobody gets off where a train starts, or on where it ends, goes without saying.
        if at_end:
            return "request" if 3 in boarding else None
        return "set_down" if boarding[0] == 1 else "pick_up"
    return "request" if boarding == (3, 3) else None


def _calls(trip: _Trip, stops: Stops, draft: Draft) -> list[Call]:
    calls, previous = [], None
    for sequence, stop_id, call, _ in trip.stop_times:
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


def _number(trains: list[Train], names: list[tuple[str, str]], types: Types, *, one_day: bool) -> None:
    """Gives each train the first of its names that no other train has on any of its days; else it keeps its trip_id."""
    for choice in (1, 0):
        sharing: dict[str, Counter[str]] = defaultdict(Counter)
        for train, name in zip(trains, names, strict=True):
            sharing[name[choice]]["Dagl" if one_day else train.days] += 1
        for train, name in zip(trains, names, strict=True):
            days, others = "Dagl" if one_day else train.days, sharing[name[choice]]
            alone = others[days] == 1 and not any(
                parse_days(days, types).overlaps(parse_days(other, types))
                for other in others
                if other != days and name[choice]
            )
            if name[choice] and alone:
                train.number = name[choice]
