"""What a plan says of a train besides its times: where it finds staff, and what follows it."""

import datetime as dt
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from bilingual import NOTHING, Text
from dispatch.planning.days import Types, parse_days
from dispatch.planning.days_in_words import dates_in_words
from dispatch.planning.network import Network, Route, Station
from dispatch.planning.runs import Run, Stop, instant
from dispatch.planning.staffing import planned_staffed
from dispatch.rules.vocabulary.kinds import PossessionKind

UNSTAFFED = Text("Obevakad", "Unstaffed")
# By whether it is staffed as the train comes, and as it goes.
_PART_OF_THE_STOP = {
    (False, True): Text("vid ankomst", "on arrival"),
    (True, False): Text("vid avgång", "on departure"),
}


class Staffing(NamedTuple):
    # Throughout the stop, on every one of the train's dates.
    staffed: bool
    # When it is unstaffed, if that is only on some of them or for a part of the stop.
    when: Text = NOTHING


class Follower(NamedTuple):
    kind: PossessionKind
    route: Route
    span: str
    start: str
    end: str
    # Empty where it follows on all the train's dates.
    days: str


def staffing(
    station: Station, run: Run, stop: Stop, types: Types, dates: Sequence[dt.date], zone: ZoneInfo
) -> Staffing:
    midnight = dt.datetime.combine(run.key.date, dt.time(), zone)
    times = [(at.astimezone(zone) - midnight) // dt.timedelta(minutes=1) for at in (stop.arrival, stop.departure)]
    found = {}
    for date in dates:
        comes, goes = (planned_staffed(station, types, date, instant(date, minute, zone), zone) for minute in times)
        if not (comes and goes):
            found[date] = comes, goes
    if not found:
        return Staffing(True)
    ways = set(found.values())
    part = _PART_OF_THE_STOP.get(ways.pop(), NOTHING) if len(ways) == 1 else NOTHING
    days = _some_of(set(found), dates, types)
    return Staffing(False, Text.join(" ", [part, days and Text.verbatim("(") + days + ")"]))


def _some_of(some: set[dt.date], dates: Sequence[dt.date], types: Types) -> Text:
    """By day type, where those say it."""
    if len(some) == len(dates):
        return NOTHING
    typed = {code: set(filter(parse_days(days).includes, dates)) for code, days in types}
    whole = {code: own for code, own in typed.items() if own and own <= some}
    if set().union(*whole.values()) == some:
        return Text.verbatim(", ".join(whole))
    return dates_in_words(some, (dates[0], dates[-1]))


def followers(
    standing: Sequence[Mapping[str, Any]], number: str, network: Network, types: Types, dates: Sequence[dt.date]
) -> tuple[Follower, ...]:
    found = []
    for entry in standing:
        if entry.get("behind") == number:
            days = entry.get("days", "Dagl")
            if any(shared := list(map(parse_days(days, types).includes, dates))):
                ends = entry["from"], entry["to"]
                kind, route = PossessionKind(entry.get("kind", "work")), network.route(*ends) or ends
                found.append(
                    Follower(
                        kind, route, network.span(route), entry["start"], entry["end"], "" if all(shared) else days
                    )
                )
    return tuple(sorted(found, key=lambda follower: follower.start))
