"""What a command remembers of its reads never outlives a write or a rollback."""

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from dispatch.models.people import Duty
from dispatch.models.railways import Railway
from dispatch.models.statements import remembering, store
from dispatch.selectors import open_rows
from tests.support.railway import train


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
