"""Obstructions, restrictions and single-line working."""

from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, collection
from dispatch.api.fields import (
    RARE,
    Choice,
    Day,
    Flag,
    Instant,
    Line,
    Number,
    OrNull,
    Routed,
    Shape,
    StationCode,
    Stretch,
    TrainNumber,
    Whole,
    Worded,
)
from dispatch.api.subjects.reporting import ClearanceAnswer
from dispatch.models.blocks import Restriction
from dispatch.rules.dangers import CAUSES, MISHAPS
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.selectors.live import tracks
from dispatch.services import blocks, restrictions, setting_back, single_line


def _km(sv: str = "Km", en: str = "Km") -> Number:
    return Number(sv, en, -100_000, 100_000, required=False)


def _one_track() -> Flag:
    return Flag(
        "Endast spåret i den riktningen (dubbelspår)", "Only the track in that direction (double track)", style=RARE
    )


class ReportObstruction(Stretch):
    cause = Line("Orsak", "Cause", max_length=1000, style={"suggestions": CAUSES})
    km = _km()
    one_track = _one_track()


class ReportMishap(Shape):
    train = TrainNumber()
    kind = Choice("Tåget", "The train", MISHAPS)
    remark = Line("Anmärkning", "Remark", required=False, max_length=1000)
    km = _km()
    date = Day(style=RARE)


class OneTrack(serializers.BooleanField):
    """Whether a block leaves a track of a double line open."""

    def to_representation(self, value: Any) -> bool:
        return not self.context["reader"].live.network.all_tracks(value.route) <= tracks(value.tracks)


class ObstructionAnswer(Routed):
    id = serializers.IntegerField()
    cause = Worded(source="label")
    km = serializers.FloatField(allow_null=True)
    train = OrNull(help_text="In a mishap, the train that is the obstruction or has left it behind.")
    date = serializers.DateField(allow_null=True)
    one_track = OneTrack(source="*")
    placed_at = Instant()
    lifted_at = Instant(allow_null=True)


class StretchOrStation(Shape):
    from_station = StationCode("Från", "From", required=False)
    to_station = StationCode("Till", "To", required=False)
    station = StationCode("Inne på station", "Inside a station", required=False)


class ImposeRestriction(StretchOrStation):
    track = Line("Spår på stationen", "Track at the station", required=False, max_length=40)
    speed = Whole("Sth, km/tim", "Maximum speed, km/h", 1, 400)
    cause = Line("Orsak", "Cause", max_length=1000)
    km_from = _km("Från km", "From km")
    km_to = _km("Till km", "To km")
    start = Instant("Gäller från", "In force from", required=False, style=RARE)
    end = Instant("Väntas upphöra", "Expected to end", required=False, style=RARE)
    class_b = Flag("⟨Arbete av klass B⟩", "Class B work", style=RARE)
    one_track = _one_track()


class ReportCrossing(StretchOrStation):
    crossing = Line("Vägkorsning", "Crossing")
    cause = Line("Fel", "Fault", required=False, max_length=1000)
    signal_only = Flag("Bara V-signalen är felaktig; vägskyddet fungerar", "Only the signal to trains is faulty")


class SetGuard(Shape):
    guard = Line("Bevakas av (tomt: obevakad)", "Guarded by (empty: unguarded)", required=False)


class Warned(Shape):
    received_by = Line("Vem svarade?", "Who answered?")


class SetBack(Shape):
    reason = Line("Orsak", "Reason", required=False, max_length=1000)
    run_up = Flag("Bara för att ta sats, högst 1 000 m", "Only to get a run, at most 1,000 m")


class RestrictionAnswer(Routed):
    id = serializers.IntegerField()
    kind = serializers.CharField(help_text=", ".join(Restriction.KINDS))
    speed = serializers.IntegerField(allow_null=True)
    cause = serializers.CharField()
    km_from = serializers.FloatField(allow_null=True)
    km_to = serializers.FloatField(allow_null=True)
    one_track = serializers.BooleanField()
    start = Instant(allow_null=True)
    end = Instant(allow_null=True)
    track = OrNull()
    crossing = OrNull()
    guard = OrNull()
    placed_at = Instant()
    described_at = Instant(allow_null=True)
    lifted_at = Instant(allow_null=True)


