"""A POST repeated with the same Idempotency-Key gets its first answer again and does nothing."""

import hashlib
import json
from collections.abc import Callable
from typing import Any, cast

from django.db import connection, transaction
from django.http import HttpResponse
from rest_framework.request import Request

from accounts.models import User
from bilingual import Text
from dispatch.api import problems
from dispatch.models.journal import Replay
from dispatch.services.errors import CommandError

LONGEST_KEY = 255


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
    fingerprint = hashlib.sha256(
        json.dumps([request.get_full_path_info(), request.data], sort_keys=True, default=_upload).encode()
    )
    with transaction.atomic():
        with connection.cursor() as cursor:
            # A repeat that arrives while the first is still at work waits here for its answer.
            cursor.execute("SELECT pg_advisory_xact_lock(hashtextextended(%s, %s))", [key, user.pk])
        if first := Replay.objects.filter(user=user, key=key).first():
            if first.fingerprint != fingerprint.hexdigest():
                detail = Text("Nyckeln har använts för ett annat anrop.", "This key has been used for another request.")
                return problems.problem(422, "idempotency_key_reused", detail)
            content_type = problems.PROBLEM if first.status >= 400 else "application/json"
            return HttpResponse(first.body, status=first.status, content_type=content_type)
        try:
            response = act()
        except CommandError as error:
            # Caught inside the transaction, so that a refusal keeps its entry in the journal.
            response = problems.handle(error, {}) or HttpResponse(status=500)
        body = response.content.decode()
        Replay.objects.create(
            user=user, key=key, fingerprint=fingerprint.hexdigest(), status=response.status_code, body=body
        )
        return response


def _upload(file: Any) -> str:
    return f"{file.name}:{file.size}"
