"""Works out what 0004 added from what a 1.0.0 database holds. Claims and alarms follow at the first sweep or command."""

import datetime as dt
import re
from itertools import pairwise
from typing import Any
from zoneinfo import ZoneInfo

from django.db import migrations
from django.db.models import F, Max, Q

from dispatch.planning.network import Network, Section, Station
from dispatch.planning.runs import build_run

# The first that matches. A group is the id that the order is about.
TOPICS = [
    (r"run:.*", "run"),
    (r"on_order:(\d+)", "on_order"),
    (r"meet:.*", "meet"),
    (r"meet_change:(\d+)", "meet_change"),
    (r"track:.*", "track"),
    (r"formation:.*", "formation"),
    (r"banker:(\d+)", "banker"),
    (r"possession:(\d+)", "possession"),
    (r"possession:(\d+):keepers", "possession_keepers"),
    (r"possession:(\d+):train", "possession_train"),
    (r"single-line:(\d+)", "single_line"),
    (r"single-line:(\d+):.*", "single_line_crew"),
    (r"party:(\d+):possession:.*", "b_vehicle"),
    (r"party:(\d+):.*", "party"),
    (r"plan:(\d+)", "plan"),
    (r"plan:(\d+):.*", "timetable"),
    (r"restriction:(\d+):.*", "restriction"),
    (r"keeper:.*", "keeper"),
]
# 1.0.0 dropped a train that was left standing. Those from before the last days worked count as put away.
REMEMBERED = dt.timedelta(days=2)


def forwards(apps: Any, schema_editor: Any) -> None:
    # Pending checks of foreign keys would stop a later migration's change to these tables in the same transaction.
    schema_editor.execute("SET CONSTRAINTS ALL IMMEDIATE")
    for railway in apps.get_model("dispatch", "Railway").objects.all():
        _subjects(railway)
        _places(railway)
        _leave(railway)
        _bankers(railway)
        _told(railway)
        railway.receipts.update(needed_at=F("hold_at"))
        # Alarms that are yet to fall due are no longer stored.
        railway.deadlines.filter(raised_at=None, ended_at=None).update(ended_at=F("due_at"))


def _subjects(railway: Any) -> None:
    orders = list(railway.orders.exclude(subject="").only("subject", "railway"))
    for order in orders:
        for pattern, topic in TOPICS:
            if match := re.fullmatch(pattern, order.subject, re.DOTALL):
                order.topic, order.about = topic, int(match[1]) if match.groups() else None
                break
    railway.orders.model.objects.bulk_update(orders, ["topic", "about"], batch_size=500)
    for receipt in railway.receipts.filter(order__form="timetable", order__state="issued").exclude(date=None):
        record = railway.run_records.filter(train=receipt.train, date=receipt.date)
        railway.timetables.filter(pk__in=record.values("timetable"), order=None).update(order=receipt.order_id)


