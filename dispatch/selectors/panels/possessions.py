import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from django.db.models import Q

from accounts.models import User
from bilingual import NOTHING, Text
from dispatch.models.possessions import Possession
from dispatch.planning.network import Route
from dispatch.rules import phrases, possession_steps
from dispatch.rules import possessions as rules
from dispatch.rules.citations import Refusal
from dispatch.rules.facts import needs_current
from dispatch.rules.possession_steps import check_start
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.selectors import gaps
from dispatch.selectors.forecast import forecast_of
from dispatch.selectors.handover import POSSESSION_STATES
from dispatch.selectors.live import Live, booking
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.graph import Axis
from dispatch.selectors.screens.view import LINE, SOON, Action, Item, Link, Tone, View, fitted, protection_link, ring

BOX_STATES = {
    PossessionState.REQUESTED: "requested",
    PossessionState.GRANTED: "granted",
    PossessionState.STARTED: "active",
    PossessionState.CLEAR: "active",
    PossessionState.ENDED: "ended",
}
TAKE_CURRENT_ON = Text("Ta emot: ledningen tillkopplad", "Take the report: current on")
# The grant's fields, and the finding that each one answers.
ASKED_FOR = {"waiver": "margin_too_short", "head_supervisor": "head_supervisor_needed", "consulted": "consult"}
PROPOSED = dt.timedelta(minutes=30)
MOST_GROUNDS = 6


@slots.items.add
def possessions(view: View) -> Iterator[Item]:
    me = view.person.user.pk
    for p in view.live.possessions:
        own = me in (p.head_supervisor_id, p.requester_id, *(user.pk for user in p.signers))
        if view.near(p.route) or (own and view.post != "terminal"):
            yield _card(view, p)


@slots.items.add
def turned_down(view: View) -> Iterator[Item]:
    """A supervisor whose possession is refused or withdrawn sees so, and why, for as long as it would have lasted."""
    if view.post != "field":
        return
    mine = Q(supervisor=view.person.user) | Q(requester=view.person.user)
    for p in view.live.railway.possessions.filter(
        mine, state__in=[PossessionState.REFUSED, PossessionState.WITHDRAWN], end__gt=view.live.now
    ):
        words = [Text.verbatim(view.times(p.start, p.end)), phrases.because(POSSESSION_STATES[p.state], p.reason)]
        yield Item(f"possession-{p.pk}", "info", _title(view, p), Text.join(" · ", words), at=p.start)


@slots.items.add
def standing(view: View) -> Iterator[Item]:
    """Those of the plan that still lack a supervisor. The day's movements behind trains share a card."""
    if not view.may_request or view.post not in ("desk", "field"):
        return
    waiting = [each for each in view.live.standing(view.live.today) if each.booking.end > view.live.now]
    following = sorted((each for each in waiting if each.behind), key=lambda each: each.booking.start)
    if len(following) > 1:
        n, waiting = len(following), [each for each in waiting if each not in following[1:]]
        yield Item(
            "standing-together",
            "ask" if view.dispatching else "info",
            Text(f"{n} färder efter tåg i dag", f"{n} movements behind trains today"),
            Text("Efter tåg ", "Behind train ") + ", ".join(each.behind for each in following),
            [_take_up(Text("Ta upp alla", "Take them all up"), key=following[0].key, together=True)],
            at=following[0].booking.start - SOON,
        )
    for key, planned, purpose, behind in waiting:
        words = [
            Text.verbatim(view.times(planned.start, planned.end)),
            Text(f"efter tåg {behind}", f"behind train {behind}")
            if behind
            else Text("enligt tidtabellen", "in the timetable"),
        ]
        yield Item(
            f"standing-{key}",
            "info",
            rules.KINDS[planned.kind] + f" {view.network.span(planned.route)}",
            Text.join(" · ", [*words, Text.verbatim(purpose)]),
            [_take_up(Text("Utse ⟨tillsyningsman⟩", "Name the supervisor"), key=key)],
            at=planned.start,
        )


