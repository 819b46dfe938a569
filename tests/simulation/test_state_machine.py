"""Every traffic command of the API, with arbitrary arguments in arbitrary order, under the judge's eye.

The commands are taken from the API's own list, so a new one is tried as soon as it is declared.
`MACHINE_EXAMPLES=100` makes a longer run of it.
"""

import datetime as dt
import os
import random
import re
from collections import Counter, defaultdict
from contextlib import suppress

import pytest
from django.db import transaction
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test
from rest_framework import serializers

from accounts.models import User
from dispatch.api import fields
from dispatch.api.endpoints import Post, by_path
from dispatch.api.views import validated
from dispatch.formats.validation import parse_document
from dispatch.rules.books import BOOKS
from dispatch.selectors import journal
from dispatch.services import clock, duties, staff
from dispatch.services.command import execute
from dispatch.services.errors import CommandError
from dispatch.services.railways import create_railway
from dispatch.simulation import rounds, signing, slips
from dispatch.simulation.proof import Trial
from dispatch.simulation.shift import MINUTE
from tests.support.railway import line, train

# These set a railway up rather than work it.
OFFICE = {"access", "course", "imports", "network", "plan_edits", "plans", "proposals", "settings", "staff"}
OFFICE |= {"stand_ins", "vehicles", "clock"}
COMMANDS = [
    post
    for posts in by_path().values()
    for post in posts
    if isinstance(post, Post) and getattr(post.service, "func", post.service).__module__.split(".")[-1] not in OFFICE
]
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


class OneWorksAll(Trial):
    """One person holds every post, so that a command is seldom stopped short of the rules."""

    def master(self, code):
        return self.user if code in self.live.duties else None

    def post(self, post):
        return self.user

    def acting_for(self, user):
        return user


class Machine(RuleBasedStateMachine):
    book, tried, accepted = "", Counter(), Counter()

    @initialize(seed=st.integers(0, 2**16), relaxed=st.booleans())
    def set_up(self, seed, relaxed):
        self.transaction = transaction.atomic()
        self.transaction.__enter__()
        spec = line(*TRAINS, double="CD", rulebook=self.book, discipline="relaxed" if relaxed else "strict")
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
        self.shift.user, self.dice, self.made = user, random.Random(f"{self.book}{seed}"), defaultdict(list)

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
        for _ in range(COMMANDS_A_STEP):
            self.attempt(min(COMMANDS, key=lambda post: self.tried[name(post)] + 2 * self.dice.random()))

    @invariant()
    def no_accident(self):
        assert self.shift.witness.judge.violations == []

    def attempt(self, post):
        self.tried[name(post)] += 1
        self.shift.look()
        subject = post.path.split("/")[0]
        parts = {part: self.part(subject, part) for part in re.findall(r":(\w+)>", post.path)}
        with suppress(CommandError, serializers.ValidationError):
            arguments = validated(post.body, self.body(post), {"railway": self.shift.railway})
            arguments = {key: value for key, value in arguments.items() if key not in post.when}
            user = self.other if self.dice.random() < 0.05 else self.shift.user
            value = self.shift.command(user, post.service, **parts, **arguments)
            self.accepted[name(post)] += 1
            if post.creates and hasattr(value, "pk"):
                self.made[subject].append(value.pk)

    def part(self, subject, part):
        live, railway = self.shift.live, self.shift.railway
        if part != "pk":
            return self.dice.choice({"seq": range(1, railway.seq + 1), "username": ["vakt"]}.get(part, "ABCD"))
        rows = {
            "clearances": lambda: railway.clearances.order_by("-id")[:3],
            "orders": lambda: railway.orders.order_by("-id")[:3],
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
        values = {key: self.value(key, field, way) for key, field in wanted}
        return {key: value for key, value in values.items() if value is not None} | dict(post.when)

    def value(self, key, field, way):
        dice, now = self.dice, self.shift.now
        if key in ("from", "to"):
            return way[key == "to"]
        if isinstance(field, fields.StationCode):
            return way[0]
        if isinstance(field, fields.TrainNumber):
            return dice.choice("123459")
        if isinstance(field, fields.Username):
            return dice.choice(["alla", "vakt"])
        if isinstance(field, serializers.DateTimeField):
            return (now + MINUTE * (dice.randint(0, 4) if key == "start" else dice.randint(5, 25))).isoformat()
        if isinstance(field, serializers.MultipleChoiceField | serializers.DateField | serializers.FileField):
            return None
        if isinstance(field, serializers.ChoiceField):
            return dice.choice(list(field.choices))
        if isinstance(field, serializers.BooleanField):
            return dice.random() < 0.7
        if isinstance(field, serializers.IntegerField | serializers.FloatField):
            return dice.choice([1, 2, 10, 30])
        if isinstance(field, serializers.CharField):
            return "1" if "track" in key else "x"
        if key == "train":
            hour = dice.choice(["09", "10"])
            return train(dice.choice("678"), f"{way[0]} {hour}:45, {way[1]} {hour}:52")
        return [{"kind": "passenger", "axles": 4, "weight": 20, "brake_weight": 18}] if key == "vehicles" else None


def name(post):
    return " ".join([post.path, *post.when.values()])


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
    assert len(machine.tried) > len(COMMANDS) * 0.8
    assert len(machine.accepted) > 12, machine.accepted
