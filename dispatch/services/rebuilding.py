"""The guard around every change to stations and sections.

A run counts its stops along the network, and a hold or block names a section's track. So nothing may change under a
train, an order or a possession, and the days that have been keep the line that they had.
"""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from django.db.models import Min, Q

from bilingual import Text
from dispatch.models.timetables import Timetable
from dispatch.planning.network import Network, Route
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.citations import Refusal, own
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors.documents import network_document
from dispatch.services.command import Command

MOST_NAMED = 8


@dataclass(frozen=True)
class Change:
    before: Network
    after: Network

    def routes(self, train: Mapping[str, Any]) -> tuple[Route | None, Route | None]:
        codes = [call["station"] for call in train["calls"]]
        return _route(self.before, codes), _route(self.after, codes)

    def reroutes(self, train: Mapping[str, Any]) -> bool:
        old, new = self.routes(train)
        return old != new

    def diverts(self, train: Mapping[str, Any]) -> bool:
        """More than a station put in or taken out along the same way."""
        old, new = self.routes(train)
        common = self.before.stations.keys() & self.after.stations.keys()
        return [code for code in old or () if code in common] != [code for code in new or () if code in common]

    def touches(self, route: Sequence[str]) -> bool:
        return _layout(self.before, tuple(route)) != _layout(self.after, tuple(route))

    @property
    def shows_in_timetables(self) -> bool:
        def measured(network: Network) -> object:
            return {(s.a, s.b): (s.tracks, s.speed, network.length(s.a, s.b)) for s in network.sections}, {
                code: station.tracks for code, station in network.stations.items()
            }

        return measured(self.before) != measured(self.after)


@contextmanager
def rebuilding(cmd: Command) -> Iterator[None]:
    """Around a change to the network. Refuses it, with every ground, if anything that stands depends on it."""
    live, document = cmd.live, network_document(cmd.railway.pk)
    before, current = live.network, live.situation.current_runs()
    ordered = ordered_runs(cmd, current)
    with cmd.revising(network=True):
        yield
    change = Change(before, cmd.network)
    cmd.refuse_if([*_things_in_the_way(cmd, change), *_runs_in_the_way(cmd, change, ordered), *_plans(cmd, change)])
    if change.shows_in_timetables:
        with cmd.revising(network=True):
            _keep_the_past(cmd, change, document)


def listed(names: Iterable[str]) -> str:
    found = list(dict.fromkeys(names))
    return ", ".join(found[:MOST_NAMED]) + (" …" if len(found) > MOST_NAMED else "")


def in_use(cmd: Command) -> Iterator[tuple[Text, Sequence[str]]]:
    """Whatever holds, blocks, books, restricts or is out on a piece of line, with its route."""
    live = cmd.live
    for clearance in live.clearances:
        yield Text(f"tåganmälan för tåg {clearance.train}", f"the report for train {clearance.train}"), clearance.route
    for block in live.blocks:
        yield block.label, block.route
    for possession in live.possessions:
        if possession.block_id is None:
            yield Text("en ⟨bandisposition⟩", "a possession"), possession.route
    for restriction in live.restrictions:
        yield Text("en nedsättning", "a restriction"), restriction.route
    for single_line in live.single_lines:
        yield Text("enkelspårsdrift", "single-line working"), single_line.route
    for party in live.parties:
        yield Text(f"anmälan från {party.name}", f"the announcement from {party.name}"), party.route
    for banker in live.bankers:
        yield Text(f"pålok på tåg {banker.train}", f"the banker of train {banker.train}"), banker.route
    for shunting in live.shuntings:
        yield Text("en växling", "a shunting movement"), shunting.route


def _route(network: Network, codes: Sequence[str]) -> Route | None:
    """Every station that a train with these calls passes, or None if it cannot run."""
    if any(code not in network.stations for code in codes):
        return None
    route = [codes[0]]
    for a, b in pairwise(codes):
        if (way := network.route(a, b)) is None:
            return None
        route += way[1:]
    return tuple(route)


def _layout(network: Network, route: Route) -> object:
    """All that decides which tracks a route takes, and who else can get onto them."""
    if any(code not in network.stations for code in route):
        return None
    whole = network.joined(route)
    return (
        [(code, network.staffed(code) or sorted(network.neighbours(code))) for code in whole],
        [b in network.neighbours(a) and network.section(a, b).tracks for a, b in pairwise(whole)],
    )


def _things_in_the_way(cmd: Command, change: Change) -> Iterator[Refusal]:
    for what, route in in_use(cmd):
        if change.touches(route):
            span = change.before.span(route)
            detail = Text(
                f"{span} kan inte ändras nu. Avsluta först: {what.sv}.",
                f"{span} cannot be changed now. First end: {what.en}.",
            )
            yield Refusal("line_in_use", detail, own("sequence"))


