"""Timetable files: upload, review, settle, confirm."""

import datetime as dt
from collections.abc import Callable
from typing import Any, TypeVar, cast

from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.views import APIView

import bilingual
from accounts.models import User
from dispatch.api import idempotency, schema
from dispatch.api.endpoints import found
from dispatch.api.fields import Day, Line, OfDay, Shape, Stretch, Worded, listed
from dispatch.api.subjects.graph import GraphAnswer
from dispatch.api.views import respond, validated
from dispatch.formats.table_export import table_template
from dispatch.formats.understanding import HINTABLE
from dispatch.models.imports import Import
from dispatch.models.people import ROLES
from dispatch.models.railways import CLOCKS, DISCIPLINES, ORDER_LANGUAGES
from dispatch.printing.downloads import TABLES, download
from dispatch.rules.books import BOOKS
from dispatch.rules.vocabulary.states import ImportState
from dispatch.selectors import imports as reviews
from dispatch.services import imports
from dispatch.services.errors import Unknown

Handler = TypeVar("Handler", bound=Callable[..., HttpResponse])


class CorrectedFile(Shape):
    file = serializers.FileField(allow_empty_file=True)


class Upload(CorrectedFile):
    railway = Line(required=False, help_text="The slug of the railway that gets a draft plan. Left out: a new railway.")
    date = Day(help_text="Keeps only that day's trains.")


class SettledStation(Shape):
    code = Line()
    new_code = Line(required=False, write_only=True, max_length=100, help_text="Once confirmed, a code is fixed.")
    name = Line(required=False)
    km = serializers.FloatField(required=False, allow_null=True)
    tracks = serializers.ListField(child=Line(), required=False, max_length=200)
    staffed = serializers.BooleanField(required=False)
    order_giving = serializers.BooleanField(required=False)
    halt = serializers.BooleanField(required=False, help_text="Makes it unstaffed, with one track at most.")
    crew_reports = serializers.BooleanField(required=False, help_text="Crews work it while it is unstaffed.")


class SettledSection(Stretch):
    name = serializers.CharField(read_only=True)
    tracks = serializers.IntegerField(min_value=1, max_value=2)


class StationMerge(Shape):
    code = Line()
    into = Line(allow_null=True, help_text="The station that it is another name for. Null parts them again.")


class MergedStation(StationMerge):
    name = serializers.CharField()
    into_name = serializers.CharField()


class NamedTrain(Shape):
    number = Line()
    days = Line(required=False, max_length=20_000, help_text="Left out: every train of that number.")


class ImportedTrain(NamedTrain):
    kind = serializers.CharField()
    origin = serializers.CharField()
    departure = serializers.CharField()
    destination = serializers.CharField()
    arrival = serializers.CharField()
    dropped = serializers.BooleanField()


class ImportedDayType(Shape):
    code = serializers.CharField()
    name = serializers.CharField()
    colour = serializers.CharField()
    days = serializers.CharField()
    date = serializers.DateField(allow_null=True, help_text="Its next date, or else its last.")
    trains = serializers.IntegerField(help_text="On that date.")


class SheetHint(Shape):
    sheet = Line(required=False, trim_whitespace=False, help_text="Its name. A .csv has none.")
    axis = serializers.ChoiceField(["row", "column"])
    index = serializers.IntegerField(min_value=0, max_value=10**7, help_text="From 0.")
    role = Line(allow_null=True, help_text=f"Null takes the hint back. {listed(HINTABLE)}")

    def validate_role(self, role: str | None) -> str | None:
        if role is not None and role not in HINTABLE:
            roles = ", ".join(HINTABLE)
            raise serializers.ValidationError(str(bilingual.Text(f"Välj ett av: {roles}.", f"Choose one of: {roles}.")))
        return role


class SheetHints(Shape):
    hints = serializers.ListField(child=SheetHint(), max_length=200, help_text="Added to those already given.")


class CellAsRead(Shape):
    text = serializers.CharField()
    role = serializers.CharField(
        allow_null=True, help_text="One of `roles`. `unused` held something, and was not read."
    )


class SheetAnswer(Shape):
    name = serializers.CharField()
    rows = serializers.ListField(child=CellAsRead(many=True), help_text="Of a very large sheet, the top left.")


