from collections.abc import Iterator
from dataclasses import replace

from bilingual import Text
from dispatch.rules.meets import deadlocks, describe_deadlock
from dispatch.selectors.screens import slots, trains
from dispatch.selectors.screens.view import Action, Item, View


@slots.items.add
def moves_under_way(view: View) -> Iterator[Item]:
    for change in view.live.meet_changes if view.desk else ():
        if change.state == "done":
            continue
        old, new = view.network.name(change.old_station), view.network.name(change.station)
        if change.state == "holding":
            detail = Text(f"Först kvitterar {new} kvarhållningen.", f"First {new} signs for the hold.")
        else:
            detail = Text(
                f"{new} håller. Nu kvitterar {old} verkställigheten.", f"{new} holds. Now {old} signs for the release."
            )
        pair = f"{change.held}/{change.advancing}"
        undo = [Action(Text("Ångra", "Undo"), f"meet-changes/{change.pk}/undo/", form=True)] if view.dispatching else []
        title = Text(f"Tåg {pair} flyttas från {old} till {new}", f"Trains {pair} move from {old} to {new}")
        yield Item(f"meet-change-{change.pk}", "active", title, detail, undo)


@slots.items.add
def trains_waiting_for_each_other(view: View) -> Iterator[Item]:
    """As they will stand once every release is signed: until then both trains of a move wait, and are meant to."""
    if not view.desk or not view.situation.moves:
        return
    settled = replace(view.situation, moves=[replace(move, released=True) for move in view.situation.moves])
    for circle in deadlocks(settled):
        ways_out = [
            replace(move, label=move.label + f" ({wait.run.number}/{wait.other.number})")
            for wait in circle
            if view.dispatching and (late := view.live.traffic.run(wait.other))
            for move in trains.moves(view, late, wait.run)
            if not move.refusals
        ]
        key = "deadlock-" + "-".join(wait.run.number for wait in circle)
        yield Item(
            key,
            "alarm",
            describe_deadlock(settled, circle),
            Text("Flytta ett av mötena.", "Move one of the meets."),
            ways_out,
        )
