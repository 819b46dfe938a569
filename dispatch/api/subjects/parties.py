"""People along the line: gangs, small vehicles and keepers."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection, found
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Choice,
    Day,
    Flag,
    Instant,
    Line,
    OrNull,
    Routed,
    Shape,
    Stretch,
    TrainNumber,
    Whole,
    Worded,
    words,
)
from dispatch.api.subjects.orders import OrderAnswer
from dispatch.models.parties import Party
from dispatch.rules import keepers as keeper_rules
from dispatch.rules import news
from dispatch.rules.lineside import PARTY_KINDS
from dispatch.rules.parties import digest
from dispatch.rules.vocabulary.kinds import PartyKind
from dispatch.rules.vocabulary.states import PartyState
from dispatch.selectors import ground
from dispatch.services import keepers, parties


class RenewParty(Shape):
    minutes = Whole("Minuter från nu", "Minutes from now", 1, 24 * 60)


class AnnounceParty(Stretch):
    kind = Choice("Slag", "Kind", PARTY_KINDS)
    minutes = Whole("Minuter från nu", "Minutes from now", 1, 24 * 60)
    name = Line(
        "Förare eller ledare",
        "Driver or leader",
        required=False,
        help_text=words("När anmälan tas emot per telefon.", "When the announcement is taken by telephone."),
    )
    telephone = Line("Telefon", "Telephone", required=False, max_length=40)


class TellParty(Shape):
    seen = Line(required=False, style=HIDDEN, help_text="The `digest` of what was read out. Refused if it has changed.")


class WarnParty(Shape):
    train = TrainNumber("Om extratåg nummer", "Of extra train number", required=False)
    single_line = Flag("Om att enkelspårsdrift börjar eller slutar", "Of single-line working beginning or ending")


class MeetParty(Shape):
    train = TrainNumber()
    date = Day(style=RARE)


class ReportPassed(Shape):
    crossing = Line("Vägkorsning", "Crossing")
    train = TrainNumber()
    date = Day(style=RARE)


class PartyAnswer(Routed):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(PartyKind.words())
    state = serializers.ChoiceField(PartyState.words())
    name = serializers.CharField()
    telephone = serializers.CharField()
    start = Instant()
    end = Instant()
    order = serializers.IntegerField(source="order_id", allow_null=True, help_text="The notice to the stations.")
    told = serializers.SerializerMethodField()
    told_at = Instant(allow_null=True)
    meets = OrNull(source="meet_train", help_text="The train that waits for it at `to`.")
    ended_at = Instant(allow_null=True)

    @extend_schema_field(serializers.ListField(child=serializers.CharField()))
    def get_told(self, row: Party) -> list[str]:
        return [str(fact.text) for fact in news.restored(row.told).values()]


class BriefingAnswer(Shape):
    untold = serializers.ListField(child=Worded())
    digest = serializers.CharField()


class ClosingAnswer(Shape):
    crossing = serializers.CharField(source="crossing.name")
    train = serializers.CharField(source="passage.run.number")
    date = serializers.DateField(source="passage.run.key.date")
    passes_at = Instant()
    close_at = Instant(help_text="When to close the crossing, or hold the bridge for the train.")
    rule = Worded(source="figure.rule")
    out = serializers.BooleanField(help_text="It has left the last staffed station before the crossing.")
    passed = serializers.BooleanField(help_text="The keeper has reported that it has gone by.")


def briefing(reader: Reader, pk: int) -> dict[str, Any]:
    row = found(reader.railway.parties.filter(pk=pk).first())
    untold = [] if row.ended_at else ground.briefing(reader.live, row).untold
    return {"untold": untold, "digest": digest(untold)}


def closings(reader: Reader, username: str) -> list[keeper_rules.Closing]:
    found(keeper_rules.posts(reader.live.network).get(username))
    return ground.closings(reader.live, username)


ENDPOINTS: list[Endpoint] = [
    *collection("parties", lambda reader: reader.railway.parties.all(), PartyAnswer),
    Get("parties/<int:pk>/briefing/", briefing, "What a party has yet to be told", BriefingAnswer),
    Post(
        "parties/",
        parties.announce,
        Text("Anmäl arbetslag eller småfordon", "Announce a gang or small vehicle"),
        PartyAnswer,
        AnnounceParty,
        creates=True,
    ),
    Post("parties/<int:pk>/tell/", parties.tell, Text("Underrättad", "Told"), PartyAnswer, TellParty),
    Post("parties/<int:pk>/renew/", parties.renew, Text("Anmäl på nytt", "Announce again"), PartyAnswer, RenewParty),
    Post(
        "parties/<int:pk>/warn/",
        parties.warn,
        Text("Föraren är förvarnad", "The driver has been warned"),
        PartyAnswer,
        WarnParty,
    ),
    Post(
        "parties/<int:pk>/meet/",
        parties.arrange_meet,
        Text("Ordna möte med tåg", "Arrange a meet with a train"),
        PartyAnswer,
        MeetParty,
        previewed=True,
    ),
    Post("parties/<int:pk>/end/", parties.end, Text("Inne eller undan", "In or off the track"), PartyAnswer),
    Get("keepers/<str:username>/trains/", closings, "A keeper's next trains", ClosingAnswer, many=True),
    Post(
        "keepers/<str:username>/passed/",
        keepers.report_passed,
        Text("Tåget har passerat", "The train has passed"),
        ClosingAnswer,
        ReportPassed,
    ),
    Post(
        "keepers/<str:username>/notice/",
        keepers.fetch_notice,
        Text("Hämta underrättelse", "Fetch the notice"),
        OrderAnswer,
    ),
]
