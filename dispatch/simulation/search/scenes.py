"""A scene is a layout, one or two bodies on it, and the disturbances that may be put in."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from dispatch.simulation.search.bodies import Party, Possession, Shunting, StationGang
from dispatch.simulation.search.disturbances import DISTURBANCES, Disturbance, Obstruction, Stopped, WagonsLeft
from dispatch.simulation.search.layouts import LAYOUTS, Layout
from dispatch.simulation.search.moves import Actor, Move
from dispatch.simulation.search.stage import State
from dispatch.simulation.search.trains import Train

TRAINS = ("train", "ending-train", "starting-train", "turning-train", "banked-train", "meeting-train")
# These need a train beside them.
FOLLOWERS = ("vehicles-behind", "work-behind", "uncoupling", "help-for-wagons")
# These need the middle station to be staffed.
IN_A_STATION = ("station-gang", "station-possession")
KINDS = (*TRAINS, "vehicles", "trolley", "work", "help", "shunting", "gang", *IN_A_STATION, "b-vehicle", *FOLLOWERS)
# The second train is booked so much later that the two have no meet, and either may go first.
DEPARTURES = (9 * 60, 10 * 60 + 45)


@dataclass(frozen=True)
class Scene:
    layout: Layout
    # Each body's kind and way.
    cast: tuple[tuple[str, str], ...]
    disturbed_by: tuple[str, ...] = ()
    # How many of the disturbances one sequence may have.
    at_once: int = 1

    @classmethod
    def named(cls, name: str) -> "Scene":
        """Such as "halt train:ABC vehicles:CBA +obstruction". Every disturbance named may happen."""
        layout, *words = name.split()
        cast = tuple((kind, way) for kind, _, way in (word.partition(":") for word in words) if way)
        disturbances = tuple(word[1:] for word in words if word.startswith("+"))
        return cls(LAYOUTS[layout], cast, disturbances, len(disturbances))

    @property
    def name(self) -> str:
        bodies = (f"{kind}:{way}" for kind, way in self.cast)
        return " ".join((self.layout.name, *bodies, *(f"+{name}" for name in self.disturbed_by)))

    @cached_property
    def bodies(self) -> tuple[Actor, ...]:
        """Empty if the layout cannot host them."""
        placed: list[Actor] = []
        for slot, (kind, way) in enumerate(self.cast):
            first = placed[0] if placed and isinstance(placed[0], Train) else None
            body = _train(self.layout, kind, way, slot, first) if kind in TRAINS else self._other(slot, first)
            if body is None:
                return ()
            placed.append(body)
        shared = [replace(body, shares=True) for body in placed if isinstance(body, Possession)]
        return tuple(shared if len(shared) == 2 else placed)

    @cached_property
    def disturbances(self) -> tuple[Disturbance, ...]:
        return tuple(DISTURBANCES[name](name, self.layout, self.bodies) for name in self.disturbed_by)

    @cached_property
    def troubles(self) -> tuple[Disturbance, ...]:
        """What help goes out to, which is part of that body and no disturbance."""
        kinds = [kind for kind, _ in self.cast]
        if "help-for-wagons" in kinds:
            return (WagonsLeft("trouble", self.layout, self.bodies),)
        if "help" in kinds:
            return ((Stopped if kinds[0] in TRAINS else Obstruction)("trouble", self.layout, self.bodies),)
        return ()

    @property
    def actors(self) -> tuple[Actor, ...]:
        return (*self.bodies, *self.troubles, *self.disturbances)

    def with_disturbances(self, names: tuple[str, ...]) -> "Scene":
        """Those of them that can happen here."""
        fitting = (name for name in names if DISTURBANCES[name](name, self.layout, self.bodies).fits())
        return replace(self, disturbed_by=tuple(fitting))

    def timetables(self) -> list[dict[str, Any]]:
        return [body.timetable() for body in self.bodies if isinstance(body, Train)]

    def moves(self, state: State) -> Iterator[Move]:
        for actor in self.actors:
            yield from actor.moves(state)

    def happenings(self, state: State) -> Iterator[Move]:
        room = sum(each.name in state.notes for each in self.disturbances) < self.at_once
        for each in (*self.troubles, *(self.disturbances if room else ())):
            if each.name not in state.notes:
                yield from each.happenings(state)

    def _other(self, slot: int, train: Train | None) -> Actor | None:
        layout, (kind, way) = self.layout, self.cast[slot]
        name = f"second {kind}" if slot and self.cast[0][0] == kind else kind
        whole, stretch = layout.open(way), layout.stretch(way)
        # A gang has no direction.
        either = min(whole, whole[::-1])
        match kind:
            case "vehicles" | "trolley":
                return Possession(name, slot, whole, kind)
            case "work":
                return Possession(name, slot, either)
            case "help" | "help-for-wagons" if train or kind == "help":
                reaches = set(layout.sections[:2]) <= set(whole)
                return Possession(name, slot, whole, "vehicles", helps=True) if reaches else None
            case "vehicles-behind" | "uncoupling" if train and (whole[:2] in train.way or whole[-2:] in train.way):
                return Possession(name, slot, whole, "vehicles", behind=train, uncoupled=kind == "uncoupling")
            case "work-behind" if train and len(set(whole) & set(train.way)) > 1:
                return Possession(name, slot, either, behind=train)
            case "shunting":
                return Shunting(name, slot, stretch[:2])
            case "gang":
                return Party(name, slot, min(stretch, stretch[::-1]))
            case "b-vehicle":
                return Party(name, slot, stretch, "b_vehicle")
            case "station-gang" if layout.middle not in layout.unstaffed:
                return StationGang(name, slot, layout.middle)
            case "station-possession" if layout.middle not in layout.unstaffed:
                return Possession(name, slot, layout.middle)
        return None


def _train(layout: Layout, kind: str, way: str, slot: int, first: Train | None) -> Train | None:
    out = layout.to_middle(way) if way[0] != layout.middle else way
    route = {"ending-train": out, "starting-train": layout.from_middle(way), "turning-train": out + out[-2::-1]}
    train = Train(str(slot + 1), route.get(kind, way), DEPARTURES[slot], railcar=layout.rulebook == "toj-1950")
    if kind == "banked-train":
        return replace(train, banked=layout.stretch(way), railcar=False)
    if kind == "meeting-train":
        meets = first and first.way == way[::-1] and layout.middle in way[1:-1]
        return replace(train, leaves=DEPARTURES[0]) if meets else None
    return train if len(train.way) > 1 else None
