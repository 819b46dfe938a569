from django.db import models

from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway


class Key(models.Model):
    """A numbered key to points or a derailer. Who has had it stands in the journal."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="keys")
    number = models.TextField()
    opens = models.TextField(blank=True, default="")
    # Where it hangs, or was last given out.
    station = models.TextField()
    # These are set only while it is out.
    holder = models.TextField(blank=True, default="")
    issued_at = models.DateTimeField(null=True)
    possession = models.ForeignKey(Possession, models.PROTECT, null=True, related_name="keys")
    # The run that carries it, and which of its stops it is to be handed in at.
    train = models.TextField(blank=True, default="")
    date = models.DateField(null=True)
    back_at = models.IntegerField(default=0)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(name="one_key_a_number", fields=["railway", "number"])]
