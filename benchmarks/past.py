"""Writes a railway's past straight into a running server's database, since working it would take hours."""

import datetime as dt
import os
from dataclasses import replace
from typing import Any

import django
from django.conf import settings
from django.db import connection
from rig import DATE, Line, Server

from dispatch.config.home import secret_key
from dispatch.rules.vocabulary.states import ClearanceState


def attach(server: Server) -> None:
    """Lets this process use the server's database, in place of any that it used before."""
    os.environ.clear()
    os.environ.update(server.environment, DJANGO_SETTINGS_MODULE="dispatch.config.settings")
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
    django.setup()
    settings.SECRET_KEY = secret_key(server.home)
    connection.close()
    connection.close_pool()  # type: ignore[attr-defined]
    connection.settings_dict.update(server.cluster.settings())


def session(line: Line, post: str) -> str:
    """The session key of a browser in which the post's holder has signed in."""
    from django.test import Client

    from accounts.models import User

    client = Client()
    client.force_login(User.objects.get(username=line.username(post)), "django.contrib.auth.backends.ModelBackend")
    return str(client.cookies["sessionid"].value)


def work_day_so_far(line: Line) -> None:
    """Every train has kept its timetable until the clock's present time."""
    from dispatch.models.railways import Railway
    from dispatch.models.reporting import Clearance
    from dispatch.models.timetables import RunRecord
    from dispatch.rules.facts import Stance
    from dispatch.selectors.live import Live

    live = Live(railway := Railway.objects.get(slug=line.slug))
    records, clearances = [], []
    for run in live.traffic.day(DATE).runs.values():
        named = {"railway": railway, "date": DATE, "train": run.number}
        done = [(start, end) for start, end in run.legs(live.network) if run.stops[end].arrival <= live.now]
        if done:
            at = done[-1][1]
            where = {"station": run.station(at), "stance": Stance.STABLED if at == run.last else Stance.STANDING}
            records.append(RunRecord(**named, **where, timetable_id=run.timetable_id, position=at))
        for start, end in done:
            route, left = run.route(start, end), run.stops[start].departure
            times = {"granted_at": left, "out_at": left, "in_at": run.stops[end].arrival}
            place = {"start": start, "end": end, "route": route, "tracks": sorted(live.network.tracks(route))}
            clearances.append(Clearance(**named, **place, **times, state=ClearanceState.IN))
    RunRecord.objects.bulk_create(records)
    Clearance.objects.bulk_create(clearances, 2000)
    _execute("ANALYZE")


def lengthen_journal(line: Line, entries: int) -> None:
    """Adds entries on earlier days, with the closed clearances and run records that as many would stand for.

    The new entries are copies whose hashes form no chain, which only `verify` and a restore would notice.
    """
    from dispatch.models.journal import Entry
    from dispatch.models.railways import Railway
    from dispatch.models.reporting import Clearance
    from dispatch.models.timetables import RunRecord

    railway = Railway.objects.get(slug=line.slug)
    a_day = 4 * railway.clearances.count()
    days = entries // a_day
    earlier = {"date": "date - n - 3"}
    _copy(Clearance, f"railway_id = {railway.pk}", days, earlier)
    _copy(RunRecord, f"railway_id = {railway.pk}", days, earlier | {"stance": "'stabled'"})
    at = f"at - (1 + {entries} - n) * interval '1 day' / {a_day} - interval '3 days'"
    last = f"railway_id = {railway.pk} AND seq = {railway.seq}"
    _copy(Entry, last, entries, {"seq": "seq + n", "at": at, "stations": "ARRAY['S' || n % 10, 'S' || n % 10 + 1]"})
    Railway.objects.filter(pk=railway.pk).update(seq=railway.seq + entries)
    _execute("ANALYZE")
    _execute("CHECKPOINT")


def next_alarm(line: Line) -> dt.datetime:
    from dispatch.models.railways import Railway
    from dispatch.rules.obligations.alarms import standing_alarms
    from dispatch.selectors.live import Live

    situation = Live(Railway.objects.get(slug=line.slug)).situation
    situation = replace(situation, now=situation.now + dt.timedelta(days=1))
    return min(alarm.due_at for alarm in standing_alarms(situation, ()) if alarm.due_at)


def real_time(line: Line, at: dt.datetime) -> float:
    """When the railway's running clock will show `at`, in seconds since the epoch."""
    from dispatch.models.railways import Railway

    railway = Railway.objects.get(slug=line.slug)
    return (railway.clock_set_at + (at - railway.clock_time) / railway.clock_rate).timestamp()


def _copy(model: Any, where: str, times: int, changed: dict[str, str]) -> None:
    columns = [field.column for field in model._meta.concrete_fields if not field.primary_key]
    names = ", ".join(f'"{column}"' for column in columns)
    values = ", ".join(changed.get(column, f'"{column}"') for column in columns)
    table = model._meta.db_table
    _execute(f"INSERT INTO {table} ({names}) SELECT {values} FROM generate_series(1, {times}) n, {table} WHERE {where}")


def _execute(sql: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(sql)
