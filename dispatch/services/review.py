"""What `execute` does after every command: the gate, and then the orders and alarms that the new state demands."""

import datetime as dt
from collections.abc import Sequence

from dispatch.models.journal import Entry
from dispatch.planning.traffic import Traffic
from dispatch.rules.claims import claims_of
from dispatch.rules.obligations.alarms import standing_alarms
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.services import (
    alarms,
    bankers,
    days,
    gate,
    keepers,
    obligations,
    plans,
    possession_orders,
    single_line,
    staffing,
)
from dispatch.services.command import Command

# Entries that change nothing for any train but those that they name.
ROUTINE: frozenset[EntryKind] = frozenset(
    {
        "clearance_requested",
        "clearance_granted",
        "clearance_refused",
        "clearance_revoked",
        "train_out",
        "train_in",
        "train_in_clear",
        "train_stabled",
        "grant_took_effect",
        "receipt_signed",
    }
)


def after_command(cmd: Command, before: Traffic) -> None:
    """`before` is the line and its traffic as the command found them. It can safely be done twice."""
    trains = _only_concerns(cmd.entries)
    cmd.changed()
    if cmd.railway.archived:
        alarms.agree(cmd, ())
        return
    days.note_beginning(cmd)
    bankers.follow_trains(cmd)
    single_line.begin_what_is_due(cmd)
    clashes = claims_of(cmd.situation).clashes()
    if not cmd.reports_a_fact:
        cmd.refuse_if(gate.check(cmd, before, clashes))
    cmd.railway.clashes = [clash.key for clash in clashes]
    for code in staffing.changed(before.network, cmd.network):
        staffing.follow(cmd, code)
    on_its_way = any(entry.kind in ("clearance_granted", "grant_took_effect", "train_out") for entry in cmd.entries)
    new_first = on_its_way and "next_crews" in cmd.railway.book.s1_addressees
    # An electric train that comes in must have the S2, and one that sets out may be late or out of its order.
    if trains is None or new_first or any(booking.dead_line for booking in cmd.situation.bookings):
        possession_orders.reach_new_trains(cmd)
    if (trains is None or on_its_way) and (cmd.railway.prepared_date or cmd.live.clearances):
        keepers.review(cmd)
    plans.reach_crews(cmd)
    obligations.agree(cmd, trains)
    next_due = alarms.agree(cmd, standing_alarms(cmd.situation, clashes))
    # Trains fall due, restrictions begin and notices go out on the minute.
    next_minute = cmd.now.replace(second=0, microsecond=0) + dt.timedelta(minutes=1)
    cmd.railway.review_at = min(next_due or next_minute, next_minute)


def _only_concerns(entries: Sequence[Entry]) -> set[str] | None:
    """The numbers of the only trains whose orders can have changed, or None if anyone's can."""
    routine = entries and all(entry.kind in ROUTINE and entry.trains for entry in entries)
    return {number for entry in entries for number in entry.trains} if routine else None
