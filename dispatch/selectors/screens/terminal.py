"""A station's terminal: its neighbours, and the next trains with one button each."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from bilingual import NOTHING, Text
from dispatch.models.journal import Entry
from dispatch.models.orders import Receipt
from dispatch.models.people import Duty
from dispatch.planning.meets import Meet
from dispatch.planning.network import Route
from dispatch.planning.runs import Run, RunKey, Stop
from dispatch.planning.traffic import Passage
from dispatch.rules.meets import describe_meet, standing_meets
from dispatch.rules.situation import FORGOTTEN, Situation
from dispatch.selectors import handover, line_state, open_rows
from dispatch.selectors.forecast import forecast_of
from dispatch.selectors.runs import whereabouts
from dispatch.selectors.screens import slots, steps
from dispatch.selectors.screens.view import SOON, Action, Link, View, folded

# Shared between the stations of one screen.
TRAINS_SHOWN = 8
TRAINS_AT_LEAST = 3
# How far back the latest entries are looked for, so that a long journal costs nothing.
RECENT_WINDOW = 400
WITHIN_THE_HOUR = dt.timedelta(hours=1)
PASSING = Text("Går igenom utan tåganmälan här", "Runs through, and is not reported here")


class Neighbour(NamedTuple):
    station: line_state.StationState
    route: Route
    tracks: list[line_state.TrackState]


class Call(NamedTuple):
    """A run's visit to the station, with the legs into and out of it that are not yet done."""

    run: Run
    at: int
    inward: Passage | None
    onward: Passage | None


@dataclass
class Row:
    run: Run
    at: int
    stop: Stop
    arrives: bool
    departs: bool
    way: Text
    delay: int
    # By the forecast, for what is not yet reported.
    expected_arrival: dt.datetime | None
    expected_departure: dt.datetime | None
    step: steps.Step
    # It is out on the next section.
    gone: bool
    notes: list[Text] = field(default_factory=list)
    deliveries: list[tuple[Receipt, Action]] = field(default_factory=list)

    @property
    def key(self) -> str:
        return f"{self.run.key}/{self.at}"


class Reopening(NamedTuple):
    """What whoever staffs a station again signs for, and the buttons to do it with."""

    situation: list[Text]
    controls: tuple[list[Action | Link], list[Action | Link]]


@dataclass(frozen=True)
class Board:
    station: line_state.StationState
    neighbours: list[Neighbour]
    rows: list[Row]
    hidden: int
    reopening: Reopening | None


def board(view: View, code: str, *, everything: bool = False) -> Board:
    live = view.live
    neighbours = [
        Neighbour(line_state.station_state(live, way[-1]), way, line_state.stretch_states(live, way))
        for way in view.network.stretches(code)
    ]
    calls = sorted(_calls(view, code), key=lambda call: (call.run.stops[call.at].arrival, call.run.key))
    shown = calls if everything else _nearest(view, code, calls)
    rows = [_row(view, call) for call in shown]
    by_run: dict[RunKey, list[Row]] = defaultdict(list)
    for row in rows:
        by_run[row.run.key].append(row)
    for run, note in slots.train_notes(view, code, [row.run for row in rows]):
        by_run[run.key][0].notes.append(note)
    for receipt in live.unsigned:
        if receipt.deliver_at == code and receipt.run in by_run:
            deliver = Action(Text("Delge ", "Deliver ") + receipt.order.name, f"receipts/{receipt.pk}/sign/", form=True)
            by_run[receipt.run][0].deliveries.append((receipt, deliver))
    reopening = None if view.network.staffed(code) else _reopening(view, code)
    return Board(line_state.station_state(live, code), neighbours, rows, len(calls) - len(shown), reopening)


def station_choices(view: View) -> list[tuple[Action, Duty | None]]:
    """The stations that this person could take, each with whoever has it now."""
    if "station_master" not in view.person.roles:
        return []
    return [
        (Action(Text.verbatim(station.name), "duties/", {"station": code}), view.live.duties.get(code))
        for code, station in view.network.stations.items()
        if station.staffed
    ]


def recent_entries(view: View) -> list[tuple[Entry, bool]]:
    """Each with whether it is struck through."""
    railway = view.live.railway
    after = railway.seq - RECENT_WINDOW
    struck = {seq for (seq,) in open_rows.corrected(railway, after)}
    return [(entry, entry.seq in struck) for entry in open_rows.station_news(railway, view.person.user, after)]


def _reopening(view: View, code: str) -> Reopening:
    actions = sorted(slots.station_actions(view, code), key=lambda action: not action.primary)
    return Reopening([item.text for item in handover.open_items(view.live, code)], folded(actions))


def _calls(view: View, code: str) -> Iterator[Call]:
    situation = view.situation
    for run in situation.current_runs():
        position = situation.progress(run.key).position
        if run.find(code, position) is None:
            continue
        legs = [Passage(run, *leg) for leg in situation.legs_left(run)]
        inward, onward = {leg.end: leg for leg in legs}, {leg.start: leg for leg in legs}
        # A grant through the station stands when it is staffed again, and the train still comes.
        through = {at for m in situation.movements_of(run.key) for at in range(m.start + 1, m.end)}
        for at in sorted(inward.keys() | onward.keys() | through):
            if run.stops[at].station == code:
                yield Call(run, at, inward.get(at), onward.get(at))


