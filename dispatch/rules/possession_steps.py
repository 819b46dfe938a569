"""Whether a granted possession may start, and whether it may be reported clear."""

import datetime as dt
from collections.abc import Collection, Iterator
from dataclasses import replace

from bilingual import Text
from dispatch.planning.runs import RunKey
from dispatch.rules import parties, places, possessions
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims import conflicts, holders
from dispatch.rules.claims.model import STATION_WORK, Body, ClaimState, Role, Spot
from dispatch.rules.claims.sharing import may_share
from dispatch.rules.claims.table import claims_of
from dispatch.rules.claims.wording import explain
from dispatch.rules.facts import Booking
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import Work
from dispatch.rules.obligations import orders as required
from dispatch.rules.receipts import ReceiptRule, receipts_missing
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.kinds import PossessionKind, StationWorkKind
from dispatch.rules.vocabulary.states import PossessionState


def check_start(situation: Situation, booking: Booking, *, signers: Collection[str] = ()) -> Iterator[Refusal]:
    """The check before "får börja". It waits for the booking's own signers, and for any more `signers`."""
    yield from _check_receipts(situation, booking, {*booking.signers, *booking.others, *signers})
    yield from required.check_possession(situation, booking)
    yield from conflicts(holders.of_possession(situation, booking), situation)
    yield from _check_station(situation, booking) if booking.in_station else ()
    yield from _check_electric_crews(situation, booking) if booking.dead_line else ()
    yield from _check_behind(situation, booking)
    yield from _check_number(situation, booking)
    yield from possessions.check_driver(situation, booking)
    if booking.kind in possessions.MOVING or booking.small_vehicles:
        yield from parties.check_overdue(
            situation, [p for p in situation.parties if situation.network.all_tracks(p.route) & booking.tracks]
        )
    if not booking.start <= situation.now < booking.end:
        yield Caution("outside_granted_time", _outside_its_time(situation, booking), own("sequence"))


def _check_receipts(situation: Situation, booking: Booking, signers: Collection[str]) -> Iterator[Refusal]:
    missing = [r for r in situation.unsigned if r.order_id == booking.order_id and (r.station or r.person in signers)]
    # Säo 1968 § 29:7a: the head supervisor has every S1.
    shared = {other.order_id for other in possessions.on_same_tracks(situation, booking, PossessionState.STARTED)}
    missing += [r for r in situation.unsigned if r.order_id in shared and r.person in booking.others]
    if booking.kind == PossessionKind.CURRENT:
        rule: ReceiptRule = "current_receipts"
    else:
        by_stations: ReceiptRule = "vehicle_receipts" if booking.kind in possessions.MOVING else "possession_receipts"
        rule = by_stations if any(receipt.station for receipt in missing) else "supervisor_receipt"
    yield from receipts_missing(situation, sorted(missing, key=lambda receipt: receipt.id), rule)


def _check_station(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    work = Work(0, StationWorkKind.WORK, booking.route[0], booking.track, "")
    yield from conflicts(holders.of_work(situation, work), situation)
    # It has no claim on the line, which would ask for these.
    for other in possessions.on_same_tracks(situation, booking, PossessionState.STARTED):
        if booking.head_supervisor is None or booking.head_supervisor != other.head_supervisor:
            yield possessions.head_needed(situation, [other])
        yield from required.check_possession(situation, other)
    if not situation.network.staffed(work.station):
        detail = Text("Stationen är obevakad. Bevaka den först.", "The station is unstaffed. Staff it first.")
        yield Refusal("station_unstaffed", detail, ground_rules(situation.book).station_work)


def _check_electric_crews(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """Säo 1968 §§ 29:4 b, 30:4: the crews of electric engines at its stations know before the current goes off."""
    stations = {*booking.route, *situation.network.ends(booking.route)}

    def is_there(key: RunKey) -> bool:
        stay = places.stay_of(situation, key)
        return stay is not None and stay.station in stations

    missing = [r for r in situation.unsigned if r.order_id == booking.order_id and r.run and is_there(r.run)]
    yield from receipts_missing(situation, missing, "current_receipts")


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


def _check_behind(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """The train goes first, even when the line is free. The claims keep the two apart once it is out."""
    run = situation.traffic.run(booking.behind) if booking.behind else None
    if run is None or not situation.progress(run.key).position <= booking.behind_at < situation.last_stop(run):
        return
    n = run.number
    yield from possessions.check_banker(situation, booking)
    if not situation.has_left(run.key, booking.behind_at):
        name = situation.network.name(run.stops[booking.behind_at].station)
        detail = Text(
            f"⟨Bandisposition⟩en börjar efter tåg {n}, som inte har lämnat {name}. Vänta på tåget.",
            f"The possession starts behind train {n}, which has not left {name}. Wait for the train.",
        )
        yield Refusal("section_occupied", detail, situation.book.rules["possession_behind"])
    elif not booking.passed:
        detail = Text(
            f"⟨Tillsyningsmannen⟩ har inte anmält att hela tåg {n} har passerat. Invänta den anmälan.",
            f"The supervisor has not reported that the whole of train {n} has passed. Wait for that report.",
        )
        yield Refusal("section_occupied", detail, situation.book.rules["possession_passed"])


def _check_number(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """Those that were granted one after the other come to share the section when the first overruns."""
    if possessions.one_too_many(booking, possessions.on_same_tracks(situation, booking, PossessionState.STARTED)):
        yield possessions.too_many_vehicles(situation)


def check_admission(situation: Situation, booking: Booking, station: str) -> Iterator[Refusal]:
    """Before "får gå in". The master keeps vehicles off his trains' tracks, but cannot let them onto closed ones."""
    entering = replace(
        holders.of_possession(situation, booking),
        body=Body.VEHICLES,
        state=ClaimState.MOVING,
        tracks=frozenset(),
        spots=(Spot(station, Role.ARRIVES, staffed=True),),
    )
    for work in claims_of(situation).of(*STATION_WORK):
        yield from explain(situation, entering, work, may_share(entering, work, situation.book))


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
