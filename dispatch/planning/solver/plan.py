"""A plan under construction: chosen routes, the order of events and their times."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Sequence
from copy import copy
from typing import Self

from dispatch.planning.solver.graph import ABSENT, NEVER, NOWHERE, Graph
from dispatch.planning.solver.model import Event

Route = list[tuple[int, int]]  # operation, tick


class Plan:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.time = [ABSENT] * graph.size
        self.previous = [NOWHERE] * graph.size
        self.following = [NOWHERE] * graph.size
        self.order: list[int] = []
        self.waits: list[tuple[int, int]] = []  # an operation, and the train that keeps it from starting sooner
        for ops in graph.closures:
            self.add([(op, graph.lb[op]) for op in ops])
        self.sort()

    @classmethod
    def of(cls, graph: Graph, events: Sequence[Event]) -> Self:
        plan = cls(graph)
        routes: list[Route] = [[] for _ in graph.trains]
        for place, event in enumerate(events):
            op = graph.operations[event.train][event.operation]
            routes[event.train].append((op, event.time * graph.second + place))
        for route in routes:
            plan.add(route)
        plan.sort()
        plan.pull_early()
        return plan

    def events(self) -> list[Event]:
        graph = self.graph
        return [
            Event(self.time[op] // graph.second, train, op - graph.operations[train][0])
            for op in sorted(self.order, key=self.time.__getitem__)
            if (train := graph.train[op]) in graph.trains
        ]

    def without(self, trains: Collection[int]) -> Self:
        plan = copy(self)
        time = plan.time = self.time.copy()
        plan.previous, plan.following = self.previous.copy(), self.following.copy()
        for train in trains:
            ops = self.graph.operations[train]
            time[ops.start : ops.stop] = [ABSENT] * len(ops)
        plan.order = [op for op in self.order if time[op] is not ABSENT]
        return plan

    def add(self, route: Route) -> None:
        time, previous, following, last = self.time, self.previous, self.following, NOWHERE
        for op, tick in route:
            time[op], previous[op], following[last] = tick, last, op
            last = op
        following[last] = NOWHERE
        self.order += [op for op, _ in route]

    def sort(self) -> None:
        # Stable, so a train's events within one tick keep their order.
        self.order.sort(key=self.time.__getitem__)

    def pull_early(self, standing: Iterable[int] = (), floors: Sequence[int] = ()) -> None:
        """Starts everything as early as the order allows. The `standing` trains are unplanned but in the way."""
        graph, time, previous = self.graph, self.time, self.previous
        lb, duration, takes, releases = floors or graph.lb, graph.duration, graph.takes, graph.releases
        train_of, waits_for = graph.train, graph.waits_for
        free, user = [ABSENT] * len(graph.resources), [-1] * len(graph.resources)
        for train in standing:
            for resource, _, until in graph.unavoidable_holds(train):
                free[resource], user[resource] = until, train
        waits = self.waits = []
        for op in self.order:
            last, train = previous[op], train_of[op]
            tick = time[last] + duration[last]
            if tick < lb[op]:
                tick = lb[op]
            for resource in takes[op]:
                if free[resource] > tick and user[resource] != train:
                    tick = free[resource]
                    waits.append((op, user[resource]))
            if op in waits_for:
                for other, gap in waits_for[op]:
                    if time[other] + gap > tick:
                        tick = time[other] + gap
                        waits.append((op, train_of[other]))
            time[op] = tick
            for resource, lag in releases[last]:
                if tick + lag > free[resource]:
                    free[resource] = tick + lag
                user[resource] = train

    def push_late(self, since: int, allowance: int) -> None:
        """Starts everything after `since` as late as it can at no cost, and then `allowance` ticks later."""
        graph, time, previous, following = self.graph, self.time, self.previous, self.following
        ub, duration, takes, releases = graph.ub, graph.duration, graph.takes, graph.releases
        train_of, awaited_by, costs = graph.train, graph.awaited_by, graph.costs
        count = len(graph.resources)
        # When the next train takes each resource, which train that is, and when the one after it does.
        taken, taker, taken_next = [NEVER] * count, [-1] * count, [NEVER] * count
        for op in reversed(self.order[bisect_left(self.order, since, key=time.__getitem__) :]):
            last, train, successor = previous[op], train_of[op], following[op]
            if not last:
                tick = time[op]
            elif not successor:
                tick = self._free_until(op) + allowance
            else:
                tick = time[successor] - duration[op]
                if op in costs:
                    tick = min(tick, self._free_until(op) + allowance)
            if tick > ub[op]:
                tick = ub[op]
            for resource, lag in releases[last]:
                limit = (taken_next[resource] if taker[resource] == train else taken[resource]) - lag
                if tick > limit:
                    tick = limit
            if op in awaited_by:
                for other, gap in awaited_by[op]:
                    if time[other] is not ABSENT:
                        tick = min(tick, time[other] - gap)
            time[op] = tick
            for resource in takes[op]:
                if taker[resource] != train:
                    taken_next[resource], taker[resource] = taken[resource], train
                taken[resource] = tick

    def _free_until(self, op: int) -> int:
        second = self.graph.second
        due = min((threshold - (step > 0) for threshold, _, step in self.graph.costs.get(op, ())), default=ABSENT)
        return max(self.time[op], max(due, self.time[op] // second) * second + second // 2)

    def delays(self) -> list[int]:
        """What each train's delay costs."""
        graph, time = self.graph, self.time
        delays = [0] * len(graph.trains)
        for op in graph.costs:
            if time[op] is not ABSENT:
                delays[graph.train[op]] += graph.cost(op, time[op])
        return delays

    def cost(self) -> int:
        return sum(self.delays()) + self.graph.penalty * len(self.reordered())

    def reordered(self) -> set[tuple[int, int]]:
        """The pairs of trains that take some resource against the reference order."""
        graph = self.graph
        pairs: set[tuple[int, int]] = set()
        if not graph.ranks:
            return pairs
        passed: dict[int, list[int]] = {resource: [] for resource in graph.ranks}  # each sorted by rank
        for op in self.order:
            train = graph.train[op]
            for resource in graph.takes[op]:
                ranks = graph.ranks.get(resource, {})
                if train in ranks and train not in (earlier := passed[resource]):
                    place = bisect_left(earlier, ranks[train], key=ranks.__getitem__)
                    for other in earlier[place:]:
                        pairs.add((min(train, other), max(train, other)))
                    earlier.insert(place, train)
        return pairs
