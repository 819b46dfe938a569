from django.contrib.postgres.fields import ArrayField
from django.db import models

from accounts.models import User
from dispatch.models.blocks import Block
from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.planning.runs import RunKey

OPEN = ("requested", "granted", "started", "clear")


class Possession(models.Model):
    STATES = (*OPEN, "ended", "refused", "withdrawn")

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="possessions")
    kind = models.TextField()
    route = ArrayField(models.TextField())
    # On double track, only the track that leads along `route`.
    one_track = models.BooleanField(default=False)
    start = models.DateTimeField()
    end = models.DateTimeField()
    purpose = models.TextField(blank=True, default="")
    state = models.TextField(default="requested")
    requester = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    supervisor = models.ForeignKey(User, models.PROTECT, related_name="possessions")
    head_supervisor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    behind_train = models.TextField(blank=True, default="")
    behind_date = models.DateField(null=True)
    waiver = models.TextField(blank=True, default="")
    reason = models.TextField(blank=True, default="")
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="possessions")
    block = models.OneToOneField(Block, models.PROTECT, null=True, related_name="possession")
    started_at = models.DateTimeField(null=True)
    clear_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(name="open_possessions", fields=["railway"], condition=models.Q(state__in=OPEN))]
        constraints = [
            models.CheckConstraint(name="possession_ends_after_start", condition=models.Q(end__gt=models.F("start"))),
            models.CheckConstraint(
                name="started_possession_blocks", condition=~models.Q(state__in=["started", "clear"], block=None)
            ),
        ]

    @property
    def behind(self) -> RunKey | None:
        return RunKey(self.behind_train, self.behind_date) if self.behind_date else None

    @property
    def reporter(self) -> User:
        """Who reports it clear."""
        return self.head_supervisor or self.supervisor
