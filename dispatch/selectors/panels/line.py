import datetime as dt
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from django.db.models import Q

from bilingual import NOTHING, Text
from dispatch.models.blocks import Block, Restriction
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.rules import keepers, setting_back
from dispatch.rules.dangers import WAGONS_LEFT
from dispatch.rules.kilometres import kilometres
from dispatch.rules.single_line import what_delays
from dispatch.rules.vocabulary.kinds import BlockKind, RestrictionKind
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.selectors.live import Live
from dispatch.selectors.restrictions import orders_end, particulars
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.graph import Axis
from dispatch.selectors.screens.view import LINE, Action, Item, Link, Tone, View, fitted, protection_link, ring

RESTRICT = Text("Sätt ned hastigheten", "Restrict the speed")
CROSSING = Text("Fel på vägskydd", "Crossing fault")
# The time that the form proposes for an assisting movement.
ASSISTANCE = dt.timedelta(hours=1)


def _answers_for(view: View, route: Route) -> bool:
    return view.person.dispatcher or view.person.guards(view.situation, route)


@slots.items.add
def obstructions(view: View) -> Iterator[Item]:
    for block in view.live.blocks:
        if block.kind == BlockKind.OBSTRUCTION and _concerns(view, block):
            title = Text("Hinder ", "Obstruction ") + view.network.span(block.route)
            where = NOTHING if block.km is None else Text.verbatim("km ") + kilometres(block.km)
            actions = [*_at_obstruction(view, block), protection_link(block.route, km=block.km)]
            yield Item(
                f"obstruction-{block.pk}",
                "active",
                title,
                Text.join(" · ", [block.label, where]),
                actions,
                at=block.placed_at,
            )


def _concerns(view: View, block: Block) -> bool:
    """Supervisors and crews may go anywhere, and see every obstruction; the rest see those beside them."""
    network = view.network
    if view.post == "keeper":
        kept = keepers.posts(network).get(view.person.user.username, ())
        return any(network.all_tracks(network.joined(own.route)) & network.all_tracks(block.route) for own in kept)
    return view.near(block.route) or view.post != "terminal"


def _at_obstruction(view: View, block: Block) -> Iterator[Action | Link]:
    for duty in view.live.crews.get(block.run, ()) if block.run else ():
        if duty.user != view.person.user:
            yield from ring(f"{duty.name} ({block.train})", duty.telephone)
    helped = any(
        p.assists_id == block.pk and p.state in (PossessionState.GRANTED, PossessionState.STARTED)
        for p in view.live.possessions
    )
    if view.may_request and not helped:
        body = {
            "kind": "vehicles" if block.run else "work",
            "from": block.route[0],
            "to": block.route[-1],
            "start": view.live.now.isoformat(),
            "end": (view.live.now + ASSISTANCE).isoformat(),
            "assists": block.pk,
        }
        label = Text("Sänd hjälp", "Send help") if block.run else Text("Begär röjningsarbete", "Request clearing work")
        if block.label_en.startswith(WAGONS_LEFT.en):
            label, body["kind"] = Text("Hämta vagnarna", "Fetch the wagons"), "vehicles"
        yield Action(label, "possessions/", body, form=True)
    if _answers_for(view, tuple(block.route)) and not helped:
        yield Action(
            Text("Återkalla hinderanmälan", "Lift the obstruction"), f"obstructions/{block.pk}/lift/", form=True
        )


@slots.items.add
def restrictions(view: View) -> Iterator[Item]:
    live = view.live
    for r in live.restrictions:
        own = r.placed_by_id == view.person.user.pk
        if view.near(r.route) or (own and view.post != "terminal"):
            words = particulars(live, r)
            if last := orders_end(r):
                date = f"{last.astimezone(live.railway.zone):%Y-%m-%d}"
                words.append(
                    Text(
                        f"I linjebeskrivningen; order ges till {date}", f"In the line description; orders until {date}"
                    )
                )
            may = _answers_for(view, tuple(r.route)) or (own and r.kind == RestrictionKind.CLASS_B)
            signals = (
                [protection_link(r.route, km=r.km_from, km_to=r.km_to, speed=r.speed)]
                if r.speed and r.route[1:]
                else []
            )
            tone: Tone = "active" if r.kind == RestrictionKind.CROSSING and not r.guard else "info"
            yield Item(
                f"restriction-{r.pk}",
                tone,
                r.title(view.network),
                Text.join(" · ", words),
                [*(_on_restriction(view, r) if may else ()), *signals],
            )


def _on_restriction(view: View, r: Restriction) -> Iterator[Action]:
    path = f"restrictions/{r.pk}"
    if r.kind == RestrictionKind.CROSSING:
        label = Text("Ändra bevakning", "Change who guards it") if r.guard else Text("Bevakning ordnad", "Now guarded")
        yield Action(label, f"{path}/guard/", {"guard": r.guard}, form=True)
    yield Action(Text("Upphör", "Lift"), f"{path}/lift/", form=True)
    if r.kind == RestrictionKind.SPEED and view.dispatching and not r.described_at:
        yield Action(Text("I linjebeskrivningen", "In the line description"), f"{path}/described/", form=True)


