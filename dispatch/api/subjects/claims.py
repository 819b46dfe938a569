"""Who holds what."""

from typing import Any

from rest_framework import serializers

from dispatch.api.endpoints import Endpoint, Get, Reader
from dispatch.api.fields import OrNull, Shape, Worded
from dispatch.rules.claims import Body, ClaimState, claims_of, whereabouts


class HeldTrack(Shape):
    a = serializers.CharField()
    b = serializers.CharField()
    number = serializers.IntegerField(help_text="On double track, 0 leads from `a` to `b` and 1 back.")


class HeldStation(Shape):
    station = serializers.CharField()
    track = OrNull(help_text="Null for the whole station, or where the track is not known.")


class ClaimAnswer(Shape):
    holder = serializers.CharField(help_text="Such as `clearance:7`, or `run:DATE/NUMBER` for a standing train.")
    body = serializers.ChoiceField([body.value for body in Body])
    state = serializers.ChoiceField([state.value for state in ClaimState])
    text = Worded()
    train = OrNull()
    date = serializers.DateField(allow_null=True)
    route = serializers.ListField(child=serializers.CharField())
    directed = serializers.BooleanField(help_text="Whether it goes in the order of `route`.")
    tracks = HeldTrack(many=True)
    stations = HeldStation(many=True)
    in_clear = serializers.BooleanField()


def claims(reader: Reader) -> list[dict[str, Any]]:
    situation = reader.live.situation
    return [
        {
            "holder": claim.key,
            "body": claim.body.value,
            "state": claim.state.value,
            "text": whereabouts(situation, claim),
            "train": claim.run.number if claim.run else "",
            "date": claim.run.date if claim.run else None,
            "route": claim.route,
            "directed": claim.directed,
            "tracks": sorted(claim.tracks),
            "stations": claim.spots,
            "in_clear": claim.in_clear,
        }
        for claim in claims_of(situation)
    ]


ENDPOINTS: list[Endpoint] = [Get("claims/", claims, "Who holds what just now", ClaimAnswer, many=True)]
