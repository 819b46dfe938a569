"""The crews' S7: one to each train that is to run over the single line, and its withdrawal at the end."""

from collections.abc import Iterable

from bilingual import Text
from dispatch.models.blocks import SingleLine
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import single_line as rules
from dispatch.rules.orders import next_stop
from dispatch.rules.possessions import entry_stop
from dispatch.services import orders
from dispatch.services.command import Command


def deliver(cmd: Command, runs: Iterable[Run]) -> None:
    """Gives each of the runs the S7 that it lacks."""
    live, runs = cmd.live, list(runs)
    situation = live.situation
    for working in (row for row in live.single_lines if row.ended_at is None):
        tracks = live.network.all_tracks(working.route)
        due = {
            f"single-line:{working.pk}:{run.key}": orders.Crew(run, at)
            for run in runs
            if (at := entry_stop(situation, run, tracks, next_stop(situation, run))) is not None
        }
        given = cmd.railway.orders.filter(subject__in=due).exclude(state="withdrawn").values_list("subject", flat=True)
        for subject in sorted(due.keys() - set(given), key=lambda name: due[name].run.stops[0].departure):
            crew = due[subject]
            text = _wording(cmd, working, crew.run, crew.concerns or 0)
            orders.issue(cmd, "S7", text, [crew], date=crew.run.key.date, subject=subject, cause=working.order)


def withdraw(cmd: Command, working: SingleLine, reason: str) -> None:
    """A crew that has signed and has yet to pass must hear that the order is off; the others need nothing."""
    situation, tracks = cmd.situation, cmd.network.all_tracks(working.route)
    given = cmd.railway.receipts.filter(order__subject__startswith=f"single-line:{working.pk}:")
    for receipt in given.exclude(order__state="withdrawn").select_related("order"):
        run = situation.traffic.run(receipt.run) if receipt.run else None
        if receipt.signed_at is None:
            orders.mark_withdrawn(cmd, receipt.order)
        elif run and entry_stop(situation, run, tracks, next_stop(situation, run)) is not None:
            orders.issue_withdrawal(cmd, receipt.order, reason)


def _wording(cmd: Command, working: SingleLine, run: Run, at: int) -> Text:
    network = cmd.network
    crosses = network.tracks(run.route(at, at + 1)) <= network.tracks(working.route)
    lines = [
        Text(f"Tåg {run.number}: ", f"Train {run.number}: ") + working.title(network) + ".",
        Text("Tåget går på motsatt spår.", "The train takes the opposite track.")
        if crosses
        else Text("Tåget går på sitt vanliga spår.", "The train keeps to its usual track."),
    ]
    for leg in (Passage(run, *ends) for ends in run.legs(network, at)):
        if network.all_tracks(run.route(leg.start, leg.end)) & network.tracks(working.route):
            for other in rules.opposing(cmd.situation, leg):
                place = leg.end if rules.goes_first(leg, other) else leg.start
                n, name = other.run.number, network.name(run.stops[place].station)
                lines.append(Text(f"Möte med tåg {n} beräknas i {name}.", f"Expect to meet train {n} at {name}."))
    return Text.join("\n", lines)
