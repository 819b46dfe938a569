"""The journal and the alarms."""

from typing import Any, get_args

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, found
from dispatch.api.fields import RARE, Day, Instant, Line, Paragraph, Shape, StationCode, TrainNumber, Worded, listed
from dispatch.api.real_times import When
from dispatch.models.alarms import Deadline
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import AlarmKind
from dispatch.selectors import journal
from dispatch.services import alarms, corrections, times


class JournalQuery(Shape):
    date = Day()
    station = StationCode(required=False)
    train = TrainNumber(required=False)
    search = Line("Sök", "Search", required=False)


class EntryAnswer(Shape):
    seq = serializers.IntegerField()
    at = Instant(help_text="By the railway's clock.")
    real_at = Instant()
    kind = serializers.CharField(help_text=listed(get_args(EntryKind)))
    actor = serializers.CharField(help_text="A username; empty when the product acted by itself.")
    simulated = serializers.BooleanField()
    text = serializers.CharField(help_text="In the railway's language.")
    texts = serializers.DictField(child=serializers.CharField())
    stations = serializers.ListField(child=serializers.CharField())
    trains = serializers.ListField(child=serializers.CharField())
    data = serializers.DictField()  # type: ignore[assignment]
    corrects = serializers.IntegerField(allow_null=True)
    struck = serializers.BooleanField(help_text="A later entry has corrected it.")
    hash = serializers.CharField()

    def to_representation(self, instance: Any) -> dict[str, Any]:
        return journal.entry_json(instance, self.context["railway"])


class Note(Shape):
    text = Paragraph("Anteckning", "Note")
    station = StationCode(required=False, style=RARE)
    train = TrainNumber(required=False, style=RARE)


class CorrectEntry(Shape):
    text = Line("Vad är rätt?", "What is right?", max_length=1000)


class Verification(Shape):
    intact = serializers.BooleanField()
    problems = serializers.ListField(child=serializers.CharField())
    seq = serializers.IntegerField()
    hash = serializers.CharField()


class AlarmAnswer(Shape):
    id = serializers.IntegerField()
    kind = serializers.CharField(help_text=listed(AlarmKind))
    text = Worded()
    possession = serializers.IntegerField(source="possession_id", allow_null=True)
    order = serializers.IntegerField(source="order_id", allow_null=True)
    clearance = serializers.IntegerField(source="clearance_id", allow_null=True)
    subject = serializers.CharField(help_text="What it concerns, such as `possession:7`.")
    stations = serializers.ListField(child=serializers.CharField())
    due_at = Instant()
    raised_at = Instant()
    ended_at = Instant(allow_null=True)
    acknowledged_by = serializers.ListField(child=serializers.CharField())


def verification(reader: Reader) -> dict[str, Any]:
    problems = list(journal.verify(reader.railway))
    return {"intact": not problems, "problems": problems, "seq": reader.railway.seq, "hash": reader.railway.head}


def raised(reader: Reader) -> QuerySet[Deadline]:
    return reader.railway.deadlines.exclude(raised_at=None)


class CorrectTime(Shape):
    at = When("Hände kl.", "Happened at")


ENDPOINTS: list[Endpoint] = [
    Get(
        "journal/",
        lambda reader, **query: journal.entries(reader.railway, **query),
        "The journal",
        EntryAnswer,
        JournalQuery,
        many=True,
        cursor="seq",
    ),
    Get(
        "journal/<int:seq>/",
        lambda reader, seq: found(journal.entries(reader.railway).filter(seq=seq).first()),
        "One entry",
        EntryAnswer,
    ),
    Get("journal/verification/", verification, "Check the journal's chain", Verification),
    Post(
        "journal/",
        corrections.note,
        Text("Anteckna i journalen", "Write a note in the journal"),
        EntryAnswer,
        Note,
        creates=True,
    ),
    Post("journal/<int:seq>/correct/", corrections.correct_entry, Text("Rätta", "Correct"), EntryAnswer, CorrectEntry),
    Get("alarms/", lambda reader: raised(reader).filter(ended_at=None), "The open alarms", AlarmAnswer, many=True),
    Get("alarms/<int:pk>/", lambda reader, pk: found(raised(reader).filter(pk=pk).first()), "One alarm", AlarmAnswer),
    Post("alarms/<int:pk>/acknowledge/", alarms.acknowledge, Text("Uppfattat", "Acknowledge"), AlarmAnswer),
    Post(
        "journal/<int:seq>/time/", times.correct_time, Text("Rätta tiden", "Correct the time"), EntryAnswer, CorrectTime
    ),
]
