"""Which meets and overtakings to move. The solver says where, and the forecast judges what that is worth."""

import datetime as dt
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import median_low
from time import monotonic
from typing import NamedTuple

from dispatch.planning.runs import Run, RunKey
from dispatch.planning.solver import NoPlan, solve
from dispatch.rules.facts import Move, Progress
from dispatch.rules.meets import check_move, open_waits, possible_moves, settled, standing_meets
from dispatch.rules.replanning.forecast import Forecast, forecast
from dispatch.rules.replanning.journeys import MINUTE, Facts, room_for, seconds, track_lengths
from dispatch.rules.replanning.loops import Opening, moves_to_loops, opened, weigh
from dispatch.rules.replanning.problem import Statement
from dispatch.rules.situation import Situation

# What one change must save, for a train of the day's usual priority, to be worth its orders.
WORTH = 5 * MINUTE
# The solver is given the trains that start within this time of the first trouble.
HORIZON = 180 * MINUTE
MOST_TRAINS = 80
ITERATIONS_PER_TRAIN = 80
# More orders at once than anyone could follow. The earliest come first, and the next proposal takes the rest.
MOST_CHANGES = 12
LOCK_COSTS = 10**9
MOST_OPENINGS = 3


class Change(NamedTuple):
    """The body of a meet change."""

    date: dt.date
    held: str
    advancing: str
    station: str

    @property
    def pair(self) -> frozenset[str]:
        return frozenset((self.held, self.advancing))


@dataclass(frozen=True)
class Question:
    facts: Facts
    # Changes that must be part of the answer, and changes whose meets must stay where they are.
    pinned: Sequence[Change] = ()
    rejected: Sequence[Change] = ()
    seconds: float = 6


class Answer(NamedTuple):
    """`moves` are in the order in which to issue them."""

    moves: list[Move]
    before: Forecast
    after: Forecast
    # Unstaffed loops that would do better than `moves` alone, the best first.
    openings: Sequence[Opening] = ()


def weight(run: Run) -> int:
    return int(run.train.get("priority") or (1 if run.without_passengers else 2))


def weighted_delay(outlook: Forecast, targets: Mapping[RunKey, int] | None = None) -> int:
    """Seconds late at the end of each run, times its priority."""
    return sum(
        weight(journey.run) * max(0, outlook.ends(key) - (targets[key] if targets else _due(outlook, key)))
        for key, journey in outlook.journeys.items()
    )


def change_of(move: Move) -> Change:
    return Change(move.held.date, move.held.number, move.advancing.number, move.station)


def propose(question: Question) -> Answer:
    before = forecast(question.facts)
    if not before.journeys or not (question.pinned or _disturbed(question.facts.situation, before)):
        return Answer([], before, before)
    return _Search(question, before).answer()


def _due(outlook: Forecast, key: RunKey) -> int:
    journey = outlook.journeys[key]
    return seconds(journey.run.stops[journey.legs[-1].end].arrival)


def _disturbed(situation: Situation, outlook: Forecast) -> bool:
    """Whether anything has happened that the timetable did not foresee."""
    blocked = any(finding.kind in ("possession", "block") for finding in outlook.findings)
    return bool(blocked or situation.moves or situation.single_lines or _late(situation, outlook))


def _late(situation: Situation, outlook: Forecast) -> set[RunKey]:
    """The runs that would be late even with the line to themselves."""
    return {
        key
        for key, journey in outlook.journeys.items()
        for leg, (enters, leaves) in zip(journey.legs, journey.alone(seconds(situation.now)), strict=True)
        if enters - journey.timing.departures[leg.start] >= WORTH
        or leaves - seconds(journey.run.stops[leg.end].arrival) >= WORTH
    }


def _undisturbed(facts: Facts) -> Forecast:
    """The day as its timetable would work out, booked conflicts and all. Those are for the planner to mend."""
    now = facts.situation
    dawn = min(run.stops[0].departure for run in facts.runs)

    def progress(key: RunKey) -> Progress:
        return Progress(cancelled_from=now.progress(key).cancelled_from)

    return forecast(Facts(Situation(now.book, now.relaxed, dawn, now.traffic, progress), facts.runs))


class _Trial(NamedTuple):
    cost: int
    moves: list[Move]
    outlook: Forecast

    @property
    def changes(self) -> list[Change]:
        return [change_of(move) for move in self.moves]


