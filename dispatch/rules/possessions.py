"""Possessions: whether one fits between the trains, may share its sections, and may start."""

import datetime as dt
from collections.abc import Iterator
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.network import Track
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules.books import Figure
from dispatch.rules.citations import Refusal, own
from dispatch.rules.reporting import occupied, receipt_missing
from dispatch.rules.situation import Booking, Caution, Situation

KINDS = {
    "work": Text("A-arbete", "Work"),
    "vehicles": Text("Vagnuttagning", "Vehicle movement"),
    "trolley": Text("A-fordonsfärd", "Trolley run"),
}
MOST_VEHICLE_MOVEMENTS = 2
SHORTEST_GAP = dt.timedelta(minutes=10)


class Gap(NamedTuple):
    start: dt.datetime
    end: dt.datetime


def margin(situation: Situation, kind: str) -> Figure:
    return situation.book.figures[f"margin_{kind}"]


def earliest(situation: Situation, passage: Passage) -> dt.datetime:
    return passage.enters - situation.book.earliness(passage.run)


def trains_over(situation: Situation, tracks: frozenset[Track], start: dt.datetime, end: dt.datetime) -> list[Passage]:
    """The trains booked over the tracks between two times that have yet to leave them behind."""
    found = situation.traffic.passages(tracks, start, end + situation.book.early_running)
    return [
        passage
        for passage in found
        if passage.leaves > start
        and earliest(situation, passage) < end
        and situation.progress(passage.run.key).position < passage.end
    ]


def until(situation: Situation, booking: Booking) -> dt.datetime:
    """Time never lifts a block, so one that has started lasts at least until now."""
    if booking.state in ("started", "clear"):
        return max(booking.end, situation.now + dt.timedelta(seconds=1))
    return booking.end


def sharing(situation: Situation, booking: Booking) -> list[Booking]:
    return [
        other
        for other in situation.bookings
        if other.id != booking.id
        and other.state in ("granted", "started")
        and other.tracks & booking.tracks
        and other.start < booking.end
        and booking.start < until(situation, other)
    ]


def check_possession(situation: Situation, booking: Booking, *, waived: bool, has_head: bool) -> Iterator[Refusal]:
    yield from check_fit(situation, booking, waived=waived)
    yield from _check_sharing(situation, booking, has_head)
    for code in situation.network.staffed_between(booking.route):
        for visit in situation.traffic.visits(code, booking.start, booking.end):
            stop = visit.run.stops[visit.at]
            waits = 0 < visit.at < visit.run.last and not situation.has_left(visit.run.key, visit.at)
            if waits and stop.arrival <= booking.start and booking.end <= stop.departure:
                yield _locomotive_in_the_way(situation, visit.run, code)
    if booking.behind and situation.progress(booking.behind).banker:
        n = booking.behind.number
        detail = Text(
            f"Tåg {n} har pålok. Börja först när sträckan är fri.",
            f"Train {n} has a banker. Start only once the line is free.",
        )
        yield Refusal("train_has_banker", detail, situation.book.rules["possession_behind"])


def check_fit(situation: Situation, booking: Booking, *, waived: bool) -> Iterator[Refusal]:
    figure = margin(situation, booking.kind)
    for passage in trains_over(situation, booking.tracks, booking.start, booking.end + figure.time):
        if passage.run.key == booking.behind and passage.enters <= booking.start:
            continue
        n, span = passage.run.number, situation.network.span(passage.run.route(passage.start, passage.end))
        enters, leaves = situation.clock(earliest(situation, passage)), situation.clock(passage.leaves)
        latest = situation.clock(earliest(situation, passage) - figure.time)
        if passage.enters < booking.end:
            detail = Text(
                f"Tåg {n} har {span} {enters}–{leaves}. Sluta senast {latest} eller börja efter {leaves}.",
                f"Train {n} has {span} {enters}–{leaves}. End by {latest}, or start after {leaves}.",
            )
            yield Refusal("train_in_the_way", detail, figure.rule)
        else:
            detail = Text(
                f"Tåg {n} kan gå ut på {span} {enters}, och banan ska vara klar {figure.minutes} minuter före. "
                f"Sluta senast {latest}.",
                f"Train {n} may enter {span} at {enters}, and the line must be clear {figure.minutes} minutes before. "
                f"End by {latest}.",
            )
            kind = Caution if waived and situation.book.may_waive_margin else Refusal
            yield kind("margin_too_short", detail, figure.rule)


def _check_sharing(situation: Situation, booking: Booking, has_head: bool) -> Iterator[Refusal]:
    others = sharing(situation, booking)
    if others and not has_head:
        names = ", ".join(dict.fromkeys(other.supervisor for other in others))
        detail = Text(
            f"Sträckan delas med en annan bandisposition ({names}). Utse en huvudtillsyningsman.",
            f"The section is shared with another possession ({names}). Name a head supervisor.",
        )
        yield Refusal("head_supervisor_needed", detail, situation.book.rules["possession_sharing"])
    movements = [other for other in others if other.kind == "vehicles"]
    moments = [max(other.start, booking.start) for other in movements]
    if booking.kind == "vehicles" and any(
        sum(track in other.tracks and other.start <= at < until(situation, other) for other in movements)
        >= MOST_VEHICLE_MOVEMENTS
        for track in booking.tracks
        for at in moments
    ):
        yield _too_many_vehicles(situation)


