"""Whether a granted possession may start, and whether it may be reported clear."""

import datetime as dt
from collections.abc import Collection, Iterator

from bilingual import Text
from dispatch.rules import possessions
from dispatch.rules.citations import Refusal, own
from dispatch.rules.reporting import blocked, occupied, receipts_missing
from dispatch.rules.situation import Booking, Caution, CrewReceiptMissing, Situation


def train_subject(possession_id: int) -> str:
    """The subject of the order to the train that a possession starts behind or assists."""
    return f"possession:{possession_id}:train"


def restriction_subject(restriction_id: int, possession_id: int) -> str:
    """The subject of the order that a vehicle movement gets about a restriction."""
    return f"restriction:{restriction_id}:possession:{possession_id}"


def check_start(situation: Situation, booking: Booking, *, signers: Collection[str]) -> Iterator[Refusal]:
    """The check before "får börja". `signers` are the usernames whose receipts it waits for."""
    yield from _check_receipts(situation, booking, signers)
    yield from _check_restrictions(situation, booking)
    yield from _check_trains(situation, booking)
    for block in situation.blocks:
        # Work may start at an obstruction (Säo 1968 § 27:4), but not where something else is moving.
        if block.tracks & booking.tracks and block.kind not in ("possession", "current", "obstruction"):
            yield blocked(situation, block)
    yield from _check_behind(situation, booking)
    yield from _check_stations_between(situation, booking)
    yield from _check_others(situation, booking)
    if not booking.start <= situation.now < booking.end:
        yield Caution("outside_granted_time", _outside_its_time(situation, booking), own("sequence"))


def _check_receipts(situation: Situation, booking: Booking, signers: Collection[str]) -> Iterator[Refusal]:
    missing = [r for r in situation.unsigned if r.order_id == booking.order_id and (r.station or r.person in signers)]
    if booking.kind == "current":
        rule = "current_receipts"
    else:
        rule = "possession_receipts" if any(receipt.station for receipt in missing) else "supervisor_receipt"
    yield from receipts_missing(situation, sorted(missing, key=lambda receipt: receipt.id), rule)


def _check_restrictions(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """Like a train, a vehicle movement waits until its crew has signed for the restrictions on its way."""
    own_orders = (r for r in situation.unsigned if r.subject.endswith(f":possession:{booking.id}"))
    missing = [receipt for receipt in own_orders if receipt.subject.startswith("restriction:")]
    for found in receipts_missing(situation, missing, "supervisor_receipt"):
        yield CrewReceiptMissing(found.code, found.detail, own("receipts"))


def _check_stations_between(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """No train may stand at a station that the possession passes, or be on its way there off a branch."""
    if booking.kind == "current":
        return
    for code in situation.network.staffed_between(booking.route):
        yield from (possessions.locomotive_in_the_way(situation, run, code) for run in situation.standing(code))
    if booking.tracks != situation.network.all_tracks(booking.route):
        return
    for movement in situation.movements:
        off_a_branch = movement.state != "requested" and not movement.tracks & booking.tracks
        if off_a_branch and set(booking.route[1:-1]).intersection(movement.route[1:]):
            rule = situation.book.rules["possession_past_station"]
            yield Refusal("section_occupied", occupied(situation, movement).detail, rule)


def _outside_its_time(situation: Situation, booking: Booking) -> Text:
    times = f"{situation.clock(booking.start)}–{situation.clock(booking.end)}"
    if situation.now >= booking.end:
        return Text(f"Den beviljade tiden, {times}, har gått ut.", f"The granted time, {times}, has run out.")
    text = Text(f"Den beviljade tiden, {times}, har inte börjat än.", f"The granted time, {times}, has not begun.")
    until = min(booking.start, situation.now + dt.timedelta(days=1))
    numbers = ", ".join(
        dict.fromkeys(
            passage.run.number
            for passage in possessions.trains_over(situation, booking.tracks, situation.now, until)
            if booking.stops(passage.run) and not booking.follows(passage.run.key, passage.start)
        )
    )
    held = Text(
        f" Tåg {numbers} ska gå där först och får nu vänta.", f" It now holds up train {numbers}, due there first."
    )
    return text + held if numbers else text


def _check_trains(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    helped = possessions.assisted(situation, booking)
    for movement in situation.movements:
        run = situation.traffic.timetable(movement.run)
        if movement.state == "requested" or not movement.tracks & booking.tracks or (run and not booking.stops(run)):
            continue
        ahead = booking.follows(movement.run, movement.start) and not situation.progress(movement.run).banker
        if movement.state != "out" or not (ahead or movement.run == helped):
            yield occupied(situation, movement)
            continue
        # It shares the section by order, so its crew must have that order, even on a relaxed railway.
        missing = [receipt for receipt in situation.unsigned if receipt.subject == train_subject(booking.id)]
        for found in receipts_missing(situation, missing, "possession" if ahead else "assistance"):
            yield Refusal(found.code, found.detail, found.rule)


def _check_behind(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    run = situation.traffic.run(booking.behind) if booking.behind else None
    if run is None or not situation.progress(run.key).position <= booking.behind_at < situation.last_stop(run):
        return
    n = run.number
    yield from possessions.check_banker(situation, booking)
    if not situation.has_left(run.key, booking.behind_at):
        name = situation.network.name(run.stops[booking.behind_at].station)
        detail = Text(
            f"Bandispositionen börjar efter tåg {n}, som inte har lämnat {name}. Vänta på tåget.",
            f"The possession starts behind train {n}, which has not left {name}. Wait for the train.",
        )
        yield Refusal("section_occupied", detail, situation.book.rules["possession_behind"])
    elif not booking.passed:
        detail = Text(
            f"Tillsyningsmannen har inte anmält att hela tåg {n} har passerat. Invänta den anmälan.",
            f"The supervisor has not reported that the whole of train {n} has passed. Wait for that report.",
        )
        yield Refusal("section_occupied", detail, situation.book.rules["possession_passed"])


def _check_others(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """Two that were granted one after the other come to share the section when the first overruns."""
    out = possessions.on_same_tracks(situation, booking, "started")
    if strangers := [o for o in out if booking.head_supervisor is None or o.head_supervisor != booking.head_supervisor]:
        yield possessions.head_needed(situation, strangers)
    if booking.kind != "vehicles":
        return
    movements = [other for other in out if other.kind == "vehicles"]
    if any(sum(t in other.tracks for other in movements) >= possessions.MOST_VEHICLE_MOVEMENTS for t in booking.tracks):
        yield possessions.too_many_vehicles(situation)
    yield from possessions.check_current(situation, booking.tracks)


def check_clear(situation: Situation, *, current_off: bool, keys: Collection[str]) -> Iterator[Refusal]:
    rule = situation.book.rules["possession_clear"]
    if current_off:
        detail = Text(
            "Kontaktledningen är frånkopplad. Invänta elskyddsmannens besked att den är tillkopplad.",
            "The current is off. Wait for the electrical safety man's word that it is on again.",
        )
        yield Refusal("current_off", detail, rule)
    for key in keys:
        detail = Text(f"Nyckel {key} är ute. Lämna tillbaka den först.", f"Key {key} is out. Return it first.")
        yield Refusal("key_out", detail, rule)
