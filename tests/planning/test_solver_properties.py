"""The solver on generated single-track lines, judged by the checker and by an exhaustive search."""

from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest

from dispatch.planning.solver import Closure, DelayCost, NoPlan, Operation, Precedence, Problem, Use, check, solve

NOW = 1000


def line(rng, stations, standing, later=0):
    """Stations of one to three tracks with single track between, trains standing anywhere, and more to come."""
    places = []
    for station in range(stations):
        places += [[f"track {station}.{n}" for n in range(rng.choice((1, 2, 2, 2, 3)))], [f"section {station}"]]
    spots = [(index, name) for index, names in enumerate(places) for name in names]
    starts = [
        *rng.sample(spots, min(standing, len(spots))),
        *((rng.randrange(len(places)), None) for _ in range(later)),
    ]
    trains, costs = [], []
    for number, (index, name) in enumerate(starts):
        steps = [[name], *(places[index + 1 :] if rng.random() < 0.5 else places[:index][::-1]), [None]]
        operations = []
        for step, following in pairwise([*steps, []]):
            first = len(operations) + len(step)
            duration, release = rng.choice((0, 0, 60, 300)), rng.choice((0, 0, 30))
            for track in step:
                uses = [Use(track, release)] if track else []
                operations.append(Operation(duration, range(first, first + len(following)), uses))
        start = NOW if name else NOW + rng.randrange(2000)
        operations[0] = replace(operations[0], start_lb=start, start_ub=start)
        trains.append(operations)
        for operation in (rng.randrange(len(operations)), len(operations) - 1):
            costs.append(DelayCost(number, operation, start + 600, rng.randint(1, 3), rng.choice((0, 100))))
    return Problem(trains, costs)


def can_finish(problem):
    """Tries every order of moves, time aside."""
    stack = [(0,) * len(problem.trains)]
    seen = set(stack)
    while stack:
        state = stack.pop()
        current = [train[position] for train, position in zip(problem.trains, state, strict=True)]
        if not any(operation.successors for operation in current):
            return True
        held = {use.resource for operation in current for use in operation.resources}
        for number, operation in enumerate(current):
            for successor in operation.successors:
                moved = (*state[:number], successor, *state[number + 1 :])
                wanted = {use.resource for use in problem.trains[number][successor].resources}
                if moved not in seen and not held & wanted:
                    seen.add(moved)
                    stack.append(moved)
    return False


def solved(problem, **options):
    try:
        return solve(problem, seconds=60, **{"iterations": 20} | options)
    except NoPlan as refusal:
        assert refusal.proven
        return None


def constrained_by(problem, solution, rng):
    """Adds closures and precedences that the solution keeps, so that the problem still has a plan."""
    events = solution.events
    precedences = []
    for _ in range(3):
        before, after = (events[place] for place in sorted(rng.sample(range(len(events)), 2)))
        if before.train != after.train and after.operation:
            gap = min(after.time - before.time, 60)
            precedences.append(Precedence((before.train, before.operation), (after.train, after.operation), gap))
    order, closures = {}, []
    for event in events:
        for use in problem.trains[event.train][event.operation].resources:
            order.setdefault(use.resource, []).append(event.train)
    for resource in rng.choices(list(order), k=10):
        start = rng.randrange(NOW, events[-1].time + 1)
        closure = Closure(resource, start, start + rng.choice((60, 900)))
        try:
            check(replace(problem, closures=[closure]), events)
            closures.append(closure)
        except ValueError:
            continue
    return replace(problem, precedences=precedences, closures=closures, reference_order=order, reorder_penalty=120)


def test_standing_trains_get_a_plan_exactly_when_one_exists():
    outcomes = []
    for seed in range(150):
        problem = line(Random(seed), stations=3, standing=5)
        solution = solved(problem)
        assert (solution is not None) == can_finish(problem), seed
        assert solution is None or check(problem, solution.events) == solution.objective_value
        outcomes.append(solution is None)
    assert 20 < sum(outcomes) < 130


def test_a_crowded_line_gets_a_plan_or_names_trains_that_lock_each_other():
    plans = 0
    for seed in range(40):
        problem = line(Random(seed), stations=8, standing=9, later=4)
        try:
            solution = solve(problem, seconds=60, iterations=10)
        except NoPlan as refusal:
            assert refusal.proven, seed
            if len(refusal.trains) <= 4:
                assert not can_finish(Problem([problem.trains[train] for train in refusal.trains])), seed
        else:
            assert check(problem, solution.events) == solution.objective_value
            plans += 1
    assert plans > 10


@pytest.mark.parametrize("warm", [False, True])
def test_closures_precedences_and_the_reference_order_are_kept(warm):
    improved = 0
    for seed in range(40):
        rng = Random(seed)
        problem = line(rng, stations=5, standing=4, later=3)
        if first := solved(problem, iterations=0):
            problem = constrained_by(problem, first, rng)
            solution = solve(problem, seconds=60, iterations=40, start_from=first if warm else None)
            assert check(problem, solution.events) == solution.objective_value
            assert not warm or solution.objective_value <= first.objective_value
            improved += solution.objective_value < first.objective_value
    assert improved > 10


def test_the_seed_decides_the_plan():
    problem = line(Random(1), stations=6, standing=1, later=8)
    assert solved(problem, seed=1) == solved(problem, seed=1) != solved(problem, seed=2)
