"""Keeps the database's guard, one holder for each section track, in step with the clearances."""

from bilingual import Text
from dispatch.models.reporting import Clearance, Hold
from dispatch.models.statements import Statement, store
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors.live import tracks
from dispatch.services.command import Command

_RELEASE = Statement("DELETE FROM dispatch_hold WHERE clearance_id = $1")


def take(cmd: Command, clearance: Clearance, *, riding_on: frozenset[int] = frozenset()) -> None:
    """Fails in the database if anyone holds one of its tracks, other than the clearances it is `riding_on`."""
    shared = tracks(Hold.objects.filter(clearance__in=riding_on).values_list("a", "b", "track") if riding_on else ())
    for track in tracks(clearance.tracks) - shared:
        store(Hold(railway=cmd.railway, a=track.a, b=track.b, track=track.number, clearance=clearance))


def take_what_is_free(cmd: Command, clearance: Clearance) -> None:
    """For a train that is on the line, or may be, whoever else is."""
    take(cmd, clearance, riding_on=frozenset(other.pk for other in cmd.live.clearances))


def release(cmd: Command, clearance: Clearance) -> None:
    """After the clearance has closed: a following train takes over the hold, or a conditional grant takes effect."""
    _RELEASE(clearance.pk)
    cmd.changed()
    freed = tracks(clearance.tracks)
    near = [
        other
        for other in cmd.live.clearances
        if other.state != ClearanceState.REQUESTED and tracks(other.tracks) & freed
    ]
    for other in near:
        if not other.waiting:
            take_what_is_free(cmd, other)
    for other in near:
        named = other.after_clearance if other.waiting else None
        if named and named.state == ClearanceState.IN and not cmd.situation.holders(tracks(other.tracks)):
            other.waiting = False
            other.save(update_fields=["waiting"])
            take(cmd, other)
            n, name = other.train, cmd.network.name(other.to_station)
            text = Text(f"Klart för tåg {n} till {name} gäller nu", f"The grant for train {n} to {name} now counts")
            cmd.record("grant_took_effect", text, stations=other.route, trains=[n], clearance=other.pk)
