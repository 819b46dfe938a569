"""Everything in one process: the web server, Celery's workers and beat, and the care of the embedded database."""

import logging
import signal
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import uvicorn
from django.conf import settings
from django.db import connection
from filelock import FileLock, Timeout

from dispatch.config import backups, network
from dispatch.config.cli import stop_signals
from dispatch.config.home import OperatorError
from dispatch.config.postgres import Cluster
from dispatch.config.supervisor import Supervisor

log = logging.getLogger(__name__)

APPLICATION = "dispatch.config.asgi:application"
UVICORN: dict[str, Any] = {
    "interface": "asgi3",
    "lifespan": "on",
    "log_config": None,
    "access_log": False,
    "server_header": False,
    "timeout_keep_alive": 75,
    "timeout_graceful_shutdown": 3,
    "ws_max_size": 64 * 1024,
    "ws_per_message_deflate": False,  # Compressing each entry once for every socket costs more than it saves.
}


class _Server(uvicorn.Server):
    greeting = ""

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            print(self.greeting, flush=True)


def run(host: str, port: int, *, prepare: Callable[[], None]) -> None:
    """Serves until a signal. `prepare` runs once it is certain that this is the folder's only server."""
    with network.listen(host, port) as listener, _only_server(), Supervisor() as supervisor:
        prepare()
        connection.close()
        config = uvicorn.Config(APPLICATION, **UVICORN)
        config.load()
        server = _Server(config)
        where = "\n  ".join(network.addresses(host, listener.getsockname()[1]))
        server.greeting = f"Tågledare is running at {where}\nData folder: {settings.HOME}\nStop with Ctrl-C."
        for number in stop_signals():
            signal.signal(number, server.handle_exit)

        _follow_addresses(supervisor, host)
        supervisor.start_workers()
        supervisor.start_beat()
        if settings.EMBEDDED:
            _look_after_database(supervisor)
        server.run([listener])
        if not server.started and not server.should_exit:
            raise OperatorError("The web server could not start.")


@contextmanager
def _only_server() -> Iterator[None]:
    try:
        held = FileLock(settings.HOME / "server.lock").acquire(timeout=1)
    except Timeout as error:
        raise OperatorError(f"Another Tågledare is already running from the data folder {settings.HOME}.") from error
    with held:
        yield


def _follow_addresses(supervisor: Supervisor, host: str) -> None:
    """A laptop may join the club's network after the server has started."""
    configured = list(settings.ALLOWED_HOSTS)

    def update() -> None:
        settings.ALLOWED_HOSTS = configured + network.allowed_hosts(host)

    update()
    supervisor.every(5, "address watch", update)


def _look_after_database(supervisor: Supervisor) -> None:
    cluster = Cluster(settings.HOME)

    def revive() -> None:
        if cluster.postmaster() is None:
            log.warning("PostgreSQL has stopped. Starting it again.")
            cluster.ensure_running()
            log.info("PostgreSQL is running.")

    def back_up() -> None:
        if path := backups.keep_daily():
            log.info("The daily backup is in %s", path)

    supervisor.every(1, "database watch", revive)
    if not settings.DEMO:
        supervisor.every(600, "daily backup", back_up, first_after=60)
