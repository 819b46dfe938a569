import logging
from typing import Any

from django.contrib.auth.signals import user_logged_in, user_logged_out
from django.dispatch import receiver
from django.http import HttpRequest

from accounts.models import User

log = logging.getLogger(__name__)


@receiver(user_logged_in)
def log_sign_in(request: HttpRequest, user: User, **_: Any) -> None:
    log.info("%s signed in from %s", user.username, request.META.get("REMOTE_ADDR"))


@receiver(user_logged_out)
def log_sign_out(user: User | None, **_: Any) -> None:
    if user:
        log.info("%s signed out", user.username)
