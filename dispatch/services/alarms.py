"""Raises and ends alarms so that they agree with those that `dispatch.rules.obligations` finds."""

import datetime as dt
from collections.abc import Iterable

from bilingual import Text
from dispatch.models.alarms import Deadline
from dispatch.models.statements import store
from dispatch.rules.obligations.alarms import Alarm
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.services.command import Command


def agree(cmd: Command, standing: Iterable[Alarm]) -> dt.datetime | None:
    """Returns when the next one falls due. One that has been raised stays, though the clock is set back."""
    wanted, raised = list(standing), {(row.kind, row.subject): row for row in cmd.live.alarms}
    kept, due, later = {}, [], []
    for alarm in wanted:
        row = raised.get((alarm.kind, alarm.subject))
        if row and not (alarm.due_at and alarm.due_at > max(cmd.now, row.due_at)):
            kept[row.pk] = row, alarm
        elif alarm.due_at and alarm.due_at > cmd.now:
            later.append(alarm.due_at)
        else:
            due.append(alarm)
    for row in (row for row in raised.values() if row.pk not in kept):
        _end(cmd, row)
    for row, alarm in kept.values():
        _write(cmd, row, alarm)
    for alarm in sorted(due, key=lambda alarm: alarm.due_at or cmd.now):
        row = Deadline(railway=cmd.railway, kind=alarm.kind, subject=alarm.subject, due_at=cmd.now, raised_at=cmd.now)
        _write(cmd, row, alarm)
    return min(later, default=None)


def _write(cmd: Command, row: Deadline, alarm: Alarm) -> None:
    """An alarm that has a new danger to tell of is heard also by those who have acknowledged it."""
    due_at = alarm.due_at or row.due_at
    fields: dict[str, object] = {
        "due_at": due_at,
        "target_at": alarm.target_at or due_at,
        "text_sv": alarm.text.sv,
        "text_en": alarm.text.en,
        "stations": list(alarm.stations),
        "people": list(alarm.people),
        "causes": list(alarm.causes),
        **{f"{name}_id": pk for name, pk in alarm.links.items()},
    }
    sounds = row.pk is None or not set(alarm.causes) <= set(row.causes)
    if sounds:
        fields["acknowledged_by"] = []
    if any(getattr(row, name) != value for name, value in fields.items()):
        for name, value in fields.items():
            setattr(row, name, value)
        store(row)
    if sounds:
        _record(cmd, "alarm_raised", Text("Larm: ", "Alarm: "), row)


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


def _end(cmd: Command, deadline: Deadline) -> None:
    deadline.ended_at = cmd.now
    deadline.save(update_fields=["ended_at"])
    _record(cmd, "alarm_ended", Text("Larmet har upphört: ", "Alarm ended: "), deadline)


def _record(cmd: Command, kind: EntryKind, lead: Text, deadline: Deadline) -> None:
    cmd.record(kind, lead + deadline.text, stations=deadline.stations, alarm=deadline.pk, alarm_kind=deadline.kind)
