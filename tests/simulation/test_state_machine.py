"""Every command of the API, with arbitrary arguments in arbitrary order, under the judge's eye.

The commands are taken from the API's own list, so a new one is tried as soon as it is declared, or fails the test
that every command is covered.
`MACHINE_EXAMPLES=100` makes a longer run of it.
"""

import datetime as dt
import os
import random
import re
from collections import Counter, defaultdict
from contextlib import suppress

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test
from rest_framework import serializers

from accounts.models import User
from dispatch.api import fields
from dispatch.api.endpoints import Post, by_path, choose
from dispatch.api.views import validated
from dispatch.discovery import modules
from dispatch.formats.errors import FormatError
from dispatch.formats.validation import parse_document
from dispatch.rules.books import BOOKS
from dispatch.rules.formation import InvalidFormation
from dispatch.selectors import journal
from dispatch.services import clock, duties, staff
from dispatch.services.command import execute
from dispatch.services.errors import CommandError
from dispatch.services.railways import create_railway
from dispatch.simulation import rounds, signing, slips
from dispatch.simulation.proof import Trial
from dispatch.simulation.shift import MINUTE
from dispatch.simulation.training.copies import take_station
from tests.support.railway import line, train

POSTS = [post for posts in by_path().values() for post in posts if isinstance(post, Post)]
ELSEWHERE = "It is no command on a railway that is being worked."
EXCUSED = {
    "practice/begin/": "Only a practice copy has it, and test_training works those.",
    "practice/end/": "Only a practice copy has it, and test_training works those.",
    "proposals/<int:pk>/accept/": "It needs the solver's process; test_proposal_properties carries proposals out.",
    "railways/<str:slug>/practices/": ELSEWHERE,
    "railways/": ELSEWHERE,
    "setup/": ELSEWHERE,
    "formation-checks/": "It changes nothing.",
    "imports/": "It only reads a file.",
    "imports/<int:pk>/settle/": "It changes only the upload.",
    "imports/<int:pk>/hints/": "It changes only the upload.",
    "imports/<int:pk>/file/": "It changes only the upload.",
    "imports/<int:pk>/discard/": "It changes only the upload.",
    "imports/<int:pk>/confirm/": "It needs a worker to read the file. The plan that it makes is like any other.",
}
COMMANDS = [post for post in POSTS if post.path not in EXCUSED]
# These set a railway up rather than work it. They are many, so they take turns of their own.
OFFICE = {"network", "plans", "settings", "simulated-posts", "staff", "tokens", "vehicles"}
TRAINS = [
    train("1", "A 09:00, B 09:06-09:08, C 09:14-09:15, D 09:21", traction="railcar"),
    train("2", "D 08:54, C 09:00-09:01, B 09:07-09:09, A 09:15", traction="electric"),
    train("3", "A 09:20, B 09:26-09:27, C 09:33-09:36, D 09:42", traction="railcar"),
    train("4", "D 09:28, C 09:34-09:37, B 09:43"),
    train("5", "B 10:30, C 10:36"),
    train("9", "A 10:00, B 10:06", kind="extra"),
]
ROLES = ["dispatcher", "station_master", "supervisor", "crew", "keeper"]
WAYS = ["AB", "BA", "BC", "CB", "CD", "DC", "AC", "DB"]
COMMANDS_A_STEP = 4
REGISTER = b"number;kind;axles\n7;goods;2\n"


class OneWorksAll(Trial):
    """One person holds every post, so that a command is seldom stopped short of the rules."""

    def master(self, code):
        return self.user if code in self.live.duties else None

    def post(self, post):
        return self.user

    def acting_for(self, user):
        return user


