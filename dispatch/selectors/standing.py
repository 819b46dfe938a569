"""The possessions that the plan lays down for certain days, which nobody has to ask for (Säo 1968 § 29:2)."""

import datetime as dt
from typing import NamedTuple

from dispatch.models.railways import Railway
from dispatch.planning.day_types import types_of
from dispatch.planning.days import parse_days
from dispatch.planning.network import Network
from dispatch.planning.runs import instant, minutes
from dispatch.rules.facts import Booking
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.selectors.traffic import plan_on


class Standing(NamedTuple):
    # Made of what it is, so that a new plan with the same one does not lay it down twice.
    key: str
    booking: Booking
    purpose: str
    # The train that it follows.
    behind: str = ""


def standing_on(railway: Railway, network: Network, date: dt.date) -> list[Standing]:
    """Those of the date that have not become possessions yet. `booking.supervisor` is as the plan names them."""
    found = {}
    for listed, day_types in plan_on(railway.pk, date).values_list("standing_possessions", "day_types"):
        for entry in listed:
            route = network.route(entry["from"], entry["to"])
            start, end = (instant(date, minutes(entry[name]), railway.zone) for name in ("start", "end"))
            if route and start < end and parse_days(entry.get("days", "Dagl"), types_of(day_types)).includes(date):
                kind, who = entry.get("kind", "work"), entry.get("supervisor") or ""
                key = f"{date} {entry['start']} {kind} {entry['from']} {entry['to']}"
                booking = Booking(0, kind, PossessionState.GRANTED, route, network.all_tracks(route), start, end, who)
                found[key] = Standing(key, booking, entry.get("purpose") or "", entry.get("behind", ""))
    taken = set(railway.possessions.filter(standing__in=found).values_list("standing", flat=True)) if found else ()
    return [standing for key, standing in found.items() if key not in taken]
