"""Fits whole trains into the intervals that a plan leaves free."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Sequence
from copy import copy
from heapq import heappop, heappush
from random import Random
from typing import Any, Self

from dispatch.planning.solver.graph import ABSENT, NEVER, Graph
from dispatch.planning.solver.plan import Plan, Route


class Occupancy:
    """When each resource is held: sorted, disjoint intervals, closed by one that starts at `NEVER`."""

    def __init__(self, plan: Plan) -> None:
        graph, time, following = plan.graph, plan.time, plan.following
        self.starts: list[list[int]] = [[ABSENT] for _ in graph.resources]
        self.ends: list[list[int]] = [[ABSENT] for _ in graph.resources]
        all_starts, all_ends, releases = self.starts, self.ends, graph.releases
        for op in plan.order:
            for resource, lag in releases[op]:
                end = time[following[op]] + lag if following[op] else NEVER
                ends = all_ends[resource]
                if time[op] > ends[-1]:
                    all_starts[resource].append(time[op])
                    ends.append(end)
                elif end > ends[-1]:
                    ends[-1] = end
        for starts, ends in zip(all_starts, all_ends, strict=True):
            starts.append(NEVER)
            ends.append(2 * NEVER)

    def hold(self, resource: int, start: int, end: int) -> None:
        starts, ends = self.starts[resource], self.ends[resource]
        low, high = bisect_left(ends, start), bisect_right(starts, end)
        if low < high:
            start, end = min(start, starts[low]), max(end, ends[high - 1])
        starts[low:high], ends[low:high] = [start], [end]

    def also_holding(self, holds: Sequence[tuple[int, int, int]]) -> Self:
        other = copy(self)
        other.starts, other.ends = self.starts.copy(), self.ends.copy()
        for resource, start, end in holds:
            other.starts[resource], other.ends[resource] = other.starts[resource].copy(), other.ends[resource].copy()
            other.hold(resource, start, end)
        return other

    def window(self, releases: Sequence[tuple[int, int]], tick: int) -> tuple[int, int, int]:
        """The first time from `tick` with all the resources free, when to leave them, and when one is next taken."""
        while tick < NEVER:
            leave = taken = NEVER
            for resource, lag in releases:
                ends = self.ends[resource]
                index = bisect_right(ends, tick)
                start = self.starts[resource][index]
                if start <= tick:
                    tick = ends[index]
                    break
                if start < NEVER:
                    if start - lag < leave:
                        leave = start - lag
                    if start < taken:
                        taken = start
            else:
                return tick, leave, taken
        return NEVER, NEVER, NEVER


def insert(plan: Plan, trains: Sequence[int], rng: Random, yields_to: Collection[int] = ()) -> int | None:
    """Adds the trains one by one and pulls the plan early. Returns the first train that does not fit, if any.

    Each stays behind those of `yields_to` that go before it in the reference order.
    """
    graph = plan.graph
    occupancy = Occupancy(plan)
    for place, train in enumerate(trains):
        waiting = trains[place + 1 :]
        holds = [hold for other in waiting for hold in graph.unavoidable_holds(other)]
        lb, ub = _bounds(plan, train, waiting if rng.random() < 0.8 else (), yields_to)
        route = best_route(graph, occupancy.also_holding(holds) if holds else occupancy, train, lb, ub, rng)
        if route is None:
            return train
        plan.add(route)
        if waiting:
            for (op, start), (_, end) in zip(route, [*route[1:], (0, NEVER)], strict=True):
                for resource, lag in graph.releases[op]:
                    occupancy.hold(resource, start, min(end + lag, NEVER))
    plan.sort()
    plan.pull_early()
    return None


def _bounds(
    plan: Plan, train: int, expected: Collection[int], yields_to: Collection[int]
) -> tuple[list[int], list[int]]:
    """Start bounds tightened by precedences. The `expected` trains are unplanned and taken to run unhindered."""
    graph, time = plan.graph, plan.time
    if train not in graph.linked and not yields_to:
        return graph.lb, graph.ub
    lb, ub = graph.lb.copy(), graph.ub.copy()
    behind: dict[int, int] = {}
    for other in yields_to:
        for op in graph.operations[other]:
            if time[op] is not ABSENT:
                for resource in graph.takes[op]:
                    ranks = graph.ranks.get(resource, {})
                    if ranks.get(other, NEVER) < ranks.get(train, -1):
                        behind[resource] = max(time[op], behind.get(resource, ABSENT))
    for op in graph.operations[train]:
        for resource in graph.takes[op]:
            lb[op] = max(lb[op], behind.get(resource, ABSENT))
        for other, gap in graph.waits_for.get(op, ()):
            if graph.train[other] not in expected:
                lb[op] = max(lb[op], time[other] + gap)
            elif graph.earliest[other] < NEVER:
                lb[op] = max(lb[op], graph.earliest[other] + gap + graph.second // 4)
        for other, gap in graph.awaited_by.get(op, ()):
            if time[other] is not ABSENT:
                ub[op] = min(ub[op], time[other] - gap)
    return lb, ub


def best_route(
    graph: Graph, occupancy: Occupancy, train: int, lb: Sequence[int], ub: Sequence[int], rng: Random
) -> Route | None:
    """The cheapest route, and of those the soonest finished: A* over operations and their free intervals."""
    first, last = graph.operations[train][0], graph.operations[train][-1]
    successors, duration, releases, remaining = graph.successors, graph.duration, graph.releases, graph.remaining
    costs, window, random = graph.costs, occupancy.window, rng.random
    # With a cost at the last operation alone, the soonest route is also the cheapest.
    priced = any(op in costs for op in range(first, last))
    # Entries: cost so far, soonest finish, a random choice between equal tracks, operation, start, leave by, parent.
    heap: list[tuple[int, int, float, int, int, int, Any]] = []
    reached: dict[tuple[int, int], int] = {}
    choices: Sequence[int] = (first,)
    entry, cost, ready, leave = None, 0, ABSENT, NEVER
    while True:
        for op in choices:
            tick = ready if ready > lb[op] else lb[op]
            latest = leave if leave < ub[op] else ub[op]
            while tick <= latest:
                tick, until, taken = window(releases[op], tick)
                if tick > latest or tick >= NEVER:
                    break
                if until == NEVER if op == last else tick + duration[op] <= until:
                    total = cost + graph.cost(op, tick) if priced and op in costs else cost
                    heappush(heap, (total, tick + remaining[op], random(), op, tick, until, entry))
                if taken == NEVER:
                    break
                tick = taken
        while heap:
            entry = heappop(heap)
            cost, _, _, op, tick, leave, _ = entry
            # Entries come cheapest first, so only an earlier start in the same interval is of use.
            if tick < reached.get((op, leave), NEVER):
                reached[op, leave] = tick
                break
        else:
            return None
        if op == last:
            route = []
            while entry:
                route.append((entry[3], entry[4]))
                entry = entry[6]
            return route[::-1]
        choices, ready = successors[op], tick + duration[op]
