"""Which of a command's fields apply on this railway, so that a form asks for nothing else. The API takes them all."""

import datetime as dt
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from dispatch.api.fields import YEARS, Shape
from dispatch.api.formation_fields import VehicleInTrain
from dispatch.api.subjects.extras import CancelRun
from dispatch.api.subjects.formations import RegisterVehicle
from dispatch.api.subjects.line import ImposeRestriction, ReportCrossing
from dispatch.api.subjects.people import JoinCrew
from dispatch.api.subjects.possessions import AmendPossession, RequestPossession
from dispatch.api.subjects.protection import ProtectionQuery
from dispatch.api.subjects.stations import BeginShunting
from dispatch.planning.network import Section
from dispatch.planning.runs import RunKey
from dispatch.rules import engines
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.selectors.screens.view import View

ENGINES = ["locomotive", "railcar"]
# A vehicle's fields that mean something only for some kinds.
ONLY_ON = {
    **dict.fromkeys(("working", "traction", "banker", "multiple", "one_man", "driving_axles"), ENGINES),
    "tender_axles": ["locomotive"],
}
# Shown only while another field has one of these values; "true" is a ticked box.
DEPENDS: dict[tuple[type[Shape], str], tuple[str, list[str]]] = {
    (RequestPossession, "large_gang"): ("kind", ["work"]),
    (RequestPossession, "vehicle_supervisor"): ("large_gang", ["true"]),
    (RequestPossession, "driver"): ("kind", [PossessionKind.VEHICLES, PossessionKind.TROLLEY]),
    (RequestPossession, "passengers"): ("kind", [PossessionKind.VEHICLES, PossessionKind.TROLLEY]),
    (RequestPossession, "uncoupled"): ("kind", ["vehicles"]),
    (RequestPossession, "manner"): ("kind", ["vehicles"]),
    (RequestPossession, "axles"): ("kind", ["vehicles"]),
    (RequestPossession, "braked_axles"): ("kind", ["vehicles"]),
    (RequestPossession, "answers_for_crossings"): ("kind", ["vehicles"]),
    **{
        (body, name): ("grant", ["true"])
        for body in (RequestPossession, AmendPossession)
        for name in ("head_supervisor", "waiver")
    },
    (ProtectionQuery, "reduced_speed"): ("aspect", ["caution"]),
    **{(body, name): ("kind", kinds) for body in (RegisterVehicle, VehicleInTrain) for name, kinds in ONLY_ON.items()},
}


def idle_fields(body: type[Shape], values: Mapping[str, Any], view: View) -> set[str]:
    sections = sections_of(values, view)
    applies = {"one_track": any(section.tracks == 2 for section in sections)}
    if body is RequestPossession:
        wired = any(section.electrified for section in sections)
        applies |= {
            "safety_man": wired,
            "control_centre": wired,
            "answers_for_crossings": view.situation.book.keepers_guard_vehicles,
            "passengers": "assists" in values,
            "behind": "assists" not in values,
            "uncoupled": "assists" not in values,
            "track": values.get("from") == values.get("to") is not None,
        }
    if body in (RequestPossession, AmendPossession):
        applies |= dict.fromkeys(("grant", "head_supervisor"), view.person.dispatcher)
        applies["waiver"] = view.person.dispatcher and view.situation.book.may_waive_margin
    if body in (ImposeRestriction, ReportCrossing):
        applies |= {"station": "from" not in values, "track": "from" not in values}
    if body is CancelRun:
        applies["later"] = _goes_on(values, view)
    if body is JoinCrew:
        applies |= dict.fromkeys(("name", "person"), view.person.dispatcher)
        applies["post"] = view.situation.book.guard_and_driver_sign or view.situation.book.guard_moves_meets
    if body is BeginShunting:
        applies["key_number"] = bool(view.live.keys)
    return {name for name, holds in applies.items() if not holds and not values.get(name)}


def _goes_on(values: Mapping[str, Any], view: View) -> bool:
    """Whether the train's engine has a later run. While no train is chosen, it may have."""
    try:
        key = RunKey(str(values["train"]), dt.date.fromisoformat(str(values["date"])))
    except (KeyError, ValueError):
        return True
    return key.date.year not in YEARS or key in engines.goes_on_as(view.situation, key.date)


def sections_of(values: Mapping[str, Any], view: View) -> list[Section]:
    """Those between the form's stations, or all while none are chosen."""
    network = view.network
    route = network.route(str(values.get("from")), str(values.get("to")))
    return [network.section(*pair) for pair in pairwise(route)] if route else list(network.sections)
