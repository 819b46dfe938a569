"""Gangs, small vehicles and keepers."""

from collections.abc import Iterator

from bilingual import NOTHING, Text
from dispatch.models.parties import Party
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.rules import keepers, news
from dispatch.rules import parties as rules
from dispatch.rules.citations import Citation
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import PARTY_KINDS
from dispatch.rules.vocabulary.kinds import PartyKind
from dispatch.rules.vocabulary.states import PartyState
from dispatch.selectors import ground, live
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import LINE, Action, Item, Link, View, fitted, ring

ANNOUNCE = Text("Arbetslag eller småfordon", "Gang or small vehicle")


@slots.items.add
def parties(view: View) -> Iterator[Item]:
    for row in view.live.parties:
        if view.near(row.route) or row.leader_id == view.person.user.pk:
            yield _card(view, row)


@slots.items.add
def keepers_not_reached(view: View) -> Iterator[Item]:
    """For the stations that answer for telling a keeper (Säo 1968 § 34:3)."""
    posts = keepers.posts(view.network) if view.stations else {}
    for receipt in view.live.unsigned if posts else ():
        name = receipt.person.username if receipt.person else ""
        row = view.live.keepers.get(name)
        places = ", ".join(crossing.name for crossing in posts.get(name, ()) if view.near(crossing.route))
        if receipt.person and row and row.order_id == receipt.order_id and places and row.sent != row.signed:
            actions: list[Action | Link] = [*ring(receipt.addressee, receipt.person.telephone)]
            if view.person.takes_by_telephone(receipt):
                label = Text("Underrätta per telefon", "Tell by telephone")
                actions.append(Action(label, f"receipts/{receipt.pk}/telephone/", form=True))
            yield Item(
                f"keeper-{receipt.pk}",
                "active",
                Text(f"Vakten vid {places} är inte nådd", f"The keeper at {places} has not been reached"),
                row.order.name,
                actions,
                at=row.order.issued_at,
            )


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action]]:
    if view.dispatching or (view.post in ("field", "keeper") and _goes_out(view)):
        yield LINE, _announce(view, {})


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Action]:
    may = _goes_out(view) or view.person.dispatcher or view.person.guards(view.situation, route)
    if may and not view.network.staffed_between(route):
        yield _announce(view, {"from": route[0], "to": route[-1]})


@slots.train_notes.add
def meets(view: View, code: str, runs: list[Run]) -> Iterator[tuple[Run, Text]]:
    for party in view.situation.parties:
        for run in runs:
            if party.meets == run.key and party.route[-1] == code:
                yield run, Text("möter B-fordon", "meets a B-vehicle")


def _announce(view: View, ends: dict[str, str]) -> Action:
    """Only a station or the dispatcher announces someone else, by name."""
    for_others = view.person.dispatcher or bool(view.person.stations)
    body = fitted({**ends, "minutes": _hour(view)}, without=[] if for_others else ["name"])
    return Action(ANNOUNCE, "parties/", body, form=True)


def _card(view: View, row: Party) -> Item:
    party, untold = live.party(row), ground.briefing(view.live, row).untold
    actions = list(_actions(view, row, untold))
    waits = row.state == PartyState.ANNOUNCED or (bool(untold) and row.kind == PartyKind.B_VEHICLE)
    tells = any(isinstance(a, Action) and a.path.endswith("/tell/") and not a.refusals for a in actions)
    words = [
        Text.verbatim(view.times(row.start, row.end)),
        Text.verbatim(row.name),
        rules.STATES[row.state],
        Text(f"möter tåg {row.meet_train}", f"meets train {row.meet_train}") if row.meet_train else NOTHING,
        Text("nytt att meddela:", "news to pass on:") if untold and row.state == PartyState.OUT else NOTHING,
    ]
    if _dispatcher_tells(view, row):
        rule = Citation("saf-1915", "30")
        words.append(Text(f"tågledaren underrättar ({rule})", f"told by the dispatcher ({rule})"))
    # Whoever is out there keeps all that they were told before their eyes.
    own = row.leader_id == view.person.user.pk
    shown = untold or ([fact.text for fact in party.told.values()] if own else [])
    asks = waits and tells and (not view.desk or _dispatcher_tells(view, row))
    return Item(
        f"party-{row.pk}",
        "ask" if asks else "active",
        PARTY_KINDS[row.kind] + f" {view.network.span(row.route)}",
        Text.join(" · ", words),
        actions,
        quote=str(news.lines(shown)) if shown or row.state == PartyState.ANNOUNCED else "",
        countdown=row.end if row.state == PartyState.OUT else None,
        sounds=asks,
        at=row.start,
    )


def _actions(view: View, row: Party, untold: list[Text]) -> Iterator[Action | Link]:
    person, path, own = view.person, f"parties/{row.pk}", row.leader_id == view.person.user.pk
    answers = view.dispatching or (view.post == "terminal" and person.guards(view.situation, tuple(row.route)))
    if not (own or answers):
        return
    tells = (untold or row.state == PartyState.ANNOUNCED) and (person.dispatcher or not _dispatcher_tells(view, row))
    if tells:
        label = Text("Uppfattat", "Understood") if own else Text("Underrättad", "Told")
        findings = view.checked(rules.check_setting_out(view.situation, live.party(row)))
        yield Action(label, f"{path}/tell/", {"seen": rules.digest(untold)}, primary=True, **findings)
    ending = (
        Text("Arbetet är slut", "The work is over")
        if row.kind == PartyKind.GANG
        else Text("Inne eller undan", "In or off the track")
    )
    yield Action(ending if row.state == PartyState.OUT else Text("Blir inte av", "Called off"), f"{path}/end/")
    yield Action(Text("Ny tid", "New time"), f"{path}/renew/", {"minutes": _hour(view)}, form=True, rare=not own)
    if row.kind == PartyKind.B_VEHICLE and row.route[-1] in view.stations and not row.meet_train:
        yield Action(Text("Möte med tåg", "Meet a train"), f"{path}/meet/", form=True)
    if row.kind == PartyKind.B_VEHICLE and row.state == PartyState.OUT and answers:
        yield Action(Text("Förvarna", "Warn"), f"{path}/warn/", form=True, rare=True)
    if not own:
        yield from ring(row.name, row.telephone)


def _dispatcher_tells(view: View, row: Party) -> bool:
    return (
        row.state == PartyState.ANNOUNCED
        and row.kind != PartyKind.GANG
        and ground_rules(view.situation.book).trips_go_to_dispatcher
    )


def _goes_out(view: View) -> bool:
    return not view.person.roles.isdisjoint(("supervisor", "keeper"))


def _hour(view: View) -> int:
    return view.situation.book.figures["trip_limit"].minutes
