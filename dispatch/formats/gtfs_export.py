"""Writes a timetable as a GTFS feed."""

import csv
import datetime as dt
import io
import json
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from dispatch.formats.document import Document, TrainSpec
from dispatch.formats.gtfs_calendar import WEEKDAYS
from dispatch.formats.gtfs_feed import BOARDING, CALL_COLUMN, DETAILS_COLUMN, RAILWAY_FILE
from dispatch.planning.days import Types, each_day, parse_days

_Rows = list[list[object]]
_YEAR = dt.timedelta(days=365)
_LONGEST = 10 * _YEAR


def gtfs_zip(document: Document, *, today: dt.date | None = None, url: str = "https://example.org/") -> bytes:
    """Without validity dates the calendar covers a year from `today` and the dates that trains name.

    GTFS demands the `url` of the operator. Extras get a service that never runs.
    """
    first, last = _period(document, today or dt.datetime.now(dt.UTC).date())
    services = {days: f"D{n}" for n, days in enumerate(dict.fromkeys(map(_public_days, document.trains)), 1)}
    calendar, exceptions = _calendar(services, first, last, document.types)
    stop_ids, stops = _stops(document)
    files = {
        "agency.txt": _csv(
            "agency_id,agency_name,agency_url,agency_timezone,agency_lang",
            [[document.slug, document.name, url, document.time_zone, document.language]],
        ),
        "routes.txt": _csv(
            "route_id,agency_id,route_short_name,route_long_name,route_type",
            [["R", document.slug, "", document.name, 2]],
        ),
        "stops.txt": _csv(
            "stop_id,stop_code,stop_name,stop_lat,stop_lon,location_type,parent_station,platform_code", stops
        ),
        "calendar.txt": _csv(f"service_id,{','.join(WEEKDAYS)},start_date,end_date", calendar),
        "calendar_dates.txt": _csv("service_id,date,exception_type", exceptions),
        "trips.txt": _csv(
            f"route_id,service_id,trip_id,trip_short_name,{DETAILS_COLUMN}",
            (
                ["R", services[_public_days(train)], f"T{n}", train.number, _details(train)]
                for n, train in enumerate(document.trains, 1)
            ),
        ),
        "stop_times.txt": _csv(
            f"trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type,{CALL_COLUMN}",
            _stop_times(document, stop_ids),
        ),
        RAILWAY_FILE: json.dumps(_public_railway(document), ensure_ascii=False),
    }
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _csv(header: str, rows: Iterable[Iterable[object]]) -> str:
    """For programs, which would show the apostrophe of `csv_bytes` to travellers. GTFS forbids line breaks."""
    out = io.StringIO()
    csv.writer(out).writerows([" ".join(v.splitlines()) if isinstance(v, str) else v for v in row] for row in rows)
    return f"{header}\r\n{out.getvalue()}"


def _public_railway(document: Document) -> dict[str, Any]:
    """A feed is for publishing, so it names none of the staff, and no telephone, key or vehicle."""
    private: dict[str, Any] = {
        "stations": {"__all__": {"telephone"}},
        "sections": {"__all__": {"crossings": {"__all__": {"keeper"}}}},
        "standing_possessions": {"__all__": {"supervisor"}},
        **dict.fromkeys(("trains", "keys", "vehicles"), True),
    }
    return document.model_dump(mode="json", by_alias=True, exclude_none=True, exclude=private) | {"trains": []}


def _public_days(train: TrainSpec) -> str:
    return "Aldrig" if train.kind == "extra" else train.days


def _details(train: TrainSpec) -> str:
    return json.dumps(train.model_dump(exclude={"number", "calls"}, exclude_defaults=True), separators=(",", ":"))


def _period(document: Document, today: dt.date) -> tuple[dt.date, dt.date]:
    named = [day for train in document.trains for day in parse_days(train.days, document.types).period or ()]
    near = [day for day in named if abs(day - today) < _LONGEST / 3]
    first = document.valid_from or min(today, document.valid_to or today, *near)
    horizon = max(first, today).toordinal() + _YEAR.days
    last = document.valid_to or max([dt.date.fromordinal(min(horizon, dt.date.max.toordinal())), *near])
    return first, last if last - first <= _LONGEST else first + _LONGEST


def _calendar(services: dict[str, str], first: dt.date, last: dt.date, types: Types) -> tuple[_Rows, _Rows]:
    calendar: _Rows = []
    exceptions: _Rows = []
    period = list(each_day(first, last))
    weeks = Counter(day.weekday() for day in period)
    for days, service_id in services.items():
        running = set(parse_days(days, types).dates(first, last))
        counts = Counter(day.weekday() for day in running)
        usual = [2 * counts[weekday] > weeks[weekday] for weekday in range(7)]
        calendar.append([service_id, *map(int, usual), f"{first:%Y%m%d}", f"{last:%Y%m%d}"])
        exceptions += [
            [service_id, f"{day:%Y%m%d}", 1 if day in running else 2]
            for day in period
            if (day in running) != usual[day.weekday()]
        ]
    return calendar, exceptions


def _stops(document: Document) -> tuple[dict[tuple[str, str | None], str], _Rows]:
    """A station, and below it a stop for each track in use and one for calls without a track."""
    tracks: dict[str, dict[str | None, None]] = {station.code: {} for station in document.stations}
    for train in document.trains:
        for call in train.calls:
            tracks[call.station][call.track] = None
    ids: dict[tuple[str, str | None], str] = {}
    rows: _Rows = []
    for number, station in enumerate(document.stations, 1):
        place = [station.code, station.name or station.code, station.latitude, station.longitude]
        if tracks[station.code]:
            rows.append([f"S{number}", *place, 1, "", ""])
        for index, track in enumerate(tracks[station.code], 1):
            ids[station.code, track] = f"S{number}.{index}"
            rows.append([ids[station.code, track], *place, 0, f"S{number}", track])
    return ids, rows


def _stop_times(document: Document, stop_ids: dict[tuple[str, str | None], str]) -> Iterator[list[object]]:
    for number, train in enumerate(document.trains, 1):
        for sequence, call in enumerate(train.calls, 1):
            times = [f"{call.arrival or call.departure}:00", f"{call.departure or call.arrival}:00"]
            boarding = BOARDING.get(call.stop or "", (0, 0))
            details = call.model_dump(include={"stop", "notes"}, exclude_none=True)
            stated = json.dumps(details, separators=(",", ":")) if details else ""
            yield [f"T{number}", *times, stop_ids[call.station, call.track], sequence, *boarding, stated]