def _too_many_vehicles(situation: Situation) -> Refusal:
    detail = Text(
        "Högst två vagnuttagningar får dela en sträcka. Välj en annan tid.",
        "At most two vehicle movements may share a section. Choose another time.",
    )
    return Refusal("too_many_vehicle_movements", detail, situation.book.rules["possession_vehicles"])


def _locomotive_in_the_way(situation: Situation, run: Run, code: str) -> Refusal:
    name = situation.network.name(code)
    detail = Text(
        f"Tåg {run.number} står bemannat i {name}. Dela bandispositionen vid stationen.",
        f"Train {run.number} stands crewed at {name}. Split the possession at the station.",
    )
    return Refusal("locomotive_in_the_way", detail, situation.book.rules["possession_past_station"])


def check_start(situation: Situation, booking: Booking, *, supervisor: str) -> Iterator[Refusal]:
    """The check before "får börja". `supervisor` is a username."""
    for receipt in situation.unsigned:
        if receipt.order_id == booking.order_id and (receipt.station or receipt.person == supervisor):
            yield receipt_missing(situation, receipt, "possession_receipts")
    for movement in situation.movements:
        ahead = (
            movement.run == booking.behind and movement.state == "out" and not situation.progress(movement.run).banker
        )
        if movement.state != "requested" and movement.tracks & booking.tracks and not ahead:
            yield occupied(situation, movement)
    yield from _check_behind(situation, booking)
    for code in situation.network.staffed_between(booking.route):
        yield from (_locomotive_in_the_way(situation, run, code) for run in situation.standing(code))
    out = [
        other for other in situation.bookings if other.state == "started" and other.kind == booking.kind == "vehicles"
    ]
    if any(sum(track in other.tracks for other in out) >= MOST_VEHICLE_MOVEMENTS for track in booking.tracks):
        yield _too_many_vehicles(situation)
    if not booking.start <= situation.now < booking.end:
        times = f"{situation.clock(booking.start)}–{situation.clock(booking.end)}"
        detail = Text(f"Bandispositionen är beviljad {times}.", f"The possession is granted for {times}.")
        yield Caution("outside_granted_time", detail, own("sequence"))


def _check_behind(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    run = booking.behind and situation.traffic.run(booking.behind)
    entry = entry_stop(situation, run, booking.tracks) if run else None
    if run and entry is not None and not situation.has_left(run.key, entry):
        detail = Text(
            f"Bandispositionen börjar efter tåg {run.number}, som inte har passerat. Vänta på tåget.",
            f"The possession starts behind train {run.number}, which has not passed. Wait for the train.",
        )
        yield Refusal("section_occupied", detail, situation.book.rules["possession_behind"])


def entry_stop(situation: Situation, run: Run, tracks: frozenset[Track], start: int = 0) -> int | None:
    """The first stop from which the run goes onto any of the tracks."""
    network = situation.network
    steps = range(start, situation.last_stop(run))
    return next((i for i in steps if network.track(run.stops[i].station, run.stops[i + 1].station) in tracks), None)


def check_extra(situation: Situation, run: Run) -> Iterator[Refusal]:
    """The margin binds both ways: no extra is put into a granted possession or its margin."""
    passages = [Passage(run, *leg) for leg in run.legs(situation.network, situation.progress(run.key).position)]
    for booking in situation.bookings:
        figure, end = margin(situation, booking.kind), until(situation, booking)
        if booking.state != "requested" and any(
            situation.traffic.tracks(p) & booking.tracks
            and p.leaves > booking.start
            and earliest(situation, p) < end + figure.time
            for p in passages
        ):
            span, kind = situation.network.span(booking.route), KINDS[booking.kind]
            times, free = f"{situation.clock(booking.start)}–{situation.clock(end)}", situation.clock(end + figure.time)
            detail = Text(
                f"{kind.sv} har {span} {times}. Tåget får gå ut där tidigast {free}.",
                f"{kind.en} has {span} {times}. The train may enter it at {free} at the earliest.",
            )
            yield Refusal("possession_in_the_way", detail, figure.rule)


def free_gaps(
    situation: Situation, tracks: frozenset[Track], kind: str, start: dt.datetime, end: dt.datetime
) -> list[Gap]:
    """The times between trains for which a possession could be granted, the margin taken off."""
    gaps, before = [], margin(situation, kind).time
    for passage in trains_over(situation, tracks, start, end + before):
        gaps.append(Gap(start, min(end, earliest(situation, passage) - before)))
        start = max(start, passage.leaves + situation.expected(passage.run, passage.end))
    whole = [
        Gap(_whole_minute(gap.start + dt.timedelta(seconds=59)), _whole_minute(gap.end))
        for gap in (*gaps, Gap(start, end))
    ]
    return [gap for gap in whole if gap.end - gap.start >= SHORTEST_GAP]


def _whole_minute(at: dt.datetime) -> dt.datetime:
    return at.replace(second=0, microsecond=0)
