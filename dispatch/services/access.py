"""How a railway's people get in, and how they are shut out. The journal says that it happened, never the secret."""

import datetime as dt
from dataclasses import dataclass

from accounts import services as accounts
from accounts.models import Token, User, digest_of
from bilingual import Text
from dispatch.selectors.tokens import tokens_seen_by
from dispatch.services import staff
from dispatch.services.command import Command
from dispatch.services.errors import Unknown


@dataclass(frozen=True)
class Invitation:
    user: User
    code: str
    origin: str
    expires_at: dt.datetime


@dataclass(frozen=True)
class NewToken:
    id: int
    user: User
    name: str
    read_only: bool
    created_at: dt.datetime
    secret: str


def reset_password(cmd: Command, *, username: str, password: str) -> User:
    """Also signs the person out on every device."""
    user = _member(cmd, username)
    staff.set_password(user, password)
    _record(cmd, user, Text("nytt lösenord", "new password"))
    return user


def invite(cmd: Command, *, username: str, origin: str = "") -> Invitation:
    """An address that signs one device in as this person, once, within 15 minutes."""
    user = _member(cmd, username)
    _record(cmd, user, Text("inloggningskod utfärdad", "sign-in code issued"))
    return Invitation(user, accounts.issue_sign_in_code(user), origin, cmd.real_now + accounts.CODE_LIFETIME)


def sign_out(cmd: Command, *, username: str) -> User:
    """For a lost tablet: ends every session and unused sign-in code. Duties and tokens stay."""
    user = _member(cmd, username)
    accounts.sign_out_everywhere(user)
    _record(cmd, user, Text("utloggad på alla enheter", "signed out on every device"))
    return user


def issue_token(cmd: Command, *, person: str, name: str = "", read_only: bool = False) -> NewToken:
    """The token acts as its person, on every railway that they belong to."""
    cmd.require_administrator()
    user = cmd.member(person, "person")
    secret = accounts.issue_token(user, name=name, read_only=read_only)
    _record(cmd, user, Text("API-nyckel utfärdad", "API token issued"))
    row = Token.objects.get(digest=digest_of(secret))
    return NewToken(row.pk, user, name, read_only, row.created_at, secret)


def revoke_token(cmd: Command, *, pk: int) -> Token:
    """An administrator may revoke any of the staff's, and everyone their own."""
    token = tokens_seen_by(cmd.person).filter(pk=pk).first()
    if token is None:
        raise Unknown
    accounts.revoke_token(token)
    _record(cmd, token.user, Text("API-nyckel återkallad", "API token revoked"))
    return token


def _member(cmd: Command, username: str) -> User:
    cmd.require_administrator()
    user = User.objects.filter(username=username, memberships__railway=cmd.railway).first()
    if user is None:
        raise Unknown
    return user


def _record(cmd: Command, user: User, what: Text) -> None:
    cmd.record("access_changed", Text.verbatim(f"{user.name}: ") + what, person=user.username)
