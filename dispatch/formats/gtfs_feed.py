"""The files of a GTFS feed, read a row at a time so that a national feed never has to fit in memory."""

import csv
import io
import zipfile
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass
from functools import partial

from bilingual import Text
from dispatch.formats import archives, limits
from dispatch.formats.cells import identifier, text
from dispatch.formats.decoding import STRAY_BYTES, detect_encoding, detect_separator, guessed
from dispatch.formats.draft import Draft
from dispatch.formats.errors import FormatError
from dispatch.formats.sheets import Row

# What GTFS has no place for, in a feed that Tågledare wrote: the railway without its trains, and a column each of
# trips.txt and stop_times.txt.
RAILWAY_FILE = "tagledare.json"
DETAILS_COLUMN = "tagledare_train"
CALL_COLUMN = "tagledare_call"
# The pickup_type and drop_off_type of each kind of stop that is not (0, 0): 1 is none, and 3 by asking the crew.
BOARDING = {"pass": (1, 1), "technical": (1, 1), "request": (3, 3), "set_down": (1, 3), "pick_up": (3, 1)}

_FILES = ("agency", "routes", "trips", "stop_times", "stops", "calendar", "calendar_dates", "frequencies")
_LONGEST_LINE = 1 << 17
_HEADER_WITHIN = 20


@dataclass(frozen=True, slots=True)
class Record:
    place: Row
    columns: dict[str, int]
    values: list[str]

    def __getitem__(self, name: str) -> str:
        column = self.columns.get(name, len(self.values))
        value = self.values[column] if column < len(self.values) else ""
        return value if value.isalnum() and value.isascii() else text(value)

    def figure(self, name: str) -> str:
        """A flag, a date or a number, without the `.0` it gets on its way through a spreadsheet."""
        return identifier(self[name])

    def raw(self, name: str) -> str:
        column = self.columns.get(name, len(self.values))
        return self.values[column] if column < len(self.values) else ""


class Feed:
    def __init__(self, archive: zipfile.ZipFile, draft: Draft, progress: Callable[[float], None]) -> None:
        self.archive, self.draft, self.progress = archive, draft, progress
        self.members = archives.members(archive)
        wanted = [self.members[name] for name in (*(f"{f}.txt" for f in _FILES), RAILWAY_FILE) if name in self.members]
        archives.check_unpacked(wanted, limits.GTFS_UNPACKED_BYTES)
        self._size = max(sum(member.file_size for member in wanted), 1)
        self._done = 0

    def whole(self, name: str) -> bytes:
        limits.check_size(self.members[name].file_size, limits.FILE_BYTES, unpacked=True)
        with archives.damage_refused():
            return self.archive.read(self.members[name])

    def records(
        self, name: str, *needed: str, among: Container[str] | None = None, optional: bool = False
    ) -> Iterator[Record]:
        """With `among`, only the rows whose first needed column has one of those values."""
        if name not in self.members:
            if optional:
                return
            raise FormatError(Text(f"GTFS-filen saknar {name}.", f"The GTFS feed has no {name}."))
        rows = self._rows(name)
        columns, width = self._header(name, rows, needed, optional)
        first = columns.get(needed[0], 0)
        for number, values in rows:
            word = values[first].strip() if first < len(values) else ""
            if among is not None and word not in among and (word.isascii() or text(word) not in among):
                continue
            if word == needed[0] or not "".join(values).strip():
                continue
            place = Row(name, number, ())
            if len(values) > width:
                self.draft.remark(
                    place,
                    f"Raden har {len(values)} fält men rubriken {width}. De sista läses inte.",
                    f"The row has {len(values)} fields but the header has {width}. The last are not read.",
                )
            yield Record(place, columns, values)

    def _header(
        self, name: str, rows: Iterator[tuple[int, list[str]]], needed: tuple[str, ...], optional: bool
    ) -> tuple[dict[str, int], int]:
        missing, empty = list(needed), True
        for number, values in rows:
            columns = {
                text(value).lower().replace(" ", "_"): column for column, value in reversed(list(enumerate(values)))
            }
            empty = empty and not any(columns)
            missing = min(missing, [column for column in needed if column not in columns], key=len)
            if not missing:
                return columns, len(values)
            if number > _HEADER_WITHIN:
                break
        if optional and empty:
            return {}, 0
        listed = ", ".join(missing)
        raise FormatError(Text(f"{name} saknar kolumnen {listed}.", f"{name} lacks the column {listed}."))

    def _rows(self, name: str) -> Iterator[tuple[int, list[str]]]:
        member = self.members[name]
        with archives.damage_refused(), self.archive.open(member) as packed:
            head = packed.read(1 << 16)
            packed.seek(0)
            encoding = detect_encoding(head)
            if doubt := guessed(encoding):
                self.draft.remark(Row(name, 0, ()), doubt.sv, doubt.en, once=True)
            errors = STRAY_BYTES if encoding.startswith("utf-8") else "replace"
            separator = detect_separator(head.decode(encoding, "replace"))
            lines = io.TextIOWrapper(packed, encoding, errors)
            for number, line in enumerate(iter(partial(lines.readline, _LONGEST_LINE), ""), 1):
                if number % 100_000 == 0:
                    limits.check_count(number, limits.GTFS_ROWS, "rader", "rows")
                    self.progress(min((self._done + packed.tell()) / self._size, 1))
                # GTFS allows no line break in a field, so a stray quotation mark spoils one row and no more.
                if '"' in line:
                    if line.count('"') % 2:
                        self.draft.remark(
                            Row(name, number, ()),
                            "Ett citattecken avslutas inte på raden. Fälten efter det kan gå förlorade.",
                            "A quotation mark is not closed on its row. The fields after it may be lost.",
                        )
                    yield number, next(csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True))
                else:
                    yield number, line.rstrip("\n").split(separator)
        self._done += member.file_size
        self.progress(min(self._done / self._size, 1))
