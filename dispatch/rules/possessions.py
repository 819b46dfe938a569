"""Possessions: whether one fits between the trains and may share its sections."""

import datetime as dt
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from bilingual import NOTHING, Text
from dispatch.planning.network import Network, Track
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules.books import Figure, FigureName
from dispatch.rules.citations import Citation, Refusal
from dispatch.rules.facts import Booking, needs_current
from dispatch.rules.lineside import Work, shuts
from dispatch.rules.situation import FORGOTTEN, Caution, Situation
from dispatch.rules.vocabulary.kinds import PossessionKind, RestrictionKind, StationWorkKind
from dispatch.rules.vocabulary.states import PossessionState

KINDS = {
    PossessionKind.WORK: Text("⟨A-arbete⟩", "Work"),
    PossessionKind.VEHICLES: Text("⟨Vagnuttagning⟩", "Vehicle movement"),
    PossessionKind.TROLLEY: Text("A-fordonsfärd", "Trolley run"),
    PossessionKind.CURRENT: Text("Frånkoppling", "Current off"),
}
# The roles that may ask for one.
REQUESTERS = ("supervisor", "station_master", "dispatcher")
MOVING = (PossessionKind.VEHICLES, PossessionKind.TROLLEY)
MARGINS: dict[PossessionKind, FigureName] = {
    PossessionKind.WORK: "margin_work",
    PossessionKind.VEHICLES: "margin_vehicles",
    PossessionKind.TROLLEY: "margin_trolley",
    PossessionKind.CURRENT: "margin_current",
}
MOST_VEHICLE_MOVEMENTS = 2
SHORTEST_GAP = dt.timedelta(minutes=10)
# How far back a train that has yet to pass is looked for.
LATEST = dt.timedelta(hours=3)
# How far ahead the next train is looked for, and how far back one that is known to be late.
NEXT_TRAINS_WITHIN = dt.timedelta(hours=12)


class Gap(NamedTuple):
    start: dt.datetime
    end: dt.datetime


def margin(situation: Situation, kind: PossessionKind) -> Figure:
    return situation.book.figures[MARGINS[kind]]


def may_waive(situation: Situation, kind: PossessionKind) -> bool:
    """Only Säo 1968 has the S2, so its waiver (§ 30:1) holds under every book."""
    return situation.book.may_waive_margin or kind == PossessionKind.CURRENT


def earliest(situation: Situation, passage: Passage) -> dt.datetime:
    return passage.enters - situation.book.earliness(passage.run)


def trains_over(situation: Situation, tracks: frozenset[Track], start: dt.datetime, end: dt.datetime) -> list[Passage]:
    """The trains booked over the tracks between two times that have yet to leave them behind."""
    diverted = {
        track for working in (*situation.single_lines, *situation.single_lines_ahead) for track in working.closed
    }
    found = situation.traffic.passages(tracks | diverted, start, end + situation.book.early_running)
    return [
        passage
        for passage in found
        if passage.leaves > start
        and earliest(situation, passage) < end
        and situation.progress(passage.run.key).position < passage.end
        and (not diverted or situation.tracks_booked(passage) & tracks)
    ]


def lateness(situation: Situation, passage: Passage) -> dt.timedelta:
    """How late the train will leave the leg: as stated, or as late as it already is by the clock."""
    run, out = passage.run, situation.out(passage.run.key)
    if out:
        left = (out.out_at or situation.now) - run.stops[out.start].departure
        seen = max(left, situation.now - run.stops[min(out.end, run.last)].arrival)
    else:
        seen = situation.now - run.stops[min(situation.progress(run.key).position, run.last)].departure
    return max(seen, situation.expected(run, passage.end))


def _heard_of(situation: Situation, run: Run) -> bool:
    progress = situation.progress(run.key)
    return bool(progress.position or progress.delay_minutes or situation.movements_of(run.key))


