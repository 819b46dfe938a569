"""Limits on the size of a request, applied before it is read."""

import json
import re
from typing import Any

MEGABYTE = 1024 * 1024
USUAL = MEGABYTE
LARGER = [
    (re.compile(r"/imports/"), 512 * MEGABYTE),
    (re.compile(r"/api/v1/railways/$|/plans/"), 32 * MEGABYTE),
]


def limit_for(path: str) -> int:
    return next((limit for pattern, limit in LARGER if pattern.search(path)), USUAL)


async def within_limit(application: Any, scope: Any, receive: Any, send: Any) -> None:
    limit = limit_for(scope["path"])
    declared = next((value for name, value in scope["headers"] if name == b"content-length"), b"")
    if declared.isdigit() and int(declared) > limit:
        await _too_large(send, limit)
        return
    received = 0

    async def counting() -> Any:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > limit:
            await _too_large(send, limit)
            return {"type": "http.disconnect"}
        return message

    await application(scope, counting, send)


async def _too_large(send: Any, limit: int) -> None:
    detail = f"The request is larger than the {limit // MEGABYTE} MB allowed here."
    body = json.dumps({"status": 413, "code": "too_large", "title": "Content too large", "detail": detail}).encode()
    headers = [(b"content-type", b"application/problem+json"), (b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": 413, "headers": headers})
    await send({"type": "http.response.body", "body": body})
