"""A POST repeated with the same Idempotency-Key gets its first answer again and does nothing."""

import hashlib
import json
from collections.abc import Callable
from typing import Any, cast

from django.db import connection, transaction
from django.http import HttpResponse
from django.utils.crypto import salted_hmac
from rest_framework.request import Request

from accounts.models import User
from bilingual import Text
from dispatch.api import problems
from dispatch.models.journal import Replay
from dispatch.services.errors import CommandError

LONGEST_KEY = 255
# Secrets are never stored, so a repeat has null for them.
SHOWN_ONCE = ("token", "sign_in_url", "qr")


def once(request: Request, act: Callable[[], HttpResponse]) -> HttpResponse:
    key = request.headers.get("Idempotency-Key")
    if not key:
        return act()
    if len(key) > LONGEST_KEY or not key.isprintable():
        detail = Text(
            f"Idempotency-Key får ha högst {LONGEST_KEY} tecken.",
            f"An Idempotency-Key has at most {LONGEST_KEY} characters.",
        )
        return problems.problem(400, "invalid", detail, errors=[])
    user = cast("User", request.user)
    asked = json.dumps([request.get_full_path_info(), request.data], sort_keys=True, default=_upload)
    # Keyed, since a body may hold a password.
    fingerprint = salted_hmac("idempotency", asked, algorithm="sha256")
    with transaction.atomic():
        with connection.cursor() as cursor:
            # A repeat that arrives while the first is still at work waits here for its answer.
            cursor.execute("SELECT pg_advisory_xact_lock(hashtextextended(%s, %s))", [key, user.pk])
        if first := Replay.objects.filter(user=user, key=key).first():
            if first.fingerprint != fingerprint.hexdigest():
                detail = Text(
                    "Denna Idempotency-Key har använts för ett annat anrop.",
                    "This key has been used for another request.",
                )
                return problems.problem(422, "idempotency_key_reused", detail)
            content_type = problems.PROBLEM if first.status >= 400 else "application/json"
            return HttpResponse(first.body, status=first.status, content_type=content_type)
        try:
            response = act()
        except CommandError as error:
            # Caught inside the transaction, so that a refusal keeps its entry in the journal.
            response = cast("HttpResponse", problems.handle(error, {}))
        answer = json.loads(response.content)
        body = json.dumps({name: None if name in SHOWN_ONCE else value for name, value in answer.items()})
        Replay.objects.create(
            user=user, key=key, fingerprint=fingerprint.hexdigest(), status=response.status_code, body=body
        )
        return response


def _upload(file: Any) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    return f"{file.name}:{digest.hexdigest()}"
