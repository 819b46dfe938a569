"""What those along the line must be told (Säo 1968 § 34), and what of it is new to someone."""

import datetime as dt
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from bilingual import Text
from dispatch.planning.network import Track
from dispatch.planning.runs import Run, build_run
from dispatch.planning.traffic import Passage
from dispatch.rules.lineside import Fact
from dispatch.rules.situation import FORGOTTEN, Situation

NONE = Text("Intet.", "Nothing.")
NO_LONGER = Text("Gäller inte längre: ", "No longer so: ")
# Someone may be relying on these, so their end is news too.
RELIED_ON = ("delay", "cancelled", "meet", "single_line")


# By a key that stays the same while the thing itself changes.
News = dict[str, Fact]


def stored(news: Mapping[str, Fact]) -> dict[str, Any]:
    return {key: [fact.kind, fact.text.sv, fact.text.en, fact.about, fact.minutes] for key, fact in news.items()}


def restored(rows: Mapping[str, Any]) -> News:
    return {key: Fact(kind, Text(sv, en), about, minutes) for key, (kind, sv, en, about, minutes) in rows.items()}


def label(passage: Passage) -> str:
    return f"{passage.run.key}/{passage.start}"


def over(route: Sequence[str], run: Run) -> list[Passage]:
    """Each unbroken way that the run goes along any part of a piece of line."""
    sections = {*pairwise(route), *pairwise(route[::-1])}
    found: list[Passage] = []
    for at, step in enumerate(pairwise(run.route())):
        if step in sections:
            goes_on = bool(found) and found[-1].end == at and not run.reverses(at)
            found.append(Passage(run, found.pop().start if goes_on else at, at + 1))
    return found


def todays_runs(situation: Situation, more: Iterable[Run] = (), *, also: dt.date | None = None) -> list[Run]:
    """Those that run or were to run, today and `also` on another day, each with its whole timetable."""
    traffic = situation.traffic
    days = [traffic.day(date) for date in {situation.today, also or situation.today}]
    booked = [run for day in days for run in day.runs.values()]
    idle = [run for day in days for run in day.idle.values() if _cut(situation, run)]
    runs = {run.key: run for run in (*situation.current_runs(), *booked, *more, *idle)}.values()
    return [
        build_run(run.train, run.key.date, traffic.network, traffic.zone) if _cut(situation, run) else run
        for run in runs
    ]


def ahead(situation: Situation, route: Sequence[str], runs: Iterable[Run]) -> list[Passage]:
    """The passages over a piece of line that are not yet over, in booked order."""
    found = [p for run in runs for p in over(route, run) if situation.progress(run.key).position < p.end]
    return sorted(found, key=lambda passage: (passage.enters, passage.run.key))


def cancelled(situation: Situation, passage: Passage) -> bool:
    return situation.last_stop(passage.run) <= passage.start


def of_trains(
    situation: Situation, passages: Iterable[Passage], *, ordinary: bool = False, dated: bool = False
) -> News:
    """With `ordinary` also the trains that run as booked; with `dated` each time has its date."""
    passages = list(passages)
    found = dict(entry for passage in passages for entry in _of_train(situation, passage, ordinary, dated))
    return found | dict(_out_of_order(situation, passages))


def _out_of_order(situation: Situation, passages: Sequence[Passage]) -> Iterator[tuple[str, Fact]]:
    """§ 34:3: a train that has its grant before one that was booked to come first. A moved meet is told as such."""
    moved = {frozenset((move.held, move.advancing)) for move in situation.moves}
    for n, passage in ((n, passage) for n, passage in enumerate(passages) if _is_granted(situation, passage)):
        for late in passages[:n]:
            expected = late.leaves + situation.expected(late.run, late.start) + FORGOTTEN > situation.now
            overtaken = expected and not (cancelled(situation, late) or _is_granted(situation, late))
            if overtaken and len(pair := frozenset((passage.run.key, late.run.key))) == 2 and pair not in moved:
                a, b = passage.run.number, late.run.number
                text = Text(f"Tåg {a} kommer före tåg {b}.", f"Train {a} comes before train {b}.")
                yield f"order:{label(passage)}:{label(late)}", Fact("order", text, label(passage))


def _is_granted(situation: Situation, passage: Passage) -> bool:
    holding = (movement for movement in situation.movements_of(passage.run.key) if movement.holds)
    return any(movement.start < passage.end and passage.start < movement.end for movement in holding)


def of_line(situation: Situation, route: Sequence[str]) -> News:
    """Single-line working, by the track that is out of use."""
    network, found = situation.network, {}
    for working in situation.single_lines:
        for track in sorted(working.closed & network.all_tracks(route)):
            way = (track.a, track.b) if network.track(track.a, track.b) == track else (track.b, track.a)
            a, b = map(network.name, way)
            text = Text(
                f"Enkelspårsdrift {a}–{b}: tåg mot {b} går på högerspår, det andra spåret.",
                f"Single-line working {a}–{b}: trains for {b} take the other track.",
            )
            found[out_of_use(track)] = Fact("single_line", text)
    return found