def next_trains(situation: Situation, booking: Booking) -> Iterator[Passage]:
    """The first train each way after its end as the trains now run, and late ones that may have to wait for it."""
    tracks = situation.network.tracks_around(booking.route[0]) if booking.in_station else booking.tracks
    found = trains_over(situation, tracks, booking.start - NEXT_TRAINS_WITHIN, booking.end + NEXT_TRAINS_WITHIN)
    served = set()
    for passage in sorted(found, key=lambda passage: passage.enters + lateness(situation, passage)):
        run, direction = passage.run, passage.run.route(passage.start, passage.start + 1)
        to_come = passage.start < situation.last_stop(run) and not situation.has_left(run.key, passage.start)
        if not to_come or direction in served:
            continue
        # Until it has started a late train may still go ahead of it. And nobody is chased for one that may never run.
        waits = booking.state == PossessionState.STARTED and _heard_of(situation, run)
        leaves = passage.leaves + (lateness(situation, passage) if waits else situation.expected(run, passage.end))
        if leaves > booking.end:
            served.add(direction)
            yield passage
        elif waits and passage.leaves <= booking.start < leaves and not booking.follows(run.key, passage.start):
            yield passage


def until(situation: Situation, booking: Booking) -> dt.datetime:
    """Time never lifts a block, so one that has started lasts at least until now."""
    if booking.state in (PossessionState.STARTED, PossessionState.CLEAR):
        return max(booking.end, situation.now + dt.timedelta(seconds=1))
    return booking.end


def title(situation: Situation, booking: Booking) -> Text:
    return name_of(situation.network, booking.kind, booking.route, booking.track)


def name_of(network: Network, kind: PossessionKind, route: Sequence[str], track: str = "") -> Text:
    return KINDS[kind] + f" {network.span(route)}" + (Text(f", spår {track}", f", track {track}") if track else NOTHING)


def particulars(situation: Situation, booking: Booking) -> Text:
    """What others on the line are told of it."""
    times = f"{situation.clock(booking.start)}–{situation.clock(booking.end)}"
    return title(situation, booking) + f" {times}, {booking.supervisor}."


def assisted(situation: Situation, booking: Booking) -> RunKey | None:
    """The train that an assisting movement goes out to."""
    return next((block.run for block in situation.blocks if block.id == booking.assists), None)


def on_same_tracks(situation: Situation, booking: Booking, *states: PossessionState) -> list[Booking]:
    """An S2 puts nobody on the track, and so shares it with no one."""
    return [
        other
        for other in situation.bookings
        if other.id != booking.id
        and other.state in states
        and other.overlaps(booking)
        and PossessionKind.CURRENT not in (booking.kind, other.kind)
    ]


def sharing(situation: Situation, booking: Booking) -> list[Booking]:
    """The others that are on its tracks at some time during it."""

    def since(each: Booking) -> dt.datetime:
        # One that was let start before its time is there already.
        return min(each.start, situation.now) if each.state == PossessionState.STARTED else each.start

    others = on_same_tracks(situation, booking, PossessionState.GRANTED, PossessionState.STARTED)
    return [o for o in others if since(o) < until(situation, booking) and since(booking) < until(situation, o)]


def check_possession(situation: Situation, booking: Booking, *, waived: bool, has_head: bool) -> Iterator[Refusal]:
    """The check before a grant."""
    yield from check_fit(situation, booking, waived=waived)
    yield from check_late_trains(situation, booking)
    yield from _check_sharing(situation, booking, has_head)
    yield from _check_stations(situation, booking)
    yield from _check_vehicles(situation, booking)
    yield from check_banker(situation, booking)
    yield from check_driver(situation, booking)
    yield from _check_crossings(situation, booking)


def check_fit(situation: Situation, booking: Booking, *, waived: bool) -> Iterator[Refusal]:
    """Whether it lies between the trains, with the margin before the next one. Every train in the way is named."""
    yield from _check_station_track(situation, booking, waived) if booking.in_station else ()
    yield from _check_line(situation, booking, waived)


