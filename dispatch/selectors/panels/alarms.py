from collections.abc import Iterator

from bilingual import NOTHING, Text
from dispatch.models.alarms import Deadline
from dispatch.rules.vocabulary.kinds import AlarmKind
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, Item, Link, View, ring

URGENT = (
    AlarmKind.TRAIN_ENDANGERED,
    AlarmKind.TRAIN_NOT_WARNED,
    AlarmKind.TRACK_CLOSED_AHEAD,
    AlarmKind.MOVEMENT_ENDANGERED,
    AlarmKind.MOVEMENT_NOT_WARNED,
)


@slots.items.add
def alarms(view: View) -> Iterator[Item]:
    me = view.person.user.username
    for alarm in view.live.alarms:
        hears = view.dispatching or me in alarm.people or not view.stations.isdisjoint(alarm.stations)
        if not (hears or view.desk) or _overtaken(view, alarm):
            continue
        fresh = hears and me not in alarm.acknowledged_by
        acknowledge = (
            [Action(Text("Uppfattat", "Acknowledge"), f"alarms/{alarm.pk}/acknowledge/", danger=True)] if fresh else []
        )
        yield Item(
            f"alarm-{alarm.pk}",
            "alarm",
            alarm.text,
            Text(
                "Uppfattat. Larmet står kvar tills orsaken är borta.", "Acknowledged. It stays until its cause is gone."
            )
            if hears and not fresh
            else NOTHING,
            [*acknowledge, *_telephones(view, alarm), *_told(view, alarm)],
            countdown=None if alarm.kind in URGENT else alarm.target_at,
            sounds=fresh,
            # A train in danger goes before everything else.
            at=view.live.now.replace(year=1) if alarm.kind in URGENT else alarm.target_at,
        )


def _overtaken(view: View, alarm: Deadline) -> bool:
    """A warning that a time is near says nothing more once the same people hear that it has passed."""
    return any(
        (other.subject, other.target_at) == (alarm.subject, alarm.target_at)
        and other.due_at > alarm.due_at
        and {*other.people} >= {*alarm.people}
        and {*other.stations} >= {*alarm.stations}
        for other in view.live.alarms
    )


def _told(view: View, alarm: Deadline) -> Iterator[Action]:
    if alarm.kind == AlarmKind.TRAIN_NOT_WARNED and (view.dispatching or not view.stations.isdisjoint(alarm.stations)):
        path = f"clearances/{alarm.clearance_id}/warned/"
        yield Action(Text("Tåget är underrättat", "The train has been told"), path, form=True)


def _telephones(view: View, alarm: Deadline) -> Iterator[Link]:
    for clearance in view.live.clearances:
        if clearance.pk == alarm.clearance_id:
            for duty in view.live.crews.get(clearance.run, ()):
                yield from ring(f"{duty.name} ({clearance.train})", duty.telephone)
    for possession in view.live.possessions:
        if possession.pk == alarm.possession_id and possession.reporter != view.person.user:
            yield from ring(possession.reporter.name, possession.reporter.telephone)
