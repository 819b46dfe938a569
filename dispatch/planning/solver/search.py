"""Improves a first plan by simulated annealing."""

from collections.abc import Iterator
from math import inf, log
from random import Random
from time import monotonic

from dispatch.planning.solver.checker import check
from dispatch.planning.solver.construction import first_plan
from dispatch.planning.solver.graph import Graph
from dispatch.planning.solver.insertion import Occupancy, best_route, insert
from dispatch.planning.solver.model import NoPlan, Problem, Solution
from dispatch.planning.solver.moves import neighbour
from dispatch.planning.solver.plan import Plan

# Each round cools from HOT to COLD, both shares of the avoidable cost per train.
HOT, COLD = 2.5, 0.2
ITERATIONS_PER_TRAIN = 30


def solve(
    problem: Problem,
    *,
    seconds: float,
    seed: int = 0,
    iterations: int | None = None,
    start_from: Solution | None = None,
) -> Solution:
    """The best plan found in `seconds`, or sooner if no train could do better alone on the line.

    With `iterations`, the same seed gives the same plan, as long as `seconds` does not run out first.
    `start_from` comes back unless something cheaper is found; it must be feasible, or `Infeasible` is raised.
    Raises `NoPlan` if there is nothing to start from and no feasible plan is found.
    """
    deadline = monotonic() + seconds
    if start_from:
        start_from = Solution(check(problem, start_from.events), start_from.events)
    graph, rng = Graph(problem), Random(seed)
    alone = _costs_alone(graph, rng)
    plan = Plan.of(graph, start_from.events) if start_from else first_plan(graph, rng, lambda: monotonic() > deadline)
    events = _anneal(plan, alone, rng, deadline, iterations).events()
    found = Solution(check(problem, events), events)
    return start_from if start_from and start_from.objective_value <= found.objective_value else found


def _costs_alone(graph: Graph, rng: Random) -> list[int]:
    """What each train would cost with only the closures to mind. The sum is a lower bound."""
    closed, costs = Occupancy(Plan(graph)), []
    for train in graph.trains:
        route = best_route(graph, closed, train, graph.lb, graph.ub, rng)
        if route is None:
            raise NoPlan([train], proven=True)
        costs.append(sum(graph.cost(op, tick) for op, tick in route))
    return costs


def _anneal(first: Plan, alone: list[int], rng: Random, deadline: float, iterations: int | None) -> Plan:
    """Each round carries on from the last one's best plan, or starts afresh if that round gained nothing."""
    plan = best = base = first
    cost = best_cost = base_cost = first.cost()
    bound, gained = sum(alone), True
    for progress in _rounds(ITERATIONS_PER_TRAIN * len(alone), deadline, iterations):
        if best_cost <= bound:
            break
        if progress == 0:
            if not gained:
                base = _shuffled(first.graph, rng) or first
                base_cost = base.cost()
            plan, cost, gained = base, base_cost, False
        temperature = (best_cost - bound) / len(alone) * HOT * (COLD / HOT) ** progress
        candidate = neighbour(plan, alone, rng)
        if candidate and (candidate_cost := candidate.cost()) <= cost - temperature * log(1 - rng.random()):
            plan, cost = candidate, candidate_cost
            plan.sort()
            if cost < base_cost:
                base, base_cost, gained = plan, cost, True
            if cost < best_cost:
                best, best_cost = plan, cost
    return best


def _shuffled(graph: Graph, rng: Random) -> Plan | None:
    plan = Plan(graph)
    return plan if insert(plan, rng.sample(graph.trains, len(graph.trains)), rng) is None else None


def _rounds(length: int, deadline: float, iterations: int | None) -> Iterator[float]:
    """For each iteration, how far its round has come, from 0 to 1. The last round hurries to end with the budget."""
    left = inf if iterations is None else iterations
    while length and left > 0:
        began, steps = monotonic(), int(min(length, left))
        left -= steps
        for step in range(steps):
            now = monotonic()
            if now >= deadline:
                return
            yield max(step / steps, (now - began) / (deadline - began) if iterations is None and step else 0)
