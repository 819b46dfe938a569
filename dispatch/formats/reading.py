"""Any timetable file in, a railway document out. The kind of file is told by its content."""

import datetime as dt
import io
import json
import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath
from typing import IO, Literal

from bilingual import Text
from dispatch.formats import archives, cells, limits, xpln
from dispatch.formats.decoding import decode
from dispatch.formats.document import Document
from dispatch.formats.draft import Draft, Question
from dispatch.formats.errors import FormatError, Remark
from dispatch.formats.fpledit import read_fpledit
from dispatch.formats.gtfs import is_gtfs, read_gtfs
from dispatch.formats.sheets import read_sheets
from dispatch.formats.tables import read_tables
from dispatch.formats.understanding import Hint, SheetAsRead
from dispatch.formats.validation import parse_document
from dispatch.planning.days import parse_days

Kind = Literal["xpln", "table", "gtfs", "fpledit", "document"]
Progress = Callable[[float], None]

_JSON = re.compile(r"""//|/\*|\{\s*(?:["'}]|//|/\*|\w+:|$)|\[\s*[\[{\]]""")
_XML = re.compile(r"<(?:[?!]|[\w:-]{5,}|html)", re.IGNORECASE)
_WORKBOOK_PARTS = {"content.xml", "workbook.xml", "workbook.bin"}


@dataclass(frozen=True)
class Reading:
    """`questions` is what the file could not say, and where the document therefore holds a default."""

    document: Document
    remarks: list[Remark]
    kind: Kind
    questions: frozenset[Question]
    sheets: list[SheetAsRead] = field(default_factory=list)


def read_timetable(
    data: bytes | Path,
    *,
    filename: str = "",
    date: dt.date | None = None,
    progress: Progress | None = None,
    hints: Sequence[Hint] = (),
) -> Reading:
    """Raises `FormatError`. `filename` names the railway and perhaps the year; `progress` hears shares from 0 to 1."""
    report = progress or (lambda share: None)
    report(0.0)
    with _opened(data) as file:
        reading = _read(file, filename or (data.name if isinstance(data, Path) else ""), date, report, hints)
    if date:
        _keep_one_day(reading, date)
    if len(reading.remarks) > limits.REMARKS:
        reading.remarks[limits.REMARKS :] = [
            Remark(Text("Fler anmärkningar visas inte.", "No more remarks are shown."))
        ]
    report(1.0)
    return reading


def _opened(data: bytes | Path) -> IO[bytes]:
    if not isinstance(data, Path):
        return io.BytesIO(data)
    try:
        file = data.open("rb")
        if file.seekable():
            return file
        with file:
            return io.BytesIO(file.read(limits.GTFS_BYTES + 1))
    except OSError as error:
        raise FormatError(
            Text(f"{data} går inte att öppna: {error.strerror}.", f"{data} cannot be opened: {error.strerror}.")
        ) from error


def _read(file: IO[bytes], filename: str, date: dt.date | None, report: Progress, hints: Sequence[Hint]) -> Reading:
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    draft = Draft()
    if archives.is_zip(file.read(4)):
        limits.check_size(size, limits.GTFS_BYTES)
        archive = archives.open_archive(file)
        if is_gtfs(archive):
            read_gtfs(archive, draft, date, lambda share: report(0.9 * share))
            return _finished(draft, "gtfs", filename, date)
        if not _WORKBOOK_PARTS & archives.members(archive).keys():
            raise FormatError(
                Text(
                    "Zip-filen är varken GTFS eller ett kalkylblad. Packa upp den och välj tidtabellen i den.",
                    "The zip file is neither GTFS nor a spreadsheet. Unpack it and choose the timetable inside.",
                )
            )
    limits.check_size(size, limits.FILE_BYTES)
    file.seek(0)
    data = file.read()
    start = decode(data[:4096])[0].lstrip()
    if not start and size <= 4096:
        raise FormatError(Text("Filen är tom.", "The file is empty."))
    if _JSON.match(start):
        return Reading(parse_document(_json(data)), [], "document", frozenset())
    if _XML.match(start):
        read_fpledit(data, draft)
        return _finished(draft, "fpledit", filename, date)
    sheets = read_sheets(data, only=xpln.SHEETS)
    report(0.5)
    if xpln.is_xpln(sheets):
        xpln.read_xpln(sheets, draft)
        return _finished(draft, "xpln", filename, date)
    understood = read_tables(sheets, draft, hints, PureWindowsPath(filename).stem)
    try:
        return replace(_finished(draft, "table", filename, date), sheets=understood)
    except FormatError as error:
        error.sheets = understood
        raise


def _json(data: bytes) -> object:
    try:
        return json.loads(unicodedata.normalize("NFC", decode(data)[0]))
    except json.JSONDecodeError as error:
        raise FormatError(
            Text(
                f"JSON-filen är skadad på rad {error.lineno}, tecken {error.colno}.",
                f"The JSON file is damaged at line {error.lineno}, column {error.colno}: {error.msg}.",
            )
        ) from error
    except (ValueError, RecursionError) as error:
        raise FormatError(Text("JSON-filen är inget bandokument.", "The JSON is not a railway document.")) from error


def _finished(draft: Draft, kind: Kind, filename: str, date: dt.date | None) -> Reading:
    name = draft.settings.get("name") or cells.text(PureWindowsPath(filename).stem)[:200] or "Tidtabell"
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    slug = "-".join(re.findall("[a-z0-9]+", plain))[:50].rstrip("-") or "railway"
    return Reading(draft.document(name, slug, date), draft.remarks, kind, frozenset(draft.questions))


def _keep_one_day(reading: Reading, date: dt.date) -> None:
    document = reading.document
    document.trains = [train for train in document.trains if parse_days(train.days, document.types).includes(date)]
    if not document.trains:
        raise FormatError(Text(f"Inga tåg går {date}.", f"No trains run on {date}."))
    for train in document.trains:
        train.days = "Dagl"
    kept = Text(
        f"Bara de tåg som går {date} är med, och de går här dagligen.",
        f"Only the trains that run on {date} are kept, and here they run daily.",
    )
    reading.remarks.insert(0, Remark(kept))
