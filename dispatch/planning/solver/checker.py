"""Checks and prices a plan straight from the problem's definition, sharing nothing with the search."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations
from math import inf

from dispatch.planning.solver.model import Event, Infeasible, Problem


def check(problem: Problem, events: Sequence[Event]) -> int:
    """The cost of the events, reorder penalties included. Raises `Infeasible` at the first fault."""
    _check_routes(problem, events)
    takers = _check_resources(problem, events)
    started = {(event.train, event.operation): (event.time, place) for place, event in enumerate(events)}
    for precedence in problem.precedences:
        before, after = started.get(precedence.before), started.get(precedence.after)
        if before and after and after < (before[0] + precedence.gap, before[1]):
            raise Infeasible(f"{precedence} is broken")
    total = problem.reorder_penalty * len(_reordered(problem, takers))
    for cost in problem.objective:
        start = started.get((cost.train, cost.operation))
        if start and start[0] >= cost.threshold:
            total += cost.coeff * (start[0] - cost.threshold) + cost.increment
    return total


def _check_routes(problem: Problem, events: Sequence[Event]) -> None:
    latest: dict[int, Event] = {}
    for place, event in enumerate(events):
        if not (0 <= event.train < len(problem.trains) and 0 <= event.operation < len(problem.trains[event.train])):
            raise Infeasible(f"{event} names no operation")
        if place and event.time < events[place - 1].time:
            raise Infeasible(f"{event} is out of time order")
        operations = problem.trains[event.train]
        operation, previous = operations[event.operation], latest.get(event.train)
        if event.time < operation.start_lb or (operation.start_ub is not None and event.time > operation.start_ub):
            raise Infeasible(f"{event} is outside its bounds")
        if event.operation not in (operations[previous.operation].successors if previous else (0,)):
            raise Infeasible(f"{event} is not the train's next operation")
        if previous and event.time < previous.time + operations[previous.operation].min_duration:
            raise Infeasible(f"{event} comes too soon")
        latest[event.train] = event
    for train, operations in enumerate(problem.trains):
        if train not in latest or latest[train].operation != len(operations) - 1:
            raise Infeasible(f"train {train} does not finish")


def _check_resources(problem: Problem, events: Sequence[Event]) -> dict[str, dict[int, int]]:
    """For each resource, the place in the list at which each train first takes it."""
    latest: dict[int, Event] = {}
    holders: dict[str, Event] = {}
    released: dict[str, dict[int, int]] = defaultdict(dict)
    takers: dict[str, dict[int, int]] = defaultdict(dict)
    holds: dict[str, list[tuple[Event, float]]] = defaultdict(list)
    for place, event in enumerate(events):
        train = event.train
        if previous := latest.get(train):
            for use in problem.trains[train][previous.operation].resources:
                holders.pop(use.resource, None)
                end = event.time + use.release_time
                released[use.resource][train] = max(end, released[use.resource].get(train, end))
                holds[use.resource].append((previous, end))
        for use in problem.trains[train][event.operation].resources:
            if holders.setdefault(use.resource, event).train != train:
                raise Infeasible(f"{event}: {use.resource} is held by train {holders[use.resource].train}")
            if any(end > event.time for other, end in released[use.resource].items() if other != train):
                raise Infeasible(f"{event}: {use.resource} is not yet released")
            takers[use.resource].setdefault(train, place)
        latest[train] = event
    for resource, event in holders.items():
        holds[resource].append((event, inf))
    for closure in problem.closures:
        for event, until in holds[closure.resource]:
            if event.time < closure.end and until > closure.start:
                raise Infeasible(f"{event} runs into {closure}")
    return takers


def _reordered(problem: Problem, takers: Mapping[str, Mapping[int, int]]) -> set[frozenset[int]]:
    pairs = set()
    for resource, trains in problem.reference_order.items():
        places = takers.get(resource, {})
        for first, second in combinations([train for train in trains if train in places], 2):
            if places[first] > places[second]:
                pairs.add(frozenset((first, second)))
    return pairs
