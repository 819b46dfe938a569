"""What can be put in at any point of a scene. Each happens once, at one place."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import ClassVar

from dispatch.services import (
    blocks,
    cancellations,
    clock,
    corrections,
    days,
    duties,
    extras,
    keys,
    meets,
    network,
    possessions,
    restrictions,
    setting_back,
)
from dispatch.simulation.search.bodies import BEGUN, STRUCK_OUT, Possession
from dispatch.simulation.search.layouts import Layout
from dispatch.simulation.search.moves import Actor, Move, command, noting, span
from dispatch.simulation.search.stage import DAY, DONE, START, Play, State
from dispatch.simulation.search.trains import WAGONS_LEFT, Train

REASON = "Föraren ringde"


@dataclass(frozen=True)
class Disturbance(Actor):
    name: str
    layout: Layout
    bodies: tuple[Actor, ...]

    def fits(self) -> bool:
        """Whether the scene has anything for it to happen to."""
        return True

    def moves(self, state: State) -> Iterator[Move]:
        """Those that follow once it has happened."""
        yield from ()

    def happenings(self, state: State) -> Iterator[Move]:
        raise NotImplementedError

    @property
    def trains(self) -> list[Train]:
        return [body for body in self.bodies if isinstance(body, Train)]

    @property
    def section(self) -> dict[str, str]:
        return {"from_station": self.layout.sections[0], "to_station": self.layout.sections[1]}


class ToATrain(Disturbance):
    """It happens to the scene's first train."""

    def fits(self) -> bool:
        return bool(self.trains)

    @property
    def train(self) -> Train:
        return self.trains[0]


class Obstruction(Disturbance):
    def happenings(self, state: State) -> Iterator[Move]:
        report = self.making(blocks.report_obstruction, **self.section, cause="Träd över spåret")
        yield self.fact("report", f"a tree falls on {span(self.layout.sections[:2])}", report, note=BEGUN)

    def moves(self, state: State) -> Iterator[Move]:
        if state.tables.open("block", id=state.ids.get(self.name)):
            lift = command(blocks.lift_obstruction, pk=state.ids[self.name])
            yield self.move("lift", "the obstruction is cleared away and lifted", lift, note=DONE)


class Stopped(ToATrain, Obstruction):
    def happenings(self, state: State) -> Iterator[Move]:
        if self._is_on_the_first_section(state):
            report = self.making(blocks.report_mishap, **self.train.run, kind="stopped")
            yield self.fact("report", f"{self.train.name} fails on the line", report, note=BEGUN)

    def _is_on_the_first_section(self, state: State) -> bool:
        """And has had no mishap yet."""
        out, unlucky = self.train.clearance(state, "out"), state.tables.open("block", train=self.train.number)
        return out is not None and not unlucky and set(self.layout.sections[:2]) <= set(out["route"])


class WagonsLeft(Stopped):
    def happenings(self, state: State) -> Iterator[Move]:
        if self._is_on_the_first_section(state):
            report = self.making(blocks.report_mishap, **self.train.run, kind="wagons_left")
            yield self.fact("report", f"{self.train.name} leaves wagons on the line", report, note=WAGONS_LEFT)


class LeftByAPossession(Obstruction):
    """It is reported clear, but with wagons locked on its line."""

    @property
    def on_the_line(self) -> list[Possession]:
        return [body for body in self.bodies if isinstance(body, Possession) and len(body.way) > 1]

    def fits(self) -> bool:
        return bool(self.on_the_line)

    def happenings(self, state: State) -> Iterator[Move]:
        body = self.on_the_line[0]
        if (row := body.row(state)) and row["state"] == "started":
            left = {"reported_by": body.leader(state).name, "wagons_left": "2 vagnar", "km_from": 1}
            clear = command(possessions.report_clear, pk=row["id"], **left)
            yield self.fact("report", f"{body.name} is clear, but leaves wagons", clear, self._remember, note=BEGUN)

    def _remember(self, play: Play) -> None:
        play.ids[self.name] = next(entry.data["obstruction"] for entry in play.entries if "obstruction" in entry.data)


class SetsBack(ToATrain):
    """All the way to the station that it left, from where it may try again."""

    def happenings(self, state: State) -> Iterator[Move]:
        if out := self.train.clearance(state, "out"):
            words = f"{self.train.name} sets back towards {out['route'][0]}"
            yield self.move("allow", words, command(setting_back.allow, pk=out["id"]), note=DONE)


