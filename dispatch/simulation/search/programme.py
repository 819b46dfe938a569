"""Which scenes make up the search, and how its faults are grouped."""

import random
from collections.abc import Iterator
from itertools import combinations, combinations_with_replacement

from dispatch.simulation.search.disturbances import DISTURBANCES
from dispatch.simulation.search.explore import Fault
from dispatch.simulation.search.layouts import LAYOUTS
from dispatch.simulation.search.scenes import KINDS, TRAINS, Scene

EVERY = tuple(DISTURBANCES)
BOUNDS = (
    "Two bodies, each going out once. On the ring, the loop and where crews work a station, one of them is a train.",
    "Every pair is searched undisturbed, in each encounter of each layout.",
    "One disturbance: with each body against a train on the line, with each body alone on the line and the halt, "
    "and with one seeded pair on each other layout. The exhaustive search puts it into every pair.",
    "Where crews work a station, a master takes over and hands back, or the day is closed, with every two trains.",
    "Two disturbances: with one train on the line.",
    "A disturbance happens at one place: the first section, the middle station or the first train.",
    "The clock stands still unless it is the disturbance. The railway is strict.",
    "Orders are signed only when something is refused or goes wrong without them, and to come to rest.",
    "No questions, grants ahead of the train, extras, moved meets, keepers or overhead line.",
    "A sequence ends at its first fault.",
)
# Kinds that the rules treat much alike.
FAMILIES = {
    **dict.fromkeys(set(TRAINS) - {"banked-train"}, "train"),
    **dict.fromkeys(("vehicles", "trolley", "work"), "possession"),
    **dict.fromkeys(("vehicles-behind", "work-behind", "uncoupling"), "behind"),
}


def pairs() -> Iterator[Scene]:
    """Every pair of kinds in every encounter of every layout that can host it, with no disturbance."""
    seen = set()
    for layout in LAYOUTS.values():
        for ways in layout.encounters:
            for kinds in combinations_with_replacement(KINDS, 2):
                scene = Scene(layout, tuple(zip(kinds, ways, strict=True)))
                # Only a train can go round, so or be worked by crews. For two others this is a plain line again.
                plain = (ways[0][0] == ways[0][-1] or layout.by_crews) and kinds[0] not in TRAINS
                if scene.bodies and not plain and (same := (layout, scene.bodies)) not in seen:
                    seen.add(same)
                    yield scene


def programme(*, seed: int = 0, exhaustive: bool = False) -> list[Scene]:
    """The scenes with the fewest disturbances come first, so that a fault is first seen in its plainest form."""
    scenes = list(pairs())
    chosen = dict.fromkeys(scenes, EVERY) if exhaustive else _covering(scenes, random.Random(seed))
    found = [*(scene.with_disturbances(chosen.get(scene, ())) for scene in scenes), *_alone()]
    return sorted(found, key=lambda scene: (bool(scene.disturbed_by), scene.at_once, len(scene.cast)))


def group(fault: Fault) -> tuple[str, ...]:
    """What two faults have in common when they are most likely the same: their kind, and what took part."""
    if fault.kind == "crash":
        return fault.kind, fault.text.partition(": ")[0]
    scene = Scene.named(fault.scene)
    acting = {step.name.partition(":")[0] for step in fault.steps}
    kinds = (kind for (kind, _), body in zip(scene.cast, scene.bodies, strict=True) if body.name in acting)
    bodies = " and ".join(sorted(FAMILIES.get(kind, kind) for kind in kinds))
    return fault.kind, bodies, *scene.disturbed_by


def _covering(scenes: list[Scene], dice: random.Random) -> dict[Scene, tuple[str, ...]]:
    # The last encounter is the opposing one, if the body can take part in that.
    against = {s.cast[1][0]: s for s in scenes if s.layout.name == "line" and s.cast[0][0] == "train"}
    chosen = dict.fromkeys(against.values(), EVERY)
    for layout in (layout for layout in LAYOUTS.values() if layout.name != "line"):
        for name in EVERY:
            hosts = [s for s in scenes if s.layout == layout and s.with_disturbances((name,)).disturbed_by]
            scene = dice.choice(hosts)
            chosen[scene] = (*chosen.get(scene, ()), name)
    for scene in scenes:
        if scene.layout.by_crews and all(kind in TRAINS for kind, _ in scene.cast):
            chosen[scene] = tuple(dict.fromkeys((*chosen.get(scene, ()), "staffing", "day-closed")))
    return chosen


def _alone() -> Iterator[Scene]:
    for layout in (LAYOUTS["line"], LAYOUTS["halt"]):
        for kind in KINDS:
            if (scene := Scene(layout, ((kind, "ABC"),))).bodies:
                yield scene.with_disturbances(EVERY)
    for names in combinations(EVERY, 2):
        scene = Scene(LAYOUTS["line"], (("train", "ABC"),), at_once=2).with_disturbances(names)
        if scene.disturbed_by == names:
            yield scene
