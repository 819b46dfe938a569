"""Proposals for moved meets."""

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, collection, dated
from dispatch.api.fields import HIDDEN, Day, Instant, OfDay, Shape, StationCode, TrainNumber
from dispatch.models.proposals import Proposal
from dispatch.selectors.proposals import overtaken
from dispatch.services import proposals

MOST_PARTS = 100


class ProposedChange(Shape):
    date = Day()
    held = TrainNumber()
    advancing = TrainNumber()
    station = StationCode()


class AskProposal(OfDay):
    pinned = serializers.ListField(
        child=ProposedChange(),
        required=False,
        max_length=MOST_PARTS,
        style=HIDDEN,
        help_text="Changes to keep, as long as the rules allow them.",
    )
    rejected = serializers.ListField(
        child=ProposedChange(),
        required=False,
        max_length=MOST_PARTS,
        style=HIDDEN,
        help_text="Changes whose meets are to stay where they are.",
    )


class TrainSaving(Shape):
    train = serializers.CharField()
    date = serializers.DateField()
    saved = serializers.IntegerField(help_text="Minutes at the end of the run; negative if it loses.")


class TrainGain(TrainSaving):
    delay = serializers.IntegerField(help_text="Minutes late at the end of the run, with the changes.")


class LoopOffer(ProposedChange):
    open = serializers.BooleanField()
    saved = serializers.IntegerField(help_text="Minutes for all trains together, against changing nothing.")
    unlocks = serializers.BooleanField(help_text="Whether it frees trains that would lock each other in.")
    trains = TrainSaving(many=True)


class ProposalAnswer(Shape):
    id = serializers.IntegerField()
    date = serializers.DateField()
    state = serializers.ChoiceField(Proposal.STATES)
    made_at = Instant()
    overtaken = serializers.SerializerMethodField(help_text="By events, so that it cannot be accepted.")
    meet_changes = ProposedChange(many=True, help_text="Bodies for meet-changes/, in the order in which to send them.")
    trains = TrainGain(many=True)
    loops = LoopOffer(
        many=True, help_text="Unstaffed loops worth opening, best first. Each is a body for meet-changes/."
    )
    pinned = ProposedChange(many=True)
    rejected = ProposedChange(many=True)

    def get_overtaken(self, proposal: Proposal) -> bool:
        return overtaken(self.context["reader"].live, proposal)


ENDPOINTS: list[Endpoint] = [
    *collection(
        "proposals",
        lambda reader, date=None: dated(reader.railway.proposals, date),
        ProposalAnswer,
        OfDay,
    ),
    Post(
        "proposals/", proposals.ask, Text("Föreslå möten", "Propose meets"), ProposalAnswer, AskProposal, creates=True
    ),
    Post(
        "proposals/<int:pk>/accept/",
        proposals.accept,
        Text("Utfärda förslaget", "Issue the proposal"),
        ProposalAnswer,
        previewed=True,
    ),
    Post(
        "proposals/<int:pk>/dismiss/",
        proposals.dismiss,
        Text("Avfärda förslaget", "Dismiss the proposal"),
        ProposalAnswer,
    ),
]
