"""A railway's rows, read in one statement, and a digest of the open ones that leaves out ids and wording.

Tables and columns are found from the models, so a new one counts without being named here.
"""

import json
import re
from collections import defaultdict
from functools import cache, cached_property
from typing import Any

from django.apps import apps
from django.db import models

from dispatch.models.railways import Railway
from dispatch.models.statements import Statement

Row = dict[str, Any]
Key = tuple[str, int]

CLOSED_STATES = frozenset(("in", "refused", "revoked", "ended", "withdrawn"))
CLOSED_AT = ("ended_at", "lifted_at")
# Ids, wording, serial numbers and real time, which differ between branches that have come to the same thing.
IGNORED = re.compile(r"id|about|head|text|(text|label)_(sv|en)|\w+_revision|clock_set_at|day_began_at|seen_at|real_at")
# How a subject names a row, such as "possession:7" or "single-line:2".
MENTION = re.compile(r"([a-z_-]+):(\d+)(?![\d-])")
TABLE_OF = {"obstruction": "block"}


class Tables:
    def __init__(self, railway: Railway) -> None:
        self._rows: dict[str, list[Row]] = defaultdict(list)
        for table, row in json.loads(_statement()(railway.pk)[0][0]):
            self._rows[table].append(row)
        for rows in self._rows.values():
            rows.sort(key=lambda row: row["id"])
        self._by_key = {(table, row["id"]): row for table, rows in self._rows.items() for row in rows}

    def all(self, table: str, **values: Any) -> list[Row]:
        """Oldest first. `table` is a model's name in lower case."""
        return [row for row in self._rows.get(table, ()) if all(row[name] == v for name, v in values.items())]

    def open(self, table: str, **values: Any) -> list[Row]:
        return [row for row in self.all(table, **values) if not _closed(row)]

    def get(self, table: str, pk: int) -> Row:
        return self._by_key[table, pk]

    def staffed(self, code: str) -> bool:
        """Whether trains are reported there, by a master or by their crews."""
        return self.manned(code) or bool(self.all("station", code=code, crew_reports=True))

    def manned(self, code: str) -> bool:
        return bool(self.all("station", code=code, staffed=True))

    @cached_property
    def unsigned(self) -> list[Row]:
        return [r for r in self.all("receipt", signed_at=None) if not _closed(self.get("order", r["order_id"]))]

    def digest(self) -> int:
        """Each open row by its content, and by the content of the open rows that it refers to."""
        rows = {key: row for key, row in self._by_key.items() if self._counts(key[0], row)}
        content, refers = {}, {}
        for key, row in rows.items():
            plain, foreign, sequence = _columns(key[0])
            text = repr([row[name] for name in plain])
            content[key] = key[0], MENTION.sub(r"\1", text), *(row[name] is None for name in sequence)
            refers[key] = [*((table, row[name]) for name, table in foreign), *_mentioned(text)]
        names = {key: hash(value) for key, value in content.items()}
        # Twice, since a receipt is about what its order is about.
        for _ in range(2):
            names = {key: hash((names[key], *(names.get(other, 0) for other in refers[key]))) for key in rows}
        return hash(tuple(sorted(names.values())))

    def _counts(self, table: str, row: Row) -> bool:
        """A signed order about something that has ended is history too, and a blank run record says nothing."""
        if table == "receipt":
            return self._counts("order", self.get("order", row["order_id"]))
        if table == "order" and row["state"] == "complete":
            about = (self._by_key.get(key) for key in _mentioned(row["subject"]))
            return not any(other and _closed(other) for other in about)
        if table == "runrecord":
            return any(row[name] != default for name, default in _defaults(table).items())
        # Single-line working has an end, but stands until that is signed for.
        return table == "singleline" or not _closed(row)


def _closed(row: Row) -> bool:
    return row.get("state") in CLOSED_STATES or any(row.get(name) for name in CLOSED_AT)


def _mentioned(text: str) -> list[Key]:
    return [(TABLE_OF.get(name) or re.sub("[-_]", "", name), int(pk)) for name, pk in MENTION.findall(text)]


@cache
def _models() -> dict[str, type[models.Model]]:
    """The railway and all that belongs to it, except the journal."""
    return {
        model.__name__.lower(): model
        for model in apps.get_app_config("dispatch").get_models()
        if model is Railway or (hasattr(model, "railway_id") and model.__name__ != "Entry")
    }


@cache
def _columns(table: str) -> tuple[list[str], list[tuple[str, str]], list[str]]:
    """The plain columns, those that refer to another of the tables, and those that name a journal entry."""
    plain, foreign, sequence = [], [], []
    for field in _models()[table]._meta.concrete_fields:
        name, target = str(field.column), getattr(field.related_model, "__name__", "").lower()
        if IGNORED.fullmatch(name) or (table, name) in (("order", "number"), ("railway", "seq")):
            continue
        if target in _models():
            foreign.append((name, target))
        elif name.endswith("seq"):
            sequence.append(name)
        else:
            plain.append(name)
    return plain, foreign, sequence


@cache
def _defaults(table: str) -> Row:
    fields = _models()[table]._meta.concrete_fields
    return {str(field.column): field.get_default() for field in fields if field.has_default() or field.null}


@cache
def _statement() -> Statement:
    parts = (
        f"SELECT json_build_array('{name}', t) AS r FROM {model._meta.db_table} t "
        f"WHERE {'id' if model is Railway else 'railway_id'} = $1"
        for name, model in _models().items()
    )
    return Statement(f"SELECT json_agg(r)::text FROM ({' UNION ALL '.join(parts)}) AS everything")
