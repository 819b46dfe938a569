"""The day's report."""

import datetime as dt

from django.http import HttpResponse
from rest_framework import serializers

from bilingual import Text, language
from dispatch.api.endpoints import Download, Endpoint, Get, Reader
from dispatch.api.fields import Instant, OfDay, Shape, Worded
from dispatch.formats.spreadsheets import csv_bytes
from dispatch.printing.downloads import CSV, CSV_UTF8, download
from dispatch.rules.vocabulary.states import RunState
from dispatch.selectors import punctuality


class TrainPunctuality(Shape):
    """Minutes late, or null where nothing is reported."""

    train = serializers.CharField()
    state = serializers.ChoiceField(RunState.words())
    departure_delay = serializers.IntegerField(source="departure", allow_null=True)
    arrival_delay = serializers.IntegerField(source="arrival", allow_null=True)
    worst_delay = serializers.IntegerField(source="worst", allow_null=True)


class StationPunctuality(Shape):
    station = serializers.CharField()
    reports = serializers.IntegerField()
    punctual = serializers.IntegerField()
    mean_delay = serializers.FloatField(source="mean", help_text="In minutes.")
    worst_delay = serializers.IntegerField(source="worst", help_text="In minutes.")


class DelayCause(Shape):
    cause = Worded()
    trains = serializers.ListField(child=serializers.CharField())
    minutes = serializers.IntegerField()


class PossessionKept(Shape):
    id = serializers.IntegerField()
    start = Instant()
    end = Instant()
    started_at = Instant(allow_null=True)
    clear_at = Instant(allow_null=True)
    overrun = serializers.IntegerField(help_text="Minutes from the granted end to the clear report.")


class DayReportAnswer(Shape):
    date = serializers.DateField()
    arrived = serializers.IntegerField()
    punctual = serializers.IntegerField(help_text=f"Those that arrived at most {punctuality.PUNCTUAL} minutes late.")
    cancelled = serializers.IntegerField()
    trains = TrainPunctuality(many=True)
    stations = StationPunctuality(many=True)
    causes = DelayCause(many=True)
    possessions = PossessionKept(many=True)


class ReportTable(OfDay):
    table = serializers.ChoiceField(["trains", "stations", "causes", "possessions"], default="trains")


def report(reader: Reader, date: dt.date | None = None) -> punctuality.Report:
    return punctuality.day_report(*reader.on(date))


def spreadsheet(reader: Reader, table: str, date: dt.date | None = None) -> HttpResponse:
    """Each row begins with the date, so that several days can be pasted into one sheet."""
    found = report(reader, date)
    headings, *rows = punctuality.tables(found, reader.railway.zone)[table]
    content = csv_bytes([[Text("Datum", "Date"), *headings], *([found.date, *row] for row in rows)], language())
    return download(content, CSV_UTF8, f"{table}-{found.date}.csv")


ENDPOINTS: list[Endpoint] = [
    Get("report/", report, "A day's punctuality, causes of delay and possessions", DayReportAnswer, OfDay),
    Download("report/csv/", spreadsheet, "One table of the day's report", [CSV], ReportTable),
]
