from django.contrib.postgres.fields import ArrayField
from django.db import models

from accounts.models import User
from bilingual import Text
from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.models.words import word_field
from dispatch.planning.network import Network
from dispatch.planning.runs import RunKey
from dispatch.rules import facts, restrictions
from dispatch.rules.vocabulary.kinds import BlockKind, RestrictionKind
from dispatch.rules.vocabulary.states import OrderState, SingleLineState


class Block(models.Model):
    """Closes tracks to trains until someone lifts it. `kind` also names the rule that a refusal cites."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="blocks")
    kind = word_field(BlockKind)
    route = ArrayField(models.TextField())
    # [a, b, number] for each track that it closes.
    tracks = models.JSONField()
    label_sv = models.TextField()
    label_en = models.TextField()
    km = models.FloatField(null=True)
    # The train that is itself the obstruction, or has left it behind.
    train = models.TextField(blank=True, default="")
    date = models.DateField(null=True)
    # See `dispatch.rules.facts.Block`.
    excepts = ArrayField(models.BigIntegerField(), default=list)
    placed_at = models.DateTimeField()
    lifted_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(name="standing_blocks", fields=["railway"], condition=models.Q(lifted_at=None))]

    @property
    def label(self) -> Text:
        return Text(self.label_sv, self.label_en)

    @property
    def run(self) -> RunKey | None:
        return RunKey(self.train, self.date) if self.date else None


class Restriction(models.Model):
    """Something on the line that every train over it must have an order about."""

    KINDS = RestrictionKind.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="restrictions")
    kind = word_field(RestrictionKind, default=RestrictionKind.SPEED)
    route = ArrayField(models.TextField())
    one_track = models.BooleanField(default=False)
    # Inside a station, which is then all of `route`, the track or points concerned.
    track = models.TextField(blank=True, default="")
    speed = models.IntegerField(null=True)
    cause = models.TextField()
    km_from = models.FloatField(null=True)
    km_to = models.FloatField(null=True)
    # As planned. The end is only expected: the restriction stands until it is lifted.
    start = models.DateTimeField(null=True)
    end = models.DateTimeField(null=True)
    crossing = models.TextField(blank=True, default="")
    guard = models.TextField(blank=True, default="")
    placed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    placed_at = models.DateTimeField()
    # When it was taken into the line description.
    described_at = models.DateTimeField(null=True)
    lifted_at = models.DateTimeField(null=True)

    @property
    def terms(self) -> restrictions.Restriction:
        return restrictions.Restriction(
            id=self.pk,
            route=tuple(self.route),
            placed_at=self.placed_at,
            kind=self.kind,
            one_track=self.one_track,
            track=self.track,
            speed=self.speed,
            cause=self.cause,
            km=tuple(km for km in (self.km_from, self.km_to) if km is not None),
            start=self.start,
            end=self.end,
            crossing=self.crossing,
            guard=self.guard,
            described_at=self.described_at,
            placed_by=self.placed_by.username if self.placed_by and self.end else "",
        )

    def title(self, network: Network) -> Text:
        return self.terms.title(network)


class SingleLine(models.Model):
    """Double track worked as single: the track that leads along `route` is closed, and every train takes the other.

    It stands for as long as its S7 does, which is until the order that ends it is signed.
    """

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="single_lines")
    route = ArrayField(models.TextField())
    cause = models.TextField()
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="+")
    placed_at = models.DateTimeField()
    # For one that is ordered ahead: when it is to begin. It is `waiting` until it has.
    start = models.DateTimeField(null=True)
    waiting = models.BooleanField(default=False)
    meets_bind = models.BooleanField(default=False)
    # When its end was ordered.
    ended_at = models.DateTimeField(null=True)

    @property
    def state(self) -> SingleLineState:
        if self.order and self.order.state == OrderState.WITHDRAWN:
            return SingleLineState.ENDED
        if self.ended_at:
            return SingleLineState.ENDING
        return SingleLineState.ORDERED if self.waiting else SingleLineState.STANDING

    def title(self, network: Network) -> Text:
        return facts.SingleLine(self.pk, tuple(self.route), frozenset()).title(network)
