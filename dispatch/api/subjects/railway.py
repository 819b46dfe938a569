"""The railway itself, its clock, and everything live."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader
from dispatch.api.fields import Instant, Number, OrNull, Shape, Worded, words
from dispatch.api.subjects.journal import AlarmAnswer
from dispatch.api.subjects.line import ObstructionAnswer, RestrictionAnswer
from dispatch.api.subjects.orders import ReceiptAnswer
from dispatch.api.subjects.possessions import PossessionAnswer
from dispatch.api.subjects.reporting import ClearanceAnswer
from dispatch.models.railways import Railway
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import LineState
from dispatch.selectors import line_state, watch
from dispatch.services import clock


class ClockAnswer(Shape):
    clock = serializers.ChoiceField(["wall", "own"])
    time = serializers.SerializerMethodField()
    rate = serializers.FloatField()

    @extend_schema_field(serializers.DateTimeField)
    def get_time(self, railway: Railway) -> str:
        return railway.now().astimezone(railway.zone).isoformat()


class RailwayAnswer(ClockAnswer):
    slug = serializers.CharField()
    name = serializers.CharField()
    time_zone = serializers.CharField()
    language = serializers.CharField()
    rulebook = serializers.CharField()
    discipline = serializers.CharField()
    seq = serializers.IntegerField()
    archived = serializers.BooleanField()


class SetClock(Shape):
    time = Instant("Tid", "Time", required=False, help_text=words("Tomt: oförändrad.", "Left out: unchanged."))
    rate = Number(
        "Hastighet",
        "Rate",
        0,
        3600,
        required=False,
        help_text=words("0 stoppar klockan, 6 är en snabbklocka.", "0 stops it, 6 is a fast clock."),
    )


class StationState(Shape):
    code = serializers.CharField()
    name = serializers.CharField()
    staffed = serializers.BooleanField()
    on_duty = OrNull()
    in_contact = serializers.BooleanField()
    crew_worked = serializers.BooleanField(help_text="It is unstaffed, and crews report there to the dispatcher.")
    by_telephone = OrNull(help_text="Who answers for it, while `on_duty` enters its steps.")


class TrackState(Shape):
    from_station = serializers.CharField()
    to_station = serializers.CharField()
    state = serializers.ChoiceField(LineState.words())
    by = Worded()


class StateAnswer(Shape):
    seq = serializers.IntegerField()
    time = Instant()
    rate = serializers.FloatField()
    watch = serializers.BooleanField(help_text="Whether the deadline watch runs.")
    stations = StationState(many=True)
    sections = TrackState(many=True, help_text="Double track has one item for each direction.")
    clearances = ClearanceAnswer(many=True)
    possessions = PossessionAnswer(many=True)
    obstructions = ObstructionAnswer(many=True)
    restrictions = RestrictionAnswer(many=True)
    receipts = ReceiptAnswer(many=True, help_text="Those not yet signed.")
    alarms = AlarmAnswer(many=True)


def state(reader: Reader) -> dict[str, Any]:
    """`seq` is read first, so that whoever follows the journal from there misses nothing."""
    live = reader.live
    return {
        "seq": reader.railway.seq,
        "time": live.now,
        "rate": reader.railway.rate,
        "watch": watch.watch_runs(),
        "stations": [line_state.station_state(live, code) for code in live.network.stations],
        "sections": [
            track for section in live.network.sections for track in line_state.track_states(live, section.a, section.b)
        ],
        "clearances": live.clearances,
        "possessions": live.possessions,
        "obstructions": [block for block in live.blocks if block.kind == BlockKind.OBSTRUCTION],
        "restrictions": reader.railway.restrictions.filter(lifted_at=None),
        "receipts": live.unsigned,
        "alarms": live.alarms,
    }


ENDPOINTS: list[Endpoint] = [
    Get("", lambda reader: reader.railway, "The railway", RailwayAnswer),
    Get("state/", state, "Everything live", StateAnswer),
    Get("clock/", lambda reader: reader.railway, "The railway's clock", ClockAnswer),
    Post("clock/", clock.set_clock, Text("Ställ klockan", "Set the clock"), ClockAnswer, SetClock),
]
