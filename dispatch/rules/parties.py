"""People on the line without a possession: gangs, and B- and C-vehicles (Säo 1968 §§ 32–34)."""

import datetime as dt
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import expecting, news, possessions
from dispatch.rules.citations import Refusal
from dispatch.rules.claims import Body, claims_of, whereabouts
from dispatch.rules.claims.model import MOVEMENTS
from dispatch.rules.expecting import endangered, is_early, title, ways_over
from dispatch.rules.facts import Booking
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import Fact, Party
from dispatch.rules.news import News
from dispatch.rules.situation import FORGOTTEN, Caution, Situation
from dispatch.rules.vocabulary.kinds import BlockKind, PartyKind
from dispatch.rules.vocabulary.states import ClearanceState, PartyState, PossessionState

STATES = {
    PartyState.ANNOUNCED: Text("anmäld, inte underrättad", "announced, not yet told"),
    PartyState.OUT: Text("ute", "out"),
    PartyState.ENDED: Text("avslutad", "ended"),
}
SINGLE_LINE = expecting.SINGLE_LINE


class Briefing(NamedTuple):
    news: News
    untold: list[Text]


def briefing(situation: Situation, party: Party, others: Iterable[Party]) -> Briefing:
    """The points of § 34:1 for the time that is left."""
    network, end = situation.network, max(party.end, situation.now)
    tracks = network.all_tracks(party.route)
    booked = [passage.run for passage in situation.traffic.passages(tracks, situation.now, end)]
    coming = news.ahead(situation, party.route, news.todays_runs(situation, booked))
    passages = [passage for passage in coming if _matters(situation, passage, end)]
    found = news.of_trains(situation, passages, ordinary=party.kind != PartyKind.GANG)
    found |= _out_of_the_ordinary(situation, party, passages) | news.of_line(situation, party.route)
    for booking in situation.bookings:
        if booking.tracks & tracks and _during(situation, booking, end):
            found[f"possession:{booking.id}"] = Fact("possession", possessions.particulars(situation, booking))
    for block in situation.blocks:
        if block.kind not in (BlockKind.POSSESSION, BlockKind.BANKER) and block.tracks & tracks:
            span = network.span(block.route)
            found[f"block:{block.id}"] = Fact(
                "block", Text(f"{span} är avstängd: ", f"{span} is blocked: ") + block.label
            )
    for other in others:
        if other.kind == PartyKind.B_VEHICLE and other.id != party.id and network.all_tracks(other.route) & tracks:
            found[f"party:{other.id}"] = Fact("trip", title(situation, other) + ".")
    found = news.steadied(situation, found, party.told)
    gone = news.ended(found, party.told, {news.label(passage) for passage in passages})
    return Briefing(found, news.new(found, party.told) + gone)


def _out_of_the_ordinary(situation: Situation, party: Party, passages: Sequence[Passage]) -> News:
    """Trains before their time or off their timetables, returning bankers, and what is at unstaffed stations."""
    found, tracks = {}, situation.network.all_tracks(party.route)
    for claim in claims_of(situation).on(tracks):
        movement, run = claim.movement, claim.timetable
        if claim.body == Body.BANKER or (movement and movement.start == movement.end):
            found[claim.key] = Fact("movement", whereabouts(situation, claim) + ".")
        elif movement and run:
            leg, n = Passage(run, movement.start, min(movement.end, run.last)), run.number
            text = Text(f"Tåg {n} kan gå före sin tid.", f"Train {n} may run before its time.")
            if is_early(situation, leg, movement.out_at or situation.now):
                found |= {f"early:{news.label(way)}": Fact("early", text) for way in ways_over(party, leg)}
    for code in (code for code in party.route if not situation.network.staffed(code)):
        for claim in claims_of(situation).at(code):
            if claim.tracks.isdisjoint(tracks) and (claim.body in MOVEMENTS or claim.body == Body.CLOSED_TRACK):
                found[claim.key] = Fact("movement", whereabouts(situation, claim) + ".")
    coming = {passage.run.key for passage in passages}
    for banker in situation.bankers:
        if banker.returns and banker.run in coming and situation.network.all_tracks(banker.route) & tracks:
            n, home = banker.run.number, situation.network.name(banker.route[0])
            text = Text(
                f"Tåg {n} har pålok, som återgår till {home}.", f"Train {n} has a banker, which returns to {home}."
            )
            found[f"banker:{banker.id}"] = Fact("movement", text)
    return found


def digest(untold: list[Text]) -> str:
    """Tells whether a briefing is still the one that was read out."""
    return hashlib.sha256(repr(untold).encode()).hexdigest()[:16]


