"""Meets as they stand after orders: who waits for whom, moving a meet, and circles of waiting trains."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.meets import Meet, MeetKind, Side, booked_meets
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.citations import Refusal, own
from dispatch.rules.facts import Move
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.states import ClearanceState


class Wait(NamedTuple):
    """`run` stays at its stop `at` until `other` is in at its stop `other_at`, or in an overtaking has left it."""

    kind: MeetKind
    station: str
    run: RunKey
    at: int
    other: RunKey
    other_at: int
    ordered: bool = False


def fitted(situation: Situation, move: Move) -> Move | None:
    """The move as cancellations have left it: a meet beyond a train's new last station comes to lie at that station."""
    held, advancing = situation.traffic.run(move.held), situation.traffic.run(move.advancing)
    if not held or not advancing:
        return None
    if move.kind == "overtaking":
        return move if move.held_new <= held.last and move.advancing_new <= advancing.last else None

    def fit(i: int, j: int) -> tuple[int, int]:
        shift = max(j - advancing.last, 0) - max(i - held.last, 0)
        return i + shift, j - shift

    (held_old, old), (held_new, new) = fit(move.held_old, move.advancing_old), fit(move.held_new, move.advancing_new)
    station = held.station(held_new)
    if station is None or station != advancing.station(new):
        return None
    return replace(move, station=station, held_old=held_old, held_new=held_new, advancing_old=old, advancing_new=new)


def _moves_of(situation: Situation, run: RunKey) -> Iterator[tuple[Move, Meet]]:
    """Each move that concerns the run, with the meet at its new place."""
    for ordered in situation.moves:
        if run not in (ordered.held, ordered.advancing):
            continue
        move = fitted(situation, ordered)
        held, advancing = situation.traffic.run(ordered.held), situation.traffic.run(ordered.advancing)
        if not move or not held or not advancing:
            continue
        if move.kind == "meet":
            onward = advancing.station(move.advancing_new + 1)
            waits = move.held_new < held.last, onward is not None and onward == held.station(move.held_new - 1)
        else:
            both_go_on = move.held_new < held.last and move.advancing_new < advancing.last
            waits = both_go_on and move.held_is_overtaken, both_go_on and not move.held_is_overtaken
        sides = Side(move.held, move.held_new, waits[0]), Side(move.advancing, move.advancing_new, waits[1])
        meet = Meet(move.kind, move.station, *sides)
        yield move, meet if run == move.held else meet.mirrored()


def _old_place(move: Move, run: RunKey) -> tuple[int, RunKey]:
    return (move.held_old, move.advancing) if run == move.held else (move.advancing_old, move.held)


def _lapsed(situation: Situation, run: RunKey) -> set[tuple[int, RunKey]]:
    """Old places of released moves. They stay released even when the new meet is cancelled."""
    return {_old_place(move, run) for move in situation.moves if move.released and run in (move.held, move.advancing)}


def standing_meets(situation: Situation, run: Run, *, with_pending: bool = False) -> list[Meet]:
    """The run's meets. A move counts once its release is signed, or at once `with_pending`."""
    lapsed = _lapsed(situation, run.key)
    meets = [m for m in booked_meets(situation.traffic, run) if (m.own.at, m.other.run) not in lapsed]
    for move, moved in _moves_of(situation, run.key):
        if move.released or with_pending:
            gone = _old_place(move, run.key), (moved.own.at, moved.other.run)
            meets = [meet for meet in meets if (meet.own.at, meet.other.run) not in gone]
            if moved.own.waits or moved.other.waits:
                meets.append(moved)
    standing = (m for m in meets if not _given_up(situation, m.own) and not _given_up(situation, m.other))
    return sorted(standing, key=lambda meet: meet.own.at)


def _given_up(situation: Situation, side: Side) -> bool:
    """A train that is cancelled from where it stands meets nobody there."""
    progress = situation.progress(side.run)
    if not progress.cancelled_from == side.at == progress.position:
        return False
    run = situation.traffic.run(side.run)
    return run is not None and run.last == side.at


def day_meets(situation: Situation, date: dt.date) -> list[Meet]:
    """Each meet of the date's runs, once."""
    found: dict[frozenset[Side], Meet] = {}
    for run in situation.traffic.day(date).runs.values():
        for meet in standing_meets(situation, run):
            found.setdefault(frozenset((meet.own, meet.other)), meet)
    return list(found.values())


def waits(situation: Situation, run: Run) -> list[Wait]:
    """Where the run must wait. While a move is not released, both the old place and the new one hold."""

    def wait(meet: Meet, ordered: bool) -> Wait:
        return Wait(meet.kind, meet.station, run.key, meet.own.at, meet.other.run, meet.other.at, ordered)

    lapsed = _lapsed(situation, run.key)
    found = {
        place: wait(meet, False)
        for meet in booked_meets(situation.traffic, run)
        if meet.own.waits and (place := (meet.own.at, meet.other.run)) not in lapsed
    }
    for move, moved in _moves_of(situation, run.key):
        if move.released:
            found.pop(_old_place(move, run.key), None)
        if moved.own.waits and (move.released or move.new or move.kind == "overtaking" or run.key == move.held):
            found[moved.own.at, moved.other.run] = wait(moved, True)
    return sorted(found.values(), key=lambda found_wait: found_wait.at)


