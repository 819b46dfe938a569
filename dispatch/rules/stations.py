"""A station's own tracks, and shunting out from it (Säo 1968 §§ 31, 35)."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from bilingual import Text
from dispatch.planning.network import Network, Route, Track
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import expecting, news, possessions
from dispatch.rules.citations import Refusal
from dispatch.rules.claims import Body, claims_of, conflicts, holders
from dispatch.rules.claims.model import BLOCK_KINDS
from dispatch.rules.claims.wording import capital
from dispatch.rules.facts import Block
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import SHUNTING_KINDS, Work, describe
from dispatch.rules.lineside import shuts as shuts
from dispatch.rules.situation import FORGOTTEN, Caution, Situation
from dispatch.rules.vocabulary.kinds import BlockKind, PossessionKind, ShuntingKind, StationWorkKind
from dispatch.rules.vocabulary.states import ClearanceState

LOOK_AHEAD = dt.timedelta(hours=12)


def check_track_change(situation: Situation, run: Run, at: int, track: str) -> Iterator[Refusal]:
    """Whether the run may be given that track at its stop `at`."""
    yield from conflicts(holders.of_call(situation, run, at, track), situation)
    yield from possessions.check_track_given_over(situation, run, at, track)


def check_work(situation: Situation, work: Work, lasts: dt.timedelta | None) -> Iterator[Refusal]:
    """The check before work or shunting begins in a station. An impassable track is a fact, and has none."""
    if work.kind != StationWorkKind.IMPASSABLE:
        yield from conflicts(holders.of_work(situation, replace(work, begun=True)), situation)
    if work.kind == StationWorkKind.WORK:
        yield from check_hindrance(situation, work, lasts)


def check_hindrance(situation: Situation, work: Work, lasts: dt.timedelta | None) -> Iterator[Refusal]:
    """Whether work that begins now takes a track that a train is booked to use."""
    until, works = situation.now + (lasts or LOOK_AHEAD), [*(w for w in situation.works if w.begun), work]
    if ground_rules(situation.book).work_consent == "always":
        until += possessions.margin(situation, PossessionKind.WORK).time
    trains = [
        run.number
        for run in situation.current_runs()
        for at, stop in enumerate(run.stops[: situation.last_stop(run) + 1])
        if stop.station == work.station
        and not situation.has_left(run.key, at)
        and stop.arrival < until
        and stop.departure + situation.expected(run, at) >= situation.now
        and work in shuts(situation.network, works, work.station, situation.track_at(run, at))
    ]
    if trains:
        yield hindrance(situation, list(dict.fromkeys(trains)))


def check_closing(situation: Situation, code: str) -> Iterator[Refusal]:
    """Free passage cannot be given, and nobody would be left to answer, while any of this goes on."""
    rules, book = ground_rules(situation.book), situation.book
    found = [(describe(work), rules.station_work) for work in situation.works if work.station == code]
    found += [
        (claim.label, book.closing_rule(BLOCK_KINDS[claim.body]))
        for claim in claims_of(situation).of(Body.SHUNTING, Body.SPUR, Body.BANKER)
        if claim.route[0] == code
    ]
    found += [
        (Text("Möte med ", "A meet with ") + expecting.title(situation, trip), rules.trip_meet)
        for trip in situation.parties
        if trip.meets and trip.route[-1] == code
    ]
    for what, rule in found:
        yield Refusal("station_busy", capital(what) + Text(". Avsluta det först.", ". End that first."), rule)


def hindrance(situation: Situation, trains: Sequence[str]) -> Refusal:
    """What it means for work on a track that these trains are booked to use."""
    rules, numbers = ground_rules(situation.book), ", ".join(trains)
    if rules.work_consent != "always":
        detail = Text(f"Arbetet hindrar tåg {numbers}.", f"The work hinders train {numbers}.")
        return Caution("train_hindered", detail, rules.station_work)
    minutes = possessions.margin(situation, PossessionKind.WORK).minutes
    detail = Text(
        f"Tågvägen ska vara klar {minutes} minuter före tåg {numbers}. Korta arbetet eller ändra spår för tåget.",
        f"The route must be clear {minutes} minutes before train {numbers}. Shorten the work or change the track.",
    )
    return Refusal("train_in_the_way", detail, rules.station_work)


def spur_from(network: Network, route: Route) -> Route:
    """A spur from its first section to its far end."""
    while onward := [c for c in network.neighbours(route[-1]) if c not in route and network.section(route[-1], c).spur]:
        route = (*route, onward[0])
    return route


def check_room(situation: Situation, kind: ShuntingKind, route: Route, tracks: frozenset[Track]) -> Iterator[Refusal]:
    """Whether a shunting movement may go out."""
    out = frozenset(movement.id for movement in situation.movements if movement.state == ClearanceState.OUT)
    wanted = Block(0, BlockKind(kind), route, tracks, SHUNTING_KINDS[kind], excepts=out)
    yield from conflicts(holders.of_shunting(situation, wanted), situation)


def check_extra(situation: Situation, run: Run) -> Iterator[Refusal]:
    """Like a possession's, the margin of shunting that is under way binds both ways."""
    for row in situation.shuntings:
        until = max(row.until, situation.now)
        passages = [passage for passage in news.over(row.route, run) if passage.leaves > situation.now]
        if any(min(p.enters, shunting_limit(situation, row.route, p)) < until for p in passages):
            span, time = situation.network.span(row.route), situation.clock(until)
            detail = SHUNTING_KINDS[row.kind] + Text(
                f" pågår {span} till {time}. Avsluta den, eller lägg tåget senare.",
                f" has {span} until {time}. End it, or run the train later.",
            )
            yield Refusal("shunting_in_the_way", detail, situation.book.closing_rule(BlockKind(row.kind)))