def _take_up(label: Text, **body: object) -> Action:
    return Action(label, "standing-possessions/", body, form=True)


def _title(view: View, p: Possession) -> Text:
    return rules.name_of(view.network, p.kind, p.route, p.track)


def _card(view: View, p: Possession) -> Item:
    actions = [*_next_steps(view, p), *_changes(view, p)]
    asked = p.state == PossessionState.REQUESTED or p.asked_end is not None
    asks = (asked and view.dispatching) or (p.state == PossessionState.CLEAR and _guards(view, p))
    tone: Tone = "ask" if asks else "info" if p.state == PossessionState.REQUESTED else "active"
    words = [
        Text.verbatim(view.times(p.start, p.end)),
        POSSESSION_STATES[p.state],
        NOTHING if p.supervisor == view.person.user else Text.verbatim(p.supervisor.name),
        Text.verbatim(p.purpose),
        *_notes(view, p),
    ]
    return Item(
        f"possession-{p.pk}",
        tone,
        _title(view, p),
        Text.join(" · ", words),
        actions,
        countdown=p.end if p.state == PossessionState.STARTED else None,
        sounds=asks,
        at=p.start,
    )


def _notes(view: View, p: Possession) -> Iterator[Text]:
    if p.state in (PossessionState.REQUESTED, PossessionState.GRANTED) and p.end <= view.live.now:
        yield Text("tiden har gått ut", "its time has run out")
    elif p.state == PossessionState.REQUESTED and view.desk:
        yield from _late_trains(view, p)
    elif p.state == PossessionState.GRANTED and view.post == "field":
        yield Text("invänta besked från stationen innan du börjar", "wait for the station's word before you start")
    elif p.state == PossessionState.STARTED and p.started_at and view.post == "field":
        yield phrases.possession(p.kind, "start") + f" {view.situation.clock(p.started_at)}"
    if head := p.head_supervisor:
        yield Text(
            f"huvudtillsyningsman {head.name} anmäler ⟨avslutad⟩", f"head supervisor {head.name} reports it clear"
        )
    if p.behind_train:
        yield Text(f"efter tåg {p.behind_train}", f"behind train {p.behind_train}")
    if p.until_train:
        yield Text(f"före tåg {p.until_train}", f"before train {p.until_train}")
    if p.consulted and p.state == PossessionState.REQUESTED:
        yield Text(f"inget hinder enligt {p.consulted}", f"{p.consulted} has no objection")
    if p.assists_id:
        yield Text("hjälp vid hinder", "assisting at an obstruction")
    if p.current_off:
        yield Text("ledningen frånkopplad", "current off")
    if entry := view.network.name(p.admitted_to):
        yield Text(f"får gå in i {entry}", f"may enter {entry}")
    if p.asked_end:
        time = view.situation.clock(p.asked_end)
        yield Text(f"ny sluttid {time} begärd", f"new end {time} asked for")
    yield Text.verbatim(p.reason)


def _late_trains(view: View, p: Possession) -> Iterator[Text]:
    """The rules go by timetables and reported delays. The forecast also knows who is held up by another train."""
    outlook, tracks = forecast_of(view.live), p.tracks(view.network)
    for passage in rules.trains_over(view.situation, tracks, p.start - rules.LATEST, p.end):
        key = passage.run.key
        (_, enters), (leaves, _) = outlook.times(key, passage.start), outlook.times(key, passage.end)
        hindered = p.kind != PossessionKind.CURRENT or needs_current(passage.run)
        if hindered and leaves and passage.leaves <= p.start < leaves and (enters is None or enters < p.end):
            time = view.situation.clock(leaves)
            yield Text(
                f"△ tåg {key.number} är sent och väntas lämna sträckan först {time}",
                f"△ train {key.number} is late and not expected off the line until {time}",
            )


