"""Solves a DISPLIB problem and prints the solution, or prints the table of results for a folder of problems."""

import argparse
import json
import sys
from concurrent.futures import ProcessPoolExecutor
from math import isfinite
from pathlib import Path
from time import monotonic

from dispatch.planning.solver import NoPlan, Problem, Solution, solve
from dispatch.planning.solver.displib import read_problem, write_solution


def best_of(problem: Problem, seconds: float, seed: int, processes: int) -> Solution:
    """The best result of one search in each process."""
    with ProcessPoolExecutor(processes) as pool:
        searches = [pool.submit(solve, problem, seconds=seconds, seed=seed * processes + n) for n in range(processes)]
    solutions = [search.result() for search in searches if not isinstance(search.exception(), NoPlan)]
    return min(solutions or [searches[0].result()], key=lambda solution: solution.objective_value)


def print_table(folder: Path, seconds: float, seed: int, processes: int) -> None:
    """Compares with the folder's best-known.json, where there is one: {"problem name": cost}."""
    known = folder / "best-known.json"
    best = json.loads(known.read_bytes()) if known.exists() else {}
    paths = sorted(set(folder.glob("*.json")) - {known})
    if not paths:
        raise ValueError("the folder holds no problems")
    print(f"| Problem | Trains | First plan (s) | Cost after {seconds:g} s | Best known | Ratio |")
    print("|---|--:|--:|--:|--:|--:|")
    for path in paths:
        began = monotonic()
        problem = read_problem(path.read_bytes())
        solve(problem, seconds=seconds, seed=seed, iterations=0)
        first = monotonic() - began
        cost, target = best_of(problem, seconds, seed, processes).objective_value, best.get(path.stem)
        comparison = f"{target} | {cost / target:.3f}" if target else "– | –"
        print(f"| {path.stem} | {len(problem.trains)} | {first:.2f} | {cost} | {comparison} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path, help="a problem (.json) or a folder of them")
    parser.add_argument("--seconds", type=float, default=10, help="search time for each problem (default 10)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--processes", type=int, default=2, help="searches run side by side (default 2)")
    args = parser.parse_args()
    if not isfinite(args.seconds) or args.seconds < 0 or args.processes < 1:
        parser.error("--seconds must be zero or more, and --processes one or more")
    try:
        if args.path.is_dir():
            print_table(args.path, args.seconds, args.seed, args.processes)
        else:
            problem = read_problem(args.path.read_bytes())
            print(write_solution(best_of(problem, args.seconds, args.seed, args.processes)))
    except (OSError, ValueError, NoPlan) as error:
        sys.exit(f"{args.path}: {error}")


if __name__ == "__main__":
    main()
