"""A prepared query answers as the ORM does, and what a command remembers never outlives a write or a rollback."""

import datetime as dt
import inspect

import pytest
from django.db import connection, models, transaction
from django.test.utils import CaptureQueriesContext

from accounts.models import User
from accounts.services import issue_token
from dispatch.models.people import Duty
from dispatch.models.railways import Railway
from dispatch.models.statements import Prepared, remembering, store
from dispatch.selectors import open_rows
from tests.security.world import World
from tests.support.railway import ok, train


@pytest.fixture
def row(railway):
    railway(train("1", "A 10:00, B 10:10"), sections="AB")
    return Railway.objects.latest("id")


def held(row):
    return {duty.station: duty.user.display_name for duty in open_rows.duties(row)}


def end_by_store(duty):
    duty.ended_at = duty.railway.now()
    store(duty, "ended_at")


def end_by_queryset(duty):
    Duty.objects.filter(pk=duty.pk).update(ended_at=duty.railway.now())


def end_by_unfamiliar_sql(duty):
    with connection.cursor() as cursor:
        cursor.execute("with gone as (delete from dispatch_duty where id = %s) select 1", [duty.pk])


@pytest.mark.parametrize("end", [end_by_store, end_by_queryset, end_by_unfamiliar_sql, Duty.delete])
def test_a_write_shows_and_so_does_its_rollback(row, end):
    with transaction.atomic(), remembering():
        duty = next(duty for duty in open_rows.duties(row) if duty.station == "A")
        with CaptureQueriesContext(connection) as queries:
            assert held(row).keys() == {"A", "B"}
        assert len(queries) == 0
        with transaction.atomic():
            end(duty)
            assert held(row).keys() == {"B"}
            transaction.set_rollback(True)
        assert held(row).keys() == {"A", "B"}


def test_a_write_to_a_joined_table_shows(row):
    with transaction.atomic(), remembering():
        duty = open_rows.duties(row)[0]
        duty.user.display_name = "O'Hara $1 %s"
        store(duty.user, "display_name")
        assert held(row)[duty.station] == "O'Hara $1 %s"


def test_nothing_is_remembered_outside_a_command(row):
    with CaptureQueriesContext(connection) as queries:
        assert held(row) == held(row)
    assert len(queries) == 2


def test_a_prepared_query_refuses_what_it_would_answer_wrongly():
    with pytest.raises(TypeError, match="by position"):
        open_rows.given(1, subject="run:1")
    with pytest.raises(ValueError, match="null"):
        open_rows.given(1, None)
    for build in (lambda railway, station="": Duty.objects.all(), lambda railway, *, station="": Duty.objects.all()):
        with pytest.raises(TypeError, match="optional"):
            Prepared(build)(1)


def loaded(row):
    """Every field of the row, and of the rows that were fetched with it."""
    if not isinstance(row, models.Model):
        return row
    related = {name: loaded(each) for name, each in sorted(row._state.fields_cache.items()) if name != "railway"}
    return {field.attname: getattr(row, field.attname) for field in row._meta.concrete_fields} | related


def test_every_prepared_query_agrees_with_its_queryset(db):
    r = World(issue_token(User.objects.create(username="admin", is_superuser=True))).railway
    ok(r.tl.post("positions/", {"train": "2", "station": "D", "on_the_line": True, "reason": "Gick utan klart"}))
    ok(r.tl.post(f"journal/{r.journal('note')[0]['seq']}/correct/", {"text": "Fel."}))
    ok(r.tl.post("simulated-posts/", {"post": "person", "person": r.tsm.name}))
    row, master = Railway.objects.get(slug=r.slug), User.objects.get(username=r.at["A"].name)
    arguments = dict.fromkeys(("date", "earliest", "first", "last"), row.today())
    arguments |= {"railway": row, "user": master, "username": master.username, "train": "1", "after": 0}
    arguments |= {"subject": row.possessions.get().order.subject, "timetable": row.timetables.first().pk}
    arguments |= {"order": row.possessions.get().order_id, "since": row.now() - dt.timedelta(days=1)}
    empty = set()
    for name, query in inspect.getmembers(open_rows, lambda each: isinstance(each, Prepared)):
        values = [arguments[parameter] for parameter in inspect.signature(query.queryset).parameters]
        # A queryset compares a key with an id, as the prepared query does.
        queryset = query.queryset(*(value.pk if isinstance(value, models.Model) else value for value in values))
        prepared, expected = ([repr(loaded(each)) for each in rows] for rows in (query(*values), queryset))
        assert prepared == expected if queryset.ordered else sorted(prepared) == sorted(expected), name
        empty |= set() if expected else {name}
    assert empty <= {"practice", "carried_keys", "departures", "signers"}
