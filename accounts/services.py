"""Giving access and taking it away."""

import secrets
from datetime import timedelta

from django.db import connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from accounts.models import SignInCode, Token, User, digest_of

ACCESS_CHANNEL = "access"
CODE_LIFETIME = timedelta(minutes=15)


def announce_access_change(user: User) -> None:
    """Tells every web process, on commit, to check this person's open sockets again."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_notify(%s, %s)", [ACCESS_CHANNEL, str(user.pk)])


def issue_token(user: User, *, name: str = "", read_only: bool = False) -> str:
    """Returns the token itself, which cannot be had again."""
    secret = "tl_" + secrets.token_urlsafe(32)
    Token.objects.create(user=user, name=name, digest=digest_of(secret), read_only=read_only)
    return secret


@transaction.atomic
def revoke_token(token: Token) -> None:
    if token.revoked_at is None:
        token.revoked_at = timezone.now()
        token.save(update_fields=["revoked_at"])
    announce_access_change(token.user)


@transaction.atomic
def set_password(user: User, password: str) -> None:
    """Ends the person's sessions. The caller has validated the password."""
    user.set_password(password)
    user.save(update_fields=["password"])
    user.sign_in_codes.all().delete()
    announce_access_change(user)


@transaction.atomic
def sign_out_everywhere(user: User) -> None:
    """For a lost tablet: ends every session and unused sign-in code. Tokens are revoked one by one."""
    User.objects.filter(pk=user.pk).update(session_generation=F("session_generation") + 1)
    user.refresh_from_db(fields=["session_generation"])
    user.sign_in_codes.all().delete()
    announce_access_change(user)


def issue_sign_in_code(user: User) -> str:
    """A code for the address `accounts:code`, good for one sign-in within CODE_LIFETIME."""
    now = timezone.now()
    SignInCode.objects.filter(expires_at__lte=now).delete()
    code = secrets.token_urlsafe(18)
    SignInCode.objects.create(user=user, digest=digest_of(code), expires_at=now + CODE_LIFETIME)
    return code


def holder_of_code(code: str) -> User | None:
    found = _valid_codes(code).select_related("user").first()
    return found.user if found else None


def redeem_sign_in_code(code: str) -> User | None:
    """Of two devices that send the same code at once, one gets the account."""
    user = holder_of_code(code)
    deleted, _ = _valid_codes(code).delete()
    return user if deleted else None


def _valid_codes(code: str) -> QuerySet[SignInCode]:
    return SignInCode.objects.filter(digest=digest_of(code), expires_at__gt=timezone.now(), user__is_active=True)
