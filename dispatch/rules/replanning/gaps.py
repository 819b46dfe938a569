"""When a piece of line is really free: by the timetable as the grant reads it, and by the forecast as well."""

import datetime as dt
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.traffic import Passage
from dispatch.rules import possessions as rules
from dispatch.rules.facts import Booking
from dispatch.rules.possessions import Gap
from dispatch.rules.replanning.forecast import Forecast
from dispatch.rules.replanning.journeys import closures, moment
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.kinds import BlockKind, PossessionKind
from dispatch.rules.vocabulary.states import PossessionState


class Late(NamedTuple):
    """A leg, and when the forecast has the train on it."""

    leg: Passage
    enters: dt.datetime
    leaves: dt.datetime


def really_free(situation: Situation, outlook: Forecast, wanted: Booking) -> list[Gap]:
    """The parts of `wanted` that could be granted with no waiver or head supervisor, and that no late train needs."""
    before = rules.margin(situation, wanted.kind).time
    others = rules.on_same_tracks(situation, wanted, PossessionState.GRANTED, PossessionState.STARTED)
    taken = [
        *(Gap(late.enters - before, late.leaves) for late in _late(situation, outlook, wanted)),
        *(Gap(other.start, rules.until(situation, other)) for other in others),
        *_closed(situation, wanted),
        *_standing(situation, wanted),
    ]
    return _without(rules.free_gaps(situation, wanted.tracks, wanted.kind, wanted.start, wanted.end), taken)


def check_forecast(situation: Situation, outlook: Forecast, booking: Booking) -> Iterator[Caution]:
    """The late trains that the grant's own check does not name. It does not know who is held up by another train."""
    figure, told = rules.margin(situation, booking.kind), set()
    for leg, enters, leaves in _late(situation, outlook, booking):
        named = booking.start < leg.leaves + rules.lateness(situation, leg)
        if not named and leg.run.key not in told and booking.start < leaves and enters - figure.time < booking.end:
            told.add(leg.run.key)
            n, span = leg.run.number, situation.network.span(leg.run.route(leg.start, leg.end))
            times = f"{situation.clock(enters)}–{situation.clock(leaves)}"
            detail = Text(
                f"Tåg {n} är sent och väntas ha {span} {times}. Välj en annan tid, eller låt tåget vänta.",
                f"Train {n} is late, and expected to have {span} {times}. Choose another time, or let the train wait.",
            )
            yield Caution("late_train", detail, figure.rule)


def _late(situation: Situation, outlook: Forecast, booking: Booking) -> Iterator[Late]:
    ends = booking.end + rules.margin(situation, booking.kind).time
    for leg in rules.trains_over(situation, booking.tracks, booking.start - rules.LATEST, ends):
        (_, enters), (leaves, _) = outlook.times(leg.run.key, leg.start), outlook.times(leg.run.key, leg.end)
        if leaves and leaves > leg.leaves and booking.stops(leg.run) and not booking.follows(leg.run.key, leg.start):
            yield Late(leg, enters or situation.now, leaves)


def _closed(situation: Situation, wanted: Booking) -> Iterator[Gap]:
    """What has the line now, for as long as the forecast takes that to last."""
    for closed in closures(situation) if wanted.kind != PossessionKind.CURRENT else ():
        only_the_wire = closed.by.kind in (PossessionKind.CURRENT, BlockKind.CURRENT)
        if closed.in_force and closed.tracks & wanted.tracks and not only_the_wire:
            yield Gap(moment(closed.start), moment(closed.end))


def _standing(situation: Situation, wanted: Booking) -> Iterator[Gap]:
    """A train may stand at a station on the way, or cross it from a branch, without being on the tracks."""
    whole_line = wanted.tracks == situation.network.all_tracks(wanted.route)
    between = situation.network.staffed_between(wanted.route) if wanted.kind != PossessionKind.CURRENT else []
    for code in between:
        for _, _, run, at in situation.traffic.visits(code, wanted.start, wanted.end):
            stop = run.stops[at]
            gone = situation.has_left(run.key, at) or situation.progress(run.key).position == run.last
            if not gone and (whole_line or stop.departure - stop.arrival >= rules.SHORTEST_GAP):
                yield Gap(stop.arrival, stop.departure)


def _without(gaps: list[Gap], taken: Iterable[Gap]) -> list[Gap]:
    for start, end in taken:
        parts = ((Gap(gap.start, min(gap.end, start)), Gap(max(gap.start, end), gap.end)) for gap in gaps)
        gaps = [part for pair in parts for part in pair if part.start < part.end]
    return rules.worth_offering(gaps)