def out_of_use(track: Track) -> str:
    """The key of the fact that single-line working has closed a track."""
    return f"single_line:{track.a}/{track.b}/{track.number}"


def track_keys(situation: Situation, passage: Passage) -> set[str]:
    """Those keys for the tracks that a passage is booked to take."""
    return {out_of_use(track) for track in situation.network.tracks(passage.run.route(passage.start, passage.end))}


def steadied(situation: Situation, news: Mapping[str, Fact], told: Mapping[str, Fact]) -> News:
    """Without small delays, and with a delay left as it was told until it has changed by more than the figure."""
    limit, kept = situation.book.figures["delay_notice"].minutes, {}
    for key, fact in news.items():
        if fact.kind == "delay" and key in told and abs(told[key].minutes - fact.minutes) <= limit:
            kept[key] = told[key]
        elif fact.kind != "delay" or fact.minutes > limit:
            kept[key] = fact
    return kept


def new(news: Mapping[str, Fact], told: Mapping[str, Fact]) -> list[Text]:
    return [fact.text for key, fact in news.items() if told.get(key) != fact]


def ended(news: Mapping[str, Fact], told: Mapping[str, Fact], to_come: Collection[str]) -> list[Text]:
    """`to_come` are the labels of the passages that still matter."""
    return [
        NO_LONGER + fact.text
        for key, fact in told.items()
        if key not in news and fact.kind in RELIED_ON and (not fact.about or fact.about in to_come)
    ]


def lines(parts: Iterable[Text]) -> Text:
    return Text.join("\n", parts) or NONE


def gain(situation: Situation, told: Mapping[str, Fact], passage: Passage, delay: dt.timedelta) -> bool:
    """Whether a train with this delay comes more than the figure sooner than someone was told."""
    stated = told.get(f"delay:{label(passage)}")
    limit = situation.book.figures["delay_notice"].time
    return stated is not None and dt.timedelta(minutes=stated.minutes) - delay > limit


def _cut(situation: Situation, run: Run) -> bool:
    return situation.progress(run.key).cancelled_from is not None


def _of_train(situation: Situation, passage: Passage, ordinary: bool, dated: bool) -> Iterator[tuple[str, Fact]]:
    run, about, network = passage.run, label(passage), situation.network
    n, span = run.number, network.span(run.route(passage.start, passage.end))
    day = f"{passage.enters.astimezone(situation.traffic.zone).date()} " if dated else ""
    way = f"{n} {span} {day}{situation.clock(passage.enters)}–{situation.clock(passage.leaves)}"
    if cancelled(situation, passage):
        yield f"train:{about}", Fact("cancelled", Text(f"Tåg {way} är inställt.", f"Train {way} is cancelled."), about)
        return
    if run.extra:
        yield f"train:{about}", Fact("extra", Text(f"Extratåg {way}.", f"Extra train {way}."), about)
    elif ordinary:
        yield f"train:{about}", Fact("train", Text(f"Tåg {way}.", f"Train {way}."), about)
    delay, out = situation.expected(run, passage.start), situation.out(run.key)
    if out and out.out_at and out.start < passage.end <= out.end:
        delay = max(delay, out.out_at - run.stops[out.start].departure)
    if late := int(delay.total_seconds() // 60):
        text = Text(f"Tåg {way} är {late} minuter sent.", f"Train {way} is {late} minutes late.")
        yield f"delay:{about}", Fact("delay", text, about, late)
    latest = {frozenset((move.held, move.advancing)): move for move in situation.moves if move.released}
    for move in latest.values():
        places = {move.held: (move.held_old, move.held_new), move.advancing: (move.advancing_old, move.advancing_new)}
        # Only between the old place and the new one do the two trains come in another order.
        # A new meet changes the order on both sides of it.
        beside = int(move.new)
        if (
            run.key in places
            and passage.start < max(places[run.key]) + beside
            and min(places[run.key]) - beside < passage.end
        ):
            a, b, name = move.advancing.number, move.held.number, network.name(move.station)
            text = (
                Text(f"Tåg {a} och {b} möts i {name}", f"Trains {a} and {b} meet at {name}")
                if move.kind == "meet"
                else Text(f"Tåg {a} och {b} byter följd i {name}", f"Trains {a} and {b} change order at {name}")
            )
            old = network.name(move.old_station)
            instead = Text(".", ".") if move.new else Text(f" i stället för i {old}.", f" instead of at {old}.")
            yield f"meet:{move.id}", Fact("meet", text + instead, about)
