from django.contrib.postgres.fields import ArrayField
from django.db import models

from accounts.models import User
from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.rules.vocabulary.kinds import PartyKind
from dispatch.rules.vocabulary.states import PartyState


class Party(models.Model):
    """A gang, or a B- or C-vehicle, on the line without a possession. See `dispatch.rules.parties`."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="parties")
    kind = word_field(PartyKind)
    state = word_field(PartyState, default=PartyState.ANNOUNCED)
    route = ArrayField(models.TextField())
    # The leader or driver, who need not have an account.
    name = models.TextField()
    leader = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    telephone = models.TextField(blank=True, default="")
    start = models.DateTimeField()
    end = models.DateTimeField()
    # The notice by which the stations that did not take the report hear of it.
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="+")
    told = models.JSONField(default=dict)
    told_at = models.DateTimeField(null=True)
    warned = ArrayField(models.TextField(), default=list)
    meet_train = models.TextField(blank=True, default="")
    meet_date = models.DateField(null=True)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(name="open_parties", fields=["railway"], condition=models.Q(ended_at=None))]
        constraints = [one_of(PartyState, "state", "known_party_state")]


class Keeper(models.Model):
    """What a keeper has been sent, and how much of it is signed for."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="keepers")
    username = models.TextField()
    # The latest notice, and the facts in it.
    order = models.ForeignKey(Order, models.PROTECT, related_name="+")
    sent = models.JSONField(default=dict)
    # How things stand while that notice is unsigned; see `dispatch.rules.keepers.Knowledge`.
    signed = models.JSONField(default=dict)
    unsigned = models.JSONField(default=dict)
    # The trains that the keeper has seen go by; see `dispatch.rules.keepers.Closing.sighting`.
    passed = ArrayField(models.TextField(), default=list)

    class Meta:
        constraints = [models.UniqueConstraint(name="one_row_a_keeper", fields=["railway", "username"])]
