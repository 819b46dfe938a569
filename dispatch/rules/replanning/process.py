"""Works out a proposal in a process of its own, which ends with it, so that no command waits for the search."""

import datetime as dt
import os
import pickle
import subprocess
import sys
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields, replace
from typing import cast

from dispatch.planning.runs import RunKey
from dispatch.planning.traffic import Day, Traffic
from dispatch.rules.facts import Booking, Progress
from dispatch.rules.replanning.journeys import Facts
from dispatch.rules.replanning.proposals import Answer, Question, propose
from dispatch.rules.situation import Situation

LONGEST_SECONDS = 45
NICENESS = 5


def detached(facts: Facts) -> Facts:
    """A copy that holds all that it needs, and so can be sent to another process."""
    old, day = facts.situation, dt.timedelta(days=1)
    dates = [run.key.date for run in facts.runs] or [old.today]
    first, last = (dt.datetime.combine(date, dt.time(), old.traffic.zone) for date in (min(dates), max(dates) + day))
    days = defaultdict[dt.date, Day](_no_trains)
    progress = defaultdict[RunKey, Progress](Progress)
    for date in old.traffic.dates(first, last):
        days[date] = Day(old.traffic.day(date).runs.values())
        progress.update({run.key: old.progress(run.key) for run in days[date].runs.values()})
    lists = {f.name: list(value) for f in fields(old) if isinstance(value := getattr(old, f.name), Sequence)}
    traffic = Traffic(old.network, old.traffic.zone, days.__getitem__)
    # Standing possessions are among the bookings by the time that they matter to a proposal.
    planned = defaultdict[dt.date, list[Booking]](list)
    # The forecast asks about no station track, keeper or crew, and about an order only where it is unsigned.
    situation = Situation(old.book, old.relaxed, old.now, traffic, progress.__getitem__, planned=planned.__getitem__)
    return replace(facts, situation=replace(situation, **lists))  # type: ignore[arg-type]


def propose_apart(question: Question) -> Answer:
    """The question's facts must be `detached`. Raises `subprocess.SubprocessError` if the process fails."""
    command = [sys.executable, "-P", "-m", __name__]
    done = subprocess.run(
        command, input=pickle.dumps(question), stdout=subprocess.PIPE, timeout=LONGEST_SECONDS, check=True
    )
    return cast("Answer", pickle.loads(done.stdout))


def _no_trains() -> Day:
    return Day(())


if __name__ == "__main__":
    if sys.platform != "win32":
        os.nice(NICENESS)
    pickle.dump(propose(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
