"""The solver on small cases whose best plan is known, and the checker on plans known to be wrong."""

import json
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from dispatch.planning.solver import (
    Closure,
    DelayCost,
    Event,
    Infeasible,
    NoPlan,
    Operation,
    Precedence,
    Problem,
    Solution,
    Use,
    check,
    solve,
)

BENCHMARK = Path(__file__).parents[2] / "benchmarks/replan.py"


def run(*sections, start=0, duration=100, release=0, standing=False):
    """A train over the sections in turn. One that does not stand on the first has a first operation off the line."""
    uses = [[Use(name, release) for name in section.split()] for section in sections]
    if not standing:
        uses.insert(0, [])
    operations = [Operation(duration if use else 0, [n + 1], use, start_lb=start) for n, use in enumerate(uses)]
    return [replace(operations[0], start_ub=start), *operations[1:], Operation()]


def problem(*trains, weights=(1, 1, 1), **extras):
    """Each train pays for the time at which it finishes."""
    costs = [DelayCost(n, len(train) - 1, coeff=weights[n]) for n, train in enumerate(trains)]
    return Problem(trains, costs, **extras)


def finishes(given, **options):
    solution = solve(given, seconds=60, iterations=200, **options)
    times = {event.train: event.time for event in solution.events}
    return [times[train] for train in range(len(given.trains))]


def events(*triples):
    return [Event(*triple) for triple in triples]


FIRST_THEN_SECOND = events((0, 0, 0), (0, 1, 0), (0, 0, 1), (100, 0, 2), (100, 1, 1), (200, 1, 2))


def test_the_weightier_train_goes_first():
    assert finishes(problem(run("a"), run("a", start=10), weights=(1, 5))) == [210, 110]


def test_release_time_holds_back_other_trains_only():
    assert finishes(problem(run("a", "a", release=30), run("a", start=150))) == [200, 330]


def test_an_operation_needs_all_its_resources():
    assert finishes(problem(run("a b"), run("b"), run("a", start=50), weights=(1, 5, 5))) == [250, 100, 150]


def test_an_increment_is_worth_avoiding():
    costs = [DelayCost(0, 2, coeff=2), DelayCost(1, 2, threshold=200, increment=1000)]
    assert finishes(Problem([run("a"), run("a")], costs)) == [200, 100]


def test_a_slower_route_is_taken_when_the_quick_one_costs_more():
    train = [Operation(0, [1, 2]), Operation(10, [3]), Operation(50, [3]), Operation()]
    assert finishes(Problem([train], [DelayCost(0, 1, increment=100), DelayCost(0, 3, coeff=1)])) == [50]


def test_a_train_may_leave_as_a_closure_starts_and_enter_as_it_ends():
    closures = [Closure("a", 100, 400), Closure("a", 300, 500), Closure("a", 500, 550)]
    assert finishes(problem(run("a"), run("a"), weights=(2, 1), closures=closures)) == [100, 650]


def test_possessions_as_trains_with_fixed_times_may_follow_each_other():
    def possession(start):
        return [Operation(100, [1], [Use("a")], start, start), Operation(start_ub=start + 100)]

    assert finishes(problem(run("a"), possession(100), possession(200))) == [100, 200, 300]


def test_a_locomotive_works_its_trains_in_turn():
    turn = Precedence(before=(1, 2), after=(0, 1), gap=60)
    assert finishes(problem(run("a"), run("b", start=500), precedences=[turn])) == [760, 600]


@pytest.mark.parametrize(("penalty", "expected"), [(299, [300, 100]), (301, [200, 300])])
def test_a_change_of_order_must_save_more_than_its_penalty(penalty, expected):
    order = {"a": [0, 1], "b": [0, 1]}
    trains = run("a b", duration=200), run("a b")
    assert finishes(problem(*trains, weights=(1, 2), reference_order=order, reorder_penalty=penalty)) == expected


def test_trains_facing_each_other_on_single_track_are_named():
    with pytest.raises(NoPlan, match="no plan exists for trains 0, 2") as caught:
        finishes(problem(run("a", "b", standing=True), run("c", standing=True), run("b", "a", standing=True)))
    assert (caught.value.trains, caught.value.proven) == ((0, 2), True)


def test_a_standing_train_cannot_be_passed_in_no_time():
    with pytest.raises(NoPlan):
        finishes(problem(run("a", "b", standing=True, duration=0), run("b", "a", standing=True, duration=0)))


