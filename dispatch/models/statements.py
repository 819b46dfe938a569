"""The few statements that every command and page repeats, built once and prepared once for each connection.

Building a queryset's SQL costs several times what PostgreSQL needs to answer it. Everything else uses the ORM as usual.
"""

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, cached_property
from typing import Any, Generic, ParamSpec, TypeVar

import psycopg
from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models.query import ModelIterable, get_related_populators  # type: ignore[attr-defined]

from dispatch.models.railways import Railway

P = ParamSpec("P")
T = TypeVar("T")
Rows = list[tuple[Any, ...]]

_READS = re.compile(r'(?:FROM|JOIN) "(\w+)"')
_WRITES = re.compile(r'(?:INSERT INTO|UPDATE|DELETE FROM) "?(\w+)')
_ARGUMENTS = re.compile(r"\$\d+")
_HARMLESS = ("SELECT", "EXECUTE", "SAVEPOINT", "RELEASE")
# The driver's own, in C. Django's only adds a time zone, and the connection's is UTC already.
_INSTANTS = psycopg.adapters.get_loader(psycopg.adapters.types["timestamptz"].oid, psycopg.pq.Format.TEXT)


class Statement:
    """SQL with $1, $2 and so on. Prepared by name, since the driver forgets its own at every rollback."""

    def __init__(self, sql: str) -> None:
        self.sql, self.tables = sql, frozenset(_READS.findall(sql))
        self._name = "s" + hashlib.sha256(sql.encode()).hexdigest()[:20]
        self._call = f"EXECUTE {self._name}({', '.join(['%s'] * len(set(_ARGUMENTS.findall(sql))))})"

    def __call__(self, *values: Any) -> Rows:
        database: Any = connections[DEFAULT_DB_ALIAS]
        cursor = self._cursor(database)
        for memory in _memories.get():
            memory.note(self.sql)
        wrap = database.make_debug_cursor if database.queries_logged else database.make_cursor
        wrap(cursor).execute(self._call, values)
        rows: Rows = cursor.fetchall() if cursor.pgresult.nfields else []
        return rows

    def _cursor(self, database: Any) -> Any:
        """Kept with the connection, so that the driver need not work out anew how to read each column."""
        if database.connection is None:
            database.ensure_connection()
        cursors = vars(database.connection).setdefault("statement_cursors", {})
        if self._name not in cursors:
            database.validate_no_broken_transaction()
            with database.wrap_database_errors:
                database.connection.execute(f"PREPARE {self._name} AS {self.sql}")
                cursors[self._name] = database.create_cursor()
            cursors[self._name].adapters.register_loader("timestamptz", _INSTANTS)
        return cursors[self._name]


class _Memory(dict[tuple[Statement, tuple[Any, ...]], Rows]):
    def note(self, sql: str) -> None:
        """Forgets whatever the statement may change, which is everything if it is a rollback or unfamiliar."""
        if written := _WRITES.match(sql):
            for key in [key for key in self if written[1] in key[0].tables]:
                del self[key]
        elif not sql.startswith(_HARMLESS):
            self.clear()

    def watch(self, execute: Callable[..., Any], sql: str, *rest: Any) -> Any:
        self.note(sql)
        return execute(sql, *rest)


# One for each command at work, the innermost last.
_memories: ContextVar[tuple[_Memory, ...]] = ContextVar("memories", default=())


@contextmanager
def remembering() -> Iterator[None]:
    """A read is not repeated until one of its tables is written. Only for the holder of the railway's lock."""
    memory = _Memory()
    token = _memories.set((*_memories.get(), memory))
    try:
        with connections[DEFAULT_DB_ALIAS].execute_wrapper(memory.watch):
            yield
    finally:
        _memories.reset(token)


class _Argument(models.Expression):
    def __init__(self, number: int) -> None:
        super().__init__(output_field=models.Field())
        self.number = number

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        return f"${self.number}", []


