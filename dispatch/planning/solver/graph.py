"""A problem flattened into lists indexed by operation, with times in ticks.

A tick is far less than a second. A resource stays held one tick after its release, so two trains cannot swap places,
and sorting events by tick gives an order in which they can happen.
"""

from collections import defaultdict
from collections.abc import Iterable

from dispatch.planning.solver.model import Closure, Operation, Problem, Use

NEVER = 1 << 80
ABSENT = -NEVER  # the time of an operation that is on no chosen route
NOWHERE = 0  # operation 0 belongs to no train: it comes before each first operation and after each last


class Graph:
    """Closures become trains with fixed times, numbered after the problem's own."""

    def __init__(self, problem: Problem) -> None:
        closures = _merged(problem.closures)
        # Each event adds at most one tick to those that follow, so ticks never add up to half a second.
        self.second = 2 * (sum(map(len, problem.trains)) + 2 * len(closures) + 2)
        self.trains = range(len(problem.trains))
        self.resources: dict[str, int] = {}
        self.operations: list[range] = []
        self.train = [-1]
        self.lb, self.ub, self.duration = [0], [0], [0]
        self.successors: list[tuple[int, ...]] = [()]
        self.takes: list[tuple[int, ...]] = [()]
        self.releases: list[tuple[tuple[int, int], ...]] = [()]  # resource, ticks until another train may take it
        for operations in problem.trains:
            self._add_train(operations)
        self.closures = [self._add_closure(closure) for closure in closures]
        self.size = len(self.train)
        self.standing = self._fix_standing(problem)

        self.costs: dict[int, list[tuple[int, int, int]]] = {}
        for cost in problem.objective:
            terms = self.costs.setdefault(self.operations[cost.train][cost.operation], [])
            terms.append((cost.threshold, cost.coeff, cost.increment))

        self.waits_for: dict[int, list[tuple[int, int]]] = {}  # operation -> (operation, gap)
        self.awaited_by: dict[int, list[tuple[int, int]]] = {}
        for precedence in problem.precedences:
            before, after = (self.operations[train][index] for train, index in (precedence.before, precedence.after))
            gap = precedence.gap * self.second + 1
            self.waits_for.setdefault(after, []).append((before, gap))
            self.awaited_by.setdefault(before, []).append((after, gap))
        self.linked = {self.train[op] for op in (*self.waits_for, *self.awaited_by)}

        self.penalty = problem.reorder_penalty
        self.ranks = {
            self.resources[name]: {train: rank for rank, train in enumerate(trains)}
            for name, trains in problem.reference_order.items()
            if self.penalty and name in self.resources
        }

        self.earliest = self._earliest()
        self.remaining = [0] * self.size  # the least running time from the start of an operation to the last
        for op in reversed(range(self.size)):
            if self.successors[op]:
                self.remaining[op] = self.duration[op] + min(self.remaining[s] for s in self.successors[op])

    def cost(self, op: int, tick: int) -> int:
        time, total = tick // self.second, 0
        for threshold, coeff, increment in self.costs.get(op, ()):
            if time >= threshold:
                total += coeff * (time - threshold) + increment
        return total

    def unavoidable_holds(self, train: int) -> list[tuple[int, int, int]]:
        """(resource, from, until) that the train's first operation holds in every plan."""
        op = self.operations[train][0]
        leaves = min((self.earliest[s] for s in self.successors[op]), default=NEVER)
        return [
            (r, self.ub[op], leaves + lag) for r, lag in self.releases[op] if self.ub[op] < min(leaves + lag, NEVER)
        ]

    def _add_train(self, operations: Iterable[Operation]) -> range:
        first, second = len(self.train), self.second
        for operation in operations:
            self.train.append(len(self.operations))
            self.lb.append(operation.start_lb * second)
            self.ub.append(NEVER if operation.start_ub is None else (operation.start_ub + 1) * second - 1)
            self.duration.append(operation.min_duration * second)
            self.successors.append(tuple(first + index for index in operation.successors))
            releases = tuple(
                (self.resources.setdefault(use.resource, len(self.resources)), use.release_time * second + 1)
                for use in operation.resources
            )
            self.releases.append(releases)
            self.takes.append(tuple(resource for resource, _ in releases))
        self.operations.append(range(first, len(self.train)))
        return self.operations[-1]

    def _add_closure(self, closure: Closure) -> range:
        ops = self._add_train([Operation(successors=[1], resources=[Use(closure.resource)]), Operation()])
        # The last tick of its first second, so that a train may leave in that second.
        for op, time in zip(ops, (closure.start + 1, closure.end), strict=True):
            self.lb[op] = self.ub[op] = time * self.second - 1
        return ops

    def _fix_standing(self, problem: Problem) -> set[int]:
        """Trains on the line from the outset are there before anything moves, even within that second."""
        starts = {
            train: first.start_lb
            for train, (first, *rest) in enumerate(problem.trains)
            if first.resources and first.start_lb == first.start_ub and (not rest or any(op.resources for op in rest))
        }
        now = min(starts.values(), default=0)
        standing = {train for train, start in starts.items() if start == now}
        for train in standing:
            self.ub[self.operations[train][0]] = now * self.second
        return standing

    def _earliest(self) -> list[int]:
        earliest = [NEVER] * self.size
        for ops in self.operations:
            earliest[ops[0]] = self.lb[ops[0]]
            for op in ops:
                for s in self.successors[op]:
                    earliest[s] = min(earliest[s], max(self.lb[s], earliest[op] + self.duration[op]))
        return earliest


def _merged(closures: Iterable[Closure]) -> list[Closure]:
    merged: dict[str, list[Closure]] = defaultdict(list)
    for closure in sorted(closures, key=lambda closure: closure.start):
        earlier = merged[closure.resource]
        if earlier and closure.start < earlier[-1].end:
            earlier[-1] = Closure(closure.resource, earlier[-1].start, max(earlier[-1].end, closure.end))
        else:
            earlier.append(closure)
    return [closure for group in merged.values() for closure in group]
