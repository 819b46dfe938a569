"""Reaching the database, and bringing it up to this release."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

import psycopg
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from dispatch.config import backups
from dispatch.config.home import OperatorError

log = logging.getLogger(__name__)

MIGRATION_LOCK = 0x7461676C  # "tagl"


@contextmanager
def connected() -> Iterator[None]:
    try:
        # Not through the pool, which would only say that it timed out.
        psycopg.connect(**connection.get_connection_params()).close()
    except psycopg.Error as error:
        raise OperatorError(f"Cannot reach the database: {' '.join(str(error).split())}") from error
    try:
        yield
    finally:
        connection.close()
        connection.close_pool()  # type: ignore[attr-defined]


def migrate_if_needed() -> None:
    if not _is_behind(MigrationExecutor(connection)):
        return
    with connection.cursor() as cursor:
        # Web, worker and beat start together; one of them migrates.
        cursor.execute("SELECT pg_advisory_lock(%s)", [MIGRATION_LOCK])
        try:
            executor = MigrationExecutor(connection)
            if _is_behind(executor):
                if executor.loader.applied_migrations:
                    log.info("Upgrading the database. A backup is in %s", backups.keep("before-upgrade"))
                call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [MIGRATION_LOCK])


def _is_behind(executor: MigrationExecutor) -> bool:
    if unknown := backups.unknown_migration(executor.loader.applied_migrations, executor.loader):
        raise OperatorError(
            f"The database was made by a newer release (it has the migration {unknown}). It is untouched: upgrade."
        )
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))