def _places(railway: Any) -> None:
    staffed = dict(railway.stations.values_list("code", "staffed"))
    network = Network(
        [Station(s.code, s.name, s.km, staffed=s.staffed) for s in railway.stations.all()],
        [Section(s.from_station, s.to_station, s.tracks, s.length) for s in railway.sections.all()],
    )
    begun = railway.run_records.filter(position__gt=0)
    since = (begun.aggregate(last=Max("date"))["last"] or dt.date.min + REMEMBERED) - REMEMBERED
    begun.update(stance="stabled")
    departures = list(railway.clearances.filter(date__gte=since, start=0, state__in=["out", "in"]).order_by("id"))
    # The latest entry about each run's position, and about each station's staffing.
    lately = railway.entries.filter(at__gte=dt.datetime.combine(since, dt.time(), dt.UTC)).order_by("seq")
    recorded = {(e.trains[0], e.data["date"]): e.seq for e in lately.filter(kind="position_corrected")}
    restaffed = {e.data["station"]: e.seq for e in lately.filter(kind="staffing_changed")}
    for record in begun.filter(date__gte=since).select_related("timetable").order_by("date", "id"):
        run = build_run(record.timetable.train, record.date, network, ZoneInfo(railway.time_zone))
        at = min(record.position, run.last)
        arrival = (
            railway.clearances.filter(train=record.train, date=record.date, end=at, state="in").order_by("id").last()
        )
        record.station = run.stops[at].station
        record.came_by = arrival.route if arrival else list(run.route(*run.legs(network, 0, at)[-1])) if at else []
        record.stance = "standing"
        if at == run.last and record.cancelled_from is None:
            came = max((arrival and arrival.in_seq) or 0, recorded.get((record.train, str(record.date)), 0))
            onward = (c for c in departures if c.route[0] == record.station and (c.train, c.date) != run.key)
            taken = next((c for c in onward if (c.out_seq or 0) > came or (arrival and c.id > arrival.id)), None)
            # A station that has opened or closed since has had a master, who answered for the train.
            if staffed.get(record.station, True) or restaffed.get(record.station, 0) > came or taken:
                record.stance = "stabled"
                departures = [c for c in departures if c is not taken]
        record.save()
    for clearance in railway.clearances.filter(state__in=["requested", "granted", "out"]).order_by("id"):
        record = railway.run_records.filter(train=clearance.train, date=clearance.date)
        if clearance.state == "out":
            record.update(stance="out", station="")
        else:
            record.filter(position=clearance.start).exclude(stance="out").update(
                stance="standing", station=clearance.route[0]
            )


def _leave(railway: Any) -> None:
    """What went by a train's name, or a station's, now goes by the clearance."""
    out = list(railway.clearances.filter(state="out"))
    for block in railway.blocks.filter(Q(kind="shunting") | Q(date__isnull=False), lifted_at=None):
        if block.kind == "shunting":
            own = [c for c in out if c.route[0] == block.route[0] and c.out_at <= block.placed_at]
        else:
            own = [c for c in out if (c.train, c.date, c.route) == (block.train, block.date, block.route)]
        block.excepts = [clearance.id for clearance in own]
        block.save()
    granted = list(railway.possessions.filter(state__in=["granted", "started"]).exclude(order=None))
    for possession in granted:
        earlier = (p for p in granted if p.order_id < possession.order_id)
        possession.named = [p.id for p in earlier if p.start < possession.end and possession.start < p.end]
        possession.save()


def _bankers(railway: Any) -> None:
    """A returning banker's block lay on the usual tracks, also where its train had taken the others."""
    for banker in railway.bankers.filter(state="out").exclude(block=None).select_related("block"):
        legs = railway.clearances.filter(train=banker.train, date=banker.date, state="in", end__gt=banker.start)
        taken = {(a, b): [a, b, n] for leg in legs.filter(start__lt=banker.end) for a, b, n in leg.tracks}
        usual = {(a, b): [a, b, n] for a, b, n in banker.block.tracks}
        sections = (tuple(sorted(step)) for step in pairwise(banker.block.route))
        banker.block.tracks = sorted(taken.get(section) or usual[section] for section in sections)
        banker.block.save()


def _told(railway: Any) -> None:
    """A train that has been rung about the restrictions on its way is not rung about them again."""
    for clearance in railway.clearances.filter(state="out"):
        rung = railway.entries.filter(at__gte=clearance.out_at, kind="train_warned", data__clearance=clearance.id)
        if rung.exists() and not railway.deadlines.filter(clearance=clearance, kind="train_not_warned", ended_at=None):
            clearance.warned = [f"restriction:{r.id}:S10" for r in railway.restrictions.filter(lifted_at=None)]
            clearance.save()


class Migration(migrations.Migration):
    dependencies = [("dispatch", "0004_claims")]

    operations = [migrations.RunPython(forwards, migrations.RunPython.noop)]
