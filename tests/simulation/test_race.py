"""Many threads race for one section on a real server; the judge then reads the journal."""

import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from dispatch.judge import audit
from tests.support.railway import line, ok, train

TRAINS, GANGS, ROUNDS = 10, 2, 3
BOTH_WAYS = [("A", "B"), ("B", "A")]


def test_racing_stations_and_gangs_never_share_the_section(served_railway):
    # Each runs out and back; relaxed, so that nothing but the section's own guard is in anybody's way.
    ways = [BOTH_WAYS[n % 2] for n in range(TRAINS)]
    route = "{0} {2}:00, {1} {2}:02-{2}:03, {0} {2}:05"
    trains = [train(str(n), route.format(*way, 12 + n)) for n, way in enumerate(ways)]
    document = line(*trains, sections="AB", discipline="relaxed")
    r = served_railway(document=document)
    gangs = [r.granted("work", "A", "B", f"{9 + n:02}:00", f"{9 + n:02}:30") for n in range(GANGS)]
    r.sign_all()
    start = Barrier(TRAINS + GANGS, timeout=120)

    def drive(n):
        (a, b), statuses = ways[n], []
        for _ in range(ROUNDS):
            start.wait()
            granted = r.grant(str(n), a, b)
            statuses.append(granted.status_code)
            if granted.status_code == 201:
                ok(r.step(granted.json(), "out"))
                ok(r.step(granted.json(), "in"))
                a, b = b, a
        return statuses

    def dig(n):
        statuses = []
        for _ in range(ROUNDS):
            start.wait()
            statuses.append(r.possession(gangs[n], "start").status_code)
            if statuses[-1] == 200:
                ok(r.possession(gangs[n], "clear"))
                ok(r.possession(gangs[n], "end"))
        return statuses

    work = [*((drive, n) for n in range(TRAINS)), *((dig, n) for n in range(GANGS))]
    random.Random(1).shuffle(work)
    with ThreadPoolExecutor(len(work)) as pool:
        answers = Counter(status for statuses in pool.map(lambda job: job[0](job[1]), work) for status in statuses)
    assert set(answers) <= {200, 201, 409}
    assert answers[200] + answers[201] >= ROUNDS
    assert answers[409]

    journal = r.journal()
    assert audit(lambda path, **query: ok(r.tl.get(path, **query))) == []
    assert sum(entry["kind"] == "train_in" for entry in journal) == answers[201]
    assert [entry["seq"] for entry in journal] == list(range(1, len(journal) + 1))