def _report(view: View, p: Possession, step: str, own: Text, taken: Text, by: User, **more: Any) -> Iterator[Action]:
    """One tap for the person whose word it is; a station that takes it down says who gave it."""
    path = f"possessions/{p.pk}/{step}/"
    if view.person.user == by:
        yield Action(own, path, primary=True, **more)
    elif _guards(view, p) or (step == "current-on" and view.person.user == p.reporter):
        # The desk has no time for a form, and is rung by the person that the card names.
        yield Action(taken, path, {"reported_by": by.name}, form=not view.desk, primary=view.desk, **more)


def _guards(view: View, p: Possession) -> bool:
    return view.post != "field" and view.person.guards(view.situation, tuple(p.route))


def _grants(view: View, p: Possession) -> bool:
    return view.post != "field" and view.person.may_grant(view.situation, p)


def _next_steps(view: View, p: Possession) -> Iterator[Action | Link]:
    situation, path = view.situation, f"possessions/{p.pk}"
    if p.state == PossessionState.REQUESTED and _grants(view, p):
        yield from _answers(view, p)
    if p.state in (PossessionState.GRANTED, PossessionState.STARTED):
        yield from _passing(view, p)
    if p.state == PossessionState.GRANTED:
        yield from _before_start(view, p)
    if p.current_off and p.safety_man:
        yield from _report(
            view, p, "current-on", phrases.possession(PossessionKind.CURRENT, "clear"), TAKE_CURRENT_ON, p.safety_man
        )
    if p.state == PossessionState.STARTED:
        keys = view.live.keys_out.get(p.pk, [])
        findings = view.checked(possession_steps.check_clear(situation, current_off=p.current_off, keys=keys))
        taken = (
            TAKE_CURRENT_ON
            if p.kind == PossessionKind.CURRENT
            else Text("Ta emot ⟨anmälan om avslutad⟩", "Take the clear report")
        )
        yield from _report(view, p, "clear", phrases.possession(p.kind, "clear"), taken, p.reporter, **findings)
        if view.person.user == p.reporter and p.kind != PossessionKind.CURRENT and not findings["refusals"]:
            label = Text("⟨Avslutad⟩, med nedsättning eller vagnar kvar", "Clear, with a restriction or wagons left")
            yield Action(label, f"{path}/clear/", fitted({}, without=["reported_by"]), form=True)
    if p.state == PossessionState.STARTED and (p.kind in rules.MOVING or p.vehicle_supervisor) and not p.in_station:
        for code in view.network.ends(p.route):
            if code in view.stations and code != p.admitted_to:
                name = view.network.name(code)
                findings = view.checked(possession_steps.check_admission(situation, booking(view.network, p), code))
                label = Text(f"Får gå in i {name}", f"May enter {name}")
                yield Action(label, f"{path}/admit/", {"station": code}, **findings)
    if p.state == PossessionState.CLEAR and _guards(view, p):
        yield Action(Text("Återkalla hinderanmälan", "Lift the block"), f"{path}/end/", primary=True)
    if p.state == PossessionState.CLEAR and p.clear_at:
        yield from _take_back(view, p, p.clear_at)


def _take_back(view: View, p: Possession, at: dt.datetime) -> Iterator[Action]:
    """For whoever made the clear report and finds that something is still out."""
    reports = view.live.railway.entries.filter(at=at, kind="possession_clear", data__possession=p.pk)
    for entry in reports.order_by("-seq")[:1]:
        if view.dispatching or entry.actor == view.person.user.username:
            label = Text("⟨Bandispositionen är inte avslutad⟩", "The line is not clear")
            yield Action(label, f"journal/{entry.seq}/correct/", form=True, danger=True)


