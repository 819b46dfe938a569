"""Speed restrictions, class B work and crossing faults. The orders about them follow as obligations."""

import datetime as dt
from itertools import pairwise

from bilingual import NOTHING, Text
from dispatch.models.blocks import Restriction
from dispatch.models.reporting import Clearance
from dispatch.planning.network import Route
from dispatch.rules import limits
from dispatch.rules.dangers import check_km
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import AlarmKind, RestrictionKind
from dispatch.selectors.restrictions import wording
from dispatch.services import blocks
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

# A train booked this long before a planned restriction begins gets the order too, in case it is late.


def impose(
    cmd: Command,
    *,
    from_station: str = "",
    to_station: str = "",
    station: str = "",
    class_b: bool = False,
    start: dt.datetime | None = None,
    end: dt.datetime | None = None,
    **particulars: object,
) -> Restriction:
    """Class B work needs no leave from the dispatcher: its supervisor only gives notice (Säf 1915 § 22:4)."""
    route = _place_of(cmd, from_station, to_station, station)
    if not (class_b and "supervisor" in cmd.person.roles):
        cmd.require_end(route, or_dispatcher=True)
    if end and end <= max(start or cmd.now, cmd.now):
        raise Invalid(
            "end", Text("Sluttiden ska ligga framåt, efter starten.", "The end must lie ahead, after the start.")
        )
    if isinstance(speed := particulars.get("speed"), int):
        ceiling = limits.ceiling(cmd.situation, route)
        cmd.refuse_if(limits.check_lowered(cmd.situation, speed, ceiling))
        particulars["speed"] = min(speed, ceiling or speed)
    return place(
        cmd,
        route=list(route),
        kind=RestrictionKind.CLASS_B if class_b else RestrictionKind.SPEED,
        start=start,
        end=end,
        **particulars,
    )


def report_crossing(
    cmd: Command,
    *,
    crossing: str,
    from_station: str = "",
    to_station: str = "",
    station: str = "",
    cause: str = "",
    signal_only: bool = False,
) -> Restriction:
    route = _place_of(cmd, from_station, to_station, station)
    blocks.require_witness(cmd, route)
    listed = (c for pair in pairwise(route) for c in cmd.network.section(*pair).crossings)
    km = next((c.get("km") for c in listed if c["name"] == crossing), None)
    kind = RestrictionKind.CROSSING_SIGNAL if signal_only else RestrictionKind.CROSSING
    return place(cmd, route=list(route), kind=kind, crossing=crossing, cause=cause, km_from=km)


def set_guard(cmd: Command, *, pk: int, guard: str = "") -> Restriction:
    """With a guard the S10 gives way to an S11, and without one the S10 comes back (Säo 1968 § 26:1)."""
    restriction = _standing(cmd, pk)
    detail = Text(
        "Bevakning anmäls bara där vägskyddet inte fungerar.", "Only a crossing whose protection failed is guarded."
    )
    cmd.require_state(restriction.kind == RestrictionKind.CROSSING, detail=detail)
    restriction.guard = guard
    restriction.save(update_fields=["guard"])
    _record(cmd, "crossing_guarded" if guard else "crossing_unguarded", restriction, NOTHING)
    return restriction


def describe(cmd: Command, *, pk: int) -> Restriction:
    """It is in the line description, so orders end once they have been given for four weeks (Säo 1968 § 28:5)."""
    cmd.require_role("dispatcher")
    restriction = _standing(cmd, pk)
    detail = Text(
        "Bara en hastighetsnedsättning tas in i linjebeskrivningen, och bara en gång.",
        "Only a speed restriction goes into the line description, and only once.",
    )
    cmd.require_state(restriction.kind == RestrictionKind.SPEED and restriction.described_at is None, detail=detail)
    restriction.described_at = cmd.now
    restriction.save(update_fields=["described_at"])
    _record(cmd, "restriction_described", restriction, Text("I linjebeskrivningen: ", "In the line description: "))
    return restriction


def lift(cmd: Command, *, pk: int) -> Restriction:
    """A crew that has signed keeps its order, which only makes it slower; the others no longer need one."""
    restriction = _standing(cmd, pk)
    restriction.lifted_at = cmd.now
    restriction.save(update_fields=["lifted_at"])
    _record(cmd, "restriction_lifted", restriction, Text("Upphör: ", "Lifted: "))
    return restriction


def report_warned(cmd: Command, *, pk: int, received_by: str) -> Clearance:
    """A train that was already out has been reached by telephone."""
    clearance = cmd.get(Clearance, pk)
    cmd.require_end(clearance.route, or_dispatcher=True)
    alarm = next((a for a in cmd.live.alarms if a.clearance_id == pk and a.kind == AlarmKind.TRAIN_NOT_WARNED), None)
    detail = Text("Tåget har inget att bli underrättat om.", "There is nothing that the train has yet to be told.")
    cmd.require_state(alarm is not None, detail=detail)
    n = clearance.train
    text = Text(
        f"Tåg {n} är underrättat per telefon ({received_by})", f"Train {n} is told by telephone ({received_by})"
    )
    cmd.record("train_warned", text, stations=clearance.route, trains=[n], clearance=pk)
    clearance.warned += alarm.causes if alarm else []
    clearance.save(update_fields=["warned"])
    return clearance


def _place_of(cmd: Command, from_station: str, to_station: str, station: str) -> Route:
    """A piece of line, or the inside of one station."""
    if station and not (from_station or to_station):
        return (cmd.station(station),)
    if station or not (from_station and to_station):
        detail = Text("Ange antingen en station, eller från och till.", "Give either a station, or from and to.")
        raise Invalid("station" if station else "to" if from_station else "from", detail)
    return cmd.route(from_station, to_station)


def place(cmd: Command, **fields: object) -> Restriction:
    restriction = cmd.railway.restrictions.create(placed_at=cmd.now, placed_by=cmd.user, **fields)
    if len(restriction.route) == 1 and restriction.one_track:
        raise Invalid("one_track", Text("Ange i stället spåret på stationen.", "Name the station's track instead."))
    for km in restriction.terms.km if len(restriction.route) > 1 else ():
        cmd.refuse_if(check_km(cmd.situation, tuple(restriction.route), km))
    _record(cmd, "restriction_imposed", restriction, NOTHING)
    return restriction


def _standing(cmd: Command, pk: int) -> Restriction:
    restriction = cmd.get(Restriction, pk)
    if not (restriction.kind == RestrictionKind.CLASS_B and restriction.placed_by_id == cmd.person.user.pk):
        cmd.require_end(restriction.route, or_dispatcher=True)
    detail = Text("Nedsättningen har redan upphört.", "The restriction is already lifted.")
    cmd.require_state(restriction.lifted_at is None, detail=detail)
    return restriction


def _record(cmd: Command, kind: EntryKind, restriction: Restriction, lead: Text) -> None:
    stations = blocks.concerned(cmd, restriction.route)
    cmd.record(kind, lead + wording(cmd.live, restriction), stations=stations, restriction=restriction.pk)