class _Search:
    def __init__(self, question: Question, before: Forecast) -> None:
        self.question, self.before, self.situation = question, before, question.facts.situation
        self.deadline = monotonic() + question.seconds
        usual = _undisturbed(question.facts)
        late = _late(self.situation, before)
        self.booked_locks = {frozenset(f.runs) for f in usual.findings if f.kind == "lock" and late.isdisjoint(f.runs)}
        self.targets = {
            key: max(_due(before, key), usual.ends(key) if key in usual.journeys else 0) for key in before.journeys
        }
        self.weights = {key: weight(journey.run) for key, journey in before.journeys.items()}
        self.worth = WORTH * median_low(self.weights.values())
        # A meet that is being moved is left alone until its orders are signed.
        under_way = [change_of(move) for move in self.situation.moves if not move.released]
        self.fixed = {change.pair for change in (*question.pinned, *question.rejected, *under_way)}
        self.pinned = [c for c in question.pinned if all(c.pair != other.pair for other in under_way)]

    def answer(self) -> Answer:
        least = self._try(self.pinned)
        best = min(least, self._pruned(self._try([*self.pinned, *self._solved()])), key=lambda trial: trial.cost)
        if (polished := self._polished(best)) is not best:
            best = self._pruned(polished)
        fewer_locks = best.outlook.locks < least.outlook.locks
        saves = max(least.outlook.ends(key) - best.outlook.ends(key) for key in self.targets) >= WORTH
        sound = best.outlook.locks <= least.outlook.locks and weighted_delay(best.outlook) < weighted_delay(
            least.outlook
        )
        chosen = best if fewer_locks or (saves and sound) else least
        return Answer(chosen.moves, self.before, chosen.outlook, self._openings(chosen))

    def _openings(self, chosen: _Trial) -> list[Opening]:
        """Each is tried in place of what the proposal does for the same two trains."""
        journeys, found = self.before.journeys, []
        deadline = monotonic() + self.question.seconds / 2
        waiting = (*_waiting(self.before), *_waiting(chosen.outlook))
        for held, advancing in dict.fromkeys(way for pair in waiting for way in (pair, pair[::-1])):
            if frozenset((held.number, advancing.number)) in self.fixed:
                continue
            for move in moves_to_loops(self.situation, journeys[held].run, advancing):
                change, situation = change_of(move), opened(self.situation, move.station)
                if monotonic() < deadline and _allowed(situation, move):
                    trial = self._try([change, *(c for c in chosen.changes if c.pair != change.pair)], situation)
                    if trial.cost < chosen.cost:
                        found.append((trial.cost, move))
        best = sorted(found, key=lambda each: each[0])[:MOST_OPENINGS]
        weighed = (weigh(self.question.facts, self.before, move) for _, move in best)
        return [opening for opening in weighed if opening.unlocks or max(opening.saved.values()) * MINUTE >= WORTH]

    def _try(self, changes: Sequence[Change], with_a_loop: Situation | None = None) -> _Trial:
        situation, moves = _in_safe_order(with_a_loop or self.situation, changes)
        facts = replace(self.question.facts, situation=situation)
        # A station that opens divides the legs of every journey through it.
        outlook = forecast(facts, None if with_a_loop else self.before.journeys) if moves else self.before
        locks = sum(f.kind == "lock" and frozenset(f.runs) not in self.booked_locks for f in outlook.findings)
        # A pin that the rules would allow is not to be lost for the sake of other changes.
        lost = len(set(self.pinned) - set(map(change_of, moves)))
        cost = weighted_delay(outlook, self.targets) + self.worth * len(moves) + LOCK_COSTS * (locks + 10 * lost)
        return _Trial(cost, moves, outlook)

    def _solved(self) -> list[Change]:
        """The changes that give the trains the order that the solver found."""
        before = self.before
        first = min((seconds(finding.time) for finding in before.findings), default=seconds(self.situation.now))
        near = [j for key, j in before.journeys.items() if j.starts <= first + HORIZON and before.ends(key) >= first]
        trains = sorted(near, key=lambda journey: journey.starts)[:MOST_TRAINS]
        if not trains:
            return []
        pins = [move for change in self.pinned if (move := _move_for(self.situation, change))]
        with_pins = settled(self.situation, *pins)
        waits = [wait for journey in trains for wait in open_waits(with_pins, journey.run)]
        binding = [wait for wait in waits if frozenset((wait.run.number, wait.other.number)) in self.fixed]
        statement = Statement(self.situation, trains)
        problem = statement.problem(self.weights, self.targets, binding, before, self.worth)
        try:
            solution = solve(problem, seconds=self.question.seconds / 2, iterations=ITERATIONS_PER_TRAIN * len(trains))
        except NoPlan:
            return []
        entries, found = statement.entries(solution), {}
        for wait in sorted(waits, key=lambda wait: before.departures[wait.run].get(wait.at, 0)):
            if not (before.worst(wait.run) or before.worst(wait.other)):
                continue
            for held, advancing in ((wait.run, wait.other), (wait.other, wait.run)):
                for move in self._moves(held, advancing):
                    if _agrees(move, entries):
                        found[change_of(move).pair] = change_of(move)
        return list(found.values())[:MOST_CHANGES]

    def _moves(self, held: RunKey, advancing: RunKey) -> Iterator[Move]:
        journeys = self.before.journeys
        if held in journeys and advancing in journeys and frozenset((held.number, advancing.number)) not in self.fixed:
            for move in possible_moves(self.situation, journeys[held].run, advancing):
                if self.situation.network.staffed(move.station):
                    yield move

    def _pruned(self, best: _Trial) -> _Trial:
        """Without the changes that do not pay for their orders."""
        for change in reversed(best.changes):
            # The end of the search must leave time for this.
            if change not in self.pinned and monotonic() < self.deadline + self.question.seconds:
                without = self._try([other for other in best.changes if other != change])
                best = without if without.cost <= best.cost else best
        return best

    def _polished(self, best: _Trial) -> _Trial:
        """The solver may count on an order of trains that no meet change can bring about, so the waits that are left
        are tried one by one."""
        tried: set[frozenset[RunKey]] = set()
        while pair := next((pair for pair in _waiting(best.outlook) if frozenset(pair) not in tried), None):
            tried.add(frozenset(pair))
            for change in map(change_of, (*self._moves(*pair), *self._moves(*pair[::-1]))):
                if monotonic() > self.deadline or len(best.moves) >= MOST_CHANGES + len(self.pinned):
                    return best
                trial = self._try([*(other for other in best.changes if other.pair != change.pair), change])
                best = trial if trial.cost < best.cost else best
        return best


