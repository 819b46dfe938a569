"""People on the line without a possession: gangs, and B- and C-vehicles (Säo 1968 §§ 32–34)."""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.network import Route
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import news, possessions
from dispatch.rules.citations import Refusal
from dispatch.rules.ground import ground_rules
from dispatch.rules.news import Fact, News
from dispatch.rules.situation import FORGOTTEN, Booking, Caution, Situation

KINDS = {
    "gang": Text("Arbetslag", "Gang"),
    "b_vehicle": Text("B-fordonsfärd", "B-vehicle trip"),
    "c_vehicle": Text("C-fordonsfärd", "C-vehicle trip"),
}
STATES = {
    "announced": Text("anmäld, inte underrättad", "announced, not yet told"),
    "out": Text("ute", "out"),
    "ended": Text("avslutad", "ended"),
}
SINGLE_LINE = "single_line"


@dataclass(frozen=True)
class Party:
    id: int
    kind: str
    state: str
    route: Route
    name: str
    start: dt.datetime
    end: dt.datetime
    told: Mapping[str, Fact]
    # What its driver has been warned of before it was arranged: "train:NUMBER" or `SINGLE_LINE`.
    warned: frozenset[str] = frozenset()
    # The train that waits for it at the end of its route.
    meets: RunKey | None = None


class Briefing(NamedTuple):
    news: News
    untold: list[Text]


def title(situation: Situation, party: Party) -> Text:
    times = f"{situation.clock(party.start)}–{situation.clock(party.end)}"
    return KINDS[party.kind] + f" {situation.network.span(party.route)} {times}, {party.name}"


def briefing(situation: Situation, party: Party, others: Iterable[Party]) -> Briefing:
    """The points of § 34:1 for the time that is left."""
    network, end = situation.network, max(party.end, situation.now)
    tracks = network.all_tracks(party.route)
    booked = [passage.run for passage in situation.traffic.passages(tracks, situation.now, end)]
    coming = news.ahead(situation, party.route, news.todays_runs(situation, booked))
    passages = [passage for passage in coming if _matters(situation, passage, end)]
    found = news.of_trains(situation, passages, ordinary=party.kind != "gang") | news.of_line(situation, party.route)
    for booking in situation.bookings:
        if booking.tracks & tracks and _during(situation, booking, end):
            times = f"{situation.clock(booking.start)}–{situation.clock(booking.end)}"
            text = possessions.KINDS[booking.kind] + f" {network.span(booking.route)} {times}, {booking.supervisor}."
            found[f"possession:{booking.id}"] = Fact("possession", text)
    for block in situation.blocks:
        if block.kind != "possession" and block.tracks & tracks:
            span = network.span(block.route)
            found[f"block:{block.id}"] = Fact(
                "block", Text(f"{span} är avstängd: ", f"{span} is blocked: ") + block.label
            )
    for other in others:
        if other.kind == "b_vehicle" and other.id != party.id and network.all_tracks(other.route) & tracks:
            found[f"party:{other.id}"] = Fact("trip", title(situation, other) + ".")
    found = news.steadied(situation, found, party.told)
    gone = news.ended(found, party.told, {news.label(passage) for passage in passages})
    return Briefing(found, news.new(found, party.told) + gone)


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


def surprised_by(situation: Situation, parties: Iterable[Party], booking: Booking) -> list[Party]:
    """The B-vehicles whose drivers know nothing of a vehicle movement that can come their way."""
    return [
        party
        for party in _b_vehicles(parties)
        if booking.kind in possessions.MOVING
        and booking.tracks & situation.network.all_tracks(party.route)
        and f"possession:{booking.id}" not in party.told
    ]


def check_out(situation: Situation, parties: Sequence[Party], leg: Passage) -> Iterator[Refusal]:
    """No train sets out towards a B-vehicle whose driver does not expect it."""
    rules, n = ground_rules(situation.book), leg.run.number
    for party in parties:
        ways = [p for p in news.over(party.route, leg.run) if p.start < leg.end and leg.start < p.end]
        if party.state != "out" or not ways:
            continue
        what = title(situation, party)
        if party.meets == leg.run.key and ways[0].run.station(ways[0].start) == party.route[-1]:
            detail = Text(f"Tåg {n} möter ", f"Train {n} meets ") + what
            detail += Text(". Vänta tills fordonet är inne eller undan.", ". Wait until it is in or off the track.")
            yield Refusal("meet_pending", detail, rules.trip_meet)
        if party.kind != "gang" and party.end <= situation.now:
            detail = what + Text(
                " är inte anmäld undan. Ta reda på var fordonet är och avsluta färden.",
                " is not reported off the track. Find out where it is and end the trip.",
            )
            yield (Refusal if party.kind == "b_vehicle" else Caution)("trip_overdue", detail, rules.trip_overdue)
        elif party.kind == "b_vehicle":
            yield from _check_expected(situation, party, leg, ways[0])


def _check_expected(situation: Situation, party: Party, leg: Passage, way: Passage) -> Iterator[Refusal]:
    n, known = leg.run.number, party.told.get(f"train:{news.label(way)}")
    if known is None or known.kind == "cancelled":
        advice = Text(
            f"Föraren vet inte om tåg {n}. Underrätta föraren, eller vänta tills färden är slut.",
            f"Its driver does not know of train {n}. Tell the driver, or wait until the trip is over.",
        )
        yield endangered(situation, party, advice)
    elif any(
        (key in party.told) != (key in news.of_line(situation, party.route)) for key in news.track_keys(situation, way)
    ):
        advice = Text(
            f"Föraren vet inte vilket spår tåg {n} går på. Underrätta föraren, eller vänta tills färden är slut.",
            f"Its driver does not know which track train {n} takes. Tell the driver, or wait until the trip is over.",
        )
        yield endangered(situation, party, advice)
    elif news.gain(situation, party.told, way, situation.now - leg.enters):
        stated = party.told[f"delay:{news.label(way)}"].minutes
        free = leg.enters + dt.timedelta(minutes=stated) - situation.book.figures["delay_notice"].time
        advice = Text(
            f"Föraren tror att tåg {n} är {stated} minuter sent. "
            f"Vänta till {situation.clock(free)}, eller anmäl den nya förseningen och underrätta föraren.",
            f"Its driver believes train {n} to be {stated} minutes late. "
            f"Wait until {situation.clock(free)}, or report the new delay and tell the driver.",
        )
        yield endangered(situation, party, advice)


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
    return [party for party in parties if party.kind == "b_vehicle" and party.state == "out"]


def endangered(situation: Situation, party: Party, advice: Text) -> Refusal:
    detail = title(situation, party) + Text(" pågår. ", " is under way. ") + advice
    return Refusal("b_vehicle_in_the_way", detail, ground_rules(situation.book).trip_danger)


def _during(situation: Situation, booking: Booking, end: dt.datetime) -> bool:
    return booking.state in ("granted", "started") and (booking.state == "started" or booking.start <= end)


def _matters(situation: Situation, passage: Passage, end: dt.datetime) -> bool:
    run = passage.run
    if any(
        m.state != "requested" and m.start < passage.end and passage.start < m.end
        for m in situation.movements_of(run.key)
    ):
        return True
    if possessions.earliest(situation, passage) > end:
        return False
    if news.cancelled(situation, passage):
        return passage.leaves >= situation.now
    expected = passage.leaves + situation.expected(run, passage.start)
    return expected + FORGOTTEN > situation.now or situation.has_left(run.key, 0)
