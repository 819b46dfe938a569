"""A station's own tracks, and shunting out from it (Säo 1968 §§ 31, 35)."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from bilingual import Text
from dispatch.planning.network import Network, Route, Track
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import news, possessions, reporting
from dispatch.rules.citations import Refusal
from dispatch.rules.ground import ground_rules
from dispatch.rules.situation import FORGOTTEN, Caution, Situation

WORK_KINDS = {
    "work": Text("Arbete med avstängning", "Work that closes the track"),
    "impassable": Text("Ofarbart spår", "Impassable track"),
    "shunting": Text("Växling i tågvägen", "Shunting in the train route"),
    "gang": Text("Arbete utan avstängning", "Work with the track open"),
}
CLOSING = ("work", "impassable")
SHUNTING_KINDS = {
    "shunting": Text("Växling utanför stationsgränsen", "Shunting beyond the station limit"),
    "spur": Text("Färd på bispåret", "Trip on the spur"),
}
LOOK_AHEAD = dt.timedelta(hours=12)


@dataclass(frozen=True)
class Work:
    """Something on a station's track or, with no `track`, on all of them."""

    id: int
    kind: str
    station: str
    track: str
    purpose: str


def describe(work: Work) -> Text:
    where = Text(f", spår {work.track}", f", track {work.track}") if work.track else Text(", alla spår", ", all tracks")
    return WORK_KINDS[work.kind] + where + (f" ({work.purpose})" if work.purpose else "")


def shuts(network: Network, works: Iterable[Work], code: str, track: str) -> list[Work]:
    """What closes the track. A train without a stated track is shut out only when no track is left."""
    closed = [work for work in works if work.station == code and work.kind in CLOSING]
    tracks = {track} if track else set(network.stations[code].tracks if code in network.stations else ())
    none_left = bool(tracks) and tracks <= {work.track for work in closed}
    return [work for work in closed if not work.track or (none_left and work.track in tracks)]


def check_track(
    situation: Situation, works: Iterable[Work], run: Run, at: int, track: str, *, leaving: bool = False
) -> Iterator[Refusal]:
    """Whether the run may come in to that track at its stop `at`, or with `leaving` go from it."""
    rules, code, n = ground_rules(situation.book), run.stops[at].station, run.number
    here = [work for work in works if work.station == code]
    closed = shuts(situation.network, here, code, track)
    for work in here:
        if work.track and track and work.track != track:
            continue
        what = Text.verbatim(f"{situation.network.name(code)}: ") + describe(work)
        if work in closed:
            advice = Text(
                f". Ändra spår för tåg {n}, eller vänta tills spåret är klart.",
                f". Change train {n}'s track, or wait until the track is clear.",
            )
            yield Refusal("track_closed", what + advice, rules.track_closed)
        elif work.kind in CLOSING:
            advice = Text(f". Tåg {n} ska gå på ett annat spår.", f". Train {n} must take another track.")
            yield Caution("track_closed", what + advice, rules.track_closed)
        elif work.kind == "shunting":
            advice = Text(
                f". Den ska vara avslutad innan tågvägen läggs för tåg {n}; visa stopp till dess.",
                f". It must end before the route is set for train {n}; show stop until then.",
            )
            certain = leaving and (bool(track) or not work.track)
            yield (Refusal if certain else Caution)("shunting_in_route", what + advice, rules.shunting_in_route)
        else:
            advice = Text(f". Varsko arbetslaget om tåg {n}.", f". Warn the gang of train {n}.")
            yield Caution("work_in_station", what + advice, rules.gang_in_station)


def hindrance(situation: Situation, trains: Sequence[str]) -> Refusal:
    """What it means for work on a track that these trains are booked to use."""
    rules, numbers = ground_rules(situation.book), ", ".join(trains)
    if rules.work_consent != "always":
        detail = Text(f"Arbetet hindrar tåg {numbers}.", f"The work hinders train {numbers}.")
        return Caution("train_hindered", detail, rules.station_work)
    minutes = possessions.margin(situation, "work").minutes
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


def check_room(situation: Situation, kind: str, route: Route, tracks: frozenset[Track]) -> Iterator[Refusal]:
    """Whether a shunting movement may go out. Beyond the limit it may follow a train that has left the station."""
    for holder in situation.holders(tracks):
        if not (kind == "shunting" and holder.state == "out" and holder.route[0] == route[0]):
            yield reporting.occupied(situation, holder)
    for movement in situation.movements:
        if movement.after and movement.tracks & tracks:
            yield reporting.occupied(situation, movement)
    for block in situation.blocks:
        at_the_other_end = kind == block.kind == "shunting" and block.route[0] != route[0]
        if block.tracks & tracks and block.kind != "current" and not at_the_other_end:
            yield reporting.blocked(situation, block)
    yield from possessions.check_current(situation, tracks)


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
