"""Moves under way, and trains that wait for each other, each with the way out."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from bilingual import Text
from dispatch.models.orders import MeetChange
from dispatch.planning.runs import Run, RunKey
from dispatch.rules import standstills
from dispatch.rules.meets import deadlocks, describe_deadlock, settled
from dispatch.rules.orders import next_stop
from dispatch.rules.vocabulary.states import MeetChangeState
from dispatch.selectors.screens import slots, trains
from dispatch.selectors.screens.view import ORDERS, Action, Item, Link, View, fitted

LISTED = 3
NEW_MEET = Text("Nytt möte eller förbigång", "New meet or overtaking")


@slots.items.add
def moves_under_way(view: View) -> Iterator[Item]:
    changes = view.live.meet_changes if view.desk else []
    latest = {change.pair: change for change in changes}
    for change in changes:
        if change.state == MeetChangeState.DONE:
            continue
        old, new = view.network.name(change.old_station), view.network.name(change.station)
        is_latest = latest[change.pair] is change
        withdrawing = any(r.order.withdrawal and r.order.subject == change.subject for r in view.live.unsigned)
        stuck = (
            change.state == MeetChangeState.HOLDING
            and is_latest
            and not withdrawing
            and not view.network.staffed(change.station)
        )
        stuck = stuck and not view.situation.relaxed
        actions = [_undo(change)] if view.dispatching and is_latest and not withdrawing else []
        if withdrawing:
            detail = Text(
                f"Ångras. Kvarhållningen i {new} gäller tills återkallelsen är kvitterad.",
                f"Being undone. The hold at {new} stands until its withdrawal is signed.",
            )
        elif stuck:
            detail = Text(
                f"{new} är obevakad och kan inte kvittera. Båda tågen väntar. Ångra, flytta vidare eller bevaka {new}.",
                f"{new} is unstaffed and cannot sign. Both trains wait. Undo, move it on, or have {new} staffed.",
            )
            actions += _ways_out(view, [(change.held_run, change.advancing_run)])
        elif change.state == MeetChangeState.HOLDING:
            detail = Text(f"Först kvitterar {new} kvarhållningen.", f"First {new} signs for the hold.")
        else:
            detail = Text(
                f"{new} håller. Nu kvitterar {old} verkställigheten.", f"{new} holds. Now {old} signs for the release."
            )
        pair = f"{change.held}/{change.advancing}"
        title = Text(f"Tåg {pair} flyttas från {old} till {new}", f"Trains {pair} move from {old} to {new}")
        if change.new:
            title = Text(f"Tåg {pair}: nytt möte i {new}", f"Trains {pair}: a new meet at {new}")
        yield Item(f"meet-change-{change.pk}", "alarm" if stuck else "active", title, detail, actions, sounds=stuck)


@slots.items.add
def trains_waiting_for_each_other(view: View) -> Iterator[Item]:
    if not view.desk or not view.situation.moves:
        return
    situation, latest = settled(view.situation), {change.pair: change for change in view.live.meet_changes}
    for circle in deadlocks(situation):
        moved = dict.fromkeys(latest.get(frozenset((wait.run, wait.other))) for wait in circle if wait.ordered)
        undo = [_undo(change, named=True) for change in moved if change and view.dispatching]
        yield Item(
            "deadlock-" + "-".join(wait.run.number for wait in circle),
            "alarm",
            describe_deadlock(situation, circle),
            Text("Flytta ett av mötena.", "Move one of the meets."),
            [*_ways_out(view, [(wait.other, wait.run) for wait in circle]), *undo],
            sounds=True,
        )


@slots.items.add
def meets_where_nobody_is(view: View) -> Iterator[Item]:
    waits = standstills.meets_at_unstaffed_stations(view.situation) if view.desk else []
    # A move that is stuck there has a card of its own.
    holding = (
        {change.pair for change in view.live.meet_changes if change.state == MeetChangeState.HOLDING}
        if waits
        else set()
    )
    for wait in [wait for wait in waits if frozenset((wait.run, wait.other)) not in holding][:LISTED]:
        a, b, name = wait.run.number, wait.other.number, view.network.name(wait.station)
        yield Item(
            f"unstaffed-meet-{wait.run}-{wait.at}-{b}",
            "ask",
            Text(
                f"Tåg {a} och {b} ska mötas i {name}, som är obevakad",
                f"Trains {a} and {b} are to meet at {name}, which is unstaffed",
            ),
            Text(
                "De kommer inte fram. Flytta mötet eller bevaka stationen.",
                "They cannot get there. Move the meet or have the station staffed.",
            ),
            _ways_out(view, [(wait.run, wait.other), (wait.other, wait.run)]),
        )


@slots.items.add
def grants_in_the_way(view: View) -> Iterator[Item]:
    for movement, wait in standstills.grants_in_the_way(view.situation) if view.desk or view.stations else ():
        ends = movement.route[0], movement.route[-1]
        if not view.desk and view.stations.isdisjoint(ends):
            continue
        a, b, span = wait.run.number, wait.other.number, view.network.span(ends)
        actions: list[Action | Link]
        if view.person.stations.isdisjoint(ends):
            actions = [
                Link(Text.verbatim(view.network.name(code)), "station", {"code": code}, panel=True) for code in ends
            ]
        else:
            actions = [Action(Text("Återta klart", "Revoke the grant"), f"clearances/{movement.id}/revoke/", form=True)]
        yield Item(
            f"grant-in-the-way-{movement.id}",
            "ask",
            Text(
                f"Tåg {a} väntar på tåg {b}, men har klart {span}",
                f"Train {a} waits for train {b}, but holds a grant for {span}",
            ),
            Text(
                f"Tåg {b} kommer inte fram förrän en av stationerna återtar klart.",
                f"Train {b} cannot get through until either station revokes the grant.",
            ),
            actions,
            sounds=not view.desk,
        )


@slots.train_actions.add
def new_meet(view: View, run: Run) -> Iterator[Action]:
    situation = view.situation
    if not (view.person.dispatcher and situation.traffic.run(run.key)):
        return
    if (at := next_stop(situation, run)) < situation.last_stop(run):
        body = {"new": True, "held": run.number, "date": str(run.key.date), "station": run.stops[at].station}
        yield Action(NEW_MEET, "meet-changes/", fitted(body, given=["held"], without=["date"]), form=True)
    for change in (
        c for c in view.live.meet_changes if c.new and run.key in c.pair and c.state == MeetChangeState.DONE
    ):
        if not situation.has_left(change.held_run, change.held_new):
            yield _undo(change, named=True)


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action]]:
    if view.dispatching:
        yield ORDERS, Action(NEW_MEET, "meet-changes/", {"new": True}, form=True)


def _undo(change: MeetChange, *, named: bool = False) -> Action:
    label = Text("Ångra", "Undo") + (f" ({change.held}/{change.advancing})" if named else "")
    return Action(label, f"meet-changes/{change.pk}/undo/", form=True)


def _ways_out(view: View, pairs: Iterable[tuple[RunKey, RunKey]]) -> list[Action]:
    """For each (late train, other train), the nearest place to which their meet may be moved."""
    found = []
    for late, other in pairs if view.dispatching else ():
        run = view.live.traffic.run(late)
        allowed = (move for move in (trains.moves(view, run, other) if run else ()) if not move.refusals)
        if move := next(allowed, None):
            found.append(replace(move, label=move.label + f" ({other.number}/{late.number})"))
    return found
