"""The ASGI application: pages and API to Django, sockets to the live hub."""

import gc
import os
import re
import sys
from typing import Any

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dispatch.config.settings")
django.setup(set_prefix=False)

from django.conf import settings
from django.urls import get_resolver

from accounts.identity import POST_HEADER
from dispatch.config import celery  # noqa: F401 (views send tasks)
from dispatch.config.handler import PooledHandler
from dispatch.config.limits import within_limit
from dispatch.live import routing
from dispatch.live.hub import hub

DEMO_PREFIX = re.compile(r"/as/([^/]+)(?=/)")

pages = PooledHandler()
sockets: Any = routing.application


async def application(scope: Any, receive: Any, send: Any) -> None:
    if scope["type"] == "lifespan":
        await _lifespan(receive, send)
        return
    if settings.DEMO:
        scope = _at_post(scope)
    await within_limit(sockets if scope["type"] == "websocket" else pages, scope, receive, send)


def _at_post(scope: dict[str, Any]) -> dict[str, Any]:
    """In the demo /as/NAME/… acts as that account. A cookie would not do: each tab is to be another post."""
    prefix = DEMO_PREFIX.match(scope["path"])
    if not prefix:
        return scope
    scope = {**scope, "headers": [*scope["headers"], (POST_HEADER.encode(), prefix[1].encode().hex().encode())]}
    if scope["type"] == "websocket":
        return {**scope, "path": scope["path"][prefix.end() :]}
    return {**scope, "root_path": prefix[0]}


async def _lifespan(receive: Any, send: Any) -> None:
    await receive()
    get_resolver().reverse_dict  # noqa: B018 (loads every view now, and not for the first visitor)
    gc.freeze()  # Full collections need not walk the program itself again, which would stall every socket.
    gc.set_threshold(20_000)  # A large graph makes many small objects, and no cycles.
    # A command gives up the interpreter at each query, and must not wait 5 ms each time to have it back from a page.
    sys.setswitchinterval(0.0002)
    await hub.start()
    await send({"type": "lifespan.startup.complete"})
    await receive()
    await hub.stop()
    await send({"type": "lifespan.shutdown.complete"})
