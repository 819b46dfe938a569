"""The first start."""

from django.contrib import auth
from django.http import HttpResponse
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.views import APIView

from accounts.services import issue_token
from dispatch.api import schema
from dispatch.api.fields import Line, Shape
from dispatch.api.views import respond, validated
from dispatch.services import setup


class FirstAdministrator(Shape):
    username = Line(max_length=150)
    password = Line(trim_whitespace=False)
    name = Line(required=False, max_length=150)
    code = Line(required=False, help_text="From the server's log. Not needed at the server itself.")
    token = serializers.BooleanField(required=False, help_text="Gives an API token instead of signing a browser in.")


class AdministratorAnswer(Shape):
    username = serializers.CharField()
    token = serializers.CharField(allow_null=True, help_text="Shown this once.")


class SetupView(APIView):
    # Another site's page cannot send this: a browser asks leave before it posts JSON there, and gets none.
    authentication_classes = []
    permission_classes = [AllowAny]

    @extend_schema(
        operation_id="post_setup",
        summary="Create the first administrator, while there is none",
        request=FirstAdministrator,
        responses={201: AdministratorAnswer, **schema.problems(415)},
    )
    def post(self, request: Request) -> HttpResponse:
        body = validated(FirstAdministrator, request.data, {})
        wants_token = body.pop("token", False)
        user = setup.create_administrator(local=setup.at_the_server(request._request), **body)
        if not wants_token:
            auth.login(request._request, user, backend="django.contrib.auth.backends.ModelBackend")
        token = issue_token(user, name="setup") if wants_token else None
        return respond({"username": user.username, "token": token}, 201)


urlpatterns = [path("setup/", SetupView.as_view(), name="api-setup")]