class CellRole(Shape):
    role = serializers.CharField()
    name = Worded()
    hintable = serializers.BooleanField()


class Understanding(SheetHints):
    sheets = SheetAnswer(many=True)
    roles = CellRole(many=True)


class Settlement(Shape):
    name = Line(required=False, help_text="Of the new railway, or of the draft plan.")
    slug = Line(required=False)
    time_zone = Line(required=False, help_text="An IANA name, such as Europe/Stockholm.")
    language = serializers.ChoiceField(list(ORDER_LANGUAGES), required=False, help_text="Of the orders.")
    rulebook = serializers.ChoiceField(list(BOOKS), required=False)
    discipline = serializers.ChoiceField(list(DISCIPLINES), required=False)
    clock = serializers.ChoiceField(list(CLOCKS), required=False)
    valid_from = Day(allow_null=True, help_text="Of the plan. Without dates it always applies.")
    valid_to = Day(allow_null=True)
    stations = SettledStation(many=True, required=False, help_text="In an answer: those that would be added.")
    sections = SettledSection(many=True, required=False)
    merge = StationMerge(many=True, required=False, write_only=True)
    drop = NamedTrain(many=True, required=False, write_only=True, help_text="Trains to leave out.")
    keep = NamedTrain(many=True, required=False, write_only=True, help_text="Dropped trains to take back.")


class RemarkAnswer(Shape):
    sheet = serializers.CharField()
    row = serializers.IntegerField(allow_null=True)
    text = Worded()


class ImportAnswer(Settlement):
    id = serializers.IntegerField()
    filename = serializers.CharField()
    railway = serializers.CharField(allow_null=True)
    state = serializers.ChoiceField(ImportState.words())
    progress = serializers.FloatField(help_text="From 0 to 1.")
    cause = Worded(allow_null=True, help_text="Why it failed.")
    remarks = RemarkAnswer(many=True, required=False)
    questions = serializers.ListField(
        child=serializers.ChoiceField(["tracks", "station_tracks", "staffed"]),
        required=False,
        help_text="What the file could not say.",
    )
    changes = serializers.ListField(child=Worded(), required=False)
    trains = serializers.IntegerField(required=False)
    merged = MergedStation(many=True, required=False)
    day_types = ImportedDayType(many=True, required=False)
    footnotes = serializers.DictField(child=serializers.CharField(), required=False)


class Confirmation(Shape):
    roles = serializers.MultipleChoiceField(choices=list(ROLES), required=False, help_text="Yours on a new railway.")
    draft = serializers.BooleanField(required=False, help_text="A new railway's timetable is not published.")


class Confirmed(Shape):
    railway = serializers.CharField(source="railway.slug")
    plan = serializers.IntegerField(source="pk")


def described(name: str, summary: str, responses: dict[Any, Any], **more: Any) -> Callable[[Handler], Handler]:
    statuses = (404,) if name.startswith("get") else (404, 409, 413, 415, 422)
    if name.startswith("post"):
        more["parameters"] = [schema.IDEMPOTENCY_KEY]
    return extend_schema(operation_id=name, summary=summary, responses=responses | schema.problems(*statuses), **more)


def who(request: Request) -> User:
    return cast("User", request.user)


def reviewed(row: Import, status: int = 200) -> HttpResponse:
    return respond(ImportAnswer(reviews.review(row)).data, status)


class UploadView(APIView):
    parser_classes = [MultiPartParser]

    @described(
        "post_imports", "Upload a timetable file, to be read in the background", {201: ImportAnswer}, request=Upload
    )
    def post(self, request: Request) -> HttpResponse:
        body = validated(Upload, request.data, {})
        return idempotency.once(request, lambda: reviewed(imports.upload(who(request), **body), 201))


class ImportView(APIView):
    @described("get_imports_one", "One of your imports", {200: ImportAnswer})
    def get(self, request: Request, pk: int) -> HttpResponse:
        return reviewed(found(reviews.own_import(who(request), pk)))


class GraphView(APIView):
    @described("get_imports_one_graph", "An import's graph, with conflicts", {200: GraphAnswer}, parameters=[OfDay])
    def get(self, request: Request, pk: int) -> HttpResponse:
        row = found(reviews.own_import(who(request), pk))
        if row.state != ImportState.READY:
            raise Unknown
        date: dt.date | None = validated(OfDay, request.query_params.dict(), {}).get("date")
        return respond(GraphAnswer(reviews.graph(row, date)).data)