class Railway:
    """A small railway under the judge's eye, and arbitrary commands on it."""

    def __init__(self, book, seed, relaxed=False):
        spec = line(*TRAINS, double="CD", rulebook=book, discipline="relaxed" if relaxed else "strict")
        for section in spec["sections"]:
            section |= {"electrified": True, "crossings": [{"name": "x", "kind": "keeper", "keeper": "vakt"}]}
        document = parse_document(spec)
        user, self.other = (User.objects.create(username=name, is_superuser=True) for name in ("alla", "vakt"))
        railway = create_railway(user, document)
        execute(railway, user, staff.enrol, user, ROLES)
        execute(railway, user, staff.enrol, self.other, ["keeper", "supervisor"])
        for code in "ABCD":
            execute(railway, user, duties.take_duty, station=code)
        start = dt.datetime(2027, 6, 5, 8, 52, tzinfo=railway.zone)
        self.shift = OneWorksAll(execute(railway, user, clock.set_clock, time=start, rate=0).railway, document, 0, 0)
        self.shift.user, self.dice, self.made = user, random.Random(f"{book}{seed}"), defaultdict(list)

    def attempt(self, post):
        """Whether the command went through, or None if its arguments were malformed."""
        self.shift.look()
        subject = post.path.split("/")[0]
        parts = {part: self.part(subject, part) for part in re.findall(r":(\w+)>", post.path)}
        if (arguments := self.arguments(post)) is None:
            return None
        user = self.other if self.dice.random() < 0.05 else self.shift.user
        try:
            value = self.shift.command(user, post.service, **parts, **arguments)
        except (CommandError, FormatError, InvalidFormation):
            return False
        if post.creates and hasattr(value, "pk"):
            self.made[subject].append(value.pk)
        if post.path == "settings/archive/":
            self.attempt(choose("settings/bring-back/", {}))
        if subject == "simulated-posts":
            self.take_the_stations_back()
        return True

    def take_the_stations_back(self):
        self.shift.look()
        for code in "ABCD":
            if code not in self.shift.live.duties or self.shift.live.duties[code].user.simulated:
                with suppress(CommandError):
                    take_station(self.shift, self.shift.user, code)

    def arguments(self, post):
        for _ in range(5):
            with suppress(serializers.ValidationError, FormatError):
                arguments = validated(post.body, self.body(post), {"railway": self.shift.railway})
                return {key: value for key, value in arguments.items() if key not in post.when}
        return None

    def part(self, subject, part):
        live, railway = self.shift.live, self.shift.railway
        if part == "timetable":
            return self.dice.choice(railway.timetables.order_by("-id")[:6]).pk
        if part != "pk":
            choices = {"seq": range(1, railway.seq + 1), "username": ["vakt", "x"], "index": [0], "code": "ABCDx"}
            return self.dice.choice(choices[part])
        rows = {
            "clearances": lambda: railway.clearances.order_by("-id")[:3],
            "orders": lambda: railway.orders.order_by("-id")[:3],
            "plans": lambda: railway.plans.order_by("-id")[:2],
            "duties": lambda: live.duties.values(),
            "possessions": lambda: live.possessions,
            "receipts": lambda: live.unsigned,
            "alarms": lambda: live.alarms,
            "obstructions": lambda: live.blocks,
            "meet-changes": lambda: live.meet_changes,
        }
        return self.dice.choice([row.pk for row in rows.get(subject, list)()] or self.made[subject][-2:] or [0])

    def body(self, post):
        way = self.dice.choice(WAYS)
        declared = post.body().fields.items() if post.body else ()
        wanted = [(key, field) for key, field in declared if field.required or self.dice.random() < 0.15]
        values = {key: self.named(key, way) or self.typed(key, field, way) for key, field in wanted}
        return {key: value for key, value in values.items() if value is not None} | dict(post.when)

    def named(self, key, way):
        """For the fields whose type says too little."""
        match key:
            case "from" | "to":
                return way[key == "to"]
            case "timetable":
                return self.part("plans", key)
            case "orders":
                return [self.part("orders", "pk") or 1]
            case "copy_of":
                return self.part("plans", "pk")
            case "clock":
                return "own"  # By the wall clock no run could be repeated.
            case "vehicles":
                return [{"kind": "passenger", "axles": 4, "weight": 20, "brake_weight": 18}]
            case "password":
                return "tre långa ord i rad"

    def typed(self, key, field, way):
        dice, now = self.dice, self.shift.now
        later = now + MINUTE * (dice.randint(0, 4) if key == "start" else dice.randint(5, 25))
        match field:
            case fields.StationCode():
                return way[0]
            case fields.TrainNumber():
                return dice.choice("123459")
            case fields.Username():
                return dice.choice(["alla", "vakt"])
            case serializers.DateTimeField():
                return later.isoformat()
            case serializers.DateField():
                return str(self.shift.live.today + dt.timedelta(days=dice.choice([0, 0, 1])))
            case serializers.FileField():
                return SimpleUploadedFile("fordon.csv", REGISTER)
            case serializers.MultipleChoiceField():
                return dice.sample(list(field.choices), 2)
            case serializers.ChoiceField():
                return dice.choice(list(field.choices))
            case serializers.BooleanField():
                return dice.random() < 0.7
            case serializers.IntegerField() | serializers.FloatField():
                number = 0 if key in ("rate", "index") else dice.choice([1, 2, 10, 30])
                return min(max(number, field.min_value or 0), field.max_value or number)
            case _ if type(field).__name__ == "TimeOfDay":
                return self.shift.situation.clock(later)
            case serializers.CharField():
                return "1" if "track" in key else "Dagl" if key == "days" else "x"
            case _ if key == "train":
                hour = dice.choice(["09", "10"])
                return train(dice.choice("678"), f"{way[0]} {hour}:45, {way[1]} {hour}:52")