def _check_line(situation: Situation, booking: Booking, waived: bool) -> Iterator[Refusal]:
    figure, found = margin(situation, booking.kind), _in_the_way(situation, booking)
    last = max(found, key=lambda passage: passage.leaves, default=None)
    for passage in found:
        n, span = passage.run.number, situation.network.span(passage.run.route(passage.start, passage.end))
        enters, leaves = situation.clock(earliest(situation, passage)), situation.clock(passage.leaves)
        # It can only end before the first of them, or start after the last.
        end_by = _end_by(situation, booking, earliest(situation, passage)) if passage is found[0] else None
        start_after = _start_after(situation, passage) if passage is last else None
        minutes = situation.expected(passage.run, passage.end) // dt.timedelta(minutes=1)
        late = Text(f" Det är {minutes} minuter sent.", f" It is {minutes} minutes late.") if minutes else NOTHING
        if passage.enters < booking.end:
            detail = Text(f"Tåg {n} har {span} {enters}–{leaves}.", f"Train {n} has {span} {enters}–{leaves}.")
            yield Refusal("train_in_the_way", detail + late + _advice(end_by, start_after), figure.rule)
        else:
            detail = Text(
                f"Tåg {n} kan gå ut på {span} {enters}, och banan ska vara klar {figure.minutes} minuter före.",
                f"Train {n} may enter {span} at {enters}, and the line must be clear {figure.minutes} minutes before.",
            )
            kind = Caution if waived and may_waive(situation, booking.kind) else Refusal
            yield kind(
                "margin_too_short", detail + late + _advice(end_by, None if end_by else start_after), figure.rule
            )


def _in_the_way(situation: Situation, booking: Booking) -> list[Passage]:
    """The trains in its time or its margin. A train's legs in a row are told as one."""
    # No train can come while the obstruction stands, and it stands until its assisting movement has ended.
    closed = frozenset(track for block in situation.blocks if block.id == booking.assists for track in block.tracks)
    found: list[Passage] = []
    ends = booking.end + margin(situation, booking.kind).time
    for leg in trains_over(situation, booking.tracks, booking.start, ends):
        ahead = booking.follows(leg.run.key, leg.start)
        if ahead or not booking.stops(leg.run) or situation.tracks_booked(leg) & closed:
            continue
        before = next((n for n, p in enumerate(found) if (p.run.key, p.end) == (leg.run.key, leg.start)), None)
        if before is None or leg.run.reverses(leg.start) or found[before].enters < booking.end <= leg.enters:
            found.append(leg)
        else:
            found[before] = found[before]._replace(end=leg.end)
    return found


def _end_by(situation: Situation, booking: Booking, comes: dt.datetime) -> Text | None:
    """Nothing where that time has passed, or would leave none for the possession."""
    latest = comes - margin(situation, booking.kind).time
    if latest <= situation.now or (booking.state == PossessionState.REQUESTED and latest <= booking.start):
        return None
    time = situation.clock(latest)
    return Text(f"Sluta senast {time}", f"End by {time}")


def _start_after(situation: Situation, passage: Passage) -> Text:
    leaves, n = passage.leaves + situation.expected(passage.run, passage.end), passage.run.number
    if leaves <= situation.now:
        return Text(f"när tåg {n} har passerat", f"once train {n} has passed")
    time = situation.clock(leaves)
    return Text(f"efter {time}", f"after {time}")


def _advice(end_by: Text | None, start_after: Text | None) -> Text:
    start = Text(" eller börja ", ", or start ") if end_by else Text("Börja ", "Start ")
    advice = (end_by or NOTHING) + (start + start_after if start_after else NOTHING)
    return Text.verbatim(" ") + advice + "." if advice else NOTHING


def _takes(situation: Situation, booking: Booking, run: Run, at: int) -> bool:
    """Whether the possession takes the station track of the run's stop `at`."""
    if not (booking.in_station and run.station(at) == booking.route[0]):
        return False
    work = Work(0, StationWorkKind.WORK, booking.route[0], booking.track, "")
    return bool(shuts(situation.network, [work], work.station, situation.track_at(run, at)))


def _in_its_way(situation: Situation, booking: Booking, run: Run, at: int) -> bool:
    """Whether it does so in its time or its margin."""
    stop = run.stops[at]
    end = until(situation, booking) + margin(situation, booking.kind).time + situation.book.earliness(run)
    in_time = stop.arrival < end and booking.start < stop.departure + situation.expected(run, at)
    return in_time and _takes(situation, booking, run, at)


