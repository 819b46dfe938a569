"""Free paths for an extra."""

import datetime as dt
from collections.abc import Sequence
from functools import partial
from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Reader
from dispatch.api.fields import Instant, Line, Shape, Stretch, TrainNumber
from dispatch.planning.extras import free_number
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.orders import check_lineside, check_number
from dispatch.rules.replanning.paths import NoRunningTime, Wish, find_paths
from dispatch.selectors.forecast import forecast_of, limits
from dispatch.selectors.live import Live
from dispatch.services.errors import Invalid
from dispatch.services.lookups import known_station, route_between

# To issue the S4 and have it signed.
NOTICE = dt.timedelta(minutes=10)


class PathWish(Stretch):
    like = TrainNumber("Gångtider som tåg", "Running times of train")
    earliest = Instant("Tidigast", "At the earliest", required=False, help_text="Ten minutes from now if left out.")
    stops = Line("Uppehåll", "Stops", required=False, max_length=4000, help_text="Station codes, with commas between.")
    number = Line("Tågnummer", "Train number", required=False, max_length=100, help_text="A free one if left out.")


class PathAnswer(Shape):
    departure = Instant()
    arrival = Instant()
    date = serializers.DateField()
    train = serializers.DictField(help_text="With `date` and `form: S4`, a body for orders/.")


def free_paths(
    live: Live,
    *,
    from_station: str,
    to_station: str,
    like: str,
    earliest: dt.datetime | None = None,
    stops: Sequence[str] = (),
    number: str = "",
) -> list[Run]:
    known_station(live.network, from_station, "from")
    known_station(live.network, to_station, "to")
    route = route_between(live.network, from_station, to_station)
    if astray := [code for code in stops if code not in route]:
        raise Invalid("stops", Text(f"{astray[0]} ligger inte på vägen.", f"{astray[0]} is not on the way."))
    start = (max(earliest, live.now) if earliest else live.now + NOTICE) + dt.timedelta(microseconds=59_999_999)
    start = start.astimezone(live.railway.zone)
    date, traffic = start.date(), live.traffic
    model = traffic.timetable(RunKey(like, date)) or traffic.timetable(RunKey(like, live.today))
    if model is None:
        raise Invalid(
            "like", Text(f"Tåg {like} har ingen tidtabell {date}.", f"Train {like} has no timetable on {date}.")
        )
    number = number or free_number(traffic, date)
    if taken := traffic.timetable(RunKey(number, date)):
        raise Invalid("number", next(check_number(live.situation, taken)).detail)
    wish = Wish(
        number,
        date,
        route,
        start.hour * 60 + start.minute,
        frozenset(stops),
        model,
        partial(check_lineside, live.situation),
    )
    try:
        return find_paths(live.situation, forecast_of(live), limits(live), wish)
    except NoRunningTime as error:
        span = live.network.span(error.args)
        detail = Text(
            f"Inget tåg ger någon gångtid för {span}. Skriv tidtabellen för hand.",
            f"No train gives a running time for {span}. Write the timetable by hand.",
        )
        raise Invalid("like", detail) from None


def paths(reader: Reader, stops: str = "", **wish: Any) -> list[dict[str, Any]]:
    codes = [code.strip() for code in stops.split(",") if code.strip()]
    return [
        {
            "departure": run.stops[0].departure,
            "arrival": run.stops[-1].arrival,
            "date": run.key.date,
            "train": run.train,
        }
        for run in free_paths(reader.live, stops=codes, **wish)
    ]


ENDPOINTS: list[Endpoint] = [
    Get("paths/", paths, "Timetables for an extra that disturb nobody", PathAnswer, PathWish, many=True)
]
