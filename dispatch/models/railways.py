import datetime as dt
import uuid
from zoneinfo import ZoneInfo

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils import timezone

from bilingual import Text
from dispatch.rules.books import BOOKS, RuleBook
from dispatch.rules.own_rules import OwnRules

DISCIPLINES = {
    "strict": Text("Sträng tillämpning", "Strict discipline"),
    "relaxed": Text("Mild tillämpning", "Relaxed discipline"),
}
CLOCKS = {"wall": Text("Vanlig tid", "The wall clock"), "own": Text("Egen klocka", "Its own clock")}
GAUGES = {"standard": Text("Normalspår", "Standard gauge"), "narrow": Text("Smalspår", "Narrow gauge")}
ORDER_LANGUAGES = {"sv": Text("Svenska", "Swedish"), "en": Text("Engelska", "English")}
CROSSINGS = {
    "keeper": Text("Bevakad av vägvakt", "Guarded by a keeper"),
    "automatic": Text("Automatisk", "Automatic"),
    "open": Text("Obevakad", "Unguarded"),
    "bridge": Text("Rörlig bro", "Movable bridge"),
}


class Railway(models.Model):
    """Its row is the lock that every command takes."""

    slug = models.TextField(unique=True)
    # They still lead to it.
    former_slugs = ArrayField(models.TextField(), default=list)
    # It is in no list, takes no commands and raises no alarms.
    archived = models.BooleanField(default=False)
    name = models.TextField()
    time_zone = models.TextField(default="Europe/Stockholm")
    # Orders are written once, in this language.
    language = models.TextField(default="sv")
    rulebook = models.TextField(default="sao-1968")
    discipline = models.TextField(default="strict")
    gauge = models.TextField(blank=True, default="")
    figures = models.JSONField(default=dict)
    # See `dispatch.rules.own_rules.OwnRules`.
    own_rules = models.JSONField(default=dict)
    formation_required = models.BooleanField(default=False)

    clock = models.TextField(default="wall")
    # An own clock showed `clock_time` at the real instant `clock_set_at`, and has run at `clock_rate` since.
    clock_time = models.DateTimeField(default=timezone.now)
    clock_set_at = models.DateTimeField(default=timezone.now)
    clock_rate = models.FloatField(default=1)

    # The journal's last entry.
    seq = models.BigIntegerField(default=0)
    head = models.TextField(blank=True, default="")
    # New whenever the network or the traffic changes. Random, so that a rolled-back change never shares one.
    network_revision = models.UUIDField(default=uuid.uuid4)
    traffic_revision = models.UUIDField(default=uuid.uuid4)
    # The last day for which standing orders and notices have gone out.
    prepared_date = models.DateField(null=True)
    # When a person first did something on the day that the clock shows. Trains due before that raise no alarm.
    day_began_at = models.DateTimeField(null=True)
    # The latest day that has been closed.
    closed_date = models.DateField(null=True)
    # When the passing of time next calls for a look at the orders and alarms. Null for at the next sweep.
    review_at = models.DateTimeField(null=True)
    # The keys of the forbidden pairs of claims that stood after the last command, so that the gate can tell a new one.
    clashes = ArrayField(models.TextField(), default=list)

    class Meta:
        constraints = [models.CheckConstraint(name="clock_runs_forward", condition=models.Q(clock_rate__gte=0))]

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def book(self) -> RuleBook:
        book = BOOKS[self.rulebook].stricter(self.figures)
        return book.with_own(OwnRules.of(self.own_rules, self.language)) if self.own_rules else book

    @property
    def rate(self) -> float:
        return self.clock_rate if self.clock == "own" else 1

    def time_at(self, real: dt.datetime) -> dt.datetime:
        if self.clock != "own":
            return real
        return self.clock_time + max(real - self.clock_set_at, dt.timedelta()) * self.clock_rate

    def now(self) -> dt.datetime:
        return self.time_at(timezone.now())

    def today(self) -> dt.date:
        return self.now().astimezone(self.zone).date()


class Station(models.Model):
    railway = models.ForeignKey(Railway, models.CASCADE, related_name="stations")
    code = models.TextField()
    name = models.TextField()
    km = models.FloatField(null=True)
    tracks = ArrayField(models.TextField(), default=list)
    track_lengths = models.JSONField(default=dict)
    # As the plan has it, and as it is just now.
    normally_staffed = models.BooleanField(default=True)
    staffed = models.BooleanField(default=True)
    order_giving = models.BooleanField(default=False)
    may_be_unstaffed = models.BooleanField(default=True)
    # While it is unstaffed, crews report there to the dispatcher.
    crew_reports = models.BooleanField(default=False)
    halt = models.BooleanField(default=False)
    staffed_hours = models.JSONField(default=list)
    telephone = models.TextField(blank=True, default="")
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    position = models.IntegerField(default=0)

    class Meta:
        ordering = ["position", "id"]
        constraints = [models.UniqueConstraint(name="one_station_a_code", fields=["railway", "code"])]


class Section(models.Model):
    railway = models.ForeignKey(Railway, models.CASCADE, related_name="sections")
    from_station = models.TextField()
    to_station = models.TextField()
    tracks = models.SmallIntegerField(default=1)
    length = models.FloatField(null=True)
    speed = models.IntegerField(null=True)
    gradient = models.FloatField(null=True)
    electrified = models.BooleanField(default=False)
    spur = models.BooleanField(default=False)
    crossings = models.JSONField(default=list)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(name="one_section_a_pair", fields=["railway", "from_station", "to_station"]),
            models.CheckConstraint(name="single_or_double_track", condition=models.Q(tracks__in=[1, 2])),
        ]


class FormerLine(models.Model):
    """The stations and sections as they were before a change, so that the days before it stay as they were."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="former_lines")
    first_date = models.DateField()
    last_date = models.DateField()
    # As in the railway document.
    network = models.JSONField()
    # The runs, as "date/number", whose records count stops that the line no longer has in that order.
    rerouted = ArrayField(models.TextField(), default=list)


class Pulse(models.Model):
    """The last sign of life from a part of the installation: `server` (any process), `sweep` or `failed sweep`."""

    name = models.TextField(primary_key=True)
    at = models.DateTimeField()