class SheetsView(APIView):
    @described("get_imports_one_sheets", "An import's sheets as they were understood", {200: Understanding})
    def get(self, request: Request, pk: int) -> HttpResponse:
        return respond(Understanding(reviews.understanding(found(reviews.own_import(who(request), pk)))).data)


class TrainsView(APIView):
    @described("get_imports_one_trains", "An import's trains, dropped ones too", {200: schema.page_of(ImportedTrain)})
    def get(self, request: Request, pk: int) -> HttpResponse:
        row = found(reviews.own_import(who(request), pk))
        if row.state != ImportState.READY:
            raise Unknown
        return respond({"results": ImportedTrain(reviews.trains(row), many=True).data, "next": None})


class HintsView(APIView):
    @described(
        "post_imports_one_hints",
        "Say what rows and columns hold, and read the file again",
        {200: ImportAnswer},
        request=SheetHints,
    )
    def post(self, request: Request, pk: int) -> HttpResponse:
        body = validated(SheetHints, request.data, {})
        return idempotency.once(request, lambda: reviewed(imports.give_hints(who(request), pk, **body)))


class FileView(APIView):
    parser_classes = [MultiPartParser]

    @described(
        "post_imports_one_file",
        "Read a corrected file instead, and keep the answers",
        {200: ImportAnswer},
        request=CorrectedFile,
    )
    def post(self, request: Request, pk: int) -> HttpResponse:
        body = validated(CorrectedFile, request.data, {})
        return idempotency.once(request, lambda: reviewed(imports.replace_file(who(request), pk, **body)))


class SettleView(APIView):
    @described("post_imports_one_settle", "Settle what the file could not say", {200: ImportAnswer}, request=Settlement)
    def post(self, request: Request, pk: int) -> HttpResponse:
        body = validated(Settlement, request.data, {})
        return idempotency.once(request, lambda: reviewed(imports.settle(who(request), pk, **body)))


class ConfirmView(APIView):
    @described(
        "post_imports_one_confirm",
        "Confirm an import: make the railway or the draft plan",
        {201: Confirmed},
        request=Confirmation,
    )
    def post(self, request: Request, pk: int) -> HttpResponse:
        body = validated(Confirmation, request.data, {})
        return idempotency.once(
            request, lambda: respond(Confirmed(imports.confirm(who(request), pk, **body)).data, 201)
        )


class DiscardView(APIView):
    @described("post_imports_one_discard", "Throw an import away", {200: OpenApiTypes.OBJECT}, request=None)
    def post(self, request: Request, pk: int) -> HttpResponse:
        def discard() -> HttpResponse:
            imports.discard(who(request), pk)
            return respond({})

        return idempotency.once(request, discard)


class TemplateView(APIView):
    @described(
        "get_imports_template",
        "A small timetable to write over, as csv or xlsx",
        {(200, media): OpenApiTypes.BINARY for media in TABLES.values()},
    )
    def get(self, request: Request, kind: str) -> HttpResponse:
        if kind not in TABLES:
            raise Unknown
        content = table_template("csv" if kind == "csv" else "xlsx", bilingual.language())
        return download(content, TABLES[kind], f"{bilingual.Text('tidtabell', 'timetable')}.{kind}")


urlpatterns = [
    path("imports/", UploadView.as_view(), name="api-imports"),
    path("imports/template.<str:kind>", TemplateView.as_view(), name="api-import-template"),
    path("imports/<int:pk>/", ImportView.as_view(), name="api-import"),
    path("imports/<int:pk>/graph/", GraphView.as_view()),
    path("imports/<int:pk>/sheets/", SheetsView.as_view()),
    path("imports/<int:pk>/trains/", TrainsView.as_view()),
    path("imports/<int:pk>/hints/", HintsView.as_view()),
    path("imports/<int:pk>/file/", FileView.as_view()),
    path("imports/<int:pk>/settle/", SettleView.as_view()),
    path("imports/<int:pk>/confirm/", ConfirmView.as_view()),
    path("imports/<int:pk>/discard/", DiscardView.as_view()),
]
