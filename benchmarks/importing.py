"""Time and memory of reading a timetable: tables of 100 and 1,000 trains, or the files given as arguments."""

import argparse
import resource
import time
from pathlib import Path

from dispatch.formats.reading import read_timetable
from dispatch.planning.runs import call_time

STATIONS = 20


def table(trains: int) -> bytes:
    rows = (
        f"{train},S{stop},{3 * stop},{call_time(train + 5 * stop)},{call_time(train + 5 * stop + 1)}"
        for train in range(trains)
        for stop in range(STATIONS)
    )
    return "\n".join(["Train,Station,Km,Arrival,Departure", *rows]).encode()


def measure(name: str, data: bytes | Path) -> None:
    start = time.perf_counter()
    trains = len(read_timetable(data).document.trains)
    seconds = time.perf_counter() - start
    # Workbooks are read in a child process. Linux counts in kilobytes.
    peak = sum(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    print(f"{name}: {trains} trains, {seconds:.2f} s, peak so far {peak // 1024} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
    files = parser.parse_args().files
    for path in files:
        measure(path.name, path)
    if not files:
        for count in (100, 1000):
            measure("table", table(count))
