"""The work beside the web server, as threads that are started again whenever they end."""

import logging
import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from types import TracebackType
from typing import Any

import psutil
from celery.beat import Scheduler, Service
from django.db import connection

from dispatch.config import celery
from dispatch.config.cli import stop_signals

log = logging.getLogger(__name__)


class Supervisor:
    def __init__(self) -> None:
        self.stopping = threading.Event()
        self._chores: list[threading.Thread] = []
        self._beat: Any = None

    def __enter__(self) -> "Supervisor":
        return self

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        """Tasks are not waited for: each is a transaction, and the sweep makes up for a missed round."""
        self.stopping.set()
        if self._beat:
            self._beat.stop()
        for chore in self._chores:
            chore.join()
        for name in ("celery", "dispatch.simulation.living", "dispatch.services.sweep"):
            logging.getLogger(name).setLevel(logging.CRITICAL + 1)  # A task cut short here is no fault.
        for child in psutil.Process().children():
            with suppress(psutil.Error):
                if not child.name().startswith("postgres"):
                    child.terminate()  # The solver, say.

    def start_workers(self) -> None:
        for queue in celery.QUEUES:
            self._keep(f"{queue} worker", _worker(queue), pause=1)

    def start_beat(self) -> None:
        def beat() -> None:
            # The default scheduler would keep a file in the working directory.
            self._beat = Service(celery.app, scheduler_cls=Scheduler)
            self._beat.start()

        self._keep("beat", beat, pause=1)

    def every(self, seconds: float, name: str, chore: Callable[[], object], *, first_after: float = 0) -> None:
        self._chores.append(self._keep(name, chore, pause=seconds, delay=first_after))

    def wait_for_signal(self) -> None:
        for number in stop_signals():
            signal.signal(number, lambda *_: self.stopping.set())
        while not self.stopping.wait(1):
            pass

    def _keep(self, name: str, work: Callable[[], object], *, pause: float, delay: float = 0) -> threading.Thread:
        def loop() -> None:
            self.stopping.wait(delay)
            while not self.stopping.is_set():
                try:
                    work()
                except (Exception, SystemExit) as error:
                    log.error("The %s failed and will be tried again: %s", name, error)
                finally:
                    connection.close()
                self.stopping.wait(pause)

        thread = threading.Thread(target=loop, name=name, daemon=True)
        thread.start()
        return thread


def _worker(queue: str) -> Callable[[], None]:
    app = celery.make_app()
    # Here, not in the thread: imports from several threads at once can deadlock.
    app.loader.import_default_modules()
    app.finalize()

    def work() -> None:
        app.set_current()
        app.WorkController(
            hostname=queue,
            queues=[queue],
            pool_cls="solo",
            concurrency=1,
            use_eventloop=False,  # Kombu has one event loop to a process.
            without_gossip=True,
            without_heartbeat=True,
            without_mingle=True,
        ).start()

    return work