def _waiting(outlook: Forecast) -> Iterator[tuple[RunKey, RunKey]]:
    for finding in outlook.findings:
        if finding.kind in ("meet", "overtaking", "lock"):
            yield from ((other, finding.runs[0]) for other in finding.runs[1:])


def _agrees(move: Move, entries: Mapping[tuple[RunKey, int], int]) -> bool:
    """Whether the advancing train goes first over the line that the move gives it."""
    if move.kind == "meet":
        own, other = move.advancing_new - 1, move.held_new
    elif move.held_is_overtaken:
        own, other = move.advancing_new, move.held_new
    else:
        own, other = move.advancing_new - 1, move.held_new - 1
    advances, follows = entries.get((move.advancing, own)), entries.get((move.held, other))
    return advances is not None and follows is not None and advances < follows


def _move_for(situation: Situation, change: Change) -> Move | None:
    """The move that the command would take the change to mean."""
    held = situation.traffic.run(RunKey(change.held, change.date))
    if held is None or situation.progress(held.key).cancelled_from == 0:
        return None
    others = dict.fromkeys(meet.other.run for meet in standing_meets(situation, held, with_pending=True))
    moves = (
        move
        for key in others
        if key.number == change.advancing and situation.progress(key).cancelled_from != 0
        for move in possible_moves(situation, held, key)
    )
    return next((move for move in moves if move.station == change.station), None)


def _in_safe_order(situation: Situation, changes: Sequence[Change]) -> tuple[Situation, list[Move]]:
    """Each move is one that the rules allow after those before it. What they never allow is left out."""
    left, moves = list({change.pair: change for change in changes}.values()), []
    while move := next((m for c in left if (m := _move_for(situation, c)) and _allowed(situation, m)), None):
        left.remove(change_of(move))
        moves.append(move)
        situation = replace(situation, moves=[*situation.moves, move])
    return situation, moves


def _allowed(situation: Situation, move: Move) -> bool:
    ends = [
        (situation.traffic.run(move.held), move.held_new),
        (situation.traffic.run(move.advancing), move.advancing_new),
    ]
    through = [float(run.train.get("length") or 0) for run, at in ends if run and 0 < at < run.last]
    has_loop = room_for(track_lengths(situation.network.stations.get(move.station)), through)
    return has_loop and not any(check_move(situation, move))
