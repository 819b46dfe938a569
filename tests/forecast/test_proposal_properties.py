"""Seeded days, disturbed and then worked through the real commands as the forecast has them."""

import datetime as dt
from itertools import pairwise
from random import Random

from dispatch.planning.runs import call_time
from dispatch.rules.replanning import proposals
from dispatch.rules.replanning.forecast import forecast
from dispatch.rules.replanning.journeys import moment
from dispatch.services import proposals as services
from tests.forecast.helpers import delay, facts, proposal
from tests.support.railway import line, ok, train

SEEDS = range(6)


def random_day(rng):
    """Each train is laid along the first free times, so that the timetable can be worked."""
    unstaffed, taken, trains = rng.choice(["", "", "B", "C", "D"]), [], []
    staffed = [code for code in "ABCDE" if code != unstaffed]
    for number in range(1, rng.randint(4, 5) + 1):
        route, takes, at = staffed[:: 1 if number % 2 else -1], rng.randint(7, 14), 540 + rng.randrange(70)
        stops, arrived = [], None
        for a, b in pairwise(route):
            while any({a, b} == section and at < end and start < at + takes for section, start, end in taken):
                at += 1
            taken.append(({a, b}, at, at + takes))
            stops.append(f"{a} {call_time(arrived or at)}-{call_time(at)}")
            arrived, at = at + takes, at + takes + 1
        stops.append(f"{route[-1]} {call_time(arrived)}")
        trains.append(train(str(number), ", ".join(stops), priority=rng.randint(1, 4)))
    document = line(*trains, sections="AB BC CD DE", unstaffed=unstaffed, double=rng.choice(["", "", "DE"]))
    for station in document["stations"]:
        station["tracks"] = ["1", "2", "3"][: rng.randint(2, 3)]
    return document


def work(r, outlook, until=None):
    """Makes every report that the forecast expects, in its order. `ok` fails the test at any refusal."""
    reports = [
        (time, leaves, key.number, journey.run.stops[leg.start].station, journey.run.stops[leg.end].station)
        for key, journey in outlook.journeys.items()
        for leg in journey.legs
        for time, leaves in ((outlook.departures[key][leg.start], True), (outlook.arrivals[key][leg.end], False))
        if not (leaves and leg.claim == 0)
    ]
    out = {c["train"]: c for c in r.tl.all("clearances/") if c["state"] == "out"}
    due = [report for report in sorted(reports) if not until or moment(report[0]) <= until]
    while due:
        # Within one minute, an overtaken train goes after the one that overtakes it.
        for report in (report for report in due if report[0] == due[0][0]):
            time, leaves, number, a, b = report
            if until:
                r.clock(moment(time).isoformat())
            if not leaves:
                ok(r.step(out.pop(number), "in"))
                break
            if (granted := r.grant(number, a, b)).status_code == 201:
                out[number] = ok(r.step(granted.json(), "out"))
                break
        else:
            ok(granted)
        due.remove(report)


def test_every_proposal_can_be_carried_out_and_is_never_worse_than_changing_nothing(railway, monkeypatch):
    monkeypatch.setattr(services, "propose_apart", proposals.propose)
    sizes = []
    for seed in SEEDS:
        rng = Random(seed)
        document = random_day(rng)
        r = railway(document=document)
        for late in rng.sample(document["trains"], rng.randint(1, 2)):
            delay(r, late["number"], rng.choice(late["calls"][:2])["station"], rng.randint(15, 70))
        until = facts(r).situation.now + dt.timedelta(minutes=rng.randint(20, 65))
        work(r, forecast(facts(r)), until)
        r.clock(until.isoformat())

        before, ready = forecast(facts(r)), proposal(r)
        sizes.append(len(ready["meet_changes"]))
        if seed % 2:
            ok(r.tl.post(f"proposals/{ready['id']}/accept/"))
        else:
            for change in ready["meet_changes"]:
                ok(r.tl.post("meet-changes/", change))
                if rng.random() < 0.5:
                    r.sign_all()
        r.sign_all()

        after = forecast(facts(r))
        # A lock has no end, so the delays of a day that has one mean nothing.
        assert (after.locks, proposals.weighted_delay(after)) <= (before.locks, proposals.weighted_delay(before)), seed
        saved = {key.number: round((before.ends(key) - after.ends(key)) / 60) for key in before.journeys}
        assert saved == dict.fromkeys(saved, 0) | {t["train"]: t["saved"] for t in ready["trains"]}, seed
        if ready["meet_changes"]:
            work(r, after)
            assert {run["state"] for run in r.tl.all("runs/")} == {"finished"}, seed
    assert sum(size > 0 for size in sizes) >= len(sizes) / 2, sizes
    assert max(sizes) > 1, sizes
