import datetime as dt

from django.contrib.postgres.fields import ArrayField
from django.db import models

from dispatch.models.blocks import Block
from dispatch.models.keys import Key
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.rules.vocabulary.kinds import ShuntingKind, StationWorkKind
from dispatch.rules.vocabulary.states import ShuntingState, StationWorkState


class StationWork(models.Model):
    """See `dispatch.rules.stations.Work`. It is `requested` while it waits for the dispatcher's consent."""

    STATES = StationWorkState.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="station_works")
    kind = word_field(StationWorkKind)
    state = word_field(StationWorkState)
    station = models.TextField()
    track = models.TextField(blank=True, default="")
    purpose = models.TextField(blank=True, default="")
    placed_at = models.DateTimeField()
    until = models.DateTimeField(null=True)
    # Planned work begins and ends with its possession.
    possession = models.OneToOneField(Possession, models.PROTECT, null=True, related_name="station_work")
    ended_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(name="open_station_works", fields=["railway"], condition=models.Q(ended_at=None))]
        constraints = [one_of(StationWorkState, "state", "known_station_work_state")]

    @property
    def lasts(self) -> dt.timedelta | None:
        return self.until - self.placed_at if self.until else None


class TrackChange(models.Model):
    """The track that a run takes at one of its stops, in place of the booked one."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="track_changes")
    date = models.DateField()
    train = models.TextField()
    stop = models.IntegerField()
    station = models.TextField()
    track = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(name="one_track_a_stop", fields=["railway", "date", "train", "stop"])]


class Shunting(models.Model):
    """A shunting movement out from a station: beyond its limit, or along a spur. Its block keeps the trains out."""

    STATES = ShuntingState.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="shuntings")
    kind = word_field(ShuntingKind)
    state = word_field(ShuntingState, default=ShuntingState.OUT)
    # From the station outwards.
    route = ArrayField(models.TextField())
    leader = models.TextField()
    key = models.ForeignKey(Key, models.SET_NULL, null=True, related_name="shuntings")
    block = models.OneToOneField(Block, models.PROTECT, related_name="+")
    started_at = models.DateTimeField()
    until = models.DateTimeField()
    wagons_left = models.TextField(blank=True, default="")
    ended_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(name="open_shuntings", fields=["railway"], condition=models.Q(ended_at=None))]
        constraints = [one_of(ShuntingState, "state", "known_shunting_state")]


class Inspection(models.Model):
    """Of a station, which is then all of `route`, or of a piece of line."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="inspections")
    date = models.DateField()
    route = ArrayField(models.TextField())
    made_at = models.DateTimeField()
    made_by = models.TextField()
    remarks = models.TextField(blank=True, default="")

    class Meta:
        indexes = [models.Index(name="inspections_of_a_day", fields=["railway", "date"])]