def _check_station_track(situation: Situation, booking: Booking, waived: bool) -> Iterator[Refusal]:
    figure, name = margin(situation, booking.kind), situation.network.name(booking.route[0])
    for run, at in (
        (v.run, v.at) for v in situation.traffic.visits(booking.route[0], booking.start - LATEST, booking.end + LATEST)
    ):
        if (
            at <= situation.last_stop(run)
            and not situation.has_left(run.key, at)
            and _in_its_way(situation, booking, run, at)
        ):
            arrives = run.stops[at].arrival
            time, end_by = situation.clock(arrives), _end_by(situation, booking, arrives)
            detail = Text(
                f"Tåg {run.number} behöver spåret i {name} {time}. ",
                f"Train {run.number} needs the track at {name} at {time}. ",
            )
            detail += end_by or Text("Välj en senare tid", "Choose a later time")
            detail += Text(", eller ändra spår för tåget.", ", or change the train's track.")
            if arrives < booking.end:
                yield Refusal("train_in_the_way", detail, figure.rule)
            else:
                yield (Caution if waived and may_waive(situation, booking.kind) else Refusal)(
                    "margin_too_short", detail, figure.rule
                )


def clear_before(situation: Situation, booking: Booking, number: str) -> dt.datetime | None:
    """When a possession must end that lasts until the next train of that number (Äldre säo § 18:5, 10)."""
    start, end = booking.start, booking.start + dt.timedelta(days=1)
    times = [
        earliest(situation, p) for p in trains_over(situation, booking.tracks, start, end) if p.run.number == number
    ]
    if booking.in_station:
        visits = (v for v in situation.traffic.visits(booking.route[0], start, end) if v.run.number == number)
        times = [visit.run.stops[visit.at].arrival - situation.book.earliness(visit.run) for visit in visits]
    first = min((time for time in times if time > start), default=None)
    return first and first - margin(situation, booking.kind).time


def check_given_over(situation: Situation, leg: Passage) -> Iterator[Caution]:
    """Äldre säo § 18:12, Säf 1915 § 63 d. "Får börja" places the block, but by now its people are waiting for that."""
    leaves = max(situation.now, leg.enters) + (leg.leaves - leg.enters)
    for booking in (booking for booking in situation.bookings if booking.state == PossessionState.GRANTED):
        in_its_time = booking.start < leaves and max(situation.now, leg.enters) < booking.end
        ahead = booking.follows(leg.run.key, leg.start) or not booking.stops(leg.run)
        in_a_station = any(_takes(situation, booking, leg.run, at) for at in range(leg.start + 1, leg.end + 1))
        if in_its_time and not ahead and (in_a_station or booking.tracks & situation.tracks_for(leg)):
            yield _given_over(situation, booking)


def check_track_given_over(situation: Situation, run: Run, at: int, track: str) -> Iterator[Caution]:
    """The same for a train that is given another track in a station."""
    changed = replace(situation, changed_track=lambda key, stop: track)
    for booking in situation.bookings:
        if booking.state == PossessionState.GRANTED and _in_its_way(changed, booking, run, at):
            yield _given_over(situation, booking)


def _given_over(situation: Situation, booking: Booking) -> Caution:
    what = Text("⟨Bandisposition⟩en ", "The possession ") + situation.network.span(booking.route)
    advice = Text(
        f" är beviljad för den här tiden. Se till att den inte har börjat, och säg till {booking.supervisor}.",
        f" is granted for this time. Make sure that it has not begun, and tell {booking.supervisor}.",
    )
    rule = situation.book.rules["vehicles" if booking.kind in MOVING else "possession"]
    return Caution("possession_stands", what + advice, rule)


def keepers_guard(situation: Situation, booking: Booking) -> bool:
    """Whether keepers work their crossings for it as for a train (TÖJ § 32 p. 1)."""
    vehicles = booking.kind == PossessionKind.VEHICLES
    return situation.book.keepers_guard_vehicles and vehicles and not booking.answers_for_crossings


def crossings(situation: Situation, booking: Booking) -> list[Mapping[str, Any]]:
    return [each for pair in pairwise(booking.route) for each in situation.network.section(*pair).crossings]


