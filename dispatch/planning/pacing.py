"""Long reckonings stand aside for train reports, since all the threads of a process share one interpreter."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# A report is a command and then the neighbour's page; nothing should slip in between the two.
AFTERGLOW_SECONDS = 0.015
NAP_SECONDS = 0.004

_lock = threading.Lock()
_pressing = 0
_quiet_from = 0.0
# How much longer this work is willing to wait in all.
_patience: ContextVar[float] = ContextVar("patience", default=0)


@contextmanager
def pressing() -> Iterator[None]:
    global _pressing, _quiet_from
    with _lock:
        _pressing += 1
    try:
        yield
    finally:
        with _lock:
            _pressing, _quiet_from = _pressing - 1, time.monotonic() + AFTERGLOW_SECONDS


@contextmanager
def patient(seconds: float) -> Iterator[None]:
    token = _patience.set(seconds)
    try:
        give_way()
        yield
    finally:
        _patience.reset(token)


def give_way() -> None:
    """Called now and then by a long loop. It does nothing unless the work is `patient`."""
    while (_pressing or time.monotonic() < _quiet_from) and (left := _patience.get()) > 0:
        time.sleep(NAP_SECONDS)
        _patience.set(left - NAP_SECONDS)
