"""Django's request handling, with one change of thread for each request.

Every view here is synchronous. Django's own ASGI handler starts a thread for each request and crosses between it and
the event loop twice for each middleware; this one runs the whole request on a fixed pool, which also bounds the number
of database connections.
"""

import asyncio
import logging
import time
from concurrent.futures import ThreadPoolExecutor
from contextvars import Context
from typing import IO, Any

from django.conf import settings
from django.core import signals
from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpRequest
from django.urls import set_script_prefix

from dispatch.config.lanes import Lanes

SLOW_SECONDS = 3

Headers = list[tuple[bytes, bytes]]

log = logging.getLogger(__name__)


class PooledHandler(ASGIHandler):
    def __init__(self) -> None:
        self.load_middleware(is_async=False)
        self.threads = ThreadPoolExecutor(settings.REQUEST_THREADS, thread_name_prefix="request")
        self.lanes = Lanes()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        try:
            body = await self.read_body(receive)
        except RequestAborted:
            return
        run = asyncio.get_running_loop().run_in_executor
        with body:
            async with self.lanes.turn(scope):
                status, headers, content = await run(self.threads, Context().run, self.answer, scope, body)
        await send({"type": "http.response.start", "status": status, "headers": headers})
        await send({"type": "http.response.body", "body": content})

    def answer(self, scope: Any, body: IO[bytes]) -> tuple[int, Headers, bytes]:
        set_script_prefix(scope.get("root_path", ""))
        signals.request_started.send(sender=type(self), scope=scope)
        request, response = self.create_request(scope, body)
        if request is not None:
            began = time.perf_counter()
            response = self.get_response(request)
            _log(request, response.status_code, time.perf_counter() - began)
        assert response is not None
        try:
            headers = [(name.encode("ascii"), value.encode("latin-1")) for name, value in response.items()]
            headers += [(b"Set-Cookie", cookie.OutputString().encode("ascii")) for cookie in response.cookies.values()]
            return response.status_code, headers, b"".join(response)
        finally:
            response.close()  # Gives the database connection back.


def _log(request: HttpRequest, status: int, seconds: float) -> None:
    # A sign-in code is a secret.
    path = "/accounts/code/…" if request.path_info.startswith("/accounts/code/") else request.path
    level = logging.WARNING if seconds > SLOW_SECONDS and status != 503 else logging.DEBUG
    log.log(level, "%s %s: %s in %.0f ms", request.method, path, status, seconds * 1000)
