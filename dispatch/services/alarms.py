"""Deadlines are rows: commands set and clear them, and the sweep raises those that fall due."""

import datetime as dt
from collections.abc import Iterable

from bilingual import Text
from dispatch.models.alarms import Deadline
from dispatch.models.orders import Order
from dispatch.models.possessions import Possession
from dispatch.models.reporting import Clearance
from dispatch.models.statements import Statement, store
from dispatch.selectors import open_rows
from dispatch.services.command import Command

_DROP = Statement("DELETE FROM dispatch_deadline WHERE id = $1")


def subject_of(row: Possession | Order | Clearance) -> str:
    return f"{type(row).__name__.lower()}:{row.pk}"


def set_deadline(
    cmd: Command,
    kind: str,
    about: Possession | Order | Clearance | str,
    text: Text,
    *,
    due_at: dt.datetime,
    target_at: dt.datetime | None = None,
    stations: Iterable[str] = (),
    people: Iterable[str] = (),
    possession: Possession | None = None,
) -> Deadline:
    """Sets or moves the one deadline of this kind for a subject. An alarm whose moment has moved ahead ends."""
    subject = about if isinstance(about, str) else subject_of(about)
    deadline = next((row for row in open_rows.deadlines(cmd.railway, subject) if row.kind == kind), None)
    if deadline and deadline.raised_at and due_at > max(cmd.now, deadline.due_at):
        _end(cmd, deadline)
        deadline = None
    deadline = deadline or Deadline(railway=cmd.railway, kind=kind, subject=subject, possession=possession)
    if not isinstance(about, str):
        setattr(deadline, type(about).__name__.lower(), about)
    deadline.due_at, deadline.target_at = due_at, target_at or due_at
    deadline.text_sv, deadline.text_en = text.sv, text.en
    deadline.stations, deadline.people = list(dict.fromkeys(stations)), list(dict.fromkeys(people))
    store(deadline)
    if due_at <= cmd.now and not deadline.raised_at:
        _raise(cmd, deadline)
    return deadline


def clear_deadlines(cmd: Command, about: Possession | Order | Clearance | str, *kinds: str) -> None:
    """For when the cause is gone: those of the kinds named, or else all of the subject's."""
    for deadline in open_rows.deadlines(cmd.railway, about if isinstance(about, str) else subject_of(about)):
        if kinds and deadline.kind not in kinds:
            continue
        if deadline.raised_at:
            _end(cmd, deadline)
        else:
            _DROP(deadline.pk)


def raise_due(cmd: Command) -> None:
    for deadline in open_rows.due_deadlines(cmd.railway, cmd.now):
        _raise(cmd, deadline)


def acknowledge(cmd: Command, *, pk: int) -> Deadline:
    """Silences the alarm for this person. It stays open until its cause is gone."""
    alarm, person = cmd.get(Deadline, pk, raised_at__isnull=False), cmd.person
    hears = person.dispatcher or person.user.username in alarm.people or not person.stations.isdisjoint(alarm.stations)
    cmd.require(hears, Text("den som larmet går till", "someone whom the alarm is for"))
    cmd.require_state(alarm.ended_at is None, detail=Text("Larmet har upphört.", "The alarm has ended."))
    if person.user.username not in alarm.acknowledged_by:
        alarm.acknowledged_by.append(person.user.username)
        alarm.save(update_fields=["acknowledged_by"])
        _record(cmd, "alarm_acknowledged", Text("Larm uppfattat: ", "Alarm acknowledged: "), alarm)
    return alarm


def _raise(cmd: Command, deadline: Deadline) -> None:
    deadline.raised_at = cmd.now
    deadline.save(update_fields=["raised_at"])
    _record(cmd, "alarm_raised", Text("Larm: ", "Alarm: "), deadline)


def _end(cmd: Command, deadline: Deadline) -> None:
    deadline.ended_at = cmd.now
    deadline.save(update_fields=["ended_at"])
    _record(cmd, "alarm_ended", Text("Larmet har upphört: ", "Alarm ended: "), deadline)


def _record(cmd: Command, kind: str, lead: Text, deadline: Deadline) -> None:
    cmd.record(kind, lead + deadline.text, stations=deadline.stations, alarm=deadline.pk, alarm_kind=deadline.kind)
