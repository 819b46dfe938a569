"""Obstructions and speed restrictions."""

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, collection
from dispatch.api.fields import RARE, Flag, Instant, Line, Number, Routed, Stretch, Whole, Worded
from dispatch.services import blocks, restrictions


class ReportObstruction(Stretch):
    cause = Line("Orsak", "Cause", max_length=1000)
    km = Number("Km", "Km", -100_000, 100_000, required=False, style=RARE)
    one_track = Flag(
        "Endast spåret i den riktningen (dubbelspår)", "Only the track in that direction (double track)", style=RARE
    )


class ObstructionAnswer(Routed):
    id = serializers.IntegerField()
    cause = Worded(source="label")
    km = serializers.FloatField(allow_null=True)
    placed_at = Instant()
    lifted_at = Instant(allow_null=True)


class ImposeRestriction(Stretch):
    speed = Whole("Sth, km/tim", "Maximum speed, km/h", 1, 400)
    cause = Line("Orsak", "Cause", max_length=1000)


class RestrictionAnswer(Routed):
    id = serializers.IntegerField()
    speed = serializers.IntegerField()
    cause = serializers.CharField()
    placed_at = Instant()
    lifted_at = Instant(allow_null=True)


ENDPOINTS: list[Endpoint] = [
    *collection("obstructions", lambda reader: reader.railway.blocks.filter(kind="obstruction"), ObstructionAnswer),
    Post(
        "obstructions/",
        blocks.report_obstruction,
        Text("Anmäl hinder", "Report an obstruction"),
        ObstructionAnswer,
        ReportObstruction,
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
        "restrictions/<int:pk>/lift/",
        restrictions.lift,
        Text("Nedsättningen upphör", "Lift the restriction"),
        RestrictionAnswer,
    ),
]
