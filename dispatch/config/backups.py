"""Backups: a zip file with each table as PostgreSQL's COPY text, and the migrations that give those tables.

Unlike a pg_dump file this can be restored into any PostgreSQL version, and needs no client programs.
"""

import os
import time
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import IO, Any, Literal

import psycopg
from django.apps import apps
from django.conf import settings
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone
from psycopg.sql import SQL, Composed, Identifier
from pydantic import BaseModel

from dispatch.config.home import OperatorError, release

MANIFEST = "manifest.json"
MIGRATIONS_TABLE = "django_migrations"
# A session's key signs its holder in, and a lost tablet must not be let in again by a restore.
LEFT_EMPTY = "django_session"
KEPT = 14  # Of each kind of automatic backup.
DAY = 24 * 3600


class Manifest(BaseModel):
    format: Literal[1] = 1
    release: str
    made_at: datetime
    migrations: list[tuple[str, str]]
    columns: dict[str, list[str]]
    rows: dict[str, int] = {}


def new_path(kind: str, folder: Path | None = None) -> Path:
    return (folder or settings.HOME / "backups") / f"{kind}-{datetime.now(UTC):%Y%m%dT%H%M%S.%fZ}.zip"


def keep(kind: str) -> Path:
    """An automatic backup into the data folder. The oldest of its kind go only once the new one is whole."""
    path = new_path(kind)
    write(path)
    for old in sorted(path.parent.glob(f"{kind}-*.zip"))[:-KEPT]:
        if old != path:
            old.unlink()
    return path


def keep_daily() -> Path | None:
    ages = [time.time() - path.stat().st_mtime for path in (settings.HOME / "backups").glob("daily-*.zip")]
    return None if any(0 <= age < DAY for age in ages) else keep("daily")


def write(path: Path) -> None:
    """Every table as of one instant. Commands go on meanwhile: a snapshot holds up no writer."""
    with _new_archive(path) as archive, transaction.atomic(), connection.connection.cursor() as cursor:
        cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        manifest = Manifest(
            release=release(),
            made_at=timezone.now(),
            migrations=sorted(MigrationRecorder(connection).applied_migrations()),
            columns=_tables(cursor),
        )
        for table, columns in manifest.columns.items():
            with archive.open(f"tables/{table}", "w", force_zip64=True) as file:
                manifest.rows[table] = 0 if table == LEFT_EMPTY else _dump(table, columns, cursor, file)
        archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))


def restore(path: Path, *, verify: Callable[[], list[str]]) -> Manifest:
    """Replaces everything, in one transaction: any failure leaves the database as it was."""
    try:
        with zipfile.ZipFile(path) as archive, transaction.atomic(), connection.connection.cursor() as cursor:
            manifest = _read_manifest(archive)
            for table in [*_tables(cursor), MIGRATIONS_TABLE]:
                cursor.execute(SQL("DROP TABLE IF EXISTS {} CASCADE").format(Identifier(table)))
            _migrate(manifest.migrations)
            _load(archive, manifest, cursor)
            _migrate(None)
            if problems := verify():
                raise ValueError(f"its journal does not verify: {problems[0]}")
            cursor.execute("ANALYZE")
    except OSError as error:
        raise OperatorError(f"Cannot read {path}: {error.strerror or error}. Nothing was changed.") from error
    except (ValueError, KeyError, EOFError, zipfile.BadZipFile, zlib.error, psycopg.Error, DatabaseError) as error:
        reason = str(error).split("\n")[0].rstrip(".")
        raise OperatorError(f"Cannot restore {path}: {reason}. Nothing was changed.") from error
    return manifest


def unknown_migration(applied: Iterable[tuple[str, str]], loader: MigrationLoader) -> str | None:
    """The name of a migration that only a newer release can have made."""
    known = set(loader.disk_migrations)
    known |= {replaced for migration in loader.disk_migrations.values() for replaced in migration.replaces}
    return next((f"{app}.{name}" for app, name in applied if (app, name) not in known), None)