def outside_traffic(situation: Situation, booking: Booking) -> bool:
    """TÖJ § 32 p. 2: before the day's first train and after its last, the supervisor answers for the crossings."""
    if not (keepers_guard(situation, booking) and crossings(situation, booking)):
        return False
    midnight = dt.datetime.combine(
        booking.start.astimezone(situation.traffic.zone).date(), dt.time(), situation.traffic.zone
    )
    trains = situation.traffic.passages(
        situation.network.all_tracks(booking.route), midnight, midnight + dt.timedelta(days=1)
    )
    return not (any(p.enters <= booking.start for p in trains) and any(p.leaves >= booking.end for p in trains))


def check_driver(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """Säo 1968 § 29:10: where a crossing needs a man, the driver cannot be the supervisor too. TÖJ § 32 lets him."""
    if (
        booking.kind != PossessionKind.VEHICLES
        or not booking.driver_supervises
        or situation.book.keepers_guard_vehicles
    ):
        return
    names = [each["name"] for each in crossings(situation, booking) if each.get("kind") == "keeper"]
    failed = (r for r in situation.restrictions if r.kind == RestrictionKind.CROSSING)
    if names := names + [r.crossing for r in failed if r.tracks(situation.network) & booking.tracks]:
        listed = ", ".join(dict.fromkeys(names))
        detail = Text(
            f"Föraren får inte vara även tillsyningsman förbi {listed}. Begär på nytt med en särskild tillsyningsman.",
            f"The driver may not be the supervisor too past {listed}. Ask again with a supervisor of its own.",
        )
        yield Refusal("supervisor_needed", detail, Citation("sao-1968", "29:10"))


def _check_crossings(situation: Situation, booking: Booking) -> Iterator[Caution]:
    if outside_traffic(situation, booking):
        detail = Text(
            "Före dagens första tåg och efter det sista ansvarar tillsyningsmannen för vägkorsningarna. "
            "Det står i ordern.",
            "Before the day's first train and after its last the supervisor answers for the crossings. "
            "The order says so.",
        )
        yield Caution("crossings_unattended", detail, situation.book.rules["keepers_of_vehicles"])


def check_late_trains(situation: Situation, booking: Booking) -> Iterator[Caution]:
    """Those booked before it that have yet to pass. The dispatcher may choose to let them wait."""
    rule = margin(situation, booking.kind).rule
    for passage in trains_over(situation, booking.tracks, booking.start - NEXT_TRAINS_WITHIN, booking.start):
        run, n = passage.run, passage.run.number
        if passage.leaves > booking.start or not booking.stops(run) or passage.start >= situation.last_stop(run):
            continue
        stated, late = situation.expected(run, passage.end), lateness(situation, passage)
        # Help is sent, and a possession starts behind a train, in the knowledge that the train is there.
        known = booking.assists or booking.follows(run.key, passage.start)
        forgotten = late > FORGOTTEN and not _heard_of(situation, run)
        if booking.start < passage.leaves + stated:
            time = situation.clock(passage.leaves + late)
            detail = Text(
                f"Tåg {n} är sent och väntas lämna sträckan först {time}.",
                f"Train {n} is late, and not expected to leave the section until {time}.",
            )
            yield Caution("late_train", detail, rule)
        elif late > stated and booking.start <= passage.leaves + late and not (known or forgotten):
            time = situation.clock(passage.leaves)
            detail = Text(
                f"Tåg {n} ska enligt tidtabellen lämna sträckan {time}, men är sent och har inte passerat. "
                "Ta reda på när det kommer.",
                f"Train {n} is booked to leave the section at {time}, but is late and has yet to pass. "
                "Find out when it will come.",
            )
            yield Caution("late_train", detail, rule)


def check_banker(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    progress = situation.progress(booking.behind) if booking.behind else None
    if booking.behind and progress and progress.banker and progress.position <= booking.behind_at:
        n = booking.behind.number
        detail = Text(
            f"Tåg {n} har pålok. Börja först när sträckan är fri.",
            f"Train {n} has a banker. Start only once the line is free.",
        )
        yield Refusal("train_has_banker", detail, situation.book.rules["possession_behind"])


def _check_stations(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """A train that runs over the tracks is in the way already; this is one that only stands, or comes off a branch."""
    between = situation.network.staffed_between(booking.route) if booking.kind != PossessionKind.CURRENT else []
    if not between:
        return
    whole_line = booking.tracks == situation.network.all_tracks(booking.route)
    over = {passage.run.key for passage in trains_over(situation, booking.tracks, booking.start, booking.end)}
    for code in between:
        for visit in situation.traffic.visits(code, booking.start, booking.end):
            run, stop = visit.run, visit.run.stops[visit.at]
            there = stop.arrival < booking.end and booking.start < stop.departure
            stays = stop.arrival <= booking.start and booking.end <= stop.departure
            gone = situation.has_left(run.key, visit.at) or situation.progress(run.key).position == run.last
            if (stays or (there and whole_line)) and run.key not in over and not gone:
                yield locomotive_in_the_way(situation, run, code)


def _check_vehicles(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    book = situation.book
    if booking.passengers and assisted(situation, booking) is None:
        detail = Text(
            "Resande får följa med bara när ett tåg hjälps på linjen. Anordna ett extratåg i stället.",
            "Passengers may ride only when a train is assisted on the line. Order an extra train instead.",
        )
        yield Refusal("no_passengers", detail, book.rules["possession_passengers"])
    if book.hand_braked_one_in and booking.axles:
        needed = math.ceil(booking.axles / book.hand_braked_one_in)
        if (booking.braked_axles or 0) < needed:
            detail = Text(
                f"Av {booking.axles} axlar ska minst {needed} ha bemannad skruvbroms. Bemanna fler bromsar.",
                f"Of {booking.axles} axles at least {needed} must have a manned hand brake. Man more brakes.",
            )
            yield Refusal("too_few_brakes", detail, book.rules["possession_brakes"])


def _check_sharing(situation: Situation, booking: Booking, has_head: bool) -> Iterator[Refusal]:
    others = sharing(situation, booking)
    if others and not has_head:
        yield head_needed(situation, others)
    movements = [other for other in others if other.kind == PossessionKind.VEHICLES]
    moments = [max(other.start, booking.start) for other in movements]
    if any(one_too_many(booking, [o for o in movements if o.start <= at < until(situation, o)]) for at in moments):
        yield too_many_vehicles(situation)


def one_too_many(booking: Booking, others: Sequence[Booking]) -> bool:
    """Säo 1968 § 29:1. `others` overlap it. Inside a station, one that names no track is on them all."""
    movements = [other for other in others if other.kind == PossessionKind.VEHICLES]
    counts = [sum(track in other.tracks for other in movements) for track in booking.tracks]
    if booking.in_station:
        named = {booking.track or other.track for other in movements}
        counts = [sum(other.track in ("", track) for other in movements) for track in named]
    return booking.kind == PossessionKind.VEHICLES and max(counts, default=0) >= MOST_VEHICLE_MOVEMENTS


def consult_first(situation: Situation, stations: Sequence[str]) -> Caution:
    names = ", ".join(map(situation.network.name, stations))
    detail = Text(
        f"Samråd med {names}, och ange vem som svarade. Den får inte börja förrän de har kvitterat.",
        f"Consult {names}, and say who answered. It cannot start until they have signed.",
    )
    return Caution("consult", detail, situation.book.rules["consultation"])


def head_needed(situation: Situation, others: list[Booking]) -> Refusal:
    names = ", ".join(dict.fromkeys(other.supervisor for other in others))
    detail = Text(
        f"Sträckan delas med en annan ⟨bandisposition⟩ ({names}). Utse en huvudtillsyningsman.",
        f"The section is shared with another possession ({names}). Name a head supervisor.",
    )
    return Refusal("head_supervisor_needed", detail, situation.book.rules["possession_sharing"])


def too_many_vehicles(situation: Situation) -> Refusal:
    detail = Text(
        "Högst två vagnuttagningar får dela en sträcka. Välj en annan tid.",
        "At most two vehicle movements may share a section. Choose another time.",
    )
    return Refusal("too_many_vehicle_movements", detail, situation.book.rules["possession_vehicles"])


def locomotive_in_the_way(situation: Situation, run: Run, code: str) -> Refusal:
    name = situation.network.name(code)
    detail = Text(
        f"Tåg {run.number} står bemannat i {name}. Dela ⟨bandisposition⟩en vid stationen.",
        f"Train {run.number} stands crewed at {name}. Split the possession at the station.",
    )
    return Refusal("locomotive_in_the_way", detail, situation.book.rules["possession_past_station"])


def entry_stop(situation: Situation, run: Run, tracks: frozenset[Track], start: int = 0) -> int | None:
    """The first stop from which the run goes onto any of the tracks."""
    steps = range(start, situation.last_stop(run))
    return next((i for i in steps if situation.worked(situation.network.tracks(run.route(i, i + 1))) & tracks), None)


def check_extra(situation: Situation, run: Run) -> Iterator[Refusal]:
    """The margin binds both ways: no extra is put into a granted possession or its margin."""
    passages = [Passage(run, *leg) for leg in run.legs(situation.network, situation.progress(run.key).position)]
    dates = situation.traffic.dates(run.stops[0].departure, run.stops[-1].arrival)
    planned = [booking for date in dates for booking in situation.planned(date) if booking.end > situation.now]
    for booking in (*situation.bookings, *planned):
        figure, end = margin(situation, booking.kind), until(situation, booking)
        if booking.state == PossessionState.REQUESTED or not booking.stops(run):
            continue
        over = (passage for passage in passages if situation.tracks_booked(passage) & booking.tracks)
        stops = range(situation.progress(run.key).position, run.last + 1) if booking.in_station else ()
        on_its_track = any(_in_its_way(situation, booking, run, at) for at in stops)
        if on_its_track or any(p.leaves > booking.start and earliest(situation, p) < end + figure.time for p in over):
            span, kind = situation.network.span(booking.route), KINDS[booking.kind]
            times, free = f"{situation.clock(booking.start)}–{situation.clock(end)}", situation.clock(end + figure.time)
            detail = Text(
                f"{kind.sv} har {span} {times}. Tåget får gå ut där tidigast {free}.",
                f"{kind.en} has {span} {times}. The train may enter it at {free} at the earliest.",
            )
            yield Refusal("possession_in_the_way", detail, figure.rule)


def check_rerouting(before: Situation, after: Situation) -> Iterator[Refusal]:
    """Nor may single-line working, or its end, send trains into a granted possession."""
    for booking in before.bookings:
        if booking.state in (PossessionState.GRANTED, PossessionState.STARTED) and booking.end > before.now:
            known = {(p.run.key, at) for p in _in_the_way(before, booking) for at in range(p.start, p.end)}
            for passage, found in zip(_in_the_way(after, booking), _check_line(after, booking, False), strict=True):
                if not known.issuperset((passage.run.key, at) for at in range(passage.start, passage.end)):
                    lead = KINDS[booking.kind] + f" {before.network.span(booking.route)}: "
                    yield Refusal("possession_in_the_way", lead + found.detail, found.rule)


def free_gaps(
    situation: Situation, tracks: frozenset[Track], kind: PossessionKind, start: dt.datetime, end: dt.datetime
) -> list[Gap]:
    """The times between trains for which a possession could be granted, the margin taken off."""
    gaps, before = [], margin(situation, kind).time
    for passage in trains_over(situation, tracks, start - LATEST, end + before):
        if kind != PossessionKind.CURRENT or needs_current(passage.run):
            gaps.append(Gap(start, min(end, earliest(situation, passage) - before)))
            start = max(start, passage.leaves + situation.expected(passage.run, passage.end))
    return worth_offering([*gaps, Gap(start, end)])


def worth_offering(gaps: Sequence[Gap]) -> list[Gap]:
    """In whole minutes, and without the shortest."""
    whole = [Gap(_whole_minute(gap.start + dt.timedelta(seconds=59)), _whole_minute(gap.end)) for gap in gaps]
    return [gap for gap in whole if gap.end - gap.start >= SHORTEST_GAP]


def _whole_minute(at: dt.datetime) -> dt.datetime:
    return at.replace(second=0, microsecond=0)
