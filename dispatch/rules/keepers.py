"""Crossing and bridge keepers: when they close, and which trains need an order because a keeper does not know."""

import datetime as dt
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.network import Network, Route
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import news, possessions, subjects
from dispatch.rules.books import Figure
from dispatch.rules.citations import Refusal
from dispatch.rules.facts import Booking
from dispatch.rules.ground import ground_rules
from dispatch.rules.kilometres import kilometres
from dispatch.rules.lineside import Fact, Knowledge
from dispatch.rules.news import News
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.states import PossessionState

# A keeper may take an unknown extra for a train that is due this near it (Säo 1968 § 34:6, note 1).
MISTAKEN_WITHIN = dt.timedelta(minutes=15)


class Crossing(NamedTuple):
    name: str
    keeper: str
    route: Route
    km: float | None
    # A key of `GroundRules.closing`.
    kind: str

    @property
    def place(self) -> Text:
        name = Text.verbatim(self.name)
        return name if self.km is None else name + " (km " + kilometres(self.km) + ")"


class Closing(NamedTuple):
    crossing: Crossing
    passage: Passage
    passes_at: dt.datetime
    close_at: dt.datetime
    figure: Figure
    out: bool
    # Names this journey past this crossing, while the train is out; the keeper may report that it has `passed`.
    sighting: str
    passed: bool


def posts(network: Network) -> dict[str, list[Crossing]]:
    """The kept crossings and bridges, by their keeper's username. Those whose keeper is not named are under ""."""
    found: dict[str, list[Crossing]] = {}
    for section in network.sections:
        for spec in section.crossings:
            if (keeper := spec.get("keeper") or "") or spec.get("kind") == "keeper":
                kind = "bridge" if spec.get("kind") == "bridge" else "busy" if spec.get("busy") else "crossing"
                found.setdefault(keeper, []).append(
                    Crossing(spec["name"], keeper, (section.a, section.b), spec.get("km"), kind)
                )
    return found


def notice_day(situation: Situation) -> dt.date:
    """The last day that the notices cover: tomorrow, once the hour of the daily notice has come (§ 34:4)."""
    return (situation.now + situation.book.figures["daily_notice"].time).astimezone(situation.traffic.zone).date()


def to_tell(situation: Situation, crossings: Sequence[Crossing], runs: Sequence[Run]) -> tuple[News, set[str]]:
    """The points of § 34:3, and the labels of the passages still to come."""
    found: News = {}
    to_come, two_days = set(), situation.book.figures["daily_notice"].minutes > 0
    for route in dict.fromkeys(crossing.route for crossing in crossings):
        passages = news.ahead(situation, route, runs)
        found |= news.of_trains(situation, passages, dated=two_days) | news.of_line(situation, route)
        lead = max(ground_rules(situation.book).closing[each.kind].time for each in crossings if each.route == route)
        for booking in vehicles_over(situation, route):
            ready = Text(" Var beredd från ", " Be ready from ") + f"{situation.clock(booking.start - lead)}."
            found[f"possession:{booking.id}"] = Fact("possession", possessions.particulars(situation, booking) + ready)
        to_come |= {news.label(passage) for passage in passages}
    return found, to_come


def vehicles_over(situation: Situation, route: Route) -> list[Booking]:
    """The vehicle movements that a keeper there works his crossing for (TÖJ § 32; Äldre säo §§ 15:5, 16:4)."""
    tracks, day = situation.network.all_tracks(route), notice_day(situation)
    told_anyway = "track_staff" in situation.book.s1_addressees
    return [
        booking
        for booking in situation.bookings
        if booking.state in (PossessionState.GRANTED, PossessionState.STARTED)
        and (possessions.keepers_guard(situation, booking) or (told_anyway and booking.kind in possessions.MOVING))
        and booking.tracks & tracks
        and (booking.state == PossessionState.STARTED or booking.start.astimezone(situation.traffic.zone).date() <= day)
    ]


