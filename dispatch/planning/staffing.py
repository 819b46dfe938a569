"""When the plan has a station staffed. That opens and closes nothing by itself."""

import datetime as dt
from collections.abc import Iterator
from zoneinfo import ZoneInfo

from dispatch.planning.days import Types, is_readable, parse_days
from dispatch.planning.network import Station
from dispatch.planning.runs import instant, minutes


def hours_on(
    station: Station, types: Types, date: dt.date, zone: ZoneInfo
) -> Iterator[tuple[dt.datetime, dt.datetime]]:
    for hours in station.staffed_hours:
        # They may name a day type of another plan.
        if is_readable(days := hours.get("days", "Dagl"), types) and parse_days(days, types).includes(date):
            yield instant(date, minutes(hours["from"]), zone), instant(date, minutes(hours["to"]), zone)


def planned_staffed(station: Station, types: Types, date: dt.date, at: dt.datetime, zone: ZoneInfo) -> bool:
    """For a train of that `date`. A station with no hours is as it stands."""
    if not station.staffed_hours:
        return station.manned
    dates = {date, date - dt.timedelta(days=1), at.astimezone(zone).date()}
    return any(start <= at <= end for day in dates for start, end in hours_on(station, types, day, zone))
