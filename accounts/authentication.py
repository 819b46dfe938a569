from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from accounts.identity import bearer_secret, valid_token
from accounts.models import Token, User
from bilingual import Text

UNKNOWN = Text("API-nyckeln är okänd eller återkallad.", "The token is unknown or revoked.")
READ_ONLY = Text("Den här API-nyckeln får bara läsa.", "This token can only read.")


class BearerAuthentication(BaseAuthentication):
    """`Authorization: Bearer TOKEN`. A read-only token is stopped here, so that no view can forget to."""

    def authenticate(self, request: Request) -> tuple[User, Token] | None:
        secret = bearer_secret(request.META.get("HTTP_AUTHORIZATION", ""))
        if secret is None:
            return None
        token = valid_token(secret)
        if token is None:
            raise AuthenticationFailed(str(UNKNOWN))
        if token.read_only and request.method not in SAFE_METHODS:
            raise PermissionDenied(str(READ_ONLY), code="read_only_token")
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return 'Bearer realm="tagledare"'