def open_waits(situation: Situation, run: Run) -> list[Wait]:
    """The waits that still lie ahead."""
    return [
        wait for wait in waits(situation, run) if not _met(situation, wait) and not situation.has_left(run.key, wait.at)
    ]


def _met(situation: Situation, wait: Wait) -> bool:
    if wait.kind == "overtaking":
        return situation.has_left(wait.other, wait.other_at)
    return situation.progress(wait.other).position >= wait.other_at


def check_meets(
    situation: Situation, run: Run, start: int, end: int, *, after: RunKey | None = None
) -> Iterator[Refusal]:
    """Whether the run may go from stop `start` to stop `end`."""
    for wait in open_waits(situation, run):
        if not start <= wait.at < end or (wait.at == start and wait.other == after):
            continue
        a, b, name = run.number, wait.other.number, situation.network.name(wait.station)
        if wait.at > start:
            detail = Text(
                f"Tåg {a} ska möta tåg {b} i {name}, som är obevakad. "
                "Bevaka stationen eller låt tågledaren flytta mötet.",
                f"Train {a} is to meet train {b} at {name}, which is unstaffed. Staff it, or have the meet moved.",
            )
            yield Refusal("meet_at_unstaffed_station", detail, own("unstaffed"))
            continue
        if wait.kind == "meet":
            detail = Text(
                f"Tåg {a} möter tåg {b} i {name}. Vänta tills {b} är inne, eller låt tågledaren flytta mötet.",
                f"Train {a} meets train {b} at {name}. Wait until {b} is in, or have the dispatcher move the meet.",
            )
        else:
            detail = Text(
                f"Tåg {a} förbigås av tåg {b} i {name}. "
                f"Vänta tills {b} har gått, eller låt tågledaren flytta förbigången.",
                f"Train {a} is overtaken by train {b} at {name}. "
                f"Wait until {b} has left, or have the dispatcher move it.",
            )
        yield Refusal("meet_pending", detail, own("hold-first") if wait.ordered else situation.book.rules[wait.kind])


def possible_moves(situation: Situation, held: Run, advancing: RunKey) -> Iterator[Move]:
    """Every place to which a meet of the two could be moved, nearest first, whether or not it would be allowed."""
    other = situation.traffic.run(advancing)
    meets = [m for m in standing_meets(situation, held, with_pending=True) if m.other.run == advancing]
    # Trains that shuttle can meet more than once; the meet still to come is the one meant.
    for meet in sorted(meets, key=lambda meet: situation.has_left(held.key, meet.own.at)):
        # A meet comes earlier for the late train. So does an overtaking, unless the overtaking train is the late one.
        held_step = 1 if meet.kind == "overtaking" and not meet.own.waits else -1
        other_step = 1 if meet.kind == "meet" else held_step
        i, j = meet.own.at + held_step, meet.other.at + other_step
        while other and (station := held.station(i)) and station == other.station(j):
            if i > situation.last_stop(held) or j > situation.last_stop(other):
                break
            yield Move(
                id=0,
                kind=meet.kind,
                held=held.key,
                advancing=advancing,
                old_station=meet.station,
                station=station,
                held_old=meet.own.at,
                held_new=i,
                advancing_old=meet.other.at,
                advancing_new=j,
                held_is_overtaken=meet.own.waits,
            )
            i, j = i + held_step, j + other_step


def possible_new(situation: Situation, held: Run, other: Run) -> Iterator[Move]:
    """Every place ahead of both at which `held` could wait for `other` to come in against it, or to pass it."""
    first, theirs = (situation.progress(run.key).position for run in (held, other))
    for i in range(first, situation.last_stop(held)):
        for j in range(theirs, situation.last_stop(other) + 1):
            station, onward = held.stops[i].station, held.station(i + 1)
            passes = onward == other.station(j + 1) and j < situation.last_stop(other)
            if held.key != other.key and station == other.station(j) and (passes or onward == other.station(j - 1)):
                kind: MeetKind = "overtaking" if passes else "meet"
                yield Move(0, kind, held.key, other.key, station, station, i, i, j, j)


def _check_new(situation: Situation, move: Move) -> Iterator[Refusal]:
    """Two trains pass each other once on a line. If they already have a place for that, it is moved instead."""
    held, other = situation.traffic.run(move.held), situation.traffic.run(move.advancing)
    if held is None or other is None:
        return
    for meet in (m for m in standing_meets(situation, held, with_pending=True) if m.other.run == other.key):
        i, j = meet.own.at - move.held_new, meet.other.at - move.advancing_new
        same_line = j == (-i if move.kind == "meet" else i) and meet.kind == move.kind
        if same_line and not (situation.has_left(held.key, meet.own.at) and move.kind == "overtaking"):
            detail = Text(f"Tåg {held.number} ", f"Train {held.number} ") + describe_meet(situation, meet)
            detail += Text(". Flytta det i stället.", ". Move that instead.")
            yield Refusal("meet_exists", detail, own("hold-first"))


