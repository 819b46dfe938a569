"""The benchmark runs its scenes in a database of its own, and sums them up."""

import json
import subprocess
import sys
from pathlib import Path

BENCHMARK = Path(__file__).parents[2] / "benchmarks" / "search.py"


def test_the_summary_states_its_bounds_and_counts():
    scenes = ["--scene", "double train:AB train:BA", "--scene", "double shunting:AB"]
    done = subprocess.run([sys.executable, BENCHMARK, *scenes], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    summary = json.loads(done.stdout)
    assert (summary["scenes"], summary["states"], summary["groups"]) == (2, 4 * 4 + 2, [])
    assert summary["bounds"]
