"""Trains: granted, out and in for each leg, with or without a banker that returns."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from dispatch.planning.runs import call_time
from dispatch.services import bankers, cancellations, corrections, places, reporting, restrictions
from dispatch.simulation.search.moves import Actor, Move, carelessly, command, span
from dispatch.simulation.search.stage import DAY, Play, State
from dispatch.simulation.search.tables import Row

MINUTES_A_SECTION = 8
# The note of an obstruction that lies behind the train that caused it.
WAGONS_LEFT = "wagons_left"


def sets_back(out: Row) -> bool:
    """One that was only found off its timetable had no grant."""
    return bool(out["start"] == out["end"] and out["granted_at"])


@dataclass(frozen=True)
class Train(Actor):
    """Its note is the stop that it has truly reached."""

    number: str
    way: str
    # Minutes after midnight.
    leaves: int
    railcar: bool = False
    # The part of the way over which a banker pushes it, and then returns.
    banked: str = ""

    @property
    def name(self) -> str:  # type: ignore[override]
        return f"train {self.number}"

    @property
    def run(self) -> dict[str, Any]:
        return {"train": self.number, "date": DAY}

    def timetable(self) -> dict[str, Any]:
        times = [self.leaves + i * MINUTES_A_SECTION for i in range(len(self.way))]
        calls = [
            {"station": code, "arrival": call_time(time - 2), "departure": call_time(time)}
            for code, time in zip(self.way, times, strict=True)
        ]
        del calls[0]["arrival"], calls[-1]["departure"]
        return {"number": self.number, "calls": calls, **({"traction": "railcar"} if self.railcar else {})}

    def at(self, state: State) -> int:
        note = state.notes.get(self.name)
        return note if isinstance(note, int) else 0

    def clearance(self, state: State, which: str) -> Row | None:
        return next(iter(state.tables.all("clearance", train=self.number, state=which)), None)

    def ends(self, state: State) -> int:
        """Its last stop, or the one that it is cancelled from."""
        cancelled = [record["cancelled_from"] for record in state.tables.all("runrecord", train=self.number)]
        return next((stop for stop in cancelled if stop is not None), len(self.way) - 1)

    def next_stop(self, state: State) -> int:
        """Where it is next reported in: where it is bound for, or else a staffed station, a turn or its end."""
        at, way = self.at(state), self.way
        if out := self.clearance(state, "out"):
            return at if sets_back(out) else min(at + len(out["route"]) - 1, len(way) - 1)
        last = self.ends(state) if at < self.ends(state) else len(way) - 1
        return next((i for i in range(at + 1, last) if state.tables.staffed(way[i]) or way[i - 1] == way[i + 1]), last)

    def can_arrive(self, state: State, out: Row) -> bool:
        """Not through an obstruction, unless it is moving away from that, and not past another train."""
        noted = [(note, state.ids.get(name)) for name, note in state.notes.items()]
        for block in state.tables.open("block", kind="obstruction"):
            behind = block["train"] == self.number and (WAGONS_LEFT, block["id"]) in noted
            if sets_back(out):
                behind = not behind and out["id"] in block["excepts"]
            if not behind and any(track in out["tracks"] for track in block["tracks"]):
                return False
        for other in state.tables.all("clearance", state="out"):
            if other["train"] == self.number or not any(track in out["tracks"] for track in other["tracks"]):
                continue
            follows = other["route"][:2] == out["route"][:2]
            if not follows or other["id"] < out["id"]:
                return False
        return True

    def moves(self, state: State) -> Iterator[Move]:
        at, out, granted = self.at(state), self.clearance(state, "out"), self.clearance(state, "granted")
        if out:
            if self.can_arrive(state, out):
                words, arrive = f"{self.name} is in at {out['route'][-1]}", command(reporting.report_in, pk=out["id"])
                yield self.move("in", words, arrive, note=self.next_stop(state))
        elif granted:
            words = f"{self.name} goes out {span(granted['route'])}"
            leave = self.move("out", words, command(reporting.report_out, pk=granted["id"]))
            yield carelessly(state, leave, lambda receipt: receipt["train"] == self.number)
        elif at < len(self.way) - 1:
            yield self._grant(state)
        for banker in state.tables.all("banker", train=self.number, state="out"):
            if at >= min(banker["end"], self.ends(state)):
                back = command(bankers.report_back, pk=banker["id"])
                yield self.move("banker back", f"the banker is back at {banker['route'][0]}", back, clears=True)
        if self.stands_alone(state):
            yield from self._place_reports(state, put_away=at >= self.ends(state))

    def remedies(self, state: State) -> Iterator[Move]:
        if granted := self.clearance(state, "granted"):
            yield self.move("revoke", f"{self.name} loses its grant", command(reporting.revoke, pk=granted["id"]))
        if out := self.clearance(state, "out"):
            ring = command(restrictions.report_warned, pk=out["id"], received_by="Föraren")
            yield self.move("ring", f"{self.name} is rung", ring)
            here = self.way[self.at(state)]
            back = command(corrections.correct_position, **self.run, station=here, reason="Har backat")
            yield self.move("set back", f"{self.name} sets back, and is recorded at {here}", back)
        elif self.at(state) < self.ends(state):
            yield self.move("cancel", f"{self.name} is cancelled", command(cancellations.cancel, **self.run))
        for banker in state.tables.all("banker", train=self.number, state="ordered"):
            yield self.move("no banker", "the banker is withdrawn", command(bankers.withdraw, pk=banker["id"]))
        for banker in state.tables.all("banker", train=self.number, state="out") if not out else ():
            yield self.move("banker back", "the banker turns back", command(bankers.report_back, pk=banker["id"]))

    def stands_alone(self, state: State) -> bool:
        """At a station without a master."""
        return not self.clearance(state, "out") and not state.tables.manned(self.way[self.at(state)])

    def _place_reports(self, state: State, *, put_away: bool) -> Iterator[Move]:
        here = self.way[self.at(state)]
        if here not in state.stage.layout.one_track and not state.tables.staffed(here):
            clear = command(places.report_in_clear, **self.run)
            yield self.move("in clear", f"{self.name} stands in clear at {here}", clear)
        if put_away:
            yield self.move("stabled", f"{self.name} is stabled at {here}", command(places.report_stabled, **self.run))

    def _grant(self, state: State) -> Move:
        leg = self.way[self.at(state) : self.next_stop(state) + 1]
        asked = {**self.run, "from_station": leg[0], "to_station": leg[-1], "grant": True}
        words = f"{self.name} gets a grant {span(leg)}"
        tries = [self.move("grant", words, command(reporting.open_clearance, **asked))]
        for other in state.tables.all("clearance", state="out"):
            if (other["route"][-1], other["route"][-2]) in pairwise(leg):
                conditional = command(reporting.open_clearance, **asked, after=other["train"])
                tries[1:] = [self.move("grant", f"{words} once train {other['train']} is in", conditional)]
        if self.banked[:1] == leg[0] and not state.tables.all("banker", train=self.number):
            ordered = f"a banker is ordered to push it {span(self.banked)} and return"
            tries = [move.after(ordered, self._order_banker) for move in tries]
        cured = frozenset({"section_occupied", "meet_pending"})
        return replace(tries[0], otherwise=tries[1], cured=cured) if tries[1:] else tries[0]

    def _order_banker(self, play: Play) -> None:
        ends = {"from_station": self.banked[0], "to_station": self.banked[-1]}
        play.act(bankers.order_banker, **self.run, **ends, may_be_pushed=True, returns=True, track="1")
