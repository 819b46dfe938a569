"""What the forecast has to tell the desk, the proposal, and the ways to paths and the day's report."""

import datetime as dt
from collections.abc import Iterator

from bilingual import NOTHING, Text
from dispatch.rules.replanning.forecast import Finding
from dispatch.rules.replanning.journeys import MINUTE
from dispatch.rules.replanning.wording import describe
from dispatch.selectors import proposals
from dispatch.selectors.forecast import forecast_of
from dispatch.selectors.screens import proposal, slots
from dispatch.selectors.screens.view import Action, Item, Link, View

PLANNING = Text("Planering", "Planning")
# The graph marks the rest.
SOON = dt.timedelta(hours=2)
LONG_WAIT = 5 * MINUTE
MOST_TOLD = 2


@slots.items.add
def ahead(view: View) -> Iterator[Item]:
    if not view.desk:
        return
    current = proposals.current(view.live) if view.dispatching else None
    # That there was nothing to change is not worth keeping once things have moved on.
    if current and not (current.meet_changes or current.loops) and proposals.overtaken(view.live, current):
        current = None
    if current:
        yield proposal.card(view, current)
    ask = [proposal.ask(view)] if view.dispatching and not current else []
    findings = [finding for finding in forecast_of(view.live).findings if finding.time < view.live.now + SOON]
    if locks := [finding for finding in findings if finding.kind == "lock"]:
        title = Text("Prognos: tåg låser varandra", "Forecast: trains lock each other in")
        advice = Text(" Håll ett av dem eller flytta ett möte.", " Hold one of them, or move a meet.")
        yield Item("forecast-lock", "ask", title, _told(view, locks) + advice, ask, at=locks[0].time)
    if clashes := [finding for finding in findings if finding.kind == "possession"]:
        title = Text("Prognos: tåg och ⟨bandisposition⟩ krockar", "Forecast: a train runs into a possession")
        link = Link(
            Text("Visa ⟨bandisposition⟩en", "Show the possession"),
            "item",
            {"key": f"possession-{clashes[0].possession}"},
            panel=True,
        )
        yield Item("forecast-possession", "active", title, _told(view, clashes), [link], at=clashes[0].time)
    if waits := [f for f in findings if f.kind not in ("lock", "possession") and f.lasts >= LONG_WAIT]:
        title = Text("Prognos: tåg får vänta", "Forecast: trains will wait")
        yield Item("forecast-waits", "active", title, _told(view, waits), [] if locks else ask, at=waits[0].time)


def _told(view: View, findings: list[Finding]) -> Text:
    more = len(findings) - MOST_TOLD
    rest = Text(f"Ytterligare {more} i grafen.", f"{more} more on the graph.") if more > 0 else NOTHING
    return Text.join(" ", [*(describe(view.situation, finding) for finding in findings[:MOST_TOLD]), rest])


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action | Link]]:
    if view.dispatching:
        yield PLANNING, proposal.ask(view)
        yield PLANNING, Link(Text("Sök tågläge för extratåg", "Find a path for an extra"), "paths", panel=True)
    if view.desk:
        yield PLANNING, Link(Text("Dagsrapport", "The day's report"), "report")