def _answers(view: View, p: Possession) -> Iterator[Action]:
    """Grant or refuse. The form asks for a waiver or a head supervisor only where one is needed."""
    situation, path, booked = view.situation, f"possessions/{p.pk}", booking(view.network, p)
    waivable = view.person.dispatcher and rules.may_waive(situation, p.kind)
    found = list(rules.check_possession(situation, booked, waived=waivable, has_head=False))
    codes = {finding.code for finding in found}
    others, answered = view.person.must_consult(situation, p), p.consulted_by_id not in (None, view.person.user.pk)
    if others and not answered:
        found.append(rules.consult_first(situation, others))
        codes.add("consult")
    asked = fitted({}, without=[name for name, code in ASKED_FOR.items() if code not in codes])
    findings = view.checked(finding for finding in found if finding.code != "head_supervisor_needed")
    grounds, cautions = _abridged(findings["refusals"]), findings["cautions"]
    label = Text("Bevilja", "Grant")
    yield Action(label, f"{path}/grant/", asked, form=True, primary=True, refusals=grounds, cautions=cautions)
    yield from _shortened(view, p) if grounds and view.desk else ()
    reason = {"reason": grounds[0].detail.spoken(view.live.railway.language)} if grounds else {}
    yield Action(Text("Avslå", "Refuse"), f"{path}/refuse/", reason, form=True)
    if others and p.consulted_by_id is None:
        yield Action(Text("Samråd: inget hinder", "Consulted: no objection"), f"{path}/consult/")


def _abridged(grounds: list[Refusal]) -> list[Refusal]:
    """A request for a month would fill the list with every train."""
    more = len(grounds) - MOST_GROUNDS
    if more <= 1:
        return grounds
    rest = Text(f"Och {more} till. Ändra visar alla.", f"And {more} more. Change shows them all.")
    return [*grounds[:MOST_GROUNDS], Refusal(grounds[-1].code, rest, grounds[-1].rule)]


def _shortened(view: View, p: Possession) -> Iterator[Action]:
    """To the longest part of its time that is free."""
    free = [] if p.in_station or p.behind else gaps.within(view.live, booking(view.network, p))
    gap = max(free, key=lambda gap: gap.end - gap.start, default=None)
    if gap and gap != (p.start, p.end):
        times = view.times(*gap)
        yield replace(_amend(p, *gap), label=Text(f"Korta till {times}", f"Shorten to {times}"), primary=True)


def _amend(p: Possession, start: dt.datetime, end: dt.datetime) -> Action:
    values = {"start": start.isoformat(), "end": end.isoformat(), "purpose": p.purpose}
    if len(p.route) == 1:
        body = fitted(values, without=["from", "to", "km_from", "km_to"])
    else:
        body = {**values, "from": p.route[0], "to": p.route[-1], "km_from": p.km_from, "km_to": p.km_to}
    return Action(Text("Ändra", "Change"), f"possessions/{p.pk}/amend/", body, form=True)


def _passing(view: View, p: Possession) -> Iterator[Action | Link]:
    out = view.situation.out(p.behind) if p.behind else None
    if out and out.start <= p.behind_at < out.end and not (p.passed_at or p.uncoupled):
        n = p.behind_train
        own = Text(f"Hela tåg {n} har passerat", f"The whole of train {n} has passed")
        yield from _report(view, p, "passed", own, own, p.supervisor)


def _before_start(view: View, p: Possession) -> Iterator[Action | Link]:
    situation = view.situation
    if not _guards(view, p):
        return
    found = list(check_start(situation, booking(view.network, p)))
    # The form asks for the head supervisor that is missing.
    rest = [finding for finding in found if finding.code != "head_supervisor_needed"]
    due = p.start - view.live.now < SOON
    start = Action(phrases.possession(p.kind, "start"), f"possessions/{p.pk}/start/", primary=due, **view.checked(rest))
    missing = [finding for finding in found if finding not in rest]
    yield replace(start, form=True, cautions=[*missing, *start.cautions]) if missing else start
    for holder in situation.holders(p.tracks(view.network)):
        for duty in view.live.crews.get(holder.run, ()):
            yield from ring(f"{duty.name} ({holder.run.number})", duty.telephone)