def unannounced(
    situation: Situation, route: Route, known: Knowledge, runs: Sequence[Run]
) -> Iterator[tuple[Passage, Text]]:
    """The passages that need an order by § 34:6, each with what the keeper has not been told of."""
    passages = [p for p in news.ahead(situation, route, runs) if not news.cancelled(situation, p)]
    believed = known.believed
    unknown = [p for p in passages if _unknown(p, known.signed, believed)]
    closed = news.of_line(situation, route).keys()
    reopened = [p for p in passages if news.track_keys(situation, p) & (believed.keys() - closed)]
    # The first train there is the one that has a grant, if any has.
    first = [p for p in reopened if situation.movements_of(p.run.key)] or reopened[:1]
    for passage in passages:
        run, due = passage.run, _due(situation, passage)
        near = [other for other in unknown if abs(_due(situation, other) - due) <= MISTAKEN_WITHIN]
        if passage in unknown:
            yield passage, Text("att tåget går", "that the train runs")
        elif news.gain(situation, believed, passage, situation.expected(run, passage.start)):
            yield passage, Text("att förseningen har minskat", "that the delay has lessened")
        elif news.track_keys(situation, passage) & (closed - known.signed.keys()):
            yield passage, Text("enkelspårsdriften", "of the single-line working")
        elif passage in first:
            yield passage, Text("att dubbelspårsdriften är återupptagen", "that both tracks are in use again")
        elif near:
            n = near[0].run.number
            yield passage, Text(f"tåg {n}, som går nära detta", f"of train {n}, which runs close to this one")


def check_out(situation: Situation, leg: Passage) -> Iterator[Refusal]:
    """A train that has made up time without anyone reporting it would come before its keeper expects it."""
    n = leg.run.number
    for keeper, crossings in posts(situation.network).items():
        for crossing in crossings:
            for passage in news.over(crossing.route, leg.run):
                if (
                    leg.start <= passage.start < leg.end
                    and news.gain(situation, situation.knowledge(keeper).believed, passage, situation.now - leg.enters)
                    and not situation.given(subjects.keeper(keeper, news.label(passage)))
                ):
                    detail = Text(
                        f"Vakten vid {crossing.name} väntar tåg {n} senare än så. Anmäl den minskade förseningen.",
                        f"The keeper at {crossing.name} expects train {n} later than this. Report the lesser delay.",
                    )
                    yield Refusal("keeper_not_told", detail, ground_rules(situation.book).keeper_not_told)


def closings(situation: Situation, crossings: Iterable[Crossing], passed: Collection[str] = ()) -> list[Closing]:
    """The trains not yet reported beyond the crossings, in the order in which to close for them."""
    runs = situation.current_runs()
    found = [
        _closing(situation, crossing, passage, passed)
        for crossing in crossings
        for passage in news.ahead(situation, crossing.route, runs)
        if not news.cancelled(situation, passage)
    ]
    return sorted(found, key=lambda closing: closing.close_at)


def _closing(situation: Situation, crossing: Crossing, passage: Passage, passed: Collection[str]) -> Closing:
    run, out = passage.run, situation.out(passage.run.key)
    early, late, sighting = situation.book.earliness(run), situation.expected(run, passage.start), ""
    if out and out.out_at and passage.start < out.end:
        early, late = dt.timedelta(), out.out_at - run.stops[out.start].departure
        sighting = f"{news.label(passage)} {out.out_at.timestamp()} {crossing.name}"
    passes = passage.enters + late + (passage.leaves - passage.enters) * share(situation.network, crossing, passage)
    figure = ground_rules(situation.book).closing[crossing.kind]
    close_at = passes - early - figure.time
    return Closing(crossing, passage, passes, close_at, figure, bool(sighting), sighting, sighting in passed)


def _unknown(passage: Passage, signed: Mapping[str, Fact], believed: Mapping[str, Fact]) -> bool:
    key = f"train:{news.label(passage)}"
    return (passage.run.extra and key not in signed) or (key in believed and believed[key].kind == "cancelled")


def _due(situation: Situation, passage: Passage) -> dt.datetime:
    return passage.enters + situation.expected(passage.run, passage.start)


def share(network: Network, crossing: Crossing, passage: Passage) -> float:
    """How far into the section the crossing lies. If that is not known, the train counts as there at once."""
    start, end = (network.stations[code].km for code in passage.run.route(passage.start, passage.end))
    if start is None or end is None or crossing.km is None or start == end:
        return 0
    share = (crossing.km - start) / (end - start)
    return share if 0 <= share <= 1 else 0
