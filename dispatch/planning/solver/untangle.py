"""Finds an order of moves that frees trains standing in each other's way, or shows that there is none.

Time is left out. The search goes depth first, one move at a time. From each dead end it learns which few trains
lock each other, so that it never tries those positions again, wherever the other trains stand.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from random import Random

from dispatch.planning.solver.graph import Graph

Positions = dict[int, int]  # train -> its operation, or ~train before it has started


class Untangler:
    def __init__(self, graph: Graph, trains: Sequence[int]) -> None:
        self.graph = graph
        self.start = {train: graph.operations[train][0] if train in graph.standing else ~train for train in trains}
        self.tried = False
        self.locked: set[int] = set()  # once known: trains that cannot all finish from where they start
        self.locks: dict[int, list[Positions]] = defaultdict(list)  # by each position in them
        self.choices: dict[int, Sequence[int]] = {}
        self.ahead: dict[int, int] = {}  # the operations that can still be reached, as bits
        for train in trains:
            ops = graph.operations[train]
            for position in (*reversed(ops), ~train):
                self.choices[position] = graph.successors[position] if position >= 0 else ops[:1]
                self.ahead[position] = 0
                for op in self.choices[position]:
                    self.ahead[position] |= self.ahead[op] | 1 << op

    def moves(self, rng: Random, steps: int, expired: Callable[[], bool]) -> list[int] | None:
        """All the trains' operations in an order in which they can start. What is learnt is kept for the next call."""
        # Trains are run off in this order. It varies after the first call, since time ruled that one out.
        start = dict(rng.sample(list(self.start.items()), len(self.start))) if self.tried else self.start.copy()
        self.tried = True
        trail = [(start, [op for op in self.start.values() if op >= 0])]
        focus: set[int] = set()
        for _ in range(steps):
            if expired():
                break
            positions, moves = trail[-1]
            holders = self._clear_away(positions, moves)
            if not any(self.choices[position] for position in positions.values()):
                return [op for _, moves in trail for op in moves]
            possible, hindrances = self._options(positions, holders)
            if lock := self._smallest_lock(positions, hindrances):
                focus = set(lock)
                for position in lock.values():
                    self.locks[position].append(lock)
                while trail and lock.items() <= trail[-1][0].items():
                    trail.pop()
                if not trail:
                    self.locked = focus
                    break
            else:
                op = rng.choice([op for op in possible if self.graph.train[op] in focus] or possible)
                trail.append((positions | {self.graph.train[op]: op}, [op]))
        return None

    def _clear_away(self, positions: Positions, moves: list[int]) -> dict[int, int]:
        """Runs off every train that has a clear way out, which never harms another. Returns who then holds what."""
        while True:
            holders = {r: train for train, op in positions.items() if op >= 0 for r in self.graph.takes[op]}
            for train in positions:
                if way := self._way_out(train, positions, holders):
                    moves += way
                    positions[train] = way[-1]
                    break
            else:
                return holders

    def _way_out(self, train: int, positions: Positions, holders: dict[int, int]) -> list[int]:
        last = self.graph.operations[train][-1]
        if self.graph.takes[last]:
            return []
        came_from: dict[int, int] = {}
        stack = [positions[train]]
        while stack and last not in came_from:
            position = stack.pop()
            for op in self.choices[position]:
                if op not in came_from and self._blocker(op, positions, holders) is None:
                    came_from[op] = position
                    stack.append(op)
        way = []
        while last in came_from:
            way.append(last)
            last = came_from[last]
        return way[::-1]

    def _blocker(self, op: int, positions: Positions, holders: dict[int, int]) -> int | None:
        graph = self.graph
        for resource in graph.takes[op]:
            if resource in holders and holders[resource] != graph.train[op]:
                return holders[resource]
        for awaited, _ in graph.waits_for.get(op, ()):
            other = graph.train[awaited]
            if other in positions and self.ahead[positions[other]] >> awaited & 1:
                return other
        return None

    def _options(self, positions: Positions, holders: dict[int, int]) -> tuple[list[int], dict[int, set[int]]]:
        """The moves worth trying, and for each train without one, the trains that are the reason."""
        possible: list[int] = []
        hindrances = {}
        for train, position in positions.items():
            reasons: set[int] = set()
            count = len(possible)
            for op in self.choices[position]:
                if (blocker := self._blocker(op, positions, holders)) is not None:
                    reasons.add(blocker)
                    continue
                moved = (positions | {train: op}).items()
                if lock := next((lock for lock in self.locks[op] if lock.items() <= moved), None):
                    reasons.update(lock)
                else:
                    possible.append(op)
            if len(possible) == count:
                hindrances[train] = reasons
        return possible, hindrances

    def _smallest_lock(self, positions: Positions, hindrances: dict[int, set[int]]) -> Positions:
        """The fewest trains that are hindered only by each other, one of them unfinished."""
        locks = []
        for train in hindrances:
            if self.choices[positions[train]]:
                group, added = {train}, {train}
                while added and added <= hindrances.keys():
                    added = {reason for member in added for reason in hindrances[member]} - group
                    group |= added
                if not added:
                    locks.append(group)
        return {train: positions[train] for train in min(locks, key=len)} if locks else {}