def check_move(situation: Situation, move: Move) -> Iterator[Refusal]:
    name = situation.network.name(move.station)
    if move.new and (existing := list(_check_new(situation, move))):
        yield from existing
        return
    # With no old place to keep the other train, that too must still be at the new one or short of it.
    for waiting, at in (move.waiting, move.awaited) if move.new else (move.waiting,):
        granted = (m for m in situation.movements_of(waiting) if m.state != ClearanceState.REQUESTED)
        if not (any(m.start <= at < m.end for m in granted) or situation.has_left(waiting, at)):
            continue
        detail = Text(
            f"Tåg {waiting.number} har lämnat {name} eller har klart därifrån. "
            "Återta klart, eller välj en annan station.",
            f"Train {waiting.number} has left {name} or holds a grant from it. "
            "Revoke the grant, or choose another station.",
        )
        yield Refusal("cannot_hold", detail, own("hold-first"))
    if not situation.network.staffed(move.station):
        detail = Text(
            f"{name} är obevakad. Välj en bevakad station.", f"{name} is unstaffed. Choose a staffed station."
        )
        yield Refusal("meet_at_unstaffed_station", detail, own("unstaffed"))
    if (place := situation.network.stations.get(move.station)) and len(place.tracks) == 1:
        detail = Text(
            f"{name} har bara ett spår. Välj en station med mötesspår, eller se till att ett tåg kan växlas undan.",
            f"{name} has only one track. Choose a station with a loop, or see that one train can be put aside.",
        )
        yield (
            Refusal("station_full", detail, own("crew-worked"))
            if place.crew_worked
            else Caution("station_full", detail, own("meets"))
        )
    # Circles that earlier moves pass through are no reason to refuse the move that ends them.
    for circle in deadlocks(settled(situation, move)):
        if any({wait.run, wait.other} == {move.held, move.advancing} for wait in circle):
            advice = Text(" Flytta ett av de andra mötena först.", " Move one of the other meets first.")
            yield Refusal("deadlock", describe_deadlock(situation, circle) + advice, own("hold-first"))
            break


def settled(situation: Situation, *more: Move) -> Situation:
    """As things will stand once every release is signed. Until then both trains of a move wait, and are meant to."""
    return replace(situation, moves=[replace(move, released=True) for move in (*situation.moves, *more)])


def deadlocks(situation: Situation) -> list[list[Wait]]:
    """Circles of trains that wait for each other. Booked meets alone never make one, so each includes a move."""
    known: dict[RunKey, list[Wait]] = {}

    def of(key: RunKey) -> list[Wait]:
        if key not in known:
            run = situation.traffic.run(key)
            known[key] = open_waits(situation, run) if run else []
        return known[key]

    def needs(wait: Wait) -> list[Wait]:
        """What the other train must itself get past before this wait can end."""
        reach = wait.other_at + (wait.kind == "overtaking")
        return [earlier for earlier in of(wait.other) if earlier.at < reach]

    circles: dict[frozenset[Wait], list[Wait]] = {}
    for key in dict.fromkeys(key for move in situation.moves for key in (move.held, move.advancing)):
        for first in (wait for wait in of(key) if wait.ordered):
            # Breadth first: `paths` grows while it is walked.
            paths, seen = [[first]], {first}
            for path in paths:
                onward = needs(path[-1])
                if first in onward:
                    circles.setdefault(frozenset(path), path)
                    break
                paths += [[*path, wait] for wait in onward if wait not in seen]
                seen.update(onward)
    return list(circles.values())


def describe_meet(situation: Situation, meet: Meet) -> Text:
    """What happens to `meet.own`, such as "meets train 2 at Berga"."""
    other, name = situation.traffic.timetable(meet.other.run), situation.network.name(meet.station)
    n = meet.other.run.number
    train = Text(f"extratåg {n}", f"extra train {n}") if other and other.extra else Text(f"tåg {n}", f"train {n}")
    if meet.kind == "meet":
        verb = Text("möter ", "meets ")
    else:
        verb = Text("förbigås av ", "is overtaken by ") if meet.own.waits else Text("förbigår ", "overtakes ")
    return verb + train + Text(f" i {name}", f" at {name}")


def describe_deadlock(situation: Situation, circle: list[Wait]) -> Text:
    steps = [
        Text(
            f"{w.run.number} väntar på {w.other.number} i {situation.network.name(w.station)}",
            f"{w.run.number} waits for {w.other.number} at {situation.network.name(w.station)}",
        )
        for w in circle
    ]
    return Text("Tågen väntar på varandra: ", "The trains wait for each other: ") + Text.join(", ", steps) + "."
