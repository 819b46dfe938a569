import datetime as dt
from collections.abc import Iterator
from typing import Any

from django.db.models import Q

from bilingual import Text
from dispatch.models.blocks import Block, Restriction
from dispatch.planning.network import Route
from dispatch.selectors.live import Live
from dispatch.selectors.panels.possessions import LINE
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.graph import Axis
from dispatch.selectors.screens.view import Action, Item, View


def _answers_for(view: View, route: Route) -> bool:
    return view.person.dispatcher or view.person.guards(view.situation, route)


@slots.items.add
def obstructions_and_restrictions(view: View) -> Iterator[Item]:
    for block in view.live.blocks:
        if block.kind == "obstruction" and view.near(block.route):
            lift = Action(
                Text("Återkalla hinderanmälan", "Lift the obstruction"), f"obstructions/{block.pk}/lift/", form=True
            )
            title = Text("Hinder ", "Obstruction ") + view.network.span(block.route)
            yield Item(
                f"obstruction-{block.pk}",
                "active",
                title,
                block.label,
                [lift] * _answers_for(view, tuple(block.route)),
                at=block.placed_at,
            )
    for r in view.live.railway.restrictions.filter(lifted_at=None):
        if view.near(r.route):
            lift = Action(Text("Upphör", "Lift"), f"restrictions/{r.pk}/lift/", form=True)
            title = Text(f"Sth {r.speed} ", f"At most {r.speed} km/h ") + view.network.span(r.route)
            yield Item(
                f"restriction-{r.pk}",
                "info",
                title,
                Text.verbatim(r.cause),
                [lift] * _answers_for(view, tuple(r.route)),
            )


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action]]:
    if view.person.works:
        yield LINE, Action(Text("Anmäl hinder", "Report an obstruction"), "obstructions/", form=True, danger=True)
    if view.dispatching or view.stations:
        yield LINE, Action(Text("Sätt ned hastigheten", "Restrict the speed"), "restrictions/", form=True)


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Action]:
    ends = {"from": route[0], "to": route[-1]}
    if view.person.works:
        yield Action(Text("Anmäl hinder", "Report an obstruction"), "obstructions/", ends, form=True, danger=True)
    if _answers_for(view, route):
        yield Action(Text("Sätt ned hastigheten", "Restrict the speed"), "restrictions/", ends, form=True)


@slots.graph_boxes.add
def boxes(live: Live, date: dt.date) -> Iterator[dict[str, Any]]:
    axis = Axis(date, live.railway.zone)
    that_day = Q(placed_at__lt=axis.end) & (Q(lifted_at=None) | Q(lifted_at__gt=axis.start))
    shown: list[tuple[str, Block | Restriction, str]] = [
        ("obstruction", row, str(row.label)) for row in live.railway.blocks.filter(that_day, kind="obstruction")
    ]
    shown += [("restriction", row, f"{row.speed} km/h") for row in live.railway.restrictions.filter(that_day)]
    for kind, row, label in shown:
        yield {
            "id": f"{kind}-{row.pk}",
            "kind": kind,
            "state": "ended" if row.lifted_at else "active",
            "stations": row.route,
            "start": axis(row.placed_at),
            "end": axis(row.lifted_at),
            "label": label,
        }
