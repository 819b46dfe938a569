from django.contrib.postgres.fields import ArrayField
from django.db import models

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.reporting import Clearance
from dispatch.models.words import word_field
from dispatch.rules.vocabulary.kinds import AlarmKind


class Deadline(models.Model):
    """An alarm that has been raised. It ends only with its cause."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="deadlines")
    kind = word_field(AlarmKind)
    # What it watches, such as "possession:7".
    subject = models.TextField()
    due_at = models.DateTimeField()
    # The moment that the screens count down to.
    target_at = models.DateTimeField()
    text_sv = models.TextField()
    text_en = models.TextField()
    # Who hears it besides the dispatcher: station codes and usernames.
    stations = ArrayField(models.TextField(), default=list)
    people = ArrayField(models.TextField(), default=list)
    possession = models.ForeignKey(Possession, models.CASCADE, null=True, related_name="+")
    order = models.ForeignKey(Order, models.CASCADE, null=True, related_name="+")
    clearance = models.ForeignKey(Clearance, models.CASCADE, null=True, related_name="+")
    raised_at = models.DateTimeField(null=True)
    # Acknowledging silences it for that person only.
    acknowledged_by = ArrayField(models.TextField(), default=list)
    # A key for each danger that it tells of.
    causes = ArrayField(models.TextField(), default=list)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                name="one_open_deadline", fields=["railway", "subject", "kind"], condition=models.Q(ended_at=None)
            )
        ]

    @property
    def text(self) -> Text:
        return Text(self.text_sv, self.text_en)
