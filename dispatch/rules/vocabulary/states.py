"""The states that things pass through. A new member of a stored one needs a migration: the database checks it."""

from dispatch.rules.vocabulary import Word


class ClearanceState(Word):
    REQUESTED = "requested"
    GRANTED = "granted"  # It holds the section, unless it is conditional and has yet to take effect.
    OUT = "out"
    IN = "in"
    REFUSED = "refused"
    REVOKED = "revoked"  # The question or the grant was taken back before the train left.


class PossessionState(Word):
    REQUESTED = "requested"
    GRANTED = "granted"  # Its order is issued. The line is still open.
    STARTED = "started"
    CLEAR = "clear"  # Reported clear by its supervisor. The line stays closed until it is ended.
    ENDED = "ended"
    REFUSED = "refused"
    WITHDRAWN = "withdrawn"


class OrderState(Word):
    ISSUED = "issued"  # Someone has yet to sign it.
    COMPLETE = "complete"  # Signed by every addressee.
    WITHDRAWN = "withdrawn"


class MeetChangeState(Word):
    HOLDING = "holding"  # The hold order waits to be signed.
    RELEASING = "releasing"  # The release order is issued, and waits to be signed.
    DONE = "done"
    UNDONE = "undone"


class BankerState(Word):
    ORDERED = "ordered"
    OUT = "out"  # It has left with its train.
    ENDED = "ended"
    WITHDRAWN = "withdrawn"


class PartyState(Word):
    ANNOUNCED = "announced"  # Reported, and not yet told of the trains.
    OUT = "out"
    ENDED = "ended"


class ShuntingState(Word):
    OUT = "out"
    WAGONS_LEFT = "wagons_left"  # The engine is back, and wagons stand on the spur.
    ENDED = "ended"


class StationWorkState(Word):
    REQUESTED = "requested"  # It waits for the dispatcher's consent.
    STANDING = "standing"  # In force.
    ENDED = "ended"
    REFUSED = "refused"


class SingleLineState(Word):
    ORDERED = "ordered"  # For a later time.
    STANDING = "standing"  # In force.
    ENDING = "ending"  # Still in force: the order that ends it waits to be signed.
    ENDED = "ended"


class ProposalState(Word):
    WORKING = "working"  # Being worked out.
    READY = "ready"
    FAILED = "failed"
    ACCEPTED = "accepted"
    DISMISSED = "dismissed"


class ImportState(Word):
    READING = "reading"
    READY = "ready"  # Read, and waiting to be confirmed.
    FAILED = "failed"


class RunState(Word):
    """How far a run has come, as the lists show it. It is worked out, not stored."""

    WAITING = "waiting"  # It has not left its origin.
    OUT = "out"
    STANDING = "standing"  # At a station on its way.
    FINISHED = "finished"
    CANCELLED = "cancelled"  # Only the punctuality report tells this from `FINISHED`.


class LineState(Word):
    """A section track, as the screens show it. It is worked out, not stored."""

    FREE = "free"
    RESERVED = "reserved"  # Granted to a train that has not left.
    OCCUPIED = "occupied"
    BLOCKED = "blocked"
