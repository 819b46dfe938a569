"""What a train report costs here against another release, measured in turns. It prints a line of JSON.

python benchmarks/against.py OTHER_CHECKOUT/.venv/bin/tagledare
"""

import argparse
import asyncio
import json
import sys
from pathlib import Path

from rig import FIRST_DEPARTURE, Json, Line, document, ms, percentile, running
from targets import working

# Stretches of ten sections, trains a day, and how many commands are timed after as many more to warm up.
SIZES = ((1, 100, 400), (10, 1000, 600))
MOST = 1.2


async def measure(other: Path) -> Json:
    figures: Json = {}
    async with running(program=other) as theirs, running() as ours:
        administrators = [(server, await server.administrator()) for server in (theirs, ours)]
        for stretches, trains, commands in SIZES:
            lines = [await Line(server, document(stretches, trains)).open(who) for server, who in administrators]
            days = [working(line, FIRST_DEPARTURE) for line in lines]
            rounds = [[await anext(day) for day in days] for _ in range(2 * commands)][commands:]
            before, now = zip(*rounds, strict=True)
            ratio = round(percentile(now, 0.5) / percentile(before, 0.5), 2)
            figures[f"{trains}_trains"] = {"p50_ms": [ms(before), ms(now)], "ratio": ratio}
    return {**figures, "met": all(each["ratio"] <= MOST for each in figures.values())}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("other", type=Path, help="the other release's tagledare command")
    result = asyncio.run(measure(parser.parse_args().other.resolve()))
    print(json.dumps(result))
    sys.exit(not result["met"])