class Machine(RuleBasedStateMachine):
    book, tried, accepted = "", Counter(), Counter()

    @initialize(seed=st.integers(0, 2**16), relaxed=st.booleans())
    def set_up(self, seed, relaxed):
        self.transaction = transaction.atomic()
        self.transaction.__enter__()
        self.railway = Railway(self.book, seed, relaxed)
        self.shift, self.dice = self.railway.shift, self.railway.dice

    def teardown(self):
        if hasattr(self, "transaction"):
            try:
                assert not hasattr(self, "shift") or list(journal.verify(self.shift.railway)) == []
            finally:
                transaction.set_rollback(True)
                self.transaction.__exit__(None, None, None)

    @rule(minutes=st.integers(1, 8))
    def time_passes_and_the_staff_work(self, minutes):
        self.shift.command(self.shift.user, clock.set_clock, time=self.shift.now + minutes * MINUTE)
        self.shift.look()
        signing.work(self.shift)
        rounds.work(self.shift, 2)
        self.any_commands()

    @rule()
    def someone_slips(self):
        self.shift.look()
        slips.slip(self.shift, self.dice)
        self.any_commands()

    @rule()
    def any_commands(self):
        """The least tried first, so that a short run reaches them all."""
        for in_office in [False] * COMMANDS_A_STEP + [True, True]:
            turn = [post for post in COMMANDS if (post.path.split("/")[0] in OFFICE) == in_office]
            post = min(turn, key=lambda post: self.tried[name(post)] + 0.99 * self.dice.random())
            self.tried[name(post)] += 1
            if self.railway.attempt(post):
                self.accepted[name(post)] += 1

    @invariant()
    def no_accident(self):
        assert self.shift.witness.judge.violations == []


def name(post):
    return " ".join([post.path, *map(str, post.when.values())])


@pytest.mark.parametrize("book", sorted(BOOKS))
def test_no_sequence_of_commands_leads_to_an_accident(db, book):
    machine = type("Machine", (Machine,), {"book": book, "tried": Counter(), "accepted": Counter()})
    options = settings(
        max_examples=int(os.environ.get("MACHINE_EXAMPLES", 2)),
        stateful_step_count=25,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(machine, settings=options)
    assert set(machine.tried) == set(map(name, COMMANDS))
    assert len(machine.accepted) > len(COMMANDS) / 4, machine.accepted


def test_every_command_is_covered_or_excused(db):
    """For a new command that fails here, teach `Railway` its fields, or give the reason in `EXCUSED`."""
    railway = Railway("sao-1968", 0)
    assert [name(post) for post in COMMANDS if railway.arguments(post) is None] == []
    routes = [route for module in modules("dispatch.api.installation") for route in module.urlpatterns]
    others = {str(route.pattern) for route in routes if hasattr(route.callback.view_class, "post")}
    assert others == set(EXCUSED) - {post.path for post in POSTS}