class Prepared(Generic[P, T]):
    """Makes a function that builds a queryset into one that gives its rows, as model instances or `values_list` tuples.

    The function is called once, with placeholders, so it may only compare columns with its arguments.
    """

    def __init__(self, build: Callable[P, models.QuerySet[Any, T]]) -> None:
        self._build: Any = build
        self.queryset = build

    @cached_property
    def _compiled(self) -> tuple[Statement, Callable[[Rows], list[Any]]]:
        if self._build.__defaults__ or self._build.__kwdefaults__:
            raise TypeError("A prepared query is built once, so it can have no optional filter.")
        queryset = self._build(*(_Argument(n + 1) for n in range(self._build.__code__.co_argcount)))
        compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        # Constants go into the text, or the partial indexes could not be used.
        statement = Statement(compiler.connection.ops.compose_sql(*compiler.as_sql()))
        return statement, _reader(compiler, as_tuples=queryset._iterable_class is not ModelIterable)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> list[T]:
        if kwargs:
            raise TypeError("A prepared query takes its arguments by position.")
        if any(arg is None for arg in args):
            raise ValueError("A prepared query compares with its arguments, and nothing equals null.")
        statement, read = self._compiled
        values = tuple(arg.pk if isinstance(arg, models.Model) else arg for arg in args)
        memory = (_memories.get() or [_Memory()])[-1]
        if (rows := memory.get((statement, values))) is None:
            rows = memory[statement, values] = statement(*values)
        found = read(rows)
        if found and isinstance(args[0], Railway) and hasattr(found[0], "railway_id"):
            for row in found:
                row._state.fields_cache["railway"] = args[0]
        return found


def _reader(compiler: Any, *, as_tuples: bool) -> Callable[[Rows], list[Any]]:
    """What iterating over the queryset would have made of the rows."""
    converters = compiler.get_converters([column[0] for column in compiler.select])

    def converted(rows: Rows) -> Any:
        return compiler.apply_converters(rows, converters) if converters else rows

    if as_tuples:
        return lambda rows: list(map(tuple, converted(rows)))
    model, columns = compiler.klass_info["model"], compiler.klass_info["select_fields"]
    names = [compiler.select[column][0].target.attname for column in columns]
    related = get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)

    def instance(row: Sequence[Any]) -> Any:
        made = model.from_db(DEFAULT_DB_ALIAS, names, row[: len(names)])
        for populator in related:
            populator.populate(row, made)
        return made

    return lambda rows: [instance(row) for row in converted(rows)]


@cache
def by_id(model: type[models.Model]) -> Prepared[[Railway, int], Any]:
    return Prepared(lambda railway, pk: model._default_manager.filter(railway=railway, pk=pk))


def store(row: models.Model, *names: str) -> None:
    """`row.save()`, or with `names` only those fields, for a model that has no signals and no database defaults."""
    fields, statement = _writer(type(row), row.pk is None, names)
    database = connections[DEFAULT_DB_ALIAS]
    values = [field.get_db_prep_save(field.pre_save(row, row.pk is None), database) for field in fields]
    if row.pk is None:
        [(row.pk,)] = statement(*values)
        row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
    else:
        statement(*values, row.pk)


@cache
def _writer(model: type[models.Model], new: bool, names: tuple[str, ...]) -> tuple[list[Any], Statement]:
    fields = [f for f in model._meta.concrete_fields if not f.primary_key and (not names or f.name in names)]
    table, columns = model._meta.db_table, ", ".join(f'"{field.column}"' for field in fields)
    values = ", ".join(f"${n + 1}" for n in range(len(fields)))
    if new:
        return fields, Statement(f"INSERT INTO {table} ({columns}) VALUES ({values}) RETURNING id")
    return fields, Statement(f"UPDATE {table} SET ({columns}) = ROW({values}) WHERE id = ${len(fields) + 1}")
