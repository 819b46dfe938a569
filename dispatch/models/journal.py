import datetime as dt
import hashlib
import json

import pgtrigger
from django.contrib.postgres.fields import ArrayField
from django.db import models

from accounts.models import User
from bilingual import Text
from dispatch.models.railways import Railway
from dispatch.rules.vocabulary.entries import EntryKind

JOURNAL_CHANNEL = "journal"


class Entry(models.Model):
    """One line of the journal. Each hash covers the one before, so a changed or missing entry shows."""

    railway = models.ForeignKey(Railway, models.PROTECT, related_name="entries", db_index=False)
    seq = models.BigIntegerField()
    at = models.DateTimeField()
    real_at = models.DateTimeField()
    kind: "models.TextField[EntryKind, EntryKind]" = models.TextField()
    # A username; empty when the product acted by itself.
    actor = models.TextField(blank=True)
    simulated = models.BooleanField(default=False)
    text_sv = models.TextField()
    text_en = models.TextField()
    # Whom it concerns. No station means the whole railway.
    stations = ArrayField(models.TextField())
    trains = ArrayField(models.TextField())
    # Whole numbers and text only: anything else might not come back from the database as it was hashed.
    data = models.JSONField(default=dict)
    # The entry that this one strikes through.
    corrects = models.BigIntegerField(null=True)
    hash = models.TextField()

    class Meta:
        indexes = [
            models.Index(name="entries_by_time", fields=["railway", "at"]),
            models.Index(name="corrections", fields=["railway", "corrects"], condition=~models.Q(corrects=None)),
        ]
        constraints = [models.UniqueConstraint(name="one_entry_a_number", fields=["railway", "seq"])]
        triggers = [pgtrigger.Protect(name="append_only", operation=pgtrigger.Update | pgtrigger.Delete)]

    @property
    def text(self) -> Text:
        return Text(self.text_sv, self.text_en)

    def digest(self, previous: str) -> str:
        times = [at.astimezone(dt.UTC).isoformat(timespec="microseconds") for at in (self.at, self.real_at)]
        who, what = [self.actor, self.simulated], [self.kind, self.text_sv, self.text_en, self.data, self.corrects]
        content = [previous, self.seq, *times, *who, *what, self.stations, self.trains]
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


class Replay(models.Model):
    """The first answer to a POST with an Idempotency-Key, stored in the same transaction as its command."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+", db_index=False)
    key = models.TextField()
    fingerprint = models.TextField()
    status = models.SmallIntegerField()
    body = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(name="one_answer_a_key", fields=["user", "key"])]