def next_trains(situation: Situation, route: Route, tracks: frozenset[Track]) -> list[Passage]:
    """The passages over the section at a station's limit that are still to come."""
    legs = possessions.trains_over(situation, tracks, situation.now - FORGOTTEN, situation.now + LOOK_AHEAD)
    runs = {leg.run.key: leg.run for leg in legs}.values()
    return [
        passage
        for passage in news.ahead(situation, route, runs)
        if not news.cancelled(situation, passage)
        and not situation.has_left(passage.run.key, passage.start)
        and situation.network.tracks(passage.run.route(passage.start, passage.end)) & tracks
        # A train that is overdue and has not started is not waited for; the block stops it all the same.
        and (
            passage.leaves + situation.expected(passage.run, passage.end) > situation.now
            or situation.has_left(passage.run.key, 0)
        )
    ]


def shunting_limit(situation: Situation, route: Route, passage: Passage) -> dt.datetime:
    """When shunting must have ended for this train: the margin before it arrives, or when it is to leave."""
    run = passage.run
    shift = situation.expected(run, passage.start) - situation.book.earliness(run)
    if run.station(passage.end) == route[0]:
        return passage.leaves + shift - situation.book.figures["margin_shunting"].time
    return passage.enters + shift


def check_deadline(
    situation: Situation, route: Route, passages: Iterable[Passage], until: dt.datetime
) -> Iterator[Refusal]:
    figure = situation.book.figures["margin_shunting"]
    for passage in passages:
        n, limit = passage.run.number, shunting_limit(situation, route, passage)
        if until > limit:
            time = situation.clock(limit)
            detail = Text(
                f"Växlingen ska vara avslutad {time} för tåg {n}. Korta den, eller vänta tills tåget har gått.",
                f"The shunting must end by {time} for train {n}. Shorten it, or wait until the train has gone.",
            )
            yield Refusal("margin_too_short", detail, figure.rule)
        elif until > passage.enters + situation.expected(passage.run, passage.start):
            time = situation.clock(passage.enters)
            detail = Text(
                f"Tåg {n} ska gå ut på sträckan {time} men får inte klart förrän växlingen är avslutad.",
                f"Train {n} is to enter the section at {time} but gets no grant until the shunting has ended.",
            )
            yield Caution("train_held", detail, figure.rule)
