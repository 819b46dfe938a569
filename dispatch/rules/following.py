"""Following trains: by time interval, or railcars as följtåg; and what else is allowed to railcars alone."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims import ClaimState, claims_of, holders, may_share
from dispatch.rules.claims.sharing import Why
from dispatch.rules.facts import Movement
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.states import ClearanceState

RAILCAR_SPEED_UNSTAFFED = 20


def leaders(situation: Situation, leg: Passage) -> list[Movement]:
    """The trains out on the leg's tracks that the rule book lets this one follow."""
    if situation.book.following == "never":
        return []
    wanted = holders.of_leg(situation, leg)
    return [
        held.movement
        for held in claims_of(situation).on(wanted.tracks)
        if held.movement
        and held.state == ClaimState.MOVING
        and may_share(wanted, held, situation.book).why != Why.SAME_TRACK
    ]


def check_departure(situation: Situation, leg: Passage, ahead: list[Movement]) -> Iterator[Refusal]:
    interval, caution = situation.book.figures["following_interval"], situation.book.figures["following_caution"]
    # The intervals count from when the train before went by, also if it is in at the next station by now.
    way = leg.run.route(leg.start, leg.start + 1)
    gone = [(each.run, each.at) for each in situation.departures if each.route[:2] == way and each.run != leg.run.key]
    for (n, _), left in [*((leader.run, leader.out_at or situation.now) for leader in ahead), *gone]:
        if interval.minutes and situation.now - left < interval.time:
            time = situation.clock(left + interval.time)
            detail = Text(
                f"Tåg {n} gick för mindre än {interval.minutes} minuter sedan. Vänta till {time}.",
                f"Train {n} left less than {interval.minutes} minutes ago. Wait until {time}.",
            )
            yield Refusal("too_close", detail, interval.rule)
        elif caution.minutes and situation.now - left < caution.time:
            detail = Text(
                f"Tåg {n} gick för mindre än {caution.minutes} minuter sedan. Visa varsamhet.",
                f"Train {n} left less than {caution.minutes} minutes ago. Show caution.",
            )
            yield Caution("caution", detail, caution.rule)
    if situation.book.following == "railcars" and leg.run.traction == "railcar":
        yield from _tell_the_driver(situation, leg, ahead)


def _tell_the_driver(situation: Situation, leg: Passage, ahead: list[Movement]) -> Iterator[Caution]:
    book, n = situation.book, leg.run.number
    for leader in ahead:
        first = leader.run.number
        detail = Text(
            f"Tåg {n} går som följtåg efter tåg {first}. Underrätta föraren.",
            f"Train {n} follows train {first} into the section. Tell the driver.",
        )
        yield Caution("following", detail, book.rules["following"])
    for booked in situation.traffic.passages(situation.traffic.tracks(leg), leg.enters, leg.enters):
        before = booked.enters < leg.enters < booked.leaves and book.lets_follow(booked.run, leg.run)
        same_way = booked.run.station(booked.start) == leg.run.station(leg.start)
        if before and same_way and situation.progress(booked.run.key).position >= booked.end:
            first = booked.run.number
            detail = Text(
                f"Tåg {first}, som tåg {n} skulle följa, har redan lämnat sträckan. Underrätta föraren.",
                f"Train {first}, which train {n} was to follow, has already left the section. Tell the driver.",
            )
            yield Caution("leader_gone", detail, book.rules["following"])


def check_arrival(situation: Situation, movement: Movement) -> Iterator[Caution]:
    """A train is recorded as it is reported, but one cannot have passed another on the line."""
    for other in situation.holders(movement.tracks):
        if other.route == movement.route and other.state == ClearanceState.OUT and _before(other, movement):
            first, n = other.run.number, movement.run.number
            detail = Text(
                f"Tåg {first} gick före tåg {n} och är inte anmält in. Kontrollera vilket tåg som har kommit.",
                f"Train {first} left before train {n} and is not reported in. Check which train has come.",
            )
            yield Caution("out_of_order", detail, own("reporting"))


def _before(one: Movement, other: Movement) -> bool:
    """By the journal, since the clock can be set back. A train that was found has only its time."""
    if one.out_seq and other.out_seq:
        return one.out_seq < other.out_seq
    return bool(one.out_at and other.out_at and one.out_at < other.out_at)


def check_loop(situation: Situation, leg: Passage) -> Iterator[Refusal]:
    """Säf 1915 § 41: the train before must be in at a station where trains can meet, so one with a loop."""
    station = situation.network.stations.get(leg.run.stops[leg.end].station)
    if not (situation.book.loops_free_the_line and station and station.staffed and len(station.tracks) == 1):
        return
    out = (
        movement.run for movement in (*situation.movements, *situation.strays) if movement.state == ClearanceState.OUT
    )
    for key in dict.fromkeys([*out, *(stay.run for stay in situation.stays)]):
        run = situation.traffic.timetable(key)
        if run and key != leg.run.key and _short_of_a_loop(situation, run, leg.run.route(leg.end - 1, leg.end)):
            detail = Text(
                f"{station.name} har bara ett spår. "
                f"Vänta tills tåg {run.number} är inne på nästa station där tåg kan mötas, eller är uppställt.",
                f"{station.name} has only one track. "
                f"Wait until train {run.number} is in at the next station where trains can meet, or is stabled.",
            )
            yield Refusal("section_occupied", detail, situation.book.rules["one_train"])


def _short_of_a_loop(situation: Situation, run: Run, way: Route) -> bool:
    """Whether the run has come that way, and has since been reported in neither at a loop nor at its terminus."""
    position = min(situation.progress(run.key).position, run.last)
    for at in range(position, 0, -1):
        if run.route(at - 1, at) == way:
            return True
        station = situation.network.stations.get(run.stops[at].station)
        if at == run.last or run.station(at) == way[0] or (station and station.staffed and len(station.tracks) != 1):
            return False
    return False


def check_unstaffed(situation: Situation, leg: Passage) -> Iterator[Refusal]:
    """Past a station that is unstaffed without being approved for it, only a railcar may run, and only by TÖJ."""
    book = situation.book
    for code in leg.run.route(leg.start, leg.end):
        station = situation.network.stations.get(code)
        if station is None or station.staffed or station.may_be_unstaffed:
            continue
        if not book.railcars_pass_unstaffed:
            detail = Text(
                f"{station.name} är obevakad utan att vara godkänd för det. Bevaka stationen för tåg {leg.run.number}.",
                f"{station.name} is unstaffed without being approved for that. Staff it for train {leg.run.number}.",
            )
            yield Refusal("not_approved", detail, book.rules["unstaffed_approval"])
        elif leg.run.traction == "railcar":
            detail = Text(
                f"{station.name} är obevakad för rälsbuss: högst {RAILCAR_SPEED_UNSTAFFED} km/tim, "
                "och föraren kontrollerar växlarna.",
                f"{station.name} is unstaffed for railcars: at most {RAILCAR_SPEED_UNSTAFFED} km/h, "
                "and the driver checks the points.",
            )
            yield Caution("railcars_only", detail, book.rules["railcar_speed"])
        else:
            detail = Text(
                f"{station.name} är obevakad bara för rälsbussar. Bevaka stationen för tåg {leg.run.number}.",
                f"{station.name} is unstaffed for railcars only. Staff it for train {leg.run.number}.",
            )
            yield Refusal("not_approved", detail, book.rules["railcars_unstaffed"])
