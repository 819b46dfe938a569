"""A timetable file from upload to confirmation. Until then it changes nothing but its own row."""

import datetime as dt
import logging
import tempfile
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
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
from dispatch.formats.merging import recoded
from dispatch.formats.reading import read_timetable
from dispatch.formats.validation import parse_document
from dispatch.models.imports import Import
from dispatch.models.railways import Railway
from dispatch.models.timetables import Plan
from dispatch.rules.citations import out_of_sequence
from dispatch.rules.vocabulary.states import ImportState
from dispatch.selectors import imports
from dispatch.selectors.people import find_person
from dispatch.services import network, railways, staff
from dispatch.services.command import Command, execute
from dispatch.services.errors import Forbidden, Invalid, Refused, Unknown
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
        row = user.imports.create(railway=target, filename=cells.text(file.name or "")[:200], date=date)
        while data := file.read(CHUNK_BYTES):
            row.chunks.create(data=data)
        transaction.on_commit(lambda: _queue(row.pk))
    return row


def read(pk: int) -> None:
    """The worker's part. However it ends, the file itself is not kept."""
    row = Import.objects.filter(pk=pk, state=ImportState.READING).first()
    if row is None:
        return
    shown = -1.0

    def report(share: float) -> None:
        nonlocal shown
        if share - shown >= STEP:
            shown = share
            Import.objects.filter(pk=pk).update(progress=share, touched_at=timezone.now())

    try:
        with tempfile.TemporaryDirectory(prefix="tagledare-import-") as folder:
            path = Path(folder, "timetable")
            with path.open("wb") as file:
                for data in row.chunks.order_by("id").values_list("data", flat=True).iterator(chunk_size=1):
                    file.write(data)
            reading = read_timetable(path, filename=row.filename, date=row.date, progress=report)
        reading.document.slug = imports.free_slug(reading.document.slug)
        _end(
            pk,
            ImportState.READY,
            reading.remarks,
            document=reading.document.as_json(),
            questions=sorted(reading.questions),
        )
    except FormatError as error:
        _end(pk, ImportState.FAILED, [Remark(error.detail)])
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
    stations: Iterable[Mapping[str, Any]] = (),
    sections: Iterable[Mapping[str, Any]] = (),
    **settings: object,
) -> Import:
    """Puts in what the file could not say. What is not given stays, and new codes apply only after this answer."""
    row = _ready(user, pk)
    document = row.document | settings
    codes = _settle_stations(document, stations)
    _settle_sections(document, sections)
    settled = parse_document(document)
    row.document = (parse_document(recoded(settled, codes)) if codes else settled).as_json()
    row.save()
    return row


def confirm(user: User, pk: int, *, roles: Sequence[str] = ()) -> Plan:
    """Makes the new railway, where `roles` are given to whoever confirms, or a draft plan in the one chosen."""
    row = imports.own_import(user, pk)
    if row is None:
        raise Unknown
    if row.railway:
        return execute(row.railway, user, _add_draft, pk).value
    with transaction.atomic():
        row = _ready(user, pk)
        railway = railways.create_railway(user, Document.model_validate(row.document))
        if roles:
            execute(railway, user, staff.enrol, user, roles)
        row.delete()
    return railway.plans.get()


def discard(user: User, pk: int) -> None:
    if not user.imports.filter(pk=pk).delete()[0]:
        raise Unknown


def _settle_stations(document: dict[str, Any], answers: Iterable[Mapping[str, Any]]) -> dict[str, str]:
    """Returns the new codes, by the old."""
    by_code = {station["code"]: station for station in document["stations"]}
    codes: dict[str, str] = {}
    for at, answer in enumerate(answers):
        if (station := by_code.get(answer["code"])) is None:
            detail = Text("Filen har ingen sådan station.", "The file has no such station.")
            raise Invalid(f"stations[{at}].code", detail)
        station |= answer
        if new_code := station.pop("new_code", None):
            codes[station["code"]] = new_code
        if lengths := station.pop("track_lengths", None):
            station["track_lengths"] = {name: metres for name, metres in lengths.items() if name in station["tracks"]}
    for code, count in Counter(codes.get(code, code) for code in by_code).items():
        if count > 1:
            raise Invalid(
                "stations", Text(f"Två stationer har signaturen {code}.", f"Two stations have the code {code}.")
            )
    return codes


def _settle_sections(document: dict[str, Any], answers: Iterable[Mapping[str, Any]]) -> None:
    by_ends = {frozenset((section["from"], section["to"])): section for section in document["sections"]}
    for at, answer in enumerate(answers):
        if (section := by_ends.get(frozenset((answer["from_station"], answer["to_station"])))) is None:
            raise Invalid(f"sections[{at}]", Text("Filen har ingen sådan sträcka.", "The file has no such section."))
        section["tracks"] = answer["tracks"]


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
def _end(pk: int, state: ImportState, remarks: Iterable[Remark], **more: Any) -> None:
    stored = [{"sheet": r.sheet, "row": r.row, "sv": r.text.sv, "en": r.text.en} for r in remarks]
    for remark in stored:
        # A cause may quote the file, and the database cannot hold every character.
        remark |= {key: cells.note(str(remark[key])) for key in ("sheet", "sv", "en")}
    row = Import.objects.select_for_update().filter(pk=pk)
    if found := row.first():
        found.chunks.all().delete()
        row.update(state=state, progress=1, remarks=stored, touched_at=timezone.now(), **more)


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
    if merged.stations or merged.sections:
        with rebuilding(cmd):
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
    cmd.record("plan_imported", text, plan=plan.pk)
    row.delete()
    return plan
