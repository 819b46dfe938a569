"""Passwords, sign-in codes and API tokens."""

import re

import segno
from django.conf import settings
from django.http.request import split_domain_port, validate_host
from django.urls import reverse
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Post, collection
from dispatch.api.fields import Flag, Instant, Line, Shape, Username
from dispatch.selectors.tokens import tokens_seen_by
from dispatch.services import access


class AccountAnswer(Shape):
    username = serializers.CharField()
    name = serializers.CharField()


class NewPassword(Shape):
    password = Line("Nytt lösenord", "New password", trim_whitespace=False, style={"input_type": "password"})


class Invite(Shape):
    origin = Line(
        required=False,
        help_text="How the device reaches this server, such as http://192.168.1.5:8000. Needed for `qr`.",
    )

    def validate_origin(self, origin: str) -> str:
        """The code must never lead to someone else's server."""
        parts = re.fullmatch(r"https?://([^/]+)/?", origin)
        if origin and not (parts and validate_host(split_domain_port(parts[1])[0], settings.ALLOWED_HOSTS)):
            raise serializers.ValidationError(
                str(Text("Det är inte den här serverns adress.", "That is not this server's address."))
            )
        return origin.removesuffix("/")


class InvitationAnswer(Shape):
    name = serializers.CharField(source="user.name")
    sign_in_url = serializers.SerializerMethodField()
    qr = serializers.SerializerMethodField(help_text="The same as an image, in a data: address.")
    expires_at = Instant(help_text="By the wall clock.")

    def get_sign_in_url(self, invitation: access.Invitation) -> str:
        return invitation.origin + reverse("accounts:code", args=[invitation.code])

    def get_qr(self, invitation: access.Invitation) -> str | None:
        code = segno.make_qr(self.get_sign_in_url(invitation), error="m")
        return code.svg_data_uri(scale=8, light="#fff") if invitation.origin else None


class IssueToken(Shape):
    person = Username("Person", "Person")
    name = Line("Vad den används till", "What it is for", required=False, max_length=150)
    read_only = Flag("Får bara läsa", "Can only read")  # type: ignore[assignment]


class TokenAnswer(Shape):
    id = serializers.IntegerField()
    person = serializers.CharField(source="user.username")
    name = serializers.CharField()
    read_only = serializers.BooleanField()  # type: ignore[assignment]
    created_at = Instant()


class NewTokenAnswer(TokenAnswer):
    token = serializers.CharField(source="secret", help_text="Shown this once.")


ONE = "staff/<str:username>/"

ENDPOINTS: list[Endpoint] = [
    Post(
        ONE + "password/",
        access.reset_password,
        Text("Sätt nytt lösenord", "Set a new password"),
        AccountAnswer,
        NewPassword,
    ),
    Post(
        ONE + "sign-in-code/",
        access.invite,
        Text("Visa QR-kod", "Show a QR code"),
        InvitationAnswer,
        Invite,
        creates=True,
    ),
    Post(
        ONE + "sign-out/", access.sign_out, Text("Logga ut på alla enheter", "Sign out on every device"), AccountAnswer
    ),
    *collection("tokens", lambda reader: tokens_seen_by(reader.person), TokenAnswer),
    Post(
        "tokens/",
        access.issue_token,
        Text("Skapa API-nyckel", "Create an API token"),
        NewTokenAnswer,
        IssueToken,
        creates=True,
    ),
    Post(
        "tokens/<int:pk>/revoke/", access.revoke_token, Text("Återkalla API-nyckel", "Revoke an API token"), TokenAnswer
    ),
]