class Key(ToATrain):
    """The train takes one along, and has it until it has come to the next staffed station."""

    def happenings(self, state: State) -> Iterator[Move]:
        train = self.train

        def issue(play: Play) -> None:
            play.act(keys.issue, pk=play.ids[self.name], holder="Berg", **train.run)

        if not train.clearance(state, "out"):
            add = self.making(keys.add, number="K1", station=train.way[train.at(state)])
            yield self.move("issue", f"{train.name} is given a key", add, issue, note=BEGUN)

    def moves(self, state: State) -> Iterator[Move]:
        out = self.train.clearance(state, "out")
        if state.notes.get(self.name) == BEGUN and (out is None or self.train.can_arrive(state, out)):
            pk = state.ids[self.name]
            # Struck off as well, so that the state is one that has been searched without it.
            back = command(keys.give_back, pk=pk), command(keys.remove, pk=pk, reason="Utgår")
            yield self.move("return", "the key is handed in", *back, note=DONE)


class NewMeet(ToATrain):
    """Or overtaking. The first train is held for the second, at any staffed station."""

    def fits(self) -> bool:
        return len(self.trains) == 2

    def happenings(self, state: State) -> Iterator[Move]:
        held, other = self.trains
        for code in filter(state.tables.staffed, self.layout.stations):
            order = command(meets.move_meet, held=held.number, advancing=other.number, station=code, date=DAY, new=True)
            yield self.move(f"at {code}", f"{held.name} is to wait for {other.name} at {code}", order, note=BEGUN)

    def moves(self, state: State) -> Iterator[Move]:
        for change in state.tables.all("meetchange", state="holding"):
            unsigned = [receipt for receipt in state.tables.unsigned if receipt["order_id"] == change["hold_order_id"]]
            if unsigned:
                yield self.move("sign", "the hold is signed", partial(Play.sign, unsigned=unsigned))

    def remedies(self, state: State) -> Iterator[Move]:
        for change in state.tables.all("meetchange"):
            yield self.move("undo", "the new meet is undone", command(meets.undo, pk=change["id"]))


class Restriction(Disturbance):
    def happenings(self, state: State) -> Iterator[Move]:
        impose = self.making(restrictions.impose, **self.section, speed=10, cause="Solkurva")
        yield self.move("impose", f"10 km/h is imposed on {span(self.layout.sections[:2])}", impose, note=BEGUN)

    def moves(self, state: State) -> Iterator[Move]:
        if state.notes.get(self.name) == BEGUN:
            lift = command(restrictions.lift, pk=state.ids[self.name])
            yield self.move("lift", "the restriction is lifted", lift, note=DONE)


class StationRestriction(Restriction):
    def happenings(self, state: State) -> Iterator[Move]:
        impose = self.making(restrictions.impose, station=self.layout.middle, speed=10, cause="Växelfel")
        yield self.move("impose", f"10 km/h is imposed inside {self.layout.middle}", impose, note=BEGUN)


class Cancellation(ToATrain):
    """From where the train stands, or from where it is bound for."""

    def happenings(self, state: State) -> Iterator[Move]:
        train = self.train
        stop = train.next_stop(state) if train.clearance(state, "out") else train.at(state)
        if stop < len(train.way) - 1:
            cancel = self.making(cancellations.cancel, **train.run, station=train.way[stop])
            yield self.move("cancel", f"{train.name} is cancelled from {train.way[stop]}", cancel, note=BEGUN)

    def moves(self, state: State) -> Iterator[Move]:
        if state.notes.get(self.name) != BEGUN:
            return
        if unsigned := [receipt for receipt in state.tables.unsigned if receipt["order_id"] == state.ids[self.name]]:
            yield self.move("sign", "the cancellation is signed", lambda play: play.sign(unsigned))
        else:
            run = command(extras.order_run, **self.train.run)
            yield self.move("reinstate", f"{self.train.name} is ordered to run after all", run, note=DONE)


class TakenBack(ToATrain):
    """The last "out" or "in" was a mistake, which it cannot have been once someone has seen the train go by."""

    def happenings(self, state: State) -> Iterator[Move]:
        train, tables = self.train, state.tables
        reported = [row for row in tables.all("clearance", train=train.number) if row["state"] in ("out", "in")]
        seen = any(row["passed_at"] for row in tables.all("possession")) or tables.all("block", train=train.number)
        if not reported or seen or tables.all("banker", train=train.number, state="ended"):
            return
        last = reported[-1]
        back = command(corrections.correct_report, pk=last["id"], reason=REASON)
        put_back = noting(train.name, last["start"])
        yield self.move(
            last["state"], f'the "{last["state"]}" of {train.name} is taken back', back, put_back, note=DONE
        )


class Found(ToATrain):
    """The train has left, or come in, with no report."""

    def happenings(self, state: State) -> Iterator[Move]:
        train, out = self.train, self.train.clearance(state, "out")
        found = {**train.run, "reason": REASON}
        if out and train.can_arrive(state, out):
            stop = train.next_stop(state)
            there = command(corrections.correct_position, **found, station=train.way[stop])
            arrived = noting(train.name, stop)
            yield self.fact("in", f"{train.name} is found at {train.way[stop]}", there, arrived, note=DONE)
        elif not out and train.at(state) < len(train.way) - 1:
            here = train.way[train.at(state)]
            gone = command(corrections.correct_position, **found, station=here, on_the_line=True)
            yield self.fact("out", f"{train.name} is found on the line beyond {here}", gone, note=DONE)


