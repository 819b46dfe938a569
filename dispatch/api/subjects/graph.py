"""The train graph."""

import datetime as dt
from typing import Any

from rest_framework import serializers

from dispatch.api.endpoints import Endpoint, Get, Reader
from dispatch.api.fields import OfDay, Shape
from dispatch.selectors.screens.graph import live_graph


class GraphAnswer(Shape):
    """Times are minutes from `midnight`."""

    date = serializers.DateField()
    midnight = serializers.DateTimeField()
    shift = serializers.DictField(allow_null=True)
    stations = serializers.DictField()
    lines = serializers.ListField(child=serializers.DictField())
    trains = serializers.ListField(child=serializers.DictField())
    marks = serializers.ListField(child=serializers.DictField())
    boxes = serializers.ListField(child=serializers.DictField(), required=False)

    def to_representation(self, instance: Any) -> dict[str, Any]:
        return dict(instance)


def graph(reader: Reader, date: dt.date | None = None) -> dict[str, Any]:
    return live_graph(*reader.on(date))


ENDPOINTS: list[Endpoint] = [Get("graph/", graph, "A day as the train graph draws it", GraphAnswer, OfDay)]
