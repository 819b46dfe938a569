"""What the red button opens: the stretches nearest the post, each with causes that block it at one tap."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.network import Network, Route
from dispatch.rules.dangers import CAUSES, MISHAPS
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import ClearanceState, PossessionState
from dispatch.selectors.screens.view import Action, Link, View, ring


class Train(NamedTuple):
    words: Text
    telephones: list[Link]
    mishaps: list[Action]


class Stretch(NamedTuple):
    span: str
    near: bool
    standing: list[Text]
    trains: list[Train]
    causes: list[Action]


def staffed_stretches(network: Network) -> list[Route]:
    """Each way from a staffed station to the next, once."""
    order = {code: index for index, code in enumerate(network.stations)}
    ways = [way for code in network.stations if network.staffed(code) for way in network.stretches(code)]
    found = [way for way in ways if order[way[0]] < order[way[-1]] or not network.staffed(way[-1])]
    return found or [(section.a, section.b) for section in network.sections]


def stretches(view: View) -> list[Stretch]:
    """The nearest first. A station master reports only for the station's own stretches."""
    found = [_stretch(view, route) for route in staffed_stretches(view.network)]
    anywhere = view.person.roles & {"dispatcher", "supervisor", "crew", "keeper"}
    return sorted((stretch for stretch in found if stretch.near or anywhere), key=lambda stretch: not stretch.near)


def _is_near(view: View, route: Route) -> bool:
    person, tracks = view.person, view.network.all_tracks(route)
    if view.desk and person.dispatcher:
        return False
    crossings = (c for pair in pairwise(route) for c in view.network.section(*pair).crossings)
    working = [
        p.route for p in view.live.possessions if p.state == PossessionState.STARTED and person.user in p.signers
    ]
    working += [party.route for party in view.live.parties if party.leader_id == person.user.pk]
    return (
        not person.stations.isdisjoint(route)
        or any(crossing.get("keeper") == person.user.username for crossing in crossings)
        or any(holder.run in person.runs for holder in view.situation.holders(tracks))
        or any(view.network.all_tracks(way) & tracks for way in working)
    )


def _stretch(view: View, route: Route) -> Stretch:
    tracks, span, near = view.network.all_tracks(route), view.network.span(route), _is_near(view, route)
    whole = [
        b for b in view.situation.blocks if b.kind == BlockKind.OBSTRUCTION and b.run is None and b.tracks >= tracks
    ]
    standing = [b.label for b in view.situation.blocks if b.kind == BlockKind.OBSTRUCTION and b.tracks & tracks]
    ends, language = {"from": route[0], "to": route[-1]}, view.live.railway.language
    causes = [
        Action(cause, "obstructions/", {**ends, "cause": cause.spoken(language)}, danger=True)
        for cause in (() if whole else CAUSES if near else CAUSES[:1])
    ]
    return Stretch(span, near, standing, list(_trains(view, route)), causes)


def _trains(view: View, route: Route) -> Iterator[Train]:
    for holder in view.situation.holders(view.network.all_tracks(route)):
        n, to = holder.run.number, view.network.name(holder.route[-1])
        crew = [duty for duty in view.live.crews.get(holder.run, ()) if duty.user != view.person.user]
        telephones = [link for duty in crew for link in ring(duty.name, duty.telephone)]
        if holder.state != ClearanceState.OUT:
            yield Train(Text(f"Tåg {n} har klart till {to}", f"Train {n} holds a grant to {to}"), telephones, [])
            continue
        own = holder.run in view.person.runs and all(block.run != holder.run for block in view.situation.blocks)
        body = {"train": n, "date": str(holder.run.date)}
        mishaps = [
            Action(Text("Tåget ", "The train ") + words, "mishaps/", {**body, "kind": kind}, danger=True)
            for kind, words in (MISHAPS.items() if own else ())
        ]
        yield Train(Text(f"Tåg {n} är ute mot {to}", f"Train {n} is out towards {to}"), telephones, mishaps)
