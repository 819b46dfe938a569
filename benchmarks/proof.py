"""The long run: `tagledare simulate` over generated railways, the demo and the given files, for a number of commands.

    python benchmarks/proof.py FILE ... [--commands 1000000] [--jobs 2] [--minutes 600]

Each batch has a seed of its own, and the batches take turns at the railways, the rule books and both disciplines.
Every other batch has a generated railway.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import count
from pathlib import Path
from typing import Any

from dispatch.rules.books import BOOKS

SUMMED = ("days", "runs", "finished", "commands", "clock_steps", "slips", "refusals", "violations")


def batches(files: list[str], days: int, slips: float, first_seed: int) -> Iterator[list[str]]:
    books = sorted(BOOKS)
    for n in count():
        turn, which = divmod(n, len(files))
        book, discipline = books[(turn + which) % len(books)], ("strict", "relaxed")[(turn + which // 2) % 2]
        options = {"days": days, "seed": first_seed + n, "slips": slips, "rulebook": book, "discipline": discipline}
        yield [files[which], *(f"--{name}={value}" for name, value in options.items())]


def work(arguments: list[str]) -> dict[str, Any]:
    program = Path(sys.executable).with_name("tagledare")
    done = subprocess.run([program, "simulate", *arguments, "--json"], capture_output=True, text=True, check=False)
    figures: dict[str, Any] = json.loads(done.stdout) if done.stdout.startswith("{") else {}
    if done.returncode:
        print("FAILED: tagledare simulate", *arguments, file=sys.stderr)
        print(*figures.get("findings", [])[:5], done.stderr[-1500:], sep="\n", file=sys.stderr)
    return {**{name: figures.get(name, 0) for name in SUMMED}, "batches": 1, "failed": int(done.returncode != 0)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--commands", type=int, default=1_000_000, help="the staff's; clock steps come on top")
    parser.add_argument("--minutes", type=float, default=600, help="no batch is begun after this long")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1)
    parser.add_argument("--days", type=int, default=5, help="in each batch")
    parser.add_argument("--slips", type=float, default=0.2)
    parser.add_argument("--seed", type=int, default=1, help="that of the first batch")
    options = parser.parse_args()
    if missing := [file for file in options.files if not Path(file).is_file()]:
        parser.error(f"no such file: {missing[0]}")

    total: Counter[str] = Counter()
    running: set[Future[dict[str, Any]]] = set()
    railways = [each for file in ("demo", *options.files) for each in ("generated", file)]
    queue, began = batches(railways, options.days, options.slips, options.seed), time.monotonic()
    with ThreadPoolExecutor(options.jobs) as pool:
        while True:
            in_time = time.monotonic() - began < options.minutes * 60
            while in_time and total["commands"] < options.commands and len(running) < options.jobs:
                running.add(pool.submit(work, next(queue)))
            if not running:
                break
            finished, running = wait(running, return_when=FIRST_COMPLETED)
            for batch in finished:
                total.update(batch.result())
            print("So far:", json.dumps(total), file=sys.stderr)
    seconds = time.monotonic() - began
    print(json.dumps({**total, "seconds": round(seconds), "commands_a_second": round(total["commands"] / seconds, 1)}))
    return int(total["failed"] > 0 or total["commands"] < options.commands)


if __name__ == "__main__":
    sys.exit(main())
