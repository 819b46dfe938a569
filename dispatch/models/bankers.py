from django.contrib.postgres.fields import ArrayField
from django.db import models

from dispatch.models.blocks import Block
from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.planning.runs import RunKey
from dispatch.rules.vocabulary.states import BankerState


class Banker(models.Model):
    """A locomotive that pushes a run from its stop `start` towards its stop `end`, and may come back alone."""

    STATES = BankerState.words()
    OPEN = (BankerState.ORDERED, BankerState.OUT)

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="bankers")
    train = models.TextField()
    date = models.DateField()
    start = models.IntegerField()
    end = models.IntegerField()
    route = ArrayField(models.TextField())
    # Where it leaves the train, if that is on the line.
    km = models.FloatField(null=True)
    returns = models.BooleanField()
    state = word_field(BankerState, default=BankerState.ORDERED)
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="+")
    # Keeps the line behind the train until the banker is back.
    block = models.ForeignKey(Block, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [one_of(BankerState, "state", "known_banker_state")]

    @property
    def run(self) -> RunKey:
        return RunKey(self.train, self.date)
