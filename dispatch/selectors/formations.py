"""What a formation check starts from, and what a stored one says."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import fields
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from dispatch.models.formations import Consist
from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.formation import Formation, InvalidFormation, Vehicle, Verdict, check
from dispatch.rules.formation.verdict import Saved
from dispatch.rules.vocabulary.states import OrderState

if TYPE_CHECKING:  # `Live` reads the saved checks through this module.
    from dispatch.selectors.live import Live
    from dispatch.selectors.people import Person

VEHICLE_FIELDS = frozenset(field.name for field in fields(Vehicle))


def vehicle_of(particulars: Mapping[str, Any]) -> Vehicle:
    given = {name: value for name, value in particulars.items() if name in VEHICLE_FIELDS and value is not None}
    name = " ".join(filter(None, (particulars.get("name"), particulars.get("number"))))
    given.update(cargo=tuple(sorted(given.get("cargo", ()))), name=name)
    return Vehicle(**given)


def formation_of(body: Mapping[str, Any]) -> Formation:
    given = {name: value for name, value in body.items() if value is not None}
    vehicles = []
    for place, particulars in enumerate(body["vehicles"]):
        try:
            vehicles.append(vehicle_of(particulars))
        except InvalidFormation as error:
            raise InvalidFormation(f"vehicles[{place}].{error.field}", error.detail) from None
    given["vehicles"] = tuple(vehicles)
    return Formation(**given)


def verdict_of(consist: Consist) -> Verdict:
    return check(formation_of(consist.formation))


def standing_orders(consist: Consist) -> list[Order]:
    return list(consist.orders.exclude(state=OrderState.WITHDRAWN).order_by("id"))


def forms_due(consist: Consist) -> list[str]:
    """The orders that the check calls for and the train does not have. A cancellation may have taken one back."""
    return sorted({order.form for order in saved(consist).due})


def saved(consist: Consist) -> Saved:
    formation = formation_of(consist.formation)
    verdict = check(formation)
    given = {order.form for order in standing_orders(consist)} if verdict.orders else set()
    return Saved(formation, verdict, tuple(order for order in verdict.orders if order.form not in given))


def conditions(live: "Live", run: Run) -> dict[str, Any]:
    """The timetable's figures, and the ruling gradient of the way still to go. What nobody has given is left out."""
    position = min(live.progress(run.key).position, max(run.last - 1, 0))
    sections = [live.network.section(a, b) for a, b in pairwise(run.route(position))]
    found = {
        "speed": run.train.get("speed") or max((section.speed or 0 for section in sections), default=0) or None,
        "gradient": max((section.gradient for section in sections if section.gradient is not None), default=None),
        "gauge": live.railway.gauge or None,
        "brake_group": run.train.get("brake_group"),
        "brake_percentage": run.train.get("brake_percentage"),
        "extra": run.extra,
    }
    return {name: value for name, value in found.items() if value is not None}


def latest(railway: Railway, dates: Iterable[dt.date]) -> dict[RunKey, Consist]:
    return {consist.run: consist for consist in railway.consists.filter(date__in=set(dates)).order_by("id")}


def as_last_time(railway: Railway, train: str) -> list[dict[str, Any]]:
    """The vehicles that the train last had, each as the register has it now and not as it ran that day."""
    consist = railway.consists.filter(train=train).order_by("id").last()
    vehicles = consist.formation["vehicles"] if consist else []
    known = dict(railway.vehicles.values_list("number", "particulars"))
    return [{**known[v["number"]], "number": v["number"]} if v.get("number") in known else v for v in vehicles]


def may_check(person: "Person", run: Run) -> bool:
    """The guard, a station master on its way, or the dispatcher (Säo 1968 § 45:4–5)."""
    return person.dispatcher or not person.stations.isdisjoint(run.route()) or run.key in person.runs