def _dump(table: str, columns: list[str], cursor: psycopg.Cursor[Any], file: IO[bytes]) -> int:
    """Returns the number of rows."""
    with cursor.copy(_copy(table, columns, "TO STDOUT")) as copy:
        for row in copy:
            file.write(row)
    return cursor.rowcount


def _read_manifest(archive: zipfile.ZipFile) -> Manifest:
    try:
        manifest = Manifest.model_validate_json(archive.read(MANIFEST))
    except (KeyError, ValueError) as error:
        raise ValueError("it is not a backup that this release can read") from error
    if unknown_migration(manifest.migrations, MigrationLoader(None)):
        raise ValueError(f"it was made by a newer release ({manifest.release})")
    return manifest


def _migrate(targets: list[tuple[str, str]] | None) -> None:
    """Forwards, to these migrations or to the latest."""
    executor = MigrationExecutor(connection)
    leaves = executor.loader.graph.leaf_nodes()
    plan = executor.migration_plan(leaves)
    if targets is not None:
        plan = [(step, backwards) for step, backwards in plan if (step.app_label, step.name) in targets]
    executor.migrate(leaves, plan=plan)


def _load(archive: zipfile.ZipFile, manifest: Manifest, cursor: psycopg.Cursor[Any]) -> None:
    tables = _tables(cursor)
    if set(tables) != set(manifest.columns):
        raise ValueError(f"its tables differ from those expected ({min(set(tables) ^ set(manifest.columns))})")
    # The journal's guards would refuse this; foreign keys and other constraints stay in force.
    for table in tables:
        cursor.execute(SQL("ALTER TABLE {} DISABLE TRIGGER USER").format(Identifier(table)))
    cursor.execute(SQL("TRUNCATE {}").format(SQL(", ").join(map(Identifier, tables))))
    # The tables come in no order, and a migration that adds a foreign key has made it immediate.
    cursor.execute("SET CONSTRAINTS ALL DEFERRED")
    for table in tables:
        with (
            archive.open(f"tables/{table}") as file,
            cursor.copy(_copy(table, manifest.columns[table], "FROM STDIN")) as copy,
        ):
            while block := file.read(1 << 20):
                copy.write(block)
        if cursor.rowcount != manifest.rows[table]:
            raise ValueError(f"{table} has {cursor.rowcount} rows where there should be {manifest.rows[table]}")
    cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
    for table in tables:
        cursor.execute(SQL("ALTER TABLE {} ENABLE TRIGGER USER").format(Identifier(table)))
        for sequence in connection.introspection.get_sequences(connection.cursor(), table):
            query = SQL("SELECT setval(%s, max({})) FROM {}").format(Identifier(sequence["column"]), Identifier(table))
            cursor.execute(query, [sequence["name"]])


def _tables(cursor: psycopg.Cursor[Any]) -> dict[str, list[str]]:
    """This program's tables as the database has them, which before an upgrade is not as the models do."""
    cursor.execute(
        """
        SELECT relname::text, array_agg(attname::text ORDER BY attnum)
        FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
        WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace
          AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
        GROUP BY relname ORDER BY relname
        """
    )
    named = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    prefixes = tuple(f"{app.label}_" for app in apps.get_app_configs() if app.label != "auth")
    return {table: columns for table, columns in cursor.fetchall() if table in named or table.startswith(prefixes)}


def _copy(table: str, columns: list[str], direction: Literal["TO STDOUT", "FROM STDIN"]) -> Composed:
    return SQL("COPY {} ({}) {}").format(Identifier(table), SQL(", ").join(map(Identifier, columns)), SQL(direction))


@contextmanager
def _new_archive(path: Path) -> Iterator[zipfile.ZipFile]:
    """Appears under its name only when whole and on disk. Private, since it holds password hashes."""
    draft = path.with_name(f".{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with open(draft, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
                with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                    yield archive
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise OperatorError(f"Cannot write the backup {path}: {error.strerror or error}.") from error