def _nearest(view: View, code: str, calls: list[Call]) -> list[Call]:
    situation = view.situation

    def busy(call: Call) -> bool:
        open_here = any(call.at in (m.start, m.end) for m in situation.movements_of(call.run.key))
        return open_here or 0 < call.at == situation.progress(call.run.key).position

    def to_come(call: Call) -> bool:
        expected = call.run.stops[call.at].departure + situation.expected(call.run, call.at)
        return expected + FORGOTTEN > situation.now or situation.progress(call.run.key).position > 0

    waiting = [call for call in calls if not busy(call) and to_come(call)]
    # Late trains must not push the next ones off the screen.
    late = [call for call in waiting if call.run.stops[call.at].departure < situation.now]
    most = max(TRAINS_SHOWN // max(len(view.stations), 1), TRAINS_AT_LEAST)
    kept = {*late[-most // 2 :], *waiting[len(late) :][:most]}
    return [call for call in calls if call in kept or busy(call)]


def _row(view: View, call: Call) -> Row:
    run, at, situation = call.run, call.at, view.situation
    way = []
    if call.inward:
        way.append(Text("från ", "from ") + view.network.name(run.stops[call.inward.start].station))
    if call.onward:
        way.append(Text("mot ", "to ") + view.network.name(run.stops[call.onward.end].station))
    meets = [meet for meet in standing_meets(situation, run, with_pending=True) if meet.own.at == at]
    under_way = situation.progress(run.key).position or situation.out(run.key)
    step, stop = _step(view, call), run.stops[at]
    arrives, departs = forecast_of(view.live).times(run.key, at)
    return Row(
        run=run,
        at=at,
        stop=stop._replace(track=view.situation.track_at(run, at)),
        arrives=at > 0,
        departs=call.onward is not None,
        way=Text.join(
            " · ", [Text.join(" ", way), whereabouts(situation, run) if under_way and not step.status else NOTHING]
        ),
        delay=max(map(_minutes_late, (arrives, departs), (stop.arrival, stop.departure))),
        expected_arrival=arrives if _minutes_late(arrives, stop.arrival) else None,
        expected_departure=departs if _minutes_late(departs, stop.departure) else None,
        step=step,
        gone=situation.has_left(run.key, at),
        notes=[_meet_note(situation, meet) for meet in meets],
    )


def _meet_note(situation: Situation, meet: Meet) -> Text:
    other, n = meet.other, meet.other.run.number
    if situation.has_left(other.run, other.at):
        return Text(f"✓ tåg {n} har gått", f"✓ train {n} has left")
    if meet.kind == "meet" and 0 < other.at <= situation.progress(other.run).position:
        return Text(f"✓ mötande tåg {n} är inne", f"✓ the meeting train {n} is in")
    return describe_meet(situation, meet)


def _minutes_late(expected: dt.datetime | None, booked: dt.datetime) -> int:
    return max(0, (expected - booked) // dt.timedelta(minutes=1)) if expected else 0


def _step(view: View, call: Call) -> steps.Step:
    """The inward leg comes first. While the train is on its way, the onward one can be arranged beside it."""
    if call.inward is None:
        return _on_leg(view, call.onward, sends=True) if call.onward else steps.Step(PASSING)
    inward = _on_leg(view, call.inward, sends=False)
    if call.onward is None or not ((inward.status and not inward.asked) or steps.clearance_on(view, call.onward)):
        return inward
    ahead = _lesser(_on_leg(view, call.onward, sends=True))
    return replace(
        inward, status=Text.join(". ", [inward.status, ahead.status]), others=(*inward.others, *ahead.others)
    )


def _on_leg(view: View, leg: Passage, *, sends: bool) -> steps.Step:
    other_end = leg.run.stops[leg.end if sends else leg.start].station
    opened = steps.clearance_on(view, leg) is not None
    if not view.network.staffed(other_end) or (sends and other_end in view.stations and not opened):
        step = steps.both(view, leg)
    else:
        step = steps.sending(view, leg) if sends else steps.receiving(view, leg)
    if opened or step.action is None:
        return step
    # Nobody has asked yet. A train that is hours away must not tempt anyone to reserve the line for it.
    situation, key = view.situation, leg.run.key
    first_leg, wait = leg.start == 0, leg.enters - situation.now
    at_start = situation.progress(key).position == leg.start
    due = at_start and (wait < SOON or not first_leg)
    if due and (sends or not step.action.refusals):
        return replace(step, action=replace(step.action, primary=True))
    approaching = (out := situation.out(key)) is not None and out.end == leg.start
    in_advance = (at_start or not first_leg) if sends else (at_start and wait < WITHIN_THE_HOUR)
    return _lesser(step) if approaching or in_advance else steps.Step()


def _lesser(step: steps.Step) -> steps.Step:
    """The same step with its button among the small ones, and left out if it would be refused."""
    if step.action is None:
        return step
    kept = () if step.action.refusals else (replace(step.action, primary=False, cautions=()),)
    return steps.Step(step.status, None, (*kept, *step.others))
