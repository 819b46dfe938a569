"""Where detonators, stop signals and boards go."""

from typing import Any, get_args

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Reader
from dispatch.api.fields import HIDDEN, Choice, Flag, Number, Shape, StationCode, Whole, Worded
from dispatch.rules.protection import MAX_KM, Kind, Placement, Site, protect
from dispatch.selectors import protection
from dispatch.selectors.live import Live
from dispatch.services.errors import Invalid
from dispatch.services.lookups import route_between

ASPECTS = {"stop": Text("Stopp", "Stop"), "caution": Text("Nedsatt hastighet", "Reduced speed")}


class ProtectionQuery(Shape):
    from_station = StationCode(style=HIDDEN)
    to_station = StationCode(style=HIDDEN)
    aspect = Choice("Signal", "Signal", ASPECTS, required=False, initial="stop")
    km = Number("Från km", "From km", -MAX_KM, MAX_KM, required=False)
    km_to = Number("Till km", "To km", -MAX_KM, MAX_KM, required=False)
    reduced_speed = Whole("Nedsatt till, km/tim", "Reduced to, km/h", 1, 400, required=False)
    falling_from_low = Flag("Banan lutar mot stället från lägre km", "The line falls towards it from the lower km")
    falling_from_high = Flag("Banan lutar mot stället från högre km", "The line falls towards it from the higher km")
    bad_weather = Flag("Ogynnsam väderlek", "Bad weather")
    unattended = Flag("Ingen står kvar vid signalen", "Nobody stays at the signal")
    siding = Flag("Bara på sidospår eller sidotågväg", "Only on a siding or loop")


class PlacementAnswer(Shape):
    kind = serializers.ChoiceField(get_args(Kind))
    count = serializers.IntegerField()
    side = serializers.ChoiceField(["low", "high"], help_text="For trains from the lower or the higher kilometres.")
    km = serializers.FloatField()
    metres = serializers.IntegerField(help_text="Out from that end of the place; negative inside it.")
    detail = Worded(source="label")
    rule = Worded()


def site_of(live: Live, from_station: str, to_station: str, **query: Any) -> Site:
    route = route_between(live.network, from_station, to_station)
    try:
        return protection.site(live, route, **query)
    except ValueError:
        raise Invalid("km", Text("Kontrollera kilometertalen.", "Check the kilometres.")) from None


def placements(reader: Reader, **query: Any) -> list[Placement]:
    return protect(site_of(reader.live, **query))


ENDPOINTS: list[Endpoint] = [
    Get("protection/", placements, "Where the protecting signals go", PlacementAnswer, ProtectionQuery, many=True)
]
