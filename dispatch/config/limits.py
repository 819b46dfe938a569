"""Limits on the rate and the size of requests, applied before they are read."""

import json
import re
from http import HTTPStatus
from typing import Any

from channels.db import database_sync_to_async
from django.conf import settings

from accounts.identity import owner_of_credentials
from dispatch.config.rates import RateLimit
from dispatch.rules.vocabulary.codes import ProblemCode

MEGABYTE = 1024 * 1024
USUAL = MEGABYTE
LARGER = [
    (re.compile(r"/api/v1/imports/(\d+/file/)?$"), 512 * MEGABYTE),
    (re.compile(r"/api/v1/railways/$|/plans/|/imports/"), 32 * MEGABYTE),
]

rate_limit = RateLimit(settings.REQUESTS_A_SECOND) if settings.REQUESTS_A_SECOND else None


def limit_for(path: str) -> int:
    return next((limit for pattern, limit in LARGER if pattern.search(path)), USUAL)


async def within_limit(application: Any, scope: Any, receive: Any, send: Any) -> None:
    headers = {name.decode("latin-1"): value.decode("latin-1") for name, value in scope["headers"]}
    if rate_limit and (wait := rate_limit.wait(headers, (scope.get("client") or [""])[0])):
        if scope["type"] == "websocket":
            await send({"type": "websocket.close"})
        else:
            await _refuse(send, 429, "throttled", f"Too many requests. Try again in {wait} s.", wait)
    elif scope["type"] == "websocket":
        await application(scope, receive, send)
    else:
        await _within_size(application, headers, scope, receive, send)


async def _within_size(application: Any, headers: dict[str, str], scope: Any, receive: Any, send: Any) -> None:
    limit = limit_for(scope["path"])
    received = 0
    known = False

    async def admit(size: int) -> bool:
        nonlocal known
        if size > limit:
            await _refuse(
                send, 413, "too_large", f"The request is larger than the {limit // MEGABYTE} MB allowed here."
            )
            return False
        # A body is stored before any view sees it, and a stranger must not fill the disk.
        if size > USUAL and not known:
            known = await database_sync_to_async(owner_of_credentials)(headers) is not None
            if not known:
                await _refuse(send, 401, "not_authenticated", "Sign in, or give a token, to send this much.")
                return False
        return True

    async def counting() -> Any:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        return message if await admit(received) else {"type": "http.disconnect"}

    declared = headers.get("content-length", "").strip()
    if await admit(int(declared) if declared.isdecimal() else 0):
        await application(scope, counting, send)


async def _refuse(send: Any, status: int, code: ProblemCode, detail: str, wait: int = 0) -> None:
    body = json.dumps({"status": status, "code": code, "title": HTTPStatus(status).phrase, "detail": detail}).encode()
    headers = [(b"content-type", b"application/problem+json"), (b"content-length", b"%d" % len(body))]
    if status == HTTPStatus.UNAUTHORIZED:
        headers.append((b"www-authenticate", b"Bearer"))
    if wait:
        headers.append((b"retry-after", b"%d" % wait))
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": body})
