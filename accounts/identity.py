"""Who is behind a request or a socket."""

from collections.abc import Mapping
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth import HASH_SESSION_KEY, SESSION_KEY
from django.contrib.sessions.backends.db import SessionStore
from django.http.cookie import parse_cookie
from django.http.request import split_domain_port, validate_host
from django.utils.crypto import constant_time_compare

from accounts.models import Token, User, digest_of

# Carries the name in the demo's /as/NAME/ prefix, as hexadecimal UTF-8. It means nothing outside the demo.
POST_HEADER = "x-demo-post"


def identify(headers: Mapping[str, str]) -> User | None:
    """The person behind a socket's handshake, whose header names are in lower case. Ask again when access changes."""
    # A browser sends its cookies with a socket that any site opens.
    if bearer_secret(headers.get("authorization", "")) is None and not _from_own_page(headers):
        return None
    return owner_of_credentials(headers)


def owner_of_credentials(headers: Mapping[str, str]) -> User | None:
    """Whose token or cookie this is. Says nothing about which site made the browser send it."""
    if (secret := bearer_secret(headers.get("authorization", ""))) is not None:
        token = valid_token(secret)
        return token.user if token else None
    if settings.DEMO and POST_HEADER in headers:
        return demo_user(headers[POST_HEADER])
    return _session_user(parse_cookie(headers.get("cookie", "")).get(settings.SESSION_COOKIE_NAME))


def bearer_secret(authorization: str) -> str | None:
    scheme, _, secret = authorization.strip().partition(" ")
    return secret.strip() if scheme.lower() == "bearer" else None


def valid_token(secret: str) -> Token | None:
    try:
        return Token.objects.select_related("user").get(digest=digest_of(secret), revoked_at=None, user__is_active=True)
    except Token.DoesNotExist:
        return None


def demo_user(header: str) -> User | None:
    try:
        return User.objects.filter(username=bytes.fromhex(header).decode().replace("\0", ""), is_active=True).first()
    except ValueError:
        return None


def _from_own_page(headers: Mapping[str, str]) -> bool:
    host = headers.get("host", "").lower()
    try:
        origin = urlsplit(headers.get("origin", "").lower())
    except ValueError:
        return False
    return bool(host) and origin.netloc == host and validate_host(split_domain_port(host)[0], settings.ALLOWED_HOSTS)


def _session_user(key: str | None) -> User | None:
    if not key or not key.isalnum():
        return None
    session = SessionStore(key)
    if SESSION_KEY not in session:
        return None
    user = User.objects.filter(pk=session[SESSION_KEY], is_active=True).first()
    if user and constant_time_compare(session.get(HASH_SESSION_KEY, ""), user.get_session_auth_hash()):
        return user
    return None
