"""A timetable file from upload to confirmation. Until then it changes nothing but its own row."""

import datetime as dt
import logging
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from celery import current_app
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone
from kombu.exceptions import OperationalError as QueueError

from accounts.models import User
from bilingual import Text
from dispatch.formats import cells
from dispatch.formats.document import Document
from dispatch.formats.errors import FormatError, Remark
from dispatch.formats.mending import Answers, carried, mended
from dispatch.formats.moved_hints import Anchored, followed, lines
from dispatch.formats.reading import Reading, read_timetable
from dispatch.formats.understanding import ROLES, Hint, SheetAsRead
from dispatch.formats.validation import parse_document
from dispatch.models.imports import Import, ImportTable
from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan
from dispatch.rules.citations import out_of_sequence
from dispatch.rules.vocabulary.states import ImportState
from dispatch.selectors import imports
from dispatch.selectors.people import find_person
from dispatch.services import import_answers, network, railways, staff
from dispatch.services.command import Command, execute
from dispatch.services.errors import Forbidden, Invalid, Refused, Unknown
from dispatch.services.import_answers import Given
from dispatch.services.rebuilding import rebuilding

CHUNK_BYTES = 4 * 1024 * 1024
KEPT = dt.timedelta(days=1)
# A smaller step of progress is not worth a write.
STEP = 0.02

log = logging.getLogger(__name__)


def upload(user: User, *, file: UploadedFile, railway: str = "", date: dt.date | None = None) -> Import:
    target = _target(user, railway)
    Import.objects.filter(touched_at__lt=timezone.now() - KEPT).delete()
    with transaction.atomic():
        return _take(user.imports.create(railway=target, date=date), file)


@transaction.atomic
def replace_file(user: User, pk: int, *, file: UploadedFile) -> Import:
    """A corrected file. The answers and hints stay, also if it cannot be read."""
    row = _at_rest(user, pk)
    row.chunks.all().delete()
    ImportTable.objects.filter(upload=row).delete()
    return _take(row, file)


@transaction.atomic
def give_hints(user: User, pk: int, *, hints: Given) -> Import:
    """Says what rows and columns hold, and reads the file again. A hint without a role is taken back."""
    row = _at_rest(user, pk)
    sheets = {sheet.name: sheet for sheet in imports.sheets(row)}
    if not sheets:
        detail = Text("Filen har inga rader och kolumner att ange.", "The file has no rows and columns to name.")
        raise Refused([out_of_sequence(detail)])
    kept = {each.hint[:3]: each for each in imports.hints(row)}
    for at, given in enumerate(hints):
        name, axis, index = place = given.get("sheet", ""), given["axis"], given["index"]
        if name not in sheets:
            raise Invalid(f"hints[{at}].sheet", Text("Filen har inget sådant blad.", "The file has no such sheet."))
        kept.pop(place, None)
        if not given["role"]:
            continue
        if not any(texts := lines(sheets[name], axis)[index : index + 1]):
            detail = Text("Den raden eller kolumnen är tom.", "That row or column is empty.")
            raise Invalid(f"hints[{at}].index", detail)
        kept[place] = Anchored(Hint(name, axis, index, given["role"]), texts[0])
    row.hints = list(kept.values())
    return _read_later(row)


def read(pk: int) -> None:
    """The worker's part. However it ends, only a spreadsheet is kept."""
    row = Import.objects.filter(pk=pk, state=ImportState.READING).first()
    if row is None:
        return
    try:
        with tempfile.TemporaryDirectory(prefix="tagledare-import-") as folder:
            path = Path(folder, "timetable")
            with path.open("wb") as file:
                for source in (row.chunks.order_by("id"), ImportTable.objects.filter(upload=row)):
                    for data in source.values_list("data", flat=True).iterator(chunk_size=1):
                        file.write(data)
            _read_file(row, path)
    except Exception:
        log.exception("Reading %r failed", row.filename)
        fault = Text(
            "Filen gick inte att läsa. Serverns logg säger mer.", "The file could not be read. See the server's log."
        )
        _end(pk, ImportState.FAILED, [Remark(fault)])


