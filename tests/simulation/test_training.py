"""Every exercise can be solved, none solves itself, and the copy leaves its railway alone."""

import os
from itertools import cycle

import pytest
from django.db import DatabaseError, connection, transaction

from accounts.models import User
from dispatch.models.practice import Practice
from dispatch.models.railways import Railway
from dispatch.rules.books import BOOKS
from dispatch.simulation import gangs, living, signing, stations
from dispatch.simulation.shift import MINUTE, Shift
from dispatch.simulation.training import clearing
from dispatch.simulation.training.exercises import EXERCISES
from tests.support.railway import Person, line, ok, refused


class Trainee(Shift):
    """Does a station master's routine work, as the person on duty."""

    def master(self, code):
        duty = self.live.duties.get(code)
        return duty.user if duty and not duty.user.simulated else None

    def guard(self, route):
        return self.master(route[0])

    def acting_for(self, user):
        return None


class Copy:
    def __init__(self, source, exercise=None):
        slug = ok(source.tsm.post("practices/", {"exercise": exercise} if exercise else {}))["slug"]
        self.me = Person(source.http, f"/api/v1/railways/{slug}/", source.tsm.name, source.tsm.token)
        self.slug = slug

    @property
    def practice(self):
        return Practice.objects.select_related("railway").get(railway__slug=self.slug)

    def begin(self):
        ok(self.me.post("practice/begin/"))
        self.wait(0)

    def wait(self, minutes):
        railway = self.practice.railway
        railway.clock_time, railway.clock_rate = railway.clock_time + minutes * MINUTE, 0
        railway.save()
        living.visit(railway)

    def work(self):
        for post in (signing, gangs, stations):
            post.work(Trainee(self.practice.railway))

    def post(self, path, **body):
        return ok(self.me.post(path, body))


def take_over(copy):
    shown = copy.me.post("duties/", {"station": "A"}).json()
    assert any("2" in item["text"] for item in shown["open"])
    copy.post("duties/", station="A", accept=shown["seq"])


def by_telephone(copy):
    receipt = copy.practice.railway.receipts.get(signed_at=None)
    copy.post(f"receipts/{receipt.pk}/telephone/", received_by="Tkl", read_back=True)


# What the trainee must do besides routine work, by the step at which it is asked for.
SOLUTIONS = {
    "late-meet": {0: lambda c: c.post("meet-changes/", held="1", advancing="2", station="A")},
    "alcafache": {0: lambda c: c.post("meet-changes/", held="2", advancing="1", station="B")},
    "extra": {0: lambda c: c.post("orders/", form="S5", action="run", train="901")},
    "tree": {
        0: lambda c: c.post("obstructions/", **{"from": "A", "to": "B", "cause": "Träd"}),
        2: lambda c: c.post(f"obstructions/{c.practice.railway.blocks.get().pk}/lift/"),
    },
    "akkavare": {0: lambda c: c.post("stations/B/staffing/", staffed=True)},
    "zoufftgen": {0: take_over},
    "radstock": {0: by_telephone},
}


@pytest.fixture
def source(railway):
    return railway(document=line(sections="AB BC") | {"trains": []})


# These turn on possessions, extras or moved meets, in which the rule books differ. The rest take a book each.
UNDER_EVERY_BOOK = ("extra", "hok", "late-meet")
CASES = [
    (key, book)
    for (key, turn) in zip(EXERCISES, cycle(BOOKS))
    for book in BOOKS
    if book == turn or key in UNDER_EVERY_BOOK or os.environ.get("EVERY_BOOK")
]


@pytest.mark.parametrize(("key", "book"), CASES)
def test_an_exercise_waits_for_the_trainee_and_can_be_solved(railway, key, book):
    source = railway(document=line(sections="AB BC", rulebook=book) | {"trains": []})
    copy, special = Copy(source, key), dict(SOLUTIONS.get(key, {}))
    assert "{" not in copy.practice.guidance_sv + copy.practice.guidance_en
    copy.begin()
    assert copy.practice.step == 0
    for _ in range(12):
        if action := special.pop(copy.practice.step, None):
            action(copy)
        copy.work()
        copy.wait(2)
        if copy.practice.ended_at:
            break
    assert copy.practice.completed, copy.practice.guidance_en
    assert not special
    assert not copy.practice.railway.duties.filter(ended_at=None, user__simulated=True).exists()


def test_the_report_gives_the_delay_and_the_rule_behind_each_refusal(source):
    before = len(source.journal())
    copy = Copy(source, "warngau")
    assert "Alvik" in ok(copy.me.get("practice/"))["guidance"]
    copy.begin()
    question = copy.post("clearances/", train="1", **{"from": "A", "to": "B"})
    refused(copy.me.post(f"clearances/{question['id']}/out/"), "wrong_state")
    copy.wait(1)
    copy.wait(8)
    result = copy.post("practice/end/")
    assert not result["completed"]
    assert {delay["train"]: delay["minutes"] for delay in result["delays"]} == {"1": 7, "2": 5}
    assert [attempt["rules"] for attempt in result["refused"]] == [["Tågledare: the order of events"]]
    assert len(source.journal()) == before

    source.slug = copy.slug
    page = source.page(source.tsm, "training/").text
    assert "Orsakad försening: 12 min" in page
    assert "Tågledare: arbetsgången" in page


def test_the_report_tells_of_a_train_reported_in_before_it_could_be_there(source):
    copy = Copy(source, "hok")
    copy.begin()
    copy.post(f"clearances/{copy.practice.railway.clearances.get().pk}/in/")
    assert copy.post("practice/end/")["early_reports"] == [{"train": "2", "minutes": 3}]


def test_free_practice_copies_the_timetable_for_its_trainee_alone(railway):
    source = railway()
    first, copy = Copy(source, "tree"), Copy(source)
    assert first.practice.ended_at, "one copy at a time keeps the simulator busy"
    assert {run["train"] for run in copy.me.all("runs/")} == {"1", "2", "3"}
    copy.begin()
    copy.wait(5)
    assert copy.practice.railway.clearances.get(state="out").train == "2"
    other = Person(source.http, copy.me.base, source.tl.name, source.tl.token)
    assert other.get("practice/").status_code == 404
    assert source.tl.get("practice/").status_code == 404
    assert source.tl.post("practices/", {"exercise": "ingen"}).status_code == 400
    assert not User.objects.get(username=source.tsm.name).is_superuser


def test_old_copies_are_deleted_and_what_was_completed_is_remembered(source, monkeypatch):
    monkeypatch.setattr(clearing, "COPIES_KEPT", 2)
    first = Copy(source, "challow")
    first.begin()
    gone, entries = first.practice.railway_id, len(source.journal())
    Practice.objects.update(completed=True, ended_at=first.practice.created_at)
    kept = [Copy(source, "flaujac").slug for _ in range(2)]
    connection.check_constraints()
    assert set(Railway.objects.values_list("slug", flat=True)) == {source.slug, *kept}
    assert not User.objects.filter(username__startswith=f"sim:{gone}:").exists()
    assert first.me.get("practice/").status_code == 404
    assert source.page(source.tsm, "training/").text.count("✓") == 1
    assert len(source.journal()) == entries
    with pytest.raises(DatabaseError, match="Cannot update or delete"), transaction.atomic():
        Railway.objects.get(slug=source.slug).entries.all().delete()


def test_a_railway_too_small_for_an_exercise_borrows_stations(railway):
    copy = Copy(railway(document=line(sections="AB") | {"trains": []}), "first-report")
    assert "Sköllersta" in copy.practice.guidance_sv
