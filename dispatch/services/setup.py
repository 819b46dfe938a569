"""The first administrator of an empty installation."""

import base64
import ipaddress
import logging
import os

from django.conf import settings
from django.db import connection, transaction
from django.http import HttpRequest
from django.http.request import split_domain_port
from django.utils.crypto import constant_time_compare, salted_hmac

from accounts.models import User
from bilingual import Text
from dispatch.services import staff
from dispatch.services.errors import Forbidden, Invalid

CODE_LENGTH = 12
PROXY_HEADERS = ("forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "x-real-ip")

log = logging.getLogger(__name__)


def is_needed() -> bool:
    return not settings.DEMO and not User.objects.filter(is_superuser=True).exists()


def setup_code() -> str:
    """Follows from the secret key, so that every web process knows the same one."""
    letters = base64.b32encode(salted_hmac("dispatch.setup", "code", algorithm="sha256").digest()).decode()
    return "-".join(letters[at : at + 4] for at in range(0, CODE_LENGTH, 4))


def at_the_server(request: HttpRequest) -> bool:
    """From this machine to this machine, with no sign of a proxy and none configured. Otherwise logs the code."""
    try:
        local = ipaddress.ip_address(request.META.get("REMOTE_ADDR", "")).is_loopback
    except ValueError:
        local = False
    own_name = split_domain_port(request.get_host())[0] in ("localhost", "127.0.0.1", "[::1]")
    published = settings.HTTPS or os.environ.get("TAGLEDARE_HOSTS")
    if local and own_name and not published and not any(name in request.headers for name in PROXY_HEADERS):
        return True
    if is_needed():
        log.warning("There is no administrator yet. The setup code is %s", setup_code())
    return False


@transaction.atomic
def create_administrator(*, local: bool, username: str, password: str, name: str = "", code: str = "") -> User:
    """Someone who is not `local` shows by the code that they can read its log."""
    with connection.cursor() as cursor:
        # There is no row to lock yet. Of two who come at once, the second finds the first.
        cursor.execute("SELECT pg_advisory_xact_lock(hashtext('first administrator'))")
    if not is_needed():
        raise Forbidden(Text("Det finns redan en administratör.", "There is an administrator already."))
    if not local and not constant_time_compare(_plain(code), _plain(setup_code())):
        detail = Text("Ange startkoden som står i serverns logg.", "Give the setup code from the server's log.")
        raise Invalid("code", detail)
    if User.objects.filter(username=User.normalize_username(username)).exists():
        raise Invalid("username", Text("Användarnamnet är upptaget.", "That username is taken."))
    user = staff.new_account(username)
    user.display_name, user.is_superuser = name, True
    user.save(update_fields=["display_name", "is_superuser"])
    staff.set_password(user, password)
    return user


def _plain(code: str) -> str:
    return "".join(filter(str.isalnum, code)).upper()
