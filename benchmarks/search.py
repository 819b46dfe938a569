"""The search of every order of events, in throw-away databases. See docs/search.md.

    python benchmarks/search.py [--jobs 2] [--layout halt] [--body vehicles] [--disturbance found] [--share 0.1]
    python benchmarks/search.py --scene "halt train:ABC vehicles:CBA +obstruction"

Progress and each new group of faults go to standard error, and the summary as JSON to standard output.
"""

import argparse
import json
import multiprocessing
import os
import queue
import random
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import django

from dispatch.config import home
from dispatch.config.postgres import Cluster

if TYPE_CHECKING:
    from dispatch.simulation.search.explore import Fault, Result
    from dispatch.simulation.search.scenes import Scene

# Rows that are rolled back slow every read until they are cleared away.
COMMANDS_BETWEEN_VACUUMS = 300
PROGRESS_SECONDS = 30


@contextmanager
def scratch_folder() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="tagledare-search-") as folder:
        os.environ.update(TAGLEDARE_HOME=folder, DJANGO_SETTINGS_MODULE="dispatch.config.settings")
        for name in ("DATABASE_URL", "REDIS_URL", "TAGLEDARE_DEMO"):
            os.environ.pop(name, None)
        home.prepare(Path(folder))
        django.setup()
        yield Path(folder)


def work(number: int, to_do: Any, done: Any, stop: Any) -> None:
    """One job. It shares a core with its database, which halves the cost of their many short exchanges."""
    if sys.platform == "linux":
        cores = sorted(os.sched_getaffinity(0))
        os.sched_setaffinity(0, {cores[-1 - number % len(cores)]})
    with scratch_folder() as folder, ExitStack() as stack:
        from django.db import connection

        from dispatch.config import schema
        from dispatch.simulation.search.explore import search
        from dispatch.simulation.search.scenes import Scene
        from dispatch.simulation.search.stage import Stage

        stack.enter_context(Cluster(folder, durable=False).in_use())
        stack.enter_context(schema.connected())
        schema.migrate_if_needed()
        stage, set_for, since_vacuum = None, None, 0
        while not stop.is_set() and (task := to_do.get()):
            scene, began = replace(Scene.named(task[0]), at_once=task[1]), time.monotonic()
            if (needs := (scene.layout, scene.timetables())) != set_for:
                stage, set_for = Stage(*needs), needs
            result = search(scene, stage)
            if (since_vacuum := since_vacuum + result.commands) > COMMANDS_BETWEEN_VACUUMS:
                connection.cursor().execute("VACUUM (TRUNCATE off)")
                since_vacuum = 0
            done.put((result, time.monotonic() - began))


def results(scenes: list["Scene"], jobs: int) -> Iterator[tuple["Result", float]]:
    context = multiprocessing.get_context("spawn")
    to_do, done, stop = context.Queue(), context.Queue(), context.Event()
    to_do.cancel_join_thread()
    for task in [*((scene.name, scene.at_once) for scene in scenes), *[None] * jobs]:
        to_do.put(task)
    workers = [context.Process(target=work, args=(n, to_do, done, stop)) for n in range(jobs)]
    for worker in workers:
        worker.start()
    try:
        left = len(scenes)
        while left:
            try:
                yield done.get(timeout=1)
                left -= 1
            except queue.Empty:
                if any(worker.exitcode for worker in workers):
                    sys.exit("A job failed.")
    finally:
        stop.set()
        for worker in workers:
            worker.join()


def chosen(options: argparse.Namespace) -> list["Scene"]:
    from dispatch.simulation.search.programme import programme
    from dispatch.simulation.search.scenes import Scene

    if options.scene:
        return [Scene.named(name) for name in options.scene]
    scenes = [
        scene
        for scene in programme(seed=options.seed, exhaustive=options.exhaustive)
        if (not options.layout or scene.layout.name in options.layout)
        and set(options.body) <= {kind for kind, _ in scene.cast}
    ]
    if wanted := options.disturbance:
        scenes = [replace(s, disturbed_by=tuple(d for d in s.disturbed_by if d in wanted)) for s in scenes]
        scenes = [s for s in scenes if len(s.disturbed_by) >= s.at_once or (s.at_once == 1 and "none" in wanted)]
    dice = random.Random(options.seed)
    return [scene for scene in scenes if dice.random() < options.share]


def parse() -> argparse.Namespace:
    from dispatch.simulation.search.disturbances import DISTURBANCES
    from dispatch.simulation.search.layouts import LAYOUTS
    from dispatch.simulation.search.scenes import KINDS

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("--jobs", type=int, default=1, choices=range(1, 257), metavar="N")
    add("--layout", action="append", default=[], choices=list(LAYOUTS), help="any of those given")
    add("--body", action="append", default=[], choices=KINDS, help="all of those given")
    add("--disturbance", action="append", default=[], choices=[*DISTURBANCES, "none"], help="any of those given")
    add("--share", type=float, default=1, help="a seeded sample of the scenes, from 0 to 1")
    add("--seed", type=int, default=0, help="for the sample, and for the pairs that get a disturbance")
    add("--exhaustive", action="store_true", help="every disturbance in every pair, which takes hours")
    add("--scene", action="append", default=[], help="only this one, named as in a fault")
    add("--faults", type=Path, metavar="FILE", help="write every fault there, as JSON lines")
    add("--list", action="store_true", help="name the scenes, and search nothing")
    return parser.parse_args()


def main() -> int:
    with scratch_folder(), ExitStack() as stack:
        from dispatch.simulation.search.programme import BOUNDS, group

        options = parse()
        scenes = chosen(options)
        if options.list:
            print(*(scene.name for scene in scenes), sep="\n")
            return 0
        log = stack.enter_context(options.faults.open("w", buffering=1)) if options.faults else None
        groups: dict[tuple[str, ...], list[Fault]] = {}
        total: Counter[str] = Counter(scenes=0, states=0, commands=0, faults=0)
        began = told = time.monotonic()
        busy = 0.0
        for result, seconds in results(scenes, options.jobs):
            total.update(scenes=1, states=result.states, commands=result.commands, faults=len(result.faults))
            busy += seconds
            for fault in result.faults:
                if (key := group(fault)) not in groups:
                    print(fault, end="\n\n", file=sys.stderr)
                groups.setdefault(key, []).append(fault)
                if log:
                    print(json.dumps(asdict(fault), ensure_ascii=False), file=log)
            if time.monotonic() - told > PROGRESS_SECONDS:
                told = time.monotonic()
                print(f"So far, of {len(scenes)} scenes: {json.dumps(total)}\n", file=sys.stderr)
    shortest = {key: min(faults, key=lambda fault: len(fault.steps)) for key, faults in sorted(groups.items())}
    summary = {
        "bounds": BOUNDS,
        "selection": {name: value for name, value in vars(options).items() if name not in ("faults", "list")},
        **total,
        "seconds": round(time.monotonic() - began),
        "seconds_of_all_jobs": round(busy),
        "groups": [
            {"group": key, "faults": len(groups[key]), "scene": fault.scene, "steps": [s.name for s in fault.steps]}
            for key, fault in shortest.items()
        ],
    }
    print(json.dumps(summary, ensure_ascii=False))
    return int(bool(groups))


if __name__ == "__main__":
    sys.exit(main())
