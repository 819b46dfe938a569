import datetime as dt

from django.db import models
from django.utils import timezone

from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.rules.vocabulary.states import ProposalState

# A proposal that is still not ready has been lost with its queue or its worker.
GIVEN_UP = dt.timedelta(minutes=2)


class Proposal(models.Model):
    """Advice on which meets to move. It is no part of the railway's state, and is not journalled until accepted."""

    STATES = ProposalState.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="proposals")
    date = models.DateField()
    stage = word_field(ProposalState, default=ProposalState.WORKING)
    created_at = models.DateTimeField(default=timezone.now)
    # These three are lists of bodies for meet-changes/.
    pinned = models.JSONField(default=list)
    rejected = models.JSONField(default=list)
    meet_changes = models.JSONField(default=list)
    # For each change: its `kind`, its `old_station` and the `time` at the new place.
    details = models.JSONField(default=list)
    # For each run that it affects: `train`, `date`, `saved` and `delay` in minutes, and its `calls`.
    trains = models.JSONField(default=list)
    # Unstaffed loops worth opening: a body for meet-changes/, with `saved`, `unlocks` and `trains`.
    loops = models.JSONField(default=list)
    # The railway's time, and a digest of what it rests on, when it was worked out.
    made_at = models.DateTimeField()
    basis = models.TextField(blank=True, default="")

    class Meta:
        constraints = [one_of(ProposalState, "stage", "known_proposal_stage")]

    @property
    def state(self) -> ProposalState:
        return (
            ProposalState.FAILED
            if self.stage == ProposalState.WORKING and timezone.now() - self.created_at > GIVEN_UP
            else self.stage
        )
