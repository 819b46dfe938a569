"""The search's one move: take out a few trains that are in each other's way, and put them back."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from dispatch.planning.solver.graph import ABSENT
from dispatch.planning.solver.insertion import insert
from dispatch.planning.solver.plan import Plan

# How often each variation is used.
FAVOUR = 0.65
PULL = 0.3
PUSH = 0.6
PUSH_FURTHER = 0.6
GROUP_SIZES = (1, 1, 1, 2, 2, 2, 3, 4)
MOST_DISPLACED = 5
NEARBY_EVENTS = 60


class Group(NamedTuple):
    trains: list[int]  # in the order they go back in
    moment: int  # when they are in each other's way
    wait: int  # about how long that takes


def neighbour(plan: Plan, alone: Sequence[int], rng: Random) -> Plan | None:
    """A changed copy of the plan, unless the trains no longer fit. `alone` is each train's cost on an empty line."""
    graph = plan.graph
    group = (_favouring(plan, alone, rng) if rng.random() < FAVOUR else None) or _meeting(plan, rng)
    changed = plan.without(group.trains)
    if rng.random() < PULL:
        # The others close the gaps, and so go first.
        firsts = [graph.operations[train][0] for train in group.trains if train in graph.standing]
        changed.pull_early(standing=[graph.train[op] for op in firsts if plan.time[op] == graph.ub[op]])
        changed.sort()
    if rng.random() < PUSH:
        # The others make room, and get back afterwards whatever was not needed.
        seconds = int(1.5 * group.wait * rng.random()) // graph.second if rng.random() < PUSH_FURTHER else 0
        since = group.moment - int(3 * group.wait * rng.random()) if rng.random() < 0.5 else ABSENT
        changed.push_late(since, seconds * graph.second)
    yields_to: list[int] = []
    if graph.ranks:
        share = rng.choice((0, 0.5, 1))
        yields_to = [train for train in graph.trains if rng.random() < share]
    return changed if insert(changed, group.trains, rng, yields_to) is None else None


def _favouring(plan: Plan, alone: Sequence[int], rng: Random) -> Group | None:
    """A train that others delay, to go back in before some of them."""
    graph, time = plan.graph, plan.time
    losses = [delay - least for delay, least in zip(plan.delays(), alone, strict=True)]
    if not any(losses):
        return None
    [train] = rng.choices(graph.trains, losses)
    waits = [(op, other) for op, other in plan.waits if graph.train[op] == train]
    if not waits:
        return None
    rivals = _ahead_of(plan, train) if rng.random() < 0.5 else {other for _, other in waits}
    displaced = sorted(other for other in rivals if other in graph.trains)
    rng.shuffle(displaced)
    waited = sum(_wait(plan, op) for op in {op for op, _ in waits})
    return Group([train, *displaced[: rng.randint(0, MOST_DISPLACED)]], time[rng.choice(waits)[0]], waited)


def _ahead_of(plan: Plan, train: int) -> set[int]:
    """The trains that leave a resource after this one could have reached it, and before it does."""
    graph, time = plan.graph, plan.time
    lost = {
        resource: (graph.earliest[op], time[op])
        for op in graph.operations[train]
        if time[op] is not ABSENT
        for resource in graph.takes[op]
    }
    return {
        graph.train[op]
        for op in plan.order
        for resource in graph.takes[op]
        if resource in lost and lost[resource][0] <= time[plan.following[op]] <= lost[resource][1]
    } - {train}


def _meeting(plan: Plan, rng: Random) -> Group:
    """A few trains that wait for each other or run at the same time, in any order."""
    graph = plan.graph
    waits = [(op, other) for op, other in plan.waits if graph.train[op] in graph.trains]
    pairs = [(graph.train[op], other) for op, other in waits if other in graph.trains]
    op = rng.choice(waits)[0] if waits and rng.random() < 0.8 else rng.choice(plan.order)
    place = plan.order.index(op)
    nearby = plan.order[max(0, place - NEARBY_EVENTS) : place + NEARBY_EVENTS]
    trains = [graph.train[op] if graph.train[op] in graph.trains else rng.choice(graph.trains)]
    size = rng.choice(GROUP_SIZES)
    for _ in range(size):
        rivals = [one if other in trains else other for one, other in pairs if (one in trains) != (other in trains)]
        train = rng.choice(rivals) if rivals and rng.random() < 0.7 else graph.train[rng.choice(nearby)]
        if train in graph.trains and train not in trains:
            trains.append(train)
    # Leaving out the waiting train itself lets the others find a way round it.
    trains = trains[:size] if rng.random() < 0.7 else trains[-size:]
    rng.shuffle(trains)
    return Group(trains, plan.time[op], _wait(plan, rng.choice(waits)[0]) if waits else 0)


def _wait(plan: Plan, op: int) -> int:
    graph, last = plan.graph, plan.previous[op]
    return plan.time[op] - max(graph.lb[op], plan.time[last] + graph.duration[last])