class BeginSingleLine(Shape):
    from_station = StationCode("Stäng av spåret från", "Close the track from")
    to_station = StationCode("Mot", "Towards")
    cause = Line("Orsak", "Cause", max_length=1000)
    start = Instant("Börjar (tomt: nu)", "Begins (empty: now)", required=False)
    meets_bind = Flag("Mötena är bindande: det senare tåget väntar", "The meets bind: the later train waits")


class SingleLineAnswer(Routed):
    id = serializers.IntegerField()
    state = serializers.CharField(
        help_text="ordered, for a later time; standing; ending, until the stations have signed for that; ended."
    )
    cause = serializers.CharField()
    order = serializers.IntegerField(source="order_id", help_text="The stations' S7.")
    start = Instant(allow_null=True)
    meets_bind = serializers.BooleanField()
    placed_at = Instant()
    ended_at = Instant(allow_null=True)


ENDPOINTS: list[Endpoint] = [
    *collection(
        "obstructions", lambda reader: reader.railway.blocks.filter(kind=BlockKind.OBSTRUCTION), ObstructionAnswer
    ),
    Post(
        "obstructions/",
        blocks.report_obstruction,
        Text("Anmäl hinder", "Report an obstruction"),
        ObstructionAnswer,
        ReportObstruction,
        creates=True,
    ),
    Post(
        "mishaps/",
        blocks.report_mishap,
        Text("Anmäl tågmissöde", "Report a mishap"),
        ObstructionAnswer,
        ReportMishap,
        creates=True,
    ),
    Post(
        "obstructions/<int:pk>/lift/",
        blocks.lift_obstruction,
        Text("Återkalla hinderanmälan", "Lift the obstruction"),
        ObstructionAnswer,
    ),
    *collection("restrictions", lambda reader: reader.railway.restrictions.all(), RestrictionAnswer),
    Post(
        "restrictions/",
        restrictions.impose,
        Text("Sätt ned hastigheten", "Restrict the speed"),
        RestrictionAnswer,
        ImposeRestriction,
        creates=True,
        previewed=True,
    ),
    Post(
        "crossing-faults/",
        restrictions.report_crossing,
        Text("Anmäl fel på vägskydd", "Report a crossing fault"),
        RestrictionAnswer,
        ReportCrossing,
        creates=True,
        previewed=True,
    ),
    Post(
        "restrictions/<int:pk>/guard/",
        restrictions.set_guard,
        Text("Anmäl bevakning", "Report it guarded"),
        RestrictionAnswer,
        SetGuard,
        previewed=True,
    ),
    Post(
        "restrictions/<int:pk>/described/",
        restrictions.describe,
        Text("Införd i linjebeskrivningen", "Now in the line description"),
        RestrictionAnswer,
    ),
    Post(
        "restrictions/<int:pk>/lift/",
        restrictions.lift,
        Text("Nedsättningen upphör", "Lift the restriction"),
        RestrictionAnswer,
    ),
    Post(
        "clearances/<int:pk>/warned/",
        restrictions.report_warned,
        Text("Tåget är underrättat", "The train has been told"),
        ClearanceAnswer,
        Warned,
    ),
    Post(
        "clearances/<int:pk>/set-back/",
        setting_back.allow,
        Text("Låt tåget backa", "Let the train set back"),
        ClearanceAnswer,
        SetBack,
    ),
    *collection("single-lines", lambda reader: reader.railway.single_lines.select_related("order"), SingleLineAnswer),
    Post(
        "single-lines/",
        single_line.begin,
        Text("Anordna enkelspårsdrift (S7)", "Order single-line working (S7)"),
        SingleLineAnswer,
        BeginSingleLine,
        creates=True,
        previewed=True,
    ),
    Post(
        "single-lines/<int:pk>/end/",
        single_line.end,
        Text("Avsluta enkelspårsdriften", "End single-line working"),
        SingleLineAnswer,
        previewed=True,
    ),
]
