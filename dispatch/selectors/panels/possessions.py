import datetime as dt
from collections.abc import Iterator
from typing import Any

from django.db.models import Q

from bilingual import Text
from dispatch.models.possessions import Possession
from dispatch.planning.network import Route
from dispatch.rules import possessions as rules
from dispatch.selectors.handover import POSSESSION_STATES
from dispatch.selectors.live import Live, booking
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.graph import Axis
from dispatch.selectors.screens.view import Action, Item, Link, Tone, View

LINE = Text("Linjen", "The line")
BOX_STATES = {"requested": "requested", "granted": "granted", "started": "active", "clear": "active", "ended": "ended"}
REQUESTERS = ("supervisor", "station_master", "dispatcher")


@slots.items.add
def possessions(view: View) -> Iterator[Item]:
    me = view.person.user.pk
    for p in view.live.possessions:
        if view.near(p.route) or (
            view.post == "field" and me in (p.supervisor_id, p.head_supervisor_id, p.requester_id)
        ):
            yield card(view, p)


def card(view: View, p: Possession) -> Item:
    actions = list(_actions(view, p))
    waits = any(isinstance(action, Action) and action.primary and not action.refusals for action in actions)
    asks = waits and (p.state == "clear" or (p.state == "requested" and view.desk))
    tone: Tone = "ask" if asks else "info" if p.state == "requested" else "active"
    words = [
        Text.verbatim(view.times(p.start, p.end)),
        POSSESSION_STATES[p.state],
        Text.verbatim(p.supervisor.name),
        Text.verbatim(p.purpose),
    ]
    return Item(
        f"possession-{p.pk}",
        tone,
        rules.KINDS[p.kind] + f" {view.network.span(p.route)}",
        Text.join(" · ", words),
        actions,
        countdown=p.end if p.state == "started" else None,
        sounds=asks,
        at=p.start,
    )


def _actions(view: View, p: Possession) -> Iterator[Action | Link]:
    situation, person, path = view.situation, view.person, f"possessions/{p.pk}"
    booked = booking(view.network, p)
    grants = view.post != "field" and person.may_grant(situation, p)
    guards = view.post != "field" and person.guards(situation, booked.route)
    if p.state == "requested" and grants:
        waivable = person.dispatcher and situation.book.may_waive_margin
        findings = view.checked(rules.check_possession(situation, booked, waived=waivable, has_head=True))
        yield Action(Text("Bevilja", "Grant"), f"{path}/grant/", form=True, primary=True, **findings)
        yield Action(Text("Avslå", "Refuse"), f"{path}/refuse/", form=True)
    if p.state == "granted" and guards:
        findings = view.checked(rules.check_start(situation, booked, supervisor=p.supervisor.username))
        yield Action(Text("Får börja", "May start"), f"{path}/start/", primary=True, **findings)
    if p.state == "started" and person.user == p.reporter:
        yield Action(Text("Banan är klar", "The line is clear"), f"{path}/clear/", primary=True)
    elif p.state == "started" and guards:
        yield Action(
            Text("Ta emot klaranmälan", "Take the clear report"),
            f"{path}/clear/",
            {"reported_by": p.reporter.name},
            form=True,
        )
    if p.state == "clear" and guards:
        yield Action(Text("Återkalla hinderanmälan", "Lift the block"), f"{path}/end/", primary=True)
    if p.state in ("granted", "started") and grants:
        yield Action(Text("Ändra sluttid", "Change the end"), f"{path}/extend/", {"end": p.end.isoformat()}, form=True)
    if (p.state == "granted" and grants) or (p.state in ("requested", "granted") and view.post == "field"):
        yield Action(Text("Återkalla", "Withdraw"), f"{path}/withdraw/", form=True)
    if p.order:
        yield Link(p.order.name, "order", {"id": p.order.pk}, panel=True)


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action]]:
    if not view.person.roles.isdisjoint(REQUESTERS):
        yield LINE, Action(Text("Begär bandisposition", "Request a possession"), "possessions/", form=True)


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Action]:
    if not view.person.roles.isdisjoint(REQUESTERS):
        yield Action(
            Text("Bandisposition, annan tid", "Possession, another time"),
            "possessions/",
            {"from": route[0], "to": route[-1]},
            form=True,
        )


@slots.graph_boxes.add
def boxes(live: Live, date: dt.date) -> Iterator[dict[str, Any]]:
    axis, late = Axis(date, live.railway.zone), {alarm.possession_id for alarm in live.alarms}
    shown = Q(end__gt=axis.start, state__in=BOX_STATES) | Q(state__in=["started", "clear"])
    for p in live.railway.possessions.filter(shown, start__lt=axis.end).select_related("supervisor"):
        yield {
            "id": f"possession-{p.pk}",
            "kind": "possession",
            "state": BOX_STATES[p.state],
            "stations": p.route,
            "start": axis(min(p.start, p.started_at or p.start)),
            "end": axis(p.ended_at or p.end),
            "margin": 0 if p.ended_at else rules.margin(live.situation, p.kind).minutes,
            "label": f"{rules.KINDS[p.kind]}, {p.supervisor.name}",
            "alarm": p.pk in late,
        }
