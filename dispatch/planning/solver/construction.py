"""The first feasible plan."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from random import Random

from dispatch.planning.solver.graph import ABSENT, NEVER, Graph
from dispatch.planning.solver.insertion import Occupancy, insert
from dispatch.planning.solver.model import NoPlan
from dispatch.planning.solver.plan import Plan, Route
from dispatch.planning.solver.untangle import Untangler

ATTEMPTS = 300
INSERTIONS_FIRST = 3  # insertion gives better plans than untangling, so it gets a head start
STEPS_PER_ATTEMPT = 1000


def first_plan(graph: Graph, rng: Random, expired: Callable[[], bool]) -> Plan:
    """Inserts the trains in turn, moving forward any that does not fit. Where that locks up, untangles them."""
    booked = [train for train in graph.trains if train not in graph.standing and _has_deadline(graph, train)]
    by_start = sorted(set(graph.trains) - set(booked), key=lambda train: _enters(graph, train))
    tangled = [train for train in by_start if _may_lock(graph, train)]
    free = [train for train in by_start if train not in tangled]
    untangler = Untangler(graph, tangled)
    queue = booked + by_start
    misfits = set()
    for attempt in range(ATTEMPTS):
        plan = Plan(graph)
        misfit = insert(plan, queue, rng)
        if misfit is None:
            return plan
        misfits.add(misfit)
        place = queue.index(misfit)
        queue.insert(rng.randrange(place or len(queue)), queue.pop(place))
        if attempt < INSERTIONS_FIRST:
            continue
        if tangled and not untangler.locked:
            moves = untangler.moves(rng, STEPS_PER_ATTEMPT, expired)
            # The untangler waits even for an operation that another route would avoid, so such a lock proves nothing.
            if untangler.locked and not untangler.locked & graph.linked:
                raise NoPlan(list(untangler.locked), proven=True)
            if moves and (timed := _around(graph, moves, booked, rng)) and insert(timed, free, rng) is None:
                return timed
        if expired():
            break
    raise NoPlan(list(untangler.locked or misfits), proven=False)


def _has_deadline(graph: Graph, train: int) -> bool:
    return any(graph.ub[op] < NEVER and graph.takes[op] for op in graph.operations[train])


def _enters(graph: Graph, train: int) -> int:
    return min((graph.earliest[op] for op in graph.operations[train] if graph.takes[op]), default=0)


def _may_lock(graph: Graph, train: int) -> bool:
    return train in graph.standing or train in graph.linked or bool(graph.takes[graph.operations[train][-1]])


def _around(graph: Graph, moves: Sequence[int], booked: Sequence[int], rng: Random) -> Plan | None:
    """Times the moves in their order, around the closures and the trains that have deadlines."""
    plan = Plan(graph)
    if insert(plan, rng.sample(booked, len(booked)), rng) is not None:
        return None
    occupancy, fixed = Occupancy(plan), plan.order
    routes: dict[int, Route] = defaultdict(list)
    for op in moves:
        routes[graph.train[op]].append((op, 0))
    plan.order = []
    for route in routes.values():
        plan.add(route)
    plan.order = list(moves)
    floors, time = graph.lb.copy(), plan.time
    while True:
        plan.pull_early(floors=floors)
        if any(time[op] > min(graph.ub[op], NEVER - 1) for op in moves):
            return None
        for op in moves:
            free_from, leave_by, taken = occupancy.window(graph.releases[op], time[op])
            leaves = time[plan.following[op]] if plan.following[op] else NEVER
            if free_from > time[op] or leaves > leave_by:
                floors[op] = free_from if free_from > time[op] else taken
                break
        else:
            break
    for op in moves:
        if any(ABSENT < time[other] < time[op] + gap for other, gap in graph.awaited_by.get(op, ())):
            return None
    plan.order += fixed
    plan.sort()
    return plan