def _changes(view: View, p: Possession) -> Iterator[Action | Link]:
    path, me, grants = f"possessions/{p.pk}", view.person.user, _grants(view, p)
    end = {"end": (p.asked_end or p.end).isoformat()}
    if p.state in (PossessionState.GRANTED, PossessionState.STARTED):
        if grants and p.asked_end:
            yield Action(
                Text("Bevilja ny sluttid", "Grant the new end"), f"{path}/extend/", end, form=True, primary=True
            )
            yield Action(Text("Avslå", "Refuse"), f"{path}/refuse/", form=True)
        elif grants:
            yield Action(Text("Ändra sluttid", "Change the end"), f"{path}/extend/", end, form=True, rare=not view.desk)
        elif me in (p.supervisor, p.reporter):
            yield Action(Text("Begär ny sluttid", "Ask for a new end"), f"{path}/ask-extension/", end, form=True)
    if p.state == PossessionState.REQUESTED and (
        grants or (view.person.works and me.pk in (p.supervisor_id, p.requester_id))
    ):
        yield _amend(p, p.start, p.end)
    own = view.post == "field" and me.pk in (p.supervisor_id, p.requester_id)
    if (p.state == PossessionState.GRANTED and grants) or (
        p.state in (PossessionState.REQUESTED, PossessionState.GRANTED) and own
    ):
        yield Action(
            Text("Återkalla", "Withdraw"), f"{path}/withdraw/", form=True, rare=p.state == PossessionState.GRANTED
        )
    if (
        p.state in (PossessionState.GRANTED, PossessionState.STARTED)
        and len(p.route) > 1
        and p.kind != PossessionKind.CURRENT
    ):
        yield protection_link(p.route)
    if p.state == PossessionState.STARTED and view.post == "field" and me != p.reporter:
        yield from ring(p.reporter.name, p.reporter.telephone)
    if p.order:
        yield Link(p.order.name, "order", {"id": p.order.pk}, panel=True, rare=True)


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action]]:
    # The terminal and the supervisor's phone lead there by way of the line and its free gaps.
    if view.may_request and view.post not in ("terminal", "field"):
        yield LINE, Action(Text("Begär ⟨bandisposition⟩", "Request a possession"), "possessions/", form=True)


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Action | Link]:
    if not view.may_request:
        return
    ends = {"from": route[0], "to": route[-1]}
    label = Text("⟨Bandisposition⟩, annan tid", "Possession, another time")
    yield Action(label, "possessions/", ends | _soon(view), form=True, rare=view.post == "terminal")
    if any(view.network.section(*pair).electrified for pair in pairwise(route)):
        yield Link(
            Text("Frånkoppling (S2)", "Current off (S2)"), "section", {**ends, "kind": "current"}, panel=True, rare=True
        )


@slots.station_actions.add
def at_this_station(view: View, code: str) -> Iterator[Action]:
    network = view.network
    if view.may_request:
        without = [
            "to",
            "one_track",
            "behind",
            "uncoupled",
            "safety_man",
            "control_centre",
            "large_gang",
            "km_from",
            "km_to",
        ]
        planned = fitted(
            {"kind": PossessionKind.WORK, "from": code, "to": code, **_soon(view)}, given=["from"], without=without
        )
        yield Action(
            Text("Planerat arbete på stationen", "Planned work in the station"),
            "possessions/",
            planned,
            form=True,
            rare=True,
        )
    wired = any(network.section(code, there).electrified for there in network.neighbours(code))
    if wired and (view.dispatching or code in view.person.stations):
        body = fitted(
            {"kind": PossessionKind.CURRENT, "from": code, "to": code, **_soon(view)},
            given=["from"],
            without=["to", "one_track"],
        )
        label = Text("Frånkoppling på stationen (S2)", "Current off at the station (S2)")
        yield Action(label, "possessions/", body, form=True, rare=True)


def _soon(view: View) -> dict[str, str]:
    return {"start": view.live.now.isoformat(), "end": (view.live.now + PROPOSED).isoformat()}


@slots.graph_boxes.add
def boxes(live: Live, date: dt.date) -> Iterator[dict[str, Any]]:
    axis, late = Axis(date, live.railway.zone), {alarm.possession_id for alarm in live.alarms}
    shown = Q(end__gt=axis.start, state__in=BOX_STATES) | Q(state__in=[PossessionState.STARTED, PossessionState.CLEAR])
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