def check_setting_out(situation: Situation, party: Party) -> Iterator[Refusal]:
    """Nobody sets out before every station that is to know has signed for the report."""
    if party.state != PartyState.ANNOUNCED:
        return
    rule = ground_rules(situation.book).trip
    if who := ", ".join(receipt.person_name for receipt in situation.unsigned if receipt.order_id == party.order_id):
        detail = Text(
            f"Anmälan är inte kvitterad av {who}. Invänta kvitto eller ta det per telefon.",
            f"The announcement is not signed by {who}. Wait for the receipt or take it by telephone.",
        )
        yield Refusal("receipt_missing", detail, rule)
    if party.end <= situation.now:
        detail = Text("Den anmälda tiden har gått ut. Anmäl på nytt.", "The time has run out. Announce again.")
        yield Refusal("trip_overdue", detail, rule)


def check_extra(situation: Situation, parties: Iterable[Party], run: Run) -> Iterator[Refusal]:
    for party in _b_vehicles(parties):
        if f"train:{run.number}" not in party.warned and any(
            possessions.earliest(situation, passage) <= party.end and passage.leaves >= situation.now
            for passage in news.over(party.route, run)
        ):
            advice = Text(
                f"Förvarna föraren om tåg {run.number}, eller lägg tåget efter färden.",
                f"Warn its driver of train {run.number}, or run the train after the trip.",
            )
            yield endangered(situation, party, advice)


def check_single_line(situation: Situation, parties: Iterable[Party], route: Route) -> Iterator[Refusal]:
    tracks = situation.network.all_tracks(route)
    for party in _b_vehicles(parties):
        if SINGLE_LINE not in party.warned and situation.network.all_tracks(party.route) & tracks:
            advice = Text(
                "Förvarna föraren om ändringen, eller vänta tills färden är slut.",
                "Warn its driver of the change, or wait until the trip is over.",
            )
            yield endangered(situation, party, advice)


def check_out(situation: Situation, parties: Sequence[Party], leg: Passage) -> Iterator[Refusal]:
    """No train sets out towards a B-vehicle that it is to wait for, or that should have been off the track."""
    rules, n = ground_rules(situation.book), leg.run.number
    for party in parties:
        ways = ways_over(party, leg)
        if party.state != PartyState.OUT or not ways:
            continue
        what = title(situation, party)
        if party.meets == leg.run.key and ways[0].run.station(ways[0].start) == party.route[-1]:
            detail = Text(f"Tåg {n} möter ", f"Train {n} meets ") + what
            detail += Text(". Vänta tills fordonet är inne eller undan.", ". Wait until it is in or off the track.")
            yield Refusal("meet_pending", detail, rules.trip_meet)
        yield from check_overdue(situation, [party])


def check_overdue(situation: Situation, parties: Iterable[Party]) -> Iterator[Refusal]:
    """§ 33:6: a vehicle that is still out when its time is up may be anywhere on the track."""
    for party in parties:
        if party.state == PartyState.OUT and party.kind != PartyKind.GANG and party.end <= situation.now:
            detail = title(situation, party) + Text(
                " är inte anmäld undan. Ta reda på var fordonet är och avsluta färden.",
                " is not reported off the track. Find out where it is and end the trip.",
            )
            ground = Refusal if party.kind == PartyKind.B_VEHICLE else Caution
            yield ground("trip_overdue", detail, ground_rules(situation.book).trip_overdue)


def waiting_stop(situation: Situation, party: Party, run: Run) -> int | None:
    """The booked stop, not yet left, from which the run goes onto the line that the vehicle comes in by."""
    starts = (passage.start for passage in news.over(party.route, run))
    return next(
        (
            at
            for at in starts
            if run.station(at) == party.route[-1] and run.stops[at].stops and not situation.has_left(run.key, at)
        ),
        None,
    )


def _b_vehicles(parties: Iterable[Party]) -> list[Party]:
    return [party for party in parties if party.kind == PartyKind.B_VEHICLE and party.state == PartyState.OUT]


def _during(situation: Situation, booking: Booking, end: dt.datetime) -> bool:
    return booking.state in (PossessionState.GRANTED, PossessionState.STARTED) and (
        booking.state == PossessionState.STARTED or booking.start <= end
    )


def _matters(situation: Situation, passage: Passage, end: dt.datetime) -> bool:
    run = passage.run
    if any(
        m.state != ClearanceState.REQUESTED and m.start < passage.end and passage.start < m.end
        for m in situation.movements_of(run.key)
    ):
        return True
    if possessions.earliest(situation, passage) > end:
        return False
    if news.cancelled(situation, passage):
        return passage.leaves >= situation.now
    expected = passage.leaves + situation.expected(run, passage.start)
    return expected + FORGOTTEN > situation.now or situation.has_left(run.key, 0)
