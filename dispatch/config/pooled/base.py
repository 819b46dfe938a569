"""Django's PostgreSQL backend, quick to recover when the database has restarted.

Django's own health check costs a round trip for every request, and waits longer for each dead connection it meets.
"""

import selectors
from typing import Any

from django.db.backends.postgresql import base

# Unlike epoll, these need no system call to set up.
Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


class DatabaseWrapper(base.DatabaseWrapper):
    pool: Any

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        if self.pool:
            for _ in range(self.pool.max_size):
                connection = super().get_new_connection(conn_params)
                if not _hung_up(connection):
                    return connection
                connection.close()
                self.pool.putconn(connection)
        return super().get_new_connection(conn_params)


def _hung_up(connection: Any) -> bool:
    """An idle connection has nothing to read, unless the server has said goodbye."""
    with Selector() as selector:
        selector.register(connection.fileno(), selectors.EVENT_READ)
        return bool(selector.select(0))
