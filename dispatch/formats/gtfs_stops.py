"""Makes stations of a GTFS feed's stops: platforms are merged by parent or by name."""

import math
import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field

from dispatch.formats.gtfs_feed import Feed, Record
from dispatch.formats.network import Position, on_earth

_PLATFORM = re.compile(r"(.+?)[ ,(-]+(?:spår|spor|track|platform|gleis|voie|peron) ?(\d+[a-z]?)\)?", re.IGNORECASE)
_SAME_PLACE_KM = 3


@dataclass
class Stops:
    """`places` gives a stop's station and track."""

    places: dict[str, tuple[str, str]] = field(default_factory=dict)
    positions: dict[str, Position] = field(default_factory=dict)


def read_stops(feed: Feed, used: Collection[str]) -> Stops:
    draft = feed.draft
    records = {record["stop_id"]: record for record in feed.records("stops.txt", "stop_id", among=used)}
    if parents := {record["parent_station"] for record in records.values()} - {"", *records}:
        records |= {record["stop_id"]: record for record in feed.records("stops.txt", "stop_id", among=parents)}
    stated = set(draft.stations)
    stops = Stops()
    namesakes: dict[str, list[str]] = defaultdict(list)
    for stop_id in (stop_id for stop_id in used if stop_id in records):
        stop = records[stop_id]
        station = records.get(stop["parent_station"], stop)
        name, track = station["stop_name"] or station["stop_id"], stop.figure("platform_code")
        if (code := station["stop_code"]) not in stated:
            if platform := _PLATFORM.fullmatch(name[:200]):
                name, track = platform[1], track or platform[2]
            code = _station(name, station, namesakes[name.casefold()], stops, feed)
            draft.add_track(code, track)
        stops.places[stop_id] = code, track
    return stops


def _station(name: str, record: Record, namesakes: list[str], stops: Stops, feed: Feed) -> str:
    north, east = (feed.draft.number(record.place, record[column]) for column in ("stop_lat", "stop_lon"))
    position = on_earth(north, east) if north is not None and east is not None and (north or east) else None
    for code in namesakes:
        if not position or math.dist(position, stops.positions.get(code, position)) < _SAME_PLACE_KM:
            return code
    code = f"{name[:60]} ({record['stop_id']})" if namesakes or name in feed.draft.stations else name
    details = {"latitude": north, "longitude": east} if position else {}
    namesakes.append(code := feed.draft.add_station(record.place, code, name=name[:200], **details))
    if position:
        stops.positions[code] = position
    return code
