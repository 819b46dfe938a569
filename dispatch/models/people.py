from django.contrib.postgres.fields import ArrayField
from django.db import models

from accounts.models import User
from bilingual import Text
from dispatch.models.railways import Railway
from dispatch.models.words import word_field
from dispatch.rules.vocabulary.kinds import CrewPost

ROLES = {
    "dispatcher": Text("Tågledare", "Dispatcher"),
    "station_master": Text("⟨Tågklarerare⟩", "Station master"),
    "supervisor": Text("⟨Tillsyningsman⟩", "Supervisor"),
    "crew": Text("Tågpersonal", "Crew"),
    "keeper": Text("Vägvakt", "Keeper"),
    "viewer": Text("Åskådare", "Viewer"),
}


class Membership(models.Model):
    railway = models.ForeignKey(Railway, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    roles = ArrayField(models.TextField())

    class Meta:
        constraints = [models.UniqueConstraint(name="one_membership", fields=["railway", "user"])]


class Duty(models.Model):
    """Who answers for a station."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="duties")
    station = models.TextField()
    user = models.ForeignKey(User, models.PROTECT, related_name="duties")
    # Who answers for it on the telephone, and on which number. `user` then enters its steps.
    by_telephone = models.TextField(blank=True, default="")
    telephone = models.TextField(blank=True, default="")
    started_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True)
    # Real time at which a terminal of this person was last connected.
    seen_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                name="one_person_on_duty", fields=["railway", "station"], condition=models.Q(ended_at=None)
            )
        ]

    @property
    def name(self) -> str:
        return self.by_telephone or self.user.name


class DeskDuty(models.Model):
    """Who leads the traffic. Any dispatcher may act, but one at a time answers for the day."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="desk_duties")
    user = models.ForeignKey(User, models.PROTECT, related_name="desk_duties")
    started_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                name="one_dispatcher_on_duty", fields=["railway"], condition=models.Q(ended_at=None)
            )
        ]


class CrewDuty(models.Model):
    """Someone who works a run, and so signs its orders and can be rung."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="crew_duties")
    train = models.TextField()
    date = models.DateField()
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="crew_duties")
    # Of someone who has no account, and is reached by telephone.
    given_name = models.TextField(blank=True, default="")
    telephone = models.TextField(blank=True, default="")
    post = word_field(CrewPost, default=CrewPost.ANY, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(name="once_on_a_crew", fields=["railway", "date", "train", "user"])]

    @property
    def name(self) -> str:
        return self.user.name if self.user else self.given_name

    @property
    def username(self) -> str:
        return self.user.username if self.user else ""
