"""The judge's only source: the routes that any member of staff can read."""

import datetime as dt
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from typing import Any, NamedTuple

Json = dict[str, Any]
# `get(path, **query)` gives a route's JSON, and raises LookupError where there is no such thing.
Get = Callable[..., Json]
STATION_EDITED = "The details of "


class Entry(NamedTuple):
    """A journal entry, with its English text, less the note of whose word it is and when it happened."""

    seq: int
    at: dt.datetime
    kind: str
    text: str
    actor: str
    stations: Sequence[str]
    trains: Sequence[str]
    data: Json
    corrects: int | None
    # The same for all entries of one command.
    command: str

    @classmethod
    def of(cls, row: Json) -> "Entry":
        text = row["texts"]["en"]
        text = _without_note(text) if row["data"].get("noted") else text
        head = row["seq"], dt.datetime.fromisoformat(row["at"]), row["kind"], text, row["actor"]
        return cls(*head, row["stations"], row["trains"], row["data"], row["corrects"], row["real_at"])

    @property
    def happened(self) -> dt.datetime:
        """`at` is when it was entered."""
        return dt.datetime.fromisoformat(self.data["happened_at"]) if "happened_at" in self.data else self.at

    def edits(self, code: str) -> bool:
        return self.kind == "line_changed" and self.text.startswith(STATION_EDITED) and code in self.stations


def _without_note(text: str) -> str:
    """The note is the last pair of square brackets, and a caller's name in it may have some of its own."""
    depth = 0
    for at in reversed(range(len(text))):
        depth += (text[at] == "]") - (text[at] == "[")
        if not depth:
            return text[:at].removesuffix(" ")
    return text.rpartition(" [")[0]


def every(get: Get, path: str, **query: object) -> Iterator[Json]:
    """The rows of a list. Pages are asked for by `after`, so the address in `next` is never followed."""
    while True:
        page = get(path, **query)
        yield from page["results"]
        if not (page["next"] and page["results"]):
            return
        query["after"] = page["results"][-1]["seq" if path == "journal/" else "id"]


class Records:
    """An object is read as it is now, which may be long after the entry in hand. `ahead` tells what came between."""

    def __init__(self, get: Get) -> None:
        self.get = get
        self.batch: Sequence[Entry] = ()
        self._rows: dict[tuple[str, int], Json] = {}
        self._by_kind: dict[str, list[Entry]] = {}

    def fork(self) -> "Records":
        twin = copy(self)
        twin._rows = dict(self._rows)
        return twin

    def take(self, batch: Sequence[Entry]) -> None:
        self.batch, self._by_kind = batch, {}
        for entry in batch:
            kind = entry.data["form"] if entry.kind == "order_issued" else entry.kind
            self._by_kind.setdefault(kind, []).append(entry)

    def ahead(self, kind: str, seq: int) -> list[Entry]:
        """The later entries of a kind or, for issued orders, of a form."""
        entries = self._by_kind.get(kind, [])
        return entries[bisect_right(entries, seq, key=lambda entry: entry.seq) :]

    def row(self, name: str, pk: int) -> Json:
        return self.get(f"{name}/{pk}/")

    def fixed(self, name: str, pk: int) -> Json:
        """For a row of which only what never changes is wanted."""
        if (name, pk) not in self._rows:
            self._rows[name, pk] = self.row(name, pk)
        return self._rows[name, pk]

    def rows(self, name: str, **query: object) -> list[Json]:
        return list(every(self.get, f"{name}/", **query))
