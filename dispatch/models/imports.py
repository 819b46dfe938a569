from django.contrib.postgres.fields import ArrayField
from django.db import models

from accounts.models import User
from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.rules.vocabulary.states import ImportState


class Import(models.Model):
    """A timetable file on its way in. Nothing else is touched until it is confirmed, and then this row goes."""

    STATES = ImportState.words()

    user = models.ForeignKey(User, models.CASCADE, related_name="imports")
    # Without one it becomes a new railway.
    railway = models.ForeignKey(Railway, models.CASCADE, null=True, related_name="imports")
    filename = models.TextField()
    date = models.DateField(null=True)
    state = word_field(ImportState, default=ImportState.READING)
    progress = models.FloatField(default=0)
    touched_at = models.DateTimeField(auto_now=True)
    # `document` is `as_read` with the `answers` (`formats.mending.Answers`) laid over it.
    as_read = models.JSONField(null=True)
    answers = models.JSONField(default=dict)
    document = models.JSONField(null=True)
    # Each is a `formats.moved_hints.Anchored`.
    hints = models.JSONField(default=list)
    # Each has `sheet`, `row`, `sv` and `en`. A failed import has one: the cause.
    remarks = models.JSONField(default=list)
    questions = ArrayField(models.TextField(), default=list)

    class Meta:
        constraints = [one_of(ImportState, "state", "known_import_state")]


class ImportChunk(models.Model):
    """The file until it is read. The database is all that the web server and the worker are sure to share."""

    upload = models.ForeignKey(Import, models.CASCADE, related_name="chunks")
    data = models.BinaryField()


class ImportTable(models.Model):
    """A spreadsheet as it was understood. It alone is kept once read, to be read again with hints."""

    upload = models.OneToOneField(Import, models.CASCADE, primary_key=True, related_name="table")
    data = models.BinaryField()
    # Each is a `formats.understanding.SheetAsRead`.
    sheets = models.JSONField()