class StruckOut(Disturbance):
    """A body is reported clear too soon, and at any later point that entry is corrected."""

    def fits(self) -> bool:
        return any(not isinstance(body, Train) or body.banked for body in self.bodies)

    def happenings(self, state: State) -> Iterator[Move]:
        for move in (move for body in self.bodies for move in body.moves(state) if move.clears):
            deeds = (move.deeds[0], lambda play: play.ids.update({self.name: play.entries[0].seq}))
            words = f"{move.words} (by mistake)"
            yield replace(move, actor=self.name, verb=move.actor, words=words, deeds=deeds, note=move.actor)

    def moves(self, state: State) -> Iterator[Move]:
        if state.notes.get(self.name, DONE) != DONE:
            strike = command(corrections.correct_entry, seq=state.ids[self.name], text="Inte undan än")
            unnoticed = noting(STRUCK_OUT, DONE)
            yield self.move("correct", "that report is struck out", strike, unnoticed, note=DONE)


class Staffing(Disturbance):
    """The middle station closes, or opens if it is unstaffed. A master who takes over from crews also hands back."""

    def happenings(self, state: State) -> Iterator[Move]:
        code = self.layout.middle
        opens = not state.tables.manned(code)
        change = command(duties.set_staffing, code=code, staffed=opens)
        deeds = (self.take_duty, change) if opens else (change,)
        note = BEGUN if code in self.layout.by_crews else DONE
        yield self.move("change", f"{code} {'is staffed' if opens else 'goes unstaffed'}", *deeds, note=note)

    def moves(self, state: State) -> Iterator[Move]:
        if state.notes.get(self.name) == BEGUN:
            code = self.layout.middle
            leave = [command(duties.leave_duty, pk=duty["id"]) for duty in state.tables.open("duty", station=code)]
            change = command(duties.set_staffing, code=code, staffed=False)
            yield self.move("hand back", f"{code} is left to the crews", change, *leave, note=DONE)

    def take_duty(self, play: Play) -> None:
        play.accepting(duties.take_duty, station=self.layout.middle)


class OfficeEdit(Staffing):
    """The same by the office's door, with nobody on duty there. Where crews work the station, it ends that."""

    def happenings(self, state: State) -> Iterator[Move]:
        code = self.layout.middle
        if code in self.layout.by_crews:
            edit = command(network.change_station, code=code, crew_reports=False)
            yield self.move("change", f"the office ends crew working at {code}", edit, note=DONE)
            return
        opens = not state.tables.staffed(code)
        leave = [command(duties.leave_duty, pk=duty["id"]) for duty in state.tables.open("duty", station=code)]
        edit = command(network.change_station, code=code, staffed=opens)

        def man_it(play: Play) -> None:
            if play.stage.railway.stations.get(code=code).staffed:
                self.take_duty(play)

        words = f"the office makes {code} {'staffed' if opens else 'unstaffed'}"
        yield self.move("change", words, *leave, edit, man_it, note=DONE)


class DayClosed(Disturbance):
    def happenings(self, state: State) -> Iterator[Move]:
        yield self.move("close", "the day is closed", lambda play: play.accepting(days.close_day, date=DAY), note=DONE)


class ClockSet(Disturbance):
    words: ClassVar[str]
    time: ClassVar[dt.datetime]

    def happenings(self, state: State) -> Iterator[Move]:
        yield self.move("set", self.words, command(clock.set_clock, time=self.time), note=DONE)


class ClockBack(ClockSet):
    """To before the first train's time, so that every train is early."""

    words, time = "the clock is set back to 08:30", START - dt.timedelta(hours=3)


class Overnight(ClockSet):
    words, time = "the night passes", START + dt.timedelta(hours=21)


DISTURBANCES: dict[str, type[Disturbance]] = {
    "obstruction": Obstruction,
    "restriction": Restriction,
    "stopped": Stopped,
    "wagons-left": WagonsLeft,
    "cancellation": Cancellation,
    "taken-back": TakenBack,
    "found": Found,
    "struck-out": StruckOut,
    "staffing": Staffing,
    "office-edit": OfficeEdit,
    "clock-back": ClockBack,
    "overnight": Overnight,
    "sets-back": SetsBack,
    "station-restriction": StationRestriction,
    "left-by-possession": LeftByAPossession,
    "key": Key,
    "new-meet": NewMeet,
    "day-closed": DayClosed,
}
