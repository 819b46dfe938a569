"""One train in full: its timetable as worked, its meets, and where each could be moved."""

from collections.abc import Iterator
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.runs import Run, RunKey, Stop
from dispatch.rules import meets
from dispatch.selectors.runs import Actual, actuals
from dispatch.selectors.screens.view import Action, Link, View, fitted

PLACES_OFFERED = 3


class Line(NamedTuple):
    name: str
    stop: Stop
    arrives: bool
    departs: bool
    actual: Actual
    meets: list[Text | Link]
    here: bool


def timetable(view: View, run: Run) -> list[Line]:
    situation = view.situation
    reported = actuals(view.live.railway, [run.key.date]).get(run.key, {})
    position = situation.progress(run.key).position
    at_stop: dict[int, list[Text | Link]] = {}
    standing, coming = (meets.standing_meets(situation, run, with_pending=pending) for pending in (False, True))
    # A crew must not take a meet for moved while the new place has yet to hold the other train.
    for meet in dict.fromkeys([*standing, *(coming if view.post != "crew" else ())]):
        words = meets.describe_meet(situation, meet)
        if meet not in standing:
            words += Text(" (flyttas hit)", " (moving here)")
        elif meet not in coming:
            words += Text(" (flyttning pågår)", " (being moved)")
        query = {"train": run.number, "date": run.key.date, "other": meet.other.run.number}
        movable = may_move(view, run) and meet in coming and not situation.has_left(run.key, meet.own.at)
        at_stop.setdefault(meet.own.at, []).append(Link(words, "meet", query, panel=True) if movable else words)
    return [
        Line(
            view.network.name(stop.station),
            stop,
            at > 0,
            at < run.last,
            reported.get(at, Actual()),
            at_stop.get(at, []),
            at == position,
        )
        for at, stop in enumerate(run.stops)
        if at in at_stop
        or at in (0, run.last)
        or view.network.staffed(stop.station)
        or (stop.listed and stop.stops and not view.desk)
    ]


def may_move(view: View, run: Run) -> bool:
    return view.person.dispatcher or (view.situation.book.guard_moves_meets and run.key in view.person.runs)


def moves(view: View, late: Run, other: RunKey) -> Iterator[Action]:
    """The nearest staffed stations to which the two trains' meet could be moved if `late` is the late one."""
    possible = [
        move for move in meets.possible_moves(view.situation, late, other) if view.network.staffed(move.station)
    ]
    if not view.person.dispatcher:
        possible = [move for move in possible if move.waiting[0] in view.person.runs]
    # Places that the train has left behind are named only to say why the meet cannot be moved at all.
    possible = [move for move in possible if not view.situation.has_left(*move.waiting)] or possible[:1]
    # On the crew's own phone it is the guard's ändringsbesked.
    notice = {"form": "381h", "guard": view.person.user.name} if not view.person.dispatcher else {}
    for move in possible[:PLACES_OFFERED]:
        name = view.network.name(move.station)
        body = {"held": late.number, "advancing": other.number, "station": move.station, "date": str(late.key.date)}
        findings = view.checked(meets.check_move(view.situation, move))
        values = fitted(body | notice, without=() if view.situation.book.guard_moves_meets else ("guard", "driver"))
        yield Action(Text(f"Flytta till {name}", f"Move to {name}"), "meet-changes/", values, form=True, **findings)
