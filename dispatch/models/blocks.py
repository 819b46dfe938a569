from django.contrib.postgres.fields import ArrayField
from django.db import models

from bilingual import Text
from dispatch.models.railways import Railway


class Block(models.Model):
    """Closes tracks to trains until someone lifts it. `kind` also names the rule that a refusal cites."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="blocks")
    kind = models.TextField()
    route = ArrayField(models.TextField())
    # [a, b, number] for each track that it closes.
    tracks = models.JSONField()
    label_sv = models.TextField()
    label_en = models.TextField()
    km = models.FloatField(null=True)
    placed_at = models.DateTimeField()
    lifted_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(name="standing_blocks", fields=["railway"], condition=models.Q(lifted_at=None))]

    @property
    def label(self) -> Text:
        return Text(self.label_sv, self.label_en)


class Restriction(models.Model):
    """Something on the line that every train over it must have an order about."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="restrictions")
    route = ArrayField(models.TextField())
    speed = models.IntegerField()
    cause = models.TextField()
    placed_at = models.DateTimeField()
    lifted_at = models.DateTimeField(null=True)