@transaction.atomic
def settle(
    user: User,
    pk: int,
    *,
    stations: Given = (),
    sections: Given = (),
    merge: Given = (),
    drop: Given = (),
    keep: Given = (),
    **settings: object,
) -> Import:
    """Mends what was read. What is not given stays, and new codes apply only after this answer."""
    row = _ready(user, pk)
    row.as_read = row.as_read or row.document
    as_read, current = Document.model_validate(row.as_read), Document.model_validate(row.document)
    answers = Answers.model_validate(row.answers)
    codes = import_answers.file_codes(as_read, answers)
    import_answers.note_settings(answers, settings)
    import_answers.note_stations(answers, stations, current, codes)
    import_answers.note_sections(answers, sections, current, codes)
    import_answers.note_merges(answers, merge, codes)
    import_answers.note_trains(answers, drop, as_read, "drop")
    import_answers.note_trains(answers, keep, as_read, "keep")
    row.document = mended(as_read, answers, inferred="tracks" in row.questions).as_json()
    row.answers = answers.model_dump()
    row.save()
    return row


def confirm(user: User, pk: int, *, roles: Sequence[str] = (), draft: bool = False) -> Plan:
    """Makes the new railway, where `roles` are given to whoever confirms, or a draft plan in the one chosen."""
    row = imports.own_import(user, pk)
    if row is None:
        raise Unknown
    if row.railway:
        return execute(row.railway, user, _add_draft, pk).value
    with transaction.atomic():
        row = _ready(user, pk)
        railway = railways.create_railway(user, Document.model_validate(row.document), draft=draft)
        if roles:
            execute(railway, user, staff.enrol, user, roles)
        row.delete()
    return railway.plans.get()


def discard(user: User, pk: int) -> None:
    if not user.imports.filter(pk=pk).delete()[0]:
        raise Unknown


def _take(row: Import, file: UploadedFile) -> Import:
    row.filename = cells.text(file.name or "")[:200]
    while data := file.read(CHUNK_BYTES):
        row.chunks.create(data=data)
    return _read_later(row)


def _read_later(row: Import) -> Import:
    row.state, row.progress = ImportState.READING, 0
    row.save()
    transaction.on_commit(lambda: _queue(row.pk))
    return row


def _read_file(row: Import, path: Path) -> None:
    hints = imports.hints(row)
    result, remarks = _attempt(row, path, hints), []
    if result.sheets:
        found = [followed(each, result.sheets) for each in hints]
        remarks = [_hint_lost(each.hint) for each, moved in zip(hints, found, strict=True) if moved is None]
        before, hints = hints, [each for each in found if each]
        if [each.hint for each in hints] != [each.hint for each in before]:
            result = _attempt(row, path, hints)
    table = ImportTable(upload=row, data=path.read_bytes(), sheets=_stored(result.sheets)) if result.sheets else None
    if isinstance(result, FormatError):
        _end(row.pk, ImportState.FAILED, [Remark(result.detail)], table, hints=hints)
        return
    result.document.slug = imports.free_slug(result.document.slug)
    inferred = "tracks" in result.questions
    document, answers, given_up = carried(result.document, Answers.model_validate(row.answers), inferred=inferred)
    _end(
        row.pk,
        ImportState.READY,
        [*remarks, *given_up, *result.remarks],
        table,
        as_read=result.document.as_json(),
        answers=answers.model_dump(),
        document=document.as_json(),
        hints=hints,
        questions=sorted(result.questions),
    )


def _attempt(row: Import, path: Path, hints: Iterable[Anchored]) -> Reading | FormatError:
    shown = -1.0

    def report(share: float) -> None:
        nonlocal shown
        if share - shown >= STEP:
            shown = share
            Import.objects.filter(pk=row.pk).update(progress=share, touched_at=timezone.now())

    try:
        given = [each.hint for each in hints]
        return read_timetable(path, filename=row.filename, date=row.date, progress=report, hints=given)
    except FormatError as error:
        return error


def _stored(sheets: Iterable[SheetAsRead]) -> list[dict[str, Any]]:
    return [
        {"name": sheet.name, "cells": [[(cells.note(text), role) for text, role in row] for row in sheet.cells]}
        for sheet in sheets
    ]