@slots.items.add
def single_lines(view: View) -> Iterator[Item]:
    for working in view.live.single_lines:
        if view.near(working.route):
            ending = Text("upphör när stationerna har kvitterat", "ends once the stations have signed")
            end = Action(Text("Avsluta", "End it"), f"single-lines/{working.pk}/end/", form=True)
            begins = (
                Text("börjar ", "begins ") + view.times(working.start, working.start).partition("–")[0]
                if working.start and working.waiting
                else NOTHING
            )
            due = working.waiting and working.start and working.start <= view.live.now and not working.ended_at
            delayed = [found.detail for found in what_delays(view.situation, tuple(working.route))] if due else []
            yield Item(
                f"single-line-{working.pk}",
                "ask" if delayed else "info" if working.waiting else "active",
                working.title(view.network),
                Text.join(
                    " · ", [Text.verbatim(working.cause), begins, *delayed, ending if working.ended_at else NOTHING]
                ),
                [end] if view.dispatching and not working.ended_at else [],
                at=working.placed_at,
            )


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action]]:
    if view.dispatching:
        yield LINE, Action(RESTRICT, "restrictions/", form=True)
    elif view.post == "field" and "supervisor" in view.person.roles:
        yield LINE, Action(Text("⟨Arbete av klass B⟩", "Class B work"), "restrictions/", {"class_b": True}, form=True)
    if view.post == "keeper":
        for own in keepers.posts(view.network).get(view.person.user.username, ()):
            body = {"from": own.route[0], "to": own.route[-1], "crossing": own.name}
            yield LINE, Action(CROSSING + f": {own.name}", "crossing-faults/", fitted(body, given=body), form=True)
    elif view.person.works and view.post != "terminal" and any(section.crossings for section in view.network.sections):
        yield LINE, Action(CROSSING, "crossing-faults/", form=True)


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Action | Link]:
    ends, sections = {"from": route[0], "to": route[-1]}, [view.network.section(*pair) for pair in pairwise(route)]
    if not view.person.works:
        return
    yield Action(
        Text("Anmäl hinder", "Report an obstruction"), "obstructions/", ends, form=True, danger=True, rare=not view.desk
    )
    if _answers_for(view, route):
        yield Action(RESTRICT, "restrictions/", ends, form=True)
    elif "supervisor" in view.person.roles:
        yield Action(Text("⟨Arbete av klass B⟩", "Class B work"), "restrictions/", {**ends, "class_b": True}, form=True)
    guarded = [c["name"] for section in sections for c in section.crossings if c.get("kind") in ("keeper", "automatic")]
    if guarded:
        yield Action(
            CROSSING, "crossing-faults/", {**ends, "crossing": guarded[0] if len(guarded) == 1 else ""}, form=True
        )
    if view.person.dispatcher and all(section.tracks == 2 for section in sections):
        yield Action(
            Text("Enkelspårsdrift (S7)", "Single-line working (S7)"),
            "single-lines/",
            {**ends, "meets_bind": True},
            form=True,
        )


@slots.station_actions.add
def in_this_station(view: View, code: str) -> Iterator[Action]:
    if _answers_for(view, (code,)):
        body = fitted({"station": code}, given=["station"], without=["from", "to", "one_track"])
        yield Action(RESTRICT, "restrictions/", body, form=True, rare=True)
        yield Action(CROSSING, "crossing-faults/", body, form=True, rare=True)


@slots.train_actions.add
def set_back(view: View, run: Run) -> Iterator[Action]:
    out = view.situation.out(run.key)
    if out and (view.person.dispatcher or view.person.reports_for(view.situation, out.route[0], out.route[-1])):
        name, findings = view.network.name(out.route[0]), view.checked(setting_back.check(view.situation, out))
        label = Text(f"Backa till {name}", f"Set back to {name}")
        yield Action(label, f"clearances/{out.id}/set-back/", form=True, rare=True, **findings)


@slots.train_actions.add
def mishap(view: View, run: Run) -> Iterator[Action]:
    if view.person.works and view.situation.has_left(run.key, 0):
        body = {"train": run.number, "date": str(run.key.date)}
        body = fitted(body, given=["train"], without=["date"])
        yield Action(Text("Tågmissöde", "Mishap"), "mishaps/", body, form=True, danger=True)


@slots.graph_boxes.add
def boxes(live: Live, date: dt.date) -> Iterator[dict[str, Any]]:
    axis, railway = Axis(date, live.railway.zone), live.railway

    def box(
        key: str, kind: str, route: list[str], start: dt.datetime, end: dt.datetime | None, label: object
    ) -> dict[str, Any]:
        look = "ended" if end else "granted" if start > live.now else "active"
        return {
            "id": key,
            "kind": kind,
            "state": look,
            "stations": route,
            "start": axis(start),
            "end": axis(end),
            "label": str(label),
        }

    def that_day(ended: str) -> Q:
        return Q(placed_at__lt=axis.end) & (Q(**{ended: None}) | Q(**{f"{ended}__gt": axis.start}))

    for block in railway.blocks.filter(that_day("lifted_at"), kind=BlockKind.OBSTRUCTION):
        yield box(f"obstruction-{block.pk}", "obstruction", block.route, block.placed_at, block.lifted_at, block.label)
    for r in railway.restrictions.filter(that_day("lifted_at")):
        start, label = r.start or r.placed_at, r.crossing or Text(f"Sth {r.speed}", f"{r.speed} km/h")
        if start < (r.lifted_at or axis.end):
            drawn = box(f"restriction-{r.pk}", "restriction", r.route, start, r.lifted_at, label)
            yield drawn | {"end": axis(r.end)} if r.end and r.end > live.now and not r.lifted_at else drawn
    for working in railway.single_lines.filter(that_day("ended_at")):
        yield box(
            f"single-line-{working.pk}",
            "restriction",
            working.route,
            working.start or working.placed_at,
            working.ended_at,
            "S7",
        )
