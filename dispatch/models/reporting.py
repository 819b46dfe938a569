from django.contrib.postgres.fields import ArrayField
from django.db import models

from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.planning.runs import RunKey
from dispatch.rules.vocabulary.states import ClearanceState

OPEN = (ClearanceState.REQUESTED, ClearanceState.GRANTED, ClearanceState.OUT)


class Clearance(models.Model):
    """One train's way from one staffed station to the next: asked for, granted, out and in."""

    STATES = ClearanceState.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="clearances")
    train = models.TextField()
    date = models.DateField()
    # The run's stops, counted from 0, since a run may pass a station twice. The same for one found off its timetable.
    start = models.IntegerField()
    end = models.IntegerField()
    route = ArrayField(models.TextField())
    # [a, b, number] for each track that it takes.
    tracks = models.JSONField(default=list)
    state = word_field(ClearanceState, default=ClearanceState.REQUESTED)
    # A conditional grant names the opposing train, and is `waiting` until it takes effect.
    after = models.TextField(blank=True, default="")
    after_clearance = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    waiting = models.BooleanField(default=False)
    # See `dispatch.rules.facts.Movement`.
    enters_first = models.TextField(blank=True, default="")
    reason = models.TextField(blank=True, default="")
    requested_at = models.DateTimeField(null=True)
    granted_at = models.DateTimeField(null=True)
    out_at = models.DateTimeField(null=True)
    in_at = models.DateTimeField(null=True)
    # The journal entries that a correction would strike through.
    out_seq = models.BigIntegerField(null=True)
    in_seq = models.BigIntegerField(null=True)
    # What the crew has been told by telephone on the way, as the keys of an alarm's causes.
    warned = ArrayField(models.TextField(), default=list)

    class Meta:
        indexes = [
            models.Index(name="open_clearances", fields=["railway"], condition=models.Q(state__in=OPEN)),
            models.Index(name="clearances_of_a_run", fields=["railway", "date", "train"]),
        ]
        constraints = [
            models.CheckConstraint(
                name="in_only_after_out",
                condition=~models.Q(state__in=[ClearanceState.OUT, ClearanceState.IN], out_at=None),
            ),
            one_of(ClearanceState, "state", "known_clearance_state"),
        ]

    @property
    def run(self) -> RunKey:
        return RunKey(self.train, self.date)

    @property
    def from_station(self) -> str:
        return str(self.route[0])

    @property
    def to_station(self) -> str:
        return str(self.route[-1])


class Hold(models.Model):
    """The database's own guard: a section track has one holder. A following train rides on its leader's hold."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="holds")
    a = models.TextField()
    b = models.TextField()
    track = models.SmallIntegerField()
    clearance = models.ForeignKey(Clearance, models.CASCADE, related_name="holds")

    class Meta:
        constraints = [models.UniqueConstraint(name="one_holder_a_track", fields=["railway", "a", "b", "track"])]