def ordered_runs(cmd: Command, current: Iterable[Run]) -> list[Run]:
    """The runs, of today or later or still under way, that a report or an order has already counted the stops of."""
    railway, lingering = cmd.railway, {run.key for run in current}
    recent = Q(date__gte=min([cmd.today, *(key.date for key in lingering)]))
    keys = {
        RunKey(train, date)
        for rows in (
            railway.run_records.filter(recent).values_list("train", "date"),
            railway.receipts.filter(recent).exclude(order__state=OrderState.WITHDRAWN).values_list("train", "date"),
            railway.track_changes.filter(recent).values_list("train", "date"),
            railway.bankers.filter(recent).values_list("train", "date"),
            railway.meet_changes.filter(recent).values_list("held", "date"),
            railway.meet_changes.filter(recent).values_list("advancing", "advancing_date"),
        )
        for train, date in rows
        if date
    }
    found = (cmd.live.traffic.run(key) for key in sorted(keys) if key.date >= cmd.today or key in lingering)
    return [run for run in found if run]


def _runs_in_the_way(cmd: Command, change: Change, runs: Iterable[Run]) -> Iterator[Refusal]:
    def ahead(run: Run) -> Route:
        return run.route(cmd.live.progress(run.key).position)

    def retracked(route: Route) -> bool:
        return any(
            change.before.section(*step).tracks != change.after.section(*step).tracks for step in pairwise(route)
        )

    if found := [run for run in runs if change.reroutes(run.train) or retracked(ahead(run))]:
        names, last = listed(run.number for run in found), max(run.key.date for run in found)
        detail = Text(
            f"Tåg {names} har anmälts eller fått order på banan som den är nu. Gör ändringen efter {last}, innan "
            "dagens första tåg anmäls, eller ställ in de tåg som inte har gått.",
            f"Train {names} has been reported or given orders on the line as it is. Make the change after {last}, "
            "before that day's first train is reported, or cancel the trains that have not left.",
        )
        yield Refusal("run_on_the_line", detail, own("sequence"))


def _plans(cmd: Command, change: Change) -> Iterator[Refusal]:
    def applies(prefix: str = "") -> Q:
        return Q(**{f"{prefix}valid_to": None}) | Q(**{f"{prefix}valid_to__gte": cmd.today})

    timetables = Timetable.objects.filter(applies(), applies("plan__"), railway=cmd.railway).order_by("id")
    lost, diverted = [], []
    for train, planned, published in timetables.values_list("train", "plan", "plan__published_at"):
        old, new = change.routes(train)
        if old and not new:
            lost.append(train["number"])
        elif (published or not planned) and change.diverts(train):
            diverted.append(train["number"])
    if names := listed(lost):
        detail = Text(
            f"Tåg {names} skulle inte längre kunna gå. Ändra eller ta bort det i tidtabellen först.",
            f"Train {names} could no longer run. Change or remove it in the timetable first.",
        )
        yield Refusal("timetable_needs_it", detail, own("timetable"))
    if names := listed(diverted):
        detail = Text(
            f"Tåg {names} skulle gå en annan väg än den fastställda. Ge det först tider där det ska passera.",
            f"Train {names} would go another way than published. First give it times at the stations it is to pass.",
        )
        yield Refusal("timetable_diverted", detail, own("timetable"))
    for plan in cmd.railway.plans.filter(applies()):
        for ends in ((standing["from"], standing["to"]) for standing in plan.standing_possessions):
            if _route(change.before, ends) and not _route(change.after, ends):
                span = change.before.span(ends)
                detail = Text(
                    f"{plan.name} har en stående ⟨bandisposition⟩ {span}. Ta bort den först.",
                    f"{plan.name} has a standing possession {span}. Remove it first.",
                )
                yield Refusal("timetable_needs_it", detail, own("timetable"))


def _keep_the_past(cmd: Command, change: Change, network: Mapping[str, Any]) -> None:
    railway, yesterday = cmd.railway, cmd.today - dt.timedelta(days=1)
    first = (railway.entries.aggregate(first=Min("at"))["first"] or cmd.now).astimezone(railway.zone).date()
    past = railway.run_records.filter(date__lte=yesterday)
    worked = Timetable.objects.filter(pk__in=past.values("timetable")).values_list("id", "train")
    moved = past.filter(timetable__in=[pk for pk, train in worked if change.reroutes(train)])
    rerouted = [str(RunKey(*row)) for row in moved.values_list("train", "date")]
    if first <= yesterday or rerouted:
        first = min(first, past.aggregate(first=Min("date"))["first"] or first)
        railway.former_lines.create(first_date=first, last_date=yesterday, network=network, rerouted=rerouted)
