"""Making a practice copy. It is no command on the railway that is copied, whose lock it must not hold."""

from typing import cast

from django.http import HttpResponse
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.views import APIView

from accounts.models import User
from dispatch.api import idempotency, schema
from dispatch.api.endpoints import found
from dispatch.api.fields import Choice, Shape
from dispatch.api.views import respond, validated
from dispatch.selectors.people import find_person
from dispatch.simulation.training import copies
from dispatch.simulation.training.exercises import EXERCISES


class StartPractice(Shape):
    """Without an exercise it is free practice on the whole timetable."""

    exercise = Choice("Övning", "Exercise", {key: e.title for key, e in EXERCISES.items()}, required=False)


class CopyAnswer(Shape):
    slug = serializers.CharField(source="railway.slug")
    exercise = serializers.CharField()


class PracticesView(APIView):
    @extend_schema(
        operation_id="post_practices",
        summary="Make yourself a copy of the railway to practise on",
        request=StartPractice,
        parameters=[schema.IDEMPOTENCY_KEY],
        responses={201: CopyAnswer, **schema.problems(404, 409, 413, 415, 422)},
    )
    def post(self, request: Request, slug: str) -> HttpResponse:
        person = found(find_person(cast("User", request.user), slug))

        def make() -> HttpResponse:
            practice = copies.start(person, **validated(StartPractice, request.data, {}))
            return respond(CopyAnswer(practice).data, 201)

        return idempotency.once(request, make)


urlpatterns = [path("railways/<str:slug>/practices/", PracticesView.as_view())]
