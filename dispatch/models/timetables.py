from django.contrib.postgres.fields import ArrayField
from django.db import models

from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.planning.day_types import types_of
from dispatch.planning.days import Types
from dispatch.planning.runs import RunKey
from dispatch.rules.facts import HOLDING, Stance


class Plan(models.Model):
    """The timetables for a period. Without dates it always applies."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="plans")
    name = models.TextField()
    valid_from = models.DateField(null=True)
    valid_to = models.DateField(null=True)
    published_at = models.DateTimeField(null=True)
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="+")
    standing_possessions = models.JSONField(default=list)
    # These too are as in the railway document.
    day_types = models.JSONField(default=list)
    footnotes = models.JSONField(default=dict)

    @property
    def types(self) -> Types:
        return types_of(self.day_types)


class Timetable(models.Model):
    """One version of one train's timetable, from a plan or an S4.

    Once published its `train` never changes: a change ends this version and starts another.
    """

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="timetables")
    plan = models.ForeignKey(Plan, models.CASCADE, null=True, related_name="timetables")
    # Its S4, or the order that changed it or put it into a day already planned.
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="timetables")
    number = models.TextField()
    # As in the railway document.
    train = models.JSONField()
    valid_from = models.DateField(null=True)
    valid_to = models.DateField(null=True)


class RunRecord(models.Model):
    """What has happened to a run. Made when the run is first acted on, and pins the timetable that it then had."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="run_records")
    date = models.DateField()
    train = models.TextField()
    timetable = models.ForeignKey(Timetable, models.PROTECT, related_name="run_records")
    # The S4 or S5 by which it runs.
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="runs_ordered")
    # These count the run's stops from 0.
    position = models.IntegerField(default=0)
    cancelled_from = models.IntegerField(null=True)
    # The same once the S5 is signed; until then its meets stand.
    ends_at = models.IntegerField(null=True)
    cancellation = models.ForeignKey(Order, models.PROTECT, null=True, related_name="runs_cancelled")
    delay_minutes = models.IntegerField(default=0)
    delay_from = models.IntegerField(default=0)
    banker = models.BooleanField(default=False)
    # It has a passed formation check and a recorded brake test.
    made_ready = models.BooleanField(default=False)
    # Where it is, apart from its timetable. On the line its clearance says that, and `station` is empty.
    stance = word_field(Stance, default=Stance.UNBEGUN)
    station = models.TextField(blank=True, default="")
    # The way by which it came there, which gives its direction.
    came_by = ArrayField(models.TextField(), default=list)

    class Meta:
        indexes = [
            models.Index(
                name="standing_trains", fields=["railway"], condition=models.Q(stance__in=[*map(str, HOLDING)])
            )
        ]
        constraints = [
            models.UniqueConstraint(name="one_run_a_number_and_date", fields=["railway", "date", "train"]),
            one_of(Stance, "stance", "known_run_stance"),
        ]

    @property
    def key(self) -> RunKey:
        return RunKey(self.train, self.date)


class Delay(models.Model):
    railway = models.ForeignKey(Railway, models.CASCADE, related_name="delays")
    train = models.TextField()
    date = models.DateField()
    station = models.TextField()
    minutes = models.IntegerField()
    cause = models.TextField(blank=True, default="")
    reported_at = models.DateTimeField()
