"""What a B-vehicle's driver expects, going by what he has been told (Säo 1968 § 34:2)."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace

from bilingual import Text
from dispatch.planning.traffic import Passage
from dispatch.rules import news
from dispatch.rules.citations import Refusal
from dispatch.rules.facts import Movement
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import PARTY_KINDS, Party
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.states import ClearanceState

SINGLE_LINE = "single_line"
TELL_OR_WAIT = Text(
    "Underrätta föraren, eller vänta tills färden är slut.", "Tell the driver, or wait until the trip is over."
)


def title(situation: Situation, party: Party) -> Text:
    times = f"{situation.clock(party.start)}–{situation.clock(party.end)}"
    return PARTY_KINDS[party.kind] + f" {situation.network.span(party.route)} {times}, {party.name}"


def endangered(situation: Situation, party: Party, advice: Text) -> Refusal:
    detail = title(situation, party) + Text(" pågår. ", " is under way. ") + advice
    return Refusal("b_vehicle_in_the_way", detail, ground_rules(situation.book).trip_danger)


def expected(situation: Situation, party: Party) -> Iterator[str]:
    """The keys of the claims that would be no surprise. For a train that has a grant: if it left now."""
    for movement in (*situation.movements, *situation.strays):
        leaving = replace(movement, out_at=movement.out_at or situation.now)
        if surprise(situation, party, leaving) is None:
            yield f"clearance:{movement.id}"
    for banker in situation.bankers:
        if f"banker:{banker.id}" in party.told or f"block:{banker.block_id}" in party.told:
            yield f"banker:{banker.id}"
    yield from (f"possession:{each.id}" for each in situation.bookings if f"possession:{each.id}" in party.told)
    yield from (f"obstruction:{each.id}" for each in situation.blocks if f"block:{each.id}" in party.told)
    yield from (f"shunting:{each.id}" for each in situation.shuntings if f"block:{each.block_id}" in party.told)


def ways_over(party: Party, leg: Passage) -> list[Passage]:
    """The parts of the leg that go along the party's piece of line."""
    return [way for way in news.over(party.route, leg.run) if way.start < leg.end and leg.start < way.end]


def is_early(situation: Situation, leg: Passage, leaves: dt.datetime) -> bool:
    return leg.enters - situation.book.earliness(leg.run) - leaves >= dt.timedelta(minutes=1)


def surprise(situation: Situation, party: Party, movement: Movement) -> Text | None:
    """What the driver does not know about a train that is out, and what to do about it."""
    run, n = situation.traffic.timetable(movement.run), movement.run.number
    unknown = Text(f"Föraren vet inte om tåg {n}. ", f"Its driver does not know of train {n}. ") + TELL_OR_WAIT
    if run is None or movement.start == movement.end:
        return None if f"clearance:{movement.id}" in party.told else unknown
    leg, left = Passage(run, movement.start, min(movement.end, run.last)), movement.out_at or situation.now
    for way in ways_over(party, leg):
        label, line = news.label(way), news.of_line(situation, party.route)
        known = party.told.get(f"train:{label}")
        if known is None or known.kind == "cancelled":
            return unknown
        # A train that is out keeps its track through the change that the driver has been warned of.
        keeps_its_track = movement.state == ClearanceState.OUT and SINGLE_LINE in party.warned
        if not keeps_its_track and any((key in party.told) != (key in line) for key in news.track_keys(situation, way)):
            which = Text(
                f"Föraren vet inte vilket spår tåg {n} går på. ",
                f"Its driver does not know which track train {n} takes. ",
            )
            return which + TELL_OR_WAIT
        if news.gain(situation, party.told, way, left - leg.enters):
            stated = party.told[f"delay:{label}"].minutes
            free = situation.clock(
                leg.enters + dt.timedelta(minutes=stated) - situation.book.figures["delay_notice"].time
            )
            return Text(
                f"Föraren tror att tåg {n} är {stated} minuter sent. "
                f"Vänta till {free}, eller anmäl den nya förseningen och underrätta föraren.",
                f"Its driver believes train {n} to be {stated} minutes late. "
                f"Wait until {free}, or report the new delay and tell the driver.",
            )
        if is_early(situation, leg, left) and f"early:{label}" not in party.told:
            time = situation.clock(leg.enters)
            return Text(
                f"Föraren tror att tåg {n} går först {time}. Vänta till dess, eller underrätta föraren.",
                f"Its driver believes that train {n} leaves at {time}. Wait until then, or tell the driver.",
            )
    return None
