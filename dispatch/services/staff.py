"""A railway's people and their roles."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from accounts import services as access
from accounts.models import User
from bilingual import Text
from dispatch.models.people import ROLES, Membership
from dispatch.services import days, duties
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Unknown


@dataclass(frozen=True)
class Hired:
    user: User
    roles: Sequence[str]
    token: str | None


def hire(
    cmd: Command,
    *,
    username: str,
    roles: Sequence[str],
    token: bool = False,
    read_only: bool = False,
    name: str | None = None,
    telephone: str | None = None,
    password: str = "",
) -> Hired:
    """Adds a person, with a new account if need be, or changes one who is there."""
    cmd.require_administrator()
    user = User.objects.filter(username=User.normalize_username(username)).first() or new_account(username)
    user.display_name = user.display_name if name is None else name
    user.telephone = user.telephone if telephone is None else telephone
    user.save(update_fields=["display_name", "telephone"])
    if password:
        set_password(user, password)
    membership = enrol(cmd, user, roles)
    return Hired(
        user, membership.roles, access.issue_token(user, name=cmd.railway.slug, read_only=read_only) if token else None
    )


def enrol(cmd: Command, user: User, roles: Sequence[str]) -> Membership:
    kept = [role for role in ROLES if role in roles]
    membership, _ = cmd.railway.memberships.update_or_create(user=user, defaults={"roles": kept})
    _drop_posts(cmd, user, kept)
    cmd.record(
        "staff_changed",
        Text.verbatim(f"{user.name}: ") + Text.join(", ", [ROLES[role] for role in kept]),
        person=user.username,
    )
    return membership


def dismiss(cmd: Command, *, username: str) -> Membership:
    cmd.require_administrator()
    membership = cmd.railway.memberships.filter(user__username=username).first()
    if membership is None:
        raise Unknown
    Membership.objects.filter(pk=membership.pk).delete()
    membership.roles, user = [], membership.user
    _drop_posts(cmd, user, [])
    access.announce_access_change(user)
    text = Text(f"{user.name} hör inte längre till personalen", f"{user.name} is no longer on the staff")
    cmd.record("staff_changed", text, person=username)
    return membership


def set_password(user: User, password: str) -> None:
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise Invalid("password", Text.verbatim(" ".join(error.messages))) from None
    access.set_password(user, password)


def new_account(username: str) -> User:
    user = User(username=User.normalize_username(username))
    try:
        user.clean_fields(exclude=["password"])
    except ValidationError as error:
        raise Invalid("username", Text.verbatim(" ".join(error.messages))) from None
    user.set_unusable_password()
    user.save()
    return user


def _drop_posts(cmd: Command, user: User, roles: Sequence[str]) -> None:
    if "station_master" not in roles:
        for duty in cmd.railway.duties.filter(user=user, ended_at=None):
            if not (duty.by_telephone and "dispatcher" in roles):
                duties.end_duty(cmd, duty)
    if "dispatcher" not in roles:
        days.end_desk_duty(cmd, user)
    if "crew" not in roles:
        cmd.railway.crew_duties.filter(user=user, date__gte=cmd.today).delete()
