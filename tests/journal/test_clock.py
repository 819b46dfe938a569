import datetime as dt

import pytest
from django.db.models import F
from django.utils import timezone

from dispatch.models.railways import Pulse, Railway
from dispatch.services import clock, sweep
from tests.support.railway import THREE, ok, refused


def shown(r):
    return dt.datetime.fromisoformat(ok(r.tl.get("clock/"))["time"])


def let_pass(monkeypatch, **time):
    later = timezone.now() + dt.timedelta(**time)
    monkeypatch.setattr(timezone, "now", lambda: later)


def test_a_fast_clock_drives_the_sweep(railway, monkeypatch):
    r = railway(THREE, start="12:00")
    r.send("3", "A", "B")
    r.clock("12:00", rate=600)
    let_pass(monkeypatch, seconds=0)
    clock.resume_clocks()
    for seconds, alarms in ((1, set()), (4, {"train_overdue"}), (0, {"train_overdue"})):
        let_pass(monkeypatch, seconds=seconds)
        sweep.sweep()
        assert r.alarms() == alarms
    assert len(r.journal("alarm_raised")) == 1


def test_an_own_clock_stands_still_while_the_server_is_down(railway, monkeypatch):
    r = railway()
    let_pass(monkeypatch, seconds=0)
    r.clock("09:00", rate=6)
    clock.pulse()
    let_pass(monkeypatch, seconds=5)
    clock.pulse()
    let_pass(monkeypatch, hours=8)
    clock.pulse()
    assert f"{shown(r):%H:%M:%S}" == "09:00:30"


def test_the_wall_clock_cannot_be_set(railway):
    r = railway()
    Railway.objects.update(clock="wall")
    refused(r.tl.post("clock/", {"rate": 0}), "wrong_state")
    assert abs(shown(r) - timezone.now()) < dt.timedelta(minutes=1)


@pytest.mark.parametrize(
    ("given", "instant"),
    [
        ("2027-10-31T02:30", "2027-10-31T02:30:00+02:00"),
        ("2027-10-31T02:30+01:00", "2027-10-31T02:30:00+01:00"),
        ("2027-06-05T07:00Z", "2027-06-05T09:00:00+02:00"),
    ],
)
def test_an_instant_without_an_offset_is_local(railway, given, instant):
    assert railway().clock(given)["time"] == instant


@pytest.mark.parametrize(
    "body", [{"time": "2027-03-28T02:30"}, {"time": "9999-12-31T23:59Z"}, {"rate": -1}, {"rate": "NaN"}]
)
def test_an_impossible_clock_is_refused(railway, body):
    assert railway().tl.post("clock/", body).status_code == 400


def test_health_names_a_stopped_sweep(client, db):
    sweep.sweep()
    assert client.get("/health/").json() == {"ok": True, "down": []}
    Pulse.objects.update(at=F("at") - dt.timedelta(seconds=30))
    answer = client.get("/health/")
    assert (answer.status_code, answer.json()["down"]) == (503, ["deadline_watch"])