def _hint_lost(hint: Hint) -> Remark:
    line, role = Text("rad", "row") if hint.axis == "row" else Text("kolumn", "column"), ROLES[hint.role]
    text = Text(
        f"Den {line.sv} som du angav som ”{role.sv}” känns inte igen i den nya filen. Ange den igen om det behövs.",
        f"The {line.en} that you named “{role.en}” is not recognised in the new file. Name it again if need be.",
    )
    return Remark(text, hint.sheet)


def _target(user: User, slug: str) -> Railway | None:
    if not slug:
        railways.require_administrator(user)
        return None
    person = find_person(user, slug)
    if person is None:
        raise Unknown
    if not person.office:
        raise Forbidden(
            Text(
                "Bara tågledaren eller en administratör får läsa in en fil.",
                "Only a dispatcher or an administrator may import.",
            )
        )
    return person.railway


def _queue(pk: int) -> None:
    try:
        current_app.send_task("dispatch.read_import", args=[pk], retry=False)
    except QueueError:
        log.exception("An import could not be queued")
        _end(pk, ImportState.FAILED, [Remark(imports.NO_WORKER)])


@transaction.atomic
def _end(pk: int, state: ImportState, remarks: Iterable[Remark], table: ImportTable | None = None, **more: Any) -> None:
    stored = [{"sheet": r.sheet, "row": r.row, "sv": r.text.sv, "en": r.text.en} for r in remarks]
    for remark in stored:
        # A cause may quote the file, and the database cannot hold every character.
        remark |= {key: cells.note(str(remark[key])) for key in ("sheet", "sv", "en")}
    row = Import.objects.select_for_update().filter(pk=pk)
    if found := row.first():
        found.chunks.all().delete()
        if table:
            table.save()
        row.update(state=state, progress=1, remarks=stored, touched_at=timezone.now(), **more)


def _at_rest(user: User, pk: int) -> Import:
    """Locked, and read or failed."""
    row = imports.own_import(user, pk, lock=True)
    if row is None:
        raise Unknown
    if row.state == ImportState.READING and not imports.is_lost(row):
        raise Refused([out_of_sequence(Text("Vänta tills filen är inläst.", "Wait until the file has been read."))])
    return row


def _ready(user: User, pk: int) -> Import:
    """Locked, so that two confirmations cannot both succeed."""
    row = imports.own_import(user, pk, lock=True)
    if row is None:
        raise Unknown
    if row.state != ImportState.READY:
        detail = Text("Filen är inte inläst.", "The file has not been read.")
        raise Refused([out_of_sequence(detail)])
    return row


def _add_draft(cmd: Command, pk: int) -> Plan:
    cmd.require_office()
    row = _ready(cmd.person.user, pk)
    merged = imports.merged(row)
    document = parse_document(merged.document)
    around: dict[str, list[str]] = {station.code: [] for station in document.stations}
    for section in document.sections:
        around[section.from_station].append(section.to_station)
        around[section.to_station].append(section.from_station)
    if merged.stations or merged.sections or merged.amended:
        with rebuilding(cmd):
            for spec in merged.amended:
                hours = [each.as_json() for each in spec.staffed_hours or ()]
                cmd.railway.stations.filter(code=spec.code).update(halt=bool(spec.halt), staffed_hours=hours)
            for spec in merged.stations:
                network.place_station(cmd, railways.station_row(cmd.railway, spec, 0), around[spec.code])
            for first, *between, last in merged.divided:
                network.divide_section(cmd, cmd.railway.sections.get(from_station=first, to_station=last), between)
            for section in merged.sections:
                railways.section_row(cmd.railway, section).save()
    with cmd.revising():
        plan = railways.add_plan(cmd, document, row.document["name"])
    text = Text(
        f"{plan.name} är inläst som utkast, med {len(document.trains)} tåg",
        f"{plan.name} is imported as a draft, with {len(document.trains)} trains",
    )
    if names := ", ".join(spec.name for spec in merged.stations):
        text += Text(". Nya stationer: ", ". New stations: ") + names
    if names := ", ".join(spec.name for spec in merged.amended):
        text += Text(". Ändrade stationer: ", ". Changed stations: ") + names
    cmd.record("plan_imported", text, plan=plan.pk)
    row.delete()
    return plan
