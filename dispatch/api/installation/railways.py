from typing import cast

from django.http import HttpResponse
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.views import APIView

from accounts.models import User
from dispatch.api import idempotency, schema
from dispatch.api.fields import Shape
from dispatch.api.subjects.railway import RailwayAnswer
from dispatch.api.views import respond, validated
from dispatch.formats.document import Document
from dispatch.formats.validation import parse_document
from dispatch.selectors.people import railways_of
from dispatch.services.railways import create_railway, require_administrator


class WhichRailways(Shape):
    archived = serializers.BooleanField(required=False, help_text="The archived ones instead.")


class RailwaysView(APIView):
    @extend_schema(
        operation_id="get_railways",
        summary="List your railways",
        parameters=[WhichRailways],
        responses={200: schema.page_of(RailwayAnswer), **schema.problems()},
    )
    def get(self, request: Request) -> HttpResponse:
        which = validated(WhichRailways, request.query_params.dict(), {})
        railways = railways_of(cast("User", request.user), **which).order_by("slug")
        return respond({"results": RailwayAnswer(railways, many=True).data, "next": None})

    @extend_schema(
        operation_id="post_railways",
        summary="Create a railway from a railway document",
        request=Document,
        parameters=[schema.IDEMPOTENCY_KEY],
        responses={201: RailwayAnswer, **schema.problems(409, 413, 415, 422)},
    )
    def post(self, request: Request) -> HttpResponse:
        user = cast("User", request.user)
        require_administrator(user)
        return idempotency.once(
            request, lambda: respond(RailwayAnswer(create_railway(user, parse_document(request.data))).data, 201)
        )


urlpatterns = [path("railways/", RailwaysView.as_view())]
