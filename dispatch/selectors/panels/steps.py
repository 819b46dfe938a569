"""The trains' next steps, for a desk that works stations and for a crew that reports for itself."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace

from bilingual import NOTHING, Text
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import crew_working
from dispatch.rules.situation import FORGOTTEN
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors.screens import slots, steps
from dispatch.selectors.screens.view import SOON, Action, Item, Link, View

# Trains that have yet to begin fill the list up to this. Those under way are all there.
LISTED = 5


@slots.items.add
def next_steps(view: View) -> Iterator[Item]:
    situation, begun, waiting = view.situation, [], []
    for leg in _legs(view):
        if steps.clearance_on(view, leg) or leg.start:
            begun.append(leg)
        elif _due(view, leg) + FORGOTTEN > situation.now:
            waiting.append(leg)
    waiting.sort(key=lambda leg: _due(view, leg))
    # Trains that are long overdue must not push the next ones off the list.
    late = sum(_due(view, leg) < situation.now for leg in waiting)
    room = max(LISTED - len(begun), 2) if view.desk else 0 if begun else 1
    for leg in (*begun, *waiting[max(0, late - max(room - 1, 1)) :][:room]):
        if step := _step(view, leg):
            yield _card(view, leg, step)


@slots.train_actions.add
def train(view: View, run: Run) -> Iterator[Action]:
    """Any train's step, however far off it is, and the ways to take one back."""
    if view.post in ("desk", "terminal") and view.live.traffic.run(run.key):
        for start, end in view.situation.legs_left(run)[:1]:
            leg = Passage(run, start, end)
            # A terminal has its own stations' steps on its rows.
            if (view.desk or not any(map(view.network.staffed, _ends(leg)))) and (step := _step(view, leg)):
                yield from filter(None, (step.action, *step.others))


def _legs(view: View) -> Iterator[Passage]:
    """Each run's next leg, and any further on that is asked for or granted, where this person has a part in it."""
    situation, network = view.situation, view.network
    if view.post == "crew" and network.crew_worked_stations:
        runs = [run for run in situation.current_runs() if run.key in view.person.runs]
    elif view.desk and (view.stations or view.dispatching):
        runs = [
            run
            for run in situation.current_runs()
            if view.stations or not network.staffed(run.station(situation.progress(run.key).position) or "")
        ]
    else:
        return
    for run in runs:
        opened = {movement.start for movement in situation.movements_of(run.key)}
        for n, (start, end) in enumerate(situation.legs_left(run)):
            if (n == 0 or start in opened) and any(_sides(view, leg := Passage(run, start, end))):
                yield leg


def _ends(leg: Passage) -> tuple[str, str]:
    return leg.run.stops[leg.start].station, leg.run.stops[leg.end].station


def _sides(view: View, leg: Passage) -> tuple[bool, bool]:
    """Whether this person sends the train, and whether he receives it."""
    (a, b), person, situation = _ends(leg), view.person, view.situation
    if view.post == "crew":
        return person.reports_own_train(situation, leg.run.key, a), person.reports_own_train(situation, leg.run.key, b)
    return person.reports_for(situation, a, b), person.reports_for(situation, b, a)


def _is_out(view: View, leg: Passage) -> bool:
    movement = steps.clearance_on(view, leg)
    return movement is not None and movement.state == ClearanceState.OUT


def _step(view: View, leg: Passage) -> steps.Step | None:
    sends, receives = _sides(view, leg)
    if receives and _is_out(view, leg):
        return steps.receiving(view, leg)
    if view.post == "crew":
        # A crew never grants, and the dispatcher corrects its reports.
        return steps.sending(view, leg) if sends and not _is_out(view, leg) else None
    if sends:
        return steps.both(view, leg) if receives else steps.sending(view, leg)
    return steps.receiving(view, leg) if receives else None


def _due(view: View, leg: Passage) -> dt.datetime:
    at = leg.end if _is_out(view, leg) else leg.start
    stop = leg.run.stops[at]
    return (stop.arrival if at == leg.end else stop.departure) + view.situation.expected(leg.run, at)


def _card(view: View, leg: Passage, step: steps.Step) -> Item:
    situation, run, due = view.situation, leg.run, _due(view, leg)
    movement, action = steps.clearance_on(view, leg), step.action
    if action:
        # A train that is hours away must not tempt anyone to reserve the line for it.
        pressing = bool(movement) or due - situation.now < SOON
        action = replace(action, primary=pressing, refusals=action.refusals[:1])
    if movement:
        entering = crew_working.reminder(situation, movement)
    else:
        entering = crew_working.entry(situation, leg)[1] if view.desk and action and not action.refusals else NOTHING
    crew = [f"☎\xa0{duty.name} {duty.telephone}" for duty in view.live.crews.get(run.key, ()) if duty.telephone]
    callers = [f"☎\xa0{name}" for code in _ends(leg) if (name := view.person.caller_at(code))]
    status = step.status if step.asked or action is None or not view.desk else NOTHING
    named = {"train": run.number, "date": run.key.date}
    return Item(
        f"step-{run.key}/{leg.start}",
        "ask" if step.asked else "active",
        Text.verbatim(f"{situation.clock(due)} · {run.number} · {view.network.span(_ends(leg))}"),
        Text.join(" · ", [status, entering, Text.verbatim(" ".join([*callers, *crew[:1]]) if view.desk else "")]),
        [*filter(None, [action]), *(step.others if step.asked or not view.desk else ())],
        sounds=step.asked,
        at=due,
        step=True,
        opens=Link(NOTHING, "train", named, panel=True) if view.desk else None,
    )
