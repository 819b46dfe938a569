"""The bodies other than trains: possessions, shunting, gangs and B-vehicles. Each goes out once."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from accounts.models import User
from dispatch.services import parties, possession_requests, possessions, shunting, station_work
from dispatch.simulation.search.moves import Actor, Move, carelessly, command, span
from dispatch.simulation.search.stage import DONE, Play, State
from dispatch.simulation.search.tables import Row
from dispatch.simulation.search.trains import Train

BEGUN = "begun"
# Set when a clear report has been struck out, which the station may not have noticed.
STRUCK_OUT = "struck out"
# Short enough to fit before the first train when the clock has been set back, and a trip long enough not to.
MINUTES, TRIP_MINUTES = 15, 40


@dataclass(frozen=True)
class Body(Actor):
    name: str
    # Which of the scene's two it is.
    slot: int
    way: str

    table = ""

    def moves(self, state: State) -> Iterator[Move]:
        # By its row and not by its note, since a correction can bring it back.
        if self.name not in state.notes:
            yield from self.begin(state)
        elif row := self.row(state):
            yield from self.go_on(state, row)

    def row(self, state: State) -> Row | None:
        return next(iter(state.tables.open(self.table, id=state.ids.get(self.name))), None)

    def begin(self, state: State) -> Iterator[Move]:
        raise NotImplementedError

    def go_on(self, state: State, row: Row) -> Iterator[Move]:
        raise NotImplementedError

    def leader(self, state: State) -> User:
        return state.stage.supervisors[self.slot]

    @property
    def ends(self) -> dict[str, str]:
        return {"from_station": self.way[0], "to_station": self.way[-1]}


@dataclass(frozen=True)
class Possession(Body):
    kind: str = "work"
    behind: Train | None = None
    # It is wagons that the train leaves, so nobody need report the train past.
    uncoupled: bool = False
    # It goes to the help of whatever obstruction stands.
    helps: bool = False
    # The scene has two possessions, so the second one's supervisor is head of both.
    shares: bool = False

    table = "possession"

    def begin(self, state: State) -> Iterator[Move]:
        leader, words = self.leader(state), f"{self.name} is granted {span(self.way)}"
        asked: dict[str, Any] = {**self.ends, "start": state.now, "end": state.now + dt.timedelta(minutes=MINUTES)}
        if self.behind:
            asked["behind"], words = self.behind.number, f"{words} behind {self.behind.name}"
            asked["uncoupled"] = self.uncoupled
        if self.helps:
            if not (obstructions := state.tables.open("block", kind="obstruction")):
                return
            asked["assists"] = obstructions[0]["id"]
        head = state.stage.supervisors[1].username if self.shares else ""

        def grant(play: Play) -> None:
            play.act(possessions.grant, pk=play.ids[self.name], head_supervisor=head)

        request = self.making(possession_requests.request, leader, kind=self.kind, **asked)
        yield self.move("grant", words, request, grant, note=BEGUN)

    def go_on(self, state: State, row: Row) -> Iterator[Move]:
        pk, end = row["id"], command(possessions.end, pk=row["id"])
        if row["state"] == "granted":
            start = self.move("start", f"{self.name} starts {span(self.way)}", command(possessions.start, pk=pk))
            yield carelessly(state, start, lambda receipt: self._is_own(state, row, receipt))
            train = self.behind
            if train and not (row["passed_at"] or self.uncoupled) and self._has_passed(state, train):
                passed = command(possessions.report_passed, self.leader(state), pk=pk)
                yield self.move("passed", f"{self.name} reports that {train.name} has passed", passed)
            return
        if row["state"] == "clear" or STRUCK_OUT in state.notes:
            yield self.move("end", f"the block of {self.name} is lifted", end, note=DONE)
        if row["state"] == "started":
            clear = command(possessions.report_clear, pk=pk, reported_by=self.leader(state).name)
            yield self.move("clear", f"{self.name} is reported clear", clear, end, note=DONE, clears=True)

    def remedies(self, state: State) -> Iterator[Move]:
        if (row := self.row(state)) and row["state"] == "granted":
            withdraw = command(possessions.withdraw, pk=row["id"])
            yield self.move("withdraw", f"{self.name} is withdrawn", withdraw, note=DONE)

    def _is_own(self, state: State, row: Row, receipt: Row) -> bool:
        """Its S1, except the copies to crews, and any other order to its supervisor."""
        if state.tables.get("order", receipt["order_id"])["form"] == "S1":
            return bool(receipt["order_id"] == row["order_id"] and not receipt["train"])
        return bool(receipt["person_id"] == self.leader(state).pk)

    def _has_passed(self, state: State, train: Train) -> bool:
        left = train.at(state) + bool(train.clearance(state, "out"))
        return not set(train.way[:left]).isdisjoint(self.way)


@dataclass(frozen=True)
class Shunting(Body):
    table = "shunting"

    def begin(self, state: State) -> Iterator[Move]:
        begin = self.making(shunting.begin, **self.ends, leader="Ek", minutes=MINUTES)
        words = f"{self.name} goes out from {self.way[0]} towards {self.way[1]}"
        yield carelessly(state, self.move("begin", words, begin, note=BEGUN), lambda receipt: False)

    def go_on(self, state: State, row: Row) -> Iterator[Move]:
        yield self.move("end", f"{self.name} is back", command(shunting.end, pk=row["id"]), note=DONE, clears=True)


@dataclass(frozen=True)
class StationGang(Body):
    """It closes every track of the station that is its `way`."""

    table = "stationwork"

    def begin(self, state: State) -> Iterator[Move]:
        begin = self.making(station_work.open_work, station=self.way, kind="work", minutes=MINUTES)
        yield self.move("begin", f"{self.name} closes every track at {self.way}", begin, note=BEGUN)

    def go_on(self, state: State, row: Row) -> Iterator[Move]:
        end = command(station_work.end_work, pk=row["id"])
        yield self.move("end", f"{self.name} has finished", end, note=DONE, clears=True)


@dataclass(frozen=True)
class Party(Body):
    """A gang without a possession, or a B-vehicle. Announcing it holds nothing, so it sets out in the same move."""

    kind: str = "gang"

    table = "party"

    def begin(self, state: State) -> Iterator[Move]:
        def set_out(play: Play) -> None:
            party = play.act(parties.announce, self.leader(state), kind=self.kind, **self.ends, minutes=TRIP_MINUTES)
            play.sign(play.unsigned(order_id=party.order_id))
            play.ids[self.name] = play.act(parties.tell, pk=party.pk).pk

        words = f"{self.name} is announced, told what is coming, and goes out {span(self.way)}"
        yield self.move("begin", words, set_out, note=BEGUN)

    def go_on(self, state: State, row: Row) -> Iterator[Move]:
        end = command(parties.end, self.leader(state), pk=row["id"])
        yield self.move("end", f"{self.name} is off the track", end, note=DONE, clears=True)