def test_a_train_caught_in_a_closure_has_no_plan():
    with pytest.raises(NoPlan, match="no plan exists for trains 0"):
        finishes(problem(run("a", standing=True), closures=[Closure("a", 50, 60)]))


def test_precedences_that_contradict_each_other_have_no_plan():
    circle = [Precedence((0, 2), (1, 1)), Precedence((1, 2), (0, 1))]
    with pytest.raises(NoPlan, match="trains 0, 1"):
        finishes(problem(run("a"), run("b"), precedences=circle))


def test_the_plan_started_from_is_kept_unless_another_is_cheaper():
    given = Solution(300, FIRST_THEN_SECOND)
    assert solve(problem(run("a"), run("a")), seconds=60, iterations=50, start_from=given) == given
    assert finishes(problem(run("a"), run("a"), weights=(1, 2)), start_from=given) == [200, 100]
    with pytest.raises(Infeasible):
        finishes(problem(run("a", release=1), run("a")), start_from=given)


def test_the_search_ends_when_no_train_is_hindered():
    assert solve(problem(run("a"), run("b")), seconds=10**6).objective_value == 200
    assert solve(problem(), seconds=10**6) == Solution(0, [])


@pytest.mark.parametrize(
    ("given", "plan", "fault"),
    [
        (problem(run("a"), run("a")), FIRST_THEN_SECOND[:-1], "does not finish"),
        (problem(run("a"), run("a")), [FIRST_THEN_SECOND[n] for n in (0, 1, 2, 4, 3, 5)], "held by train 0"),
        (problem(run("a"), run("a")), [FIRST_THEN_SECOND[n] for n in (0, 2, 3, 1, 4, 5)], "time order"),
        (problem(run("a"), run("a")), FIRST_THEN_SECOND[1:], "next operation"),
        (problem(run("a")), FIRST_THEN_SECOND, "names no operation"),
        (problem(run("a", release=1), run("a")), FIRST_THEN_SECOND, "not yet released"),
        (problem(run("a", duration=101), run("a")), FIRST_THEN_SECOND, "too soon"),
        (problem(run("a", start=1), run("a")), FIRST_THEN_SECOND, "bounds"),
        (problem(run("a"), run("a"), closures=[Closure("a", 199, 300)]), FIRST_THEN_SECOND, "runs into"),
        (problem(run("a"), run("a"), precedences=[Precedence((1, 1), (0, 2))]), FIRST_THEN_SECOND, "broken"),
    ],
)
def test_the_checker_names_the_fault(given, plan, fault):
    with pytest.raises(Infeasible, match=fault):
        check(given, plan)


@pytest.mark.parametrize(
    "fields",
    [
        {"trains": [[]]},
        {"trains": [[Operation(0, [0]), Operation()]]},
        {"trains": [[Operation(), Operation()]]},
        {"trains": [run("a", duration=-1)]},
        {"objective": [DelayCost(0, 9)]},
        {"precedences": [Precedence((0, 1), (0, 2))]},
        {"closures": [Closure("a", 5, 5)]},
        {"reference_order": {"a": [0, 0]}},
    ],
)
def test_a_malformed_problem_is_refused(fields):
    with pytest.raises(ValueError):
        Problem(**{"trains": [run("a")]} | fields)


def test_the_benchmark_prints_a_solution_a_table_or_what_is_wrong(tmp_path):
    def benchmark(path):
        return subprocess.run([sys.executable, BENCHMARK, path, "--seconds", "5"], capture_output=True, text=True)

    train = [{"min_duration": 7, "successors": [1], "resources": [{"resource": "a"}]}, {"successors": []}]
    path = tmp_path / "one.json"
    path.write_text(json.dumps({"trains": [train], "objective": [{"train": 0, "operation": 1, "coeff": 2}]}))
    (tmp_path / "best-known.json").write_text('{"one": 10}')
    assert json.loads(benchmark(path).stdout) == {
        "objective_value": 14,
        "events": [{"time": 0, "train": 0, "operation": 0}, {"time": 7, "train": 0, "operation": 1}],
    }
    assert "| 14 | 10 | 1.400 |" in benchmark(tmp_path).stdout
    path.write_text('{"trains": []}')
    refused = benchmark(path)
    assert (refused.returncode, refused.stderr.strip()) == (1, f"{path}: the field 'objective' is missing")
