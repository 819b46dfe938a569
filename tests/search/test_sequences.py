"""A seeded slice of the search, and the shortest sequences that the whole has found, by cause.

A sequence passes once some step of it is refused or made safe.
"""

import random

import pytest

from dispatch.simulation.search.explore import replay, search
from dispatch.simulation.search.layouts import LAYOUTS
from dispatch.simulation.search.programme import EVERY, pairs
from dispatch.simulation.search.scenes import FOLLOWERS, Scene

pytestmark = pytest.mark.django_db


OUT = "train 1: grant, train 1: out"
IN = f"{OUT}, train 1: in"
SECOND_OUT = "train 2: grant, train 2: out"
VEHICLES = "vehicles: grant, vehicles: start"

SEQUENCES = {
    # Leave to share a track goes by name.
    1: {
        "line train:ABC help-for-wagons:CBA": (
            f"{OUT}, trouble: report, train 1: in, {OUT}, help-for-wagons: grant, help-for-wagons: start"
        ),
        "loop train:AXPQXA train:AXQPXA": f"{OUT}, {SECOND_OUT}",
        "line train:ABC work-behind:ABC +cancellation": (
            f"{OUT}, work-behind: grant, cancellation: cancel, work-behind: start"
        ),
        "line train:ABC help:CBA +obstruction": (
            f"{OUT}, trouble: report, help: grant, obstruction: report, help: start"
        ),
        "ring train:APQA ending-train:APQA": f"{OUT}, {SECOND_OUT}",
        "halt help:ABC +obstruction": "trouble: report, help: grant, help: start, obstruction: report",
    },
    # Only a clearance is a movement.
    2: {
        "s7 train:AB banked-train:AB": f"{SECOND_OUT}, train 2: in, {OUT}",
        "line banked-train:ABC shunting:ABC": f"{OUT}, shunting: begin",
        "crossing banked-train:AXB banked-train:CXD": f"{IN}, {SECOND_OUT}",
        "ring banked-train:APQA b-vehicle:AQPA": f"{OUT}, b-vehicle: begin",
        "line vehicles:ABC +obstruction": f"{VEHICLES}, obstruction: report",
        "halt vehicles:ABC +obstruction": "vehicles: grant, obstruction: report, vehicles: start",
        "line vehicles:ABC work:ABC": f"{VEHICLES}, work: grant, work: start",
        "line vehicles:ABC station-gang:ABC": f"station-gang: begin, {VEHICLES}",
        "crossing trolley:AXB trolley:CXD": (
            "trolley: grant, trolley: start, second trolley: grant, second trolley: start"
        ),
        "line shunting:ABC +obstruction": "shunting: begin, obstruction: report",
        "line train:ABC shunting:CBA +found": "shunting: begin, found: out",
        "line train:ABC b-vehicle:CBA +clock-back": "train 1: grant, b-vehicle: begin, clock-back: set, train 1: out",
    },
    # A standing train holds nothing.
    3: {
        "halt turning-train:ABC vehicles:CBA": f"{IN}, {VEHICLES}",
        "halt train:ABC ending-train:CBA": f"{SECOND_OUT}, train 2: in, {OUT}",
        "line train:ABC +cancellation +staffing": f"{IN}, cancellation: cancel, staffing: change",
        "line train:ABC +staffing +overnight": f"{IN}, overnight: set, staffing: change",
        "line starting-train:ABC vehicles:ABC": VEHICLES,
        "junction ending-train:AXB ending-train:CXA": f"{OUT}, {SECOND_OUT}",
        "double-junction train:AXB train:CXA": f"{OUT}, {SECOND_OUT}",
        "crossing train:AXB vehicles:CXD +found": f"{VEHICLES}, found: out",
    },
    # Orders and alarms are made once, by an event.
    4: {
        "line banked-train:ABC": OUT,
        "line train:ABC help:CBA +cancellation": (
            f"{OUT}, trouble: report, help: grant, cancellation: cancel, help: start"
        ),
        "line train:ABC vehicles-behind:ABC +cancellation": (
            f"{OUT}, vehicles-behind: grant, cancellation: cancel, vehicles-behind: start"
        ),
        "line train:ABC +restriction +found": "restriction: impose, found: out",
        "line train:ABC +restriction +taken-back": f"{OUT}, restriction: impose, taken-back: out, train 1: out",
        "line train:ABC station-gang:ABC +found": "station-gang: begin, found: out",
        "line train:ABC meeting-train:CBA +cancellation": (
            f"{SECOND_OUT}, train 2: in, cancellation: cancel, cancellation: sign, {SECOND_OUT}, "
            "cancellation: reinstate"
        ),
    },
    # The office has its own door.
    5: {
        "line train:ABC +office-edit": f"{IN}, office-edit: change",
        "halt vehicles:ABC +office-edit": "vehicles: grant, office-edit: change, vehicles: start",
    },
    # Position is guessed from a stop number or a time.
    6: {
        "line train:ABC +cancellation +found": "cancellation: cancel, found: out",
        "line train:ABC +cancellation +found +restriction": (
            f"{IN}, cancellation: cancel, found: out, cancellation: sign, restriction: impose"
        ),
    },
    # A struck-out report still counts.
    7: {
        "line work:ABC +struck-out": "work: grant, work: start, struck-out: work, struck-out: correct, work: end",
        "line train:ABC shunting:CBA +struck-out": f"shunting: begin, struck-out: shunting, {OUT}, struck-out: correct",
        "line train:ABC b-vehicle:CBA +struck-out": (
            f"b-vehicle: begin, struck-out: b-vehicle, struck-out: correct, {OUT}"
        ),
        "line train:ABC station-gang:ABC +struck-out": (
            f"station-gang: begin, struck-out: station-gang, struck-out: correct, {OUT}"
        ),
    },
    # A train that sets back is taken to be at the station that it never reached.
    8: {"line train:ABC +sets-back +station-restriction": f"{OUT}, station-restriction: impose, sets-back: allow"},
}


def sequences():
    for cause, found in SEQUENCES.items():
        for scene, steps in found.items():
            yield pytest.param(scene, steps.split(", "), id=f"{cause} {scene}")


def the_slice():
    """A pair on each layout, and one for those of crews, each with another disturbance. The benchmark has the rest."""
    dice, scenes = random.Random(1), [scene for scene in pairs() if scene.cast[1][0] not in FOLLOWERS]
    by_crews = Scene.named("crews-one-track ending-train:ABC ending-train:CBA +day-closed")
    yield pytest.param(by_crews, id=by_crews.name)
    layouts, names = [x for x in LAYOUTS.values() if not x.by_crews], [x for x in EVERY if x != "day-closed"]
    for layout, name in zip(layouts, dice.sample(names, len(layouts)), strict=True):
        disturbed = (scene.with_disturbances((name,)) for scene in scenes if scene.layout == layout)
        scene = dice.choice([scene for scene in disturbed if scene.disturbed_by])
        yield pytest.param(scene, id=scene.name)


@pytest.mark.parametrize(("scene", "steps"), list(sequences()))
def test_a_sequence_ends_in_no_fault(scene, steps):
    assert [str(fault) for fault in replay(Scene.named(scene), steps)] == []


@pytest.mark.parametrize("scene", list(the_slice()))
def test_no_order_of_events_ends_in_a_fault(scene):
    assert [str(fault) for fault in search(scene).faults] == []
