"""Old practice copies are deleted, journal and all. What each person has completed is remembered."""

import datetime as dt

import pgtrigger
from django.db import connection, transaction
from django.db.models import ManyToOneRel
from django.utils import timezone

from accounts.models import User
from dispatch.models.practice import Practice
from dispatch.models.railways import Railway

COPIES_KEPT = 5
KEPT_FOR = dt.timedelta(days=30)


def clear_away(trainee: User) -> None:
    """All but this person's latest copies, and everybody's old ones."""
    ended = Practice.objects.exclude(railway=None).exclude(ended_at=None)
    surplus = ended.filter(trainee=trainee).order_by("-id")[COPIES_KEPT - 1 :]
    for practice in {*surplus, *ended.filter(created_at__lt=timezone.now() - KEPT_FOR)}:
        _delete_copy(practice)


@transaction.atomic
def _delete_copy(practice: Practice) -> None:
    """The one place where a journal is deleted. It is reached only through a practice, so never a real railway's."""
    railway = Railway.objects.select_for_update(skip_locked=True).filter(pk=practice.railway_id or 0).first()
    if railway is None:
        return
    Practice.objects.filter(pk=practice.pk).update(railway=None)
    # These have rows of their own that do not name the railway.
    railway.consists.all().delete()
    railway.imports.all().delete()
    # The rest protect each other from Django's cascade, whereas the database checks only at the end.
    with pgtrigger.ignore("dispatch.Entry:append_only"), connection.cursor() as cursor:
        for relation in Railway._meta.get_fields(include_hidden=True):
            if isinstance(relation, ManyToOneRel) and relation.field.name == "railway":
                table = connection.ops.quote_name(relation.field.model._meta.db_table)
                cursor.execute(f"DELETE FROM {table} WHERE railway_id = %s", [railway.pk])
    User.objects.filter(simulated=True, username__startswith=f"sim:{railway.pk}:").delete()
    railway.delete()
