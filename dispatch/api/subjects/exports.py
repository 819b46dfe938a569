"""A plan as a railway document, a table or a GTFS feed."""

import json
from collections.abc import Callable

from django.http import HttpResponse
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Download, Endpoint, Reader, found
from dispatch.api.fields import Shape
from dispatch.formats.document import Document
from dispatch.formats.gtfs_export import gtfs_zip
from dispatch.formats.table_export import table_csv, table_xlsx
from dispatch.printing.downloads import CSV, XLSX, download
from dispatch.rules.citations import out_of_sequence
from dispatch.selectors.documents import current_plan, registers_document, sound_document
from dispatch.services.errors import Refused
from dispatch.services.rebuilding import listed


class OfPlan(Shape):
    plan = serializers.IntegerField(required=False, min_value=1, max_value=2**62, help_text="Left out: today's.")


class ForFeed(OfPlan):
    url = serializers.URLField(required=False, help_text="The operator's web address, which GTFS demands.")


def document_of(reader: Reader, plan: int | None) -> Document:
    railway = reader.railway
    chosen = found(railway.plans.filter(pk=plan).first()) if plan else current_plan(railway)
    document = Document.model_validate(sound_document(railway, chosen) | registers_document(railway))
    # Only a plan that has ended can have lost a station.
    codes = {station.code for station in document.stations}
    if gone := listed(call.station for train in document.trains for call in train.calls if call.station not in codes):
        detail = Text(
            f"Planen har tider i {gone}, som inte längre finns på linjen. Välj en annan plan.",
            f"The plan has times at {gone}, which the line no longer has. Choose another plan.",
        )
        raise Refused([out_of_sequence(detail)])
    return document


def as_json(document: Document) -> bytes:
    return json.dumps(document.as_json(), ensure_ascii=False, indent=1).encode()


def export(name: str, summary: str, media_type: str, write: Callable[[Document], bytes]) -> Download:
    def read(reader: Reader, plan: int | None = None) -> HttpResponse:
        return download(write(document_of(reader, plan)), media_type, f"{reader.railway.slug}.{name.split('.')[1]}")

    return Download(f"export/{name}", read, summary, [media_type], OfPlan)


def feed(reader: Reader, plan: int | None = None, **operator: str) -> HttpResponse:
    content = gtfs_zip(document_of(reader, plan), today=reader.railway.today(), **operator)
    return download(content, "application/zip", f"{reader.railway.slug}-gtfs.zip")


ENDPOINTS: list[Endpoint] = [
    export("railway.json", "The railway document", "application/json", as_json),
    export("timetable.csv", "The timetable as CSV", CSV, table_csv),
    export("timetable.xlsx", "The timetable as a workbook", XLSX, table_xlsx),
    Download("export/gtfs.zip", feed, "The timetable as a GTFS feed", ["application/zip"], ForFeed),
]
