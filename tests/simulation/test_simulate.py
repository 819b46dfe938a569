"""Whole simulated days on a small railway with every oddity that real timetables have."""

import json
from dataclasses import asdict

from dispatch.formats.validation import parse_document
from dispatch.simulation import stations
from dispatch.simulation.proof import simulate
from tests.support.railway import line, train
from tests.support.server import installation

ODD = line(
    train("1", "A 09:00, B 09:10-09:12, B 09:13-09:14, C 09:24-09:25, D 09:35"),
    train("2", "D 08:50, C 09:00-09:01, B 08:55-09:20, A 09:30"),  # A time that goes backwards.
    train("3", "A 09:25, B 09:35-09:40, A 09:50"),  # Turns back, and conflicts with 2.
    train("4", "C 23:50, A 24:20"),
    {"number": "5", "calls": [{"station": "B", "departure": "10:00"}]},
    unstaffed="D",
)


def test_the_command_needs_no_server_leaves_nothing_and_repeats_itself(db, tmp_path):
    file = tmp_path / "bana.json"
    file.write_text(json.dumps(ODD))
    with installation() as new:
        done = new.run("simulate", file, "--seed", 3, "--slips", 0.2, "--rulebook", "saf-1915", "--json")
        assert list(new.home.iterdir()) == []
    assert done.returncode == 0, done.stdout + done.stderr
    figures = json.loads(done.stdout)
    assert figures["finished"] == figures["runs"] >= 4
    assert figures["refusals"] > 0 == figures["violations"]
    assert figures == asdict(simulate(parse_document(ODD | {"rulebook": "saf-1915"}), seed=3, slip_rate=0.2))


def test_a_meet_booked_at_an_unstaffed_station_gets_it_staffed(db):
    trains = train("1", "A 09:00, B 09:10-09:12, C 09:22"), train("2", "C 09:00, B 09:10-09:12, A 09:22")
    assert simulate(parse_document(line(*trains, sections="AB BC", unstaffed="B")), days=2, seed=1).passed


def test_a_day_that_locks_up_is_a_failure(db, monkeypatch):
    monkeypatch.setattr(stations, "_receive", lambda *args: None)
    trains = [train(number, f"A 1{number}:00, B 1{number}:10") for number in "123"]
    report = simulate(parse_document(line(*trains, sections="AB")), days=3, mixed=False)
    assert (report.locked, report.passed, report.days, report.finished) == (True, False, 1, 0)
    assert any("unfinished" in finding for finding in report.findings)
